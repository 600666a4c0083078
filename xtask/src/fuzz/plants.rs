//! Miscompilations that are planted to show that the fuzzer can fail.

use anyhow::{Result, bail, ensure};
use irx::{Program, Stage};

use super::compare::{Compilers, compare};
use super::shrink::shrink;
use super::{Case, generate, prove};
use crate::flags;

const ENOUGH_REFUSALS: u64 = 10;

/// A wrong pass.
pub struct Plant {
    pub name: &'static str,
    pub after: &'static str,
    /// The language of the programs that are tried, and that of the pass.
    source: Stage,
    stage: Stage,
    change: Change,
}

enum Change {
    /// Replaces one piece of text by another, wherever it stands.
    Replace(&'static str, &'static str),
    /// Rewrites some statements of the user's own part of C.
    Statements(fn(&str) -> Option<String>),
}

/// In how many programs the prover has refused a plant, of those that it proves without.
#[derive(Default)]
pub struct Refusals {
    /// Those whose run goes wrong.
    pub shown: u64,
    /// Those in which the fuzzer's own input misses the fault.
    pub missed: u64,
}

pub static PLANTS: [Plant; 7] = [
    Plant {
        name: "endless-loop",
        source: Stage::Navi,
        stage: Stage::Tac,
        after: "navi-to-tac",
        change: Change::Replace("main:\n", "main:\n    goto main\n"),
    },
    Plant {
        name: "loose-comparison",
        source: Stage::Navi,
        stage: Stage::Tac,
        after: "navi-to-tac",
        change: Change::Replace(" < ", " <= "),
    },
    Plant {
        name: "swapped-parameter",
        source: Stage::Navi,
        stage: Stage::Tac,
        after: "navi-to-tac",
        change: Change::Replace("getparam 2", "getparam 1"),
    },
    Plant {
        name: "wrong-extension",
        source: Stage::Nac,
        stage: Stage::Nac,
        after: "infer-types",
        change: Change::Replace("<= sxt ", "<= zxt "),
    },
    Plant {
        name: "wrong-tie",
        source: Stage::Nac,
        stage: Stage::Nac,
        after: "infer-types",
        change: Change::Replace("<= convergent ", "<= nearest "),
    },
    Plant {
        name: "lost-wrap",
        source: Stage::Tac,
        stage: Stage::Nas,
        after: "nac-to-nas",
        change: Change::Replace(
            "push 65536; mul; push 65536; mul; push 65536; div; push 65536; div",
            "push 1; mul",
        ),
    },
    Plant {
        name: "unsigned-result",
        source: Stage::Nas,
        stage: Stage::C,
        after: "nas-to-c",
        change: Change::Replace("(long long)", "(long long)(uint32_t)"),
    },
];

/// Faults of the C printer. A run misses many of them, since C that is undefined often works.
pub static PLANTS_IN_C: [Plant; 3] = [
    Plant {
        name: "lost-parenthesis",
        source: Stage::Nac,
        stage: Stage::C,
        after: "structure-c",
        change: Change::Statements(without_parentheses),
    },
    Plant {
        name: "lost-cast",
        source: Stage::Nac,
        stage: Stage::C,
        after: "structure-c",
        change: Change::Statements(|line| {
            Some(line.replace("(uint8_t)", "").replace("(int64_t)", ""))
        }),
    },
    Plant {
        name: "plain-plus",
        source: Stage::Navi,
        stage: Stage::C,
        after: "structure-c",
        change: Change::Statements(with_plain_plus),
    },
];

/// `x = (a + b) * c;` becomes `x = a + b * c;`.
fn without_parentheses(line: &str) -> Option<String> {
    let (before, rest) = line.split_once(" = (")?;
    let (inside, after) = rest.split_once(") ")?;
    let is_operation = inside.contains(' ') && !inside.contains(['(', ')']);
    is_operation.then(|| format!("{before} = {inside} {after}"))
}

/// `irx_add32(a, b)` becomes `(a + b)`.
fn with_plain_plus(line: &str) -> Option<String> {
    let (before, rest) = line.split_once("irx_add32(")?;
    let (first, after) = rest.split_once(", ")?;
    (!first.contains('(')).then(|| format!("{before}({first} + {after}"))
}

impl Plant {
    pub fn apply(&self, text: &str) -> String {
        let rewrite = match self.change {
            Change::Replace(right, wrong) => return text.replace(right, wrong),
            Change::Statements(rewrite) => rewrite,
        };
        let mut changed = String::new();
        let mut is_own = true;
        for line in text.split_inclusive('\n') {
            is_own &= !line.contains("---- support ----");
            match rewrite(line) {
                Some(new) if is_own && line.starts_with(' ') => changed += &new,
                _ => changed += line,
            }
        }
        changed
    }

    fn compilers(&self) -> Compilers {
        if self.stage == Stage::C {
            Compilers::System
        } else {
            Compilers::None
        }
    }

    fn shows_in(&'static self, case: &Case) -> bool {
        compare(case, self.compilers(), Some(self))
            .is_err_and(|fault| fault.pass == self.name && fault.is_in_behaviour)
    }

    /// Whether the plant changes the program at all.
    fn applies_to(&self, case: &Case) -> bool {
        let text = || -> Result<String> {
            let options = flags::parse(&case.flags)?;
            let source = Program::parse(case.stage, "source", &case.text, &options)?;
            Ok(source.lower(self.stage, &options)?.text())
        };
        case.stage == self.source && text().is_ok_and(|text| self.apply(&text) != text)
    }

    /// Fails if the prover accepts a program whose run goes wrong, or if it refuses none.
    pub fn refusals(&'static self, seed: u64, programs: u64) -> Result<Refusals> {
        let mut refusals = Refusals::default();
        for seed in seed..seed + programs {
            let mut case = generate::case(seed);
            for flag in ["-O ", "--direct ", "--strict "] {
                case.flags = case.flags.replace(flag, "");
            }
            if !self.applies_to(&case) || !prove::is_proved(&case, self.stage, None)? {
                continue;
            }
            match (
                prove::is_proved(&case, self.stage, Some(self))?,
                self.shows_in(&case),
            ) {
                (true, true) => bail!(
                    "{} is proved with seed {seed}, but its run goes wrong",
                    self.name
                ),
                // The change is harmless here.
                (true, false) => {}
                (false, true) => refusals.shown += 1,
                (false, false) => refusals.missed += 1,
            }
            if refusals.shown + refusals.missed == ENOUGH_REFUSALS {
                break;
            }
        }
        ensure!(
            refusals.shown + refusals.missed > 0,
            "the prover refused {} in no program",
            self.name
        );
        Ok(refusals)
    }

    /// Tries programs until one shows this fault, and blames this pass. Returns how many that took,
    /// and the shrunk case.
    pub fn hunt(&'static self, seed: u64, programs: u64) -> Result<(u64, Case)> {
        let shows = |case: &Case| self.shows_in(case);
        for number in 0..programs {
            let case = Case {
                flags: "--read any".to_owned(),
                ..generate::case(seed + number)
            };
            if self.applies_to(&case) && shows(&case) {
                return Ok((number + 1, shrink(&case, shows)));
            }
        }
        bail!("{programs} programs did not catch {}", self.name)
    }
}
