//! Reads programs.

use std::io;
use std::path::Path;

use super::terminal;
use crate::source::{Severity, Source, decode, render};
use crate::{Error, Options, Program, Stage};

pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

fn unreadable(path: &Path, error: io::Error) -> Error {
    let reason = if error.kind() == io::ErrorKind::NotFound {
        "there is no such file".to_owned()
    } else {
        error.to_string()
    };
    Error::other(format!("cannot read {}: {reason}", path.display()))
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    if is_standard(path) { decode::read_all(io::stdin().lock()) } else { decode::read_file(path) }
        .map_err(|error| unreadable(path, error))
}

pub fn source(path: &Path, bytes: Vec<u8>) -> Result<Source, Error> {
    let name = if is_standard(path) { "<stdin>".to_owned() } else { path.display().to_string() };
    let (text, form) = decode::decode(bytes).map_err(|error| unreadable(path, error))?;
    Ok(Source::new(name, text).saved_as(form))
}

pub fn stage(path: &Path, lang: Option<Stage>) -> Result<Stage, Error> {
    lang.or_else(|| Stage::of_path(path)).ok_or_else(|| {
        match decode::read_file(path).and_then(decode::decode) {
            Err(error) if !is_standard(path) => unreadable(path, error),
            _ => Error::usage(format!(
                "cannot tell the language of {}; name it with `--lang navi`, `tac`, `nac` or `nas`",
                path.display()
            )),
        }
    })
}

/// Reads and checks a program, and shows its warnings.
pub fn load(
    path: &Path,
    lang: Option<Stage>,
    options: &Options,
    unknown: Severity,
) -> Result<Program, Error> {
    let program = Program::from_source(
        stage(path, lang)?,
        source(path, read_bytes(path)?)?,
        options,
        unknown,
    )?;
    if !program.warnings.is_empty() {
        terminal::tell(&render::diagnostics(&program.source, &program.warnings));
    }
    Ok(program)
}
