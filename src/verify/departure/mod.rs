//! Finds the first place at which a translation departs from its source. It is a hint, and no part of a verdict.
//!
//! Both programs are run, and each `trace` is kept. A `pairing`, learnt from runs on other inputs, says which
//! instruction stands for each statement. The two traces are then walked in step, up to the first statement
//! whose instruction gives another value, goes another way or does not come. From there, `blame` looks back
//! for the step that is at fault.
//!
//! A slip may show long after it, as in the code that saves a local. So `repair` also tries to mend the translation
//! with one edit, starting from that step. Of the edits that work, it takes the one whose runs follow the source
//! most closely, and the departure is where that run first goes another way.
//!
//! The prover pairs places too, but only the heads of loops, and only where the translation is right.

mod blame;
mod pairing;
mod repair;
mod trace;
mod wording;

use rustc_hash::FxHashSet;

use super::bounds;
use super::report::Line;
use crate::Program;
use crate::budget::Budget;
use crate::machine::Watch;
use crate::run::{Run, Runner};
use pairing::Pairing;
use repair::Repair;
use trace::{Effect, Trace};

/// The steps that are kept of the run that shows the difference, and of each run that is learnt from.
const MOST_STEPS: usize = 200_000;
const STEPS_TO_LEARN_FROM: usize = 6000;
const RUNS_TO_LEARN_FROM: usize = 17;

#[derive(Clone)]
pub struct Departure {
    /// In the source, and in the translation.
    pub lines: [Line; 2],
    /// What each does there, such as "gives `n` the value 4".
    pub effects: [String; 2],
    /// The steps of each run up to there, as the explorer counts them.
    pub steps: [usize; 2],
}

struct Walk<'w> {
    source: &'w Trace,
    translation: &'w Trace,
    pairing: &'w Pairing,
    /// The events of the source that have been passed.
    passed: Vec<Passed>,
    /// The first step of the translation that no event has taken.
    next: usize,
}

#[derive(Clone, Copy)]
struct Passed {
    event: usize,
    /// The first step of its code in the translation, and the step that stands for it, if one does.
    start: usize,
    partner: Option<usize>,
}

/// A step of each trace. If one value of the source's step is missing, this names it too.
struct Fault {
    event: usize,
    value: Option<usize>,
    step: usize,
}

/// `examples` are inputs to learn from, and to try repairs on. `None` if irx cannot tell.
pub fn find(
    programs: [&Program; 2],
    input: &[u8],
    examples: &[String],
    budget: &Budget,
) -> Option<Departure> {
    let inputs: Vec<&[u8]> = [input]
        .into_iter()
        .chain(examples.iter().map(String::as_bytes))
        .collect();
    let runs = traces(programs, &inputs)?;
    let blamed = Walk::new(&runs[0], &Pairing::learn(&runs)).first_fault();
    let suspects = suspects(programs[1], &runs[0][1], blamed.as_ref());
    let repairs = repair::find(programs, &cases(programs[0], &inputs)?, &suspects, budget);
    let fault = closest(repairs, programs[0], &inputs, budget)
        .and_then(|repair| fault_before(&repair, programs, &inputs, &runs[0][1]))
        .or(blamed)?;
    Some(wording::departure(&fault, programs, &runs[0]))
}

/// The first input is the one that shows the difference.
fn traces(programs: [&Program; 2], inputs: &[&[u8]]) -> Option<Vec<[Trace; 2]>> {
    let mut runs = Vec::new();
    for input in inputs.iter().take(RUNS_TO_LEARN_FROM) {
        let most = if runs.is_empty() {
            MOST_STEPS
        } else {
            STEPS_TO_LEARN_FROM
        };
        runs.push([
            Trace::of(programs[0], input, most)?,
            Trace::of(programs[1], input, most)?,
        ]);
    }
    Some(runs)
}

/// Each input, with the source's run on it.
fn cases<'i>(source: &Program, inputs: &[&'i [u8]]) -> Option<Vec<(&'i [u8], Run)>> {
    let runner = Runner::new(source, Watch::Count).ok()?;
    let mut cases = Vec::new();
    for &input in inputs {
        cases.push((input, runner.run(input, bounds::BRIEF.cutoff()).ok()?));
    }
    Some(cases)
}

/// The lines that ran up to the blamed step, the latest first, and then those that ran after it.
fn suspects(translation: &Program, wrong: &Trace, blamed: Option<&Fault>) -> Vec<usize> {
    let (before, after) = wrong
        .steps
        .split_at(blamed.map_or(0, |fault| fault.step + 1));
    let mut suspects: Vec<usize> = before
        .iter()
        .rev()
        .chain(after)
        .map(|step| translation.source.line_of(step.span.start))
        .collect();
    let mut seen = FxHashSet::default();
    suspects.retain(|&line| seen.insert(line));
    suspects
}

