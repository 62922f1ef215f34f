//! Initialises the globals, by Go's rule: next is the earliest that mentions no uninitialised global,
//! not even through functions. The other languages use the order of the source.

use std::collections::BTreeSet;

use super::value::Value;
use super::{Machine, Rejection, Step, reject};
use crate::language::Feature;
use crate::program::{Declaration, Expr, ExprKind, Function, Item, Name, Program, Variable};
use crate::types::Type;
use crate::walk::walk_block;

/// Variables that get their values in one step: `a` of `var a, b = 1, 2`, or both of `var a, b = f()`.
struct Initialiser<'a> {
    variables: &'a [Variable],
    value: Option<&'a Expr>,
    mentions: BTreeSet<Name>,
}

impl<'a> Machine<'a> {
    pub(super) fn initialise_globals(&mut self) -> Step<()> {
        let mut waiting = Vec::new();
        for item in &self.program.items {
            match item {
                Item::Globals(group) => {
                    waiting.extend(group.iter().flat_map(|each| initialisers(self.program, each)));
                }
                Item::Constants { names, first, step, .. } => {
                    for (iota, name) in (0..).zip(names) {
                        self.define_global(*name, Value::Int(first + iota * step));
                    }
                }
                Item::Function(function) if function.receiver.is_none() => {
                    self.define_global(function.name, self.close(function));
                }
                Item::Function(_) | Item::Init(_) => {}
            }
        }
        while !waiting.is_empty() {
            let unset: BTreeSet<Name> =
                waiting.iter().flat_map(|each| each.variables).map(|variable| variable.name).collect();
            let Some(next) = waiting.iter().position(|each| each.mentions.is_disjoint(&unset)) else {
                return reject(Rejection::UnsetGlobal);
            };
            self.initialise(waiting.remove(next))?;
        }
        Ok(())
    }

    fn initialise(&mut self, Initialiser { variables, value, .. }: Initialiser<'a>) -> Step<()> {
        let mut value = match value {
            Some(value) => self.by_elements(value)?,
            None => Value::zero(self.program, &variables[0].ty),
        };
        let values = if variables.len() == 1 { vec![value] } else { value.parts()?.clone() };
        for (variable, value) in variables.iter().zip(values) {
            self.define_global(variable.name, value);
        }
        Ok(())
    }

    /// Go's compiler lays a global's literal out as data, and then fills in one element after another. So
    /// in `var p = Pair{n, next()}`, unlike anywhere else, `n` is read before the call.
    fn by_elements(&mut self, expr: &'a Expr) -> Step<Value<'a>> {
        let is_laid_out = match &expr.kind {
            ExprKind::Composite(_) => !matches!(expr.ty, Type::Map(..)),
            ExprKind::Address(target) => matches!(target.kind, ExprKind::Composite(_)),
            ExprKind::Convert(_) => matches!(expr.ty, Type::Interface(..)),
            _ => false,
        };
        if !is_laid_out {
            return self.whole_value(expr);
        }
        for element in expr.operands() {
            let value = self.by_elements(element)?;
            self.frame.hoisted.insert(element, value);
        }
        self.value(expr)
    }

    fn define_global(&mut self, name: Name, value: Value<'a>) {
        let address = self.memory.allocate(value);
        self.globals.insert(name, address);
    }
}

fn initialisers<'a>(program: &'a Program, declaration: &'a Declaration) -> Vec<Initialiser<'a>> {
    let initialiser = |variables, value: Option<&'a Expr>| match value {
        Some(expr) if program.language.has(Feature::Packages) => {
            Initialiser { variables, value, mentions: mentions(program, expr) }
        }
        _ => Initialiser { variables, value, mentions: BTreeSet::new() },
    };
    let Declaration { variables, values, .. } = declaration;
    if values.len() == 1 {
        return vec![initialiser(variables, values.first())];
    }
    variables.chunks(1).enumerate().map(|(index, one)| initialiser(one, values.get(index))).collect()
}

/// The names in an expression, and in the functions and methods that it leads to.
fn mentions<'a>(program: &'a Program, start: &'a Expr) -> BTreeSet<Name> {
    let mut names = BTreeSet::new();
    let mut seen: Vec<&Function> = Vec::new();
    let mut pending = Vec::new();
    start.walk(&mut |expr| pending.push(expr));
    while let Some(expr) = pending.pop() {
        let function = match &expr.kind {
            ExprKind::Variable(name) => {
                names.insert(*name);
                program.functions().find(|function| function.name == *name)
            }
            // A method of an interface leads nowhere.
            ExprKind::Method(receiver, name) => receiver.ty.record().and_then(|id| program.method(id, *name)),
            _ => None,
        };
        if let Some(function) = function
            && !seen.iter().any(|each| std::ptr::eq(*each, function))
        {
            seen.push(function);
            walk_block(&function.body, &mut |expr| pending.push(expr));
        }
    }
    names
}
