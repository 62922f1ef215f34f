//! Where the jumps of one function go. `break`, `continue`, `goto` and `fallthrough` all become
//! [`Stmt::Goto`], to labels that are numbered here.

use front_grammar::Span;
use front_syntax::Leaf;
use indexmap::IndexMap;

use crate::model::body::Stmt;
use crate::model::diagnostic::Diagnostic;
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::typing::go::builder::Builder;

#[derive(Default)]
pub(crate) struct Jumps<'db> {
    /// The labels that the source has defined or mentioned so far.
    labels: IndexMap<&'db str, Label>,
    /// The name after each `goto`.
    gotos: Vec<Leaf<'db>>,
    /// The loops and switches that are open, outermost first.
    open: Vec<Breakable<'db>>,
    /// The innermost list of statements.
    pub block: Span,
    /// Where a `fallthrough` in the innermost case would go, if it may have one.
    pub next_case: Option<NextCase>,
}

#[derive(Clone, Copy)]
pub(crate) struct NextCase {
    pub label: u32,
    /// A `fallthrough` must be the last statement of its case, and so end here.
    pub end_of_last_stmt: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LoopJump {
    Break,
    Continue,
}

impl LoopJump {
    pub fn keyword(self) -> &'static str {
        match self {
            LoopJump::Break => "break",
            LoopJump::Continue => "continue",
        }
    }
}

/// The labels of a loop or a switch. Each is made when the first jump needs it.
#[derive(Default)]
pub(crate) struct JumpTargets {
    pub after_break: Option<u32>,
    pub after_continue: Option<u32>,
}

struct Breakable<'db> {
    /// The label that the source gives it.
    name: Option<&'db str>,
    is_loop: bool,
    targets: JumpTargets,
}

struct Label {
    number: u32,
    definition: Option<Definition>,
    is_used: bool,
}

#[derive(Clone, Copy)]
struct Definition {
    name: Span,
    block: Span,
    /// The last variable that the block declares before the label.
    latest_variable: Option<Span>,
}

impl<'db> Jumps<'db> {
    pub fn enter_loop(&mut self, name: Option<&'db str>) {
        self.open.push(Breakable { name, is_loop: true, targets: JumpTargets::default() });
    }

    pub fn enter_switch(&mut self, name: Option<&'db str>) {
        self.open.push(Breakable { name, is_loop: false, targets: JumpTargets::default() });
    }

    /// Leaves the innermost loop or switch, and gives the labels that it must define.
    pub fn leave(&mut self) -> JumpTargets {
        let Some(innermost) = self.open.pop() else { unreachable!("no loop or switch is open") };
        innermost.targets
    }

    /// Where a `break` or a `continue` goes, if anything that it can act on surrounds it.
    pub fn target_of(
        &mut self,
        hir: &mut Builder<'_>,
        jump: LoopJump,
        label: Option<Leaf<'db>>,
    ) -> Option<u32> {
        let fresh = hir.new_label();
        if let Some(label) = label {
            self.label(hir, label.text).is_used = true;
        }
        for open in self.open.iter_mut().rev() {
            if label.is_some_and(|label| open.name != Some(label.text)) {
                continue;
            }
            match jump {
                LoopJump::Break => return Some(*open.targets.after_break.get_or_insert(fresh)),
                LoopJump::Continue if open.is_loop => {
                    return Some(*open.targets.after_continue.get_or_insert(fresh));
                }
                LoopJump::Continue => {}
            }
        }
        None
    }

    pub fn goto(&mut self, hir: &mut Builder<'_>, name: Leaf<'db>) -> Stmt {
        self.gotos.push(name);
        let label = self.label(hir, name.text);
        label.is_used = true;
        hir.goto(label.number, name.span)
    }

    /// Defines a label in the innermost block. If the function has one of that name already, gives its span.
    pub fn define_label(
        &mut self,
        hir: &mut Builder<'_>,
        name: Leaf<'db>,
        latest_variable: Option<Span>,
    ) -> Result<Stmt, Span> {
        let block = self.block;
        let label = self.label(hir, name.text);
        if let Some(first) = label.definition {
            return Err(first.name);
        }
        label.definition = Some(Definition { name: name.span, block, latest_variable });
        Ok(Stmt::Label(label.number))
    }

    fn label(&mut self, hir: &mut Builder<'_>, name: &'db str) -> &mut Label {
        let number = hir.new_label();
        self.labels.entry(name).or_insert(Label { number, definition: None, is_used: false })
    }

    /// The errors that can be seen only at the end of a function, when all of its labels are known.
    pub fn label_errors(&self) -> Vec<Diagnostic> {
        let mut errors = Vec::new();
        for (&name, label) in &self.labels {
            if let Label { definition: Some(definition), is_used: false, .. } = label {
                errors.push(Problem::from(Fault::UnusedLabel(name.into())).at(definition.name));
            }
        }
        for &goto in &self.gotos {
            if let Some(problem) = self.problem_with_goto(goto) {
                errors.push(problem.at(goto.span));
            }
        }
        errors
    }

    fn problem_with_goto(&self, goto: Leaf<'db>) -> Option<Problem> {
        let Some(definition) = self.labels[goto.text].definition else {
            return Some(Problem::Unknown { what: NameKind::Label, name: goto.text.to_owned() });
        };
        if !definition.block.range().contains(&goto.span.range().start) {
            return Some(Fault::JumpIntoBlock(definition.name).into());
        }
        match definition.latest_variable {
            Some(variable) if variable > goto.span => Some(Fault::JumpOverVariable(variable).into()),
            _ => None,
        }
    }
}
