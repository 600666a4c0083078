//! Has z3 answer the questions that irx's own solver has answered.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use rayon::prelude::*;

use super::Irx;
use super::naive::{Exercise, Habits};
use super::pairs::{self, Pair};

/// Sums of many bits, products, divisions and long runs are slow for z3, or for irx to write out.
/// The prover follows no line that is read, so its question leaves out the runs that differ on one.
const HARD: [&str; 13] = [
    "differ-after-a-step",
    "differ-between-lines",
    "differ-by-overflow",
    "equal-all-inputs-in-range",
    "equal-counting-calls",
    "equal-ones-by-fields",
    "equal-product-of-choices",
    "equal-recursive-squares",
    "equal-remainders-under-a-test",
    "equal-running-maximum",
    "equal-squares-of-sizes",
    "equal-tenth-natively",
    "equal-without-overflow",
];

/// Without irx's rules, the first has divisions of 64 bits, which are too slow as well. The second has no
/// term to simplify: that one program reads more than the other is already the answer.
const HARD_UNSIMPLIFIED: [&str; 2] = ["equal-remainder-in-nas", "differ-on-one-character"];

const BY_INDUCTION: [&str; 4] = [
    "equal-counting-calls",
    "equal-recursive-squares",
    "equal-running-maximum",
    "equal-without-overflow",
];
/// The seeds of the translations by the student's compiler whose inductions are checked. Some others are too slow for z3.
const EXERCISES: [u64; 3] = [2, 3, 4];

pub fn run(irx: &Irx) -> Result<()> {
    check_searches(irx)?;
    check_inductions(irx)
}

fn check_searches(irx: &Irx) -> Result<()> {
    for pair in pairs::all(&pairs::own_folder())? {
        if HARD.contains(&pair.name.as_str()) || !matches!(pair.kind(), "equal" | "differ") {
            continue;
        }
        ask(irx, &pair, &[])?;
        if HARD_UNSIMPLIFIED.contains(&pair.name.as_str()) {
            continue;
        }
        // irx's rules often leave z3 nothing to do. Without them, z3 checks the rules too.
        let question = ask(irx, &pair, &["--unsimplified"])?;
        ensure!(
            question.contains("declare-const"),
            "the question is a constant"
        );
    }
    Ok(())
}

/// Gives the question, if z3 answers it as irx does.
fn ask(irx: &Irx, pair: &Pair, flags: &[&str]) -> Result<String> {
    let scratch = tempfile::tempdir()?;
    let file = scratch.path().join("question").display().to_string();
    let report = pair.verify(irx, &[&["--emit-smt", &file], flags].concat())?;
    let expected = if report["proved"] == true {
        "unsat"
    } else {
        "sat"
    };
    let said = z3(&file)?;
    println!(
        "{:28} {:14} irx: {expected:6} z3: {}",
        pair.name,
        flags.concat(),
        said.trim()
    );
    ensure!(said.trim() == expected, "z3 answers otherwise");
    Ok(fs::read_to_string(file)?)
}

fn check_inductions(irx: &Irx) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let mut all = pairs::all(&pairs::own_folder())?;
    all.retain(|pair| BY_INDUCTION.contains(&pair.name.as_str()));
    ensure!(all.len() == BY_INDUCTION.len(), "a pair is missing");
    for number in EXERCISES {
        let folder = scratch.path().join(format!("exercise-{number}"));
        let exercise = Exercise::new(number);
        let habits = Habits::new(&mut Rng::with_seed(number));
        fs::create_dir(&folder)?;
        fs::write(folder.join("a.navi"), exercise.navi())?;
        fs::write(
            folder.join(format!("b.{}", habits.stage)),
            habits.translate(&exercise),
        )?;
        all.push(Pair::at(&folder)?);
    }
    all.par_iter().try_for_each(|pair| {
        ask_induction(irx, pair, &[])?;
        let questions = ask_induction(irx, pair, &["--unsimplified"])?;
        ensure!(
            questions.contains("declare-const"),
            "the questions of {} are constants",
            pair.name
        );
        Ok(())
    })
}

/// Gives the questions, if z3 finds that none of them has a solution.
fn ask_induction(irx: &Irx, pair: &Pair, flags: &[&str]) -> Result<String> {
    let scratch = tempfile::tempdir()?;
    let file = scratch.path().join("questions").display().to_string();
    pair.verify(
        irx,
        &[&["--emit-smt", &file, "--of-induction"], flags].concat(),
    )?;
    let questions =
        fs::read_to_string(&file).with_context(|| format!("{} has no induction", pair.name))?;
    let count = questions.matches("(check-sat)").count();
    let said = z3(&file)?;
    println!(
        "{:28} {:14} {count} questions of an induction",
        pair.name,
        flags.concat()
    );
    ensure!(
        said == "unsat\n".repeat(count),
        "z3 answers otherwise for {}:\n{said}",
        pair.name
    );
    Ok(questions)
}

fn z3(file: &str) -> Result<String> {
    let done = Command::new("z3")
        .args(["-T:120", "-smt2", file])
        .output()
        .context("cannot run z3")?;
    Ok(String::from_utf8_lossy(&done.stdout).into_owned())
}
