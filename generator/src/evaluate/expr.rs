//! Expressions: their values, the places that they name, and the order of their parts.

use super::operator::{convert, negate, operate};
use super::value::{Address, Value};
use super::{Machine, Rejection, Step, reject};
use crate::program::{Arm, Expr, ExprKind, Operator, Pattern};
use crate::types::Type;

/// What can be assigned to.
pub enum Place<'a> {
    Memory(Address),
    /// A map, and a key that it need not have yet.
    Entry(Address, Value<'a>),
}

/// Whether Go's compiler gives the expression a statement of its own, ahead of the one that holds it.
fn is_hoisted(expr: &Expr) -> bool {
    use ExprKind::*;
    match expr.kind {
        Call(..) | Length(_) | Make(..) | Append(..) | AppendAll(..) | Slice(..) | Recover => true,
        Composite(_) => matches!(expr.ty, Type::Map(..)),
        _ => is_logical(expr),
    }
}

fn is_logical(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Binary(Operator::And | Operator::Or, ..))
}

impl<'a> Machine<'a> {
    /// Makes the calls inside an expression, in the languages where they come first. `value` then finds
    /// their results, and reads the variables. So `a, b := n, next()` gives `a` what `next` left in `n`.
    pub(super) fn hoist(&mut self, expr: &'a Expr) -> Step<()> {
        if !self.program.language.makes_calls_first() {
            return Ok(());
        }
        // The right side of `&&` may not be reached, so each side is hoisted at its turn.
        if !is_logical(expr) {
            for operand in expr.operands() {
                self.hoist(operand)?;
            }
        }
        if is_hoisted(expr) {
            let value = self.compute(expr)?;
            self.frame.hoisted.insert(expr, value);
        }
        Ok(())
    }

