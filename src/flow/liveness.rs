//! Liveness: which variables may still be read.
//!
//! Most variables are written before they are read in every block, and so are never live between
//! blocks. The others have an *upward-exposed* read. The most read of those get a bit each in the
//! dataflow fact, and any that are left count as always live.

use std::cmp::Reverse;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::solver::{Analysis, Direction, solve};
use super::{BlockId, Graph};
use crate::base::ids::{IndexVec, table};

/// A set of tracked variables. Being one machine value, it costs each block the same.
type Set = u128;

#[derive(Clone, Copy)]
pub enum Access<V> {
    Read(V),
    Write(V),
}

#[derive(Default)]
struct Usage {
    last_written_in: Option<BlockId>,
    exposed_reads: usize,
    /// Empty if the variable is not tracked.
    bit: Set,
    /// The entry block writes it before reading it.
    is_set_first: bool,
}

pub struct Liveness<V> {
    /// Only the variables that have an exposed read.
    usage: FxHashMap<V, Usage>,
    live_out: IndexVec<BlockId, Set>,
    live_at_entry: Set,
}

/// The classic equations: live in = generated + (live out - killed).
struct Equations {
    generated: IndexVec<BlockId, Set>,
    killed: IndexVec<BlockId, Set>,
}

impl Analysis for Equations {
    type Fact = Set;

    const DIRECTION: Direction = Direction::Backward;

    fn transfer(&mut self, block: BlockId, live: &mut Set) {
        *live = self.generated[block] | (*live & !self.killed[block]);
    }

    fn join(&self, known: &mut Set, other: &Set) -> bool {
        let before = *known;
        *known |= other;
        *known != before
    }
}

impl<V: Copy + Ord + Hash> Liveness<V> {
    /// `accesses` adds a block's reads and writes to a list, in order.
    pub fn new(graph: &Graph, accesses: impl Fn(BlockId, &mut Vec<Access<V>>)) -> Self {
        let mut all = Vec::new();
        let mut ranges = IndexVec::<BlockId, _>::with_capacity(graph.len());
        for block in graph.ids() {
            let start = all.len();
            accesses(block, &mut all);
            ranges.push(start..all.len());
        }
        let accesses_in = |block: BlockId| &all[ranges[block].clone()];
        let usage = exposed_variables(graph, accesses_in);

        let mut equations = Equations {
            generated: table(graph.len(), 0),
            killed: table(graph.len(), 0),
        };
        let bit = |var: &V| usage.get(var).map_or(0, |usage| usage.bit);
        for block in graph.ids() {
            for access in accesses_in(block) {
                match access {
                    Access::Read(var) => {
                        equations.generated[block] |= bit(var) & !equations.killed[block]
                    }
                    Access::Write(var) => equations.killed[block] |= bit(var),
                }
            }
        }
        let solution = solve(graph, &mut equations, graph.ids(), 0);
        let live_out: IndexVec<BlockId, Set> = solution.into_iter().flatten().collect();
        let mut live_at_entry = live_out[Graph::ENTRY];
        equations.transfer(Graph::ENTRY, &mut live_at_entry);
        Self {
            usage,
            live_out,
            live_at_entry,
        }
    }

    /// Whether some block reads the variable before writing it.
    pub fn is_exposed(&self, var: V) -> bool {
        self.usage.contains_key(&var)
    }

    pub fn is_live_out(&self, block: BlockId, var: V) -> bool {
        self.usage
            .get(&var)
            .is_some_and(|usage| usage.may_be_in(self.live_out[block]))
    }

    pub fn is_any_live_at_entry(&self) -> bool {
        self.usage.keys().any(|&var| self.is_live_at_entry(var))
    }

    pub fn is_live_at_entry(&self, var: V) -> bool {
        self.usage
            .get(&var)
            .is_some_and(|usage| !usage.is_set_first && usage.may_be_in(self.live_at_entry))
    }
}

impl Usage {
    fn may_be_in(&self, set: Set) -> bool {
        self.bit == 0 || set & self.bit != 0
    }
}

/// Finds the variables with an exposed read, and gives out the bits.
fn exposed_variables<'a, V: Copy + Ord + Hash + 'a>(
    graph: &Graph,
    accesses_in: impl Fn(BlockId) -> &'a [Access<V>],
) -> FxHashMap<V, Usage> {
    let mut usage: FxHashMap<V, Usage> = FxHashMap::default();
    for block in graph.ids() {
        for &access in accesses_in(block) {
            match access {
                Access::Read(var) => {
                    let usage = usage.entry(var).or_default();
                    if usage.last_written_in != Some(block) {
                        usage.exposed_reads += 1;
                    }
                }
                Access::Write(var) => {
                    let usage = usage.entry(var).or_default();
                    usage.is_set_first |= block == Graph::ENTRY && usage.exposed_reads == 0;
                    usage.last_written_in = Some(block);
                }
            }
        }
    }
    usage.retain(|_, usage| usage.exposed_reads > 0);
    // Those that are set first need a bit least: it is known that they are dead at the entry.
    let mut ranked: Vec<(&V, &mut Usage)> = usage.iter_mut().collect();
    ranked.sort_unstable_by_key(|(var, usage)| {
        (usage.is_set_first, Reverse(usage.exposed_reads), **var)
    });
    for ((_, usage), place) in ranked.into_iter().zip(0..Set::BITS) {
        usage.bit = 1 << place;
    }
    usage
}
