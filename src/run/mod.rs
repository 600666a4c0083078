//! Runs a program of any stage on input from memory, and keeps what it prints.
//!
//! The four languages have interpreters. C goes through the system's compiler, and Verilog through a simulator.

pub mod cleanup;
pub mod compiler;
pub mod probes;
pub mod process;
pub mod simulation;
mod simulator;

use std::time::{Duration, Instant};

use crate::machine::view::Observer;
use crate::machine::{
    Console, InputUse, Interpreter, Machine, Overflow, Stop, Stream, Supply, TrapKind, Watch,
};
use crate::source::Span;
use crate::{Behaviour, Ending, Error, Program, Stage};
use compiler::Executable;
use simulation::Simulation;

/// How long a run may go on: in steps for an interpreter, and in time for compiled C.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub steps: u64,
    pub time: Duration,
    /// No run of any kind goes on past this.
    pub deadline: Option<Instant>,
}

/// What cuts a run short. A run that is cut short ends in `trap[limit]`.
#[derive(Clone, Copy, Default)]
pub struct Cutoff<'a> {
    pub bounds: Option<Bounds>,
    /// The run stops at the first byte that departs from this output.
    pub expected: Option<&'a [u8]>,
}

impl Bounds {
    pub const fn new(steps: u64, time: Duration) -> Self {
        Self {
            steps,
            time,
            deadline: None,
        }
    }

    pub const fn with_steps(self, steps: u64) -> Self {
        Self { steps, ..self }
    }

    pub fn is_late(self) -> bool {
        self.deadline
            .is_some_and(|deadline| Instant::now() > deadline)
    }

    pub fn until(self, deadline: Option<Instant>) -> Self {
        Self { deadline, ..self }
    }

    /// The time for a process that starts now.
    fn time_left(self) -> Duration {
        match self.deadline {
            Some(deadline) => self
                .time
                .min(deadline.saturating_duration_since(Instant::now())),
            None => self.time,
        }
    }

    pub fn cutoff(self) -> Cutoff<'static> {
        Cutoff {
            bounds: Some(self),
            expected: None,
        }
    }

    pub fn expecting(self, output: &[u8]) -> Cutoff<'_> {
        Cutoff {
            bounds: Some(self),
            expected: Some(output),
        }
    }
}

/// A finished run.
#[derive(Clone)]
pub struct Run {
    pub behaviour: Behaviour,
    /// The steps that it took. For C, this is a guess from the time, and for Verilog its cycles.
    pub steps: u64,
    /// Where an interpreter trapped or was cut short.
    pub stopped_at: Option<Span>,
    pub input: InputUse,
    /// Only a run with [`Watch::Overflow`] finds this.
    pub overflow: Option<Overflow>,
    /// The message of an interpreter's trap, or what a simulation has found wrong with a module.
    pub remark: Option<String>,
}

/// A program that is ready to be run any number of times.
pub enum Runner<'p> {
    Interpreted(Box<dyn Interpreter + 'p>),
    Compiled(Executable),
    Simulated(Simulation),
}

impl<'p> Runner<'p> {
    /// A runner can be held to a number of steps only if `watch` has it count them.
    pub fn new(program: &'p Program, watch: Watch) -> Result<Self, Error> {
        Self::ready_by(program, watch, None)
    }

    /// The same, but a compiler or a simulator is stopped at the deadline.
    pub fn ready_by(
        program: &'p Program,
        watch: Watch,
        deadline: Option<Instant>,
    ) -> Result<Self, Error> {
        match program
            .ir
            .load(watch)
            .map_err(|error| program.rejection(error))?
        {
            Some(interpreter) => Ok(Self::Interpreted(interpreter)),
            None if program.stage() == Stage::V => Ok(Self::Simulated(Simulation::new(
                program,
                program.interface()?,
                deadline,
            )?)),
            None => Ok(Self::Compiled(Executable::compile(
                program, None, deadline,
            )?)),
        }
    }

    pub fn run(&self, input: &[u8], cutoff: Cutoff) -> Result<Run, Error> {
        match self {
            Self::Interpreted(code) => {
                Ok(interpret(&**code, &mut Stream::new(input), cutoff, None))
            }
            Self::Compiled(executable) => executable.run(input, cutoff),
            Self::Simulated(simulation) => simulation.run(input, cutoff),
        }
    }
}

impl Program {
    /// Whether it plainly never prints: it has nothing that does, or it reads nothing and soon ends in silence.
    pub(crate) fn prints_nothing(&self) -> bool {
        const SOON: Bounds = Bounds::new(100_000, Duration::ZERO);
        let Ok(Some(code)) = self.ir.load(Watch::Count) else {
            return false;
        };
        let run = interpret(&*code, &mut Stream::new(&b""[..]), SOON.cutoff(), None);
        let is_only_run = run.input.reads.is_empty() && run.behaviour.ending == Ending::Normal;
        !self.ir.may_print() || (is_only_run && run.behaviour.output.is_empty())
    }

    /// Runs the program on an input, for at most `max_steps` if that is given.
    ///
    /// C is compiled with `$CC`, or else `cc`. It cannot count steps, so with a limit it gets ten
    /// seconds. Verilog that irx has made is simulated, and may take that many cycles for each call.
    pub fn run(&self, input: &[u8], max_steps: Option<u64>) -> Result<Behaviour, Error> {
        let (watch, cutoff) = match max_steps {
            Some(steps) => (
                Watch::Count,
                Bounds::new(steps, Duration::from_secs(10)).cutoff(),
            ),
            None => (Watch::Off, Cutoff::default()),
        };
        Ok(Runner::new(self, watch)?.run(input, cutoff)?.behaviour)
    }
}

pub fn interpret<'a>(
    code: &dyn Interpreter,
    supply: &'a mut dyn Supply,
    cutoff: Cutoff<'a>,
    observer: Option<&'a mut dyn Observer>,
) -> Run {
    let mut machine = Machine::new(Console::new(supply, None));
    if let Some(bounds) = cutoff.bounds {
        machine.limit(bounds.steps, bounds.deadline);
    }
    machine.console.expected = cutoff.expected;
    machine.observer = observer;
    let (ending, stopped_at, remark) = match machine.run(code) {
        Ok(()) => (Ending::Normal, None, None),
        Err(Stop::Trap(trap)) => (Ending::Trap(trap.kind), Some(trap.span), Some(trap.message)),
        Err(Stop::Output(_)) => (Ending::Trap(TrapKind::Limit), None, None),
    };
    let steps = machine.steps();
    let input = machine.console.input_use();
    let behaviour = Behaviour {
        output: machine.console.into_output(),
        ending,
    };
    Run {
        behaviour,
        steps,
        stopped_at,
        input,
        overflow: machine.overflow,
        remark,
    }
}
