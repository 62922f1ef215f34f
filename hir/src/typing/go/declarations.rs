//! Declarations of constants, variables and types, at the top level and inside functions.

pub(crate) mod function;
pub(crate) mod signature;
pub(crate) mod type_syntax;

use front_grammar::{Span, SyntaxKind};
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Spec};
use front_syntax::{Leaf, Node, Subtree};
use rustc_hash::FxHashSet;

use crate::db::Item;
use crate::model::body::{ExprId, LocalKind, Stmt};
use crate::model::diagnostic::Cause;
use crate::model::item::ItemKind;
use crate::model::name::{DefName, Name, qualify, short_name};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::{Head, LocalType, Ty};
use crate::names::scope::{def_name, find, header};
use crate::typing::go::constants::Constant;
use crate::typing::go::names::Meaning;
use crate::typing::go::outline::{Syntax, contains, syntax};
use crate::typing::go::parts::{ConstantLine, Part, PartKind, values_of};
use crate::typing::go::statements::assignment::Target;
use crate::typing::go::{Checker, Declared, Depth, declared};

fn term_in(kept: &Option<Subtree>) -> Option<ast::Term<'_>> {
    ast::Term::cast(kept.as_ref()?.node())
}

impl<'db> Checker<'db> {
    pub(crate) fn item(&mut self) -> (Declared, ItemKind) {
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
        let declared = match &part.kind {
            PartKind::Import(_) => return None,
            PartKind::Alias(spec) => Declared::Type(self.ty(ast::TypeSpec::cast(spec.node())?.ty())),
            PartKind::Type(spec) => {
                let own = Ty::apply(Head::Declared(qualify(self.package, part.name)), []);
                Declared::Type(self.new_type(ast::TypeSpec::cast(spec.node())?, own))
            }
            PartKind::Constant { ty, value, line, is_first } => {
                if *is_first {
                    self.require_a_value_each(*line);
                }
                let (value, ty) = self.declared_constant(term_in(value), term_in(ty), *line)?;
                Declared::Constant(value, ty)
            }
            PartKind::Variable { ty, value } => return self.variable(term_in(ty), term_in(value), part.span),
            PartKind::Holder(spec) => return self.holder(ast::ValueSpec::cast(spec.node())?),
            &PartKind::Held { holder, position } => {
                let holder = self.meant(self.meaning_of(self.own_item(holder)?), part.span)?;
                let ty = *holder.ty.args_of(Head::Tuple)?.get(position)?;
                let whole = self.code(holder);
                let value = self.part(whole, position as u32, ty);
                return Some(self.global(ty, Some(value), part.span));
            }
        };
        Some((declared, ItemKind::Broken))
    }

