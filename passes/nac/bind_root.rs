//! Gives the program a `main` without arguments that reads the root's inputs, calls it and prints
//! its results. From here on, all input and output is in plain instructions.
//!
//! ```text
//! procedure twice (in u8 a, out u8 b)   =>   procedure main ()
//!                                            { a <= read;  (b) <= twice (a);  println b; }
//! ```
//!
//! With `--stream`, `main` is a copy of the root that prints after each write to a result.

use rustc_hash::FxHashMap;

use super::build::{Builder, rewrite};
use super::link::duplicate;
use super::prune;
use crate::nac::ast::*;
use crate::relation::Relation;

pub fn run(program: &mut Program) {
    let Some(root) = program.root else { return };
    let is_called = program.procs.iter().flat_map(Procedure::callees).any(|callee| callee == root);
    if is_called || program.procs[root].name != "main" || !program.procs[root].params.is_empty() {
        program.root = Some(if program.stream {
            streaming_main(program, root)
        } else {
            calling_main(program, root)
        });
    }
    program.stream = false;
    prune::procedures(program);
}

fn calling_main(program: &mut Program, root: ProcId) -> ProcId {
    let main = program.add_procedure(Procedure::new("main", program.procs[root].span));
    let [ins, outs] =
        [Role::In, Role::Out].map(|role| program.params(root, role).collect::<Vec<_>>());
    let mut b = Builder::new(program, main);
    let [ins, outs] = [ins, outs].map(|params| {
        let own = |param: VarId| {
            let var = b.program.add_var(Var { role: Role::Local, ..b.program.vars[param].clone() });
            b.program.procs[main].locals.push(var);
            var
        };
        params.into_iter().map(own).collect::<Vec<_>>()
    });
    ins.iter().for_each(|&input| read(&mut b, input));
    b.start(b.program.procs[root].span);
    b.emit(Op::Call(root), &outs, &ins.into_iter().map(Operand::Var).collect::<Vec<_>>());
    for out in outs {
        b.start(b.program.vars[out].span);
        match b.program.vars[out].shape {
            Shape::Array(length) => {
                b.repeat(length, |b, index| print_element(b, out, index.into()))
            }
            _ => b.emit(Op::Println, &[], &[out.into()]),
        }
    }
    b.finish();
    main
}

fn read(b: &mut Builder, input: VarId) {
    b.start(b.program.vars[input].span);
    match b.program.vars[input].shape {
        Shape::Array(length) => b.repeat(length, |b, index| {
            let element = b.value(b.ty(input), Op::Read, &[]);
            b.set(input, Op::Store, element, index);
        }),
        _ => b.emit(Op::Read, &[input], &[]),
    }
}

fn print_element(b: &mut Builder, array: VarId, index: Operand) {
    let element = b.binary(b.ty(array), Op::Load, array, index);
    b.emit(Op::Println, &[], &[element.into()]);
}

fn streaming_main(program: &mut Program, root: ProcId) -> ProcId {
    let mut copies: FxHashMap<VarId, VarId> = FxHashMap::default();
    let own = |program: &mut Program, var: VarId| match program.vars[var].role {
        Role::Global => var,
        _ => *copies.entry(var).or_insert_with(|| program.add_var(program.vars[var].clone())),
    };
    let (original, labels) = (program.procs[root].clone(), program.labels.clone());
    let mut copy =
        Procedure { name: "main".to_owned(), ..duplicate(&original, program, own, &labels) };
    let params = std::mem::take(&mut copy.params);
    copy.locals.splice(0..0, params.iter().copied());
    let main = program.add_procedure(copy);

    // Whether writes to a variable are printed. A callee learns that of its arrays from its caller.
    let mut streams: FxHashMap<VarId, Operand> = FxHashMap::default();
    let (ins, outs): (Vec<VarId>, Vec<VarId>) =
        params.iter().partition(|&&param| program.vars[param].role == Role::In);
    params.iter().for_each(|&param| program.vars[param].role = Role::Local);
    streams.extend(outs.iter().map(|&out| (out, 1.into())));
    let tell_callees = outs.iter().any(|&out| program.vars[out].is_array());
    for id in program.proc_ids().filter(|_| tell_callees) {
        for array in program
            .params(id, Role::Out)
            .filter(|&out| program.vars[out].is_array())
            .collect::<Vec<_>>()
        {
            let Var { name, span, .. } = &program.vars[array];
            let flag = program.add_var(Var::new(
                format!("{name}_streams"),
                Type::U1,
                Shape::Scalar,
                Role::In,
                *span,
            ));
            program.procs[id].params.push(flag);
            streams.insert(array, flag.into());
        }
    }
    rewrite(program, |b, mut instr| {
        if tell_callees && matches!(instr.op, Op::Call(_)) {
            let arrays = instr.outs.iter().filter(|&&out| b.program.vars[out].is_array());
            instr.ins.extend(arrays.map(|array| streams.get(array).cloned().unwrap_or(0.into())));
        }
        b.keep(instr.clone());
        for (out, flag) in instr.outs.iter().filter_map(|out| Some((*out, streams.get(out)?))) {
            match (instr.op, flag) {
                (Op::Store, Operand::Var(flag)) => {
                    b.when(*flag, Relation::Ne, 0, |b| print_element(b, out, instr.ins[1].clone()))
                }
                (Op::Store, _) => print_element(b, out, instr.ins[1].clone()),
                _ if b.program.vars[out].is_array() => {}
                _ => b.emit(Op::Println, &[], &[out.into()]),
            }
        }
    });
    let mut b = Builder::new(program, main);
    ins.into_iter().for_each(|input| read(&mut b, input));
    b.rewrite(Builder::keep).finish();
    main
}
