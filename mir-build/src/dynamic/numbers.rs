//! Decides which variables and expressions are reals: known to be numbers, and so kept with no box and
//! no check. Nothing else decides that, and lowering asserts that it agrees.
//!
//! It starts by trusting every variable that has an initialiser, and strikes out those that may get
//! something else. What is left holds numbers, by induction over the assignments that a run makes.

use front_hir::body::{BinaryOp, Body, Expr, ExprId, Literal, LocalId, Pat, Stmt, UnaryOp};
use la_arena::ArenaMap;
use rustc_hash::FxHashSet;

/// Each round follows one copy from variable to variable. The limit keeps the time linear.
const MOST_ROUNDS: usize = 16;

pub(super) struct Reals {
    variables: FxHashSet<LocalId>,
    exprs: ArenaMap<ExprId, bool>,
}

impl Reals {
    pub fn of(body: &Body) -> Reals {
        let Stores { mut trusted, all, .. } = Stores::of(body);
        for _ in 0..MOST_ROUNDS {
            let exprs = real_exprs(body, &trusted);
            let mut has_changed = false;
            for &(variable, value) in &all {
                if !exprs[value] {
                    has_changed |= trusted.remove(&variable);
                }
            }
            if !has_changed {
                return Reals { variables: trusted, exprs };
            }
        }
        trusted.clear();
        Reals { exprs: real_exprs(body, &trusted), variables: trusted }
    }

    pub fn has_variable(&self, variable: LocalId) -> bool {
        self.variables.contains(&variable)
    }

    pub fn has_expr(&self, expr: ExprId) -> bool {
        self.exprs[expr]
    }
}

struct Stores<'a> {
    body: &'a Body,
    trusted: FxHashSet<LocalId>,
    /// Every value that a variable is given.
    all: Vec<(LocalId, ExprId)>,
}

impl Stores<'_> {
    fn of(body: &Body) -> Stores<'_> {
        let mut stores = Stores { body, trusted: FxHashSet::default(), all: Vec::new() };
        for expr in body.exprs.values() {
            match &expr.value {
                Expr::Block { stmts, .. } => stores.note_all(stmts),
                Expr::Assign(assign) => stores.note_assignment(assign.target, assign.value),
                _ => {}
            }
        }
        stores
    }

    fn note_all(&mut self, stmts: &[Stmt]) {
        for stmt in stmts {
            match stmt {
                &Stmt::Let { pat, value, .. } => {
                    let Pat::Bind(variable) = self.body[pat] else { unreachable!("a `var` has a pattern") };
                    let declared = &self.body.locals[variable];
                    // A cell holds words.
                    let is_in_cell = declared.is_captured && declared.is_assigned;
                    if !is_in_cell {
                        self.trusted.insert(variable);
                    }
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

/// Which expressions give a number, unless they fail, if `variables` hold numbers.
fn real_exprs(body: &Body, variables: &FxHashSet<LocalId>) -> ArenaMap<ExprId, bool> {
    let mut is_real = ArenaMap::with_capacity(body.exprs.len());
    for (id, expr) in body.exprs.iter() {
        let verdict = match expr.value {
            Expr::Literal(Literal::Number(..)) | Expr::Unary(UnaryOp::Negate, _) => true,
            Expr::Local(variable) => variables.contains(&variable),
            Expr::Binary(BinaryOp::Add, left, right) => is_real[left] || is_real[right],
            Expr::Binary(BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Divide, ..) => true,
            Expr::Assign(ref assign) => is_real[assign.value],
            _ => false,
        };
        is_real.insert(id, verdict);
    }
    is_real
}
