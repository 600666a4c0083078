//! The symbolic interpreter of NAS. Cells and `in` may be symbolic; `sp` and `fp` are made concrete.

mod cells;
mod fence;

use super::context::{Context, trap};
use super::memory::Memory;
use super::{Halt, Language, Merge, Next, routines};
use crate::base::limits;
use crate::machine::Want;
use crate::nac::ast::Intrinsic;
use crate::nas::ast::*;
use crate::nas::syntax::format::Format;
use crate::prove::Obstacle;
use crate::prove::model::Routines;
use crate::prove::output::Piece;
use crate::prove::term::{Range, Term, Terms};
use crate::{Ending, TrapKind};
use fence::Fence;

const CELLS: i64 = limits::CELLS as i64;

pub struct Interpreter<'p> {
    program: &'p Program,
    routines: &'p Routines,
}

#[derive(Clone, Default, PartialEq)]
pub struct State {
    cells: Memory<Term>,
    /// Indexed by [`Register`].
    registers: [Term; 4],
    /// Only induction sets this, once it has met a recursive call.
    fence: Option<Fence>,
}

/// One step. It works on a copy of the registers, which counts only if the step is finished, and it
/// writes to cells only when it needs no more concrete values.
struct Step<'m, 'c, 's> {
    program: &'m Program,
    /// Whether linked routines are passed over, which leave behind what the proof does not see.
    has_routines: bool,
    cells: &'m mut Memory<Term>,
    registers: [Term; 4],
    cx: &'m mut Context<'c, 's>,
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
        state.cells.len()
    }

    fn step(&self, state: &mut State, at: usize, cx: &mut Context) -> Result<Next, Halt> {
        let instr = self.program.code.get(at).ok_or(Halt::End(Ending::Normal))?;
        let routine = self.routine(instr.op);
        let mut fence = state.fence.clone();
        if let Some(fence) = &mut fence {
            cx.session.spend(fence.tags.len() / 4)?;
            match routine {
                Some((_, params)) => fence.check_routine(params, state)?,
                None => fence.check_step(self.program, instr.op, state)?,
            }
        }
        let mut step = Step {
            program: self.program,
            has_routines: !self.routines.is_empty(),
            cells: &mut state.cells,
            registers: state.registers,
            cx,
        };
        step.settle_registers()?;
        let next = match routine {
            Some((intrinsic, params)) => step.call_routine(intrinsic, params, at)?,
            None => step.run(instr.op, at)?,
        };
        state.registers = step.registers;
        state.fence = fence;
        Ok(next)
    }
}

impl Merge for State {
    fn can_merge(&self, other: &Self) -> bool {
        let is_same = |register: Register| {
            self.registers[register as usize] == other.registers[register as usize]
        };
        let bounds = |state: &Self| state.fence.as_ref().map(Fence::bounds);
        is_same(Register::Sp)
            && is_same(Register::Fp)
            && is_same(Register::Sb)
            && bounds(self) == bounds(other)
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        self.cells.merge(terms, condition, &other.cells);
        if let (Some(ours), Some(theirs)) = (&mut self.fence, &other.fence) {
            ours.merge(theirs);
        }
        self.registers[Register::In as usize].merge(
            terms,
            condition,
            &other.registers[Register::In as usize],
        );
    }
}

