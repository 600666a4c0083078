//! Two passes over one analysis of what each variable is known to hold.
//!
//! `propagate` puts constants and originals in the place of their copies, and folds what becomes
//! constant. `number-values` replaces a computation by a copy of the variable that has its result.
//!
//! ```text
//! a <= ldc 6;  b <= mul a, 7;                =>     b <= ldc 42;
//! x <= add p, q;  y <= add p, q;             =>     y <= mov x;
//! ```

use smallvec::SmallVec;

use super::{Forward, optimize};
use crate::nac::ast::*;
use crate::nac::eval::{self, Typed};
use crate::passes::flow::facts::Facts;

pub fn propagate(program: &mut Program) {
    optimize(program, Values { reuse: false });
}

pub fn number(program: &mut Program) {
    optimize(program, Values { reuse: true });
}

/// The computation that gave a variable its value. None of its inputs has changed since.
#[derive(Clone, PartialEq)]
struct Origin {
    op: Op,
    ins: SmallVec<[Operand; 2]>,
}

type Known = Facts<VarId, Origin>;

struct Values {
    reuse: bool,
}

impl Values {
    /// The constant or the other variable that a variable is a copy of.
    fn original<'k>(known: &'k Known, operand: &Operand) -> Option<&'k Operand> {
        known
            .get(&operand.var()?)
            .filter(|origin| matches!(origin.op, Op::Ldc | Op::Mov))
            .map(|origin| &origin.ins[0])
    }

    /// The inputs as values in the types that they have now, if all are known.
    fn inputs(program: &Program, known: &Known, instr: &Instr) -> Option<Vec<Typed>> {
        if instr
            .inputs()
            .any(|var| !Self::original(known, &var.into()).is_some_and(Operand::is_constant))
        {
            return None;
        }
        let value = |(input, operand): (usize, &Operand)| {
            let ty = program.input_type(instr, input);
            (Self::original(known, operand).unwrap_or(operand).value(ty), ty)
        };
        Some(instr.ins.iter().enumerate().map(value).collect())
    }

    /// The result of an integer computation on known inputs, unless it traps.
    fn fold(program: &Program, known: &Known, instr: &Instr) -> Option<Operand> {
        let foldable =
            instr.op.is_computation() && !matches!(instr.op, Op::BitIns | Op::DivRem | Op::Ldc);
        let ty = program.vars[*instr.outs.first().filter(|_| foldable)?].ty;
        let inputs = Self::inputs(program, known, instr).filter(|_| ty.is_int())?;
        Some(eval::compute(instr.op, &inputs, ty).ok()?.raw().into())
    }

    fn simplified(program: &Program, known: &Known, instr: &Instr) -> Option<Instr> {
        if let Some(result) = Self::fold(program, known, instr) {
            return Some(Instr::new(Op::Ldc, &instr.outs, &[result], instr.span));
        }
        let mut better: Option<Instr> = None;
        for (input, original) in instr
            .ins
            .iter()
            .enumerate()
            .filter_map(|(input, operand)| Some((input, Self::original(known, operand)?)))
        {
            let mut trial = better.as_ref().unwrap_or(instr).clone();
            trial.ins[input] = original.clone();
            if original.var().is_some() || keeps_meaning(program, instr, &trial, input) {
                better = Some(trial);
            }
        }
        identity(program, better.as_ref().unwrap_or(instr)).or(better)
    }
}

/// Whether a constant can stand in for an input without changing a type that matters.
fn keeps_meaning(program: &Program, old: &Instr, new: &Instr, input: usize) -> bool {
    if old.op.is_position(input) {
        // A bad bit range would turn from a trap into an error, and a negative amount is unsigned.
        return !matches!(old.op, Op::BitIns | Op::BitExt)
            && new.ins[input].int().is_some_and(|value| value >= 0);
    }
    let same_type = |place: usize| program.input_type(new, place) == program.input_type(old, place);
    (0..new.ins.len())
        .filter(|&place| new.ins[place].is_constant() && !new.op.is_position(place))
        .all(same_type)
}

/// `x + 0`, `x * 1` and their like are plain copies.
fn identity(program: &Program, instr: &Instr) -> Option<Instr> {
    let neutral = match instr.op {
        Op::Add | Op::Sub | Op::Ior | Op::Xor | Op::Shl | Op::Shr => 0,
        Op::Mul | Op::Div => 1,
        _ => return None,
    };
    let applies = instr.ins[0].var().is_some()
        && instr.ins[1].int() == Some(neutral)
        && program.types(instr).all(Type::is_int);
    applies.then(|| Instr::new(Op::Mov, &instr.outs, &instr.ins[..1], instr.span))
}

impl Forward for Values {
    type Fact = Known;

    fn entry(&mut self, _: &Program, _: &Procedure) -> Known {
        Known::default()
    }

    fn step(&self, program: &Program, known: &mut Known, instr: &Instr) {
        if instr.outs.is_empty() && !matches!(instr.op, Op::Call(_)) {
            return;
        }
        let better = Self::simplified(program, known, instr);
        let instr = better.as_ref().unwrap_or(instr);
        // A call may write any global, and through an argument any array may be another.
        let (is_call, is_store) = (matches!(instr.op, Op::Call(_)), instr.op == Op::Store);
        let changes = |var: VarId| {
            instr.outs.contains(&var) || (is_call && program.vars[var].role == Role::Global)
        };
        known.retain(|&var, origin| {
            !(changes(var)
                || origin.ins.iter().filter_map(Operand::var).any(changes)
                || (origin.op == Op::Load && (is_call || is_store)))
        });
        let &[to] = &instr.outs[..] else { return };
        let ty = program.vars[to].ty;
        let worth_knowing = match instr.op {
            Op::Ldc => ty.is_int(),
            Op::Mov => instr.ins[0].var().is_some_and(|from| program.vars[from].ty == ty),
            op => self.reuse && op != Op::BitIns && (op.is_computation() || op == Op::Load),
        };
        if worth_knowing && !instr.inputs().any(|var| var == to) {
            known.set(to, Some(Origin { op: instr.op, ins: instr.ins.clone() }));
        }
    }

    fn assume(&self, program: &Program, known: &mut Known, jump: &Instr, holds: bool) -> bool {
        match (jump.op, Self::inputs(program, known, jump)) {
            (Op::Branch(relation, ..), Some(inputs)) => {
                relation.accepts_partial(eval::compare(&inputs[0], &inputs[1])) == holds
            }
            _ => true,
        }
    }

    fn merge(&self, known: &mut Known, other: &Known, _: bool) -> bool {
        known.merge(other, |_, ours, theirs| (ours == theirs).then(|| ours.clone()))
    }

    fn improve(&self, program: &Program, known: &Known, instr: &Instr) -> Option<Instr> {
        let better = Self::simplified(program, known, instr);
        let current = better.as_ref().unwrap_or(instr);
        if self.reuse
            && let (&[to], false) = (&current.outs[..], matches!(current.op, Op::Ldc | Op::Mov))
        {
            let same = |(var, origin): &&(VarId, Origin)| {
                origin.op == current.op
                    && origin.ins == current.ins
                    && program.vars[*var].ty == program.vars[to].ty
            };
            if let Some(&(holder, _)) = known.iter().find(same) {
                return Some(Instr::new(Op::Mov, &[to], &[holder.into()], instr.span));
            }
        }
        better
    }
}
