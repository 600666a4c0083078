//! Pairs of programs. A folder holds `a` and `b`, and its name says what is true of them.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use irx::Stage;
use serde_json::Value;

use super::Irx;

/// A pair that is only bounded must be so at this many turns or more.
const LEAST_BOUND: u64 = 8;

pub struct Pair {
    pub name: String,
    pub first: PathBuf,
    second: PathBuf,
    /// From a file named `flags`, if there is one.
    flags: String,
    /// From a file named `turns`: the turns after which an unequal pair differs.
    turns: Option<u64>,
}

pub fn own_folder() -> PathBuf {
    crate::root().join("tests/pairs")
}

pub fn all(folder: &Path) -> Result<Vec<Pair>> {
    let mut pairs = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.path().is_dir() {
            pairs.push(Pair::at(&entry.path())?);
        }
    }
    pairs.sort_by_key(|pair| pair.name.clone());
    Ok(pairs)
}

fn program(folder: &Path, name: &str) -> Result<PathBuf> {
    Stage::ALL
        .iter()
        .map(|stage| folder.join(format!("{name}.{stage}")))
        .find(|path| path.exists())
        .with_context(|| format!("{} has no program {name}", folder.display()))
}

impl Pair {
    pub fn at(folder: &Path) -> Result<Self> {
        let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap_or_default();
        Ok(Self {
            name: folder
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned(),
            first: program(folder, "a")?,
            second: program(folder, "b")?,
            flags: read("flags"),
            turns: read("turns").trim().parse().ok(),
        })
    }

    /// `equal`, `agree` (or `hard`), `bounded`, `unequal`, `differ` or `unfinished`.
    pub fn kind(&self) -> &str {
        self.name.split('-').next().unwrap_or_default()
    }

    pub fn verify(&self, irx: &Irx, more_flags: &[&str]) -> Result<Value> {
        let mut flags: Vec<&str> = self.flags.split_whitespace().collect();
        flags.extend(more_flags);
        irx.verify(&self.first, &self.second, &flags)
    }

    /// Whether irx finds what the name says. An unequal pair may differ too rarely for that to be
    /// found, so it must only get no claim; it has the smallest sample, which leaves most to the prover.
    pub fn is_decided_rightly(&self, irx: &Irx) -> Result<bool> {
        let flags: &[&str] = match self.kind() {
            "equal" => &["--prove"],
            "unequal" => &["--trials=1"],
            _ => &[],
        };
        let report = self.verify(irx, flags)?;
        Ok(match self.kind() {
            "equal" => report["proved"] == true,
            "agree" | "hard" => report["verdict"] == "agree",
            "unequal" => {
                report["proved"] == false
                    && self
                        .turns
                        .is_none_or(|turns| report["bound"].as_u64() < Some(turns))
            }
            "differ" => report["verdict"] == "differ",
            "bounded" => report["proved"] == false && report["bound"].as_u64() >= Some(LEAST_BOUND),
            _ => report["verdict"] == "undecided",
        })
    }
}
