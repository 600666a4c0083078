//! The hint: the first place at which a translation departs from its source. It is no part of a verdict.
//!
//! ```text
//! source              translation        on the input 3
//! mi n;               n = call _read, 0  both give n the value 3
//! n := n - 1;         t1 = n - 2
//!                     n = t1             the source gives n the value 2, and this gives it 1
//! ```
//!
//! Both programs are run, and each `trace` is kept. A `pairing`, learnt from runs on other inputs, says that
//! `n = t1` stands for the second statement. The `walk` takes both traces in step, and stops there, since the
//! values differ.
//!
//! That is where the slip shows, which can be far from where it is. So `repair` tries small edits of the lines
//! that ran before. `t1 = n - 1` makes the translation agree on all the inputs at hand, so the hint names that line.

mod pairing;
mod repair;
mod trace;
mod walk;
mod wording;

use rustc_hash::FxHashSet;

use super::report::Line;
use crate::Program;
use crate::budget::Budget;
use pairing::Pairing;
use repair::Repair;
use trace::Trace;
use walk::Walk;

/// The steps that are kept of the run that shows the difference, and of each run that is learnt from.
const MOST_STEPS: usize = 200_000;
const STEPS_TO_LEARN_FROM: usize = 6000;
const RUNS_TO_LEARN_FROM: usize = 17;
/// The runs by which two repairs are compared.
const RUNS_TO_COMPARE: usize = 6;

#[derive(Clone)]
pub struct Departure {
    /// In the source, and in the translation.
    pub lines: [Line; 2],
    /// What each does there, such as "gives `n` the value 4". The two always differ.
    pub effects: [String; 2],
    /// The steps of each run up to there, as the explorer counts them.
    pub steps: [usize; 2],
    /// Those of the source as its interpreter counts them.
    pub steps_of_source: u64,
}

/// An event of the source's trace, and the step of the translation's that goes wrong for it.
struct Fault {
    event: usize,
    step: usize,
    kind: FaultKind,
}

enum FaultKind {
    /// The step stands for the event, and does something else.
    Result,
    /// The step should come to this one of the values that the event reads and computes.
    Value(usize),
    /// The step should write to the variable of this name.
    Destination(String),
    Trap,
    /// From this step on, nothing stands for the event.
    Missing,
}

/// `examples` are inputs to learn from, and to try repairs on for so much `work`. `None` if irx cannot tell.
pub fn find(
    programs: [&Program; 2],
    input: &[u8],
    examples: &[String],
    budget: &Budget,
    work: u64,
) -> Option<Departure> {
    let mut inputs = vec![input];
    inputs.extend(examples.iter().map(String::as_bytes));
    let sources = traces(programs[0], &inputs, RUNS_TO_LEARN_FROM)?;
    let wrongs = traces(programs[1], &inputs, RUNS_TO_LEARN_FROM)?;
    let runs = [&sources[0], &wrongs[0]];
    let walked = Walk::new(runs, &Pairing::learn(&sources, &wrongs)).first_fault();
    let worded = |fault: &Fault| wording::departure(fault, programs, runs);
    // The read of a variable that has no value says more than any edit that happens to set it.
    if let Some(fault) = &walked
        && matches!(fault.kind, FaultKind::Trap)
        && runs[1].has_bad_value
    {
        return worded(fault);
    }
    let suspects = suspects(programs[1], runs[1], walked.as_ref());
    let repairs = repair::find(programs, &inputs, &suspects, &budget.share(work));
    let repaired = closest(repairs, &sources, &inputs, budget).and_then(|repair| {
        let mended = traces(&repair.program, &inputs, RUNS_TO_LEARN_FROM)?;
        let step = edited_step(&repair, programs[1], runs[1], &mended[0])?;
        fault_at(step, runs, &mended[0], &Pairing::learn(&sources, &mended))
    });
    repaired.iter().chain(&walked).find_map(worded)
}

/// The first input is the one that shows the difference.
fn traces(program: &Program, inputs: &[&[u8]], count: usize) -> Option<Vec<Trace>> {
    let mut traces = vec![Trace::of(program, inputs[0], MOST_STEPS)?];
    for input in inputs.iter().take(count).skip(1) {
        traces.push(Trace::of(program, input, STEPS_TO_LEARN_FROM)?);
    }
    Some(traces)
}

/// The lines that ran up to the fault, the latest first, and then those that ran after it.
fn suspects(translation: &Program, wrong: &Trace, fault: Option<&Fault>) -> Vec<usize> {
    let (before, after) = wrong
        .steps
        .split_at(fault.map_or(0, |fault| fault.step + 1));
    let steps = before.iter().rev().chain(after);
    let mut suspects: Vec<usize> = steps
        .map(|step| translation.source.line_of(step.span.start))
        .collect();
    let mut seen = FxHashSet::default();
    suspects.retain(|&line| seen.insert(line));
    suspects
}

/// The first of the repairs that follow the source most closely. The others only come to the same output.
fn closest(
    mut repairs: Vec<Repair>,
    sources: &[Trace],
    inputs: &[&[u8]],
    budget: &Budget,
) -> Option<Repair> {
    if repairs.len() < 2 {
        return repairs.pop();
    }
    let mut closest: Option<(f64, Repair)> = None;
    for repair in repairs {
        let fit = Pairing::learn(sources, &traces(&repair.program, inputs, RUNS_TO_COMPARE)?).fit();
        if closest.as_ref().is_none_or(|(best, _)| fit > *best) {
            closest = Some((fit, repair));
        }
        if budget.is_late() {
            break;
        }
    }
    closest.map(|(_, repair)| repair)
}

/// The step at which the wrong run leaves the mended one, or the nearest one on the edited line.
fn edited_step(
    repair: &Repair,
    translation: &Program,
    wrong: &Trace,
    mended: &Trace,
) -> Option<usize> {
    let both = wrong.steps.iter().zip(&mended.steps);
    let alike = both
        .take_while(|(ours, theirs)| ours.does_the_same(theirs))
        .count();
    let step = alike.min(wrong.steps.len().checked_sub(1)?);
    let Some(line) = repair.line else {
        return Some(step);
    };
    let is_on_line =
        |&step: &usize| translation.source.line_of(wrong.steps[step].span.start) == line;
    (0..=step)
        .rfind(is_on_line)
        .or((step..wrong.steps.len()).find(is_on_line))
}

/// The mended run shows which event a step is for, and what that step should have done.
fn fault_at(
    step: usize,
    [source, wrong]: [&Trace; 2],
    mended: &Trace,
    pairing: &Pairing,
) -> Option<Fault> {
    let mut walk = Walk::new([source, mended], pairing);
    let unpassed = walk.first_fault().map(|fault| fault.event);
    let own = walk
        .passed
        .iter()
        .find(|passed| passed.partner >= Some(step));
    let event = own
        .map(|passed| passed.event)
        .or(unpassed)
        .or(source.events().last())?;
    let mut kind = FaultKind::Result;
    if let Some(right) = mended.steps.get(step) {
        let values = &source.steps[event].values;
        if let (Some(wanted), Some(written)) = (right.written(), wrong.steps[step].written())
            && wanted != written
            && right.result() == wrong.steps[step].result()
        {
            kind = FaultKind::Destination(wanted.to_owned());
        } else if own.is_none_or(|passed| passed.partner != Some(step))
            && let Some(value) = values
                .iter()
                .rposition(|operand| Some(operand.value.as_str()) == right.result())
        {
            kind = FaultKind::Value(value);
        }
    }
    Some(Fault { event, step, kind })
}
