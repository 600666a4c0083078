//! Runs one program after every pass, each time from its printed text.

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

use anyhow::{Result, bail, ensure};
use irx::{Behaviour, Ending, Options, Pipeline, Program, Stage, TrapKind};

use super::plants::Plant;
use super::{Case, sanitize};
use crate::flags;

/// Steps for the source. One that takes more is undecided.
const SOURCE_STEPS: u64 = 100_000;
/// Bytes from the end of an output that a report shows.
const SHOWN_BYTES: usize = 200;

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
    /// The last pass that ran.
    pub pass: String,
    pub what: String,
    /// Whether a run went wrong, and not the making of a program.
    pub is_in_behaviour: bool,
}

impl Fault {
    pub fn new(pass: &str, what: String) -> Self {
        Self {
            pass: pass.to_owned(),
            what,
            is_in_behaviour: false,
        }
    }
}

/// A run that does not do what its source does.
#[derive(Debug)]
struct WrongRun(String);

impl fmt::Display for WrongRun {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

pub fn expected(case: &Case) -> Option<Behaviour> {
    let options = flags::parse(&case.flags).ok()?;
    let program = Program::parse(case.stage, "source", &case.text, &options).ok()?;
    program.run(case.input.as_bytes(), Some(SOURCE_STEPS)).ok()
}

pub fn compare(
    case: &Case,
    compilers: Compilers,
    plant: Option<&'static Plant>,
) -> Result<Outcome, Fault> {
    let mut latest = "parse".to_owned();
    match catch_unwind(AssertUnwindSafe(|| {
        run_passes(case, compilers, plant, &mut latest)
    })) {
        Ok(Ok(outcome)) => Ok(outcome),
        Ok(Err(error)) => Err(Fault {
            pass: latest,
            what: format!("{error:#}"),
            is_in_behaviour: error.is::<WrongRun>(),
        }),
        Err(panic) => {
            let message = panic
                .downcast_ref::<String>()
                .map(String::as_str)
                .or(panic.downcast_ref::<&str>().copied());
            Err(Fault::new(
                &latest,
                format!("a panic: {}", message.unwrap_or("")),
            ))
        }
    }
}

/// `latest` is kept at the name of the last pass that ran.
fn run_passes(
    case: &Case,
    compilers: Compilers,
    plant: Option<&'static Plant>,
    latest: &mut String,
) -> Result<Outcome> {
    let options = flags::parse(&case.flags)?;
    // Only the route is strict; few generated sources are.
    let mut reading = options.clone();
    reading.strict = false;
    let checked = Program::parse(case.stage, "source", &case.text, &reading).and_then(|source| {
        Ok((
            source.run(case.input.as_bytes(), Some(SOURCE_STEPS))?,
            source,
        ))
    });
    let (expected, source) = match checked {
        Ok(checked) => checked,
        Err(error) => return Ok(Outcome::Rejected(error.to_string())),
    };
    let last_stage = if options.strict { Stage::Nac } else { Stage::C };
    let mut pipeline = Pipeline::new(case.stage, last_stage, &options)?.verifying();
    if let Some(plant) = plant {
        pipeline.insert_after(plant.after, plant.name, |text| plant.apply(text))?;
    }

    let is_decided = expected.ending != Ending::Trap(TrapKind::Limit);
    let mut checker = Checker {
        case,
        compilers,
        expected,
        is_decided,
        reading,
        previous: String::new(),
    };
    "print".clone_into(latest);
    checker.check("print", &source)?;
    let mut verdict = Ok(());
    let mut passes_run = 0;
    let lowered = pipeline.run(source, |pass, program| {
        passes_run += 1;
        if verdict.is_ok() {
            pass.clone_into(latest);
            verdict = checker.check(pass, program);
        }
    });
    verdict?;
    // The one refusal that a valid program may meet: its arrays need more cells than NAS has.
    if let Err(error) = lowered
        && pipeline.names().nth(passes_run) != Some("nac-to-nas")
    {
        bail!("{error}");
    }
    Ok(if checker.is_decided {
        Outcome::Agreed(checker.expected.ending)
    } else {
        Outcome::Undecided
    })
}

struct Checker<'c> {
    case: &'c Case,
    compilers: Compilers,
    expected: Behaviour,
    /// Once a limit has stopped a run, later stages are only printed and parsed.
    is_decided: bool,
    /// The options with which the current stage is read back.
    reading: Options,
    /// The text after the last pass that changed it.
    previous: String,
}

impl Checker<'_> {
    fn check(&mut self, pass: &str, program: &Program) -> Result<()> {
        let text = program.text();
        if text == self.previous {
            return Ok(());
        }
        // From here on, the program does by itself what the options about its root asked for.
        if pass == "bind-root" || program.stage() != self.case.stage {
            self.reading = Options::default();
        }
        let reread = Program::parse(program.stage(), pass, &text, &self.reading)?;
        ensure!(
            code(&reread.text()) == code(&text),
            "printing and parsing gives another program"
        );
        if self.is_decided {
            self.check_run(pass, &reread, &text)?;
        }
        self.previous = text;
        Ok(())
    }

    fn check_run(&mut self, pass: &str, program: &Program, text: &str) -> Result<()> {
        let input = self.case.input.as_bytes();
        match (program.stage(), self.compilers) {
            (Stage::C, Compilers::None) => return Ok(()),
            (Stage::C, Compilers::Sanitizing) => {
                return sanitize::check(text, input, &self.expected);
            }
            _ => {}
        }
        let found = program.run(input, Some(allowed_steps(program.stage(), text)))?;
        let expected = shown(&self.expected);
        match self.expected.agrees_with(&found) {
            Some(true) => {}
            Some(false) => bail!(WrongRun(format!(
                "expected {expected}, found {}",
                shown(&found)
            ))),
            None if has_own_limit(self.case, pass, text) => self.is_decided = false,
            None => bail!(WrongRun(format!(
                "expected {expected}, but the run does not end"
            ))),
        }
        Ok(())
    }
}

/// The words of a printed program without what its syntax tree does not hold: comments, which NAC
/// declarations of one type share a line, and where among the procedures a global is declared.
fn code(text: &str) -> Vec<&str> {
    let without_comment = |line| str::split_once(line, "// ").map_or(line, |(code, _)| code);
    let mut words = text
        .lines()
        .map(without_comment)
        .flat_map(str::split_whitespace);
    // The globals, and all the rest. Each has its words, and the type that was declared last.
    let mut parts = [(Vec::new(), None), (Vec::new(), None)];
    let mut is_global = false;
    while let Some(word) = words.next() {
        is_global |= word == "globalvar";
        let (code, declared) = &mut parts[usize::from(!is_global)];
        if word != "localvar" && word != "globalvar" {
            code.push(word.trim_end_matches([',', ';']));
        } else if let Some(ty) = words.next()
            && declared.replace(ty) != Some(ty)
        {
            code.extend([word, ty]);
        }
        is_global &= !word.ends_with(';');
    }
    parts.map(|(code, _)| code).concat()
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

pub(super) fn shown(behaviour: &Behaviour) -> String {
    let tail = &behaviour.output[behaviour.output.len().saturating_sub(SHOWN_BYTES)..];
    format!(
        "{:?} and {}",
        String::from_utf8_lossy(tail),
        behaviour.ending
    )
}
