//! Asks a question of every procedure, on all cores if there are enough procedures to be worth it.

use rayon::prelude::*;

use crate::base::ids::IndexVec;
use crate::nac::ast::{Instr, ProcId, Program};

/// With fewer, waking the other threads takes longer than the work.
const MANY_PROCEDURES: usize = 256;

pub fn for_each_procedure<T: Send>(
    program: &Program,
    answer: impl Fn(ProcId) -> T + Sync,
) -> IndexVec<ProcId, T> {
    if program.procs.len() < MANY_PROCEDURES {
        return program.proc_ids().map(answer).collect();
    }
    let ids = (0..program.procs.len()).into_par_iter().map(ProcId::new);
    IndexVec::from_vec(ids.map(&answer).collect())
}

/// Marks the procedures that have an instruction which is `wanted`.
pub fn procedures_with(
    program: &Program,
    wanted: impl Fn(&Instr) -> bool + Sync,
) -> IndexVec<ProcId, bool> {
    for_each_procedure(program, |id| program.procs[id].body.iter().any(&wanted))
}

pub fn has_instr(program: &Program, wanted: impl Fn(&Instr) -> bool + Sync) -> bool {
    procedures_with(program, wanted).raw.contains(&true)
}
