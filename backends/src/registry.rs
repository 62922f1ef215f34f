//! The one list of the back ends.

use crate::c::C;
use crate::cranelift::Cranelift;
use crate::dot::Dot;
use crate::interface::Backend;
use crate::llvm::Llvm;

static REGISTRY: [&dyn Backend; 4] = [&C, &Llvm, &Cranelift, &Dot];

pub fn backends() -> impl Iterator<Item = &'static dyn Backend> {
    REGISTRY.into_iter()
}

pub fn backend(name: &str) -> Option<&'static dyn Backend> {
    backends().find(|backend| backend.name() == name)
}
