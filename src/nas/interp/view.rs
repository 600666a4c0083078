//! Describes the machine's state to people: call chains, and the stack with its frames marked.

use super::execute::{Code, State};
use crate::machine::view::{Identity, Operand, Phase, Step, View, Written};
use crate::machine::{Machine, Stop};
use crate::nas::ast::{Dialect, Heading, LabelId, Op, Place, Register, Variable};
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

    /// Such as `sb=0 fp=3 in=0 sp=5 [7 | fp:0 ret:4 20 3]`, where `|` opens a frame.
    fn stack_text(&self, state: &State) -> String {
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

pub struct Snapshot<'a> {
    pub code: &'a Code<'a>,
    pub state: &'a State,
    /// The instruction that is being run.
    pub at: usize,
    /// The routine of each active call.
    pub callees: &'a [LabelId],
    pub phase: Phase,
}

impl Snapshot<'_> {
    pub fn report(&self, machine: &mut Machine) -> Result<(), Stop> {
        let instr = self.code.program.code[self.at];
        let procedure = self
            .callees
            .last()
            .map(|&label| self.code.program.routine_name(label));
        let step = Step {
            phase: self.phase,
            span: instr.span,
            operation: instr.op.mnemonic(),
            procedure: procedure.as_deref().unwrap_or("(main)"),
            depth: self.callees.len(),
        };
        machine.report(&step, self)
    }

    /// Those that the headings of the current routine and of the main program name.
    fn variables(&self) -> impl Iterator<Item = &Variable> {
        let program = self.code.program;
        let own = self
            .callees
            .last()
            .and_then(|&label| program.heading_at(program.target(label)));
        own.into_iter()
            .chain(program.heading_at(0))
            .flat_map(|heading: &Heading| &heading.variables)
    }

    /// Whether a call or a return has moved `fp` away from the frame of the routine that made it.
    fn has_left_frame(&self) -> bool {
        let op = self.code.program.code[self.at].op;
        self.phase == Phase::Done && matches!(op, Op::Call(..) | Op::Return)
    }

    fn without_index(&self, place: Place) -> Place {
        match place {
            Place::Indexed(base, index) => Place::Cell(base, self.state.registers[index as usize]),
            _ => place,
        }
    }

    /// The place that a name stands for: one from a heading, a register, or `sb` and `fp` with an index.
    fn place(&self, name: &str, index: Option<usize>) -> Option<Place> {
        if let Some(variable) = self.variables().find(|variable| variable.name == name) {
            if self.has_left_frame() && variable.base == Register::Fp {
                return None;
            }
            return Some(Place::Cell(
                variable.base,
                variable.offset + index.unwrap_or(0) as i64,
            ));
        }
        let register = |name: &str| Register::ALL.into_iter().find(|own| own.name() == name);
        match name.strip_suffix(']').and_then(|cell| cell.split_once('[')) {
            Some((base, offset)) => Some(Place::Cell(register(base)?, offset.parse().ok()?)),
            None => register(name).map(Place::Register),
        }
    }
}

impl View for Snapshot<'_> {
    fn names(&self) -> Vec<String> {
        self.variables()
            .map(|variable| variable.name.to_string())
            .collect()
    }

    fn identity(&self, name: &str) -> Option<Identity> {
        let mut identity = Identity {
            declaration: 0,
            depth: 0,
            address: None,
        };
        let Place::Cell(base, offset) = self.place(name, None)? else {
            return Some(identity);
        };
        if base == Register::Fp {
            if self.has_left_frame() {
                return None;
            }
            identity.declaration = self.callees.last().map_or(0, |label| label.index() + 1);
            identity.depth = self.callees.len();
        }
        if self.length(name).is_none() {
            identity.address = Some(self.state.registers[base as usize].wrapping_add(offset));
        }
        Some(identity)
    }

    fn name_at(&self, address: i64) -> Option<String> {
        let offset = address.wrapping_sub(self.state.registers[Register::Sb as usize]);
        Some(Place::Cell(Register::Sb, offset).to_string())
    }

    fn length(&self, name: &str) -> Option<usize> {
        Some(
            self.variables()
                .find(|variable| variable.name == name)?
                .length? as usize,
        )
    }

    fn value(&self, name: &str, index: Option<usize>) -> Option<String> {
        Some(self.state.peek(self.place(name, index)?).to_string())
    }

    fn calls(&self) -> Vec<(String, Span)> {
        self.code.call_chain(self.state).collect()
    }

    fn stack(&self) -> Option<String> {
        Some(self.code.stack_text(self.state))
    }

    /// What has been pushed.
    fn operands(&self, phase: Phase) -> Vec<Operand> {
        let op = self.code.program.code[self.at].op;
        if phase != Phase::Done || op.stack_effect().is_none_or(|(_, pushed)| pushed == 0) {
            return Vec::new();
        }
        let name = match op {
            Op::Push(place) => Some(self.without_index(place).to_string()),
            _ => None,
        };
        vec![Operand::new(
            self.state.peek(Place::Cell(Register::Sp, -1)).to_string(),
            name,
        )]
    }

    fn written(&self) -> Vec<Written> {
        let Op::Pop(place) = self.code.program.code[self.at].op else {
            return Vec::new();
        };
        let place = self.without_index(place);
        let mut written = vec![Written {
            name: place.to_string(),
            index: None,
        }];
        if let Place::Cell(base, offset) = place {
            for variable in self.variables().filter(|variable| variable.base == base) {
                let index = offset.wrapping_sub(variable.offset);
                if (0..variable.length.unwrap_or(1).into()).contains(&index) {
                    let index = variable.length.map(|_| index as usize);
                    written.push(Written {
                        name: variable.name.to_string(),
                        index,
                    });
                }
            }
        }
        written
    }

    /// The condition has been popped, and still lies above the top.
    fn is_taken(&self) -> Option<bool> {
        let Op::JumpIf(when, _) = self.code.program.code[self.at].op else {
            return None;
        };
        Some((self.state.peek(Place::Cell(Register::Sp, 0)) != 0) == when)
    }
}
