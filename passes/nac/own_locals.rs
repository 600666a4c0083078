//! Turns a global scalar into a local wherever one call owns its value.
//!
//! That is so when every procedure writes it before reading it, and does not rely on it across a
//! call that might write it too. It is also so when a recursive procedure saves it by hand, as TAC
//! must; the saving argument then goes.
//!
//! ```text
//! globalvar s32 kept;
//! procedure fact (in s32 arg1) {            procedure fact () {
//!   kept <= mov n;                            localvar s32 kept;
//!   fact (kept);                     =>       kept <= mov n;
//!   f <= mul f, kept;                         () <= fact ();
//!   kept <= mov arg1; }                       f <= mul f, kept; }
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use super::prune;
use crate::nac::ast::*;
use crate::passes::flow::blocks::Blocks;

pub fn run(program: &mut Program) {
    let graph = program.call_graph();
    let is_global =
        |var: VarId| program.vars[var].role == Role::Global && !program.vars[var].is_array();
    // For each global: how many procedures mention it, and the lowest rank among them.
    let mut users = vec![(0, usize::MAX); program.vars.len()];
    let mut mentioned: Vec<Vec<VarId>> = Vec::new();
    for (id, procedure) in program.procs.iter().enumerate() {
        let mut globals: Vec<VarId> =
            procedure.body.iter().flat_map(Instr::mentions).filter(|&var| is_global(var)).collect();
        globals.sort_unstable();
        globals.dedup();
        globals.iter().for_each(|var| {
            users[var.index()] =
                (users[var.index()].0 + 1, users[var.index()].1.min(graph.rank[id]))
        });
        mentioned.push(globals);
    }

    let mut shared = vec![false; program.vars.len()];
    let mut savers: FxHashSet<VarId> = FxHashSet::default();
    for id in program.proc_ids().filter(|id| !mentioned[id.index()].is_empty()) {
        let procedure = &program.procs[id];
        let runs_once = program.root == Some(id) && !graph.recurs(id.index());
        let blocks = Blocks::new(&procedure.body);
        let liveness = blocks.liveness(program, id, is_global);
        let mut calls: Vec<(usize, usize, &Instr)> = blocks
            .calls()
            .map(|(block, callee, instr)| (graph.rank[callee.index()], block, instr))
            .collect();
        calls.sort_by_key(|call| std::cmp::Reverse(call.0));
        let restored = if program.root.is_none_or(|root| root == id) {
            FxHashMap::default()
        } else {
            restored_at_end(program, id)
        };
        for &global in mentioned[id.index()].iter().filter(|global| liveness.is_exposed(global.0)) {
            let (count, lowest) = users[global.index()];
            if runs_once && count == 1 {
                continue;
            }
            // A call can reach a procedure only if its rank is at least that procedure's.
            let risky = calls.iter().take_while(|call| call.0 >= lowest);
            let mut crossed = risky.filter(|(_, block, call)| {
                liveness.is_live_out(*block, global.0) && !call.outs.contains(&global)
            });
            let saver = restored.get(&global).filter(|_| count == 1);
            let saves = |call: &Instr| {
                saver.is_some_and(|&(place, _)| {
                    call.op == Op::Call(id) && call.ins[place] == global.into()
                })
            };
            if liveness.is_live_at_entry(global.0) || !crossed.all(|(_, _, call)| saves(call)) {
                shared[global.index()] = true;
            } else {
                savers.extend(saver.map(|&(_, param)| param));
            }
        }
    }

    for (id, globals) in program.proc_ids().zip(mentioned) {
        let mut own: FxHashMap<VarId, VarId> = FxHashMap::default();
        for global in globals.into_iter().filter(|global| !shared[global.index()]) {
            let span = if users[global.index()].0 == 1 {
                program.vars[global].span
            } else {
                program.procs[id].span
            };
            let local =
                program.add_var(Var { role: Role::Local, span, ..program.vars[global].clone() });
            program.procs[id].locals.push(local);
            own.insert(global, local);
        }
        program.procs[id]
            .body
            .iter_mut()
            .for_each(|instr| instr.rename(|var| *own.get(&var).unwrap_or(&var)));
    }
    drop_arguments(program, &savers);
    prune::variables(program);
}

/// The variables that end every call equal to an argument used for nothing else, with that
/// argument and its place.
fn restored_at_end(program: &Program, id: ProcId) -> FxHashMap<VarId, (usize, VarId)> {
    let body = &program.procs[id].body;
    let mut restored = FxHashMap::default();
    let mut arguments: FxHashMap<VarId, (usize, usize)> = program
        .params(id, Role::In)
        .enumerate()
        .map(|(place, param)| (param, (place, 0)))
        .collect();
    body.iter()
        .flat_map(Instr::mentions)
        .for_each(|var| arguments.get_mut(&var).into_iter().for_each(|(_, uses)| *uses += 1));
    for instr in body.iter().rev() {
        let (Op::Mov, &[Operand::Var(param)]) = (instr.op, &instr.ins[..]) else { break };
        match arguments.get(&param) {
            Some(&(place, 1)) if program.vars[param].ty == program.vars[instr.outs[0]].ty => {
                restored.entry(instr.outs[0]).or_insert((place, param))
            }
            _ => break,
        };
    }
    restored
}

/// Removes `in` arguments, with the one instruction that reads each.
fn drop_arguments(program: &mut Program, dropped: &FxHashSet<VarId>) {
    if dropped.is_empty() {
        return;
    }
    let kept: Vec<Vec<bool>> = program
        .proc_ids()
        .map(|id| program.params(id, Role::In).map(|param| !dropped.contains(&param)).collect())
        .collect();
    for procedure in &mut program.procs {
        procedure.params.retain(|param| !dropped.contains(param));
        procedure.body.retain(|instr| !instr.inputs().any(|var| dropped.contains(&var)));
        for instr in &mut procedure.body {
            if let Op::Call(callee) = instr.op {
                let mut kept = kept[callee.index()].iter();
                instr.ins.retain(|_| kept.next() == Some(&true));
            }
        }
    }
}
