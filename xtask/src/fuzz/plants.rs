//! Miscompilations that are planted to show that the fuzzer can fail.

use anyhow::{Result, bail};
use irx::Stage;

use super::compare::{Compilers, compare};
use super::shrink::shrink;
use super::{Case, generate};

/// A wrong pass, which replaces one piece of text by another wherever it stands.
pub struct Plant {
    pub name: &'static str,
    pub after: &'static str,
    /// The language of the programs that are tried.
    source: Stage,
    right: &'static str,
    wrong: &'static str,
}

pub static PLANTS: [Plant; 7] = [
    Plant {
        name: "endless-loop",
        source: Stage::Navi,
        after: "navi-to-tac",
        right: "main:\n",
        wrong: "main:\n    goto main\n",
    },
    Plant {
        name: "loose-comparison",
        source: Stage::Navi,
        after: "navi-to-tac",
        right: " < ",
        wrong: " <= ",
    },
    Plant {
        name: "swapped-parameter",
        source: Stage::Navi,
        after: "navi-to-tac",
        right: "getparam 2",
        wrong: "getparam 1",
    },
    Plant {
        name: "wrong-extension",
        source: Stage::Nac,
        after: "infer-types",
        right: "<= sxt ",
        wrong: "<= zxt ",
    },
    Plant {
        name: "wrong-tie",
        source: Stage::Nac,
        after: "infer-types",
        right: "<= convergent ",
        wrong: "<= nearest ",
    },
    Plant {
        name: "lost-wrap",
        source: Stage::Tac,
        after: "nac-to-nas",
        right: "push 65536; mul; push 65536; mul; push 65536; div; push 65536; div",
        wrong: "push 1; mul",
    },
    Plant {
        name: "unsigned-result",
        source: Stage::Nas,
        after: "nas-to-c",
        right: "(long long)",
        wrong: "(long long)(uint32_t)",
    },
];

impl Plant {
    pub fn apply(&self, text: &str) -> String {
        text.replace(self.right, self.wrong)
    }

    /// Tries programs until one shows this fault, and blames this pass. Returns how many that took,
    /// and the shrunk case.
    pub fn hunt(&'static self, seed: u64, programs: u64) -> Result<(u64, Case)> {
        let compilers = if self.after == "nas-to-c" {
            Compilers::System
        } else {
            Compilers::None
        };
        let shows = |case: &Case| {
            compare(case, compilers, Some(self))
                .is_err_and(|fault| fault.pass == self.name && fault.is_in_behaviour)
        };
        for number in 0..programs {
            let case = Case {
                flags: "--read any".to_owned(),
                ..generate::case(seed + number)
            };
            // A plant in NAC can only matter where the source has the instruction.
            let applies = case.stage == self.source
                && (self.source != Stage::Nac || case.text.contains(self.right));
            if applies && shows(&case) {
                return Ok((number + 1, shrink(&case, shows)));
            }
        }
        bail!("{programs} programs did not catch {}", self.name)
    }
}
