//! One step of NAS, on words whose values may be symbolic.

use super::super::context::{Context, trap};
use super::super::{Halt, Merge, Next, REACHES_CALLER, routines};
use super::CELLS;
use super::memory::{Memory, Tag, Word};
use crate::machine::Want;
use crate::nac::ast::Intrinsic;
use crate::nas::ast::*;
use crate::nas::syntax::format::Format;
use crate::prove::Obstacle;
use crate::prove::output::Piece;
use crate::prove::term::{Range, Term};
use crate::{Ending, TrapKind};

/// It works on a copy of the registers, which counts only if the step is finished, and it writes to
/// memory only when it needs no more concrete values.
pub struct Processor<'m, 'c, 's> {
    pub program: &'m Program,
    /// Whether linked routines are passed over, which leave behind what the proof does not see.
    pub has_routines: bool,
    pub memory: &'m mut Memory,
    pub registers: [Word; 4],
    pub cx: &'m mut Context<'c, 's>,
}

impl Processor<'_, '_, '_> {
    pub fn settle_registers(&mut self) -> Result<(), Halt> {
        for register in [Register::Sp, Register::Fp] {
            let value = self
                .cx
                .concrete_word(self.registers[register as usize].value)?;
            self.set(register, value);
        }
        Ok(())
    }

    pub fn call_routine(
        &mut self,
        intrinsic: Intrinsic,
        params: u32,
        at: usize,
    ) -> Result<Next, Halt> {
        let mut arguments = Vec::new();
        for _ in 0..params {
            arguments.insert(0, self.pop()?.real()?);
        }
        let result = routines::perform(intrinsic, &arguments, self.cx)?;
        let result = self.cx.terms().wrap(true, 64, result);
        self.push(Word::known(result))?;
        self.registers[Register::In as usize] = self.any_value();
        Ok(Next::Go(at + 1))
    }

    fn any_value(&mut self) -> Word {
        Word::known(self.cx.terms().input(Range::of_bits(true, 64)))
    }

    /// Makes room for the locals of a call. Each may hold anything that a linked routine has left there.
    fn raise_stack(&mut self, top: i64) -> Result<(), Halt> {
        if self.has_routines && self.get(Register::Fp) != 0 {
            for address in self.get(Register::Sp)..top {
                let tag = self.tag(Register::Sp);
                let leftover = match self.load_cell(address, tag)?.tag {
                    Tag::Known => self.any_value(),
                    Tag::Address | Tag::Link | Tag::Unknown => Word::UNKNOWN,
                };
                self.store_cell(address, tag, leftover)?;
            }
        }
        self.set(Register::Sp, top);
        Ok(())
    }

    pub fn run(&mut self, op: Op, at: usize) -> Result<Next, Halt> {
        match op {
            Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) => {
                self.push(Word::known(op.literal().expect("these push literals")))?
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
                self.compute(Operator::Sub, Word::known(0), value)?;
            }
            Op::Jump(label) => return Ok(Next::Go(self.program.target(label))),
            Op::JumpIf(when, label) => {
                let value = self.pop()?.real()?;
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
                let value = self.pop()?.real()?;
                self.put(kind, style, value)?;
            }
            Op::Get(kind) => {
                let value = match kind {
                    Kind::Integer => self.cx.read(Want::signed(64))?,
                    Kind::Char => self.cx.read(Want::Text)?,
                    Kind::Text => return Err(Obstacle::Unsupported("strings that are read").into()),
                };
                self.push(Word::known(value))?;
            }
            Op::Peek => {
                let value = self.pop()?;
                self.put(Kind::Integer, Style::Line, value.real()?)?;
                self.push(value)?;
            }
        }
        Ok(Next::Go(at + 1))
    }

    /// `sp` or `fp`.
    fn get(&self, register: Register) -> i64 {
        let Term::Small(value) = self.registers[register as usize].value else {
            unreachable!("a step begins by making it concrete")
        };
        value
    }

    fn tag(&self, register: Register) -> Tag {
        self.registers[register as usize].tag
    }

    /// The register keeps its tag.
    fn set(&mut self, register: Register, value: i64) {
        self.registers[register as usize].value = value.into();
    }

    fn load_cell(&mut self, address: i64, tag: Tag) -> Result<Word, Halt> {
        let word = self.memory.load(address, tag, &self.cx.session.budget)?;
        check_bounds(address)?;
        Ok(word)
    }

    fn store_cell(&mut self, address: i64, tag: Tag, word: Word) -> Result<(), Halt> {
        self.memory
            .store(address, tag, word, &self.cx.session.budget)?;
        check_bounds(address)
    }

    fn push(&mut self, word: Word) -> Result<(), Halt> {
        let top = self.get(Register::Sp);
        self.store_cell(top, self.tag(Register::Sp), word)?;
        self.set(Register::Sp, top + 1);
        Ok(())
    }

    fn pop(&mut self) -> Result<Word, Halt> {
        let top = self.get(Register::Sp).saturating_sub(1);
        self.set(Register::Sp, top);
        self.load_cell(top, self.tag(Register::Sp))
    }

    fn load(&mut self, place: Place) -> Result<Word, Halt> {
        if let Place::Register(register) = place {
            return Ok(self.registers[register as usize]);
        }
        let (address, cells) = self.locate(place)?;
        let mut word = self.load_cell(cells[0], address.tag)?;
        for &cell in &cells[1..] {
            let other = self.load_cell(cell, address.tag)?;
            let terms = self.cx.terms();
            let is_here = terms.equal(address.value, cell.into());
            let is_elsewhere = terms.not(is_here);
            word.merge(terms, is_elsewhere, &other);
        }
        Ok(word)
    }

    fn store(&mut self, place: Place, word: Word) -> Result<(), Halt> {
        if let Place::Register(register) = place {
            return self.store_register(register, word);
        }
        let (address, cells) = self.locate(place)?;
        if let [only] = cells[..] {
            return self.store_cell(only, address.tag, word);
        }
        for cell in cells {
            let old = self.load_cell(cell, address.tag)?;
            let is_here = self.cx.terms().equal(address.value, cell.into());
            let mut new = word;
            new.merge(self.cx.terms(), is_here, &old);
            self.store_cell(cell, address.tag, new)?;
        }
        Ok(())
    }

    fn store_register(&mut self, register: Register, word: Word) -> Result<(), Halt> {
        // The stack stays in the current frame, be that moved or not.
        if matches!(register, Register::Sp | Register::Fp) && word.tag != self.memory.frame_tag() {
            return Err(REACHES_CALLER.into());
        }
        if let (Register::Sp, Term::Small(top)) = (register, word.value) {
            return self.raise_stack(top);
        }
        self.registers[register as usize] = word;
        Ok(())
    }

    /// The address of a cell, and the values that it may have.
    fn locate(&mut self, place: Place) -> Result<(Word, Vec<i64>), Halt> {
        let (base, offset) = match place {
            Place::Cell(base, offset) => (base, Word::known(offset)),
            Place::Indexed(base, index) => (base, self.registers[index as usize]),
            Place::Register(_) => unreachable!("a register has no address"),
        };
        let address = self.result(Operator::Add, self.registers[base as usize], offset)?;
        let terms = self.cx.terms();
        let is_not_below = terms.less(Term::Small(-1), address.value);
        let is_not_beyond = terms.less(address.value, CELLS.into());
        // The real address of a moved one need not be negative.
        if address.tag == Tag::Address && !self.cx.decide(is_not_below)? {
            return Err(REACHES_CALLER.into());
        }
        self.cx.require(is_not_below, TrapKind::OutOfBounds)?;
        self.cx.require(is_not_beyond, TrapKind::Limit)?;
        Ok((address, self.cx.cells(address.value, 0, CELLS)?))
    }

    fn compute(&mut self, operator: Operator, a: Word, b: Word) -> Result<(), Halt> {
        let result = self.result(operator, a, b)?;
        self.push(result)
    }

    fn result(&mut self, operator: Operator, a: Word, b: Word) -> Result<Word, Halt> {
        let tag = match (a.tag, operator, b.tag) {
            (Tag::Known, _, Tag::Known) | (Tag::Address, Operator::Sub, Tag::Address) => Tag::Known,
            (Tag::Address, Operator::Add | Operator::Sub, Tag::Known)
            | (Tag::Known, Operator::Add, Tag::Address) => Tag::Address,
            _ => return Err(REACHES_CALLER.into()),
        };
        let (a, b) = (a.value, b.value);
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
        Ok(Word::tagged(terms.wrap(true, 64, exact), tag))
    }

    fn call(&mut self, (params, locals): (u32, u32), resume: usize) -> Result<(), Halt> {
        let links = [
            self.registers[Register::Fp as usize],
            Word::known(resume as i64),
        ];
        let base = self.get(Register::Sp).wrapping_sub(params.into());
        if self.program.dialect == Dialect::Nas {
            self.push(Word::tagged(base.into(), self.tag(Register::Sp)))?;
            for link in links {
                self.push(link)?;
            }
            self.set(Register::Fp, self.get(Register::Sp));
            return Ok(());
        }
        let mut arguments = Vec::new();
        for address in base..self.get(Register::Sp) {
            arguments.push(self.load_cell(address, self.tag(Register::Sp))?);
        }
        self.set(Register::Sp, base);
        for word in links.into_iter().chain(arguments) {
            self.push(word)?;
        }
        self.set(Register::Fp, base + 2);
        self.raise_stack(self.get(Register::Sp) + i64::from(locals))
    }

    fn leave(&mut self) -> Result<usize, Halt> {
        let result = self.pop()?;
        let frame_tag = self.memory.frame_tag();
        let sp = if self.program.dialect == Dialect::Nas {
            self.link(3, frame_tag)?
        } else {
            self.get(Register::Fp).wrapping_sub(2)
        };
        let old_fp = self.link(2, frame_tag)?;
        let resume = self.link(1, Tag::Known)?;
        if !(0..=self.program.code.len() as i64).contains(&resume) {
            return Err(trap(TrapKind::OutOfBounds));
        }
        self.set(Register::Sp, sp);
        self.set(Register::Fp, old_fp);
        self.push(result)?;
        Ok(resume as usize)
    }

    /// The link that lies so far below `fp`. It must have this tag.
    fn link(&mut self, below: i64, tag: Tag) -> Result<i64, Halt> {
        let address = self.get(Register::Fp).saturating_sub(below);
        let link = self.load_cell(address, self.tag(Register::Fp))?;
        if link.tag != tag {
            return Err(REACHES_CALLER.into());
        }
        self.cx.concrete_word(link.value)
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

fn check_bounds(address: i64) -> Result<(), Halt> {
    match address {
        ..0 => Err(trap(TrapKind::OutOfBounds)),
        CELLS.. => Err(trap(TrapKind::Limit)),
        _ => Ok(()),
    }
}
