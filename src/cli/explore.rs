//! `irx explore`: writes the explorer's page.

use std::path::{Path, PathBuf};

use clap::Args;

use super::arguments::{Flags, Input, check_flags};
use super::{Status, files};
use crate::source::Severity;
use crate::{Error, Stage, explore};

#[derive(Args)]
#[command(after_help = "\
The page needs no network. With INPUT it also holds a run of every stage.

Example:
  irx explore fact.navi 5 -o fact.html")]
pub struct Arguments {
    /// The program, or `-` for standard input
    file: PathBuf,
    #[command(flatten)]
    input: Input,
    /// Write to a file instead of standard output
    #[arg(short, long, value_name = "PAGE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let options = arguments.flags.options();
    let program = files::load(&arguments.file, arguments.flags.lang, &options, Severity::Error)?;
    check_flags(&options, program.stage(), Stage::C)?;
    if program.stage() == Stage::C {
        return Err(Error::usage("C has no later stage to explore"));
    }
    let input = arguments.input.given_or_piped()?;
    let sources: Vec<&Path> = [Some(&*arguments.file), arguments.input.input_file.as_deref()]
        .into_iter()
        .flatten()
        .collect();
    files::deliver(
        arguments.output.as_deref(),
        &explore::page(&program, &options, input)?,
        &sources,
    )
}
