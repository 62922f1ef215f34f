//! Finds the variables that only ever hold numbers. Those are kept as reals, with no box and no check.
//!
//! It starts by trusting every variable that has an initialiser, and strikes out those that may get
//! something else. What is left holds numbers, by induction over the assignments that a run makes.

use front_hir::body::{BinaryOp, Body, Expr, ExprId, Literal, LocalId, Pat, Stmt, UnaryOp};
use la_arena::ArenaMap;
use rustc_hash::FxHashSet;

/// Each round follows one copy from variable to variable. The limit keeps the time linear.
const MOST_ROUNDS: usize = 16;

pub(in crate::lowering) fn number_variables(body: &Body) -> FxHashSet<LocalId> {
    let mut stores = Stores { body, trusted: FxHashSet::default(), all: Vec::new() };
    for expr in body.exprs.values() {
        match &expr.value {
            Expr::Block { stmts, .. } => stores.note_all(stmts),
            Expr::Assign(assign) => stores.note_assignment(assign.target, assign.value),
            _ => {}
        }
    }
    let Stores { mut trusted, all, .. } = stores;
    for _ in 0..MOST_ROUNDS {
        let (is_number, before) = (number_exprs(body, &trusted), trusted.len());
        all.iter()
            .filter(|&&(_, value)| !is_number[value])
            .for_each(|(variable, _)| _ = trusted.remove(variable));
        if trusted.len() == before {
            return trusted;
        }
    }
    FxHashSet::default()
}

struct Stores<'a> {
    body: &'a Body,
    trusted: FxHashSet<LocalId>,
    /// Every value that a variable is given.
    all: Vec<(LocalId, ExprId)>,
}

impl Stores<'_> {
    fn note_all(&mut self, stmts: &[Stmt]) {
        for stmt in stmts {
            match stmt {
                &Stmt::Let { pat, value, .. } => {
                    let Pat::Bind(variable) = self.body[pat] else { continue };
                    // A cell holds words.
                    let declared = &self.body.locals[variable];
                    self.trusted
                        .extend((!(declared.is_captured && declared.is_assigned)).then_some(variable));
                    self.all.push((variable, value));
                }
                Stmt::Assign(assign) => self.note_assignment(assign.target, assign.value),
                Stmt::Loop(repeated) => self.note_all(&repeated.step),
                _ => {}
            }
        }
    }

    fn note_assignment(&mut self, target: ExprId, value: ExprId) {
        if let Expr::Local(variable) = self.body[target] {
            self.all.push((variable, value));
        }
    }
}

/// Which expressions give a number, unless they fail. These are the ones that are lowered to an `F64`.
fn number_exprs(body: &Body, variables: &FxHashSet<LocalId>) -> ArenaMap<ExprId, bool> {
    let mut is_number = ArenaMap::with_capacity(body.exprs.len());
    for (id, expr) in body.exprs.iter() {
        let verdict = match expr.value {
            Expr::Literal(Literal::Number(..)) => true,
            Expr::Local(variable) => variables.contains(&variable),
            Expr::Unary(operator, _) => operator != UnaryOp::Not,
            Expr::Binary(BinaryOp::Add, left, right) => is_number[left] || is_number[right],
            Expr::Binary(BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Divide, ..) => true,
            Expr::Assign(ref assign) => is_number[assign.value],
            _ => false,
        };
        is_number.insert(id, verdict);
    }
    is_number
}
