//! TAC for induction. Every name is global, so a callee sees all but the parameters of its callers.

use super::super::cuts::Landmark;
use super::super::segments::{Cells, Divisible, Slot};
use super::value::{Kind, Symbolic};
use super::{Interpreter, State};
use crate::budget::Budget;
use crate::prove::Obstacle;
use crate::prove::term::{Range, Term, Terms};
use crate::source::Span;
use crate::tac::ast::*;

/// Takes the term out of a value. A float or a string must be known, and stays a part of the site.
fn take_term(value: &mut Symbolic) -> Result<Term, Obstacle> {
    match (value.kind, value.term) {
        (Kind::Float | Kind::Text, Term::Small(_)) => Ok(Term::ZERO),
        (Kind::Float | Kind::Text, Term::Node(_)) => Err(Obstacle::Unsupported(
            "floats or strings that change in a loop",
        )),
        _ => Ok(std::mem::replace(&mut value.term, Term::ZERO)),
    }
}

impl Interpreter<'_> {
    /// How many parameters lie under those that a call has been given.
    fn callers_params(&self, state: &State, call: usize) -> usize {
        let own = self.program.code[call].op.removed_params();
        state.params.len().saturating_sub(own as usize)
    }

    fn name_at(&self, address: i64) -> String {
        let place = self
            .addresses
            .raw
            .partition_point(|&first| first <= address)
            - 1;
        let name = &self.program.names[place];
        match name.length {
            Some(_) => format!("{}[{}]", name.text, address - self.addresses[place]),
            None => name.text.to_string(),
        }
    }
}

impl Divisible for Interpreter<'_> {
    fn take_cells(&self, state: &mut State, terms: &mut Terms) -> Result<Cells, Obstacle> {
        let mut cells = Cells::new();
        for (address, mut value) in state.cells.take() {
            cells.insert(Slot::Memory(address), take_term(&mut value)?);
            cells.insert(Slot::IsUnset(address), terms.not(value.is_set));
            if value.kind != Kind::Int {
                state
                    .cells
                    .set(address, Symbolic::new(value.kind, value.term));
            }
        }
        // Only a value that is set can be a parameter.
        for (place, value) in state.params.iter_mut().enumerate() {
            cells.insert(Slot::Stack(place), take_term(value)?);
        }
        Ok(cells)
    }

    fn put_cells(&self, state: &mut State, cells: &Cells, terms: &mut Terms) {
        for (&slot, &term) in cells {
            match slot {
                Slot::Memory(address) => {
                    let value = Symbolic {
                        term,
                        ..state.cells.get(address)
                    };
                    state.cells.set(address, value);
                }
                Slot::IsUnset(address) => {
                    let is_set = terms.not(term);
                    let value = Symbolic {
                        is_set,
                        ..state.cells.get(address)
                    };
                    state.cells.set(address, value);
                }
                Slot::Stack(place) => state.params[place].term = term,
                Slot::Saved(_) | Slot::Index => unreachable!("TAC has no such slot"),
            }
        }
    }

    fn describe(&self, site: &State, slot: Slot) -> (Option<String>, Range) {
        let (name, kind) = match slot {
            Slot::Memory(address) => (Some(self.name_at(address)), site.cells.get(address).kind),
            Slot::Stack(place) => (None, site.params[place].kind),
            _ => (None, Kind::Bool),
        };
        let range = match kind {
            Kind::Bool => Range::new(0, 1),
            Kind::Pointer { length, .. } => Range::new(0, length - 1),
            Kind::Int | Kind::Other | Kind::Float | Kind::Text => Range::of_bits(true, 32),
        };
        (name, range)
    }

    fn span(&self, at: usize) -> Span {
        let instr = self.program.code.get(at).or(self.program.code.last());
        instr.map_or(Span::NONE, |instr| instr.span)
    }

    fn callee(&self, at: usize) -> Option<usize> {
        match self.program.code.get(at)?.op {
            Op::Call {
                callee: Callee::Label(label),
                ..
            } => Some(self.program.labels[label].at),
            _ => None,
        }
    }

    fn landmark(&self, at: usize) -> Landmark {
        match self.program.code.get(at).map(|instr| &instr.op) {
            Some(Op::Goto(_)) => Landmark::Idle,
            _ => Landmark::Other,
        }
    }

    fn is_return(&self, at: usize) -> bool {
        let instr = self.program.code.get(at);
        instr.is_none_or(|instr| matches!(instr.op, Op::Return(_)))
    }

    fn callee_view(&self, state: &State, call: usize, _: &Budget) -> Result<State, Obstacle> {
        Ok(State {
            cells: state.cells.clone(),
            params: state.params[self.callers_params(state, call)..].to_vec(),
            calls: Vec::new(),
            is_view: true,
        })
    }

    fn resume(
        &self,
        called: &State,
        call: usize,
        view: &State,
        _: &Budget,
    ) -> Result<State, Obstacle> {
        let mut state = called.clone();
        state.cells = view.cells.clone();
        state.params.truncate(self.callers_params(called, call));
        state.params.extend(&view.params);
        Ok(state)
    }
}
