//! The symbolic interpreter of NAS. Cells and `in` may be symbolic; `sp` and `fp` are made concrete.

mod cells;
mod memory;
mod step;

use super::context::Context;
use super::{Halt, Language, Merge, Next};
use crate::Ending;
use crate::base::limits;
use crate::nac::ast::Intrinsic;
use crate::nas::ast::*;
use crate::prove::model::Routines;
use crate::prove::term::{Term, Terms};
use memory::{Memory, Word};
use step::Processor;

const CELLS: i64 = limits::CELLS as i64;

pub struct Interpreter<'p> {
    program: &'p Program,
    routines: &'p Routines,
}

#[derive(Clone, Default, PartialEq)]
pub struct State {
    memory: Memory,
    /// Indexed by [`Register`].
    registers: [Word; 4],
}

impl<'p> Interpreter<'p> {
    pub fn new(program: &'p Program, routines: &'p Routines) -> Self {
        Self { program, routines }
    }

    /// What the linked routine does that an instruction calls, and the number of its arguments.
    fn routine(&self, op: Op) -> Option<(Intrinsic, u32)> {
        let Op::Call(label, count) = op else {
            return None;
        };
        let &intrinsic = self.routines.get(&self.program.target(label))?;
        Some((intrinsic, self.program.call_counts(label, count).0))
    }
}

impl Language for Interpreter<'_> {
    type State = State;

    fn start(&self, _: &mut Terms) -> (State, usize) {
        (State::default(), 0)
    }

    fn successors(&self) -> Vec<Vec<usize>> {
        let mut all = Vec::new();
        for (at, instr) in self.program.code.iter().enumerate() {
            all.push(match instr.op {
                Op::Call(..) => vec![at + 1],
                _ => self.program.successors(at).collect(),
            });
        }
        all.push(Vec::new());
        all
    }

    fn size(state: &State) -> usize {
        state.memory.len()
    }

    fn step(&self, state: &mut State, at: usize, cx: &mut Context) -> Result<Next, Halt> {
        let instr = self.program.code.get(at).ok_or(Halt::End(Ending::Normal))?;
        let mut processor = Processor {
            program: self.program,
            has_routines: !self.routines.is_empty(),
            memory: &mut state.memory,
            registers: state.registers,
            cx,
        };
        processor.settle_registers()?;
        let next = match self.routine(instr.op) {
            Some((intrinsic, params)) => processor.call_routine(intrinsic, params, at)?,
            None => processor.run(instr.op, at)?,
        };
        state.registers = processor.registers;
        Ok(next)
    }
}

impl Merge for State {
    fn can_merge(&self, other: &Self) -> bool {
        let is_same = |register: Register| {
            self.registers[register as usize] == other.registers[register as usize]
        };
        is_same(Register::Sp)
            && is_same(Register::Fp)
            && is_same(Register::Sb)
            && self.memory.can_merge(&other.memory)
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        self.memory.merge(terms, condition, &other.memory);
        self.registers[Register::In as usize].merge(
            terms,
            condition,
            &other.registers[Register::In as usize],
        );
    }
}
