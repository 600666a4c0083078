//! One path through a program, and how paths that meet become one.

use super::context::Trace;
use super::{Language, Merge};
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::term::{Term, Terms};

/// About what one cell of a state takes, with its share of the tree that holds it.
const BYTES_OF_A_CELL: usize = 64;

pub struct Path<L: Language> {
    pub position: Position,
    pub state: L::State,
    pub trace: Trace,
    /// The loop turns and recursive calls that the input has had a say in.
    pub turns: usize,
    /// The guard when the solver last found an input for this path, and the steps until then.
    pub checked_guard: Term,
    pub checked_steps: u64,
    /// Whether it has finished a step.
    pub has_moved: bool,
}

/// How far a path has come: where each call that has not returned stands, and then the current place.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position(pub Vec<Point>);

/// A place, and when it is a path's turn to go on from there.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
    pub rank: usize,
    /// A path that takes a back edge first waits at the loop's last rank, for the others in this
    /// turn. This then is the loop's size, so that an inner loop goes first. Otherwise it is 0.
    pub waits_for: usize,
    pub place: usize,
}

impl Position {
    pub fn current(&mut self) -> &mut Point {
        self.0.last_mut().expect("a path is always somewhere")
    }
}

impl<L: Language> Clone for Path<L> {
    fn clone(&self) -> Self {
        Self {
            position: self.position.clone(),
            state: self.state.clone(),
            trace: self.trace.clone(),
            ..*self
        }
    }
}

impl<L: Language> Path<L> {
    /// The work of copying it, or of merging it with another.
    pub fn size(&self) -> usize {
        let listed = self.trace.guard.conditions().len() + self.position.0.len();
        1 + L::size(&self.state) + listed / 8 + self.trace.output.pieces().len() / 32
    }

    pub fn bytes(&self) -> usize {
        let listed = self.trace.guard.conditions().len() + self.position.0.len();
        (L::size(&self.state) + listed) * BYTES_OF_A_CELL
    }

    /// The number of choices that both paths made before they parted.
    fn closeness(&self, other: &Self) -> usize {
        self.trace.guard.common_length(&other.trace.guard)
    }

    fn can_merge(&self, other: &Self) -> bool {
        self.trace.output.can_merge(&other.trace.output) && self.state.can_merge(&other.state)
    }

    fn merge(&mut self, terms: &mut Terms, other: &Self) {
        let condition = self.trace.guard.merge(terms, &other.trace.guard);
        self.state.merge(terms, condition, &other.state);
        self.trace
            .output
            .merge(terms, condition, &other.trace.output);
        self.trace.steps = self.trace.steps.max(other.trace.steps);
        // No run is given up before it has really taken as many turns as the plan says.
        self.turns = self.turns.min(other.turns);
    }
}

/// Merges all that can be merged, of paths that stand at one position.
pub fn merge_all<L: Language>(
    session: &mut Session,
    mut paths: Vec<Path<L>>,
) -> Result<Vec<Path<L>>, Obstacle> {
    // The later two paths parted, the closer this brings them.
    paths.sort_by(|a, b| a.trace.guard.conditions().cmp(b.trace.guard.conditions()));
    let mut merged = Vec::new();
    while !paths.is_empty() {
        let first = paths.remove(0);
        session.spend(paths.len() * first.size())?;
        let (alike, others): (Vec<_>, _) =
            paths.into_iter().partition(|path| first.can_merge(path));
        paths = others;
        // Those that parted last merge first, so that their guards become simple again.
        let mut stack = vec![first];
        for next in alike {
            merge_top(session, &mut stack, Some(&next))?;
            stack.push(next);
        }
        merge_top(session, &mut stack, None)?;
        merged.extend(stack);
    }
    Ok(merged)
}

/// Merges the top two paths of a stack, for as long as the top one is no closer to the next path.
fn merge_top<L: Language>(
    session: &mut Session,
    stack: &mut Vec<Path<L>>,
    next: Option<&Path<L>>,
) -> Result<(), Obstacle> {
    while let [.., below, top] = &mut stack[..]
        && next.is_none_or(|next| top.closeness(below) >= top.closeness(next))
        && below.can_merge(top)
    {
        session.spend(top.size())?;
        below.merge(&mut session.terms, top);
        stack.pop();
    }
    Ok(())
}
