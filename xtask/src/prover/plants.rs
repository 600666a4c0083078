//! Plants faults in the prover, to show that its checks would catch them.
//!
//! irx itself has no switch that breaks it. A copy of its source is patched and built instead, and
//! in that copy an environment variable switches on one fault at a time.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, bail, ensure};
use rayon::prelude::*;

use super::fuzz::{self, Fuzzer};
use super::{Irx, pairs};

pub const SWITCH: &str = "PLANTED_FAULT";
const MOST_PROGRAMS: u64 = 500;

pub struct Plant {
    pub name: &'static str,
    check: Check,
    /// A file in `src`, an expression that stands in it once, and what replaces that.
    file: &'static str,
    right: &'static str,
    wrong: &'static str,
}

/// What must catch a fault. One that only loses a verdict is no fault to a fuzzer, so it has a pair.
#[derive(Clone, Copy)]
enum Check {
    /// With the seed to begin at. The one that has caught it before saves the search.
    Fuzz(Fuzzer, u64),
    Pair(&'static str),
}

pub const PLANTS: &[Plant] = &[
    Plant {
        name: "endings are not compared",
        check: Check::Fuzz(Fuzzer::Values, 0),
        file: "prove/compare.rs",
        right: "first.ending != second.ending",
        wrong: "false",
    },
    Plant {
        name: "some paths are not compared",
        check: Check::Fuzz(Fuzzer::Values, 0),
        file: "prove/compare.rs",
        right: "covered == first_ends",
        wrong: "true",
    },
    Plant {
        name: "a division cannot trap",
        check: Check::Fuzz(Fuzzer::Values, 0),
        file: "prove/symbolic/context.rs",
        right: "self.require(is_not_zero, TrapKind::DivisionByZero)",
        wrong: "Ok(())",
    },
    Plant {
        name: "a comparison has no sign",
        check: Check::Fuzz(Fuzzer::Values, 0),
        file: "prove/solver/circuits.rs",
        right: "self.majority(a[sign], !b[sign], borrow)",
        wrong: "self.majority(!a[sign], b[sign], borrow)",
    },
    Plant {
        name: "a remainder has the wrong sign",
        check: Check::Fuzz(Fuzzer::Values, 17),
        file: "prove/solver/circuits.rs",
        right: "self.negate_if(a_sign, &remainder)",
        wrong: "self.negate_if(signs_differ, &remainder)",
    },
    Plant {
        name: "a gate forgets a negation",
        check: Check::Fuzz(Fuzzer::Values, 28),
        file: "prove/solver/gates.rs",
        right: "self.or(!condition, yes)",
        wrong: "self.or(condition, yes)",
    },
    Plant {
        name: "a range is too narrow",
        check: Check::Fuzz(Fuzzer::Values, 0),
        file: "prove/term/mod.rs",
        right: "self.range_of(&node)",
        wrong: "{ let all = self.range_of(&node); Range::new(all.low.clone(), (all.high - 1u8).max(all.low + 1u8)) }",
    },
    Plant {
        name: "a refused input counts",
        check: Check::Fuzz(Fuzzer::Texts, 25),
        file: "domain/mod.rs",
        right: "first.was_refused",
        wrong: "false",
    },
    Plant {
        name: "a finer read sees no more",
        check: Check::Fuzz(Fuzzer::Texts, 50),
        file: "domain/mod.rs",
        right: "fraction == other",
        wrong: "true",
    },
    Plant {
        name: "a range holds no floats",
        check: Check::Fuzz(Fuzzer::Texts, 56),
        file: "domain/mod.rs",
        right: "self.untyped != Untyped::WholeNumbers",
        wrong: "self.range.is_none() && self.untyped == Untyped::Anything",
    },
    Plant {
        name: "no number rounds out of the range",
        check: Check::Pair("unequal-rounds-out-of-range"),
        file: "domain/values.rs",
        right: "range.rounded_ends(self.ty.fraction())",
        wrong: "{ let (low, high) = range.rounded_ends(self.ty.fraction()); (low, high - u8::from(range.has_point())) }",
    },
    Plant {
        name: "layout does not matter",
        check: Check::Fuzz(Fuzzer::Texts, 50),
        file: "verify/task.rs",
        right: "comparison.domain.reads_alike(&first.input, &second.input)",
        wrong: "true",
    },
    Plant {
        name: "only the earliest stage reads",
        check: Check::Fuzz(Fuzzer::Texts, 489),
        file: "verify/sample.rs",
        right: "readers(comparison)[0]",
        wrong: "readers(comparison).pop().unwrap()",
    },
    Plant {
        name: "a root without input repeats",
        check: Check::Fuzz(Fuzzer::Texts, 20),
        file: "nac/state.rs",
        right: "nac.repeats(root)",
        wrong: "nac.repeat",
    },
    Plant {
        name: "traps alone pass",
        check: Check::Fuzz(Fuzzer::Texts, 38),
        file: "verify/verdict.rs",
        right: "self.normal == 0",
        wrong: "false",
    },
    Plant {
        name: "a turn counts twice",
        check: Check::Fuzz(Fuzzer::Texts, 22),
        file: "prove/symbolic/explore.rs",
        right: "usize::from(has_varying_length)",
        wrong: "2 * usize::from(has_varying_length)",
    },
    Plant {
        name: "memory never runs out",
        check: Check::Fuzz(Fuzzer::Texts, 239),
        file: "prove/symbolic/nac/calls.rs",
        right: "self.global_words + in_frames",
        wrong: "0",
    },
    Plant {
        name: "there is no base case",
        check: Check::Pair("unequal-first-values"),
        file: "prove/induction/product.rs",
        right: "self.sides[1].start(session)?",
        wrong: "Snapshot { cells: self.sides[0].start(session)?.cells, ..self.sides[1].start(session)? }",
    },
    Plant {
        name: "a cell is not made fresh",
        check: Check::Pair("unequal-after-a-deep-call"),
        file: "prove/induction/relation.rs",
        right: "terms.input(terms.range(symbol))",
        wrong: "Term::ZERO",
    },
    Plant {
        name: "a side stands still",
        check: Check::Fuzz(Fuzzer::Loops, 1),
        file: "prove/symbolic/explore.rs",
        right: "path.has_moved && self.cut_points.in_loops.contains(&at)",
        wrong: "self.cut_points.in_loops.contains(&at)",
    },
    Plant {
        name: "a callee may write to its caller",
        check: Check::Pair("unequal-callee-writes-to-its-caller"),
        file: "prove/symbolic/nas/memory.rs",
        right: "address >= FRAME",
        wrong: "true",
    },
    Plant {
        name: "a link may be touched",
        check: Check::Pair("unequal-call-claims-a-link"),
        file: "prove/symbolic/nas/memory.rs",
        right: "!self.is_in_sight(address, tag) || word.tag == Tag::Link",
        wrong: "!self.is_in_sight(address, tag)",
    },
    Plant {
        name: "a step's output is not compared",
        check: Check::Pair("unequal-late-echo"),
        file: "prove/induction/check.rs",
        right: "step.outputs",
        wrong: "Vec::new()",
    },
    Plant {
        name: "a range limits every type",
        check: Check::Pair("agree-range-misses-type"),
        file: "domain/mod.rs",
        right: "all.within(range).is_none()",
        wrong: "false",
    },
    Plant {
        name: "a stuck loop takes the budget",
        check: Check::Pair("differ-beside-a-stuck-loop"),
        file: "prove/bounded.rs",
        right: "self.round(turns, steps, replay)",
        wrong: "self.round(turns, budget, replay)",
    },
    Plant {
        name: "there are no waves",
        check: Check::Pair("differ-after-a-step"),
        file: "verify/sampler.rs",
        right: "round % ROUNDS_IN_A_CYCLE == 9",
        wrong: "false",
    },
    Plant {
        name: "all inputs are never tried",
        check: Check::Pair("equal-all-inputs-in-range"),
        file: "verify/enumerate.rs",
        right: "probe.run(task, usual).is_none()",
        wrong: "true",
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
            ..
        } = self;
        let path = root.join("src").join(file);
        let text = fs::read_to_string(&path)?;
        ensure!(
            text.matches(right).count() == 1,
            "`{right}` does not stand once in {file}"
        );
        let is_on = format!("std::env::var({SWITCH:?}).as_deref() == Ok({name:?})");
        let switched = format!("(if {is_on} {{ {wrong} }} else {{ {right} }})");
        Ok((path, text.replace(right, &switched)))
    }

