//! Counts through all the inputs of a small NAC root.

use crate::Program;
use crate::machine::numeral::float_text;
use crate::nac::ast::{Op, Role, Type};
use crate::nac::syntax::number::Value;
use crate::program::Ir;

/// Beyond this many bits of input, even the simplest root is too much work.
const MOST_BITS: u32 = 20;

/// All the inputs of a NAC root that reads nothing but its arguments.
pub struct AllInputs {
    /// The type of each value that is read.
    types: Vec<Type>,
    array_cells: u64,
}

impl AllInputs {
    pub fn of(program: &Program) -> Option<Self> {
        let Ir::Nac(program) = &program.ir else {
            return None;
        };
        let mut instrs = program.procs.iter().flat_map(|procedure| &procedure.body);
        if instrs.any(|instr| matches!(instr.op, Op::Read | Op::Getc)) {
            return None;
        }
        let mut types = Vec::new();
        for param in program.params(program.root?, Role::In) {
            let var = &program.vars[param];
            if var.length() > MOST_BITS {
                return None;
            }
            types.extend(vec![var.ty; var.length() as usize]);
        }
        let array_cells = program.vars.iter().map(|var| u64::from(var.length())).sum();
        let all = Self { types, array_cells };
        (1..=MOST_BITS).contains(&all.bits()).then_some(all)
    }

    pub fn bits(&self) -> u32 {
        self.types.iter().map(|&ty| stored_bits(ty)).sum()
    }

    pub fn count(&self) -> usize {
        1 << self.bits()
    }

    /// Every run clears the arrays, which takes time but no steps. A step clears a few cells.
    pub fn work_of_arrays(&self) -> u64 {
        self.array_cells / 4
    }

    /// The input whose bits spell `number`.
    pub fn input(&self, mut number: usize) -> String {
        let mut input = String::new();
        for &ty in &self.types {
            let bits = number % (1 << stored_bits(ty));
            number >>= stored_bits(ty);
            input += &match ty {
                Type::Float {
                    exponent, mantissa, ..
                } => float_text(decode(bits, exponent, mantissa)),
                _ => Value::Raw(ty.wrap(bits.into())).text(ty),
            };
            input.push('\n');
        }
        input
    }

    /// The inputs in another order, whose first few are spread over all the rest.
    pub fn scattered(&self, number: usize) -> String {
        // An odd stride meets every input, and the golden ratio spreads them most evenly.
        let stride = (self.count() as f64 * 0.618_033_988_7) as usize | 1;
        self.input(number * stride % self.count())
    }
}

fn stored_bits(ty: Type) -> u32 {
    match ty {
        Type::Float {
            signed,
            exponent,
            mantissa,
        } => u32::from(signed) + u32::from(exponent) + u32::from(mantissa),
        _ => ty.bits(),
    }
}

/// The value of a float's bits, as IEEE 754 lays them out.
fn decode(bits: usize, exponent_bits: u8, mantissa_bits: u8) -> f64 {
    let fraction = (bits % (1 << mantissa_bits)) as f64 * 0.5f64.powi(mantissa_bits.into());
    let exponent = ((bits >> mantissa_bits) % (1 << exponent_bits)) as i32;
    let all_ones = (1 << exponent_bits) - 1;
    let bias = all_ones / 2;
    let size = if exponent == all_ones {
        if fraction == 0.0 {
            f64::INFINITY
        } else {
            f64::NAN
        }
    } else if exponent == 0 {
        fraction * 2f64.powi(1 - bias)
    } else {
        (1.0 + fraction) * 2f64.powi(exponent - bias)
    };
    let is_negative = bits >> (mantissa_bits + exponent_bits) == 1;
    if is_negative { -size } else { size }
}
