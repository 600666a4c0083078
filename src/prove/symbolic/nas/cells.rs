//! NAS for induction. A callee sees what lay under the first recursive call, and its own frame.

use std::collections::BTreeMap;
use std::ops::Range as Addresses;

use super::super::REACHES_CALLER;
use super::super::cuts::Landmark;
use super::super::memory::Memory;
use super::super::segments::{Cells, Divisible, Slot};
use super::fence::{FRAME, Fence, Tag, concrete, links};
use super::{CELLS, Interpreter, State};
use crate::nas::ast::*;
use crate::prove::Obstacle;
use crate::prove::term::{Range, Term, Terms};
use crate::source::Span;

/// The frame that a call has just made.
struct Frame {
    /// Its first cell: an argument or a link.
    base: i64,
    links: Addresses<i64>,
    /// The end of the links and the arguments. The locals have no value yet.
    given_end: i64,
}

impl State {
    fn register(&self, register: Register) -> Result<i64, Obstacle> {
        concrete(self.registers[register as usize])
    }

    fn tag(&self, address: i64) -> Tag {
        self.fence
            .as_ref()
            .map_or(Tag::Known, |fence| fence.tag(address))
    }
}

/// An address means nothing to another frame.
fn for_another_frame(tag: Tag) -> Tag {
    if tag == Tag::Known { tag } else { Tag::Unknown }
}

impl Interpreter<'_> {
    fn frame(&self, state: &State, call: usize) -> Result<Frame, Obstacle> {
        let Op::Call(label, count) = self.program.code[call].op else {
            unreachable!("this place has made a call");
        };
        let params = i64::from(self.program.call_counts(label, count).0);
        let fp = state.register(Register::Fp)?;
        let links = fp - links(self.program.dialect)..fp;
        let (base, given_end) = match self.program.dialect {
            Dialect::Nas => (links.start - params, fp),
            _ => (links.start, fp + params),
        };
        Ok(Frame {
            base,
            links,
            given_end,
        })
    }
}

