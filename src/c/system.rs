//! Compiles C with the system's compiler, and runs the result.

use std::io::{self, Read, Seek, Write};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use tempfile::TempDir;
use wait_timeout::ChildExt;

use crate::error::Cause;
use crate::{Behaviour, Ending, Error, TrapKind, limits};

/// A compiled program, in a folder that goes with it.
pub struct Executable {
    folder: TempDir,
}

fn failure(error: io::Error) -> Error {
    Error::other(format!("cannot run C: {error}"))
}

impl Executable {
    /// `preludes` are texts that the compiler reads before the program.
    pub fn compile(text: &str, preludes: &[&str]) -> Result<Self, Error> {
        let folder = tempfile::tempdir().map_err(failure)?;
        let named =
            env::var("CC").ok().filter(|name| !name.trim().is_empty()).unwrap_or("cc".to_owned());
        // As for make, CC may hold flags too.
        let words = shlex::split(&named)
            .filter(|words| !words.is_empty() && !std::path::Path::new(&named).is_file())
            .unwrap_or_else(|| vec![named.clone()]);
        let mut command = Command::new(&words[0]);
        command.args(["-O1", "-ffp-contract=off"]).args(&words[1..]);
        for (number, prelude) in preludes.iter().enumerate() {
            let path = folder.path().join(format!("prelude{number}.h"));
            fs::write(&path, prelude).map_err(failure)?;
            command.arg("-include").arg(path);
        }
        let source = folder.path().join("program.c");
        fs::write(&source, text).map_err(failure)?;
        match command
            .arg(source)
            .arg("-o")
            .arg(folder.path().join("program"))
            .arg("-lm")
            .stdin(Stdio::null())
            .output()
        {
            Ok(done) if done.status.success() => Ok(Self { folder }),
            Ok(done) => {
                let said = String::from_utf8_lossy(&done.stderr)
                    .replace(&format!("{}/", folder.path().display()), "");
                Err(Error::other(format!(
                    "the C compiler `{named}` failed:\n{}",
                    said.lines().take(30).collect::<Vec<_>>().join("\n")
                )))
            }
            Err(_) => Err(Error(Cause::NoCompiler(named))),
        }
    }

    /// Without an `input`, the program reads irx's own standard input.
    fn command(&self, input: Option<&[u8]>) -> io::Result<Command> {
        let mut command = Command::new(self.folder.path().join("program"));
        if let Some(input) = input {
            let mut file = tempfile::tempfile()?;
            file.write_all(input)?;
            file.rewind()?;
            command.stdin(file);
        }
        Ok(command)
    }

    /// Runs with irx's own standard output and standard error.
    pub fn run_attached(&self, input: Option<&[u8]>) -> Result<ExitStatus, Error> {
        self.command(input).and_then(|mut command| command.status()).map_err(failure)
    }

    /// A run that takes too long or prints too much is stopped, and ends in a limit.
    pub fn run(&self, input: &[u8], timeout: Option<Duration>) -> Result<Behaviour, Error> {
        let (output, errors, status) = self.capture(input, timeout).map_err(failure)?;
        Ok(Behaviour {
            output,
            ending: status
                .map_or(Ending::Trap(TrapKind::Limit), |status| ending(status.code(), &errors)),
        })
    }

    /// Standard output, standard error, and the status of a run that was not stopped.
    pub fn capture(
        &self,
        input: &[u8],
        timeout: Option<Duration>,
    ) -> io::Result<(Vec<u8>, Vec<u8>, Option<ExitStatus>)> {
        let mut child =
            self.command(Some(input))?.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
        let (stdout, stderr) = (child.stdout.take(), child.stderr.take());
        thread::scope(|scope| {
            let (output, errors) = (scope.spawn(|| drain(stdout)), scope.spawn(|| drain(stderr)));
            let status = if let Some(timeout) = timeout {
                child.wait_timeout(timeout)?
            } else {
                Some(child.wait()?)
            };
            if status.is_none() {
                child.kill().and_then(|()| child.wait())?;
            }
            let (output, errors) =
                (output.join().unwrap_or_default(), errors.join().unwrap_or_default());
            let status = status.filter(|_| output.len() < limits::CAPTURED_BYTES);
            Ok((output, errors, status))
        })
    }
}

/// Reads up to the limit. Closing the pipe then stops a program that prints without end.
fn drain(pipe: Option<impl Read>) -> Vec<u8> {
    let mut bytes = Vec::new();
    // What was read before an error is all that there is to compare.
    let _ = pipe.map(|pipe| pipe.take(limits::CAPTURED_BYTES as u64).read_to_end(&mut bytes));
    bytes
}

pub fn ending(code: Option<i32>, errors: &[u8]) -> Ending {
    let errors = String::from_utf8_lossy(errors);
    let class =
        errors.rsplit_once("trap[").and_then(|(_, rest)| TrapKind::named(rest.split(']').next()?));
    match (code, class) {
        (Some(0), _) => Ending::Normal,
        (Some(3), Some(kind)) => Ending::Trap(kind),
        _ => Ending::Failed(code),
    }
}
