//! The reference interpreter of NAS: [`Code::step`] says what each instruction does.
//!
//! Where it can, a run goes through `fast` instead, and comes back here for all that is rare.

use super::fuse::{Fused, fuse};
use super::view::Snapshot;
use crate::base::limits;
use crate::machine::view::Phase;
use crate::machine::{Console, Interpreter, Machine, Stop, Want, Watch, is_interrupted};
use crate::nas::ast::{
    Dialect, Kind, LabelId, Op, Place, Program, Register, Style, Text, text_address, text_at,
};

pub struct Code<'p> {
    pub(super) program: &'p Program,
    watch: Watch,
    fused: Option<Fused>,
    texts: Vec<Vec<u8>>,
}

pub fn load(program: &Program, watch: Watch) -> Code<'_> {
    let fused = if watch == Watch::Report {
        None
    } else {
        fuse(program, watch == Watch::Count)
    };
    Code {
        program,
        watch,
        fused,
        texts: program.texts.iter().map(Text::bytes).collect(),
    }
}

#[derive(Default)]
pub struct State {
    /// The cells touched so far. All those beyond are still zero.
    pub cells: Vec<i64>,
    /// Indexed by [`Register`].
    pub registers: [i64; 4],
    pub next: usize,
    /// The lines that `gets` has read, and their total size.
    lines: Vec<Vec<u8>>,
    line_bytes: usize,
}

/// The stack grows a little past the cell that is needed, so that the next pushes find room.
const SPARE_CELLS: usize = 64;

const FP: usize = Register::Fp as usize;
const SP: usize = Register::Sp as usize;

impl State {
    fn cell(&mut self, address: i64) -> Result<&mut i64, Stop> {
        let Ok(index) = usize::try_from(address) else {
            return Err(Stop::out_of_bounds(format!(
                "address {address} is below the stack"
            )));
        };
        if index >= self.cells.len() {
            if index >= limits::CELLS {
                return Err(Stop::limit(format!(
                    "address {address} is past the stack's {} cells",
                    limits::CELLS
                )));
            }
            // Fresh zeros cost nothing until they are touched, unlike those that `resize` writes.
            let mut grown = vec![0; (index + SPARE_CELLS).next_power_of_two().min(limits::CELLS)];
            grown[..self.cells.len()].copy_from_slice(&self.cells);
            self.cells = grown;
        }
        Ok(&mut self.cells[index])
    }

    fn push(&mut self, value: i64) -> Result<(), Stop> {
        *self.cell(self.registers[SP])? = value;
        self.registers[SP] += 1;
        Ok(())
    }

    fn pop(&mut self) -> Result<i64, Stop> {
        if self.registers[SP] <= 0 {
            return Err(Stop::out_of_bounds(
                "stack underflow: there is nothing to pop",
            ));
        }
        self.registers[SP] -= 1;
        self.cell(self.registers[SP]).copied()
    }

    /// The address of a place, unless it is a register.
    pub fn address(&self, place: Place) -> Option<i64> {
        let value = |register: Register| self.registers[register as usize];
        match place {
            Place::Register(_) => None,
            Place::Cell(base, offset) => Some(value(base).wrapping_add(offset)),
            Place::Indexed(base, index) => Some(value(base).wrapping_add(value(index))),
        }
    }

    /// What a place holds, without touching the stack.
    pub fn peek(&self, place: Place) -> i64 {
        match place {
            Place::Register(register) => self.registers[register as usize],
            _ => self
                .address(place)
                .and_then(|address| self.touched(address))
                .unwrap_or(0),
        }
    }

    /// A cell that the stack has grown to hold.
    pub fn touched(&self, address: i64) -> Option<i64> {
        self.cells.get(usize::try_from(address).ok()?).copied()
    }

    fn place(&mut self, place: Place) -> Result<&mut i64, Stop> {
        if let Place::Register(register) = place {
            return Ok(&mut self.registers[register as usize]);
        }
        self.cell(self.address(place).expect("all other places are cells"))
    }

