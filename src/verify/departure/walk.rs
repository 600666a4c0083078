//! Takes the traces of a source and of its translation in step, up to the first event that goes wrong.

use super::pairing::Pairing;
use super::trace::{Effect, Trace};
use super::{Fault, FaultKind, MOST_STEPS};

pub struct Walk<'w> {
    source: &'w Trace,
    translation: &'w Trace,
    pairing: &'w Pairing,
    pub passed: Vec<Passed>,
    /// The first step of the translation that no event has taken.
    next: usize,
}

/// An event of the source, and the step that stands for it, if one does.
pub struct Passed {
    pub event: usize,
    pub partner: Option<usize>,
}

impl<'w> Walk<'w> {
    pub fn new([source, translation]: [&'w Trace; 2], pairing: &'w Pairing) -> Self {
        Self {
            source,
            translation,
            pairing,
            passed: Vec::new(),
            next: 0,
        }
    }

    pub(super) fn first_fault(&mut self) -> Option<Fault> {
        for event in self.source.events() {
            let statement = self.source.steps[event].span;
            let mut partner = None;
            // A statement that right runs do without has been optimized away, or else it is missed later.
            if self.pairing.has_instr(statement) || !self.pairing.has_passed(statement) {
                partner = self.own_step(event).or_else(|| self.next_landmark(event));
                if !partner.is_some_and(|step| self.agrees(event, step)) {
                    return self.fault(event, partner);
                }
            }
            self.passed.push(Passed { event, partner });
            self.next = partner.map_or(self.next, |step| step + 1);
        }
        if self.source.behaviour.hit_limit() {
            return None;
        }
        self.fault(self.passed.last()?.event, None)
    }

    /// `landmark` is the step that came where the event's own should have.
    fn fault(&self, event: usize, landmark: Option<usize>) -> Option<Fault> {
        let steps = &self.translation.steps;
        let last = steps.len().checked_sub(1)?;
        // If most statements have no counterpart, the two programs are too unlike.
        let unpaired = self.passed.iter().filter(|passed| passed.partner.is_none());
        if unpaired.count() > 2 + self.passed.len() / 2
            || (landmark.is_none() && steps.len() == MOST_STEPS)
        {
            return None;
        }
        let (step, kind) = match landmark {
            Some(step) if self.stands_for(event, step) => (step, FaultKind::Result),
            None if self.translation.trap.is_some()
                && self.source.trap != self.translation.trap =>
            {
                (last, FaultKind::Trap)
            }
            _ if let Some(step) = self.doubtful_branch() => (step, FaultKind::Missing),
            _ if let Some(step) = self.likely_step(event) => (step, FaultKind::Result),
            _ => (self.next.min(last), FaultKind::Missing),
        };
        Some(Fault { event, step, kind })
    }

    /// The latest step, if it was taken for a branch of the source though no right run shows it to be one.
    fn doubtful_branch(&self) -> Option<usize> {
        let last = self.passed.last()?;
        let statement = &self.source.steps[last.event];
        if !matches!(statement.effect, Effect::Branch(_)) || self.pairing.has_instr(statement.span)
        {
            return None;
        }
        last.partner
    }

    /// A statement that goes wrong in every run has no known instruction. This is the next that could be it.
    fn likely_step(&self, event: usize) -> Option<usize> {
        let (statement, steps) = (&self.source.steps[event], &self.translation.steps);
        let step = (self.next..steps.len()).find(|&step| steps[step].effect != Effect::Nothing)?;
        (!self.pairing.has_instr(statement.span) && steps[step].is_like(statement)).then_some(step)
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
            // A variable may be cleared and then read, and both can pass for the statement that reads a 0.
            let is_repeat = self
                .passed
                .last()
                .is_some_and(|last| step.written().is_some() && self.agrees(last.event, place));
            could_be_it
                || matches!(step.effect, Effect::Print(_))
                || (step.is_event() && self.pairing.has_statement(step.span) && !is_repeat)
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
        if matches!(statement.effect, Effect::Branch(_))
            && self.pairing.pairs(statement.span, instr.span)
        {
            return (statement.effect == instr.effect)
                == self.pairing.has_same_sense(statement.span, instr.span);
        }
        self.stands_for(event, step) && self.source.value(event) == self.translation.value(step)
    }
}
