//! Replaces recursion, which the manual's NAC does not have, by an explicit stack.
//!
//! Procedures that call each other become one. A call saves the caller's variables in arrays, notes
//! where to resume and jumps to the callee's code; a return jumps back by that note.
//!
//! ```text
//!                            n_in <= mov m;  n_saved <= store n, _depth;  ...
//! (a) <= fib (m);     =>     _site <= store 1, _depth;  _depth <= add _depth, 1;  S_fib <= jmpun;
//!                          S_7:  n <= load n_saved, _depth;  ...  a <= mov f_out;
//! ```

use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::toolkit::build::Builder;
use rustc_hash::FxHashMap;

/// No recursive procedure may have an array.
pub fn run(program: &mut Program) {
    for group in recursive_groups(program) {
        merge(program, &group);
    }
}

pub fn has_recursive_arrays(program: &Program) -> bool {
    let has_array = |id: ProcId| {
        program.procs[id]
            .variables()
            .any(|var| program.vars[var].is_array())
    };
    recursive_groups(program)
        .into_iter()
        .flatten()
        .any(has_array)
}

fn recursive_groups(program: &Program) -> Vec<Vec<ProcId>> {
    let graph = program.call_graph();
    graph
        .groups
        .iter()
        .filter(|group| graph.recurs(group[0]))
        .cloned()
        .collect()
}

/// What the merged procedure knows of one member.
struct Member {
    entry: LabelId,
    original: Procedure,
    /// The globals through which arguments and results pass.
    ins: Vec<VarId>,
    outs: Vec<VarId>,
    /// Each variable with the array that saves it.
    saved: Vec<(VarId, VarId)>,
}

/// The explicit stack of calls.
struct Stack {
    capacity: u32,
    /// The variable that counts the calls that have not returned.
    depth: VarId,
    /// The array that holds, for each of those calls, its place in `resumes`.
    sites: VarId,
    resumes: Vec<LabelId>,
}

fn merge(program: &mut Program, group: &[ProcId]) {
    let span = program.procs[group[0]].span;
    let capacity = stack_capacity(program, group);
    let host = program.add_procedure(Procedure::new(
        format!("{}_loop", program.procs[group[0]].name),
        span,
    ));
    let which = program.add_to(
        host,
        Var::new("_member", Type::S32, Shape::Scalar, Role::In, span),
    );
    let mut members: FxHashMap<ProcId, Member> = FxHashMap::default();
    for (number, &id) in (0..).zip(group) {
        members.insert(id, enlist(program, id, number, host, capacity));
    }
    let sites = program.add_global("_site", Type::S32, Shape::Array(capacity), span);

    let mut b = Builder::new(program, host);
    let depth = b.local("_depth", Type::S32, Shape::Scalar);
    let mut stack = Stack {
        capacity,
        depth,
        sites,
        resumes: Vec::new(),
    };
    let leave = b.label();
    let done = b.label();
    for (number, id) in (1..).zip(&group[1..]) {
        b.branch(members[id].entry, which, Relation::Eq, number);
    }
    for id in group {
        let member = &members[id];
        member.enter(&mut b);
        for instr in &member.original.body {
            b.start(instr.span);
            match instr.op.callee().and_then(|callee| members.get(&callee)) {
                Some(callee) => stack.call(&mut b, member, callee, instr),
                None => b.keep(instr.clone()),
            }
        }
        member.leave(&mut b, leave);
    }
    b.place(leave);
    stack.resume(&mut b, done);
    b.place(done);
    b.finish();
}

/// As deep as is promised, with a quarter to spare, unless that would not fit half of NAS's memory.
fn stack_capacity(program: &Program, group: &[ProcId]) -> u32 {
    let variables = group.iter().flat_map(|&id| program.procs[id].variables());
    let saved_cells: usize = variables
        .map(|var| program.vars[var].ty.cells() as usize)
        .sum();
    (limits::CELLS / 2 / (saved_cells + 1)).clamp(1, limits::PROMISED_DEPTH * 5 / 4) as u32
}

impl Member {
    fn params(&self, program: &Program, role: Role) -> Vec<VarId> {
        self.original
            .params
            .iter()
            .copied()
            .filter(|&var| program.vars[var].role == role)
            .collect()
    }

