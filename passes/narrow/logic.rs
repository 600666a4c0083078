//! Rewrites bit operations, which NAS lacks, as arithmetic or as calls to `runtime/bits.nac`.
//!
//! ```text
//! y <= shl x, 3;     =>     y <= mul x, 8;
//! y <= and x, 255;   =>     localvar u8 _t1;  _t1 <= mov x;  y <= mov _t1;
//! z <= xor x, y;     =>     (_t1) <= _bits_xor (x, y);  z <= mov _t1;
//! ```

use crate::nac::ast::*;
use crate::passes::nac::build::rewrite_where;
use crate::passes::nac::link::{BITS, Library};

pub fn run(program: &mut Program) {
    let wanted = |_: &Program, instr: &Instr| {
        matches!(instr.op, Op::Not | Op::And | Op::Ior | Op::Xor | Op::Shl | Op::Shr)
    };
    let mut library = Library::new(&[BITS]);
    rewrite_where(program, wanted, |b, instr| {
        let (to, x) = (instr.outs[0], instr.ins[0].clone());
        let is_unsigned = !b.program.input_type(&instr, 0).signed();
        match (instr.op, instr.ins.get(1).and_then(Operand::int)) {
            (Op::Not, _) => {
                let negated = b.value(Type::S64, Op::Neg, &[x]);
                b.set(to, Op::Sub, negated, 1);
            }
            (Op::Shl | Op::Shr, Some(0)) => b.mov(to, x),
            (Op::Shl, Some(64..)) => b.mov(to, 0),
            (Op::Shl, Some(by)) => b.set(to, Op::Mul, x, 1 << by),
            (Op::Shr, Some(by @ ..63)) if is_unsigned => b.set(to, Op::Div, x, 1 << by),
            (Op::And, Some(mask @ 1..)) if mask & mask.wrapping_add(1) == 0 => {
                let low = b.cast(x, Type::int(false, mask.count_ones()));
                b.mov(to, low);
            }
            (op, _) => {
                // The routines work on cells, and a cell holds any operand's low 64 bits as it is.
                let as_cell = |input: &Operand| {
                    if input.is_constant() {
                        input.value(Type::S64).raw().into()
                    } else {
                        input.clone()
                    }
                };
                let result = library.call(
                    b,
                    &format!("_bits_{}", op.mnemonic()),
                    &[as_cell(&x), as_cell(&instr.ins[1])],
                )[0];
                b.mov(to, result);
            }
        }
    });
}
