//! Rounds and saturates as hardware does. It cuts the low bits off and adds one step if they call for it,
//! and it takes a limit if wrapping would change the number.
//!
//! `lower-fixed` would add a bias before it cuts, and compare with both limits. That suits a processor,
//! but takes more gates.
//!
//! ```text
//! y <= nearest x;     =>     y_floor <= mov x;  y_up <= bitext x, 3, 3;  y_near <= add y_floor, y_up;  y <= mov y_near;
//! ```

use compact_str::format_compact;
use num_bigint::BigInt;

use crate::base::limits;
use crate::base::relation::Relation;
use crate::nac::ast::*;
use crate::nac::syntax::number::Decimal;
use crate::passes::toolkit::build::{Builder, rewrite_where};

pub fn run(program: &mut Program) {
    let wanted =
        |_: &Program, instr: &Instr| matches!(instr.op, Op::Convert(Round(_) | ToInt(_) | Resize));
    rewrite_where(program, wanted, lower);
}

/// Names the steps of one instruction after its result. They all have the same bits behind the point.
struct Steps {
    result: VarId,
    fraction: u32,
}

fn lower(b: &mut Builder, instr: Instr) {
    let bound = |place: usize| {
        instr.ins[place]
            .int()
            .expect("the checker takes only small constants here")
    };
    let (rounding, high, low) = match instr.op {
        Op::Convert(Round(rounding)) => (rounding, None, 0),
        Op::Convert(ToInt(_)) => (Rounding::Fix, None, 0),
        _ => (Rounding::Convergent, Some(bound(1)), bound(2)),
    };
    let from = b.program.input_type(&instr, 0);
    let dropped = i64::from(from.fraction()) + low;
    // `lower-fixed` takes the odd cases, in which no type holds the steps between.
    let has_types = low <= 0 && high.is_none_or(|high| high >= -1) && dropped < from.bits().into();
    let (Some(x), true) = (instr.ins[0].var(), has_types) else {
        return b.keep(instr);
    };
    let steps = Steps {
        result: instr.outs[0],
        fraction: -low as u32,
    };
    let mut near = steps.rounded(b, x, dropped, rounding);
    if let Some(high) = high {
        near = steps.saturated(b, near, (high - low + 1) as u32);
    }
    b.mov(steps.result, near);
}

impl Steps {
    fn local(&self, b: &mut Builder, suffix: &str, signed: bool, bits: u32) -> VarId {
        let name = format_compact!("{}_{suffix}", b.program.vars[self.result].name);
        // As for a temporary, a name shows that its type may be wider than a user's.
        let name = if bits > limits::WIDTH {
            format_compact!("__{name}")
        } else {
            name
        };
        b.local(
            name,
            Type::Fixed {
                signed,
                bits: bits as u16,
                fraction: self.fraction as u16,
            },
            Shape::Scalar,
        )
    }

    fn rounded(&self, b: &mut Builder, x: VarId, dropped: i64, rounding: Rounding) -> VarId {
        let signed = b.ty(x).signed();
        let bits = (i64::from(b.ty(x).bits()) - dropped) as u32;
        let floor = self.local(b, "floor", signed, bits);
        b.mov(floor, x);
        if dropped <= 0 {
            return floor;
        }
        // A bit operation works on raw bits, so this is one step or none.
        let step = self.local(b, "up", false, bits);
        let goes_up = goes_up(b, x, dropped, rounding);
        b.emit(Zxt, &[step], &[goes_up.into()]);
        let near = self.local(b, "near", signed, bits + 1);
        b.set(near, Add, floor, step);
        near
    }

    fn saturated(&self, b: &mut Builder, x: VarId, bits: u32) -> VarId {
        if bits >= b.ty(x).bits() {
            return x;
        }
        let signed = b.ty(x).signed();
        let [wrapped, limit] =
            ["wrapped", "limit"].map(|suffix| self.local(b, suffix, signed, bits));
        let constant = |raw: BigInt| Operand::Decimal(Decimal::exact(&raw, self.fraction).into());
        let (least, most) = b.ty(limit).limits();
        b.emit(
            Op::Mux(Relation::Lt),
            &[limit],
            &[x.into(), 0.into(), constant(least), constant(most)],
        );
        b.mov(wrapped, x);
        let chosen = b.temp(b.ty(wrapped));
        b.emit(
            Op::Mux(Relation::Eq),
            &[chosen],
            &[x, wrapped, wrapped, limit].map(Operand::Var),
        );
        chosen
    }
}

/// Whether a number rounds up, when it loses this many low bits.
fn goes_up(b: &mut Builder, x: VarId, dropped: i64, rounding: Rounding) -> VarId {
    let field = |b: &mut Builder, high: i64, low: i64| {
        let ty = Type::int(false, (high - low + 1) as u32);
        b.value(ty, BitExt, &[x.into(), high.into(), low.into()])
    };
    let is_odd = field(b, dropped, dropped);
    let has_half = field(b, dropped - 1, dropped - 1);
    let below_half = if dropped > 1 {
        field(b, dropped - 2, 0)
    } else {
        b.cast(0, Type::U1)
    };
    let has_more = b.binary(Type::U1, Op::Set(Relation::Ne), below_half, 0);
    let is_inexact = b.binary(Type::U1, Ior, has_half, has_more);
    let tie_goes_up = match rounding {
        Rounding::Floor => return b.cast(0, Type::U1),
        Rounding::Ceil => return is_inexact,
        Rounding::Nearest => return has_half,
        Rounding::Fix => {
            let is_negative = b.binary(Type::U1, Op::Set(Relation::Lt), x, 0);
            return b.binary(Type::U1, And, is_negative, is_inexact);
        }
        Rounding::Round => b.binary(Type::U1, Op::Set(Relation::Ge), x, 0),
        Rounding::Convergent => is_odd,
    };
    let is_enough = b.binary(Type::U1, Ior, tie_goes_up, has_more);
    b.binary(Type::U1, And, has_half, is_enough)
}
