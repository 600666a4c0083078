//! Runs all the programs on one input at a time, and keeps what tells them apart.

use std::cell::OnceCell;
use std::time::Instant;

use super::report::{Difference, Input, Status};
use super::runs::{Runs, Scope};
use super::typed_reads::Translations;
use super::{Request, Subject, bounds, explain};
use crate::domain::{Domain, Exclusion};
use crate::error::Cause;
use crate::machine::{Read, Watch};
use crate::program::Ir;
use crate::run::simulation::Simulation;
use crate::run::{Bounds, Run, Runner};
use crate::{Behaviour, Ending, Error, Program, Stage, TrapKind};

/// A program that is unfinished on this many inputs is not run again.
const MOST_STALLS: usize = 10;

// Work is counted, not timed, so that a verdict can be repeated. Its unit is a simple step.
const WORK_OF_A_RUN: u64 = 500;
const WORK_OF_A_PROCESS: u64 = 500_000;
pub const WORK_OF_A_SIMULATION: u64 = 8_000_000;
const WORK_OF_A_CYCLE: u64 = 20_000;
/// A step of NAC on floats or wide integers.
const WORK_OF_AN_EXACT_STEP: u64 = 30;
/// Every run of NAC clears its arrays, which takes time but no steps. A step clears this many cells.
const CELLS_IN_A_STEP: u64 = 4;

pub struct Comparison<'s> {
    pub subjects: &'s [Subject],
    pub request: &'s Request<'s>,
    pub domain: Domain,
    /// One for each subject.
    pub entrants: Vec<Entrant<'s>>,
    pub first_bounds: Bounds,
    /// When the present search for inputs must end.
    pub deadline: Option<Instant>,
    /// The work of all the runs so far.
    pub work: u64,
    pub warnings: Vec<String>,
    /// Whether the first program has had a read for which the range has no number.
    pub has_exempt_read: bool,
    translations: OnceCell<Option<Translations>>,
}

/// A program that is ready to run, and what has been found against it.
pub struct Entrant<'s> {
    /// For C that cannot be compiled on this machine, the reason.
    pub runner: Result<Runner<'s>, String>,
    /// Whether it has asked for more input than the first program.
    pub reads_on: bool,
    pub differs: bool,
    /// Of irx's own stages, only the first that differs has this.
    pub difference: Option<Difference>,
    /// The inputs on which the first program ended and this one did not, and the first of them.
    pub stalls: usize,
    pub first_stall: Option<(Input, Scope)>,
    work_of_a_run: u64,
    work_of_a_step: u64,
}

/// One input, with the first program's run on it.
pub struct Trial<'t> {
    pub input: &'t Input,
    pub first: Run,
    /// What a batch gave, for the programs that had one.
    pub batched: &'t [Option<&'t Behaviour>],
}

impl<'s> Entrant<'s> {
    fn new(program: &Program, runner: Result<Runner<'s>, String>) -> Self {
        let (work_of_a_run, work_of_a_step) = match &program.ir {
            Ir::Verilog(_) | Ir::Foreign(Stage::V) => (WORK_OF_A_SIMULATION, WORK_OF_A_CYCLE),
            Ir::C(_) | Ir::Foreign(_) => (WORK_OF_A_PROCESS, 0),
            Ir::Nac(nac) => {
                let cells: u64 = nac.vars.iter().map(|var| u64::from(var.length())).sum();
                let is_exact = nac
                    .vars
                    .iter()
                    .any(|var| var.ty.is_float() || var.ty.is_wide());
                let of_a_step = if is_exact { WORK_OF_AN_EXACT_STEP } else { 1 };
                (WORK_OF_A_RUN + cells / CELLS_IN_A_STEP, of_a_step)
            }
            Ir::Navi(_) | Ir::Tac(_) | Ir::Nas(_) => (WORK_OF_A_RUN, 1),
        };
        Self {
            runner,
            reads_on: false,
            differs: false,
            difference: None,
            stalls: 0,
            first_stall: None,
            work_of_a_run,
            work_of_a_step,
        }
    }

