//! Builds a simulation of a Verilog module, with Icarus Verilog or else with Verilator.

use std::ffi::OsString;
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs};

use super::Cutoff;
use super::cleanup::Scratch;
use super::process::{self, Captured};
use crate::error::Cause;
use crate::verilog::bench::TOP;
use crate::{Error, Program};

/// Lines shown of what a simulator says when it fails.
const SHOWN_LINES: usize = 30;
/// A macro or a constant function can keep a simulator from ever starting.
const LONGEST_BUILD: Duration = Duration::from_secs(600);

#[derive(Clone, Copy)]
enum Tool {
    /// The name of the standard by which it reads.
    Icarus(&'static str),
    Verilator,
}

/// A module and its bench, ready to run, in a folder that goes with them.
pub struct Simulator {
    folder: Scratch,
    command: Vec<OsString>,
}

pub fn failure(error: io::Error) -> Error {
    Error::other(format!("cannot simulate: {error}"))
}

fn no_tool(reason: &str, cure: &'static str) -> Error {
    Error(Cause::NoTool {
        reason: reason.to_owned(),
        cure,
    })
}

impl Simulator {
    pub fn build(
        program: &Program,
        text: &str,
        bench: &str,
        deadline: Option<Instant>,
    ) -> Result<Self, Error> {
        let icarus = [Tool::Icarus("-g2005"), Tool::Icarus("-g2012")];
        let tools: &[&[Tool]] = match env::var("IRX_SIMULATOR").unwrap_or_default().as_str() {
            "" => &[&icarus, &[Tool::Verilator]],
            "iverilog" => &[&icarus],
            "verilator" => &[&[Tool::Verilator]],
            _ => {
                return Err(no_tool(
                    "IRX_SIMULATOR names no simulator",
                    "set it to `iverilog` or `verilator`",
                ));
            }
        };
        let folder = Scratch::for_tools()?;
        let module = folder.path().join("irx-module.v");
        fs::write(&module, text).map_err(failure)?;
        fs::write(folder.path().join("irx-bench.v"), bench).map_err(failure)?;
        // The simulator gets a decoded copy, which must find the files that the original includes.
        let original = std::path::absolute(&program.source.name).unwrap_or_default();
        let beside = original.parent().unwrap_or(Path::new("."));
        for &ways in tools {
            let mut complaint = None;
            for tool in ways {
                let Ok(done) = process::capture_for(
                    tool.build(folder.path(), beside),
                    LONGEST_BUILD,
                    deadline,
                ) else {
                    break;
                };
                if done.status.is_some_and(|status| status.success()) {
                    return Ok(Self {
                        command: tool.run(folder.path()),
                        folder,
                    });
                }
                if done.status.is_none() {
                    return Err(Error::late("the simulator"));
                }
                complaint.get_or_insert(done.errors);
            }
            if let Some(errors) = complaint {
                let said = String::from_utf8_lossy(&errors)
                    .replace(&module.display().to_string(), &program.source.name);
                let shown: Vec<&str> = said.lines().take(SHOWN_LINES).collect();
                return Err(Error::other(format!(
                    "the simulator refuses {}:\n{}",
                    program.source.name,
                    shown.join("\n")
                )));
            }
        }
        Err(no_tool(
            "there is no Verilog simulator",
            "install Icarus Verilog (`iverilog`) or Verilator 5 (`verilator`)",
        ))
    }

    pub fn waveform_path(&self) -> PathBuf {
        self.folder.path().join("irx-waveform.vcd")
    }

    /// `flags` go to the bench.
    pub fn run(&self, input: &str, flags: &[OsString], cutoff: Cutoff) -> io::Result<Captured> {
        let mut file = tempfile::tempfile_in(self.folder.path())?;
        file.write_all(input.as_bytes())?;
        file.rewind()?;
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).args(flags).stdin(file);
        process::capture(command, cutoff)
    }
}

impl Tool {
    fn build(self, folder: &Path, includes: &Path) -> Command {
        let mut command;
        match self {
            Self::Icarus(standard) => {
                command = Command::new("iverilog");
                command
                    .args([standard, "-s", TOP, "-o"])
                    .arg(folder.join("irx-simulation"));
            }
            Self::Verilator => {
                command = Command::new("verilator");
                command.args([
                    "--binary",
                    "--timing",
                    "--trace",
                    "-j",
                    "0",
                    "--top-module",
                    TOP,
                ]);
                command.args([
                    "-Wno-fatal",
                    "-Wno-lint",
                    "-Wno-style",
                    "--x-assign",
                    "unique",
                    "--x-initial",
                    "unique",
                ]);
                command.args(["-o", "irx-simulation", "--Mdir"]).arg(folder);
            }
        }
        let mut include = OsString::from("-I");
        include.push(includes);
        command
            .arg(include)
            .args([folder.join("irx-bench.v"), folder.join("irx-module.v")]);
        command.env("TMPDIR", folder).stdin(Stdio::null());
        command
    }

    fn run(self, folder: &Path) -> Vec<OsString> {
        let simulation = folder.join("irx-simulation").into();
        match self {
            Self::Icarus(_) => vec!["vvp".into(), "-n".into(), simulation],
            // Verilator has no x. What is never set starts at random, and so gives a wrong result.
            Self::Verilator => vec![
                simulation,
                "+verilator+rand+reset+2".into(),
                "+verilator+seed+1".into(),
            ],
        }
    }
}
