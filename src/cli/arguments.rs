//! The arguments that several commands share.

use std::convert::Infallible;
use std::ffi::OsString;
use std::io::{self, BufRead, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::Duration;

use clap::{Args, ValueEnum};

use super::files;
use crate::machine::numeral::{Numeral, special_float};
use crate::{Dialect, Error, Options, Stage};

/// Put before a negative number, so that it is not taken for a flag. No real argument can hold it.
const NUMBER_MARK: char = '\0';

pub fn protect_number(word: OsString) -> OsString {
    match word.to_str() {
        Some(text)
            if text.starts_with('-')
                && (Numeral::parse(text).is_some() || special_float(text).is_some()) =>
        {
            format!("{NUMBER_MARK}{text}").into()
        }
        _ => word,
    }
}

fn input_word(word: &str) -> Result<String, Infallible> {
    Ok(word.trim_start_matches(NUMBER_MARK).to_owned())
}

#[derive(Args)]
pub struct Input {
    /// The program's input, a line for each word
    #[arg(value_name = "INPUT", value_parser = input_word)]
    words: Vec<String>,
    /// Take the input from a file, or with `-` from standard input
    #[arg(long = "input", value_name = "FILE", conflicts_with = "words")]
    pub input_file: Option<PathBuf>,
}

impl Input {
    /// The input, if the command line gives one.
    pub fn given(&self) -> Result<Option<Vec<u8>>, Error> {
        match &self.input_file {
            Some(path) => files::read_bytes(path).map(Some),
            None => {
                Ok((!self.words.is_empty()).then(|| (self.words.join("\n") + "\n").into_bytes()))
            }
        }
    }

    /// As [`Self::given`], or else what is piped in.
    pub fn given_or_piped(&self) -> Result<Option<Vec<u8>>, Error> {
        self.given()?.map_or_else(piped_input, |given| Ok(Some(given)))
    }
}

/// What standard input holds, unless it is a terminal, empty, or a pipe that nobody writes to.
fn piped_input() -> Result<Option<Vec<u8>>, Error> {
    if io::stdin().is_terminal() {
        return Ok(None);
    }
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        sender.send(io::stdin().lock().fill_buf().is_ok_and(|bytes| !bytes.is_empty()))
    });
    receiver
        .recv_timeout(Duration::from_millis(300))
        .unwrap_or(false)
        .then(|| files::read_bytes(Path::new("-")))
        .transpose()
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Read {
    /// The type that the value goes on to meet
    Typed,
    /// Every type
    Any,
}

#[derive(Args)]
#[command(next_help_heading = "Translation")]
pub struct Flags {
    /// The language of the file, if its extension does not tell
    #[arg(long, value_name = "STAGE", ignore_case = true, hide_possible_values = true)]
    pub lang: Option<Stage>,
    /// Run the optimizing passes
    #[arg(short = 'O', long)]
    optimize: bool,
    /// The NAC procedure at which a run starts
    #[arg(long, value_name = "PROCEDURE")]
    entry: Option<String>,
    /// Print every write to a result of the NAC root, not just its last value
    #[arg(long)]
    stream: bool,
    /// The input that TAC's `_read` takes once it is translated
    #[arg(long, value_name = "TYPES", default_value = "typed")]
    read: Read,
    /// The calling form of the NAS that is written
    #[arg(long, default_value = "nas2")]
    dialect: Dialect,
    /// Go from NAC straight to typed C functions
    #[arg(long)]
    direct: bool,
    /// Take and give only what the manual and its original tool take
    #[arg(long)]
    strict: bool,
}

impl Flags {
    pub fn options(&self) -> Options {
        let Self { optimize, stream, dialect, direct, strict, .. } = *self;
        Options {
            optimize,
            entry: self.entry.clone(),
            stream,
            read_any: self.read == Read::Any,
            dialect,
            direct,
            no_main: false,
            strict,
        }
    }
}

/// Refuses flags that could only be ignored on the way from one stage to another.
pub fn check_flags(options: &Options, from: Stage, to: Stage) -> Result<(), Error> {
    if options.direct && (from > Stage::Nac || to != Stage::C) {
        return Err(Error::usage("`--direct` needs a route to C that starts at NAC or before it"));
    }
    if options.entry.is_some() && from != Stage::Nac {
        return Err(Error::usage(format!(
            "`--entry` chooses a NAC procedure, and this program is {}",
            from.title()
        )));
    }
    Ok(())
}
