//! The literals of structs. A key may name a promoted field, which sets a part of an embedded struct.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{ElementList, Term};
use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use crate::model::body::{Expr, ExprId, GoExpr, Stmt};
use crate::model::name::{Name, short_name};
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{StructField, Ty};
use crate::typing::go::Checker;
use crate::typing::go::types::members::{Member, member_name};

/// The indexes of the embedded fields that lead to a field, and then its own.
type Path = SmallVec<[u32; 2]>;

impl<'db> Checker<'db> {
    pub(crate) fn struct_literal(
        &mut self,
        list: ElementList<'db>,
        ty: Ty,
        fields: &[StructField],
        types: &[Ty],
        span: Span,
    ) -> Option<ExprId> {
        let is_keyed = list.elements().next().is_none_or(|(key, _)| key.is_some());
        if let Some((place, fault)) = self.misshapen(list, is_keyed, ty, fields) {
            for (_, value) in list.elements() {
                self.element(value, Ty::Error);
            }
            self.report(place, fault);
            return Some(self.zero(ty, span));
        }
        if is_keyed {
            return Some(self.keyed_literal(list, ty, span));
        }
        let mut parts = Vec::new();
        for (index, (_, term)) in list.elements().enumerate() {
            let Some(mut value) = self.value_as(Some(term), types[index]) else { continue };
            if short_name(fields[index].name) == "_" {
                // A blank field stays zero, though its value is still computed.
                let zero = self.zero(types[index], span);
                value = if matches!(self.body[value], Expr::Literal(_)) {
                    zero
                } else {
                    self.after(vec![Stmt::Expr(value)], zero)
                };
            }
            parts.push((index as u64, value));
        }
        Some(self.node(GoExpr::Composite(parts.into()), ty, span))
    }

    /// What is wrong with the list as a whole, and where.
    fn misshapen(
        &self,
        list: ElementList<'db>,
        is_keyed: bool,
        ty: Ty,
        fields: &[StructField],
    ) -> Option<(Span, Fault)> {
        if let Some((key, value)) = list.elements().find(|(key, _)| key.is_some() != is_keyed) {
            return Some((key.unwrap_or(value).span(), Fault::BadLiteral("name either every field or none")));
        }
        let found = list.elements().count();
        let is_foreign =
            |field: &StructField| field.name != member_name(self.package, short_name(field.name));
        if is_keyed {
            None
        } else if found != fields.len() {
            Some((list.span(), Fault::FieldCount { ty, expected: fields.len(), found }))
        } else if fields.iter().any(is_foreign) {
            Some((
                list.span(),
                Fault::BadLiteral("this struct has private fields, so the others must be named"),
            ))
        } else {
            None
        }
    }

    fn keyed_literal(&mut self, list: ElementList<'db>, ty: Ty, span: Span) -> ExprId {
        let (mut paths, mut values, mut taken) = (Vec::new(), Vec::new(), FxHashMap::default());
        for (key, term) in list.elements() {
            let field = key.and_then(|key| self.keyed_field(key, ty, paths.len(), &mut taken));
            let value = self.value_as(Some(term), field.as_ref().map_or(Ty::Error, |field| field.1));
            if let (Some((path, _)), Some(value)) = (field, value) {
                paths.push(path);
                values.push(value);
            }
        }
        // Gathering promoted fields by their structs could change the order of their calls.
        let mut stmts = Vec::new();
        if paths.iter().any(|path| path.len() > 1) {
            values = self.keep_all(&values, &mut stmts);
        }
        let literal = self.assemble(ty, paths.iter().map(|path| &path[..]).zip(values).collect(), span);
        self.after(stmts, literal)
    }

    /// The field that the key at `position` names, and its type. `taken` has the paths of the earlier keys
    /// and of the structs on their way, each with its key and whether that sets all of it.
    fn keyed_field(
        &mut self,
        key: Term<'db>,
        ty: Ty,
        position: usize,
        taken: &mut FxHashMap<Path, (Span, bool)>,
    ) -> Option<(Path, Ty)> {
        let Some(name) = key.as_name() else {
            return self.fail(key.span(), Fault::BadLiteral("this must be the name of a field"));
        };
        let (path, field_type) = self.field_named(name, ty, position)?;
        for length in 1..=path.len() {
            let is_whole = length == path.len();
            match taken.insert(path[..length].into(), (name.span, is_whole)) {
                Some((first, true)) if is_whole => {
                    let name_text = name.text.to_owned();
                    return self.fail(
                        name.span,
                        Problem::Duplicate { what: NameKind::Field, name: name_text, first: Some(first) },
                    );
                }
                Some((_, was_whole)) if was_whole || is_whole => {
                    return self.fail(
                        name.span,
                        Fault::BadLiteral("give either an embedded struct or its fields, not both"),
                    );
                }
                _ => {}
            }
        }
        Some((path, field_type))
    }

    fn field_named(&mut self, name: Leaf<'db>, ty: Ty, position: usize) -> Option<(Path, Ty)> {
        let (fields, types) = self.types.fields(ty)?;
        let member = member_name(self.package, name.text);
        // Fields are usually written in the order of their declaration.
        let mut in_likely_order = (position..fields.len()).chain(0..position.min(fields.len()));
        if let Some(index) = in_likely_order.find(|&index| fields[index].name == member && name.text != "_") {
            self.note_selection(ty, name);
            return Some((smallvec![index as u32], types[index]));
        }
        let selection = self.selection(ty, name)?;
        let Member::Field(index, field_type) = selection.member else {
            self.unknown_member(ty, name, &fields.iter().map(|field| field.name).collect::<Vec<Name>>());
            return None;
        };
        if selection.is_indirect {
            return self.fail(
                name.span,
                Fault::BadLiteral("this field is behind an embedded pointer, so give that pointer"),
            );
        }
        let mut path = selection.path;
        path.push(index);
        Some((path, field_type))
    }

    /// A struct that has each value at the end of its path. No path starts with another.
    fn assemble(&mut self, ty: Ty, values: Vec<(&[u32], ExprId)>, span: Span) -> ExprId {
        let mut parts = Vec::new();
        let mut promoted: IndexMap<u32, Vec<(&[u32], ExprId)>> = IndexMap::new();
        for (path, value) in values {
            match path {
                [index] => parts.push((u64::from(*index), value)),
                _ => promoted.entry(path[0]).or_default().push((&path[1..], value)),
            }
        }
        let (_, types) = self.types.fields(ty).unwrap_or_default();
        for (index, inner) in promoted {
            parts.push((index.into(), self.assemble(types[index as usize], inner, span)));
        }
        self.node(GoExpr::Composite(parts.into()), ty, span)
    }
}
