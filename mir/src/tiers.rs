//! The forms that a function takes when optimising is [deferred](crate::Optimiser::Deferred).
//!
//! Most code runs too briefly to repay an optimiser. So a function starts *cold*: unoptimised, and counting its
//! calls and the rounds of its loops. When the count runs out it is *hot*, and is compiled again with all the
//! passes. Later calls go to the new code. A call that is in a loop moves there too, by what is known as
//! on-stack replacement: it hands its live locals to a [continuation], which finishes the call in its place.

use internment::Intern;

use crate::analysis::liveness::Tracked;
use crate::analysis::loops::back_edges;
use crate::ir::{
    BinaryOp, Block, BlockId, Builder, Callee, Data, Function, Global, Local, Origin, Place, Prototype,
    StatementKind, Terminator, Type, Value, WORD_SIZE,
};
use crate::passes::{edges, roots};
use crate::services;

/// Each function has a count of its own, and means that by this symbol. Its address tells the runtime
/// which function is calling.
pub const COUNT: &str = "front_count";

/// Where the locals and the addresses of the stack slots are put for a continuation. Nothing collects while
/// they are there, so the collector does not scan it.
pub const HANDED_OVER: &str = "front_handed_over";

/// How many words of [`HANDED_OVER`] a function may use.
pub fn words_handed_over(function: &Function) -> usize {
    function.locals.len() + function.stack_slots.len()
}

/// What stands in for a function that has not been compiled at all. It has the function compiled, and calls it.
pub fn stub(params: Vec<Type>, results: Vec<Type>, has_tail_calls: bool) -> Function {
    let prototype =
        Intern::new(Prototype { symbol: "stub".into(), params, results, origin: Origin::Program });
    let mut builder = Builder::new(prototype);
    builder.has_tail_calls = has_tail_calls;
    let args = builder.declare_params();
    let code = builder.call_for_value(services::compile(), [count()]);
    finish_in(&mut builder, code, args);
    builder.finish()
}

/// The cold form of a function, ready for a back end.
pub fn cold(function: &Function) -> Function {
    let mut cold = count_rounds(function);
    if !cold.runs_once {
        let callee = Callee::Direct(services::count_call());
        let call = StatementKind::Call { results: Default::default(), callee, args: vec![count()] };
        edges::insert_at_entry(&mut cold, vec![call]);
    }
    roots::run(&mut cold);
    cold
}

/// At the head of each loop, the runtime counts a round, and once the function is hot it gives a continuation.
fn count_rounds(function: &Function) -> Function {
    let heads: Vec<BlockId> = back_edges(function).into_iter().map(|(_, head)| head).collect();
    if heads.is_empty() {
        return function.clone();
    }
    let live = live_locals(function);
    let (mut builder, blocks) = Builder::reopen(function.clone());
    for (index, block) in blocks.into_iter().enumerate() {
        builder.enter(BlockId(index));
        if heads.contains(&BlockId(index)) {
            builder.span = block.first_span();
            let head = Value::int(Type::U32, index as i128);
            let code = builder.call_for_value(services::count_round(), [count(), head]);
            builder.when(code.clone().compare(BinaryOp::NotEqual, 0), "hot", |builder| {
                for local in live(BlockId(index)) {
                    builder.store(place_of_local(function, local), local.into());
                }
                for slot in 0..function.stack_slots.len() {
                    builder.store(place_of_slot(function, slot), Value::StackSlot(slot as u32));
                }
                finish_in(builder, code, Vec::new());
            });
        }
        builder.emit_all(block.statements);
        builder.terminate_at(block.terminator, block.terminator_span);
    }
    builder.finish()
}

/// What is left of a call of `function` that has come to `head`, as a function with no parameters.
///
/// The stack slots stay in the cold frame, because there may be pointers to them.
pub fn continuation(function: &Function, head: BlockId) -> Function {
    let mut rest = function.clone();
    let symbol = format!("rest{}_{}", head.0, function.prototype.symbol).into();
    rest.prototype =
        Intern::new(Prototype { symbol, params: Vec::new(), ..Prototype::clone(&function.prototype) });
    rest.is_part_of_caller = true;

    let mut taken = Vec::new();
    for local in live_locals(function)(head) {
        let value = only_value(function, local).unwrap_or_else(|| place_of_local(function, local).load());
        taken.push(StatementKind::Assign(local, value));
    }
    let address_of_slot = |slot: usize| Local { index: (function.locals.len() + slot) as u32, ty: Type::Ptr };
    for (index, slot) in std::mem::take(&mut rest.stack_slots).into_iter().enumerate() {
        rest.locals.push((slot.name, Type::Ptr));
        taken.push(StatementKind::Assign(address_of_slot(index), place_of_slot(function, index).load()));
    }

    let mut replace_slot = |value: &mut Value| {
        if let Value::StackSlot(slot) = *value {
            *value = address_of_slot(slot as usize).into();
        }
    };
    for block in &mut rest.blocks {
        for statement in &mut block.statements {
            statement.walk_mut(&mut replace_slot);
        }
        block.terminator.walk_mut(&mut replace_slot);
        block.terminator.retarget(|to| BlockId(to.0 + 1));
    }
    let span = function.blocks[head.0].first_span();
    let statements = taken.into_iter().map(|statement| statement.at(span)).collect();
    rest.blocks.insert(0, Block::new("resume", statements, Terminator::Goto(BlockId(head.0 + 1)), span));
    edges::remove_unreachable(&mut rest);
    rest
}

/// The constant that a local holds, if that is all that it is ever given. The optimiser should still see it.
fn only_value(function: &Function, local: Local) -> Option<Value> {
    let is_param = (local.index as usize) < function.prototype.params.len();
    let mut assignments = function.statements().filter(|statement| statement.assigned().contains(&local));
    let (StatementKind::Assign(_, value), None) = (&assignments.next()?.kind, assignments.next()) else {
        return None;
    };
    let is_constant = value.is_invariant() && !matches!(value, Value::StackSlot(_));
    if is_constant && !is_param { Some(value.clone()) } else { None }
}

/// For any block, the locals that are live at its start.
fn live_locals(function: &Function) -> impl Fn(BlockId) -> Vec<Local> {
    let tracked = Tracked::across_blocks(function);
    let live = tracked.liveness(function).at_start;
    move |block| live[block.0].iter().map(|number| tracked.locals[number]).collect()
}

/// Calls `code`, and returns what that does.
fn finish_in(builder: &mut Builder, code: Value, args: Vec<Value>) {
    let prototype = builder.prototype;
    let results = builder.call_any(Callee::Indirect(code), &prototype.results, args);
    builder.terminate(Terminator::Return(results.into_vec()));
}

fn count() -> Value {
    Value::Address(Global { symbol: COUNT.into(), ty: Type::I64 })
}

fn place_of_local(function: &Function, local: Local) -> Place {
    word_handed_over(function, local.index as usize, local.ty)
}

fn place_of_slot(function: &Function, slot: usize) -> Place {
    word_handed_over(function, function.locals.len() + slot, Type::Ptr)
}

fn word_handed_over(function: &Function, index: usize, ty: Type) -> Place {
    let start = Value::Data(Data { symbol: HANDED_OVER.into(), words: words_handed_over(function) as u32 });
    Place::At(start.offset(index as u64 * WORD_SIZE), ty)
}
