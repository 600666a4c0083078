//! Shows the state of a run.

use super::eval;
use super::fast::{Code, State};
use super::general::Storage;
use crate::machine::view::{Identity, Operand, Phase, Step, View, Written};
use crate::machine::{Machine, Stop};
use crate::nac::ast::{Op, Role, VarId};
use crate::source::Span;

/// What the observer is told of a step.
pub struct Report {
    pub phase: Phase,
    pub span: Span,
    pub op: Op,
    pub written: Vec<VarId>,
    /// The places of its inputs.
    pub ins: Vec<Storage>,
}

pub struct Snapshot<'a> {
    pub code: &'a Code<'a>,
    pub state: &'a State,
    pub report: &'a Report,
}

impl Snapshot<'_> {
    pub fn report(&self, machine: &mut Machine) -> Result<(), Stop> {
        let frames = &self.state.frames;
        let step = Step {
            phase: self.report.phase,
            span: self.report.span,
            operation: self.report.op.mnemonic(),
            procedure: frames.last().map_or("", |frame| self.code.name(frame)),
            depth: frames.len().saturating_sub(1),
        };
        machine.report(&step, self)
    }

    fn variables(&self) -> impl Iterator<Item = VarId> {
        let program = self.code.program;
        let routine = self
            .state
            .frames
            .last()
            .map(|frame| &self.code.routines[frame.routine as usize]);
        let own = routine
            .into_iter()
            .flat_map(|routine| program.procs[routine.procedure].variables());
        own.chain(program.globals.iter().copied())
    }

    /// Only an array has one, since only arrays pass by reference.
    fn address(&self, var: VarId) -> Option<i64> {
        let is_array = self.code.program.vars[var].is_array();
        is_array.then(|| self.state.slots[self.code.places[var].slot as usize])
    }

    fn find(&self, name: &str) -> Option<VarId> {
        self.variables()
            .find(|&var| self.code.program.vars[var].name == name)
    }
}

impl View for Snapshot<'_> {
    fn names(&self) -> Vec<String> {
        self.variables()
            .map(|var| self.code.program.vars[var].name.to_string())
            .collect()
    }

    fn identity(&self, name: &str) -> Option<Identity> {
        let var = self.find(name)?;
        let is_global = self.code.program.vars[var].role == Role::Global;
        Some(Identity {
            declaration: var.index(),
            depth: if is_global {
                0
            } else {
                self.state.frames.len() - 1
            },
            address: self.address(var),
        })
    }

    fn name_at(&self, address: i64) -> Option<String> {
        let array = self
            .variables()
            .find(|&var| self.address(var) == Some(address))?;
        Some(self.code.program.vars[array].name.to_string())
    }

    fn length(&self, name: &str) -> Option<usize> {
        let array = self
            .find(name)
            .filter(|&var| self.code.program.vars[var].is_array())?;
        Some(self.state.length(self.code.places[array]))
    }

    fn value(&self, name: &str, index: Option<usize>) -> Option<String> {
        let place = self.code.places[self.find(name)?];
        let value = match index {
            Some(index) => self.state.element(place, index),
            None => self.state.get(place).0,
        };
        Some(value.text(place.ty))
    }

    fn calls(&self) -> Vec<(String, Span)> {
        self.code.calls(self.state).collect()
    }

    fn stack(&self) -> Option<String> {
        None
    }

    fn operands(&self, phase: Phase) -> Vec<Operand> {
        let Report { op, ins, .. } = self.report;
        if phase != Phase::Before || !(op.is_computation() || matches!(op, Op::Branch(..))) {
            return Vec::new();
        }
        let shown = |&input: &Storage| {
            let var = self
                .variables()
                .find(|&var| self.code.places[var].slot == input.slot);
            let name = var.map(|var| self.code.program.vars[var].name.to_string());
            Operand::new(self.state.get(input).0.text(input.ty), name)
        };
        ins.iter().map(shown).collect()
    }

    fn written(&self) -> Vec<Written> {
        let Report {
            op, written, ins, ..
        } = self.report;
        let describe = |&var: &VarId| Written {
            name: self.code.program.vars[var].name.to_string(),
            index: match op {
                Op::Store => self.state.index(self.code.places[var], ins[1]).ok(),
                _ => None,
            },
        };
        written.iter().map(describe).collect()
    }

    fn is_taken(&self) -> Option<bool> {
        let (Op::Branch(relation, ..), &[a, b]) = (self.report.op, &self.report.ins[..]) else {
            return None;
        };
        Some(relation.accepts_partial(eval::compare(&self.state.get(a), &self.state.get(b))))
    }
}
