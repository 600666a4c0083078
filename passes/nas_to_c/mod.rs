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

use super::flow::interval::Interval;
use crate::{c, limits, nas};

/// Each attempt may learn that more cells are indexed, and must then start over.
const ATTEMPTS: usize = 3;

pub fn run(program: &nas::Program) -> c::Program {
    structure(program).unwrap_or_else(|| exact::translate(program))
}

fn structure(program: &nas::Program) -> Option<c::Program> {
    let mut frames = frames::Frames::new(program)?;
    let operators = routines::recognise(program, &frames);
    let mut indexed: Vec<Interval> = Vec::new();
    for _ in 0..ATTEMPTS {
        let mut lifted = lift::lift(program, &frames, &operators, &indexed)?;
        ranges::measure(&mut lifted);
        indexed = ranges::indexed_cells(&lifted, &indexed);
        let end = indexed.last().map_or(0, |last| last.high.saturating_add(1));
        if indexed.first().is_some_and(|first| first.low < 0) || end > limits::CELLS as i64 {
            return None;
        }
        let is_apart = lifted.global_cells().all(|cell| !lifted::covers(&indexed, cell));
        if is_apart && end <= frames.functions[0].size {
            return structured::translate(program, &lifted, end);
        }
        frames.functions[0].size = frames.functions[0].size.max(end);
    }
    None
}
