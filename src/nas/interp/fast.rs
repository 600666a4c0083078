//! Runs fused operations until one meets anything unusual.
//!
//! The stack is plain memory, so an operation leaves behind every cell that its instructions would
//! have written, even above `sp`. It checks before it changes anything. If a check fails it gives
//! `None`, and the reference interpreter runs the same instructions, and grows the stack or traps.
//!
//! Every method is inlined, since the registers stay in the processor's only within one function.

use super::execute::State;
use super::fuse::{Address, Fast, Fused, INSIDE};
use crate::base::relation::Relation;
use crate::machine::{Cursor, Machine};
use crate::nas::ast::{Operator, Register};

struct Processor<'p> {
    cells: &'p mut [i64],
    /// A negative address turns into a huge one, so one comparison checks both ends.
    sp: usize,
    fp: i64,
    index: i64,
    cursor: Cursor<'p, Fast>,
    entries: &'p [u32],
}

impl Fused {
    #[inline(never)]
    pub fn run(&self, state: &mut State, machine: &mut Machine) {
        let entry = self.entries[state.next];
        if entry == INSIDE {
            return;
        }
        let [_, fp, index, sp] = state.registers;
        let mut processor = Processor {
            cells: &mut state.cells,
            sp: sp as usize,
            fp,
            index,
            cursor: Cursor::new(&self.ops, entry as usize),
            entries: &self.entries,
        };
        while let Some(op) = processor.cursor.next() {
            if processor.step(op, machine).is_none() {
                break;
            }
        }
        let Processor {
            sp,
            fp,
            index,
            cursor,
            ..
        } = processor;
        state.registers[Register::Fp as usize..].copy_from_slice(&[fp, index, sp as i64]);

        // The operation that stopped the loop has not run, so its steps are given back.
        let stopped = cursor.place() - 1;
        state.next = self.origins[stopped] as usize;
        let first = self.entries[state.next] as usize;
        if first < stopped
            && let Fast::Count(steps) = self.ops[first]
        {
            machine.return_steps(steps);
        }
    }
}

#[inline(always)]
fn require(condition: bool) -> Option<()> {
    if !condition {
        std::hint::cold_path();
        return None;
    }
    Some(())
}

