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
            return self.function_named(expr, path.owner, path.name).unwrap_or_else(
                |problem| match problem {
                    Problem::Unknown { .. } => {
                        self.misspelt(span, problem, path.name, self.names_near(path.owner, span))
                    }
                    _ => self.fail(span, problem),
                },
            );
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

    fn is_capital_global(&self, path: Path) -> bool {
        path.owner.is_none()
            && constructor_owners(self.db, self.project, path.name).is_empty()
            && find(self.db, self.project, DefName::Value(path.name)).is_some()
    }

    /// Resolves `expr` to the item of this name, or else to the built-in, and gives its type.
    pub(super) fn function_named(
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
        const MOST_LOCALS: usize = 200;
        const MOST_SUGGESTIONS: usize = 50;
        if self.output.diagnostics.len() > MOST_SUGGESTIONS {
            return Vec::new();
        }
        let earlier =
            self.body.locals.values().filter(|local| owner.is_none() && local.span.end <= span.start);
        let items = item_names(self.db, self.project).iter().filter_map(|name| match *name {
            DefName::Value(name) if owner.is_none() => Some(name),
            DefName::Method(of, name) if owner == Some(of) => Some(name),
            _ => None,
        });
        let is_builtin =
            |name: &&&str| (self.typing.prelude.value)(owner.map(|owner| owner.as_str()), name).is_some();
        let builtins = self.typing.prelude.names.iter().filter(is_builtin).map(|&name| name.into());
        earlier.rev().take(MOST_LOCALS).map(|local| local.name).chain(items).chain(builtins).collect()
    }

    fn use_item(&mut self, item: Item<'db>) -> Option<(Resolution, Ty)> {
        let name = def_name(self.db, item)?;
        let inferred = || self.earlier.get(&item).unwrap_or(&self.output).own_type;
        let inferred = (self.typing.extent == Extent::Program).then(inferred);
        Some(match *signature(self.db, item) {
            Signature::Function(ty) => {
                let args = self.table.fresh_list(header(self.db, item).type_params);
                let ty = inferred.unwrap_or_else(|| ty.substitute(&args));
                (Resolution::Function(name, args), ty)
            }
            Signature::Foreign(ty, symbol) => (Resolution::Foreign(symbol), ty),
            Signature::Builtin(ty, builtin) => (Resolution::Builtin(builtin), ty),
            Signature::Global(ty) => {
                (Resolution::Global(name), ty.or(inferred).unwrap_or_else(|| inferred_type(self.db, item)))
            }
            Signature::Broken | Signature::Struct(_) | Signature::Enum(_) => return None,
        })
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
        let item = find(self.db, self.project, DefName::Type(owner))?;
        let (index, variant) = self.variant_of(owner, path.name)?;
        let head = Head::Declared(owner);
        let args = match self.expected_args(expected, head) {
            Some(args) => args.into(),
            None => self.table.fresh_list(header(self.db, item).type_params),
        };
        let fields = variant.fields.iter().map(|field| field.substitute(&args)).collect();
        Some(Constructor { owner, index, fields, ty: Ty::apply(head, args) })
    }

    fn constructor_owner(&self, path: Path, expected: Option<Ty>) -> Result<Name, Problem> {
        let has_it = |&owner: &Name| {
            self.variant_of(owner, path.name).is_some()
                || type_definition(self.db, self.project, owner) == Some(&Signature::Broken)
        };
        let unknown = || Problem::Unknown { what: NameKind::Constructor, name: path.to_string() };
        if path.owner.is_some() {
            return path.owner.filter(has_it).ok_or_else(unknown);
        }
        if let Some(owner) = expected.and_then(Ty::as_declared).map(|(owner, _)| owner).filter(has_it) {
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
