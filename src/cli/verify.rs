//! `irx verify`: compares behaviours.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::Args;

use super::arguments::{Flags, check_flags, seconds};
use super::input::{self, InputArguments};
use super::progress::Progress;
use super::{Status, files, interrupt, output, terminal};
use crate::domain::NumberRange;
use crate::program::Reading;
use crate::source::grouped;
use crate::verify::{
    self, Allowance, DEFAULT_SEED, Effort, Input, Report, Request, Simplification, Subject,
    Verdict, json,
};
use crate::{Error, Options, Stage};

#[derive(Args)]
#[command(after_help = "\
Without INPUT, and with nothing piped in, irx makes inputs itself. With --against it then
tries to prove that no other input tells the programs apart.

Examples:
  irx verify fact.navi 10
  irx verify eda.nac -O --trials 1000
  irx verify fact.navi --against mine.tac --json
  irx verify eda.nac --against eda.v
  irx verify fact.navi --prove --range 0..12")]
pub struct Arguments {
    /// The program, or `-` for standard input
    file: PathBuf,
    #[command(flatten)]
    input: InputArguments,
    /// Compare with this program of any stage, instead of with irx's own translations; it can be repeated
    #[arg(long, value_name = "OTHER")]
    against: Vec<PathBuf>,
    /// Try harder for a proof, and fail without one; this works on irx's own stages too
    #[arg(long)]
    prove: bool,
    /// Read only numbers from LO to HI, both included
    #[arg(
        long,
        value_name = "LO..HI",
        allow_hyphen_values = true,
        conflicts_with = "hex"
    )]
    range: Option<NumberRange>,
    /// Leave out inputs on which the 32-bit arithmetic of a NA'VI/PL or TAC source wraps
    #[arg(long)]
    ignore_overflow: bool,
    /// Stop looking for inputs and proofs after this time
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Write the prover's question in SMT-LIB, for another solver
    #[arg(long, value_name = "FILE")]
    emit_smt: Option<PathBuf>,
    /// Write that question as the programs compute it, without irx's rules for simplifying
    #[arg(long, requires = "emit_smt")]
    unsimplified: bool,
    /// Write the questions of the induction instead, for irx's own checks
    #[arg(long, requires = "emit_smt", hide = true)]
    of_induction: bool,
    /// Where a difference in Verilog leaves its waveform [default: a new OTHER.vcd]
    #[arg(long, value_name = "FILE.vcd", requires = "against")]
    waveform: Option<PathBuf>,
    /// The seed for the inputs that irx makes up [default: 1]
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
    let mut report = match compare(&arguments, &options) {
        Ok(report) => report,
        Err(failures) => return reject(&arguments, &failures),
    };
    for warning in &grouped(&report.warnings) {
        terminal::warn(warning);
    }
    save_waveforms(&arguments, &mut report);
    let repeat = |other: usize, input: &Input| command(&arguments, &options, other, input);
    if arguments.json {
        terminal::print_json(&json::Report::new(&report, &repeat))?;
    } else {
        terminal::print(&report.text(&repeat))?;
    }
    if let Some(path) = &arguments.emit_smt {
        write_questions(&arguments, path, &report)?;
    }
    Ok(match report.verdict() {
        verdict @ Verdict::Agree(_) if arguments.prove && !verdict.is_proved() => Status::Undecided,
        Verdict::Agree(_) => Status::Done,
        Verdict::Differ => Status::Rejected,
        Verdict::Undecided(_) => Status::Undecided,
    })
}

/// One question for each program that the prover could follow.
fn write_questions(arguments: &Arguments, path: &Path, report: &Report) -> Result<(), Error> {
    let questions = report.questions();
    if questions.is_empty() {
        terminal::warn(&format!(
            "the prover has no question, so {} is not written",
            path.display()
        ));
        return Ok(());
    }
    output::deliver(
        Some(path),
        &questions.join("(reset)\n"),
        &arguments.sources(),
    )?;
    Ok(())
}

