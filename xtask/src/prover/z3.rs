//! Has z3 answer the questions that irx's own solver has answered.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::Irx;
use super::pairs::{self, Pair};

/// Sums of many bits, products, divisions and long runs are slow for z3, or for irx to write out.
const HARD: [&str; 12] = [
    "differ-after-a-step",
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

/// Without irx's rules, this has divisions of 64 bits, which are too slow as well.
const HARD_UNSIMPLIFIED: [&str; 1] = ["equal-remainder-in-nas"];

pub fn run(irx: &Irx) -> Result<()> {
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
    let done = Command::new("z3")
        .args(["-T:120", "-smt2", &file])
        .output()
        .context("cannot run z3")?;
    let said = String::from_utf8_lossy(&done.stdout);
    println!(
        "{:28} {:14} irx: {expected:6} z3: {}",
        pair.name,
        flags.concat(),
        said.trim()
    );
    ensure!(said.trim() == expected, "z3 answers otherwise");
    Ok(fs::read_to_string(file)?)
}
