//! Runs one program after every pass, each time from its printed text.

use std::cell::RefCell;
use std::fs;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::Command;

use anyhow::{Result, bail, ensure};
use irx::{Behaviour, Ending, Options, Pipeline, Program, Stage, TrapKind};

use super::Case;
use super::plants::Plant;
use crate::flags;

/// Steps for the source. One that takes more is undecided.
const SOURCE_STEPS: u64 = 100_000;
/// Longer C is compiled without optimization, which takes too long under the sanitizers.
const LONGEST_OPTIMIZED: usize = 1200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Compilers {
    /// C is written but not compiled.
    None,
    /// The one that irx itself uses.
    System,
    /// gcc and clang, with warnings as errors and the address and undefined-behaviour sanitizers.
    Sanitizing,
}

pub enum Outcome {
    Rejected(String),
    Agreed(Ending),
    Undecided,
}

pub struct Fault {
    pub pass: String,
    pub what: String,
}

pub fn expected(case: &Case) -> Option<Behaviour> {
    Program::parse(case.stage, "source", &case.text, &flags::parse(&case.flags).ok()?)
        .ok()?
        .run(case.input.as_bytes(), Some(SOURCE_STEPS))
        .ok()
}

pub fn compare(
    case: &Case,
    compilers: Compilers,
    plant: Option<&'static Plant>,
) -> Result<Outcome, Fault> {
    let latest = RefCell::new("parse".to_owned());
    let what = match catch_unwind(AssertUnwindSafe(|| passes(case, compilers, plant, &latest))) {
        Ok(Ok(outcome)) => return Ok(outcome),
        Ok(Err(error)) => format!("{error:#}"),
        Err(panic) => format!(
            "a panic: {}",
            panic
                .downcast_ref::<String>()
                .map(String::as_str)
                .or(panic.downcast_ref::<&str>().copied())
                .unwrap_or("")
        ),
    };
    Err(Fault { pass: latest.into_inner(), what })
}

/// `latest` is kept at the name of the last pass that ran.
fn passes(
    case: &Case,
    compilers: Compilers,
    plant: Option<&'static Plant>,
    latest: &RefCell<String>,
) -> Result<Outcome> {
    let (options, input) = (flags::parse(&case.flags)?, case.input.as_bytes());
    // Only the route is strict; few generated sources are.
    let mut reading = options.clone();
    reading.strict = false;
    let checked = Program::parse(case.stage, "source", &case.text, &reading)
        .and_then(|source| Ok((source.run(input, Some(SOURCE_STEPS))?, source)));
    let (expected, source) = match checked {
        Ok(checked) => checked,
        Err(error) => return Ok(Outcome::Rejected(error.to_string())),
    };
    let mut is_decided = expected.ending != Ending::Trap(TrapKind::Limit);
    let mut pipeline =
        Pipeline::new(case.stage, if options.strict { Stage::Nac } else { Stage::C }, &options)?;
    if let Some(plant) = plant {
        pipeline.insert_after(plant.after, plant.name, |text| plant.apply(text))?;
    }
    let (mut previous, mut result) = (String::new(), anyhow::Ok(is_decided));
    let mut check = |pass: &str, program: &Program| -> Result<bool> {
        pass.clone_into(&mut latest.borrow_mut());
        let (stage, text) = (program.stage(), program.text());
        if text == previous {
            return Ok(true);
        }
        if pass == "bind-root" || stage != case.stage {
            reading = Options::default();
        }
        let reread = Program::parse(stage, pass, &text, &reading)?;
        ensure!(
            stage == Stage::Nac
                || reread
                    .text()
                    .lines()
                    .filter(|line| !line.starts_with("//") && !line.is_empty())
                    .eq(text.lines().filter(|line| !line.starts_with("//") && !line.is_empty())),
            "printing and parsing gives another program"
        );
        let agreement = match (stage, compilers) {
            _ if !is_decided => None,
            (Stage::C, Compilers::None) => Some(true),
            (Stage::C, Compilers::Sanitizing) => Some(
                ["gcc", "clang"]
                    .into_iter()
                    .try_for_each(|compiler| sanitized(compiler, &text, input, &expected))
                    .map(|()| true)?,
            ),
            _ => {
                let found = reread.run(input, Some(allowed_steps(stage, &text)))?;
                let agreement = expected.agrees_with(&found);
                ensure!(
                    agreement != Some(false),
                    "expected {}, found {}",
                    shown(&expected),
                    shown(&found)
                );
                ensure!(
                    agreement.is_some() || has_own_limit(case, pass, &text),
                    "expected {}, but the run does not end",
                    shown(&expected)
                );
                agreement
            }
        };
        previous = text;
        is_decided = agreement.is_some();
        Ok(agreement.is_some())
    };
    latest.replace("source".to_owned());
    check("print", &source)?;
    let lowered = pipeline.run(source, |pass, program| {
        result = std::mem::replace(&mut result, Ok(false))
            .and_then(|decided| Ok(check(pass, program)? && decided))
    });
    let is_decided = result?;
    match lowered {
        // The source may well be beyond a stated limit, such as the cells of NAS.
        Err(error) if !error.to_string().contains("cells, and NAS has") => {
            bail!("{error}")
        }
        _ => Ok(if is_decided { Outcome::Agreed(expected.ending) } else { Outcome::Undecided }),
    }
}

