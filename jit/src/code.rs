//! Memory for machine code. It can be written or run, but never both at once.

use std::io;

use memmap2::{Mmap, MmapMut, MmapOptions};

/// Functions are kept together in chunks of at least this size, which is kind to the processor's caches.
const CHUNK_SIZE: usize = 256 << 10;
/// Enough for any constant that Cranelift puts behind a function.
const ALIGNMENT: usize = 32;

/// Instructions that jump to the address in the eight bytes after them, and change no argument.
const JUMP: Option<[u8; 8]> = if cfg!(target_arch = "x86_64") {
    // jmp [rip + 2]; int3; int3
    Some([0xFF, 0x25, 0x02, 0x00, 0x00, 0x00, 0xCC, 0xCC])
} else if cfg!(all(target_arch = "aarch64", target_endian = "little")) {
    // ldr x16, 8; br x16
    Some([0x50, 0x00, 0x00, 0x58, 0x00, 0x02, 0x1F, 0xD6])
} else {
    None
};

/// The size of a *thunk*: a jump, and its target.
pub(crate) const THUNK_SIZE: usize = 16;

/// Whether programs can run in this process. Some systems let no memory that has been written be run.
pub fn is_supported() -> bool {
    let may_run_memory = || MmapMut::map_anon(THUNK_SIZE).and_then(MmapMut::make_exec).is_ok();
    JUMP.is_some() && front_backends::cranelift::is_supported() && may_run_memory()
}

#[derive(Default)]
pub(crate) struct CodeMemory {
    /// The chunks that have been written since the last [`CodeMemory::seal`].
    writable: Vec<MmapMut>,
    runnable: Vec<Mmap>,
    /// The addresses that are left in the latest chunk.
    free: std::ops::Range<usize>,
}

impl CodeMemory {
    /// The address of `size` new bytes.
    pub fn reserve(&mut self, size: usize) -> io::Result<usize> {
        let size = size.next_multiple_of(ALIGNMENT);
        if size > self.free.len() {
            let chunk = MmapOptions::new().len(size.max(CHUNK_SIZE)).map_anon()?;
            self.free = addresses(&chunk);
            self.writable.push(chunk);
        }
        self.free.start += size;
        Ok(self.free.start - size)
    }

    /// Reserved bytes, to be written. No code near them can run until they are sealed.
    pub fn bytes(&mut self, address: usize, size: usize) -> io::Result<&mut [u8]> {
        if let Some(index) = self.runnable.iter().position(|chunk| addresses(chunk).contains(&address)) {
            self.writable.push(self.runnable.swap_remove(index).make_mut()?);
        }
        let Some(chunk) = self.writable.iter_mut().rfind(|chunk| addresses(chunk).contains(&address)) else {
            unreachable!("the address {address:#x} was never reserved")
        };
        let offset = address - addresses(chunk).start;
        Ok(&mut chunk[offset..offset + size])
    }

    /// Makes the thunk at `address` jump to `target`.
    pub fn aim(&mut self, address: usize, target: usize) -> io::Result<()> {
        let Some(jump) = JUMP else { unreachable!("there are no thunks for this processor") };
        let (instructions, literal) = self.bytes(address, THUNK_SIZE)?.split_at_mut(jump.len());
        instructions.copy_from_slice(&jump);
        literal.copy_from_slice(&(target as u64).to_ne_bytes());
        Ok(())
    }

    /// Lets all that has been written run.
    pub fn seal(&mut self) -> io::Result<()> {
        for chunk in self.writable.drain(..) {
            crate::host::publish(&chunk);
            self.runnable.push(chunk.make_exec()?);
        }
        Ok(())
    }
}

fn addresses(bytes: &[u8]) -> std::ops::Range<usize> {
    let start = bytes.as_ptr().expose_provenance();
    start..start + bytes.len()
}
