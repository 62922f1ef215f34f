//! What could be written at the cursor: the names in scope, or after a dot the members.

use front_grammar::{Span, SyntaxKind, tokenize};
use rustc_hash::FxHashSet;

use crate::db::Item;
use crate::ide::{Document, Found, touches};
use crate::model::occurrence::{Candidate, Kind, Receiver, Target};
use crate::model::rules::Visibility;
use crate::model::signature::Signature;
use crate::names::occurrences::{index, item_kind, item_type, own_name};
use crate::names::packages::imports;
use crate::names::scope::package_items;
use crate::queries::signature;

pub struct Completion {
    pub name: String,
    pub kind: Kind,
    pub detail: Option<String>,
}

impl<'db> Document<'db> {
    /// The nearest come first. There must be a name at `offset`, so that the code around it can be parsed.
    pub fn completions(self, offset: u32) -> Vec<Completion> {
        let Some(item) = self.items_in(Span::empty(offset)).last() else { return Vec::new() };
        let (text, start) = (item.whole(self.db).text(self.db), item.offset(self.db));
        let mut tokens = tokenize(self.project.grammar(self.db), text);
        tokens.retain(|token| {
            !token.kind.is_trivia() && !token.span.range().is_empty() && start + token.span.start <= offset
        });
        let Some(typed) = tokens.pop() else { return Vec::new() };
        let span = typed.span.shifted(start);
        if !typed.kind.is_name() || span.end < offset {
            return Vec::new();
        }

        let before: Vec<&str> = tokens.iter().map(|token| token.text(text)).collect();
        let candidates = match before[..] {
            [.., owner, "::"] => self.typing().associated(self.db, self.project, owner.into()),
            [.., "."] => match self.receiver(span, &before) {
                Some(receiver) => self.members(receiver),
                None => Vec::new(),
            },
            _ => self.in_scope(span.start),
        };
        let mut seen = FxHashSet::from_iter([typed.text(text)]);
        let mut completions = Vec::new();
        for Candidate { name, kind, ty } in candidates {
            if seen.insert(name) {
                completions.push(Completion { name: name.to_owned(), kind, detail: self.detail(kind, ty) });
            }
        }
        completions
    }

    /// What stands before the dot of the name at `member`. `before` holds the tokens up to that dot.
    fn receiver(self, member: Span, before: &[&str]) -> Option<Receiver> {
        if let Some(ty) = self.typing().only_type() {
            return Some(Receiver::Value(ty));
        }
        for item in self.items_in(member) {
            for &(span, receiver) in &index(self.db, item).receivers {
                if span.shifted(item.offset(self.db)) == member {
                    return Some(receiver);
                }
            }
        }
        // The checker never got this far.
        self.follow_names(before, member.start)
    }

    /// What a chain of plain names such as `a.b.` leads to.
    fn follow_names(self, tokens: &[&str], offset: u32) -> Option<Receiver> {
        let [earlier @ .., name, "."] = tokens else { return None };
        let candidates = if earlier.ends_with(&["."]) {
            self.members(self.follow_names(earlier, offset)?)
        } else {
            self.in_scope(offset)
        };
        let meant = candidates.into_iter().find(|candidate| candidate.name == *name)?;
        if meant.kind != Kind::Package {
            return Some(Receiver::Value(meant.ty));
        }
        let (_, import) =
            imports(self.db, self.project, self.file).iter().find(|(alias, _)| alias == name)?;
        Some(Receiver::Package(import.path()))
    }

    fn members(self, receiver: Receiver) -> Vec<Candidate<'db>> {
        match receiver {
            Receiver::Package(path) => package_items(self.db, self.project, path)
                .filter_map(|item| self.plain_item(item))
                .filter(|candidate| candidate.name.starts_with(char::is_uppercase))
                .collect(),
            Receiver::Value(ty) => self.typing().members(self.db, self.project, self.file, ty),
        }
    }

    fn in_scope(self, offset: u32) -> Vec<Candidate<'db>> {
        let (db, project) = (self.db, self.project);
        let mut candidates = self.visible_locals(offset);

        let sees_later_items = match project.rules(db).visibility {
            Visibility::Everywhere | Visibility::LateBound => true,
            Visibility::AfterDeclaration | Visibility::FromDeclaration => false,
        };
        for item in package_items(db, project, self.file.package(db)) {
            if !sees_later_items && item.offset(db) > offset {
                continue;
            }
            candidates.extend(self.plain_item(item));
            if let Signature::Enum(variants) = signature(db, item) {
                for variant in variants {
                    candidates.push(Candidate::untyped(variant.name.as_str(), Kind::Constructor));
                }
            }
        }
        for (alias, _) in imports(db, project, self.file) {
            // `.` and `_` name no package.
            if alias.starts_with(char::is_alphabetic) {
                candidates.push(Candidate::untyped(alias.as_str(), Kind::Package));
            }
        }
        candidates.extend(self.typing().predeclared());
        candidates.extend(project.grammar(db).keywords().map(|word| Candidate::untyped(word, Kind::Keyword)));
        candidates
    }

    /// The latest come first.
    fn visible_locals(self, offset: u32) -> Vec<Candidate<'db>> {
        let mut locals = Vec::new();
        for item in self.items_in(Span::empty(offset)) {
            for found in self.occurrences(item) {
                if self.is_visible_local(found, offset) {
                    let occurrence = found.occurrence;
                    locals.push(Candidate {
                        name: found.name(self.db),
                        kind: occurrence.kind,
                        ty: occurrence.ty,
                    });
                }
            }
        }
        locals.reverse();
        locals
    }

    /// The tree decides this, so that it does not matter whether the statement at `offset` could be checked.
    fn is_visible_local(self, found: Found<'db>, offset: u32) -> bool {
        use SyntaxKind::*;
        let occurrence = found.occurrence;
        if occurrence.target != Target::Local(occurrence.span) || offset < found.span(self.db).end {
            return false;
        }
        let mut ancestors = found.ancestors(self.db);
        if matches!(occurrence.kind, Kind::Function | Kind::Class) {
            // These are declared in the scope around their own node.
            ancestors.next();
        }
        for node in ancestors {
            let holds_cursor = touches(node.span().shifted(found.item.offset(self.db)), offset);
            match node.kind() {
                // A variable is not yet visible in its own declaration.
                LetStmt | AssignListStmt | ValueSpec | ForBinding if holds_cursor => return false,
                Block | FnDecl | ClosureExpr | ForStmt | ForInStmt | IfExpr | SwitchStmt | CaseClause
                | MatchArm | SourceFile => return holds_cursor,
                _ => {}
            }
        }
        false
    }

    /// An item that can be named without a type before it.
    fn plain_item(self, item: Item<'db>) -> Option<Candidate<'db>> {
        let (name, _) = own_name(self.db, item)?;
        match item_kind(self.db, item) {
            Kind::Method => None,
            kind => Some(Candidate { name, kind, ty: item_type(self.db, item) }),
        }
    }
}
