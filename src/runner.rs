//! Runs a program of any stage on input from memory, and keeps what it prints.

use std::time::Duration;

use crate::c::system::Executable;
use crate::machine::{
    Console, Interpreter, Machine, Observer, Stop, Stream, Supply, TrapKind, Watch,
};
use crate::source::Span;
use crate::{Behaviour, Ending, Error, Program};

/// How long a run may go on: in steps for an interpreter, and in seconds for compiled C.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub steps: u64,
    pub seconds: u64,
}

pub enum Runner<'p> {
    Interpreted(Box<dyn Interpreter + 'p>),
    Compiled(Executable),
}

impl<'p> Runner<'p> {
    /// Only a runner that `is_bounded` can be held to a number of steps.
    pub fn new(program: &'p Program, is_bounded: bool) -> Result<Self, Error> {
        Self::watching(program, if is_bounded { Watch::Count } else { Watch::Off })
    }

    pub fn watching(program: &'p Program, watch: Watch) -> Result<Self, Error> {
        match program.ir.load(watch).map_err(|error| program.rejection(error))? {
            Some(interpreter) => Ok(Self::Interpreted(interpreter)),
            None => Executable::compile(&program.text(), &[]).map(Self::Compiled),
        }
    }

    pub fn run(&self, input: &[u8], bounds: Option<Bounds>) -> Result<Behaviour, Error> {
        match self {
            Self::Interpreted(code) => Ok(interpret(
                &**code,
                &mut Stream::new(input),
                bounds.map(|bounds| bounds.steps),
                None,
            )
            .0),
            Self::Compiled(executable) => {
                executable.run(input, bounds.map(|bounds| Duration::from_secs(bounds.seconds)))
            }
        }
    }
}

/// Also gives the place of the trap, if there was one.
pub fn interpret<'a>(
    code: &dyn Interpreter,
    supply: &'a mut dyn Supply,
    max_steps: Option<u64>,
    observer: Option<&'a mut dyn Observer>,
) -> (Behaviour, Option<Span>) {
    let mut machine = Machine::new(Console::new(supply, None));
    (machine.max_steps, machine.observer) = (max_steps, observer);
    let (ending, place) = match machine.run(code) {
        Ok(()) => (Ending::Normal, None),
        Err(Stop::Trap(trap)) => (Ending::Trap(trap.kind), Some(trap.span)),
        Err(Stop::Output(_)) => (Ending::Trap(TrapKind::Limit), None),
    };
    (Behaviour { output: machine.console.into_output(), ending }, place)
}
