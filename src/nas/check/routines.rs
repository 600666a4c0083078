//! Warns of a routine that does not end as it should, and of a stack that is sure to go wrong.

use std::ops::RangeInclusive;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::nas::ast::*;
use crate::source::{Diagnostic, Log, count};

const SP: Place = Place::Register(Register::Sp);

pub fn lint(program: &Program, log: &Log) {
    // The first call of each routine, by the place where the routine starts.
    let mut first_calls: FxHashMap<usize, &Instr> = FxHashMap::default();
    let mut entries = vec![0];
    for instr in &program.code {
        let Op::Call(label, passed) = instr.op else {
            continue;
        };
        let first = *first_calls.entry(program.target(label)).or_insert_with(|| {
            entries.push(program.target(label));
            instr
        });
        if let (Some(passed), Op::Call(_, Some(earlier))) = (passed, first.op)
            && passed != earlier
        {
            let message = format!(
                "this call passes {}, and another passes {earlier}",
                count(passed as usize, "parameter")
            );
            log.add(Diagnostic::warning(instr.span, message).related(first.span, "the other call"));
        }
    }
    let mut is_seen = FixedBitSet::with_capacity(program.code.len());
    for entry in entries
        .into_iter()
        .filter(|&entry| entry < program.code.len())
    {
        let routine = Routine::follow(program, entry, &first_calls, &mut is_seen, log);
        routine.warn_of_loop(log);
        let call = first_calls.get(&entry).copied();
        routine.warn_of_parameters(call, log);
        super::cells::lint(&routine, call, log);
    }
}

pub(super) struct Routine<'p> {
    pub program: &'p Program,
    /// The values that it has pushed before each of its instructions, on the first path that comes there.
    pub depths: FxHashMap<usize, i64>,
    /// Each loop that changes the depth in a turn, and by how much.
    leaking_loops: Vec<(RangeInclusive<usize>, i64)>,
    /// Whether two paths forward disagree on the depth.
    is_uneven: bool,
}

impl<'p> Routine<'p> {
    fn follow(
        program: &'p Program,
        entry: usize,
        called: &FxHashMap<usize, &Instr>,
        is_seen: &mut FixedBitSet,
        log: &Log,
    ) -> Self {
        let mut routine = Self {
            program,
            depths: FxHashMap::from_iter([(entry, 0)]),
            leaking_loops: Vec::new(),
            is_uneven: false,
        };
        let mut worklist = vec![entry];
        while let Some(at) = worklist.pop() {
            // Code that two routines share is followed only once.
            if is_seen.put(at) {
                routine.is_uneven = true;
                continue;
            }
            let instr = program.code[at];
            let depth = routine.depths[&at].saturating_add(routine.change(at));
            if instr.op.continues()
                && let Some(warning) = falls_out(program, at, entry, called)
            {
                log.add(warning);
                continue;
            }
            let target = match instr.op {
                Op::Jump(label) | Op::JumpIf(_, label) => Some(program.target(label)),
                _ => None,
            };
            let after = instr.op.continues().then_some(at + 1);
            for next in target.into_iter().chain(after) {
                match routine.depths.get(&next) {
                    _ if next == program.code.len() => {}
                    None => {
                        routine.depths.insert(next, depth);
                        worklist.push(next);
                    }
                    Some(&known) if known == depth => {}
                    Some(&known) if next <= at => routine
                        .leaking_loops
                        .push((next..=at, depth.saturating_sub(known))),
                    Some(_) => routine.is_uneven = true,
                }
            }
        }
        routine
    }

    /// Whether `depths` is right on every path.
    pub fn has_exact_depths(&self) -> bool {
        let is_unknown =
            |&at: &usize| self.program.code[at].op == Op::Pop(SP) && self.reserved_by(at).is_none();
        !self.is_uneven && self.leaking_loops.is_empty() && !self.depths.keys().any(is_unknown)
    }

    /// The cells that a `pop sp` reserves, if it ends the usual `push sp; push 3; add; pop sp`, or in the
    /// main program `push 3; pop sp`.
    fn reserved_by(&self, at: usize) -> Option<i64> {
        let ops = [3, 2, 1].map(|back| Some(self.program.code.get(at.checked_sub(back)?)?.op));
        match ops {
            [
                Some(Op::Push(SP)),
                Some(Op::PushNumber(cells)),
                Some(Op::Binary(Operator::Add)),
            ]
            | [
                Some(Op::PushNumber(cells)),
                Some(Op::Push(SP)),
                Some(Op::Binary(Operator::Add)),
            ] => Some(cells.clamp(i32::MIN.into(), i32::MAX.into())),
            [_, _, Some(Op::PushNumber(top @ 0..))] if self.depths.contains_key(&0) => Some(
                top.min(i32::MAX.into())
                    .saturating_sub(self.depths[&at])
                    .saturating_add(1),
            ),
            _ => None,
        }
    }

