//! What a name means when it is no local: a function, a global, a built-in or a constructor.

use front_grammar::Span;

use super::Inferrer;
use crate::db::Item;
use crate::model::body::{ExprId, Path};
use crate::model::builtin::BuiltinDecl;
use crate::model::name::{DefName, Name};
use crate::model::problem::{NameKind, Problem};
use crate::model::signature::{Signature, Variant};
use crate::model::ty::{Head, Ty};
use crate::model::typed::Resolution;
use crate::names::scope::{constructor_owners, def_name, find, header, type_definition};
use crate::names::spelling::item_names;
use crate::names::start::referenced_item;
use crate::queries::signature;
use crate::typing::inferred::globals::inferred_type;
use crate::typing::inferred::lookup::{Meaning, lookup};
use crate::typing::inferred::typing::Extent;

/// One constructor of an enum, at particular type arguments.
pub(super) struct Constructor {
    pub owner: Name,
    pub index: u32,
    pub fields: Vec<Ty>,
    pub ty: Ty,
}

impl<'db> Inferrer<'_, 'db> {
    pub(super) fn path(&mut self, expr: ExprId, path: Path, expected: Option<Ty>) -> Ty {
        let span = self.body.span(expr);
        if !path.is_constructor || self.is_capital_global(path) {
            return match self.item_or_builtin(expr, path.owner, path.name) {
                Ok(ty) => ty,
                Err(problem @ Problem::Unknown { .. }) => {
                    let mut candidates = self.names_near(path.owner, span);
                    candidates.retain(|&name| path.owner.is_some() || self.may_fit(name, expr, expected));
                    self.misspelt(span, problem, path.name, candidates)
                }
                Err(problem) => self.fail(span, problem),
            };
        }
        // Passed as a function, a constructor is known by the result that is expected of it.
        let expected =
            expected.map(|ty| self.table.shallow(ty).as_function().map_or(ty, |(_, result)| result));
        let Some(Constructor { index, fields, ty, .. }) = self.constructor(path, expected, span) else {
            return Ty::Error;
        };
        self.output.resolutions.insert(expr, Resolution::Variant(index));
        if fields.is_empty() { ty } else { Ty::function(fields, ty) }
    }

    /// Whether a name that looks like a constructor is a global, as in `let N = 8`.
    fn is_capital_global(&self, path: Path) -> bool {
        path.owner.is_none()
            && constructor_owners(self.db, self.project, path.name).is_empty()
            && find(self.db, self.project, DefName::Value(path.name)).is_some()
    }

    /// Resolves `expr` to the item of this name, or else to the built-in, and gives its type.
    pub(super) fn item_or_builtin(
        &mut self,
        expr: ExprId,
        owner: Option<Name>,
        name: Name,
    ) -> Result<Ty, Problem> {
        let resolved = match lookup(self.db, self.item, owner, name)? {
            Meaning::Item(item) => self.use_item(item),
            Meaning::Builtin(declared) => {
                Some((Resolution::Builtin(declared.builtin), self.use_builtin(declared, name, expr)))
            }
        };
        let Some((resolution, ty)) = resolved else { return Ok(Ty::Error) };
        self.output.resolutions.insert(expr, resolution);
        Ok(ty)
    }

    /// The names that could have been meant at `span`: members of `owner`, or else any value.
    pub(super) fn names_near(&self, owner: Option<Name>, span: Span) -> Vec<Name> {
        // These keep an item with many unknown names from taking quadratic time.
        const MOST_LOCALS: usize = 200;
        const MOST_SUGGESTIONS: usize = 50;
        let mut names = Vec::new();
        if self.output.diagnostics.len() > MOST_SUGGESTIONS {
            return names;
        }
        if owner.is_none() {
            let earlier = self.body.locals.values().filter(|local| local.span.end <= span.start);
            names.extend(earlier.rev().take(MOST_LOCALS).map(|local| local.name));
        }
        for &declared in item_names(self.db, self.project) {
            match declared {
                DefName::Value(name) if owner.is_none() => names.push(name),
                DefName::Method(its_owner, name) if owner == Some(its_owner) => names.push(name),
                _ => {}
            }
        }
        let prelude = &self.typing.prelude;
        for &name in prelude.names {
            if (prelude.value)(owner.as_deref(), name).is_some() {
                names.push(name.into());
            }
        }
        names
    }

    /// Whether `name` could stand at `expr`, as far as its type is known without inferring anything.
    fn may_fit(&mut self, name: Name, expr: ExprId, expected: Option<Ty>) -> bool {
        let span = self.body.span(expr);
        let local = self
            .body
            .locals
            .iter()
            .rev()
            .find(|(_, local)| local.name == name && local.span.end <= span.start);
        let ty = match (local, lookup(self.db, self.item, None, name)) {
            (Some((local, _)), _) => Some(self.output.type_of_local(local)),
            (None, Ok(Meaning::Builtin(declared))) => Some(declared.ty),
            (None, Ok(Meaning::Item(item))) => match *signature(self.db, item) {
                Signature::Function(ty) | Signature::Global(Some(ty)) => Some(ty),
                _ => None,
            },
            (None, Err(_)) => return false,
        };
        let Some(ty) = ty.map(|ty| self.table.shallow(ty)) else { return true };
        let is_called = self.item.text(self.db)[span.range().end..].starts_with('(');
        match (ty, expected.map(|ty| self.table.shallow(ty))) {
            (Ty::Var(_) | Ty::Error, _) => true,
            _ if is_called => ty.as_function().is_some(),
            (_, None | Some(Ty::Var(_) | Ty::Error)) => true,
            (Ty::Applied(found), Some(Ty::Applied(expected))) => found.head == expected.head,
            (_, Some(expected)) => ty == expected,
        }
    }

    /// `None` if the item is broken, which has been reported.
    fn use_item(&mut self, item: Item<'db>) -> Option<(Resolution, Ty)> {
        let Some(name) = def_name(self.db, item) else {
            unreachable!("an item with no name was found by name")
        };
        let is_shared = self.typing.extent == Extent::Program;
        Some(match *signature(self.db, item) {
            Signature::Function(_) if is_shared => {
                (Resolution::Function(name, Box::default()), self.shared_type(item))
            }
            Signature::Function(generic) => {
                let args = self.table.fresh_list(header(self.db, item).type_params);
                let ty = generic.substitute(&args);
                (Resolution::Function(name, args), ty)
            }
            Signature::Foreign(ty, symbol) => (Resolution::Foreign(symbol), ty),
            Signature::Builtin(ty, builtin) => (Resolution::Builtin(builtin), ty),
            Signature::Global(Some(ty)) => (Resolution::Global(name), ty),
            Signature::Global(None) if is_shared => (Resolution::Global(name), self.shared_type(item)),
            Signature::Global(None) => (Resolution::Global(name), inferred_type(self.db, item)),
            Signature::Broken => return None,
            Signature::Struct(_) | Signature::Enum(_) => {
                unreachable!("the type `{name}` was found as a value")
            }
        })
    }

    /// The type of this item or of an earlier one, when all of them share one table of variables.
    fn shared_type(&self, item: Item<'db>) -> Ty {
        if item == self.item { self.output.own_type } else { self.earlier[&item].own_type }
    }

    fn use_builtin(&mut self, declared: BuiltinDecl, name: Name, expr: ExprId) -> Ty {
        let arg = self.table.fresh();
        if let Some(class) = declared.bound {
            self.require(arg, class, name.as_str(), self.body.span(expr));
        }
        declared.ty.substitute(&[arg])
    }

    /// The constructor that `path` names. If there is not exactly one, that is reported.
    pub(super) fn constructor(
        &mut self,
        path: Path,
        expected: Option<Ty>,
        span: Span,
    ) -> Option<Constructor> {
        let expected = expected.map(|ty| self.table.shallow(ty));
        let owner = match self.constructor_owner(path, expected) {
            Ok(owner) => owner,
            Err(_) if expected == Some(Ty::Error) => return None,
            Err(problem @ Problem::Unknown { .. }) => {
                let owner = path.owner.or(expected.and_then(Ty::as_declared).map(|(owner, _)| owner));
                let variants = owner.map_or(&[][..], |owner| self.variants_of(owner));
                self.misspelt(span, problem, path.name, variants.iter().map(|variant| variant.name));
                return None;
            }
            Err(problem) => {
                self.report(span, problem);
                return None;
            }
        };
        // An enum that could not be parsed has no variants, and has been reported.
        let (index, variant) = self.variant_of(owner, path.name)?;
        let head = Head::Declared(owner);
        let type_params =
            header(self.db, referenced_item(self.db, self.project, DefName::Type(owner))).type_params;
        let args = self.type_args(expected, head, type_params);
        let fields = variant.fields.iter().map(|field| field.substitute(&args)).collect();
        Some(Constructor { owner, index, fields, ty: Ty::apply(head, args) })
    }

    /// The enum that `path` names, or else the one that is expected, or else the only one that would do.
    fn constructor_owner(&self, path: Path, expected: Option<Ty>) -> Result<Name, Problem> {
        let has_it = |owner: Name| {
            self.variant_of(owner, path.name).is_some()
                || type_definition(self.db, self.project, owner) == Some(&Signature::Broken)
        };
        let unknown = || Problem::Unknown { what: NameKind::Constructor, name: path.to_string() };
        if let Some(owner) = path.owner {
            return if has_it(owner) { Ok(owner) } else { Err(unknown()) };
        }
        if let Some((owner, _)) = expected.and_then(Ty::as_declared)
            && has_it(owner)
        {
            return Ok(owner);
        }
        match constructor_owners(self.db, self.project, path.name) {
            [] => Err(unknown()),
            [only] => Ok(*only),
            several => Err(Problem::AmbiguousConstructor { name: path.name, owners: several.to_vec() }),
        }
    }

    fn variant_of(&self, owner: Name, name: Name) -> Option<(u32, &'db Variant)> {
        (0..).zip(self.variants_of(owner)).find(|(_, variant)| variant.name == name)
    }

    fn variants_of(&self, owner: Name) -> &'db [Variant] {
        if let Some(Signature::Enum(variants)) = type_definition(self.db, self.project, owner) {
            variants
        } else {
            &[]
        }
    }
}
