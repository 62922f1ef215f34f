//! Declarations of constants, variables and types, at the top level and inside functions.

use front_grammar::SyntaxKind;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Spec};
use front_syntax::{Leaf, Node};
use rustc_hash::FxHashSet;

use super::assignment::Target;
use super::constant::Constant;
use super::fault::Fault;
use super::names::Meaning;
use super::outline::{Part, Syntax, contains, holder_name, shares_values, syntax};
use super::{Checker, Declared, Depth, declared, short_name};
use crate::body::{ExprId, LocalKind, Stmt};
use crate::item::ItemKind;
use crate::packages::qualify;
use crate::ty::{Head, LocalType, Ty};
use crate::{DefName, Item, Name, Problem, def_name, find, header};

impl<'db> Checker<'db> {
    pub(super) fn item(&mut self) -> (Declared, ItemKind) {
        let checked = match syntax(self.db, self.item).filter(|_| !header(self.db, self.item).is_broken) {
            _ if self.depth == Depth::Whole && *declared(self.db, self.item) == Declared::Cyclic => {
                self.report_cycle()
            }
            Some(Syntax::Function(function)) => self.top_level_function(function),
            Some(Syntax::Part(part)) => self.top_level_part(part),
            Some(Syntax::Other(_)) | None => None,
        };
        checked.unwrap_or((Declared::Broken, ItemKind::Broken))
    }

    fn top_level_part(&mut self, part: &'db Part) -> Option<(Declared, ItemKind)> {
        let declared = match (Spec::cast(part.spec.node())?, part.keyword) {
            (Spec::Import(_), _) => return None,
            (Spec::Type(spec), _) if spec.is_alias() => Declared::Type(self.ty(spec.ty())),
            (Spec::Type(spec), _) => {
                let own = Ty::apply(Head::Declared(qualify(self.package, part.name)), []);
                Declared::Type(self.new_type(spec, own))
            }
            (Spec::Value(spec), SyntaxKind::ConstKw) => {
                let repeated = part.repeated.as_ref().and_then(|spec| ast::ValueSpec::cast(spec.node()));
                let (value, ty) = self.declared_constant(spec, repeated, part.position?, part.iota)?;
                Declared::Constant(value, ty)
            }
            (Spec::Value(spec), _) => {
                let written = spec.ty().map(|ty| self.ty(Some(ty)));
                let value = if written.is_some() && self.depth == Depth::Summary {
                    None
                } else {
                    self.initial_value(spec, part.position, written)
                };
                let ty =
                    value.map(|value| self.type_of(value)).or(written.filter(|_| part.position.is_some()))?;
                let value = value.unwrap_or_else(|| self.missing(spec.span()));
                return Some((
                    Declared::Variable(ty),
                    ItemKind::Global { kind: LocalKind::Mutable, ty: None, value },
                ));
            }
        };
        Some((declared, ItemKind::Broken))
    }

    fn initial_value(
        &mut self,
        spec: ast::ValueSpec<'db>,
        position: Option<usize>,
        written: Option<Ty>,
    ) -> Option<ExprId> {
        let Some(values) = spec.values() else { return Some(self.zero(written?, spec.span())) };
        match (position, written) {
            (None, _) => self.shared_values(spec, values, written),
            (Some(position), _) if shares_values(spec) => {
                let holder = find(
                    self.db,
                    self.types.project,
                    DefName::Value(qualify(self.package, holder_name(spec))),
                )?;
                let holder = self.meant(self.meaning_of(holder), spec.span())?;
                let ty = *holder.ty.args_of(Head::Tuple)?.get(position)?;
                let whole = self.code(holder);
                Some(self.part(whole, position as u32, ty))
            }
            (Some(position), Some(ty)) => self.value_as(values.terms().nth(position), ty),
            (Some(position), None) => self.typed_value(values.terms().nth(position)),
        }
    }

