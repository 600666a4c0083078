//! `irx verify`: compares behaviours.

use std::path::{Path, PathBuf};

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};

use super::arguments::{Flags, Input, check_flags};
use super::{Status, files, terminal};
use crate::source::Severity;
use crate::verify::{self, Request, Subject, Verdict};
use crate::{Error, Options, Program, Stage};

const TRIALS: usize = 200;

#[derive(Args)]
#[command(after_help = "\
Without INPUT, and with nothing piped in, irx makes inputs itself.

Examples:
  irx verify fact.navi 10
  irx verify eda.nac -O --trials 1000
  irx verify fact.navi --against mine.tac --json")]
pub struct Arguments {
    /// The program, or `-` for standard input
    file: PathBuf,
    #[command(flatten)]
    input: Input,
    /// Compare with this program of any stage, instead of with irx's own translations
    #[arg(long, value_name = "OTHER")]
    against: Option<PathBuf>,
    /// The seed for made-up inputs [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many inputs to make up [default: 200]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    trials: Option<u32>,
    /// The steps that the first program may take on one input
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let options = arguments.flags.options();
    let subjects = subjects(&arguments, &options)?;
    let makes_inputs = arguments.seed.is_some() || arguments.trials.is_some();
    let input =
        if makes_inputs { arguments.input.given()? } else { arguments.input.given_or_piped()? };

    // The bar draws itself only on a terminal.
    let bar = ProgressBar::no_length().with_style(
        ProgressStyle::with_template("{bar:30} {pos}/{len} inputs, {eta} left")
            .unwrap_or_else(|_| ProgressStyle::default_bar()),
    );
    let progress = |tried: usize, all: usize| {
        if all < 10_000 || tried.is_multiple_of(256) {
            bar.set_length(all as u64);
            bar.set_position(tried as u64);
        }
    };
    let trials = arguments.trials.map_or(TRIALS, |trials| trials as usize);
    let report = verify::verify(
        &subjects,
        &Request {
            options: &options,
            input,
            seed: arguments.seed.unwrap_or(1),
            trials,
            max_steps: arguments.max_steps,
            progress: &progress,
        },
    );
    bar.finish_and_clear();

    let report = report?;
    let command = report
        .difference
        .as_ref()
        .and_then(|difference| command(&arguments, &options, &difference.input));
    if let Some(name) = &report.missing_compiler {
        terminal::tell(&format!(
            "irx: there is no C compiler `{name}`, so C is not checked; install one, or set CC\n"
        ));
    }
    terminal::print(&if arguments.json {
        format!("{:#}\n", report.json(command.as_deref()))
    } else {
        report.text(command.as_deref())
    })?;
    Ok(match report.verdict() {
        Verdict::Agree => Status::Done,
        Verdict::Differ => Status::Rejected,
        Verdict::Undecided => Status::Undecided,
    })
}

fn subjects(arguments: &Arguments, options: &Options) -> Result<Vec<Subject>, Error> {
    let program = files::load(&arguments.file, arguments.flags.lang, options, Severity::Error)?;
    let Some(path) = &arguments.against else {
        if program.stage() == Stage::C {
            return Err(Error::usage(
                "C has no later stage; name a program to compare it with by `--against`",
            ));
        }
        check_flags(&Options { direct: false, ..options.clone() }, program.stage(), Stage::C)?;
        return verify::stages(&program, options);
    };
    let other =
        files::load(path, Stage::of_path(path).or(arguments.flags.lang), options, Severity::Error)?;
    Ok([program, other]
        .map(|program: Program| Subject { name: program.source.name.clone(), program, route: None })
        .into())
}

/// A command line that shows a difference again.
fn command(arguments: &Arguments, options: &Options, input: &str) -> Option<String> {
    let path = |path: &Path| path.display().to_string();
    let mut words = vec!["irx".to_owned(), "verify".to_owned(), path(&arguments.file)];
    words.extend(arguments.against.iter().flat_map(|other| ["--against".to_owned(), path(other)]));
    words.extend(
        arguments
            .flags
            .lang
            .map(|lang| format!("--lang={lang}"))
            .into_iter()
            .chain(options.flags()),
    );
    let is_flag = |line: &str| line.starts_with('-') && line.parse::<f64>().is_err();
    match &arguments.input.input_file {
        Some(file) => words.extend(["--input".to_owned(), path(file)]),
        None if input.is_empty() => words.extend(["--input".to_owned(), "/dev/null".to_owned()]),
        None => words.extend(
            input
                .lines()
                .any(is_flag)
                .then_some("--")
                .into_iter()
                .chain(input.lines())
                .map(str::to_owned),
        ),
    }
    shlex::try_join(words.iter().map(String::as_str)).ok()
}
