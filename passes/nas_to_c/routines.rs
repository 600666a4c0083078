//! Recognises the bit routines that irx links into NAS, so that C's operators can replace them.
//!
//! A function counts only if it is the same, instruction for instruction, as the routine compiled
//! afresh. Names and comments play no part, and an edited copy is translated like any other code.

use super::frames::{Frames, FunctionId, TOP_LEVEL};
use crate::base::ids::{IndexVec, table};
use crate::nac::ast::{self as nac, Procedure};
use crate::nas::ast::{Dialect, LabelId, Op, Program};
use crate::passes::toolkit::build::Builder;
use crate::passes::toolkit::c_tree::Operator;
use crate::passes::toolkit::link::{BITS, Library, Runtime};
use crate::source::Span;

/// The way to make the routines afresh.
#[derive(Clone, Copy)]
pub struct Reference {
    pub runtime: Runtime,
    /// Takes them the rest of the way to NAS, with or without `-O`.
    pub compile: fn(nac::Program, Dialect, bool) -> Program,
}

/// A function's instructions with their distances from its entry. Jumps name such a distance, and
/// calls a place in [`ROUTINES`].
type Body = Vec<(usize, Op)>;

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
pub fn recognise(
    program: &Program,
    frames: &Frames,
    reference: Reference,
) -> IndexVec<FunctionId, Option<Operator>> {
    let is_candidate = |&id: &FunctionId| {
        let function = &frames.functions[id];
        id != TOP_LEVEL && function.params == 2 && function.instrs().nth(LONGEST).is_none()
    };
    let candidates: Vec<FunctionId> = frames.functions.indices().filter(is_candidate).collect();
    if candidates.is_empty() {
        return table(frames.functions.len(), None);
    }
    let mut found: IndexVec<FunctionId, Option<usize>> = table(frames.functions.len(), None);
    for is_optimized in [false, true] {
        for (routine, expected) in reference
            .bodies(program.dialect, is_optimized)
            .iter()
            .enumerate()
        {
            for &function in &candidates {
                if body(program, frames, function, |callee| found[callee]).as_ref()
                    == Some(expected)
                {
                    found[function] = Some(routine);
                }
            }
        }
    }
    found
        .into_iter()
        .map(|routine| routine.map(|routine| ROUTINES[routine].1))
        .collect()
}

/// `None` if the function has code above its entry, or calls anything that is no `routine`.
fn body(
    program: &Program,
    frames: &Frames,
    function: FunctionId,
    routine: impl Fn(FunctionId) -> Option<usize>,
) -> Option<Body> {
    let entry = frames.functions[function].entry;
    let mut body = Vec::new();
    for at in frames.functions[function].instrs() {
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
        body.push((at.checked_sub(entry)?, op));
    }
    Some(body)
}

impl Reference {
    fn bodies(self, dialect: Dialect, is_optimized: bool) -> Vec<Body> {
        let mut source = nac::Program::default();
        let main = source.add_procedure(Procedure::new("main", Span::NONE));
        source.root = Some(main);
        let mut library = Library::new(self.runtime, &[BITS]);
        let mut b = Builder::new(&mut source, main);
        for (name, _) in ROUTINES {
            library.call(&mut b, name, &[0.into(), 0.into()]);
        }
        b.finish();
        let program = (self.compile)(source, dialect, is_optimized);
        // After the top level, functions are numbered in the order in which it calls them.
        let frames = Frames::new(&program).expect("the routines are structured");
        let body_of = |function: FunctionId| {
            body(&program, &frames, function, |callee| {
                Some(callee.index() - 1)
            })
        };
        let routines = frames.functions.indices().skip(1).take(ROUTINES.len());
        routines
            .map(|function| body_of(function).expect("a routine starts at its entry"))
            .collect()
    }
}
