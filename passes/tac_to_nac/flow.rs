//! Builds the value graph of a program: a node for each definition and each use.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Fact, Graph, NodeId, Operation, Texts};
use super::homes::{Home, Table};
use super::kinds::Kinds;
use super::params::{Held, Params};
use super::reaching;
use super::routines::Routines;
use crate::tac::ast::*;

/// A use of a name or a waiting push, with no definition before it in its block.
pub struct Exposed {
    pub home: Home,
    pub block: usize,
    pub node: NodeId,
}

pub struct Flow<'p> {
    pub routines: &'p Routines<'p>,
    pub params: &'p Params,
    pub graph: Graph,
    /// The program's strings. Number 0 is the empty one.
    pub literals: Vec<Arc<String>>,
    literal_numbers: FxHashMap<Arc<String>, u32>,
    /// The names whose address is taken. They live in [`Home::Memory`].
    pub addressed: FxHashSet<NameId>,
    /// For each home, all that is ever put there.
    pub contents: FxHashMap<Home, NodeId>,
    /// What each instruction finds in a name or a waiting push, and what each read gives.
    pub uses: Table,
    pub reads: FxHashMap<usize, NodeId>,
    /// The last definition of each home in each block, leaving out the result of a closing call.
    pub definitions: Table,
    /// The results of the calls that close blocks.
    pub results: Table,
    pub exposed: Vec<Exposed>,
    /// A node for each type, for literals and the like.
    constants: [NodeId; 5],
    at: usize,
    /// So far: the uses in this instruction, and what each home holds in this block, with whether
    /// the block has defined it.
    used: Vec<(Home, NodeId)>,
    latest: FxHashMap<Home, (NodeId, bool)>,
}

impl<'p> Flow<'p> {
    pub fn new(routines: &'p Routines<'p>, params: &'p Params, read_any: bool) -> Self {
        // The first attempt lets each use see all definitions of its name. For most names that
        // leaves one type; only for the rest is it worth finding which definitions really reach.
        let mut rough = Self::build(routines, params, read_any);
        let doubtful = reaching::connect(&mut rough, &FxHashSet::default());
        let mut flow = rough;
        if !doubtful.is_empty() {
            flow = Self::build(routines, params, read_any);
            reaching::connect(&mut flow, &doubtful);
        }
        flow.graph.type_reads();
        flow
    }

    fn build(routines: &'p Routines<'p>, params: &'p Params, read_any: bool) -> Self {
        let mut graph = Graph::default();
        graph.nodes.reserve(3 * routines.program.code.len());
        let constants = Type::ALL.map(|ty| graph.node(Fact::of(Kinds::of(ty))));
        let addressed = routines
            .program
            .code
            .iter()
            .filter_map(
                |instr| if let Op::Address(_, name, _) = instr.op { Some(name) } else { None },
            )
            .collect();
        let (contents, uses, reads, definitions, results, literal_numbers) = Default::default();
        let mut flow = Self {
            routines,
            params,
            graph,
            literals: Vec::new(),
            literal_numbers,
            addressed,
            contents,
            uses,
            reads,
            definitions,
            results,
            exposed: Vec::new(),
            constants,
            at: 0,
            used: Vec::new(),
            latest: FxHashMap::default(),
        };
        flow.add_literal(&Arc::default());
        for (number, block) in routines.blocks.iter().enumerate() {
            for at in block.instrs.clone() {
                flow.at = at;
                flow.instruction(read_any);
                flow.uses.add(at, flow.used.drain(..));
            }
            let defined = std::mem::take(&mut flow.latest)
                .into_iter()
                .filter(|(_, (_, is_defined))| *is_defined);
            flow.definitions.add(number, defined.map(|(home, (node, _))| (home, node)));
        }
        flow
    }

    /// The home of a name.
    pub fn home(&self, name: NameId) -> Home {
        if self.addressed.contains(&name) { Home::Memory } else { Home::Name(name) }
    }

    /// Whether a string can be made at run time, by joining or by reading.
    pub fn builds_strings(&self) -> bool {
        self.graph.joins_strings()
            || self.reads.values().any(|&read| self.graph.kinds(read).has(Kinds::TEXT))
    }

    pub fn literal_number(&self, text: &Arc<String>) -> u32 {
        self.literal_numbers[text]
    }

    fn add_literal(&mut self, text: &Arc<String>) -> u32 {
        *self.literal_numbers.entry(text.clone()).or_insert_with(|| {
            self.literals.push(text.clone());
            self.literals.len() as u32 - 1
        })
    }

    pub fn contents(&mut self, home: Home) -> NodeId {
        *self.contents.entry(home).or_insert_with(|| {
            let node = self.graph.node(Fact::default());
            self.graph.nodes[node].is_vague = matches!(home, Home::Memory | Home::Stack);
            node
        })
    }