    /// The value of an expression that has not been hoisted as part of something larger.
    pub(super) fn whole_value(&mut self, expr: &'a Expr) -> Step<Value<'a>> {
        self.hoist(expr)?;
        self.value(expr)
    }

    pub(super) fn value(&mut self, expr: &'a Expr) -> Step<Value<'a>> {
        match self.frame.hoisted.remove(&std::ptr::from_ref(expr)) {
            Some(value) => Ok(value),
            None => self.compute(expr),
        }
    }

    pub(super) fn values(&mut self, exprs: &'a [Expr]) -> Step<Vec<Value<'a>>> {
        exprs.iter().map(|expr| self.value(expr)).collect()
    }

    fn compute(&mut self, expr: &'a Expr) -> Step<Value<'a>> {
        self.count_step()?;
        let language = self.program.language;
        match &expr.kind {
            ExprKind::Nil => Ok(Value::Nil),
            ExprKind::Bool(value) => Ok(Value::Bool(*value)),
            ExprKind::Int(value) => Ok(Value::Int(*value)),
            ExprKind::Float(value) => Ok(Value::Float(*value)),
            ExprKind::Str(text) => Ok(Value::Str((*text).into())),
            ExprKind::Index(text, index) if text.ty == Type::Str => {
                let Value::Str(text) = self.value(text)? else { unreachable!("the value is not a string") };
                Ok(Value::Int(text.as_bytes()[self.value(index)?.below(text.len())?].into()))
            }
            ExprKind::Variable(_)
            | ExprKind::Constant(_)
            | ExprKind::Index(..)
            | ExprKind::Field(..)
            | ExprKind::Deref(_) => {
                let place = self.place(expr)?;
                self.read(&place, &expr.ty)
            }
            ExprKind::Negate(operand) => negate(&expr.ty, self.value(operand)?),
            ExprKind::Not(operand) => Ok(Value::Bool(!self.value(operand)?.is_true())),
            ExprKind::Binary(op @ (Operator::And | Operator::Or), left, right) => {
                let left = self.whole_value(left)?;
                if left.is_true() == (*op == Operator::Or) { Ok(left) } else { self.whole_value(right) }
            }
            ExprKind::Binary(op, left, right) => {
                operate(language, *op, &expr.ty, self.value(left)?, self.value(right)?)
            }
            ExprKind::Convert(operand) => convert(language, &expr.ty, self.value(operand)?),
            ExprKind::Length(operand) => {
                let operand = self.value(operand)?;
                Ok(Value::Int(self.length(operand)? as i128))
            }
            ExprKind::Lookup(map, key) => self.lookup(map, key),
            ExprKind::Address(place) => Ok(Value::Pointer(self.address(place)?)),
            ExprKind::Composite(parts) => self.composite(&expr.ty, parts),
            ExprKind::Variant(variant, parts) => Ok(Value::Variant(*variant, self.values(parts)?)),
            ExprKind::Make(length, capacity) => {
                Ok(self.new_slice(vec![self.zero_element(&expr.ty); *capacity], *length))
            }
            ExprKind::Repeat(length, item) => {
                let items = vec![self.value(item)?; *length];
                Ok(Value::Pointer(self.memory.allocate(Value::Items(items))))
            }
            ExprKind::Append(slice, more) => {
                let (slice, more) = (self.value(slice)?.slice()?, self.values(more)?);
                self.append(slice, more)
            }
            ExprKind::AppendAll(slice, more) => {
                let (slice, more) = (self.value(slice)?.slice()?, self.value(more)?.slice()?);
                let more = self.elements(&more)?;
                self.append(slice, more)
            }
            ExprKind::Slice(whole, low, high) => {
                let (whole, low, high) = (self.value(whole)?, self.value(low)?, self.value(high)?);
                self.cut(whole, low, high)
            }
            ExprKind::Call(callee, args) => {
                let (callee, args) = (self.value(callee)?, self.values(args)?);
                self.call(callee, args, &mut false)
            }
            ExprKind::Method(receiver, name) => self.bind_method(receiver, None, *name),
            ExprKind::Super(receiver, record, name) => self.bind_method(receiver, Some(*record), *name),
            ExprKind::Closure(function) => Ok(self.close(function)),
            ExprKind::Recover => Ok(Value::Bool(std::mem::take(&mut self.frame.is_panicking))),
            ExprKind::Assign(place, value) => {
                let (place, value) = (self.place(place)?, self.value(value)?);
                self.write(place, value.clone())?;
                Ok(value)
            }
            ExprKind::If(condition, then, otherwise) => {
                let holds = self.value(condition)?.is_true();
                self.value(if holds { then } else { otherwise })
            }
            ExprKind::Match(subject, arms) => self.choose_arm(subject, arms),
            ExprKind::Block(block, value) => self.in_scope(|machine| {
                machine.statements(block)?;
                machine.value(value)
            }),
        }
    }

    fn zero_element(&self, collection: &Type) -> Value<'a> {
        let Some(element) = collection.element() else { unreachable!("{collection:?} has no elements") };
        Value::zero(self.program, element)
    }

    fn lookup(&mut self, map: &'a Expr, key: &'a Expr) -> Step<Value<'a>> {
        let (entries, key) = (self.value(map)?.pointer()?, self.value(key)?);
        Ok(Value::Items(match self.memory.lookup(&entries, &key)? {
            Some(value) => vec![value, Value::Bool(true)],
            None => vec![self.zero_element(&map.ty), Value::Bool(false)],
        }))
    }

    pub(super) fn length(&mut self, value: Value<'a>) -> Step<usize> {
        Ok(match value {
            Value::Str(text) => text.len(),
            Value::Slice(slice) => slice.length,
            pointer => match self.memory.at(&pointer.pointer()?)? {
                Value::Entries(entries) => entries.len(),
                list => list.parts()?.len(),
            },
        })
    }

    fn composite(&mut self, ty: &Type, parts: &'a [Expr]) -> Step<Value<'a>> {
        let values = self.values(parts)?;
        Ok(match ty {
            Type::Array(..) if parts.is_empty() => Value::zero(self.program, ty),
            Type::Record(record) => Value::Record(*record, values),
            Type::Slice(_) => self.new_slice(values, parts.len()),
            Type::List(_) => Value::Pointer(self.memory.allocate(Value::Items(values))),
            Type::Map(..) => {
                let entries = values.chunks(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect();
                Value::Pointer(self.memory.allocate(Value::Entries(entries)))
            }
            _ => Value::Items(values),
        })
    }

    pub(super) fn place(&mut self, expr: &'a Expr) -> Step<Place<'a>> {
        Ok(Place::Memory(match &expr.kind {
            ExprKind::Variable(name) | ExprKind::Constant(name) => {
                match self.frame.scope.find(*name).or(self.globals.get(name)) {
                    Some(address) => address.clone(),
                    None => return reject(Rejection::UnsetGlobal),
                }
            }
            ExprKind::Deref(pointer) => self.value(pointer)?.pointer()?,
            ExprKind::Field(record, field) => self.address(record)?.part(*field),
            ExprKind::Index(collection, index) => match collection.ty {
                Type::Array(length, _) => self.address(collection)?.part(self.value(index)?.below(length)?),
                Type::Map(..) => {
                    return Ok(Place::Entry(self.value(collection)?.pointer()?, self.value(index)?));
                }
                Type::Slice(_) => {
                    let slice = self.value(collection)?.slice()?;
                    slice.element(self.value(index)?.below(slice.length)?)
                }
                _ => {
                    let (list, index) = (self.value(collection)?.pointer()?, self.value(index)?);
                    list.part(index.below(self.memory.at(&list)?.parts()?.len())?)
                }
            },
            // What is not in memory is put there, so that its parts can be read like any others.
            _ => {
                let value = self.value(expr)?;
                self.memory.allocate(value)
            }
        }))
    }

    fn address(&mut self, expr: &'a Expr) -> Step<Address> {
        match self.place(expr)? {
            Place::Memory(address) => Ok(address),
            entry => {
                let value = self.read(&entry, &expr.ty)?;
                Ok(self.memory.allocate(value))
            }
        }
    }

    pub(super) fn read(&mut self, place: &Place<'a>, ty: &Type) -> Step<Value<'a>> {
        match place {
            Place::Memory(address) => self.memory.load(address),
            Place::Entry(map, key) => {
                Ok(self.memory.lookup(map, key)?.unwrap_or(Value::zero(self.program, ty)))
            }
        }
    }

    pub(super) fn write(&mut self, place: Place<'a>, value: Value<'a>) -> Step<()> {
        match place {
            Place::Memory(address) => self.memory.store(&address, value),
            Place::Entry(map, key) => self.memory.insert(&map, key, value),
        }
    }

    fn choose_arm(&mut self, subject: &'a Expr, arms: &'a [Arm]) -> Step<Value<'a>> {
        let subject = self.value(subject)?;
        self.in_scope(|machine| {
            for arm in arms {
                if !machine.matches(&arm.pattern, &subject) {
                    continue;
                }
                if let Some(guard) = &arm.guard
                    && !machine.value(guard)?.is_true()
                {
                    continue;
                }
                return machine.value(&arm.value);
            }
            unreachable!("the match is not exhaustive")
        })
    }

    /// Also declares the pattern's variables.
    fn matches(&mut self, pattern: &Pattern, value: &Value<'a>) -> bool {
        let (patterns, values) = match (pattern, value) {
            (Pattern::Wildcard, _) => return true,
            (Pattern::Bind(name), _) => {
                self.declare(*name, value.clone());
                return true;
            }
            (Pattern::Bool(wanted), Value::Bool(found)) => return wanted == found,
            (Pattern::Int(wanted), Value::Int(found)) => return wanted == found,
            (Pattern::Variant(_, wanted, _), Value::Variant(found, _)) if wanted != found => return false,
            (Pattern::Variant(_, _, patterns), Value::Variant(_, values)) => (patterns, values),
            (Pattern::Tuple(patterns), Value::Items(values)) => (patterns, values),
            _ => unreachable!("{pattern:?} does not fit the value's type"),
        };
        patterns.iter().zip(values).all(|(pattern, value)| self.matches(pattern, value))
    }
}
