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

pub(crate) fn check(db: &dyn Db, project: Project, body: &Body, inference: &Inference) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::new();
    let mut require = |pats: &mut dyn Iterator<Item = PatId>,
                       span: Span,
                       problem: fn(Vec<String>) -> Problem| {
        let mut search = Search { db, project, body, inference, budget: BUDGET };
        match search.missing(pats.map(|pat| Row { arm: 0, cells: vec![Some(pat)] }).collect(), 1) {
            Ok(missing) if missing.is_empty() => {}
            Ok(missing) => diagnostics.push(problem(missing.concat()).at(span)),
            Err(Stop::OverBudget) => diagnostics.push(Problem::MatchTooComplex { steps: BUDGET }.at(span)),
            Err(Stop::Unresolved) => {}
        }
    };
    for expr in body.exprs.values() {
        match &expr.value {
            Expr::Match { scrutinee, arms } => {
                let mut unguarded = arms.iter().filter(|arm| arm.guard.is_none()).map(|arm| arm.pat);
                let header = Span::new(expr.span.start, body.span(*scrutinee).end.max(expr.span.start));
                require(&mut unguarded, header, Problem::NotExhaustive);
            }
            Expr::Block { stmts, .. } => {
                for stmt in stmts {
                    if let &Stmt::Let { pat, .. } = stmt
                        && !matches!(body[pat], Pat::Bind(_) | Pat::Wildcard)
                    {
                        require(&mut [pat].into_iter(), body.pats[pat].span, Problem::RefutableLet);
                    }
                }
            }
            _ => {}
        }
    }
    for expr in body.exprs.values() {
        let Expr::Match { arms, .. } = &expr.value else { continue };
        let mut is_reached = vec![false; arms.len()];
        let rows =
            arms.iter().enumerate().map(|(arm, each)| Row { arm, cells: vec![Some(each.pat)] }).collect();
        // A match that is too complex simply gets no warning.
        if (Search { db, project, body, inference, budget: BUDGET })
            .reach(rows, 1, arms, &mut is_reached)
            .is_ok()
        {
            let unreached = arms.iter().zip(is_reached).filter(|(_, is_reached)| !is_reached);
            diagnostics.extend(unreached.map(|(arm, _)| Problem::UnreachableArm.at(body.pats[arm.pat].span)));
        }
    }
    diagnostics
}

#[derive(Clone)]
struct Row {
    arm: usize,
    /// Patterns that must all match, with the first column last. `None` matches anything.
    cells: Vec<Option<PatId>>,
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
    /// One row more is charged than there are, for the missing pattern that may be written.
    fn spend(&mut self, rows: &[Row], width: usize) -> Result<(), Stop> {
        self.budget = self.budget.checked_sub((rows.len() + 1) * (width + 1)).ok_or(Stop::OverBudget)?;
        Ok(())
    }

    /// Some of the lists of `width` values that match none of `rows`.
    fn missing(&mut self, rows: Vec<Row>, width: usize) -> Result<Vec<Witness>, Stop> {
        self.spend(&rows, width)?;
        if rows.is_empty() {
            return Ok(vec![vec!["_".to_owned(); width]]);
        }
        if rows.iter().any(|row| self.fits_all(row)) {
            return Ok(Vec::new());
        }
        let (mut by_constructor, wildcard_rows) = self.split(rows)?;
        let all = by_constructor.keys().next().map_or(Vec::new(), |&constructor| self.siblings(constructor));
        let absent: Vec<_> = all.iter().filter(|each| !by_constructor.contains_key(*each)).copied().collect();
        let mut missing = Vec::new();
        if all.is_empty() || !absent.is_empty() {
            // A value that no row names can only be matched by the rows that start with a wildcard.
            let rests = self.missing(wildcard_rows.clone(), width - 1)?;
            if rests.is_empty() {
                return Ok(missing);
            }
            let heads = absent.iter().map(|&each| self.write(each, vec!["_".to_owned(); self.arity(each)]));
            for head in heads.chain(all.is_empty().then(|| "_".to_owned())).take(SHOWN) {
                missing.extend(rests.iter().map(|rest| [rest.clone(), vec![head.clone()]].concat()));
            }
        }
        for constructor in all {
            if let Some(rows) = by_constructor.swap_remove(&constructor).filter(|_| missing.len() < SHOWN) {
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
        let mut missing = self.missing(widened(rows, wildcard_rows, width), width)?;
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
        let last = rows.iter().position(|row| self.fits_all(row) && arms[row.arm].guard.is_none());
        rows.truncate(last.map_or(usize::MAX, |last| last + 1));
        rows.iter().take_while(|row| self.fits_all(row)).for_each(|row| is_reached[row.arm] = true);
        if rows.iter().all(|row| is_reached[row.arm]) {
            return Ok(());
        }
        let (by_constructor, wildcard_rows) = self.split(rows)?;
        if by_constructor.keys().next().is_none_or(|&any| self.siblings(any).len() != by_constructor.len()) {
            self.reach(wildcard_rows.clone(), width - 1, arms, is_reached)?;
        }
        by_constructor.into_iter().try_for_each(|(constructor, rows)| {
            let width = width - 1 + self.arity(constructor);
            self.reach(widened(rows, &wildcard_rows, width), width, arms, is_reached)
        })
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
                    Some((_, Pat::Literal(_))) => return Err(Stop::Unresolved),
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

    /// Every constructor of the same type, or none if they cannot be listed.
    fn siblings(&self, constructor: Constructor) -> Vec<Constructor> {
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
            _ => &[],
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

/// The rows for one constructor and those for any, all with a column for each of its fields.
fn widened(mut rows: Vec<Row>, wildcard_rows: &[Row], width: usize) -> Vec<Row> {
    rows.extend_from_slice(wildcard_rows);
    rows.iter_mut().for_each(|row| row.cells.resize(width, None));
    rows
}
