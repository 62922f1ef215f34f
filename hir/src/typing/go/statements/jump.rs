//! Labels, and the statements that jump. They all become [`Stmt::Goto`].

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::go as ast;
use indexmap::IndexMap;

use crate::model::body::Stmt;
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::typing::go::Checker;

/// What the jumps of one function can go to.
#[derive(Default)]
pub(crate) struct Jumps<'db> {
    labels: IndexMap<&'db str, Label>,
    gotos: Vec<Leaf<'db>>,
    /// The loops and switches that are open, outermost first.
    open: Vec<Breakable<'db>>,
    /// The innermost list of statements.
    pub block: Span,
    /// Where a `fallthrough` must end to be the last statement of its case, and where it goes.
    pub next_case: Option<(u32, u32)>,
}

struct Label {
    number: u32,
    place: Option<Place>,
    is_used: bool,
}

#[derive(Clone, Copy)]
struct Place {
    name: Span,
    block: Span,
    /// The last variable that its block declares before it.
    variable: Option<Span>,
}

/// Its labels are made when the first jump needs them.
struct Breakable<'db> {
    name: Option<&'db str>,
    is_loop: bool,
    exit: Option<u32>,
    next: Option<u32>,
}

impl<'db> Checker<'db> {
    /// Checks the body of a loop or a switch. Gives the labels that `break` and `continue` have used.
    pub(crate) fn breakable(
        &mut self,
        name: Option<&'db str>,
        is_loop: bool,
        body: impl FnOnce(&mut Self),
    ) -> (Option<u32>, Option<u32>) {
        self.function.jumps.open.push(Breakable { name, is_loop, exit: None, next: None });
        body(self);
        self.function.jumps.open.pop().map_or((None, None), |open| (open.exit, open.next))
    }

    pub(crate) fn leave_loop(
        &mut self,
        keyword: &'static str,
        label: Option<Leaf<'db>>,
        span: Span,
    ) -> Option<Stmt> {
        let (is_break, fresh) = (keyword == "break", self.new_label());
        label.into_iter().for_each(|label| self.label(label.text).is_used = true);
        let fits = |open: &&mut Breakable<'_>| {
            (is_break || open.is_loop) && label.is_none_or(|label| open.name == Some(label.text))
        };
        match (self.function.jumps.open.iter_mut().rfind(fits), label) {
            (Some(open), _) => Some(Stmt::Goto(
                *if is_break { &mut open.exit } else { &mut open.next }.get_or_insert(fresh),
                Some(span),
            )),
            (None, Some(label)) => {
                self.fail(label.span, Fault::NotEnclosing { keyword, label: label.text.into() })
            }
            (None, None) => self.fail(span, Problem::JumpOutsideLoop(keyword)),
        }
    }

    pub(crate) fn fall_through(&mut self, span: Span) -> Option<Stmt> {
        match self.function.jumps.next_case {
            Some((end, next)) if end == span.end => Some(Stmt::Goto(next, Some(span))),
            _ => self.fail(
                span,
                Fault::Misplaced(
                    "`fallthrough`",
                    "at the end of a case that has another after it, and not in a type switch",
                ),
            ),
        }
    }

    fn label(&mut self, name: &'db str) -> &mut Label {
        let number = self.new_label();
        self.function.jumps.labels.entry(name).or_insert(Label { number, place: None, is_used: false })
    }

    pub(crate) fn goto(&mut self, name: Leaf<'db>) -> Stmt {
        self.function.jumps.gotos.push(name);
        self.output.has_goto = true;
        let label = self.label(name.text);
        label.is_used = true;
        Stmt::Goto(label.number, Some(name.span))
    }

    pub(crate) fn labelled(&mut self, syntax: ast::LabelStmt<'db>, out: &mut Vec<Stmt>) -> bool {
        let name = syntax.name().filter(|name| name.text != "_");
        if let Some(name) = name {
            let place =
                Place { name: name.span, block: self.function.jumps.block, variable: self.latest_variable() };
            let label = self.label(name.text);
            out.push(Stmt::Label(label.number));
            let first = label.place.get_or_insert(place).name;
            if first != name.span {
                self.report(
                    name.span,
                    Problem::Duplicate {
                        what: NameKind::Label,
                        name: name.text.to_owned(),
                        first: Some(first),
                    },
                );
            }
        }
        syntax.stmt().is_some_and(|stmt| self.stmt(stmt, name.map(|name| name.text), out))
    }

    /// At the end of a function, when all of its labels are known.
    pub(crate) fn check_labels(&mut self) {
        let Jumps { labels, gotos, .. } = std::mem::take(&mut self.function.jumps);
        for (&name, label) in labels.iter().filter(|(_, label)| !label.is_used) {
            label
                .place
                .into_iter()
                .for_each(|place| self.report(place.name, Fault::UnusedLabel(name.into())));
        }
        for goto in gotos {
            let problem = match labels.get(goto.text).and_then(|label| label.place) {
                None => Problem::Unknown { what: NameKind::Label, name: goto.text.to_owned() },
                Some(place) if !place.block.range().contains(&goto.span.range().start) => {
                    Fault::JumpIntoBlock(place.name).into()
                }
                Some(Place { variable: Some(variable), .. }) if variable > goto.span => {
                    Fault::JumpOverVariable(variable).into()
                }
                Some(_) => continue,
            };
            self.report(goto.span, problem);
        }
    }
}
