//! The command line. This is the only code that prints or exits.

mod arguments;
mod check;
mod debug;
mod diff;
mod explore;
mod files;
mod fmt;
mod grade;
mod input;
mod interrupt;
mod lower;
mod lsp;
mod output;
mod passes;
mod progress;
mod run;
mod staging;
mod terminal;
mod trace;
mod vectors;
mod verify;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::Error;
use crate::error::Cause;

#[derive(Parser)]
#[command(name = "irx", version, about, override_usage = USAGE, after_help = EXAMPLES)]
#[command(arg_required_else_help = true, args_override_self = true)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const USAGE: &str = "irx FROM->TO FILE [-o OUT] [OPTIONS]\n       irx <COMMAND> ...";

const EXAMPLES: &str = "\
Routes:
  The stages are navi, tac, nac, nas and c, and any forward pair is a route; nac:v gives Verilog.
  FROM:TO means the same as FROM->TO and needs no quotes. `irx navi:c --help` shows a route's options.

Examples:
  irx 'navi->tac' fact.navi                  print the TAC
  irx nac:c eda.nac -O --direct -o eda.c     write typed C functions
  irx nac:v eda.nac -O -o eda.v              write a Verilog module
  irx run fact.navi 10                       run a program on some input
  irx debug fact.navi 5                      step through a run
  irx verify fact.navi --against mine.tac    prove two programs equal, or find where they differ
  irx grade sources submissions              check the translations of a whole class
  irx diff fact.navi --from navi --to nas    show each statement beside what it became
  irx explore fact.navi 5 -o fact.html       write a page that shows every stage

Exit codes:
  0 done, 1 rejected or not equivalent, 2 wrong usage, 3 trap, 4 verify could not decide";

#[derive(Subcommand)]
enum Command {
    /// Translate a program along a route; the word `lower` can be left out
    Lower(lower::Arguments),
    /// Run a program, at its own stage or a later one
    Run(run::Arguments),
    /// Step through a run, forward and back
    Debug(debug::Arguments),
    /// Check that every stage, or another program, behaves the same
    Verify(verify::Arguments),
    /// Print inputs that reach the corners of a NAC root, or write a Verilog test bench
    Vectors(vectors::Arguments),
    /// Compare the translations of a whole class, or of your own compiler, with their sources
    Grade(grade::Arguments),
    #[command(name = grade::worker::COMMAND, hide = true)]
    GradeOne(grade::worker::Arguments),
    /// Show what passes did to a program, or what an edit does to its translation
    Diff(diff::Arguments),
    /// Report errors and warnings without running anything
    Check(check::Arguments),
    /// Lay programs out in the standard way, keeping their comments
    Fmt(fmt::Arguments),
    /// Write a web page that shows every stage, pass and step
    Explore(explore::Arguments),
    /// Serve an editor over the Language Server Protocol, on standard input and output
    Lsp(lsp::Arguments),
    /// List the passes in the order in which they run, with the form that each needs and gives
    Passes,
    /// Print a script that completes irx's arguments in a shell
    #[command(after_help = "Example:\n  source <(irx completions bash)")]
    Completions { shell: clap_complete::Shell },
    /// Write the manual pages into a folder, for `cargo xtask dist`
    #[command(name = "__manual", hide = true)]
    Manual { folder: PathBuf },
}

/// The exit codes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done,
    Rejected,
    Usage,
    Trap,
    Undecided,
}

/// Runs the `irx` command. It is public only so that the binary can call it.
pub fn main() -> ExitCode {
    let mut words: Vec<OsString> = std::env::args_os().map(input::protect_number).collect();
    if words
        .get(1)
        .and_then(|word| word.to_str())
        .is_some_and(lower::looks_like_route)
    {
        words.insert(1, "lower".into());
    }
    let outcome = match Cli::parse_from(words).command {
        Command::Lower(arguments) => lower::run(arguments),
        Command::Run(arguments) => run::run(arguments),
        Command::Debug(arguments) => debug::run(arguments),
        Command::Verify(arguments) => verify::run(arguments),
        Command::Vectors(arguments) => vectors::run(arguments),
        Command::Grade(arguments) => grade::run(arguments),
        Command::GradeOne(arguments) => grade::worker::run(arguments),
        Command::Diff(arguments) => diff::run(arguments),
        Command::Check(arguments) => check::run(arguments),
        Command::Fmt(arguments) => fmt::run(arguments),
        Command::Explore(arguments) => explore::run(arguments),
        Command::Lsp(_) => lsp::run(),
        Command::Passes => passes::run(),
        Command::Completions { shell } => completions(shell),
        Command::Manual { folder } => manual(&folder),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| report(&error)) as u8)
}

fn report(error: &Error) -> Status {
    terminal::tell(&error.styled());
    if let Cause::Usage(_) = error.0 {
        Status::Usage
    } else {
        Status::Rejected
    }
}

fn completions(shell: clap_complete::Shell) -> Result<Status, Error> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "irx", &mut script);
    terminal::print_plain(&script)
}

fn manual(folder: &Path) -> Result<Status, Error> {
    match clap_mangen::generate_to(Cli::command(), folder) {
        Ok(()) => Ok(Status::Done),
        Err(error) => Err(Error::other(format!(
            "cannot write to {}: {error}",
            folder.display()
        ))),
    }
}
