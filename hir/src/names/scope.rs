//! The names that a program defines.
//!
//! Adding an item changes the whole scope. Bodies therefore look each name up through a
//! query of its own, and are checked again only if the answer for that name changed.

use rustc_hash::FxHashMap;

use crate::db::{Db, Item, Project, SourceFile, file_items, items};
use crate::model::body::LocalKind;
use crate::model::item::{Clause, ItemData, ItemKind, Role};
use crate::model::name::{DefName, Name, package_of, qualify};
use crate::model::rules::{EntryPoint, Redeclaration, Rules, Visibility};
use crate::model::signature::Signature;
use crate::model::ty::Ty;
use crate::model::type_ref::TypeForm;
use crate::names::library;
use crate::queries::{lower, signature};

/// What can be known of an item without looking up any name. It holds no position.
#[derive(Debug, PartialEq, Eq)]
pub struct Header {
    pub(crate) name: Option<DefName>,
    /// Whether it may have the name of an earlier item.
    may_repeat: bool,
    pub type_params: usize,
    pub(crate) is_broken: bool,
    /// What kind of global it is, if it is one.
    pub global: Option<LocalKind>,
    /// Whether it has code to check.
    pub has_body: bool,

    /// Whether it is a function that runs when its package has been initialised.
    pub(crate) is_package_init: bool,
    pub(crate) clause: Option<Clause>,
    pub(crate) role: Option<Role>,
    pub(crate) is_extern: bool,
    constructors: Vec<Name>,
}

impl Header {
    /// Whether anything of it is left at run time. Each use of a constant is replaced by its value.
    pub fn has_code(&self) -> bool {
        let is_type = matches!(self.role, Some(Role::Type | Role::Alias));
        self.has_body && !is_type && self.global != Some(LocalKind::Constant)
    }
}

#[salsa::tracked]
pub fn header<'db>(db: &'db dyn Db, item: Item<'db>) -> Header {
    let (data, rules) = (lower(db, item), item.rules(db));
    let global = match data.kind {
        ItemKind::Global { kind, .. } | ItemKind::Outline(Role::Global(kind)) => Some(kind),
        _ => None,
    };
    let is_called = |special: &str| rules.has_packages() && data.name == Some(DefName::Value(special.into()));
    let is_hidden_init = is_called("init") && global.is_none();
    let is_package_init = is_hidden_init || is_prologue(data, rules);
    let hidden_name = hidden_name(db, item, is_hidden_init || is_called("_"));
    let name = hidden_name.map(DefName::Value).or(data.name);
    let may_redeclare = match rules.redeclaration {
        Redeclaration::Refused => false,
        Redeclaration::ImmutableShadows => global == Some(LocalKind::Immutable) || data.has_syntax_error,
        Redeclaration::Assigns => true,
    };
    Header {
        name: name.map(|name| in_package(item.file(db).package(db), name)),
        may_repeat: may_redeclare || hidden_name.is_some() || is_package_init,
        type_params: data.type_params.len(),
        is_broken: data.kind == ItemKind::Broken,
        global,
        has_body: matches!(data.kind, ItemKind::Global { .. } | ItemKind::Function(_) | ItemKind::Outline(_)),
        is_package_init,
        role: if let ItemKind::Outline(role) = data.kind { Some(role) } else { None },
        is_extern: matches!(data.kind, ItemKind::Extern { .. }),
        clause: if let ItemKind::Clause(clause) = data.kind { Some(clause) } else { None },
        constructors: match &data.kind {
            ItemKind::Enum(variants) => variants.iter().map(|variant| variant.name).collect(),
            _ => Vec::new(),
        },
    }
}

/// Where there are packages, types share the namespace of values, so a `DefName::Type` has no package.
fn in_package(package: Name, name: DefName) -> DefName {
    match name {
        DefName::Value(name) => DefName::Value(qualify(package, name)),
        DefName::Method(owner, name) => DefName::Method(qualify(package, owner), name),
        DefName::Type(_) => name,
    }
}

