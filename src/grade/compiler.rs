//! A compiler under test: a command that prints the translation of a source.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Stdio};
use std::str::FromStr;
use std::time::Duration;

use super::{Finding, Status};
use crate::Error;
use crate::run::process;
use crate::source::quote;

/// Stands for the source's path.
const PLACEHOLDER: &str = "{}";
/// Lines of the compiler's complaint that are kept.
const SHOWN_LINES: usize = 20;

/// The words of a command. They are split as a shell would split them, but no shell runs.
#[derive(Clone)]
pub struct Compiler(Vec<String>);

impl FromStr for Compiler {
    type Err = &'static str;

    fn from_str(command: &str) -> Result<Self, Self::Err> {
        let words = shlex::split(command).ok_or("a quote is not closed")?;
        if !words.iter().skip(1).any(|word| word.contains(PLACEHOLDER)) {
            return Err("it must be a command with `{}` where the source goes, such as 'mycc {}'");
        }
        Ok(Self(words))
    }
}

impl Compiler {
    pub fn program(&self) -> &str {
        &self.0[0]
    }

    fn arguments(&self, source: &Path) -> Vec<OsString> {
        // A path that starts with a dash would be taken for a flag.
        let mut source = source.to_owned();
        if source.to_string_lossy().starts_with('-') {
            source = Path::new(".").join(source);
        }
        let mut arguments = Vec::new();
        for word in &self.0[1..] {
            let pieces: Vec<OsString> = word.split(PLACEHOLDER).map(OsString::from).collect();
            arguments.push(pieces.join(source.as_os_str()));
        }
        arguments
    }

    /// The same command, for a shell.
    pub fn command_line(&self, source: &Path) -> Option<String> {
        let arguments = self.arguments(source);
        let mut words = vec![self.program()];
        for argument in &arguments {
            words.push(argument.to_str()?);
        }
        shlex::try_join(words).ok()
    }

    /// The translation, or why there is none. It is an error only if the command cannot be started.
    pub fn translate(
        &self,
        source: &Path,
        time: Duration,
    ) -> Result<Result<Vec<u8>, Finding>, Error> {
        let mut command = Command::new(self.program());
        command.args(self.arguments(source)).stdin(Stdio::null());
        let done = process::capture_for(command, time, None).map_err(|error| {
            Error::other(format!("cannot run {}: {error}", quote(self.program())))
        })?;
        let Some(status) = done.status else {
            let detail = "The compiler was stopped: it took too long, or printed too much.";
            return Ok(Err(Finding::new(Status::Unfinished, detail)));
        };
        if status.success() {
            return Ok(Ok(done.output));
        }
        let mut detail = format!("The compiler failed ({status}).");
        for line in String::from_utf8_lossy(&done.errors)
            .lines()
            .take(SHOWN_LINES)
        {
            detail += &format!("\n{line}");
        }
        Ok(Err(Finding::new(Status::Rejected, detail)))
    }
}
