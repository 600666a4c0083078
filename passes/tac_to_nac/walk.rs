//! Goes through each block, and adds a node to the value graph for each definition and each use.
//!
//! A use that follows a definition in its block is connected to it at once. The others are left for `reaching`.

use rustc_hash::FxHashMap;

use super::flow::Flow;
use super::inference::{Fact, NodeId, Operation, Texts};
use super::kinds::Kinds;
use super::locations::{Location, Table};
use super::params::Held;
use crate::flow::BlockId;
use crate::tac::ast::*;

/// Few blocks mention more.
const USUAL_LOCATIONS: usize = 14;

/// What each block shows to the others.
pub struct Boundaries {
    /// The last definition of each location in each block, leaving out the result of a closing call.
    pub definitions: Table,
    /// The results of the calls that close blocks.
    pub results: Table,
    pub exposed: Vec<Exposed>,
}

/// An upward-exposed use: one of a name or a waiting push, with no definition before it in its block.
pub struct Exposed {
    pub location: Location,
    pub block: BlockId,
    pub node: NodeId,
}

struct Walker<'w, 'p> {
    flow: &'w mut Flow<'p>,
    blocks: Boundaries,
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

pub fn all_blocks(flow: &mut Flow, read_any: bool) -> Boundaries {
    let routines = flow.routines;
    let mut walker = Walker {
        blocks: Boundaries {
            definitions: Table::with_capacity(routines.program.code.len()),
            results: Table::default(),
            exposed: Vec::new(),
        },
        constants: Type::ALL.map(|ty| flow.graph.node(Fact::of(Kinds::of(ty)))),
        read_any,
        at: 0,
        used: Vec::new(),
        latest: FxHashMap::default(),
        flow,
    };
    for &block in routines.routines.iter().flat_map(|routine| &routine.blocks) {
        walker.block(block);
    }
    walker.blocks
}

impl Walker<'_, '_> {
    fn block(&mut self, block: BlockId) {
        for at in self.flow.routines.graph[block].instrs.clone() {
            self.at = at;
            self.instruction();
            self.flow.uses.add(at, self.used.drain(..));
        }
        let defined = self
            .latest
            .drain()
            .filter_map(|(location, latest)| match latest {
                Latest::Defined(node) => Some((location, node)),
                Latest::Exposed(_) => None,
            });
        self.blocks.definitions.add(block.index(), defined);
        // Emptying the map takes as long as it is large, so one long block must not leave it so.
        self.latest.shrink_to(USUAL_LOCATIONS);
    }

    fn instruction(&mut self) {
        let routine = self.flow.routines.routine_of(self.at);
        let op = self.flow.routines.op(self.at);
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
                self.flow.graph.meet(Operation {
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
                if self.flow.params.stacked[self.at] {
                    self.put(value, Location::Stack, Kinds::PRESENT);
                }
                self.define(
                    Location::Waiting(routine, self.flow.params.waiting[self.at]),
                    value,
                );
            }
            Op::Return(Some(value)) => {
                let value = self.operand(value);
                self.put(value, Location::Result(routine), Kinds::PRESENT);
            }
            Op::Return(None) => {
                let nothing = self.flow.graph.node(Fact::of(Kinds::UNSET));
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
                let result = self.flow.graph.node(Fact::default());
                self.flow.graph.meet(Operation {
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
                let read = self.flow.graph.read(self.read_any);
                self.flow.reads.insert(self.at, read);
                read
            }
            Op::Call { .. } => self.call(),
            _ => unreachable!("no other instruction has a value"),
        }
    }

    fn assign(&mut self, place: &Place, value: NodeId) {
        if let Place::Name(name) = *place {
            if self.flow.addressed.contains(&name) {
                self.put(value, Location::Memory, Kinds::PRESENT);
            }
            self.define(Location::Name(name), value);
        } else {
            let contents = self.place(place);
            self.flow.graph.flow(value, contents, Kinds::PRESENT);
        }
    }

    fn call(&mut self) -> NodeId {
        let callee = self.flow.routines.callee(self.at);
        for depth in 1..=self.flow.params.reach(self.flow.routines, self.at) {
            let value = self.parameter(depth);
            if let Some(callee) = callee {
                self.put(value, Location::Argument(callee, depth), Kinds::ALL);
            }
        }
        if let Some(callee) = callee {
            self.flow.contents(Location::Result(callee))
        } else {
            self.flow.graph.node(Fact::default())
        }
    }

    fn parameter(&mut self, depth: u32) -> NodeId {
        let routine = self.flow.routines.routine_of(self.at);
        match self.flow.params.held(self.flow.routines, self.at, depth) {
            Held::Waiting(height) => self.current(Location::Waiting(routine, height)),
            Held::Argument(depth) => self.flow.contents(Location::Argument(routine, depth)),
            Held::Missing => self.flow.graph.node(Fact::of(Kinds::MISSING)),
            Held::Stacked(_) => {
                let stack = self.flow.contents(Location::Stack);
                let value = self.flow.graph.node(Fact::of(Kinds::MISSING));
                self.flow.graph.flow(stack, value, Kinds::ALL);
                value
            }
        }
    }

    fn operand(&mut self, operand: &Operand) -> NodeId {
        match operand {
            Operand::Literal(Literal::Text(text)) => {
                let texts = Texts::One(self.flow.literals.add(text));
                self.flow.graph.node(Fact {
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
                self.flow.contents(Location::Memory)
            }
        }
    }

    /// What a name holds now; for an array, in any of its cells.
    fn whole(&mut self, name: NameId) -> NodeId {
        let location = self.flow.location(name);
        let contents = self.flow.contents(location);
        if self.flow.routines.program.names[name].length.is_some() {
            self.flow.graph.seed(contents, Kinds::INT);
            return contents;
        }
        let current = self.current(Location::Name(name));
        if location != Location::Memory {
            return current;
        }
        // A pointer may have changed it, but whether it can be unset is still decided by name.
        self.flow.graph.flow(current, contents, Kinds::UNSET);
        contents
    }

    fn expect(&mut self, operand: &Operand, ty: Type) {
        let left = self.operand(operand);
        self.flow.graph.meet(Operation {
            left,
            right: self.constants[ty as usize],
            arithmetic: None,
        });
    }

    /// What a name or a waiting push holds at this instruction.
    fn current(&mut self, location: Location) -> NodeId {
        let block = self.flow.routines.block_of[self.at];
        let (Latest::Exposed(node) | Latest::Defined(node)) =
            *self.latest.entry(location).or_insert_with(|| {
                let node = self.flow.graph.node(Fact::default());
                self.blocks.exposed.push(Exposed {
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
        let node = self.flow.graph.node(Fact::default());
        self.flow.graph.flow(value, node, Kinds::PRESENT);
        self.put(node, location, Kinds::ALL);
        if self.flow.routines.callee(self.at).is_some() {
            self.blocks.results.add(
                self.flow.routines.block_of[self.at].index(),
                [(location, node)],
            );
        } else {
            self.latest.insert(location, Latest::Defined(node));
        }
    }

    fn put(&mut self, value: NodeId, location: Location, mask: Kinds) {
        let contents = self.flow.contents(location);
        self.flow.graph.flow(value, contents, mask);
    }
}
