//! Replaces each call by a copy of the callee, until only the root is left. There is no recursion by now.
//!
//! A scalar is copied in and out. An array passes by reference, so the copy uses the caller's own.
//!
//! ```text
//! (y) <= twice (x);     =>     a <= mov x;  b <= add a, a;  y <= mov b;
//! ```

use rustc_hash::FxHashMap;

use crate::base::limits;
use crate::flow::Calls;
use crate::nac::ast::*;
use crate::passes::toolkit::build::Builder;
use crate::passes::toolkit::link::duplicate;
use crate::passes::toolkit::prune;
use crate::source::Diagnostic;

/// An instruction that is still to be written, and whether one call of the root can run it twice.
struct Pending {
    instr: Instr,
    is_repeated: bool,
}

pub fn run(program: &mut Program) -> Result<(), Diagnostic> {
    let root = program.required_root()?;
    let labels = program.labels.clone();
    let mut pending = Vec::new();
    push_body(&mut pending, &program.procs[root], false);
    let mut b = Builder::new(program, root);
    let mut copied = 0;
    while let Some(Pending { instr, is_repeated }) = pending.pop() {
        b.start(instr.span);
        let Op::Call(callee) = instr.op else {
            b.keep(instr);
            continue;
        };
        let ins = b
            .program
            .params(callee, Role::In)
            .zip(instr.ins.iter().cloned());
        let outs = b
            .program
            .params(callee, Role::Out)
            .zip(instr.outs.iter().map(|&out| out.into()));
        let arguments: Vec<(VarId, Operand)> = ins.chain(outs).collect();
        let callee = b.program.procs[callee].clone();
        let copies = copy_variables(b.program, root, &callee, &arguments);
        let copy = duplicate(
            &callee,
            b.program,
            |_, var| *copies.get(&var).unwrap_or(&var),
            &labels,
        );

        let mut copies_out = Vec::new();
        for (param, argument) in arguments {
            match (b.program.vars[param].role, argument) {
                _ if b.program.vars[param].is_array() => {}
                (Role::Out, Operand::Var(out)) => copies_out.push(Instr::new(
                    Op::Convert(Mov),
                    &[out],
                    &[copies[&param].into()],
                    instr.span,
                )),
                (_, argument) => b.mov(copies[&param], argument),
            }
        }
        pending.extend(
            copies_out
                .into_iter()
                .rev()
                .map(|instr| Pending { instr, is_repeated }),
        );
        push_body(&mut pending, &copy, is_repeated);
        copied += 1 + copy.body.len() + copies.len();
        if is_repeated {
            for var in callee.variables() {
                copied += restart(&mut b, &callee, var, copies[&var]);
            }
        }
        if copied > limits::COPIED_INSTRUCTIONS {
            return Err(Diagnostic::error(
                instr.span,
                "with a copy of each callee at each call, this root is too large for one module",
            ));
        }
    }
    b.finish();
    prune::procedures(program);
    Ok(())
}

/// The instruction that comes first is pushed last.
fn push_body(pending: &mut Vec<Pending>, procedure: &Procedure, is_repeated: bool) {
    let graph = procedure.graph(Calls::StayInside);
    let loops = graph.loops();
    for block in graph.ids().rev() {
        let is_repeated = is_repeated || loops.around(block.index()).next().is_some();
        for instr in procedure.instrs(&graph, block).iter().rev() {
            pending.push(Pending {
                instr: instr.clone(),
                is_repeated,
            });
        }
    }
}

/// What stands for each variable of a callee: the caller's array, or a new local of the root.
fn copy_variables(
    program: &mut Program,
    root: ProcId,
    callee: &Procedure,
    arguments: &[(VarId, Operand)],
) -> FxHashMap<VarId, VarId> {
    let mut copies = FxHashMap::default();
    for (param, argument) in arguments {
        if program.vars[*param].is_array() {
            copies.insert(
                *param,
                argument.var().expect("an array is passed by its name"),
            );
        }
    }
    for var in callee.variables() {
        copies.entry(var).or_insert_with(|| {
            let local = Var {
                role: Role::Local,
                ..program.vars[var].clone()
            };
            program.add_to(root, local)
        });
    }
    copies
}

/// Gives the copy of a variable the value that it has at each call. Counts the instructions for that.
fn restart(b: &mut Builder, callee: &Procedure, var: VarId, copy: VarId) -> usize {
    let declared = b.program.vars[var].clone();
    let is_only_read = callee
        .body
        .iter()
        .all(|instr| instr.op == Op::Load || instr.mentions().all(|other| other != var));
    if declared.role == Role::In || (declared.is_array() && (declared.is_param() || is_only_read)) {
        return 0;
    }
    for index in 0..declared.length() {
        let first = declared
            .init
            .get(index as usize)
            .cloned()
            .unwrap_or(0.into());
        if declared.is_array() {
            b.set(copy, Op::Store, first, i64::from(index));
        } else {
            b.mov(copy, first);
        }
    }
    declared.length() as usize
}
