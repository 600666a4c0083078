//! Tries inputs on all the subjects until two differ or the inputs run out.

use std::cell::OnceCell;
use std::time::Duration;

use super::inputs::{Exhaustive, Sampler};
use super::report::{Coverage, Difference, Report, Row, Side, Status};
use super::{Request, Subject, blame, shrink};
use crate::c::probes::Batch;
use crate::error::Cause;
use crate::machine::{Supply, Want};
use crate::runner::{Bounds, Runner, interpret};
use crate::{Behaviour, Ending, Error, Options, Program, Stage, TrapKind};

/// Inputs that compiled C is given in one process, when all inputs are tried.
const BATCH: usize = 1 << 14;
const BATCH_TIME: Duration = Duration::from_secs(60);
/// A subject that alone runs into a limit this often is not waited for again.
const MOST_STALLS: usize = 5;

pub struct Search<'s> {
    subjects: &'s [Subject],
    request: &'s Request<'s>,
    /// None for C, if there is no compiler.
    runners: Vec<Option<Runner<'s>>>,
    bounds: (Bounds, Bounds),
    /// A TAC source lowered with typed reads, and with reads of any type.
    translations: OnceCell<Option<[Program; 2]>>,
    stalls: Vec<usize>,
    report: Report,
}

impl<'s> Search<'s> {
    pub fn new(subjects: &'s [Subject], request: &'s Request<'s>) -> Result<Self, Error> {
        let mut report = Report { seed: request.seed, ..Report::default() };
        let mut runners = Vec::new();
        for subject in subjects {
            let runner = match Runner::new(&subject.program, true) {
                Err(Error(Cause::NoCompiler(name))) if subject.route.is_some() => {
                    report.missing_compiler = Some(name);
                    None
                }
                runner => Some(runner?),
            };
            report.rows.push(Row {
                name: subject.name.clone(),
                status: if runner.is_some() { Status::Undecided } else { Status::Skipped },
                agreed: 0,
                behaviour: None,
            });
            runners.push(runner);
        }
        let bounds = request.bounds(subjects.iter().any(|subject| subject.route.is_some()));
        Ok(Self {
            subjects,
            request,
            runners,
            bounds,
            translations: OnceCell::new(),
            stalls: vec![0; subjects.len()],
            report,
        })
    }

    pub fn run(mut self) -> Result<Report, Error> {
        // The earliest stage knows best what its input is.
        let leader = (0..self.subjects.len())
            .min_by_key(|&place| self.subjects[place].program.stage())
            .unwrap_or(0);
        match (&self.request.input, Exhaustive::new(&self.subjects[leader].program)) {
            (Some(input), _) => self.attempt(input, &[])?,
            (None, Some(all)) => self.exhaust(&all)?,
            (None, None) => self.sample(leader)?,
        }
        Ok(self.report)
    }

    fn sample(&mut self, leader: usize) -> Result<(), Error> {
        self.report.coverage = Coverage::Sample;
        let written = self.subjects.iter().filter(|subject| subject.route.is_none());
        let mut sampler = Sampler::new(
            self.request.seed,
            written.map(|subject| subject.program.source.text.as_str()),
        );
        let mut seen = rustc_hash::FxHashSet::default();
        for trial in 0..self.request.trials {
            (self.request.progress)(trial, self.request.trials);
            sampler.start(trial);
            match &self.runners[leader] {
                Some(Runner::Interpreted(code)) => {
                    drop(interpret(&**code, &mut sampler, Some(self.bounds.0.steps), None))
                }
                _ => (0..8).for_each(|_| _ = sampler.refill(&mut Vec::new(), Want::signed(32))),
            }
            if !sampler.was_asked {
                // With only one run to make, it may take as long as one on given input.
                self.report.coverage = Coverage::NoInput;
                self.bounds = Request { input: Some(Vec::new()), ..*self.request }.bounds(true);
                return self.attempt(b"", &[]);
            }
            if seen.insert(sampler.given.clone()) {
                self.attempt(sampler.given.as_bytes(), &[])?;
            }
            if self.report.difference.is_some() {
                break;
            }
        }
        Ok(())
    }

