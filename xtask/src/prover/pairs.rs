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
}

pub fn own_folder() -> PathBuf {
    crate::root().join("tests/pairs")
}

pub fn all(folder: &Path) -> Result<Vec<Pair>> {
    let mut pairs = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.path().is_dir() {
            pairs.push(Pair {
                name: entry.file_name().to_string_lossy().into_owned(),
                first: program(&entry.path(), "a")?,
                second: program(&entry.path(), "b")?,
                flags: fs::read_to_string(entry.path().join("flags")).unwrap_or_default(),
            });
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
    /// `equal`, `differ`, `bounded` or `unfinished`.
    pub fn kind(&self) -> &str {
        self.name.split('-').next().unwrap_or_default()
    }

    pub fn verify(&self, irx: &Irx, more_flags: &[&str]) -> Result<Value> {
        let mut flags: Vec<&str> = self.flags.split_whitespace().collect();
        flags.extend(more_flags);
        irx.verify(&self.first, &self.second, &flags)
    }

    /// Whether irx finds what the name says. Only an equal pair gets `--prove`.
    pub fn is_decided_rightly(&self, irx: &Irx) -> Result<bool> {
        let flags: &[&str] = if self.kind() == "equal" {
            &["--prove"]
        } else {
            &[]
        };
        let report = self.verify(irx, flags)?;
        Ok(match self.kind() {
            "equal" => report["proved"] == true,
            "differ" => report["verdict"] == "differ",
            "bounded" => report["proved"] == false && report["bound"].as_u64() >= Some(LEAST_BOUND),
            _ => report["verdict"] == "undecided",
        })
    }
}