    /// All the values in `var a, b = f()`, as one.
    fn shared_values(
        &mut self,
        spec: ast::ValueSpec<'db>,
        list: ast::ExprList<'db>,
        written: Option<Ty>,
    ) -> Option<ExprId> {
        let values = self.assigned_values(spec.names().count(), list, spec.span());
        let parts = values.operands.into_iter().map(|operand| match written {
            Some(ty) => self.coerce(operand?, ty),
            None => self.typed_code(operand?),
        });
        let parts: Vec<ExprId> = parts.collect::<Option<_>>()?;
        let ty = Ty::apply(Head::Tuple, parts.iter().map(|&part| self.type_of(part)));
        let whole = self.product(parts, ty, spec.span());
        Some(self.after(values.before, whole))
    }

    /// A line with no values repeats the type and the values of the last line that had some.
    fn declared_constant(
        &mut self,
        spec: ast::ValueSpec<'db>,
        repeated: Option<ast::ValueSpec<'db>>,
        position: usize,
        iota: u32,
    ) -> Option<(Constant, Ty)> {
        let terms = || repeated.and_then(ast::ValueSpec::values).into_iter().flat_map(ast::ExprList::terms);
        let (targets, values) = (spec.names().count(), terms().count());
        if targets != values && position == 0 {
            self.report(spec.span(), Problem::AssignmentCount { targets, values });
        }
        let (outer_iota, reported) = (self.iota.replace(iota), self.output.diagnostics.len());
        let constant = self.constant_value(terms().nth(position), repeated.and_then(ast::ValueSpec::ty));
        self.iota = outer_iota;
        // What overflows only at this value of `iota` is this line's fault.
        let is_repeat = spec.values().is_none();
        for diagnostic in
            self.output.diagnostics[reported..].iter_mut().filter(|each| is_repeat && each.code == "E0007")
        {
            diagnostic
                .causes
                .push((std::mem::replace(&mut diagnostic.span, spec.span()), "it repeats this".to_owned()));
        }
        constant
    }

    fn constant_value(
        &mut self,
        term: Option<ast::Term<'db>>,
        written: Option<ast::Term<'db>>,
    ) -> Option<(Constant, Ty)> {
        let ty = written.map(|written| self.ty(Some(written)));
        let mut operand = self.value(term)?;
        operand.constant().map(drop).or_else(|| self.fail(operand.span, Problem::NotConstant))?;
        if let Some(expected) = ty {
            let found = operand.ty;
            operand = self.with_type(operand, expected)?;
            if operand.ty != expected {
                return self.refuse(expected, operand.span, Problem::Mismatch { expected, found });
            }
        }
        Some((operand.constant()?.clone(), operand.ty))
    }

    /// The underlying type of `own`, which `spec` declares.
    fn new_type(&mut self, spec: ast::TypeSpec<'db>, own: Ty) -> Ty {
        let written = self.ty(spec.ty());
        self.note_struct_name(written, spec.span().start, own);
        let underlying = self.types.underlying(written);
        if let Some((Head::Local(local), _)) = own.as_applied() {
            self.types.local_types()[local.index] = underlying;
        }
        if let Some(cycle) = (self.depth == Depth::Whole).then(|| self.types.containment_cycle(own)).flatten()
        {
            let topic = cycle.iter().map(|&ty| super::type_name(ty, true)).min().unwrap_or_default();
            self.report_once(spec.name(), Fault::RecursiveType, &topic);
        }
        underlying
    }

    /// Each member of a cycle reports it, and only the first is heard.
    fn report_once(&mut self, name: Option<Leaf<'_>>, fault: fn(Name) -> Fault, topic: &str) {
        let diagnostic = name.map(|name| self.diagnose(name.span, fault(name.text.into())).about(topic));
        self.output.diagnostics.extend(diagnostic);
    }

    fn report_cycle<T>(&mut self) -> Option<T> {
        let (mut members, mut pending) = (FxHashSet::from_iter([self.item]), vec![self.item]);
        while let Some(item) = pending.pop() {
            pending.extend(
                self.mentioned(item)
                    .into_iter()
                    .filter(|&used| *declared(self.db, used) == Declared::Cyclic && members.insert(used)),
            );
        }
        let names = members.into_iter().filter_map(|item| Some(header(self.db, item).name?.to_string()));
        let (data, topic) = (crate::lower(self.db, self.item), names.min()?);
        let name: Name = short_name(data.name?.to_string().into()).split('#').next()?.into();
        let problem = match header(self.db, self.item).global {
            Some(_) => Problem::GlobalCycle(name.to_string()),
            None => Fault::RecursiveType(name).into(),
        };
        self.output.diagnostics.push(self.diagnose(data.name_span, problem).about(&topic));
        None
    }

