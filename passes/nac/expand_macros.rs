//! Expands the manual's two macroinstructions, so that control enters a label only by a jump.
//!
//! ```text
//!   S_END <= jmple n, 0;              S_END, S_3 <= jmple n, 0;
//!   n <= sub n, 1;            =>    S_3:
//! S_END:                              n <= sub n, 1;
//!                                     S_END <= jmpun;
//!                                   S_END:
//! ```

use super::build::Builder;
use crate::nac::ast::*;

pub fn run(program: &mut Program) {
    for id in program.proc_ids() {
        let label =
            |instr: &Instr| if let Op::Label(label) = instr.op { Some(label) } else { None };
        let mut following =
            program.procs[id].body.iter().skip(1).map(label).collect::<Vec<_>>().into_iter();
        // The builder adds the forgotten jump before each label.
        let expand = |b: &mut Builder, instr: Instr| match (instr.op, following.next().flatten()) {
            (Op::Branch(relation, yes, None), next) => {
                let no = next.unwrap_or_else(|| b.label());
                b.keep(Instr { op: Op::Branch(relation, yes, Some(no)), ..instr });
                if next.is_none() {
                    b.place(no);
                }
            }
            _ => b.keep(instr),
        };
        Builder::new(program, id).rewrite(expand).finish();
    }
}
