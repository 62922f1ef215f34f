//! Lowers top-level declarations, and the functions inside them.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::{self, View};

use super::{Lowering, flow, given_type, stmt, type_ref};
use crate::model::body::{Function, FunctionId, LocalId, LocalKind};
use crate::model::item::{FieldDecl, ItemKind, TypeRef, VariantDecl};
use crate::model::name::{DefName, Name};
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::Style;
use crate::model::ty::Ty;
use crate::typing::lowering::dialect::{Functions, Shadowing};
use crate::typing::lowering::literal;

/// An item's name, if it has one, and where messages about it point.
pub(super) fn name(item: ast::Item<'_>) -> (Option<DefName>, Span) {
    let (leaf, namespace): (Option<Leaf<'_>>, fn(Name) -> DefName) = match item {
        ast::Item::Fn(function) => match (function.owner(), function.name()) {
            (Some(owner), Some(name)) => {
                return (
                    Some(DefName::Method(owner.text.into(), name.text.into())),
                    Span::new(owner.span.start, name.span.end),
                );
            }
            (_, name) => (name, DefName::Value),
        },
        ast::Item::Extern(function) => (function.name(), DefName::Value),
        ast::Item::Global(global) => (global.name(), DefName::Value),
        ast::Item::Struct(declared) => (declared.name(), DefName::Type),
        ast::Item::Enum(declared) => (declared.name(), DefName::Type),
        ast::Item::Class(class) => (class.name(), DefName::Value),
        ast::Item::Script(_) => (None, DefName::Value),
    };
    (leaf.map(|leaf| namespace(leaf.text.into())), leaf.map_or(item.span(), |leaf| leaf.span))
}

