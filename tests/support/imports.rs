//! Which module of a crate imports from which, read from its source with `syn`.
//!
//! Any path counts: in a `use`, in an expression or a type, or among the tokens of a macro or an attribute.
//! Unit tests do not, since a test of one layer may need the whole crate to set itself up.

#![allow(clippy::unwrap_used)]

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{ItemMod, ItemUse, Meta, UseTree};

/// A path such as `["typing", "go"]`. For a module it starts at the crate's root, whose own path is empty.
pub type Path = Vec<String>;

pub struct Crate {
    pub modules: BTreeSet<Path>,
    /// The modules that are written out in the root file, which gather what the crate exports.
    pub facades: BTreeSet<Path>,
    pub imports: BTreeSet<Import>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Import {
    pub from: Path,
    pub to: Path,
}

/// What one module's own text holds.
#[derive(Default)]
struct Contents {
    paths: Vec<Path>,
    /// The names that `use` brings in, each with the path that it stands for.
    aliases: BTreeMap<String, Path>,
    /// Each child module, with its contents if those are not in a file of their own.
    children: Vec<(String, Option<Contents>)>,
}

impl Crate {
    /// Follows the `mod` items from the file `root`. `read` gives the text of a file such as `typing/go.rs`.
    pub fn read(root: &str, read: &dyn Fn(&str) -> String) -> Crate {
        let parse = |file: &str| {
            let mut contents = Contents::default();
            contents.visit_file(&syn::parse_file(&read(file)).unwrap());
            contents
        };
        let (mut modules, mut facades) = (BTreeMap::new(), BTreeSet::new());
        let mut pending = vec![(Path::new(), parse(root))];
        while let Some((module, mut contents)) = pending.pop() {
            for (name, inline) in contents.children.drain(..) {
                let child = joined(&module, name);
                if module.is_empty() && inline.is_some() {
                    facades.insert(child.clone());
                }
                let contents = inline.unwrap_or_else(|| parse(&format!("{}.rs", child.join("/"))));
                pending.push((child, contents));
            }
            modules.insert(module, contents);
        }

        let mut imports = BTreeSet::new();
        for (from, contents) in &modules {
            for path in &contents.paths {
                if let Some(to) = resolve(&modules, from, path)
                    && to != *from
                {
                    imports.insert(Import { from: from.clone(), to });
                }
            }
        }
        Crate { modules: modules.into_keys().collect(), facades, imports }
    }

    /// The modules directly under `parent`.
    pub fn children(&self, parent: &[String]) -> impl Iterator<Item = &Path> {
        self.modules
            .iter()
            .filter(move |module| module.len() == parent.len() + 1 && module.starts_with(parent))
    }

    pub fn is_folder(&self, module: &[String]) -> bool {
        self.children(module).next().is_some()
    }

    /// `typing/go.rs` counts as a file of `typing/go/`, which it heads.
    pub fn folder_of<'a>(&self, module: &'a [String]) -> &'a [String] {
        if self.is_folder(module) { module } else { &module[..module.len() - 1] }
    }
}

/// The innermost module that `path` names, seen from `from`. There is none if the path leaves the crate.
fn resolve(modules: &BTreeMap<Path, Contents>, from: &Path, path: &[String]) -> Option<Path> {
    // After `use crate::typing`, the path `typing::go::Types` reaches further than the `use` did.
    let path = match modules[from].aliases.get(&path[0]) {
        Some(alias) => [alias, &path[1..]].concat(),
        None => path.to_vec(),
    };
    let is_child = modules.contains_key(&joined(from, path[0].clone()));
    if !is_child && !["crate", "self", "super"].contains(&path[0].as_str()) {
        return None;
    }
    let mut module = from.clone();
    for segment in path {
        match segment.as_str() {
            "crate" => module.clear(),
            "super" => _ = module.pop(),
            "self" => {}
            _ if modules.contains_key(&joined(&module, segment.clone())) => module.push(segment),
            _ => break,
        }
    }
    Some(module)
}

fn joined(path: &[String], name: String) -> Path {
    [path, &[name]].concat()
}

impl Contents {
    fn add_use(&mut self, prefix: &[String], tree: &UseTree) {
        let (name, alias) = match tree {
            UseTree::Path(step) => return self.add_use(&joined(prefix, step.ident.to_string()), &step.tree),
            UseTree::Group(group) => {
                for item in &group.items {
                    self.add_use(prefix, item);
                }
                return;
            }
            UseTree::Glob(_) => return self.paths.push(prefix.to_vec()),
            UseTree::Name(leaf) if leaf.ident == "self" => {
                ("self".to_owned(), prefix.last().unwrap().clone())
            }
            UseTree::Name(leaf) => (leaf.ident.to_string(), leaf.ident.to_string()),
            UseTree::Rename(leaf) => (leaf.ident.to_string(), leaf.rename.to_string()),
        };
        self.paths.push(joined(prefix, name.clone()));
        self.aliases.insert(alias, joined(prefix, name));
    }

    /// A single name is a variable, a type or a function, even if a module has that name too.
    fn add_path(&mut self, path: Path) {
        if path.len() > 1 {
            self.paths.push(path);
        }
    }

    /// A macro's tokens have no fixed grammar, so a path is any run of names with `::` between them.
    fn add_tokens(&mut self, tokens: TokenStream) {
        let (mut path, mut colons) = (Path::new(), 0);
        for token in tokens {
            if matches!(&token, TokenTree::Punct(mark) if mark.as_char() == ':') {
                colons += 1;
                continue;
            }
            if colons != "::".len() {
                self.add_path(std::mem::take(&mut path));
            }
            colons = 0;
            match token {
                TokenTree::Ident(name) => path.push(name.to_string()),
                TokenTree::Group(group) => self.add_tokens(group.stream()),
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
        }
        self.add_path(path);
    }
}

impl Visit<'_> for Contents {
    fn visit_item_mod(&mut self, item: &ItemMod) {
        let is_for_tests = |meta: &Meta| matches!(meta, Meta::List(list) if list.path.is_ident("cfg") && list.tokens.to_string() == "test");
        if item.attrs.iter().any(|attribute| is_for_tests(&attribute.meta)) {
            return;
        }
        let mut inline = None;
        if item.content.is_some() {
            visit::visit_item_mod(inline.insert(Contents::default()), item);
        }
        self.children.push((item.ident.to_string(), inline));
    }

    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add_use(&[], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.add_path(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.add_tokens(call.tokens.clone());
    }

    fn visit_meta_list(&mut self, list: &syn::MetaList) {
        self.add_tokens(list.tokens.clone());
    }

    /// `pub(in crate::typing)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}
