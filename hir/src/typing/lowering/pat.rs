//! Lowers patterns, declaring the names that they bind.

use front_syntax::ast::{self, View};

use super::{Lowering, name, path};
use crate::model::body::{LocalKind, Pat, PatId, Spanned};
use crate::model::problem::NameKind;

impl Lowering<'_> {
    pub(super) fn let_pat(&mut self, syntax: ast::Pat<'_>, kind: LocalKind) -> PatId {
        let Some(variable) = self.capital_variable(syntax) else { return self.binding_pat(syntax, kind) };
        let value = Pat::Bind(self.declare(name(variable), kind));
        self.body.pats.alloc(Spanned { value, span: syntax.span() })
    }

    /// Lowers the whole pattern of a `let` or of a match arm.
    pub(super) fn binding_pat(&mut self, syntax: ast::Pat<'_>, kind: LocalKind) -> PatId {
        let known_locals = self.body.locals.len();
        let pat = self.pat(syntax, kind);
        let new_locals = self.body.locals.len() - known_locals;
        if new_locals > 1 {
            let bound = self.body.locals.values().rev().take(new_locals).rev();
            let names: Vec<_> = bound.map(|local| Spanned { value: local.name, span: local.span }).collect();
            self.require_distinct(NameKind::Variable, names.into_iter());
        }
        pat
    }

    fn pat(&mut self, syntax: ast::Pat<'_>, kind: LocalKind) -> PatId {
        let value = match syntax {
            ast::Pat::Wildcard(_) => None,
            ast::Pat::Name(pat) => pat.name().map(|leaf| {
                self.refuse_constructor(leaf);
                Pat::Bind(self.declare(name(leaf), kind))
            }),
            ast::Pat::Literal(pat) => {
                pat.token().and_then(|token| self.literal(token, pat.is_negative())).map(Pat::Literal)
            }
            ast::Pat::Tuple(pat) => match self.pats(pat.elements(), kind) {
                elements if elements.len() == 1 => return elements[0],
                elements => Some(Pat::Tuple(elements)),
            },
            ast::Pat::Variant(pat) => pat
                .path()
                .map(|name| Pat::Variant { path: path(name), fields: self.pats(pat.fields(), kind) }),
        };
        self.body.pats.alloc(Spanned { value: value.unwrap_or(Pat::Wildcard), span: syntax.span() })
    }

    fn pats<'a>(&mut self, syntax: impl Iterator<Item = ast::Pat<'a>>, kind: LocalKind) -> Box<[PatId]> {
        syntax.map(|pat| self.pat(pat, kind)).collect()
    }
}
