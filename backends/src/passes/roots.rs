//! Shows the collector the pointers in locals, where it can scan only the part of the stack that is memory.
//!
//! Allocation there never collects, so the runtime's own locals need no care: it only asks for a
//! collection, which compiled code starts before it next allocates. A local that is read after such a
//! point, or after a call, has a slot in a room, and is copied there whenever it is assigned. The
//! addresses of the other rooms go there too, or an optimiser could turn those rooms into locals.

use crate::mir::{Builder, Callee, Function, Local, Origin, Place, Room, Statement, Type, Value, WORD_SIZE};
use crate::runtime::{self, Part};

pub(super) fn run(function: Function) -> Function {
    let slots = Slots::of(&function);
    let mut function = super::rewrite(function, |builder, statement| {
        if allocates(&statement) {
            let is_due = Place::Global(runtime::is_collection_due()).load();
            builder.when(is_due, "collect", |builder| drop(builder.call(runtime::collect(), [])));
        }
        let assigned = statement.assigned().to_vec();
        builder.emit(statement);
        assigned.into_iter().flat_map(|local| slots.spill(local)).for_each(|store| builder.emit(store));
    });
    slots.make_room(&mut function);
    function
}

/// The code that is called indirectly may be the runtime's.
fn allocates(statement: &Statement) -> bool {
    match statement {
        Statement::Allocate(..) | Statement::Call { callee: Callee::Indirect(_), .. } => true,
        Statement::Call { callee: Callee::Direct(function), .. } => matches!(
            function.origin,
            Origin::Allocator | Origin::Runtime(Part::Heap | Part::Strings | Part::Slices | Part::Dynamic)
        ),
        _ => false,
    }
}

fn may_collect_inside(statement: &Statement) -> bool {
    match statement {
        Statement::Call { callee: Callee::Direct(function), .. } => {
            matches!(function.origin, Origin::Program | Origin::Helper | Origin::Runtime(Part::Panic))
        }
        other => matches!(other, Statement::Call { .. }),
    }
}

struct Slots {
    /// The local, still to be declared, that points to the room.
    base: Local,
    /// For each local, its slot if it has one.
    numbers: Vec<Option<u32>>,
    /// The first slots are for the rooms.
    count: u32,
}

impl Slots {
    fn of(function: &Function) -> Slots {
        let base = Local { index: function.locals.len() as u32, ty: Type::Ptr };
        let mut slots = Slots { base, numbers: vec![None; function.locals.len()], count: 0 };
        let mut statements = function.blocks.iter().flat_map(|block| &block.statements);
        if statements.any(|statement| allocates(statement) || may_collect_inside(statement)) {
            slots.count = function.rooms.len() as u32;
            slots.find_lasting(function);
        }
        slots
    }

    /// The code is cut into stretches with no collection in them. A local that is read only in the
    /// stretch that assigns it needs no slot.
    fn find_lasting(&mut self, function: &Function) {
        let (mut stretch, mut assigned_in) = (0, vec![0; function.locals.len()]);
        for block in &function.blocks {
            stretch += 1;
            for statement in &block.statements {
                stretch += u32::from(allocates(statement));
                statement.walk(&mut |value| self.note(value, &assigned_in, stretch));
                stretch += u32::from(may_collect_inside(statement));
                statement.assigned().iter().for_each(|local| assigned_in[local.index as usize] = stretch);
            }
            block.terminator.walk(&mut |value| self.note(value, &assigned_in, stretch));
        }
    }

    fn note(&mut self, read: &Value, assigned_in: &[u32], stretch: u32) {
        if let &Value::Local(Local { index, ty: Type::Ptr | Type::Word }) = read
            && assigned_in[index as usize] != stretch
            && self.numbers[index as usize].is_none()
        {
            self.numbers[index as usize] = Some(self.count);
            self.count += 1;
        }
    }

    fn spill(&self, local: Local) -> Option<Statement> {
        Some(self.store(self.numbers[local.index as usize]?, local.into()))
    }

    fn store(&self, slot: u32, value: Value) -> Statement {
        let place = Place::At(Value::Local(self.base).offset(u64::from(slot) * WORD_SIZE), value.ty());
        Statement::Store(Box::new(place), value)
    }

    /// Nothing in the function reads the room, so its address is hidden, or the stores would be dropped.
    fn make_room(&self, function: &mut Function) {
        if self.count > 0 {
            let others = function.rooms.len() as u32;
            function.rooms.push(Room { name: "roots".into(), words: self.count });
            function.locals.push(("roots".into(), Type::Ptr));
            let start = [Statement::Assign(self.base, Value::Room(others)), Statement::Opaque(self.base)];
            let rooms = (0..others).map(|room| self.store(room, Value::Room(room)));
            let params = function.prototype.locals().filter_map(|param| self.spill(param));
            function.blocks[Builder::START.0]
                .statements
                .splice(..0, start.into_iter().chain(rooms).chain(params));
        }
    }
}
