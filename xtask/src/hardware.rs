//! Fuzzes the Verilog back end: each generated root is simulated, linted and synthesized.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use irx::{Ending, Program, Stage};
use rayon::prelude::*;

use crate::flags;
use crate::fuzz::shrink::shrink;
use crate::fuzz::{Case, generate};

const MAX_STEPS: u64 = 100_000;
/// Yosys is slow on wide dividers, so it stops once it has found the registers and any latch.
const YOSYS_SCRIPT: &str =
    "read_verilog main.v; proc; check -assert; select -assert-none t:$dlatch";

#[derive(clap::Args)]
pub struct Arguments {
    /// The first seed
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many roots
    #[arg(long, default_value_t = 2000)]
    count: u64,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let seeds = arguments.seed..arguments.seed + arguments.count;
    let endings: Vec<Option<Ending>> = seeds.into_par_iter().map(check_seed).collect();
    let failed = endings.iter().filter(|ending| ending.is_none()).count();
    let normal = endings
        .iter()
        .filter(|&&ending| ending == Some(Ending::Normal))
        .count();
    println!(
        "{} roots: {normal} ran to a normal end, {} to a trap, {failed} failed",
        endings.len(),
        endings.len() - normal - failed
    );
    ensure!(failed == 0, "some roots failed");
    Ok(())
}

/// `None` if it fails.
fn check_seed(seed: u64) -> Option<Ending> {
    let case = generate::hardware(seed);
    let fault = match check(&case) {
        Ok(ending) => return Some(ending),
        Err(fault) => fault.to_string(),
    };
    let small = shrink(&case, |smaller| {
        check(smaller).is_err_and(|other| other.to_string() == fault)
    });
    let fault = check(&small).err()?;
    println!(
        "seed {seed}, flags {}: {fault:#}\n{}input: {}\n",
        small.flags,
        small.text,
        small.input.replace('\n', " ")
    );
    None
}

fn check(case: &Case) -> Result<Ending> {
    let options = flags::parse(&case.flags)?;
    let source = Program::parse(Stage::Nac, "main.nac", &case.text, &options)
        .context("the generator is wrong")?;
    let lowered = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        source.lower(Stage::V, &options)
    }));
    let module = lowered
        .ok()
        .context("irx panics")?
        .context("irx refuses it")?;
    let expected = source.run(case.input.as_bytes(), Some(MAX_STEPS))?;
    let found = module
        .run(case.input.as_bytes(), Some(MAX_STEPS))
        .context("the simulator refuses it")?;
    if expected.ending != Ending::Trap(irx::TrapKind::Limit) && expected != found {
        let [expected, found] = [expected, found]
            .map(|run| format!("{:?}, {}", String::from_utf8_lossy(&run.output), run.ending));
        return Err(anyhow::anyhow!("{found}, not {expected}").context("the results differ"));
    }
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("main.v"), module.text())?;
    lint(folder.path(), "main.v")?;
    silently(
        folder.path(),
        &["yosys", "-q", "-w", "Replacing memory", "-p", YOSYS_SCRIPT],
    )?;
    Ok(expected.ending)
}

/// The file must be named after its module.
pub fn lint(folder: &Path, file: &str) -> Result<()> {
    silently(folder, &["iverilog", "-g2005", "-Wall", "-t", "null", file])?;
    silently(folder, &["verilator", "--lint-only", "-Wall", file])
}

fn silently(folder: &Path, words: &[&str]) -> Result<()> {
    let said = said_by(folder, words)?;
    if said.is_empty() {
        Ok(())
    } else {
        Err(anyhow::anyhow!(said).context(format!("{} complains", words[0])))
    }
}

/// All that a tool prints. It must succeed.
pub fn said_by(folder: &Path, words: &[&str]) -> Result<String> {
    let done = Command::new(words[0])
        .args(&words[1..])
        .current_dir(folder)
        .output()
        .with_context(|| format!("cannot run {}", words[0]))?;
    let said = String::from_utf8_lossy(&[done.stdout, done.stderr].concat()).into_owned();
    if done.status.success() {
        Ok(said)
    } else {
        Err(anyhow::anyhow!(said).context(format!("{} complains", words[0])))
    }
}
