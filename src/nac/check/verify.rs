//! Checks a program that a pass has built, as the parser and the checker would have checked its text.

use rustc_hash::FxHashSet;

use super::operands;
use crate::nac::ast::*;
use crate::nac::syntax::op::MNEMONICS;

/// Describes the first thing that is wrong.
pub fn verify(program: &Program) -> Result<(), String> {
    let mut declared = FxHashSet::default();
    for &global in &program.globals {
        declare(program, global, &[Role::Global], &mut declared)?;
    }
    let globals = declared.clone();
    for procedure in &program.procs {
        for &param in &procedure.params {
            declare(program, param, &[Role::In, Role::Out], &mut declared)?;
        }
        for &local in &procedure.locals {
            declare(
                program,
                local,
                &[Role::Local, Role::Undeclared],
                &mut declared,
            )?;
        }
        body(program, procedure, &globals)
            .map_err(|fault| format!("in `{}`, {fault}", procedure.name))?;
    }
    Ok(())
}

fn declare(
    program: &Program,
    id: VarId,
    roles: &[Role],
    declared: &mut FxHashSet<VarId>,
) -> Result<(), String> {
    let var = &program.vars[id];
    if !declared.insert(id) {
        return Err(format!("`{}` is declared twice", var.name));
    }
    if !roles.contains(&var.role) {
        return Err(format!("`{}` has the wrong role for its place", var.name));
    }
    if var.init.len() > var.length() as usize {
        return Err(format!("`{}` has too many first values", var.name));
    }
    Ok(())
}

fn body(
    program: &Program,
    procedure: &Procedure,
    globals: &FxHashSet<VarId>,
) -> Result<(), String> {
    let own: FxHashSet<VarId> = procedure.variables().collect();
    let mut labels = FxHashSet::default();
    for label in procedure.body.iter().filter_map(|instr| instr.op.label()) {
        if !labels.insert(label) {
            return Err(format!(
                "the label `{}` stands twice",
                program.labels[label].name
            ));
        }
    }
    for instr in &procedure.body {
        if let Some(label) = instr.op.targets().find(|label| !labels.contains(label)) {
            return Err(format!(
                "the label `{}` is missing",
                program.labels[label].name
            ));
        }
        if let Some(var) = instr
            .mentions()
            .find(|var| !own.contains(var) && !globals.contains(var))
        {
            return Err(format!("`{}` is out of scope", program.vars[var].name));
        }
        if !has_its_operands(program, instr) {
            return Err(format!(
                "a `{}` has the wrong number of operands",
                instr.op.mnemonic()
            ));
        }
        operands::instruction(program, instr).map_err(|(_, message)| message)?;
    }
    Ok(())
}

fn has_its_operands(program: &Program, instr: &Instr) -> bool {
    let counts = (instr.outs.len(), instr.ins.len());
    match instr.op {
        Op::Unknown(_) => true,
        Op::Label(_) | Op::Jump(_) | Op::Trap(_) => counts == (0, 0),
        Op::Branch(..) => counts == (0, 2),
        Op::Io(Println) => matches!(counts, (0, 0 | 1)),
        Op::Call(callee) => {
            counts
                == (
                    program.params(callee, Role::Out).count(),
                    program.params(callee, Role::In).count(),
                )
        }
        op => MNEMONICS
            .iter()
            .any(|&(_, other, results, inputs)| other == op && counts == (results, inputs)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::{Log, Severity};

    #[test]
    fn damage_that_no_text_could_show_is_found() {
        let text = "procedure f (in u8 a) { localvar u8 b; L: b <= add a, 1; L <= jmpun; }";
        let program = crate::nac::parse(text, &Log::default(), Severity::Error).unwrap();
        assert_eq!(verify(&program), Ok(()));
        let fault_after = |damage: fn(&mut Procedure)| {
            let mut damaged = program.clone();
            damage(&mut damaged.procs[0]);
            verify(&damaged).unwrap_err()
        };
        assert!(fault_after(|f| f.locals.clear()).contains("out of scope"));
        assert!(fault_after(|f| f.locals.push(f.params[0])).contains("declared twice"));
        assert!(fault_after(|f| f.body[0].op = Op::Nop).contains("is missing"));
        assert!(fault_after(|f| f.body[1].op = Op::Unary(Neg)).contains("number of operands"));
        assert!(fault_after(|f| f.body[1].op = Op::Load).contains("needs an array"));
    }
}
