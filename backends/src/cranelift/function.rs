//! One function in Cranelift's IR: its blocks and its statements. Cranelift's builder puts the
//! locals into SSA form.

use cranelift_codegen::ir::{self, InstBuilder, TrapCode};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext, Switch, Variable};
use front_mir::{
    Block, Callee, Function, Local, Origin, Span, Statement, StatementKind, Terminator, Value, services,
};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Referent;
use super::frame::{Frame, StackMap};
use super::layout::{ADDRESS, machine_type};
use super::machine::{Effort, isa};

/// What Cranelift knows only by numbers.
pub(super) struct Tables {
    pub referents: IndexSet<Referent, FxBuildHasher>,
    pub calls: Vec<(Span, StackMap)>,
    /// The slot from which the stack maps count.
    pub scanned: ir::StackSlot,
}

pub(super) struct Translator<'a> {
    pub builder: FunctionBuilder<'a>,
    pub function: &'a Function,
    pub effort: Effort,
    pub tables: Tables,
    /// The span of the statement at hand.
    pub span: Span,
    /// The functions that have been declared, by their numbers among the referents.
    pub imported: FxHashMap<usize, ir::FuncRef>,
    pub frame: Frame,
    variables: Vec<Variable>,
    blocks: Vec<ir::Block>,
}

pub(super) fn translate(
    function: &Function,
    effort: Effort,
    out: &mut ir::Function,
    scratch: &mut FunctionBuilderContext,
) -> Tables {
    let mut builder = FunctionBuilder::new(out, scratch);
    let frame = Frame::new(function, &mut builder);
    let mut translator = Translator {
        tables: Tables { referents: IndexSet::default(), calls: Vec::new(), scanned: frame.scanned },
        frame,
        variables: function.all_locals().map(|local| builder.declare_var(machine_type(local.ty))).collect(),
        blocks: function.blocks.iter().map(|_| builder.create_block()).collect(),
        builder,
        function,
        effort,
        span: Span::NONE,
        imported: FxHashMap::default(),
    };
    translator.enter();
    for (index, block) in function.blocks.iter().enumerate() {
        translator.block(index, block);
    }
    let Translator { mut builder, tables, .. } = translator;
    builder.seal_all_blocks();
    builder.finalize(isa(effort).frontend_config());
    tables
}

impl Translator<'_> {
    /// Nothing may jump to Cranelift's first block, so the parameters have one of their own if they need it.
    fn enter(&mut self) {
        let prototype = self.function.prototype;
        self.builder.func.signature = self.signature_of(&prototype);
        let starts_with_loop =
            self.function.blocks.iter().any(|block| block.terminator.successors().iter().any(|to| to.0 == 0));
        let entry = if starts_with_loop { self.builder.create_block() } else { self.blocks[0] };
        self.builder.append_block_params_for_function_params(entry);
        self.builder.switch_to_block(entry);
        self.builder.seal_block(entry);
        for param in prototype.locals() {
            self.assign(param, self.builder.block_params(entry)[param.index as usize]);
        }
        if starts_with_loop {
            self.builder.ins().jump(self.blocks[0], []);
            self.builder.switch_to_block(self.blocks[0]);
        }
    }

    fn block(&mut self, index: usize, block: &Block) {
        if index > 0 {
            self.builder.switch_to_block(self.blocks[index]);
            if is_rare(block) {
                self.builder.set_cold_block(self.blocks[index]);
            }
        }
        self.frame.enter_block(index);
        let tail_call = block.tail_call().filter(|call| self.may_jump_to(call));
        for statement in &block.statements[..block.statements.len() - usize::from(tail_call.is_some())] {
            self.span = statement.span;
            self.statement(statement);
        }
        match tail_call {
            Some(call) => self.tail_call(call),
            None => self.terminator(&block.terminator),
        }
    }

    pub fn read(&mut self, local: Local) -> ir::Value {
        self.builder.use_var(self.variables[local.index as usize])
    }

    pub fn assign(&mut self, local: Local, value: ir::Value) {
        self.builder.def_var(self.variables[local.index as usize], value);
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Assign(local, value) => {
                let value = self.value(value);
                self.assign(*local, value);
            }
            StatementKind::Store(place, value) => {
                let value = self.value(value);
                self.store(place, value);
            }
            StatementKind::Call { results, callee, args } => self.call(results, callee, args),
            StatementKind::Allocate(local, record) => {
                let args = [Value::SizeOf(*record), Value::bool(record.holds_pointers())];
                self.call(&[*local], &Callee::Direct(services::new()), &args);
            }
            StatementKind::Check { condition, trap, args } => {
                let (holds, fails) = (self.builder.create_block(), self.builder.create_block());
                let condition = self.value(condition);
                self.builder.ins().brif(condition, holds, [], fails, []);
                self.builder.set_cold_block(fails);
                self.continue_in(fails);
                self.call(&[], &Callee::Direct(*trap), args);
                self.terminator(&Terminator::Unreachable);
                self.continue_in(holds);
            }
            // Cranelift takes it that any call may read any memory, so it keeps the stores that matter.
            StatementKind::Root(root, value) => {
                let Some(offset) = self.frame.set_root(*root, value) else { return };
                let (value, flags) = (self.value(value), self.flags_of_roots());
                let address = self.builder.ins().stack_addr(ADDRESS, self.frame.scanned, offset);
                self.builder.ins().store(flags, value, address, 0);
            }
            // Cranelift neither takes stack slots apart nor turns calls into loops, and no debugger is served.
            StatementKind::Expose(_)
            | StatementKind::Opaque(_)
            | StatementKind::Barrier
            | StatementKind::Line(_) => {}
        }
    }

    /// Goes on in a block to which all the jumps have been made.
    pub fn continue_in(&mut self, block: ir::Block) {
        self.builder.switch_to_block(block);
        self.builder.seal_block(block);
    }

    fn terminator(&mut self, terminator: &Terminator) {
        match terminator {
            Terminator::Goto(target) => match &self.function.blocks[target.0] {
                // Loop inversion: with a copy of the test at its end, a round takes one jump and not two.
                Block { statements, terminator: test @ Terminator::Branch { .. }, .. }
                    if statements.is_empty() && self.effort == Effort::Full =>
                {
                    self.terminator(test);
                }
                _ => _ = self.builder.ins().jump(self.blocks[target.0], []),
            },
            Terminator::Branch { condition, then, otherwise } => {
                let condition = self.value(condition);
                self.builder.ins().brif(condition, self.blocks[then.0], [], self.blocks[otherwise.0], []);
            }
            Terminator::Switch { value, cases, otherwise } => {
                let mut switch = Switch::new();
                for &(bits, target) in cases {
                    switch.set_entry(bits.into(), self.blocks[target.0]);
                }
                let value = self.value(value);
                switch.emit(&mut self.builder, value, self.blocks[otherwise.0]);
            }
            Terminator::Return(values) => {
                let values = self.values(values);
                self.builder.ins().return_(&values);
            }
            Terminator::Unreachable => _ = self.builder.ins().trap(TrapCode::unwrap_user(1)),
        }
    }
}

/// Whether a block seldom runs, and so is best put after all the others.
fn is_rare(block: &Block) -> bool {
    let is_slow_path = |statement: &Statement| match statement.callee() {
        Some(&Callee::Direct(function)) => {
            matches!(function.origin, Origin::SlowPath(_)) || function == services::allocate_cell()
        }
        _ => false,
    };
    block.terminator == Terminator::Unreachable || block.statements.iter().any(is_slow_path)
}