impl Processor<'_> {
    #[inline(always)]
    fn step(&mut self, op: &Fast, machine: &mut Machine) -> Option<()> {
        match *op {
            Fast::Slow => return None,
            Fast::Count(steps) => require(machine.take_steps(steps))?,
            Fast::PushNumber(number) => self.push(number)?,
            Fast::Push(a) => self.push(self.value(a)?)?,
            Fast::PushIndexed => self.push(*self.cells.get(self.index as usize)?)?,
            Fast::PushLocalIndexed => self.push(*self.cells.get(self.local_index())?)?,
            Fast::PushFp => self.push(self.fp)?,
            Fast::Pop(to) => self.pop_to(self.address(to)?)?,
            Fast::PopIndexed => self.pop_to(self.existing(self.index as usize)?)?,
            Fast::PopLocalIndexed => self.pop_to(self.existing(self.local_index())?)?,
            Fast::PopIn => self.index = self.pop()?,
            Fast::MoveTop(by, number) => {
                let moved = (self.sp as i64).wrapping_add(by.into());
                self.leave(self.pair(self.sp)?, moved, number.into());
                self.sp = moved as usize;
            }
            Fast::Negate => {
                let top = self.cells.get_mut(self.sp.wrapping_sub(1))?;
                *top = top.wrapping_neg();
            }
            Fast::Binary(operator) => {
                let left = self.pair(self.sp.wrapping_sub(2))?;
                self.cells[left] = operator.apply(self.cells[left], self.cells[left + 1])?;
                self.sp = left + 1;
            }
            Fast::WithNumber(operator, number) => self.apply_to_top(operator, number)?,
            Fast::WithCell(operator, b) => self.apply_to_top(operator, self.value(b)?)?,
            Fast::Move(a, to) => {
                let (value, to) = (self.value(a)?, self.address(to)?);
                *self.cells.get_mut(self.sp)? = value;
                self.cells[to] = value;
            }
            Fast::Offset(a, amount, number) => {
                self.leave(
                    self.pair(self.sp)?,
                    self.value(a)?.wrapping_add(amount),
                    number.into(),
                );
                self.sp += 1;
            }
            Fast::OffsetTo(a, number, to) => self.add_number(a, number.into(), to)?,
            Fast::SumTo(a, b, to) => self.add_cells(a, b, to)?,
            Fast::LoadElement(a, number) => self.load_element(a, number.into())?,
            Fast::StoreElement(a, number, b) => self.store_element(a, number.into(), b)?,
            Fast::Jump(target) => self.cursor.jump(target),
            Fast::JumpIf(when, target) => {
                let value = self.pop()?;
                self.cursor.jump_if((value != 0) == when, target);
            }
            Fast::TestZero(a, when, target) => {
                let value = self.value(a)?;
                *self.cells.get_mut(self.sp)? = value;
                self.cursor.jump_if((value != 0) == when, target);
            }
            Fast::TestNumber(a, number, relation, when, target) => {
                let holds = self.compare(self.sp, self.value(a)?, relation, number.into())?;
                self.cursor.jump_if(holds == when, target);
            }
            Fast::LoopNumber(a, number, relation, when, head) => {
                let top = self.pair(self.sp)?;
                let holds = relation.holds(self.value(a)?, number.into());
                self.cursor.jump(head);
                if holds != when && self.cursor.next().is_some() {
                    self.leave(top, holds.into(), number.into());
                }
            }
            Fast::TestCell(b, relation, when, target) => {
                let top = self.pair(self.sp.wrapping_sub(1))?;
                let holds = self.compare(top, self.cells[top], relation, self.value(b)?)?;
                self.sp = top;
                self.cursor.jump_if(holds == when, target);
            }
            Fast::Call {
                params,
                locals,
                resume,
                target,
            } => self.call(params, locals, resume, target)?,
            Fast::Return => self.ret(self.sp.wrapping_sub(1), None)?,
            Fast::ReturnNumber(number) => self.ret(self.sp, Some(number))?,
            Fast::CallOver {
                count,
                resume,
                target,
            } => self.call_over(count, resume, target)?,
            Fast::ReturnOver => self.ret_over(self.sp.wrapping_sub(1), None)?,
            Fast::ReturnNumberOver(number) => self.ret_over(self.sp, Some(number))?,
        }
        Some(())
    }

    #[inline(always)]
    fn local_index(&self) -> usize {
        self.fp.wrapping_add(self.index) as usize
    }

    /// An address, if its cell exists.
    #[inline(always)]
    fn existing(&self, address: usize) -> Option<usize> {
        require(address < self.cells.len())?;
        Some(address)
    }

    /// An address, if its cell and the next one exist.
    #[inline(always)]
    fn pair(&self, address: usize) -> Option<usize> {
        self.existing(self.existing(address)? + 1)?;
        Some(address)
    }

    #[inline(always)]
    fn address(&self, Address { mask, offset }: Address) -> Option<usize> {
        self.existing((self.fp & i64::from(mask)).wrapping_add(offset.into()) as usize)
    }

    #[inline(always)]
    fn value(&self, cell: Address) -> Option<i64> {
        Some(self.cells[self.address(cell)?])
    }

    #[inline(always)]
    fn push(&mut self, value: i64) -> Option<()> {
        *self.cells.get_mut(self.sp)? = value;
        self.sp += 1;
        Some(())
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<i64> {
        self.sp = self.existing(self.sp.wrapping_sub(1))?;
        Some(self.cells[self.sp])
    }

    #[inline(always)]
    fn pop_to(&mut self, address: usize) -> Option<()> {
        self.cells[address] = self.pop()?;
        Some(())
    }

    /// Writes the two cells that a binary operation leaves: its result, and its right operand.
    #[inline(always)]
    fn leave(&mut self, pair: usize, result: i64, right: i64) {
        self.cells[pair] = result;
        self.cells[pair + 1] = right;
    }

    #[inline(always)]
    fn apply_to_top(&mut self, operator: Operator, right: i64) -> Option<()> {
        let top = self.pair(self.sp.wrapping_sub(1))?;
        self.leave(top, operator.apply(self.cells[top], right)?, right);
        Some(())
    }

    #[inline(always)]
    fn compare(&mut self, at: usize, left: i64, relation: Relation, right: i64) -> Option<bool> {
        let holds = relation.holds(left, right);
        self.leave(self.pair(at)?, holds.into(), right);
        Some(holds)
    }

    #[inline(always)]
    fn add_number(&mut self, a: Address, number: i64, to: Address) -> Option<()> {
        let sum = self.value(a)?.wrapping_add(number);
        let to = self.address(to)?;
        self.leave(self.pair(self.sp)?, sum, number);
        self.cells[to] = sum;
        Some(())
    }

    #[inline(always)]
    fn add_cells(&mut self, a: Address, b: Address, to: Address) -> Option<()> {
        let top = self.pair(self.sp)?;
        let (a, b, to) = (self.address(a)?, self.address(b)?, self.address(to)?);
        // `b` may be the very cell that `a` is pushed to.
        self.cells[top] = self.cells[a];
        let sum = self.cells[top].wrapping_add(self.cells[b]);
        self.leave(top, sum, self.cells[b]);
        self.cells[to] = sum;
        Some(())
    }

    #[inline(always)]
    fn load_element(&mut self, a: Address, number: i64) -> Option<()> {
        let address = self.value(a)?.wrapping_add(number);
        require((address as usize) < self.sp)?;
        self.leave(self.pair(self.sp)?, self.cells[address as usize], number);
        self.index = address;
        self.sp += 1;
        Some(())
    }

    #[inline(always)]
    fn store_element(&mut self, a: Address, number: i64, b: Address) -> Option<()> {
        let address = self.existing(self.value(a)?.wrapping_add(number) as usize)?;
        let b = self.address(b)?;
        require(b < self.sp)?;
        let value = self.cells[b];
        self.leave(self.pair(self.sp)?, value, number);
        self.cells[address] = value;
        self.index = address as i64;
        Some(())
    }

    /// The operation that starts at a return address.
    #[inline(always)]
    fn entry(&self, address: i64) -> Option<u32> {
        let entry = *self.entries.get(address as usize)?;
        require(entry != INSIDE)?;
        Some(entry)
    }

    /// A call of nas2, whose links go under the arguments.
    #[inline(always)]
    fn call(&mut self, params: u32, locals: u32, resume: u32, target: u32) -> Option<()> {
        self.pair(self.sp)?;
        let links = self.pair(self.sp.wrapping_sub(params as usize))?;
        match params {
            0 => {}
            1 => self.cells[links + 2] = self.cells[links],
            _ => self.cells.copy_within(links..self.sp, links + 2),
        }
        self.leave(links, self.fp, resume.into());
        self.fp = links as i64 + 2;
        self.sp += 2 + locals as usize;
        self.cursor.jump(target);
        Some(())
    }

    /// The result stands in the cell `top`, or is a number that would be pushed there.
    #[inline(always)]
    fn ret(&mut self, top: usize, number: Option<i64>) -> Option<()> {
        let links = self.pair(self.fp.wrapping_sub(2) as usize)?;
        let entry = self.entry(self.cells[links + 1])?;
        require(self.existing(top)? > links + 1)?;
        if let Some(number) = number {
            self.cells[top] = number;
        }
        self.fp = self.cells[links];
        self.cells[links] = self.cells[top];
        self.sp = links + 1;
        self.cursor.jump(entry);
        Some(())
    }

    /// A call of the 2011 dialect, whose links go over the arguments.
    #[inline(always)]
    fn call_over(&mut self, count: u32, resume: u32, target: u32) -> Option<()> {
        let links = [self.sp as i64 - i64::from(count), self.fp, resume.into()];
        self.cells
            .get_mut(self.sp..self.sp.wrapping_add(3))?
            .copy_from_slice(&links);
        self.sp += 3;
        self.fp = self.sp as i64;
        self.cursor.jump(target);
        Some(())
    }

    /// As [`Self::ret`], in the 2011 dialect.
    #[inline(always)]
    fn ret_over(&mut self, top: usize, number: Option<i64>) -> Option<()> {
        let fp = self.fp as usize;
        let &[old_sp, old_fp, address] = self.cells.get(fp.wrapping_sub(3)..fp)? else {
            return None;
        };
        let entry = self.entry(address)?;
        let old_sp = self.existing(old_sp as usize)?;
        require(self.existing(top)? >= fp)?;
        let result = number.unwrap_or(self.cells[top]);
        self.cells[top] = result;
        self.cells[old_sp] = result;
        self.sp = old_sp + 1;
        self.fp = old_fp;
        self.cursor.jump(entry);
        Some(())
    }
}
