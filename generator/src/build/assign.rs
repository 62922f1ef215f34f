//! Statements that change a place or a collection.

use super::Builder;
use super::path::Use;
use crate::language::Feature;
use crate::program::{Expr, ExprKind, Stmt};
use crate::types::{Signature, Type};

fn is_slice(ty: &Type) -> bool {
    matches!(ty, Type::Slice(_))
}

impl Builder {
    fn any_place(&mut self) -> Option<Expr> {
        let ty = self.any_type();
        self.path(&ty, Use::Write, 1)
    }

    pub(super) fn assign(&mut self) -> Option<()> {
        let place = self.any_place()?;
        let value = self.expr(&place.ty, 2);
        self.emit(Stmt::Assign(vec![place], vec![value]));
        Some(())
    }

    pub(super) fn update(&mut self) -> Option<()> {
        let ty = self.scalar_type();
        let place = self.path(&ty, Use::Write, 1)?;
        let mut op = self.operator(&ty)?;
        // MiniMoonBit has no `&=` or `<<=`.
        while !op.is_arithmetic() && !self.has(Feature::ExclusiveOr) {
            op = self.operator(&ty)?;
        }
        let value = self.right_operand(op, &ty, 2);
        self.emit(Stmt::Update(place, op, value));
        Some(())
    }

    /// Places that take the results of one call, or swap their values, or each get a new one.
    pub(super) fn assign_several(&mut self) -> Option<()> {
        let has_several = |ty: &Type| matches!(ty, Type::Tuple(parts) if !parts.is_empty());
        let (places, values) = match self.between(0, 2) {
            0 => {
                let call = self.call_where(has_several, 1)?;
                let Type::Tuple(parts) = &call.ty else { unreachable!("the call has several results") };
                (parts.iter().map(|ty| self.path(ty, Use::Write, 1)).collect::<Option<_>>()?, vec![call])
            }
            1 => {
                let first = self.any_place()?;
                let second = self.path(&first.ty, Use::Write, 0)?;
                (vec![first.clone(), second.clone()], vec![second, first])
            }
            _ => {
                let places: Vec<Expr> =
                    (0..self.between(2, 3)).map(|_| self.any_place()).collect::<Option<_>>()?;
                let values = places.iter().map(|place| self.expr(&place.ty, 1)).collect();
                (places, values)
            }
        };
        self.emit(Stmt::Assign(places, values));
        Some(())
    }

    /// An assignment with a call on its right, which changes or grows what the rest of it uses.
    pub(super) fn assign_beside_call(&mut self) -> Option<()> {
        let shared = match self.path_where(is_slice, Use::Write) {
            Some(slice) if self.one_in(2) => slice,
            _ => self.any_place()?,
        };
        let is_in_map = matches!(&shared.kind, ExprKind::Index(map, _) if matches!(map.ty, Type::Map(..)));
        let part = match shared.ty.clone() {
            // An element of a map can only be assigned to as a whole.
            _ if is_in_map => shared.clone(),
            Type::Array(..) | Type::Slice(_) => shared.clone().index(self.index_into(&shared, 0)),
            Type::Map(key, _) => shared.clone().index(self.key(&key, 0)),
            Type::Pointer(_) => shared.clone().target(),
            _ => shared.clone(),
        };
        let other = self.expr(&part.ty, 0);
        let other = self.declare(other, true);
        let (name, signature) = (self.name('f'), Signature::new(Vec::new(), part.ty.clone()));
        let (function, callable) = self.function_with(name, None, &signature, |b, _| {
            let changed = if is_slice(&shared.ty) { b.grown(&shared) } else { b.expr(&shared.ty, 1) };
            b.emit(Stmt::Assign(vec![shared.clone()], vec![changed]));
            b.emit_return();
        });
        self.emit(Stmt::Function(function));
        let (call, any) = (self.call(&callable, 0), self.expr(&part.ty, 0));
        let stmt = match self.between(0, 3) {
            0 => Stmt::Assign(vec![part], vec![call]),
            1 => Stmt::Assign(vec![part, other.clone()], vec![call, any]),
            2 => Stmt::Assign(vec![other.clone(), part], vec![call, any]),
            _ => Stmt::Assign(vec![other.clone(), part.clone()], vec![part, call]),
        };
        self.emit(stmt);
        self.observe_all(&[other, shared]);
        Some(())
    }

    fn element_of(&mut self, collection: &Expr, depth: u32) -> Expr {
        let Some(element) = collection.ty.element() else { unreachable!("it is not a collection") };
        self.expr(element, depth)
    }

    pub(super) fn grown(&mut self, slice: &Expr) -> Expr {
        let more = (0..self.between(1, 2)).map(|_| self.element_of(slice, 1)).collect();
        ExprKind::Append(Box::new(slice.clone()), more).of(&slice.ty)
    }

    pub(super) fn grow_slice(&mut self) -> Option<()> {
        let slice = self.path_where(is_slice, Use::Write)?;
        let grown = self.grown(&slice);
        self.emit(Stmt::Assign(vec![slice], vec![grown]));
        Some(())
    }

    pub(super) fn copy_slice(&mut self) -> Option<()> {
        let target = self.path_where(is_slice, Use::Read)?;
        let source = self.expr(&target.ty, 1);
        self.emit(Stmt::Copy(target, source));
        Some(())
    }

    pub(super) fn push(&mut self) -> Option<()> {
        let list = self.path_where(|ty| matches!(ty, Type::List(_)), Use::Read)?;
        let item = self.element_of(&list, 2);
        self.emit(Stmt::Push(list, item));
        Some(())
    }

    pub(super) fn use_map(&mut self) -> Option<()> {
        let map = self.path_where(|ty| matches!(ty, Type::Map(..)), Use::Read)?;
        let Type::Map(key, element) = map.ty.clone() else { unreachable!("the path leads to a map") };
        let key = self.key(&key, 1);
        match self.between(0, 3) {
            0 => self.emit(Stmt::Delete(map, key)),
            1 => {
                self.keep(
                    ExprKind::Lookup(Box::new(map), Box::new(key))
                        .of(&Type::Tuple(vec![*element, Type::Bool])),
                );
            }
            _ => {
                let value = self.expr(&element, 2);
                self.emit(Stmt::Assign(vec![map.index(key)], vec![value]));
            }
        }
        Some(())
    }
}
