//! Has z3 answer the questions that irx's own solver has answered.

use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::{Irx, pairs};

/// Sums of many bits, products and divisions are slow for z3.
const HARD: [&str; 4] = [
    "equal-ones-by-fields",
    "equal-product-of-choices",
    "equal-squares-of-sizes",
    "equal-tenth-natively",
];

pub fn run(irx: &Irx) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    for pair in pairs::all(&pairs::own_folder())? {
        if HARD.contains(&pair.name.as_str()) || !matches!(pair.kind(), "equal" | "differ") {
            continue;
        }
        let question = scratch.path().join(&pair.name).display().to_string();
        let report = pair.verify(irx, &["--emit-smt", &question])?;
        let expected = if report["proved"] == true {
            "unsat"
        } else {
            "sat"
        };
        let done = Command::new("z3")
            .args(["-T:120", "-smt2", &question])
            .output()
            .context("cannot run z3")?;
        let said = String::from_utf8_lossy(&done.stdout);
        println!("{:28} irx: {expected:6} z3: {}", pair.name, said.trim());
        ensure!(said.trim() == expected, "z3 answers otherwise");
    }
    Ok(())
}
