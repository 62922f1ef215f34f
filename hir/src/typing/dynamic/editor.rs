//! What names mean to an editor, with dynamic types. Any value may have any property, so all the
//! properties of one name count as the same.

use front_syntax::Node;
use front_syntax::ast::{self, View};

use crate::db::language::EditorSupport;
use crate::db::{Db, Item, Project, SourceFile, items, parse};
use crate::model::body::{Expr, Spanned};
use crate::model::name::{DefName, Name};
use crate::model::occurrence::{Candidate, Index, Kind, Target};
use crate::model::ty::Ty;
use crate::names::occurrences::{index, note_use};
use crate::names::scope::{find, find_before, header};
use crate::queries::{infer, lower};
use crate::typing::dynamic::{Dynamic, NATIVES};
use crate::typing::lowering::occurrences::index_locals;

impl EditorSupport for Dynamic {
    fn occurrences<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Index {
        let body = &lower(db, item).body;
        let mut index = index_locals(item.text(db), body, infer(db, item));
        for expr in body.exprs.values() {
            let (property, kind) = match expr.value {
                Expr::Path(path) => {
                    note_global(db, item, Spanned { value: path.name, span: expr.span }, &mut index);
                    continue;
                }
                Expr::Field { field, .. } => (field, Kind::Field),
                Expr::MethodCall { method, .. } | Expr::Super { method, .. } => (method, Kind::Method),
                _ => continue,
            };
            index.note(property.span, Target::AnyMember(property.value), kind, Ty::Dynamic);
        }
        declare_properties(parse(db, item).root(), &mut index);
        index
    }

    fn item_type<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Ty {
        if header(db, item).is_broken { Ty::Error } else { Ty::Dynamic }
    }

    fn predeclared(&self) -> Vec<Candidate<'static>> {
        NATIVES.into_iter().map(|name| Candidate::untyped(name, Kind::Function)).collect()
    }

    /// Every property that the program mentions, with those that it declares first.
    fn members<'db>(&self, db: &'db dyn Db, project: Project, _: SourceFile, _: Ty) -> Vec<Candidate<'db>> {
        let (mut declared, mut used) = (Vec::new(), Vec::new());
        for &item in items(db, project) {
            for occurrence in &index(db, item).occurrences {
                if let Target::AnyMember(name) = occurrence.target {
                    let list = if occurrence.is_declaration { &mut declared } else { &mut used };
                    list.push(Candidate::untyped(name.as_str(), occurrence.kind));
                }
            }
        }
        [declared, used].concat()
    }

    fn states_type(&self, _declaration: Node<'_>) -> bool {
        false
    }

    fn only_type(&self) -> Option<Ty> {
        Some(Ty::Dynamic)
    }
}

fn note_global<'db>(db: &'db dyn Db, user: Item<'db>, name: Spanned<Name>, index: &mut Index) {
    // The nearest declaration above says best whether the name is a variable, a function or a class.
    let anywhere = || find(db, user.project(db), DefName::Value(name.value));
    if let Some(declaration) = find_before(db, user, name.value).or_else(anywhere) {
        note_use(db, index, name.span, declaration, Ty::Dynamic);
    } else if NATIVES.contains(&name.value.as_str()) {
        index.note(name.span, Target::Builtin, Kind::Function, Ty::Dynamic);
    }
}

/// A property is declared by a method, or by assigning to it through `this`.
fn declare_properties(node: Node<'_>, index: &mut Index) {
    if let Some(class) = ast::ClassDecl::cast(node) {
        for name in class.methods().filter_map(ast::FnDecl::name) {
            index.declare(name.span, Target::AnyMember(name.text.into()), Kind::Method, Ty::Dynamic);
        }
    }
    if let Some(assignment) = ast::AssignExpr::cast(node)
        && let Some(ast::Expr::Field(field)) = assignment.target()
        && let Some(ast::Expr::This(_)) = field.base()
        && let Some(name) = field.name()
    {
        index.declare(name.span, Target::AnyMember(name.text.into()), Kind::Field, Ty::Dynamic);
    }
    for child in node.children() {
        declare_properties(child, index);
    }
}
