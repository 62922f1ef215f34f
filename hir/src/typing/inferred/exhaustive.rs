//! Finds the values that a `match` or a `let` does not cover, and writes them as patterns.
//! Also finds the arms that no value reaches.
//!
//! This is the matrix algorithm of Maranget's "Warnings for pattern matching". It can take
//! exponential time, so it runs on a budget.

use front_grammar::Span;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::db::{Db, Project};
use crate::model::body::{Arm, Body, Expr, Literal, Pat, PatId, Stmt};
use crate::model::diagnostic::Diagnostic;
use crate::model::name::Name;
use crate::model::problem::Problem;
use crate::model::signature::{Signature, Variant};
use crate::model::typed::Inference;
use crate::names::scope::type_definition;

/// How many pattern cells the check of one `match` may visit.
const BUDGET: usize = 20_000_000;
/// How many missing patterns a message names.
const SHOWN: usize = 5;

/// The errors and the warnings about the patterns of a body whose types are right.
pub(super) fn check(db: &dyn Db, project: Project, body: &Body, inference: &Inference) -> Vec<Diagnostic> {
    let new_search = || Search { db, project, body, inference, budget: BUDGET };
    let mut diagnostics = Vec::new();
    for expr in body.exprs.values() {
        match &expr.value {
            Expr::Match { scrutinee, arms } => {
                let head = Span::new(expr.span.start, body.span(*scrutinee).end);
                let mut unguarded = rows_of(arms);
                unguarded.retain(|row| arms[row.arm].guard.is_none());
                if let Some(problem) = new_search().uncovered(unguarded, Problem::NotExhaustive) {
                    diagnostics.push(problem.at(head));
                }
                for pat in new_search().unreachable_patterns(arms) {
                    diagnostics.push(Problem::UnreachableArm.at(body.pats[pat].span));
                }
            }
            Expr::Block { stmts, .. } => {
                for stmt in stmts {
                    if let &Stmt::Let { pat, .. } = stmt
                        && !matches!(body[pat], Pat::Bind(_) | Pat::Wildcard)
                        && let Some(problem) =
                            new_search().uncovered(vec![Row::new(0, pat)], Problem::RefutableLet)
                    {
                        diagnostics.push(problem.at(body.pats[pat].span));
                    }
                }
            }
            _ => {}
        }
    }
    diagnostics
}

fn rows_of(arms: &[Arm]) -> Vec<Row> {
    arms.iter().enumerate().map(|(index, arm)| Row::new(index, arm.pat)).collect()
}

/// A row of the pattern matrix.
#[derive(Clone)]
struct Row {
    arm: usize,
    /// Patterns that must all match, with the first column last. `None` matches anything.
    cells: Vec<Option<PatId>>,
}

impl Row {
    fn new(arm: usize, pat: PatId) -> Row {
        Row { arm, cells: vec![Some(pat)] }
    }
}

/// A value for each column, written as a pattern, with the first column last.
type Witness = Vec<String>;
type Groups = IndexMap<Constructor, Vec<Row>, FxBuildHasher>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Constructor {
    Bool(bool),
    /// A literal of a type that has too many to list.
    Other(u64),
    Tuple(usize),
    Variant(Name, u32),
}

enum Stop {
    OverBudget,
    /// A pattern names something in a broken item.
    Unresolved,
}

struct Search<'a> {
    db: &'a dyn Db,
    project: Project,
    body: &'a Body,
    inference: &'a Inference,
    budget: usize,
}

impl<'a> Search<'a> {
    /// If some values match none of these rows of one column, `problem` with a few of them.
    fn uncovered(mut self, rows: Vec<Row>, problem: fn(Vec<String>) -> Problem) -> Option<Problem> {
        match self.missing(rows, 1) {
            Ok(missing) if missing.is_empty() => None,
            Ok(missing) => Some(problem(missing.concat())),
            Err(Stop::OverBudget) => Some(Problem::MatchTooComplex { steps: BUDGET }),
            Err(Stop::Unresolved) => None,
        }
    }

