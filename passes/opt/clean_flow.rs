//! Simplifies control flow: follows jumps to jumps, drops code that cannot run, and joins a block to
//! the only one that leads to it.
//!
//! ```text
//!   S_1 <= jmpun;  print "never";                 x <= add x, 1;
//! S_1:  S_2 <= jmpun;                      =>
//! S_2:  x <= add x, 1;
//! ```

use rustc_hash::FxHashMap;

use crate::nac::ast::*;
use crate::passes::toolkit::prune;

pub fn run(program: &mut Program) {
    for procedure in &mut program.procs {
        thread_jumps(&mut procedure.body);
    }
    prune::unreachable_code(program);
    for procedure in &mut program.procs {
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
        instr.op = instr
            .op
            .retargeted(|label| *leads_to.get(&label).unwrap_or(&label));
        if let Op::Branch(_, yes, Some(no)) = instr.op
            && yes == no
        {
            *instr = Instr::new(Op::Jump(yes), &[], &[], instr.span);
        }
    }
}

fn join_blocks(body: &mut Vec<Instr>) {
    let mut jumps_to: FxHashMap<LabelId, usize> = FxHashMap::default();
    for label in body.iter().flat_map(|instr| instr.op.targets()) {
        *jumps_to.entry(label).or_default() += 1;
    }
    for instr in std::mem::take(body) {
        let Op::Label(label) = instr.op else {
            body.push(instr);
            continue;
        };
        let follows_its_jump = body.last().is_some_and(|last| last.op == Op::Jump(label));
        match jumps_to.get(&label) {
            None => {}
            Some(1) if follows_its_jump => body.truncate(body.len() - 1),
            Some(_) => body.push(instr),
        }
    }
}
