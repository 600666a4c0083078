//! What a comparison found: the evidence on each program, and the inputs that show its findings.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::compare::Comparison;
use super::departure::Departure;
use super::hardware::Mismatch;
use super::proof::Proof;
use super::runs::{Runs, Scope};
use super::state::{self, State};
use super::verdict::{Assumption, Doubt, Evidence, Verdict};
use super::{Allowance, Effort, explain};
use crate::domain::Untyped;
use crate::source::Source;
use crate::{Behaviour, Error, Stage};

pub struct Report {
    /// One for each program, the first included.
    pub(super) rows: Vec<Row>,
    pub(super) source_file: String,
    pub(super) runs: Runs,
    pub(super) seed: u64,
    /// Whether nothing but a proof will do.
    pub(super) needs_proof: bool,
    /// What narrows the domain.
    limits: Vec<Assumption>,
    pub(super) has_exempt_read: bool,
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
    pub(super) fn new(
        mut comparison: Comparison,
        runs: Runs,
        proofs: Vec<Option<Proof>>,
    ) -> Result<Self, Error> {
        let subjects = comparison.subjects;
        let mut unfinished = Vec::new();
        for other in comparison.others() {
            if let Some((input, scope)) = &comparison.entrants[other].first_stall {
                unfinished.push(explain::unfinished(&comparison, other, (input, *scope))?);
            }
        }
        if runs.refused > 0
            && runs.refused >= runs.tried
            && runs.normal == 0
            && runs.scope != Scope::Given
        {
            comparison.warn(format!(
                "{} refuses every input that was tried",
                subjects[0].program.source.name
            ));
        }
        let states: Vec<Option<State>> = subjects
            .iter()
            .map(|subject| {
                if subject.is_own() {
                    None
                } else {
                    state::of(&subject.program)
                }
            })
            .collect();
        let mut rows = Vec::new();
        for (place, proof) in proofs.into_iter().enumerate() {
            let (subject, entrant) = (&subjects[place], &comparison.entrants[place]);
            let mut score = runs.scores[place].clone();
            let latest = score.behaviour.take();
            let behaviour = if runs.is_single() { latest } else { None };
            let part = match &entrant.runner {
                _ if place == 0 => Part::Reference,
                Err(reason) => Part::Skipped(reason.clone()),
                Ok(_) => Part::Compared(Box::new(Evidence {
                    differs: entrant.differs,
                    stalls: entrant.stalls,
                    scope: runs.scope,
                    score,
                    proof,
                    is_own: subject.is_own(),
                    is_c: subject.is_c(),
                    is_simulated: subject.is_verilog(),
                    keeps_state: states[0].is_some() || states[place].is_some(),
                })),
            };
            rows.push(Row {
                name: subject.name.clone(),
                part,
                behaviour,
            });
        }
        Ok(Self {
            rows,
            source_file: subjects[0].program.source.name.clone(),
            seed: comparison.request.seed,
            needs_proof: comparison.request.effort == Effort::Proof(Allowance::Thorough),
            limits: limits(&comparison, runs.scope),
            runs,
            has_exempt_read: comparison.has_exempt_read,
            state: states.into_iter().flatten().next(),
            is_ticked: subjects[0]
                .program
                .interface()
                .is_ok_and(|root| root.is_ticked),
            warnings: comparison.warnings,
            differences: comparison
                .entrants
                .into_iter()
                .filter_map(|entrant| entrant.difference)
                .collect(),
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
        let mut sentences = Vec::new();
        for assumption in all {
            let sentence = assumption.to_string();
            if !sentences.contains(&sentence) {
                sentences.push(sentence);
            }
        }
        sentences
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

    /// The prover's questions in SMT-LIB: one for each program that it could follow.
    pub fn questions(&self) -> Vec<&str> {
        self.evidence()
            .filter_map(|one| one.proof.as_ref()?.smt.as_deref())
            .collect()
    }
}

fn limits(comparison: &Comparison, scope: Scope) -> Vec<Assumption> {
    let mut limits = Vec::new();
    if let Some(range) = comparison.domain.range()
        && scope != Scope::Given
    {
        limits.push(Assumption::Range(range.clone()));
        let is_tac = comparison.subjects[0].program.stage() == Stage::Tac;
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

    /// If it is one of irx's own stages and is not proved, the first pass whose result is not.
    pub fn unproved_pass(&self) -> Option<&str> {
        let evidence = self.evidence()?;
        if evidence.verdict().is_proved() {
            return None;
        }
        evidence.proof.as_ref()?.unproved_pass.as_deref()
    }

    pub fn status(&self) -> Status {
        let evidence = match &self.part {
            Part::Reference => return Status::Reference,
            Part::Skipped(_) => return Status::Skipped,
            Part::Compared(evidence) => evidence,
        };
        match evidence.verdict() {
            Verdict::Differ => Status::Differs,
            Verdict::Agree(_) | Verdict::Undecided(Doubt::NoNormalEnd)
                if evidence.score.agreed == 0 =>
            {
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
