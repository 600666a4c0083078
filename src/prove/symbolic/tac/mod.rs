//! The symbolic interpreter of TAC. Integers, booleans and pointers may be symbolic.

mod cells;
mod value;

use super::context::{Context, trap};
use super::memory::Memory;
use super::{Halt, Language, Merge, Next, REACHES_CALLER};
use crate::base::ids::IndexVec;
use crate::machine::Want;
use crate::prove::term::{Term, Terms};
use crate::tac::ast::*;
use crate::{Ending, TrapKind};
use value::{Kind, Symbolic, Texts};

pub struct Interpreter<'p> {
    program: &'p Program,
    /// The first cell of each name.
    addresses: IndexVec<NameId, i64>,
    texts: Texts,
}

#[derive(Clone, Default, PartialEq)]
pub struct State {
    cells: Memory<Symbolic>,
    params: Vec<Symbolic>,
    /// The calls that have not returned.
    calls: Vec<usize>,
    /// Whether some callers are hidden, with their parameters.
    is_view: bool,
}

/// A place in memory: its address, and the values that this may have.
struct Address {
    address: Term,
    cells: Vec<i64>,
}

impl<'p> Interpreter<'p> {
    pub fn new(program: &'p Program) -> Self {
        let mut addresses = IndexVec::new();
        let mut next = 0;
        for name in &program.names {
            addresses.push(next);
            next += i64::from(name.length.unwrap_or(1));
        }
        Self {
            program,
            addresses,
            texts: Texts::default(),
        }
    }

    fn operand(
        &self,
        state: &State,
        operand: &Operand,
        cx: &mut Context,
    ) -> Result<Symbolic, Halt> {
        match operand {
            Operand::Literal(literal) => Symbolic::of_literal(literal, &self.texts, cx),
            Operand::Place(place) => {
                let target = self.locate(state, place, None, cx)?;
                state
                    .cells
                    .load(cx.terms(), target.address, &target.cells)
                    .checked(cx)
            }
        }
    }

    fn element(
        &self,
        state: &State,
        name: NameId,
        index: &Operand,
        cx: &mut Context,
    ) -> Result<Symbolic, Halt> {
        let index = self.operand(state, index, cx)?;
        if index.kind != Kind::Int {
            return Err(trap(TrapKind::BadValue));
        }
        let length = self.program.names[name].length.unwrap_or(1);
        Symbolic::pointer(self.addresses[name], length.into(), index.term, cx)
    }

    /// `stored` is the value that is about to go there, if any.
    fn locate(
        &self,
        state: &State,
        place: &Place,
        stored: Option<Symbolic>,
        cx: &mut Context,
    ) -> Result<Address, Halt> {
        let only = |cell: i64| Address {
            address: cell.into(),
            cells: vec![cell],
        };
        let pointer = match place {
            Place::Name(name) => return Ok(only(self.addresses[*name])),
            Place::Element(name, index) => self.element(state, *name, index, cx)?,
            Place::Target(pointer) => self.operand(state, pointer, cx)?,
        };
        let Kind::Pointer { first, length } = pointer.kind else {
            return Err(trap(TrapKind::BadValue));
        };
        let address = cx.terms().add(pointer.term, first.into());
        let cells = cx.cells(address, first, first + length)?;
        let model = stored.unwrap_or(state.cells.get(cells[0]));
        if cells.len() == 1
            || cells
                .iter()
                .all(|&cell| state.cells.get(cell).kind == model.kind)
        {
            return Ok(Address { address, cells });
        }
        // A value cannot have one type or another, so the path must know which cell it is.
        Ok(only(cx.concrete_word(address)?))
    }

    fn assign(
        &self,
        state: &mut State,
        place: &Place,
        value: Symbolic,
        cx: &mut Context,
    ) -> Result<(), Halt> {
        let target = self.locate(state, place, Some(value), cx)?;
        state
            .cells
            .store(cx.terms(), target.address, &target.cells, value);
        Ok(())
    }

    /// The value that an assignment gives to its place.
    fn value(&self, state: &State, op: &Op, cx: &mut Context) -> Result<Symbolic, Halt> {
        match op {
            Op::Copy(_, value) => self.operand(state, value, cx),
            Op::Binary(_, left, operator, right) => {
                let left = self.operand(state, left, cx)?;
                let right = self.operand(state, right, cx)?;
                left.binary(*operator, right, &self.texts, cx)
            }
            Op::Not(_, value) => self.operand(state, value, cx)?.not(cx),
            Op::Address(_, name, index) => {
                self.element(state, *name, index.as_ref().unwrap_or(&0.into()), cx)
            }
            Op::GetParam(_, depth) => state.param(*depth),
            _ => unreachable!("no other instruction is an assignment"),
        }
    }

