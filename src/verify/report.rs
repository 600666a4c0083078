//! What a comparison found, and the verdict that follows from it.

use std::borrow::Cow;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::Behaviour;
use crate::machine::NumberRange;
use crate::prove::Outcome;
use crate::source::Source;

#[derive(Clone, Default)]
pub struct Report {
    /// One for each program, the first included.
    pub rows: Vec<Row>,
    pub coverage: Coverage,
    /// Why fewer inputs were tried than the user might expect.
    pub shortfall: Option<Shortfall>,
    pub seed: u64,
    pub range: Option<NumberRange>,
    /// Whether nothing but a proof will do.
    pub needs_proof: bool,
    /// Whether a proof leaves out the input that a translated `_read` may refuse.
    pub is_for_integers: bool,
    pub tried: usize,
    /// Inputs on which every program was decided and the first ran to a normal end.
    pub normal: usize,
    pub undecided: usize,
    /// Inputs that the first program refused.
    pub refused: usize,
    pub lasting: Option<Lasting>,
    pub warnings: Vec<String>,
    /// At most one for each program.
    pub differences: Vec<Difference>,
    pub unfinished: Vec<Unfinished>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Coverage {
    #[default]
    Given,
    /// One run, in which no program came to a read.
    NoInput,
    Sample,
    /// Every value of some types that have this many bits together, as far as it is in the range.
    Exhaustive {
        inputs: usize,
        bits: u32,
        /// Whether the first program accepts nothing else.
        is_all_accepted: bool,
    },
}

#[derive(Clone, Copy)]
pub enum Shortfall {
    /// There are this many inputs in all.
    TooManyToTryAll(usize),
    NoOtherInputs,
    SlowRuns,
}

/// A NAC root, and a global in which it keeps state.
#[derive(Clone)]
pub struct Lasting {
    pub root: String,
    pub global: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Input {
    pub bytes: Vec<u8>,
    /// The file that it was read from, if it has one.
    pub file: Option<PathBuf>,
}

/// How one program fared.
#[derive(Clone, Default)]
pub struct Row {
    pub name: String,
    pub is_reference: bool,
    /// Whether irx has lowered it from the first.
    pub is_own_stage: bool,
    pub is_c: bool,
    /// Why it could not be run.
    pub skipped: Option<String>,
    pub differs: bool,
    /// The inputs on which it agreed with the first.
    pub agreed: usize,
    /// The inputs on which the first ended and this one did not.
    pub stalls: usize,
    /// The inputs that a translated `_read` refused for their type.
    pub typed_reads: usize,
    /// Kept if there was only one input.
    pub behaviour: Option<Behaviour>,
    /// What the prover says, if it was asked and no input showed a finding.
    pub proof: Option<Outcome>,
    pub smt: Option<String>,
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
}

#[derive(Clone)]
pub struct Line {
    /// Counted from 1.
    pub number: usize,
    pub text: String,
}

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Verdict {
    Agree,
    Differ,
    Undecided,
}

impl Report {
    pub fn verdict(&self) -> Verdict {
        let is_compared = self.rows[1..].iter().any(|row| row.skipped.is_none());
        if !self.differences.is_empty() {
            Verdict::Differ
        } else if !self.unfinished.is_empty() || self.undecided == self.tried || !is_compared {
            Verdict::Undecided
        } else {
            Verdict::Agree
        }
    }

    /// Whether the programs were seen to agree on all that they can ever be given.
    pub fn is_exhaustive(&self) -> bool {
        matches!(
            self.coverage,
            Coverage::Exhaustive { .. } | Coverage::NoInput
        ) && self.undecided == 0
            && self.lasting.is_none()
            && self.verdict() == Verdict::Agree
    }

    pub fn has_findings(&self) -> bool {
        self.rows.iter().any(Row::has_finding)
    }

    /// The programs that a proof must cover: all the others but irx's own C, which stays sampled.
    fn to_be_proved(&self) -> impl Iterator<Item = &Row> {
        self.rows[1..]
            .iter()
            .filter(|row| !(row.is_own_stage && row.is_c))
    }

    /// A later call of a root that keeps state may tell two programs apart, though no single run does.
    /// A lowering makes no later call.
    pub fn is_proved(&self) -> bool {
        let may_differ_later =
            self.lasting.is_some() && self.to_be_proved().any(|row| !row.is_own_stage);
        self.is_one_run_proved() && !may_differ_later
    }

    pub fn is_one_run_proved(&self) -> bool {
        self.verdict() == Verdict::Agree
            && self.to_be_proved().next().is_some()
            && self.to_be_proved().all(Row::is_proved)
    }

    /// The loop turns and calls up to which all programs are known to agree, short of a proof.
    pub fn bound(&self) -> Option<usize> {
        let is_covered = |row: &Row| row.is_proved() || row.bound().is_some();
        if self.verdict() != Verdict::Agree || !self.to_be_proved().all(is_covered) {
            return None;
        }
        self.to_be_proved().filter_map(Row::bound).min()
    }

    pub fn warn(&mut self, warning: String) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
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

impl Row {
    pub fn new(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            ..Self::default()
        }
    }

    /// Whether it has differed or stalled.
    pub fn has_finding(&self) -> bool {
        self.differs || self.stalls > 0
    }

    pub fn is_proved(&self) -> bool {
        matches!(self.proof, Some(Outcome::Proved | Outcome::TriedAll(_)))
    }

    pub fn bound(&self) -> Option<usize> {
        if let Some(Outcome::Bounded(turns)) = self.proof {
            Some(turns)
        } else {
            None
        }
    }

    pub fn status(&self) -> Status {
        if self.is_reference {
            Status::Reference
        } else if self.skipped.is_some() {
            Status::Skipped
        } else if self.differs {
            Status::Differs
        } else if self.stalls > 0 || self.agreed + self.typed_reads == 0 {
            Status::Undecided
        } else if self.agreed > 0 {
            Status::Agrees
        } else {
            Status::TypedRead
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

impl Verdict {
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// Gives the command line that shows a finding again, from the row of its program and its input.
pub type Repeat<'r> = &'r dyn Fn(usize, &Input) -> Option<String>;