    /// Fetches the arguments, and gives every other variable its first value.
    fn enter(&self, b: &mut Builder) {
        b.start(self.original.span);
        b.place(self.entry);
        for (param, &global) in self.params(b.program, Role::In).into_iter().zip(&self.ins) {
            b.mov(param, global);
        }
        for &var in self
            .params(b.program, Role::Out)
            .iter()
            .chain(&self.original.locals)
        {
            let first = b.program.vars[var].init.pop().unwrap_or(Operand::Int(0));
            b.keep(Instr::new(Op::Convert(Ldc), &[var], &[first], b.span));
        }
    }

    /// Hands over the results. The member's variables then become locals of the merged procedure.
    fn leave(&self, b: &mut Builder, exit: LabelId) {
        b.start(self.original.end);
        for (param, &global) in self
            .params(b.program, Role::Out)
            .into_iter()
            .zip(&self.outs)
        {
            b.mov(global, param);
        }
        b.jump(exit);
        for var in self.original.variables() {
            b.program.vars[var].role = Role::Local;
            b.program.procs[b.procedure].locals.push(var);
        }
    }
}

impl Stack {
    fn call(&mut self, b: &mut Builder, caller: &Member, callee: &Member, instr: &Instr) {
        let resume = b.label();
        for (&global, given) in callee.ins.iter().zip(&instr.ins) {
            b.mov(global, given.clone());
        }
        b.trap_if(
            self.depth,
            Relation::Ge,
            i64::from(self.capacity),
            TrapKind::Limit,
        );
        for &(var, array) in &caller.saved {
            b.set(array, Op::Store, var, self.depth);
        }
        b.set(self.sites, Op::Store, self.resumes.len() as i64, self.depth);
        b.set(self.depth, Add, self.depth, 1);
        b.jump(callee.entry);
        b.place(resume);
        for &(var, array) in &caller.saved {
            b.set(var, Op::Load, array, self.depth);
        }
        for (&to, &global) in instr.outs.iter().zip(&callee.outs) {
            b.mov(to, global);
        }
        self.resumes.push(resume);
    }

    /// Jumps back to the latest call, or to `done` if there is none.
    fn resume(&self, b: &mut Builder, done: LabelId) {
        b.branch(done, self.depth, Relation::Eq, 0);
        b.set(self.depth, Sub, self.depth, 1);
        let site = b.binary(Type::S32, Op::Load, self.sites, self.depth);
        for (number, &resume) in (0..).zip(&self.resumes) {
            b.branch(resume, site, Relation::Eq, number);
        }
    }
}

/// Takes a procedure's code away, and leaves in its place one that enters the merged procedure.
fn enlist(program: &mut Program, id: ProcId, number: i64, host: ProcId, capacity: u32) -> Member {
    let shell = Procedure::new(&program.procs[id].name, program.procs[id].span);
    let original = std::mem::replace(&mut program.procs[id], shell);
    let mut saved = Vec::new();
    for var in original.variables() {
        saved.push((
            var,
            global_for(program, var, "saved", Shape::Array(capacity)),
        ));
    }
    let entry = program.add_label(format!("S_{}", original.name));
    let mut member = Member {
        entry,
        original,
        ins: Vec::new(),
        outs: Vec::new(),
        saved,
    };
    let mut b = Builder::new(program, id);
    let mut results = Vec::new();
    for &old in &member.original.params {
        let param = b.program.add_to(id, b.program.vars[old].clone());
        if b.program.vars[param].role == Role::In {
            let global = global_for(b.program, param, "in", Shape::Scalar);
            b.mov(global, param);
            member.ins.push(global);
        } else {
            member
                .outs
                .push(global_for(b.program, param, "out", Shape::Scalar));
            results.push(param);
        }
    }
    b.call(host, &[number.into()]);
    for (param, &global) in results.into_iter().zip(&member.outs) {
        b.mov(param, global);
    }
    b.finish();
    member
}

fn global_for(program: &mut Program, var: VarId, suffix: &str, shape: Shape) -> VarId {
    let Var { name, ty, span, .. } = program.vars[var].clone();
    program.add_global(format!("{name}_{suffix}"), ty, shape, span)
}
