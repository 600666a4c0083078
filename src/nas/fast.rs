//! Runs fused operations until one meets anything unusual.
//!
//! The stack is plain memory, so an operation leaves behind every cell that its instructions would
//! have written, even above `sp`. It checks before it changes anything; if a check fails, the
//! reference interpreter runs the same instructions, and grows the stack or traps.

use super::ast::Register;
use super::fuse::{Cell, Fast, Fused, INSIDE};
use super::interp::State;
use crate::machine::{Machine, jump_if};

impl Fused {
    #[inline(never)]
    pub fn run(&self, state: &mut State, machine: &mut Machine) {
        let mut next = self.entries[state.next] as usize;
        if next == INSIDE as usize {
            return;
        }
        let (ops, cells) = (&self.ops[..], &mut state.cells[..]);
        let [_, mut fp, mut index, sp] = state.registers;
        // A negative address turns into a huge one, so one comparison checks both ends.
        let mut sp = sp as usize;
        let size = cells.len();

        /// Leaves the loop unless the condition holds.
        macro_rules! require {
            ($condition:expr) => {
                if !$condition {
                    break;
                }
            };
        }
        /// The address of a cell that exists.
        macro_rules! at {
            ($cell:expr) => {{
                let Cell { mask, offset } = $cell;
                let address = (fp & i64::from(mask)).wrapping_add(offset.into()) as usize;
                require!(address < size);
                address
            }};
        }
        /// The addresses of two neighbouring cells that exist.
        macro_rules! pair {
            ($low:expr) => {{
                let low: usize = $low;
                require!(low < size && low + 1 < size);
                (low, low + 1)
            }};
        }

        loop {
            let op = &ops[next];
            next += 1;
            match *op {
                Fast::Slow => break,
                Fast::Count(steps) => require!(machine.take_steps(steps)),
                Fast::PushNumber(number) => {
                    require!(sp < size);
                    cells[sp] = number;
                    sp += 1;
                }
                Fast::Push(a) => {
                    require!(sp < size);
                    cells[sp] = cells[at!(a)];
                    sp += 1;
                }
                Fast::PushIndexed => {
                    require!(sp < size && (index as usize) < size);
                    cells[sp] = cells[index as usize];
                    sp += 1;
                }
                Fast::Pop(to) => {
                    let (top, to) = (sp.wrapping_sub(1), at!(to));
                    require!(top < size);
                    (cells[to], sp) = (cells[top], top);
                }
                Fast::PopIn => {
                    let top = sp.wrapping_sub(1);
                    require!(top < size);
                    (index, sp) = (cells[top], top);
                }
                Fast::PopIndexed => {
                    let top = sp.wrapping_sub(1);
                    require!(top < size && (index as usize) < size);
                    (cells[index as usize], sp) = (cells[top], top);
                }
                Fast::Binary(operator) => {
                    let (a, b) = pair!(sp.wrapping_sub(2));
                    let Some(result) = operator.apply(cells[a], cells[b]) else { break };
                    (cells[a], sp) = (result, b);
                }
                Fast::WithNumber(operator, number) => {
                    let (top, above) = pair!(sp.wrapping_sub(1));
                    let Some(result) = operator.apply(cells[top], number) else { break };
                    (cells[top], cells[above]) = (result, number);
                }
                Fast::WithCell(operator, b) => {
                    let ((top, above), b) = (pair!(sp.wrapping_sub(1)), cells[at!(b)]);
                    let Some(result) = operator.apply(cells[top], b) else { break };
                    (cells[top], cells[above]) = (result, b);
                }
                Fast::Move(a, to) => {
                    let (value, to) = (cells[at!(a)], at!(to));
                    require!(sp < size);
                    (cells[sp], cells[to]) = (value, value);
                }
                Fast::Offset(a, amount, number) => {
                    let ((low, high), sum) = (pair!(sp), cells[at!(a)].wrapping_add(amount));
                    (cells[low], cells[high], sp) = (sum, number.into(), high);
                }
                Fast::OffsetTo(a, number, to) => {
                    let ((low, high), sum, to) =
                        (pair!(sp), cells[at!(a)].wrapping_add(number.into()), at!(to));
                    (cells[low], cells[high], cells[to]) = (sum, number.into(), sum);
                }
                Fast::SumTo(a, b, to) => {
                    let ((low, high), a, b, to) = (pair!(sp), at!(a), at!(b), at!(to));
                    // `b` may be the very cell that `a` is pushed to.
                    cells[low] = cells[a];
                    let (right, sum) = (cells[b], cells[low].wrapping_add(cells[b]));
                    (cells[low], cells[high], cells[to]) = (sum, right, sum);
                }
                Fast::LoadElement(a, number) => {
                    let ((low, high), address) =
                        (pair!(sp), cells[at!(a)].wrapping_add(number.into()));
                    require!((address as usize) < sp);
                    (cells[low], cells[high]) = (cells[address as usize], number.into());
                    (index, sp) = (address, high);
                }
                Fast::StoreElement(a, number, b) => {
                    let ((low, high), address, b) =
                        (pair!(sp), cells[at!(a)].wrapping_add(number.into()), at!(b));
                    require!((address as usize) < size && b < sp);
                    let value = cells[b];
                    (cells[low], cells[high], cells[address as usize], index) =
                        (value, number.into(), value, address);
                }
                Fast::Jump(target) => next = target as usize,
                Fast::JumpIf(when, target) => {
                    let top = sp.wrapping_sub(1);
                    require!(top < size);
                    sp = top;
                    jump_if((cells[top] != 0) == when, &mut next, target);
                }
                Fast::TestNumber(a, number, relation, when, target) => {
                    let ((low, high), holds) =
                        (pair!(sp), relation.holds(cells[at!(a)], number.into()));
                    (cells[low], cells[high]) = (holds.into(), number.into());
                    jump_if(holds == when, &mut next, target);
                }
                Fast::LoopNumber(a, number, relation, when, head) => {
                    let ((low, high), holds) =
                        (pair!(sp), relation.holds(cells[at!(a)], number.into()));
                    next = head as usize;
                    if holds != when {
                        (cells[low], cells[high]) = (holds.into(), number.into());
                        next += 1;
                    }
                }
                Fast::TestCell(b, relation, when, target) => {
                    let ((top, above), b) = (pair!(sp.wrapping_sub(1)), cells[at!(b)]);
                    let holds = relation.holds(cells[top], b);
                    (cells[top], cells[above], sp) = (holds.into(), b, top);
                    jump_if(holds == when, &mut next, target);
                }
                Fast::Call { params, locals, resume, target } => {
                    let (_, (saved_fp, link)) =
                        (pair!(sp), pair!(sp.wrapping_sub(params as usize)));
                    match params {
                        0 => {}
                        1 => cells[saved_fp + 2] = cells[saved_fp],
                        _ => cells.copy_within(saved_fp..sp, saved_fp + 2),
                    }
                    (cells[saved_fp], cells[link]) = (fp, resume.into());
                    (fp, sp, next) = (link as i64 + 1, sp + 2 + locals as usize, target as usize);
                }
                Fast::Return | Fast::ReturnNumber(_) => {
                    let (saved_fp, link) = pair!(fp.wrapping_sub(2) as usize);
                    let entry = self.entries.get(cells[link] as usize).copied().unwrap_or(INSIDE);
                    let top = if matches!(op, Fast::Return) { sp.wrapping_sub(1) } else { sp };
                    require!(entry != INSIDE && top < size && top > link);
                    if let Fast::ReturnNumber(number) = *op {
                        cells[top] = number;
                    }
                    (fp, cells[saved_fp]) = (cells[saved_fp], cells[top]);
                    (sp, next) = (link, entry as usize);
                }
            }
        }

        // The operation that stopped the loop has not run, so its steps are given back.
        let stopped = next - 1;
        state.next = self.origins[stopped] as usize;
        let first = self.entries[state.next] as usize;
        if let (true, Fast::Count(steps)) = (first < stopped, ops[first]) {
            machine.return_steps(steps);
        }
        state.registers[Register::Fp as usize..].copy_from_slice(&[fp, index, sp as i64]);
    }
}
