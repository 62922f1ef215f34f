//! Statements. A jump is a `Stop`, which travels outwards until its loop or its function takes it.

use super::format::format;
use super::operator::operate;
use super::value::{Address, Value};
use super::{Machine, Rejection, Step, Stop, reject};
use crate::program::{Declaration, Expr, Name, Operator, Stmt};
use crate::types::Type;

impl<'a> Machine<'a> {
    pub(super) fn statements(&mut self, block: &'a [Stmt]) -> Step<()> {
        block.iter().try_for_each(|stmt| self.statement(stmt))
    }

    pub(super) fn in_scope<T>(&mut self, run: impl FnOnce(&mut Self) -> Step<T>) -> Step<T> {
        let outer = self.frame.scope.clone();
        let result = run(self);
        self.frame.scope = outer;
        result
    }

    fn block(&mut self, block: &'a [Stmt]) -> Step<()> {
        self.in_scope(|machine| machine.statements(block))
    }

    pub(super) fn declare(&mut self, name: Name, value: Value<'a>) -> Address {
        let address = self.memory.allocate(value);
        self.frame.scope.add(name, address.clone());
        address
    }

    fn statement(&mut self, stmt: &'a Stmt) -> Step<()> {
        self.count_step()?;
        // The first two evaluate their operands at every pass, and the third must see their failure.
        if !matches!(stmt, Stmt::While(..) | Stmt::For { .. } | Stmt::Risk(_)) {
            for operand in stmt.operands() {
                self.hoist(operand)?;
            }
        }
        match stmt {
            Stmt::Let(declaration) => {
                for (variable, value) in declaration.variables.iter().zip(self.initial_values(declaration)?) {
                    self.declare(variable.name, value);
                }
            }
            Stmt::Function(function) => {
                // The function is in its own scope, so that it can call itself.
                let address = self.declare(function.name, Value::Nil);
                self.memory.store(&address, self.close(function))?;
            }
            Stmt::Assign(places, values) => {
                let places: Vec<_> = places.iter().map(|place| self.place(place)).collect::<Step<_>>()?;
                let values = self.spread(values, places.len())?;
                for (place, value) in places.into_iter().zip(values) {
                    self.write(place, value)?;
                }
            }
            Stmt::Update(target, op, value) => {
                let place = self.place(target)?;
                let (old, value) = (self.read(&place, &target.ty)?, self.value(value)?);
                self.write(place, operate(self.program.language, *op, &target.ty, old, value)?)?;
            }
            Stmt::Expr(expr) => _ = self.value(expr)?,
            Stmt::Print(values) => {
                let values = self.values(values)?;
                self.print(&values);
            }
            Stmt::Risk(expr) => match self.whole_value(expr) {
                Err(Stop::Rejected(Rejection::Fails)) => return Err(Stop::Panic),
                value => self.print(&[value?]),
            },
            Stmt::If(condition, then, otherwise) => {
                let holds = self.value(condition)?.is_true();
                self.block(if holds { then } else { otherwise })?;
            }
            Stmt::Switch(subject, cases, default) => {
                let subject = self.value(subject)?.int();
                let case = cases.iter().find(|(constants, _)| constants.contains(&subject));
                self.block(case.map_or(default, |(_, body)| body))?;
            }
            Stmt::While(condition, body) => {
                while self.whole_value(condition)?.is_true() && self.pass(body)? {}
            }
            Stmt::For { counter, start, test, limit, step, body } => {
                self.in_scope(|machine| machine.count(*counter, start, (*test, limit), *step, body))?;
            }
            Stmt::Range { key, value, over, body } => self.range(*key, *value, over, body)?,
            Stmt::Break(outer) => return Err(Stop::Break(*outer)),
            Stmt::Continue(outer) => return Err(Stop::Continue(*outer)),
            Stmt::Return(value) => {
                if let (Some(value), Some(result)) = (value, self.frame.result.clone()) {
                    let value = self.value(value)?;
                    self.memory.store(&result, value)?;
                }
                return Err(Stop::Return);
            }
            Stmt::Push(list, item) => {
                let (list, item) = (self.value(list)?.pointer()?, self.value(item)?);
                self.memory.at(&list)?.parts()?.push(item);
            }
            Stmt::Delete(map, key) => {
                let (map, key) = (self.value(map)?.pointer()?, self.value(key)?);
                self.memory.entries(&map)?.retain(|(each, _)| *each != key);
            }
            Stmt::Copy(target, source) => {
                let (target, source) = (self.value(target)?.slice()?, self.value(source)?.slice()?);
                self.copy(&target, &source)?;
            }
            Stmt::Defer(callee, args) => {
                let call = (self.value(callee)?, self.values(args)?);
                self.frame.deferred.push(call);
            }
            Stmt::Panic => return Err(Stop::Panic),
        }
        Ok(())
    }

