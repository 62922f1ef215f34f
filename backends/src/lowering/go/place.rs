//! Places: finding them, with the checks that may panic, and reading and assigning them.

use front_hir::body::{Assign, Expr, ExprId, GoExpr};
use smallvec::SmallVec;

use crate::lowering::{Frame, Values};
use crate::mir::{BinaryOp, Local, Type, Value};
use crate::runtime;

/// Where a value is.
#[derive(Clone)]
pub(super) enum Location {
    Scalars(Values),
    Memory(Value),
}

impl Frame<'_, '_> {
    fn locate(&mut self, expr: ExprId) -> Location {
        let is_hoisted = self.go.hoisted.contains_key(&expr);
        match self.body()[expr] {
            _ if is_hoisted => self.locate_value(expr),
            Expr::Local(variable) => self.locate_variable(variable),
            Expr::Path(_) if self.global_name(expr).is_some() => Location::Memory(self.global_address(expr)),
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
        let mut values = self.values(expr);
        if self.shape_of(expr).is_in_memory() {
            Location::Memory(values.swap_remove(0))
        } else {
            Location::Scalars(values)
        }
    }

    fn element_address(&mut self, expr: ExprId, base: ExprId, index: ExprId) -> Value {
        let (ty, base) = (self.type_of(base), self.values(base));
        let length =
            self.types().array(ty).map_or_else(|| base[1].clone(), |(length, _)| Value::long(length));
        let index = self.scalar(index);
        let panic =
            if index.ty() == Type::U64 { runtime::panic_unsigned_index() } else { runtime::panic_index() };
        let index = self.builder.share(index.convert(Type::I64));
        let is_known =
            index.as_integer().zip(length.as_integer()).is_some_and(|(index, end)| (0..end).contains(&index));
        if !is_known && !self.is_trusted() {
            let length = self.builder.share(length).convert(Type::I64);
            let is_inside =
                index.clone().convert(Type::U64).binary(BinaryOp::Less, length.clone().convert(Type::U64));
            let args = vec![self.line(expr), index.clone(), length];
            self.builder.check(is_inside, panic, args);
        }
        base[0].clone().advance(index, self.shape_of(expr).size)
    }

    /// `address`, after a panic at `site` if it is nil.
    pub(super) fn not_nil(&mut self, address: Value, site: ExprId) -> Value {
        if self.is_trusted()
            || matches!(address, Value::Room(_) | Value::Data(_) | Value::Address(_) | Value::Code(_))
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
        self.builder.check(address.clone().compare(BinaryOp::NotEqual, 0), runtime::panic_nil(), vec![line]);
        address
    }

    /// The checker takes the address only of what is in memory.
    pub(super) fn address_of(&mut self, place: ExprId) -> Value {
        match self.locate(place) {
            Location::Memory(address) => address,
            Location::Scalars(_) => Value::NULL,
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
            Location::Scalars(slots) => {
                let local = |slot: Value| if let Value::Local(local) = slot { Some(local) } else { None };
                let locals: SmallVec<[Local; 2]> = slots.into_iter().filter_map(local).collect();
                self.builder.assign_together(&locals, values);
            }
            Location::Memory(address) => self.shape_of(place).store(&mut self.builder, address, values),
        }
    }

    pub(super) fn go_assign(&mut self, &Assign { target, operator, value }: &Assign) {
        let Some(operator) = operator else {
            self.hoist_assignment(target, Some(value));
            let (values, location) = (self.values(value), self.locate(target));
            return self.write_at(target, location, values);
        };
        self.hoist_assignment(target, self.shared.rules.calls_come_first.then_some(value));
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