impl Lowering<'_> {
    pub(super) fn type_params(&mut self, item: ast::Item<'_>) -> Vec<Name> {
        let Some(list) = item.node().children().find_map(ast::TypeParamList::cast) else { return Vec::new() };
        self.require_distinct(NameKind::TypeParameter, list.names().map(super::name));
        list.names().map(|leaf| Name::from(leaf.text)).collect()
    }

    /// `None` if a syntax error has left too little for other items to rely on.
    pub(super) fn item(&mut self, item: ast::Item<'_>, has_syntax_error: bool) -> Option<ItemKind> {
        match item {
            ast::Item::Fn(function) if self.dialect.functions == Functions::Values => {
                self.global_of_declaration(ast::Stmt::Fn(function))
            }
            ast::Item::Class(class) => self.global_of_declaration(ast::Stmt::Class(class)),
            ast::Item::Fn(function) => self.top_level_function(function),
            _ if has_syntax_error => None,
            ast::Item::Extern(function) => self.extern_function(function),
            ast::Item::Global(global) => {
                self.refuse_constructor(global.name()?);
                Some(ItemKind::Global {
                    kind: self.declared_kind(global.keyword()?),
                    ty: global.ty().map(|ty| self.variable_type(ty)),
                    value: self.initial_value(global.value(), global.span()),
                })
            }
            ast::Item::Script(script) => Some(ItemKind::Global {
                kind: LocalKind::Immutable,
                ty: Some(given_type(Ty::Unit, script.span())),
                value: self.scoped(script.span(), |this, out| *out = this.stmts(script.stmts())),
            }),
            ast::Item::Struct(declared) => {
                self.require_distinct(
                    NameKind::Field,
                    declared.fields().filter_map(|field| field.name().map(super::name)),
                );
                declared.fields().map(field).collect::<Option<_>>().map(ItemKind::Struct)
            }
            ast::Item::Enum(declared) => {
                let names = declared.variants().filter_map(|variant| variant.name().map(super::name));
                self.require_distinct(NameKind::Constructor, names);
                declared.variants().map(variant).collect::<Option<_>>().map(ItemKind::Enum)
            }
        }
    }

    fn global_of_declaration(&mut self, declaration: ast::Stmt<'_>) -> Option<ItemKind> {
        Some(ItemKind::Global {
            kind: LocalKind::Mutable,
            ty: None,
            value: self.declared_value(declaration)?,
        })
    }

    /// Where a local function may leave types out, a top-level one still states them all.
    fn top_level_function(&mut self, syntax: ast::FnDecl<'_>) -> Option<ItemKind> {
        let (name, _) = (syntax.name()?, syntax.body()?);
        let is_entry = syntax.owner().is_none()
            && self.rules.entry_point.is_some_and(|entry_point| entry_point.is_named(name.text));
        let id = self.function(syntax, None);
        if self.rules.style == Style::Statements {
            return Some(ItemKind::Function(id));
        }
        let Some(params) = syntax.params() else {
            if !is_entry {
                self.report(name.span, Problem::MissingParameterList(Name::from(name.text)));
                return None;
            }
            self.body.functions[id].result = Some(given_type(Ty::Unit, name.span));
            return Some(ItemKind::Function(id));
        };
        for (index, param) in params.params().enumerate().filter(|(_, param)| param.ty().is_none()) {
            self.body.functions[id].params[index].1 = Some(self.param_type(param));
        }
        if syntax.result().is_none() {
            self.report(name.span, Problem::MissingResultType { name: Name::from(name.text), is_entry });
            self.body.functions[id].result = Some(given_type(Ty::Error, name.span));
        }
        Some(ItemKind::Function(id))
    }

    fn param_type(&mut self, param: ast::Param<'_>) -> TypeRef {
        param.ty().map(type_ref).unwrap_or_else(|| {
            self.report(param.span(), Problem::MissingParameterType(param.node().text()));
            given_type(Ty::Error, param.span())
        })
    }

    pub(super) fn function(&mut self, syntax: ast::FnDecl<'_>, own_name: Option<LocalId>) -> FunctionId {
        let span = syntax.body().map_or(syntax.span(), View::span);
        let ((params, body, returns_value), captures) = self.in_function(own_name, |this| {
            let params = this.params(syntax.params());
            // The parameters share the scope of the body.
            let stmts = this.stmts(syntax.body().into_iter().flat_map(ast::Block::stmts));
            (params, this.alloc(stmt::block(stmts), span), this.scopes.returns_value())
        });
        let is_left_to_inference = self.rules.style == Style::Expressions
            || (self.dialect.functions == Functions::Unannotated && returns_value);
        let result = syntax
            .result()
            .map(type_ref)
            .or_else(|| (!is_left_to_inference).then(|| given_type(Ty::Unit, span)));
        if self.dialect.requires_return
            && let Some(result) = result.as_ref().filter(|result| !self.is_void(result))
            && flow::can_finish(&self.body, body)
        {
            self.report(span.last_byte(), Problem::MissingReturn { result: result.span });
        }
        self.body.functions.alloc(Function { receiver: None, params, result, body, captures })
    }

    pub(super) fn params(&mut self, list: Option<ast::ParamList<'_>>) -> Box<[(LocalId, Option<TypeRef>)]> {
        let params = || list.into_iter().flat_map(ast::ParamList::params);
        if self.dialect.shadowing == Shadowing::AnyLocal {
            self.require_distinct(
                NameKind::Parameter,
                params().filter_map(|param| param.name().map(super::name)),
            );
        }
        let declare = |param: ast::Param<'_>| {
            let is_mutable = self.rules.style == Style::Statements && !param.is_constant();
            let kind = if is_mutable { LocalKind::Mutable } else { LocalKind::Parameter };
            self.refuse_constructor(param.name()?);
            let local = self.declare(super::name(param.name()?), kind);
            Some((self.count_as_used(local), param.ty().map(|ty| self.variable_type(ty))))
        };
        params().filter_map(declare).collect()
    }

    fn extern_function(&mut self, syntax: ast::ExternDecl<'_>) -> Option<ItemKind> {
        let (convention, symbol) = (syntax.strings().next()?, syntax.strings().nth(1)?);
        if convention.text != "\"C\"" {
            self.report(convention.span, Problem::UnknownConvention);
        }
        let text =
            literal::unquote(symbol.text, "").ok().and_then(|bytes| String::from_utf8(bytes.into()).ok());
        let Some(text) = text.filter(|text| is_c_identifier(text)) else {
            self.report(symbol.span, Problem::BadSymbol);
            return None;
        };
        Some(ItemKind::Extern {
            params: syntax.params()?.params().map(|param| self.param_type(param)).collect(),
            result: syntax.result().map_or_else(|| given_type(Ty::Unit, symbol.span), type_ref),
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
