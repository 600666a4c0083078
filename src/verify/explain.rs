//! Turns a difference, or a run that does not finish, into a small example with its lines of source.

use super::compare::{Comparison, WORK_OF_A_SIMULATION};
use super::departure::{self, Departure};
use super::report::{Difference, Input, Line, Side, Status, Unfinished};
use super::runs::Scope;
use super::{blame, hardware, sample, shrink};
use crate::machine::Watch;
use crate::run::{Bounds, Run, Runner};
use crate::{Ending, Error, Stage, TrapKind};

/// The work that may go into shrinking one input, in simple steps.
const SHRINKING_WORK: u64 = 2_000_000_000;
/// What a try counts as besides its steps. It bounds the tries at a few thousand.
const WORK_OF_A_TRY: u64 = 500_000;
/// What a try counts as if it waits until compiled C is out of time.
const WORK_OF_A_WAIT: u64 = 40_000_000;

/// A run that was stopped at its first wrong byte is more telling if it soon ends by itself.
pub fn to_its_end(
    comparison: &Comparison,
    other: usize,
    input: &[u8],
    first: &Run,
    cut: Run,
) -> Result<Run, Error> {
    if !cut.behaviour.hit_limit() {
        return Ok(cut);
    }
    let mut bounds = comparison.quick(other, first);
    bounds.steps = bounds.steps.saturating_add(cut.steps.saturating_mul(2));
    let whole = comparison.runner(other).run(input, bounds.cutoff())?;
    let still_differs = first.behaviour.agrees_with(&whole.behaviour) == Some(false);
    Ok(if still_differs && !whole.behaviour.hit_limit() {
        whole
    } else {
        cut
    })
}

pub fn difference(
    comparison: &Comparison,
    other: usize,
    (input, scope): (&Input, Scope),
    first: &Run,
    found: &Run,
) -> Result<Difference, Error> {
    // The other program may be slow, so it gets at least what it took to show this difference.
    let bounds = |now: &Run| {
        let quick = comparison.quick(other, now);
        Bounds {
            steps: quick.steps.max(found.steps.saturating_mul(2)),
            ..quick
        }
    };
    let smaller = shrunk(
        comparison,
        other,
        (input, scope),
        bounds,
        |input, first_now, found_now| {
            !became_bad(first, first_now)
                && !became_bad(found, found_now)
                && comparison.judge(other, input, first_now, found_now) == Status::Differs
        },
    );
    let (first_now, found_now) = run_both(comparison, other, &smaller.bytes)?;
    // C need not do the same twice.
    if comparison.judge(other, &smaller.bytes, &first_now, &found_now) != Status::Differs {
        return Ok(describe(comparison, other, input.clone(), first, found));
    }
    let found_now = to_its_end(comparison, other, &smaller.bytes, &first_now, found_now)?;
    Ok(describe(comparison, other, smaller, &first_now, &found_now))
}

fn describe(
    comparison: &Comparison,
    other: usize,
    input: Input,
    first: &Run,
    found: &Run,
) -> Difference {
    let subjects = comparison.subjects;
    let byte = first.behaviour.common_length(&found.behaviour);
    let generous = comparison.generous(other, first);
    let side = |subject: usize, run: &Run, bounds: Bounds| {
        let program = &subjects[subject].program;
        let line = blame::line(program, &input.bytes, run, byte, bounds);
        Side {
            name: program.source.name.clone(),
            behaviour: run.behaviour.clone(),
            line: line.map(|line| Line::of(&program.source, line)),
        }
    };
    let sides = [
        side(0, first, comparison.first_bounds),
        side(other, found, generous),
    ];
    let pass = subjects[other].route.as_ref().and_then(|route| {
        let to = subjects[other].program.stage();
        blame::pass(
            &subjects[0].program,
            to,
            route,
            &input.bytes,
            &first.behaviour,
            generous,
        )
    });
    Difference {
        other,
        overflow: overflow_before(comparison, &input, byte),
        departure: departure(comparison, other, &input),
        mismatch: hardware::mismatch(comparison, other, &input, [first, found], generous),
        input,
        sides,
        byte,
        pass,
    }
}

fn departure(comparison: &Comparison, other: usize, input: &Input) -> Option<Departure> {
    const EXAMPLES: usize = 48;
    let is_late = || comparison.request.is_late();
    if is_late() {
        return None;
    }
    let programs = [0, other].map(|place| &comparison.subjects[place].program);
    let examples = sample::small_inputs(comparison, EXAMPLES);
    departure::find(programs, &input.bytes, &examples, &is_late)
}

fn overflow_before(comparison: &Comparison, input: &Input, byte: usize) -> Option<Line> {
    let first = &comparison.subjects[0].program;
    if first.stage() > Stage::Tac {
        return None;
    }
    let runner = Runner::new(first, Watch::Overflow).ok()?;
    let run = runner
        .run(&input.bytes, comparison.first_bounds.cutoff())
        .ok()?;
    let overflow = run.overflow.filter(|overflow| overflow.printed <= byte)?;
    Some(Line::of(&first.source, first.source.line(overflow.span)?))
}