    fn own_item(&self, name: Name) -> Option<Item<'db>> {
        find(self.db, self.types.project, DefName::Value(qualify(self.package, name)))
    }

    /// `value` is `None` if it is in error, or if only the type is wanted.
    fn global(&mut self, ty: Ty, value: Option<ExprId>, span: Span) -> (Declared, ItemKind) {
        let mut value = value.unwrap_or_else(|| self.missing(span));
        if self.call_count > 0 {
            value = self.evaluate_elements_in_turn(value);
        }
        (Declared::Variable(ty), ItemKind::Global { kind: LocalKind::Mutable, ty: None, value })
    }

    fn variable(
        &mut self,
        written: Option<ast::Term<'db>>,
        term: Option<ast::Term<'db>>,
        span: Span,
    ) -> Option<(Declared, ItemKind)> {
        if written.is_none() {
            let value = self.typed_value(term)?;
            return Some(self.global(self.type_of(value), Some(value), span));
        }
        let ty = self.ty(written);
        let value = match term {
            None => Some(self.zero(ty, span)),
            Some(_) if self.depth == Depth::Summary => None,
            Some(_) => self.value_as(term, ty),
        };
        Some(self.global(ty, value, span))
    }

    /// The variable that holds all the values in `var a, b = f()` or `var a, b T = f()`.
    fn holder(&mut self, spec: ast::ValueSpec<'db>) -> Option<(Declared, ItemKind)> {
        if spec.ty().is_none() {
            let value = self.shared_values(spec, None)?;
            return Some(self.global(self.type_of(value), Some(value), spec.span()));
        }
        let ty = self.ty(spec.ty());
        let value = if self.depth == Depth::Summary { None } else { self.shared_values(spec, Some(ty)) };
        Some(self.global(Ty::apply(Head::Tuple, spec.names().map(|_| ty)), value, spec.span()))
    }

    fn shared_values(&mut self, spec: ast::ValueSpec<'db>, written: Option<Ty>) -> Option<ExprId> {
        let values = self.assigned_values(spec.names().count(), spec.values()?, spec.span());
        let parts = values.operands.into_iter().map(|operand| match written {
            Some(ty) => self.coerce(operand?, ty),
            None => self.typed_code(operand?),
        });
        let parts: Vec<ExprId> = parts.collect::<Option<_>>()?;
        let ty = Ty::apply(Head::Tuple, parts.iter().map(|&part| self.type_of(part)));
        let whole = self.product(parts, ty, spec.span());
        Some(self.after(values.before, whole))
    }

    fn require_a_value_each(&mut self, line: ConstantLine) {
        if line.names != line.values {
            self.report(line.span, Problem::AssignmentCount { targets: line.names, values: line.values });
        }
    }

    fn declared_constant(
        &mut self,
        term: Option<ast::Term<'db>>,
        written: Option<ast::Term<'db>>,
        line: ConstantLine,
    ) -> Option<(Constant, Ty)> {
        let (outer_iota, reported) = (self.iota.replace(line.iota), self.output.diagnostics.len());
        let constant = self.constant_value(term, written);
        self.iota = outer_iota;
        // What overflows only at this value of `iota` is this line's fault.
        for diagnostic in &mut self.output.diagnostics[reported..] {
            if line.is_repeat && diagnostic.problem.is_about_number() {
                diagnostic.causes.push((diagnostic.span, Cause::RepeatedValue));
                diagnostic.span = line.span;
            }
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
            let topic = cycle.iter().map(|&ty| format!("{ty:?}")).min().unwrap_or_default();
            self.report_once(spec.name(), Fault::RecursiveType, &topic);
        }
        underlying
    }

    /// Each member of a cycle reports it, and only the first is heard.
    fn report_once(&mut self, name: Option<Leaf<'_>>, fault: fn(Name) -> Fault, topic: &str) {
        let diagnostic =
            name.map(|name| self.diagnose(name.span, fault(name.text.into())).about_cycle(topic));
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
        let (data, topic) = (crate::queries::lower(self.db, self.item), names.min()?);
        let name: Name = short_name(data.name?.to_string().into()).split('#').next()?.into();
        let problem = match header(self.db, self.item).global {
            Some(_) => Problem::GlobalCycle(name.to_string()),
            None => Fault::RecursiveType(name).into(),
        };
        self.output.diagnostics.push(self.diagnose(data.name_span, problem).about_cycle(&topic));
        None
    }

    /// The items of this package whose names occur in the declaration of `item`.
    fn mentioned(&self, item: Item<'db>) -> Vec<Item<'db>> {
        let mut pending: Vec<Node<'_>> = match syntax(self.db, item) {
            Some(Syntax::Part(part)) => match &part.kind {
                PartKind::Import(_) => Vec::new(),
                PartKind::Alias(spec) | PartKind::Type(spec) | PartKind::Holder(spec) => vec![spec.node()],
                PartKind::Constant { ty, value, .. } | PartKind::Variable { ty, value } => {
                    ty.iter().chain(value).map(Subtree::node).collect()
                }
                &PartKind::Held { holder, .. } => return Vec::from_iter(self.own_item(holder)),
            },
            Some(Syntax::Function(function)) => function.node().children().collect(),
            _ => Vec::new(),
        };
        let mut items = Vec::new();
        while let Some(node) = pending.pop() {
            pending.extend(node.children().filter(|child| child.kind() != SyntaxKind::Block));
            let names = node.leaves().filter(|leaf| leaf.kind.is_name());
            items.extend(names.filter_map(|name| self.own_item(name.text.into())));
        }
        items
    }

    pub(crate) fn local_declaration(&mut self, group: ast::DeclGroup<'db>, out: &mut Vec<Stmt>) {
        let is_constant = group.keyword().is_some_and(|keyword| keyword.kind == SyntaxKind::ConstKw);
        let mut repeated = None;
        for (iota, spec) in (0..).zip(group.specs()) {
            match spec {
                Spec::Value(spec) if is_constant => {
                    repeated = spec.values().map_or(repeated, |_| Some(spec));
                    self.local_constants(spec, repeated, iota);
                }
                Spec::Value(spec) => self.local_variables(spec, out),
                Spec::Type(spec) => _ = self.local_type(spec),
                Spec::Import(_) => {}
            }
        }
    }

    /// `repeated` is the last line up to `spec` that has values.
    fn local_constants(
        &mut self,
        spec: ast::ValueSpec<'db>,
        repeated: Option<ast::ValueSpec<'db>>,
        iota: u32,
    ) {
        let line = ConstantLine::new(spec, repeated, iota);
        self.require_a_value_each(line);
        let (written, mut terms) = (repeated.and_then(ast::ValueSpec::ty), values_of(repeated));
        let constants: Vec<_> =
            spec.names().map(|_| self.declared_constant(terms.next(), written, line)).collect();
        for (name, constant) in spec.leaves().zip(constants) {
            self.declare(name, constant.map_or(Meaning::Lost, |(value, ty)| Meaning::Constant(value, ty)));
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
