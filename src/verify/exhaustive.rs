//! Counts through all the inputs of a small NAC root.

use crate::nac::syntax::hex::Notation;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::Program;
use crate::machine::NumberRange;

use crate::nac::ast::{Op, Role, Type};
use crate::nac::syntax::number::Value;
use crate::program::Ir;

/// Beyond this many bits of input, even the simplest root is too much work.
const MOST_BITS: u32 = 20;

/// All the inputs of a NAC root that reads nothing but its arguments.
pub struct AllInputs {
    /// Each value that is read is one digit of an input's number.
    digits: Vec<Digit>,
    array_cells: u64,
    notation: Notation,
}

#[derive(Clone)]
struct Digit {
    ty: Type,
    /// The raw value for the digit 0, and how many values there are.
    first: BigInt,
    count: usize,
}

impl Digit {
    fn new(ty: Type, range: Option<&NumberRange>) -> Option<Self> {
        let Some(range) = range else {
            return (ty.stored_bits() <= MOST_BITS).then(|| Self {
                ty,
                first: BigInt::ZERO,
                count: 1 << ty.stored_bits(),
            });
        };
        let (least, most) = ty.limits();
        let (low, high) = range.raw_ends(ty.fraction());
        let first = low.max(least);
        let count = (high.min(most) - &first + 1u8).to_usize()?;
        (count > 0 && !ty.is_float()).then_some(Self { ty, first, count })
    }
}

impl AllInputs {
    pub fn of(program: &Program, range: Option<&NumberRange>) -> Option<Self> {
        let Ir::Nac(program) = &program.ir else {
            return None;
        };
        if program.repeat
            || program
                .instrs()
                .any(|instr| matches!(instr.op, Op::Read | Op::Getc | Op::HasInput))
        {
            return None;
        }
        let mut digits = Vec::new();
        for param in program.params(program.root?, Role::In) {
            let var = &program.vars[param];
            if var.length() > MOST_BITS {
                return None;
            }
            digits.extend(vec![Digit::new(var.ty, range)?; var.length() as usize]);
        }
        let count = digits
            .iter()
            .try_fold(1usize, |count, digit| count.checked_mul(digit.count))?;
        let array_cells = program.vars.iter().map(|var| u64::from(var.length())).sum();
        (!digits.is_empty() && count <= 1 << MOST_BITS).then_some(Self {
            digits,
            array_cells,
            notation: program.notation,
        })
    }

    pub fn bits(&self) -> u32 {
        self.digits.iter().map(|digit| digit.ty.stored_bits()).sum()
    }

    pub fn count(&self) -> usize {
        self.digits.iter().map(|digit| digit.count).product()
    }

    pub fn are_integers(&self) -> bool {
        self.digits.iter().all(|digit| digit.ty.is_int())
    }

    /// Every run clears the arrays, which takes time but no steps. A step clears a few cells.
    pub fn work_of_arrays(&self) -> u64 {
        self.array_cells / 4
    }

    /// The input whose digits spell `number`.
    pub fn input(&self, mut number: usize) -> String {
        let mut input = String::new();
        for &Digit {
            ty,
            ref first,
            count,
        } in &self.digits
        {
            let bits = number % count;
            number /= count;
            input += &self
                .notation
                .text(&Value::from_stored_bits(first + bits, ty), ty);
            input.push('\n');
        }
        input
    }

    /// The inputs in another order, whose first few are spread over all the rest.
    pub fn scattered(&self, number: usize) -> String {
        // A stride in the golden ratio spreads them most evenly.
        let stride = (self.count() as f64 * 0.618_033_988_7) as usize | 1;
        self.input(number * stride % self.count())
    }
}
