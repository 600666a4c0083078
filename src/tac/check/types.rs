//! Warns of a condition whose operands are sure to differ in type, since it is always false.

use crate::base::ids::{IndexVec, table};
use crate::source::{Diagnostic, Log};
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
        } else if other == Self::Nothing {
            self
        } else {
            Self::Anything
        }
    }
}

pub fn warn_of_unlike_comparisons(program: &Program, log: &Log) {
    let held = held_by_names(program);
    let type_of = |operand: &Operand| held_by(operand, &held);
    for instr in &program.code {
        if let Op::Branch { left, right, .. } = &instr.op
            && let (Held::Always(left), Held::Always(right)) = (type_of(left), type_of(right))
            && left != right
        {
            let (first, second) = (left.described(), right.described());
            let message =
                format!("this condition is always false: it compares {first} with {second}");
            let mut warning = Diagnostic::warning(instr.span, message);
            if [left, right]
                .iter()
                .all(|ty| matches!(ty, Type::Int | Type::Float))
            {
                warning =
                    warning.help("give both sides one type: `0` is an integer, and `0.0` a float");
            }
            log.add(warning);
        }
    }
}

/// The type of each name that only ever holds one.
pub fn types_of_names(program: &Program) -> IndexVec<NameId, Option<Type>> {
    let only_type = |held: Held| {
        if let Held::Always(ty) = held {
            Some(ty)
        } else {
            None
        }
    };
    held_by_names(program).into_iter().map(only_type).collect()
}

fn held_by(operand: &Operand, held: &IndexVec<NameId, Held>) -> Held {
    match operand {
        Operand::Literal(literal) => Held::Always(literal.ty()),
        Operand::Place(Place::Name(name)) => held[*name],
        Operand::Place(_) => Held::Anything,
    }
}

fn held_by_names(program: &Program) -> IndexVec<NameId, Held> {
    /// Each round follows one more assignment against the order of the text.
    const ROUNDS: usize = 6;
    let has_pointers = program
        .code
        .iter()
        .any(|instr| matches!(instr.op, Op::Address(..)));
    let mut held = table(program.names.len(), Held::Nothing);
    for _ in 0..ROUNDS {
        let before = held.clone();
        for instr in &program.code {
            if let Op::Address(_, pointed_to, _) = instr.op {
                held[pointed_to] = Held::Anything;
            }
            if let Some(&Place::Name(name)) = instr.op.destination() {
                held[name] = held[name].join(result(&instr.op, &held, has_pointers));
            }
        }
        if held == before {
            return held;
        }
    }
    table(program.names.len(), Held::Anything)
}

fn result(op: &Op, held: &IndexVec<NameId, Held>, has_pointers: bool) -> Held {
    match op {
        Op::Copy(_, value) => held_by(value, held),
        Op::Not(..) | Op::Binary(_, _, Operator::And | Operator::Or, _) => Held::Always(Type::Bool),
        Op::Address(..) => Held::Always(Type::Pointer),
        // Arithmetic traps unless both sides have one type, or the left is a pointer.
        Op::Binary(_, left, _, right) => match (held_by(left, held), held_by(right, held)) {
            (Held::Anything, Held::Always(Type::Int)) if has_pointers => Held::Anything,
            (Held::Anything, right) => right,
            (left, _) => left,
        },
        _ => Held::Anything,
    }
}