    /// How an instruction changes the depth. Any other way of setting `sp` is taken not to.
    pub fn change(&self, at: usize) -> i64 {
        match self.program.code[at].op {
            Op::Pop(SP) => self.reserved_by(at).unwrap_or(0) - 1,
            Op::Call(label, count) => 1 - i64::from(self.program.call_counts(label, count).0),
            op => op
                .stack_effect()
                .map_or(0, |(popped, pushed)| pushed - popped),
        }
    }

    pub fn has(&self, test: impl Fn(Place) -> bool) -> bool {
        let has_place = |&at: &usize| matches!(self.program.code[at].op, Op::Push(place) | Op::Pop(place) if test(place));
        self.depths.keys().any(has_place)
    }

    /// A routine may also pile values up on purpose. It then takes them off again, or indexes them.
    fn warn_of_loop(&self, log: &Log) {
        let Some((instrs, change)) = self
            .leaking_loops
            .iter()
            .min_by_key(|(instrs, _)| *instrs.end())
        else {
            return;
        };
        let sets_sp = self.program.code[instrs.clone()]
            .iter()
            .any(|instr| instr.op == Op::Pop(SP));
        let is_undone = self
            .leaking_loops
            .iter()
            .any(|(_, other)| other.signum() != change.signum());
        let looks_at_stack = |place: Place| {
            matches!(
                place,
                Place::Cell(Register::Sp | Register::In, _) | Place::Indexed(..)
            )
        };
        if sets_sp || is_undone || self.is_uneven || self.has(looks_at_stack) {
            return;
        }
        let values = count(change.unsigned_abs() as usize, "value");
        let (message, help) = if *change > 0 {
            (
                format!("each turn of this loop leaves {values} on the stack"),
                "a result in it may lack its `pop`",
            )
        } else {
            (
                format!("each turn of this loop takes {values} off the stack"),
                "an operand in it may lack its `push`",
            )
        };
        let code = &self.program.code;
        let warning = Diagnostic::warning(code[*instrs.end()].span, message);
        log.add(
            warning
                .related(code[*instrs.start()].span, "the loop starts here")
                .help(help),
        );
    }

    /// `call` is a call of this routine.
    fn warn_of_parameters(&self, call: Option<&Instr>, log: &Log) {
        let is_exact =
            !self.is_uneven && self.leaking_loops.is_empty() && !self.has(|place| place == SP);
        let passed = match call.map(|call| call.op) {
            Some(Op::Call(_, passed)) => passed.map(i64::from),
            _ => None,
        };
        let mut places: Vec<usize> = self.depths.keys().copied().collect();
        places.sort_unstable();
        for at in places {
            let Instr { op, span, .. } = self.program.code[at];
            let message = match (op, passed) {
                (Op::Call(..), _) if is_exact && self.depths[&at] + self.change(at) < 1 => {
                    let taken = count((1 - self.change(at)) as usize, "parameter");
                    format!(
                        "this call takes {taken}, but has been given {}",
                        self.depths[&at].max(0)
                    )
                }
                (Op::Push(Place::Cell(Register::Fp, offset)), Some(passed))
                    if offset < Dialect::Nas.first_param(passed) =>
                {
                    format!(
                        "this lies below the parameters: the call passes {passed}, and the last is `fp[-4]`"
                    )
                }
                _ => continue,
            };
            return log.warning(span, message);
        }
    }
}

/// The warning for going on from an instruction, if that leaves the routine.
fn falls_out(
    program: &Program,
    at: usize,
    entry: usize,
    called: &FxHashMap<usize, &Instr>,
) -> Option<Diagnostic> {
    let is_top_level = !called.contains_key(&entry);
    let message = if at + 1 == program.code.len() && !is_top_level {
        "this routine has no `ret` here, so the program ends"
    } else if at + 1 != entry && called.contains_key(&(at + 1)) {
        "after this, the run falls into another routine"
    } else {
        return None;
    };
    let help = if is_top_level {
        "stop the main program with `end`"
    } else {
        "push a result and `ret`"
    };
    Some(Diagnostic::warning(program.code[at].span, message).help(help))
}
