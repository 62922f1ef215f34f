//! The border with `embedded.c`, and with the system. All of this crate's `unsafe` code is here.
//!
//! What cannot be checked is the program's machine code. It is safe because MIR is: every access that it makes has
//! been checked or proved, except in the user's own `extern` functions.

#![expect(unsafe_code, reason = "running machine code, and being called from it, cannot be done without")]

use std::ffi::{CString, OsString, c_char, c_void};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;
use std::{io, ptr};

use front_backends::cranelift::StackMap;

/// What the running program asks for. A function is known by the address of its count.
pub(crate) trait Compiler: Send {
    fn compile(&mut self, count: usize) -> io::Result<usize>;
    fn optimise(&mut self, count: usize) -> io::Result<()>;
    fn resume(&mut self, count: usize, head: u32) -> io::Result<usize>;
    fn stack_map(&mut self, return_address: usize) -> StackMap;
    fn trace_call(&mut self, return_address: usize);
    fn trace_text(&mut self, line: u32) -> String;
    fn exit(&mut self);
    /// One of the others has given this error, or with none has panicked. This gives the exit status.
    fn fail(&mut self, error: Option<io::Error>) -> u8;
}

/// `struct host` in C. A `usize` stands for any pointer that Rust does not follow.
#[repr(C)]
struct Host<'a, C> {
    compiler: &'a mut C,
    entry: usize,
    compile: extern "C" fn(&mut C, usize) -> usize,
    optimise: extern "C" fn(&mut C, usize),
    resume: extern "C" fn(&mut C, usize, u32) -> usize,
    stack_map: extern "C" fn(&mut C, usize) -> StackMap,
    trace_call: extern "C" fn(&mut C, usize),
    write_trace: extern "C" fn(&mut C, u32),
    exit: extern "C" fn(&mut C),
}

unsafe extern "C" {
    fn run_embedded(host: *const c_void, arguments: *const *const c_char) -> !;
    fn find_symbol(name: *const c_char) -> usize;
    fn publish_code(start: *const u8, size: usize);
    fn front_put(to: i32, start: *const u8, count: usize);
    safe fn front_flush();
}

/// Starts the runtime, which calls `entry` on a thread of its own, and ends the process when that returns.
pub(crate) fn run<C: Compiler>(
    entry: usize,
    arguments: &[OsString],
    ignores_broken_pipes: bool,
    compiler: &mut C,
) -> ! {
    let texts: Vec<CString> =
        arguments.iter().map(|argument| c_string(argument.as_encoded_bytes())).collect();
    let arguments: Vec<*const c_char> = texts.iter().map(|text| text.as_ptr()).chain([ptr::null()]).collect();
    let host = Host { compiler, entry, compile, optimise, resume, stack_map, trace_call, write_trace, exit };
    // SAFETY: `host` is laid out as C expects. This call never returns, so all that it is lent outlives the
    // program. This thread only waits meanwhile, so the program's has `compiler` to itself.
    unsafe {
        if !ignores_broken_pipes {
            libc::signal(libc::SIGPIPE, libc::SIG_DFL);
        }
        run_embedded(ptr::from_ref(&host).cast(), arguments.as_ptr())
    }
}

extern "C" fn compile<C: Compiler>(compiler: &mut C, count: usize) -> usize {
    or_exit(compiler, |compiler| compiler.compile(count))
}

extern "C" fn optimise<C: Compiler>(compiler: &mut C, count: usize) {
    or_exit(compiler, |compiler| compiler.optimise(count))
}

extern "C" fn resume<C: Compiler>(compiler: &mut C, count: usize, head: u32) -> usize {
    or_exit(compiler, |compiler| compiler.resume(count, head))
}

extern "C" fn stack_map<C: Compiler>(compiler: &mut C, return_address: usize) -> StackMap {
    or_exit(compiler, |compiler| Ok(compiler.stack_map(return_address)))
}

extern "C" fn trace_call<C: Compiler>(compiler: &mut C, return_address: usize) {
    or_exit(compiler, |compiler| {
        compiler.trace_call(return_address);
        Ok(())
    })
}

extern "C" fn write_trace<C: Compiler>(compiler: &mut C, line: u32) {
    let text = or_exit(compiler, |compiler| Ok(compiler.trace_text(line)));
    // SAFETY: it reads only the bytes of `text`.
    unsafe { front_put(libc::STDERR_FILENO, text.as_ptr(), text.len()) }
}

extern "C" fn exit<C: Compiler>(compiler: &mut C) {
    compiler.exit();
}

/// Neither an error nor a panic can be handed to the program, so either ends it, after its output so far.
fn or_exit<C: Compiler, T>(compiler: &mut C, work: impl FnOnce(&mut C) -> io::Result<T>) -> T {
    attempt(|| work(compiler)).unwrap_or_else(|error| {
        front_flush();
        exit_now(compiler.fail(error))
    })
}

/// There is no error if `work` has panicked.
pub(crate) fn attempt<T>(work: impl FnOnce() -> io::Result<T>) -> Result<T, Option<io::Error>> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(outcome) => outcome.map_err(Some),
        Err(_) => Err(None),
    }
}

pub(crate) fn exit_now(status: u8) -> ! {
    // SAFETY: ending the process at once has no conditions.
    unsafe { libc::_exit(status.into()) }
}

/// Calls `work`, which must end its process, in a copy of this one that has only this thread. It gives the copy's id.
pub(crate) fn in_child(work: impl FnOnce()) -> io::Result<i32> {
    let (mut all, mut before) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    // SAFETY: each set and action is written before it is read. The child may meet a lock that another thread
    // held, but it shares locks only with threads that compile, and the caller has waited for those.
    unsafe {
        // A signal for the child waits until that has given up the parent's handlers.
        libc::sigfillset(all.as_mut_ptr());
        libc::pthread_sigmask(libc::SIG_SETMASK, all.as_ptr(), before.as_mut_ptr());
        let (child, error) = (libc::fork(), io::Error::last_os_error());
        if child == 0 {
            for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGHUP] {
                if libc::signal(signal, libc::SIG_DFL) == libc::SIG_IGN {
                    libc::signal(signal, libc::SIG_IGN);
                }
            }
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, before.as_ptr(), ptr::null_mut());
        if child == 0 {
            work();
            libc::abort();
        }
        if child < 0 { Err(error) } else { Ok(child) }
    }
}

/// The address of something in the runtime or in the C library.
pub(crate) fn find(symbol: &str) -> Option<usize> {
    // SAFETY: it only reads the string.
    let address = unsafe { find_symbol(c_string(symbol).as_ptr()) };
    if address == 0 { None } else { Some(address) }
}

/// Has the processor forget any instructions that it has read from where `code` now is.
pub(crate) fn publish(code: &[u8]) {
    // SAFETY: the range is mapped, and nothing in it is changed.
    unsafe { publish_code(code.as_ptr(), code.len()) }
}

pub(crate) fn processor_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: it only writes `time`.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

fn c_string(text: impl Into<Vec<u8>>) -> CString {
    CString::new(text).unwrap_or_else(|error| unreachable!("a name or an argument is no C string: {error}"))
}
