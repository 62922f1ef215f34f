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
        // `(p)` is just `p`.
        if let ast::Pat::Tuple(tuple) = syntax
            && let mut elements = tuple.elements()
            && let (Some(only), None) = (elements.next(), elements.next())
        {
            return self.pat(only, kind);
        }
        let value = match self.pat_form(syntax, kind) {
            Some(value) => value,
            None => {
                self.assert_excused(syntax.span());
                Pat::Wildcard
            }
        };
        self.body.pats.alloc(Spanned { value, span: syntax.span() })
    }

    fn pat_form(&mut self, syntax: ast::Pat<'_>, kind: LocalKind) -> Option<Pat> {
        Some(match syntax {
            ast::Pat::Wildcard(_) => Pat::Wildcard,
            ast::Pat::Name(pat) => {
                let leaf = pat.name()?;
                self.refuse_constructor(leaf);
                Pat::Bind(self.declare(name(leaf), kind))
            }
            ast::Pat::Literal(pat) => Pat::Literal(self.literal(pat.token()?, pat.is_negative())?),
            ast::Pat::Tuple(pat) => Pat::Tuple(self.pats(pat.elements(), kind)),
            ast::Pat::Variant(pat) => {
                Pat::Variant { path: path(pat.path()?), fields: self.pats(pat.fields(), kind) }
            }
        })
    }

    fn pats<'a>(&mut self, syntax: impl Iterator<Item = ast::Pat<'a>>, kind: LocalKind) -> Box<[PatId]> {
        syntax.map(|pat| self.pat(pat, kind)).collect()
    }
}