    fn unreachable_patterns(mut self, arms: &[Arm]) -> Vec<PatId> {
        let mut is_reached = vec![false; arms.len()];
        if self.reach(rows_of(arms), 1, arms, &mut is_reached).is_err() {
            // A match that is too complex simply gets no warning.
            return Vec::new();
        }
        (0..arms.len()).filter(|&arm| !is_reached[arm]).map(|arm| arms[arm].pat).collect()
    }

    /// One row more is charged than there are, for the missing pattern that may be written.
    fn spend(&mut self, rows: &[Row], width: usize) -> Result<(), Stop> {
        self.budget = self.budget.checked_sub((rows.len() + 1) * (width + 1)).ok_or(Stop::OverBudget)?;
        Ok(())
    }

    /// Some of the lists of `width` values that match none of `rows`.
    fn missing(&mut self, rows: Vec<Row>, width: usize) -> Result<Vec<Witness>, Stop> {
        self.spend(&rows, width)?;
        if rows.is_empty() {
            return Ok(vec![wildcards(width)]);
        }
        if rows.iter().any(|row| self.fits_all(row)) {
            return Ok(Vec::new());
        }
        let (mut by_constructor, wildcard_rows) = self.split(rows)?;
        let all = self.all_constructors(&by_constructor);
        let absent: Vec<_> = all.iter().filter(|each| !by_constructor.contains_key(*each)).copied().collect();
        let mut missing = Vec::new();
        if all.is_empty() || !absent.is_empty() {
            // A value that no row names can only be matched by the rows that start with a wildcard.
            let rests = self.missing(wildcard_rows.clone(), width - 1)?;
            if rests.is_empty() {
                return Ok(missing);
            }
            let mut heads = Vec::new();
            for &constructor in absent.iter().take(SHOWN) {
                heads.push(self.write(constructor, wildcards(self.arity(constructor))));
            }
            if all.is_empty() {
                heads = wildcards(1);
            }
            for head in heads {
                missing.extend(rests.iter().map(|rest| [rest.clone(), vec![head.clone()]].concat()));
            }
        }
        for constructor in all {
            if missing.len() < SHOWN
                && let Some(rows) = by_constructor.swap_remove(&constructor)
            {
                missing.extend(self.missing_under(constructor, rows, &wildcard_rows, width - 1)?);
            }
        }
        missing.truncate(SHOWN);
        Ok(missing)
    }

    /// What is missing among the values whose first column is made by `constructor`.
    fn missing_under(
        &mut self,
        constructor: Constructor,
        rows: Vec<Row>,
        wildcard_rows: &[Row],
        other_columns: usize,
    ) -> Result<Vec<Witness>, Stop> {
        let width = other_columns + self.arity(constructor);
        let mut missing = self.missing(specialised(rows, wildcard_rows, width), width)?;
        for witness in &mut missing {
            let fields = witness.drain(other_columns..).rev().collect();
            witness.push(self.write(constructor, fields));
        }
        Ok(missing)
    }

    /// Marks each arm that is the first to fit some of the values that `rows` describe.
    fn reach(
        &mut self,
        mut rows: Vec<Row>,
        width: usize,
        arms: &[Arm],
        is_reached: &mut [bool],
    ) -> Result<(), Stop> {
        self.spend(&rows, width)?;
        rows.sort_by_key(|row| row.arm);
        // No value gets past a row that fits them all and has no guard.
        if let Some(last) = rows.iter().position(|row| self.fits_all(row) && arms[row.arm].guard.is_none()) {
            rows.truncate(last + 1);
        }
        for row in rows.iter().take_while(|row| self.fits_all(row)) {
            is_reached[row.arm] = true;
        }
        if rows.iter().all(|row| is_reached[row.arm]) {
            return Ok(());
        }
        let (by_constructor, wildcard_rows) = self.split(rows)?;
        let all = self.all_constructors(&by_constructor);
        if all.is_empty() || all.len() != by_constructor.len() {
            self.reach(wildcard_rows.clone(), width - 1, arms, is_reached)?;
        }
        for (constructor, rows) in by_constructor {
            let width = width - 1 + self.arity(constructor);
            self.reach(specialised(rows, &wildcard_rows, width), width, arms, is_reached)?;
        }
        Ok(())
    }

