//! The stages, and the choices that shape a translation.

use std::fmt;
use std::path::Path;

use strum::{IntoStaticStr, VariantArray};

use crate::nas::Dialect;

/// A language of the pipeline. Later stages compare as greater.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    clap::ValueEnum,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "lowercase")]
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
    /// Verilog-2005, which NAC leads to
    V,
}

impl Stage {
    /// The stages that lead to C, in order. [`Self::V`] branches off at NAC, and is not among them.
    pub const ALL: &[Self] = &[Self::Navi, Self::Tac, Self::Nac, Self::Nas, Self::C];

    /// Its name on the command line, which is also its usual file extension.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The stage with this name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::VARIANTS
            .iter()
            .copied()
            .find(|stage| stage.name().eq_ignore_ascii_case(name))
    }

    /// The stage that a file's extension stands for.
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "pml" => Some(Self::Navi),
            "ir" => Some(Self::Tac),
            "as" => Some(Self::Nas),
            "sv" => Some(Self::V),
            other => Self::named(other),
        }
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Navi => "NA'VI/PL",
            Self::Tac => "TAC",
            Self::Nac => "NAC",
            Self::Nas => "NAS",
            Self::C => "C",
            Self::V => "Verilog",
        }
    }

    /// Whether irx only writes it, and leaves it to another tool to read and to run.
    pub(crate) fn is_foreign(self) -> bool {
        matches!(self, Self::C | Self::V)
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
    /// `--unroll`: write out the loops of constant length.
    pub unroll: bool,
    /// `--entry`: the NAC procedure at which a run starts.
    pub entry: Option<String>,
    /// `--stream`: print every write to a result of the NAC root.
    pub stream: bool,
    /// `--repeat`: call the NAC root again while input remains. Its globals last.
    pub repeat: bool,
    /// `--hex`: read and print the NAC root's arguments as raw bits, in hexadecimal.
    pub hex: bool,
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
    /// `--header`: a library also gets a function that restores its globals.
    pub(crate) header: bool,
}

/// The options about the root of a NAC program. Both reading and a route apply them.
#[derive(Clone, Debug, Default)]
pub(crate) struct RootChoice {
    pub entry: Option<String>,
    pub stream: bool,
    pub repeat: bool,
    pub hex: bool,
    /// The program is a library, so any of its procedures may be called, and more than once.
    pub is_library: bool,
}

impl Options {
    pub(crate) fn root_choice(&self) -> RootChoice {
        RootChoice {
            entry: self.entry.clone(),
            stream: self.stream,
            repeat: self.repeat,
            hex: self.hex,
            is_library: self.no_main,
        }
    }

    /// Whether a route from NAC to NAC does more than expand the source, apart from what concerns its root.
    pub(crate) fn rewrites_nac(&self) -> bool {
        self.optimize || self.unroll || self.strict
    }

    /// The flags that stand for these options on a command line.
    pub(crate) fn flags(&self) -> Vec<String> {
        let switches: [(bool, &[&str]); 9] = [
            (self.optimize, &["-O"]),
            (self.unroll, &["--unroll"]),
            (self.stream, &["--stream"]),
            (self.repeat, &["--repeat"]),
            (self.hex, &["--hex"]),
            (self.read_any, &["--read", "any"]),
            (self.dialect == Dialect::Nas, &["--dialect", "nas"]),
            (self.direct, &["--direct"]),
            (self.strict, &["--strict"]),
        ];
        let mut flags: Vec<&str> = Vec::new();
        for (is_set, words) in switches {
            if is_set {
                flags.extend(words);
            }
        }
        if let Some(entry) = &self.entry {
            flags.extend(["--entry", entry]);
        }
        flags.into_iter().map(str::to_owned).collect()
    }
}