    pub(super) fn initial_values(&mut self, declaration: &'a Declaration) -> Step<Vec<Value<'a>>> {
        let Declaration { variables, values, .. } = declaration;
        if values.is_empty() {
            return Ok(variables.iter().map(|variable| Value::zero(self.program, &variable.ty)).collect());
        }
        self.spread(values, variables.len())
    }

    /// `count` values, from as many expressions or from one tuple.
    fn spread(&mut self, exprs: &'a [Expr], count: usize) -> Step<Vec<Value<'a>>> {
        let mut values = self.values(exprs)?;
        if values.len() == count { Ok(values) } else { Ok(values[0].parts()?.clone()) }
    }

    fn print(&mut self, values: &[Value]) {
        let words: Vec<String> = values.iter().map(|value| format(self.program.language, value)).collect();
        self.output += &words.join(" ");
        self.output.push('\n');
    }

    /// Runs the body of a loop once, and tells whether the loop goes on.
    fn pass(&mut self, body: &'a [Stmt]) -> Step<bool> {
        match self.block(body) {
            Ok(()) | Err(Stop::Continue(0)) => Ok(true),
            Err(Stop::Break(0)) => Ok(false),
            Err(Stop::Break(outer)) => Err(Stop::Break(outer - 1)),
            Err(Stop::Continue(outer)) => Err(Stop::Continue(outer - 1)),
            Err(stop) => Err(stop),
        }
    }

    fn count(
        &mut self,
        counter: Name,
        start: &'a Expr,
        (test, limit): (Operator, &'a Expr),
        step: i128,
        body: &'a [Stmt],
    ) -> Step<()> {
        let language = self.program.language;
        let step = if start.ty == Type::Float { Value::Float(step as f64) } else { Value::Int(step) };
        let mut current = self.whole_value(start)?;
        let (outer, mut address) = (self.frame.scope.clone(), self.declare(counter, current.clone()));
        loop {
            let holds = operate(language, test, &Type::Bool, current.clone(), self.whole_value(limit)?)?;
            if !holds.is_true() || !self.pass(body)? {
                return Ok(());
            }
            current = operate(language, Operator::Add, &start.ty, current, step.clone())?;
            if language.shares_counters() {
                self.memory.store(&address, current.clone())?;
            } else {
                self.frame.scope = outer.clone();
                address = self.declare(counter, current.clone());
            }
        }
    }

    fn range(&mut self, key: Name, value: Option<Name>, over: &'a Expr, body: &'a [Stmt]) -> Step<()> {
        let collection = self.value(over)?;
        let passes = self.passes(&over.ty, collection.clone())?;
        for (index, element) in &passes {
            let goes_on = self.in_scope(|machine| {
                machine.declare(key, index.clone());
                if let Some(name) = value {
                    let element = machine.memory.load(element)?;
                    machine.declare(name, element);
                }
                machine.pass(body)
            })?;
            if matches!(over.ty, Type::Map(..)) {
                self.check_unchanged(&collection.clone().pointer()?, &passes)?;
            }
            if !goes_on {
                break;
            }
        }
        Ok(())
    }

    /// The key of each pass, and where its element is. An array is copied first, and a slice is not.
    fn passes(&mut self, ty: &Type, collection: Value<'a>) -> Step<Vec<(Value<'a>, Address)>> {
        let key = |index: usize| Value::Int(index as i128);
        let pairs: Vec<(Value, Value)> = match (ty, collection) {
            (_, Value::Int(count)) => (0..count).map(|index| (Value::Int(index), Value::Nil)).collect(),
            (_, Value::Str(text)) => text
                .char_indices()
                .map(|(at, letter)| (key(at), Value::Int(u32::from(letter).into())))
                .collect(),
            (_, Value::Items(items)) => {
                items.into_iter().enumerate().map(|(at, item)| (key(at), item)).collect()
            }
            (Type::Map(..), map) => self.memory.entries(&map.pointer()?)?.clone(),
            (_, Value::Slice(slice)) => {
                return Ok((0..slice.length).map(|at| (key(at), slice.element(at))).collect());
            }
            (_, pointer) => {
                let (length, array) = (self.length(pointer.clone())?, pointer.pointer()?);
                return Ok((0..length).map(|at| (key(at), array.part(at))).collect());
            }
        };
        Ok(pairs.into_iter().map(|(key, element)| (key, self.memory.allocate(element))).collect())
    }

    fn check_unchanged(&mut self, map: &Address, passes: &[(Value<'a>, Address)]) -> Step<()> {
        let mut before = Vec::new();
        for (key, element) in passes {
            before.push((key.clone(), self.memory.load(element)?));
        }
        if *self.memory.entries(map)? == before { Ok(()) } else { reject(Rejection::MapOrder) }
    }
}
