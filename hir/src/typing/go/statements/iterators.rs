//! `for ... range` over a function such as `func(yield func(int) bool)`.

use front_grammar::SyntaxKind;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::{View, go as ast};

use crate::model::body::{ExprId, Stmt};
use crate::model::problem::Problem;
use crate::model::problem::go::{Fault, Operation};
use crate::model::ty::{Head, Ty};
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::call::Values;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::jumps::JumpTargets;
use crate::typing::go::outline::contains;

pub(super) struct Iterator {
    /// It is safe to evaluate later.
    function: ExprId,
    yield_type: Ty,
    /// The types of what it gives to each iteration.
    values: &'static [Ty],
}

impl<'db> Checker<'db> {
    /// Refuses a function that has not the form of an iterator.
    pub(super) fn iterator(&mut self, operand: Operand, out: &mut Vec<Stmt>) -> Option<Iterator> {
        let span = operand.span;
        let function = self.typed_expr(operand)?;
        let ty = self.hir.type_of(function);
        if let Some((Head::Function, &[yield_type, Ty::Unit])) = self.types.form(ty)
            && let Some((Head::Function, [values @ .., Ty::Bool])) = self.types.form(yield_type)
            && values.len() <= 2
        {
            let function = if self.hir.is_function_name(function) {
                function
            } else {
                self.hir.temporary(function, out)
            };
            return Some(Iterator { function, yield_type, values });
        }
        self.refuse(ty, span, Fault::Inapplicable(Operation::Range, ty))
    }

    pub(super) fn iterator_loop(
        &mut self,
        syntax: ast::ForInStmt<'db>,
        iterator: Iterator,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) {
        let span = syntax.span();
        let outer_defers = self.function.outer_defers;
        if self.function.defers
            && outer_defers.is_none()
            && contains(syntax.node(), &|node| node.kind() == SyntaxKind::DeferStmt)
        {
            let list = self.hir.call_runtime(RuntimeFunction::DeferList, &[], Ty::raw_pointer(), span);
            self.function.outer_defers = Some(self.hir.define_hidden("defers", list, out));
        }
        let open = self.hir.start_iterator_loop(iterator.values, self.function.result_type(), span, out);

        let mut stmts = Vec::new();
        if let Some(list) = syntax.targets() {
            let targets = self.targets(list, syntax.declares(), list.span());
            let mut operands = Vec::new();
            for &param in open.params.iter().take(targets.len()) {
                let value = self.hir.read(param);
                operands.push(Some(self.value_operand(value, list.span())));
            }
            if operands.len() < targets.len() {
                self.report(
                    list.span(),
                    Problem::AssignmentCount { targets: targets.len(), values: operands.len() },
                );
                operands = vec![None; targets.len()];
            }
            self.store_all(targets, Values::new(operands), list.span(), &mut stmts);
        }
        self.function.jumps.enter_loop(label);
        if let Some(body) = syntax.body() {
            self.stmt(ast::Stmt::Block(body), None, &mut stmts);
        }
        let JumpTargets { after_break, after_continue } = self.function.jumps.leave();
        stmts.extend(after_continue.map(Stmt::Label));
        let body = self.hir.block(stmts, syntax.body().map_or(span, |body| body.span()));

        self.call_count += 1;
        self.hir.finish_iterator_loop(open, iterator.function, iterator.yield_type, body, out);
        out.extend(after_break.map(Stmt::Label));
        self.function.outer_defers = outer_defers;
    }
}
