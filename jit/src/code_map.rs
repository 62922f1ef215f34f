//! Which call of which function a return address belongs to. The collector and stack traces both ask.

use std::borrow::Cow;
use std::collections::BTreeMap;

use front_backends::cranelift::{CallSite, MachineCode, StackMap};
use front_mir::{Span, Symbol};

/// The code that starts at each address.
#[derive(Default)]
pub(crate) struct CodeMap<'a>(BTreeMap<usize, Placed<'a>>);

pub(crate) struct Placed<'a> {
    pub function: Symbol,
    pub is_continuation: bool,
    pub code: Cow<'a, MachineCode>,
}

/// A call that is open.
#[derive(Clone, Copy)]
pub(crate) struct Call {
    pub caller: Symbol,
    pub span: Span,
    pub is_in_continuation: bool,
}

impl<'a> CodeMap<'a> {
    pub fn add(&mut self, address: usize, placed: Placed<'a>) {
        self.0.insert(address, placed);
    }

    /// There is none if the address is in the runtime, or in a stub.
    fn site(&self, return_address: usize) -> Option<(&Placed<'a>, &CallSite)> {
        let (&start, placed) = self.0.range(..return_address).next_back()?;
        let calls = &placed.code.calls;
        Some((placed, calls.get(calls.partition_point(|call| start + (call.end as usize) < return_address))?))
    }

    /// The runtime and the stubs keep nothing alive: their callers and callees do that.
    pub fn stack_map(&self, return_address: usize) -> StackMap {
        self.site(return_address).map_or(StackMap::default(), |(_, site)| site.stack_map)
    }

    /// The call that returns to an address, and then each call by which that has been inlined.
    pub fn calls_at(&self, return_address: usize) -> Vec<Call> {
        let Some((placed, &CallSite { mut span, .. })) = self.site(return_address) else { return Vec::new() };
        let mut open = Vec::new();
        while let Some(entry) = span.inlined {
            let inlined = placed.code.inlined[usize::from(entry)];
            open.push(Call { caller: inlined.callee, span, is_in_continuation: false });
            span = inlined.call;
        }
        open.push(Call { caller: placed.function, span, is_in_continuation: placed.is_continuation });
        open
    }
}
