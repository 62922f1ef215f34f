//! One piece of broken MIR for each rule, beside a sound one.

use internment::Intern;

use super::{verify_function, verify_module, verify_program};
use crate::ir::Type::{Bool, F64, I32, I64, Ptr, U8};
use crate::ir::{
    BinaryOp, Block, BlockId, Builder, Callee, Data, DataDefinition, Function, Local, Module, Origin, Place,
    Prototype, Record, Region, Span, StatementKind, Terminator, Type, UnaryOp, Value,
};
use crate::services;

const N: Local = Local { index: 0, ty: I32 };
const ONE: Value = Value::Constant(I32, 1);

fn prototype(symbol: &str, params: &[Type]) -> Intern<Prototype> {
    let (params, results) = (params.to_vec(), vec![I32]);
    Intern::new(Prototype { symbol: symbol.into(), params, results, origin: Origin::Program })
}

/// `f(n: i32) -> i32`, which returns `n` after whatever `body` emits.
fn function(body: impl FnOnce(&mut Builder)) -> Function {
    let mut builder = Builder::new(prototype("f", &[I32]));
    builder.local("n".into(), I32, true);
    body(&mut builder);
    builder.terminate(Terminator::Return(vec![N.into()]));
    builder.finish()
}

#[track_caller]
fn rejects(function: &Function, expected: &str) {
    assert_eq!(verify_function(function).map_err(|fault| fault.kind.to_string()), Err(expected.to_owned()));
}

#[track_caller]
fn rejects_statement(statement: StatementKind, expected: &str) {
    rejects(&function(|builder| builder.emit(statement)), expected);
}

#[track_caller]
fn rejects_value(value: Value, expected: &str) {
    rejects(&function(|builder| _ = builder.copy(value)), expected);
}

#[track_caller]
fn rejects_terminator(terminator: Terminator, expected: &str) {
    let mut function = function(|_| {});
    function.blocks[0].terminator = terminator;
    rejects(&function, expected);
}

#[test]
fn a_sound_function_is_accepted() {
    let sound = function(|builder| {
        let is_positive = Value::Local(N).compare(BinaryOp::Greater, 0);
        builder.when(is_positive, "then", |builder| {
            let smaller = Value::Local(N).binary(BinaryOp::Subtract, ONE);
            let result = builder.call_for_value(builder.prototype, [smaller]);
            builder.assign(N, result);
        });
    });
    assert_eq!(verify_function(&sound), Ok(()));
    assert_eq!(verify_program(&[&Module { functions: vec![sound], ..Module::default() }]), Ok(()));
}

#[test]
fn operands_have_the_types_of_their_operation() {
    rejects_value(ONE.binary(BinaryOp::Add, Value::long(1)), "a value is i64 and should be i32");
    rejects_value(Value::NULL.binary(BinaryOp::Advance(8), ONE), "a value is i32 and should be i64");
    let (byte, real) = (Value::Constant(U8, 1), Value::Constant(F64, 0));
    rejects_value(byte.clone().binary(BinaryOp::Add, byte), "an operation does not apply to u8");
    rejects_value(real.clone().binary(BinaryOp::Remainder, real), "an operation does not apply to f64");
    rejects_value(ONE.unary(UnaryOp::Not), "an operation does not apply to i32");
    rejects_value(Value::Local(N).convert(Ptr), "an operation does not apply to i32");
    rejects_value(
        Value::Unary(UnaryOp::Reinterpret, F64, Box::new(ONE)),
        "an operation does not apply to i32",
    );
    rejects_value(Value::Constant(U8, 256), "0x100 is no constant of type u8");
}

#[test]
fn what_is_stored_has_the_type_of_its_place() {
    rejects_statement(StatementKind::Assign(N, Value::bool(true)), "a value is bool and should be i32");
    let store = |address| StatementKind::Store(Box::new(Place::At(address, I64)), ONE);
    rejects_statement(store(Value::NULL), "a value is i32 and should be i64");
    rejects_statement(store(ONE), "a value is i32 and should be ptr");
}

#[test]
fn calls_fit_their_prototypes() {
    let call =
        |results: &[Local], callee, args| StatementKind::Call { results: results.into(), callee, args };
    let g = Callee::Direct(prototype("g", &[I32, Bool]));
    rejects_statement(call(&[N], g.clone(), vec![ONE]), "the arguments are (i32) and should be (i32, bool)");
    rejects_statement(call(&[], g, vec![ONE, Value::bool(true)]), "the results are () and should be (i32)");
    rejects_statement(call(&[], Callee::Indirect(Value::NULL), vec![]), "a value is ptr and should be code");
    rejects_terminator(Terminator::Return(vec![]), "the results are () and should be (i32)");
}

