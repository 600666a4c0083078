//! `irx FROM->TO`: translates a program.

use std::path::{Path, PathBuf};

use clap::Args;
use same_file::Handle;

use super::arguments::{Flags, check_flags};
use super::{Status, files, output, terminal};
use crate::source::{Severity, quote};
use crate::{Error, Options, Pipeline, Program, Stage};

#[derive(Args)]
#[command(
    override_usage = "irx FROM->TO FILE [-o OUT] [OPTIONS]",
    after_help = "\
Examples:
  irx 'navi->tac' fact.navi
  irx nac:c eda.nac -O --direct --no-main -o eda.c
  irx tac:nas gcd.tac --print-after own-locals"
)]
pub struct Arguments {
    /// FROM->TO or FROM:TO, from the stages navi, tac, nac, nas and c
    route: String,
    /// The program, or `-` for standard input
    file: PathBuf,
    /// Write to a file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Also show the program after a pass, on standard error
    #[arg(long, value_name = "PASS")]
    print_after: Vec<String>,
    /// Write only the functions, for linking into a test bench
    #[arg(long, requires = "direct")]
    no_main: bool,
    #[command(flatten)]
    flags: Flags,
}

pub fn looks_like_route(word: &str) -> bool {
    !word.starts_with('-') && (word.contains("->") || word.contains(':') || word.ends_with('-'))
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let (from, to, is_redirected) = route(&arguments.route)?;
    let options = Options { no_main: arguments.no_main, ..arguments.flags.options() };
    check_flags(&options, from, to)?;
    let pipeline = Pipeline::new(from, to, &options)?;
    arguments.print_after.iter().try_for_each(|pass| pipeline.position(pass).map(drop))?;

    // Expanding needs no meaning for a mnemonic, but any other pass does.
    let only_prints = from == to && !(options.optimize || options.strict || options.stream);
    // From NAC to NAC, `--strict` mends what it can, so only the result is held to it.
    let reading = Options { strict: options.strict && from != to, ..options.clone() };
    let program = files::load(
        &arguments.file,
        Some(from),
        &reading,
        if only_prints { Severity::Warning } else { Severity::Error },
    )
    .inspect_err(|_| hint(&arguments.file, from))?;
    let lowered = pipeline.run(program, print_after(&arguments.print_after))?;
    let status = output::deliver(arguments.output.as_deref(), &lowered.text(), &[&arguments.file])?;
    if is_redirected {
        let place = arguments.output.map_or(format!("./{to}"), |path| path.display().to_string());
        terminal::tell(&format!(
            "irx: the shell took `>{to}` as a redirection; the {} is in {place}\n\
             irx: to print it instead, quote the route ('{from}->{to}') or write {from}:{to}\n",
            to.title()
        ));
    }
    // Freeing a large program piece by piece takes time, and the process is about to end.
    std::mem::forget(lowered);
    Ok(status)
}

/// Shows the program after each of these passes.
pub fn print_after(passes: &[String]) -> impl FnMut(&str, &Program) {
    move |pass, after| {
        if passes.iter().any(|wanted| wanted == pass) {
            terminal::tell(&format!("// after {pass}\n{}\n", after.text()));
        }
    }
}

fn hint(file: &Path, from: Stage) {
    if let Some(own) = Stage::of_path(file).filter(|&own| own != from) {
        terminal::tell(&format!(
            "irx: the route reads this file as {}, but its name says {}\n",
            from.title(),
            own.title()
        ));
    }
}

/// The two stages, and whether the second was found from where standard output goes.
fn route(word: &str) -> Result<(Stage, Stage, bool), Error> {
    let stage = |name: &str| {
        Stage::named(name).ok_or_else(|| {
            Error::usage(format!(
                "there is no stage named {}; the stages are navi, tac, nac, nas and c",
                quote(name)
            ))
        })
    };
    let (from, to, is_redirected) = match (
        word.split_once("->").or_else(|| word.split_once(':')),
        word.strip_suffix('-'),
    ) {
        (Some((from, to)), _) => (stage(from)?, stage(to)?, false),
        // A shell reads an unquoted `navi->tac` as `navi- >tac`.
        (None, Some(from)) => {
            let is_output = |to: &Stage| {
                Path::new(to.name()).is_file()
                    && Handle::stdout()
                        .is_ok_and(|out| Handle::from_path(to.name()).is_ok_and(|file| file == out))
            };
            let missing = || {
                Error::usage(format!(
                    "the route {} has no target; quote it, as in '{from}->c', or write {from}:c",
                    quote(word)
                ))
            };
            (stage(from)?, Stage::ALL.iter().copied().find(is_output).ok_or_else(missing)?, true)
        }
        (None, None) => {
            return Err(Error::usage(format!("{} is not a route, such as navi:tac", quote(word))));
        }
    };
    if from == to && from != Stage::Nac {
        let message = format!("there is no route from {from} to {to}; only NAC has one to itself");
        return Err(Error::usage(message));
    }
    Ok((from, to, is_redirected))
}
