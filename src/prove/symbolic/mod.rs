//! Symbolic execution: runs a program on all inputs at once.
//!
//! Each language has an interpreter of its own here, so a proof about a lowering does not rest on
//! that lowering. An interpreter only takes single steps. `explore` forks a path where the input
//! decides, and merges paths where they meet again. `segments` runs a program from one cut point to
//! the next, for induction.

mod context;
mod cuts;
mod explore;
mod guard;
mod memory;
mod nac;
mod nas;
mod navi;
mod path;
mod routines;
mod segments;
mod tac;

use super::Obstacle;
use super::model::Model;
use super::output::Output;
use super::session::Session;
use super::term::{Term, Terms};
use crate::Ending;
use crate::program::Ir;
use context::Context;
pub use cuts::{Cut, Cuts, Which};
pub use segments::{Cells, End, Followed, Segment, Segments, SiteId, Slot, Snapshot, segments};

const REACHES_CALLER: Obstacle =
    Obstacle::Unsupported("a procedure that depends on its caller's frame");

/// The end of a path.
#[derive(Clone)]
pub struct Leaf {
    /// The inputs that come here.
    pub when: Term,
    /// How many items of the input it has read.
    pub reads: usize,
    pub output: Output,
    /// How the run ends, or why it was not followed further.
    pub ending: Result<Ending, Obstacle>,
    pub steps: u64,
}

#[derive(Clone, Copy)]
pub struct Plan {
    /// The first program's reads decide which inputs there are.
    pub is_first: bool,
    /// Whether inputs on which 32-bit arithmetic wraps are left out.
    pub ignores_overflow: bool,
    /// The loop turns and recursive calls that one path may take, as far as the input decides them.
    pub turns: usize,
    pub steps: u64,
    /// Whether it is worth a long search to show that no input takes another turn.
    pub is_patient: bool,
}

/// Every input that is accepted leads to one of the leaves, and to at most one that has an ending.
pub fn run(model: &Model, session: &mut Session, plan: Plan) -> Result<Vec<Leaf>, Obstacle> {
    let routines = &model.routines;
    match &*model.ir {
        Ir::Navi(program) => explore::all_paths(&navi::Interpreter::new(program), session, plan),
        Ir::Tac(program) => explore::all_paths(&tac::Interpreter::new(program), session, plan),
        Ir::Nac(program) => {
            explore::all_paths(&nac::Interpreter::new(program, routines), session, plan)
        }
        Ir::Nas(program) => {
            explore::all_paths(&nas::Interpreter::new(program, routines), session, plan)
        }
        Ir::C(_) | Ir::Verilog(_) | Ir::Foreign(_) => unreachable!("the model of C is NAC"),
    }
}

/// A symbolic interpreter. It numbers the places of its program from 0.
trait Language {
    type State: Clone + Merge;

    fn start(&self, terms: &mut Terms) -> (Self::State, usize);

    /// For each place, those that can come next in the same procedure. A call goes on behind itself.
    fn successors(&self) -> Vec<Vec<usize>>;

    /// The work of copying a state, or of merging two.
    fn size(state: &Self::State) -> usize;

    /// After [`Halt::Split`] the step is taken again, so it must not have changed anything by then.
    fn step(&self, state: &mut Self::State, at: usize, cx: &mut Context) -> Result<Next, Halt>;
}

trait Merge {
    fn can_merge(&self, other: &Self) -> bool;

    /// Keeps this value where the condition holds, and takes the other one elsewhere.
    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self);
}

enum Next {
    Go(usize),
    Branch {
        condition: Term,
        yes: usize,
        no: usize,
    },
    Call(usize),
    Return(usize),
}

/// Why a step does not lead to another.
enum Halt {
    End(Ending),
    /// No input that counts comes this way.
    Impossible,
    /// The step can be taken only once it is known whether this holds.
    Split(Term),
    Blocked(Obstacle),
    /// The path has come to a cut point.
    Pause(Pause),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pause {
    InLoop,
    /// A recursive procedure has just been called.
    Called,
    /// It is about to return.
    Returning,
}

impl From<Obstacle> for Halt {
    fn from(obstacle: Obstacle) -> Self {
        Self::Blocked(obstacle)
    }
}

#[cfg(test)]
mod tests;
