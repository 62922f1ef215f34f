//! Watch mode: one database for the whole session, and a round for each save.
//!
//! Rounds run on a thread of their own. A newer save cancels the round under way, with its tools
//! and its program, and what that round had finished stays in the database for the next. An internal
//! error ends only the round that met it.

mod saves;
mod status;
mod worker;

use std::io;
use std::thread::Scope;

use front_hir::{Database, QueryCounter};
use rustix::fs::{SeekFrom, seek, tell};

use crate::command_line::Request;
use crate::files::input::{self, Input};
use crate::process::failure::Failure;
use crate::process::internal_error;
use crate::report::Reporter;
use crate::report::timings::Timings;
use saves::Saves;
use status::Status;
use worker::{Running, Worker};

struct Session<'scope, 'a> {
    scope: &'scope Scope<'scope, 'a>,
    request: &'a Request,
    db: Database,
    counter: &'a QueryCounter,
    inputs: Vec<Input>,
    /// Where standard input stood at the start. Only a file has a position: a pipe cannot be read again.
    stdin_start: Option<u64>,
    /// The latest round, even if it has ended. There is none while the sources cannot be read.
    round: Option<Running<'scope>>,
}

/// Runs until a signal stops it.
pub fn watch(request: &Request) -> Result<u8, Failure> {
    // Watching starts before reading, so that no save falls between the two.
    let mut saves = Saves::watch(&request.paths)?;
    let (db, counter) = Database::counting();
    let inputs = input::read_all(request)?.into_iter().map(|sources| Input::new(&db, sources)).collect();
    let stdin_start = tell(io::stdin()).ok();
    std::thread::scope(|scope| {
        let mut session = Session { scope, request, db, counter: &counter, inputs, stdin_start, round: None };
        let outcome = internal_error::catch(|| session.follow(&mut saves));
        // The scope waits for the round, whose program might never end by itself.
        session.stop_round();
        outcome?
    })
}

impl Session<'_, '_> {
    fn follow(&mut self, saves: &mut Saves) -> Result<u8, Failure> {
        self.start_round(Timings::start())?;
        while saves.wait(self.inputs.iter().flat_map(Input::paths).collect()) {
            let timings = Timings::start();
            match internal_error::catch(|| self.read_again()).flatten() {
                Ok(()) if self.round.is_some() => {}
                Ok(()) => self.start_round(timings)?,
                // The user is told once that the sources cannot be read, however long that lasts.
                Err(failure) if self.round.is_some() => {
                    self.stop_round();
                    Status::default().report(Reporter::new(&self.request.options), Some(&failure));
                }
                Err(_) => {}
            }
        }
        Err(Failure::Cancelled)
    }

    /// If the sources have changed, stops the round and puts them in the database.
    fn read_again(&mut self) -> Result<(), Failure> {
        let programs = input::read_all(self.request)?;
        let is_unchanged = self.inputs.len() == programs.len()
            && self.inputs.iter().zip(&programs).all(|(input, sources)| input.is_current(&self.db, sources));
        if is_unchanged && self.round.is_some() {
            for (input, sources) in self.inputs.iter_mut().zip(programs) {
                input.keep_consulted(sources);
            }
            return Ok(());
        }
        self.stop_round();
        // Programs may have joined or left a folder that is being checked.
        let mut earlier = std::mem::take(&mut self.inputs).into_iter();
        for sources in programs {
            match earlier.next() {
                Some(mut input) if input.project.grammar(&self.db) == sources.language => {
                    input.update(&mut self.db, sources);
                    self.inputs.push(input);
                }
                _ => self.inputs.push(Input::new(&self.db, sources)),
            }
        }
        Ok(())
    }

    fn start_round(&mut self, timings: Timings) -> Result<(), Failure> {
        if let Some(position) = self.stdin_start {
            let _ = seek(io::stdin(), SeekFrom::Start(position));
        }
        let (db, inputs) = (self.db.clone(), self.inputs.clone());
        let worker = Worker { db, inputs, request: self.request, counter: self.counter };
        self.round = Some(worker.start(self.scope, timings)?);
        Ok(())
    }

    fn stop_round(&mut self) {
        if let Some(round) = self.round.take() {
            round.stop(&mut self.db);
        }
    }
}
