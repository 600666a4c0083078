//! What the NAC manual rules out, as errors, and what it says hardware cannot do, as warnings.

use super::ast::*;
use crate::source::{Diagnostic, Log, quote};

pub fn strict(program: &Program, log: &Log) {
    let graph = program.call_graph();
    for var in &program.vars {
        if var.role == Role::Global && !var.is_array() {
            log.add(
                Diagnostic::warning(var.span, "in hardware, global variables are arrays")
                    .help("use an array of length 1"),
            );
        }
        if !var.is_array() && !var.init.is_empty() {
            log.error(var.span, "the manual lets only arrays have an initializer");
        }
    }
    for id in program.proc_ids() {
        let procedure = &program.procs[id];
        let is_root = program.root.is_none_or(|root| root == id);
        for var in procedure.variables().map(|var| &program.vars[var]) {
            if var.is_array() && var.is_param() {
                log.warning(var.span, "in hardware, an array argument cannot be a block RAM");
            } else if var.is_array() && !var.init.is_empty() && !is_root {
                let warning = Diagnostic::warning(
                    var.span,
                    "in hardware, a called procedure's local array is not initialized",
                );
                log.add(warning.help("fill it with `store` instead"));
            }
        }
        for instr in &procedure.body {
            if matches!(instr.op, Op::Call(callee) if graph.rank[callee.index()] == graph.rank[id.index()])
            {
                let error = Diagnostic::error(
                    instr.span,
                    "the manual's NAC has no recursion, and this call is recursive",
                );
                log.add(error.help("`irx nac:nac --strict` removes it"));
            }
            instruction(program, instr, log);
        }
        let global = |instr: &Instr| {
            Some((
                instr.span,
                instr.mentions().find(|&var| program.vars[var].role == Role::Global)?,
            ))
        };
        if let Some((span, var)) = procedure.body.iter().find_map(global).filter(|_| !is_root) {
            log.warning(
                span,
                format!(
                    "in hardware, only the root procedure can reach the global {}",
                    quote(&program.vars[var].name)
                ),
            );
        }
    }
}

fn instruction(program: &Program, instr: &Instr, log: &Log) {
    let name = instr.op.mnemonic();
    let bits = || (program.input_type(instr, 0).bits(), program.vars[instr.outs[0]].ty.bits());
    let message = match instr.op {
        Op::Mod
        | Op::Read
        | Op::Getc
        | Op::Print
        | Op::Println
        | Op::Putc
        | Op::Exit
        | Op::Trap(_) => {
            format!(
                "`{name}` is not one of the manual's instructions; another tool needs it defined"
            )
        }
        Op::Zxt | Op::Sxt if bits().0 > bits().1 => format!("the manual's `{name}` only widens"),
        Op::Trunc if bits().0 < bits().1 => "the manual's `trunc` only narrows".to_owned(),
        Op::Ldc | Op::Store | Op::Call(_) => return,
        _ if instr.ins.first().is_some_and(Operand::is_constant) => {
            "the manual gives no type to a constant that stands first".to_owned()
        }
        _ => return,
    };
    log.warning(instr.span, message);
}
