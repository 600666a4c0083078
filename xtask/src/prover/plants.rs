//! Plants faults in the prover, to show that the fuzzer would catch them.
//!
//! irx itself has no switch that breaks it. A copy of its source is patched and built instead, and
//! in that copy an environment variable switches on one fault at a time.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, bail, ensure};

use super::{Irx, fuzz};

pub const SWITCH: &str = "PLANTED_FAULT";
const PROGRAMS_AT_A_TIME: u64 = 10;
const MOST_PROGRAMS: u64 = 2000;

pub struct Plant {
    pub name: &'static str,
    /// A file of the prover, an expression that stands in it once, and what replaces that.
    file: &'static str,
    right: &'static str,
    wrong: &'static str,
}

pub const PLANTS: [Plant; 7] = [
    Plant {
        name: "endings are not compared",
        file: "compare.rs",
        right: "first.ending != second.ending",
        wrong: "false",
    },
    Plant {
        name: "some paths are not compared",
        file: "compare.rs",
        right: "covered == first_ends",
        wrong: "true",
    },
    Plant {
        name: "a division cannot trap",
        file: "symbolic/context.rs",
        right: "self.require(is_not_zero, TrapKind::DivisionByZero)",
        wrong: "Ok(())",
    },
    Plant {
        name: "a comparison has no sign",
        file: "solver/circuits.rs",
        right: "self.majority(a[sign], !b[sign], borrow)",
        wrong: "self.majority(!a[sign], b[sign], borrow)",
    },
    Plant {
        name: "a remainder has the wrong sign",
        file: "solver/circuits.rs",
        right: "self.negate_if(a_sign, &remainder)",
        wrong: "self.negate_if(signs_differ, &remainder)",
    },
    Plant {
        name: "a gate forgets a negation",
        file: "solver/gates.rs",
        right: "self.or(!condition, yes)",
        wrong: "self.or(condition, yes)",
    },
    Plant {
        name: "a range is too narrow",
        file: "term/mod.rs",
        right: "self.range_of(&node)",
        wrong: "{ let all = self.range_of(&node); Range::new(all.low.clone(), (all.high - 1u8).max(all.low + 1u8)) }",
    },
];

impl Plant {
    /// Its file in some copy of the repository, and that file's text with the fault in it.
    pub fn patched(&self, root: &Path) -> Result<(PathBuf, String)> {
        let Self {
            name,
            file,
            right,
            wrong,
        } = self;
        let path = root.join("src/prove").join(file);
        let text = fs::read_to_string(&path)?;
        ensure!(
            text.matches(right).count() == 1,
            "`{right}` does not stand once in {file}"
        );
        let is_on = format!("std::env::var({SWITCH:?}).as_deref() == Ok({name:?})");
        let switched = format!("(if {is_on} {{ {wrong} }} else {{ {right} }})");
        Ok((path, text.replace(right, &switched)))
    }

    /// How many programs it takes to catch it.
    fn hunt(&self, binary: &Path) -> Result<u64> {
        let irx = Irx {
            path: binary,
            plant: self.name,
        };
        for start in (0..MOST_PROGRAMS).step_by(PROGRAMS_AT_A_TIME as usize) {
            let end = start + PROGRAMS_AT_A_TIME;
            if !fuzz::run(&irx, start..end)?.faults.is_empty() {
                return Ok(end);
            }
        }
        bail!("the fuzzer does not notice that {}", self.name)
    }
}

pub fn hunt() -> Result<()> {
    let binary = build_copy()?;
    let mut most = 0;
    for plant in &PLANTS {
        let programs = plant.hunt(&binary)?;
        println!("{:32} caught within {programs} programs", plant.name);
        most = most.max(programs);
    }
    let without = fuzz::run(&Irx::at(&binary), 0..most)?;
    ensure!(
        without.faults.is_empty(),
        "these programs fail without a plant too:\n{without}"
    );
    Ok(())
}

fn build_copy() -> Result<PathBuf> {
    const PARTS: [&str; 9] = [
        "Cargo.toml",
        "Cargo.lock",
        "build.rs",
        "README.md",
        "src",
        "passes",
        "examples",
        "tests",
        "xtask",
    ];
    let copy = crate::root().join("target/planted");
    fs::create_dir_all(&copy)?;
    let copied = Command::new("cp")
        .arg("-R")
        .args(PARTS)
        .arg(&copy)
        .current_dir(crate::root())
        .status()?;
    ensure!(copied.success(), "the source cannot be copied");
    for plant in &PLANTS {
        let (path, text) = plant.patched(&copy)?;
        fs::write(path, text)?;
    }
    let built = Command::new(env!("CARGO"))
        .args([
            "build",
            "--quiet",
            "--package",
            "irx",
            "--bin",
            "irx",
            "--target-dir",
            "target",
        ])
        .current_dir(&copy)
        .output()?;
    ensure!(
        built.status.success(),
        "{}",
        String::from_utf8_lossy(&built.stderr)
    );
    Ok(copy.join("target/debug/irx"))
}
