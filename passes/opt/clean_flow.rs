//! Simplifies control flow: follows jumps to jumps, drops code that cannot run, and joins a block to
//! the only one that leads to it.
//!
//! ```text
//!   S_1 <= jmpun;  print "never";                 x <= add x, 1;
//! S_1:  S_2 <= jmpun;                      =>
//! S_2:  x <= add x, 1;
//! ```

use crate::base::ids::{IndexVec, table};

use crate::nac::ast::*;
use crate::passes::toolkit::prune;

pub fn run(program: &mut Program) {
    let mut leads_to: IndexVec<LabelId, LabelId> = program.labels.indices().collect();
    for procedure in &mut program.procs {
        thread_jumps(&mut procedure.body, &mut leads_to);
    }
    prune::unreachable_code(program);
    let mut jumps_to = table(program.labels.len(), 0);
    for procedure in &mut program.procs {
        join_blocks(&mut procedure.body, &mut jumps_to);
    }
    prune::procedures(program);
    prune::variables(program);
}

fn thread_jumps(body: &mut [Instr], leads_to: &mut IndexVec<LabelId, LabelId>) {
    // Going backward, a forward jump's target is already final. Other chains are left as they are.

    for pair in body.windows(2).rev() {
        if let (Op::Label(label), Op::Jump(next) | Op::Label(next)) = (pair[0].op, pair[1].op) {
            leads_to[label] = leads_to[next];
        }
    }
    for instr in body {
        instr.op = instr.op.retargeted(|label| leads_to[label]);
        if let Op::Branch(_, yes, Some(no)) = instr.op
            && yes == no
        {
            *instr = Instr::new(Op::Jump(yes), &[], &[], instr.span);
        }
    }
}

fn join_blocks(body: &mut Vec<Instr>, jumps_to: &mut IndexVec<LabelId, u32>) {
    for instr in body.iter() {
        for label in instr.op.targets() {
            jumps_to[label] += 1;
        }
    }
    // The instructions that stay are gathered at the front.
    let mut kept = 0;
    for at in 0..body.len() {
        if let Op::Label(label) = body[at].op {
            let follows_its_jump = kept > 0 && body[kept - 1].op == Op::Jump(label);
            if jumps_to[label] == 0 {
                continue;
            }
            if jumps_to[label] == 1 && follows_its_jump {
                kept -= 1;
                continue;
            }
        }
        body.swap(kept, at);
        kept += 1;
    }
    body.truncate(kept);
}
