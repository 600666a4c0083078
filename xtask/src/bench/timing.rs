//! Times commands in turns, and checks what they print.

use std::fs::File;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

#[derive(Clone)]
pub struct Job {
    pub words: Vec<String>,
    pub input: Option<PathBuf>,
    pub expected: Option<Vec<u8>>,
}

impl Job {
    pub fn new(program: &str, arguments: &[&str]) -> Self {
        Self {
            words: [&[program], arguments]
                .concat()
                .into_iter()
                .map(str::to_owned)
                .collect(),
            input: None,
            expected: None,
        }
    }

    /// Runs once, and gives the seconds that it took.
    pub fn run(&self) -> Result<f64> {
        let stdin = self
            .input
            .as_ref()
            .map_or(Ok(Stdio::null()), |path| File::open(path).map(Stdio::from))?;
        let start = Instant::now();
        let done = Command::new(&self.words[0])
            .args(&self.words[1..])
            .stdin(stdin)
            .output()
            .with_context(|| format!("cannot run {}", self.words[0]))?;
        let seconds = start.elapsed().as_secs_f64();
        let is_right = done.status.success()
            && self
                .expected
                .as_ref()
                .is_none_or(|expected| *expected == done.stdout);
        ensure!(
            is_right,
            "`{}` went wrong: {}{}",
            self.words.join(" "),
            String::from_utf8_lossy(&done.stdout),
            String::from_utf8_lossy(&done.stderr)
        );
        Ok(seconds)
    }

    /// The peak resident memory of a run in megabytes, by GNU time.
    pub fn megabytes(&self) -> Result<f64> {
        let done = Command::new("time")
            .args(["-f", "%M"])
            .args(&self.words)
            .stdout(Stdio::null())
            .output()
            .context("cannot run GNU time")?;
        Ok(String::from_utf8_lossy(&done.stderr)
            .lines()
            .last()
            .unwrap_or("")
            .parse::<f64>()?
            / 1024.0)
    }
}

/// The seconds of each job in each round.
pub struct Times(Vec<Vec<f64>>);

impl Times {
    pub fn measure(jobs: &[Job], rounds: usize) -> Result<Self> {
        (0..rounds)
            .map(|_| jobs.iter().map(Job::run).collect())
            .collect::<Result<_>>()
            .map(Self)
    }

    pub fn seconds(&self, job: usize) -> f64 {
        median(self.0.iter().map(|round| round[job]).collect())
    }

    pub fn ratio(&self, job: usize, to: usize) -> f64 {
        median(self.0.iter().map(|round| round[job] / round[to]).collect())
    }
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    (values[values.len() / 2] + values[(values.len() - 1) / 2]) / 2.0
}

pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}
