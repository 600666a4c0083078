//! `irx explore`: writes the explorer's page.

use std::path::{Path, PathBuf};

use clap::Args;

use super::arguments::{Flags, check_flags};
use super::input::{self, InputArguments};
use super::{Status, files, interrupt, output};
use crate::program::Reading;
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
    input: InputArguments,
    /// Write to a file instead of standard output
    #[arg(short, long, value_name = "PAGE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let options = arguments.flags.options();
    let program = files::load(
        &arguments.file,
        arguments.flags.lang,
        &Reading::new(&options),
    )?;
    check_flags(&options, program.stage(), Stage::C)?;
    if program.stage() == Stage::C {
        return Err(Error::usage("C has no later stage to explore"));
    }
    interrupt::watch();
    let mut sources: Vec<&Path> = vec![&arguments.file];
    sources.extend(arguments.input.input_files.iter().map(PathBuf::as_path));
    let mut input = arguments.input.one()?;
    if input.is_none() {
        input = input::piped()?;
        sources.push(Path::new("-"));
    }
    let page = explore::page(&program, &options, input.map(|input| input.bytes))?;
    output::deliver(arguments.output.as_deref(), &page, &sources)
}
