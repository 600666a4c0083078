//! `irx check`: reports errors and warnings.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;

use super::arguments::check_flags;
use super::{Status, files, terminal};
use crate::error::Cause;
use crate::program::Reading;
use crate::source::{Diagnostic, Severity, Source, Span, render};
use crate::{Error, Options, Program, Stage};

#[derive(Args)]
#[command(after_help = "Examples:\n  irx check *.tac\n  irx check --strict mine.nas")]
pub struct Arguments {
    /// The programs, or `-` for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Also report what the original tool (PM/0, TACi, nas) cannot run
    #[arg(long)]
    strict: bool,
    /// Print a JSON array of diagnostics on standard output
    #[arg(long)]
    json: bool,
    /// The language of the files, if their extensions do not tell
    #[arg(
        long,
        value_name = "STAGE",
        ignore_case = true,
        hide_possible_values = true
    )]
    lang: Option<Stage>,
    /// The NAC procedure at which a run starts
    #[arg(long, value_name = "PROCEDURE")]
    entry: Option<String>,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let options = Options {
        strict: arguments.strict,
        entry: arguments.entry,
        ..Options::default()
    };
    // Beside a NAC program, the others need no root.
    let stages = arguments
        .files
        .iter()
        .filter_map(|path| arguments.lang.or(Stage::of_path(path)));
    if let Some(stage) = stages.min_by_key(|&stage| stage != Stage::Nac) {
        check_flags(&options, stage, stage)?;
    }
    let mut status = Status::Done;
    let mut entries = Vec::new();
    for path in &arguments.files {
        let (source, diagnostics) = match check(path, arguments.lang, &options) {
            Ok(found) => found,
            Err(Error(Cause::Rejected(source, diagnostics))) => (source, diagnostics),
            Err(Error(Cause::Other(message))) if arguments.json => (
                Arc::new(Source::new(path.display().to_string(), "")),
                vec![Diagnostic::error(Span::NONE, message)],
            ),
            Err(error) => {
                status = status.max(super::report(&error));
                continue;
            }
        };
        if diagnostics
            .iter()
            .any(|diagnostic| diagnostic.severity == Severity::Error)
        {
            status = status.max(Status::Rejected);
        }
        if arguments.json {
            entries.extend(
                diagnostics
                    .iter()
                    .map(|diagnostic| render::json(&source, diagnostic)),
            );
        } else {
            terminal::tell(&render::diagnostics(&source, &diagnostics));
        }
    }
    if arguments.json {
        terminal::print_json(&entries)?;
    }
    Ok(status)
}

fn check(
    path: &Path,
    lang: Option<Stage>,
    options: &Options,
) -> Result<(Arc<Source>, Vec<Diagnostic>), Error> {
    let stage = files::stage(path, lang)?;
    if stage.is_foreign() {
        return Err(Error::usage(format!(
            "{} is {}, which irx writes but does not check",
            path.display(),
            stage.title()
        )));
    }
    let source = files::source(path, files::read_bytes(path)?)?;
    let program = Program::read(stage, source, &Reading::new(options))?;
    Ok((program.source.clone(), program.all_warnings()))
}