/// The verdict stands even if a waveform cannot be written.
fn save_waveforms(arguments: &Arguments, report: &mut Report) {
    let mut chosen = arguments.waveform.clone();
    for (row, mismatch) in report.mismatches() {
        let Some(waveform) = &mismatch.waveform else {
            continue;
        };
        let path = chosen
            .take()
            .unwrap_or_else(|| output::unused_name(&arguments.against[row - 1], "vcd"));
        match output::deliver(Some(&path), waveform, &arguments.sources()) {
            Ok(_) => mismatch.waveform_file = Some(path),
            Err(error) => terminal::warn(error.to_string().trim_start_matches("error: ")),
        }
    }
}

impl Arguments {
    /// The files that are read, and so must not be written.
    fn sources(&self) -> Vec<&Path> {
        let others = self.against.iter().chain(&self.input.input_files);
        others.chain([&self.file]).map(PathBuf::as_path).collect()
    }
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
    let deadline = arguments
        .timeout
        .and_then(|time| Instant::now().checked_add(time));
    let subjects = if arguments.against.is_empty() {
        own_stages(arguments, options).map_err(fail)?
    } else {
        written_programs(arguments, options)?
    };
    let mut inputs = arguments.input.all().map_err(fail)?;
    let asks_for_proof = arguments.prove || arguments.emit_smt.is_some();
    let asks_for_inputs = asks_for_proof
        || arguments.seed.is_some()
        || arguments.trials.is_some()
        || arguments.range.is_some();
    if inputs.is_empty() && !asks_for_inputs {
        inputs.extend(input::piped().map_err(fail)?);
    }
    let effort = if arguments.prove {
        Effort::Proof(Allowance::Thorough)
    } else if asks_for_proof || (inputs.is_empty() && !arguments.against.is_empty()) {
        Effort::Proof(Allowance::Quick)
    } else if inputs.is_empty() {
        Effort::Sample
    } else {
        Effort::GivenInputs
    };
    let simplification = if arguments.unsimplified {
        Simplification::Off
    } else {
        Simplification::On
    };
    let mut smt = arguments.emit_smt.is_some().then_some(simplification);
    let smt_of_induction = if arguments.of_induction {
        smt.take()
    } else {
        None
    };
    let bar = Progress::new();
    let request = Request {
        range: arguments.range.clone(),
        ignores_overflow: arguments.ignore_overflow,
        deadline,
        smt,
        smt_of_induction,
        wants_waveforms: true,
        seed: arguments.seed.unwrap_or(DEFAULT_SEED),
        trials: arguments.trials.map(|trials| trials as usize),
        max_steps: arguments.max_steps,
        progress: &|activity, done, all| bar.show(activity, done, all),
        ..Request::new(options, inputs, effort)
    };
    verify::verify(&subjects, &request).map_err(fail)
}

fn own_stages(arguments: &Arguments, options: &Options) -> Result<Vec<Subject>, Error> {
    let program = files::load(
        &arguments.file,
        arguments.flags.lang,
        &Reading::new(options),
    )?;
    if program.stage().is_foreign() {
        let title = program.stage().title();
        return Err(Error::usage(format!(
            "{title} has no later stage; name a program to compare it with by `--against`"
        )));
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
    let mut programs = Vec::new();
    let mut failures = Vec::new();
    for (place, (file, lang)) in wanted.into_iter().enumerate() {
        // The report has the warnings of the others.
        let load = if place == 0 {
            files::load
        } else {
            files::load_silently
        };
        match load(file, lang, &Reading::new(options)) {
            Ok(program) => programs.push(program),
            Err(error) => failures.push(Failure { file, error }),
        }
    }
    let has_nac = programs.iter().any(|program| program.stage() == Stage::Nac);
    if failures.is_empty() && options.entry.is_some() && !has_nac {
        let error =
            Error::usage("`--entry` chooses a NAC procedure, and none of these programs is NAC");
        failures.push(Failure {
            file: &arguments.file,
            error,
        });
    }
    if failures.is_empty() {
        Ok(Subject::all_written(programs))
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
    input::command_line(words, input)
}