    /// Says what caught it. The same check must pass without it.
    fn hunt(&self, binary: &Path) -> Result<String> {
        let planted = Irx {
            path: binary,
            plant: self.name,
        };
        let (fuzzer, first) = match self.check {
            Check::Fuzz(fuzzer, first) => (fuzzer, first),
            Check::Pair(name) => {
                let pair = pairs::Pair::at(&pairs::own_folder().join(name))?;
                // `--prove` would spend minutes on a proof that the plant has lost.
                let is_right = |irx: &Irx| match pair.kind() {
                    "equal" => Ok(pair.verify(irx, &[])?["proved"] == true),
                    _ => pair.is_decided_rightly(irx),
                };
                ensure!(
                    is_right(&Irx::at(binary))?,
                    "{name} fails without a plant too"
                );
                ensure!(
                    !is_right(&planted)?,
                    "{name} does not show that {}",
                    self.name
                );
                return Ok(format!("caught by {name}"));
            }
        };
        for seed in first..first + MOST_PROGRAMS {
            if !fuzz::run(fuzzer, &planted, seed..seed + 1)?
                .faults
                .is_empty()
            {
                let without = fuzz::run(fuzzer, &Irx::at(binary), seed..seed + 1)?;
                ensure!(
                    without.faults.is_empty(),
                    "this program fails without a plant too:\n{without}"
                );
                return Ok(format!("caught by the seed {seed}"));
            }
        }
        bail!("the fuzzer does not notice that {}", self.name)
    }
}

