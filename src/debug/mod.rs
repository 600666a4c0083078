//! The debugger. It is an observer of an ordinary run, so a run without it pays nothing.
//!
//! A run is determined by its input, so going back is running again, silently, to an earlier step.
//! That also gives the state just before a trap, and the state at the end. `reverse-continue` takes two
//! such runs: one to find the last stop, and one to get there.

mod command;
mod debuggee;
mod displays;
mod expression;
mod inspect;
mod points;
mod session;
mod value;
mod watch;

use std::cell::{Cell, RefCell};
use std::io::{self, Read, Write};

pub use command::HELP;
pub use debuggee::Debuggee;

use crate::Error;
use crate::machine::{Console, Machine, Stream, Watch};
use session::Session;

/// The person at the debugger.
pub trait User {
    /// The next command, or `None` when there are no more.
    fn command(&self) -> Option<String>;
    /// More input for the program, or `None` at its end.
    fn input(&self) -> Option<Vec<u8>>;
    /// Shows what the program has printed.
    fn output(&self, bytes: &[u8]);
    /// Shows lines from the debugger, which may hold ANSI colours.
    fn say(&self, text: &str);
    /// Says why a command cannot be obeyed.
    fn refuse(&self, reason: &str);
    /// Whether the user has interrupted since this was last asked.
    fn has_interrupted(&self) -> bool;
}

/// Debugs a program until the user quits.
pub fn debug(debuggee: &Debuggee, user: &dyn User) -> Result<(), Error> {
    let program = &debuggee.program;
    let code = program
        .ir
        .load(Watch::Report)
        .map_err(|error| program.rejection(error))?;
    let Some(code) = code else {
        return Err(Error::usage(
            "compiled C and simulated Verilog have no steps; debug the program at an earlier stage",
        ));
    };
    let tape = RefCell::new(Tape::default());
    let is_replaying = Cell::new(false);
    let mut session = Session::new(debuggee, user, &is_replaying);
    loop {
        let mut supply = Stream::new(Input {
            tape: &tape,
            position: 0,
            user,
        });
        let mut output = Output {
            user,
            is_muted: &is_replaying,
        };
        let mut machine = Machine::new(Console::new(&mut supply, Some(&mut output)));
        machine.console.eager = true;
        machine.observer = Some(&mut session);
        let ending = machine.run(&*code);
        if !session.runs_again(ending) {
            return Ok(());
        }
    }
}

/// The input so far, which each new run reads from its start.
#[derive(Default)]
struct Tape {
    bytes: Vec<u8>,
    has_ended: bool,
}

struct Input<'a> {
    tape: &'a RefCell<Tape>,
    position: usize,
    user: &'a dyn User,
}

impl Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut tape = self.tape.borrow_mut();
        if self.position == tape.bytes.len() && !tape.has_ended {
            match self.user.input() {
                Some(bytes) => tape.bytes.extend(bytes),
                None => tape.has_ended = true,
            }
        }
        let length = (&tape.bytes[self.position..]).read(buffer)?;
        self.position += length;
        Ok(length)
    }
}

struct Output<'a> {
    user: &'a dyn User,
    is_muted: &'a Cell<bool>,
}

impl Write for Output<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if !self.is_muted.get() {
            self.user.output(bytes);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
