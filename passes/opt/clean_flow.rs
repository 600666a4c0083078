//! Tidies control flow: follows jumps to jumps, drops code that cannot run, and joins a block to
//! the only one that leads to it.
//!
//! ```text
//!   S_1 <= jmpun;  print "never";                 x <= add x, 1;
//! S_1:  S_2 <= jmpun;                      =>
//! S_2:  x <= add x, 1;
//! ```

use rustc_hash::FxHashMap;

use crate::graph::reachable;
use crate::nac::ast::*;
use crate::passes::flow::blocks::Blocks;
use crate::passes::nac::prune;

pub fn run(program: &mut Program) {
    for procedure in &mut program.procs {
        thread_jumps(&mut procedure.body);
        drop_unreachable(&mut procedure.body);
        join_blocks(&mut procedure.body);
    }
    prune::procedures(program);
    prune::variables(program);
}

fn thread_jumps(body: &mut [Instr]) {
    // Going backward, a forward jump's target is already final. Other chains are left as they are.
    let mut leads_to: FxHashMap<LabelId, LabelId> = FxHashMap::default();
    for pair in body.windows(2).rev() {
        if let (Op::Label(label), Op::Jump(next) | Op::Label(next)) = (pair[0].op, pair[1].op) {
            leads_to.insert(label, *leads_to.get(&next).unwrap_or(&next));
        }
    }
    for instr in body {
        instr.op = instr.op.retargeted(|label| *leads_to.get(&label).unwrap_or(&label));
        if let Op::Branch(_, yes, Some(no)) = instr.op
            && yes == no
        {
            *instr = Instr::new(Op::Jump(yes), &[], &[], instr.span);
        }
    }
}

fn drop_unreachable(body: &mut Vec<Instr>) {
    let blocks = Blocks::new(body);
    let reached = reachable(blocks.count(), [0], |block| blocks.successors[block].clone());
    let kept: Vec<bool> = blocks
        .ranges
        .iter()
        .zip(reached)
        .flat_map(|(range, reached)| range.clone().map(move |_| reached))
        .collect();
    let mut kept = kept.into_iter();
    body.retain(|_| kept.next() == Some(true));
}

fn join_blocks(body: &mut Vec<Instr>) {
    let mut uses: FxHashMap<LabelId, usize> = FxHashMap::default();
    body.iter()
        .flat_map(|instr| instr.op.targets())
        .for_each(|label| *uses.entry(label).or_default() += 1);
    for instr in std::mem::take(body) {
        if let Op::Label(label) = instr.op {
            let only_from_above = uses.get(&label) == Some(&1)
                && body.pop_if(|last| last.op == Op::Jump(label)).is_some();
            if only_from_above || !uses.contains_key(&label) {
                continue;
            }
        }
        body.push(instr);
    }
}