    /// Whether it has differed or stalled.
    pub fn has_finding(&self) -> bool {
        self.differs || self.stalls > 0
    }

    pub fn takes_part(&self) -> bool {
        match self.runner {
            // Waiting for a module is slow.
            Ok(Runner::Simulated(_)) => !self.has_finding(),
            Ok(_) => !self.differs && self.stalls < MOST_STALLS,
            Err(_) => false,
        }
    }
}

impl<'s> Comparison<'s> {
    pub fn new(subjects: &'s [Subject], request: &'s Request<'s>) -> Result<Self, Error> {
        let written = subjects.iter().filter(|subject| !subject.is_own());
        let written: Vec<&Program> = written.map(|subject| &subject.program).collect();
        let mut comparison = Self {
            subjects,
            request,
            domain: Domain::new(request.range.clone(), &written),
            entrants: Vec::new(),
            first_bounds: bounds::BRIEF,
            deadline: request.deadline,
            work: 0,
            warnings: Vec::new(),
            has_exempt_read: false,
            translations: OnceCell::new(),
        };
        if request.ignores_overflow {
            let first = &subjects[0].program;
            comparison.domain.ignores_overflow = first.stage() <= Stage::Tac;
            if !comparison.domain.ignores_overflow {
                let name = &first.source.name;
                comparison.warn(format!(
                    "{name} is neither NA'VI/PL nor TAC, so `--ignore-overflow` leaves out nothing"
                ));
            }
        }
        for subject in subjects[1..].iter().filter(|subject| !subject.is_own()) {
            comparison.warn_of_mistakes(&subject.program);
        }
        for subject in subjects {
            let is_watched = comparison.entrants.is_empty() && comparison.domain.ignores_overflow;
            let watch = if is_watched {
                Watch::Overflow
            } else {
                Watch::Count
            };
            let runner = match subject.program.ir {
                Ir::Foreign(Stage::V) => {
                    Simulation::new(&subject.program, subjects[0].program.interface()?, None)
                        .map(Runner::Simulated)
                }
                _ => Runner::new(&subject.program, watch),
            };
            let runner = match runner {
                Ok(runner) => Ok(runner),
                Err(Error(Cause::NoTool { reason, cure })) if subject.is_own() => {
                    comparison.warn(format!(
                        "{reason}, so {} is not checked; {cure}",
                        subject.program.stage().title()
                    ));
                    Err(reason)
                }
                Err(error) => return Err(error),
            };
            comparison
                .entrants
                .push(Entrant::new(&subject.program, runner));
        }
        Ok(comparison)
    }

    pub fn start(&self, scope: Scope) -> Runs {
        Runs::new(scope, self.subjects.len())
    }

    pub fn others(&self) -> std::ops::Range<usize> {
        1..self.subjects.len()
    }

    pub fn warn(&mut self, warning: String) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// A translation can agree and still be faulty, as when it leaks too slowly for a run to show.
    fn warn_of_mistakes(&mut self, program: &Program) {
        const SHOWN: usize = 10;
        let all = program.all_warnings();
        for warning in all.iter().take(SHOWN) {
            self.warn(format!(
                "{}: {}",
                program.source.place(warning.span),
                warning.message
            ));
        }
        if all.len() > SHOWN {
            self.warn(format!(
                "{} has more warnings, which `irx check` shows",
                program.source.name
            ));
        }
    }

    /// Sets the first program's bounds, as far as the user has not.
    pub fn allow(&mut self, bounds: Bounds) {
        self.first_bounds = Bounds {
            steps: self.request.max_steps.unwrap_or(bounds.steps),
            ..bounds
        };
    }

    pub fn is_late(&self) -> bool {
        self.deadline
            .is_some_and(|deadline| Instant::now() > deadline)
    }

    pub fn has_module(&self) -> bool {
        self.subjects.iter().any(Subject::is_verilog)
    }

