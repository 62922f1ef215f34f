//! What some code refers to outside itself, and so what a file that holds it must declare.

use front_runtime::RuntimeModule;
use indexmap::IndexSet;
use internment::Intern;
use rustc_hash::FxBuildHasher;

use super::{
    Callee, Data, Global, Module, Origin, Place, Prototype, Record, Statement, StatementKind, Symbol, Type,
    Value,
};

/// One thing that is declared at the top of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Use {
    Record(Intern<Record>),
    /// The types of several results that are returned together.
    Results(Intern<Vec<Type>>),
    Function(Intern<Prototype>),
    Global(Global),
    Data(Data),
    Tag(u32),
    Relocation(Symbol),
    /// Allocation from the heap.
    Allocation,
    /// The operations on bytes.
    Memory,
}

/// Each use once, in the order in which they first occur.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Uses(IndexSet<Use, FxBuildHasher>);

impl Uses {
    /// Everything that `module` uses or defines.
    pub fn of(module: &Module) -> Uses {
        let mut uses = Uses::default();
        uses.extend(module.globals.iter().copied().map(Use::Global));
        for definition in &module.data {
            uses.extend([Use::Data(definition.data)]);
            for value in &definition.content {
                uses.shallow(value);
            }
        }
        for function in &module.functions {
            uses.function(function.prototype);
            for block in &function.blocks {
                for statement in &block.statements {
                    uses.statement(statement);
                }
                block.terminator.walk(&mut |value| uses.shallow(value));
            }
        }
        uses
    }

    pub fn iter(&self) -> impl Iterator<Item = Use> {
        self.0.iter().copied()
    }

    pub fn extend(&mut self, uses: impl IntoIterator<Item = Use>) {
        self.0.extend(uses);
    }

    pub fn contains(&self, used: Use) -> bool {
        self.0.contains(&used)
    }

    pub fn runtime_modules(&self) -> impl Iterator<Item = RuntimeModule> {
        self.iter().filter_map(|used| match used {
            Use::Allocation => Some(RuntimeModule::Heap),
            Use::Function(function) => match function.origin {
                Origin::Runtime(module, _) | Origin::Trap(module, _) => Some(module),
                _ => None,
            },
            _ => None,
        })
    }

    fn function(&mut self, prototype: Intern<Prototype>) {
        self.results(&prototype.results);
        self.0.insert(match prototype.origin {
            Origin::Allocator(_) => Use::Allocation,
            Origin::Memory => Use::Memory,
            _ => Use::Function(prototype),
        });
    }

    fn results(&mut self, types: &[Type]) {
        if types.len() > 1 {
            self.0.insert(Use::Results(Intern::new(types.to_vec())));
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Store(place, _) => self.place(place),
            StatementKind::Call { callee: Callee::Direct(function), .. }
            | StatementKind::Check { trap: function, .. } => self.function(*function),
            StatementKind::Call { results, .. } => {
                self.results(&results.iter().map(|result| result.ty).collect::<Vec<_>>())
            }
            StatementKind::Allocate(_, record) => self.extend([Use::Record(*record), Use::Allocation]),
            StatementKind::Assign(..) | StatementKind::Root(..) | StatementKind::Expose(_) => {}
            StatementKind::Opaque(_) | StatementKind::Barrier | StatementKind::Line(_) => {}
        }
        statement.walk(&mut |value| self.shallow(value));
    }

    /// Notes what `value` itself uses, without the values inside it.
    fn shallow(&mut self, value: &Value) {
        match *value {
            Value::Tag(tag) => self.extend([Use::Tag(tag)]),
            Value::Code(function) => self.function(function),
            Value::Address(global) => self.extend([Use::Global(global)]),
            Value::Data(data) => self.extend([Use::Data(data)]),
            Value::SizeOf(record) => self.extend([Use::Record(record)]),
            Value::Offset(first, _) => self.extend([Use::Relocation(first)]),
            Value::Load(ref place) => self.place(place),
            _ => {}
        }
    }

    fn place(&mut self, place: &Place) {
        self.0.insert(match *place {
            Place::At(..) => return,
            Place::Global(global) => Use::Global(global),
            Place::Field { record, .. } => Use::Record(record),
        });
    }
}
