//! Writes out each loop of constant length, turn by turn.
//!
//! It walks through a procedure with the values that are known to be constant, and copies each block
//! that it comes to. A test that those values settle becomes a jump. So it goes round a loop until no
//! jump leads back, and the copies of the turns stand one after another:
//!
//! ```text
//! S: x <= mul x, 3;                  x <= mul x, 3;  i <= add i, 1;
//!    i <= add i, 1;           =>     x <= mul x, 3;  i <= add i, 1;
//!    S <= jmplt i, 2;
//! ```
//!
//! If constants do not end the loop, it takes the copies back and writes the loop once.

use rustc_hash::FxHashMap;

use crate::flow::loops::{LoopId, Loops};
use crate::flow::{BlockId, Calls, Graph};
use crate::nac::ast::*;
use crate::nac::interp::eval;
use crate::nac::syntax::number::Value;
use crate::source::Span;

const MOST_TURNS: usize = 4096;
/// The instructions that a procedure may grow to, and those that may be copied on the way.
const MOST_INSTRS: usize = 100_000;
const MOST_WORK: usize = 5_000_000;

/// The variables that have a constant value. None is a float.
type Known = FxHashMap<VarId, Value>;

/// The jumps to a copy of a block that is still to be written.
#[derive(Clone)]
struct Arrival {
    label: LabelId,
    known: Known,
    jumps: usize,
}

struct Unroller<'u> {
    program: &'u mut Program,
    old: &'u Procedure,
    graph: &'u Graph,
    loops: &'u Loops,
    /// The blocks by their ranks, so that each loop stands together.
    order: Vec<BlockId>,
    blocks: FxHashMap<LabelId, BlockId>,
    waiting: FxHashMap<BlockId, Arrival>,
    /// The labels of the heads of the loops that are being kept.
    kept: FxHashMap<BlockId, LabelId>,
    /// The blocks that a settled test did not go to.
    avoided: Vec<BlockId>,
    body: Vec<Instr>,
    work: usize,
    has_unrolled: bool,
}

pub fn run(program: &mut Program) {
    for id in program.proc_ids() {
        let old = program.procs[id].clone();
        let graph = old.graph(Calls::StayInside);
        let loops = graph.loops();
        if loops.loops.is_empty() {
            continue;
        }
        let mut order: Vec<BlockId> = graph.ids().collect();
        order.sort_by_key(|block| loops.rank[block.index()]);
        let unroller = Unroller {
            program,
            old: &old,
            graph: &graph,
            loops: &loops,
            order,
            blocks: old.blocks_of_labels(&graph),
            waiting: FxHashMap::default(),
            kept: FxHashMap::default(),
            avoided: Vec::new(),
            body: Vec::new(),
            work: 0,
            has_unrolled: false,
        };
        if let Some(body) = unroller.new_body() {
            program.procs[id].body = body;
        }
    }
}

