//! Expands the manual's two macroinstructions, so that control enters a label only by a jump.
//!
//! ```text
//!   S_END <= jmple n, 0;              S_END, S_3 <= jmple n, 0;
//!   n <= sub n, 1;            =>    S_3:
//! S_END:                              n <= sub n, 1;
//!                                     S_END <= jmpun;
//!                                   S_END:
//! ```

use crate::nac::ast::*;
use crate::passes::toolkit::build::Builder;

pub fn run(program: &mut Program) {
    program.spellings.clear();
    for id in program.proc_ids() {
        let mut body = std::mem::take(&mut program.procs[id].body)
            .into_iter()
            .peekable();
        let mut b = Builder::new(program, id);
        b.reserve(body.len() + body.len() / 2);
        while let Some(instr) = body.next() {
            b.start(instr.span);
            let Op::Branch(relation, yes, None) = instr.op else {
                // The builder adds the forgotten jump before each label.
                b.keep(instr);
                continue;
            };
            let next_label = body.peek().and_then(|next| next.op.label());
            let no = next_label.unwrap_or_else(|| b.label());
            b.keep(Instr {
                op: Op::Branch(relation, yes, Some(no)),
                ..instr
            });
            if next_label.is_none() {
                b.place(no);
            }
        }
        b.finish();
    }
}
