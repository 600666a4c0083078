//! `irx fmt`: rewrites programs in the standard layout.

use std::path::{Path, PathBuf};

use clap::Args;

use super::{Status, files, output, terminal};
use crate::format::format;
use crate::program::Reading;
use crate::source::render::harmless;
use crate::{Error, Options, Program, Stage};

#[derive(Args)]
#[command(after_help = "Examples:\n  irx fmt fact.navi gcd.tac\n  irx fmt --check *.nac")]
pub struct Arguments {
    /// The files to rewrite; `-` goes from standard input to standard output
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Change nothing, and fail if a file would change
    #[arg(long)]
    check: bool,
    /// The language of the files, if their extensions do not tell
    #[arg(
        long,
        value_name = "STAGE",
        ignore_case = true,
        hide_possible_values = true
    )]
    lang: Option<Stage>,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let mut status = Status::Done;
    for path in &arguments.files {
        status = status.max(file(path, &arguments).unwrap_or_else(|error| super::report(&error)));
    }
    Ok(status)
}

fn file(path: &Path, arguments: &Arguments) -> Result<Status, Error> {
    let stage = files::stage(path, arguments.lang)?;
    if stage.is_foreign() {
        return Err(Error::usage(format!(
            "{} is {}, which irx writes but does not format",
            path.display(),
            stage.title()
        )));
    }
    let bytes = files::read_bytes(path)?;
    let reading = Reading::new(&Options::default()).only_to_print();
    let program = Program::read(stage, files::source(path, bytes.clone())?, &reading)?;
    let text = format(&program)?;
    if files::is_standard(path) && !arguments.check {
        terminal::print_plain(text.as_bytes())
    } else if text.as_bytes() == bytes {
        Ok(Status::Done)
    } else if arguments.check {
        terminal::tell(&harmless(&format!("{} is not formatted\n", path.display())));
        Ok(Status::Rejected)
    } else {
        output::write(path, &text)
    }
}