impl Divisible for Interpreter<'_> {
    fn take_cells(&self, state: &mut State, _: &mut Terms) -> Result<Cells, Obstacle> {
        state.register(Register::Sb)?;
        state.register(Register::Fp)?;
        let sp = state.register(Register::Sp)?;
        // Forgetting what lies over the stack makes more sites the same.
        if let Some(fence) = &mut state.fence {
            let end = sp.max(fence.known_end);
            fence
                .tags
                .retain(|&address, tag| address < end || *tag == Tag::Link);
        }
        let mut cells = Cells::new();
        for (address, value) in state.cells.take() {
            if state.tag(address) != Tag::Unknown {
                cells.insert(Slot::Memory(address), value);
            }
        }
        let index = &mut state.registers[Register::In as usize];
        cells.insert(Slot::Index, std::mem::replace(index, Term::ZERO));
        Ok(cells)
    }

    fn put_cells(&self, state: &mut State, cells: &Cells, _: &mut Terms) {
        for (&slot, &value) in cells {
            match slot {
                Slot::Memory(address) => state.cells.set(address, value),
                Slot::Index => state.registers[Register::In as usize] = value,
                _ => unreachable!("NAS has no such slot"),
            }
        }
    }

    fn describe(&self, site: &State, slot: Slot) -> (Option<String>, Range) {
        let [sb, fp, _, _] = Register::ALL.map(|register| site.register(register).unwrap_or(0));
        let is_in_frame = |address: i64| fp != 0 && (address >= fp || address >= FRAME);
        let name = match slot {
            Slot::Memory(address) if is_in_frame(address) => format!("fp[{}]", address - fp),
            Slot::Memory(address) => format!("sb[{}]", address - sb),
            _ => "in".to_owned(),
        };
        (Some(name), Range::of_bits(true, 64))
    }

    fn span(&self, at: usize) -> Span {
        let instr = self.program.code.get(at).or(self.program.code.last());
        instr.map_or(Span::NONE, |instr| instr.span)
    }

    fn callee(&self, at: usize) -> Option<usize> {
        match self.program.code.get(at)?.op {
            op @ Op::Call(label, _) if self.routine(op).is_none() => {
                Some(self.program.target(label))
            }
            _ => None,
        }
    }

    fn landmark(&self, at: usize) -> Landmark {
        let op = |at: usize| self.program.code.get(at).map(|instr| instr.op);
        match (op(at), op(at + 1)) {
            (Some(Op::Jump(_) | Op::Var { .. }), _) => Landmark::Idle,
            (Some(Op::End(Some(_))), _) => Landmark::Trap,
            (
                Some(Op::PushNumber(limit)),
                Some(Op::Binary(Operator::Compare(_) | Operator::Mod)),
            ) => Landmark::Limit(limit),
            _ => Landmark::Other,
        }
    }

    fn is_return(&self, at: usize) -> bool {
        self.program
            .code
            .get(at)
            .is_some_and(|instr| instr.op == Op::Return)
    }

    fn callee_view(&self, state: &State, call: usize) -> Result<State, Obstacle> {
        let frame = self.frame(state, call)?;
        let outer = state.fence.as_ref();
        let globals_end = outer
            .and_then(|fence| fence.globals_end)
            .unwrap_or(frame.base);
        if !(0..FRAME).contains(&globals_end) || frame.base < globals_end {
            return Err(REACHES_CALLER);
        }
        let mut fence = Fence {
            globals_end: Some(globals_end),
            known_end: outer.map_or(globals_end, |fence| fence.known_end.min(globals_end)),
            tags: BTreeMap::new(),
        };
        for (&address, &tag) in outer
            .iter()
            .flat_map(|fence| fence.tags.range(..globals_end))
        {
            fence.set(address, for_another_frame(tag));
        }
        let mut cells = Memory::default();
        cells.copy(0, &state.cells, 0..globals_end);
        let shift = FRAME - frame.base;
        for address in frame.base..frame.given_end {
            if frame.links.contains(&address) {
                fence.set(address + shift, Tag::Link);
            } else {
                fence.set(address + shift, for_another_frame(state.tag(address)));
                cells.set(address + shift, state.cells.get(address));
            }
        }
        let mut registers = state.registers;
        for register in [Register::Sp, Register::Fp] {
            registers[register as usize] = (state.register(register)? + shift).into();
        }
        Ok(State {
            cells,
            registers,
            fence: Some(fence),
        })
    }

    fn resume(&self, called: &State, call: usize, view: &State) -> Result<State, Obstacle> {
        let frame = self.frame(called, call)?;
        let inner = view.fence.as_ref().expect("a view has a fence");
        let globals_end = inner.globals_end.expect("its frame has been moved");
        let shift = frame.base - FRAME;
        let mut fence = Fence {
            globals_end: called.fence.as_ref().and_then(|fence| fence.globals_end),
            known_end: inner.known_end,
            tags: BTreeMap::new(),
        };
        for (&address, &tag) in called
            .fence
            .iter()
            .flat_map(|fence| fence.tags.range(globals_end..frame.base))
        {
            fence.set(address, tag);
        }
        for (&address, &tag) in &inner.tags {
            let real = if address < globals_end {
                address
            } else {
                address + shift
            };
            fence.set(real, for_another_frame(tag));
        }
        let mut state = called.clone();
        state.cells.copy(0, &view.cells, 0..globals_end);
        state.cells.clear_from(frame.base);
        state.cells.copy(frame.base, &view.cells, FRAME..CELLS);
        for address in frame.links {
            fence.set(address, called.tag(address));
            state.cells.set(address, called.cells.get(address));
        }
        state.registers[Register::Sp as usize] = (view.register(Register::Sp)? + shift).into();
        state.registers[Register::In as usize] = view.registers[Register::In as usize];
        state.fence = Some(fence);
        Ok(state)
    }
}