#[test]
fn a_check_calls_a_trap_on_a_condition() {
    let check = |condition, trap, args| StatementKind::Check { condition, trap, args };
    let holds = || Value::bool(true);
    rejects_statement(check(holds(), services::exit(), vec![ONE]), "a check calls front_exit, which returns");
    rejects_statement(check(ONE, services::panic_nil(), vec![ONE]), "a value is i32 and should be bool");
    rejects_statement(
        check(holds(), services::panic_nil(), vec![]),
        "the arguments are () and should be (i32)",
    );
}

#[test]
fn whatever_is_referred_to_exists() {
    rejects_value(Value::Local(Local { index: 9, ty: I32 }), "there is no local 9");
    rejects_value(Value::Local(Local { index: 0, ty: I64 }), "a value is i64 and should be i32");
    rejects_value(Value::StackSlot(0), "there is no stack slot 0");
    rejects_statement(StatementKind::Root(0, Value::NULL), "there is no root 0");
    let record = Record { symbol: "box".into(), region: Region::Object, fields: vec![("only".into(), I32)] };
    let second = Place::field(Value::NULL, Intern::new(record), 1);
    rejects_statement(StatementKind::Store(Box::new(second), ONE), "box has no field 1");

    let mut lacks_param = function(|_| {});
    lacks_param.locals.clear();
    rejects(&lacks_param, "there is no local 0");
}

#[test]
fn jumps_are_well_formed() {
    let start = Builder::START;
    rejects_terminator(Terminator::Goto(BlockId(1)), "there is no block 1");
    let branch = Terminator::Branch { condition: ONE, then: start, otherwise: start };
    rejects_terminator(branch, "a value is i32 and should be bool");
    let switch = |value, cases| Terminator::Switch { value, cases, otherwise: start };
    rejects_terminator(switch(ONE, vec![(7, start), (7, start)]), "a switch has two cases for 7");
    rejects_terminator(switch(Value::Constant(F64, 0), vec![]), "an operation does not apply to f64");

    let mut has_island = function(|_| {});
    has_island.blocks.push(Block::new("island", Vec::new(), Terminator::Unreachable, Span::NONE));
    rejects(&has_island, "nothing leads to block 1");
}

#[test]
fn a_local_is_set_on_every_path_before_it_is_read() {
    let set_on_one_path = function(|builder| {
        let x = builder.local("x".into(), I32, true);
        builder.when(Value::Local(N).compare(BinaryOp::Less, 0), "then", |builder| builder.assign(x, ONE));
        builder.assign(N, x.into());
    });
    rejects(&set_on_one_path, "x#1 may be read before it is set");
}

#[test]
fn a_span_goes_forwards() {
    let backwards = function(|builder| {
        builder.span = Span::new(2, 1);
        builder.assign(N, ONE);
    });
    rejects(&backwards, "a span ends before it starts");
}

#[test]
fn data_is_constant_and_fits() {
    let verdict = |content| {
        let data = Data { symbol: "d".into(), words: 1 };
        let module =
            Module { data: vec![DataDefinition { data, content, is_shared: false }], ..Module::default() };
        verify_module(&module).map_err(|fault| fault.to_string())
    };
    assert_eq!(verdict(vec![Value::long(1)]), Ok(()));
    assert_eq!(verdict(vec![Value::long(1); 2]), Err("in d, the content is longer than the data".into()));
    assert_eq!(verdict(vec![N.into()]), Err("in d, a word is neither an integer nor a fixed address".into()));
}

#[test]
fn modules_agree_about_their_functions() {
    let calling = |callee: Intern<Prototype>| {
        let caller = function(|builder| _ = builder.call(callee, callee.params.iter().map(|_| ONE)));
        Module { functions: vec![caller], ..Module::default() }
    };
    let verdict = |modules: &[&Module]| verify_program(modules).map_err(|fault| fault.to_string());
    let sound = calling(prototype("f", &[I32]));
    assert_eq!(verdict(&[&sound, &sound]), Err("in f, there are two definitions".into()));
    assert_eq!(
        verdict(&[&calling(prototype("g", &[]))]),
        Err("in g, there is a use and no definition".into())
    );
    assert_eq!(
        verdict(&[&calling(prototype("f", &[]))]),
        Err("in f, a use has the type () -> (i32), and the definition (i32) -> (i32)".into())
    );
}
