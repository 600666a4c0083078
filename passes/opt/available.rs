//! Two passes over one analysis of available expressions: which computation each variable holds.
//!
//! `propagate` does constant and copy propagation, and constant folding. `number-values` also
//! eliminates common subexpressions: it copies a result that is at hand instead of computing it.
//!
//! ```text
//! a <= ldc 6;  b <= mul a, 7;                =>     b <= ldc 42;
//! x <= add p, q;  y <= add p, q;             =>     y <= mov x;
//! ```

use smallvec::SmallVec;

use super::forward::{Improvement, Optimization, optimize};
use crate::flow::facts::Facts;
use crate::nac::ast::*;
use crate::nac::interp::eval::{self, Typed};

pub fn propagate(program: &mut Program) {
    optimize(program, Tracking::Copies);
}

pub fn reuse(program: &mut Program) {
    optimize(program, Tracking::AllExpressions);
}

/// The computation that gave a variable its value. None of its inputs has changed since.
#[derive(Clone, PartialEq)]
struct Expression {
    op: Op,
    ins: SmallVec<[Operand; 2]>,
}

type Available = Facts<VarId, Expression>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tracking {
    /// Of constants and of variables.
    Copies,
    AllExpressions,
}

impl Optimization for Tracking {
    type Fact = Available;

    fn enter(&mut self, _: &Program, _: &Procedure) -> Available {
        Available::default()
    }

    fn transfer(&self, program: &Program, available: &mut Available, instr: &Instr) {
        if instr.outs.is_empty() && instr.op.callee().is_none() {
            return;
        }
        let simpler = simplified(program, available, instr);
        let instr = simpler.as_ref().unwrap_or(instr);
        kill(program, available, instr);
        if let [to] = instr.outs[..]
            && self.tracks(program, instr)
            && !instr.inputs().any(|var| var == to)
        {
            available.set(
                to,
                Expression {
                    op: instr.op,
                    ins: instr.ins.clone(),
                },
            );
        }
    }

    fn refine(
        &self,
        program: &Program,
        available: &mut Available,
        jump: &Instr,
        taken: bool,
    ) -> bool {
        match (jump.op, constant_inputs(program, available, jump)) {
            (Op::Branch(relation, ..), Some(inputs)) => {
                relation.accepts_partial(eval::compare(&inputs[0], &inputs[1])) == taken
            }
            _ => true,
        }
    }

    fn join(&self, known: &mut Available, other: &Available) -> bool {
        known.join(other, |_, ours, theirs| {
            (ours == theirs).then(|| ours.clone())
        })
    }

    fn improve(
        &self,
        program: &Program,
        available: &Available,
        instr: &Instr,
    ) -> Option<Improvement> {
        let simpler = simplified(program, available, instr);
        if *self == Self::AllExpressions
            && let Some(holder) = holder_of(program, available, simpler.as_ref().unwrap_or(instr))
        {
            let copy = Instr::new(Op::Convert(Mov), &instr.outs, &[holder.into()], instr.span);
            return Some(Improvement::Replace(copy));
        }
        simpler.map(Improvement::Replace)
    }
}

impl Tracking {
    /// Whether the result of an instruction is worth remembering.
    fn tracks(self, program: &Program, instr: &Instr) -> bool {
        let ty = program.vars[instr.outs[0]].ty;
        match instr.op {
            Op::Convert(Ldc) => ty.is_int(),
            Op::Convert(Mov) => instr.ins[0]
                .var()
                .is_some_and(|from| program.vars[from].ty == ty),
            Op::Bits(BitIns) => false,
            op => self == Self::AllExpressions && (op.is_computation() || op == Op::Load),
        }
    }
}

/// Forgets the expressions that an instruction may change.
fn kill(program: &Program, available: &mut Available, instr: &Instr) {
    // A call may write any global, and through an argument any array may be another.
    let is_call = instr.op.callee().is_some();
    let changes_arrays = is_call || instr.op == Op::Store;
    let changes = |var: VarId| {
        instr.outs.contains(&var) || (is_call && program.vars[var].role == Role::Global)
    };
    available.retain(|&holder, expression| {
        let is_stale = changes(holder)
            || expression.ins.iter().filter_map(Operand::var).any(changes)
            || (expression.op == Op::Load && changes_arrays);
        !is_stale
    });
}

