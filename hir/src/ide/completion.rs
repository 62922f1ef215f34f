//! What could be written at the cursor: the names in scope, or after a dot the members.

use front_grammar::{Span, SyntaxKind, tokenize};
use rustc_hash::FxHashSet;

use super::{Document, Found, touches};
use crate::db::{Item, items};
use crate::languages::lox::NATIVES;
use crate::model::name::{DefName, Name};
use crate::model::occurrence::{Kind, Receiver, Target};
use crate::model::rules::Visibility;
use crate::model::signature::Signature;
use crate::model::ty::Ty;
use crate::names::occurrences::{index, item_kind, item_type, own_name};
use crate::names::packages::imports;
use crate::names::scope::{package_items, type_definition};
use crate::queries::{lower, signature};
use crate::typing::go::Types;

pub struct Completion {
    pub name: String,
    pub kind: Kind,
    pub detail: Option<String>,
}

type Choice<'db> = (&'db str, Kind, Ty);

impl<'db> Document<'db> {
    /// The nearest come first. There must be a name at `offset`, so that the code around it can be parsed.
    pub fn completions(self, offset: u32) -> Vec<Completion> {
        let Some(item) = self.items_in(Span::empty(offset)).last() else { return Vec::new() };
        let (text, start) = (item.whole(self.db).text(self.db), item.offset(self.db));
        let mut tokens = tokenize(self.project.language(self.db), text);
        tokens.retain(|token| {
            !token.kind.is_trivia() && token.span.start + start <= offset && !token.span.range().is_empty()
        });
        let Some(own) = tokens.pop().filter(|own| own.kind.is_name() && offset <= own.span.end + start)
        else {
            return Vec::new();
        };
        let before: Vec<&str> = tokens.iter().map(|token| token.text(text)).collect();
        let mut choices = match before[..] {
            [.., owner, "::"] => self.belonging_to(owner.into()),
            [.., "."] => self
                .receiver(own.span.shifted(start), &before)
                .map(|receiver| self.members(receiver))
                .unwrap_or_default(),
            _ => self.in_scope(own.span.start + start),
        };
        let mut seen = FxHashSet::from_iter([own.text(text)]);
        choices.retain(|&(name, ..)| seen.insert(name));
        let complete = |(name, kind, ty): Choice<'_>| Completion {
            name: name.to_owned(),
            kind,
            detail: self.show(ty).filter(|_| kind != Kind::Type),
        };
        choices.into_iter().map(complete).collect()
    }

    /// What the checker found before the dot. If it never got there, a chain of plain names is followed.
    fn receiver(self, member: Span, before: &[&str]) -> Option<Receiver> {
        if self.project.rules(self.db).is_dynamic() {
            return Some(Receiver::Value(Ty::Dynamic));
        }
        let checked = self.items_in(member).find_map(|item| {
            index(self.db, item)
                .receivers
                .iter()
                .find(|(span, _)| span.shifted(item.offset(self.db)) == member)
        });
        checked.map(|&(_, receiver)| receiver).or_else(|| self.follow(before, member.start))
    }

    fn follow(self, tokens: &[&str], offset: u32) -> Option<Receiver> {
        let [earlier @ .., name, "."] = tokens else { return None };
        let choices = if earlier.ends_with(&["."]) {
            self.members(self.follow(earlier, offset)?)
        } else {
            self.in_scope(offset)
        };
        match choices.into_iter().find(|choice| choice.0 == *name)? {
            (_, Kind::Package, _) => {
                let imported =
                    imports(self.db, self.project, self.file).iter().find(|(alias, _)| alias == name);
                imported.map(|(_, import)| Receiver::Package(import.path()))
            }
            (_, _, ty) => Some(Receiver::Value(ty)),
        }
    }

    fn members(self, receiver: Receiver) -> Vec<Choice<'db>> {
        let (db, project) = (self.db, self.project);
        match receiver {
            Receiver::Package(path) => {
                let declared = package_items(db, project, path).filter_map(|item| self.plain_item(item));
                declared.filter(|(name, ..)| name.starts_with(char::is_uppercase)).collect()
            }
            Receiver::Value(Ty::Dynamic) => {
                let all = items(db, project).iter().flat_map(|&item| self.occurrences(item));
                let mut properties: Vec<Found<'db>> =
                    all.filter(|found| matches!(found.occurrence.target, Target::AnyMember(_))).collect();
                properties.sort_by_key(|found| !found.occurrence.is_declaration);
                properties.into_iter().map(|found| self.choice(found)).collect()
            }
            Receiver::Value(ty) if project.rules(db).is_elaborated() => {
                Types::new(db, project).visible_members(ty, self.file.package(db))
            }
            Receiver::Value(ty) => self.fields_and_methods(ty),
        }
    }

    fn fields_and_methods(self, ty: Ty) -> Vec<Choice<'db>> {
        let Some(owner) = ty.name().map(Name::from) else { return Vec::new() };
        let args = ty.as_declared().map_or(&[][..], |(_, args)| args);
        let fields = match type_definition(self.db, self.project, owner) {
            Some(Signature::Struct(fields)) => &fields[..],
            _ => &[],
        };
        let takes_receiver = |&(_, kind, method): &Choice<'_>| {
            kind == Kind::Method
                && matches!(method.as_function(), Some(([first, ..], _)) if first.name() == ty.name())
        };
        let fields = fields.iter().map(|field| (field.name.as_str(), Kind::Field, field.ty.substitute(args)));
        fields.chain(self.belonging_to(owner).into_iter().filter(takes_receiver)).collect()
    }

    /// What may follow `Owner::`.
    fn belonging_to(self, owner: Name) -> Vec<Choice<'db>> {
        let (db, rules) = (self.db, self.project.rules(self.db));
        let method = |&item: &Item<'db>| match lower(db, item).name? {
            DefName::Method(of, name) if of == owner => {
                Some((name.as_str(), Kind::Method, item_type(db, item)))
            }
            _ => None,
        };
        let builtin =
            |&name: &&'static str| Some((name, Kind::Method, (rules.prelude.value)(Some(&owner), name)?.ty));
        let constructors = type_definition(db, self.project, owner).into_iter().flat_map(constructors);
        constructors
            .chain(items(db, self.project).iter().filter_map(method))
            .chain(rules.words.builtin_names.iter().filter_map(builtin))
            .collect()
    }

    fn in_scope(self, offset: u32) -> Vec<Choice<'db>> {
        let (db, project, rules) = (self.db, self.project, self.project.rules(self.db));
        let mut locals: Vec<Found<'db>> =
            self.items_in(Span::empty(offset)).flat_map(|item| self.occurrences(item)).collect();
        locals.retain(|&found| self.is_visible_local(found, offset));
        let mut choices: Vec<Choice<'db>> =
            locals.into_iter().rev().map(|found| self.choice(found)).collect();
        let is_visible = |item: &Item<'db>| {
            rules.visibility == Visibility::Everywhere || rules.is_dynamic() || item.offset(db) <= offset
        };
        for item in package_items(db, project, self.file.package(db)).filter(is_visible) {
            choices.extend(self.plain_item(item).into_iter().chain(constructors(signature(db, item))));
        }
        let imported = imports(db, project, self.file)
            .iter()
            .filter(|(alias, _)| alias.starts_with(char::is_alphabetic));
        choices.extend(imported.map(|(alias, _)| (alias.as_str(), Kind::Package, Ty::Error)));
        choices.extend(self.predeclared());
        choices
    }

    /// The tree decides this, so that it does not matter whether the statement at `offset` could be checked.
    fn is_visible_local(self, found: Found<'db>, offset: u32) -> bool {
        use SyntaxKind::*;
        let occurrence = found.occurrence;
        if occurrence.target != Target::Local(occurrence.span) || offset < found.span(self.db).end {
            return false;
        }
        let holds_cursor = |span: Span| touches(span.shifted(found.item.offset(self.db)), offset);
        // A function is declared in the scope around it.
        let mut around = found
            .ancestors(self.db)
            .skip(usize::from(matches!(occurrence.kind, Kind::Function | Kind::Class)));
        let decides = |node: front_syntax::Node<'_>| match node.kind() {
            LetStmt | AssignListStmt | ValueSpec | ForBinding => holds_cursor(node.span()).then_some(false),
            Block | FnDecl | ClosureExpr | ForStmt | ForInStmt | IfExpr | SwitchStmt | CaseClause
            | MatchArm | SourceFile => Some(holds_cursor(node.span())),
            _ => None,
        };
        around.find_map(decides).unwrap_or_default()
    }

    fn predeclared(self) -> impl Iterator<Item = Choice<'db>> {
        let (language, rules) = (self.project.language(self.db), self.project.rules(self.db));
        let builtin =
            move |&name: &&'static str| match ((rules.prelude.ty)(name), (rules.prelude.value)(None, name)) {
                (Some(_), _) => Some((name, Kind::Type, Ty::Error)),
                (_, Some(declared)) => Some((name, Kind::Function, declared.ty)),
                _ => rules
                    .is_elaborated()
                    .then(|| (name, crate::typing::go::predeclared_kind(name), Ty::Error)),
            };
        let natives = NATIVES
            .into_iter()
            .filter(move |_| rules.is_dynamic())
            .map(|name| (name, Kind::Function, Ty::Error));
        let keywords = language.keywords().map(|word| (word, Kind::Keyword, Ty::Error));
        rules.words.builtin_names.iter().filter_map(builtin).chain(natives).chain(keywords)
    }

    /// An item that can be named without a type before it.
    fn plain_item(self, item: Item<'db>) -> Option<Choice<'db>> {
        let ((name, _), kind) = (own_name(self.db, item)?, item_kind(self.db, item));
        (kind != Kind::Method).then(|| (name, kind, item_type(self.db, item)))
    }

    fn choice(self, found: Found<'db>) -> Choice<'db> {
        (found.name(self.db), found.occurrence.kind, found.occurrence.ty)
    }
}

fn constructors(signature: &Signature) -> impl Iterator<Item = Choice<'_>> {
    let variants = if let Signature::Enum(variants) = signature { &variants[..] } else { &[] };
    variants.iter().map(|variant| (variant.name.as_str(), Kind::Constructor, Ty::Error))
}
