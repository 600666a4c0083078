//! The ranges of NAC's types and of its instructions' results.

use crate::flow::interval::Interval;
use crate::nac::ast::*;

/// The values of an integer type, if a signed cell holds them all.
pub fn type_range(ty: Type) -> Option<Interval> {
    (ty.is_int() && ty.signed_bits() <= 64).then(|| Interval::of_bits(ty.signed(), ty.bits()))
}

/// The range of an instruction's result before it is wrapped, or all values if that may overflow.
pub fn result_range(instr: &Instr, range_of: impl Fn(VarId) -> Interval) -> Interval {
    let input = |place: usize| operand_range(&instr.ins[place], &range_of);
    match instr.op {
        Op::Convert(Mov | Ldc | Trunc) => input(0),
        Op::Unary(Neg) => input(0).negated(),
        Op::Arithmetic(Add) => input(0).plus(input(1)),
        Op::Arithmetic(Sub) => input(0).minus(input(1)),
        Op::Arithmetic(Mul) => input(0).times(input(1)),
        Op::Arithmetic(Div) => input(0).quotient(input(1)),
        Op::Arithmetic(Rem) => input(0).remainder(input(1)),
        Op::Arithmetic(Mod) if input(1).low > 0 => Interval::new(0, input(1).high - 1),
        Op::Logic(And) => input(0).and(input(1)),
        Op::Arithmetic(Min | Max) => input(0).hull(input(1)),
        Op::Set(_) => Interval::BOOL,
        Op::Io(Getc) => Interval::CHARACTER,
        _ => Interval::ALL,
    }
}

pub fn operand_range(operand: &Operand, range_of: impl Fn(VarId) -> Interval) -> Interval {
    match *operand {
        Operand::Var(var) => range_of(var),
        Operand::Int(value) => Interval::point(value),
        Operand::Decimal(_) | Operand::Text(_) => Interval::ALL,
    }
}
