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

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::ids::IndexVec;
use crate::flow::{BlockId, CallGraph, Calls, Graph};
use crate::nac::ast::*;
use crate::passes::toolkit::parallel::for_each_procedure;
use crate::passes::toolkit::prune;

pub fn run(program: &mut Program) {
    let mut ownership = Ownership::new(program);
    for findings in for_each_procedure(program, |id| ownership.examine(program, id)) {
        ownership.shared.extend(findings.shared);
        ownership.saving_arguments.extend(findings.saving_arguments);
    }
    for id in program.proc_ids() {
        make_locals(program, id, &ownership);
    }
    drop_arguments(program, &ownership.saving_arguments);
    prune::variables(program);
}

struct Ownership {
    calls: CallGraph<ProcId>,
    /// The global scalars that each procedure mentions.
    globals_in: IndexVec<ProcId, Vec<VarId>>,
    users: FxHashMap<VarId, Users>,
    /// The globals that carry a value from one call to another, and so must stay.
    shared: FxHashSet<VarId>,
    saving_arguments: FxHashSet<VarId>,
}

/// What one procedure adds to the [`Ownership`].
#[derive(Default)]
struct Findings {
    shared: Vec<VarId>,
    saving_arguments: Vec<VarId>,
}

/// The procedures that mention a global.
#[derive(Clone, Copy)]
struct Users {
    count: usize,
    /// A call can reach one of them only if the callee's rank is at least this.
    lowest_rank: usize,
}

/// An argument that only brings back the old value of a variable.
#[derive(Clone, Copy)]
struct Saver {
    param: VarId,
    /// Its place among the inputs.
    place: usize,
}

/// A call, and the block that it ends.
struct CallSite<'p> {
    block: BlockId,
    instr: &'p Instr,
    callee_rank: usize,
}

fn is_global_scalar(program: &Program, var: VarId) -> bool {
    program.vars[var].role == Role::Global && !program.vars[var].is_array()
}

fn global_scalars_in(program: &Program, id: ProcId) -> Vec<VarId> {
    let mut globals = FxHashSet::default();
    for instr in &program.procs[id].body {
        globals.extend(
            instr
                .mentions()
                .filter(|&var| is_global_scalar(program, var)),
        );
    }
    let mut globals = Vec::from_iter(globals);
    globals.sort_unstable();
    globals
}

impl Ownership {
    fn new(program: &Program) -> Self {
        let calls = program.call_graph();
        let globals_in = for_each_procedure(program, |id| global_scalars_in(program, id));
        let mut users: FxHashMap<VarId, Users> = FxHashMap::default();
        for (id, globals) in globals_in.iter_enumerated() {
            for &global in globals {
                let users = users.entry(global).or_insert(Users {
                    count: 0,
                    lowest_rank: usize::MAX,
                });
                users.count += 1;
                users.lowest_rank = users.lowest_rank.min(calls.rank[id]);
            }
        }
        Self {
            calls,
            globals_in,
            users,
            shared: FxHashSet::default(),
            saving_arguments: FxHashSet::default(),
        }
    }

    /// Finds the globals whose value a procedure takes from its caller or from a callee.
    fn examine(&self, program: &Program, id: ProcId) -> Findings {
        let mut findings = Findings::default();
        let runs_once = program.root == Some(id) && !self.calls.recurs(id);
        let mut doubtful = self.globals_in[id].clone();
        if runs_once {
            doubtful.retain(|global| self.users[global].count > 1);
        }
        if doubtful.is_empty() {
            return findings;
        }
        let graph = program.procs[id].graph(Calls::EndBlocks);
        let liveness = program.liveness(id, &graph, |var| is_global_scalar(program, var));
        let sites = self.call_sites(&program.procs[id], &graph);
        // The arguments of a root, or of a library's procedure, are an interface that must not change.
        let is_private = program.root.is_some_and(|root| root != id);
        let savers = if is_private {
            restored_at_end(program, id)
        } else {
            FxHashMap::default()
        };
        for global in doubtful {
            let users = self.users[&global];
            if !liveness.is_exposed(global) {
                continue;
            }
            let saver = if users.count == 1 {
                savers.get(&global)
            } else {
                None
            };
            let is_saved_by = |call: &Instr| {
                call.op == Op::Call(id)
                    && saver.is_some_and(|saver| call.ins[saver.place] == global.into())
            };
            let is_exposed_to = |site: &CallSite| {
                liveness.is_live_out(site.block, global)
                    && !site.instr.outs.contains(&global)
                    && !is_saved_by(site.instr)
            };
            let mut may_write = sites
                .iter()
                .take_while(|site| site.callee_rank >= users.lowest_rank);
            if liveness.is_live_at_entry(global) || may_write.any(is_exposed_to) {
                findings.shared.push(global);
            } else if let Some(saver) = saver {
                findings.saving_arguments.push(saver.param);
            }
        }
        findings
    }

