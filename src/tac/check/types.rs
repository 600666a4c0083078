//! Warns of a condition whose operands are sure to differ in type, since it is always false.

use crate::base::ids::{IndexVec, table};
use crate::source::Log;
use crate::tac::ast::*;

/// What the whole program assigns to a name. This is a flat lattice.
#[derive(Clone, Copy, PartialEq)]
enum Held {
    Nothing,
    Always(Type),
    Anything,
}

impl Held {
    fn join(self, other: Self) -> Self {
        if self == Self::Nothing || self == other {
            other
        } else {
            Self::Anything
        }
    }
}

pub fn warn_of_unlike_comparisons(program: &Program, log: &Log) {
    let held = held_by_names(program);
    let type_of = |operand: &Operand| match operand {
        Operand::Literal(literal) => Held::Always(literal.ty()),
        Operand::Place(Place::Name(name)) => held[*name],
        Operand::Place(_) => Held::Anything,
    };
    for instr in &program.code {
        if let Op::Branch { left, right, .. } = &instr.op
            && let (Held::Always(left), Held::Always(right)) = (type_of(left), type_of(right))
            && left != right
        {
            let (left, right) = (left.described(), right.described());
            log.warning(
                instr.span,
                format!("this condition is always false: it compares {left} with {right}"),
            );
        }
    }
}

fn held_by_names(program: &Program) -> IndexVec<NameId, Held> {
    let mut held = table(program.names.len(), Held::Nothing);
    for instr in &program.code {
        let result = match &instr.op {
            Op::Copy(_, Operand::Literal(literal)) => Held::Always(literal.ty()),
            Op::Not(..) | Op::Binary(_, _, Operator::And | Operator::Or, _) => {
                Held::Always(Type::Bool)
            }
            Op::Address(_, pointed_to, _) => {
                held[*pointed_to] = Held::Anything;
                Held::Always(Type::Pointer)
            }
            _ => Held::Anything,
        };
        if let Some(&Place::Name(name)) = instr.op.destination() {
            held[name] = held[name].join(result);
        }
    }
    held
}
