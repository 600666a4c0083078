//! Tests of the `irx` command, as its users run it.

mod debugger;
mod diagnostics;
mod docs;
mod files;
mod fmt;
mod grade;
mod hardware;
mod limits;
mod lsp;
mod mistakes;
mod output;
mod proofs;
mod released;
mod routes;
mod strict;
mod system_c;
mod timeouts;
mod verdicts;
mod verify;
mod verilog;
mod views;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

/// A folder of its own, with a copy of the examples, in which shell commands find `irx`.
struct Folder(tempfile::TempDir);

#[derive(Debug)]
struct Done {
    code: i32,
    out: String,
    err: String,
}

impl Folder {
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        fs::create_dir(folder.path("examples")).unwrap();
        for entry in fs::read_dir("examples").unwrap().map(Result::unwrap) {
            fs::copy(
                entry.path(),
                folder.path("examples").join(entry.file_name()),
            )
            .unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), contents).unwrap();
        self
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn run(&self, line: &str) -> Done {
        self.run_in("bash", line)
    }

    fn run_in(&self, shell: &str, line: &str) -> Done {
        let own = Path::new(env!("CARGO_BIN_EXE_irx")).parent().unwrap();
        let mut command = Command::new(shell);
        command
            .args(["-c", line])
            .current_dir(&self.0)
            .stdin(Stdio::null())
            .env(
                "PATH",
                format!("{}:{}", own.display(), env::var("PATH").unwrap()),
            );
        let done = command
            .env_remove("COLUMNS")
            .env_remove("CLICOLOR_FORCE")
            .output()
            .unwrap();
        let [out, err] =
            [done.stdout, done.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        assert!(!err.contains("panicked"), "{line}: {err}");
        Done {
            code: done.status.code().unwrap(),
            out,
            err,
        }
    }

    /// The output of a command that must succeed.
    #[track_caller]
    fn out(&self, line: &str) -> String {
        let done = self.run(line);
        assert_eq!(done.code, 0, "{line}: {done:?}");
        done.out
    }

    /// Checks a command's exit code, and that it says each of these things.
    #[track_caller]
    fn says(&self, line: &str, code: i32, phrases: &[&str]) -> Done {
        let done = self.run(line);
        assert_eq!(done.code, code, "{line}\n{}{}", done.out, done.err);
        for phrase in phrases {
            assert!(
                done.out.contains(phrase) || done.err.contains(phrase),
                "{line} does not say {phrase:?}:\n{}{}",
                done.out,
                done.err
            );
        }
        done
    }
}

/// Runs a command that needs only the examples.
#[track_caller]
fn says(line: &str, code: i32, phrases: &[&str]) -> Done {
    Folder::new().says(line, code, phrases)
}
