//! Paths: a variable, followed by fields, indices and dereferences until the wanted type is reached.

use super::{Binding, Builder};
use crate::program::{Expr, ExprKind, Operator};
use crate::types::Type;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Read,
    Write,
    /// Like `Write`, but an element of a map has no address.
    Address,
}

impl Builder {
    /// The indices in the path have the given depth.
    pub(super) fn path(&mut self, wanted: &Type, usage: Use, depth: u32) -> Option<Expr> {
        let fits = |binding: &&Binding| self.leads_to(&binding.value.ty, wanted);
        let starts: Vec<Binding> = self.variables.iter().filter(fits).cloned().collect();
        for _ in 0..4 {
            // The later of two draws, since what was declared last has been used least.
            let last = starts.len().checked_sub(1)?;
            let start = &starts[self.between(0, last).max(self.between(0, last))];
            if let Some(path) = self.follow(start.clone(), wanted, usage, depth) {
                return Some(path);
            }
        }
        None
    }

    /// A path to any type of the palette that passes the test.
    pub(super) fn path_where(&mut self, test: impl Fn(&Type) -> bool, usage: Use) -> Option<Expr> {
        let types: Vec<Type> = self.palette.iter().filter(|ty| test(ty)).cloned().collect();
        let ty = self.pick_if_any(&types)?;
        self.path(&ty, usage, 0)
    }

    fn leads_to(&self, from: &Type, wanted: &Type) -> bool {
        match from {
            _ if from == wanted => true,
            Type::Pointer(target) => self.leads_to(target, wanted),
            Type::Record(record) => {
                self.program.records[*record].fields.iter().any(|field| self.leads_to(&field.ty, wanted))
            }
            _ => from.element().is_some_and(|element| self.leads_to(element, wanted)),
        }
    }

    fn follow(&mut self, start: Binding, wanted: &Type, usage: Use, depth: u32) -> Option<Expr> {
        let Binding { value: mut path, mut is_mutable } = start;
        while path.ty != *wanted {
            path = match path.ty.clone() {
                Type::Pointer(_) => {
                    is_mutable = true;
                    path.target()
                }
                Type::Record(record) => {
                    let fields = self.fields(&path, record);
                    let fitting: Vec<Expr> =
                        fields.into_iter().filter(|x| self.leads_to(&x.ty, wanted)).collect();
                    self.pick(&fitting)
                }
                Type::Map(key, element) => {
                    is_mutable = usage == Use::Write && *element == *wanted;
                    path.index(self.key(&key, depth))
                }
                ty => {
                    is_mutable |= !matches!(ty, Type::Array(..));
                    let index = self.index_into(&path, depth);
                    path.index(index)
                }
            };
        }
        if is_mutable || usage == Use::Read { Some(path) } else { None }
    }

    pub(super) fn fields(&self, value: &Expr, record: usize) -> Vec<Expr> {
        let fields = self.program.records[record].fields.iter().enumerate();
        fields.map(|(index, field)| ExprKind::Field(Box::new(value.clone()), index).of(&field.ty)).collect()
    }

    pub(super) fn length(&self, collection: &Expr) -> Expr {
        match collection.ty {
            Type::Array(length, _) => self.count(length),
            _ => ExprKind::Length(Box::new(collection.clone())).of(&self.counter),
        }
    }

    /// What an index or a key is made from. It may be a path with an index of its own, but not for ever.
    pub(super) fn subscript(&mut self, ty: &Type, depth: u32) -> Expr {
        self.subscripts += 1;
        let subscript = if self.subscripts > 2 { self.literal(ty, 0) } else { self.expr(ty, depth) };
        self.subscripts -= 1;
        subscript
    }

    /// An index that is within an array, a slice or a list.
    pub(super) fn index_into(&mut self, collection: &Expr, depth: u32) -> Expr {
        let length = self.length(collection);
        if self.one_in(2) {
            let any = self.subscript(&self.counter.clone(), depth);
            if !any.is_constant() {
                return any.with_number(Operator::BitAnd, 63).with(Operator::Remainder, length);
            }
        }
        match collection.ty {
            Type::Array(length, _) => {
                Expr::number(&self.counter.clone(), self.between(0, length - 1) as i128)
            }
            _ if self.one_in(3) => length.with_number(Operator::Subtract, 1),
            _ => self.count(0),
        }
    }
}
