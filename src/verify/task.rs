//! What a way to decide is handed, and how it tries an input on all its programs.

use super::bounds;
use super::compare::Comparison;
use super::report::{Input, Status};
use super::results::{Counterexample, Results, Scope};
use crate::budget::Budget;
use crate::domain::Exclusion;
use crate::machine::Read;
use crate::run::{Bounds, Run};
use crate::{Behaviour, Ending, Error};

pub struct Task<'t> {
    pub comparison: &'t Comparison<'t>,
    /// What the earlier ways have shown.
    pub known: &'t Results,
    /// The programs to compare with the first.
    pub programs: &'t [usize],
    pub budget: Budget,
}

/// One input, with the first program's run on it and the bounds of that run.
pub struct Trial<'t> {
    pub input: &'t Input,
    pub first: Run,
    pub bounds: Bounds,
    /// What a batch gave, for the programs that had one.
    pub batched: &'t [Option<&'t Behaviour>],
}

impl Task<'_> {
    pub fn start(&self, scope: Scope) -> Results {
        Results::new(self.comparison, scope)
    }

    /// The first program's bounds for one of many made-up inputs.
    pub fn usual_bounds(&self) -> Bounds {
        let of_kinds = self
            .comparison
            .subjects
            .iter()
            .map(|subject| subject.kind.bounds_of_first);
        let least = of_kinds
            .min_by_key(|bounds| bounds.steps)
            .expect("there is a first program");
        self.comparison
            .bounds(self.known.bounds_to_read.unwrap_or(least))
    }

    fn stalls(&self, found: &Results, other: usize) -> usize {
        self.known.evidence[other].stalls + found.evidence[other].stalls
    }

    /// Whether a program is still run, after what this task has `found`.
    pub fn takes_part(&self, found: &Results, other: usize) -> bool {
        let evidence = &found.evidence[other];
        evidence.difference.is_none() && self.stalls(found, other) < evidence.kind.most_stalls
    }

    /// Whether another input could still tell something. Of irx's own stages, one that differs is enough.
    pub fn is_open(&self, found: &Results) -> bool {
        self.programs.iter().any(|&other| {
            let is_moot = found.evidence[other].kind.is_own && found.has_difference();
            self.takes_part(found, other) && !is_moot
        })
    }

    /// Tries one input, with these bounds for the first program, and adds the result to `found`.
    pub fn attempt(&self, found: &mut Results, input: &Input, bounds: Bounds) -> Result<(), Error> {
        let first = self.comparison.run(0, &input.bytes, bounds.cutoff())?;
        self.attempt_others(
            found,
            Trial {
                input,
                first,
                bounds,
                batched: &[],
            },
        )
    }

    pub fn attempt_others(&self, found: &mut Results, trial: Trial) -> Result<(), Error> {
        let first = &trial.first;
        found.refused += usize::from(first.input.was_refused);
        let exclusion = self.comparison.exclusion(&trial.input.bytes, first);
        if found.scope == Scope::Given {
            found.warnings.extend(self.warning(&trial, exclusion));
        } else if exclusion.is_some() {
            return Ok(());
        }
        found.tried += 1;
        for read in &first.input.reads {
            found.has_exempt_read |=
                matches!(read, Read::Word(want, _) if self.comparison.domain.is_exempt(*want));
        }
        if first.behaviour.hit_limit() && !found.scope.is_fixed() {
            found.undecided += 1;
            return Ok(());
        }
        let mut is_decided = true;
        for &other in self.programs {
            if self.takes_part(found, other) {
                is_decided &=
                    self.attempt_other(found, other, &trial, exclusion)? != Status::Undecided;
            } else if self.stalls(found, other) > 0 {
                is_decided = false;
            }
        }
        if !is_decided {
            found.undecided += 1;
        } else if first.behaviour.ending == Ending::Normal {
            found.normal += 1;
        }
        found.evidence[0].behaviour = Some(trial.first.behaviour);
        Ok(())
    }

    fn attempt_other(
        &self,
        found: &mut Results,
        other: usize,
        trial: &Trial,
        exclusion: Option<Exclusion>,
    ) -> Result<Status, Error> {
        let comparison = self.comparison;
        let (input, first) = (&trial.input.bytes, &trial.first);
        let mut bounds = comparison.generous(other, first, trial.bounds);
        // Once a program is known to be unfinished, only a quick difference is of interest.
        if self.stalls(found, other) > 0 {
            bounds = bounds::quick(first.steps, bounds);
        }
        let evidence = &mut found.evidence[other];
        let is_normal = first.behaviour.ending == Ending::Normal;
        if trial.batched.get(other) == Some(&Some(&first.behaviour)) {
            self.budget.pay(comparison.subjects[0].price(first.steps));
            evidence.agreed += 1;
            evidence.normal += usize::from(is_normal);
            evidence.sees_spellings = true;
            return Ok(Status::Agrees);
        }
        let has_fair_time = !comparison.budget.is_late();
        let second = comparison.run_other(other, input, first, bounds)?;
        evidence.reads_on |= second.input.ran_out && !first.input.ran_out;
        evidence.sees_spellings |= !comparison.domain.reads_alike(&first.input, &second.input);
        let counterexample = || Counterexample {
            input: trial.input.clone(),
            is_given: found.scope == Scope::Given,
            bounds: trial.bounds,
            first: first.clone(),
            second: second.clone(),
        };
        let mut status = comparison.judge(other, input, first, &second);
        match status {
            Status::Differs | Status::Undecided if exclusion.is_some() => {
                status = Status::Undecided
            }
            Status::Differs => evidence.difference = Some(counterexample()),
            Status::Undecided if first.behaviour.hit_limit() || !has_fair_time => {}
            Status::Undecided => {
                evidence.stalls += 1;
                evidence.first_stall.get_or_insert_with(counterexample);
            }
            Status::TypedRead => evidence.typed_reads += 1,
            _ => {
                evidence.agreed += 1;
                evidence.normal += usize::from(is_normal);
            }
        }
        evidence.behaviour = Some(second.behaviour);
        Ok(status)
    }

    /// For given input that does not test what the user may think it does.
    fn warning(&self, trial: &Trial, exclusion: Option<Exclusion>) -> Option<String> {
        let name = &self.comparison.first().source.name;
        let input = trial.input.described();
        let first = &trial.first;
        Some(match exclusion {
            Some(Exclusion::OutOfRange) => {
                format!("{input} is outside the range, so a difference on it does not count")
            }
            Some(Exclusion::Overflow) => {
                format!("{name} overflows on {input}, so a difference on it does not count")
            }
            Some(Exclusion::Refused) => {
                format!("{name} refuses {input}, so a difference on it does not count")
            }
            None if first.input.was_refused => {
                format!("{name} refuses {input}, so nothing but that refusal was compared")
            }
            None if first.input.is_left_over && first.behaviour.ending == Ending::Normal => {
                format!("{name} leaves some of {input} unread")
            }
            None => return None,
        })
    }
}
