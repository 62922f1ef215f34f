//! Assignment, to variables, fields, elements and globals.

use front_hir::Resolution;
use front_hir::body::{Assign, Expr, ExprId};
use front_mir::{Place, Value};

use super::InferredFrame;
use crate::frame::Values;
use crate::frame::expr::only;
use crate::frame::variable::{Locals, Places, assignable, load};

impl InferredFrame<'_, '_> {
    pub(super) fn assign(&mut self, assign: &Assign) {
        match (&self.body()[assign.target], self.resolution(assign.target)) {
            (&Expr::Local(variable), _) => {
                let values = self.assigned_value(assign, |frame| frame.read_variable(variable));
                self.store_variable(variable, values);
            }
            (&Expr::Field { base, .. }, _) => {
                let product = self.shared.layouts.product(self.type_of(base));
                let object = self.address_part(base, &[assign.value]);
                let scalars = product.fields[self.field_index(assign.target)].scalars.clone();
                let places = scalars.map(|scalar| Place::field(object.clone(), product.record, scalar));
                self.assign_places(places.collect(), assign);
            }
            (&Expr::Index { base, index }, _) => self.assign_element(base, index, assign),
            (Expr::Path(_), Some(&Resolution::Global(name))) => {
                let places = self.shared.global_places(name, self.type_of(assign.target));
                self.assign_places(places, assign);
            }
            (other, _) => unreachable!("{other:?} is assigned"),
        }
    }

    /// Updates loop variables, as if all at once.
    pub(super) fn steps(&mut self, steps: &[Assign]) {
        let (mut locals, mut values) = (Locals::new(), Values::new());
        for step in steps {
            let Expr::Local(variable) = self.body()[step.target] else {
                unreachable!("a loop steps something that is no variable")
            };
            values = self.keep_across(values, &[step.value]);
            values.extend(self.assigned_value(step, |frame| frame.read_variable(variable)));
            locals.extend(assignable(self.home(variable)));
        }
        self.builder.assign_together(&locals, values);
    }

    /// Evaluates part of a place's address once, so that it holds while `later` is evaluated.
    pub(super) fn address_part(&mut self, expr: ExprId, later: &[ExprId]) -> Value {
        let values = self.values(expr);
        let value = only(self.keep_across(values, later));
        self.builder.share(value)
    }

    pub(super) fn assign_places(&mut self, places: Places, assign: &Assign) {
        let values = self.assigned_value(assign, |_| load(places.clone()));
        self.store(places, values);
    }

    /// What an assignment stores. With an operator, the target is read before the right side runs.
    fn assigned_value(&mut self, assign: &Assign, current: impl FnOnce(&mut Self) -> Values) -> Values {
        match assign.operator {
            Some(operator) => {
                let current = current(self);
                self.operate(operator, current, assign.value)
            }
            None => self.values(assign.value),
        }
    }
}
