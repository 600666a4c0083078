//! Builds the value graph of a program: a node for each definition and each use.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::inference::{Fact, NodeId, Operation, Texts, ValueGraph};
use super::kinds::Kinds;
use super::locations::{Location, Map, Table};
use super::params::{Held, Params};
use super::reaching;
use super::routines::Routines;
use crate::flow::BlockId;
use crate::tac::ast::*;

/// Few blocks mention more.
const USUAL_LOCATIONS: usize = 14;

/// A use of a name or a waiting push, with no definition before it in its block.
pub struct Exposed {
    pub location: Location,
    pub block: BlockId,
    pub node: NodeId,
}

pub struct Flow<'p> {
    pub routines: &'p Routines<'p>,
    pub params: &'p Params,
    pub graph: ValueGraph,
    /// The program's strings. Number 0 is the empty one.
    pub literals: Vec<Arc<String>>,
    literal_numbers: FxHashMap<Arc<String>, u32>,
    /// The names whose address is taken. They live in [`Location::Memory`].
    pub addressed: FxHashSet<NameId>,
    /// For each location, all that is ever put there.
    pub contents: Map<NodeId>,
    /// What each instruction finds in a name or a waiting push, and what each read gives.
    pub uses: Table,
    pub reads: FxHashMap<usize, NodeId>,
    /// The last definition of each location in each block, leaving out the result of a closing call.
    pub definitions: Table,
    /// The results of the calls that close blocks.
    pub results: Table,
    pub exposed: Vec<Exposed>,
    /// A node for each type, for literals and the like.
    constants: [NodeId; 5],
    read_any: bool,
    /// The instruction that is being added, and its uses so far.
    at: usize,
    used: Vec<(Location, NodeId)>,
    /// What each location holds so far in the current block.
    latest: FxHashMap<Location, Latest>,
}

#[derive(Clone, Copy)]
enum Latest {
    Exposed(NodeId),
    Defined(NodeId),
}

impl<'p> Flow<'p> {
    pub fn new(routines: &'p Routines<'p>, params: &'p Params, read_any: bool) -> Self {
        // The first attempt lets each use see all definitions of its name. For most names that
        // leaves one type; only for the rest is it worth finding which definitions really reach.
        let mut flow = Self::build(routines, params, read_any);
        let doubtful = reaching::connect(&mut flow, &FxHashSet::default());
        if !doubtful.is_empty() {
            flow = Self::build(routines, params, read_any);
            reaching::connect(&mut flow, &doubtful);
        }
        flow.graph.type_reads();
        flow.graph.drop_edges();
        flow
    }

    fn build(routines: &'p Routines<'p>, params: &'p Params, read_any: bool) -> Self {
        let instrs = routines.program.code.len();
        let mut graph = ValueGraph::new(instrs);
        let constants = Type::ALL.map(|ty| graph.node(Fact::of(Kinds::of(ty))));
        let mut flow = Self {
            routines,
            params,
            graph,
            literals: Vec::new(),
            literal_numbers: FxHashMap::default(),
            addressed: FxHashSet::default(),
            contents: Map::new(routines.program),
            uses: Table::with_capacity(2 * instrs),
            reads: FxHashMap::default(),
            definitions: Table::with_capacity(instrs),
            results: Table::default(),
            exposed: Vec::new(),
            constants,
            read_any,
            at: 0,
            used: Vec::new(),
            latest: FxHashMap::default(),
        };
        for instr in &routines.program.code {
            if let Op::Address(_, name, _) = instr.op {
                flow.addressed.insert(name);
            }
        }
        flow.add_literal(&Arc::default());
        for &block in routines.routines.iter().flat_map(|routine| &routine.blocks) {
            flow.block(block);
        }
        flow
    }

    fn block(&mut self, block: BlockId) {
        for at in self.routines.graph[block].instrs.clone() {
            self.at = at;
            self.instruction();
            self.uses.add(at, self.used.drain(..));
        }
        let defined = self
            .latest
            .drain()
            .filter_map(|(location, latest)| match latest {
                Latest::Defined(node) => Some((location, node)),
                Latest::Exposed(_) => None,
            });
        self.definitions.add(block.index(), defined);
        // Emptying the map takes as long as it is large, so one long block must not leave it so.
        self.latest.shrink_to(USUAL_LOCATIONS);
    }

    /// The location of a name.
    pub fn location(&self, name: NameId) -> Location {
        if self.addressed.contains(&name) {
            Location::Memory
        } else {
            Location::Name(name)
        }
    }

