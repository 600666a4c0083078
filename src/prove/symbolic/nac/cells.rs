//! NAC for induction. A callee sees the globals, and its own frame right behind them.

use super::super::REACHES_CALLER;
use super::super::cuts::Landmark;
use super::super::memory::Memory;
use super::super::segments::{Cells, Divisible, Slot};
use super::floats::raw_range;
use super::{Frame, Interpreter, Site, State};
use crate::budget::Budget;
use crate::nac::ast::*;
use crate::prove::Obstacle;
use crate::prove::term::{Range, Term, Terms};
use crate::source::Span;

fn is_unsigned_word(ty: Type) -> bool {
    !ty.is_float() && ty.raw() == Type::U64
}

impl Interpreter<'_> {
    /// Each variable that exists, with its first address. The root's arrays come under its arguments' names.
    fn variables(&self, state: &State) -> Vec<(VarId, i64)> {
        let globals = self.program.globals.iter();
        let mut all: Vec<(VarId, i64)> = globals.map(|&id| (id, self.offsets[id])).collect();
        for frame in &state.frames {
            for id in self.program.procs[frame.procedure].variables() {
                let address = frame.base + self.offsets[id];
                match state.cells.get(address) {
                    _ if !self.is_array_param(id) => all.push((id, address)),
                    Term::Small(first) if frame.call.is_none() => all.push((id, first)),
                    _ => {}
                }
            }
        }
        all
    }

    /// The variable that a slot belongs to, and its index there.
    fn owner(&self, site: &State, slot: Slot) -> Option<(&Var, i64)> {
        let Slot::Memory(address) = slot else {
            unreachable!("NAC has only memory");
        };
        for (id, first) in self.variables(site) {
            let var = &self.program.vars[id];
            if (first..first + i64::from(var.length())).contains(&address) {
                return Some((var, address - first));
            }
        }
        None
    }

    fn is_array_param(&self, id: VarId) -> bool {
        self.program.vars[id].is_array() && self.program.vars[id].is_param()
    }

    /// The cells that hold where an array argument is, and how long.
    fn references(&self, state: &State) -> Vec<i64> {
        let mut addresses = Vec::new();
        for frame in &state.frames {
            for &id in &self.program.procs[frame.procedure].params {
                if self.is_array_param(id) {
                    let address = frame.base + self.offsets[id];
                    addresses.extend([address, address + 1]);
                }
            }
        }
        addresses
    }

    /// The cells of type `u64`. Induction sees them with a sign, since that is how NAS holds them.
    fn unsigned_words(&self, state: &State) -> Vec<std::ops::Range<i64>> {
        let mut ranges = Vec::new();
        for (id, first) in self.variables(state) {
            let var = &self.program.vars[id];
            if is_unsigned_word(var.ty) {
                ranges.push(first..first + i64::from(var.length()));
            }
        }
        ranges
    }

    fn cells_of(&self, frame: Frame) -> std::ops::Range<i64> {
        frame.base..frame.base + self.frame_sizes[frame.procedure]
    }
}