/// Whether the item is a function such as `fn init { }`, which runs before the entry point.
fn is_prologue(data: &ItemData, rules: &Rules) -> bool {
    let Some(EntryPoint { prologue: Some(prologue), .. }) = rules.entry_point else { return false };
    let ItemKind::Function(function) = data.kind else { return false };
    if data.name != Some(DefName::Value(prologue.into())) {
        return false;
    }
    let function = &data.body.functions[function];
    let has_no_result = match function.result.as_ref().map(|result| result.form) {
        Some(TypeForm::Given(ty)) => matches!(ty, Ty::Unit | Ty::Error),
        Some(TypeForm::Named(name)) => name == rules.words.show(Ty::Unit),
        Some(TypeForm::Tuple | TypeForm::Function) | None => false,
    };
    has_no_result && function.params.is_empty() && data.type_params.is_empty()
}

/// For an item that nothing may refer to, a name that no source can spell. Top-level statements are
/// named after their first words, so that new ones elsewhere do not rename them.
fn hidden_name(db: &dyn Db, item: Item<'_>, is_special: bool) -> Option<Name> {
    /// This keeps the names short. Any that then clash are numbered, like all repeated names.
    const STATEMENT_NAMES: u64 = 1000;
    let data = lower(db, item);
    let name = match (data.name, &data.kind) {
        (Some(name), _) if is_special => format!("{name}#1"),
        (None, ItemKind::Global { .. }) => format!("statements#{}", item.identity(db) % STATEMENT_NAMES),
        _ => return None,
    };
    Some(Name::from(&name))
}

/// The name by which a message refers to an item.
pub(crate) fn written_name(db: &dyn Db, item: Item<'_>) -> String {
    let Some(name) = lower(db, item).name else {
        unreachable!("an item with no name is blamed by name: {}", item.whole(db).text(db))
    };
    // The variable that holds all the results in `var a, b = f()` is named `a#0`.
    name.to_string().replace("#0", "")
}

#[derive(Default, PartialEq, Eq, salsa::SalsaValue)]
pub(crate) struct Scope<'db> {
    definitions: FxHashMap<DefName, Item<'db>>,
    /// For each name that several items have, all of them but the first, in order.
    repeats: FxHashMap<DefName, Vec<Item<'db>>>,
    /// The names that those items get instead.
    numbered: FxHashMap<Item<'db>, DefName>,
    /// For each constructor's name, the enums that have it.
    constructors: FxHashMap<Name, Vec<Name>>,
    /// Each item whose name was already taken, after the item that took it.
    pub duplicates: Vec<(Item<'db>, Item<'db>)>,
}

#[salsa::tracked]
pub(crate) fn scope<'db>(db: &'db dyn Db, project: Project) -> Scope<'db> {
    scope_of(db, items(db, project).iter().copied())
}

/// What a package of the library defines.
#[salsa::tracked]
fn library_scope<'db>(db: &'db dyn Db, project: Project, package: Name) -> FxHashMap<DefName, Item<'db>> {
    let mut definitions = FxHashMap::default();
    for item in package_items(db, project, package) {
        if let Some(name) = name_of(db, item) {
            definitions.entry(name).or_insert(item);
        }
    }
    definitions
}

/// The name in an item's header, for whoever goes through a whole package.
pub(crate) fn name_of(db: &dyn Db, item: Item<'_>) -> Option<DefName> {
    name_without_parsing(db, item).or_else(|| header(db, item).name)
}

/// Of the library a program needs little, so most of its items are known by their first words alone.
pub(crate) fn name_without_parsing(db: &dyn Db, item: Item<'_>) -> Option<DefName> {
    let package = item.file(db).package(db);
    if !library::owns(&package) {
        return None;
    }
    Some(in_package(package, library::declared_name(item.text(db))?))
}

pub(crate) fn package_files(
    db: &dyn Db,
    project: Project,
    package: Name,
) -> impl Iterator<Item = SourceFile> {
    let files = if library::owns(&package) { project.library(db) } else { project.files(db) };
    files.iter().copied().filter(move |file| file.package(db) == package)
}

