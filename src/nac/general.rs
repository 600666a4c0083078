//! The interpreter's slow road: any operation on any type, by the exact rules of `eval`.

use num_traits::ToPrimitive;

use super::ast::{Op, Type, Var};
use super::eval::{self, Typed};
use super::interp::{Code, Slot, State};
use super::number::Value;
use crate::limits;
use crate::machine::{Console, Effects, Machine, Step, Stop, TrapKind, Want};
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
    /// True adds a newline.
    Print(Place, bool),
    Text(&'p str, bool),
    Putc(Place),
    Trap(TrapKind),
    /// Reads or prints all of one of the root's arguments.
    ReadArgument(Place, &'p Var),
    PrintArgument(Place, &'p Var),
    /// From now on, each store to this array is printed.
    Stream(Place),
    /// Tells the observer of a step and of the variables that it wrote.
    Report {
        span: Span,
        op: Op,
        written: Vec<(&'p str, Place)>,
        index: Option<Place>,
        resumed: bool,
    },
}

impl State {
    fn element(&self, array: Place, index: usize) -> Value {
        let storage = self.slots[array.slot as usize] as usize;
        match array.ty.is_wide() {
            true => Value::Raw(self.wides[storage][index].clone()),
            false => Value::from_bits(self.arrays[storage][index], array.ty),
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
        if array.ty.is_wide() { self.wides[storage].len() } else { self.arrays[storage].len() }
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
            return Err(Stop::limit("the arrays of the active calls fill the memory"));
        }
        self.slots[place.slot as usize] = if place.ty.is_wide() {
            self.wides.push(vec![Default::default(); length]);
            self.wides.len() as i64 - 1
        } else {
            self.arrays.push(vec![0; length]);
            self.arrays.len() as i64 - 1
        };
        first
            .iter()
            .enumerate()
            .for_each(|(index, value)| self.set_element(place, index, value.clone()));
        Ok(())
    }
}

fn cells(place: Place, length: usize) -> u64 {
    length as u64 * if place.ty.is_wide() { u64::from(4 + place.ty.bits() / 64) } else { 1 }
}

fn read(ty: Type, console: &mut Console) -> Result<Value, Stop> {
    let want = if ty.is_float() {
        Want::Float
    } else {
        Want::Number { signed: ty.signed(), bits: ty.bits(), fraction: ty.fraction() }
    };
    console.parse(want, format_args!("a number that fits {ty}"), |word| Value::parse(word, ty))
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
            General::Store { array, value, index } => {
                let value = eval::convert(&state.get(value), array.ty)?;
                state.set_element(array, state.index(array, index)?, value.clone());
                if state.streamed.contains(&state.identity(array)) {
                    console.print(value.text(array.ty), true)?;
                }
            }
            General::Allocate(place, length, ref first) => {
                state.allocate(place, length as usize, first)?
            }
            General::Release(place) => {
                let length = if place.ty.is_wide() {
                    state.wides.pop().map(|gone| gone.len())
                } else {
                    state.arrays.pop().map(|gone| gone.len())
                };
                state.cells -= cells(place, length.unwrap_or(0));
            }
            General::Require(array, length) if state.length(array) != length as usize => {
                return Err(Stop::out_of_bounds(format!(
                    "an array of length {} is passed for one of length {length}",
                    state.length(array)
                )));
            }
            General::Require(..) => {}
            General::Read(to) => state.set(to, read(to.ty, console)?),
            General::Getc(to) => state.set(
                to,
                Value::Raw(to.ty.wrap(console.byte(Want::Text)?.map_or(-1, i32::from).into())),
            ),
            General::Print(place, newline) if place.ty.is_int() && place.ty.signed_bits() <= 64 => {
                console.print(state.slots[place.slot as usize], newline)?
            }
            General::Print(place, newline) => {
                console.print(state.get(place).0.text(place.ty), newline)?
            }
            General::Text(text, newline) => console.print(text, newline)?,
            General::Putc(place) => console.write(&[state.get(place).0.low_bits() as u8])?,
            General::Trap(kind) => return Err(Stop::raised(kind)),
            General::ReadArgument(place, var) if var.is_array() => {
                for index in 0..var.length() as usize {
                    console.prompt(format_args!("{}[{index}] ({})", var.name, var.ty))?;
                    state.set_element(place, index, read(var.ty, console)?);
                }
            }
            General::ReadArgument(place, var) => {
                console.prompt(format_args!("{} ({})", var.name, var.ty))?;
                state.set(place, read(var.ty, console)?);
            }
            General::PrintArgument(place, var) => {
                for index in 0..var.length() as usize {
                    let value = if var.is_array() {
                        state.element(place, index)
                    } else {
                        state.get(place).0
                    };
                    console.print(value.text(var.ty), true)?;
                }
            }
            General::Stream(array) => state.streamed.push(state.identity(array)),
            General::Report { span, op, ref written, index, resumed } => {
                let procedure = state.frames.last().map_or("", |frame| self.name(frame));
                let step = Step {
                    span,
                    operation: op.mnemonic(),
                    procedure,
                    depth: state.frames.len().saturating_sub(1),
                    resumed,
                };
                let change = |&(name, place): &(&str, Place)| match index
                    .and_then(|index| state.index(place, index).ok())
                {
                    Some(index) => {
                        (format!("{name}[{index}]"), state.element(place, index).text(place.ty))
                    }
                    None => (name.to_owned(), state.get(place).0.text(place.ty)),
                };
                machine.report(&step, &|| Effects {
                    changes: written.iter().map(change).collect(),
                    stack: None,
                });
            }
        }
        Ok(())
    }
}
