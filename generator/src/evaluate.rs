//! What a program prints, straight from the rules of its language.
//!
//! The evaluator walks the tree. It never guesses: a program whose result the language leaves open is
//! rejected, and so is one that runs for long.

mod call;
mod expr;
mod format;
mod globals;
mod memory;
mod operator;
mod slice;
mod stmt;
mod value;

use std::collections::BTreeMap;

use crate::language::Language;
use crate::program::{Expr, Item, Name, Program};
use memory::Memory;
use value::{Address, Scope, Value};

/// How many statements and expressions a program may evaluate.
const MAX_STEPS: u32 = 60_000;
/// How long a string or a slice may grow.
const MAX_LENGTH: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub output: String,
    /// Go's built-in `println` writes to standard error, where the report of a panic follows it.
    pub is_on_stderr: bool,
    pub status: i32,
}

/// Why a program is of no use as a test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rejection {
    /// It runs too long, calls too deep, or builds too large a value.
    TooLarge,
    /// It fails outside a `Stmt::Risk`.
    Fails,
    /// It uses a global before that is initialised.
    UnsetGlobal,
    /// Its result depends on the capacity that `append` chooses.
    Capacity,
    /// It changes a map during a loop over it.
    MapOrder,
    /// It converts a real to an integer that cannot hold it.
    Conversion,
    /// It cuts a string inside a character.
    BrokenText,
}

pub fn evaluate(program: &Program) -> Result<Outcome, Rejection> {
    let mut machine = Machine {
        program,
        memory: Memory::default(),
        globals: BTreeMap::new(),
        frame: Frame::default(),
        steps: 0,
        output: String::new(),
    };
    let status = match machine.run() {
        Ok(()) => 0,
        Err(Stop::Panic) => program.language.failure_status(),
        Err(Stop::Rejected(rejection)) => return Err(rejection),
        Err(Stop::Break(_) | Stop::Continue(_) | Stop::Return) => unreachable!("a jump left its function"),
    };
    let is_on_stderr = program.language == Language::Go && !program.uses_fmt;
    Ok(Outcome { output: machine.output, is_on_stderr, status })
}

/// Why a statement did not reach its end.
#[derive(Clone, Copy, PartialEq)]
enum Stop {
    Break(usize),
    Continue(usize),
    Return,
    Panic,
    Rejected(Rejection),
}

type Step<T> = Result<T, Stop>;

fn reject<T>(rejection: Rejection) -> Step<T> {
    Err(Stop::Rejected(rejection))
}

struct Machine<'a> {
    program: &'a Program,
    memory: Memory<'a>,
    globals: BTreeMap<Name, Address>,
    frame: Frame<'a>,
    steps: u32,
    output: String,
}

/// The state of one call.
#[derive(Default)]
struct Frame<'a> {
    depth: u32,
    scope: Scope,
    /// Where `return` stores its value.
    result: Option<Address>,
    /// Callees with their arguments.
    deferred: Vec<(Value<'a>, Vec<Value<'a>>)>,
    /// Whether a panic made this call, and `recover` has not stopped it.
    is_panicking: bool,
    /// The values of expressions that were evaluated before their turn. See `Machine::hoist`.
    hoisted: BTreeMap<*const Expr, Value<'a>>,
}

impl Machine<'_> {
    fn run(&mut self) -> Step<()> {
        self.initialise_globals()?;
        for item in &self.program.items {
            if let Item::Init(body) = item {
                self.run_body(body)?;
            }
        }
        self.run_body(&self.program.main)
    }

    fn count_step(&mut self) -> Step<()> {
        self.steps += 1;
        if self.steps > MAX_STEPS { reject(Rejection::TooLarge) } else { Ok(()) }
    }
}
