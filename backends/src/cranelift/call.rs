//! Calls, and the conventions by which they are made.
//!
//! A program uses C's convention, so that it and the runtime can call each other's code. One that has tail
//! calls uses Cranelift's own among its functions, of which the runtime calls only the entry.

use cranelift_codegen::ir::{
    self, AbiParam, ExtFuncData, ExternalName, InstBuilder, SourceLoc, UserExternalName,
};
use cranelift_codegen::isa::CallConv;
use front_mir::{Callee, Local, Origin, Prototype, Statement, StatementKind, Type, Value};
use smallvec::SmallVec;

use super::Referent;
use super::function::Translator;
use super::layout::machine_type;
use super::machine::{Effort, isa};

pub(super) type Values = SmallVec<[ir::Value; 6]>;

impl Translator<'_> {
    pub fn call(&mut self, results: &[Local], callee: &Callee, args: &[Value]) {
        let returned = match callee {
            Callee::Direct(function) if matches!(function.origin, Origin::Allocator(_)) => {
                SmallVec::from_slice(&[self.allocate(*function, args)])
            }
            Callee::Direct(function) if function.origin == Origin::Memory => self.on_bytes(*function, args),
            Callee::Direct(function) => {
                let args = self.values(args);
                self.call_direct(function, &args)
            }
            Callee::Indirect(code) => {
                let (signature, code, args) =
                    (self.signature_of_call(results, args), self.value(code), self.values(args));
                self.traced(|builder| builder.ins().call_indirect(signature, code, &args))
            }
        };
        for (&result, value) in results.iter().zip(returned) {
            self.assign(result, value);
        }
    }

    pub fn call_direct(&mut self, function: &Prototype, args: &[ir::Value]) -> Values {
        let function = self.import(function);
        self.traced(|builder| builder.ins().call(function, args))
    }

    /// Makes a call, and notes where in the source it is, and what the collector must read meanwhile.
    fn traced(
        &mut self,
        call: impl FnOnce(&mut cranelift_frontend::FunctionBuilder<'_>) -> ir::Inst,
    ) -> Values {
        self.builder.set_srcloc(SourceLoc::new(self.tables.calls.len() as u32));
        self.tables.calls.push((self.span, self.frame.map));
        let call = call(&mut self.builder);
        self.builder.set_srcloc(SourceLoc::default());
        SmallVec::from_slice(self.builder.inst_results(call))
    }

    /// Whether a tail call can be a jump. Unoptimised code makes none, so that its stack traces are whole.
    pub fn may_jump_to(&self, call: &Statement) -> bool {
        self.effort == Effort::Full
            && self.builder.func.signature.call_conv == CallConv::Tail
            && self.function.stack_slots.is_empty()
            && matches!(call.callee_origin(), None | Some(Origin::Program))
    }

    pub fn tail_call(&mut self, call: &Statement) {
        let StatementKind::Call { results, callee, args } = &call.kind else {
            unreachable!("{call:?} is taken for a tail call")
        };
        let values = self.values(args);
        match callee {
            Callee::Direct(function) => {
                let function = self.import(function);
                self.builder.ins().return_call(function, &values);
            }
            Callee::Indirect(code) => {
                let (signature, code) = (self.signature_of_call(results, args), self.value(code));
                self.builder.ins().return_call_indirect(signature, code, &values);
            }
        }
    }

    fn import(&mut self, function: &Prototype) -> ir::FuncRef {
        let (number, name) = self.name_of(referent(function));
        if let Some(&imported) = self.imported.get(&number) {
            return imported;
        }
        let signature = self.builder.import_signature(self.signature_of(function));
        let imported =
            self.builder.import_function(ExtFuncData { name, signature, colocated: false, patchable: false });
        self.imported.insert(number, imported);
        imported
    }

    /// The referent's number, and the name by which Cranelift knows it. The two count up together.
    pub fn name_of(&mut self, referent: Referent) -> (usize, ExternalName) {
        let (number, _) = self.tables.referents.insert_full(referent);
        let name = self.builder.func.declare_imported_user_function(UserExternalName::new(0, number as u32));
        assert_eq!(name.as_u32() as usize, number, "Cranelift has numbered a name in another way");
        (number, ExternalName::User(name))
    }

    pub fn signature_of(&self, function: &Prototype) -> ir::Signature {
        let (params, results) = (function.params.iter().copied(), function.results.iter().copied());
        if is_own(function) {
            signature(self.own_convention(), params.map(plain), results)
        } else {
            signature(isa(self.effort).default_call_conv(), params.map(widened), results)
        }
    }

    fn signature_of_call(&mut self, results: &[Local], args: &[Value]) -> ir::SigRef {
        let (params, results) =
            (args.iter().map(|arg| plain(arg.ty())), results.iter().map(|result| result.ty));
        self.builder.import_signature(signature(self.own_convention(), params, results))
    }

    fn own_convention(&self) -> CallConv {
        if self.function.has_tail_calls { CallConv::Tail } else { isa(self.effort).default_call_conv() }
    }
}

/// Whether the function is in the program, and only the program calls it by name.
fn is_own(function: &Prototype) -> bool {
    matches!(function.origin, Origin::Program | Origin::Helper(_) | Origin::SlowPath(_))
}

pub(super) fn referent(function: &Prototype) -> Referent {
    if is_own(function) { Referent::Function(function.symbol) } else { Referent::Outside(function.symbol) }
}

fn signature(
    call_conv: CallConv,
    params: impl Iterator<Item = AbiParam>,
    results: impl Iterator<Item = Type>,
) -> ir::Signature {
    ir::Signature { params: params.collect(), returns: results.map(plain).collect(), call_conv }
}

fn plain(ty: Type) -> AbiParam {
    AbiParam::new(machine_type(ty))
}

/// A C compiler may take it that its caller has widened an argument that is narrower than an `int`.
fn widened(ty: Type) -> AbiParam {
    match ty {
        Type::I8 | Type::I16 => plain(ty).sext(),
        Type::Bool | Type::U8 | Type::U16 => plain(ty).uext(),
        _ => plain(ty),
    }
}
