//! What is said of the name under the pointer: its type or its declaration, and the comment above that.

use front_grammar::{Span, SyntaxKind};

use super::{Document, Found};
use crate::model::occurrence::{Kind, Target};

/// How many lines of a type's declaration are shown.
const MOST_LINES: usize = 24;

pub struct Hover {
    pub span: Span,
    /// In the language of the file.
    pub code: String,
    pub comment: String,
}

impl<'db> Document<'db> {
    pub fn hover(self, offset: u32) -> Option<Hover> {
        let found = self.name_at(offset)?;
        let (name, declaration) = (found.name(self.db), self.declarations(found).first().copied());
        let typed = || {
            let ty = self.detail(found.occurrence.kind, found.occurrence.ty)?;
            Some(format!("{name}{}{ty}", self.type_separator()))
        };
        let quoted = || declaration.and_then(|declaration| self.quote(declaration));
        let code = match found.occurrence.target {
            Target::Package(path) => Some(format!("import {:?}", path.trim_start_matches('/'))),
            // A declaration that may leave its types out says less than the inferred type.
            Target::Local(_) => typed().or_else(quoted),
            _ if !self.typing().states_signatures() => typed().or_else(quoted),
            _ => quoted().or_else(typed),
        };
        let comment = match declaration {
            Some(declaration) => self.comment_above(declaration),
            None => String::new(),
        };
        Some(Hover { span: found.span(self.db), code: code.unwrap_or_else(|| name.to_owned()), comment })
    }

    /// The source of a type or a constructor, or the head of a function or a class.
    fn quote(self, declaration: Found<'db>) -> Option<String> {
        use SyntaxKind::*;
        let node = declaration.ancestors(self.db).next()?;
        let (text, whole) = (declaration.item.whole(self.db).text(self.db), node.span());
        let body_start = match node.kind() {
            FnDecl => node.children().find(|child| child.kind() == Block).map(|body| body.span().start),
            ClassDecl => node.leaves().find(|leaf| leaf.kind == LBrace).map(|brace| brace.span.start),
            ExternDecl | StructDecl | EnumDecl | VariantDecl | TypeSpec => None,
            _ => return None,
        };
        let quoted = Span::new(whole.start, body_start.unwrap_or(whole.end));
        let mut lines: Vec<&str> = text[quoted.range()].trim_end().lines().collect();
        if lines.len() > MOST_LINES {
            lines.truncate(MOST_LINES);
            lines.push("...");
        }
        // The keyword is outside the node, since a group of types shares one.
        let keyword = if node.kind() == TypeSpec { "type " } else { "" };
        Some(format!("{keyword}{}", lines.join("\n")))
    }

    fn comment_above(self, declaration: Found<'db>) -> String {
        if matches!(declaration.occurrence.kind, Kind::Parameter | Kind::TypeParameter) {
            return String::new();
        }
        let before =
            &declaration.item.file(self.db).text(self.db)[..declaration.span(self.db).start as usize];
        let above = before.rsplit('\n').skip(1).map_while(|line| line.trim().strip_prefix("//"));
        let mut lines: Vec<&str> = above.map(|line| line.trim_start_matches(['/', '|']).trim()).collect();
        lines.reverse();
        lines.join("\n").trim().to_owned()
    }
}
