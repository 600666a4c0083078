//! Rewrites bit operations, which NAS lacks, as arithmetic or as calls to `runtime/bits.nac`.
//!
//! ```text
//! y <= shl x, 3;     =>     y <= mul x, 8;
//! y <= and x, 255;   =>     localvar u8 _t1;  _t1 <= mov x;  y <= mov _t1;
//! z <= xor x, y;     =>     (_t1) <= _bits_xor (x, y);  z <= mov _t1;
//! ```

use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, rewrite_where};
use crate::passes::toolkit::link::{BITS, Library, Runtime};

pub fn run(program: &mut Program, runtime: Runtime) {
    let wanted = |_: &Program, instr: &Instr| matches!(instr.op, Op::Logic(_) | Op::Shift(_));
    let mut library = Library::new(runtime, &[BITS]);
    rewrite_where(program, wanted, |b, instr| lower(b, &mut library, &instr));
}

fn lower(b: &mut Builder, library: &mut Library, instr: &Instr) {
    let to = instr.outs[0];
    let x = instr.ins[0].clone();
    let is_unsigned = !b.program.input_type(instr, 0).signed();
    match (instr.op, instr.ins.get(1).and_then(Operand::int)) {
        (Op::Logic(Not), _) => {
            let negated = b.value(Type::S64, Neg, &[x]);
            b.set(to, Sub, negated, 1);
        }
        (Op::Shift(Shl | Shr), Some(0)) => b.mov(to, x),
        (Op::Shift(Shl), Some(64..)) => b.mov(to, 0),
        (Op::Shift(Shl), Some(by)) => b.set(to, Mul, x, 1 << by),
        (Op::Shift(Shr), Some(by @ ..63)) if is_unsigned => b.set(to, Div, x, 1 << by),
        // A mask of the low bits is a wrap.
        (Op::Logic(And), Some(mask @ 1..)) if mask & mask.wrapping_add(1) == 0 => {
            let low = b.cast(x, Type::int(false, mask.count_ones()));
            b.mov(to, low);
        }
        // Each has a routine of its name.
        (op @ (Op::Logic(And | Ior | Xor) | Op::Shift(Shl | Shr)), _) => {
            let routine = format!("_bits_{}", op.mnemonic());
            let ins = [as_cell(&x), as_cell(&instr.ins[1])];
            let result = library.call_for(b, &routine, Intrinsic::Compute(op, Type::S64), &ins);
            b.mov(to, result);
        }
        (
            control_flow!()
            | Op::Load
            | Op::Store
            | Op::Io(_)
            | Op::DivRem
            | Op::Convert(_)
            | Op::Unary(_)
            | Op::Arithmetic(_)
            | Op::Bits(_)
            | Op::Set(_)
            | Op::Mux(_),
            _,
        ) => {
            unreachable!("`{}` is not a bit operation", instr.op.mnemonic())
        }
    }
}

/// The routines work on cells, and a cell holds any operand's low 64 bits as it is.
fn as_cell(input: &Operand) -> Operand {
    if input.is_constant() {
        input.value(Type::S64).raw().into()
    } else {
        input.clone()
    }
}
