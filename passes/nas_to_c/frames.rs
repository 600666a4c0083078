//! Divides a program into functions, and finds the depth of the stack before each instruction.

use std::sync::Arc;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::{Refusal, Unstructured, top};
use crate::base::ids::{IndexVec, id};
use crate::base::limits;
use crate::flow::{Cutter, Graph};
use crate::nas::ast::*;

id!(FunctionId);

pub const TOP_LEVEL: FunctionId = FunctionId::from_raw_unchecked(0);

pub struct Function {
    pub entry: usize,
    pub params: i64,
    /// The cells from `fp` up that are named or reserved. They become variables; those above are
    /// only ever pushed and popped. The top level's cells are the globals.
    pub size: i64,
    pub graph: Arc<Graph>,
}

pub struct Frames {
    /// In the order in which calls of them were found.
    pub functions: IndexVec<FunctionId, Function>,
    /// The function that starts at each called instruction.
    pub by_entry: FxHashMap<usize, FunctionId>,
    pub targets: FixedBitSet,
    /// The instructions inside functions that only compute a new value for `sp`.
    pub moves_top: FixedBitSet,
    /// `sp - fp` before each instruction that can run.
    depths: Vec<u32>,
}

impl Function {
    /// Its instructions, block by block.
    pub fn instrs(&self) -> impl Iterator<Item = usize> {
        self.graph
            .ids()
            .flat_map(|block| self.graph[block].instrs.clone())
    }
}

impl Frames {
    pub fn new(program: &Program) -> Result<Self, Refusal> {
        let whole = program.graph();
        let mut cutter = Cutter::new(&whole);
        let top_level = Function {
            entry: 0,
            params: 0,
            size: 0,
            graph: Arc::default(),
        };
        let mut frames = Self {
            functions: IndexVec::from_vec(vec![top_level]),
            by_entry: FxHashMap::default(),
            targets: program.targets(),
            moves_top: FixedBitSet::with_capacity(program.code.len()),
            depths: vec![0; program.code.len() + 1],
        };
        let mut is_owned = FixedBitSet::with_capacity(program.code.len());
        // Measuring a function adds those that it calls.
        let mut function = TOP_LEVEL;
        while function < frames.functions.next_idx() {
            let entry = frames.functions[function].entry;
            frames.functions[function].graph = Arc::new(cutter.routine(entry));
            for at in frames.functions[function].instrs() {
                if is_owned.put(at) {
                    return Err((Unstructured::SharedCode, program.code[at].span));
                }
            }
            frames.measure(program, function)?;
            function += 1;
        }
        Ok(frames)
    }

    pub fn depth(&self, at: usize) -> i64 {
        self.depths[at].into()
    }

    /// Follows the depth of the stack through each block of a function, once.
    fn measure(&mut self, program: &Program, function: FunctionId) -> Result<(), Refusal> {
        let first_depth = if function == TOP_LEVEL {
            0
        } else {
            self.functions[function].size
        };
        let graph = Arc::clone(&self.functions[function].graph);
        let mut is_measured = FixedBitSet::with_capacity(graph.len());
        let mut worklist = vec![(Graph::ENTRY, first_depth)];
        while let Some((id, mut depth)) = worklist.pop() {
            let block = &graph[id];
            if is_measured.put(id.index()) {
                if !block.instrs.is_empty() && self.depth(block.instrs.start) != depth {
                    return Err((
                        Unstructured::DepthDiffers,
                        program.code[block.instrs.start].span,
                    ));
                }
                continue;
            }
            for at in block.instrs.clone() {
                let refusal = |reason: Unstructured| (reason, program.code[at].span);
                self.depths[at] =
                    u32::try_from(depth).map_err(|_| refusal(Unstructured::DepthOutOfRange))?;
                depth = self
                    .step(program, function, block.instrs.start, at)
                    .map_err(refusal)?;
                let most = depth
                    .max(self.functions[function].size)
                    .max(self.functions[TOP_LEVEL].size);
                if depth < 0 || most >= limits::CELLS as i64 {
                    return Err(refusal(Unstructured::DepthOutOfRange));
                }
            }
            worklist.extend(block.successors.iter().map(|&next| (next, depth)));
        }
        Ok(())
    }

    /// The depth after an instruction.
    fn step(
        &mut self,
        program: &Program,
        function: FunctionId,
        block_start: usize,
        at: usize,
    ) -> Result<i64, Unstructured> {
        let op = program.code[at].op;
        let (popped, pushed) = match op {
            Op::Pop(Place::Register(Register::Sp)) => {
                return self.move_top(program, function, block_start, at);
            }
            Op::Pop(Place::Register(Register::Sb | Register::Fp)) => {
                return Err(Unstructured::UsesFrameRegister);
            }
            Op::Return if function == TOP_LEVEL => return Err(Unstructured::ReturnAtTopLevel),
            Op::Call(label, count) => (self.note_call(program, label, count)?, 1),
            _ => op.stack_effect().expect("only a call has none"),
        };
        let below = self.depth(at) - popped;
        if below < 0 {
            return Err(Unstructured::DepthOutOfRange);
        }
        if let Op::Push(Place::Cell(base, offset)) | Op::Pop(Place::Cell(base, offset)) = op {
            match base {
                Register::Sb => self.reserve(TOP_LEVEL, offset.saturating_add(1)),
                Register::Fp => self.reserve(function, offset.saturating_add(1)),
                Register::Sp => self.reserve(function, offset.saturating_add(below + 1)),
                Register::In => {}
            }
        }
        Ok(below + pushed)
    }

    /// Adds the callee if it is new, and gives the number of its arguments.
    fn note_call(
        &mut self,
        program: &Program,
        label: LabelId,
        count: Option<u32>,
    ) -> Result<i64, Unstructured> {
        let (params, locals) = program.call_counts(label, count);
        let params = i64::from(params);
        let entry = program.target(label);
        let callee = *self.by_entry.entry(entry).or_insert_with(|| {
            let size = if program.dialect == Dialect::Nas {
                0
            } else {
                params + i64::from(locals)
            };
            self.functions.push(Function {
                entry,
                params,
                size,
                graph: Arc::default(),
            })
        });
        if self.functions[callee].params != params {
            return Err(Unstructured::SharedCode);
        }
        Ok(params)
    }

    /// The depth after a `pop sp`.
    fn move_top(
        &mut self,
        program: &Program,
        function: FunctionId,
        block_start: usize,
        at: usize,
    ) -> Result<i64, Unstructured> {
        let before = &program.code[block_start..at];
        let depth_at = |place: usize| self.depth(block_start + place);
        let top::Move { length, depth } = top::find(before, depth_at, function == TOP_LEVEL)
            .ok_or(Unstructured::UsesFrameRegister)?;
        if function != TOP_LEVEL {
            self.moves_top.insert_range(at - length..at);
        }
        if depth >= self.depth(at) {
            self.reserve(function, depth);
        }
        Ok(depth)
    }

    fn reserve(&mut self, function: FunctionId, cells: i64) {
        let size = &mut self.functions[function].size;
        *size = cells.max(*size);
    }
}
