//! Compares one translation with its source, in a process of its own.
//!
//! That process has a limit on its memory and is killed if it takes too long, so whatever a
//! submission does costs only its own cell. It is irx itself, under a hidden command.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use clap::Args;

use super::grader::no_room;
use super::rules::Rules;
use crate::base::limits;
use crate::cli::{self, files, input, terminal};
use crate::error::Cause;
use crate::grade::{Exercise, Finding, Status};
use crate::program::Reading;
use crate::run::cleanup::Scratch;
use crate::run::process;
use crate::verify::{self, Allowance, Effort, Request, Subject};
use crate::{Error, Program};

pub const COMMAND: &str = "__grade-one";
/// After its time is up, a worker has this long to end its last run and report.
const GRACE: Duration = Duration::from_secs(3);

/// What a worker is asked to do.
pub struct Job<'j> {
    pub exercise: &'j Exercise,
    pub file: &'j Path,
    /// What the report calls the file.
    pub name: &'j str,
    pub rules: &'j Rules,
    pub counts_steps: bool,
}

impl Job<'_> {
    pub fn run(&self) -> Result<Finding, Error> {
        // A worker that is killed cannot remove its temporary files.
        let scratch = Scratch::new().map_err(no_room)?;
        let cannot_start = |error| Error::other(format!("irx cannot start itself: {error}"));
        let mut command = Command::new(std::env::current_exe().map_err(cannot_start)?);
        command.env("TMPDIR", scratch.path()).stdin(Stdio::null());
        command.arg(COMMAND).args(self.rules.words());
        if self.counts_steps {
            command.arg("--steps");
        }
        command.args(["--", self.name]).arg(self.file);
        command
            .arg(&self.exercise.source)
            .args(&self.exercise.inputs);

        let done = process::capture_for(command, self.rules.timeout.saturating_add(GRACE), None)
            .map_err(cannot_start)?;
        let detail = match done.status {
            Some(status) if status.success() => match serde_json::from_slice(&done.output) {
                Ok(finding) => return Ok(finding),
                Err(_) => "The comparison gave no result.".to_owned(),
            },
            Some(status) if status.code() == Some(cli::Status::Rejected as i32) => {
                let errors = String::from_utf8_lossy(&done.errors);
                return Err(Error::other(errors.trim().trim_start_matches("error: ")));
            }
            Some(status) => {
                format!("The comparison ended early, most likely for want of memory ({status}).")
            }
            None => format!(
                "The comparison was stopped after {:?}; `--timeout` sets that time.",
                self.rules.timeout
            ),
        };
        Ok(Finding::new(Status::Unfinished, detail))
    }
}

#[derive(Args)]
pub struct Arguments {
    name: String,
    file: PathBuf,
    source: PathBuf,
    inputs: Vec<PathBuf>,
    #[arg(long)]
    steps: bool,
    #[command(flatten)]
    rules: Rules,
}

/// Prints a finding. It fails only for what is no fault of the translation.
pub fn run(arguments: Arguments) -> Result<cli::Status, Error> {
    process::limit_own_memory(limits::GRADING_BYTES);
    let finding = match compare(&arguments) {
        Ok(finding) => finding,
        Err(error @ Error(Cause::NoTool { .. })) => return Err(error),
        Err(error) => Finding::new(Status::Rejected, error.to_string()),
    };
    terminal::print_json(&finding)
}

fn compare(arguments: &Arguments) -> Result<Finding, Error> {
    let rules = &arguments.rules;
    let deadline = Instant::now().checked_add(rules.timeout);
    let options = rules.flags.options();
    let read = |file: &Path, name: &Path| {
        let source = files::source(name, files::read_bytes(file)?)?;
        Program::read(files::stage(file, None)?, source, &Reading::new(&options))
    };
    let subjects = Subject::all_written(vec![
        read(&arguments.source, &arguments.source)?,
        read(&arguments.file, Path::new(&arguments.name))?,
    ]);
    let mut inputs = Vec::new();
    for file in &arguments.inputs {
        inputs.push(input::read(file)?);
    }
    let request = Request {
        range: rules.range.clone(),
        ignores_overflow: rules.ignore_overflow,
        deadline,
        ..Request::new(&options, inputs, Effort::Proof(Allowance::Brief))
    };
    let mut finding = Finding::of(&verify::verify(&subjects, &request)?);
    if arguments.steps && finding.status.passes() {
        finding.steps = verify::steps(&subjects, &request)?;
    }
    Ok(finding)
}
