//! Compiles patterns to tests and jumps.
//!
//! Neighbouring arms that next test the same value share one switch; if none of them fits, control
//! falls to the arms below. Each arm is compiled exactly once, so the code is never larger than the
//! patterns, as a decision tree's can be.

use front_hir::body::{Arm, ExprId, LocalId, Pat, PatId};
use front_hir::ty::Ty;
use front_mir::{BinaryOp, BlockId, Terminator, Value};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::InferredFrame;
use super::data::tag;
use super::layout::{EnumLayout, Product};
use crate::frame::Values;
use crate::frame::control::Destination;
use crate::frame::expr::{literal_values, only};

/// A value that is being matched: an index into [`Subjects`].
type Subject = usize;

const SCRUTINEE: Subject = 0;
/// A tuple is taken apart like an enum that has one variant.
const ONLY_VARIANT: u32 = 0;

/// The scrutinee and its parts. None of them can change, so each may be read whenever it is needed.
#[derive(Default)]
struct Subjects {
    values: Vec<(Ty, Values)>,
    /// The part for each subject, variant and field.
    parts: FxHashMap<(Subject, u32, usize), Subject>,
}

/// What is left to do for one arm.
struct Row {
    arm: Arm,
    /// The patterns that can still fail, with the next one last.
    tests: Vec<(Subject, PatId)>,
    bindings: Vec<(LocalId, Subject)>,
}

struct Match<'a> {
    subjects: Subjects,
    destination: Destination<'a>,
    done: BlockId,
}

impl InferredFrame<'_, '_> {
    pub(super) fn match_arms(&mut self, scrutinee: ExprId, arms: &[Arm], destination: Destination<'_>) {
        let mut subjects = self.scrutinise(scrutinee);
        let rows = arms.iter().map(|&arm| self.row(arm, &mut subjects)).collect();
        let [impossible, done] = ["impossible", "done"].map(|purpose| self.builder.block(purpose));
        self.rows(rows, impossible, &mut Match { subjects, destination, done });
        self.builder.enter(impossible);
        self.builder.terminate(Terminator::Unreachable);
        self.builder.enter(done);
    }

    /// The pattern of a `let` cannot fail, so its constructors need no test.
    pub(super) fn destructure(&mut self, pat: PatId, value: ExprId) {
        let mut subjects = self.scrutinise(value);
        let mut row = self.row(Arm { pat, guard: None, body: value }, &mut subjects);
        while let Some((subject, pat)) = row.tests.pop() {
            self.open_variant(&mut row, subject, pat, &mut subjects);
        }
        self.bind(&row, &subjects);
    }

    fn scrutinise(&mut self, expr: ExprId) -> Subjects {
        let values = self.values(expr);
        Subjects { values: vec![(self.type_of(expr), self.freeze(values))], ..Subjects::default() }
    }

    fn row(&mut self, arm: Arm, subjects: &mut Subjects) -> Row {
        let mut row = Row { arm, tests: Vec::new(), bindings: Vec::new() };
        self.add(&mut row, SCRUTINEE, arm.pat, subjects);
        row
    }

    /// Adds to `row` the requirement that `subject` matches `pat`.
    fn add(&mut self, row: &mut Row, subject: Subject, pat: PatId, subjects: &mut Subjects) {
        match &self.body()[pat] {
            Pat::Wildcard => {}
            Pat::Bind(local) => row.bindings.push((*local, subject)),
            Pat::Literal(_) | Pat::Variant { .. } => row.tests.push((subject, pat)),
            Pat::Tuple(elements) => {
                let product = self.shared.layouts.product(subjects.values[subject].0);
                for (field, &element) in elements.iter().enumerate().rev() {
                    let part = subjects.part(subject, ONLY_VARIANT, &product, field);
                    self.add(row, part, element, subjects);
                }
            }
        }
    }

    /// Once `subject` is known to be the variant in `pat`, adds the patterns of its fields.
    fn open_variant(&mut self, row: &mut Row, subject: Subject, pat: PatId, subjects: &mut Subjects) {
        // The only other pattern that is tested is a literal, which has no fields.
        let Pat::Variant { fields, .. } = &self.body()[pat] else { return };
        let variant = self.case_of(pat) as u32;
        for (field, &pat) in fields.iter().enumerate().rev() {
            let product = self.shared.layouts.variant(subjects.values[subject].0, variant);
            let part = subjects.part(subject, variant, &product, field);
            self.add(row, part, pat, subjects);
        }
    }

