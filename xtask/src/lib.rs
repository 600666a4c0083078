//! The chores of the repository. They use irx only through its public API and its binary.

pub mod bench;
pub mod browser;
pub mod dist;
pub mod flags;
pub mod fuzz;
pub mod golden;
pub mod hardware;
pub mod proved;
pub mod prover;

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

/// The top of the repository.
pub fn root() -> &'static Path {
    let own = Path::new(env!("CARGO_MANIFEST_DIR"));
    own.parent().unwrap_or(own)
}

/// Builds irx for release, and gives the path of the binary. `IRX` can name one that is built already.
fn build_irx() -> Result<PathBuf> {
    if let Some(path) = std::env::var_os("IRX") {
        return Ok(std::path::absolute(path)?);
    }
    let built = Command::new(env!("CARGO"))
        .args(["build", "--release", "--quiet", "--package", "irx"])
        .current_dir(root())
        .status()?;
    ensure!(built.success(), "irx does not build");
    Ok(target().join("release/irx"))
}

/// The folder that Cargo builds in.
fn target() -> PathBuf {
    std::env::var_os("CARGO_TARGET_DIR").map_or(root().join("target"), PathBuf::from)
}
