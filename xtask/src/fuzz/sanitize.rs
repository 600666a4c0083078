//! Compiles C with gcc and with clang, with warnings as errors, and runs it under their sanitizers.

use std::fs;
use std::process::Command;

use anyhow::{Result, ensure};
use irx::{Behaviour, Ending};

use super::compare::shown;

/// Longer C is compiled without optimization, which takes too long under the sanitizers.
const LONGEST_OPTIMIZED: usize = 1200;
const FLAGS: &str = "-std=c11 -pedantic -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all";
const TRAP_CODE: i32 = 3;

pub fn check(text: &str, input: &[u8], expected: &Behaviour) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let [source, program, given] =
        ["program.c", "program", "input"].map(|name| folder.path().join(name));
    fs::write(&source, text)?;
    fs::write(&given, input)?;
    let level = if text.lines().count() > LONGEST_OPTIMIZED {
        "-O0"
    } else {
        "-O1"
    };
    let (code, errors) = match expected.ending {
        Ending::Trap(kind) => (TRAP_CODE, format!("{kind}\n")),
        _ => (0, String::new()),
    };
    // One of the two is made to do without `__int128`.
    for (compiler, flags) in [("gcc", &[][..]), ("clang", &["-U__SIZEOF_INT128__"])] {
        let built = Command::new(compiler)
            .args(FLAGS.split(' '))
            .args(flags)
            .arg(level)
            .arg(&source)
            .arg("-o")
            .arg(&program)
            .output()?;
        ensure!(
            built.status.success(),
            "{compiler}: {}",
            String::from_utf8_lossy(&built.stderr)
        );
        // Without address randomization, since older sanitizers crash at start under the widest kind.
        let ran = Command::new("timeout")
            .args(["60", "setarch", "-R"])
            .arg(&program)
            .env("ASAN_OPTIONS", "detect_leaks=0")
            .stdin(fs::File::open(&given)?)
            .output()?;
        ensure!(
            ran.stdout == expected.output
                && ran.status.code() == Some(code)
                && ran.stderr == errors.as_bytes(),
            "under {compiler}: expected {}, found {:?}, {}, {}",
            shown(expected),
            String::from_utf8_lossy(&ran.stdout),
            ran.status,
            String::from_utf8_lossy(&ran.stderr)
        );
    }
    Ok(())
}
