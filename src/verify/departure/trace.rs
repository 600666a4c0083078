//! Records what each step of a run reads, computes and writes.

use crate::machine::view::{Observer, Operand, Phase, Step, View};
use crate::machine::{Stop, Stream, Watch};
use crate::run::{Cutoff, interpret};
use crate::source::Span;
use crate::{Behaviour, Program, Stage};

pub struct Trace {
    pub steps: Vec<Record>,
    pub behaviour: Behaviour,
}

pub struct Record {
    /// It also stands for the statement or the instruction, in every run.
    pub span: Span,
    /// The steps that the explorer shows, up to this one.
    pub number: usize,
    /// What it reads and computes, in order, each with the cell that it came from, if any.
    pub values: Vec<(Operand, Option<Variable>)>,
    pub effect: Effect,
}

#[derive(PartialEq)]
pub enum Effect {
    Nothing,
    /// It jumps, calls, returns or ends.
    Transfer,
    Write(Variable, String),
    Branch(bool),
    /// The bytes of the output that it printed.
    Print(std::ops::Range<usize>),
}

/// A variable or an element. In NAS, one cell can have several names.
#[derive(Clone)]
pub struct Variable {
    pub name: String,
    place: Place,
}

#[derive(Clone, PartialEq)]
enum Place {
    Address(i64),
    /// A declaration, the depth of its call, and an index.
    Variable(usize, usize, Option<usize>),
}

impl PartialEq for Variable {
    fn eq(&self, other: &Self) -> bool {
        self.place == other.place
    }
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
            _ => Some(&self.values.last()?.0.value),
        }
    }

    /// For the steps of two texts of one program, in which a cell may have another place.
    pub fn does_the_same(&self, other: &Self) -> bool {
        match (self.written(), other.written()) {
            (Some(ours), Some(theirs)) => {
                ours.name == theirs.name && self.result() == other.result()
            }
            _ if self.is_event() => self.effect == other.effect,
            _ => self.effect == other.effect && self.result() == other.result(),
        }
    }

    pub fn written(&self) -> Option<&Variable> {
        if let Effect::Write(cell, _) = &self.effect {
            Some(cell)
        } else {
            None
        }
    }

    /// The cells that it reads and writes.
    pub fn cells(&self) -> impl Iterator<Item = &Variable> {
        self.values
            .iter()
            .filter_map(|(_, cell)| cell.as_ref())
            .chain(self.written())
    }
}

impl Recorder {
    /// A register of NAS is only on the way to a cell.
    fn cell(&self, view: &dyn View, name: &str, index: Option<usize>) -> Option<Variable> {
        let identity = view.identity(name)?;
        let place = match (self.stage, identity.address) {
            (Stage::Nas, address) => Place::Address(address?),
            _ => Place::Variable(identity.declaration, identity.depth, index),
        };
        let name = index.map_or(name.to_owned(), |index| format!("{name}[{index}]"));
        Some(Variable { name, place })
    }

    fn effect(&self, step: &Step, printed: usize, view: &dyn View) -> Effect {
        const TRANSFERS: [&str; 8] = [
            "syaw", "goto", "call", "return", "jmpun", "jmp", "ret", "end",
        ];
        let write = view.written().into_iter().next().and_then(|write| {
            let cell = self.cell(view, &write.name, write.index)?;
            Some(Effect::Write(cell, view.value(&write.name, write.index)?))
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
        let mut values = Vec::new();
        for operand in view.operands(step.phase) {
            let cell = operand
                .name
                .as_ref()
                .and_then(|name| self.cell(view, name, None));
            values.push((operand, cell));
        }
        let last = self.steps.len() - 1;
        self.steps[last].values.extend(values);
        if step.phase != Phase::Before {
            self.steps[last].effect = self.effect(step, printed, view);
            self.shown += 1;
            self.printed = printed;
        }
        Ok(())
    }
}