    fn has_own_stages(&self) -> bool {
        self.subjects.iter().any(Subject::is_own)
    }

    fn has_difference(&self) -> bool {
        self.entrants.iter().any(|entrant| entrant.differs)
    }

    /// Whether another input could still tell something.
    pub fn is_open(&self) -> bool {
        // All of irx's own stages usually go wrong together, so one difference is enough.
        let has_own_fault = self.has_own_stages() && self.has_difference();
        !has_own_fault && self.entrants[1..].iter().any(Entrant::takes_part)
    }

    /// Whether a sample could still tell something, after these runs on every value.
    pub fn may_tell_more(&self, runs: &Runs) -> bool {
        let sees_more = |place: usize| {
            let subject = &self.subjects[place];
            let sees_spellings =
                runs.scores[place].sees_spellings && !subject.is_own() && !subject.is_c();
            sees_spellings || self.entrants[place].reads_on
        };
        self.is_open() && (0..self.subjects.len()).any(sees_more)
    }

    pub fn runner(&self, subject: usize) -> &Runner<'s> {
        let runner = self.entrants[subject].runner.as_ref();
        runner.expect("a program that is skipped is never run")
    }

    pub fn run_first(&self, input: &[u8]) -> Result<Run, Error> {
        self.runner(0).run(input, self.first_bounds.cutoff())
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
        self.runner(other).run(input, cutoff)
    }

    pub fn generous(&self, other: usize, first: &Run) -> Bounds {
        if first.behaviour.hit_limit() {
            // Where the first has no end, there is little use in waiting long for the others.
            return Bounds {
                time: bounds::BRIEF.time,
                ..self.first_bounds
            };
        }
        bounds::generous(&self.subjects[other], first.steps, self.request.max_steps)
    }

    pub fn quick(&self, other: usize, first: &Run) -> Bounds {
        bounds::quick(first.steps, self.generous(other, first))
    }

    pub fn count_work(&mut self, subject: usize, run: &Run) {
        let entrant = &self.entrants[subject];
        self.work += entrant.work_of_a_run + run.steps * entrant.work_of_a_step;
    }

    /// Why a difference on an input would not count. irx's own stages must refuse what their source does.
    pub fn exclusion(&self, input: &[u8], first: &Run) -> Option<Exclusion> {
        match self.domain.exclusion(input, &first.input) {
            None if first.overflow.is_some() => Some(Exclusion::Overflow),
            Some(Exclusion::Refused) if self.has_own_stages() => None,
            exclusion => exclusion,
        }
    }

    /// Tries one input, and adds the result to `runs`.
    pub fn attempt(&mut self, runs: &mut Runs, input: &Input) -> Result<(), Error> {
        let first = self.run_first(&input.bytes)?;
        self.count_work(0, &first);
        self.attempt_others(
            runs,
            Trial {
                input,
                first,
                batched: &[],
            },
        )
    }

    pub fn attempt_others(&mut self, runs: &mut Runs, trial: Trial) -> Result<(), Error> {
        let first = &trial.first;
        runs.refused += usize::from(first.input.was_refused);
        let exclusion = self.exclusion(&trial.input.bytes, first);
        if runs.scope == Scope::Given {
            self.warn_of_given(&trial, exclusion);
        } else if exclusion.is_some() {
            return Ok(());
        }
        runs.tried += 1;
        let is_exempt =
            |read: &Read| matches!(read, Read::Word(want, _) if self.domain.is_exempt(*want));
        self.has_exempt_read = self.has_exempt_read || first.input.reads.iter().any(is_exempt);
        if first.behaviour.hit_limit() && !matches!(runs.scope, Scope::Given | Scope::OnlyRun) {
            runs.undecided += 1;
            return Ok(());
        }
        let mut is_decided = true;
        for other in self.others() {
            if self.entrants[other].takes_part() {
                is_decided &=
                    self.attempt_other(runs, other, &trial, exclusion)? != Status::Undecided;
            } else if self.entrants[other].stalls > 0 {
                is_decided = false;
            }
        }
        if !is_decided {
            runs.undecided += 1;
        } else if first.behaviour.ending == Ending::Normal {
            runs.normal += 1;
        }
        runs.scores[0].behaviour = Some(trial.first.behaviour);
        Ok(())
    }

    fn attempt_other(
        &mut self,
        runs: &mut Runs,
        other: usize,
        trial: &Trial,
        exclusion: Option<Exclusion>,
    ) -> Result<Status, Error> {
        let Trial {
            input,
            first,
            batched,
        } = trial;
        let score = &mut runs.scores[other];
        let is_normal = first.behaviour.ending == Ending::Normal;
        if batched.get(other) == Some(&Some(&first.behaviour)) {
            self.work += first.steps;
            score.agreed += 1;
            score.normal += usize::from(is_normal);
            score.sees_spellings = true;
            return Ok(Status::Agrees);
        }
        // Once a program is known to be unfinished, only a quick difference is of interest.
        let bounds = if self.entrants[other].stalls > 0 {
            self.quick(other, first)
        } else {
            self.generous(other, first)
        };
        let mut found = self.run_other(other, &input.bytes, first, bounds)?;
        self.count_work(other, &found);
        self.entrants[other].reads_on |= found.input.ran_out && !first.input.ran_out;
        score.sees_spellings |= !self.domain.reads_alike(&first.input, &found.input);
        let mut status = self.judge(other, &input.bytes, first, &found);
        match status {
            Status::Differs | Status::Undecided if exclusion.is_some() => {
                status = Status::Undecided
            }
            Status::Differs => {
                found = explain::to_its_end(self, other, &input.bytes, first, found)?;
                if !self.subjects[other].is_own() || !self.has_difference() {
                    let difference =
                        explain::difference(self, other, (input, runs.scope), first, &found)?;
                    self.entrants[other].difference = Some(difference);
                }
                self.entrants[other].differs = true;
            }
            Status::Undecided if first.behaviour.hit_limit() => {}
            Status::Undecided => {
                let entrant = &mut self.entrants[other];
                entrant.stalls += 1;
                entrant
                    .first_stall
                    .get_or_insert_with(|| ((*input).clone(), runs.scope));
            }
            Status::TypedRead => score.typed_reads += 1,
            _ => {
                score.agreed += 1;
                score.normal += usize::from(is_normal);
            }
        }
        score.behaviour = Some(found.behaviour);
        Ok(status)
    }

    pub fn judge(&self, other: usize, input: &[u8], first: &Run, found: &Run) -> Status {
        let is_typed_read = || {
            let steps = self.generous(other, first).steps;
            found.behaviour.ending == Ending::Trap(TrapKind::BadValue)
                && self.translations(other).is_some_and(|both| {
                    both.explain(input, &first.behaviour, &found.behaviour, steps)
                })
        };
        match first.behaviour.agrees_with(&found.behaviour) {
            None => Status::Undecided,
            Some(true) => Status::Agrees,
            Some(false) if is_typed_read() => Status::TypedRead,
            Some(false) => Status::Differs,
        }
    }

    /// The first program's translations, if it is TAC and the other may have typed reads.
    pub fn translations(&self, other: usize) -> Option<&Translations> {
        let source = &self.subjects[0].program;
        if source.stage() != Stage::Tac
            || self.subjects[other].program.stage() <= Stage::Tac
            || self.request.options.read_any
        {
            return None;
        }
        self.translations
            .get_or_init(|| Translations::of(source))
            .as_ref()
    }

    /// Warns of given input that does not test what the user may think it does.
    fn warn_of_given(&mut self, trial: &Trial, exclusion: Option<Exclusion>) {
        let name = &self.subjects[0].program.source.name;
        let input = trial.input.described();
        let first = &trial.first;
        let warning = match exclusion {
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
            None => return,
        };
        self.warn(warning);
    }
}
