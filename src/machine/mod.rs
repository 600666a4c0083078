//! What all interpreters share: the console, traps, the step limit and tracing.
//!
//! An interpreter decodes its program once, for one [`Watch`] level. Unwatched code holds no
//! counting or reporting instructions at all, so those cost nothing when they are off.

mod console;
mod cursor;
mod input;
mod memory_file;
pub mod numeral;
mod trap;
pub mod view;

pub use console::{Console, InputUse, Read};
pub use cursor::{Cursor, interrupt, is_interrupted};
pub use input::{Stream, Supply, Want};
pub use trap::{Stop, TrapKind};

use std::time::Instant;

use view::{Observer, Step, View};

use crate::source::Span;

/// A run with a deadline reads the clock after this many steps.
const STEPS_BETWEEN_READINGS: u64 = 1 << 12;

/// How closely a run is followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Watch {
    Off,
    /// Steps are counted against the limit.
    Count,
    /// Steps are counted, and NA'VI/PL and TAC note where their arithmetic first wraps.
    Overflow,
    /// Steps are counted, and reported to the observer.
    Report,
}

/// A decoded program, ready to be run any number of times.
pub trait Interpreter {
    fn run(&self, machine: &mut Machine) -> Result<(), Stop>;
}

/// The world that one run takes place in.
pub struct Machine<'a> {
    pub console: Console<'a>,
    pub observer: Option<&'a mut dyn Observer>,
    pub overflow: Option<Overflow>,
    steps: u64,
    max_steps: Option<u64>,
    deadline: Option<Instant>,
    /// Up to this step, neither of the two limits needs a look.
    checkpoint: u64,
}

/// The first result of a run that did not fit 32 bits.
#[derive(Clone, Copy)]
pub struct Overflow {
    pub span: Span,
    /// The bytes of output before it, and the steps up to it.
    pub printed: usize,
    pub steps: u64,
}

impl<'a> Machine<'a> {
    pub fn new(console: Console<'a>) -> Self {
        Self {
            console,
            observer: None,
            overflow: None,
            steps: 0,
            max_steps: None,
            deadline: None,
            checkpoint: u64::MAX,
        }
    }

    /// Ends the run in `trap[limit]` after so many steps, or at the deadline.
    pub fn limit(&mut self, max_steps: u64, deadline: Option<Instant>) {
        self.max_steps = Some(max_steps);
        self.deadline = deadline;
        self.checkpoint = 0;
    }

    /// The level to decode a program for, so that it serves this machine.
    pub fn watch(&self) -> Watch {
        match (&self.observer, self.max_steps) {
            (Some(_), _) => Watch::Report,
            (None, Some(_)) => Watch::Count,
            (None, None) => Watch::Off,
        }
    }

    /// Counts a step that is about to start.
    #[inline]
    pub fn tick(&mut self) -> Result<(), Stop> {
        self.steps += 1;
        if self.steps > self.checkpoint {
            return self.check_limits();
        }
        Ok(())
    }

    #[cold]
    fn check_limits(&mut self) -> Result<(), Stop> {
        let most = self.max_steps.unwrap_or(u64::MAX);
        if self.steps > most {
            return Err(Stop::out_of_steps(most));
        }
        self.checkpoint = match self.deadline {
            None => most,
            Some(deadline) if Instant::now() > deadline => {
                return Err(Stop::limit("the time ran out"));
            }
            Some(_) => most.min(self.steps + STEPS_BETWEEN_READINGS),
        };
        Ok(())
    }

    /// Counts several steps at once, unless the limits need a look. [`Self::tick`] then gives them one.
    #[inline]
    pub fn take_steps(&mut self, steps: u32) -> bool {
        let allowed = self.steps + u64::from(steps) <= self.checkpoint;
        if allowed {
            self.steps += u64::from(steps);
        }
        allowed
    }

    /// Notes an overflow, if this exact result is the first one.
    pub fn note_result(&mut self, exact: i64, span: Span) {
        if i32::try_from(exact).is_err() {
            let printed = self.console.printed();
            self.overflow.get_or_insert(Overflow {
                span,
                printed,
                steps: self.steps,
            });
        }
    }

    /// The steps taken so far, if they are counted.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    pub fn return_steps(&mut self, steps: u32) {
        self.steps -= u64::from(steps);
    }

    /// Shows the observer a step. It may end the run.
    pub fn report(&mut self, step: &Step, view: &dyn View) -> Result<(), Stop> {
        match &mut self.observer {
            Some(observer) => observer.step(step, self.console.printed(), view),
            None => Ok(()),
        }
    }

    /// Runs a program to its end. Output is flushed however it ends.
    pub fn run(&mut self, program: &dyn Interpreter) -> Result<(), Stop> {
        let ending = program.run(self);
        self.console.flush().and(ending)
    }
}
