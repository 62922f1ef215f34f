//! Inlining: the call of a small function is replaced by a copy of its code.
//!
//! This is the one pass that reads other functions. It asks [`Callees`] for each, and gets only those that
//! are [small enough](is_inlinable). So an edit to a larger one disturbs none of its callers.

use internment::Intern;
use rustc_hash::FxHashMap;

use super::folding;
use crate::analysis::loops::{back_edges, blocks_in_loops};
use crate::ir::{
    Block, BlockId, Builder, Callee, Function, InlinedCall, Local, Module, Origin, Prototype, Span,
    Statement, StatementKind, Symbol, Terminator, Value,
};

/// The weight up to which a function is inlined into a loop.
const HEAVIEST_IN_LOOP: usize = 100;
/// The same for a caller that has no loop. If that matters at all, it is by being called often itself.
const HEAVIEST_IN_LOOPLESS: usize = 48;
/// The same for anywhere else, because the call would be about as long.
const HEAVIEST_ELSEWHERE: usize = 10;
/// How much weight one function may gain, apart from that of helpers.
const BUDGET: usize = 300;
/// How deeply inlined calls may be nested.
const DEEPEST: usize = 5;
/// How often a function may occur in one such nest, which is how far recursion is unrolled.
const MOST_COPIES: usize = 3;

/// Where the inliner finds the functions of other modules.
pub trait Callees<'a> {
    /// The function as the optimiser first sees it, if it [is inlinable](is_inlinable).
    fn inlinable(&mut self, symbol: Symbol) -> Option<&'a Function>;
}

/// For a module into which nothing from outside is to be inlined.
pub struct NoCallees;

impl<'a> Callees<'a> for NoCallees {
    fn inlinable(&mut self, _: Symbol) -> Option<&'a Function> {
        None
    }
}

/// Stack slots would make the caller's frame larger, and keep dead objects in it. A function with a loop
/// spends little of its time in being called.
pub fn is_inlinable(function: &Function) -> bool {
    function.may_be_inlined
        && !function.runs_once
        && function.stack_slots.is_empty()
        && function.weight() <= HEAVIEST_IN_LOOP
        && back_edges(function).is_empty()
}

pub(super) fn run(module: &mut Module, callees: &mut dyn Callees<'_>) {
    let inlinable = module.functions.iter().filter(|function| is_inlinable(function));
    let own: Vec<Function> = inlinable.cloned().collect();
    for function in std::mem::take(&mut module.functions) {
        module.functions.push(inline_into(function, &own, callees));
    }
}

fn inline_into<'a, 'outer: 'a>(
    function: Function,
    own: &'a [Function],
    callees: &'a mut dyn Callees<'outer>,
) -> Function {
    let is_in_loop = blocks_in_loops(&function);
    let is_loopless = !function.runs_once && !is_in_loop.contains(&true);
    let outside_loops = if is_loopless { HEAVIEST_IN_LOOPLESS } else { HEAVIEST_ELSEWHERE };
    let open = vec![function.prototype];
    let (builder, blocks) = Builder::reopen(function);
    let mut inliner = Inliner { builder, own, callees, open, budget: BUDGET, heaviest: 0 };
    for (index, block) in blocks.into_iter().enumerate() {
        inliner.heaviest = if is_in_loop[index] { HEAVIEST_IN_LOOP } else { outside_loops };
        inliner.builder.enter(BlockId(index));
        inliner.emit_block(block, Exit::Return);
    }
    inliner.builder.finish()
}

struct Inliner<'a, 'outer> {
    builder: Builder,
    /// The inlinable functions of the module itself.
    own: &'a [Function],
    callees: &'a mut dyn Callees<'outer>,
    /// The function that is being rebuilt, and then each one that is being copied into the one before.
    open: Vec<Intern<Prototype>>,
    budget: usize,
    /// The weight up to which a function is inlined into the block at hand.
    heaviest: usize,
}

/// What a `return` becomes.
#[derive(Clone, Copy)]
enum Exit<'a> {
    /// It stays one. So the tail calls of a function that is itself called last are still tail calls.
    Return,
    /// It assigns the call's results, and goes to the code after the call.
    Jump(&'a [Local], BlockId),
}

