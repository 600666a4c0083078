//! Compares the prover's verdicts with the truth, which is known from running every input.
//!
//! A narrow program meets four partners: a translation, a mutant, a table of its own behaviours,
//! and that table with one entry changed. A table shares no arithmetic with the program, so a wrong
//! simplification cannot cancel out. Only one input is sampled, which leaves the rest to the prover.

use std::collections::BTreeMap;
use std::fmt;
use std::fs;
use std::ops::{Range, RangeInclusive};
use std::path::PathBuf;

use anyhow::Result;
use fastrand::Rng;
use irx::{Behaviour, Ending, Options, Program, Stage, TrapKind};
use rayon::prelude::*;
use serde_json::Value;

use super::naive::{Exercise, Habits};
use super::{Irx, narrow, texts};

const NUMBERS: RangeInclusive<i32> = -8..=7;
const FLAGS: [&str; 3] = ["--range=-8..7", "--trials=1", "--max-steps=100000"];
const STEPS: u64 = 100_000;
/// What irx says when the solver's input shows no difference.
const UNCONFIRMED: &str = "cannot match up";
/// What it says when the solver finds no normal end.
const NO_NORMAL_END: &str = "ends normally on no input";

#[derive(Default)]
pub struct Tally {
    pub proved: usize,
    pub refuted: usize,
    /// For each reason, how many pairs it left undecided.
    pub open: BTreeMap<String, usize>,
    pub faults: Vec<String>,
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for fault in &self.faults {
            writeln!(f, "{fault}\n")?;
        }
        let Self {
            proved,
            refuted,
            open,
            faults,
        } = self;
        for (reason, count) in open {
            writeln!(f, "{count} pairs left open: {reason}")?;
        }
        write!(
            f,
            "{proved} pairs proved, {refuted} refuted, {} faults",
            faults.len()
        )
    }
}

/// A program, and its behaviour on every input.
struct Known {
    stage: Stage,
    text: String,
    behaviours: Vec<Behaviour>,
}