    /// The bits of a literal, or the index of a variant.
    fn case_of(&self, pat: PatId) -> u64 {
        match &self.body()[pat] {
            Pat::Literal(literal) => match literal_values(literal)[..] {
                [Value::Constant(_, bits)] => bits,
                _ => unreachable!("the pattern {literal:?} is no scalar"),
            },
            _ => {
                let (_, index) = self.shared.inference.variants[pat];
                index.into()
            }
        }
    }

    fn bind(&mut self, row: &Row, subjects: &Subjects) {
        for &(local, subject) in row.bindings.iter().rev() {
            self.define_variable(local, subjects.values[subject].1.clone());
        }
    }

    /// Runs the first row that fits, or jumps to `failure`.
    fn rows(&mut self, rows: Vec<Row>, failure: BlockId, state: &mut Match<'_>) {
        let next_subject = |row: &Row| row.tests.last().map(|&(subject, _)| subject);
        let mut rows = rows.into_iter().peekable();
        while let Some(first) = rows.next() {
            let next = self.builder.block("otherwise");
            match next_subject(&first) {
                None => self.arm(&first, next, state),
                Some(subject) => {
                    let mut alike = vec![first];
                    while let Some(row) = rows.next_if(|row| next_subject(row) == Some(subject)) {
                        alike.push(row);
                    }
                    self.switch(subject, alike, next, state);
                }
            }
            self.builder.enter(next);
        }
        self.builder.goto(failure);
    }

    fn arm(&mut self, row: &Row, failure: BlockId, state: &Match<'_>) {
        self.bind(row, &state.subjects);
        if let Some(guard) = row.arm.guard {
            let body = self.builder.block("guarded");
            self.test(guard, body, failure);
            self.builder.enter(body);
        }
        self.deliver(row.arm.body, state.destination);
        self.builder.goto(state.done);
    }

    fn switch(&mut self, subject: Subject, rows: Vec<Row>, failure: BlockId, state: &mut Match<'_>) {
        let mut cases: IndexMap<u64, (BlockId, Vec<Row>), FxBuildHasher> = IndexMap::default();
        for mut row in rows {
            let Some((_, pat)) = row.tests.pop() else {
                unreachable!("a row in a switch has nothing to test")
            };
            self.open_variant(&mut row, subject, pat, &mut state.subjects);
            let case = cases.entry(self.case_of(pat));
            let (_, rows_of_case) = case.or_insert_with(|| (self.builder.block("case"), Vec::new()));
            rows_of_case.push(row);
        }
        let (ty, values) = &state.subjects.values[subject];
        let targets = cases.iter().map(|(&case, &(block, _))| (case, block)).collect();
        let terminator = self.dispatch(*ty, only(values.clone()), targets, failure);
        self.builder.terminate(terminator);
        for (block, rows) in cases.into_values() {
            self.builder.enter(block);
            self.rows(rows, failure, state);
        }
    }

    fn dispatch(
        &mut self,
        ty: Ty,
        value: Value,
        mut cases: Vec<(u64, BlockId)>,
        failure: BlockId,
    ) -> Terminator {
        let target =
            |case: u64| cases.iter().find(|&&(each, _)| each == case).map_or(failure, |&(_, block)| block);
        if ty == Ty::Bool {
            return Terminator::Branch {
                condition: value,
                then: target(true.into()),
                otherwise: target(false.into()),
            };
        }
        let Some(variants) = self.shared.layouts.variants(ty) else {
            return Terminator::Switch { value, cases, otherwise: failure };
        };
        let value = match self.shared.layouts.enum_layout(ty) {
            EnumLayout::Nullable(_) if variants.len() == 1 => return Terminator::Goto(target(0)),
            EnumLayout::Nullable(boxed) => {
                let (then, otherwise) = (target(boxed.into()), target((1 - boxed).into()));
                return Terminator::Branch {
                    condition: value.binary(BinaryOp::NotEqual, Value::NULL),
                    then,
                    otherwise,
                };
            }
            EnumLayout::Index => value,
            EnumLayout::Tagged => tag(value).load(),
        };
        // When every variant has a case, the last needs no comparison.
        let last = if cases.len() == variants.len() { cases.pop() } else { None };
        Terminator::Switch { value, cases, otherwise: last.map_or(failure, |(_, block)| block) }
    }
}

impl Subjects {
    /// A field of `whole`. It is read where it is used, so only once its variant is known.
    fn part(&mut self, whole: Subject, variant: u32, product: &Product, field: usize) -> Subject {
        *self.parts.entry((whole, variant, field)).or_insert_with(|| {
            self.values.push((product.fields[field].ty, product.read(&self.values[whole].1, field)));
            self.values.len() - 1
        })
    }
}
