//! The graph along which values flow, and what it says of their types.
//!
//! Types flow forward. A `_read` takes its type from how its value is used, which flows backward.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::kinds::Kinds;
use crate::base::ids::{IndexVec, id, table};
use crate::tac::ast::Operator;

id!(NodeId);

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
        Self {
            kinds,
            texts: if kinds.has(Kinds::TEXT) {
                Texts::Many
            } else {
                Texts::None
            },
        }
    }

    fn joined(self, other: Self) -> Self {
        let texts = match (self.texts, other.texts) {
            (Texts::None, texts) | (texts, Texts::None) => texts,
            (ours, theirs) if ours == theirs => ours,
            _ => Texts::Many,
        };
        Self {
            kinds: self.kinds | other.kinds,
            texts,
        }
    }
}

#[derive(Clone, Copy)]
enum Edge {
    /// The kinds in the mask go on to a node.
    Flow(NodeId, Kinds),
    /// The node is an operand of this operation.
    Operand(u32),
}

/// Two values that meet: in arithmetic, with a result, or else in a comparison.
pub struct Operation {
    pub left: NodeId,
    pub right: NodeId,
    pub arithmetic: Option<(Operator, NodeId)>,
}

pub struct ValueGraph {
    pub facts: IndexVec<NodeId, Fact>,
    edges: IndexVec<NodeId, SmallVec<[Edge; 2]>>,
    /// Such a node lumps unrelated values together, so how it is used says nothing of any one of them.
    pub is_summary: IndexVec<NodeId, bool>,
    operations: Vec<Operation>,
    reads: Vec<NodeId>,
}

/// Each round settles the reads that depend on those settled before. Any left take every type.
const READ_ROUNDS: usize = 8;

/// What is known of how a value that was read goes on to be used.
#[derive(Clone, Copy, Default, PartialEq)]
struct Evidence {
    /// The types that it meets.
    types: Kinds,
    is_in_arithmetic: bool,
}

impl Evidence {
    fn of_operand(operation: &Operation, other: Kinds) -> Self {
        let met = other & (Kinds::PRESENT - Kinds::INPUT);
        let (types, is_in_arithmetic) = match operation.arithmetic {
            None => (met, false),
            Some((Operator::And | Operator::Or, _)) => (Kinds::BOOL, false),
            Some(_) if met.has(Kinds::POINTER) => ((met - Kinds::POINTER) | Kinds::INT, false),
            Some(_) => (met, true),
        };
        Self {
            types,
            is_in_arithmetic,
        }
    }

    fn joined(self, other: Self) -> Self {
        Self {
            types: self.types | other.types,
            is_in_arithmetic: self.is_in_arithmetic || other.is_in_arithmetic,
        }
    }

    /// The type of a read that meets one type. Any other must take them all.
    fn met_type(self) -> Option<Kinds> {
        match self.types {
            Kinds::NONE => None,
            types if types.is_mixed() || types == Kinds::POINTER => Some(Kinds::READABLE),
            one => Some(one),
        }
    }
}

impl ValueGraph {
    /// With room for a program of this many instructions. Most use two values and define one.
    pub fn new(instrs: usize) -> Self {
        Self {
            facts: IndexVec::with_capacity(3 * instrs),
            edges: IndexVec::with_capacity(3 * instrs),
            is_summary: IndexVec::with_capacity(3 * instrs),
            operations: Vec::with_capacity(instrs),
            reads: Vec::new(),
        }
    }
    pub fn node(&mut self, seed: Fact) -> NodeId {
        self.edges.push(SmallVec::new());
        self.is_summary.push(false);
        self.facts.push(seed)
    }

    pub fn read(&mut self, any: bool) -> NodeId {
        let node = self.node(Fact::of(if any { Kinds::READABLE } else { Kinds::INPUT }));
        self.reads.push(node);
        node
    }

    pub fn seed(&mut self, node: NodeId, kinds: Kinds) {
        self.facts[node] = self.facts[node].joined(Fact::of(kinds));
    }

    pub fn flow(&mut self, from: NodeId, to: NodeId, mask: Kinds) {
        self.edges[from].push(Edge::Flow(to, mask));
    }

    pub fn meet(&mut self, operation: Operation) {
        let edge = Edge::Operand(self.operations.len() as u32);
        self.edges[operation.left].push(edge);
        self.edges[operation.right].push(edge);
        self.operations.push(operation);
    }

    /// Finds the fixed point: each node's fact, from the seeds.
    pub fn solve(&mut self) {
        let seeded = self
            .facts
            .indices()
            .filter(|&node| self.kinds(node) != Kinds::NONE);
        self.spread(seeded.collect());
    }

