//! Checks on the prover, since a false proof is the worst fault that irx can have.

pub mod fuzz;
pub mod naive;
pub mod narrow;
pub mod pairs;
pub mod plants;
mod readers;
mod texts;
mod z3;

use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

#[derive(clap::Subcommand)]
pub enum Task {
    /// Compare its verdicts with real runs of generated pairs
    Fuzz {
        #[arg(default_value = "values")]
        fuzzer: fuzz::Fuzzer,
        #[arg(long, default_value_t = 1000)]
        programs: u64,
        /// The seed of the first program; the others count up from it
        #[arg(long, default_value_t = 1)]
        seed: u64,
    },
    /// Plant faults in a copy of it, and fail unless each is caught
    Plant,
    /// Give its questions about the easy pairs, and those of some inductions, to z3, and fail unless the answers are the same
    Z3,
}

pub fn run(task: &Task) -> Result<()> {
    match *task {
        Task::Fuzz {
            fuzzer,
            programs,
            seed,
        } => {
            let tally = fuzz::run(
                fuzzer,
                &Irx::at(&crate::build_irx()?),
                seed..seed + programs,
            )?;
            println!("{tally}");
            ensure!(tally.faults.is_empty(), "the prover is at fault");
            Ok(())
        }
        Task::Plant => plants::hunt(),
        Task::Z3 => z3::run(&Irx::at(&crate::build_irx()?)),
    }
}

/// A binary of irx.
#[derive(Clone, Copy)]
pub struct Irx<'i> {
    path: &'i Path,
    /// The fault that is switched on, if the binary has planted ones.
    plant: &'i str,
}

impl<'i> Irx<'i> {
    pub fn at(path: &'i Path) -> Self {
        Self { path, plant: "" }
    }

    /// The JSON report on two programs.
    pub fn verify(&self, first: &Path, second: &Path, flags: &[&str]) -> Result<Value> {
        let done = Command::new(self.path)
            .arg("verify")
            .arg(first)
            .arg("--against")
            .arg(second)
            .arg("--json")
            .args(flags)
            .env(plants::SWITCH, self.plant)
            .stdin(Stdio::null())
            .output()?;
        let errors = String::from_utf8_lossy(&done.stderr);
        serde_json::from_slice(&done.stdout)
            .with_context(|| format!("there is no report: {errors}"))
    }
}