    /// The calls whose callees have the highest rank come first.
    fn call_sites<'p>(&self, procedure: &'p Procedure, graph: &Graph) -> Vec<CallSite<'p>> {
        let mut sites = Vec::new();
        for block in graph.ids() {
            if let Some(instr) = procedure.instrs(graph, block).last()
                && let Op::Call(callee) = instr.op
            {
                sites.push(CallSite {
                    block,
                    instr,
                    callee_rank: self.calls.rank[callee],
                });
            }
        }
        sites.sort_by_key(|site| Reverse(site.callee_rank));
        sites
    }
}

/// The variables that end every call equal to an argument that is used for nothing else.
fn restored_at_end(program: &Program, id: ProcId) -> FxHashMap<VarId, Saver> {
    let body = &program.procs[id].body;
    let places: FxHashMap<VarId, usize> = program.params(id, Role::In).zip(0..).collect();
    if places.is_empty() {
        return FxHashMap::default();
    }
    let mut mentions: FxHashMap<VarId, usize> = FxHashMap::default();
    for param in body
        .iter()
        .flat_map(Instr::mentions)
        .filter(|var| places.contains_key(var))
    {
        *mentions.entry(param).or_default() += 1;
    }
    let mut restored = FxHashMap::default();
    for instr in body.iter().rev() {
        let (Op::Convert(Mov), &[Operand::Var(param)]) = (instr.op, &instr.ins[..]) else {
            break;
        };
        let to = instr.outs[0];
        if mentions.get(&param) != Some(&1) || program.vars[param].ty != program.vars[to].ty {
            break;
        }
        restored.entry(to).or_insert(Saver {
            param,
            place: places[&param],
        });
    }
    restored
}

fn make_locals(program: &mut Program, id: ProcId, ownership: &Ownership) {
    let mut locals: FxHashMap<VarId, VarId> = FxHashMap::default();
    for &global in &ownership.globals_in[id] {
        if ownership.shared.contains(&global) {
            continue;
        }
        let mut local = Var {
            role: Role::Local,
            ..program.vars[global].clone()
        };
        if ownership.users[&global].count > 1 {
            local.span = program.procs[id].span;
        }
        locals.insert(global, program.add_to(id, local));
    }
    for instr in &mut program.procs[id].body {
        instr.rename(|var| *locals.get(&var).unwrap_or(&var));
    }
}

/// Removes `in` arguments, with the one instruction that reads each.
fn drop_arguments(program: &mut Program, dropped: &FxHashSet<VarId>) {
    if dropped.is_empty() {
        return;
    }
    let inputs: IndexVec<ProcId, Vec<VarId>> = program
        .proc_ids()
        .map(|id| program.params(id, Role::In).collect())
        .collect();
    for procedure in &mut program.procs {
        procedure.params.retain(|param| !dropped.contains(param));
        procedure
            .body
            .retain(|instr| !instr.inputs().any(|var| dropped.contains(&var)));
        for instr in &mut procedure.body {
            if let Op::Call(callee) = instr.op {
                let arguments = instr.ins.drain(..).zip(&inputs[callee]);
                let kept = arguments.filter(|(_, param)| !dropped.contains(param));
                instr.ins = kept.map(|(argument, _)| argument).collect();
            }
        }
    }
}
