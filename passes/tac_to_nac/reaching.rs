//! Reaching definitions: connects each use to the definitions that may reach it, across calls too.
//!
//! ```text
//! 1  main:  x = 1                5  maybe:  if a < b goto out
//! 2         call maybe, 0        6          x = 2.5
//! 3         y = x                7  out:    return
//! ```
//!
//! The search goes backward from a use, for one name at a time. From `x` in line 3 it comes to the call,
//! and so to the callee's `return`. One way back from there ends at the definition in line 6. The other
//! gets to the callee's entry, so `x` *passes through* `maybe`, and the search goes on before this one
//! call, to line 1. What it has learnt of `maybe` and `x` is kept for all other calls.
//!
//! The search has a budget, after which a use sees every definition.

use rustc_hash::{FxHashMap, FxHashSet};

use super::flow::Flow;
use super::inference::{Fact, NodeId};
use super::kinds::Kinds;
use super::locations::{Location, Map};
use super::walk::{Boundaries, Exposed};
use crate::flow::BlockId;
use crate::nac::ast::ProcId;

/// Search steps allowed for any program, and for each of its instructions.
const BASE_BUDGET: usize = 400_000;
const BUDGET_PER_INSTRUCTION: usize = 8;

/// Connects the uses of the `exact` locations by search and all others roughly, and solves the graph.
/// Returns the locations for which rough connections left the type in doubt.
pub fn connect(
    flow: &mut Flow,
    blocks: &Boundaries,
    exact: &FxHashSet<Location>,
) -> FxHashSet<Location> {
    let routines = flow.routines;
    let exposed = &blocks.exposed;
    // For each location that has an exposed use, a node for all that any block leaves in it.
    let mut summaries: Map<NodeId> = Map::new(routines.program);
    for used in exposed {
        summaries.entry(used.location, || flow.graph.node(Fact::default()));
    }
    let mut lowest_writer: Map<usize> = Map::new(routines.program);
    for (block, location, node) in blocks.definitions.iter().chain(blocks.results.iter()) {
        let Some(summary) = summaries.get(location) else {
            continue;
        };
        flow.graph.flow(node, summary, Kinds::ALL);
        flow.graph.is_summary[summary] = true;
        let rank = routines.call_graph.rank[routines.owner(BlockId::new(block))];
        let lowest = lowest_writer.entry(location, || rank);
        *lowest = rank.min(*lowest);
    }

    let mut search = Search {
        flow,
        blocks,
        lowest_writer,
        budget: BASE_BUDGET + BUDGET_PER_INSTRUCTION * routines.program.code.len(),
        starts: FxHashMap::default(),
        exits: FxHashMap::default(),
        pending: Vec::new(),
    };
    for used in exposed {
        if exact.contains(&used.location) && search.budget > 0 {
            let start = search.start(Key {
                location: used.location,
                block: used.block,
                inside: false,
            });
            search.flow.graph.flow(start, used.node, Kinds::ALL);
            search.run();
        } else {
            let summary = summaries.get(used.location).expect("each use has made one");
            connect_roughly(search.flow, blocks, used, summary);
        }
    }
    flow.graph.solve();
    let is_doubtful = |used: &&Exposed| {
        let kinds = flow.graph.kinds(used.node);
        kinds.is_mixed() || kinds.has(Kinds::INPUT | Kinds::TEXT)
    };
    exposed
        .iter()
        .filter(is_doubtful)
        .map(|used| used.location)
        .collect()
}

/// Lets a use see every definition. A name may also be unset, unless a block that must run first sets it.
fn connect_roughly(flow: &mut Flow, blocks: &Boundaries, used: &Exposed, summary: NodeId) {
    let routines = flow.routines;
    let routine = routines.owner(used.block);
    let entry_sets_it = |routine: ProcId| {
        blocks
            .definitions
            .get(routines.entry(routine).index(), used.location)
            .is_some()
    };
    let is_set_here = entry_sets_it(routine) && !routines.is_entry(used.block);
    let is_set_by_main = entry_sets_it(routines.main) && routine != routines.main;
    flow.graph.flow(summary, used.node, Kinds::ALL);
    if !is_set_here && !is_set_by_main && matches!(used.location, Location::Name(_)) {
        flow.graph.seed(used.node, Kinds::UNSET);
    }
}

/// A location at the start of a block. A search from `inside` a call stops at the callee's entry; any
/// other goes on to all callers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    location: Location,
    block: BlockId,
    inside: bool,
}