impl Unroller<'_> {
    /// `None` if no loop has a constant length.
    fn new_body(mut self) -> Option<Vec<Instr>> {
        let mut known = Known::default();
        for id in self.old.variables() {
            let var = &self.program.vars[id];
            if var.role != Role::In && !var.is_array() && !var.ty.is_float() {
                known.insert(id, var.init.first().unwrap_or(&0.into()).value(var.ty));
            }
        }
        self.jump(Graph::ENTRY, &known, self.old.span);
        self.region(0..self.order.len());
        self.arrive(self.graph.exit(), self.old.end);
        self.has_unrolled.then_some(self.body)
    }

    fn region(&mut self, mut ranks: std::ops::Range<usize>) {
        while let Some(rank) = ranks.next() {
            let block = self.order[rank];
            if let Some(id) = self.loops.headed_by(block.index()) {
                self.unroll_or_keep(id);
                ranks.start = self.loops.loops[id].ranks.end;
            } else if block != self.graph.exit() {
                self.copy(block);
            }
        }
    }

    fn turn(&mut self, id: LoopId) {
        let ranks = self.loops.loops[id].ranks.clone();
        self.copy(self.order[ranks.start]);
        self.region(ranks.start + 1..ranks.end);
    }

    fn unroll_or_keep(&mut self, id: LoopId) {
        let head = BlockId::new(self.loops.loops[id].head);
        let is_outside = |block: &BlockId| !self.loops.holds(id, block.index());
        if self.waiting.keys().all(is_outside) {
            return;
        }
        // The first copy may take away the jump before it.
        let start = self.body.len().saturating_sub(1);
        let before = (
            self.waiting.clone(),
            self.body[start..].to_vec(),
            self.has_unrolled,
        );
        for _ in 0..MOST_TURNS {
            let first_avoided = self.avoided.len();
            self.turn(id);
            if !self.waiting.contains_key(&head) {
                self.has_unrolled = true;
                return;
            }
            let is_counted = self.avoided[first_avoided..].iter().any(is_outside);
            if !is_counted || self.body.len() > MOST_INSTRS || self.work > MOST_WORK {
                break;
            }
        }
        self.body.truncate(start);
        self.body.extend(before.1);
        self.waiting = before.0;
        self.has_unrolled = before.2;
        self.keep(id, head);
    }

    fn keep(&mut self, id: LoopId, head: BlockId) {
        // A jump may also come into the middle of the loop, and go on to its head from there.
        let entries = self
            .waiting
            .iter()
            .filter(|(block, _)| self.loops.holds(id, block.index()));
        let entries: Vec<Known> = entries.map(|(_, arrival)| arrival.known.clone()).collect();
        for known in &entries {
            self.label_for(head, known);
        }
        let arrival = self
            .waiting
            .get_mut(&head)
            .expect("the loop is entered somewhere");
        for &block in &self.order[self.loops.loops[id].ranks.clone()] {
            for instr in self.old.instrs(self.graph, block) {
                arrival.known.retain(|var, _| !instr.outs.contains(var));
            }
        }
        self.kept.insert(head, arrival.label);
        self.turn(id);
        self.kept.remove(&head);
    }

    fn copy(&mut self, block: BlockId) {
        let instrs = self.old.instrs(self.graph, block);
        let span = instrs.first().map_or(self.old.span, |first| first.span);
        let Some(mut known) = self.arrive(block, span) else {
            return;
        };
        self.work += instrs.len() + known.len();
        for instr in instrs {
            match instr.op {
                Op::Label(_) => {}
                Op::Jump(target) => self.jump(self.blocks[&target], &known, instr.span),
                Op::Branch(..) => self.branch(instr, &known),
                _ => {
                    self.transfer(instr, &mut known);
                    self.body.push(instr.clone());
                }
            }
        }
        if instrs.last().is_none_or(|last| last.op.continues()) {
            self.jump(block + 1, &known, span);
        }
    }

    /// Starts the copy of a block, if anything leads there. It needs no label if the only jump stands just before.
    fn arrive(&mut self, block: BlockId, span: Span) -> Option<Known> {
        let Arrival {
            label,
            known,
            jumps,
        } = self.waiting.remove(&block)?;
        if jumps == 1
            && self
                .body
                .last()
                .is_some_and(|last| last.op == Op::Jump(label))
        {
            self.body.pop();
        } else {
            self.body.push(Instr::new(Op::Label(label), &[], &[], span));
        }
        Some(known)
    }

    fn label_for(&mut self, block: BlockId, known: &Known) -> LabelId {
        if let Some(&label) = self.kept.get(&block) {
            return label;
        }
        if let Some(arrival) = self.waiting.get_mut(&block) {
            arrival
                .known
                .retain(|var, value| known.get(var) == Some(value));
            arrival.jumps += 1;
            return arrival.label;
        }
        let own = self
            .old
            .instrs(self.graph, block)
            .first()
            .and_then(|first| first.op.label());
        let name = own.map_or("S_END".into(), |own| self.program.labels[own].name.clone());
        let arrival = Arrival {
            label: self.program.add_label(name),
            known: known.clone(),
            jumps: 1,
        };
        self.waiting.entry(block).or_insert(arrival).label
    }

    fn jump(&mut self, block: BlockId, known: &Known, span: Span) {
        let label = self.label_for(block, known);
        self.body.push(Instr::new(Op::Jump(label), &[], &[], span));
    }

    fn branch(&mut self, instr: &Instr, known: &Known) {
        let Op::Branch(relation, yes, Some(no)) = instr.op else {
            unreachable!("the expanded form names both targets");
        };
        let [yes, no] = [yes, no].map(|label| self.blocks[&label]);
        if let Some(values) = self.constants(instr, known) {
            let holds = relation.accepts_partial(eval::compare(&values[0], &values[1]));
            self.avoided.push(if holds { no } else { yes });
            return self.jump(if holds { yes } else { no }, known, instr.span);
        }
        let [yes, no] = [yes, no].map(|block| self.label_for(block, known));
        self.body.push(Instr {
            op: Op::Branch(relation, yes, Some(no)),
            ..instr.clone()
        });
    }

    fn transfer(&self, instr: &Instr, known: &mut Known) {
        let is_plain =
            instr.op.is_computation() && instr.outs.len() == 1 && instr.op != Op::Bits(BitIns);
        let values = if is_plain {
            self.constants(instr, known)
        } else {
            None
        };
        for &out in &instr.outs {
            let var = &self.program.vars[out];
            let result = values
                .as_ref()
                .and_then(|values| eval::compute(instr.op, values, var.ty).ok());
            match result {
                Some(value) if var.role != Role::Global && !var.ty.is_float() => {
                    known.insert(out, value)
                }
                _ => known.remove(&out),
            };
        }
    }

    fn constants(&self, instr: &Instr, known: &Known) -> Option<Vec<eval::Typed>> {
        let mut values = Vec::new();
        for (place, input) in instr.ins.iter().enumerate() {
            let ty = self.program.input_type(instr, place);
            let value = match input {
                Operand::Var(var) => known.get(var)?.clone(),
                constant => constant.value(ty),
            };
            values.push((value, ty));
        }
        Some(values)
    }
}
