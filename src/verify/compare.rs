//! The programs of a comparison, ready to run. Nothing here changes while the ways to decide are tried.

use std::cell::OnceCell;

use super::report::Status;
use super::typed_reads::Translations;
use super::{Effort, Request, Subject, bounds};
use crate::budget::Budget;
use crate::budget::shares::Allowance;
use crate::domain::{Domain, Exclusion};
use crate::error::Cause;
use crate::machine::{Supply, Watch};
use crate::program::Ir;
use crate::run::simulation::Simulation;
use crate::run::{Bounds, Cutoff, Run, Runner, interpret};
use crate::{Ending, Error, Program, Stage, TrapKind};

pub struct Comparison<'s> {
    pub subjects: Vec<&'s Subject>,
    pub request: &'s Request<'s>,
    pub domain: Domain,
    /// Every run pays into this.
    pub budget: Budget,
    /// One for each subject.
    pub runners: Vec<Result<Runner<'s>, Skipped>>,
    translations: OnceCell<Option<Translations>>,
}

/// Why a program cannot be run, through no fault of its own.
pub struct Skipped {
    pub reason: String,
    pub cure: &'static str,
}

impl<'s> Comparison<'s> {
    pub fn new(
        subjects: impl IntoIterator<Item = &'s Subject>,
        request: &'s Request<'s>,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let subjects = Vec::from_iter(subjects);
        let first = &subjects[0].program;
        let mut domain = Domain::new(request.range.clone(), &written(&subjects));
        domain.ignores_overflow = request.ignores_overflow && first.stage() <= Stage::Tac;
        // irx's own C must leave time for the other stages.
        let deadline_of_own = budget.share_of_time(2).deadline();
        let mut runners = Vec::new();
        for Subject { program, kind, .. } in &subjects {
            let deadline = if kind.is_own {
                deadline_of_own
            } else {
                budget.hard_deadline()
            };
            let runner = if let Ir::Foreign(Stage::V) = program.ir {
                Simulation::new(program, first.interface()?, deadline).map(Runner::Simulated)
            } else if runners.is_empty() && domain.ignores_overflow {
                Runner::new(program, Watch::Overflow)
            } else {
                Runner::ready_by(program, Watch::Count, deadline)
            };
            runners.push(match runner {
                Ok(runner) => Ok(runner),
                Err(Error(Cause::NoTool { reason, cure })) if kind.is_own => {
                    Err(Skipped { reason, cure })
                }
                Err(Error(Cause::Late(reason))) => Err(Skipped {
                    reason,
                    cure: "`--timeout` sets the time",
                }),
                Err(error) => return Err(error),
            });
        }
        Ok(Self {
            subjects,
            request,
            domain,
            budget: budget.clone(),
            runners,
            translations: OnceCell::new(),
        })
    }

    pub fn first(&self) -> &'s Program {
        &self.subjects[0].program
    }

    pub fn others(&self) -> std::ops::Range<usize> {
        1..self.subjects.len()
    }

    pub fn written(&self) -> Vec<&'s Program> {
        written(&self.subjects)
    }

    /// What the prover may spend on each program, if it is asked at all.
    pub fn allowance(&self) -> Option<Allowance> {
        match self.request.effort {
            Effort::Proof(allowance) => Some(allowance),
            Effort::GivenInputs | Effort::Sample => None,
        }
    }

    pub fn can_run(&self, subject: usize) -> bool {
        self.runners[subject].is_ok()
    }

    pub fn runner(&self, subject: usize) -> &Runner<'s> {
        let runner = self.runners[subject].as_ref().ok();
        runner.expect("a program that is skipped is never run")
    }

    /// These bounds for the first program, as far as the user has not set others.
    pub fn bounds(&self, wanted: Bounds) -> Bounds {
        let steps = self.request.max_steps.unwrap_or(wanted.steps);
        wanted.with_steps(steps).until(self.budget.hard_deadline())
    }

    /// The bounds for another program, after the first has made this run within its own `bounds`.
    pub fn generous(&self, other: usize, first: &Run, bounds: Bounds) -> Bounds {
        if first.behaviour.hit_limit() {
            // Where the first has no end, there is little use in waiting long for the others.
            return bounds::BRIEF
                .with_steps(bounds.steps)
                .until(bounds.deadline);
        }
        let patience = self.subjects[other].kind.patience;
        patience(first.steps, self.request.max_steps).until(bounds.deadline)
    }

    pub fn run(&self, subject: usize, input: &[u8], cutoff: Cutoff) -> Result<Run, Error> {
        let run = self.runner(subject).run(input, cutoff)?;
        self.budget.pay(self.subjects[subject].price(run.steps));
        Ok(run)
    }

    /// Runs a program on input that is made up as it reads. `None` if it has no interpreter.
    pub fn feed(&self, subject: usize, supply: &mut dyn Supply, bounds: Bounds) -> Option<Run> {
        let Ok(Runner::Interpreted(code)) = &self.runners[subject] else {
            return None;
        };
        let run = interpret(&**code, supply, bounds.cutoff(), None);
        self.budget.pay(self.subjects[subject].price(run.steps));
        Some(run)
    }

    /// Runs another program up to its first wrong byte.
    pub fn run_other(
        &self,
        other: usize,
        input: &[u8],
        first: &Run,
        bounds: Bounds,
    ) -> Result<Run, Error> {
        // The output of a run that was cut short is only the beginning of the right one.
        let cutoff = if first.behaviour.hit_limit() {
            bounds.cutoff()
        } else {
            bounds.expecting(&first.behaviour.output)
        };
        self.run(other, input, cutoff)
    }

    /// Why a difference on an input would not count. irx's own stages must refuse what their source does.
    pub fn exclusion(&self, input: &[u8], first: &Run) -> Option<Exclusion> {
        let has_own_stages = self.subjects.iter().any(|subject| subject.kind.is_own);
        match self.domain.exclusion(input, &first.input) {
            None if first.overflow.is_some() => Some(Exclusion::Overflow),
            Some(Exclusion::Refused) if has_own_stages => None,
            exclusion => exclusion,
        }
    }

    pub fn judge(&self, other: usize, input: &[u8], first: &Run, second: &Run) -> Status {
        let is_typed_read = || {
            let bounds = self.generous(other, first, self.bounds(bounds::BRIEF));
            second.behaviour.ending == Ending::Trap(TrapKind::BadValue)
                && self.translations(other).is_some_and(|both| {
                    both.explain(input, &first.behaviour, &second.behaviour, bounds.steps)
                })
        };
        match first.behaviour.agrees_with(&second.behaviour) {
            None => Status::Undecided,
            Some(true) => Status::Agrees,
            Some(false) if is_typed_read() => Status::TypedRead,
            Some(false) => Status::Differs,
        }
    }

    /// The first program's translations, if it is TAC and the other may have typed reads.
    pub fn translations(&self, other: usize) -> Option<&Translations> {
        if self.first().stage() != Stage::Tac
            || self.subjects[other].program.stage() <= Stage::Tac
            || self.request.options.read_any
        {
            return None;
        }
        self.translations
            .get_or_init(|| Translations::of(self.first()))
            .as_ref()
    }
}

fn written<'s>(subjects: &[&'s Subject]) -> Vec<&'s Program> {
    let written = subjects.iter().filter(|subject| !subject.kind.is_own);
    written.map(|subject| &subject.program).collect()
}
