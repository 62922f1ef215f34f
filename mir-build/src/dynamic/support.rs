//! The fast paths of dynamic operations, as small MIR functions that every unit gets.
//!
//! An optimiser inlines them. Without one each operation is a single call, which keeps the output
//! small and quick to compile. A site is the line and the function's name, for errors.

use std::sync::LazyLock;

use front_mir::Type::{Bool, Code, F64, I32, Ptr, U32, Word};
use front_mir::{
    BinaryOp, Builder, Effects, Function, Origin, Place, Prototype, Terminator, Value, WORD_SIZE, services,
};
use internment::Intern;

use super::word::{self, CALLABLE, CLASS, INSTANCE, MEMBER, SLOT, STRING_SIGNATURE, UNDEFINED};

/// How many calls may be open at once.
const DEEPEST_CALL: i128 = 100_000;
/// A function has fewer parameters than this. Any other object has a signature that says more, or 0.
const ARITY_LIMIT: i128 = 256;

macro_rules! helpers {
    ($(
        $(#[$doc:meta])*
        $name:ident($builder:ident $(, $param:ident: $ty:ident)*) -> [$($result:ident),*] $effects:ident $body:block
    )*) => {
        $($(#[$doc])*
        pub(super) fn $name() -> Intern<Prototype> {
            static PROTOTYPE: LazyLock<Intern<Prototype>> = LazyLock::new(|| {
                let symbol = concat!("dynamic_", stringify!($name)).into();
                let (params, results) = (vec![$($ty),*], vec![$($result),*]);
                Intern::new(Prototype { symbol, params, results, origin: Origin::Helper(Effects::$effects) })
            });
            *PROTOTYPE
        })*

        pub(super) static FUNCTIONS: LazyLock<Vec<Function>> = LazyLock::new(|| {
            let mut functions = slow_paths();
            functions.extend([$(define($name(), |$builder| {
                $(let $param = Value::Local($builder.local(stringify!($param).into(), $ty, false));)*
                $body
            })),*]);
            functions
        });
    };
}

helpers! {
    /// The number in a value, or else the error `message`.
    number(builder, line: I32, function: Ptr, value: Word, message: Ptr) -> [F64] NONE {
        builder.check(word::is_number(&value), services::trap_dynamic(), vec![line, function, message]);
        vec![word::to_number(&value)]
    }

    add(builder, line: I32, function: Ptr, left: Word, right: Word) -> [Word] COLLECTS {
        let sum = word::from_number(word::to_number(&left).binary(BinaryOp::Add, word::to_number(&right)));
        return_if(builder, [word::is_number(&left), word::is_number(&right)], |_| vec![sum]);
        builder.call(slowly(services::add_strings()), [line, function, left, right]).into_vec()
    }

    equal(builder, left: Word, right: Word) -> [Bool] NONE {
        let as_numbers = word::to_number(&left).binary(BinaryOp::Equal, word::to_number(&right));
        return_if(builder, [word::is_number(&left), word::is_number(&right)], |_| vec![as_numbers]);
        let are_same = left.clone().binary(BinaryOp::Equal, right.clone());
        let is_string = INSTANCE.field(&left, "signature").load().binary(BinaryOp::Equal, STRING_SIGNATURE);
        let needs_content = [left.clone().binary(BinaryOp::NotEqual, right.clone()), word::is_object(&left), is_string];
        return_if(builder, needs_content, |builder| builder.call(services::equal_strings(), [left, right]).into_vec());
        vec![are_same]
    }

    get(builder, line: I32, function: Ptr, receiver: Word, name: I32) -> [Word] COLLECTS {
        let (has_slot, slot) = field_slot(&receiver, &name);
        let is_set = slot.clone().load().binary(BinaryOp::NotEqual, UNDEFINED);
        return_if(builder, [word::is_object(&receiver), has_slot, is_set], |_| vec![slot.load()]);
        builder.call(slowly(services::get_property()), [line, function, receiver, name]).into_vec()
    }

    set(builder, line: I32, function: Ptr, receiver: Word, name: I32, value: Word) -> [] COLLECTS {
        let (has_slot, slot) = field_slot(&receiver, &name);
        return_if(builder, [word::is_object(&receiver), has_slot], |builder| {
            builder.store(slot, value.clone());
            Vec::new()
        });
        builder.call(slowly(services::set_property()), [line, function, receiver, name, value]).into_vec()
    }

    /// What `receiver.name(...)` calls, and the receiver that it gets. No bound method is made.
    method(builder, line: I32, function: Ptr, receiver: Word, name: I32) -> [Ptr, Word] COLLECTS {
        let found = member(&receiver, &name, "unshadowed_method");
        let exists = found.clone().binary(BinaryOp::NotEqual, Value::NULL);
        return_if(builder, [word::is_object(&receiver), exists], |_| vec![found, receiver.clone()]);
        let property = builder.call_for_value(slowly(services::get_property()), [line, function, receiver, name]);
        with_receiver(builder.call_for_value(services::callee(), [property]))
    }

    /// What `value(...)` calls, and the receiver that it gets.
    callee(builder, value: Word) -> [Ptr, Word] NONE {
        let arity = INSTANCE.field(&value, "signature").load().binary(BinaryOp::Subtract, Value::int(U32, 1));
        let is_callable = arity.compare(BinaryOp::Less, ARITY_LIMIT);
        return_if(builder, [word::is_object(&value), is_callable], |_| with_receiver(value.clone().convert(Ptr)));
        with_receiver(builder.call_for_value(services::callee(), [value]))
    }

    inherited(builder, line: I32, function: Ptr, class: Word, name: I32) -> [Ptr] NONE {
        let members = CLASS.field(&class, "instance_members").load();
        let found = MEMBER.element(members, Some(name.clone()), "method").load();
        let exists = found.clone().binary(BinaryOp::NotEqual, Value::NULL);
        builder.check(exists, services::trap_property(), vec![line, function, name]);
        vec![found]
    }

    /// The depth of a call that is made at `depth`.
    deeper(builder, line: I32, function: Ptr, depth: I32) -> [I32] NONE {
        let has_space = depth.clone().binary(BinaryOp::Less, Value::int(I32, DEEPEST_CALL));
        builder.check(has_space, services::trap_dynamic(), vec![line, function, Value::text("Stack overflow.")]);
        vec![depth.binary(BinaryOp::Add, Value::int(I32, 1))]
    }

    /// The code of a callee that takes one less argument than `signature`.
    code(builder, line: I32, function: Ptr, callee: Ptr, signature: U32) -> [Code] NONE {
        let fits = INSTANCE.field(&callee, "signature").load().binary(BinaryOp::Equal, signature.clone());
        builder.check(fits, services::trap_call(), vec![line, function, callee.clone(), signature]);
        vec![CALLABLE.field(&callee, "code").load()]
    }

    /// A built-in that is given an argument of the wrong type returns "undefined", which nothing else does.
    accepted(builder, line: I32, function: Ptr, result: Word) -> [] NONE {
        let args = vec![line, function, Value::text("Argument must be a number.")];
        builder.check(result.binary(BinaryOp::NotEqual, UNDEFINED), services::trap_dynamic(), args);
        Vec::new()
    }

    /// An instance with its fields right behind it. If it has none it gets a spare word, or
    /// its pointer to them would keep the next object alive.
    instantiate(builder, class: Ptr) -> [Word] COLLECTS {
        let header = Value::SizeOf(INSTANCE.record());
        let count = builder.copy(CLASS.field(&class, "instance_fields").load());
        let spare = count.clone().binary(BinaryOp::Equal, Value::int(U32, 0)).convert(U32);
        let words = count.clone().binary(BinaryOp::Add, spare);
        let size = header.clone().binary(BinaryOp::Add, words.binary(BinaryOp::Multiply, Value::int(U32, WORD_SIZE.into())));
        let instance = builder.call_for_value(services::new(), [size, Value::bool(true)]);
        let fields = instance.clone().convert(Word).binary(BinaryOp::Add, header.convert(Word));
        builder.store(INSTANCE.field(&instance, "members"), CLASS.field(&class, "instance_members").load());
        builder.store(INSTANCE.field(&instance, "field_count"), count);
        builder.store(INSTANCE.field(&instance, "fields"), fields.convert(Ptr));
        vec![instance.convert(Word)]
    }
}

/// A function that only calls `service`. The roots for its arguments are then in its own frame, and not in
/// that of every function into which a helper is inlined.
fn slowly(service: Intern<Prototype>) -> Intern<Prototype> {
    let symbol = service.symbol.replace("front_", "dynamic_slow_").into();
    let origin = Origin::SlowPath(service.origin.effects());
    Intern::new(Prototype { symbol, origin, ..Prototype::clone(&service) })
}

fn slow_paths() -> Vec<Function> {
    let mut functions = Vec::new();
    for service in [services::add_strings(), services::get_property(), services::set_property()] {
        let function = define(slowly(service), |builder| {
            let args = builder.declare_params();
            builder.call(service, args).into_vec()
        });
        functions.push(Function { may_be_inlined: false, ..function });
    }
    functions
}

fn define(prototype: Intern<Prototype>, body: impl FnOnce(&mut Builder) -> Vec<Value>) -> Function {
    let mut builder = Builder::new(prototype);
    let results = body(&mut builder);
    builder.terminate(Terminator::Return(results));
    builder.finish()
}

/// Returns early if all of `conditions` hold. Each is evaluated only if those before it do.
fn return_if<const N: usize>(
    builder: &mut Builder,
    conditions: [Value; N],
    results: impl FnOnce(&mut Builder) -> Vec<Value>,
) {
    let otherwise = builder.block("otherwise");
    for condition in conditions {
        builder.continue_if(condition, otherwise);
    }
    let results = results(builder);
    builder.terminate(Terminator::Return(results));
    builder.enter(otherwise);
}

fn member(object: &Value, name: &Value, part: &str) -> Value {
    MEMBER.element(INSTANCE.field(object, "members").load(), Some(name.clone()), part).load()
}

/// Whether the object has room for the field, and where. No slot at all wraps to a very large index.
fn field_slot(object: &Value, name: &Value) -> (Value, Place) {
    let index = member(object, name, "slot").binary(BinaryOp::Subtract, Value::int(U32, 1));
    let has_slot = index.clone().binary(BinaryOp::Less, INSTANCE.field(object, "field_count").load());
    (has_slot, SLOT.element(INSTANCE.field(object, "fields").load(), Some(index), "value"))
}

fn with_receiver(callee: Value) -> Vec<Value> {
    let receiver = CALLABLE.field(&callee, "self").load();
    vec![callee, receiver]
}
