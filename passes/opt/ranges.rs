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

use super::clean_flow;
use super::forward::{Improvement, Optimization, optimize};
use crate::flow::facts;
use crate::flow::interval::Interval;
use crate::flow::ranges::{self, Ranges, Thresholds};
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::toolkit::ranges::{operand_range, result_range, type_range};

/// The variables that are known to start as zero. They leave room for what the first block learns.
const MOST_ZEROES: usize = facts::CAPACITY * 2 / 3;

pub fn fold(program: &mut Program) {
    optimize(
        program,
        RangeAnalysis {
            thresholds: Thresholds::new(),
            is_widened: false,
        },
    );
}

pub fn drop_checks(program: &mut Program) {
    optimize(
        program,
        RangeAnalysis {
            thresholds: Thresholds::new(),
            is_widened: true,
        },
    );
    clean_flow::run(program);
}

struct RangeAnalysis {
    thresholds: Thresholds<VarId>,
    /// Whether the program is in the cells-only form, where a narrow variable is only a wrap.
    is_widened: bool,
}

impl Optimization for RangeAnalysis {
    type Fact = Ranges<VarId>;

    fn enter(&mut self, program: &Program, procedure: &Procedure) -> Ranges<VarId> {
        self.thresholds = thresholds(procedure);
        let starts_as_zero = |&id: &VarId| {
            let var = &program.vars[id];
            var.role != Role::In
                && !var.is_array()
                && var.init.is_empty()
                && type_range(var.ty).is_some()
        };
        let mut ranges = Ranges::default();
        for var in procedure
            .variables()
            .filter(starts_as_zero)
            .take(MOST_ZEROES)
        {
            ranges.set(var, Interval::point(0));
        }
        ranges
    }

    fn transfer(&self, program: &Program, ranges: &mut Ranges<VarId>, instr: &Instr) {
        if let Op::Call(_) = instr.op {
            ranges.retain(|&var, _| program.vars[var].role != Role::Global);
        }
        if let Some(result) = unwrapped_result(program, ranges, instr) {
            ranges.set(instr.outs[0], result);
        } else {
            for out in &instr.outs {
                ranges.forget(out);
            }
        }
    }

    fn refine(
        &self,
        program: &Program,
        ranges: &mut Ranges<VarId>,
        jump: &Instr,
        taken: bool,
    ) -> bool {
        let Op::Branch(relation, ..) = jump.op else {
            return true;
        };
        if !fits_cells(program, jump) {
            return true;
        }
        let relation = relation.or_negated(taken);
        for (this, relation, other) in [(0, relation, 1), (1, relation.swapped(), 0)] {
            let bound = range_of(program, ranges, &jump.ins[other]);
            let Some(refined) = range_of(program, ranges, &jump.ins[this]).refined(relation, bound)
            else {
                return false;
            };
            if let Some(var) = jump.ins[this].var() {
                ranges.set(var, refined);
            }
        }
        true
    }

    fn join(&self, known: &mut Ranges<VarId>, other: &Ranges<VarId>) -> bool {
        ranges::join(known, other)
    }

    fn widen(&self, known: &mut Ranges<VarId>, other: &Ranges<VarId>) -> bool {
        self.thresholds.widen(known, other)
    }

    fn improve(
        &self,
        program: &Program,
        ranges: &Ranges<VarId>,
        instr: &Instr,
    ) -> Option<Improvement> {
        let input = |place: usize| range_of(program, ranges, &instr.ins[place]);
        let holds_one = |ty: Type| type_range(ty).is_some_and(|range| range.has(1));
        let better = match instr.op {
            Op::Convert(Mov) if self.is_widened => {
                // A scratch has a range of its own only if the value that was wrapped into it fitted.
                let from = instr.ins[0].var()?;
                let is_needless_wrap =
                    program.vars[from].ty != Type::S64 && ranges.get(&from).is_some();
                return is_needless_wrap.then_some(Improvement::Coalesce);
            }
            Op::Arithmetic(Mod)
                if fits_cells(program, instr) && input(0).low >= 0 && input(1).low > 0 =>
            {
                Instr {
                    op: Op::Arithmetic(Rem),
                    ..instr.clone()
                }
            }
            Op::Unary(Abs) if fits_cells(program, instr) && input(0).low >= 0 => Instr {
                op: Op::Convert(Mov),
                ..instr.clone()
            },
            Op::Set(relation) if !self.is_widened && program.types(instr).all(holds_one) => {
                let holds = input(0).decides(relation, input(1))?;
                Instr::new(
                    Op::Convert(Ldc),
                    &instr.outs,
                    &[i64::from(holds).into()],
                    instr.span,
                )
            }
            _ => return None,
        };
        Some(Improvement::Replace(better))
    }
}

/// The constants that a procedure compares its variables with, apart from bounds checks: a check
/// that is dropped must not have helped to drop itself, or `nas-to-c` could not follow.
fn thresholds(procedure: &Procedure) -> Thresholds<VarId> {
    let mut failed_checks = FxHashSet::default();
    for pair in procedure.body.windows(2) {
        if let (Op::Label(label), Op::Trap(TrapKind::OutOfBounds)) = (pair[0].op, pair[1].op) {
            failed_checks.insert(label);
        }
    }
    let mut thresholds = Thresholds::new();
    for instr in &procedure.body {
        if let Op::Branch(_, yes, _) = instr.op
            && !failed_checks.contains(&yes)
            && let [Operand::Var(var), Operand::Int(constant)]
            | [Operand::Int(constant), Operand::Var(var)] = instr.ins[..]
        {
            thresholds.add(var, constant);
        }
    }
    thresholds
}

/// The range of an instruction's only result, if it is sure to fit its variable without a wrap.
fn unwrapped_result(program: &Program, ranges: &Ranges<VarId>, instr: &Instr) -> Option<Interval> {
    if instr.outs.len() != 1 || !fits_cells(program, instr) {
        return None;
    }
    let result = result_range(instr, |var| range_of_variable(program, ranges, var));
    let fits =
        result != Interval::ALL && type_range(program.vars[instr.outs[0]].ty)?.contains(result);
    fits.then_some(result)
}

fn range_of(program: &Program, ranges: &Ranges<VarId>, operand: &Operand) -> Interval {
    operand_range(operand, |var| range_of_variable(program, ranges, var))
}

fn range_of_variable(program: &Program, ranges: &Ranges<VarId>, var: VarId) -> Interval {
    let of_type = type_range(program.vars[var].ty).unwrap_or(Interval::ALL);
    ranges
        .get(&var)
        .and_then(|known| known.intersect(of_type))
        .unwrap_or(of_type)
}

/// Whether all of an instruction's operands are integers that a signed cell holds.
fn fits_cells(program: &Program, instr: &Instr) -> bool {
    program.types(instr).all(|ty| type_range(ty).is_some())
}