/// What irx made of a pair.
pub enum Outcome {
    Proved,
    Refuted,
    Open(String),
    Fault(String),
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Fuzzer {
    /// Narrow programs and their mutants, against exhaustive runs
    Values,
    /// Programs that loop and recurse, and translations that go wrong late, against exhaustive runs
    Loops,
    /// Programs that read in different ways, against runs on many spellings
    Texts,
}

pub fn run(fuzzer: Fuzzer, irx: &Irx, seeds: Range<u64>) -> Result<Tally> {
    let try_one = match fuzzer {
        Fuzzer::Values => try_one,
        Fuzzer::Loops => try_loops,
        Fuzzer::Texts => texts::try_one,
    };
    let outcomes: Result<Vec<Vec<Outcome>>> = seeds
        .into_par_iter()
        .map(|seed| try_one(irx, seed))
        .collect();
    let mut tally = Tally::default();
    for outcome in outcomes?.into_iter().flatten() {
        match outcome {
            Outcome::Proved => tally.proved += 1,
            Outcome::Refuted => tally.refuted += 1,
            Outcome::Open(reason) => *tally.open.entry(reason).or_default() += 1,
            Outcome::Fault(fault) => tally.faults.push(fault),
        }
    }
    Ok(tally)
}

fn try_one(irx: &Irx, seed: u64) -> Result<Vec<Outcome>> {
    let mut random = Rng::with_seed(!seed);
    let (stage, text) = narrow::program(seed);
    let source = Program::parse(stage, "narrow", &text, &Options::default())?;
    let (stage, text) = at_some_stage(&source, &mut random)?;
    let Some(first) = Known::new(stage, text) else {
        return Ok(Vec::new());
    };
    let mut changed = first.behaviours.clone();
    let entry = random.usize(..changed.len());
    if random.bool() && changed[entry].ending == Ending::Normal {
        changed[entry].ending = Ending::Trap(TrapKind::DivisionByZero);
    } else {
        changed[entry].output.splice(..0, *b"1\n");
    }
    let partners = [
        at_some_stage(&source, &mut random)?,
        (stage, narrow::mutant(&first.text, &mut random)),
        (Stage::Tac, table(&first.behaviours)),
        (Stage::Tac, table(&changed)),
    ];
    let mut outcomes = Vec::new();
    for (stage, text) in partners {
        if let Some(second) = Known::new(stage, text) {
            outcomes.push(compare(irx, &first, &second, seed)?);
        }
    }
    Ok(outcomes)
}

/// An exercise meets a student's translation, one that slips in a late turn, and two mutants.
fn try_loops(irx: &Irx, seed: u64) -> Result<Vec<Outcome>> {
    let mut random = Rng::with_seed(!seed);
    let exercise = Exercise::new(seed);
    let source = Program::parse(
        Stage::Navi,
        "exercise",
        &exercise.navi(),
        &Options::default(),
    )?;
    let Some(first) = Known::new(Stage::Navi, exercise.navi()) else {
        return Ok(Vec::new());
    };
    let mut habits = Habits::new(&mut random);
    let right = habits.translate(&exercise);
    habits.slips = true;
    let (own_stage, own) = at_some_stage(&source, &mut random)?;
    let partners = [
        (habits.stage, narrow::mutant(&right, &mut random)),
        (habits.stage, right),
        (habits.stage, habits.translate(&exercise)),
        (own_stage, narrow::mutant(&own, &mut random)),
    ];
    let mut outcomes = Vec::new();
    for (stage, text) in partners {
        if let Some(second) = Known::new(stage, text) {
            outcomes.push(compare(irx, &first, &second, seed)?);
        }
    }
    Ok(outcomes)
}

fn at_some_stage(source: &Program, random: &mut Rng) -> Result<(Stage, String)> {
    let stages = [source.stage(), Stage::Tac, Stage::Nac, Stage::Nas];
    let stage = stages[random.usize(..stages.len())].max(source.stage());
    if stage == source.stage() {
        return Ok((stage, source.text()));
    }
    let mut options = Options::default();
    options.optimize = random.bool();
    Ok((stage, source.lower(stage, &options)?.text()))
}

fn inputs() -> impl Iterator<Item = (i32, i32)> {
    NUMBERS.flat_map(|a| NUMBERS.map(move |b| (a, b)))
}

impl Known {
    /// `None` if the program has errors, or some run does not end.
    fn new(stage: Stage, text: String) -> Option<Self> {
        let program = Program::parse(stage, "narrow", &text, &Options::default()).ok()?;
        let mut behaviours = Vec::new();
        for (a, b) in inputs() {
            let behaviour = program
                .run(format!("{a}\n{b}\n").as_bytes(), Some(STEPS))
                .ok()?;
            if matches!(
                behaviour.ending,
                Ending::Trap(TrapKind::Limit | TrapKind::BadValue | TrapKind::OutOfBounds)
            ) {
                return None;
            }
            behaviours.push(behaviour);
        }
        Some(Self {
            stage,
            text,
            behaviours,
        })
    }
}

/// TAC that looks up its input, and then does what the entry for that input says.
fn table(behaviours: &[Behaviour]) -> String {
    let mut text = String::from("main:\na = call _read, 0\nb = call _read, 0\nzero = 0\n");
    for (entry, ((a, b), behaviour)) in inputs().zip(behaviours).enumerate() {
        text += &format!("if a != {a} goto next{entry}\nif b != {b} goto next{entry}\n");
        for line in String::from_utf8_lossy(&behaviour.output).lines() {
            text += &format!("param {line}\ncall _println, 1\n");
        }
        if behaviour.ending != Ending::Normal {
            text += "a = 1 / zero\n";
        }
        text += &format!("goto done\nnext{entry}:\n");
    }
    text + "done:\nreturn\n"
}

fn compare(irx: &Irx, first: &Known, second: &Known, seed: u64) -> Result<Outcome> {
    let scratch = tempfile::tempdir()?;
    let first_file = scratch.path().join(format!("a.{}", first.stage));
    let second_file = scratch.path().join(format!("b.{}", second.stage));
    fs::write(&first_file, &first.text)?;
    fs::write(&second_file, &second.text)?;
    let outcome = match irx.verify(&first_file, &second_file, &FLAGS) {
        Ok(report) => judge(&report, first, second),
        Err(error) => Outcome::Fault(error.to_string()),
    };
    keep_pair(
        outcome,
        &format!("pair-{seed}"),
        &[first_file, second_file],
        &FLAGS,
    )
}

/// Copies a pair that shows a fault to `target/fuzz`.
pub fn keep_pair(
    outcome: Outcome,
    name: &str,
    files: &[PathBuf; 2],
    flags: &[&str],
) -> Result<Outcome> {
    let Outcome::Fault(what) = outcome else {
        return Ok(outcome);
    };
    let folder = crate::root().join("target/fuzz").join(name);
    fs::create_dir_all(&folder)?;
    for file in files {
        fs::copy(file, folder.join(file.file_name().unwrap_or_default()))?;
    }
    fs::write(folder.join("flags"), flags.join(" "))?;
    Ok(Outcome::Fault(format!("{what}; see {}", folder.display())))
}

fn judge(report: &Value, first: &Known, second: &Known) -> Outcome {
    let are_equal = first.behaviours == second.behaviours;
    let has_normal_end = first
        .behaviours
        .iter()
        .any(|run| run.ending == Ending::Normal);
    let fault = |what: &str| Outcome::Fault(what.to_owned());
    if report["proved"] == true {
        if are_equal {
            Outcome::Proved
        } else {
            fault("a false proof")
        }
    } else if report["verdict"] == "differ" {
        if are_equal {
            fault("a false difference")
        } else {
            Outcome::Refuted
        }
    } else if report["notes"].to_string().contains(UNCONFIRMED) {
        fault("the solver's input shows no difference")
    } else if has_normal_end && report["notes"].to_string().contains(NO_NORMAL_END) {
        fault("the solver misses a normal end")
    } else {
        let notes = report["notes"].as_array();
        let last_note = notes.and_then(|notes| notes.last()?.as_str());
        let reason = last_note.and_then(|note| note.split_once(": "));
        Outcome::Open(reason.map_or(
            format!("{} up to {}", report["verdict"], report["bound"]),
            |(_, why)| why.to_owned(),
        ))
    }
}
