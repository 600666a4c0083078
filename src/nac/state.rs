//! Finds state that a NAC root may carry from one call to the next. A run calls the root only once,
//! so it says nothing about what that state does.

use rustc_hash::FxHashSet;

use super::ast::{Op, ProcId, Program, Role, VarId};

/// A NAC root, and a global in which it keeps state.
#[derive(Clone)]
pub struct State {
    pub root: String,
    pub global: String,
}

/// A global that the root changes, and may also read before it has set it.
pub fn of(nac: &Program) -> Option<State> {
    let root = nac.root?;
    // A root without arguments is a whole program, which nobody calls again.
    if nac.procs[root].params.is_empty() || nac.repeats(root) {
        return None;
    }
    let is_called = nac.call_graph().reachable([root]);
    let mut read = FxHashSet::default();
    let mut written = FxHashSet::default();
    for id in nac.proc_ids().filter(|&id| is_called[id]) {
        for instr in &nac.procs[id].body {
            read.extend(instr.reads());
            written.extend(instr.outs.iter().copied());
            // A callee can read an array that it is given to fill.
            if let Op::Call(_) = instr.op {
                read.extend(instr.outs.iter().filter(|&&out| nac.vars[out].is_array()));
            }
        }
    }
    let scratch = set_first(nac, root);
    let is_state = |global: &&VarId| {
        read.contains(global) && written.contains(global) && !scratch.contains(global)
    };
    let global = *nac.globals.iter().find(is_state)?;
    Some(State {
        root: nac.procs[root].name.clone(),
        global: nac.vars[global].name.to_string(),
    })
}

/// The global scalars that every call of the root sets before anything can read them.
fn set_first(program: &Program, root: ProcId) -> FxHashSet<VarId> {
    let mut read = FxHashSet::default();
    let mut set = FxHashSet::default();
    for instr in &program.procs[root].body {
        if matches!(instr.op, Op::Call(_) | Op::Jump(_) | Op::Branch(..)) {
            break;
        }
        read.extend(instr.reads());
        for &out in &instr.outs {
            let var = &program.vars[out];
            if var.role == Role::Global && !var.is_array() && !read.contains(&out) {
                set.insert(out);
            }
        }
    }
    set
}