/// The first of the repairs that follow the source most closely. The others only come to the same output.
fn closest(
    mut repairs: Vec<Repair>,
    source: &Program,
    inputs: &[&[u8]],
    budget: &Budget,
) -> Option<Repair> {
    const RUNS_TO_COMPARE: usize = 6;
    if repairs.len() < 2 {
        return repairs.pop();
    }
    let inputs = &inputs[..inputs.len().min(RUNS_TO_COMPARE)];
    let mut closest: Option<(f64, Repair)> = None;
    for repair in repairs {
        let fit = Pairing::learn(&traces([source, &repair.program], inputs)?).fit();
        if closest.as_ref().is_none_or(|(best, _)| fit > *best) {
            closest = Some((fit, repair));
        }
        if budget.is_late() {
            break;
        }
    }
    closest.map(|(_, repair)| repair)
}

/// The step at which the wrong run parts from the mended one, and the event of the source that it is for.
fn fault_before(
    repair: &Repair,
    programs: [&Program; 2],
    inputs: &[&[u8]],
    wrong: &Trace,
) -> Option<Fault> {
    let runs = traces([programs[0], &repair.program], inputs)?;
    let [source, mended] = &runs[0];
    let alike = wrong
        .steps
        .iter()
        .zip(&mended.steps)
        .take_while(|(ours, theirs)| ours.does_the_same(theirs))
        .count();
    let mut step = alike.min(wrong.steps.len().checked_sub(1)?);
    if let Some(line) = repair.line {
        let is_on_line =
            |&step: &usize| programs[1].source.line_of(wrong.steps[step].span.start) == line;
        step = (0..=step)
            .rfind(is_on_line)
            .or((step..wrong.steps.len()).find(is_on_line))?;
    }
    let pairing = Pairing::learn(&runs);
    let mut walk = Walk::new(&runs[0], &pairing);
    let unpassed = walk.first_fault().map(|fault| fault.event);
    let own = walk
        .passed
        .iter()
        .find(|passed| passed.partner >= Some(step))
        .map(|passed| passed.event);
    let event = own.or(unpassed).or(source.events().last())?;
    // A step on the way to the statement's result stands for one of its values.
    let mut value = None;
    if let Some(right) = mended.steps.get(step)
        && walk
            .passed
            .iter()
            .all(|passed| passed.partner != Some(step))
    {
        value = source.steps[event]
            .values
            .iter()
            .rposition(|(operand, _)| Some(operand.value.as_str()) == right.result());
    }
    Some(Fault { event, value, step })
}

impl<'w> Walk<'w> {
    fn new([source, translation]: &'w [Trace; 2], pairing: &'w Pairing) -> Self {
        Self {
            source,
            translation,
            pairing,
            passed: Vec::new(),
            next: 0,
        }
    }

    fn first_fault(&mut self) -> Option<Fault> {
        for event in self.source.events() {
            let statement = &self.source.steps[event];
            let mut partner = None;
            if self.pairing.has_instr(statement.span) || !self.pairing.has_passed(statement.span) {
                let candidate = self.own_step(event).or_else(|| self.next_landmark(event));
                match candidate.map(|step| self.agrees(event, step)) {
                    Some(true) => partner = candidate,
                    None if self.translation.steps.len() == MOST_STEPS => return None,
                    _ => return self.blame(event, candidate),
                }
            }
            // A statement that right runs do without has been optimized away, or else it is missed later.
            self.passed.push(Passed {
                event,
                start: self.next,
                partner,
            });
            self.next = partner.map_or(self.next, |step| step + 1);
        }
        if self.source.behaviour.hit_limit() {
            return None;
        }
        self.blame_control(self.passed.last()?.event)
    }

    /// The event's own instruction, if it agrees and only writes come before it. Those may save or clear a local.
    fn own_step(&self, event: usize) -> Option<usize> {
        let statement = self.source.steps[event].span;
        for (place, step) in self.translation.steps.iter().enumerate().skip(self.next) {
            if self.pairing.pairs(statement, step.span) {
                return self.agrees(event, place).then_some(place);
            }
            if let Effect::Branch(_) | Effect::Print(_) = step.effect {
                break;
            }
        }
        None
    }

    /// The next step of the translation that stands for some statement, or could stand for this one.
    fn next_landmark(&self, event: usize) -> Option<usize> {
        let statement = &self.source.steps[event];
        let is_unknown = !self.pairing.has_instr(statement.span);
        (self.next..self.translation.steps.len()).find(|&place| {
            let step = &self.translation.steps[place];
            let could_be_it = is_unknown
                && step.is_like(statement)
                && self.source.value(event) == self.translation.value(place);
            could_be_it
                || matches!(step.effect, Effect::Print(_))
                || (step.is_event() && self.pairing.has_statement(step.span))
        })
    }

    /// Whether a step stands for an event's statement, as far as is known.
    fn stands_for(&self, event: usize, step: usize) -> bool {
        let (statement, instr) = (&self.source.steps[event], &self.translation.steps[step]);
        let is_free = !self.pairing.has_statement(instr.span) && instr.is_like(statement);
        is_free || self.pairing.pairs(statement.span, instr.span)
    }

    fn agrees(&self, event: usize, step: usize) -> bool {
        let (statement, instr) = (&self.source.steps[event], &self.translation.steps[step]);
        match statement.effect {
            Effect::Branch(_) if self.pairing.pairs(statement.span, instr.span) => {
                (statement.effect == instr.effect)
                    == self.pairing.has_same_sense(statement.span, instr.span)
            }
            _ => {
                self.stands_for(event, step)
                    && self.source.value(event) == self.translation.value(step)
            }
        }
    }
}
