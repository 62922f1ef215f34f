//! `range` over a function. The loop's body becomes a closure, which the function calls for each value.
//!
//! A jump cannot leave a closure. So each `break`, `return` or other jump out of the body stores its own number in a
//! variable and returns `false`, and when the function has returned, that number says which jump to make.

use std::ops::Range;

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use la_arena::{Idx, RawIdx};
use rustc_hash::FxHashSet;

use crate::model::body::{BinaryOp, Expr, ExprId, Literal, LocalId, Stmt};
use crate::model::ty::Ty;
use crate::typing::go::builder::Builder;
use crate::typing::go::builder::functions::FunctionStart;

/// The values of the variable `exit`. Those from `FIRST_JUMP` on are the jumps out of the body.
const RUNNING: u64 = 0;
const FINISHED: u64 = 1;
const FIRST_JUMP: u64 = 2;

/// A loop whose body is being made.
pub(crate) struct IteratorLoop {
    exit: LocalId,
    /// Holds the value of a `return`, if the function around the loop has results.
    result: Option<LocalId>,
    start: FunctionStart,
    /// How many functions had been finished before the body.
    earlier_functions: usize,
    pub params: Vec<LocalId>,
}

impl Builder<'_> {
    /// `values` are the types of what each iteration gives, and `result` is that of the function around the loop.
    pub fn start_iterator_loop(
        &mut self,
        values: &[Ty],
        result: Ty,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> IteratorLoop {
        let running = self.integer(RUNNING, Ty::INT, span);
        let exit = self.define_hidden("exit", running, out);
        let result =
            if result == Ty::Unit { None } else { Some(self.hidden_variable("returned", result, span)) };
        let start = self.start_function();
        let params = values.iter().map(|&ty| self.hidden_variable("yielded", ty, span)).collect();
        IteratorLoop { exit, result, start, earlier_functions: self.function_extents.len(), params }
    }

    /// `body` holds all the statements of one iteration, and `yield_type` is the type of the iterator's parameter.
    pub fn finish_iterator_loop(
        &mut self,
        open: IteratorLoop,
        iterator: ExprId,
        yield_type: Ty,
        body: ExprId,
        out: &mut Vec<Stmt>,
    ) {
        let span = self.span(iterator);
        let jumps = self.redirect_jumps(&open, span);
        let has_ended = self.exit_is(&open, BinaryOp::NotEqual, RUNNING, span);
        let args = [self.exit_is(&open, BinaryOp::Equal, FINISHED, span), self.line(span)];
        let panic = self.call_runtime(RuntimeFunction::FailIteration, &args, Ty::Unit, span);
        let go_on = self.node(Expr::Literal(Literal::Bool(true)), Ty::Bool, span);
        let stmts = vec![
            self.if_then(has_ended, Stmt::Expr(panic)),
            Stmt::Expr(body),
            Stmt::Return(Some(go_on), span),
        ];
        let function = self.finish_function(open.start, &open.params, stmts, self.span(body));
        let closure = self.closure("range", function, yield_type, span);

        let mut after = Vec::new();
        for (number, mut jump) in (FIRST_JUMP..).zip(jumps) {
            if let (Stmt::Return(Some(value), _), Some(result)) = (&mut jump, open.result) {
                *value = self.read(result);
            }
            let was_made = self.exit_is(&open, BinaryOp::Equal, number, span);
            after.push(self.if_then(was_made, jump));
        }
        if let Some(result) = open.result
            && self.body.locals[result].is_assigned
        {
            let zero = self.zero(self.typed.type_of_local(result), span);
            out.push(self.define(result, zero));
        }
        out.push(Stmt::Expr(self.call(iterator, &[closure], Ty::Unit, span)));
        out.extend(after);
        out.push(self.set_exit(&open, FINISHED, span));
    }

    /// Rewrites the jumps that leave the body, and gives them in the order of their numbers.
    fn redirect_jumps(&mut self, open: &IteratorLoop, span: Span) -> Vec<Stmt> {
        let own = self.own_statements(open);
        let mut labels = FxHashSet::default();
        for &place in &own {
            if let Stmt::Label(label) = *self.statement_at(place) {
                labels.insert(label);
            }
        }
        let mut jumps = Vec::new();
        for place in own {
            let mut stmts = Vec::new();
            match (self.statement_at(place), open.result) {
                (Stmt::Goto(label, _), _) if !labels.contains(label) => {}
                (&mut Stmt::Return(Some(value), _), Some(result)) => {
                    let result = self.read(result);
                    stmts.push(self.assign(result, None, value));
                }
                (Stmt::Return(..), _) => {}
                _ => continue,
            }
            stmts.push(self.set_exit(open, FIRST_JUMP + jumps.len() as u64, span));
            let stop = self.node(Expr::Literal(Literal::Bool(false)), Ty::Bool, span);
            stmts.push(Stmt::Return(Some(stop), span));
            let leave = self.block(stmts, span);
            jumps.push(std::mem::replace(self.statement_at(place), Stmt::Expr(leave)));
        }
        jumps
    }

    fn statement_at(&mut self, (block, position): (ExprId, usize)) -> &mut Stmt {
        let Expr::Block { stmts, .. } = &mut self[block] else { unreachable!("a statement is in no block") };
        &mut stmts[position]
    }

    /// The block and the position of each statement of the body, apart from those of the functions inside it.
    fn own_statements(&self, open: &IteratorLoop) -> Vec<(ExprId, usize)> {
        let inner: &[Range<usize>] = &self.function_extents[open.earlier_functions..];
        let mut found = Vec::new();
        for index in open.start.exprs..self.body.exprs.len() {
            let block = Idx::from_raw(RawIdx::from_u32(index as u32));
            let Expr::Block { stmts, .. } = &self[block] else { continue };
            if inner.iter().any(|function| function.contains(&index)) {
                continue;
            }
            found.extend((0..stmts.len()).map(|position| (block, position)));
        }
        found
    }

    fn exit_is(&mut self, open: &IteratorLoop, operator: BinaryOp, value: u64, span: Span) -> ExprId {
        let (exit, value) = (self.read(open.exit), self.integer(value, Ty::INT, span));
        self.comparison(operator, exit, value)
    }

    fn set_exit(&mut self, open: &IteratorLoop, value: u64, span: Span) -> Stmt {
        let (exit, value) = (self.read(open.exit), self.integer(value, Ty::INT, span));
        self.assign(exit, None, value)
    }
}
