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

use rustc_hash::FxHashMap;

use super::bind_root;
use super::build::Builder;
use crate::limits;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::narrow::{flatten_arrays, match_types};
use crate::relation::Relation;
use crate::source::Diagnostic;

pub fn run(program: &mut Program) -> Result<(), Diagnostic> {
    let recursive = |program: &Program| {
        let graph = program.call_graph();
        let groups = graph.groups.iter().filter(|group| graph.recurs(group[0]));
        groups
            .map(|group| group.iter().map(|&id| ProcId::new(id)).collect())
            .collect::<Vec<Vec<ProcId>>>()
    };
    let has_array =
        |id: ProcId| program.procs[id].variables().any(|var| program.vars[var].is_array());
    if recursive(program).into_iter().flatten().any(has_array) {
        // An array cannot be saved like a scalar; it must first become an address in a global one.
        program.root = Some(program.required_root()?);
        bind_root::run(program);
        match_types::run(program);
        flatten_arrays::run(program);
    }
    recursive(program).into_iter().for_each(|group| merge(program, &group));
    Ok(())
}

/// What the merged procedure knows of one member.
struct Member {
    entry: LabelId,
    original: Procedure,
    /// The variables through which arguments and results pass.
    ins: Vec<VarId>,
    outs: Vec<VarId>,
    /// Each variable with the array that saves it.
    saved: Vec<(VarId, VarId)>,
}

fn merge(program: &mut Program, group: &[ProcId]) {
    let span = program.procs[group[0]].span;
    let cost = |var: VarId| {
        1 + program.vars[var].ty.bits() as usize / 30 * usize::from(program.vars[var].ty.is_wide())
    };
    let cells: usize = group.iter().flat_map(|&id| program.procs[id].variables()).map(cost).sum();
    // As deep as is promised, with room to spare, unless the stack would not fit NAS's memory.
    let depth = (limits::CELLS / 2 / (cells + 1)).clamp(1, limits::PROMISED_DEPTH * 5 / 4) as u32;
    let host = program
        .add_procedure(Procedure::new(format!("{}_loop", program.procs[group[0]].name), span));
    let which = program.add_var(Var::new("_member", Type::S32, Shape::Scalar, Role::In, span));
    program.procs[host].params.push(which);
    let members: Vec<Member> = group
        .iter()
        .enumerate()
        .map(|(place, &id)| enlist(program, id, place, host, depth))
        .collect();
    let places: FxHashMap<ProcId, usize> = group.iter().copied().zip(0..).collect();
    let sites = program.add_global("_site", Type::S32, Shape::Array(depth), span);

    let mut b = Builder::new(program, host);
    let (level, leave, done) = (b.local("_depth", Type::S32, Shape::Scalar), b.label(), b.label());
    (1..)
        .zip(&members[1..])
        .for_each(|(place, member)| b.branch(member.entry, which, Relation::Eq, place));
    let mut resumes = Vec::new();
    for member in &members {
        let own = |b: &Builder, role| {
            member
                .original
                .params
                .iter()
                .copied()
                .filter(|&var| b.program.vars[var].role == role)
                .collect::<Vec<_>>()
        };
        let (ins, outs) = (own(&b, Role::In), own(&b, Role::Out));
        b.start(member.original.span);
        b.place(member.entry);
        ins.iter().zip(&member.ins).for_each(|(&param, &port)| b.mov(param, port));
        for &var in outs.iter().chain(&member.original.locals) {
            let first = std::mem::take(&mut b.program.vars[var].init).pop().unwrap_or(0.into());
            b.keep(Instr::new(Op::Ldc, &[var], &[first], b.span));
        }
        for instr in &member.original.body {
            b.start(instr.span);
            let Some(callee) =
                (if let Op::Call(callee) = instr.op { places.get(&callee) } else { None })
            else {
                b.keep(instr.clone());
                continue;
            };
            let (callee, resume) = (&members[*callee], b.label());
            callee.ins.iter().zip(&instr.ins).for_each(|(&port, given)| b.mov(port, given.clone()));
            b.trap_if(level, Relation::Ge, i64::from(depth), TrapKind::Limit);
            member.saved.iter().for_each(|&(var, stack)| b.set(stack, Op::Store, var, level));
            b.set(sites, Op::Store, resumes.len() as i64, level);
            b.set(level, Op::Add, level, 1);
            b.jump(callee.entry);
            b.place(resume);
            member.saved.iter().for_each(|&(var, stack)| b.set(var, Op::Load, stack, level));
            instr.outs.iter().zip(&callee.outs).for_each(|(&to, &port)| b.mov(to, port));
            resumes.push(resume);
        }
        b.start(member.original.end);
        member.outs.iter().zip(outs).for_each(|(&port, param)| b.mov(port, param));
        b.jump(leave);
        for var in member.original.variables() {
            b.program.vars[var].role = Role::Local;
            b.program.procs[host].locals.push(var);
        }
    }
    b.place(leave);
    b.branch(done, level, Relation::Eq, 0);
    b.set(level, Op::Sub, level, 1);
    let site = b.binary(Type::S32, Op::Load, sites, level);
    (0..).zip(resumes).for_each(|(number, resume)| b.branch(resume, site, Relation::Eq, number));
    b.place(done);
    b.finish();
}

/// Takes a procedure's code away, and leaves in its place one that enters the merged procedure.
fn enlist(program: &mut Program, id: ProcId, place: usize, host: ProcId, depth: u32) -> Member {
    let shell = Procedure::new(&program.procs[id].name, program.procs[id].span);
    let original = std::mem::replace(&mut program.procs[id], shell);
    let global = |program: &mut Program, var: VarId, suffix: &str, shape: Shape| {
        let Var { name, ty, span, .. } = program.vars[var].clone();
        program.add_global(format!("{name}_{suffix}"), ty, shape, span)
    };
    let saved = original
        .variables()
        .map(|var| (var, global(program, var, "saved", Shape::Array(depth))))
        .collect();
    let mut member = Member {
        entry: program.add_label(format!("S_{}", original.name)),
        original,
        ins: Vec::new(),
        outs: Vec::new(),
        saved,
    };
    let mut b = Builder::new(program, id);
    let mut results = Vec::new();
    for &old in &member.original.params {
        let param = b.program.add_var(b.program.vars[old].clone());
        b.program.procs[id].params.push(param);
        if b.program.vars[param].role == Role::In {
            member.ins.push(global(b.program, param, "in", Shape::Scalar));
            b.mov(member.ins[member.ins.len() - 1], param);
        } else {
            member.outs.push(global(b.program, param, "out", Shape::Scalar));
            results.push(param);
        }
    }
    b.call(host, &[(place as i64).into()]);
    results.into_iter().zip(&member.outs).for_each(|(param, &port)| b.mov(param, port));
    b.finish();
    member
}
