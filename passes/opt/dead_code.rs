//! Removes instructions whose results are never read, unless they may trap.
//!
//! ```text
//! t <= add a, 1;  t <= mul a, 2;  u <= div a, b;     =>     t <= mul a, 2;  u <= div a, b;
//! ```

use rustc_hash::FxHashMap;

use crate::nac::ast::*;
use crate::passes::flow::blocks::Blocks;
use crate::passes::nac::prune;

/// Removing an instruction can make another dead in an earlier block, but rarely for many rounds.
const ROUNDS: usize = 3;

pub fn run(program: &mut Program) {
    for id in program.proc_ids() {
        for _ in 0..ROUNDS {
            let dead = find_dead(program, id);
            if !dead.contains(&true) {
                break;
            }
            let mut dead = dead.into_iter();
            program.procs[id].body.retain(|_| dead.next() == Some(false));
        }
    }
    prune::variables(program);
}

fn find_dead(program: &Program, id: ProcId) -> Vec<bool> {
    let body = &program.procs[id].body;
    let is_local =
        |var: VarId| program.vars[var].role != Role::Global && !program.vars[var].is_array();
    let blocks = Blocks::new(body);
    let liveness = blocks.liveness(program, id, is_local);
    let mut dead = vec![false; body.len()];
    // What the rest of a block does first with a variable: the block, and whether it reads it.
    let mut next_use: FxHashMap<VarId, (usize, bool)> = FxHashMap::default();
    for block in 0..blocks.count() {
        for at in blocks.ranges[block].clone().rev() {
            let instr = &body[at];
            let is_live = |var: VarId| match next_use.get(&var) {
                _ if !is_local(var) => true,
                Some(&(seen, read)) if seen == block => read,
                _ => liveness.is_live_out(block, var.0),
            };
            let does_nothing = instr.op == Op::Nop
                || (instr.op == Op::Mov && instr.ins[0] == instr.outs[0].into());
            dead[at] = does_nothing
                || (instr.op.is_computation()
                    && !instr.outs.iter().any(|&out| is_live(out))
                    && !may_trap(program, instr));
            if !dead[at] {
                next_use.extend(instr.outs.iter().map(|&out| (out, (block, false))));
                next_use.extend(instr.reads().map(|var| (var, (block, true))));
            }
        }
    }
    dead
}

fn may_trap(program: &Program, instr: &Instr) -> bool {
    let leaves_floats =
        program.types(instr).any(Type::is_float) && !program.vars[instr.outs[0]].ty.is_float();
    match instr.op {
        Op::Div | Op::Rem | Op::Mod | Op::DivRem => {
            instr.ins[1].int().is_none_or(|divisor| divisor == 0)
        }
        Op::BitIns | Op::BitExt => !instr.ins[1..].iter().all(Operand::is_constant),
        _ => leaves_floats,
    }
}
