//! Works out the range of each integer variable, and drops the tests and wraps that it settles.
//!
//! It runs twice. As `fold-ranges` it sees the user's types. As `drop-checks` it sees the wraps and
//! bounds checks that lowering wrote out, with every variable an `s64`; it then knows just what
//! `nas-to-c` can find again, so an access that loses its check can still be proved harmless there.
//!
//! ```text
//! S_END <= jmpge i, 100;                       S_END <= jmpge i, 100;
//! (trap unless 0 <= i < 100)            =>     x <= load a, i;
//! x <= load a, i;                              i <= add i, 1;
//! _s32 <= add i, 1;  i <= mov _s32;
//! ```

use rustc_hash::FxHashSet;

use super::{Forward, clean_flow, optimize};
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::flow::interval::{Interval, Ranges, Thresholds};

pub fn fold(program: &mut Program) {
    optimize(program, Analysis { thresholds: Thresholds::default(), wraps: false });
}

pub fn drop_checks(program: &mut Program) {
    optimize(program, Analysis { thresholds: Thresholds::default(), wraps: true });
    for procedure in &mut program.procs {
        // The copy out of a scratch has been marked where the wrap into it changes nothing.
        procedure.body.dedup_by(|copy, computation| {
            let marked = copy.op == Op::Trunc;
            if marked {
                computation.outs[0] = copy.outs[0];
            }
            marked
        });
    }
    clean_flow::run(program);
}

/// The values of an integer type, if a signed cell holds them all.
pub fn bounds(ty: Type) -> Option<Interval> {
    (ty.is_int() && ty.signed_bits() <= 64).then(|| Interval::of_bits(ty.signed(), ty.bits()))
}

/// The range of an instruction's result before it is wrapped, or all values if that may overflow.
pub fn outcome(instr: &Instr, range: impl Fn(&Operand) -> Interval) -> Interval {
    let input = |place: usize| range(&instr.ins[place]);
    match instr.op {
        Op::Mov | Op::Ldc | Op::Trunc => input(0),
        Op::Neg => input(0).negated(),
        Op::Add => input(0).plus(input(1)),
        Op::Sub => input(0).minus(input(1)),
        Op::Mul => input(0).times(input(1)),
        Op::Div => input(0).quotient(input(1)),
        Op::Rem => input(0).remainder(input(1)),
        Op::Mod if input(1).low > 0 => Interval::new(0, input(1).high - 1),
        Op::And => input(0).and(input(1)),
        Op::Min | Op::Max => input(0).hull(input(1)),
        Op::Set(_) => Interval::BOOL,
        Op::Getc => Interval::CHARACTER,
        _ => Interval::ALL,
    }
}

struct Analysis {
    thresholds: Thresholds,
    wraps: bool,
}

/// The range of each variable, and whether the last result fitted without a wrap.
type Fact = (Ranges, bool);

fn range(program: &Program, ranges: &Ranges, operand: &Operand) -> Interval {
    match operand {
        Operand::Var(var) => {
            let room = bounds(program.vars[*var].ty).unwrap_or(Interval::ALL);
            ranges.get(&var.0).and_then(|known| known.intersect(room)).unwrap_or(room)
        }
        constant => constant.int().map_or(Interval::ALL, Interval::point),
    }
}

/// Whether all of an instruction's operands are integers that a signed cell holds.
fn is_plain(program: &Program, instr: &Instr) -> bool {
    program.types(instr).all(|ty| bounds(ty).is_some())
}

impl Forward for Analysis {
    type Fact = Fact;

    fn entry(&mut self, program: &Program, procedure: &Procedure) -> Fact {
        self.thresholds = Thresholds::default();
        // A check that is dropped must not have helped to drop itself, or `nas-to-c` could not follow.
        let is_failure = |pair: &&[Instr]| pair[1].op == Op::Trap(TrapKind::OutOfBounds);
        let failures: FxHashSet<Op> =
            procedure.body.windows(2).filter(is_failure).map(|pair| pair[0].op).collect();
        let is_test = |instr: &&Instr| match instr.op {
            Op::Branch(_, yes, _) => !failures.contains(&Op::Label(yes)),
            _ => false,
        };
        for instr in procedure.body.iter().filter(is_test) {
            if let [Operand::Var(var), Operand::Int(constant)]
            | [Operand::Int(constant), Operand::Var(var)] = instr.ins[..]
            {
                self.thresholds.note(var.0, constant);
            }
        }
        let mut ranges = Ranges::default();
        let is_zero = |var: &Var| {
            var.role != Role::In
                && !var.is_array()
                && var.init.is_empty()
                && bounds(var.ty).is_some()
        };
        procedure
            .variables()
            .filter(|&var| is_zero(&program.vars[var]))
            .take(16)
            .for_each(|var| ranges.set(var.0, Some(Interval::point(0))));
        (ranges, false)
    }

    fn step(&self, program: &Program, (ranges, fitted): &mut Fact, instr: &Instr) {
        if let Op::Call(_) = instr.op {
            ranges.retain(|&var, _| program.vars[VarId(var)].role != Role::Global);
        }
        let result = (instr.outs.len() == 1 && is_plain(program, instr))
            .then(|| outcome(instr, |input| range(program, ranges, input)));
        for &out in &instr.outs {
            let room = bounds(program.vars[out].ty);
            let fitting = result.filter(|&result| {
                result != Interval::ALL && room.is_some_and(|room| room.contains(result))
            });
            *fitted = fitting.is_some();
            ranges.set(out.0, fitting);
        }
    }

    fn assume(&self, program: &Program, (ranges, _): &mut Fact, jump: &Instr, holds: bool) -> bool {
        let (Op::Branch(relation, ..), true) = (jump.op, is_plain(program, jump)) else {
            return true;
        };
        let relation = if holds { relation } else { relation.negated() };
        [(0, relation, 1), (1, relation.swapped(), 0)].into_iter().all(|(this, relation, other)| {
            let refined = range(program, ranges, &jump.ins[this])
                .refined(relation, range(program, ranges, &jump.ins[other]));
            jump.ins[this].var().into_iter().for_each(|var| ranges.set(var.0, refined));
            refined.is_some()
        })
    }

    fn merge(&self, known: &mut Fact, other: &Fact, backward: bool) -> bool {
        self.thresholds.merge(&mut known.0, &other.0, backward)
    }

    fn improve(&self, program: &Program, (ranges, fitted): &Fact, instr: &Instr) -> Option<Instr> {
        let input = |place: usize| range(program, ranges, &instr.ins[place]);
        match instr.op {
            Op::Mov if self.wraps && *fitted && program.input_type(instr, 0) != Type::S64 => {
                Some(Instr { op: Op::Trunc, ..instr.clone() })
            }
            Op::Mod if is_plain(program, instr) && input(0).low >= 0 && input(1).low > 0 => {
                Some(Instr { op: Op::Rem, ..instr.clone() })
            }
            Op::Abs if is_plain(program, instr) && input(0).low >= 0 => {
                Some(Instr { op: Op::Mov, ..instr.clone() })
            }
            Op::Set(relation)
                if !self.wraps
                    && program
                        .types(instr)
                        .all(|ty| bounds(ty).is_some_and(|room| room.has(1))) =>
            {
                let holds = input(0).decides(relation, input(1))?;
                Some(Instr::new(Op::Ldc, &instr.outs, &[i64::from(holds).into()], instr.span))
            }
            _ => None,
        }
    }
}
