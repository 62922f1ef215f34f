//! The literals of structs. A key may name a promoted field, which sets a part of an embedded struct.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use crate::model::body::{Expr, ExprId, GoExpr, Stmt};
use crate::model::name::{Name, short_name};
use crate::model::problem::NameKind;
use crate::model::problem::go::{Fault, LiteralError};
use crate::model::ty::{StructField, Ty};
use crate::typing::go::checker::Checker;
use crate::typing::go::types::members::{FieldPath, Member, Selection, is_visible_in, member_name};

/// An earlier key that sets a field, or something inside it.
struct Claim {
    key: Span,
    sets_whole_field: bool,
}

impl<'db> Checker<'db> {
    pub(super) fn struct_literal(
        &mut self,
        list: ast::ElementList<'db>,
        ty: Ty,
        fields: &[StructField],
        types: &[Ty],
        span: Span,
    ) -> ExprId {
        // `T{}` counts as having keys, since it may leave fields out.
        let has_keys = list.elements().next().is_none_or(|(key, _)| key.is_some());
        if let Some((place, fault)) = self.fault_of_list(list, has_keys, ty, fields) {
            self.check_unused_elements(list);
            self.report(place, fault);
            return self.hir.zero(ty, span);
        }
        if has_keys {
            return self.keyed_literal(list, ty, fields, span);
        }
        let mut parts = Vec::new();
        for (index, (_, term)) in list.elements().enumerate() {
            let value = self.value_as(Some(term), types[index]);
            let mut value = self.hir.or_missing(value, term.span());
            // A blank field stays zero, though its value is still computed.
            if short_name(fields[index].name) == "_" {
                let zero = self.hir.zero(types[index], span);
                let is_literal = matches!(self.hir[value], Expr::Literal(_));
                value = if is_literal { zero } else { self.hir.after(vec![Stmt::Expr(value)], zero) };
            }
            parts.push((index as u64, value));
        }
        self.hir.node(GoExpr::Composite(parts.into()), ty, span)
    }

    /// What is wrong with the list as a whole, and where.
    fn fault_of_list(
        &self,
        list: ast::ElementList<'db>,
        has_keys: bool,
        ty: Ty,
        fields: &[StructField],
    ) -> Option<(Span, Fault)> {
        let mut found = 0;
        for (key, value) in list.elements() {
            if key.is_some() != has_keys {
                return Some((key.unwrap_or(value).span(), Fault::BadLiteral(LiteralError::MixedKeys)));
            }
            found += 1;
        }
        if has_keys {
            None
        } else if found != fields.len() {
            Some((list.span(), Fault::FieldCount { ty, expected: fields.len(), found }))
        } else if !fields.iter().all(|field| is_visible_in(self.package, field.name)) {
            Some((list.span(), Fault::BadLiteral(LiteralError::PrivateFields)))
        } else {
            None
        }
    }

    fn keyed_literal(
        &mut self,
        list: ast::ElementList<'db>,
        ty: Ty,
        fields: &[StructField],
        span: Span,
    ) -> ExprId {
        let (mut paths, mut values) = (Vec::new(), Vec::new());
        let mut claims = FxHashMap::default();
        for (key, term) in list.elements() {
            let Some(key) = key else {
                unreachable!("a list that has only keyed values has one without a key")
            };
            let Some((path, field_type)) = self.keyed_field(key, ty, fields, paths.len(), &mut claims) else {
                // The value may have errors of its own.
                self.value_as(Some(term), Ty::Error);
                continue;
            };
            let value = self.value_as(Some(term), field_type);
            paths.push(path);
            values.push(self.hir.or_missing(value, term.span()));
        }
        // Gathering promoted fields by their structs could change the order of their calls.
        let mut stmts = Vec::new();
        if paths.iter().any(|path| path.len() > 1) {
            values = self.hir.temporaries(&values, &mut stmts);
        }
        let literal = self.assemble(ty, paths.iter().map(FieldPath::as_slice).zip(values).collect(), span);
        self.hir.after(stmts, literal)
    }

    /// The field that the key at `position` names, and its type. No earlier key may have set any of it.
    fn keyed_field(
        &mut self,
        key: Term<'db>,
        ty: Ty,
        fields: &[StructField],
        position: usize,
        claims: &mut FxHashMap<FieldPath, Claim>,
    ) -> Option<(FieldPath, Ty)> {
        let Some(name) = key.as_name() else {
            return self.fail(key.span(), Fault::BadLiteral(LiteralError::KeyIsNoField));
        };
        let (path, field_type) = self.field_named(name, ty, fields, position)?;
        // The key claims its field, and a part of each embedded struct on the way.
        for length in 1..=path.len() {
            let sets_whole_field = length == path.len();
            let claim = Claim { key: name.span, sets_whole_field };
            let Some(earlier) = claims.insert(path[..length].into(), claim) else { continue };
            if sets_whole_field && earlier.sets_whole_field {
                self.report_duplicate(NameKind::Field, name, Some(earlier.key));
                return None;
            }
            if sets_whole_field || earlier.sets_whole_field {
                return self.fail(name.span, Fault::BadLiteral(LiteralError::StructAndItsField));
            }
        }
        Some((path, field_type))
    }

    fn field_named(
        &mut self,
        name: Leaf<'db>,
        ty: Ty,
        fields: &[StructField],
        position: usize,
    ) -> Option<(FieldPath, Ty)> {
        // Fields are usually written in the order of their declaration, so the search starts at `position`.
        let member = member_name(self.package, name.text);
        let mut indexes = (position..fields.len()).chain(0..position.min(fields.len()));
        if name.text != "_"
            && let Some(index) = indexes.find(|&index| fields[index].name == member)
        {
            if let Some(recorder) = &mut self.recorder {
                recorder.selection(ty, name);
            }
            let (_, field_type) = self.types.field(ty, index as u32);
            return Some((FieldPath::from_slice(&[index as u32]), field_type));
        }
        let Selection { mut path, member, is_indirect } = self.selection(ty, name)?;
        let Member::Field(index, field_type) = member else {
            let names: Vec<Name> = fields.iter().map(|field| field.name).collect();
            self.report_unknown_member(ty, name, &names);
            return None;
        };
        if is_indirect {
            return self.fail(name.span, Fault::BadLiteral(LiteralError::BehindPointer));
        }
        path.push(index);
        Some((path, field_type))
    }

    /// A struct that has each value at the end of its path. No path starts with another.
    fn assemble(&mut self, ty: Ty, values: Vec<(&[u32], ExprId)>, span: Span) -> ExprId {
        let mut parts = Vec::new();
        let mut promoted: IndexMap<u32, Vec<(&[u32], ExprId)>> = IndexMap::new();
        for (path, value) in values {
            match path {
                [] => unreachable!("a key names no field of {ty:?}"),
                [index] => parts.push((u64::from(*index), value)),
                [embedded, rest @ ..] => promoted.entry(*embedded).or_default().push((rest, value)),
            }
        }
        for (index, inner) in promoted {
            let (_, embedded_type) = self.types.field(ty, index);
            parts.push((u64::from(index), self.assemble(embedded_type, inner, span)));
        }
        self.hir.node(GoExpr::Composite(parts.into()), ty, span)
    }
}
