//! Chooses cut points. A bad choice can only lose a proof: a path that meets none is given up.
//!
//! A loop is best cut just after its test has let a turn begin. That is the same moment whether a
//! compiler tests first, last or twice:
//!
//! ```text
//! L: if !c goto E          goto T                   if !c goto E
//! >  body               >  L: body               >  L: body
//!    goto L                T: if c goto L           if c goto L
//! ```

use std::collections::BTreeSet;

use super::explore::{CutPoints, WORK_OF_A_PLACE};
use super::segments::Divisible;
use crate::base::ids::{IndexVec, id};
use crate::flow::loops::{LoopId, Loops};
use crate::flow::{CallGraph, reachable};
use crate::prove::Obstacle;
use crate::prove::session::Session;

id!(EntryId);

#[derive(Clone, Copy, Default)]
pub struct Cuts {
    pub which: Which,
    pub at: Cut,
}

/// The loops that are cut from the start. The others are followed turn by turn.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Which {
    #[default]
    None,
    /// Those of the main program that lie in no other. Under `--repeat`, that is the call of the root.
    Outermost,
    All,
    /// Those that the user wrote, and not those that a pass has brought in.
    Written,
}

#[derive(Clone, Copy, Default)]
pub enum Cut {
    #[default]
    AfterTest,
    Head,
}

/// What a place says of where to cut, and of which invariants to try.
#[derive(Clone, Copy, PartialEq)]
pub enum Landmark {
    /// A label or a jump, which another translation may lack.
    Idle,
    /// The failure of a check, which another language may make without a jump.
    Trap,
    /// It compares with this number, or indexes an array of this length.
    Limit(i64),
    Other,
}

/// A program's loops and recursive procedures.
pub struct Layout {
    pub loops: Loops,
    /// The entries of the procedures that can come to call themselves.
    pub recursive: BTreeSet<usize>,
    pub returns: BTreeSet<usize>,
    /// [`Landmark::Other`] for a place that cannot be reached.
    pub landmarks: Vec<Landmark>,
    successors: Vec<Vec<usize>>,
    /// The places in an order in which those of each loop stand together.
    by_rank: Vec<usize>,
    start: usize,
}

fn recursive_entries(
    language: &impl Divisible,
    successors: &[Vec<usize>],
    entries: BTreeSet<usize>,
    session: &mut Session,
) -> Result<BTreeSet<usize>, Obstacle> {
    let entries: IndexVec<EntryId, usize> = entries.into_iter().collect();
    let id_of = |entry: usize| {
        entries
            .binary_search(&entry)
            .expect("every callee is an entry")
    };
    let mut callees = IndexVec::new();
    for &entry in &entries {
        let body = reachable(successors.len(), [entry], |at| {
            successors[at].iter().copied()
        });
        session.spend(body.count_ones(..) + body.as_slice().len() / 32)?;
        callees.push(
            body.ones()
                .filter_map(|at| language.callee(at))
                .map(id_of)
                .collect(),
        );
    }
    let graph = CallGraph::new(callees);
    let recursive = entries.indices().filter(|&id| graph.recurs(id));
    Ok(recursive.map(|id| entries[id]).collect())
}

impl Layout {
    pub(super) fn new(language: &impl Divisible, session: &mut Session) -> Result<Self, Obstacle> {
        let successors = language.successors();
        let count = successors.len();
        session.spend(WORK_OF_A_PLACE * count)?;
        let (_, start) = language.start(&mut session.terms);
        let with_calls = |at: usize| successors[at].iter().copied().chain(language.callee(at));
        let used = reachable(count, [start], with_calls);
        let mut landmarks = vec![Landmark::Other; count];
        for at in used.ones() {
            landmarks[at] = language.landmark(at);
        }
        let entries: BTreeSet<usize> = used.ones().filter_map(|at| language.callee(at)).collect();
        let loops = Loops::new(&successors);
        let mut by_rank = Vec::from_iter(0..count);
        by_rank.sort_unstable_by_key(|&at| loops.rank[at]);
        Ok(Self {
            loops,
            by_rank,
            recursive: recursive_entries(language, &successors, entries, session)?,
            landmarks,
            returns: (0..count).filter(|&at| language.is_return(at)).collect(),
            successors,
            start,
        })
    }

    /// `is_written` tells whether a place comes from a loop of the user's.
    pub fn cut_points(&self, cuts: Cuts, is_written: impl Fn(usize) -> bool) -> CutPoints {
        let next = |at: usize| self.successors[at].iter().copied();
        let main = reachable(self.successors.len(), [self.start], next);
        let mut in_loops = BTreeSet::new();
        for (id, found) in self.loops.loops.iter_enumerated() {
            let is_cut = match cuts.which {
                Which::None => false,
                Which::Outermost => found.parent.is_none() && main.contains(found.head),
                Which::All => true,
                Which::Written => self.places_of(id).any(&is_written),
            };
            if is_cut {
                in_loops.insert(self.place_to_cut(id, cuts.at));
            }
        }
        CutPoints {
            in_loops,
            callees: self.recursive.clone(),
            returns: BTreeSet::new(),
        }
    }

    pub fn place_to_cut(&self, id: LoopId, cut: Cut) -> usize {
        let head = self.loops.loops[id].head;
        self.past_idle_places(match cut {
            Cut::AfterTest => self.after_first_test(id).unwrap_or(head),
            Cut::Head => head,
        })
    }

    fn places_of(&self, id: LoopId) -> impl Iterator<Item = usize> {
        self.by_rank[self.loops.loops[id].ranks.clone()]
            .iter()
            .copied()
    }

    fn past_idle_places(&self, mut at: usize) -> usize {
        // Jumps may go round in a circle.
        const MOST_IDLE_PLACES: usize = 16;
        for _ in 0..MOST_IDLE_PLACES {
            if let (Landmark::Idle, &[next]) = (self.landmarks[at], &self.successors[at][..]) {
                at = next;
            }
        }
        at
    }

    /// Where a loop goes on when the first of its exits is not taken.
    fn after_first_test(&self, id: LoopId) -> Option<usize> {
        let is_inside = |at: &usize| self.loops.holds(id, *at);
        let leaves = |to: &usize| {
            !is_inside(to) && self.landmarks[self.past_idle_places(*to)] != Landmark::Trap
        };
        let exits = self
            .places_of(id)
            .filter(|&at| self.successors[at].iter().any(leaves));
        let first = exits.min_by_key(|&at| self.loops.rank[at])?;
        self.successors[first].iter().copied().find(is_inside)
    }
}