    /// Passes on the facts of these nodes.
    ///
    /// Most edges lead to a later node nearby, and are followed at once. The others wait for the next
    /// round, so that each round goes through memory in order.
    fn spread(&mut self, mut round: Vec<NodeId>) {
        let mut pending = Vec::new();
        while !round.is_empty() {
            round.sort_unstable();
            pending.extend(round.drain(..).rev());
            while let Some(from) = pending.pop() {
                for edge in 0..self.edges[from].len() {
                    match self.follow(from, self.edges[from][edge]) {
                        Some(to) if to > from => pending.push(to),
                        Some(to) => round.push(to),
                        None => {}
                    }
                }
            }
        }
    }

    /// Passes a fact along one edge, and gives the node whose fact has grown by that.
    fn follow(&mut self, from: NodeId, edge: Edge) -> Option<NodeId> {
        let (to, fact) = match edge {
            Edge::Flow(to, mask) => {
                let kinds = self.kinds(from) & mask;
                (
                    to,
                    Fact {
                        kinds,
                        ..self.facts[from]
                    },
                )
            }
            Edge::Operand(operation) => {
                let Operation {
                    left,
                    right,
                    arithmetic,
                } = self.operations[operation as usize];
                let (operator, to) = arithmetic?;
                (
                    to,
                    Fact::of(self.kinds(left).result(operator, self.kinds(right))),
                )
            }
        };
        let known = &mut self.facts[to];
        let joined = known.joined(fact);
        if joined == *known {
            return None;
        }
        *known = joined;
        Some(to)
    }

    pub fn kinds(&self, node: NodeId) -> Kinds {
        self.facts[node].kinds
    }

    /// Frees the largest part of a graph whose facts are final.
    pub fn drop_edges(&mut self) {
        self.edges = IndexVec::new();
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
            let decisions = if round < READ_ROUNDS {
                self.decide(&open)
            } else {
                None
            };
            let decisions = decisions.unwrap_or_else(|| vec![Some(Kinds::READABLE); open.len()]);
            // What is still undecided is spread afresh, along with the new types.
            for fact in &mut self.facts {
                fact.kinds -= Kinds::INPUT;
            }
            for (&read, decision) in open.iter().zip(decisions) {
                self.facts[read] = Fact::of(decision.unwrap_or(Kinds::INPUT));
            }
            self.spread(open);
        }
    }

    /// Settles the reads that meet a type. If there are none, those in arithmetic become integers.
    fn decide(&self, open: &[NodeId]) -> Option<Vec<Option<Kinds>>> {
        let evidence = self.evidence();
        let by_type: Vec<_> = open.iter().map(|&read| evidence[read].met_type()).collect();
        let by_arithmetic: Vec<_> = open
            .iter()
            .map(|&read| evidence[read].is_in_arithmetic.then_some(Kinds::INT))
            .collect();
        [by_type, by_arithmetic]
            .into_iter()
            .find(|decisions| decisions.iter().any(Option::is_some))
    }

    /// For each node that may hold undecided input, how it goes on to be used. This flows backward.
    fn evidence(&self) -> IndexVec<NodeId, Evidence> {
        let is_open = |node: NodeId| self.kinds(node).has(Kinds::INPUT) && !self.is_summary[node];
        let mut sources: FxHashMap<NodeId, Vec<NodeId>> = FxHashMap::default();
        let mut worklist: Vec<(NodeId, Evidence)> = Vec::new();
        for from in self.facts.indices().filter(|&node| is_open(node)) {
            for &edge in &self.edges[from] {
                match edge {
                    Edge::Flow(to, _) => sources.entry(to).or_default().push(from),
                    Edge::Operand(operation) => {
                        let operation = &self.operations[operation as usize];
                        let other = self.kinds(if operation.left == from {
                            operation.right
                        } else {
                            operation.left
                        });
                        worklist.push((from, Evidence::of_operand(operation, other)));
                        // Two inputs have the type that their sum goes on to meet.
                        if let Some((_, result)) = operation.arithmetic
                            && other.has(Kinds::INPUT)
                        {
                            sources.entry(result).or_default().push(from);
                        }
                    }
                }
            }
        }
        let mut evidence: IndexVec<NodeId, Evidence> = table(self.facts.len(), Evidence::default());
        while let Some((node, found)) = worklist.pop() {
            let joined = evidence[node].joined(found);
            if is_open(node) && joined != evidence[node] {
                evidence[node] = joined;
                worklist.extend(
                    sources
                        .get(&node)
                        .into_iter()
                        .flatten()
                        .map(|&source| (source, found)),
                );
            }
        }
        evidence
    }
}