    fn instruction(&mut self, read_any: bool) {
        let (routines, at) = (self.routines, self.at);
        let routine = routines.routine_of(at);
        let constant = |this: &Self, ty: Type| this.constants[ty as usize];
        let value = match routines.op(at) {
            Op::Label(_) | Op::Data(_) | Op::Goto(_) => return,
            Op::Copy(_, value) => self.operand(value),
            Op::Binary(_, left, operator, right) => {
                let (left, right, result) =
                    (self.operand(left), self.operand(right), self.graph.node(Fact::default()));
                self.graph.meet(Operation { left, right, arithmetic: Some((*operator, result)) });
                result
            }
            Op::Not(_, value) => {
                self.expect(value, Type::Bool);
                constant(self, Type::Bool)
            }
            Op::Address(_, name, index) => {
                index.iter().for_each(|index| self.expect(index, Type::Int));
                self.whole(*name);
                constant(self, Type::Pointer)
            }
            Op::Branch { left, test: Test::Compare(_), right, .. } => {
                let (left, right) = (self.operand(left), self.operand(right));
                return self.graph.meet(Operation { left, right, arithmetic: None });
            }
            Op::Branch { left, right, .. } => {
                return [left, right].into_iter().for_each(|side| self.expect(side, Type::Bool));
            }
            Op::Param(value) => {
                let value = self.operand(value);
                if self.params.stacked[at] {
                    self.put(value, Home::Stack, Kinds::PRESENT);
                }
                return self.define(Home::Waiting(routine, self.params.waiting[at]), value);
            }
            Op::GetParam(_, depth) => self.parameter(*depth),
            Op::Call { callee: Callee::Library(Library::Read), .. } => {
                let read = self.graph.read(read_any);
                self.reads.insert(at, read);
                read
            }
            Op::Call { .. } => self.call(),
            Op::Return(value) => {
                let value = if let Some(value) = value {
                    (self.operand(value), Kinds::PRESENT)
                } else {
                    (self.graph.node(Fact::of(Kinds::UNSET)), Kinds::ALL)
                };
                return self.put(value.0, Home::Result(routine), value.1);
            }
        };
        match routines.op(at).destination() {
            Some(&Place::Name(name)) => {
                if self.addressed.contains(&name) {
                    self.put(value, Home::Memory, Kinds::PRESENT);
                }
                self.define(Home::Name(name), value);
            }
            Some(place) => {
                let contents = self.place(place);
                self.graph.flow(value, contents, Kinds::PRESENT);
            }
            None => {}
        }
    }

    fn call(&mut self) -> NodeId {
        let callee = self.routines.callee(self.at);
        for depth in 1..=self.params.reach(self.routines, self.at) {
            let value = self.parameter(depth);
            callee
                .into_iter()
                .for_each(|callee| self.put(value, Home::Argument(callee, depth), Kinds::ALL));
        }
        if let Some(callee) = callee {
            self.contents(Home::Result(callee))
        } else {
            self.graph.node(Fact::default())
        }
    }

    fn parameter(&mut self, depth: u32) -> NodeId {
        let routine = self.routines.routine_of(self.at);
        match self.params.held(self.routines, self.at, depth) {
            Held::Waiting(height) => self.current(Home::Waiting(routine, height)),
            Held::Argument(depth) => self.contents(Home::Argument(routine, depth)),
            Held::Missing => self.graph.node(Fact::of(Kinds::MISSING)),
            Held::Stacked(_) => {
                let (stack, value) =
                    (self.contents(Home::Stack), self.graph.node(Fact::of(Kinds::MISSING)));
                self.graph.flow(stack, value, Kinds::ALL);
                value
            }
        }
    }

    fn operand(&mut self, operand: &Operand) -> NodeId {
        match operand {
            Operand::Literal(Literal::Text(text)) => {
                let texts = Texts::One(self.add_literal(text));
                self.graph.node(Fact { kinds: Kinds::TEXT, texts })
            }
            Operand::Literal(literal) => self.constants[literal.ty() as usize],
            Operand::Place(place) => self.place(place),
        }
    }

    fn place(&mut self, place: &Place) -> NodeId {
        match place {
            Place::Name(name) => self.whole(*name),
            Place::Element(name, index) => {
                self.expect(index, Type::Int);
                self.whole(*name)
            }
            Place::Target(pointer) => {
                self.operand(pointer);
                self.contents(Home::Memory)
            }
        }
    }

    /// What a name holds now; for an array, in any of its cells.
    fn whole(&mut self, name: NameId) -> NodeId {
        let home = self.home(name);
        let contents = self.contents(home);
        if self.routines.program.names[name].length.is_some() {
            self.graph.seed(contents, Kinds::INT);
            return contents;
        }
        let current = self.current(Home::Name(name));
        if home != Home::Memory {
            return current;
        }
        // A pointer may have changed it, but whether it can be unset is still decided by name.
        self.graph.flow(current, contents, Kinds::UNSET);
        contents
    }

    fn expect(&mut self, operand: &Operand, ty: Type) {
        let left = self.operand(operand);
        self.graph.meet(Operation { left, right: self.constants[ty as usize], arithmetic: None });
    }

    fn current(&mut self, home: Home) -> NodeId {
        let block = self.routines.block_of[self.at];
        let (node, _) = *self.latest.entry(home).or_insert_with(|| {
            let node = self.graph.node(Fact::default());
            self.exposed.push(Exposed { home, block, node });
            (node, false)
        });
        self.used.push((home, node));
        node
    }

    fn define(&mut self, home: Home, value: NodeId) {
        let node = self.graph.node(Fact::default());
        self.graph.flow(value, node, Kinds::PRESENT);
        self.put(node, home, Kinds::ALL);
        match self.routines.callee(self.at) {
            Some(_) => self.results.add(self.routines.block_of[self.at], [(home, node)]),
            None => _ = self.latest.insert(home, (node, true)),
        }
    }

    fn put(&mut self, value: NodeId, home: Home, mask: Kinds) {
        let contents = self.contents(home);
        self.graph.flow(value, contents, mask);
    }
}