/// What a routine leaves in a location.
struct Exit {
    node: NodeId,
    /// It can return without defining the location.
    passes: bool,
    /// Until that is known: the calls that wait for it, each with the node after it.
    waiting: Vec<(Key, NodeId)>,
}

struct Search<'f, 'p> {
    flow: &'f mut Flow<'p>,
    blocks: &'f Boundaries,
    /// A call cannot define a location if the callee's rank is below this.
    lowest_writer: Map<usize>,
    budget: usize,
    starts: FxHashMap<Key, NodeId>,
    exits: FxHashMap<(ProcId, Location), Exit>,
    pending: Vec<Task>,
}

enum Task {
    /// Feed a block's start from whatever comes before it.
    Start(Key, NodeId),
    /// Feed a node from the end of a block.
    End(Key, NodeId),
    /// Feed a node from just before the call that ends a block.
    BeforeCall(Key, NodeId),
}

impl Search<'_, '_> {
    fn start(&mut self, key: Key) -> NodeId {
        *self.starts.entry(key).or_insert_with(|| {
            let node = self.flow.graph.node(Fact::default());
            self.pending.push(Task::Start(key, node));
            node
        })
    }

    fn run(&mut self) {
        let routines = self.flow.routines;
        while let Some(task) = self.pending.pop() {
            self.budget = self.budget.saturating_sub(1);
            match task {
                Task::Start(key, node) => {
                    for block in routines.predecessors(key.block) {
                        self.pending.push(Task::End(Key { block, ..key }, node));
                    }
                    if routines.is_entry(key.block) && matches!(key.location, Location::Name(_)) {
                        self.enter(key, routines.owner(key.block), node);
                    }
                }
                Task::End(key, node) => self.end(key, node),
                Task::BeforeCall(key, node) => {
                    let from = self
                        .blocks
                        .definitions
                        .get(key.block.index(), key.location)
                        .unwrap_or_else(|| self.start(key));
                    self.flow.graph.flow(from, node, Kinds::ALL);
                }
            }
        }
    }

    /// The search has come back to the entry of a routine.
    fn enter(&mut self, key: Key, routine: ProcId, node: NodeId) {
        let routines = self.flow.routines;
        if key.inside
            && let Some(exit) = self.exits.get_mut(&(routine, key.location))
        {
            exit.passes = true;
            for (call, after) in exit.waiting.drain(..) {
                self.pending.push(Task::BeforeCall(call, after));
            }
        } else if routine == routines.main {
            self.flow.graph.seed(node, Kinds::UNSET);
        } else {
            for &call in &routines.routines[routine].calls {
                self.pending.push(Task::BeforeCall(
                    Key {
                        block: routines.block_of[call],
                        ..key
                    },
                    node,
                ));
            }
        }
    }

    fn end(&mut self, key: Key, node: NodeId) {
        let routines = self.flow.routines;
        if let Some(result) = self.blocks.results.get(key.block.index(), key.location) {
            self.flow.graph.flow(result, node, Kinds::ALL);
        } else if let Some(callee) = routines.callee(routines.last(key.block))
            && self.may_define(callee, key.location)
        {
            self.look_into(callee, key, node);
        } else {
            self.pending.push(Task::BeforeCall(key, node));
        }
    }

    fn may_define(&self, callee: ProcId, location: Location) -> bool {
        let rank = self.flow.routines.call_graph.rank[callee];
        matches!(location, Location::Name(_))
            && self
                .lowest_writer
                .get(location)
                .is_some_and(|lowest| lowest <= rank)
    }

    /// Feeds a node from the returns of the routine that a block calls.
    fn look_into(&mut self, callee: ProcId, key: Key, node: NodeId) {
        let routines = self.flow.routines;
        let exit = self.exits.entry((callee, key.location)).or_insert_with(|| {
            let node = self.flow.graph.node(Fact::default());
            self.budget = self
                .budget
                .saturating_sub(routines.routines[callee].blocks.len());
            for block in routines.exits(callee) {
                self.pending.push(Task::End(
                    Key {
                        block,
                        inside: true,
                        ..key
                    },
                    node,
                ));
            }
            Exit {
                node,
                passes: false,
                waiting: Vec::new(),
            }
        });
        self.flow.graph.flow(exit.node, node, Kinds::ALL);
        if exit.passes {
            self.pending.push(Task::BeforeCall(key, node));
        } else {
            exit.waiting.push((key, node));
        }
    }
}
