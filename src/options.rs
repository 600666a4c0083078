//! The stages, and the choices that shape a translation.

use std::fmt;
use std::path::Path;

use crate::Dialect;

/// A language of the pipeline. Later stages compare as greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, clap::ValueEnum)]
#[non_exhaustive]
pub enum Stage {
    /// NA'VI/PL
    Navi,
    /// Three-address code
    Tac,
    /// Typed N-address code
    Nac,
    /// Stack machine assembly
    Nas,
    /// C11
    C,
}

impl Stage {
    /// Every stage, in order.
    pub const ALL: &[Self] = &[Self::Navi, Self::Tac, Self::Nac, Self::Nas, Self::C];

    /// Its name on the command line, which is also its usual file extension.
    pub fn name(self) -> &'static str {
        ["navi", "tac", "nac", "nas", "c"][self as usize]
    }

    /// The stage with this name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|stage| stage.name().eq_ignore_ascii_case(name))
    }

    /// The stage that a file's extension stands for.
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "pml" => Some(Self::Navi),
            "ir" => Some(Self::Tac),
            "as" => Some(Self::Nas),
            other => Self::named(other),
        }
    }

    pub(crate) fn title(self) -> &'static str {
        ["NA'VI/PL", "TAC", "NAC", "NAS", "C"][self as usize]
    }
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The flags of a translation. Start from `Options::default()` and set what you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// `-O`: run the optimizing passes.
    pub optimize: bool,
    /// `--entry`: the NAC procedure at which a run starts.
    pub entry: Option<String>,
    /// `--stream`: print every write to a result of the NAC root.
    pub stream: bool,
    /// `--read any`: a translated `_read` of TAC takes every type.
    pub read_any: bool,
    /// `--dialect`: the calling form of the NAS that is written.
    pub dialect: Dialect,
    /// `--direct`: go from NAC straight to C.
    pub direct: bool,
    /// `--no-main`: with `direct`, write only the functions.
    pub no_main: bool,
    /// `--strict`: take and give only what the manual and its original tool take.
    pub strict: bool,
}

impl Options {
    /// The flags that stand for these options on a command line.
    pub(crate) fn flags(&self) -> Vec<String> {
        let switches = [
            (self.optimize, "-O"),
            (self.stream, "--stream"),
            (self.read_any, "--read any"),
            (self.dialect == Dialect::Nas, "--dialect nas"),
            (self.direct, "--direct"),
            (self.strict, "--strict"),
        ];
        let set = switches
            .into_iter()
            .filter(|(is_set, _)| *is_set)
            .flat_map(|(_, flag)| flag.split(' '));
        set.chain(self.entry.iter().flat_map(|entry| ["--entry", entry]))
            .map(str::to_owned)
            .collect()
    }
}
