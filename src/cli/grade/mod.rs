//! `irx grade`: compares many translations with their sources.

mod grader;
pub mod worker;

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;

use super::arguments::{Flags, check_flags, seconds};
use super::{Status, files, interrupt, terminal};
use crate::domain::NumberRange;
use crate::grade::{self, Cell, Compiler, Exercise, export};
use crate::machine::Watch;
use crate::program::Reading;
use crate::run::Runner;
use crate::{Error, Stage};
use grader::Grader;

#[derive(Args)]
#[command(after_help = "\
Each translation is marked proved, agrees, differs, unfinished, rejected or missing.
The exit code is 0 only if every mark is proved or agrees.

Examples:
  irx grade sources submissions
  irx grade sources submissions --to nas --range 0..100 --csv > marks.csv
  irx grade sources --compiler 'mycc {}' --to tac")]
pub struct Arguments {
    /// A folder of programs; `fact.in` or `fact.1.in` beside `fact.navi` is an input to try first
    sources: PathBuf,
    /// A folder with a folder for each student, which holds `fact.tac` for `fact.navi`
    #[arg(required_unless_present = "compiler", conflicts_with = "compiler")]
    submissions: Option<PathBuf>,
    /// Take each translation from this command's output; `{}` is the source, and no shell runs
    #[arg(long, value_name = "COMMAND", requires = "to")]
    compiler: Option<Compiler>,
    /// The language of the translations
    #[arg(
        long,
        value_name = "STAGE",
        ignore_case = true,
        hide_possible_values = true
    )]
    to: Option<Stage>,
    /// Run translations in C and in Verilog; they run with your rights
    #[arg(long)]
    allow_c: bool,
    /// Read only numbers from LO to HI, both included
    #[arg(long, value_name = "LO..HI", allow_hyphen_values = true)]
    range: Option<NumberRange>,
    /// Leave out inputs on which the 32-bit arithmetic of a NA'VI/PL or TAC source wraps
    #[arg(long)]
    ignore_overflow: bool,
    /// The time for one translation
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "60")]
    timeout: Duration,
    /// Print the cells as JSON
    #[arg(long, group = "format")]
    json: bool,
    /// Print them as CSV, for a spreadsheet
    #[arg(long, group = "format")]
    csv: bool,
    /// Print them as JUnit XML, for a build server
    #[arg(long, group = "format")]
    junit: bool,
    #[command(flatten)]
    flags: Flags,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    interrupt::watch();
    if arguments.flags.lang.is_some() {
        return Err(Error::usage(
            "`irx grade` tells languages by their extensions; `--to` chooses that of the translations",
        ));
    }
    let exercises = grade::exercises(&arguments.sources)?;
    for exercise in &exercises {
        check(&arguments, exercise)?;
    }
    let cells = Grader::new(&arguments, &exercises).grade_all()?;
    let rows: Vec<&[Cell]> = cells.chunks(exercises.len()).collect();
    if arguments.json {
        terminal::print_json(&cells)?;
    } else if arguments.csv {
        terminal::print_plain(export::csv(&cells).as_bytes())?;
    } else if arguments.junit {
        terminal::print_plain(export::junit(&rows).as_bytes())?;
    } else {
        terminal::print(&grade::table(&rows))?;
    }
    if cells.iter().all(|cell| cell.status.passes()) {
        Ok(Status::Done)
    } else {
        Ok(Status::Rejected)
    }
}

/// A fault in a source or in its inputs is the teacher's, and must not be put down to a student.
fn check(arguments: &Arguments, exercise: &Exercise) -> Result<(), Error> {
    let options = arguments.flags.options();
    check_flags(&options, exercise.stage, Stage::C)?;
    let program = files::load(&exercise.source, None, &Reading::new(&options))?;
    Runner::new(&program, Watch::Off)?;
    for input in &exercise.inputs {
        files::read_bytes(input)?;
    }
    Ok(())
}

fn shown(path: &Path) -> String {
    path.display().to_string()
}
