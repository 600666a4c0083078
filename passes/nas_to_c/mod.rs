//! Translates NAS to C, from the NAS program alone and with no dispatch loop.
//!
//! The *structured* tier makes real functions and variables. It applies when `frames` finds the
//! stack's depth everywhere, `lift` finds no stale cell being read, and `ranges` proves that
//! indexed accesses stay clear of frames. Any other program gets the `exact` tier.
//!
//! ```text
//! // down: fp[0] n, fp[1] next
//! push fp[0]; push 1; sub; call L005; pop fp[1]     =>     next = irx_sub32(n, 1);
//! ```

mod console;
mod exact;
mod fold;
mod frames;
mod lift;
mod lifted;
mod names;
mod ranges;
mod routines;

mod structured;
mod temporaries;
mod top;

pub use routines::Reference;

use crate::base::limits;
use crate::flow::interval::Interval;
use crate::source::Span;
use crate::{c, nas};
use frames::{Frames, TOP_LEVEL};
use names::Headings;

/// Each attempt may learn that more cells are indexed, and must then start over.
const ATTEMPTS: usize = 3;

/// Why a program cannot have the structured tier.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Unstructured {
    DepthDiffers,
    DepthOutOfRange,
    SharedCode,
    ReturnAtTopLevel,
    UsesFrameRegister,
    LeavesFrame,
    ReadsStaleCell,
    TooManyWaiting,
    UnboundedIndex,
    FrameTooLarge,
}

/// A reason, and the instruction that gives it.
type Refusal = (Unstructured, Span);

impl Unstructured {
    fn explanation(self) -> &'static str {
        match self {
            Self::DepthDiffers => "two paths come here with stacks of different depths",
            Self::DepthOutOfRange => {
                "the stack would drop below its frame here, or outgrow the memory"
            }
            Self::SharedCode => "two routines share this code, or call it with different counts",
            Self::ReturnAtTopLevel => "this `ret` can be reached outside any call",
            Self::UsesFrameRegister => "this uses `sp`, `fp` or `sb` in a way that C cannot follow",
            Self::LeavesFrame => "this reaches outside the routine's own frame",
            Self::ReadsStaleCell => "this may read what an earlier call left in the frame",
            Self::TooManyWaiting => "too many values wait on the stack here",
            Self::UnboundedIndex => "this index has no known bound, so it may touch any frame",
            Self::FrameTooLarge => "this routine's frame is too large to recur on C's stack",
        }
    }
}

pub fn run(program: &nas::Program, reference: Reference) -> c::Program {
    structure_or_refusal(program, reference).unwrap_or_else(|(reason, span)| c::Program {
        exact_because: Some((span, reason.explanation())),
        ..exact::translate(program)
    })
}

/// A statement is made of many instructions, so a second try finds the very one that is at fault.
fn structure_or_refusal(
    program: &nas::Program,
    reference: Reference,
) -> Result<c::Program, Refusal> {
    structure(program, reference, None).map_err(|(reason, span)| {
        if let Unstructured::UnboundedIndex | Unstructured::ReadsStaleCell = reason
            && let Err(traced) = structure(program, reference, Some(reason))
            && traced.0 == reason
        {
            return traced;
        }
        (reason, span)
    })
}

fn structure(
    program: &nas::Program,
    reference: Reference,
    suspect: Option<Unstructured>,
) -> Result<c::Program, Refusal> {
    let mut frames = Frames::new(program)?;
    let meanings = routines::recognise(program, &frames, reference);
    let entries = frames.functions.iter().map(|function| function.entry);
    let headings = Headings::new(program, entries);
    let mut indexed: Vec<Interval> = Vec::new();
    let mut widest = Span::NONE;
    for _ in 0..ATTEMPTS {
        let mut lifted = lift::lift(program, &frames, &meanings, &indexed, suspect)?;
        temporaries::remove(&mut lifted, &headings);
        ranges::measure(&mut lifted);
        let accesses = ranges::accesses(&lifted);
        if let Some(access) = accesses.iter().max_by_key(|access| access.reach()) {
            widest = access.span;
        }
        indexed = ranges::indexed_cells(&accesses, &indexed);
        let end = indexed.last().map_or(0, |last| last.high.saturating_add(1));
        if indexed.first().is_some_and(|first| first.low < 0) || end > limits::CELLS as i64 {
            break;
        }
        let is_apart = lifted
            .global_cells()
            .all(|cell| !lifted::covers(&indexed, cell));
        let globals = &mut frames.functions[TOP_LEVEL].size;
        if is_apart && end <= *globals {
            return structured::translate(program, lifted, &headings, &indexed);
        }
        *globals = end.max(*globals);
    }
    Err((Unstructured::UnboundedIndex, widest))
}

#[cfg(test)]
mod tests {
    use super::Unstructured::*;
    use super::*;
    use crate::passes::toolkit::link::Runtime;
    use crate::program::Ir;
    use crate::{Options, Program, Stage};

    /// The reason, and the text of the instruction that it points at.
    fn refusal(text: &str) -> Option<(Unstructured, &str)> {
        let program = Program::parse(Stage::Nas, "test", text, &Options::default()).unwrap();
        let Ir::Nas(program) = &program.ir else {
            panic!("it is NAS")
        };
        let unused = Reference {
            runtime: Runtime { prepare: |_| {} },
            compile: |_, _, _| panic!("no routine is there"),
        };
        let (reason, span) = structure_or_refusal(program, unused).err()?;
        Some((reason, &text[span.range()]))
    }

    #[test]
    fn the_structured_tier_says_why_and_where_it_refuses() {
        assert_eq!(
            refusal("push 1; call L1; puti; end; L1: var 1, 0; push fp[0]; ret"),
            None
        );
        for (text, reason, place) in [
            ("L1: push 1; jmp L1", DepthDiffers, "push 1"),
            ("push 1; puti; puts", DepthOutOfRange, "puts"),
            ("call L1, 0; puti; L1: push 1; end", SharedCode, "push 1"),
            ("push 1; ret", ReturnAtTopLevel, "ret"),
            ("push 1; pop fp", UsesFrameRegister, "pop fp"),
            (
                "call L1; end; L1: var 0, 0; push fp[-1]; ret",
                LeavesFrame,
                "push fp[-1]",
            ),
            (
                "call L1; end; L1: var 0, 1; push fp[0]; ret",
                ReadsStaleCell,
                "push fp[0]",
            ),
            (
                "call L1, 0; end; L1: push 1; push sp; add; pop sp; push fp[0]; ret",
                ReadsStaleCell,
                "push fp[0]",
            ),
            (
                "call L1, 0; end; L1: push 7; push 7; push sp; push 1; sub; pop sp; push sp; push 2; add; pop sp; push fp[1]; ret",
                ReadsStaleCell,
                "push fp[1]",
            ),
            (
                "geti; pop in; push sb[in]; push 2; mul; puti",
                UnboundedIndex,
                "push sb[in]",
            ),
        ] {
            assert_eq!(refusal(text), Some((reason, place)), "{text}");
        }
    }
}