/// A variable that already holds what an instruction computes.
fn holder_of(program: &Program, available: &Available, instr: &Instr) -> Option<VarId> {
    if instr.outs.len() != 1 || matches!(instr.op, Op::Convert(Ldc | Mov)) {
        return None;
    }
    let ty = program.vars[instr.outs[0]].ty;
    for (holder, expression) in available.iter() {
        if expression.op == instr.op
            && expression.ins == instr.ins
            && program.vars[*holder].ty == ty
        {
            return Some(*holder);
        }
    }
    None
}

/// The constant or the other variable that an operand is a copy of.
fn original<'a>(available: &'a Available, operand: &Operand) -> Option<&'a Operand> {
    let expression = available.get(&operand.var()?)?;
    matches!(expression.op, Op::Convert(Ldc | Mov)).then(|| &expression.ins[0])
}

/// The inputs as values in the types that they have now, if all are known.
fn constant_inputs(program: &Program, available: &Available, instr: &Instr) -> Option<Vec<Typed>> {
    let is_constant =
        |var: VarId| original(available, &var.into()).is_some_and(Operand::is_constant);
    if !instr.inputs().all(is_constant) {
        return None;
    }
    let mut values = Vec::new();
    for (input, operand) in instr.ins.iter().enumerate() {
        let ty = program.input_type(instr, input);
        let constant = original(available, operand).unwrap_or(operand);
        values.push((constant.value(ty), ty));
    }
    Some(values)
}

/// The instruction with originals in the place of copies, and folded, if that changes it.
fn simplified(program: &Program, available: &Available, instr: &Instr) -> Option<Instr> {
    if let Some(result) = fold(program, available, instr) {
        return Some(Instr::new(
            Op::Convert(Ldc),
            &instr.outs,
            &[result],
            instr.span,
        ));
    }
    let mut simpler: Option<Instr> = None;
    for (input, operand) in instr.ins.iter().enumerate() {
        let Some(original) = original(available, operand) else {
            continue;
        };
        let mut trial = simpler.as_ref().unwrap_or(instr).clone();
        trial.ins[input] = original.clone();
        if original.var().is_some() || keeps_meaning(program, instr, &trial, input) {
            simpler = Some(trial);
        }
    }
    identity(program, simpler.as_ref().unwrap_or(instr)).or(simpler)
}

/// Constant folding: the result of an integer computation on known inputs, unless it traps.
fn fold(program: &Program, available: &Available, instr: &Instr) -> Option<Operand> {
    if !instr.op.is_computation()
        || matches!(instr.op, Op::Bits(BitIns) | Op::DivRem | Op::Convert(Ldc))
    {
        return None;
    }
    let ty = program.vars[instr.outs[0]].ty;
    if !ty.is_int() {
        return None;
    }
    let inputs = constant_inputs(program, available, instr)?;
    let result = eval::compute(instr.op, &inputs, ty).ok()?;
    Some(result.raw().into())
}

/// Whether a constant can stand in for an input without changing a type that matters.
fn keeps_meaning(program: &Program, old: &Instr, new: &Instr, input: usize) -> bool {
    // A bad bit range would turn from a trap into an error, and a negative amount is unsigned.
    let is_safe_position = !matches!(old.op, Op::Bits(BitIns | BitExt))
        && new.ins[input].int().is_some_and(|value| value >= 0);
    if old.op.is_position(input) && !is_safe_position {
        return false;
    }
    // Even the variable at a position may be what lends its type to a constant beside it.
    let has_same_type =
        |place: usize| program.input_type(new, place) == program.input_type(old, place);
    (0..new.ins.len())
        .filter(|&place| new.ins[place].is_constant() && !new.op.is_position(place))
        .all(has_same_type)
}

/// Algebraic identities: `x + 0`, `x * 1` and their like are plain copies.
fn identity(program: &Program, instr: &Instr) -> Option<Instr> {
    let neutral = match instr.op {
        Op::Arithmetic(Add | Sub) | Op::Logic(Ior | Xor) | Op::Shift(Shl | Shr) => 0,
        Op::Arithmetic(Mul | Div) => 1,
        _ => return None,
    };
    let applies = instr.ins[0].var().is_some()
        && instr.ins[1].int() == Some(neutral)
        && program.types(instr).all(Type::is_int);
    applies.then(|| Instr::new(Op::Convert(Mov), &instr.outs, &instr.ins[..1], instr.span))
}
