//! Making tuples, structs and enum values, and taking them apart.

use front_hir::body::{ExprId, Spanned};
use front_hir::ty::Ty;
use front_hir::{Name, Signature};
use front_mir::{Place, Type, Value};
use smallvec::smallvec;

use super::InferredFrame;
use super::layout::{EnumLayout, Product, TAG};
use crate::frame::Values;

impl InferredFrame<'_, '_> {
    /// A tuple or a struct, from its fields in the order of their declaration.
    pub(super) fn construct(&mut self, ty: Ty, fields: impl IntoIterator<Item = Values>) -> Values {
        let product = self.shared.layouts.product(ty);
        let scalars = fields.into_iter().flatten();
        if product.is_boxed {
            smallvec![self.builder.allocate(product.record, 0, scalars)]
        } else {
            scalars.collect()
        }
    }

    /// The fields are evaluated in the order in which they are written.
    pub(super) fn struct_literal(&mut self, ty: Ty, written: &[(Spanned<Name>, ExprId)]) -> Values {
        let Some(Signature::Struct(declared)) = self.shared.layouts.definition(ty) else {
            unreachable!("a struct literal has the type {ty:?}")
        };
        let exprs: Vec<ExprId> = written.iter().map(|&(_, value)| value).collect();
        let mut fields: Vec<_> =
            written.iter().map(|(name, _)| name.value).zip(self.operands(&exprs)).collect();
        fields.sort_by_cached_key(|&(name, _)| declared.iter().position(|field| field.name == name));
        self.construct(ty, fields.into_iter().map(|(_, values)| values))
    }

    pub(super) fn field(&mut self, base: ExprId, field: usize) -> Values {
        let product = self.shared.layouts.product(self.type_of(base));
        if !product.is_boxed {
            return product.read(&self.values(base), field);
        }
        let object = self.scalar(base);
        let is_reused = product.fields[field].scalars.len() > 1;
        let object = if is_reused { self.builder.share(object) } else { self.builder.bound(object) };
        product.read(&[object], field)
    }

    /// A variant that has no fields. It is never allocated.
    pub(super) fn bare_variant(&mut self, ty: Ty, index: u32) -> Value {
        match self.shared.layouts.enum_layout(ty) {
            EnumLayout::Index => Value::int(Type::I32, index.into()),
            EnumLayout::Nullable(_) => Value::NULL,
            EnumLayout::Tagged => Value::Tag(index),
        }
    }

    pub(super) fn variant(&mut self, ty: Ty, index: u32, fields: impl IntoIterator<Item = Value>) -> Value {
        let record = self.shared.layouts.variant(ty, index).record;
        if self.shared.layouts.enum_layout(ty) != EnumLayout::Tagged {
            return self.builder.allocate(record, 0, fields);
        }
        let object = self.builder.allocate(record, TAG.fields.len(), fields);
        self.builder.store(tag(object.clone()), Value::int(Type::I32, index.into()));
        object
    }
}

/// The tag is always reached through the one record that all variants begin with.
pub(super) fn tag(object: Value) -> Place {
    Place::field(object, *TAG, 0)
}

impl Product {
    /// One field of `whole`.
    pub(super) fn read(&self, whole: &[Value], field: usize) -> Values {
        let scalars = self.fields[field].scalars.clone();
        if self.is_boxed {
            scalars.map(|scalar| Place::field(whole[0].clone(), self.record, scalar).load()).collect()
        } else {
            whole[scalars].iter().cloned().collect()
        }
    }
}