    /// Does a routine's work, and then finishes its call.
    fn library(
        &self,
        state: &mut State,
        routine: Library,
        at: usize,
        cx: &mut Context,
    ) -> Result<(), Halt> {
        let reads_before = cx.trace.reads;
        let result = match routine {
            Library::Exit => return Err(Halt::End(Ending::Normal)),
            Library::Read => read(cx)?,
            Library::Print | Library::Println => {
                state.param(1)?.print(&self.texts, cx)?;
                if routine == Library::Println {
                    cx.end_line()?;
                }
                Symbolic::UNSET
            }
        };
        let finished = self.finish_call(state, at, result, cx);
        // Only a read has a result, and so only it can come to a split here.
        if let Err(Halt::Split(_)) = finished {
            cx.trace.reads = reads_before;
        }
        finished
    }

    /// Delivers a call's result and removes its parameters.
    fn finish_call(
        &self,
        state: &mut State,
        call: usize,
        result: Symbolic,
        cx: &mut Context,
    ) -> Result<(), Halt> {
        let op = &self.program.code[call].op;
        let remaining = state
            .params
            .len()
            .checked_sub(op.removed_params() as usize)
            .ok_or(state.underflow())?;
        if let Some(place) = op.destination() {
            let result = result.checked(cx)?;
            self.assign(state, place, result, cx)?;
        }
        state.params.truncate(remaining);
        Ok(())
    }

    fn leave(
        &self,
        state: &mut State,
        result: Option<&Operand>,
        cx: &mut Context,
    ) -> Result<Next, Halt> {
        let result = match result {
            Some(operand) => self.operand(state, operand, cx)?,
            None => Symbolic::UNSET,
        };
        let &call = state.calls.last().ok_or(Halt::End(Ending::Normal))?;
        self.finish_call(state, call, result, cx)?;
        state.calls.pop();
        Ok(Next::Return(call + 1))
    }
}

fn read(cx: &mut Context) -> Result<Symbolic, Halt> {
    let item = cx.peek(Want::Any)?;
    if cx.decide(item.is_other)? {
        cx.trace.reads += 1;
        return Ok(Symbolic::new(Kind::Other, item.word));
    }
    Ok(Symbolic::new(Kind::Int, cx.read(Want::Any)?))
}

impl Language for Interpreter<'_> {
    type State = State;

    fn start(&self, _: &mut Terms) -> (State, usize) {
        let mut state = State::default();
        for (name, &address) in self.program.names.iter().zip(&self.addresses) {
            if name.length.is_none() {
                state.cells.set(address, Symbolic::UNSET);
            }
        }
        (state, self.program.labels[self.program.main].at)
    }

    fn successors(&self) -> Vec<Vec<usize>> {
        let of_code = (0..self.program.code.len()).map(|at| self.program.successors(at).collect());
        of_code.chain([Vec::new()]).collect()
    }

    fn size(state: &State) -> usize {
        state.cells.len() + state.params.len() + state.calls.len()
    }

    fn step(&self, state: &mut State, at: usize, cx: &mut Context) -> Result<Next, Halt> {
        let place_of = |label: LabelId| self.program.labels[label].at;
        let Some(Instr { op, .. }) = self.program.code.get(at) else {
            return self.leave(state, None, cx);
        };
        match op {
            Op::Label(_) | Op::Data(_) => {}
            Op::Copy(to, _)
            | Op::Binary(to, ..)
            | Op::Not(to, _)
            | Op::Address(to, ..)
            | Op::GetParam(to, _) => {
                let value = self.value(state, op, cx)?;
                self.assign(state, to, value, cx)?;
            }
            Op::Goto(target) => return Ok(Next::Go(place_of(*target))),
            Op::Branch {
                when,
                left,
                test,
                right,
                target,
            } => {
                let left = self.operand(state, left, cx)?;
                let right = self.operand(state, right, cx)?;
                let (yes, no) = if *when {
                    (place_of(*target), at + 1)
                } else {
                    (at + 1, place_of(*target))
                };
                return Ok(Next::Branch {
                    condition: left.test(*test, right, cx)?,
                    yes,
                    no,
                });
            }
            Op::Param(value) => {
                let value = self.operand(state, value, cx)?;
                state.params.push(value);
            }
            Op::Call {
                callee: Callee::Label(label),
                ..
            } => {
                state.calls.push(at);
                return Ok(Next::Call(place_of(*label)));
            }
            Op::Call {
                callee: Callee::Library(routine),
                ..
            } => self.library(state, *routine, at, cx)?,
            Op::Return(result) => return self.leave(state, result.as_ref(), cx),
        }
        Ok(Next::Go(at + 1))
    }
}

impl State {
    /// The value `depth` places from the top of the parameter stack, counted from 1.
    fn param(&self, depth: u32) -> Result<Symbolic, Halt> {
        let place = self.params.len().checked_sub(depth as usize);
        place
            .and_then(|place| self.params.get(place))
            .copied()
            .ok_or(self.underflow())
    }

    fn underflow(&self) -> Halt {
        if self.is_view {
            REACHES_CALLER.into()
        } else {
            trap(TrapKind::OutOfBounds)
        }
    }
}

impl Merge for State {
    fn can_merge(&self, other: &Self) -> bool {
        self.calls == other.calls
            && self.params.can_merge(&other.params)
            && self.cells.can_merge(&other.cells)
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        self.cells.merge(terms, condition, &other.cells);
        self.params.merge(terms, condition, &other.params);
    }
}
