//! Refuses what hardware cannot do, at its line, and drops what the root does not use.

use crate::nac::ast::*;
use crate::passes::toolkit::prune;
use crate::source::{Diagnostic, Span, quote};
use crate::verilog::Interface;

/// Every element has its first value written out, so a larger memory is better built by hand.
const LONGEST_ARRAY: u32 = 1 << 16;

pub fn run(program: &mut Program) -> Result<(), Diagnostic> {
    program.root = Some(program.required_root()?);
    if program.stream {
        return Err(Diagnostic::error(
            Span::NONE,
            "a module gives its results once for each call, so it cannot `--stream`",
        ));
    }
    prune::procedures(program);
    prune::variables(program);
    Interface::of(program)?;
    let calls = program.call_graph();
    for (id, procedure) in program.procs.iter_enumerated() {
        for instr in &procedure.body {
            if let Op::Call(callee) = instr.op
                && calls.in_same_group(id, callee)
            {
                let name = quote(&program.procs[callee].name);
                let message = format!(
                    "hardware has no stack for recursion, and this call of {name} can lead back here"
                );
                return Err(Diagnostic::error(instr.span, message).help("write it as a loop"));
            }
        }
    }
    let locals = program.procs.iter().flat_map(Procedure::variables);
    for var in program.globals.iter().copied().chain(locals) {
        let var = &program.vars[var];
        let name = quote(&var.name);
        if var.ty.is_float() {
            let message = format!(
                "irx builds no hardware for floats, and {name} is {}",
                var.ty
            );
            return Err(
                Diagnostic::error(var.span, message).help("use fixed point, such as `q8.24s`")
            );
        }
        if var.length() > LONGEST_ARRAY {
            let message = format!(
                "{name} is too long for a module, whose arrays have at most {LONGEST_ARRAY} elements"
            );
            return Err(Diagnostic::error(var.span, message));
        }
    }
    Ok(())
}
