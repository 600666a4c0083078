//! Benchmarks. Every figure is a ratio of two commands that were timed in turns.

mod running;
mod timing;
mod translating;

use std::path::PathBuf;

use anyhow::Result;
use irx::Stage;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Part {
    /// The interpreters beside Lua, and generated C beside handwritten C
    Running,
    /// Start-up, and translating large programs
    Translating,
}

#[derive(clap::Args)]
pub struct Arguments {
    /// Only one part
    part: Option<Part>,
    /// How often each command is timed
    #[arg(long, default_value_t = 5)]
    rounds: usize,
}

/// What the parts share.
pub struct Bench {
    irx: PathBuf,
    scratch: tempfile::TempDir,
    rounds: usize,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let bench = Bench {
        irx: crate::build_irx()?,
        scratch: tempfile::tempdir()?,
        rounds: arguments.rounds.max(1),
    };
    if arguments.part != Some(Part::Translating) {
        running::run(&bench)?;
    }
    if arguments.part != Some(Part::Running) {
        translating::run(&bench)?;
    }
    Ok(())
}

impl Bench {
    fn path(&self, name: &str) -> String {
        self.scratch.path().join(name).display().to_string()
    }

    fn irx(&self, words: &[&str]) -> timing::Job {
        timing::Job::new(&self.irx.display().to_string(), words)
    }

    fn translation(
        &self,
        (from, to): (Stage, Stage),
        source: &str,
        result: &str,
        flags: &[&str],
    ) -> timing::Job {
        let route = format!("{from}:{to}");
        self.irx(&[&[&route, source, "-o", result], flags].concat())
    }
}

fn verdict(ratio: f64, target: f64) -> String {
    format!(
        "{ratio:.2} (target {target}: {})",
        if ratio <= target { "met" } else { "MISSED" }
    )
}
