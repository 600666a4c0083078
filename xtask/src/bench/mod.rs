//! Benchmarks. A figure for speed is a ratio of two commands that were timed in turns.

mod departing;
mod editing;
mod grading;
mod hardware;
mod numbers;
mod proving;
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
    /// Wide integers, floats and NAS from other compilers, beside C, Python and Lua
    Numbers,
    /// Start-up, and translating large programs
    Translating,
    /// The language server's answers on a long file
    Editing,
    /// Deciding pairs of programs, and grading a large class
    Proving,
    /// Grading classes of right and of wrong translations
    #[value(alias = "inducting")]
    Grading,
    /// How often the hint of a difference is near a line that was made wrong
    Departing,
    /// The cells and the cycles of generated Verilog, beside those of twins
    Hardware,
}

#[derive(clap::Args)]
pub struct Arguments {
    /// Only one part
    part: Option<Part>,
    /// How often each command is timed
    #[arg(long, default_value_t = 5)]
    rounds: usize,
    /// The pairs to decide [default: tests/pairs]
    #[arg(long, value_name = "FOLDER")]
    pairs: Option<PathBuf>,
    /// A folder with `sources`, and classes to grade beside it; one named `unwrapped` may overflow
    #[arg(long, value_name = "FOLDER")]
    course: Option<PathBuf>,
    /// Another binary of irx, to grade the same classes with
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// The kernels, each beside its twin [default: xtask/bench/hardware]
    #[arg(long, value_name = "FOLDER")]
    kernels: Option<PathBuf>,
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
    let is_wanted = |part: Part| arguments.part.is_none_or(|only| only == part);
    if is_wanted(Part::Running) {
        running::run(&bench)?;
    }
    if is_wanted(Part::Numbers) {
        numbers::run(&bench)?;
    }
    if is_wanted(Part::Translating) {
        translating::run(&bench)?;
    }
    if is_wanted(Part::Editing) {
        editing::run(&bench)?;
    }
    if is_wanted(Part::Proving) {
        let pairs = arguments
            .pairs
            .clone()
            .unwrap_or_else(crate::prover::pairs::own_folder);
        proving::run(&bench, &pairs)?;
    }
    if is_wanted(Part::Grading) {
        grading::run(
            &bench,
            arguments.course.as_deref(),
            arguments.baseline.as_deref(),
        )?;
    }
    if is_wanted(Part::Departing) {
        departing::run(&bench, arguments.course.as_deref())?;
    }
    if is_wanted(Part::Hardware) {
        let own = crate::root().join("xtask/bench/hardware");
        hardware::run(&bench, arguments.kernels.as_ref().unwrap_or(&own))?;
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

    /// Compiles C, and gives the job that runs it.
    fn compiled(&self, source: &str, program: &str) -> Result<timing::Job> {
        let path = self.path(program);
        let mut words = vec!["-O2", source, "-o", &path];
        if std::fs::read_to_string(source)?.contains("<gmp.h>") {
            words.push("-lgmp");
        }
        timing::Job::new("cc", &words).run()?;
        Ok(timing::Job::new(&path, &[]))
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

/// One of the files of a benchmark program.
fn file(name: &str, extension: &str) -> String {
    let path = crate::root().join(format!("xtask/bench/{name}.{extension}"));
    path.display().to_string()
}

fn verdict(ratio: f64, target: f64) -> String {
    format!(
        "{ratio:.2} (target {target}: {})",
        if ratio <= target { "met" } else { "MISSED" }
    )
}