    /// The items of this package whose names occur in the declaration of `item`.
    fn mentioned(&self, item: Item<'db>) -> Vec<Item<'db>> {
        let mut pending: Vec<Node<'_>> = match syntax(self.db, item) {
            Some(Syntax::Part(part)) => {
                part.repeated.iter().chain([&part.spec]).map(|spec| spec.node()).collect()
            }
            Some(Syntax::Function(function)) => function.node().children().collect(),
            _ => Vec::new(),
        };
        let mut items = Vec::new();
        while let Some(node) = pending.pop() {
            pending.extend(node.children().filter(|child| child.kind() != SyntaxKind::Block));
            let names = node
                .leaves()
                .filter(|leaf| leaf.kind.is_name())
                .map(|leaf| qualify(self.package, leaf.text.into()));
            items.extend(names.filter_map(|name| find(self.db, self.types.project, DefName::Value(name))));
        }
        items
    }

    pub(super) fn local_declaration(&mut self, group: ast::DeclGroup<'db>, out: &mut Vec<Stmt>) {
        let is_constant = group.keyword().is_some_and(|keyword| keyword.kind == SyntaxKind::ConstKw);
        let mut repeated = None;
        for (iota, spec) in (0..).zip(group.specs()) {
            match spec {
                Spec::Value(spec) if is_constant => {
                    repeated = spec.values().map_or(repeated, |_| Some(spec));
                    let constants: Vec<_> = (0..spec.names().count())
                        .map(|at| self.declared_constant(spec, repeated, at, iota))
                        .collect();
                    for (name, constant) in spec.leaves().zip(constants) {
                        self.declare(
                            name,
                            constant.map_or(Meaning::Lost, |(value, ty)| Meaning::Constant(value, ty)),
                        );
                    }
                }
                Spec::Value(spec) => self.local_variables(spec, out),
                Spec::Type(spec) => _ = self.local_type(spec),
                Spec::Import(_) => {}
            }
        }
    }

    fn local_variables(&mut self, spec: ast::ValueSpec<'db>, out: &mut Vec<Stmt>) {
        let ty = spec.ty().map(|ty| self.ty(Some(ty)));
        let Some(values) = spec.values() else {
            for name in spec.leaves() {
                let (variable, zero) = (
                    self.declare_variable(name, ty.unwrap_or_default()),
                    self.zero(ty.unwrap_or_default(), name.span),
                );
                out.push(self.define(variable, zero));
            }
            return;
        };
        let values = self.assigned_values(spec.names().count(), values, spec.span());
        self.store_all(spec.leaves().map(|name| Some(Target::New(name, ty))).collect(), values, out);
    }

    fn local_type(&mut self, spec: ast::TypeSpec<'db>) -> Option<()> {
        let name = spec.name()?;
        if spec.is_alias() {
            let ty = self.ty(spec.ty());
            self.declare(name, Meaning::Type(ty));
            return Some(());
        }
        let (owner, index) = (def_name(self.db, self.item)?, self.types.local_types().len());
        let own = Ty::apply(
            Head::Local(LocalType { name: qualify(self.package, name.text.into()), owner, index }),
            [],
        );
        self.types.local_types().push(Ty::Error);
        self.declare(name, Meaning::Type(own));
        // Until it is complete it counts as broken, so a use that needs all of it fails in silence.
        let reported = self.output.diagnostics.len();
        let mentions_itself = |node: Node<'_>| node.leaves().any(|leaf| leaf.text == name.text);
        if self.new_type(spec, own).has_error()
            && self.output.diagnostics.len() == reported
            && contains(spec.node(), &mentions_itself)
        {
            self.report(name.span, Fault::RecursiveType(name.text.into()));
        }
        Some(())
    }
}
