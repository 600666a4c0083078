//! The graph along which values flow, and what it says of their types.
//!
//! Types flow forward. A `_read` takes its type from how its value is used, which flows backward.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::kinds::Kinds;
use crate::ids::id;
use crate::tac::ast::Operator;

id!(NodeId => Node);

/// The strings that a node may hold.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Texts {
    #[default]
    None,
    /// Just the literal with this number.
    One(u32),
    Many,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Fact {
    pub kinds: Kinds,
    pub texts: Texts,
}

impl Fact {
    pub fn of(kinds: Kinds) -> Self {
        Self { kinds, texts: if kinds.has(Kinds::TEXT) { Texts::Many } else { Texts::None } }
    }

    fn joined(self, other: Self) -> Self {
        let texts = match (self.texts, other.texts) {
            (Texts::None, texts) | (texts, Texts::None) => texts,
            (ours, theirs) if ours == theirs => ours,
            _ => Texts::Many,
        };
        Self { kinds: self.kinds | other.kinds, texts }
    }
}

#[derive(Clone, Copy)]
enum Edge {
    /// The kinds in the mask go on to a node.
    Flow(NodeId, Kinds),
    /// The node is an operand of this operation.
    Operand(u32),
}

#[derive(Default)]
pub struct Node {
    pub fact: Fact,
    edges: SmallVec<[Edge; 2]>,
    /// It lumps unrelated values together, so how it is used says nothing of any one of them.
    pub is_vague: bool,
}

/// Two values that meet: in arithmetic, with a result, or else in a comparison.
pub struct Operation {
    pub left: NodeId,
    pub right: NodeId,
    pub arithmetic: Option<(Operator, NodeId)>,
}

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    operations: Vec<Operation>,
    reads: Vec<NodeId>,
}

/// Each round settles the reads that depend on those settled before. Any left take every type.
const READ_ROUNDS: usize = 8;

/// As evidence: the value meets arithmetic. No value's type is ever this.
const ARITHMETIC: Kinds = Kinds::MISSING;

impl Graph {
    pub fn node(&mut self, seed: Fact) -> NodeId {
        self.nodes.push(Node { fact: seed, ..Node::default() });
        NodeId::new(self.nodes.len() - 1)
    }

    pub fn read(&mut self, any: bool) -> NodeId {
        let node = self.node(Fact::of(if any { Kinds::READABLE } else { Kinds::INPUT }));
        self.reads.push(node);
        node
    }

    pub fn seed(&mut self, node: NodeId, kinds: Kinds) {
        self.nodes[node].fact = self.nodes[node].fact.joined(Fact::of(kinds));
    }

    pub fn flow(&mut self, from: NodeId, to: NodeId, mask: Kinds) {
        self.nodes[from].edges.push(Edge::Flow(to, mask));
    }

    pub fn meet(&mut self, operation: Operation) {
        [operation.left, operation.right].into_iter().for_each(|side| {
            self.nodes[side].edges.push(Edge::Operand(self.operations.len() as u32))
        });
        self.operations.push(operation);
    }

    /// Finds each node's fact from the seeds.
    pub fn solve(&mut self) {
        let seeded =
            (0..self.nodes.len()).map(NodeId::new).filter(|&node| self.kinds(node) != Kinds::NONE);
        self.spread(seeded.rev().collect());
    }

    /// Passes on the facts of these nodes.
    fn spread(&mut self, mut pending: Vec<NodeId>) {
        while let Some(from) = pending.pop() {
            for edge in 0..self.nodes[from].edges.len() {
                let (to, fact) = match self.nodes[from].edges[edge] {
                    Edge::Flow(to, mask) => {
                        (to, Fact { kinds: self.kinds(from) & mask, ..self.nodes[from].fact })
                    }
                    Edge::Operand(operation) => {
                        let Operation { left, right, arithmetic: Some((operator, to)) } =
                            self.operations[operation as usize]
                        else {
                            continue;
                        };
                        (to, Fact::of(self.kinds(left).result(operator, self.kinds(right))))
                    }
                };
                let joined = self.nodes[to].fact.joined(fact);
                if std::mem::replace(&mut self.nodes[to].fact, joined) != joined {
                    pending.push(to);
                }
            }
        }
    }

