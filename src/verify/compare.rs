//! Runs all the programs on one input at a time, and keeps the score.

use std::cell::OnceCell;

use super::report::{Coverage, Input, Report, Row, Status};
use super::{Allowance, Effort, Request, Subject, bounds, explain, lasting};
use crate::error::Cause;
use crate::machine::Watch;
use crate::program::Ir;
use crate::run::{Bounds, Run, Runner};
use crate::{Behaviour, Ending, Error, Options, Program, Stage, TrapKind, nac};

/// A program that is unfinished on this many inputs is not run again.
const MOST_STALLS: usize = 10;

// Work is counted, not timed, so that a verdict can be repeated. Its unit is a simple step.
const WORK_OF_A_RUN: u64 = 500;
const WORK_OF_A_PROCESS: u64 = 500_000;
/// A step of NAC on floats or wide integers.
const WORK_OF_AN_EXACT_STEP: u64 = 30;

pub struct Comparison<'s> {
    pub subjects: &'s [Subject],
    pub request: &'s Request<'s>,
    /// `None` for C that cannot be compiled on this machine.
    pub runners: Vec<Option<Runner<'s>>>,
    pub first_bounds: Bounds,
    /// The work of all the runs so far.
    pub work: u64,
    /// Marks each program that has asked for more input than it was given.
    pub reads_on: Vec<bool>,
    pub report: Report,
    /// For each program, the first input on which it was unfinished.
    first_stalls: Vec<Option<Input>>,
    /// A TAC source lowered with typed reads, and with reads of any type.
    translations: OnceCell<Option<[Program; 2]>>,
}

impl<'s> Comparison<'s> {
    pub fn new(subjects: &'s [Subject], request: &'s Request<'s>) -> Result<Self, Error> {
        let mut report = Report {
            seed: request.seed,
            range: request.range.clone(),
            needs_proof: request.effort == Effort::Proof(Allowance::Thorough),
            ..Report::default()
        };
        let mut runners = Vec::new();
        for subject in subjects {
            let mut row = Row::new(&subject.name);
            row.is_own_stage = subject.route.is_some();
            row.is_c = subject.program.stage() == Stage::C;
            match Runner::new(&subject.program, Watch::Count) {
                Ok(runner) => runners.push(Some(runner)),
                Err(Error(Cause::NoC { reason, cure })) if subject.route.is_some() => {
                    report.warn(format!("{reason}, so C is not checked; {cure}"));
                    row.skipped = Some(reason);
                    runners.push(None);
                }
                Err(error) => return Err(error),
            }
            report.rows.push(row);
            if subject.route.is_none() && report.lasting.is_none() {
                report.lasting = lasting::state(&subject.program);
            }
        }
        report.rows[0].is_reference = true;
        Ok(Self {
            subjects,
            request,
            runners,
            first_bounds: bounds::BRIEF,
            work: 0,
            reads_on: vec![false; subjects.len()],
            report,
            first_stalls: vec![None; subjects.len()],
            translations: OnceCell::new(),
        })
    }

    /// Sets the first program's bounds, as far as the user has not.
    pub fn allow(&mut self, bounds: Bounds) {
        self.first_bounds = Bounds {
            steps: self.request.max_steps.unwrap_or(bounds.steps),
            ..bounds
        };
    }

    /// Whether another input could still tell something.
    pub fn is_open(&self) -> bool {
        // All of irx's own stages usually go wrong together, so one difference is enough.
        let has_own_fault = self.subjects.iter().any(|subject| subject.route.is_some())
            && !self.report.differences.is_empty();
        !has_own_fault && (1..self.subjects.len()).any(|other| self.takes_part(other))
    }

    pub fn takes_part(&self, other: usize) -> bool {
        let row = &self.report.rows[other];
        row.skipped.is_none() && !row.differs && row.stalls < MOST_STALLS
    }

    pub fn runner(&self, subject: usize) -> &Runner<'s> {
        self.runners[subject]
            .as_ref()
            .expect("a program that is skipped is never run")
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

    /// Tries one input. `batched` holds what a batch gave, for the programs that had one.
    pub fn attempt(&mut self, input: &Input, batched: &[Option<&Behaviour>]) -> Result<(), Error> {
        let first = self.run_first(&input.bytes)?;
        self.count_work(0, &first);
        self.note_reading(input, &first);
        self.report.tried += 1;
        let is_one_of_many = !matches!(self.report.coverage, Coverage::Given | Coverage::NoInput);
        if first.behaviour.hit_limit() && is_one_of_many {
            self.report.undecided += 1;
            return Ok(());
        }
        let mut worst = Status::Agrees;
        for other in 1..self.subjects.len() {
            if self.takes_part(other) {
                let batched = batched.get(other).copied().flatten();
                worst = worst.max(self.attempt_other(other, input, &first, batched)?);
            } else if self.report.rows[other].stalls > 0 {
                worst = worst.max(Status::Undecided);
            }
        }
        if worst == Status::Undecided {
            self.report.undecided += 1;
        } else if first.behaviour.ending == Ending::Normal {
            self.report.normal += 1;
        }
        self.report.rows[0].behaviour = Some(first.behaviour);
        Ok(())
    }

