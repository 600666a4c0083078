//! Finds the loops of a graph, and an order of its nodes in which each loop stands together.
//!
//! This is Bourdoncle's weak topological order. A strongly connected component is a loop, and the node
//! at which it is entered is its head. Without the edges back to that head, the components that remain
//! inside are its inner loops. So the layout of the text does not matter:
//!
//! ```text
//! 0: goto 2                  order: 0 (2 1) 3
//! 1: i = i + 1
//! 2: if i < n goto 1         The only back edge is from 1 to 2: one for each turn.
//! 3: return
//! ```

use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use crate::base::ids::{IndexVec, id};

/// Loops are looked for down to this depth, since each level takes a pass over its nodes.
const DEEPEST: usize = 64;

id!(LoopId);

pub struct Loop {
    pub head: usize,
    /// The ranks of its nodes, of which the head has the first.
    pub ranks: std::ops::Range<usize>,
    pub parent: Option<LoopId>,
}

pub struct Loops {
    /// Each node's place in the order. Only a back edge leads to a rank that is not higher.
    pub rank: Vec<usize>,
    pub loops: IndexVec<LoopId, Loop>,
    innermost: Vec<Option<LoopId>>,
}

struct Finder<'f> {
    successors: &'f [Vec<usize>],
    predecessors: Vec<Vec<usize>>,
    found: Loops,
    next_rank: usize,
}

impl Loops {
    pub fn new(successors: &[Vec<usize>]) -> Self {
        let count = successors.len();
        let mut predecessors = vec![Vec::new(); count];
        for (from, targets) in successors.iter().enumerate() {
            for &to in targets {
                predecessors[to].push(from);
            }
        }
        let found = Self {
            rank: vec![0; count],
            loops: IndexVec::new(),
            innermost: vec![None; count],
        };
        let mut finder = Finder {
            successors,
            predecessors,
            found,
            next_rank: 0,
        };
        finder.order(&Vec::from_iter(0..count), None, 0);
        finder.found
    }

    /// The loops that hold a node, from the inside out.
    pub fn around(&self, node: usize) -> impl Iterator<Item = LoopId> {
        std::iter::successors(self.innermost[node], |&inner| self.loops[inner].parent)
    }

    pub fn headed_by(&self, node: usize) -> Option<LoopId> {
        self.innermost[node].filter(|&inner| self.loops[inner].head == node)
    }

    pub fn holds(&self, id: LoopId, node: usize) -> bool {
        self.loops[id].ranks.contains(&self.rank[node])
    }
}

impl Finder<'_> {
    fn order(&mut self, nodes: &[usize], parent: Option<LoopId>, depth: usize) {
        for mut component in self.components(nodes) {
            let is_loop =
                component.len() > 1 || self.successors[component[0]].contains(&component[0]);
            if !is_loop || depth == DEEPEST {
                for node in component {
                    self.place(node, parent);
                }
                continue;
            }
            let head = self.head(&component);
            let first = self.next_rank;
            let ranks = first..first + component.len();
            let id = self.found.loops.push(Loop {
                head,
                ranks,
                parent,
            });
            self.place(head, Some(id));
            component.retain(|&node| node != head);
            self.order(&component, Some(id), depth + 1);
        }
    }

    fn place(&mut self, node: usize, innermost: Option<LoopId>) {
        self.found.rank[node] = self.next_rank;
        self.found.innermost[node] = innermost;
        self.next_rank += 1;
    }

    /// The strongly connected components among some nodes, in topological order. Each is sorted.
    fn components(&self, nodes: &[usize]) -> Vec<Vec<usize>> {
        let mut graph = DiGraph::<usize, ()>::new();
        let mut indexes: FxHashMap<usize, NodeIndex> = FxHashMap::default();
        for &node in nodes {
            indexes.insert(node, graph.add_node(node));
        }
        for &from in nodes {
            for to in self.successors[from]
                .iter()
                .filter_map(|to| indexes.get(to))
            {
                graph.add_edge(indexes[&from], *to, ());
            }
        }
        let mut components = Vec::new();
        for component in petgraph::algo::kosaraju_scc(&graph).into_iter().rev() {
            let mut members: Vec<usize> = component.into_iter().map(|index| graph[index]).collect();
            members.sort_unstable();
            components.push(members);
        }
        components
    }

    /// The first node that is entered from outside. A procedure may also begin with a loop.
    fn head(&self, component: &[usize]) -> usize {
        let is_outside = |node: &usize| component.binary_search(node).is_err();
        let is_entered = |&node: &usize| self.predecessors[node].iter().any(is_outside);
        component
            .iter()
            .copied()
            .find(is_entered)
            .unwrap_or(component[0])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_turn_takes_one_back_edge_in_any_layout() {
        // The body jumps aside to 5, and back to 3. It holds the loop 3.
        let successors = [
            vec![1],
            vec![2, 6],
            vec![5],
            vec![3, 4],
            vec![1],
            vec![3],
            vec![],
        ];
        let loops = Loops::new(&successors);
        assert_eq!(loops.rank, [0, 1, 2, 4, 5, 3, 6]);
        let heads: Vec<usize> = loops.around(3).map(|id| loops.loops[id].head).collect();
        assert_eq!(heads, [3, 1]);
        assert_eq!(loops.around(6).count(), 0);
    }
}