impl<'a, 'outer: 'a> Inliner<'a, 'outer> {
    fn emit_block(&mut self, block: Block, exit: Exit<'_>) {
        let (count, ends_with_tail_call) = (block.statements.len(), block.tail_call().is_some());
        let leads_to_trap = block.terminator == Terminator::Unreachable;
        for (index, statement) in block.statements.into_iter().enumerate() {
            let callee = if leads_to_trap { None } else { self.choose(&statement) };
            let (Some(callee), StatementKind::Call { results, args, .. }) = (callee, &statement.kind) else {
                self.builder.emit_all([statement]);
                continue;
            };
            if ends_with_tail_call && index + 1 == count {
                return self.emit_copy(callee, args, statement.span, exit);
            }
            let after = self.builder.block("after");
            self.emit_copy(callee, args, statement.span, Exit::Jump(results, after));
            self.builder.enter(after);
        }
        self.builder.span = block.terminator_span;
        match (block.terminator, exit) {
            (Terminator::Return(values), Exit::Jump(results, after)) => {
                self.builder.assign_together(results, values);
                self.builder.goto(after);
            }
            (terminator, _) => self.builder.terminate(terminator),
        }
    }

    /// The function that `statement` calls, if that is to be inlined here.
    fn choose(&mut self, statement: &Statement) -> Option<&'a Function> {
        let &Callee::Direct(prototype) = statement.callee()? else { return None };
        let is_helper = matches!(prototype.origin, Origin::Helper(_));
        if !is_helper && prototype.origin != Origin::Program {
            return None;
        }
        let callee = match self.own.iter().find(|function| function.prototype == prototype) {
            Some(callee) => callee,
            None => self.callees.inlinable(prototype.symbol)?,
        };
        if is_helper {
            return Some(callee);
        }
        // The helpers that the callee calls will be inlined with it.
        let helper_calls = callee
            .statements()
            .filter(|statement| matches!(statement.callee_origin(), Some(Origin::Helper(_))));
        let weight = callee.weight() + helper_calls.count();
        let copies = self.open.iter().filter(|&&open| open == prototype).count();
        if weight > self.heaviest.min(self.budget) || self.open.len() > DEEPEST || copies >= MOST_COPIES {
            return None;
        }
        self.budget -= weight;
        Some(callee)
    }

    fn emit_copy(&mut self, callee: &Function, args: &[Value], call: Span, exit: Exit<'_>) {
        let Ok(entry) = u16::try_from(self.builder.inlined.len()) else {
            unreachable!("too many calls are inlined into {}", self.builder.prototype.symbol)
        };
        self.builder.inlined.push(InlinedCall { callee: callee.prototype.symbol, call });
        self.builder.span = call;
        let renaming = self.pass_arguments(callee, args);
        let ids: Vec<BlockId> = callee.blocks.iter().map(|block| self.builder.block(block.purpose)).collect();

        self.open.push(callee.prototype);
        for (original, &id) in callee.blocks.iter().zip(&ids) {
            let mut block = original.clone();
            renaming.apply(&mut block);
            block.terminator.retarget(|to| ids[to.0]);
            block.terminator_span.inlined = Some(entry);
            for statement in &mut block.statements {
                statement.span.inlined = Some(entry);
            }
            folding::act_on_constants(&mut block);
            self.builder.enter(id);
            self.emit_block(block, exit);
        }
        self.open.pop();
    }

    /// A constant takes the place of a parameter that is never assigned. That is how a closure that is passed
    /// to an inlined function gets to be inlined too.
    fn pass_arguments(&mut self, callee: &Function, args: &[Value]) -> Renaming {
        let mut renaming = Renaming { locals: Vec::new(), constants: FxHashMap::default() };
        for &(name, ty) in &callee.locals {
            renaming.locals.push(self.builder.local(name, ty, true));
        }
        for (param, arg) in callee.prototype.locals().zip(args) {
            let is_assigned = callee.statements().any(|statement| statement.assigned().contains(&param));
            if arg.is_invariant() && !is_assigned {
                renaming.constants.insert(param, arg.clone());
            } else {
                self.builder.assign(renaming.locals[param.index as usize], arg.clone());
            }
        }
        renaming
    }
}

/// What stands in the caller for each local of the callee.
struct Renaming {
    locals: Vec<Local>,
    constants: FxHashMap<Local, Value>,
}

impl Renaming {
    fn apply(&self, block: &mut Block) {
        let mut rename = |value: &mut Value| match *value {
            Value::Local(local) => match self.constants.get(&local) {
                Some(constant) => value.clone_from(constant),
                None => *value = self.locals[local.index as usize].into(),
            },
            _ => folding::fold(value),
        };
        for statement in &mut block.statements {
            statement.walk_mut(&mut rename);
            for local in statement.assigned_mut() {
                *local = self.locals[local.index as usize];
            }
        }
        block.terminator.walk_mut(&mut rename);
    }
}
