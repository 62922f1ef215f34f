//! Cuts a top-level declaration into its names.
//!
//! One declaration may have many names, as `const (A = iota; B; C)` has. Each is a [`Part`], and
//! becomes an item of its own, so that the rest of the compiler can take an item for one name. A part
//! keeps only the syntax that is its own, so checking it costs the same however many share its line.

use front_grammar::{Span, SyntaxKind};
use front_syntax::Subtree;
use front_syntax::ast::{View, go as ast};

use crate::db::{Db, Item, parse};
use crate::model::name::Name;
use crate::names::library::lone_constant;

/// A holder is called after its first variable, with this after the name. No source can spell that.
pub(super) const HOLDER_SUFFIX: &str = "#0";

/// One name of a declaration.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Part {
    pub name: Name,
    pub(crate) span: Span,
    pub(crate) kind: PartKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum PartKind {
    Import(Subtree),
    Alias(Subtree),
    Type(Subtree),
    Constant {
        ty: Option<Subtree>,
        value: Option<Subtree>,
        line: ConstantLine,
        /// The first constant of a line reports what is wrong with the line as a whole.
        is_first: bool,
    },
    Variable {
        ty: Option<Subtree>,
        value: Option<Subtree>,
    },
    /// The hidden variable that holds all the results in `var a, b = f()`. It has the whole line.
    Holder(Subtree),
    /// One of the variables on such a line.
    Held {
        holder: Name,
        position: usize,
    },
}

/// What the constants on one line of a group share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ConstantLine {
    pub span: Span,
    pub iota: u32,
    /// Whether it has no values, and so takes those of an earlier line.
    pub is_repeat: bool,
    pub names: usize,
    pub values: usize,
}

impl ConstantLine {
    /// `repeated` is the last line up to `spec` that has values.
    pub fn new(spec: ast::ValueSpec<'_>, repeated: Option<ast::ValueSpec<'_>>, iota: u32) -> ConstantLine {
        ConstantLine {
            span: spec.span(),
            iota,
            is_repeat: spec.values().is_none(),
            names: spec.names().count(),
            values: values_of(repeated).count(),
        }
    }
}

pub(crate) fn values_of<'a>(spec: Option<ast::ValueSpec<'a>>) -> impl Iterator<Item = ast::Term<'a>> {
    spec.and_then(ast::ValueSpec::values).into_iter().flat_map(ast::ExprList::terms)
}

/// Whether an item's text is worth parsing to see if it has several parts.
pub(crate) fn may_have_parts(text: &str) -> bool {
    let is_one_type = text.strip_prefix("type ").is_some_and(|rest| rest.starts_with(char::is_alphabetic));
    !is_one_type && !text.starts_with("func") && lone_constant(text).is_none()
}

#[salsa::tracked(returns(deref))]
pub(crate) fn parts<'db>(db: &'db dyn Db, whole: Item<'db>) -> Vec<Part> {
    let mut parts = Vec::new();
    let Some(group) = parse(db, whole).root().children().find_map(ast::DeclGroup::cast) else { return parts };
    let is_constant = declares_constants(group);
    let mut repeated = None;
    for (iota, spec) in (0..).zip(group.specs()) {
        match spec {
            ast::Spec::Import(import) => {
                let Some(path) = import.path() else { continue };
                parts.push(Part {
                    name: path.text.into(),
                    span: import.span(),
                    kind: PartKind::Import(keep(import)),
                });
            }
            ast::Spec::Type(spec) => {
                let Some(name) = spec.name() else { continue };
                let kind =
                    if spec.is_alias() { PartKind::Alias(keep(spec)) } else { PartKind::Type(keep(spec)) };
                parts.push(Part { name: name.text.into(), span: name.span, kind });
            }
            ast::Spec::Value(spec) if is_constant => {
                if spec.values().is_some() {
                    repeated = Some(spec);
                }
                add_constants(spec, repeated, iota, &mut parts);
            }
            ast::Spec::Value(spec) if shares_values(spec) => add_held_variables(spec, &mut parts),
            ast::Spec::Value(spec) => add_variables(spec, &mut parts),
        }
    }
    parts
}

pub(super) fn declares_constants(group: ast::DeclGroup<'_>) -> bool {
    group.keyword().is_some_and(|keyword| keyword.kind == SyntaxKind::ConstKw)
}

/// A piece of syntax in a form that a query can hold.
fn keep<'a>(view: impl View<'a>) -> Subtree {
    view.node().keep()
}

/// The piece of syntax that [`keep`] was given.
pub(super) fn view<'a, V: View<'a>>(kept: &'a Subtree) -> V {
    let Some(view) = V::cast(kept.node()) else {
        unreachable!("a part has kept a {:?}, and not a {}", kept.node().kind(), std::any::type_name::<V>())
    };
    view
}

fn add_constants(
    spec: ast::ValueSpec<'_>,
    repeated: Option<ast::ValueSpec<'_>>,
    iota: u32,
    parts: &mut Vec<Part>,
) {
    let line = ConstantLine::new(spec, repeated, iota);
    let (ty, mut values) = (repeated.and_then(ast::ValueSpec::ty), values_of(repeated));
    for (position, name) in spec.leaves().enumerate() {
        let kind = PartKind::Constant {
            ty: ty.map(keep),
            value: values.next().map(keep),
            line,
            is_first: position == 0,
        };
        parts.push(Part { name: name.text.into(), span: name.span, kind });
    }
}

fn add_variables(spec: ast::ValueSpec<'_>, parts: &mut Vec<Part>) {
    let (ty, mut values) = (spec.ty(), values_of(Some(spec)));
    for name in spec.leaves() {
        let kind = PartKind::Variable { ty: ty.map(keep), value: values.next().map(keep) };
        parts.push(Part { name: name.text.into(), span: name.span, kind });
    }
}

/// Whether the variables do not have one value each, as in `var a, b = f()`.
fn shares_values(spec: ast::ValueSpec<'_>) -> bool {
    spec.values().is_some_and(|values| values.terms().count() != spec.names().count())
}

fn add_held_variables(spec: ast::ValueSpec<'_>, parts: &mut Vec<Part>) {
    let holder = match spec.leaves().find(|name| name.text != "_") {
        Some(first) => Name::from(&format!("{}{HOLDER_SUFFIX}", first.text)),
        None => Name::from("_"),
    };
    parts.push(Part { name: holder, span: spec.span(), kind: PartKind::Holder(keep(spec)) });
    for (position, name) in spec.leaves().enumerate().filter(|(_, name)| name.text != "_") {
        parts.push(Part {
            name: name.text.into(),
            span: name.span,
            kind: PartKind::Held { holder, position },
        });
    }
}
