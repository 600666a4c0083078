//! Connects each use to the definitions that may reach it, across blocks and calls.
//!
//! The search goes backward from the use, for one name at a time. At a call it takes the
//! definitions inside the callee, and goes on before the call only if the callee can return
//! without defining the name. It has a budget, after which a use sees every definition.

use rustc_hash::{FxHashMap, FxHashSet};

use super::flow::{Exposed, Flow};
use super::graph::{Fact, NodeId};
use super::homes::Home;
use super::kinds::Kinds;

/// Search steps allowed for any program, and for each of its instructions.
const BUDGET: (usize, usize) = (400_000, 8);

/// Connects the uses of the `exact` homes by search and all others roughly, and solves the graph.
/// Returns the homes for which rough connections left the type in doubt.
pub fn connect(flow: &mut Flow, exact: &FxHashSet<Home>) -> FxHashSet<Home> {
    let routines = flow.routines;
    let mut survivors: FxHashMap<Home, NodeId> = FxHashMap::default();
    let mut lowest_writer: FxHashMap<Home, usize> = FxHashMap::default();
    let exposed = std::mem::take(&mut flow.exposed);
    for used in &exposed {
        survivors.entry(used.home).or_insert_with(|| flow.graph.node(Fact::default()));
    }
    for (block, home, node) in flow.definitions.iter().chain(flow.results.iter()) {
        let Some(&all) = survivors.get(&home) else { continue };
        flow.graph.flow(node, all, Kinds::ALL);
        flow.graph.nodes[all].is_vague = true;
        let routine = routines.blocks[block].routine;
        let lowest = lowest_writer.entry(home).or_insert(usize::MAX);
        *lowest = routines.graph.rank[routine].min(*lowest);
    }

    let budget = BUDGET.0 + BUDGET.1 * routines.program.code.len();
    let mut search = Search {
        flow,
        lowest_writer,
        budget,
        starts: FxHashMap::default(),
        exits: FxHashMap::default(),
        pending: Vec::new(),
    };
    for &Exposed { home, block, node } in &exposed {
        if exact.contains(&home) && search.budget > 0 {
            let start = search.start(Key { home, block, inside: false });
            search.flow.graph.flow(start, node, Kinds::ALL);
            search.run();
            continue;
        }
        let routine = routines.blocks[block].routine;
        let sets_first = |routine: usize| {
            search.flow.definitions.get(routines.routines[routine].blocks.start, home).is_some()
        };
        let set_here = sets_first(routine) && !routines.is_entry(block);
        let set_by_main = sets_first(routines.main) && routine != routines.main;
        search.flow.graph.flow(survivors[&home], node, Kinds::ALL);
        if !set_here && !set_by_main && matches!(home, Home::Name(_)) {
            search.flow.graph.seed(node, Kinds::UNSET);
        }
    }
    flow.graph.solve();
    let is_doubtful = |used: &&Exposed| {
        flow.graph.kinds(used.node).is_mixed()
            || flow.graph.kinds(used.node).has(Kinds::INPUT | Kinds::TEXT)
    };
    exposed.iter().filter(is_doubtful).map(|used| used.home).collect()
}

/// A home at the start of a block. A search from `inside` a call stops at the callee's entry; any
/// other goes on to all callers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    home: Home,
    block: usize,
    inside: bool,
}

/// What a routine leaves in a home.
struct Exit {
    node: NodeId,
    /// It can return without defining the home.
    passes: bool,
    /// Until that is known: the calls that wait for it, each with the node after it.
    waiting: Vec<(Key, NodeId)>,
}

struct Search<'f, 'p> {
    flow: &'f mut Flow<'p>,
    /// A call cannot define a home if the callee's rank is below this.
    lowest_writer: FxHashMap<Home, usize>,
    budget: usize,
    starts: FxHashMap<Key, NodeId>,
    exits: FxHashMap<(usize, Home), Exit>,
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
                    let block = &routines.blocks[key.block];
                    self.pending.extend(
                        block
                            .predecessors
                            .iter()
                            .map(|&block| Task::End(Key { block, ..key }, node)),
                    );
                    if routines.is_entry(key.block) && matches!(key.home, Home::Name(_)) {
                        self.enter(key, block.routine, node);
                    }
                }
                Task::End(key, node) => self.end(key, node),
                Task::BeforeCall(key, node) => {
                    let from = self
                        .flow
                        .definitions
                        .get(key.block, key.home)
                        .unwrap_or_else(|| self.start(key));
                    self.flow.graph.flow(from, node, Kinds::ALL);
                }
            }
        }
    }

    fn enter(&mut self, key: Key, routine: usize, node: NodeId) {
        let routines = self.flow.routines;
        if let Some(exit) = self.exits.get_mut(&(routine, key.home)).filter(|_| key.inside) {
            exit.passes = true;
            self.pending
                .extend(exit.waiting.drain(..).map(|(key, node)| Task::BeforeCall(key, node)));
        } else if routine == routines.main {
            self.flow.graph.seed(node, Kinds::UNSET);
        } else {
            let calls = routines.routines[routine].calls.iter();
            self.pending.extend(calls.map(|&call| {
                Task::BeforeCall(Key { block: routines.block_of[call], ..key }, node)
            }));
        }
    }

    fn end(&mut self, key: Key, node: NodeId) {
        let routines = self.flow.routines;
        let may_define = |&callee: &usize| {
            matches!(key.home, Home::Name(_))
                && self
                    .lowest_writer
                    .get(&key.home)
                    .is_some_and(|&lowest| lowest <= routines.graph.rank[callee])
        };
        if let Some(result) = self.flow.results.get(key.block, key.home) {
            return self.flow.graph.flow(result, node, Kinds::ALL);
        }
        let Some(callee) =
            routines.callee(routines.blocks[key.block].instrs.end - 1).filter(may_define)
        else {
            return self.pending.push(Task::BeforeCall(key, node));
        };
        let exit = self.exits.entry((callee, key.home)).or_insert_with(|| {
            let node = self.flow.graph.node(Fact::default());
            self.budget = self.budget.saturating_sub(routines.routines[callee].blocks.len());
            self.pending.extend(
                routines
                    .exits(callee)
                    .map(|block| Task::End(Key { block, inside: true, ..key }, node)),
            );
            Exit { node, passes: false, waiting: Vec::new() }
        });
        self.flow.graph.flow(exit.node, node, Kinds::ALL);
        if exit.passes {
            self.pending.push(Task::BeforeCall(key, node))
        } else {
            exit.waiting.push((key, node))
        }
    }
}
