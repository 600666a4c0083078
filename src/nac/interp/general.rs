//! The interpreter's slow path: any operation on any type, by the exact rules of `eval`.

use std::ops::Range;

use num_traits::ToPrimitive;

use super::eval::{self, Typed};
use super::fast::{Code, Slot, State};
use super::limbs;
use super::view::{Report, Snapshot};
use crate::base::limits;
use crate::machine::{Console, Machine, Stop, TrapKind, Want};
use crate::nac::ast::{Op, Type, Var};
use crate::nac::syntax::hex::Notation;
use crate::nac::syntax::number::Value;

/// Where a variable or constant is kept.
#[derive(Clone, Copy)]
pub struct Storage {
    pub slot: Slot,
    pub ty: Type,
}

impl Storage {
    /// Those of a scalar.
    pub fn slots(self) -> Range<usize> {
        self.slot as usize..self.slot as usize + self.ty.words()
    }
}

fn value_in(words: &[i64], ty: Type) -> Value {
    match words {
        [word] => Value::from_bits(*word, ty),
        _ => Value::Raw(limbs::to_number(words, ty.signed())),
    }
}

pub fn write(words: &mut [i64], value: &Value) {
    if let [word] = words {
        *word = value.low_bits();
        return;
    }
    let limbs = value.limbs(words.len());
    for (word, limb) in words.iter_mut().zip(limbs) {
        *word = limb;
    }
}