/// Looks for the smallest input on which the first program ends and the other does not.
///
/// Waiting out the full bound on every try would be slow. So the search uses a small bound, and only
/// its result is held to the full one. If that run ends after all, the search gets a larger bound.
pub fn unfinished(
    comparison: &Comparison,
    other: usize,
    (input, scope): (&Input, Scope),
) -> Result<Unfinished, Error> {
    const PATIENCES: [u32; 2] = [1, 10];
    let first = comparison.run_first(&input.bytes)?;
    let stalls = |input: &[u8], first_now: &Run, found: &Run| {
        !first_now.behaviour.hit_limit()
            && !became_bad(&first, first_now)
            && comparison.judge(other, input, first_now, found) == Status::Undecided
    };
    for patience in PATIENCES {
        let bounds = |now: &Run| {
            let quick = comparison.quick(other, now);
            Bounds {
                steps: quick.steps.saturating_mul(patience.into()),
                time: quick.time * patience,
                ..quick
            }
        };
        let smaller = shrunk(comparison, other, (input, scope), bounds, stalls);
        let (first_now, found) = run_both(comparison, other, &smaller.bytes)?;
        if stalls(&smaller.bytes, &first_now, &found) || smaller.bytes == input.bytes {
            return Ok(stall(comparison, other, smaller, &first_now, &found));
        }
    }
    let (first, found) = run_both(comparison, other, &input.bytes)?;
    Ok(stall(comparison, other, input.clone(), &first, &found))
}

fn stall(
    comparison: &Comparison,
    other: usize,
    input: Input,
    first: &Run,
    found: &Run,
) -> Unfinished {
    let subject = &comparison.subjects[other];
    let source = &subject.program.source;
    let line = found.stopped_at.and_then(|span| source.line(span));
    Unfinished {
        other,
        departure: departure(comparison, other, &input),
        mismatch: hardware::mismatch(
            comparison,
            other,
            &input,
            [first, found],
            comparison.generous(other, first),
        ),
        input,
        name: subject.name.clone(),
        file: source.name.clone(),
        line: line.map(|line| Line::of(source, line)),
        steps: found
            .stopped_at
            .map(|_| found.steps.min(comparison.generous(other, first).steps)),
    }
}

fn run_both(comparison: &Comparison, other: usize, input: &[u8]) -> Result<(Run, Run), Error> {
    let first = comparison.run_first(input)?;
    let found = comparison.run_other(other, input, &first, comparison.generous(other, &first))?;
    Ok((first, found))
}

/// The smallest input found on which the two runs still show a finding. Given input stays as it is.
fn shrunk(
    comparison: &Comparison,
    other: usize,
    (input, scope): (&Input, Scope),
    bounds: impl Fn(&Run) -> Bounds,
    shows: impl Fn(&[u8], &Run, &Run) -> bool,
) -> Input {
    if scope == Scope::Given || !input.bytes.is_ascii() {
        return input.clone();
    }
    let mut work = 0;
    let is_module = comparison.subjects[other].is_verilog();
    let mut still_shows = |candidate: &str| {
        let candidate = candidate.as_bytes();
        if work > SHRINKING_WORK || comparison.request.is_late() {
            return false;
        }
        let Ok(first) = comparison.run_first(candidate) else {
            return false;
        };
        work += counted_work(&first);
        if comparison.exclusion(candidate, &first).is_some() {
            return false;
        }
        let Ok(found) = comparison.run_other(other, candidate, &first, bounds(&first)) else {
            return false;
        };
        work += if is_module {
            WORK_OF_A_SIMULATION
        } else {
            WORK_OF_A_TRY
        } + counted_work(&found);
        shows(candidate, &first, &found)
    };
    let mut text = input.text().into_owned();
    if let Runner::Simulated(simulation) = comparison.runner(other) {
        let interface = &simulation.interface;
        let calls = shrink::fewer(interface.calls_of(&text).0, |calls| {
            still_shows(&interface.text_of(calls))
        });
        text = interface.text_of(&calls);
    }
    let smaller = shrink::shrink(&text, still_shows);
    // Shrinking ends each line, which a program that reads characters would notice.
    if smaller.trim_end() == input.text().trim_end() {
        input.clone()
    } else {
        Input::made_up(&smaller)
    }
}

fn counted_work(run: &Run) -> u64 {
    let is_c_out_of_time =
        run.behaviour.hit_limit() && run.stopped_at.is_none() && run.behaviour.output.is_empty();
    if is_c_out_of_time {
        WORK_OF_A_WAIT
    } else {
        run.steps
    }
}

/// Input that is merely missing or malformed would be a different finding.
fn became_bad(before: &Run, now: &Run) -> bool {
    let is_bad = |run: &Run| {
        matches!(
            run.behaviour.ending,
            Ending::Trap(TrapKind::BadValue) | Ending::Failed(_)
        )
    };
    is_bad(now) && !is_bad(before)
}
