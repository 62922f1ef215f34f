//! What can be seen of a Go item without looking up a name: what it declares, and its syntax errors.

use front_grammar::{Span, SyntaxKind};
use front_syntax::ast::{View, go as ast};
use front_syntax::{Leaf, Node};

use crate::db::{Db, Item, Project, items, parse};
use crate::model::body::{Body, LocalKind};
use crate::model::diagnostic::Diagnostic;
use crate::model::item::{Clause, ItemData, ItemKind, Role};
use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::names::packages::import_path;
use crate::typing::go::parts::{Part, PartKind, parts, view};

/// The piece of the tree that is one item's own.
pub(crate) enum Syntax<'db> {
    Function(ast::FnDecl<'db>),
    Part(&'db Part),
    /// The `package` clause, a group that has no names, or text that could not be parsed.
    Other(Node<'db>),
}

pub(crate) fn syntax<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<Syntax<'db>> {
    let (whole, index) = item.part(db).unwrap_or((item, 0));
    let node = parse(db, whole).root().children().next()?;
    if let Some(function) = ast::FnDecl::cast(node) {
        return Some(Syntax::Function(function));
    }
    if node.kind() == SyntaxKind::DeclGroup
        && let Some(part) = parts(db, whole).get(index)
    {
        return Some(Syntax::Part(part));
    }
    Some(Syntax::Other(node))
}

pub(crate) fn outline<'db>(db: &'db dyn Db, item: Item<'db>) -> ItemData {
    let (whole, index) = item.part(db).unwrap_or((item, 0));
    let has_syntax_error = !parse(db, whole).errors.is_empty();
    let mut data = ItemData {
        name: None,
        name_span: Span::default(),
        type_params: Vec::new(),
        kind: ItemKind::Broken,
        body: Body::default(),
        has_syntax_error,
        // The names of one declaration share its text, and the first of them reports its errors.
        diagnostics: if index == 0 { syntax_errors(db, whole) } else { Vec::new() },
        warnings: Vec::new(),
    };
    match syntax(db, item) {
        Some(Syntax::Function(function)) => outline_function(function, &mut data),
        Some(Syntax::Part(part)) => outline_part(part, &mut data),
        Some(Syntax::Other(node)) => {
            data.name_span = node.span();
            if let Some(name) = ast::PackageDecl::cast(node).and_then(ast::PackageDecl::name) {
                data.kind = ItemKind::Clause(Clause::Package(name.text.into()));
            }
        }
        None => {}
    }
    data
}

fn syntax_errors(db: &dyn Db, whole: Item<'_>) -> Vec<Diagnostic> {
    let (text, language) = (whole.text(db), whole.project(db).language(db));
    parse(db, whole).errors.iter().map(|error| Diagnostic::of_syntax(error, text, language)).collect()
}

fn outline_function(function: ast::FnDecl<'_>, data: &mut ItemData) {
    let Some(name) = function.name() else { return };
    data.name_span = name.span;
    data.name = Some(match function.receiver().map(receiver_name) {
        Some(Some(owner)) if name.text != "_" => DefName::Method(owner.text.into(), name.text.into()),
        // Nothing can refer to a method that is blank, or whose receiver names no type.
        Some(_) => DefName::Value("_".into()),
        None => DefName::Value(name.text.into()),
    });
    let of_receiver = function.receiver().map_or_else(Vec::new, receiver_type_parameters);
    let names = of_receiver.into_iter().chain(type_parameter_names(function.type_params()));
    data.type_params = names.map(|name| name.text.into()).collect();
    if function.params().is_some() && (function.body().is_some() || !data.has_syntax_error) {
        data.kind = ItemKind::Outline(Role::Function);
    }
}

