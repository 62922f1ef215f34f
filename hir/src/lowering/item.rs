//! Lowers top-level declarations, and the functions inside them.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::{self, View};

use super::{Lowering, implied_type, literal, type_ref};
use crate::body::{Function, FunctionId, LocalId, LocalKind};
use crate::item::{FieldDecl, ItemKind, TypeForm, TypeRef, VariantDecl};
use crate::{DefName, Name, Problem};

pub(super) fn name(item: ast::Item<'_>) -> Option<(DefName, Span)> {
    let intern = |leaf: Leaf<'_>| Name::from(leaf.text);
    let value = |leaf: Leaf<'_>| (DefName::Value(intern(leaf)), leaf.span);
    let ty = |leaf: Leaf<'_>| (DefName::Type(intern(leaf)), leaf.span);
    match item {
        ast::Item::Fn(function) => match (function.owner(), function.name()?) {
            (Some(owner), name) => Some((
                DefName::Method(intern(owner), intern(name)),
                Span::new(owner.span.start, name.span.end),
            )),
            (None, name) => Some(value(name)),
        },
        ast::Item::Extern(function) => function.name().map(value),
        ast::Item::Global(global) => global.name().map(value),
        ast::Item::Struct(declared) => declared.name().map(ty),
        ast::Item::Enum(declared) => declared.name().map(ty),
    }
}

impl Lowering {
    pub(super) fn type_params(&mut self, item: ast::Item<'_>) -> Vec<Name> {
        let Some(list) = item.node().children().find_map(ast::TypeParamList::cast) else { return Vec::new() };
        self.require_distinct("type parameter", list.names().map(super::name));
        list.names().map(|leaf| Name::from(leaf.text)).collect()
    }

    /// `None` if a syntax error has left too little for other items to rely on.
    pub(super) fn item(&mut self, item: ast::Item<'_>, has_syntax_error: bool) -> Option<ItemKind> {
        match item {
            ast::Item::Fn(function) => self.top_level_function(function),
            _ if has_syntax_error => None,
            ast::Item::Extern(function) => self.extern_function(function),
            ast::Item::Global(global) => {
                Some(ItemKind::Global { ty: global.ty().map(type_ref), value: self.expr(global.value()) })
            }
            ast::Item::Struct(declared) => {
                self.require_distinct(
                    "field",
                    declared.fields().filter_map(|field| field.name().map(super::name)),
                );
                declared.fields().map(field).collect::<Option<_>>().map(ItemKind::Struct)
            }
            ast::Item::Enum(declared) => {
                let names = declared.variants().filter_map(|variant| variant.name().map(super::name));
                self.require_distinct("constructor", names);
                declared.variants().map(variant).collect::<Option<_>>().map(ItemKind::Enum)
            }
        }
    }

    /// Unlike a local function, a top-level one states all of its types.
    fn top_level_function(&mut self, syntax: ast::FnDecl<'_>) -> Option<ItemKind> {
        let (name, _) = (syntax.name()?, syntax.body()?);
        let is_entry = syntax.owner().is_none() && self.rules.entry_points.contains(&name.text);
        let id = self.function(syntax, None);
        let Some(params) = syntax.params() else {
            if !is_entry {
                self.report(name.span, Problem::MissingParameterList(Name::from(name.text)));
                return None;
            }
            self.body.functions[id].result = Some(implied_type(TypeForm::Unit, name.span));
            return Some(ItemKind::Function(id));
        };
        for (index, param) in params.params().enumerate().filter(|(_, param)| param.ty().is_none()) {
            self.body.functions[id].params[index].1 = Some(self.param_type(param));
        }
        if syntax.result().is_none() {
            self.report(name.span, Problem::MissingResultType { name: Name::from(name.text), is_entry });
            self.body.functions[id].result = Some(implied_type(TypeForm::Missing, name.span));
        }
        Some(ItemKind::Function(id))
    }

    fn param_type(&mut self, param: ast::Param<'_>) -> TypeRef {
        param.ty().map(type_ref).unwrap_or_else(|| {
            self.report(param.span(), Problem::MissingParameterType(param.node().text()));
            implied_type(TypeForm::Missing, param.span())
        })
    }

    pub(super) fn function(&mut self, syntax: ast::FnDecl<'_>, own_name: Option<LocalId>) -> FunctionId {
        let params = || syntax.params().into_iter().flat_map(|list| list.params());
        self.require_distinct("parameter", params().filter_map(|param| param.name().map(super::name)));
        let ((params, body), captures) = self.in_function(own_name, |this| {
            let declare = |param: ast::Param<'_>| {
                Some((
                    this.declare(super::name(param.name()?), LocalKind::Parameter),
                    param.ty().map(type_ref),
                ))
            };
            (params().filter_map(declare).collect(), this.expr(syntax.body().map(ast::Expr::Block)))
        });
        self.body.functions.alloc(Function { params, result: syntax.result().map(type_ref), body, captures })
    }

    fn extern_function(&mut self, syntax: ast::ExternDecl<'_>) -> Option<ItemKind> {
        let (convention, symbol) = (syntax.strings().next()?, syntax.strings().nth(1)?);
        if convention.text != "\"C\"" {
            self.report(convention.span, Problem::UnknownConvention);
        }
        let text = literal::unquote(symbol.text).ok().and_then(|bytes| String::from_utf8(bytes).ok());
        let Some(text) = text.filter(|text| is_c_identifier(text)) else {
            self.report(symbol.span, Problem::BadSymbol);
            return None;
        };
        Some(ItemKind::Extern {
            params: syntax.params()?.params().map(|param| self.param_type(param)).collect(),
            result: syntax.result().map_or_else(|| implied_type(TypeForm::Unit, symbol.span), type_ref),
            symbol: Name::from(&text),
        })
    }
}

fn is_c_identifier(text: &str) -> bool {
    text.starts_with(|c: char| !c.is_ascii_digit())
        && text.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'_')
}

fn field(syntax: ast::FieldDecl<'_>) -> Option<FieldDecl> {
    let name = Name::from(syntax.name()?.text);
    Some(FieldDecl { name, is_mutable: syntax.is_mutable(), ty: type_ref(syntax.ty()?) })
}

fn variant(syntax: ast::VariantDecl<'_>) -> Option<VariantDecl> {
    Some(VariantDecl {
        name: Name::from(syntax.name()?.text),
        fields: syntax.fields().map(type_ref).collect(),
    })
}
