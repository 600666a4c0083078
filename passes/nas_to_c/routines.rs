//! Recognises the wraps and bit routines that irx links into NAS, so that C's own can replace them.
//!
//! A wrap is known by what it computes. A bit routine counts only if it is the same, instruction for instruction, as the routine compiled
//! afresh. Names and comments play no part, and an edited copy is translated like any other code.

use super::fold;
use super::frames::{Frames, FunctionId, TOP_LEVEL};
use crate::base::ids::{IndexVec, table};
use crate::nac::ast::{self as nac, Procedure};
use crate::nas::ast::{Dialect, LabelId, Op, Place, Program, Register};
use crate::passes::toolkit::build::Builder;
use crate::passes::toolkit::c_tree::{Node, Operator, Symbol, Tree};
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

/// What a function does, if C can say it without a call.
#[derive(Clone, Copy)]
pub enum Meaning {
    Operator(Operator),
    Wrap { signed: bool, bits: u32 },
}

pub fn recognise(
    program: &Program,
    frames: &Frames,
    reference: Reference,
) -> IndexVec<FunctionId, Option<Meaning>> {
    let operators = operators(program, frames, reference).into_iter_enumerated();
    operators
        .map(|(id, operator)| {
            operator
                .map(Meaning::Operator)
                .or_else(|| wrap(program, frames, id))
        })
        .collect()
}

/// Runs a function of one argument on a stack of trees, to see whether it returns a wrap of that.
fn wrap(program: &Program, frames: &Frames, id: FunctionId) -> Option<Meaning> {
    let function = &frames.functions[id];
    if id == TOP_LEVEL || function.params != 1 {
        return None;
    }
    let argument = Tree::from(Node::Variable(Symbol::new(0)));
    let argument_cell = Place::Cell(Register::Fp, program.dialect.first_param(1));
    let mut stack: Vec<Tree> = Vec::new();
    for instr in program.code[function.entry..].iter().take(LONGEST) {
        match instr.op {
            Op::Var { locals: 0, .. } => {}
            Op::Push(cell) if cell == argument_cell => stack.push(argument.clone()),
            Op::PushNumber(value) => stack.push(value.into()),
            Op::Binary(operator) => {
                let right = stack.pop()?;
                let left = stack.pop()?;
                stack.push(fold::binary(operator, left, right));
            }
            Op::Return => {
                let [
                    Tree {
                        node:
                            Node::Wrap {
                                signed,
                                bits,
                                ref inner,
                            },
                        ..
                    },
                ] = stack[..]
                else {
                    return None;
                };
                return (**inner == argument).then_some(Meaning::Wrap { signed, bits });
            }
            _ => return None,
        }
    }
    None
}

/// The operator that each function computes, if it is one of the bit routines.
fn operators(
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
