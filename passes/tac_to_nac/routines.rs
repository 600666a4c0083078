//! The routines and basic blocks of a program that `split-routines` has prepared.

use std::ops::Range;

use crate::base::ids::{IndexVec, table};
use crate::flow::{BlockId, CallGraph, Calls, Graph};
use crate::nac::ast::ProcId;
use crate::tac::ast::*;

pub struct Routine {
    pub label: LabelId,
    /// The first is the entry.
    pub blocks: Vec<BlockId>,
    pub instrs: Range<usize>,
    /// The instructions that call it.
    pub calls: Vec<usize>,
}

/// A routine goes by the id of the procedure that it becomes.
pub struct Routines<'p> {
    pub program: &'p Program,
    pub routines: IndexVec<ProcId, Routine>,
    pub main: ProcId,
    /// A call of a routine ends its block.
    pub graph: Graph,
    pub call_graph: CallGraph<ProcId>,
    /// The block of each instruction.
    pub block_of: Vec<BlockId>,
    /// The `.data` lines at the top belong to no routine, and neither does the graph's last block.
    owners: IndexVec<BlockId, Option<ProcId>>,
}

impl<'p> Routines<'p> {
    pub fn new(program: &'p Program) -> Self {
        let graph = program.graph(Calls::EndBlocks);
        let entries = program.entries();
        let mut routines: IndexVec<ProcId, Routine> = IndexVec::new();
        let mut owners = table(graph.len(), None);
        let mut block_of = vec![Graph::ENTRY; program.code.len()];
        for block in graph.ids().filter(|&block| block != graph.exit()) {
            let instrs = graph[block].instrs.clone();
            if let Op::Label(label) = program.code[instrs.start].op
                && entries[label.index()]
            {
                routines.push(Routine {
                    label,
                    blocks: Vec::new(),
                    instrs: instrs.clone(),
                    calls: Vec::new(),
                });
            }
            if let Some(routine) = routines.last_mut() {
                routine.blocks.push(block);
                routine.instrs.end = instrs.end;
                owners[block] = Some(routines.last_idx());
            }
            block_of[instrs].fill(block);
        }

        let owner = |at: usize| owners[block_of[at]].expect("all code is in some routine");
        let mut callees = table(routines.len(), Vec::new());
        for (at, instr) in program.code.iter().enumerate() {
            if let Some(label) = instr.op.callee() {
                let callee = owner(program.labels[label].at);
                routines[callee].calls.push(at);
                callees[owner(at)].push(callee);
            }
        }
        let main = owner(program.labels[program.main].at);
        Self {
            program,
            routines,
            main,
            graph,
            call_graph: CallGraph::new(callees),
            block_of,
            owners,
        }
    }

    pub fn op(&self, at: usize) -> &'p Op {
        &self.program.code[at].op
    }

    pub fn owner(&self, block: BlockId) -> ProcId {
        self.owners[block].expect("all code is in some routine")
    }

    pub fn routine_of(&self, at: usize) -> ProcId {
        self.owner(self.block_of[at])
    }

    /// The routine that an instruction calls.
    pub fn callee(&self, at: usize) -> Option<ProcId> {
        self.op(at)
            .callee()
            .map(|label| self.routine_of(self.program.labels[label].at))
    }

    pub fn entry(&self, routine: ProcId) -> BlockId {
        self.routines[routine].blocks[0]
    }

    pub fn is_entry(&self, block: BlockId) -> bool {
        self.entry(self.owner(block)) == block
    }

    pub fn predecessors(&self, block: BlockId) -> impl Iterator<Item = BlockId> {
        self.graph[block]
            .predecessors
            .iter()
            .copied()
            .filter(|&before| self.owners[before].is_some())
    }

    pub fn last(&self, block: BlockId) -> usize {
        self.graph[block].instrs.end - 1
    }

    /// The blocks from which a routine returns.
    pub fn exits(&self, routine: ProcId) -> impl Iterator<Item = BlockId> {
        self.routines[routine]
            .blocks
            .iter()
            .copied()
            .filter(|&block| matches!(self.op(self.last(block)), Op::Return(_)))
    }
}