    pub fn kinds(&self, node: NodeId) -> Kinds {
        self.nodes[node].fact.kinds
    }

    pub fn joins_strings(&self) -> bool {
        self.operations
            .iter()
            .filter_map(|operation| operation.arithmetic)
            .any(|(_, result)| self.kinds(result).has(Kinds::TEXT))
    }

    /// Gives each read its type, and passes that on. The graph must have been solved.
    pub fn type_reads(&mut self) {
        for round in 0..=READ_ROUNDS {
            let open: Vec<NodeId> = self
                .reads
                .iter()
                .copied()
                .filter(|&read| self.kinds(read) == Kinds::INPUT)
                .collect();
            if open.is_empty() {
                return;
            }
            let evidence = self.evidence();
            let any_has = |kinds: Kinds| {
                round < READ_ROUNDS && open.iter().any(|read| evidence[read.index()].has(kinds))
            };
            let (by_type, by_arithmetic) = (any_has(Kinds::PRESENT), any_has(ARITHMETIC));
            for &read in &open {
                let met = evidence[read.index()] & Kinds::PRESENT;
                let kinds = match met {
                    _ if !by_type && !by_arithmetic => Kinds::READABLE,
                    Kinds::NONE if !by_type && evidence[read.index()] == ARITHMETIC => Kinds::INT,
                    Kinds::NONE => continue,
                    _ if met.is_mixed() || met == Kinds::POINTER => Kinds::READABLE,
                    _ => met,
                };
                self.nodes[read].fact = Fact::of(kinds);
            }
            // What is still undecided is spread afresh, along with the new types.
            self.nodes
                .iter_mut()
                .for_each(|node| node.fact.kinds = node.fact.kinds.without(Kinds::INPUT));
            for &read in &open {
                if self.kinds(read) == Kinds::NONE {
                    self.nodes[read].fact.kinds = Kinds::INPUT;
                }
            }
            self.spread(open);
        }
    }

    /// For each node that may hold undecided input, the types that it goes on to meet.
    fn evidence(&self) -> Vec<Kinds> {
        let is_open =
            |node: NodeId| self.kinds(node).has(Kinds::INPUT) && !self.nodes[node].is_vague;
        let mut sources: FxHashMap<NodeId, Vec<NodeId>> = FxHashMap::default();
        let mut pending: Vec<(NodeId, Kinds)> = Vec::new();
        for from in (0..self.nodes.len()).map(NodeId::new).filter(|&node| is_open(node)) {
            for &edge in &self.nodes[from].edges {
                match edge {
                    Edge::Flow(to, _) => sources.entry(to).or_default().push(from),
                    Edge::Operand(operation) => {
                        let Operation { left, right, arithmetic } =
                            self.operations[operation as usize];
                        let other = self.kinds(if left == from { right } else { left });
                        let met = (other & Kinds::PRESENT).without(Kinds::INPUT);
                        pending.push((
                            from,
                            match arithmetic {
                                None => met,
                                Some((Operator::And | Operator::Or, _)) => Kinds::BOOL,
                                Some(_) if met.has(Kinds::POINTER) => {
                                    met.without(Kinds::POINTER) | Kinds::INT
                                }
                                Some(_) => met | ARITHMETIC,
                            },
                        ));
                        if let Some((_, result)) = arithmetic.filter(|_| other.has(Kinds::INPUT)) {
                            sources.entry(result).or_default().push(from);
                        }
                    }
                }
            }
        }
        let mut evidence = vec![Kinds::NONE; self.nodes.len()];
        while let Some((node, met)) = pending.pop() {
            let known = &mut evidence[node.index()];
            if is_open(node) && std::mem::replace(known, *known | met) != *known {
                pending
                    .extend(sources.get(&node).into_iter().flatten().map(|&source| (source, met)));
            }
        }
        evidence
    }
}
