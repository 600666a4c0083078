//! What a comparison found: the evidence on each program, and the inputs that show its findings.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::compare::{Comparison, Skipped};
use super::departure::Departure;
use super::explain::Explainer;
use super::hardware::Mismatch;
use super::results::{Evidence, Results, Scope};
use super::verdict::{Assumption, Doubt, Verdict};
use super::{Allowance, unproved};
use crate::domain::Untyped;
use crate::nac::state::State;
use crate::prove::Induction;
use crate::run::Runner;
use crate::source::Source;
use crate::{Behaviour, Error, Stage};

pub struct Report {
    /// One for each program, the first included.
    pub(super) rows: Vec<Row>,
    pub(super) source_file: String,
    /// The evidence has gone into the rows.
    pub(super) results: Results,
    pub(super) seed: u64,
    /// Whether nothing but a proof will do.
    pub(super) needs_proof: bool,
    /// What narrows the domain.
    limits: Vec<Assumption>,
    pub(super) state: Option<State>,
    /// Whether each number of an input only stands for a call.
    pub(super) is_ticked: bool,
    pub warnings: Vec<String>,
    /// At most one for each program.
    pub differences: Vec<Difference>,
    pub unfinished: Vec<Unfinished>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Input {
    pub bytes: Vec<u8>,
    /// The file that it was read from, if it has one.
    pub file: Option<PathBuf>,
}

pub struct Row {
    pub name: String,
    pub part: Part,
    /// Kept if there was only one input.
    pub behaviour: Option<Behaviour>,
    /// If it is one of irx's own stages and is not proved, the first pass whose result is not.
    pub unproved_pass: Option<String>,
}

/// The part that a program had in the comparison.
pub enum Part {
    Reference,
    /// It could not be run, for this reason.
    Skipped(String),
    Compared(Box<Evidence>),
}

/// From good to bad, as far as they are outcomes of a run.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Status {
    Agrees,
    TypedRead,
    Undecided,
    Differs,
    Skipped,
    Reference,
}

#[derive(Clone)]
pub struct Difference {
    /// The row of the program that differs from the first.
    pub other: usize,
    pub input: Input,
    pub sides: [Side; 2],
    /// The first byte of output that differs, counted from 0.
    pub byte: usize,
    pub pass: Option<String>,
    /// The line at which the first program's arithmetic wrapped, if it did before that byte.
    pub overflow: Option<Line>,
    pub departure: Option<Departure>,
    pub mismatch: Option<Mismatch>,
}

#[derive(Clone)]
pub struct Side {
    pub name: String,
    pub behaviour: Behaviour,
    /// The line that printed that byte, or at which the run ended.
    pub line: Option<Line>,
}

/// An input on which the first program ends and another hits a limit.
#[derive(Clone)]
pub struct Unfinished {
    /// The row of that program.
    pub other: usize,
    pub input: Input,
    pub name: String,
    pub file: String,
    /// Where it was stopped, and after how many steps. Neither is known for C.
    pub line: Option<Line>,
    pub steps: Option<u64>,
    pub departure: Option<Departure>,
    pub mismatch: Option<Mismatch>,
}

#[derive(Clone)]
pub struct Line {
    /// Counted from 1.
    pub number: usize,
    pub text: String,
}

impl Report {
    pub(super) fn new(comparison: &Comparison, mut results: Results) -> Result<Self, Error> {
        let mut differences = Vec::new();
        let mut unfinished = Vec::new();
        for (other, evidence) in results.evidence.iter().enumerate() {
            let explainer = |found| Explainer {
                comparison,
                other,
                found,
            };
            // Of irx's own stages, only the first that differs is explained.
            if let Some(found) = &evidence.difference
                && (!evidence.kind.is_own || differences.is_empty())
            {
                differences.push(explainer(found).difference()?);
            }
            if let Some(found) = &evidence.first_stall {
                unfinished.push(explainer(found).unfinished()?);
            }
        }
        let is_ticked = |runner: &Runner| matches!(runner, Runner::Simulated(module) if module.interface.is_ticked);
        Ok(Self {
            warnings: warnings(comparison, &results),
            rows: rows(comparison, &mut results)?,
            source_file: comparison.first().source.name.clone(),
            seed: comparison.request.seed,
            needs_proof: comparison.allowance() == Some(Allowance::Thorough),
            limits: limits(comparison, results.scope),
            results,
            state: comparison
                .subjects
                .iter()
                .find_map(|subject| subject.state.clone()),
            is_ticked: comparison.runners.iter().flatten().any(is_ticked),
            differences,
            unfinished,
        })
    }

    pub(super) fn evidence(&self) -> impl Iterator<Item = &Evidence> + Clone {
        self.rows.iter().filter_map(Row::evidence)
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of_all(self.evidence())
    }

    /// What the verdict rests on, as sentences.
    pub fn assumes(&self) -> Vec<String> {
        let mut all = self.limits.clone();
        all.extend(self.evidence().flat_map(Evidence::assumptions));
        let trusted: BTreeSet<String> = self.evidence().flat_map(Evidence::trusted).collect();
        if !trusted.is_empty() {
            all.push(Assumption::Routines(trusted));
        }
        without_repeats(all.iter().map(Assumption::to_string).collect())
    }

    /// The findings about modules, each with the row of its module.
    pub fn mismatches(&mut self) -> impl Iterator<Item = (usize, &mut Mismatch)> {
        let differing = self
            .differences
            .iter_mut()
            .map(|found| (found.other, &mut found.mismatch));
        let unfinished = self
            .unfinished
            .iter_mut()
            .map(|found| (found.other, &mut found.mismatch));
        differing
            .chain(unfinished)
            .filter_map(|(row, mismatch)| Some((row, mismatch.as_mut()?)))
    }

