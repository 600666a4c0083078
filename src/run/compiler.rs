//! Compiles C with the system's compiler, and runs the result.

use std::env;
use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use super::cleanup::Scratch;
use super::process::{self, Captured};
use super::{Cutoff, Run};
use crate::c::ast::Expr;
use crate::error::Cause;
use crate::machine::{InputUse, Read};
use crate::program::Ir;
use crate::{Behaviour, Ending, Error, Program, TrapKind};

/// Lines shown of what a compiler says when it fails.
const SHOWN_LINES: usize = 30;
/// A macro or an `#include` can keep a compiler busy for ever.
const LONGEST_BUILD: Duration = Duration::from_secs(3600);
/// What a microsecond of compiled C counts as, where work is measured in an interpreter's steps.
const STEPS_PER_MICROSECOND: u64 = 10;

/// A compiled program, in a folder that goes with it.
pub struct Executable {
    folder: Scratch,
}

fn failure(error: io::Error) -> Error {
    Error::other(format!("cannot run C: {error}"))
}

impl Executable {
    /// `prelude` is a text that the compiler reads before the program.
    pub fn compile(
        program: &Program,
        prelude: Option<&str>,
        deadline: Option<Instant>,
    ) -> Result<Self, Error> {
        let executable = Self {
            folder: Scratch::for_tools()?,
        };
        let name = compiler_name();
        let command = executable
            .compile_command(&name, program, prelude)
            .map_err(failure)?;
        let Ok(done) = process::capture_for(command, LONGEST_BUILD, deadline) else {
            let reason = format!("there is no C compiler `{name}`");
            return Err(Error(Cause::NoTool {
                reason,
                cure: "install one, or set CC",
            }));
        };
        if done.status.is_some_and(|status| status.success()) {
            return Ok(executable);
        }
        if done.status.is_none() {
            return Err(Error::late("the C compiler"));
        }
        let said = String::from_utf8_lossy(&done.errors);
        let said = said.replace(
            &executable.path("irx-source.c").display().to_string(),
            &program.source.name,
        );
        let shown: Vec<&str> = said.lines().take(SHOWN_LINES).collect();
        Err(Error::other(format!(
            "the C compiler `{name}` failed:\n{}",
            shown.join("\n")
        )))
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Writes the sources into the folder, and gives the command that compiles them.
    fn compile_command(
        &self,
        name: &str,
        program: &Program,
        prelude: Option<&str>,
    ) -> io::Result<Command> {
        let words = command_words(name);
        let mut command = Command::new(&words[0]);
        command.args(["-O1", "-ffp-contract=off"]).args(&words[1..]);
        if let Some(prelude) = prelude {
            fs::write(self.path("irx-prelude.h"), prelude)?;
            command.arg("-include").arg(self.path("irx-prelude.h"));
        }
        let mut text = program.text();
        if let Ir::Foreign(_) = program.ir {
            // The compiler gets a decoded copy, which must pass for the user's own file.
            let original = &program.source.name;
            text = format!("#line 1 {}\n{text}", Expr::text(original.as_str()));
            // Not every compiler has `-iquote`, and `-I` is only wanted for the user's own headers.
            if text.lines().any(includes_own_header)
                && let Some(beside) = std::path::absolute(original)
                    .ok()
                    .as_deref()
                    .and_then(Path::parent)
            {
                command.arg("-I").arg(beside);
            }
        }
        fs::write(self.path("irx-source.c"), text)?;
        command
            .arg(self.path("irx-source.c"))
            .arg("-o")
            .arg(self.path("irx-program"))
            .arg("-lm");
        // The compiler's own temporary files then go with the folder.
        command
            .env("TMPDIR", self.folder.path())
            .stdin(Stdio::null());
        Ok(command)
    }

    fn input_file(&self, input: &[u8]) -> io::Result<File> {
        let mut file = tempfile::tempfile_in(self.folder.path())?;
        file.write_all(input)?;
        file.rewind()?;
        Ok(file)
    }

    /// Runs with irx's own standard output and standard error, and without an `input` with irx's
    /// own standard input too.
    pub fn run_attached(&self, input: Option<&[u8]>) -> Result<ExitStatus, Error> {
        let mut command = Command::new(self.path("irx-program"));
        if let Some(input) = input {
            command.stdin(self.input_file(input).map_err(failure)?);
        }
        let (mut child, _listed) = process::start(command).map_err(failure)?;
        child.wait().map_err(failure)
    }

    pub fn run(&self, input: &[u8], cutoff: Cutoff) -> Result<Run, Error> {
        let start = Instant::now();
        let (captured, consumed) = self.capture(input, cutoff).map_err(failure)?;
        let ending = match captured.status {
            Some(status) => ending(status.code(), &captured.errors),
            None => Ending::Trap(TrapKind::Limit),
        };
        let has_failed = matches!(
            ending,
            Ending::Trap(TrapKind::BadValue) | Ending::Failed(Some(_))
        );
        let unread = input.get(consumed..).unwrap_or_default();
        let mut reads = Vec::new();
        if consumed > 0 {
            reads.push(Read::Characters);
        }
        // C does not say why it fails. If it has read and not yet printed, its input is the likely reason.
        let input = InputUse {
            reads,
            ran_out: false,
            is_left_over: !unread.trim_ascii().is_empty(),
            was_refused: has_failed && consumed > 0 && captured.output.is_empty(),
        };
        let steps = start.elapsed().as_micros() as u64 * STEPS_PER_MICROSECOND;
        Ok(Run {
            behaviour: Behaviour {
                output: captured.output,
                ending,
            },
            steps,
            stopped_at: None,
            overflow: None,
            remark: None,
            input,
        })
    }

    /// Also gives the number of bytes that the program took from its input.
    pub(super) fn capture(&self, input: &[u8], cutoff: Cutoff) -> io::Result<(Captured, usize)> {
        let mut file = self.input_file(input)?;
        let mut command = Command::new(self.path("irx-program"));
        // The copy shares its position with the original.
        command.stdin(file.try_clone()?);
        let captured = process::capture(command, cutoff)?;
        Ok((captured, file.stream_position()? as usize))
    }
}

fn includes_own_header(line: &str) -> bool {
    let directive = line.trim_start().strip_prefix('#').unwrap_or_default();
    directive
        .trim_start()
        .strip_prefix("include")
        .is_some_and(|name| !name.trim_start().starts_with('<'))
}

fn compiler_name() -> String {
    match env::var("CC") {
        Ok(name) if !name.trim().is_empty() => name,
        _ => "cc".to_owned(),
    }
}

/// As for make, CC may hold flags too.
fn command_words(name: &str) -> Vec<String> {
    match shlex::split(name) {
        Some(words) if !words.is_empty() && !Path::new(name).is_file() => words,
        _ => vec![name.to_owned()],
    }
}

/// How a C program ended, from its exit code and its standard error.
pub(super) fn ending(code: Option<i32>, errors: &[u8]) -> Ending {
    match (code, trap_class(&String::from_utf8_lossy(errors))) {
        (Some(0), _) => Ending::Normal,
        (Some(3), Some(kind)) => Ending::Trap(kind),
        _ => Ending::Failed(code),
    }
}

fn trap_class(errors: &str) -> Option<TrapKind> {
    let (_, rest) = errors.rsplit_once("trap[")?;
    let (class, _) = rest.split_once(']')?;
    TrapKind::named(class)
}
