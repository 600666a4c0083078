//! What a call graph says about recursion, and other walks over numbered nodes.

use petgraph::graph::{DiGraph, NodeIndex};

/// Who calls whom, with mutually recursive procedures gathered into groups.
pub struct CallGraph {
    /// The procedures that each one calls, without repeats.
    pub callees: Vec<Vec<usize>>,
    /// The strongly connected components, callees before their callers.
    pub groups: Vec<Vec<usize>>,
    /// Each procedure's place in `groups`. A call never leads to a higher rank.
    pub rank: Vec<usize>,
}

impl CallGraph {
    pub fn new(mut callees: Vec<Vec<usize>>) -> Self {
        let mut graph = DiGraph::<(), ()>::with_capacity(callees.len(), callees.len());
        for _ in &callees {
            graph.add_node(());
        }
        for (caller, called) in callees.iter_mut().enumerate() {
            called.sort_unstable();
            called.dedup();
            for &callee in called.iter() {
                graph.add_edge(NodeIndex::new(caller), NodeIndex::new(callee), ());
            }
        }
        // Kosaraju's algorithm does not recurse, so a long chain of calls is safe.
        let groups: Vec<Vec<usize>> = petgraph::algo::kosaraju_scc(&graph)
            .into_iter()
            .map(|group| group.into_iter().map(NodeIndex::index).collect())
            .collect();
        let mut rank = vec![0; callees.len()];
        for (place, group) in groups.iter().enumerate() {
            group.iter().for_each(|&member| rank[member] = place);
        }
        Self { callees, groups, rank }
    }

    /// Whether the procedure can be called again before it has returned.
    pub fn recurs(&self, procedure: usize) -> bool {
        self.group(procedure).len() > 1 || self.callees[procedure].binary_search(&procedure).is_ok()
    }

    /// The procedures that this one can reach and be reached from, itself included.
    pub fn group(&self, procedure: usize) -> &[usize] {
        &self.groups[self.rank[procedure]]
    }

    /// Marks the procedures that are `wanted`, and those that can lead to a call of one.
    pub fn callers_of(&self, wanted: impl Fn(usize) -> bool) -> Vec<bool> {
        let mut marked = vec![false; self.callees.len()];
        for group in &self.groups {
            let leads_to_one = |&member: &usize| {
                wanted(member) || self.callees[member].iter().any(|&callee| marked[callee])
            };
            let is_marked = group.iter().any(leads_to_one);
            for &member in group {
                marked[member] = is_marked;
            }
        }
        marked
    }

    /// Marks the procedures that can run once one of `roots` does.
    pub fn reachable(&self, roots: impl IntoIterator<Item = usize>) -> Vec<bool> {
        reachable(self.callees.len(), roots, |caller| self.callees[caller].iter().copied())
    }
}

/// Marks the nodes that `next` leads to from `roots`. Nodes from `count` up are ignored.
pub fn reachable<I: IntoIterator<Item = usize>>(
    count: usize,
    roots: impl IntoIterator<Item = usize>,
    next: impl Fn(usize) -> I,
) -> Vec<bool> {
    let mut seen = vec![false; count];
    let mut pending: Vec<usize> = roots.into_iter().collect();
    while let Some(node) = pending.pop() {
        if node < count && !std::mem::replace(&mut seen[node], true) {
            pending.extend(next(node));
        }
    }
    seen
}
