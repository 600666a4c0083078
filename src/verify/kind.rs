//! What can be done with each kind of program in a comparison. A new kind is one more row.

use super::bounds::{self, Patience};
use crate::Stage;
use crate::run::Bounds;

pub struct Kind {
    /// irx has lowered it from the first program. It must then refuse what that one does, and irx's
    /// routines in it are trusted.
    pub is_own: bool,
    /// What the prover cannot follow, if it cannot follow this.
    pub beyond_prover: Option<&'static str>,
    /// An interpreter runs it, so irx can answer its reads and watch its steps.
    pub is_traceable: bool,
    /// It is quick enough to be run on every input.
    pub is_enumerable: bool,
    /// irx knows how it reads, so a run on one spelling of some numbers can stand for all.
    pub has_known_reads: bool,
    /// A run shows only what one compiler has made of it, and its behaviour may be undefined.
    pub is_compiled: bool,
    /// It is a module: it keeps its state and is called again, with stalls of which runs try only some.
    pub is_called_again: bool,
    /// What a run and each of its steps cost, in simple steps of an interpreter.
    pub price_of_a_run: u64,
    pub price_of_a_step: u64,
    /// What the first program gets for a made-up input beside it, and what it gets itself.
    pub bounds_of_first: Bounds,
    pub patience: Patience,
    /// It is not run again once it has been unfinished on this many inputs.
    pub most_stalls: usize,
}

/// NA'VI/PL, TAC or NAC that someone wrote.
const WRITTEN: Kind = Kind {
    is_own: false,
    beyond_prover: None,
    is_traceable: true,
    is_enumerable: true,
    has_known_reads: true,
    is_compiled: false,
    is_called_again: false,
    price_of_a_run: 500,
    price_of_a_step: 1,
    bounds_of_first: bounds::BRIEF,
    patience: bounds::for_written,
    most_stalls: 10,
};

const WRITTEN_NAS: Kind = Kind {
    patience: bounds::for_written_nas,
    ..WRITTEN
};

const OWN: Kind = Kind {
    is_own: true,
    patience: bounds::for_own,
    ..WRITTEN
};

const OWN_C: Kind = Kind {
    is_traceable: false,
    is_compiled: true,
    price_of_a_run: 500_000,
    price_of_a_step: 0,
    ..OWN
};

const WRITTEN_C: Kind = Kind {
    is_own: false,
    beyond_prover: Some("C that irx did not write"),
    has_known_reads: false,
    patience: bounds::for_written,
    ..OWN_C
};

const MODULE: Kind = Kind {
    beyond_prover: Some("Verilog"),
    is_traceable: false,
    is_enumerable: false,
    is_called_again: true,
    price_of_a_run: 8_000_000,
    price_of_a_step: 20_000,
    bounds_of_first: bounds::BESIDE_A_MODULE,
    patience: bounds::for_module,
    most_stalls: 1,
    ..WRITTEN
};

const OWN_MODULE: Kind = Kind {
    is_own: true,
    ..MODULE
};

impl Kind {
    pub fn written(stage: Stage) -> &'static Self {
        match stage {
            Stage::Navi | Stage::Tac | Stage::Nac => &WRITTEN,
            Stage::Nas => &WRITTEN_NAS,
            Stage::C => &WRITTEN_C,
            Stage::V => &MODULE,
        }
    }

    pub fn lowered(stage: Stage) -> &'static Self {
        match stage {
            Stage::Navi | Stage::Tac | Stage::Nac | Stage::Nas => &OWN,
            Stage::C => &OWN_C,
            Stage::V => &OWN_MODULE,
        }
    }
}
