//! `irx verify`: compares behaviours.

use std::path::{Path, PathBuf};

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};

use super::arguments::{Flags, check_flags};
use super::input::{self, InputArguments};
use super::{Status, files, interrupt, terminal};

use crate::program::Reading;
use crate::verify::{self, Input, Report, Request, Subject, Verdict, json};
use crate::{Error, Options, Stage};

const DEFAULT_SEED: u64 = 1;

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
    input: InputArguments,
    /// Compare with this program of any stage, instead of with irx's own translations; it can be repeated
    #[arg(long, value_name = "OTHER")]
    against: Vec<PathBuf>,
    /// The seed for made-up inputs [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Try a sample of this many different inputs [default: 200, or all if they are few]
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

/// An error, and the file that it is about.
struct Failure<'a> {
    file: &'a Path,
    error: Error,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    interrupt::watch();
    let options = arguments.flags.options();
    let report = match compare(&arguments, &options) {
        Ok(report) => report,
        Err(failures) => return reject(&arguments, &failures),
    };
    for warning in &report.warnings {
        terminal::warn(warning);
    }
    let repeat = |other: usize, input: &Input| command(&arguments, &options, other, input);
    if arguments.json {
        terminal::print_json(&json::Report::new(&report, &repeat))?;
    } else {
        terminal::print(&report.text(&repeat))?;
    }
    Ok(match report.verdict() {
        Verdict::Agree => Status::Done,
        Verdict::Differ => Status::Rejected,
        Verdict::Undecided => Status::Undecided,
    })
}

fn reject(arguments: &Arguments, failures: &[Failure]) -> Result<Status, Error> {
    let mut status = Status::Rejected;
    let mut diagnostics = Vec::new();
    for Failure { file, error } in failures {
        status = status.max(super::report(error));
        diagnostics.extend(error.json(&file.display().to_string()));
    }
    if arguments.json && status == Status::Rejected {
        let seed = arguments.seed.unwrap_or(DEFAULT_SEED);
        terminal::print_json(&json::Report::rejected(seed, diagnostics))?;
    }
    Ok(status)
}

fn compare<'a>(arguments: &'a Arguments, options: &Options) -> Result<Report, Vec<Failure<'a>>> {
    let fail = |error: Error| {
        vec![Failure {
            file: &arguments.file,
            error,
        }]
    };
    let subjects = if arguments.against.is_empty() {
        own_stages(arguments, options).map_err(fail)?
    } else {
        written_programs(arguments, options)?
    };
    let mut inputs = arguments.input.all().map_err(fail)?;
    if inputs.is_empty() && arguments.seed.is_none() && arguments.trials.is_none() {
        inputs.extend(input::piped().map_err(fail)?);
    }
    // The bar draws itself only on a terminal.
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} inputs, {eta} left");
    let bar = ProgressBar::no_length().with_style(style.expect("the template is well formed"));
    let progress = |tried: usize, all: usize| {
        bar.set_length(all as u64);
        bar.set_position(tried as u64);
    };
    let request = Request {
        options,
        inputs,
        seed: arguments.seed.unwrap_or(DEFAULT_SEED),
        trials: arguments.trials.map(|trials| trials as usize),
        max_steps: arguments.max_steps,
        progress: &progress,
    };
    let report = verify::verify(&subjects, &request);
    bar.finish_and_clear();
    report.map_err(fail)
}

fn own_stages(arguments: &Arguments, options: &Options) -> Result<Vec<Subject>, Error> {
    let program = files::load(
        &arguments.file,
        arguments.flags.lang,
        &Reading::new(options),
    )?;
    if program.stage() == Stage::C {
        return Err(Error::usage(
            "C has no later stage; name a program to compare it with by `--against`",
        ));
    }
    check_flags(
        &Options {
            direct: false,
            ..options.clone()
        },
        program.stage(),
        Stage::C,
    )?;
    verify::stages(&program, options)
}

/// The first program and all the others, or what is wrong with each.
fn written_programs<'a>(
    arguments: &'a Arguments,
    options: &Options,
) -> Result<Vec<Subject>, Vec<Failure<'a>>> {
    let lang = arguments.flags.lang;
    let mut wanted = vec![(&arguments.file, lang)];
    wanted.extend(
        arguments
            .against
            .iter()
            .map(|other| (other, Stage::of_path(other).or(lang))),
    );
    let mut subjects = Vec::new();
    let mut failures = Vec::new();
    for (file, lang) in wanted {
        match files::load(file, lang, &Reading::new(options)) {
            Ok(program) => subjects.push(Subject::written(program)),
            Err(error) => failures.push(Failure { file, error }),
        }
    }
    if failures.is_empty() {
        Ok(subjects)
    } else {
        Err(failures)
    }
}

/// A command line that shows a finding about one of the other programs again.
fn command(
    arguments: &Arguments,
    options: &Options,
    other: usize,
    input: &Input,
) -> Option<String> {
    let path = |path: &Path| path.display().to_string();
    let mut words = vec!["irx".to_owned(), "verify".to_owned(), path(&arguments.file)];
    if let Some(other) = arguments.against.get(other - 1) {
        words.extend(["--against".to_owned(), path(other)]);
    }
    if let Some(lang) = arguments.flags.lang {
        words.push(format!("--lang={lang}"));
    }
    if let Some(steps) = arguments.max_steps {
        words.extend(["--max-steps".to_owned(), steps.to_string()]);
    }
    words.extend(options.flags());
    let text = input.text();
    if let Some(file) = &input.file {
        words.extend(["--input".to_owned(), path(file)]);
    } else if text.is_empty() {
        words.extend(["--input".to_owned(), "/dev/null".to_owned()]);
    } else {
        if text
            .lines()
            .any(|line| line.starts_with('-') && !input::is_number(line))
        {
            words.push("--".to_owned());
        }
        words.extend(text.lines().map(str::to_owned));
    }
    shlex::try_join(words.iter().map(String::as_str)).ok()
}
