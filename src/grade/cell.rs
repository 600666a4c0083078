//! The result for one translation of one source.

use serde::{Deserialize, Serialize};

use crate::verify::{Claim, Input, Report, Verdict};

/// From good to bad.
#[derive(
    Clone,
    Copy,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Status {
    Proved,
    Agrees,
    Unfinished,
    Differs,
    Rejected,
    Missing,
}

impl Status {
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn passes(self) -> bool {
        matches!(self, Self::Proved | Self::Agrees)
    }
}

/// What a comparison has shown.
#[derive(Serialize, Deserialize)]
pub struct Finding {
    pub status: Status,
    /// The input on which the translation differs or does not finish.
    pub input: Option<Input>,
    pub detail: String,
    /// What a mark that passes rests on, as sentences, and how far an `agrees` got.
    pub assumes: Vec<String>,
    pub extent: Option<String>,
    pub warnings: Vec<String>,
    pub steps: Option<u64>,
}

impl Finding {
    pub fn new(status: Status, detail: impl Into<String>) -> Self {
        Self {
            status,
            input: None,
            detail: detail.into(),
            assumes: Vec::new(),
            extent: None,
            warnings: Vec::new(),
            steps: None,
        }
    }

    /// From a report on a source and one translation.
    pub fn of(report: &Report) -> Self {
        let status = match report.verdict() {
            Verdict::Agree(Claim::Proved(_)) => Status::Proved,
            Verdict::Agree(_) => Status::Agrees,
            Verdict::Differ => Status::Differs,
            Verdict::Undecided(_) => Status::Unfinished,
        };
        let differing = report.differences.iter().map(|found| &found.input);
        let unfinished = report.unfinished.iter().map(|found| &found.input);
        Self {
            status,
            input: differing.chain(unfinished).next().cloned(),
            detail: report.summary(),
            assumes: report.assumes(),
            extent: report.extent(),
            warnings: report.warnings.clone(),
            steps: None,
        }
    }
}

/// The keys of `--json`, some of which are the columns of `--csv`. One may be added, but none changes or goes.
#[derive(Serialize)]
pub struct Mark {
    pub submission: String,
    pub program: String,
    pub status: Status,
    pub input: Option<String>,
    pub detail: String,
    pub assumes: Vec<String>,
    pub extent: Option<String>,
    pub warnings: Vec<String>,
    pub steps: Option<u64>,
}

impl Mark {
    pub fn new(submission: &str, program: &str, finding: Finding) -> Self {
        Self {
            submission: submission.to_owned(),
            program: program.to_owned(),
            status: finding.status,
            input: finding.input.map(|input| input.text().into_owned()),
            detail: finding.detail,
            assumes: finding.assumes,
            extent: finding.extent,
            warnings: finding.warnings,
            steps: finding.steps,
        }
    }
}
