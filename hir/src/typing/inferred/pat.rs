//! Checks patterns against the type of what they take apart.

use super::Inferrer;
use crate::model::body::{Pat, PatId, Path};
use crate::model::problem::Problem;
use crate::model::ty::{Head, Ty};

impl Inferrer<'_, '_> {
    pub(super) fn pat(&mut self, pat: PatId, ty: Ty) {
        let span = self.body.pats[pat].span;
        match &self.body[pat] {
            Pat::Wildcard => {}
            Pat::Bind(local) => self.set_local_type(*local, ty),
            Pat::Literal(literal) => {
                self.unify_at(span, ty, self.literal_type(literal));
            }
            Pat::Tuple(elements) => {
                let types = self.table.fresh_list(elements.len());
                let fits = self.unify_at(span, ty, Ty::apply(Head::Tuple, types.iter().copied()));
                self.pats(elements, if fits { Some(&types) } else { None });
            }
            Pat::Variant { path, fields } => {
                let types = self.variant_fields(pat, *path, fields, ty);
                self.pats(fields, types.as_deref());
            }
        }
    }

    /// `types` is `None` if the pattern around these has an error, which has been reported.
    fn pats(&mut self, pats: &[PatId], types: Option<&[Ty]>) {
        for (index, &pat) in pats.iter().enumerate() {
            self.pat(pat, types.map_or(Ty::Error, |types| types[index]));
        }
    }

    fn variant_fields(&mut self, pat: PatId, path: Path, fields: &[PatId], ty: Ty) -> Option<Vec<Ty>> {
        let span = self.body.pats[pat].span;
        let constructor = self.constructor(path, Some(ty), span)?;
        if !self.unify_at(span, ty, constructor.ty) {
            return None;
        }
        let (expected, found) = (constructor.fields.len(), fields.len());
        // `Node(_)` fits however many fields `Node` has.
        let ignores_all = expected > 0 && matches!(fields, &[only] if self.body[only] == Pat::Wildcard);
        if expected != found && !ignores_all {
            self.report(span, Problem::PatternFieldCount { name: path.name, expected, found });
            return None;
        }
        self.output.variants.insert(pat, (constructor.owner, constructor.index));
        Some(constructor.fields)
    }
}
