//! How two types are related: when a value of one will do for the other, and what implements an interface.

use crate::model::name::Name;
use crate::model::problem::go::MethodMismatch;
use crate::model::ty::{Direction, Head, StructField, Ty};
use crate::typing::go::types::Types;
use crate::typing::go::types::members::SelectionError;

impl Types<'_> {
    /// Whether a value of one type can be assigned to the other with no change, as a `[]int` can to
    /// `type Row []int`.
    pub(crate) fn are_interchangeable(&self, left: Ty, right: Ty) -> bool {
        if left == right {
            return true;
        }
        let both_have_names = left.is_named() && right.is_named();
        !both_have_names && self.underlying(left) == self.underlying(right)
    }

    /// Whether `from` is a channel that goes both ways, and `to` is the same for one direction.
    pub(crate) fn narrows_channel(&self, from: Ty, to: Ty) -> bool {
        let (Some((Direction::Both, own)), Some((_, other))) = (self.channel(from), self.channel(to)) else {
            return false;
        };
        own == other && !(from.is_named() && to.is_named())
    }

    /// Whether a conversion between the two types changes nothing but the type.
    pub(crate) fn are_laid_out_alike(&self, from: Ty, to: Ty) -> bool {
        if self.narrows_channel(from, to) {
            return true;
        }
        let (from, to) = match (from.written_pointee(), to.written_pointee()) {
            (Some(from_target), Some(to_target)) => (from_target, to_target),
            _ => (from, to),
        };
        let (from, to) = (self.underlying(from), self.underlying(to));
        from == to || without_tags(from) == without_tags(to)
    }

    /// The first method of `interface` that `ty` does not have. With none, `ty` implements the interface.
    pub(crate) fn missing_method(&self, ty: Ty, interface: Ty) -> Option<(Name, MethodMismatch)> {
        let Some((names, types)) = self.interface(interface) else {
            unreachable!("{interface:?} was taken for an interface")
        };
        for (&name, &wanted) in names.iter().zip(types) {
            if let Some(mismatch) = self.method_mismatch(ty, name, wanted) {
                return Some((name, mismatch));
            }
        }
        None
    }

    /// Why `ty` has no method `name` of the type `wanted`. A type that is in error is taken to have it.
    fn method_mismatch(&self, ty: Ty, name: Name, wanted: Ty) -> Option<MethodMismatch> {
        let selection = match self.select(ty, name) {
            Ok(selection) => selection,
            Err(SelectionError::Broken) => return None,
            Err(SelectionError::Absent | SelectionError::Ambiguous) => return Some(MethodMismatch::Missing),
        };
        let Some(found) = selection.method_type() else { return Some(MethodMismatch::Missing) };
        if found.has_error() || wanted.has_error() {
            None
        } else if found != wanted {
            Some(MethodMismatch::OtherType { wanted, found })
        } else if selection.needs_address() {
            Some(MethodMismatch::PointerReceiver)
        } else {
            None
        }
    }
}

/// The same type with no tags on its fields, which conversions ignore.
fn without_tags(ty: Ty) -> Ty {
    let Some((mut head, args)) = ty.as_applied() else { return ty };
    if let Head::Struct(fields) = head {
        let untagged = fields.iter().map(|field| StructField { tag: Box::default(), ..*field });
        head = Head::Struct(untagged.collect::<Vec<_>>().into());
    }
    Ty::apply(head, args.iter().map(|&arg| without_tags(arg)))
}
