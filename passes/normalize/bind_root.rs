//! Gives the program a `main` without arguments that reads the root's inputs, calls it and prints
//! its results. From here on, all input and output is in plain instructions.
//!
//! ```text
//! procedure twice (in u8 a, out u8 b)   =>   procedure main ()
//!                                            { a <= read;  (b) <= twice (a);  println b; }
//! ```
//!
//! With `--stream`, `main` is a copy of the root that prints after each write to a result. With
//! `--repeat`, one more `main` calls all that again while input remains.

use rustc_hash::FxHashMap;

use super::arguments::Arguments;
use crate::base::relation::Relation;
use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, rewrite};
use crate::passes::toolkit::link::{Runtime, duplicate};
use crate::passes::toolkit::parallel::has_instr;
use crate::passes::toolkit::prune;

pub fn run(program: &mut Program, root: ProcId, runtime: Runtime) {
    let arguments = &mut Arguments::new(std::mem::take(&mut program.notation), runtime);
    let is_called = has_instr(program, |instr| instr.op == Op::Call(root));
    let is_main_already =
        !is_called && program.procs[root].name == "main" && program.procs[root].params.is_empty();
    let main = if is_main_already {
        root
    } else if program.stream {
        streaming_main(program, root, arguments)
    } else {
        calling_main(program, root, arguments)
    };
    let main = if program.repeats(root) {
        let has_arguments = program.params(root, Role::In).next().is_some();
        repeating_main(program, main, has_arguments.then_some(arguments))
    } else {
        main
    };
    program.root = Some(main);
    program.stream = false;
    program.repeat = false;
    prune::procedures(program);
}

/// `arguments` is what reads first in each call, if the root has any.
fn repeating_main(
    program: &mut Program,
    once: ProcId,
    arguments: Option<&mut Arguments>,
) -> ProcId {
    program.procs[once].name = "once".to_owned();
    // A procedure of that name would hide the instruction.
    for procedure in program
        .procs
        .iter_mut()
        .filter(|procedure| procedure.name == Op::Io(HasInput).mnemonic())
    {
        procedure.name.push('_');
    }
    let main = program.add_procedure(Procedure::new("main", program.procs[once].span));
    let mut b = Builder::new(program, main);
    let again = b.label();
    b.place(again);
    b.call(once, &[]);
    let remains = match arguments {
        Some(arguments) => arguments.remain(&mut b),
        None => b.value(Type::U1, HasInput, &[]),
    };
    b.branch(again, remains, Relation::Ne, 0);
    b.finish();
    main
}

fn calling_main(program: &mut Program, root: ProcId, arguments: &mut Arguments) -> ProcId {
    let main = program.add_procedure(Procedure::new("main", program.procs[root].span));
    let mut locals_for = |role: Role| -> Vec<VarId> {
        let params: Vec<VarId> = program.params(root, role).collect();
        let local = |param: VarId| {
            program.add_to(
                main,
                Var {
                    role: Role::Local,
                    ..program.vars[param].clone()
                },
            )
        };
        params.into_iter().map(local).collect()
    };
    let ins = locals_for(Role::In);
    let outs = locals_for(Role::Out);
    let mut b = Builder::new(program, main);
    for &input in &ins {
        read(&mut b, input, arguments);
    }
    b.start(b.program.procs[root].span);
    b.emit(
        Op::Call(root),
        &outs,
        &ins.into_iter().map(Operand::Var).collect::<Vec<_>>(),
    );
    for out in outs {
        b.start(b.program.vars[out].span);
        match b.program.vars[out].shape {
            Shape::Array(length) => b.repeat(length, |b, index| {
                print_element(b, out, index.into(), arguments)
            }),
            _ => arguments.print(&mut b, out),
        }
    }
    b.finish();
    main
}

fn read(b: &mut Builder, input: VarId, arguments: &mut Arguments) {
    b.start(b.program.vars[input].span);
    match b.program.vars[input].shape {
        Shape::Array(length) => b.repeat(length, |b, index| {
            let element = b.temp(b.ty(input));
            arguments.read(b, element);
            b.set(input, Op::Store, element, index);
        }),
        _ => arguments.read(b, input),
    }
}

fn print_element(b: &mut Builder, array: VarId, index: Operand, arguments: &mut Arguments) {
    let element = b.binary(b.ty(array), Op::Load, array, index);
    arguments.print(b, element);
}

/// Whether writes to a variable are printed: 1, or for a callee's array an argument that tells.
type Streams = FxHashMap<VarId, Operand>;

fn streaming_main(program: &mut Program, root: ProcId, arguments: &mut Arguments) -> ProcId {
    let main = copy_as_main(program, root);
    let ins: Vec<VarId> = program.params(main, Role::In).collect();
    let outs: Vec<VarId> = program.params(main, Role::Out).collect();
    let params = std::mem::take(&mut program.procs[main].params);
    for &param in &params {
        program.vars[param].role = Role::Local;
    }
    program.procs[main].locals.splice(0..0, params);

    let mut streams: Streams = outs.iter().map(|&out| (out, 1.into())).collect();
    let has_array_results = outs.iter().any(|&out| program.vars[out].is_array());
    if has_array_results {
        add_stream_arguments(program, &mut streams);
    }
    rewrite(program, |b, mut instr| {
        if has_array_results && matches!(instr.op, Op::Call(_)) {
            let arrays = instr
                .outs
                .iter()
                .filter(|&&out| b.program.vars[out].is_array());
            instr
                .ins
                .extend(arrays.map(|array| streams.get(array).cloned().unwrap_or(0.into())));
        }
        b.keep(instr.clone());
        print_writes(b, &instr, &streams, arguments);
    });
    let mut b = Builder::new(program, main);
    for input in ins {
        read(&mut b, input, arguments);
    }
    b.rewrite(Builder::keep).finish();
    main
}

fn copy_as_main(program: &mut Program, root: ProcId) -> ProcId {
    let mut copies: FxHashMap<VarId, VarId> = FxHashMap::default();
    let own = |program: &mut Program, var: VarId| match program.vars[var].role {
        Role::Global => var,
        _ => *copies
            .entry(var)
            .or_insert_with(|| program.add_var(program.vars[var].clone())),
    };
    let original = program.procs[root].clone();
    let labels = program.labels.clone();
    let copy = duplicate(&original, program, own, &labels);
    program.add_procedure(Procedure {
        name: "main".to_owned(),
        ..copy
    })
}

/// A callee cannot know whether an `out` array is one of the root's, so its caller tells it.
fn add_stream_arguments(program: &mut Program, streams: &mut Streams) {
    for id in program.proc_ids() {
        for param in program.procs[id].params.clone() {
            let var = &program.vars[param];
            if var.role == Role::Out && var.is_array() {
                let flag = Var::new(
                    format!("{}_streams", var.name),
                    Type::U1,
                    Shape::Scalar,
                    Role::In,
                    var.span,
                );
                streams.insert(param, program.add_to(id, flag).into());
            }
        }
    }
}

fn print_writes(b: &mut Builder, instr: &Instr, streams: &Streams, arguments: &mut Arguments) {
    for &out in &instr.outs {
        let Some(flag) = streams.get(&out) else {
            continue;
        };
        match (instr.op, flag) {
            (Op::Store, &Operand::Var(flag)) => b.when(flag, Relation::Ne, 0, |b| {
                print_element(b, out, instr.ins[1].clone(), arguments)
            }),
            (Op::Store, _) => print_element(b, out, instr.ins[1].clone(), arguments),
            _ if b.program.vars[out].is_array() => {}
            _ => arguments.print(b, out),
        }
    }
}
