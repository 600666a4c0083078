//! The interpreter's slow road: any operation on any type, by the exact rules of `eval`.

use num_traits::ToPrimitive;

use super::eval::{self, Typed};
use super::fast::{Code, Slot, State};
use crate::base::limits;
use crate::machine::{Console, Effects, Machine, Step, Stop, TrapKind, Want};
use crate::nac::ast::{Op, Type, Var};
use crate::nac::syntax::number::Value;
use crate::source::Span;

/// Where a variable or constant is kept.
#[derive(Clone, Copy)]
pub struct Place {
    pub slot: Slot,
    pub ty: Type,
}

pub enum General<'p> {
    /// A computation, with the operands that `eval::compute` takes.
    Compute(Op, Place, Vec<Place>),
    Load {
        to: Place,
        array: Place,
        index: Place,
    },
    Store {
        array: Place,
        value: Place,
        index: Place,
    },
    /// Makes storage for an array or a wide scalar, with these first elements.
    Allocate(Place, u32, Vec<Value>),
    /// Frees the newest storage of this kind.
    Release(Place),
    /// Traps unless an array has this length.
    Require(Place, u32),
    Read(Place),
    Getc(Place),
    /// `next` is a type that would be read from the input that remains.
    HasInput {
        to: Place,
        next: Type,
    },
    Print {
        value: Place,
        newline: bool,
    },
    Text {
        text: &'p str,
        newline: bool,
    },
    Putc(Place),
    Trap(TrapKind),
    /// Reads or prints all of one of the root's arguments.
    ReadArgument(Place, &'p Var),
    PrintArgument(Place, &'p Var),
    /// From now on, each store to this array is printed.
    Stream(Place),
    Report(Report<'p>),
}

/// What the observer is told of a step.
pub struct Report<'p> {
    pub span: Span,
    pub op: Op,
    /// The variables that it wrote, and for a `store` the index.
    pub written: Vec<(&'p str, Place)>,
    pub index: Option<Place>,
    pub resumed: bool,
}

impl State {
    fn element(&self, array: Place, index: usize) -> Value {
        let storage = self.slots[array.slot as usize] as usize;
        if array.ty.is_wide() {
            Value::Raw(self.wides[storage][index].clone())
        } else {
            Value::from_bits(self.arrays[storage][index], array.ty)
        }
    }

    fn set_element(&mut self, array: Place, index: usize, value: Value) {
        let storage = self.slots[array.slot as usize] as usize;
        match value {
            Value::Raw(raw) if array.ty.is_wide() => self.wides[storage][index] = raw,
            _ => self.arrays[storage][index] = value.low_bits(),
        }
    }

    fn length(&self, array: Place) -> usize {
        let storage = self.slots[array.slot as usize] as usize;
        if array.ty.is_wide() {
            self.wides[storage].len()
        } else {
            self.arrays[storage].len()
        }
    }

    fn get(&self, place: Place) -> Typed {
        let value = if place.ty.is_wide() {
            self.element(place, 0)
        } else {
            Value::from_bits(self.slots[place.slot as usize], place.ty)
        };
        (value, place.ty)
    }

    fn set(&mut self, place: Place, value: Value) {
        if place.ty.is_wide() {
            self.set_element(place, 0, value)
        } else {
            self.slots[place.slot as usize] = value.low_bits()
        }
    }

    fn index(&self, array: Place, index: Place) -> Result<usize, Stop> {
        let (index, length) = (self.get(index).0.raw(), self.length(array));
        index
            .to_usize()
            .filter(|&index| index < length)
            .ok_or_else(|| Stop::bad_index(index, length))
    }

    fn identity(&self, array: Place) -> (bool, i64) {
        (array.ty.is_wide(), self.slots[array.slot as usize])
    }

    fn allocate(&mut self, place: Place, length: usize, first: &[Value]) -> Result<(), Stop> {
        self.cells += cells(place, length);
        if self.cells > limits::NAC_CELLS * 3 / 2 {
            return Err(Stop::limit(
                "the arrays of the active calls fill the memory",
            ));
        }
        self.slots[place.slot as usize] = if place.ty.is_wide() {
            self.wides.push(vec![Default::default(); length]);
            self.wides.len() as i64 - 1
        } else {
            self.arrays.push(vec![0; length]);
            self.arrays.len() as i64 - 1
        };
        for (index, value) in first.iter().enumerate() {
            self.set_element(place, index, value.clone());
        }
        Ok(())
    }

    fn release(&mut self, place: Place) {
        let length = if place.ty.is_wide() {
            self.wides.pop().map(|gone| gone.len())
        } else {
            self.arrays.pop().map(|gone| gone.len())
        };
        self.cells -= cells(place, length.expect("only what was allocated is released"));
    }

    fn print(&self, place: Place, newline: bool, console: &mut Console) -> Result<(), Stop> {
        if place.ty.is_int() && place.ty.signed_bits() <= 64 {
            return console.print(self.slots[place.slot as usize], newline);
        }
        console.print(self.get(place).0.text(place.ty), newline)
    }

    fn read_argument(
        &mut self,
        place: Place,
        var: &Var,
        console: &mut Console,
    ) -> Result<(), Stop> {
        if !var.is_array() {
            console.prompt(format_args!("{} ({})", var.name, var.ty))?;
            self.set(place, read(var.ty, console)?);
            return Ok(());
        }
        for index in 0..var.length() as usize {
            console.prompt(format_args!("{}[{index}] ({})", var.name, var.ty))?;
            self.set_element(place, index, read(var.ty, console)?);
        }
        Ok(())
    }

    fn print_argument(&self, place: Place, var: &Var, console: &mut Console) -> Result<(), Stop> {
        if !var.is_array() {
            return self.print(place, true, console);
        }
        for index in 0..var.length() as usize {
            console.print(self.element(place, index).text(var.ty), true)?;
        }
        Ok(())
    }
}

/// The memory that an array takes, in 64-bit cells.
fn cells(place: Place, length: usize) -> u64 {
    let header = (size_of::<num_bigint::BigInt>() / 8) as u32;
    let per_element = if place.ty.is_wide() {
        header + place.ty.bits() / 64
    } else {
        1
    };
    length as u64 * u64::from(per_element)
}

fn want(ty: Type) -> Want {
    if ty.is_float() {
        Want::Float
    } else {
        Want::Number {
            signed: ty.signed(),
            bits: ty.bits(),
            fraction: ty.fraction(),
        }
    }
}

fn read(ty: Type, console: &mut Console) -> Result<Value, Stop> {
    console.parse(want(ty), format_args!("a number that fits {ty}"), |word| {
        Value::parse(word, ty)
    })
}

impl Code<'_> {
    pub(super) fn general(
        &self,
        general: &General,
        state: &mut State,
        machine: &mut Machine,
    ) -> Result<(), Stop> {
        let console = &mut machine.console;
        match *general {
            General::Compute(op, to, ref ins) => {
                let ins: Vec<Typed> = ins.iter().map(|&input| state.get(input)).collect();
                state.set(to, eval::compute(op, &ins, to.ty)?);
            }
            General::Load { to, array, index } => {
                let value = state.element(array, state.index(array, index)?);
                state.set(to, eval::convert(&(value, array.ty), to.ty)?);
            }
            General::Store {
                array,
                value,
                index,
            } => {
                let value = eval::convert(&state.get(value), array.ty)?;
                state.set_element(array, state.index(array, index)?, value.clone());
                if state.streamed.contains(&state.identity(array)) {
                    console.print(value.text(array.ty), true)?;
                }
            }
            General::Allocate(place, length, ref first) => {
                state.allocate(place, length as usize, first)?
            }
            General::Release(place) => state.release(place),
            General::Require(array, length) if state.length(array) != length as usize => {
                return Err(Stop::out_of_bounds(format!(
                    "an array of length {} is passed for one of length {length}",
                    state.length(array)
                )));
            }
            General::Require(..) => {}
            General::Read(to) => state.set(to, read(to.ty, console)?),
            General::Getc(to) => {
                let byte = console.byte(Want::Text)?.map_or(-1, i32::from);
                state.set(to, Value::Raw(to.ty.wrap(byte.into())));
            }
            General::HasInput { to, next } => {
                let remains = console.has_input(want(next))?;
                state.set(to, Value::Raw(to.ty.wrap(remains.into())));
            }
            General::Print { value, newline } => state.print(value, newline, console)?,
            General::Text { text, newline } => console.print(text, newline)?,
            General::Putc(place) => console.write(&[state.get(place).0.low_bits() as u8])?,
            General::Trap(kind) => return Err(Stop::raised(kind)),
            General::ReadArgument(place, var) => state.read_argument(place, var, console)?,
            General::PrintArgument(place, var) => state.print_argument(place, var, console)?,
            General::Stream(array) if state.streamed.contains(&state.identity(array)) => {}
            General::Stream(array) => state.streamed.push(state.identity(array)),
            General::Report(ref report) => self.report(report, state, machine),
        }
        Ok(())
    }

    fn report(&self, report: &Report, state: &State, machine: &mut Machine) {
        let step = Step {
            span: report.span,
            operation: report.op.mnemonic(),
            procedure: state.frames.last().map_or("", |frame| self.name(frame)),
            depth: state.frames.len().saturating_sub(1),
            resumed: report.resumed,
        };
        let change = |&(name, place): &(&str, Place)| match report
            .index
            .map(|index| state.index(place, index))
        {
            Some(Ok(index)) => (
                format!("{name}[{index}]"),
                state.element(place, index).text(place.ty),
            ),
            _ => (name.to_owned(), state.get(place).0.text(place.ty)),
        };
        machine.report(&step, &|| Effects {
            changes: report.written.iter().map(change).collect(),
            stack: None,
        });
    }
}
