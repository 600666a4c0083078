//! Records what each step of a run reads, computes and writes.

use crate::machine::view::{Observer, Operand, Phase, Step, View};
use crate::machine::{Stop, Stream, Watch};
use crate::run::{Cutoff, interpret};
use crate::source::Span;
use crate::{Behaviour, Ending, Program, Stage, TrapKind};

pub struct Trace {
    pub steps: Vec<Record>,
    pub behaviour: Behaviour,
    /// The message of the trap that has ended it. A limit is none.
    pub trap: Option<String>,
    /// Whether that trap is about a value of the program's own, and not about its input.
    pub has_bad_value: bool,
}

pub struct Record {
    /// It also stands for the statement or the instruction, in every run.
    pub span: Span,
    /// The steps that the explorer shows, up to this one.
    pub number: usize,
    /// What it reads and computes, in order.
    pub values: Vec<Operand>,
    pub effect: Effect,
}

#[derive(PartialEq)]
pub enum Effect {
    Nothing,
    /// It jumps, calls, returns or ends.
    Transfer,
    /// The name of a variable or an element, and its new value.
    Write(String, String),
    Branch(bool),
    /// The bytes of the output that it printed.
    Print(std::ops::Range<usize>),
}

struct Recorder {
    stage: Stage,
    steps: Vec<Record>,
    most: usize,
    shown: usize,
    printed: usize,
}

impl Trace {
    /// The run is cut short after `most` steps. `None` if the program has no interpreter.
    pub fn of(program: &Program, input: &[u8], most: usize) -> Option<Self> {
        let code = program.ir.load(Watch::Report).ok()??;
        let mut recorder = Recorder {
            stage: program.stage(),
            steps: Vec::new(),
            most,
            shown: 0,
            printed: 0,
        };
        let run = interpret(
            &*code,
            &mut Stream::new(input),
            Cutoff::default(),
            Some(&mut recorder),
        );
        Some(Self {
            steps: recorder.steps,
            has_bad_value: run.behaviour.ending == Ending::Trap(TrapKind::BadValue)
                && !run.input.was_refused,
            trap: if run.behaviour.hit_limit() {
                None
            } else {
                run.remark
            },
            behaviour: run.behaviour,
        })
    }

    /// The places of the steps that a translation must have a counterpart for.
    pub fn events(&self) -> impl Iterator<Item = usize> {
        (0..self.steps.len()).filter(|&place| self.steps[place].is_event())
    }

    /// What a step wrote or printed.
    pub fn value(&self, place: usize) -> Option<&[u8]> {
        match &self.steps[place].effect {
            Effect::Write(_, value) => Some(value.as_bytes()),
            Effect::Print(bytes) => self.behaviour.output.get(bytes.clone()),
            Effect::Nothing | Effect::Transfer | Effect::Branch(_) => None,
        }
    }
}

impl Record {
    pub fn is_event(&self) -> bool {
        !matches!(self.effect, Effect::Nothing | Effect::Transfer)
    }

    pub fn is_like(&self, other: &Self) -> bool {
        std::mem::discriminant(&self.effect) == std::mem::discriminant(&other.effect)
    }

    /// The value that it writes, or else the last that it comes to.
    pub fn result(&self) -> Option<&str> {
        match &self.effect {
            Effect::Write(_, value) => Some(value),
            _ => Some(&self.values.last()?.value),
        }
    }

    /// For the steps of two texts of one program.
    pub fn does_the_same(&self, other: &Self) -> bool {
        self.effect == other.effect && (self.is_event() || self.result() == other.result())
    }

    pub fn written(&self) -> Option<&str> {
        if let Effect::Write(name, _) = &self.effect {
            Some(name)
        } else {
            None
        }
    }

    /// The names that it reads and writes.
    pub fn variables(&self) -> impl Iterator<Item = &str> {
        self.values
            .iter()
            .filter_map(|operand| operand.name.as_deref())
            .chain(self.written())
    }
}

impl Recorder {
    fn effect(&self, step: &Step, printed: usize, view: &dyn View) -> Effect {
        const TRANSFERS: [&str; 8] = [
            "syaw", "goto", "call", "return", "jmpun", "jmp", "ret", "end",
        ];
        let write = view.written().into_iter().next().and_then(|write| {
            // A register of NAS is only on the way to a cell.
            if self.stage == Stage::Nas {
                view.identity(&write.name)?.address?;
            }
            let value = view.value(&write.name, write.index)?;
            let name = write.index.map_or(write.name.clone(), |index| {
                format!("{}[{index}]", write.name)
            });
            Some(Effect::Write(name, value))
        });
        match (write, view.is_taken()) {
            _ if printed > self.printed => Effect::Print(self.printed..printed),
            (Some(write), _) => write,
            (None, Some(is_taken)) => Effect::Branch(is_taken),
            (None, None) if TRANSFERS.contains(&step.operation) => Effect::Transfer,
            (None, None) => Effect::Nothing,
        }
    }
}

impl Observer for Recorder {
    fn step(&mut self, step: &Step, printed: usize, view: &dyn View) -> Result<(), Stop> {
        if !step.span.is_source() {
            return Ok(());
        }
        if step.phase != Phase::Done || self.steps.is_empty() {
            if self.steps.len() == self.most {
                return Err(Stop::limit("the trace is full"));
            }
            self.steps.push(Record {
                span: step.span,
                number: self.shown + 1,
                values: Vec::new(),
                effect: Effect::Nothing,
            });
        }
        let last = self.steps.len() - 1;
        self.steps[last].values.extend(view.operands(step.phase));
        if step.phase != Phase::Before {
            self.steps[last].effect = self.effect(step, printed, view);
            self.shown += 1;
            self.printed = printed;
        }
        Ok(())
    }
}