pub fn hunt() -> Result<()> {
    let binary = build_copy()?;
    let is_missed = |plant: &&Plant| {
        let result = plant.hunt(&binary);
        let is_missed = result.is_err();
        println!(
            "{:36} {}",
            plant.name,
            result.unwrap_or_else(|error| error.to_string())
        );
        is_missed
    };
    let missed = PLANTS.par_iter().with_max_len(1).filter(is_missed).count();
    ensure!(missed == 0, "{missed} faults were not caught");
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
    let copy = std::path::absolute(crate::target())?.join("planted");
    fs::create_dir_all(&copy)?;
    // A file that has moved since the last copy must not stay behind.
    _ = fs::remove_dir_all(copy.join("src"));
    let copied = Command::new("cp")
        .arg("-R")
        .args(PARTS)
        .arg(&copy)
        .current_dir(crate::root())
        .status()?;
    ensure!(copied.success(), "the source cannot be copied");
    for plant in PLANTS {
        let (path, text) = plant.patched(&copy)?;
        fs::write(path, text)?;
    }
    // Under a version and a name of its own, it shares the dependencies of irx and overwrites nothing.
    let manifest = fs::read_to_string(copy.join("Cargo.toml"))?;
    let version = concat!("version = \"", env!("CARGO_PKG_VERSION"));
    ensure!(
        manifest.contains(version),
        "irx and xtask have different versions"
    );
    fs::write(
        copy.join("Cargo.toml"),
        manifest.replacen(version, &format!("{version}-planted"), 1),
    )?;
    fs::create_dir(copy.join("src/bin"))?;
    fs::copy(
        copy.join("src/main.rs"),
        copy.join("src/bin/irx-planted.rs"),
    )?;
    let built = Command::new(env!("CARGO"))
        .args([
            "build",
            "--quiet",
            "--bin",
            "irx-planted",
            "--target-dir",
            "..",
        ])
        .args(["--config", "profile.dev.package.irx.opt-level=0"])
        .current_dir(&copy)
        .output()?;
    ensure!(
        built.status.success(),
        "{}",
        String::from_utf8_lossy(&built.stderr)
    );
    Ok(copy.join("../debug/irx-planted"))
}
