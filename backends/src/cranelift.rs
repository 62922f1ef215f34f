//! The Cranelift back end: one function of MIR to machine code for this processor, with no other tool.
//!
//! The code holds no address. It lists what it refers to, so it can be cached with its function, and linked
//! into each new version of the program.

mod call;
mod frame;
mod function;
mod layout;
mod machine;
mod memory;
mod value;

use std::cell::RefCell;

use cranelift_codegen::binemit::Reloc;
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::{ExternalName, LibCall};
use cranelift_codegen::{CompiledCode, Context, FinalizedMachReloc, FinalizedRelocTarget};
use cranelift_frontend::FunctionBuilderContext;
use front_mir::{Function, InlinedCall, Span, Symbol, Value};

use crate::interface::{Backend, Route};
use crate::unit::Unit;
pub use frame::StackMap;
use function::Tables;
pub use machine::{Effort, is_supported};

pub(crate) struct Cranelift;

impl Backend for Cranelift {
    fn name(&self) -> &'static str {
        "cranelift"
    }

    fn route(&self) -> Route {
        Route::InProcess
    }

    /// The function in Cranelift's IR, which numbers what it refers to. Comments give the names.
    fn function(&self, function: &Function) -> String {
        let mut context = Context::new();
        let scratch = &mut FunctionBuilderContext::new();
        let tables = function::translate(function, Effort::Full, &mut context.func, scratch);
        let mut text = format!("; {}\n", function.prototype.symbol);
        for (index, referent) in tables.referents.iter().enumerate() {
            text += &format!(";   userextname{index} is {referent}\n");
        }
        format!("{text}{}\n", context.func.display())
    }

    fn unit(&self, unit: &Unit<'_>) -> String {
        unit.functions().map(|function| function.text).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MachineCode {
    pub bytes: Box<[u8]>,
    pub references: Vec<Reference>,
    /// In the order of their instructions.
    pub calls: Vec<CallSite>,
    /// What the spans of inlined code refer to.
    pub inlined: Vec<InlinedCall>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CallSite {
    /// The offset at which its instructions end. The return address is within them, or there.
    pub end: u32,
    pub span: Span,
    pub stack_map: StackMap,
}

/// The eight bytes at `offset` are to hold the value of `referent`, plus `addend`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reference {
    pub offset: u32,
    pub referent: Referent,
    pub addend: i64,
}

/// Something whose address, or whose number, the code needs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Referent {
    /// A function of the program.
    Function(Symbol),
    /// A global or data, of the program's or of the runtime's.
    Data(Symbol),
    /// An entry in the table of relocations.
    Number(Symbol),
    /// A function of the runtime, or of a C library.
    Outside(Symbol),
    Bytes(Box<[u8]>),
    Tag(u32),
}

impl Referent {
    /// What a fixed address outside the frame is the address of.
    pub fn of_address(address: &Value) -> Referent {
        match *address {
            Value::Bytes(ref bytes) => Referent::Bytes(bytes.clone()),
            Value::Tag(tag) => Referent::Tag(tag),
            Value::Code(function) => call::referent(&function),
            Value::Address(global) => Referent::Data(global.symbol),
            Value::Data(data) => Referent::Data(data.symbol),
            _ => unreachable!("{address:?} is no fixed address"),
        }
    }
}

impl std::fmt::Display for Referent {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Function(symbol) | Self::Data(symbol) | Self::Number(symbol) | Self::Outside(symbol) => {
                f.write_str(symbol)
            }
            Self::Bytes(bytes) => write!(f, "{:?}", String::from_utf8_lossy(bytes)),
            Self::Tag(tag) => write!(f, "tag({tag})"),
        }
    }
}

thread_local! {
    /// Cranelift's working memory. For a small function, allocating it anew would take longer than the work.
    static SCRATCH: RefCell<Option<(Context, FunctionBuilderContext)>> = const { RefCell::new(None) };
}

/// Compiles a function. The processor must [be supported](is_supported).
pub fn compile(function: &Function, effort: Effort) -> MachineCode {
    // It is taken out, so that a panic leaves nothing half built for the next function.
    let (mut context, mut scratch) =
        SCRATCH.take().unwrap_or_else(|| (Context::new(), FunctionBuilderContext::new()));
    let tables = function::translate(function, effort, &mut context.func, &mut scratch);
    let compiled = match context.compile(machine::isa(effort), &mut ControlPlane::default()) {
        Ok(compiled) => compiled,
        Err(error) => panic!("Cranelift has refused {}: {:?}", function.prototype.symbol, error.inner),
    };
    let code = MachineCode {
        bytes: compiled.code_buffer().into(),
        references: compiled
            .buffer
            .relocs()
            .iter()
            .map(|relocation| reference(relocation, &tables))
            .collect(),
        calls: call_sites(compiled, &tables),
        inlined: function.inlined.clone(),
    };
    context.clear();
    SCRATCH.set(Some((context, scratch)));
    code
}

fn call_sites(compiled: &CompiledCode, tables: &Tables) -> Vec<CallSite> {
    let Some(layout) = compiled.buffer.frame_layout() else {
        unreachable!("Cranelift has not described a frame")
    };
    let depth = layout.frame_to_fp_offset - layout.stackslots[tables.scanned].offset;
    let mut sites = Vec::with_capacity(tables.calls.len());
    for range in compiled.buffer.get_srclocs_sorted().iter().filter(|range| !range.loc.is_default()) {
        let (span, map) = tables.calls[range.loc.bits() as usize];
        sites.push(CallSite { end: range.end, span, stack_map: StackMap { depth, ..map } });
    }
    sites
}

/// Nothing is declared to be near, so on every processor Cranelift asks only for whole addresses.
fn reference(relocation: &FinalizedMachReloc, tables: &Tables) -> Reference {
    let (Reloc::Abs8, FinalizedRelocTarget::ExternalName(name)) = (relocation.kind, &relocation.target)
    else {
        unreachable!("Cranelift asks for {relocation:?}")
    };
    let referent = match name {
        ExternalName::User(name) => tables.referents[name.as_u32() as usize].clone(),
        // Old processors have no instruction for it.
        ExternalName::LibCall(LibCall::FloorF64) => Referent::Outside("floor".into()),
        other => unreachable!("Cranelift refers to {other:?}"),
    };
    Reference { offset: relocation.offset, referent, addend: relocation.addend }
}