pub enum General<'p> {
    /// A computation, with the operands that `eval::compute` takes.
    Compute(Op, Storage, Vec<Storage>),
    Load {
        to: Storage,
        array: Storage,
        index: Storage,
    },
    Store {
        array: Storage,
        value: Storage,
        index: Storage,
    },
    /// Makes storage for an array, with these first elements.
    Allocate(Storage, u32, Vec<Value>),
    /// Frees the newest storage.
    Release,
    /// Traps unless an array has this length.
    Require(Storage, u32),
    Read(Storage),
    Getc(Storage),
    /// `next` is what would be read from the input that remains.
    HasInput {
        to: Storage,
        next: Want,
    },
    Print {
        value: Storage,
        newline: bool,
    },
    Text {
        text: &'p str,
        newline: bool,
    },
    Putc(Storage),
    Trap(TrapKind),
    /// Reads or prints all of one of the root's arguments.
    ReadArgument(Storage, &'p Var),
    PrintArgument(Storage, &'p Var),
    /// From now on, each store to this array is printed.
    Stream(Storage),
    Report(Report),
}

impl State {
    fn storage(&self, array: Storage) -> usize {
        self.slots[array.slot as usize] as usize
    }

    pub(super) fn element(&self, array: Storage, index: usize) -> Value {
        let words = array.ty.words();
        value_in(
            &self.arrays[self.storage(array)][index * words..][..words],
            array.ty,
        )
    }

    fn set_element(&mut self, array: Storage, index: usize, value: Value) {
        let (storage, words) = (self.storage(array), array.ty.words());
        write(&mut self.arrays[storage][index * words..][..words], &value);
    }

    pub(super) fn length(&self, array: Storage) -> usize {
        self.arrays[self.storage(array)].len() / array.ty.words()
    }

    pub(super) fn get(&self, place: Storage) -> Typed {
        (value_in(&self.slots[place.slots()], place.ty), place.ty)
    }

    fn set(&mut self, place: Storage, value: Value) {
        write(&mut self.slots[place.slots()], &value);
    }

    pub(super) fn index(&self, array: Storage, index: Storage) -> Result<usize, Stop> {
        let (index, length) = (self.get(index).0.raw(), self.length(array));
        index
            .to_usize()
            .filter(|&index| index < length)
            .ok_or_else(|| Stop::bad_index(index, length))
    }

    fn is_streamed(&self, array: Storage) -> bool {
        self.streamed.contains(&self.storage(array))
    }

    fn allocate(&mut self, place: Storage, length: usize, first: &[Value]) -> Result<(), Stop> {
        let cells = length * place.ty.words();
        self.cells += cells as u64;
        if self.cells > limits::NAC_CELLS * 3 / 2 {
            return Err(Stop::limit(
                "the arrays of the active calls fill the memory",
            ));
        }
        self.slots[place.slot as usize] = self.arrays.len() as i64;
        self.arrays.push(vec![0; cells]);
        for (index, value) in first.iter().enumerate() {
            self.set_element(place, index, value.clone());
        }
        Ok(())
    }

    fn release(&mut self) {
        let gone = self
            .arrays
            .pop()
            .expect("only what was allocated is released");
        self.cells -= gone.len() as u64;
    }

    fn print(&self, place: Storage, newline: bool, console: &mut Console) -> Result<(), Stop> {
        if place.ty.is_int() && place.ty.signed_bits() <= 64 {
            return console.print(self.slots[place.slot as usize], newline);
        }
        console.print(self.get(place).0.text(place.ty), newline)
    }

    fn read_argument(
        &mut self,
        place: Storage,
        var: &Var,
        notation: Notation,
        console: &mut Console,
    ) -> Result<(), Stop> {
        if !var.is_array() {
            console.prompt(format_args!("{} ({})", var.name, var.ty))?;
            self.set(place, read(var.ty, notation, console)?);
            return Ok(());
        }
        for index in 0..var.length() as usize {
            console.prompt(format_args!("{}[{index}] ({})", var.name, var.ty))?;
            self.set_element(place, index, read(var.ty, notation, console)?);
        }
        Ok(())
    }

    fn print_argument(
        &self,
        place: Storage,
        var: &Var,
        notation: Notation,
        console: &mut Console,
    ) -> Result<(), Stop> {
        if !var.is_array() {
            return console.print(notation.text(&self.get(place).0, var.ty), true);
        }
        for index in 0..var.length() as usize {
            console.print(notation.text(&self.element(place, index), var.ty), true)?;
        }
        Ok(())
    }
}

fn read(ty: Type, notation: Notation, console: &mut Console) -> Result<Value, Stop> {
    let kind = if notation == Notation::Hex {
        "hexadecimal "
    } else {
        ""
    };
    console.parse(
        notation.want(ty),
        format_args!("a {kind}number that fits {ty}"),
        |word| notation.parse(word, ty),
    )
}

impl Code<'_> {
    pub(super) fn general(
        &self,
        general: &General,
        state: &mut State,
        machine: &mut Machine,
    ) -> Result<(), Stop> {
        let console = &mut machine.console;
        let notation = self.program.notation;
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
                if state.is_streamed(array) {
                    console.print(notation.text(&value, array.ty), true)?;
                }
            }
            General::Allocate(place, length, ref first) => {
                state.allocate(place, length as usize, first)?
            }
            General::Release => state.release(),
            General::Require(array, length) if state.length(array) != length as usize => {
                return Err(Stop::out_of_bounds(format!(
                    "an array of length {} is passed for one of length {length}",
                    state.length(array)
                )));
            }
            General::Require(..) => {}
            General::Read(to) => state.set(to, read(to.ty, Notation::Decimal, console)?),
            General::Getc(to) => {
                let byte = console.character()?.map_or(-1, i32::from);
                state.set(to, Value::Raw(to.ty.wrap(byte.into())));
            }
            General::HasInput { to, next } => {
                let remains = console.has_input(next)?;
                state.set(to, Value::Raw(to.ty.wrap(remains.into())));
            }
            General::Print { value, newline } => state.print(value, newline, console)?,
            General::Text { text, newline } => console.print(text, newline)?,
            General::Putc(place) => console.write(&[state.get(place).0.low_bits() as u8])?,
            General::Trap(kind) => return Err(Stop::raised(kind)),
            General::ReadArgument(place, var) => {
                state.read_argument(place, var, notation, console)?
            }
            General::PrintArgument(place, var) => {
                state.print_argument(place, var, notation, console)?
            }
            General::Stream(array) if state.is_streamed(array) => {}
            General::Stream(array) => state.streamed.push(state.storage(array)),
            General::Report(ref report) => Snapshot {
                code: self,
                state,
                report,
            }
            .report(machine)?,
        }
        Ok(())
    }
}
