//! What all interpreters share: the console, traps, the step limit and tracing.
//!
//! An interpreter decodes its program once, for one [`Watch`] level. Unwatched code holds no
//! counting or reporting instructions at all, so those cost nothing when they are off.

mod console;
mod input;
pub mod numeral;
mod range;
mod trap;

pub use console::{Console, InputUse};
pub use input::{Stream, Supply, Want};
pub use range::NumberRange;
pub use trap::{Stop, TrapKind};

use crate::source::Span;

/// How closely a run is followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Watch {
    Off,
    /// Steps are counted against the limit.
    Count,
    /// Steps are counted, and reported to the observer.
    Report,
}

/// A decoded program, ready to be run any number of times.
pub trait Interpreter {
    fn run(&self, machine: &mut Machine) -> Result<(), Stop>;
}

/// One finished step of a run.
pub struct Step<'a> {
    pub span: Span,
    pub operation: &'a str,
    pub procedure: &'a str,
    /// Calls that have not yet returned.
    pub depth: usize,
    /// Not a step of its own: an earlier call has returned and delivered its results.
    pub resumed: bool,
}

/// What a step changed, as text.
#[derive(Default)]
pub struct Effects {
    /// Names and their new values.
    pub changes: Vec<(String, String)>,
    /// The registers and the top of the stack, for a stack machine.
    pub stack: Option<String>,
}

pub trait Observer {
    /// `printed` counts the bytes of output so far. `effects` is slow, so it is left to be asked for.
    fn step(&mut self, step: &Step, printed: usize, effects: &dyn Fn() -> Effects);
}

/// The world that one run takes place in.
pub struct Machine<'a> {
    pub console: Console<'a>,
    pub observer: Option<&'a mut dyn Observer>,
    pub max_steps: Option<u64>,
    steps: u64,
}

impl<'a> Machine<'a> {
    pub fn new(console: Console<'a>) -> Self {
        Self {
            console,
            observer: None,
            max_steps: None,
            steps: 0,
        }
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
        match self.max_steps {
            Some(most) if self.steps > most => Err(Stop::out_of_steps(most)),
            _ => Ok(()),
        }
    }

    /// Counts several steps at once, unless that would pass the limit.
    #[inline]
    pub fn take_steps(&mut self, steps: u32) -> bool {
        let allowed = self
            .max_steps
            .is_none_or(|most| self.steps + u64::from(steps) <= most);
        if allowed {
            self.steps += u64::from(steps);
        }
        allowed
    }

    /// The steps taken so far, if they are counted.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    pub fn return_steps(&mut self, steps: u32) {
        self.steps -= u64::from(steps);
    }

    pub fn report(&mut self, step: &Step, effects: &dyn Fn() -> Effects) {
        if let Some(observer) = &mut self.observer {
            observer.step(step, self.console.printed(), effects);
        }
    }

    /// Runs a program to its end. Output is flushed however it ends.
    pub fn run(&mut self, program: &dyn Interpreter) -> Result<(), Stop> {
        let ending = program.run(self);
        self.console.flush().and(ending)
    }
}

/// Takes a jump. The compiler is kept from making this a conditional move, which would hide the
/// jump from the processor's branch predictor until the next dispatch.
#[inline(always)]
pub fn jump_if(taken: bool, next: &mut usize, target: u32) {
    if taken {
        *next = target as usize;
        std::sync::atomic::compiler_fence(std::sync::atomic::Ordering::SeqCst);
    }
}
