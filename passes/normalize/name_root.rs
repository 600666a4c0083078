//! Makes the printed program start where `--entry` said, since NAC has no way to mark a root.
//!
//! If the rules would pick another procedure, a new `main` passes its arguments on to the root. The
//! printer then gives any other `main` a suffix.
//!
//! ```text
//! procedure other (out u8 r)     =>     procedure other (out u8 r)
//! procedure main (out u8 r)             procedure main_2 (out u8 r)
//!                                       procedure main (out u8 r) { (r) <= other (); }
//! ```

use crate::nac::ast::*;
use crate::passes::toolkit::build::Builder;

pub fn run(program: &mut Program) {
    let Some(root) = program.root else { return };
    if program.procs[root].name == "main" || program.find_root(None).ok() == Some(root) {
        return;
    }
    let main = program.add_procedure(Procedure::new("main", program.procs[root].span));
    for param in program.procs[root].params.clone() {
        program.add_to(main, program.vars[param].clone());
    }
    let ins: Vec<Operand> = program.params(main, Role::In).map(Operand::Var).collect();
    let outs: Vec<VarId> = program.params(main, Role::Out).collect();
    let mut b = Builder::new(program, main);
    b.emit(Op::Call(root), &outs, &ins);
    b.finish();
    program.root = Some(main);
}
