//! What the NAC manual rules out, as errors, and what it says hardware cannot do, as warnings.

use crate::nac::ast::*;
use crate::source::{Diagnostic, Log, quote};

pub fn check_strict(program: &Program, log: &Log) {
    for var in &program.vars {
        if var.role == Role::Global && !var.is_array() {
            let warning = Diagnostic::warning(var.span, "in hardware, global variables are arrays");
            log.add(warning.help("use an array of length 1"));
        }
        if !var.is_array() && !var.init.is_empty() {
            log.error(var.span, "the manual lets only arrays have an initializer");
        }
    }
    for (span, _) in program.spellings.values() {
        let error = Diagnostic::error(*span, "the manual has only decimal constants");
        log.add(error.help("`irx nac:nac --strict` rewrites it"));
    }
    let graph = program.call_graph();
    for (id, procedure) in program.procs.iter_enumerated() {
        let is_root = program.root.is_none_or(|root| root == id);
        for var in procedure.variables() {
            array(&program.vars[var], is_root, log);
        }
        for instr in &procedure.body {
            if instr
                .op
                .callee()
                .is_some_and(|callee| graph.in_same_group(callee, id))
            {
                let message = "the manual's NAC has no recursion, and this call is recursive";
                log.add(
                    Diagnostic::error(instr.span, message)
                        .help("`irx nac:nac --strict` removes it"),
                );
            }
            instruction(program, instr, log);
        }
        if !is_root {
            first_use_of_a_global(program, procedure, log);
        }
    }
}

fn array(var: &Var, is_in_root: bool, log: &Log) {
    if var.is_array() && var.is_param() {
        log.warning(
            var.span,
            "in hardware, an array argument cannot be a block RAM",
        );
    } else if var.is_array() && !var.init.is_empty() && !is_in_root {
        let message = "in hardware, a called procedure's local array is not initialized";
        log.add(Diagnostic::warning(var.span, message).help("fill it with `store` instead"));
    }
}

fn first_use_of_a_global(program: &Program, procedure: &Procedure, log: &Log) {
    for instr in &procedure.body {
        if let Some(global) = instr
            .mentions()
            .find(|&var| program.vars[var].role == Role::Global)
        {
            let name = quote(&program.vars[global].name);
            log.warning(
                instr.span,
                format!("in hardware, only the root procedure can reach the global {name}"),
            );
            return;
        }
    }
}

fn instruction(program: &Program, instr: &Instr, log: &Log) {
    let name = instr.op.mnemonic();
    let bits = || {
        (
            program.input_type(instr, 0).bits(),
            program.vars[instr.outs[0]].ty.bits(),
        )
    };
    let message = match instr.op {
        Op::Arithmetic(Mod) | Op::Bits(Popcount) | Op::Io(_) | Op::Exit | Op::Trap(_) => {
            format!(
                "`{name}` is not one of the manual's instructions; another tool needs it defined"
            )
        }
        Op::Bits(Zxt | Sxt) if bits().0 > bits().1 => format!("the manual's `{name}` only widens"),
        Op::Convert(Trunc) if bits().0 < bits().1 => "the manual's `trunc` only narrows".to_owned(),
        Op::Convert(Ldc) | Op::Store | Op::Call(_) => return,
        _ if instr.ins.first().is_some_and(Operand::is_constant) => {
            "the manual gives no type to a constant that stands first".to_owned()
        }
        _ => return,
    };
    log.warning(instr.span, message);
}