    fn attempt_other(
        &mut self,
        other: usize,
        input: &Input,
        first: &Run,
        batched: Option<&Behaviour>,
    ) -> Result<Status, Error> {
        if batched == Some(&first.behaviour) {
            self.work += first.steps;
            self.report.rows[other].agreed += 1;
            return Ok(Status::Agrees);
        }
        // Once a program is known to be unfinished, only a quick difference is of interest.
        let has_stalled = self.report.rows[other].stalls > 0;
        let bounds = if has_stalled {
            self.quick(other, first)
        } else {
            self.generous(other, first)
        };
        let mut found = self.run_other(other, &input.bytes, first, bounds)?;
        self.count_work(other, &found);
        self.reads_on[other] |= found.input.ran_out && !first.input.ran_out;
        let status = self.judge(other, &input.bytes, first, &found);
        match status {
            Status::Differs => {
                found = explain::to_its_end(self, other, &input.bytes, first, found)?;
                if self.subjects[other].route.is_none() || self.report.differences.is_empty() {
                    let difference = explain::difference(self, other, input, first, &found)?;
                    self.report.differences.push(difference);
                }
                self.report.rows[other].differs = true;
            }
            Status::Undecided if first.behaviour.hit_limit() => {}
            Status::Undecided => {
                self.report.rows[other].stalls += 1;
                self.first_stalls[other].get_or_insert_with(|| input.clone());
            }
            Status::TypedRead => self.report.rows[other].typed_reads += 1,
            _ => self.report.rows[other].agreed += 1,
        }
        self.report.rows[other].behaviour = Some(found.behaviour);
        Ok(status)
    }

    pub fn judge(&self, other: usize, input: &[u8], first: &Run, found: &Run) -> Status {
        match first.behaviour.agrees_with(&found.behaviour) {
            None => Status::Undecided,
            Some(true) => Status::Agrees,
            Some(false) if self.is_typed_read(other, input, first, found) => Status::TypedRead,
            Some(false) => Status::Differs,
        }
    }

    /// Whether a difference is the one that a translation may have: a `_read` that was given a
    /// type has met input of another.
    fn is_typed_read(&self, other: usize, input: &[u8], first: &Run, found: &Run) -> bool {
        if found.behaviour.ending != Ending::Trap(TrapKind::BadValue) {
            return false;
        }
        let Some([typed, any]) = self.translations(other) else {
            return false;
        };
        let steps = self.generous(other, first).steps;
        let behaves_like = |program: &Program, run: &Run| {
            program
                .run(input, Some(steps))
                .is_ok_and(|behaviour| behaviour == run.behaviour)
        };
        behaves_like(typed, found) && behaves_like(any, first)
    }

    /// The first program's translations, if it is TAC and the other may have typed reads.
    fn translations(&self, other: usize) -> Option<&[Program; 2]> {
        let source = &self.subjects[0].program;
        if source.stage() != Stage::Tac
            || self.subjects[other].program.stage() <= Stage::Tac
            || self.request.options.read_any
        {
            return None;
        }
        let lower = |read_any: bool| {
            source
                .lower(
                    Stage::Nac,
                    &Options {
                        read_any,
                        ..Options::default()
                    },
                )
                .ok()
        };
        self.translations
            .get_or_init(|| Some([lower(false)?, lower(true)?]))
            .as_ref()
    }

    /// Whether the other program may refuse all input but integers, as irx's own translation does.
    pub fn translation_reads_integers(&self, other: usize) -> bool {
        // Any other read goes a character at a time.
        let takes_characters =
            |typed: &nac::Program| typed.instrs().any(|instr| instr.op == nac::ast::Op::Getc);
        matches!(self.translations(other), Some([Program { ir: Ir::Nac(typed), .. }, _]) if !takes_characters(typed))
    }

    /// Warns of given input that does not test what the user may think it does.
    fn note_reading(&mut self, input: &Input, first: &Run) {
        self.report.refused += usize::from(first.input.was_refused);
        if self.report.coverage != Coverage::Given {
            return;
        }
        let name = &self.subjects[0].program.source.name;
        if first.input.was_refused {
            self.report.warn(format!(
                "{name} refuses {}, so nothing but that refusal was compared",
                input.described()
            ));
        } else if first.input.is_left_over && first.behaviour.ending == Ending::Normal {
            self.report.warn(format!(
                "{name} leaves some of {} unread",
                input.described()
            ));
        }
    }

    pub fn count_work(&mut self, subject: usize, run: &Run) {
        self.work += match &self.subjects[subject].program.ir {
            Ir::C(_) | Ir::Foreign => WORK_OF_A_PROCESS,
            Ir::Nac(nac)
                if nac
                    .vars
                    .iter()
                    .any(|var| var.ty.is_float() || var.ty.is_wide()) =>
            {
                WORK_OF_A_RUN + run.steps * WORK_OF_AN_EXACT_STEP
            }
            _ => WORK_OF_A_RUN + run.steps,
        };
    }

    pub fn finish(mut self) -> Result<Report, Error> {
        for other in 1..self.subjects.len() {
            if let Some(input) = self.first_stalls[other].take() {
                let unfinished = explain::unfinished(&self, other, &input)?;
                self.report.unfinished.push(unfinished);
            }
        }
        let report = &mut self.report;
        if report.refused == report.tried && report.coverage != Coverage::Given {
            let name = &self.subjects[0].program.source.name;
            report.warn(format!("{name} refuses every input that was tried, so nothing but that refusal was compared"));
        }
        if report.tried != 1 || !matches!(report.coverage, Coverage::Given | Coverage::NoInput) {
            for row in &mut report.rows {
                row.behaviour = None;
            }
        }
        Ok(self.report)
    }
}