pub(crate) fn package_items<'db>(
    db: &'db dyn Db,
    project: Project,
    package: Name,
) -> impl Iterator<Item = Item<'db>> {
    package_files(db, project, package).flat_map(move |file| file_items(db, project, file)).copied()
}

fn scope_of<'db>(db: &'db dyn Db, items: impl Iterator<Item = Item<'db>>) -> Scope<'db> {
    let mut scope = Scope::default();
    for item in items {
        let header = header(db, item);
        let Some(name) = header.name else { continue };
        let first = *scope.definitions.entry(name).or_insert(item);
        if first != item {
            scope.add_repeat(name, item);
            if !header.may_repeat {
                scope.duplicates.push((first, item));
            }
        } else if let DefName::Type(owner) = name {
            for &constructor in &header.constructors {
                let owners = scope.constructors.entry(constructor).or_default();
                if owners.last() != Some(&owner) {
                    owners.push(owner);
                }
            }
        }
    }
    scope
}

impl<'db> Scope<'db> {
    pub fn is_repeated(&self, name: DefName) -> bool {
        self.repeats.contains_key(&name)
    }

    fn add_repeat(&mut self, name: DefName, item: Item<'db>) {
        let repeats = self.repeats.entry(name).or_default();
        repeats.push(item);
        let numbered = DefName::Value(Name::from(&format!("{name}#{}", repeats.len() + 1)));
        self.definitions.insert(numbered, item);
        self.numbered.insert(item, numbered);
    }
}

/// The name by which [`find`] finds this item, in a program that has no errors.
pub fn def_name<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<DefName> {
    let header = header(db, item);
    if header.may_repeat
        && let Some(numbered) = numbered_name(db, item)
    {
        return Some(numbered);
    }
    header.name
}

#[salsa::tracked(returns(copy))]
fn numbered_name<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<DefName> {
    scope(db, item.project(db)).numbered.get(&item).copied()
}

/// The number of each item, in source order.
#[salsa::tracked]
pub(crate) fn positions<'db>(db: &'db dyn Db, project: Project) -> FxHashMap<Item<'db>, usize> {
    items(db, project).iter().copied().zip(0..).collect()
}

/// The latest value of this name that `from` can see, where names are declared before use.
#[salsa::tracked(returns(copy))]
pub(crate) fn find_before<'db>(db: &'db dyn Db, from: Item<'db>, name: Name) -> Option<Item<'db>> {
    let scope = scope(db, from.project(db));
    let positions = positions(db, from.project(db));
    let is_variable = header(db, from).global.is_some();
    let sees_itself = !is_variable || from.rules(db).visibility != Visibility::AfterDeclaration;
    let is_visible = |item: &Item<'db>| positions[item] < positions[&from] || (sees_itself && *item == from);

    let name = DefName::Value(name);
    if let Some(repeats) = scope.repeats.get(&name)
        && let Some(&latest) = repeats[..repeats.partition_point(is_visible)].last()
    {
        return Some(latest);
    }
    let first = scope.definitions.get(&name)?;
    if is_visible(first) { Some(*first) } else { None }
}

#[salsa::tracked(returns(copy))]
pub fn find<'db>(db: &'db dyn Db, project: Project, name: DefName) -> Option<Item<'db>> {
    let qualified = name.qualified();
    let definitions = if library::owns(&qualified) {
        library_scope(db, project, package_of(qualified))
    } else {
        &scope(db, project).definitions
    };
    definitions.get(&name).copied()
}

/// The enums that have a constructor of this name.
#[salsa::tracked(returns(deref))]
pub(crate) fn constructor_owners(db: &dyn Db, project: Project, constructor: Name) -> Vec<Name> {
    match scope(db, project).constructors.get(&constructor) {
        Some(owners) => owners.clone(),
        None => Vec::new(),
    }
}

/// The struct or enum of this name.
pub fn type_definition(db: &dyn Db, project: Project, name: Name) -> Option<&Signature> {
    find(db, project, DefName::Type(name)).map(|item| signature(db, item))
}