    /// Whether a string can be made at run time, by joining or by reading.
    pub fn builds_strings(&self) -> bool {
        self.graph.joins_strings()
            || self
                .reads
                .values()
                .any(|&read| self.graph.kinds(read).has(Kinds::TEXT))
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

    pub fn contents(&mut self, location: Location) -> NodeId {
        *self.contents.entry(location, || {
            let node = self.graph.node(Fact::default());
            self.graph.is_summary[node] = matches!(location, Location::Memory | Location::Stack);
            node
        })
    }

    fn instruction(&mut self) {
        let routine = self.routines.routine_of(self.at);
        let op = self.routines.op(self.at);
        match op {
            Op::Label(_) | Op::Data(_) | Op::Goto(_) => {}
            Op::Branch {
                left,
                test: Test::Compare(_),
                right,
                ..
            } => {
                let left = self.operand(left);
                let right = self.operand(right);
                self.graph.meet(Operation {
                    left,
                    right,
                    arithmetic: None,
                });
            }
            Op::Branch { left, right, .. } => {
                self.expect(left, Type::Bool);
                self.expect(right, Type::Bool);
            }
            Op::Param(value) => {
                let value = self.operand(value);
                if self.params.stacked[self.at] {
                    self.put(value, Location::Stack, Kinds::PRESENT);
                }
                self.define(
                    Location::Waiting(routine, self.params.waiting[self.at]),
                    value,
                );
            }
            Op::Return(Some(value)) => {
                let value = self.operand(value);
                self.put(value, Location::Result(routine), Kinds::PRESENT);
            }
            Op::Return(None) => {
                let nothing = self.graph.node(Fact::of(Kinds::UNSET));
                self.put(nothing, Location::Result(routine), Kinds::ALL);
            }
            _ => {
                let value = self.value(op);
                if let Some(place) = op.destination() {
                    self.assign(place, value);
                }
            }
        }
    }

    /// The value that an instruction gives to its destination.
    fn value(&mut self, op: &Op) -> NodeId {
        match op {
            Op::Copy(_, value) => self.operand(value),
            Op::Binary(_, left, operator, right) => {
                let left = self.operand(left);
                let right = self.operand(right);
                let result = self.graph.node(Fact::default());
                self.graph.meet(Operation {
                    left,
                    right,
                    arithmetic: Some((*operator, result)),
                });
                result
            }
            Op::Not(_, value) => {
                self.expect(value, Type::Bool);
                self.constants[Type::Bool as usize]
            }
            Op::Address(_, name, index) => {
                if let Some(index) = index {
                    self.expect(index, Type::Int);
                }
                self.whole(*name);
                self.constants[Type::Pointer as usize]
            }
            Op::GetParam(_, depth) => self.parameter(*depth),
            Op::Call {
                callee: Callee::Library(Library::Read),
                ..
            } => {
                let read = self.graph.read(self.read_any);
                self.reads.insert(self.at, read);
                read
            }
            Op::Call { .. } => self.call(),
            _ => unreachable!("no other instruction has a value"),
        }
    }

    fn assign(&mut self, place: &Place, value: NodeId) {
        if let Place::Name(name) = *place {
            if self.addressed.contains(&name) {
                self.put(value, Location::Memory, Kinds::PRESENT);
            }
            self.define(Location::Name(name), value);
        } else {
            let contents = self.place(place);
            self.graph.flow(value, contents, Kinds::PRESENT);
        }
    }

    fn call(&mut self) -> NodeId {
        let callee = self.routines.callee(self.at);
        for depth in 1..=self.params.reach(self.routines, self.at) {
            let value = self.parameter(depth);
            if let Some(callee) = callee {
                self.put(value, Location::Argument(callee, depth), Kinds::ALL);
            }
        }
        if let Some(callee) = callee {
            self.contents(Location::Result(callee))
        } else {
            self.graph.node(Fact::default())
        }
    }

    fn parameter(&mut self, depth: u32) -> NodeId {
        let routine = self.routines.routine_of(self.at);
        match self.params.held(self.routines, self.at, depth) {
            Held::Waiting(height) => self.current(Location::Waiting(routine, height)),
            Held::Argument(depth) => self.contents(Location::Argument(routine, depth)),
            Held::Missing => self.graph.node(Fact::of(Kinds::MISSING)),
            Held::Stacked(_) => {
                let stack = self.contents(Location::Stack);
                let value = self.graph.node(Fact::of(Kinds::MISSING));
                self.graph.flow(stack, value, Kinds::ALL);
                value
            }
        }
    }

    fn operand(&mut self, operand: &Operand) -> NodeId {
        match operand {
            Operand::Literal(Literal::Text(text)) => {
                let texts = Texts::One(self.add_literal(text));
                self.graph.node(Fact {
                    kinds: Kinds::TEXT,
                    texts,
                })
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
                self.contents(Location::Memory)
            }
        }
    }

    /// What a name holds now; for an array, in any of its cells.
    fn whole(&mut self, name: NameId) -> NodeId {
        let location = self.location(name);
        let contents = self.contents(location);
        if self.routines.program.names[name].length.is_some() {
            self.graph.seed(contents, Kinds::INT);
            return contents;
        }
        let current = self.current(Location::Name(name));
        if location != Location::Memory {
            return current;
        }
        // A pointer may have changed it, but whether it can be unset is still decided by name.
        self.graph.flow(current, contents, Kinds::UNSET);
        contents
    }

    fn expect(&mut self, operand: &Operand, ty: Type) {
        let left = self.operand(operand);
        self.graph.meet(Operation {
            left,
            right: self.constants[ty as usize],
            arithmetic: None,
        });
    }

    /// What a name or a waiting push holds at this instruction.
    fn current(&mut self, location: Location) -> NodeId {
        let block = self.routines.block_of[self.at];
        let (Latest::Exposed(node) | Latest::Defined(node)) =
            *self.latest.entry(location).or_insert_with(|| {
                let node = self.graph.node(Fact::default());
                self.exposed.push(Exposed {
                    location,
                    block,
                    node,
                });
                Latest::Exposed(node)
            });
        self.used.push((location, node));
        node
    }

    fn define(&mut self, location: Location, value: NodeId) {
        let node = self.graph.node(Fact::default());
        self.graph.flow(value, node, Kinds::PRESENT);
        self.put(node, location, Kinds::ALL);
        if self.routines.callee(self.at).is_some() {
            self.results
                .add(self.routines.block_of[self.at].index(), [(location, node)]);
        } else {
            self.latest.insert(location, Latest::Defined(node));
        }
    }

    fn put(&mut self, value: NodeId, location: Location, mask: Kinds) {
        let contents = self.contents(location);
        self.graph.flow(value, contents, mask);
    }
}
