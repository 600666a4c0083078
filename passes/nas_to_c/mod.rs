//! Translates NAS to C, from the NAS program alone and with no dispatch loop.
//!
//! The *structured* tier makes real functions and variables. It applies when `frames` finds the
//! stack's depth everywhere, `lift` finds no stale cell being read, and `ranges` proves that
//! indexed accesses stay clear of frames. Any other program gets the `exact` tier.
//!
//! ```text
//! push fp[0]; push 1; sub                                          =>     v1 = (int32_t)((uint32_t)v0 - 1u);
//! push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
//! pop fp[1]
//! ```

mod console;
mod exact;
mod fold;
mod frames;
mod lift;
mod lifted;
mod ranges;
mod routines;
mod stray;
mod structured;

pub use routines::Reference;

use crate::base::limits;
use crate::flow::interval::Interval;
use crate::{c, nas};
use frames::{Frames, TOP_LEVEL};

/// Each attempt may learn that more cells are indexed, and must then start over.
const ATTEMPTS: usize = 3;

/// Why a program cannot have the structured tier.
#[derive(Debug, PartialEq)]
enum Unstructured {
    /// Two paths come to an instruction with stacks of different depths.
    DepthDiffers,
    /// The stack would drop below a frame, or outgrow the memory.
    DepthOutOfRange,
    /// Two functions share code, or one is called with different numbers of arguments.
    SharedCode,
    ReturnAtTopLevel,
    /// `sb` or `fp` is set, or `sp` in an unusual way, or a function reads `fp` or `sp`.
    UsesFrameRegister,
    /// A cell is named that lies outside the function's own frame, or a call overlaps that frame.
    LeavesFrame,
    /// A function may read what an earlier call left in its frame.
    ReadsStaleCell,
    TooManyWaiting,
    /// An indexed access may touch a frame.
    UnboundedIndex,
    /// C's stack might not hold the promised depth of calls.
    FrameTooLarge,
}

pub fn run(program: &nas::Program, reference: Reference) -> c::Program {
    structure(program, reference).unwrap_or_else(|_| exact::translate(program))
}

fn structure(program: &nas::Program, reference: Reference) -> Result<c::Program, Unstructured> {
    let mut frames = Frames::new(program)?;
    let operators = routines::recognise(program, &frames, reference);
    let mut indexed: Vec<Interval> = Vec::new();
    for _ in 0..ATTEMPTS {
        let mut lifted = lift::lift(program, &frames, &operators, &indexed)?;
        ranges::measure(&mut lifted);
        indexed = ranges::indexed_cells(&lifted, &indexed);
        let end = indexed.last().map_or(0, |last| last.high.saturating_add(1));
        if indexed.first().is_some_and(|first| first.low < 0) || end > limits::CELLS as i64 {
            break;
        }
        let is_apart = lifted
            .global_cells()
            .all(|cell| !lifted::covers(&indexed, cell));
        let globals = &mut frames.functions[TOP_LEVEL].size;
        if is_apart && end <= *globals {
            return structured::translate(program, &lifted, end);
        }
        *globals = end.max(*globals);
    }
    Err(Unstructured::UnboundedIndex)
}

#[cfg(test)]
mod tests {
    use super::Unstructured::*;
    use super::*;
    use crate::passes::toolkit::link::Runtime;
    use crate::program::Ir;
    use crate::{Options, Program, Stage};

    fn refusal(text: &str) -> Option<Unstructured> {
        let program = Program::parse(Stage::Nas, "test", text, &Options::default()).unwrap();
        let Ir::Nas(program) = &program.ir else {
            panic!("it is NAS")
        };
        let unused = Reference {
            runtime: Runtime { prepare: |_| {} },
            compile: |_, _, _| panic!("no routine is there"),
        };
        structure(program, unused).err()
    }

    #[test]
    fn the_structured_tier_says_why_it_refuses() {
        assert_eq!(
            refusal("push 1; call L1; puti; end; L1: var 1, 0; push fp[0]; ret"),
            None
        );
        assert_eq!(refusal("L1: push 1; jmp L1"), Some(DepthDiffers));
        assert_eq!(refusal("puti"), Some(DepthOutOfRange));
        assert_eq!(
            refusal("call L1, 0; puti; L1: push 1; end"),
            Some(SharedCode)
        );
        assert_eq!(refusal("push 1; ret"), Some(ReturnAtTopLevel));
        assert_eq!(refusal("push 1; pop fp"), Some(UsesFrameRegister));
        assert_eq!(
            refusal("call L1; end; L1: var 0, 0; push fp[-1]; ret"),
            Some(LeavesFrame)
        );
        assert_eq!(
            refusal("call L1; end; L1: var 0, 1; push fp[0]; ret"),
            Some(ReadsStaleCell)
        );
        assert_eq!(
            refusal("geti; pop in; push sb[in]; puti"),
            Some(UnboundedIndex)
        );
    }
}
