//! Lowers top-level declarations, and the functions inside them.

use front_grammar::Span;
use front_syntax::ast::{self, View};

use super::closures::Declaration;
use super::{Lowering, flow, given_type, stmt, type_ref};
use crate::model::body::{Function, FunctionId, LocalId, LocalKind, Stmt};
use crate::model::item::{FieldDecl, ItemKind, VariantDecl};
use crate::model::name::{DefName, Name};
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::Style;
use crate::model::ty::Ty;
use crate::model::type_ref::TypeRef;
use crate::typing::lowering::dialect::{Functions, Shadowing};

/// An item's name, if it has one, and where messages about it point.
pub(super) fn name(item: ast::Item<'_>) -> (Option<DefName>, Span) {
    let leaf = match item {
        ast::Item::Fn(function) => function.name(),
        ast::Item::Extern(function) => function.name(),
        ast::Item::Global(global) => global.name(),
        ast::Item::Struct(declared) => declared.name(),
        ast::Item::Enum(declared) => declared.name(),
        ast::Item::Class(class) => class.name(),
        ast::Item::Script(_) => None,
    };
    let Some(leaf) = leaf else { return (None, item.span()) };
    let name = Name::from(leaf.text);
    match item {
        ast::Item::Fn(function) if let Some(owner) = function.owner() => {
            (Some(DefName::Method(owner.text.into(), name)), Span::new(owner.span.start, leaf.span.end))
        }
        ast::Item::Struct(_) | ast::Item::Enum(_) => (Some(DefName::Type(name)), leaf.span),
        _ => (Some(DefName::Value(name)), leaf.span),
    }
}

impl Lowering<'_> {
    pub(super) fn type_params(&mut self, item: ast::Item<'_>) -> Vec<Name> {
        let Some(list) = item.node().children().find_map(ast::TypeParamList::cast) else { return Vec::new() };
        self.require_distinct(NameKind::TypeParameter, list.names().map(super::name));
        list.names().map(|leaf| Name::from(leaf.text)).collect()
    }

    /// `None` if a syntax error has left too little for other items to rely on.
    pub(super) fn item(&mut self, item: ast::Item<'_>) -> Option<ItemKind> {
        match item {
            ast::Item::Fn(function) if self.dialect.functions == Functions::Values => {
                self.global_of_declaration(Declaration::Function(function))
            }
            ast::Item::Class(class) => self.global_of_declaration(Declaration::Class(class)),
            ast::Item::Fn(function) => self.top_level_function(function),
            _ if self.has_syntax_error => None,
            ast::Item::Extern(function) => self.extern_function(function),
            ast::Item::Global(global) => {
                self.refuse_constructor(global.name()?);
                Some(ItemKind::Global {
                    kind: self.declared_kind(global.keyword()?),
                    ty: self.optional_variable_type(global.ty()),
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

    fn global_of_declaration(&mut self, declaration: Declaration<'_>) -> Option<ItemKind> {
        Some(ItemKind::Global {
            kind: LocalKind::Mutable,
            ty: None,
            value: self.declared_value(declaration)?,
        })
    }

    /// Where a local function may leave types out, a top-level one still states them all.
    fn top_level_function(&mut self, syntax: ast::FnDecl<'_>) -> Option<ItemKind> {
        let name = syntax.name()?;
        // Without a body, even the end of the signature may be missing.
        syntax.body()?;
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
        for (index, param) in params.params().enumerate() {
            if param.ty().is_none() {
                self.body.functions[id].params[index].1 = Some(self.param_type(param));
            }
        }
        if syntax.result().is_none() {
            self.report(name.span, Problem::MissingResultType { name: Name::from(name.text), is_entry });
            self.body.functions[id].result = Some(given_type(Ty::Error, name.span));
        }
        Some(ItemKind::Function(id))
    }

    /// The type of a parameter that must state one.
    fn param_type(&mut self, param: ast::Param<'_>) -> TypeRef {
        let Some(ty) = param.ty() else {
            self.report(param.span(), Problem::MissingParameterType(param.node().text()));
            return given_type(Ty::Error, param.span());
        };
        type_ref(ty)
    }

    pub(super) fn function(&mut self, syntax: ast::FnDecl<'_>, own_name: Option<LocalId>) -> FunctionId {
        let span = syntax.body().map_or(syntax.span(), View::span);
        let ((params, body, returns_value), captures) = self.in_function(own_name, |this| {
            let params = this.params(syntax.params());
            let stmts = this.function_body(syntax);
            (params, this.alloc(stmt::block(stmts), span), this.scopes.returns_value())
        });
        let is_left_to_inference = self.rules.style == Style::Expressions
            || (self.dialect.functions == Functions::Unannotated && returns_value);
        let result = match syntax.result() {
            Some(written) => Some(type_ref(written)),
            None if is_left_to_inference => None,
            None => Some(given_type(Ty::Unit, span)),
        };
        if self.dialect.requires_return
            && let Some(result) = &result
            && !self.is_void(result)
            && flow::can_finish(&self.body, body)
        {
            self.report(span.last_byte(), Problem::MissingReturn { result: result.span });
        }
        self.body.functions.alloc(Function {
            receiver: None,
            params,
            result,
            body,
            captures,
            is_implicit: false,
        })
    }

    /// These statements get no scope of their own, because they share that of the parameters.
    pub(super) fn function_body(&mut self, syntax: ast::FnDecl<'_>) -> Vec<Stmt> {
        let Some(block) = syntax.body() else {
            self.assert_excused(syntax.span());
            return Vec::new();
        };
        self.stmts(block.stmts())
    }

    pub(super) fn params(&mut self, list: Option<ast::ParamList<'_>>) -> Box<[(LocalId, Option<TypeRef>)]> {
        let Some(list) = list else { return Box::default() };
        // Under any other rule, `declare` refuses a repeated name.
        if self.dialect.shadowing == Shadowing::AnyLocal {
            let names = list.params().filter_map(ast::Param::name).map(super::name);
            self.require_distinct(NameKind::Parameter, names);
        }
        let mut params = Vec::new();
        for param in list.params() {
            let Some(name) = param.name() else {
                self.assert_excused(param.span());
                continue;
            };
            self.refuse_constructor(name);
            let is_mutable = self.rules.style == Style::Statements && !param.is_constant();
            let kind = if is_mutable { LocalKind::Mutable } else { LocalKind::Parameter };
            let local = self.declare(super::name(name), kind);
            self.mark_used(local);
            params.push((local, self.optional_variable_type(param.ty())));
        }
        params.into()
    }

    fn extern_function(&mut self, syntax: ast::ExternDecl<'_>) -> Option<ItemKind> {
        let (convention, symbol) = (syntax.strings().next()?, syntax.strings().nth(1)?);
        if convention.text != "\"C\"" {
            self.report(convention.span, Problem::UnknownConvention);
        }
        let Some(symbol_name) = c_identifier(symbol.text) else {
            self.report(symbol.span, Problem::BadSymbol);
            return None;
        };
        Some(ItemKind::Extern {
            params: syntax.params()?.params().map(|param| self.param_type(param)).collect(),
            result: syntax.result().map_or_else(|| given_type(Ty::Unit, symbol.span), type_ref),
            symbol: symbol_name,
        })
    }
}

/// The name inside the quotes, if C allows it.
fn c_identifier(quoted: &str) -> Option<Name> {
    let text = quoted.strip_prefix('"')?.strip_suffix('"')?;
    let is_valid = text.starts_with(|first: char| !first.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    if is_valid { Some(text.into()) } else { None }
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
