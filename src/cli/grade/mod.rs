//! `irx grade`: compares many translations with their sources.

mod grader;
mod rules;
pub mod worker;

use std::path::{Path, PathBuf};

use clap::Args;

use super::arguments::check_flags;
use super::{Status, files, interrupt, terminal};
use crate::grade::{self, Compiler, Exercise, Mark, export};
use crate::machine::Watch;
use crate::program::Reading;
use crate::run::Runner;
use crate::{Error, Stage};
use grader::Grader;
use rules::Rules;

#[derive(Args)]
#[command(after_help = "\
Each translation is marked proved, agrees, differs, unfinished, rejected or missing.
The exit code is 0 only if every mark is proved or agrees.

Examples:
  irx grade sources submissions
  irx grade sources submissions --to nas --range 0..100 --csv > marks.csv
  irx grade sources --compiler 'mycc {}' --to tac")]
pub struct Arguments {
    /// A folder of programs; `fact.in` or `fact.1.in` beside `fact.navi` is an input to try first, and `fact.flags` holds flags for it alone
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
    /// Show the steps that each translation takes, on inputs that are the same for all
    #[arg(long)]
    steps: bool,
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
    rules: Rules,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    interrupt::watch();
    let mut exercises = Vec::new();
    for exercise in grade::exercises(&arguments.sources)? {
        for (file, right) in exercise.misnamed() {
            terminal::warn(&format!(
                "{} is not read; rename it to {}",
                shown(&file),
                shown(&right)
            ));
        }
        let rules = arguments.rules.of(&exercise)?;
        check(&exercise, &rules)?;
        exercises.push((exercise, rules));
    }
    let cells = Grader::new(&arguments, &exercises).grade_all()?;
    let rows: Vec<&[Mark]> = cells.chunks(exercises.len()).collect();
    if arguments.json {
        terminal::print_json(&cells)?;
    } else if arguments.csv {
        terminal::print_plain(export::csv(&cells, arguments.steps).as_bytes())?;
    } else if arguments.junit {
        terminal::print_plain(export::junit(&rows).as_bytes())?;
    } else {
        terminal::print(&grade::table(&rows, arguments.steps))?;
    }
    if cells.iter().all(|cell| cell.status.passes()) {
        Ok(Status::Done)
    } else {
        Ok(Status::Rejected)
    }
}

/// A fault in a source or in its inputs is the teacher's, and must not be put down to a student.
fn check(exercise: &Exercise, rules: &Rules) -> Result<(), Error> {
    let options = rules.flags.options();
    check_flags(&options, exercise.stage, Stage::C)?;
    let program = files::load(&exercise.source, None, &Reading::new(&options))?;
    Runner::new(&program, Watch::Off)?;
    if program.prints_nothing() {
        return Err(Error::other(format!(
            "{} prints nothing, so a translation that does nothing would pass; make it print its result",
            shown(&exercise.source)
        )));
    }
    for input in &exercise.inputs {
        files::read_bytes(input)?;
    }
    Ok(())
}

fn shown(path: &Path) -> String {
    path.display().to_string()
}