impl Divisible for Interpreter<'_> {
    fn take_cells(&self, state: &mut State, terms: &mut Terms) -> Result<Cells, Obstacle> {
        if state.frames.is_empty() {
            // The next call of the root would clear these.
            state.cells.clear_from(self.globals_end);
        }
        let references = self.references(state);
        let unsigned_words = self.unsigned_words(state);
        let mut cells = Cells::new();
        for (address, value) in state.cells.take() {
            if references.contains(&address) {
                state.cells.set(address, value);
            } else if unsigned_words.iter().any(|words| words.contains(&address)) {
                cells.insert(Slot::Memory(address), terms.wrap(true, 64, value));
            } else {
                cells.insert(Slot::Memory(address), value);
            }
        }
        Ok(cells)
    }

    fn put_cells(&self, state: &mut State, cells: &Cells, terms: &mut Terms) {
        let unsigned_words = self.unsigned_words(state);
        for (&slot, &value) in cells {
            let Slot::Memory(address) = slot else {
                unreachable!("NAC has only memory");
            };
            if unsigned_words.iter().any(|words| words.contains(&address)) {
                state.cells.set(address, terms.wrap(false, 64, value));
            } else {
                state.cells.set(address, value);
            }
        }
    }

    fn describe(&self, site: &State, slot: Slot) -> (Option<String>, Range) {
        let word = Range::of_bits(true, 64);
        let Some((var, index)) = self.owner(site, slot) else {
            return (None, word);
        };
        let name = if var.is_array() {
            format!("{}[{index}]", var.name)
        } else {
            var.name.to_string()
        };
        if is_unsigned_word(var.ty) {
            return (Some(name), word);
        }
        (Some(name), raw_range(var.ty))
    }

    fn is_element(&self, site: &State, slot: Slot) -> bool {
        self.owner(site, slot)
            .is_some_and(|(var, _)| var.is_array())
    }

    fn span(&self, at: usize) -> Span {
        match self.places[at] {
            Site::Instr(instr) => instr.span,
            Site::Return => {
                let owner = self.entries.raw.partition_point(|&entry| entry <= at) - 1;
                self.program.procs[owner].end
            }
            Site::Start | Site::CallRoot | Site::AfterRoot | Site::End => {
                self.program.procs[self.root].span
            }
        }
    }

    fn callee(&self, at: usize) -> Option<usize> {
        match self.places[at] {
            Site::CallRoot => Some(self.entries[self.root]),
            Site::Instr(instr) => {
                let callee = instr.op.callee()?;
                let is_followed = !self.routines.contains_key(&callee.index());
                is_followed.then_some(self.entries[callee])
            }
            Site::Start | Site::Return | Site::AfterRoot | Site::End => None,
        }
    }

    fn is_return(&self, at: usize) -> bool {
        matches!(self.places[at], Site::Return)
    }

    fn landmark(&self, at: usize) -> Landmark {
        let Site::Instr(instr) = self.places[at] else {
            return Landmark::Other;
        };
        if let Some(array) = instr.array() {
            return Landmark::Limit(self.program.vars[array].length().into());
        }
        match instr.op {
            Op::Label(_) | Op::Jump(_) | Op::Nop => Landmark::Idle,
            Op::Trap(_) => Landmark::Trap,
            Op::Branch(..) | Op::Set(_) | Op::Mux(_) | Op::Arithmetic(Min | Max | Rem | Mod) => {
                let limit = instr.ins[..2].iter().find_map(Operand::int);
                limit.map_or(Landmark::Other, Landmark::Limit)
            }
            _ => Landmark::Other,
        }
    }

    fn callee_view(&self, state: &State, _: usize, _: &Budget) -> Result<State, Obstacle> {
        let frame = state.frame();
        let params = &self.program.procs[frame.procedure].params;
        // A stream is printed only by the outermost call.
        if self.program.stream || params.iter().any(|&id| self.is_array_param(id)) {
            return Err(REACHES_CALLER);
        }
        let mut cells = Memory::default();
        cells.copy(0, &state.cells, 0..self.globals_end);
        cells.copy(self.globals_end, &state.cells, self.cells_of(frame));
        let own = Frame {
            procedure: frame.procedure,
            base: self.globals_end,
            call: None,
        };
        Ok(State {
            cells,
            frames: vec![own],
        })
    }

    fn resume(
        &self,
        called: &State,
        _: usize,
        view: &State,
        _: &Budget,
    ) -> Result<State, Obstacle> {
        let mut state = called.clone();
        state.cells.copy(0, &view.cells, 0..self.globals_end);
        state.cells.copy(
            called.frame().base,
            &view.cells,
            self.cells_of(view.frame()),
        );
        Ok(state)
    }
}