    /// The cell `below` places under `fp`, where a call keeps its links.
    fn link(&mut self, below: i64) -> Result<i64, Stop> {
        if self.registers[FP] < below {
            return Err(Stop::out_of_bounds("`ret` finds no call to return from"));
        }
        self.cell(self.registers[FP] - below).copied()
    }
}

impl Interpreter for Code<'_> {
    fn run(&self, machine: &mut Machine) -> Result<(), Stop> {
        let mut state = State::default();
        let mut calls = Vec::new();
        loop {
            if let Some(fused) = &self.fused {
                fused.run(&mut state, machine);
            }
            let at = state.next;
            let Some(instr) = self.program.code.get(at) else {
                return Ok(());
            };
            let outcome = if is_interrupted() {
                Err(Stop::interrupted())
            } else if self.watch == Watch::Report {
                self.reported_step(&mut state, &mut calls, machine)
            } else {
                self.counted_step(instr.op, &mut state, machine)
            };
            if let Err(stop) = outcome {
                return Err(stop.at(instr.span, self.call_chain(&state)));
            }
        }
    }
}

impl Code<'_> {
    fn reported_step(
        &self,
        state: &mut State,
        callees: &mut Vec<LabelId>,
        machine: &mut Machine,
    ) -> Result<(), Stop> {
        let at = state.next;
        let op = self.program.code[at].op;
        machine.tick()?;
        let before = Snapshot {
            code: self,
            state,
            at,
            callees,
            phase: Phase::Before,
        };
        before.report(machine)?;
        self.step(op, state, &mut machine.console)?;
        let after = Snapshot {
            code: self,
            state,
            at,
            callees,
            phase: Phase::Done,
        };
        after.report(machine)?;
        match op {
            Op::Call(label, _) => callees.push(label),
            Op::Return => _ = callees.pop(),
            _ => {}
        }
        Ok(())
    }
    fn counted_step(&self, op: Op, state: &mut State, machine: &mut Machine) -> Result<(), Stop> {
        if self.watch != Watch::Off {
            machine.tick()?;
        }
        self.step(op, state, &mut machine.console)
    }

    fn step(&self, op: Op, state: &mut State, console: &mut Console) -> Result<(), Stop> {
        let program = self.program;
        state.next += 1;
        match op {
            Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) => {
                state.push(op.literal().expect("these push literals"))?;
            }
            Op::Push(place) => {
                let value = *state.place(place)?;
                state.push(value)?;
            }
            Op::Pop(place) => {
                let value = state.pop()?;
                *state.place(place)? = value;
            }
            Op::Binary(operator) => {
                let b = state.pop()?;
                let a = state.pop()?;
                state.push(operator.apply(a, b).ok_or_else(Stop::division_by_zero)?)?;
            }
            Op::Negate => {
                let value = state.pop()?;
                state.push(value.wrapping_neg())?;
            }
            Op::Jump(label) => state.next = program.target(label),
            Op::JumpIf(when, label) => {
                if (state.pop()? != 0) == when {
                    state.next = program.target(label);
                }
            }
            Op::Call(label, count) => {
                let (params, locals) = program.call_counts(label, count);
                match program.dialect {
                    Dialect::Nas => call_nas(state, params.into())?,
                    Dialect::Nas2 => call_nas2(state, params.into(), locals.into())?,
                }
                state.next = program.target(label);
            }
            // The call has already made the frame.
            Op::Var { .. } => {}
            Op::Return => self.ret(state)?,
            Op::End(None) => state.next = program.code.len(),
            Op::End(Some(kind)) => return Err(Stop::raised(kind)),
            Op::Put(kind, style) => self.put(kind, style, state.pop()?, state, console)?,
            Op::Get(kind) => {
                let value = self.get(kind, state, console)?;
                state.push(value)?;
            }
            Op::Peek => {
                console.print(state.pop()?, true)?;
                state.registers[SP] += 1;
            }
        }
        Ok(())
    }

    fn ret(&self, state: &mut State) -> Result<(), Stop> {
        let result = state.pop()?;
        let sp = if self.program.dialect == Dialect::Nas {
            state.link(3)?
        } else {
            state.registers[FP].wrapping_sub(2)
        };
        let fp = state.link(2)?;
        let address = state.link(1)?;
        if !(0..=self.program.code.len() as i64).contains(&address) {
            return Err(Stop::out_of_bounds(format!(
                "the return address {address} is no instruction"
            )));
        }
        state.next = address as usize;
        state.registers[SP] = sp;
        state.registers[FP] = fp;
        state.push(result)
    }

    fn put(
        &self,
        kind: Kind,
        style: Style,
        value: i64,
        state: &State,
        console: &mut Console,
    ) -> Result<(), Stop> {
        let text = || {
            let text = self.text(value, state);
            text.ok_or_else(|| Stop::bad_value(format!("{value} is not the address of a string")))
        };
        match (kind, style) {
            (_, Style::Formatted(format)) if self.program.formats[format].conversion.is_none() => {
                return console.write(&self.program.formats[format].before);
            }
            (Kind::Text, Style::Formatted(format)) => {
                return console.write(&self.program.formats[format].text(text()?));
            }
            (_, Style::Formatted(format)) => {
                return console.write(&self.program.formats[format].number(value));
            }
            (Kind::Integer, _) => console.print(value, false)?,
            (Kind::Char, _) => console.write(&[value as u8])?,
            (Kind::Text, _) => console.write(text()?)?,
        }
        console.print("", style == Style::Line)
    }

    /// The rest of the string that an address points into.
    fn text<'a>(&'a self, address: i64, state: &'a State) -> Option<&'a [u8]> {
        let (number, offset) = text_at(address)?;
        let whole = self
            .texts
            .get(number)
            .or_else(|| state.lines.get(number - self.texts.len()))?;
        whole.get(offset..)
    }

    fn get(&self, kind: Kind, state: &mut State, console: &mut Console) -> Result<i64, Stop> {
        match kind {
            Kind::Integer => console.parse(Want::signed(64), "a 64-bit integer", |word| {
                word.parse().ok()
            }),
            Kind::Char => Ok(console.character()?.map_or(-1, i64::from)),
            Kind::Text => {
                let mut line = Vec::new();
                if !console.line(&mut line)? && line.is_empty() {
                    return Err(console.refuse_end());
                }
                // As in C, a string stops at a null byte.
                line.truncate(
                    line.iter()
                        .position(|&byte| byte == 0)
                        .unwrap_or(line.len()),
                );
                state.line_bytes += line.len() + size_of::<Vec<u8>>();
                if state.line_bytes > limits::HEAP_BYTES {
                    return Err(Stop::limit("the lines read so far fill the memory"));
                }
                state.lines.push(line);
                Ok(text_address(self.texts.len() + state.lines.len() - 1))
            }
        }
    }
}

/// Pushes the caller's `sp`, `fp` and the return address above the arguments.
fn call_nas(state: &mut State, count: i64) -> Result<(), Stop> {
    state.push(state.registers[SP].wrapping_sub(count))?;
    state.push(state.registers[FP])?;
    state.push(state.next as i64)?;
    state.registers[FP] = state.registers[SP];
    Ok(())
}

/// Moves the arguments up by two cells and puts the caller's `fp` and the return address under them.
fn call_nas2(state: &mut State, params: i64, locals: i64) -> Result<(), Stop> {
    let sp = state.registers[SP];
    if sp < params {
        return Err(Stop::out_of_bounds(format!(
            "stack underflow: the call takes {params} from a stack of {sp}"
        )));
    }
    state.cell(sp.saturating_add(1))?;
    let base = (sp - params) as usize;
    state.cells.copy_within(base..sp as usize, base + 2);
    state.cells[base] = state.registers[FP];
    state.cells[base + 1] = state.next as i64;
    state.registers[FP] = base as i64 + 2;
    state.registers[SP] = sp + 2 + locals;
    Ok(())
}