/// The steps that a lowering may take if its source has ended. Past them it counts as endless.
fn allowed_steps(stage: Stage, text: &str) -> u64 {
    // One step on a wide integer or a float becomes a long routine.
    let has_long_routines = text.contains("_wide_") || text.contains("_float_");
    match stage {
        Stage::Navi | Stage::Tac => 100 * SOURCE_STEPS,
        _ if has_long_routines => 200_000 * SOURCE_STEPS,
        _ => 3000 * SOURCE_STEPS,
    }
}

/// Whether a lowering may run out of memory where its source does not. TAC's strings have a smaller
/// heap once they are lowered, which shows right after `tac-to-nac` or not at all.
fn has_own_limit(case: &Case, pass: &str, text: &str) -> bool {
    case.stage == Stage::Tac && pass == "tac-to-nac" && text.contains("_text_")
}

fn shown(behaviour: &Behaviour) -> String {
    let tail = &behaviour.output[behaviour.output.len().saturating_sub(200)..];
    format!("{:?} and {}", String::from_utf8_lossy(tail), behaviour.ending)
}

fn sanitized(compiler: &str, text: &str, input: &[u8], expected: &Behaviour) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let [source, program, given] =
        ["program.c", "program", "input"].map(|name| folder.path().join(name));
    fs::write(&source, text).and_then(|()| fs::write(&given, input))?;
    let level = if text.lines().count() > LONGEST_OPTIMIZED { "-O0" } else { "-O1" };
    let flags = [
        "-std=c11",
        "-pedantic",
        "-Wall",
        "-Wextra",
        "-Werror",
        "-fsanitize=address,undefined",
        "-fno-sanitize-recover=all",
        level,
    ];
    let built = Command::new(compiler).args(flags).arg(&source).arg("-o").arg(&program).output()?;
    ensure!(built.status.success(), "{compiler}: {}", String::from_utf8_lossy(&built.stderr));
    // Without address randomization, since older sanitizers crash at start under the widest kind.
    let ran = Command::new("timeout")
        .args(["60", "setarch", "-R"])
        .arg(&program)
        .env("ASAN_OPTIONS", "detect_leaks=0")
        .stdin(fs::File::open(given)?)
        .output()?;
    let (code, errors) = if let Ending::Trap(kind) = expected.ending {
        (3, format!("{kind}\n"))
    } else {
        (0, String::new())
    };
    let is_right = ran.stdout == expected.output
        && ran.status.code() == Some(code)
        && ran.stderr == errors.as_bytes();
    ensure!(
        is_right,
        "under {compiler}: expected {}, found {:?}, {}, {}",
        shown(expected),
        String::from_utf8_lossy(&ran.stdout),
        ran.status,
        String::from_utf8_lossy(&ran.stderr)
    );
    Ok(())
}
