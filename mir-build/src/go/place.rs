//! Places: finding them, with the checks that may panic, and reading and assigning them.

use front_hir::body::{Assign, Expr, ExprId, GoExpr};
use front_mir::{BinaryOp, Type, Value, services};

use super::GoFrame;
use crate::frame::Values;
use crate::frame::expr::only;
use crate::frame::variable::assignable;

/// Where a value is.
#[derive(Clone)]
pub(super) enum Location {
    Scalars(Values),
    Memory(Value),
}

impl GoFrame<'_, '_> {
    fn locate(&mut self, expr: ExprId) -> Location {
        let is_hoisted = self.state.hoisted.contains_key(&expr);
        match self.body()[expr] {
            _ if is_hoisted => self.locate_value(expr),
            Expr::Local(variable) => self.locate_variable(variable),
            Expr::Path(_) => match self.global_name(expr) {
                Some(name) => Location::Memory(self.global_address(name, expr)),
                None => self.locate_value(expr),
            },
            Expr::Go(GoExpr::Deref { pointer, may_be_nil }) => {
                let address = self.scalar(pointer);
                Location::Memory(if may_be_nil { self.not_nil(address, expr) } else { address })
            }
            Expr::Go(GoExpr::Part(base, index)) => {
                let part = &self.shape_of(base).parts[index as usize];
                match self.locate(base) {
                    Location::Scalars(scalars) => Location::Scalars(scalars[part.scalars.clone()].into()),
                    Location::Memory(address) => Location::Memory(address.offset(part.offset)),
                }
            }
            Expr::Index { base, index } => Location::Memory(self.element_address(expr, base, index)),
            _ => self.locate_value(expr),
        }
    }

    fn locate_value(&mut self, expr: ExprId) -> Location {
        let values = self.values(expr);
        if self.shape_of(expr).is_in_memory() {
            Location::Memory(only(values))
        } else {
            Location::Scalars(values)
        }
    }

    fn element_address(&mut self, expr: ExprId, base: ExprId, index: ExprId) -> Value {
        let ty = self.type_of(base);
        let (start, length) = match (&self.values(base)[..], self.types().array(ty)) {
            ([address], Some((length, _))) => (address.clone(), Value::long(length)),
            ([elements, length, ..], None) => (elements.clone(), length.clone()),
            _ => unreachable!("{ty:?} is indexed"),
        };
        let index = self.scalar(index);
        let panic =
            if index.ty() == Type::U64 { services::panic_unsigned_index() } else { services::panic_index() };
        let index = self.builder.share(index.convert(Type::I64));
        let is_known_inside =
            index.as_integer().zip(length.as_integer()).is_some_and(|(index, end)| (0..end).contains(&index));
        if !is_known_inside && !self.is_trusted() {
            let length = self.builder.share(length).convert(Type::I64);
            let is_inside =
                index.clone().convert(Type::U64).binary(BinaryOp::Less, length.clone().convert(Type::U64));
            let args = vec![self.line(expr), index.clone(), length];
            self.builder.check(is_inside, panic, args);
        }
        start.advance(index, self.shape_of(expr).size)
    }

    /// `address`, after a panic at `site` if it is nil.
    pub(super) fn not_nil(&mut self, address: Value, site: ExprId) -> Value {
        if self.is_trusted()
            || matches!(address, Value::StackSlot(_) | Value::Data(_) | Value::Address(_) | Value::Code(_))
        {
            return address;
        }
        // In a variable, a constant nil draws no warning from the C compiler.
        let address = if address.as_integer().is_some() {
            self.builder.copy(address)
        } else {
            self.builder.share(address)
        };
        let line = self.line(site);
        self.builder.check(address.clone().compare(BinaryOp::NotEqual, 0), services::panic_nil(), vec![line]);
        address
    }

    /// The checker takes the address only of what is in memory.
    pub(super) fn address_of(&mut self, place: ExprId) -> Value {
        match self.locate(place) {
            Location::Memory(address) => address,
            Location::Scalars(_) => unreachable!("the address is taken of something that is not in memory"),
        }
    }

    pub(super) fn read(&mut self, place: ExprId) -> Values {
        let location = self.locate(place);
        self.read_at(place, location)
    }

    fn read_at(&mut self, place: ExprId, location: Location) -> Values {
        match location {
            Location::Scalars(values) => values,
            Location::Memory(address) => self.shape_of(place).load(&mut self.builder, address),
        }
    }

    fn write_at(&mut self, place: ExprId, location: Location, values: Values) {
        match location {
            Location::Scalars(home) => self.builder.assign_together(&assignable(home), values),
            Location::Memory(address) => self.shape_of(place).store(&mut self.builder, address, values),
        }
    }

    pub(super) fn assign(&mut self, Assign { target, operator, value }: Assign) {
        let Some(operator) = operator else {
            self.hoist_assignment(target, Some(value));
            let values = self.values(value);
            let location = self.locate(target);
            return self.write_at(target, location, values);
        };
        // Going from left to right, the target is read before the right side makes its calls.
        self.hoist_assignment(target, if self.shared.rules.calls_come_first { Some(value) } else { None });
        let location = match self.locate(target) {
            Location::Memory(address) => Location::Memory(self.builder.freeze(address)),
            scalars => scalars,
        };
        let current = self.read_at(target, location.clone());
        let current = self.keep_across(current, &[value]);
        let values = self.apply(operator, self.type_of(target), current, value);
        self.write_at(target, location, values);
    }
}
