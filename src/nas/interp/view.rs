//! Describes the machine's state to people: call chains, and the stack with its frames marked.

use super::execute::{Code, State};
use crate::machine::{Effects, Machine, Step};
use crate::nas::ast::{Dialect, Op, Register};
use crate::source::Span;

/// Cells shown from the top of the stack.
const SHOWN: i64 = 24;

impl Code<'_> {
    /// The value of `fp` in each active call, innermost first, as far as the links make sense.
    fn frames<'a>(&self, state: &'a State) -> impl Iterator<Item = i64> + use<'a> {
        let outer = |&fp: &i64| {
            state
                .touched(fp.checked_sub(2)?)
                .filter(|&outer| outer < fp)
        };
        std::iter::successors(Some(state.registers[Register::Fp as usize]), outer)
            .take_while(|&fp| fp >= 2)
    }

    pub(super) fn call_chain(&self, state: &State) -> impl Iterator<Item = (String, Span)> {
        self.frames(state).map_while(|fp| {
            let return_address = usize::try_from(state.touched(fp - 1)?).ok()?;
            let call = self.program.code.get(return_address.checked_sub(1)?)?;
            let Op::Call(label, _) = call.op else {
                return None;
            };
            Some((self.program.routine_name(label), call.span))
        })
    }

    /// Reports the instruction at `at`, which has just run. `calls` names the active calls.
    pub(super) fn report(
        &self,
        at: usize,
        state: &State,
        calls: &mut Vec<String>,
        machine: &mut Machine,
    ) {
        let instr = self.program.code[at];
        let procedure = calls.last().map_or("(main)", String::as_str);
        let step = Step {
            span: instr.span,
            operation: instr.op.mnemonic(),
            procedure,
            depth: calls.len(),
            resumed: false,
        };
        machine.report(&step, &|| {
            let mut changes = Vec::new();
            if let Op::Pop(place) = instr.op {
                changes.push((place.to_string(), state.peek(place).to_string()));
            }
            Effects {
                changes,
                stack: Some(self.stack(state)),
            }
        });
        match instr.op {
            Op::Call(label, _) => calls.push(self.program.routine_name(label)),
            Op::Return => {
                calls.pop();
            }
            _ => {}
        }
    }

    /// Such as `sb=0 fp=3 in=0 sp=5 [7 | fp:0 ret:4 20 3]`, where `|` opens a frame.
    fn stack(&self, state: &State) -> String {
        let registers = Register::ALL
            .map(|register| format!("{}={}", register.name(), state.registers[register as usize]));
        let top =
            state.registers[Register::Sp as usize].clamp(0, crate::base::limits::CELLS as i64);
        let bottom = (top - SHOWN).max(0);
        // The names of the cells under `fp`, from the top down.
        let links: &[&str] = if self.program.dialect == Dialect::Nas {
            &["ret:", "fp:", "| sp:"]
        } else {
            &["ret:", "| fp:"]
        };
        let frames: Vec<i64> = self
            .frames(state)
            .take_while(|&fp| fp > bottom)
            .take(SHOWN as usize)
            .collect();
        let show = |address: i64| {
            let link = frames
                .iter()
                .find_map(|fp| links.get(usize::try_from(fp - 1 - address).ok()?));
            format!(
                "{}{}",
                link.unwrap_or(&""),
                state.touched(address).unwrap_or(0)
            )
        };
        let cells: Vec<String> = (bottom..top).map(show).collect();
        format!(
            "{} [{}{}]",
            registers.join(" "),
            if bottom > 0 { "… " } else { "" },
            cells.join(" ")
        )
    }
}
