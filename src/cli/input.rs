//! The input that a command line gives to a program.

use std::convert::Infallible;
use std::ffi::OsString;
use std::io::{self, BufRead, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::Duration;

use clap::Args;

use super::files;
use crate::machine::numeral::{Numeral, special_float};
use crate::source::quote;
use crate::verify::Input;
use crate::{Error, Stage};

/// Put before a negative number, so that it is not taken for a flag. No real argument can hold it.
const NUMBER_MARK: char = '\0';
/// How long irx waits to see whether something is piped in.
const PIPE_WAIT: Duration = Duration::from_millis(300);

pub fn protect_number(word: OsString) -> OsString {
    match word.to_str() {
        Some(text) if text.starts_with('-') && is_number(text) => {
            format!("{NUMBER_MARK}{text}").into()
        }
        _ => word,
    }
}

pub fn is_number(text: &str) -> bool {
    Numeral::parse(text).is_some() || special_float(text).is_some()
}

fn input_word(word: &str) -> Result<String, Infallible> {
    Ok(word.trim_start_matches(NUMBER_MARK).to_owned())
}

#[derive(Args)]
pub struct InputArguments {
    /// The program's input; each word becomes one line
    #[arg(value_name = "INPUT", value_parser = input_word)]
    words: Vec<String>,
    /// Take the input from a file, or with `-` from standard input; `verify` takes several
    #[arg(long = "input", value_name = "FILE", conflicts_with = "words")]
    pub input_files: Vec<PathBuf>,
}

impl InputArguments {
    /// The inputs that the command line gives.
    pub fn all(&self) -> Result<Vec<Input>, Error> {
        for word in &self.words {
            let path = Path::new(word);
            if Stage::of_path(path).is_some() && path.is_file() {
                return Err(Error::usage(format!(
                    "{} is a program, but it stands where the input goes\n\
                     To compare two programs, use `irx verify FILE --against OTHER`. \
                     To give this name as input, pipe it in.",
                    quote(word)
                )));
            }
        }
        if !self.words.is_empty() {
            return Ok(vec![Input {
                bytes: (self.words.join("\n") + "\n").into_bytes(),
                file: None,
            }]);
        }
        self.input_files.iter().map(|path| read(path)).collect()
    }

    /// The input of a command that makes one run.
    pub fn one(&self) -> Result<Option<Input>, Error> {
        if self.input_files.len() > 1 {
            return Err(Error::usage(
                "`--input` is given twice, but only `irx verify` makes several runs",
            ));
        }
        Ok(self.all()?.pop())
    }
}

pub fn read(path: &Path) -> Result<Input, Error> {
    let file = if files::is_standard(path) {
        None
    } else {
        Some(path.to_owned())
    };
    Ok(Input {
        bytes: files::read_bytes(path)?,
        file,
    })
}

/// What standard input holds, unless it is a terminal, empty, or a pipe that nobody writes to.
pub fn piped() -> Result<Option<Input>, Error> {
    if io::stdin().is_terminal() {
        return Ok(None);
    }
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let has_bytes = io::stdin()
            .lock()
            .fill_buf()
            .is_ok_and(|bytes| !bytes.is_empty());
        sender.send(has_bytes)
    });
    if receiver.recv_timeout(PIPE_WAIT) == Ok(true) {
        return read(Path::new("-")).map(Some);
    }
    Ok(None)
}

/// A line for a shell: these words, and then what gives this input to the command.
pub fn command_line(mut words: Vec<String>, input: &Input) -> Option<String> {
    let text = input.text();
    let is_plain = |line: &str| {
        !line.is_empty() && !line.contains(char::is_control) && !line.contains('\u{FFFD}')
    };
    let mut pipe = String::new();
    if let Some(file) = &input.file {
        words.extend(["--input".to_owned(), file.display().to_string()]);
    } else if text.is_empty() {
        words.extend(["--input".to_owned(), "/dev/null".to_owned()]);
    } else if text
        .strip_suffix('\n')
        .is_some_and(|lines| lines.split('\n').all(is_plain))
    {
        if text
            .lines()
            .any(|line| line.starts_with('-') && !is_number(line))
        {
            words.push("--".to_owned());
        }
        words.extend(text.lines().map(str::to_owned));
    } else {
        let spelt = |&byte: &u8| {
            if byte.is_ascii_alphanumeric() {
                char::from(byte).to_string()
            } else {
                format!("\\{byte:03o}")
            }
        };
        pipe = format!(
            "printf '{}' | ",
            input.bytes.iter().map(spelt).collect::<String>()
        );
        words.extend(["--input".to_owned(), "-".to_owned()]);
    }
    Some(pipe + &shlex::try_join(words.iter().map(String::as_str)).ok()?)
}
