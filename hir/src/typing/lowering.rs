//! From the syntax tree of one item to its HIR, looking at nothing outside the item but what `capitals` needs.
//!
//! Lowering also refuses what the grammar accepted only to stay LR(1).
//!
//! Broken code has trees too, so any part of a node may be missing. A function here that gives `None` has
//! met such a gap, or has reported an error. Whoever then leaves the code out calls `assert_excused`.

mod assignment;
mod capitals;
mod classes;
mod closures;
pub(crate) mod dialect;
mod expr;
mod flow;
mod item;
pub(crate) mod literal;
mod loops;
pub(crate) mod occurrences;
mod pat;
mod scopes;
mod slips;
mod stmt;

use front_grammar::{Span, SyntaxKind};
use front_syntax::Leaf;
use front_syntax::ast::{self, View};
use rustc_hash::FxHashMap;

pub(crate) use expr::binary_operator;

use crate::db::{Db, Item, Project, parse};
use crate::model::body::{Body, Expr, ExprId, LocalId, Path, Spanned};
use crate::model::diagnostic::Diagnostic;
use crate::model::item::{ItemData, ItemKind};
use crate::model::name::Name;
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::{Rules, Style};
use crate::model::ty::Ty;
use crate::model::type_ref::{TypeForm, TypeRef};
use crate::typing::lowering::dialect::Dialect;

pub(crate) fn lower_item<'db>(db: &'db dyn Db, item: Item<'db>, dialect: &Dialect) -> ItemData {
    let parse = parse(db, item);
    let has_syntax_error = !parse.errors.is_empty();
    let mut lowering = Lowering {
        db,
        project: item.project(db),
        rules: item.rules(db),
        dialect,
        has_syntax_error,
        body: Body::default(),
        scopes: scopes::Scopes::default(),
        classes: Vec::new(),
        initialised: None,
        diagnostics: Vec::new(),
        warnings: Vec::new(),
    };
    let (mut name, mut name_span) = (None, Span::default());
    let (mut type_params, mut kind) = (Vec::new(), ItemKind::Broken);
    if let Some(syntax) = parse.root().children().find_map(ast::Item::cast) {
        (name, name_span) = item::name(syntax);
        type_params = lowering.type_params(syntax);
        match lowering.item(syntax) {
            Some(lowered) => kind = lowered,
            None => lowering.assert_excused(syntax.span()),
        }
    }
    lowering.warn_of_unused_variables();

    let Lowering { mut body, mut diagnostics, warnings, .. } = lowering;
    if has_syntax_error {
        // Whatever else is wrong may follow from the code that was skipped.
        let language = item.project(db).language(db);
        diagnostics =
            parse.errors.iter().map(|error| Diagnostic::of_syntax(error, item.text(db), language)).collect();
    }
    body.exprs.shrink_to_fit();
    ItemData { name, name_span, type_params, kind, body, has_syntax_error, diagnostics, warnings }
}

struct Lowering<'db> {
    db: &'db dyn Db,
    project: Project,
    rules: &'static Rules,
    dialect: &'db Dialect,
    has_syntax_error: bool,
    body: Body,
    scopes: scopes::Scopes,
    /// The classes that are being lowered, outermost first.
    classes: Vec<classes::OpenClass>,
    /// The `this` of the innermost function, if that is an initialiser.
    initialised: Option<LocalId>,
    diagnostics: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

impl Lowering<'_> {
    fn report(&mut self, span: Span, problem: Problem) {
        self.diagnostics.push(problem.at(span));
    }

    fn alloc(&mut self, value: Expr, span: Span) -> ExprId {
        self.body.exprs.alloc(Spanned { value, span })
    }

    /// Code may be left out only of an item that has an error, since that is never compiled.
    fn assert_excused(&self, left_out: Span) {
        assert!(
            self.has_syntax_error || !self.diagnostics.is_empty(),
            "the code at {left_out:?} could not be lowered, though no error was found"
        );
    }

    /// Stands in for an expression that could not be lowered.
    fn missing(&mut self, span: Span) -> ExprId {
        self.assert_excused(span);
        self.alloc(Expr::Missing, span)
    }

    /// Whether a written type is the one that stands for no value, in a language where that is no type.
    fn is_void(&self, ty: &TypeRef) -> bool {
        let ty = match ty.form {
            TypeForm::Given(ty) => Some(ty),
            TypeForm::Named(name) if self.rules.style == Style::Statements => {
                self.rules.words.type_named(&name)
            }
            _ => None,
        };
        ty == Some(Ty::Unit)
    }

    /// The type of something that holds a value.
    fn variable_type(&mut self, syntax: ast::Type<'_>) -> TypeRef {
        let ty = type_ref(syntax);
        if !self.is_void(&ty) {
            return ty;
        }
        self.report(ty.span, Problem::VoidValue);
        given_type(Ty::Error, ty.span)
    }

    fn optional_variable_type(&mut self, syntax: Option<ast::Type<'_>>) -> Option<TypeRef> {
        Some(self.variable_type(syntax?))
    }

    /// Reports each name that an earlier one in the same list has taken.
    fn require_distinct(&mut self, what: NameKind, names: impl Iterator<Item = Spanned<Name>>) {
        let mut names = names.filter(|name| name.value != "_");
        // Most lists are too short to need a table.
        let (Some(first), Some(second)) = (names.next(), names.next()) else { return };
        let mut seen = FxHashMap::default();
        for Spanned { value: name, span } in [first, second].into_iter().chain(names) {
            let first = *seen.entry(name).or_insert(span);
            if first != span {
                self.report(span, Problem::Duplicate { what, name: name.to_string(), first: Some(first) });
            }
        }
    }
}

fn name(leaf: Leaf<'_>) -> Spanned<Name> {
    Spanned { value: Name::from(leaf.text), span: leaf.span }
}

/// The name that `expr` is, if it is nothing more.
fn plain_name(expr: ast::Expr<'_>) -> Option<Spanned<Name>> {
    let ast::Expr::Name(written) = expr else { return None };
    Some(name(written.path()?.name))
}

fn path(path: ast::Path<'_>) -> Path {
    Path {
        owner: path.owner.map(|owner| Name::from(owner.text)),
        name: Name::from(path.name.text),
        is_constructor: path.name.kind == SyntaxKind::UpperIdent,
    }
}

fn type_ref(ty: ast::Type<'_>) -> TypeRef {
    let (form, mut args): (TypeForm, Vec<TypeRef>) = match ty {
        ast::Type::Named(named) => {
            let form = match named.name() {
                Some(leaf) => TypeForm::Named(Name::from(leaf.text)),
                None => TypeForm::Given(Ty::Error),
            };
            (form, named.args().map(type_ref).collect())
        }
        ast::Type::Tuple(tuple) => (TypeForm::Tuple, tuple.elements().map(type_ref).collect()),
        ast::Type::Fn(function) => (TypeForm::Function, function.types().map(type_ref).collect()),
    };
    // `(T)` is just `T`.
    if form == TypeForm::Tuple && args.len() == 1 {
        return args.remove(0);
    }
    TypeRef { span: ty.span(), form, args }
}

/// A type that is not written out.
fn given_type(ty: Ty, span: Span) -> TypeRef {
    TypeRef { span, form: TypeForm::Given(ty), args: Vec::new() }
}