/// The receiver's type, without any `*`.
fn receiver_base(receiver: ast::Receiver<'_>) -> Option<ast::Term<'_>> {
    match receiver.params()?.params().next()?.ty()?.without_parentheses() {
        ast::Term::PointerType(pointer) => Some(pointer.target()?.without_parentheses()),
        ty => Some(ty),
    }
}

pub(super) fn receiver_name(receiver: ast::Receiver<'_>) -> Option<Leaf<'_>> {
    match receiver_base(receiver)? {
        ast::Term::Index(instance) => instance.base()?.as_name(),
        ty => ty.as_name(),
    }
}

/// The `K` and the `V` in `(m *Map[K, V])`.
pub(super) fn receiver_type_parameters(receiver: ast::Receiver<'_>) -> Vec<Leaf<'_>> {
    match receiver_base(receiver) {
        Some(ast::Term::Index(instance)) => instance.parts().skip(1).filter_map(ast::Term::as_name).collect(),
        _ => Vec::new(),
    }
}

pub(super) fn type_parameter_names(list: Option<ast::TypeParamList<'_>>) -> impl Iterator<Item = Leaf<'_>> {
    list.into_iter().flat_map(ast::TypeParamList::params).filter_map(|param| param.name()?.name())
}

fn outline_part(part: &Part, data: &mut ItemData) {
    data.name_span = part.span;
    if let PartKind::Alias(spec) | PartKind::Type(spec) = &part.kind {
        let names = type_parameter_names(view::<ast::TypeSpec<'_>>(spec).type_params());
        data.type_params = names.map(|name| name.text.into()).collect();
    }
    let role = match &part.kind {
        PartKind::Import(spec) => return outline_import(view(spec), data),
        PartKind::Alias(_) => Role::Alias,
        PartKind::Type(_) => Role::Type,
        PartKind::Constant { .. } => Role::Global(LocalKind::Constant),
        PartKind::Variable { .. } | PartKind::Holder(_) | PartKind::Held { .. } => {
            Role::Global(LocalKind::Mutable)
        }
    };
    data.name = Some(DefName::Value(part.name));
    if !data.has_syntax_error {
        data.kind = ItemKind::Outline(role);
    }
}

fn outline_import(import: ast::ImportDecl<'_>, data: &mut ItemData) {
    let Some(quoted) = import.path() else { return };
    let alias = import.alias().or(import.dot()).map(|alias| alias.text.into());
    match import_path(quoted.text) {
        Some(path) => data.kind = ItemKind::Clause(Clause::Import { alias, path: path.into() }),
        None => data.diagnostics.push(Problem::BadImportPath.at(quoted.span)),
    }
}

/// Whether `node` holds one that passes `test`, outside the function literals in it.
pub(crate) fn contains(node: Node<'_>, test: &impl Fn(Node<'_>) -> bool) -> bool {
    node.children()
        .any(|child| test(child) || (child.kind() != SyntaxKind::ClosureExpr && contains(child, test)))
}

pub(crate) fn is_recover(node: Node<'_>) -> bool {
    ast::NameExpr::cast(node).and_then(ast::NameExpr::name).is_some_and(|name| name.text == "recover")
}

/// Whether the program mentions `recover` anywhere but directly in a `defer func() { ... }()`. Only
/// then can a function that recovers be called in the ordinary way.
#[salsa::tracked(returns(copy))]
pub(crate) fn recovers_elsewhere(db: &dyn Db, project: Project) -> bool {
    let mut wholes: Vec<Item<'_>> = items(db, project).iter().map(|item| item.whole(db)).collect();
    // The parts of one declaration share its text, which is searched once.
    wholes.dedup();
    wholes
        .into_iter()
        .any(|item| item.text(db).contains("recover") && has_loose_recover(parse(db, item).root(), false))
}

/// `is_deferred` says whether the innermost function around `node` is the literal in a `defer`.
fn has_loose_recover(node: Node<'_>, is_deferred: bool) -> bool {
    let call = ast::DeferStmt::cast(node).and_then(ast::DeferStmt::call);
    if let Some(ast::Term::Call(call)) = call
        && let (Some(ast::Term::Closure(closure)), Some(args)) = (call.callee(), call.args())
    {
        let mut inside = closure.node().children();
        return inside.any(|child| has_loose_recover(child, true))
            || has_loose_recover(args.node(), is_deferred);
    }
    let is_deferred = is_deferred && node.kind() != SyntaxKind::ClosureExpr;
    (is_recover(node) && !is_deferred) || node.children().any(|child| has_loose_recover(child, is_deferred))
}
