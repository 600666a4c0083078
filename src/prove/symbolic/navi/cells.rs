//! NA'VI/PL for induction. A callee sees every variable, and nothing that its callers have set aside.

use super::super::cuts::Landmark;
use super::super::segments::{Cells, Divisible, Slot};
use super::{Interpreter, Site, State};
use crate::budget::Budget;
use crate::navi::ast::StmtKind;
use crate::prove::Obstacle;
use crate::prove::term::{Range, Term, Terms};
use crate::source::Span;

impl Divisible for Interpreter<'_> {
    fn take_cells(&self, state: &mut State, _: &mut Terms) -> Result<Cells, Obstacle> {
        let mut cells = Cells::new();
        for (symbol, value) in state.variables.take() {
            cells.insert(Slot::Memory(symbol), value);
        }
        for (place, value) in state.saved.iter_mut().enumerate() {
            cells.insert(Slot::Saved(place), std::mem::replace(value, Term::ZERO));
        }
        for (place, value) in state.values.iter_mut().enumerate() {
            cells.insert(Slot::Stack(place), std::mem::replace(value, Term::ZERO));
        }
        Ok(cells)
    }

    fn put_cells(&self, state: &mut State, cells: &Cells, _: &mut Terms) {
        for (&slot, &value) in cells {
            match slot {
                Slot::Memory(symbol) => state.variables.set(symbol, value),
                Slot::Saved(place) => state.saved[place] = value,
                Slot::Stack(place) => state.values[place] = value,
                Slot::IsUnset(_) | Slot::Index => unreachable!("NA'VI/PL has no such slot"),
            }
        }
    }

    fn describe(&self, _: &State, slot: Slot) -> (Option<String>, Range) {
        let name = match slot {
            Slot::Memory(symbol) => Some(self.program.symbols[symbol as usize].name.clone()),
            _ => None,
        };
        (name, Range::of_bits(true, 32))
    }

    fn span(&self, at: usize) -> Span {
        match self.places[at] {
            Site::Statement(id) => self.program.stmts[id].span,
            Site::EndOf(block) => self.program.blocks[block].end,
        }
    }

    fn callee(&self, at: usize) -> Option<usize> {
        let Site::Statement(id) = self.places[at] else {
            return None;
        };
        let StmtKind::Call(callee) = &self.program.stmts[id].kind else {
            return None;
        };
        Some(self.place_of[self.program.blocks[callee.id].body()])
    }

    fn landmark(&self, _: usize) -> Landmark {
        Landmark::Other
    }

    fn is_return(&self, at: usize) -> bool {
        matches!(self.places[at], Site::EndOf(_))
    }

    fn callee_view(&self, state: &State, _: usize, _: &Budget) -> Result<State, Obstacle> {
        Ok(State {
            variables: state.variables.clone(),
            is_view: true,
            ..State::default()
        })
    }

    fn resume(
        &self,
        called: &State,
        _: usize,
        view: &State,
        _: &Budget,
    ) -> Result<State, Obstacle> {
        Ok(State {
            variables: view.variables.clone(),
            ..called.clone()
        })
    }
}
