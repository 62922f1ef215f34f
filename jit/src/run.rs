//! Starts a program, and answers all that it asks of the compiler while it runs.

use std::ffi::OsString;
use std::io;
use std::time::{Duration, Instant};

use front_backends::cranelift::StackMap;
use front_mir::BlockId;
use memmap2::MmapMut;

use crate::engine::Engine;
use crate::host::{self, Compiler};
use crate::program::Program;
use crate::trace::Trace;

/// Under a cap on addresses the program's heap may take all that there are. So this many are kept from it, and
/// are given up whenever the compiler has work.
const ROOM_FOR_COMPILER: usize = 8 << 20;
const LEAST_ROOM: usize = 64 << 10;

/// What a running program needs to know of the command that has started it.
pub struct Surroundings {
    /// The first of them is its name.
    pub arguments: Vec<OsString>,
    /// How many calls and rounds of its loops make a function hot.
    pub hot_after: i64,
    /// Whether a stack trace shows the text of the failing line.
    pub shows_source: bool,
    /// Whether SIGPIPE was ignored when `front` started.
    pub ignores_broken_pipes: bool,
    /// Told how long the program has run, and for how much of that it was computing, unless it fails.
    pub on_exit: Box<dyn Fn(Duration, Duration) + Send + Sync>,
    /// Says that the compiler has failed while the program ran, and gives the exit status. There is no error if
    /// it has panicked.
    pub on_failure: Box<dyn Fn(Option<io::Error>) -> u8 + Send + Sync>,
}

/// Makes this process the program. It must have no other thread, or that one might get the program's signals.
pub fn run(program: &Program<'_>, surroundings: Surroundings) -> ! {
    let started = (Instant::now(), host::processor_time());
    let load = || {
        let mut engine = Engine::new(program, surroundings.hot_after)?;
        Ok((engine.entry()?, engine))
    };
    let (entry, engine) =
        host::attempt(load).unwrap_or_else(|error| host::exit_now((surroundings.on_failure)(error)));
    let (arguments, ignores_broken_pipes) =
        (surroundings.arguments.clone(), surroundings.ignores_broken_pipes);
    let reserve = reserve_room();
    host::run(
        entry,
        &arguments,
        ignores_broken_pipes,
        &mut Running { program, surroundings, engine, trace: None, reserve, started },
    )
}

/// Runs the program in a copy of this process, and gives the id of that.
pub fn spawn(program: &Program<'_>, surroundings: Surroundings) -> io::Result<i32> {
    host::in_child(|| run(program, surroundings))
}

struct Running<'a> {
    program: &'a Program<'a>,
    surroundings: Surroundings,
    engine: Engine<'a>,
    trace: Option<Trace<'a>>,
    reserve: Option<MmapMut>,
    /// The time, and the processor time, at the start of the run.
    started: (Instant, Duration),
}

impl<'a> Running<'a> {
    fn with_room<T>(&mut self, work: impl FnOnce(&mut Engine<'a>) -> T) -> T {
        self.reserve = None;
        let result = work(&mut self.engine);
        self.reserve = reserve_room();
        result
    }
}

/// As much of [`ROOM_FOR_COMPILER`] as can be had. It is never touched, so it takes no memory.
fn reserve_room() -> Option<MmapMut> {
    let mut size = ROOM_FOR_COMPILER;
    while size >= LEAST_ROOM {
        if let Ok(room) = MmapMut::map_anon(size) {
            return Some(room);
        }
        size /= 2;
    }
    None
}

impl Compiler for Running<'_> {
    fn compile(&mut self, count: usize) -> io::Result<usize> {
        self.with_room(|engine| engine.compile(count))
    }

    fn optimise(&mut self, count: usize) -> io::Result<()> {
        self.with_room(|engine| engine.optimise(count))
    }

    fn resume(&mut self, count: usize, head: u32) -> io::Result<usize> {
        self.with_room(|engine| engine.resume(count, BlockId(head as usize)))
    }

    fn stack_map(&mut self, return_address: usize) -> StackMap {
        self.engine.map.stack_map(return_address)
    }

    fn trace_call(&mut self, return_address: usize) {
        let trace = self.trace.get_or_insert_with(|| {
            self.reserve = None;
            Trace::new(self.program)
        });
        trace.add(return_address, &self.engine.map);
    }

    fn trace_text(&mut self, line: u32) -> String {
        match self.trace.take() {
            Some(trace) => trace.text(line, self.surroundings.shows_source),
            None => String::new(),
        }
    }

    fn exit(&mut self) {
        let (time, processor_time) = self.started;
        (self.surroundings.on_exit)(time.elapsed(), host::processor_time().saturating_sub(processor_time));
    }

    fn fail(&mut self, error: Option<io::Error>) -> u8 {
        (self.surroundings.on_failure)(error)
    }
}
