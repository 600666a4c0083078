//! What is known of a root before any net is made.

use num_bigint::BigInt;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::flow::liveness::Liveness;
use crate::flow::{BlockId, Calls, Graph};
use crate::nac::ast::*;

pub struct Kernel<'p> {
    pub program: &'p Program,
    pub root: ProcId,
    pub graph: Graph,
    /// Each block's place in an order in which only a jump to the head of a loop leads back.
    pub rank: Vec<usize>,
    pub heads: FxHashSet<BlockId>,
    pub blocks: FxHashMap<LabelId, BlockId>,
    /// The arrays that only ever hold their first values.
    pub tables: FxHashSet<VarId>,
    liveness: Liveness<VarId>,
}

/// A scalar, or one element of an array.
pub type CellId = (VarId, u32);

/// A cycle starts with a call, or at the head of a loop.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum State {
    Idle,
    Loop(BlockId),
}

impl<'p> Kernel<'p> {
    pub fn new(program: &'p Program, root: ProcId) -> Self {
        let procedure = &program.procs[root];
        let graph = procedure.graph(Calls::StayInside);
        let rank = graph.loops().rank;
        let mut heads = FxHashSet::default();
        for block in graph.ids() {
            let leads_back = |next: &&BlockId| rank[next.index()] <= rank[block.index()];
            heads.extend(graph[block].successors.iter().filter(leads_back));
        }
        let mut tables: FxHashSet<VarId> = program
            .globals
            .iter()
            .chain(&procedure.locals)
            .copied()
            .collect();
        tables.retain(|&var| program.vars[var].is_array());
        for instr in procedure.body.iter().filter(|instr| instr.op == Op::Store) {
            tables.remove(&instr.outs[0]);
        }
        Self {
            program,
            root,
            blocks: procedure.blocks_of_labels(&graph),
            liveness: program.liveness(root, &graph, |var| is_local_scalar(&program.vars[var])),
            graph,
            rank,
            heads,
            tables,
        }
    }

    pub fn procedure(&self) -> &'p Procedure {
        &self.program.procs[self.root]
    }

    pub fn var(&self, var: VarId) -> &'p Var {
        &self.program.vars[var]
    }

    pub fn first_value(&self, (var, index): CellId) -> BigInt {
        let var = self.var(var);
        let given = var.init.get(index as usize);
        given.map_or(BigInt::ZERO, |value| value.value(var.ty).raw())
    }

    /// Whether a variable is worth carrying on from the end of a block.
    pub fn is_live_out(&self, block: BlockId, var: VarId) -> bool {
        !is_local_scalar(self.var(var)) || self.liveness.is_live_out(block, var)
    }
}

fn is_local_scalar(var: &Var) -> bool {
    var.role != Role::Global && !var.is_array()
}
