//! Runs fused operations until one meets anything unusual.
//!
//! The stack is plain memory, so an operation leaves behind every cell that its instructions would
//! have written, even above `sp`. It checks before it changes anything; if a check fails, the
//! reference interpreter runs the same instructions, and grows the stack or traps.

use super::execute::State;
use super::fuse::{Cell, Fast, Fused, INSIDE};
use crate::machine::{Machine, jump_if, true_target};
use crate::nas::ast::Register;

impl Fused {
    pub fn run(&self, state: &mut State, machine: &mut Machine) {
        let entry = self.entries[state.next];
        if entry != INSIDE {
            self.run_from(entry as usize, state, machine);
        }
    }

    #[inline(never)]
    #[expect(
        clippy::too_many_lines,
        reason = "the registers stay in the processor's only within one function"
    )]
    fn run_from(&self, mut next: usize, state: &mut State, machine: &mut Machine) {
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
        /// An address, if its cell exists.
        macro_rules! existing {
            ($address:expr) => {{
                let address: usize = $address;
                require!(address < size);
                address
            }};
        }
        /// An address, if its cell and the next one exist.
        macro_rules! pair {
            ($address:expr) => {{
                let address = existing!($address);
                require!(address + 1 < size);
                address
            }};
        }
        /// The address of `sb[offset]` or `fp[offset]`.
        macro_rules! at {
            ($cell:expr) => {{
                let Cell { mask, offset } = $cell;
                existing!((fp & i64::from(mask)).wrapping_add(offset.into()) as usize)
            }};
        }
        macro_rules! push {
            ($value:expr) => {{
                let value = $value;
                cells[existing!(sp)] = value;
                sp += 1;
            }};
        }
        macro_rules! pop {
            ($address:expr) => {{
                let address = $address;
                sp = existing!(sp.wrapping_sub(1));
                cells[address] = cells[sp];
            }};
        }
        /// An operator's result, unless it divides by zero.
        macro_rules! apply {
            ($operator:expr, $left:expr, $right:expr) => {{
                let Some(result) = $operator.apply($left, $right) else {
                    break;
                };
                result
            }};
        }
        /// Writes the two cells that a binary operation leaves: its result, and its right operand.
        macro_rules! leave {
            ($address:expr, $result:expr, $right:expr) => {{
                let (address, result, right) = ($address, $result, $right);
                cells[address] = i64::from(result);
                cells[address + 1] = i64::from(right);
            }};
        }

        /// A return in the 2011 dialect, whose result stands in the cell `top` or would be pushed there.
        macro_rules! return_over {
            ($address:expr, $top:ident => $result:expr) => {{
                let Some(&[old_sp, old_fp, address]) =
                    cells.get((fp as usize).wrapping_sub(3)..fp as usize)
                else {
                    break;
                };
                let entry = self
                    .entries
                    .get(address as usize)
                    .copied()
                    .unwrap_or(INSIDE);
                let $top = existing!($address);
                let old_sp = existing!(old_sp as usize);
                require!(entry != INSIDE && $top >= fp as usize);
                let result = $result;
                cells[$top] = result;
                cells[old_sp] = result;
                sp = old_sp + 1;
                fp = old_fp;
                next = entry as usize;
            }};
        }

        loop {
            let Some(op) = ops.get(next) else {
                next = true_target(next) + 1;
                break;
            };
            next += 1;
            match *op {
                Fast::Slow => break,
                Fast::Count(steps) => require!(machine.take_steps(steps)),
                Fast::PushNumber(number) => push!(number),
                Fast::Push(a) => push!(cells[at!(a)]),
                Fast::PushIndexed => push!(cells[existing!(index as usize)]),
                Fast::Pop(to) => pop!(at!(to)),
                Fast::PopIndexed => pop!(existing!(index as usize)),
                Fast::PushLocalIndexed => push!(cells[existing!(fp.wrapping_add(index) as usize)]),
                Fast::PopLocalIndexed => pop!(existing!(fp.wrapping_add(index) as usize)),
                Fast::PushFp => push!(fp),
                Fast::Negate => {
                    let top = existing!(sp.wrapping_sub(1));
                    cells[top] = cells[top].wrapping_neg();
                }
                Fast::MoveTop(by, number) => {
                    let moved = (sp as i64).wrapping_add(by.into());
                    leave!(pair!(sp), moved, number);
                    sp = moved as usize;
                }
                Fast::TestZero(a, when, target) => {
                    let value = cells[at!(a)];
                    cells[existing!(sp)] = value;
                    jump_if((value != 0) == when, &mut next, target);
                }
                Fast::CallOver {
                    count,
                    resume,
                    target,
                } => {
                    let Some([old_sp, old_fp, address]) = cells.get_mut(sp..sp.wrapping_add(3))
                    else {
                        break;
                    };
                    *old_sp = sp as i64 - i64::from(count);
                    *old_fp = fp;
                    *address = resume.into();
                    sp += 3;
                    fp = sp as i64;
                    next = target as usize;
                }
                Fast::ReturnOver => return_over!(sp.wrapping_sub(1), top => cells[top]),
                Fast::ReturnNumberOver(number) => return_over!(sp, _top => number),
                Fast::PopIn => {
                    sp = existing!(sp.wrapping_sub(1));
                    index = cells[sp];
                }
                Fast::Binary(operator) => {
                    let left = pair!(sp.wrapping_sub(2));
                    cells[left] = apply!(operator, cells[left], cells[left + 1]);
                    sp = left + 1;
                }
                Fast::WithNumber(operator, number) => {
                    let top = pair!(sp.wrapping_sub(1));
                    leave!(top, apply!(operator, cells[top], number), number);
                }
                Fast::WithCell(operator, b) => {
                    let top = pair!(sp.wrapping_sub(1));
                    let right = cells[at!(b)];
                    leave!(top, apply!(operator, cells[top], right), right);
                }
                Fast::Move(a, to) => {
                    let value = cells[at!(a)];
                    let to = at!(to);
                    cells[existing!(sp)] = value;
                    cells[to] = value;
                }
                Fast::Offset(a, amount, number) => {
                    leave!(pair!(sp), cells[at!(a)].wrapping_add(amount), number);
                    sp += 1;
                }
                Fast::OffsetTo(a, number, to) => {
                    let sum = cells[at!(a)].wrapping_add(number.into());
                    let to = at!(to);
                    leave!(pair!(sp), sum, number);
                    cells[to] = sum;
                }
                Fast::SumTo(a, b, to) => {
                    let (top, a, b, to) = (pair!(sp), at!(a), at!(b), at!(to));
                    // `b` may be the very cell that `a` is pushed to.
                    cells[top] = cells[a];
                    let sum = cells[top].wrapping_add(cells[b]);
                    leave!(top, sum, cells[b]);
                    cells[to] = sum;
                }
                Fast::LoadElement(a, number) => {
                    let address = cells[at!(a)].wrapping_add(number.into());
                    require!((address as usize) < sp);
                    leave!(pair!(sp), cells[address as usize], number);
                    index = address;
                    sp += 1;
                }
                Fast::StoreElement(a, number, b) => {
                    let address = existing!(cells[at!(a)].wrapping_add(number.into()) as usize);
                    let b = at!(b);
                    require!(b < sp);
                    let value = cells[b];
                    leave!(pair!(sp), value, number);
                    cells[address] = value;
                    index = address as i64;
                }
                Fast::Jump(target) => jump_if(true, &mut next, target),
                Fast::JumpIf(when, target) => {
                    sp = existing!(sp.wrapping_sub(1));
                    jump_if((cells[sp] != 0) == when, &mut next, target);
                }
                Fast::TestNumber(a, number, relation, when, target) => {
                    let holds = relation.holds(cells[at!(a)], number.into());
                    leave!(pair!(sp), holds, number);
                    jump_if(holds == when, &mut next, target);
                }
                Fast::LoopNumber(a, number, relation, when, head) => {
                    let top = pair!(sp);
                    let holds = relation.holds(cells[at!(a)], number.into());
                    jump_if(true, &mut next, head);
                    if holds != when {
                        leave!(top, holds, number);
                        next += 1;
                    }
                }
                Fast::TestCell(b, relation, when, target) => {
                    let top = pair!(sp.wrapping_sub(1));
                    let right = cells[at!(b)];
                    let holds = relation.holds(cells[top], right);
                    leave!(top, holds, right);
                    sp = top;
                    jump_if(holds == when, &mut next, target);
                }
                Fast::Call {
                    params,
                    locals,
                    resume,
                    target,
                } => {
                    pair!(sp);
                    let links = pair!(sp.wrapping_sub(params as usize));
                    match params {
                        0 => {}
                        1 => cells[links + 2] = cells[links],
                        _ => cells.copy_within(links..sp, links + 2),
                    }
                    leave!(links, fp, resume);
                    fp = links as i64 + 2;
                    sp += 2 + locals as usize;
                    next = target as usize;
                }
                Fast::Return | Fast::ReturnNumber(_) => {
                    let links = pair!(fp.wrapping_sub(2) as usize);
                    let entry = self
                        .entries
                        .get(cells[links + 1] as usize)
                        .copied()
                        .unwrap_or(INSIDE);
                    let top = if matches!(op, Fast::Return) {
                        sp.wrapping_sub(1)
                    } else {
                        sp
                    };
                    require!(entry != INSIDE && top < size && top > links + 1);
                    if let Fast::ReturnNumber(number) = *op {
                        cells[top] = number;
                    }
                    fp = cells[links];
                    cells[links] = cells[top];
                    sp = links + 1;
                    next = entry as usize;
                }
            }
        }

        // The operation that stopped the loop has not run, so its steps are given back.
        let stopped = next - 1;
        state.next = self.origins[stopped] as usize;
        let first = self.entries[state.next] as usize;
        if first < stopped
            && let Fast::Count(steps) = ops[first]
        {
            machine.return_steps(steps);
        }
        state.registers[Register::Fp as usize..].copy_from_slice(&[fp, index, sp as i64]);
    }
}