impl Step<'_, '_, '_> {
    fn settle_registers(&mut self) -> Result<(), Halt> {
        for register in [Register::Sp, Register::Fp] {
            let value = self.cx.concrete_word(self.registers[register as usize])?;
            self.set(register, value);
        }
        Ok(())
    }

    fn call_routine(&mut self, intrinsic: Intrinsic, params: u32, at: usize) -> Result<Next, Halt> {
        let mut arguments = Vec::new();
        for _ in 0..params {
            arguments.insert(0, self.pop()?);
        }
        let result = routines::perform(intrinsic, &arguments, self.cx)?;
        let result = self.cx.terms().wrap(true, 64, result);
        self.push(result)?;
        self.registers[Register::In as usize] = self.any_value();
        Ok(Next::Go(at + 1))
    }

    fn any_value(&mut self) -> Term {
        self.cx.terms().input(Range::of_bits(true, 64))
    }

    /// Makes room for the locals of a call. Each may hold anything that a linked routine has left there.
    fn raise_stack(&mut self, top: i64) -> Result<(), Halt> {
        if self.has_routines && self.get(Register::Fp) != 0 {
            for address in self.get(Register::Sp)..top {
                self.cx.session.spend(1)?;
                let leftover = self.any_value();
                self.cells.set(address, leftover);
            }
        }
        self.set(Register::Sp, top);
        Ok(())
    }

    fn run(&mut self, op: Op, at: usize) -> Result<Next, Halt> {
        match op {
            Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) => {
                self.push(op.literal().expect("these push literals").into())?
            }
            Op::Push(place) => {
                let value = self.load(place)?;
                self.push(value)?;
            }
            Op::Pop(place) => {
                let value = self.pop()?;
                self.store(place, value)?;
            }
            Op::Binary(operator) => {
                let b = self.pop()?;
                let a = self.pop()?;
                self.compute(operator, a, b)?;
            }
            Op::Negate => {
                let value = self.pop()?;
                self.compute(Operator::Sub, Term::ZERO, value)?;
            }
            Op::Jump(label) => return Ok(Next::Go(self.program.target(label))),
            Op::JumpIf(when, label) => {
                let value = self.pop()?;
                let condition = self.cx.terms().is_not_zero(value);
                let target = self.program.target(label);
                let (yes, no) = if when {
                    (target, at + 1)
                } else {
                    (at + 1, target)
                };
                return Ok(Next::Branch { condition, yes, no });
            }
            Op::Call(label, count) => {
                self.call(self.program.call_counts(label, count), at + 1)?;
                return Ok(Next::Call(self.program.target(label)));
            }
            Op::Var { .. } => {}
            Op::Return => return self.leave().map(Next::Return),
            Op::End(kind) => return Err(Halt::End(kind.map_or(Ending::Normal, Ending::Trap))),
            Op::Put(kind, style) => {
                let value = self.pop()?;
                self.put(kind, style, value)?;
            }
            Op::Get(kind) => {
                let value = match kind {
                    Kind::Integer => self.cx.read(Want::signed(64))?,
                    Kind::Char => self.cx.read(Want::Text)?,
                    Kind::Text => return Err(Obstacle::Unsupported("strings that are read").into()),
                };
                self.push(value)?;
            }
            Op::Peek => {
                let value = self.pop()?;
                self.put(Kind::Integer, Style::Line, value)?;
                self.push(value)?;
            }
        }
        Ok(Next::Go(at + 1))
    }

    /// `sp` or `fp`.
    fn get(&self, register: Register) -> i64 {
        let Term::Small(value) = self.registers[register as usize] else {
            unreachable!("a step begins by making it concrete")
        };
        value
    }

    fn set(&mut self, register: Register, value: i64) {
        self.registers[register as usize] = value.into();
    }

    fn push(&mut self, value: Term) -> Result<(), Halt> {
        let top = checked(self.get(Register::Sp))?;
        self.cells.set(top, value);
        self.set(Register::Sp, top + 1);
        Ok(())
    }

    fn pop(&mut self) -> Result<Term, Halt> {
        let top = checked(self.get(Register::Sp).saturating_sub(1))?;
        self.set(Register::Sp, top);
        Ok(self.cells.get(top))
    }

    fn load(&mut self, place: Place) -> Result<Term, Halt> {
        if let Place::Register(register) = place {
            return Ok(self.registers[register as usize]);
        }
        let (address, cells) = self.locate(place)?;
        Ok(self.cells.load(self.cx.terms(), address, &cells))
    }

    fn store(&mut self, place: Place, value: Term) -> Result<(), Halt> {
        if let (Place::Register(Register::Sp), Term::Small(top)) = (place, value) {
            return self.raise_stack(top);
        }
        if let Place::Register(register) = place {
            self.registers[register as usize] = value;
            return Ok(());
        }
        let (address, cells) = self.locate(place)?;
        self.cells.store(self.cx.terms(), address, &cells, value);
        Ok(())
    }

    /// The address of a cell, and the values that it may have.
    fn locate(&mut self, place: Place) -> Result<(Term, Vec<i64>), Halt> {
        let (base, offset) = match place {
            Place::Cell(base, offset) => (base, offset.into()),
            Place::Indexed(base, index) => (base, self.registers[index as usize]),
            Place::Register(_) => unreachable!("a register has no address"),
        };
        let terms = self.cx.terms();
        let sum = terms.add(self.registers[base as usize], offset);
        let address = terms.wrap(true, 64, sum);
        let is_not_below = terms.less(Term::Small(-1), address);
        let is_not_beyond = terms.less(address, CELLS.into());
        self.cx.require(is_not_below, TrapKind::OutOfBounds)?;
        self.cx.require(is_not_beyond, TrapKind::Limit)?;
        Ok((address, self.cx.cells(address, 0, CELLS)?))
    }

    fn compute(&mut self, operator: Operator, a: Term, b: Term) -> Result<(), Halt> {
        if let Operator::Div | Operator::Mod = operator {
            self.cx.require_divisor(b)?;
        }
        let terms = self.cx.terms();
        let exact = match operator {
            Operator::Add => terms.add(a, b),
            Operator::Sub => terms.subtract(a, b),
            Operator::Mul => terms.multiply(a, b),
            Operator::Div => terms.quotient(a, b),
            Operator::Mod => terms.remainder(a, b),
            Operator::And | Operator::Or => {
                let [a, b] = [a, b].map(|side| terms.is_not_zero(side));
                if operator == Operator::And {
                    terms.and(a, b)
                } else {
                    terms.or(a, b)
                }
            }
            Operator::Compare(relation) => terms.compare(a, relation, b),
        };
        let result = terms.wrap(true, 64, exact);
        self.push(result)
    }

    fn call(&mut self, (params, locals): (u32, u32), resume: usize) -> Result<(), Halt> {
        let params = i64::from(params);
        let links = [self.get(Register::Fp).into(), Term::Small(resume as i64)];
        let sp = self.get(Register::Sp);
        if self.program.dialect == Dialect::Nas {
            for value in [sp.wrapping_sub(params).into(), links[0], links[1]] {
                self.push(value)?;
            }
            self.set(Register::Fp, self.get(Register::Sp));
            return Ok(());
        }
        if sp < params {
            return Err(trap(TrapKind::OutOfBounds));
        }
        self.cx.session.spend(params as usize)?;
        let base = sp - params;
        let arguments: Vec<Term> = (base..sp).map(|cell| self.cells.get(cell)).collect();
        self.set(Register::Sp, base);
        for value in links.into_iter().chain(arguments) {
            self.push(value)?;
        }
        self.set(Register::Fp, base + 2);
        self.raise_stack(base + 2 + params + i64::from(locals))
    }

    fn leave(&mut self) -> Result<usize, Halt> {
        let result = self.pop()?;
        let fp = self.get(Register::Fp);
        let mut link = |below: i64| {
            self.cx
                .concrete_word(self.cells.get(checked(fp.saturating_sub(below))?))
        };
        let sp = if self.program.dialect == Dialect::Nas {
            link(3)?
        } else {
            fp.wrapping_sub(2)
        };
        let old_fp = link(2)?;
        let resume = link(1)?;
        if !(0..=self.program.code.len() as i64).contains(&resume) {
            return Err(trap(TrapKind::OutOfBounds));
        }
        self.set(Register::Sp, sp);
        self.set(Register::Fp, old_fp);
        self.push(result)?;
        Ok(resume as usize)
    }

    fn put(&mut self, kind: Kind, style: Style, value: Term) -> Result<(), Halt> {
        match (kind, style) {
            (_, Style::Formatted(format)) => {
                return self.put_formatted(kind, &self.program.formats[format], value);
            }
            (Kind::Integer, _) => self.cx.print([Piece::integer(value)])?,
            (Kind::Char, _) => {
                let byte = self.cx.terms().wrap(false, 8, value);
                self.cx.print([Piece::Byte(byte)])?;
            }
            (Kind::Text, _) => {
                let text = self.text(value)?;
                self.cx.print(Piece::bytes(&text))?;
            }
        }
        if style == Style::Line {
            self.cx.end_line()
        } else {
            Ok(())
        }
    }

    fn put_formatted(&mut self, kind: Kind, format: &Format, value: Term) -> Result<(), Halt> {
        match format.conversion {
            None => self.cx.print(Piece::bytes(&format.before)),
            Some(_) if kind == Kind::Text => {
                let text = format.text(&self.text(value)?);
                self.cx.print(Piece::bytes(&text))
            }
            Some(conversion) => {
                let number = Piece::formatted(self.cx.terms(), value, conversion);
                let before = Piece::bytes(&format.before);
                self.cx
                    .print(before.chain([number]).chain(Piece::bytes(&format.after)))
            }
        }
    }

    /// The rest of the string that an address points into.
    fn text(&mut self, address: Term) -> Result<Vec<u8>, Halt> {
        if let Some((number, offset)) = text_at(self.cx.concrete_word(address)?)
            && let Some(text) = self.program.texts.raw.get(number)
            && let Some(rest) = text.bytes().get(offset..)
        {
            return Ok(rest.to_vec());
        }
        Err(trap(TrapKind::BadValue))
    }
}

fn checked(address: i64) -> Result<i64, Halt> {
    match address {
        ..0 => Err(trap(TrapKind::OutOfBounds)),
        CELLS.. => Err(trap(TrapKind::Limit)),
        _ => Ok(address),
    }
}