    /// Sorts rows by their first pattern, which is replaced by the patterns inside it.
    fn split(&self, rows: Vec<Row>) -> Result<(Groups, Vec<Row>), Stop> {
        let mut by_constructor = Groups::default();
        let mut wildcard_rows = Vec::new();
        for mut row in rows {
            let (constructor, fields): (_, &[PatId]) =
                match row.cells.pop().flatten().map(|pat| (pat, &self.body[pat])) {
                    None | Some((_, Pat::Wildcard | Pat::Bind(_))) => {
                        wildcard_rows.push(row);
                        continue;
                    }
                    Some((_, &Pat::Literal(Literal::Bool(value)))) => (Constructor::Bool(value), &[]),
                    Some((_, &Pat::Literal(Literal::Number(_, bits)))) => (Constructor::Other(bits), &[]),
                    Some((_, Pat::Literal(other))) => {
                        unreachable!("the grammar has no pattern for {other:?}")
                    }
                    Some((_, Pat::Tuple(elements))) => (Constructor::Tuple(elements.len()), elements),
                    Some((pat, Pat::Variant { fields, .. })) => {
                        let &(owner, index) = self.inference.variants.get(pat).ok_or(Stop::Unresolved)?;
                        (Constructor::Variant(owner, index), fields)
                    }
                };
            row.cells.extend(fields.iter().rev().copied().map(Some));
            by_constructor.entry(constructor).or_default().push(row);
        }
        Ok((by_constructor, wildcard_rows))
    }

    fn fits_all(&self, row: &Row) -> bool {
        row.cells.iter().flatten().all(|&pat| matches!(self.body[pat], Pat::Wildcard | Pat::Bind(_)))
    }

    /// Every constructor of the type that `groups` take apart, or none if they cannot be listed.
    fn all_constructors(&self, groups: &Groups) -> Vec<Constructor> {
        let Some(&constructor) = groups.keys().next() else { return Vec::new() };
        match constructor {
            Constructor::Bool(_) => vec![Constructor::Bool(true), Constructor::Bool(false)],
            Constructor::Other(_) => Vec::new(),
            Constructor::Tuple(_) => vec![constructor],
            Constructor::Variant(owner, _) => (0..self.variants(owner).len() as u32)
                .map(|index| Constructor::Variant(owner, index))
                .collect(),
        }
    }

    fn variants(&self, owner: Name) -> &'a [Variant] {
        match type_definition(self.db, self.project, owner) {
            Some(Signature::Enum(variants)) => variants,
            other => unreachable!("a pattern has a variant of `{owner}`, which is {other:?}"),
        }
    }

    fn arity(&self, constructor: Constructor) -> usize {
        match constructor {
            Constructor::Bool(_) | Constructor::Other(_) => 0,
            Constructor::Tuple(length) => length,
            Constructor::Variant(owner, index) => self.variants(owner)[index as usize].fields.len(),
        }
    }

    fn write(&self, constructor: Constructor, fields: Vec<String>) -> String {
        let name = match constructor {
            Constructor::Bool(value) => value.to_string(),
            Constructor::Other(_) => "_".to_owned(),
            Constructor::Tuple(_) => String::new(),
            Constructor::Variant(owner, index) => self.variants(owner)[index as usize].name.to_string(),
        };
        if fields.is_empty() { name } else { format!("{name}({})", fields.join(", ")) }
    }
}

fn wildcards(count: usize) -> Vec<String> {
    vec!["_".to_owned(); count]
}

/// The matrix specialised to one constructor: its own rows and those for any, all with a column for
/// each of its fields.
fn specialised(mut rows: Vec<Row>, wildcard_rows: &[Row], width: usize) -> Vec<Row> {
    rows.extend_from_slice(wildcard_rows);
    for row in &mut rows {
        row.cells.resize(width, None);
    }
    rows
}
