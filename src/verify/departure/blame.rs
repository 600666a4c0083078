//! From the statement at which two runs part, looks back for the step that is at fault.
//!
//! The code of a statement should come up with each value that the statement reads and computes. The first
//! that is missing points at one instruction. If that only reads a cell, the fault is in the store before it.

use std::ops::Range;

use super::trace::{Effect, Variable};
use super::{Fault, Passed, Walk};

impl Walk<'_> {
    /// `landmark` is the step that came where the event's own should have.
    pub(super) fn blame(&self, event: usize, landmark: Option<usize>) -> Option<Fault> {
        // If most statements have no counterpart, the two programs are too unlike.
        let unpaired = self
            .passed
            .iter()
            .filter(|passed| passed.partner.is_none())
            .count();
        if unpaired > 2 + self.passed.len() / 2 {
            return None;
        }
        let steps = &self.translation.steps;
        if let Some(step) = landmark
            && self.stands_for(event, step)
        {
            return Some(self.blame_values(event, self.next..step + 1));
        }
        // Its own instruction did not come. Either control went wrong before, or the statement's code is wrong.
        let statement = &self.source.steps[event];
        let ends_code =
            |&step: &usize| {
                let is_its_store = statement.written().zip(steps[step].written()).is_some_and(
                    |(variable, cell)| self.pairing.likeness(&variable.name, &cell.name) > 0.0,
                );
                is_its_store
                    || Some(step) == landmark
                    || matches!(steps[step].effect, Effect::Branch(_))
            };
        let end = (self.next..steps.len()).find(ends_code);
        let code = self.next..end.map_or(steps.len(), |end| end + 1);
        let found = self.found_values(event, &code);
        let is_begun = 2 * found.iter().flatten().count() >= found.len().max(1);
        if let Some(Passed {
            event,
            start,
            partner: Some(step),
        }) = self.last_branch()
        {
            let is_doubtful = !self.pairing.has_instr(self.source.steps[event].span) && !is_begun;
            if is_doubtful || self.found_values(event, &(start..step + 1)).contains(&None) {
                return Some(self.blame_values(event, start..step + 1));
            }
        }
        let is_straight = steps[code.clone()]
            .iter()
            .all(|step| step.effect != Effect::Transfer);
        let is_new = !self.pairing.has_instr(statement.span);
        let has_trapped = end.is_none() && is_straight;
        if !code.is_empty() && (has_trapped || (is_new && (is_begun || is_straight))) {
            return Some(self.blame_values(event, code));
        }
        self.blame_control(event)
    }

    /// The event that was passed last, if it is a branch.
    fn last_branch(&self) -> Option<Passed> {
        let last = *self.passed.last()?;
        matches!(self.source.steps[last.event].effect, Effect::Branch(_)).then_some(last)
    }

    /// The translation has gone somewhere else than to `event`: by the last branch, by a jump, or for want of one.
    pub(super) fn blame_control(&self, event: usize) -> Option<Fault> {
        let steps = &self.translation.steps;
        if let Some(Passed {
            event,
            start,
            partner: Some(step),
        }) = self.last_branch()
        {
            return Some(self.blame_values(event, start..step + 1));
        }
        let mut before_any_event =
            (self.next..steps.len()).take_while(|&step| !steps[step].is_event());
        let transfer = before_any_event.find(|&step| steps[step].effect == Effect::Transfer);
        let step = transfer
            .unwrap_or(self.next)
            .min(steps.len().checked_sub(1)?);
        Some(Fault {
            event,
            value: None,
            step,
        })
    }

    /// Every value that some steps read, compute or write, each with its step and the cell that it was read from.
    fn values_in(&self, code: &Range<usize>) -> Vec<(usize, &str, Option<&Variable>)> {
        let mut all = Vec::new();
        for place in code.clone() {
            let step = &self.translation.steps[place];
            all.extend(
                step.values
                    .iter()
                    .map(|(operand, cell)| (place, operand.value.as_str(), cell.as_ref())),
            );
            if let Effect::Write(_, value) = &step.effect {
                all.push((place, value, None));
            }
        }
        all
    }

    /// For each value of an event, where it is among those of some code. Each is found only once.
    fn found_values(&self, event: usize, code: &Range<usize>) -> Vec<Option<usize>> {
        let theirs = self.values_in(code);
        let mut found: Vec<Option<usize>> = Vec::new();
        for (operand, variable) in &self.source.steps[event].values {
            let after = found
                .iter()
                .flatten()
                .next_back()
                .map_or(0, |last| last + 1);
            let is_free =
                |place: &usize| theirs[*place].1 == operand.value && !found.contains(&Some(*place));
            // A variable should come from a cell, and a constant or a result should not.
            let is_alike = |place: &usize| theirs[*place].2.is_some() == variable.is_some();
            let candidates = (after..theirs.len()).chain(0..after).filter(is_free);
            let place = match candidates.clone().find(is_alike) {
                None if variable.is_none() => candidates.min(),
                alike => alike,
            };
            found.push(place);
        }
        found
    }

    fn blame_values(&self, event: usize, code: Range<usize>) -> Fault {
        let theirs = self.values_in(&code);
        let found = self.found_values(event, &code);
        let Some(missing) = found.iter().position(Option::is_none) else {
            // All the values are there, so the fault is in what comes after them.
            let after = found
                .iter()
                .flatten()
                .max()
                .map_or(code.start, |&last| theirs[last].0);
            let is_end =
                |&step: &usize| self.translation.steps[step].is_like(&self.source.steps[event]);
            let step = (after..code.end).rev().find(is_end).unwrap_or(after);
            return Fault {
                event,
                value: None,
                step,
            };
        };
        let after = found[..missing]
            .iter()
            .flatten()
            .max()
            .map_or(0, |last| last + 1);
        let unexplained = (after..theirs.len())
            .chain(0..after)
            .filter(|place| !found.contains(&Some(*place)));
        let fault_at = |step: usize| Fault {
            event,
            value: Some(missing),
            step,
        };
        if let Some(variable) = &self.source.steps[event].values[missing].1 {
            let loads = unexplained
                .clone()
                .filter_map(|place| Some((theirs[place].0, theirs[place].2?)));
            let likeness =
                |load: &(usize, &Variable)| self.pairing.likeness(&variable.name, &load.1.name);
            if let Some((step, cell)) = loads.min_by(|a, b| likeness(b).total_cmp(&likeness(a))) {
                return self.blame_store(variable, cell, fault_at(step));
            }
        }
        // An operand that was copied into a temporary comes again, and is no fault.
        let is_expected = |place: &usize| {
            self.source.steps[event].values[..missing]
                .iter()
                .any(|(operand, _)| operand.value == theirs[*place].1)
                && theirs[*place].2.is_some()
        };
        let first = unexplained.clone().find(|place| !is_expected(place));
        fault_at(first.map_or(code.end - 1, |place| theirs[place].0))
    }

    /// Where the code of a statement that nothing stands for has stopped.
    fn end_of_code(&self, event: usize, rest: Range<usize>) -> usize {
        let end = rest
            .clone()
            .find(|&step| self.translation.steps[step].is_event())
            .unwrap_or(rest.end);
        let code = rest.start..end + 1;
        let found = self.found_values(event, &code);
        let last = found.iter().map_while(|place| *place).max();
        last.map_or(rest.start, |last| self.values_in(&code)[last].0)
    }

    /// At `load`, a cell has been read in place of a variable, and has another value. A store may be to blame for that.
    fn blame_store(&self, variable: &Variable, cell: &Variable, load: Fault) -> Fault {
        let steps = &self.translation.steps;
        let writes_it =
            |passed: &&Passed| self.source.steps[passed.event].written() == Some(variable);
        let Some(&Passed {
            event,
            start,
            partner,
        }) = self.passed.iter().rfind(writes_it)
        else {
            return load;
        };
        let Some((store, stored)) =
            partner.and_then(|store| Some((store, steps[store].written()?)))
        else {
            return Fault {
                event,
                value: None,
                step: self.end_of_code(event, start..load.step),
            };
        };
        if stored == cell {
            let overwrite =
                (store + 1..load.step).rfind(|&step| steps[step].written() == Some(cell));
            return Fault {
                step: overwrite.unwrap_or(load.step),
                ..load
            };
        }
        let likeness = |cell: &Variable| self.pairing.likeness(&variable.name, &cell.name);
        if likeness(cell) < likeness(stored) {
            load
        } else {
            Fault {
                event,
                value: None,
                step: store,
            }
        }
    }
}