    fn exhaust(&mut self, all: &Exhaustive) -> Result<(), Error> {
        self.report.coverage = Coverage::Exhaustive(all.bits());
        let batch = |(subject, runner): (&Subject, &Option<Runner>)| {
            matches!(runner, Some(Runner::Compiled(_)))
                .then(|| Batch::new(&subject.program.text()))
                .flatten()
        };
        let batches: Vec<Option<Batch>> =
            self.subjects.iter().zip(&self.runners).map(batch).collect();
        let count = 1usize << all.bits();
        for first in (0..count).step_by(BATCH) {
            let inputs: Vec<String> =
                (first..count.min(first + BATCH)).map(|number| all.input(number)).collect();
            let run = |batch: &Batch| batch.run(inputs.iter().map(String::as_str), BATCH_TIME);
            let results: Vec<Vec<Behaviour>> =
                batches.iter().map(|batch| batch.as_ref().map(run).unwrap_or_default()).collect();
            for (place, input) in inputs.iter().enumerate() {
                (self.request.progress)(first + place, count);
                self.attempt(
                    input.as_bytes(),
                    &results.iter().map(|results| results.get(place)).collect::<Vec<_>>(),
                )?;
                if self.report.difference.is_some() {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    fn behaviour(
        &self,
        subject: usize,
        input: &[u8],
        bounds: Bounds,
    ) -> Result<Option<Behaviour>, Error> {
        self.runners[subject].as_ref().map(|runner| runner.run(input, Some(bounds))).transpose()
    }

    /// Tries one input. `batched` holds what a batch run gave, for the subjects that had one.
    fn attempt(&mut self, input: &[u8], batched: &[Option<&Behaviour>]) -> Result<(), Error> {
        let Some(expected) = self.behaviour(0, input, self.bounds.0)? else { return Ok(()) };
        let is_single = matches!(self.report.coverage, Coverage::Given | Coverage::NoInput);
        let (mut decided, mut culprit) = (!expected.hit_limit(), None);
        // Where the first has no end, there is little use in waiting long for the others.
        let bounds = if expected.hit_limit() {
            Bounds { seconds: 2, ..self.bounds.0 }
        } else {
            self.bounds.1
        };
        for subject in (1..self.subjects.len()).filter(|_| is_single || !expected.hit_limit()) {
            let found = match batched.get(subject).copied().flatten() {
                Some(found) if *found == expected => Some(found.clone()),
                _ if self.stalls[subject] >= MOST_STALLS => {
                    Some(Behaviour { output: Vec::new(), ending: Ending::Trap(TrapKind::Limit) })
                }
                _ => self.behaviour(subject, input, bounds)?,
            };
            let Some(found) = found else { continue };
            let status = self.compare(subject, input, &expected, &found);
            decided &= status != Status::Undecided;
            self.stalls[subject] += usize::from(status == Status::Undecided);
            self.report.typed_reads += usize::from(status == Status::TypedRead);
            culprit = culprit.or((status == Status::Differs).then_some((subject, found.ending)));
            let row = &mut self.report.rows[subject];
            (row.status, row.behaviour) = (row.status.max(status), is_single.then_some(found));
            row.agreed += usize::from(status == Status::Agrees);
        }
        self.report.tried += 1;
        self.report.normal += usize::from(decided && expected.ending == Ending::Normal);
        self.report.undecided += usize::from(!decided && culprit.is_none());
        self.report.rows[0] = Row {
            name: self.subjects[0].name.clone(),
            status: Status::Reference,
            agreed: 0,
            behaviour: is_single.then(|| expected.clone()),
        };
        if let Some((subject, ending)) = culprit {
            self.report.difference =
                self.explain(subject, input, [expected.ending, ending], !is_single)?;
        }
        Ok(())
    }

    fn compare(
        &self,
        subject: usize,
        input: &[u8],
        expected: &Behaviour,
        found: &Behaviour,
    ) -> Status {
        match expected.agrees_with(found) {
            None => Status::Undecided,
            Some(true) => Status::Agrees,
            Some(false)
                if self.subjects[subject].program.stage() > Stage::Tac
                    && self.is_typed_read(input, expected, found) =>
            {
                Status::TypedRead
            }
            Some(false) => Status::Differs,
        }
    }

    /// Whether a difference is the one that a translation may have: a `_read` that was given a
    /// type has met input of another.
    fn is_typed_read(&self, input: &[u8], expected: &Behaviour, found: &Behaviour) -> bool {
        let source = &self.subjects[0].program;
        if source.stage() != Stage::Tac
            || self.request.options.read_any
            || found.ending != Ending::Trap(TrapKind::BadValue)
        {
            return false;
        }
        let lower = |read_any: bool| {
            source.lower(Stage::Nac, &Options { read_any, ..Options::default() }).ok()
        };
        let behaves = |program: &Program, wanted: &Behaviour| {
            program
                .run(input, Some(self.bounds.1.steps))
                .is_ok_and(|behaviour| behaviour == *wanted)
        };
        self.translations
            .get_or_init(|| Some([lower(false)?, lower(true)?]))
            .as_ref()
            .is_some_and(|[typed, any]| behaves(typed, found) && behaves(any, expected))
    }

    fn explain(
        &self,
        subject: usize,
        input: &[u8],
        endings: [Ending; 2],
        may_shrink: bool,
    ) -> Result<Option<Difference>, Error> {
        let both = |input: &[u8]| {
            Ok::<_, Error>(self.behaviour(0, input, self.bounds.0)?.zip(self.behaviour(
                subject,
                input,
                self.bounds.1,
            )?))
        };
        // Input that is merely missing or malformed would be a different finding.
        let is_bad = |ending: &Ending| {
            matches!(ending, Ending::Trap(TrapKind::BadValue) | Ending::Failed(_))
        };
        let differs = |input: &str| {
            both(input.as_bytes()).ok().flatten().is_some_and(|(expected, found)| {
                [expected.ending, found.ending]
                    .iter()
                    .zip(&endings)
                    .all(|(now, before)| is_bad(before) || !is_bad(now))
                    && self.compare(subject, input.as_bytes(), &expected, &found) == Status::Differs
            })
        };
        let input = if may_shrink {
            shrink::shrink(&String::from_utf8_lossy(input), differs).into_bytes()
        } else {
            input.to_vec()
        };
        let Some((expected, found)) = both(&input)? else { return Ok(None) };
        let byte = expected.common_length(&found);
        let Subject { program, route, .. } = &self.subjects[subject];
        let pass = route.as_ref().and_then(|route| {
            blame::pass(
                &self.subjects[0].program,
                program.stage(),
                route,
                &input,
                &expected,
                self.bounds.1,
            )
        });
        let side = |subject: usize, behaviour: Behaviour| {
            let program = &self.subjects[subject].program;
            let line = blame::line(program, &input, byte, self.bounds.1).map(|line| {
                (line + 1, program.source.line_text(line).trim().chars().take(200).collect())
            });
            Side { name: program.source.name.clone(), behaviour, line }
        };
        Ok(Some(Difference {
            sides: [side(0, expected), side(subject, found)],
            input: String::from_utf8_lossy(&input).into_owned(),
            byte,
            pass,
        }))
    }
}
