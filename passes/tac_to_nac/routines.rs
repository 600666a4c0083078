//! The routines and basic blocks of a program that `split-routines` has prepared.

use std::ops::Range;

use smallvec::SmallVec;

use crate::graph::CallGraph;
use crate::tac::ast::*;

pub struct Block {
    pub instrs: Range<usize>,
    pub routine: usize,
    pub successors: SmallVec<[usize; 2]>,
    pub predecessors: SmallVec<[usize; 2]>,
}

pub struct Routine {
    pub label: LabelId,
    /// The first is the entry.
    pub blocks: Range<usize>,
    pub instrs: Range<usize>,
    /// The instructions that call it.
    pub calls: Vec<usize>,
}

pub struct Routines<'p> {
    pub program: &'p Program,
    pub routines: Vec<Routine>,
    /// A block ends at a jump, a return, or a call of a routine.
    pub blocks: Vec<Block>,
    /// The block of each instruction.
    pub block_of: Vec<usize>,
    pub main: usize,
    pub graph: CallGraph,
}

impl<'p> Routines<'p> {
    pub fn new(program: &'p Program) -> Self {
        let code = &program.code;
        let mut is_entry = vec![false; program.labels.len()];
        code.iter()
            .filter_map(|instr| instr.op.callee())
            .chain([program.main])
            .for_each(|label| is_entry[label.index()] = true);
        let (mut routines, mut blocks) = (Vec::<Routine>::new(), Vec::<Block>::new());
        let mut block_of = vec![0; code.len()];
        let mut ended = true;
        for (at, Instr { op, .. }) in code.iter().enumerate() {
            if let Op::Label(label) = *op
                && is_entry[label.index()]
            {
                routines.push(Routine {
                    label,
                    blocks: blocks.len()..0,
                    instrs: at..0,
                    calls: Vec::new(),
                });
            }
            let count = routines.len();
            let Some(routine) = routines.last_mut() else { continue };
            if ended || matches!(op, Op::Label(_)) {
                blocks.push(Block {
                    instrs: at..0,
                    routine: count - 1,
                    successors: SmallVec::new(),
                    predecessors: SmallVec::new(),
                });
            }
            block_of[at] = blocks.len() - 1;
            (blocks[block_of[at]].instrs.end, routine.instrs.end, routine.blocks.end) =
                (at + 1, at + 1, blocks.len());
            ended = !op.continues() || op.target().is_some() || op.callee().is_some();
        }
        let block_at = |label: LabelId| block_of[program.labels[label].at];
        let mut callees = vec![Vec::new(); routines.len()];
        for block in 0..blocks.len() {
            let at = blocks[block].instrs.end - 1;
            let op = &code[at].op;
            for next in
                op.target().map(block_at).into_iter().chain(op.continues().then_some(block + 1))
            {
                blocks[block].successors.push(next);
                blocks[next].predecessors.push(block);
            }
            if let Some(callee) = op.callee().map(|label| blocks[block_at(label)].routine) {
                routines[callee].calls.push(at);
                callees[blocks[block].routine].push(callee);
            }
        }
        let main = blocks[block_at(program.main)].routine;
        Self { program, routines, blocks, block_of, main, graph: CallGraph::new(callees) }
    }

    pub fn op(&self, at: usize) -> &'p Op {
        &self.program.code[at].op
    }

    pub fn routine_of(&self, at: usize) -> usize {
        self.blocks[self.block_of[at]].routine
    }

    /// The routine that an instruction calls.
    pub fn callee(&self, at: usize) -> Option<usize> {
        self.op(at).callee().map(|label| self.routine_of(self.program.labels[label].at))
    }

    /// Whether a block is the first of its routine.
    pub fn is_entry(&self, block: usize) -> bool {
        self.routines[self.blocks[block].routine].blocks.start == block
    }

    /// The blocks from which a routine returns.
    pub fn exits(&self, routine: usize) -> impl Iterator<Item = usize> {
        self.routines[routine]
            .blocks
            .clone()
            .filter(|&block| matches!(self.op(self.blocks[block].instrs.end - 1), Op::Return(_)))
    }
}
