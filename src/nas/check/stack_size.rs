//! Finds how much stack a program is sure to need, without running it.

use fixedbitset::FixedBitSet;

use crate::nas::ast::*;

/// The stack as far as it is known.
#[derive(Clone, Copy, Default)]
struct Stack {
    fp: i64,
    sp: i64,
    /// The top value and the one below it, where they are constants.
    top: Option<i64>,
    second: Option<i64>,
}

/// An instruction that uses more than `limit` cells if it runs, and how many it needs.
///
/// Each instruction is looked at once, on the first path that leads to it.
pub fn first_use_past(program: &Program, limit: i64) -> Option<(usize, i64)> {
    let mut seen = FixedBitSet::with_capacity(program.code.len());
    let mut worklist = vec![(0, Stack::default())];
    while let Some((at, before)) = worklist.pop() {
        if at == program.code.len() || seen.put(at) {
            continue;
        }
        let op = program.code[at].op;
        if let Op::Call(label, count) = op {
            let (params, locals) = program.frame(label).unwrap_or((count.unwrap_or(0), 0));
            let inside = before.in_callee(program.dialect, params.into(), locals.into());
            worklist.push((program.target(label), inside));
            worklist.push((at + 1, before.moved(1 - i64::from(params))));
            continue;
        }
        let Some(after) = before.after(op) else {
            continue;
        };
        let needed = after.sp.max(before.cells_named_by(op));
        if needed > limit {
            return Some((at, needed));
        }
        worklist.extend(program.successors(at).map(|next| (next, after)));
    }
    None
}

impl Stack {
    fn moved(self, by: i64) -> Self {
        Self {
            fp: self.fp,
            sp: self.sp.saturating_add(by),
            top: None,
            second: None,
        }
    }

    fn pushed(self, value: Option<i64>) -> Self {
        Self {
            top: value,
            second: self.top,
            ..self.moved(1)
        }
    }

    /// `None` if `sp` is no longer known.
    fn after(self, op: Op) -> Option<Self> {
        Some(match op {
            Op::Push(Place::Register(Register::Sp)) => self.pushed(Some(self.sp)),
            Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) | Op::Push(_) | Op::Get(_) => {
                self.pushed(op.literal())
            }
            Op::Binary(operator) => {
                let result = self
                    .second
                    .zip(self.top)
                    .and_then(|(a, b)| operator.apply(a, b));
                Self {
                    top: result,
                    ..self.moved(-1)
                }
            }
            Op::Pop(Place::Register(Register::Sp)) => Self {
                sp: self.top?,
                ..self.moved(0)
            },
            Op::Pop(_) | Op::JumpIf(..) | Op::Put(..) => Self {
                top: self.second,
                ..self.moved(-1)
            },
            _ => self.moved(0),
        })
    }

    fn in_callee(self, dialect: Dialect, params: i64, locals: i64) -> Self {
        match dialect {
            Dialect::Nas => Self {
                fp: self.moved(3).sp,
                ..self.moved(3)
            },
            Dialect::Nas2 => Self {
                fp: self.moved(2 - params).sp,
                ..self.moved(2 + locals)
            },
        }
    }

    /// How many cells there must be for the one that an instruction names to exist.
    fn cells_named_by(self, op: Op) -> i64 {
        let (Op::Push(place) | Op::Pop(place)) = op else {
            return 0;
        };
        match place {
            Place::Cell(Register::Sb, offset) => offset.saturating_add(1),
            Place::Cell(Register::Fp, offset) => self.fp.saturating_add(offset).saturating_add(1),
            _ => 0,
        }
    }
}
