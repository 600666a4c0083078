//! Floats. If the operands can have only a few values, the path is split and each case is worked out.
//! Any other operation is an uninterpreted function: all that is known of it is that it gives the same
//! result whenever it has the very same operands.

use super::super::Halt;
use super::super::context::{Context, trap};
use super::compute::{Typed, convert};
use crate::TrapKind;
use crate::base::relation::Relation;
use crate::machine::Stop;
use crate::nac::ast::*;
use crate::nac::interp::eval;
use crate::nac::syntax::number::Value;
use crate::prove::Obstacle;
use crate::prove::term::{Node, Range, Term};

const WORK_OF_A_FLOAT: usize = 20;
const FEW_VALUES: u32 = 16;
/// The depth of the choices between constants that still count as a few values.
const MOST_CHOICES: usize = 6;

/// For an operation that has a float as an operand or as its result.
pub fn compute(op: Op, ins: &[Typed], to: Type, cx: &mut Context) -> Result<Term, Halt> {
    cx.session.spend(WORK_OF_A_FLOAT)?;
    if let Some(values) = constants(ins, cx)? {
        return match eval::compute(op, &values, to) {
            Ok(result) => Ok(cx.terms().constant(result.raw())),
            Err(Stop::Trap(stop)) => Err(trap(stop.kind)),
            Err(Stop::Output(_)) => unreachable!("a computation prints nothing"),
        };
    }
    let has_float_input = ins[0].1.is_float();
    let name = format!("{op:?}");
    match op {
        Op::Set(relation) => {
            let holds = super::compute::compare(ins[0], relation, ins[1], cx)?;
            convert((holds, Type::U1), to, cx)
        }
        Op::Mux(relation) if to.is_float() => {
            let holds = super::compute::compare(ins[0], relation, ins[1], cx)?;
            let yes = convert(ins[2], to, cx)?;
            let no = convert(ins[3], to, cx)?;
            Ok(cx.terms().choice(holds, yes, no))
        }
        Op::Convert(Mov | Ldc | Trunc | ToFixed(_)) => {
            if has_float_input && !to.is_float() {
                let is_finite = unknown("is finite", ins, Type::U1, cx);
                cx.require(is_finite, TrapKind::BadValue)?;
            }
            Ok(unknown("convert", ins, to, cx))
        }
        Op::Arithmetic(Add | Mul) if has_float_input && to.is_float() => {
            // Their operands can change places.
            let mut sorted = ins.to_vec();
            sorted.sort_by_key(|&(raw, _)| raw);
            Ok(unknown(&name, &sorted, to, cx))
        }
        Op::Unary(_) | Op::Arithmetic(_) if has_float_input && to.is_float() => {
            Ok(unknown(&name, ins, to, cx))
        }
        _ => Err(Obstacle::Unsupported("this mix of floats and other numbers").into()),
    }
}

/// Since NaN is in no order, `a >= b` is not the opposite of `a < b`.
pub fn compare(a: Typed, relation: Relation, b: Typed, cx: &mut Context) -> Result<Term, Halt> {
    if let Some(values) = constants(&[a, b], cx)? {
        let order = eval::compare(&values[0], &values[1]);
        return Ok(relation.accepts_partial(order).into());
    }
    Ok(match relation {
        Relation::Lt => unknown("<", &[a, b], Type::U1, cx),
        Relation::Le => unknown("<=", &[a, b], Type::U1, cx),
        Relation::Gt => compare(b, Relation::Lt, a, cx)?,
        Relation::Ge => compare(b, Relation::Le, a, cx)?,
        Relation::Eq => unknown("==", &[a, b], Type::U1, cx),
        Relation::Ne => {
            let is_equal = compare(a, Relation::Eq, b, cx)?;
            cx.terms().not(is_equal)
        }
    })
}

/// The result of the uninterpreted function that has this name, and these types.
pub fn unknown(name: &str, ins: &[Typed], to: Type, cx: &mut Context) -> Term {
    let (operands, types): (Vec<Term>, Vec<Type>) = ins.iter().copied().unzip();
    let function = format!("{name} {types:?} {to:?}");
    cx.terms().apply(function, &operands, raw_range(to))
}

/// The raw value of a float is the bits of a double.
pub fn raw_range(ty: Type) -> Range {
    if ty.is_float() {
        Range::of_bits(true, 64)
    } else {
        Range::of_bits(ty.signed(), ty.bits())
    }
}

/// `None` if one of them can have many values.
pub fn constants(ins: &[Typed], cx: &mut Context) -> Result<Option<Vec<eval::Typed>>, Halt> {
    for &(raw, _) in ins {
        if !has_few_values(raw, MOST_CHOICES, cx)? {
            return Ok(None);
        }
    }
    let mut values = Vec::new();
    for &(raw, ty) in ins {
        let value = if ty.is_float() {
            Value::from_bits(cx.concrete_word(raw)?, ty)
        } else {
            Value::Raw(cx.concrete(raw)?)
        };
        values.push((value, ty));
    }
    Ok(Some(values))
}

fn has_few_values(term: Term, choices: usize, cx: &mut Context) -> Result<bool, Halt> {
    match cx.terms().node(term) {
        None => Ok(true),
        Some(&Node::Choice(_, yes, no)) if choices > 0 => {
            Ok(has_few_values(yes, choices - 1, cx)? && has_few_values(no, choices - 1, cx)?)
        }
        Some(_) => {
            let range = cx.range(term)?;
            Ok(range.high - range.low < FEW_VALUES.into())
        }
    }
}
