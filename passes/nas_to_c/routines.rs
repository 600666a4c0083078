//! Recognises the bit routines that irx links into NAS, so that C's operators can replace them.
//!
//! A function counts only if it is the same, instruction for instruction, as the routine compiled
//! afresh. Names and comments play no part, and an edited copy is translated like any other code.

use super::frames::Frames;
use crate::nac::ast::{self as nac, Procedure};
use crate::nas::ast::{Dialect, LabelId, Op, Program};
use crate::passes::c_tree::Operator;
use crate::passes::nac::build::Builder;
use crate::passes::nac::link::{BITS, Library};
use crate::passes::opt::{peephole, ranges};
use crate::passes::{nac_to_nas, narrow};
use crate::source::Span;

/// A routine comes after those that it calls.
const ROUTINES: [(&str, Operator); 5] = [
    ("_bits_and", Operator::And),
    ("_bits_shl", Operator::Shl),
    ("_bits_ior", Operator::Or),
    ("_bits_xor", Operator::Xor),
    ("_bits_shr", Operator::Shr),
];

/// None of the routines is longer.
const LONGEST: usize = 200;

/// The operator that each function computes, if it is one of the routines.
pub fn recognise(program: &Program, frames: &Frames) -> Vec<Option<Operator>> {
    let mut found: Vec<Option<usize>> = vec![None; frames.functions.len()];
    let candidates: Vec<usize> = (1..found.len())
        .filter(|&function| {
            frames.functions[function].params == 2
                && frames.functions[function].instrs().len() <= LONGEST
        })
        .collect();
    for optimized in [false, true].into_iter().filter(|_| !candidates.is_empty()) {
        for (routine, expected) in
            reference(program.dialect, optimized).unwrap_or_default().into_iter().enumerate()
        {
            for &function in &candidates {
                if body(program, frames, function, |callee| found[callee]).as_ref()
                    == Some(&expected)
                {
                    found[function] = Some(routine);
                }
            }
        }
    }
    found.into_iter().map(|routine| routine.map(|routine| ROUTINES[routine].1)).collect()
}

/// A function's instructions with their places from its entry. Jumps name such a place, and calls
/// the number of a routine.
fn body(
    program: &Program,
    frames: &Frames,
    function: usize,
    routine: impl Fn(usize) -> Option<usize>,
) -> Option<Vec<(usize, Op)>> {
    let entry = frames.functions[function].entry;
    let portable = |at: usize| {
        let mut op = program.code[at].op;
        match &mut op {
            Op::Jump(label) | Op::JumpIf(_, label) => {
                *label = LabelId::new(program.target(*label).checked_sub(entry)?)
            }
            Op::Call(label, _) => {
                *label = LabelId::new(routine(frames.by_entry[&program.target(*label)])?)
            }
            _ => {}
        }
        Some((at.checked_sub(entry)?, op))
    };
    frames.functions[function].instrs().map(portable).collect()
}

/// The body of each routine, as the passes after `lower-logic` leave it.
fn reference(dialect: Dialect, optimized: bool) -> Option<Vec<Vec<(usize, Op)>>> {
    let mut source = nac::Program::default();
    let main = source.add_procedure(Procedure::new("main", Span::NONE));
    source.root = Some(main);
    let (mut b, mut library) = (Builder::new(&mut source, main), Library::new(&[BITS]));
    ROUTINES.iter().for_each(|(name, _)| drop(library.call(&mut b, name, &[0.into(), 0.into()])));
    b.finish();
    narrow::widen::run(&mut source);
    if optimized {
        ranges::drop_checks(&mut source);
    }
    let mut program = nac_to_nas::run(&source, dialect).ok()?;
    if optimized {
        peephole::run(&mut program);
    }
    // Functions are numbered in the order in which the top level calls them.
    let frames = Frames::new(&program)?;
    (1..=ROUTINES.len())
        .map(|function| body(&program, &frames, function, |callee| callee.checked_sub(1)))
        .collect()
}
