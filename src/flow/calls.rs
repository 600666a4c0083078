//! The call graph, and what it says about recursion.

use fixedbitset::FixedBitSet;
use petgraph::graph::{DiGraph, NodeIndex};

use super::reachable;
use crate::base::ids::{Idx, IndexVec, table};

/// Who calls whom, with mutually recursive procedures gathered into groups. `P` names a procedure.
pub struct CallGraph<P: Idx> {
    /// The procedures that each one calls, without repeats.
    pub callees: IndexVec<P, Vec<P>>,
    /// The strongly connected components, callees before their callers.
    pub groups: Vec<Vec<P>>,
    /// Each procedure's place in `groups`. A call never leads to a higher rank.
    pub rank: IndexVec<P, usize>,
}

impl<P: Idx> CallGraph<P> {
    pub fn new(mut callees: IndexVec<P, Vec<P>>) -> Self {
        let mut graph = DiGraph::<(), ()>::with_capacity(callees.len(), callees.len());
        for _ in &callees {
            graph.add_node(());
        }
        for (caller, called) in callees.iter_mut().enumerate() {
            called.sort_unstable();
            called.dedup();
            for callee in called {
                graph.add_edge(NodeIndex::new(caller), NodeIndex::new(callee.index()), ());
            }
        }
        let mut groups = Vec::new();
        let mut rank = table(callees.len(), 0);
        // Kosaraju's algorithm does not recurse, so a long chain of calls is safe.
        for component in petgraph::algo::kosaraju_scc(&graph) {
            let group: Vec<P> = component
                .iter()
                .map(|node| P::from_usize(node.index()))
                .collect();
            for &member in &group {
                rank[member] = groups.len();
            }
            groups.push(group);
        }
        Self {
            callees,
            groups,
            rank,
        }
    }

    /// Whether the procedure can be called again before it has returned.
    pub fn recurs(&self, procedure: P) -> bool {
        self.group(procedure).len() > 1 || self.callees[procedure].binary_search(&procedure).is_ok()
    }

    /// The procedures that this one can reach and be reached from, itself included.
    pub fn group(&self, procedure: P) -> &[P] {
        &self.groups[self.rank[procedure]]
    }

    pub fn in_same_group(&self, one: P, other: P) -> bool {
        self.rank[one] == self.rank[other]
    }

    /// Marks the procedures that can run once one of `roots` does.
    pub fn reachable(&self, roots: impl IntoIterator<Item = P>) -> IndexVec<P, bool> {
        let callees = |caller: usize| self.callees[caller].iter().map(|callee| callee.index());
        let reached: FixedBitSet =
            reachable(self.callees.len(), roots.into_iter().map(P::index), callees);
        (0..self.callees.len())
            .map(|procedure| reached[procedure])
            .collect()
    }

    /// Marks the procedures that are `wanted`, and those that can lead to a call of one.
    pub fn callers_of(&self, wanted: impl Fn(P) -> bool) -> IndexVec<P, bool> {
        let mut marked = table(self.callees.len(), false);
        for group in &self.groups {
            let leads_to_one = |&member: &P| {
                wanted(member) || self.callees[member].iter().any(|&callee| marked[callee])
            };
            let is_marked = group.iter().any(leads_to_one);
            for &member in group {
                marked[member] = is_marked;
            }
        }
        marked
    }
}
