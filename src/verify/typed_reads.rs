//! The one difference that a translation may have: a `_read` of TAC that was given a type refuses
//! input of another.

use crate::nac::ast::Getc;
use crate::nac::ast::Op;
use crate::program::Ir;
use crate::{Behaviour, Options, Program, Stage};

/// A TAC source as irx lowers it: with typed reads, and with reads of any type.
pub struct Translations {
    typed: Program,
    any: Program,
}

impl Translations {
    pub fn of(source: &Program) -> Option<Self> {
        let lower = |read_any: bool| {
            let options = Options {
                read_any,
                ..Options::default()
            };
            source.lower(Stage::Nac, &options).ok()
        };
        Some(Self {
            typed: lower(false)?,
            any: lower(true)?,
        })
    }

    /// Whether irx's own two translations differ on this input just as the two programs do.
    pub fn explain(&self, input: &[u8], first: &Behaviour, found: &Behaviour, steps: u64) -> bool {
        let behaves_like = |program: &Program, expected: &Behaviour| {
            program
                .run(input, Some(steps))
                .is_ok_and(|behaviour| behaviour == *expected)
        };
        behaves_like(&self.typed, found) && behaves_like(&self.any, first)
    }

    /// Whether a translation may refuse all input but integers. Any other read goes a character at a time.
    pub fn read_only_integers(&self) -> bool {
        matches!(&self.typed.ir, Ir::Nac(typed) if !typed.instrs().any(|instr| instr.op == Op::Io(Getc)))
    }
}
