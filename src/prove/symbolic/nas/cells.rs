//! NAS for induction. A callee sees what lay under the first recursive call, and its own frame.

use std::ops::Range as Addresses;

use super::super::REACHES_CALLER;
use super::super::cuts::Landmark;
use super::super::segments::{Cells, Divisible, Slot};
use super::memory::{FRAME, Tag, Word};
use super::{Interpreter, State};
use crate::budget::Budget;
use crate::nas::ast::*;
use crate::prove::Obstacle;
use crate::prove::term::{Range, Term, Terms};
use crate::source::Span;

/// The frame that a call has just made.
struct NewFrame {
    /// Its first cell: an argument or a link.
    base: i64,
    links: Addresses<i64>,
    /// The end of the links and the arguments. The locals have no value yet.
    given_end: i64,
}

impl State {
    /// The value of a register that must be a constant.
    fn register(&self, register: Register) -> Result<i64, Obstacle> {
        match self.registers[register as usize].value {
            // The margin keeps sums of addresses from wrapping.
            Term::Small(value) if value.unsigned_abs() < 1 << 40 => Ok(value),
            _ => Err(REACHES_CALLER),
        }
    }

    /// The registers for another frame, which lies so much higher and has addresses with this tag.
    fn moved_registers(&self, shift: i64, tag: Tag) -> Result<[Word; 4], Obstacle> {
        let mut registers = self.registers.map(Word::for_another_frame);
        for register in [Register::Sp, Register::Fp] {
            let value = self.register(register)? + shift;
            registers[register as usize] = Word::tagged(value.into(), tag);
        }
        Ok(registers)
    }
}

impl Interpreter<'_> {
    fn frame(&self, state: &State, call: usize) -> Result<NewFrame, Obstacle> {
        let Op::Call(label, count) = self.program.code[call].op else {
            unreachable!("this place has made a call");
        };
        let params = i64::from(self.program.call_counts(label, count).0);
        let fp = state.register(Register::Fp)?;
        let (base, links, given_end) = if self.program.dialect == Dialect::Nas {
            (fp - 3 - params, fp - 3..fp, fp)
        } else {
            (fp - 2, fp - 2..fp, fp + params)
        };
        Ok(NewFrame {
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
        let mut cells = Cells::new();
        for (address, value) in state.memory.take_values(sp) {
            cells.insert(Slot::Memory(address), value);
        }
        let index = &mut state.registers[Register::In as usize].value;
        cells.insert(Slot::Index, std::mem::replace(index, Term::ZERO));
        Ok(cells)
    }

    fn put_cells(&self, state: &mut State, cells: &Cells, _: &mut Terms) {
        for (&slot, &value) in cells {
            match slot {
                Slot::Memory(address) => state.memory.put_value(address, value),
                Slot::Index => state.registers[Register::In as usize].value = value,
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

    fn callee_view(&self, state: &State, call: usize, budget: &Budget) -> Result<State, Obstacle> {
        let frame = self.frame(state, call)?;
        let real = &state.memory;
        let globals_end = real.globals_end().unwrap_or(frame.base);
        if !(0..FRAME).contains(&globals_end) {
            return Err(REACHES_CALLER);
        }
        let mut memory = real.for_callee(globals_end);
        for address in real.addresses(..globals_end) {
            let word = real.load(address, Tag::Known, budget)?;
            memory.store(address, Tag::Known, word.for_another_frame(), budget)?;
        }
        let shift = FRAME - frame.base;
        for address in frame.base..frame.given_end {
            let word = if frame.links.contains(&address) {
                Word::LINK
            } else {
                real.load(address, real.frame_tag(), budget)?
                    .for_another_frame()
            };
            memory.store(address + shift, Tag::Address, word, budget)?;
        }
        let registers = state.moved_registers(shift, Tag::Address)?;
        Ok(State { memory, registers })
    }

    fn resume(
        &self,
        called: &State,
        call: usize,
        view: &State,
        budget: &Budget,
    ) -> Result<State, Obstacle> {
        let frame = self.frame(called, call)?;
        let globals_end = view.memory.globals_end().expect("a view hides its callers");
        let mut memory = called.memory.clone();
        memory.pass_over(&view.memory);
        for address in [
            memory.addresses(..globals_end),
            view.memory.addresses(..globals_end),
        ]
        .concat()
        {
            let word = view.memory.load(address, Tag::Known, budget)?;
            memory.store(address, Tag::Known, word.for_another_frame(), budget)?;
        }
        // The callee may have written anywhere from its frame on, but not to its links.
        let shift = frame.base - FRAME;
        let tag = memory.frame_tag();
        let mut written = memory.addresses(frame.base..);
        for address in view.memory.addresses(FRAME..) {
            written.push(address + shift);
        }
        for address in written {
            let word = if frame.links.contains(&address) {
                called.memory.load(address, tag, budget)?
            } else {
                view.memory
                    .load(address - shift, Tag::Address, budget)?
                    .for_another_frame()
            };
            memory.store(address, tag, word, budget)?;
        }
        let registers = view.moved_registers(shift, tag)?;
        Ok(State { memory, registers })
    }
}
