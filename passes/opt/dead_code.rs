//! Removes instructions whose results are never read, unless they may trap.
//!
//! ```text
//! t <= add a, 1;  t <= mul a, 2;  u <= div a, b;     =>     t <= mul a, 2;  u <= div a, b;
//! ```

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::flow::{BlockId, Calls};
use crate::nac::ast::*;
use crate::passes::toolkit::prune;

/// Removing an instruction can make another dead in an earlier block, but rarely for many rounds.
const ROUNDS: usize = 3;

pub fn run(program: &mut Program) {
    for id in program.proc_ids() {
        for _ in 0..ROUNDS {
            let dead = find_dead(program, id);
            if dead.is_clear() {
                break;
            }
            prune::instructions(&mut program.procs[id].body, |at| !dead[at]);
        }
    }
    prune::variables(program);
}

/// Walks each block backward from the variables that are live at its end.
fn find_dead(program: &Program, id: ProcId) -> FixedBitSet {
    let body = &program.procs[id].body;
    let is_local =
        |var: VarId| program.vars[var].role != Role::Global && !program.vars[var].is_array();
    let graph = program.procs[id].graph(Calls::EndBlocks);
    let liveness = program.liveness(id, &graph, is_local);
    let mut dead = FixedBitSet::with_capacity(body.len());
    // For each variable, the block that mentioned it last, and whether the rest of that reads it first.
    let mut is_read_next: FxHashMap<VarId, (BlockId, bool)> = FxHashMap::default();
    for block in graph.ids() {
        for at in graph[block].instrs.clone().rev() {
            let instr = &body[at];
            let is_live = |&var: &VarId| match is_read_next.get(&var) {
                Some(&(own, is_read)) if own == block => is_read,
                _ => liveness.is_live_out(block, var),
            };
            let is_needed = instr.outs.iter().any(|out| !is_local(*out) || is_live(out));
            if does_nothing(instr)
                || (instr.op.is_computation() && !is_needed && !may_trap(program, instr))
            {
                dead.insert(at);
            } else {
                for &out in &instr.outs {
                    is_read_next.insert(out, (block, false));
                }
                for var in instr.reads() {
                    is_read_next.insert(var, (block, true));
                }
            }
        }
    }
    dead
}

fn does_nothing(instr: &Instr) -> bool {
    instr.op == Op::Nop || (instr.op == Op::Convert(Mov) && instr.ins[0] == instr.outs[0].into())
}

fn may_trap(program: &Program, instr: &Instr) -> bool {
    match instr.op {
        Op::Arithmetic(Div | Rem | Mod) | Op::DivRem => {
            instr.ins[1].int().is_none_or(|divisor| divisor == 0)
        }
        Op::Bits(BitIns | BitExt) => !instr.ins[1..].iter().all(Operand::is_constant),
        // An infinity or a NaN has no value in any other type.
        _ => program.types(instr).any(Type::is_float) && !program.vars[instr.outs[0]].ty.is_float(),
    }
}