    /// The prover's questions in SMT-LIB, as far as they were asked for.
    pub fn questions(&self) -> Vec<&str> {
        let mut all = Vec::new();
        for proof in self.evidence().filter_map(|one| one.proof.as_ref()) {
            all.extend(proof.smt.as_deref());
            if let Induction::Proved { questions, .. } = &proof.induction {
                all.extend(questions.iter().map(String::as_str));
            }
        }
        all
    }
}

fn rows(comparison: &Comparison, results: &mut Results) -> Result<Vec<Row>, Error> {
    let passes = unproved::first_passes(comparison, results)?;
    let all = std::mem::take(&mut results.evidence);
    let mut rows = Vec::new();
    for (place, (mut evidence, unproved_pass)) in all.into_iter().zip(passes).enumerate() {
        let behaviour = if results.is_single() {
            evidence.behaviour.take()
        } else {
            None
        };
        let part = match &comparison.runners[place] {
            _ if place == 0 => Part::Reference,
            Err(skipped) if evidence.kind.is_own => Part::Skipped(skipped.reason.clone()),
            _ => Part::Compared(Box::new(evidence)),
        };
        let name = comparison.subjects[place].name.clone();
        rows.push(Row {
            name,
            part,
            behaviour,
            unproved_pass,
        });
    }
    Ok(rows)
}

fn warnings(comparison: &Comparison, results: &Results) -> Vec<String> {
    let first = &comparison.first().source.name;
    let mut warnings = Vec::new();
    if comparison.request.ignores_overflow && !comparison.domain.ignores_overflow {
        warnings.push(format!(
            "{first} is neither NA'VI/PL nor TAC, so `--ignore-overflow` leaves out nothing"
        ));
    }
    if comparison.first().prints_nothing() {
        warnings.push(format!(
            "{first} prints nothing, so only how it ends is compared"
        ));
    }
    // A translation can agree and still be faulty, as when it leaks too slowly for a run to show.
    for program in &comparison.written()[1..] {
        for warning in program.all_warnings() {
            warnings.push(format!(
                "{}: {}",
                program.source.place(warning.span),
                warning.message
            ));
        }
    }
    for (subject, runner) in comparison.subjects.iter().zip(&comparison.runners) {
        if let Err(Skipped { reason, cure }) = runner {
            let title = subject.program.stage().title();
            warnings.push(format!("{reason}, so {title} is not checked; {cure}"));
        }
    }
    warnings.extend_from_slice(&results.warnings);
    let is_all_refused =
        results.refused > 0 && results.refused >= results.tried && results.normal == 0;
    if is_all_refused && results.scope != Scope::Given {
        warnings.push(format!("{first} refuses every input that was tried"));
    }
    without_repeats(warnings)
}

fn without_repeats(mut sentences: Vec<String>) -> Vec<String> {
    let mut seen = BTreeSet::new();
    sentences.retain(|sentence| seen.insert(sentence.clone()));
    sentences
}

fn limits(comparison: &Comparison, scope: Scope) -> Vec<Assumption> {
    let mut limits = Vec::new();
    if let Some(range) = comparison.domain.range()
        && scope != Scope::Given
    {
        limits.push(Assumption::Range(range.clone()));
        let is_tac = comparison.first().stage() == Stage::Tac;
        if is_tac && comparison.domain.untyped() == Untyped::WholeNumbers {
            limits.push(Assumption::WholeNumbers);
        }
    }
    if comparison.domain.ignores_overflow && scope != Scope::Given {
        limits.push(Assumption::NoOverflow);
    }
    limits
}

impl Input {
    pub fn made_up(text: &str) -> Self {
        Self {
            bytes: text.into(),
            file: None,
        }
    }

    pub fn text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.bytes)
    }

    pub fn described(&self) -> String {
        match &self.file {
            Some(file) => format!("the input in {}", file.display()),
            None => "the input".to_owned(),
        }
    }
}

impl Difference {
    pub fn names(&self) -> [&str; 2] {
        self.sides.each_ref().map(|side| side.name.as_str())
    }
}

impl Row {
    pub fn evidence(&self) -> Option<&Evidence> {
        match &self.part {
            Part::Compared(evidence) => Some(evidence),
            Part::Reference | Part::Skipped(_) => None,
        }
    }

    pub fn verdict(&self) -> Option<Verdict> {
        self.evidence().map(Evidence::verdict)
    }

    pub fn status(&self) -> Status {
        let evidence = match &self.part {
            Part::Reference => return Status::Reference,
            Part::Skipped(_) => return Status::Skipped,
            Part::Compared(evidence) => evidence,
        };
        match evidence.verdict() {
            Verdict::Differ => Status::Differs,
            Verdict::Agree(_) | Verdict::Undecided(Doubt::NoNormalEnd) if evidence.agreed == 0 => {
                Status::TypedRead
            }
            Verdict::Undecided(_) => Status::Undecided,
            Verdict::Agree(_) => Status::Agrees,
        }
    }
}

impl Line {
    /// Characters shown of a line.
    const LONGEST: usize = 200;

    /// `line` is counted from 0.
    pub fn of(source: &Source, line: usize) -> Self {
        let text = source
            .line_text(line)
            .trim()
            .chars()
            .take(Self::LONGEST)
            .collect();
        Self {
            number: line + 1,
            text,
        }
    }
}

impl Status {
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// Gives the command line that shows a finding again, from the row of its program and its input.
pub type Repeat<'r> = &'r dyn Fn(usize, &Input) -> Option<String>;
