//! Finds the types that each name can have at each use. TAC declares none, and NAC needs them all.
//!
//! The *value graph* has a node for each definition and each use, and an edge wherever a value can
//! flow. Types then spread along the edges until nothing changes.
//!
//! ```text
//! 1  x = 1                 x1: int ──────┐
//! 2  if a < b goto skip                  ├──► x4: int or float ──► y4: int or float
//! 3  x = 2.5               x3: float ────┘
//! 4  skip: y = x
//! 5  x = true              x5: bool ────────► x6: bool
//! 6  param x
//! ```
//!
//! So line 4 needs a tag that says which type `x` has, and line 6 does not. `walk` makes the nodes and
//! the edges within a block, such as the one from 5 to 6. `reaching` adds those between blocks, and
//! `inference` spreads the types.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::inference::{Fact, NodeId, ValueGraph};
use super::kinds::Kinds;
use super::locations::{Location, Map, Table};
use super::params::Params;
use super::routines::Routines;
use super::{reaching, walk};
use crate::tac::ast::*;

/// The value graph of a program, and which node stands for what.
pub struct Flow<'p> {
    pub routines: &'p Routines<'p>,
    pub params: &'p Params,
    pub graph: ValueGraph,
    pub literals: Literals,
    /// The names whose address is taken. They live in [`Location::Memory`].
    pub addressed: FxHashSet<NameId>,
    /// For each location, all that is ever put there.
    pub contents: Map<NodeId>,
    /// What each instruction finds in a name or a waiting push, and what each read gives.
    pub uses: Table,
    pub reads: FxHashMap<usize, NodeId>,
}

/// The program's strings, numbered. Number 0 is the empty one.
#[derive(Default)]
pub struct Literals {
    pub texts: Vec<Arc<String>>,
    numbers: FxHashMap<Arc<String>, u32>,
}

impl Literals {
    pub fn number(&self, text: &Arc<String>) -> u32 {
        self.numbers[text]
    }

    pub fn add(&mut self, text: &Arc<String>) -> u32 {
        *self.numbers.entry(text.clone()).or_insert_with(|| {
            self.texts.push(text.clone());
            self.texts.len() as u32 - 1
        })
    }
}

impl<'p> Flow<'p> {
    pub fn new(routines: &'p Routines<'p>, params: &'p Params, read_any: bool) -> Self {
        let attempt = |exact: &FxHashSet<Location>| {
            let mut flow = Self::empty(routines, params);
            let blocks = walk::all_blocks(&mut flow, read_any);
            let doubtful = reaching::connect(&mut flow, &blocks, exact);
            (flow, doubtful)
        };
        // The first attempt lets each use see all definitions of its name. For most names that
        // leaves one type; only for the rest is it worth finding which definitions really reach.
        let (mut flow, doubtful) = attempt(&FxHashSet::default());
        if !doubtful.is_empty() {
            flow = attempt(&doubtful).0;
        }
        flow.graph.type_reads();
        flow.graph.drop_edges();
        flow
    }

    fn empty(routines: &'p Routines<'p>, params: &'p Params) -> Self {
        let instrs = routines.program.code.len();
        let mut flow = Self {
            routines,
            params,
            graph: ValueGraph::new(instrs),
            literals: Literals::default(),
            addressed: FxHashSet::default(),
            contents: Map::new(routines.program),
            uses: Table::with_capacity(2 * instrs),
            reads: FxHashMap::default(),
        };
        for instr in &routines.program.code {
            if let Op::Address(_, name, _) = instr.op {
                flow.addressed.insert(name);
            }
        }
        flow.literals.add(&Arc::default());
        flow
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

    pub fn contents(&mut self, location: Location) -> NodeId {
        *self.contents.entry(location, || {
            let node = self.graph.node(Fact::default());
            self.graph.is_summary[node] = matches!(location, Location::Memory | Location::Stack);
            node
        })
    }
}
