//! The back ends, and what each of them has. A route narrows NAC by whatever its target lacks.

/// What NAC is translated to. A new one needs a folder of passes, and its rows in the table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// NAS, from which a route can go on to C.
    Nas,
    /// C, with `--direct`.
    C,
    Verilog,
}

/// The types and operations that some targets have. No target has fixed point or bit fields.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Feature {
    /// Reading and printing.
    Console,
    /// Integers of over 64 bits.
    WideIntegers,
    /// Integers of fewer than 64 bits.
    NarrowIntegers,
    /// Comparing, dividing and shifting a `u64`.
    Unsigned,
    /// `mux`, `min`, `max`, `abs` and `mod`.
    Selects,
    /// `and`, `ior`, `xor`, `not` and shifts.
    BitLogic,
    /// Arrays as locals and as arguments.
    LocalArrays,
}

impl Target {
    pub fn has(self, feature: Feature) -> bool {
        use Feature::*;
        let features: &[Feature] = match self {
            Self::Nas => &[Console],
            Self::C => &[
                Console,
                WideIntegers,
                NarrowIntegers,
                Unsigned,
                Selects,
                BitLogic,
                LocalArrays,
            ],
            Self::Verilog => &[
                WideIntegers,
                NarrowIntegers,
                Unsigned,
                Selects,
                BitLogic,
                LocalArrays,
            ],
        };
        features.contains(&feature)
    }
}
