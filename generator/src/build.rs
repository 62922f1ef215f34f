//! Builds a random, well-typed program.
//!
//! The builder works from the top down: it wants a statement, or an expression of some type, and draws
//! from a table one of the forms that the language has. Three habits make most programs end well:
//!
//! - No slice or list is ever empty, no pointer is nil, and an index is reduced to fit.
//! - A loop has few passes, and a function calls only earlier ones, or itself with a smaller count.
//! - The builder estimates the work that it has asked for, and stops making calls when that is enough.

mod assign;
mod call;
mod expr;
mod function;
mod items;
mod literal;
mod loops;
mod make;
mod observe;
mod path;
mod pattern;
mod stmt;
mod traversal;
mod types;

use crate::language::{Feature, Language};
use crate::program::{Block, Declaration, Expr, Name, Program, Stmt, Variable};
use crate::types::Type;
use call::Callable;

pub fn program(language: Language, random: fastrand::Rng) -> Program {
    let (records, enums, items, main) = Default::default();
    let builder = Builder {
        random,
        program: Program { language, records, enums, items, main, uses_fmt: false },
        counter: language.counter(),
        palette: Vec::new(),
        names: 0,
        variables: Vec::new(),
        constants: Vec::new(),
        callables: Vec::new(),
        block: Vec::new(),
        context: Context::default(),
        room: 0,
        nesting: 0,
        subscripts: 0,
    };
    builder.finish()
}

struct Builder {
    random: fastrand::Rng,
    program: Program,
    /// The language's type for counters.
    counter: Type,
    /// The few types that this program uses, so that a wanted type is often at hand.
    palette: Vec<Type>,
    names: u32,
    /// What is in scope.
    variables: Vec<Binding>,
    constants: Vec<Expr>,
    callables: Vec<Callable>,
    /// The statements so far of the innermost block. An expression adds here what it needs declared.
    block: Block,
    context: Context,
    /// How many more statements the current item may have.
    room: u32,
    /// How many blocks are open.
    nesting: u32,
    /// How many indices and keys are open.
    subscripts: u32,
}

#[derive(Clone)]
struct Binding {
    value: Expr,
    is_mutable: bool,
}

/// What is known of the function that is being built.
#[derive(Default)]
struct Context {
    /// `None` where there can be no `return`.
    result: Option<Type>,
    /// The number of passes of each open loop.
    loops: Vec<u32>,
    /// About how many statements one call runs.
    cost: u32,
}

/// One way to build something: its weight, the feature that it needs, and the function that tries.
type Form<F> = (u32, Option<Feature>, F);

impl Builder {
    fn has(&self, feature: Feature) -> bool {
        self.program.language.has(feature)
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(..count) == 0
    }

    /// Both bounds are included. Drawing a `u32` gives the same numbers on every machine.
    fn between(&mut self, least: usize, most: usize) -> usize {
        self.random.u32(least as u32..=most as u32) as usize
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.between(0, options.len() - 1)].clone()
    }

    fn pick_if_any<T: Clone>(&mut self, options: &[T]) -> Option<T> {
        if options.is_empty() { None } else { Some(self.pick(options)) }
    }

    /// Draws one of the forms that the language has, by weight.
    fn draw<F: Copy>(&mut self, forms: &[Form<F>]) -> F {
        loop {
            let mut lot = self.random.u32(..forms.iter().map(|form| form.0).sum::<u32>());
            for &(weight, feature, form) in forms {
                if lot >= weight {
                    lot -= weight;
                } else if feature.is_none_or(|feature| self.has(feature)) {
                    return form;
                } else {
                    break;
                }
            }
        }
    }

    fn name(&mut self, letter: char) -> Name {
        self.names += 1;
        Name(letter, self.names)
    }

    /// Brings a new variable into scope.
    fn bind(&mut self, letter: char, ty: &Type, is_mutable: bool) -> Variable {
        let variable = Variable { name: self.name(letter), ty: ty.clone() };
        self.variables.push(Binding { value: variable.read(), is_mutable });
        variable
    }

    /// Declares a variable that no random statement knows of, and gives the expression that reads it.
    fn hidden(&mut self, value: Expr, is_mutable: bool) -> Expr {
        let variable = Variable { name: self.name('v'), ty: value.ty.clone() };
        let (variables, values) = (vec![variable.clone()], vec![value]);
        self.emit(Stmt::Let(Declaration { variables, values, is_mutable, is_typed: false }));
        variable.read()
    }

    /// Declares a variable that later statements may use, and gives the expression that reads it.
    fn declare(&mut self, value: Expr, is_mutable: bool) -> Expr {
        let value = self.hidden(value, is_mutable);
        self.variables.push(Binding { value: value.clone(), is_mutable });
        value
    }

    fn emit(&mut self, stmt: Stmt) {
        self.spend(1);
        self.block.push(stmt);
    }

    /// How often the statement that is being built runs, in one call of its function.
    fn passes(&self) -> u32 {
        self.context.loops.iter().product()
    }

    fn spend(&mut self, cost: u32) {
        self.context.cost = self.context.cost.saturating_add(cost.saturating_mul(self.passes()));
    }

    /// Gives what `build` emits in a new scope, and what it returns.
    fn scope<T>(&mut self, build: impl FnOnce(&mut Builder) -> T) -> (Block, T) {
        let outer = std::mem::take(&mut self.block);
        let (variables, callables) = (self.variables.len(), self.callables.len());
        self.nesting += 1;
        let result = build(self);
        self.nesting -= 1;
        self.variables.truncate(variables);
        self.callables.truncate(callables);
        (std::mem::replace(&mut self.block, outer), result)
    }

    fn block(&mut self, build: impl FnOnce(&mut Builder)) -> Block {
        self.scope(build).0
    }

    /// A literal of the counter's type.
    fn count(&self, value: usize) -> Expr {
        Expr::number(&self.counter, value as i128)
    }
}
