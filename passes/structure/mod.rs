//! `structure-c`: turns the jumps of C into choices and loops. Both routes to C end in it.
//!
//! ```text
//! L1: if (n <= 0) goto L2;             while (n > 0) {
//!     printf("%d\n", n);          →        printf("%d\n", n);
//!     n = n - 1;                           n = n - 1;
//!     goto L1;                         }
//! L2:
//! ```
//!
//! `conditions` joins tests that belong together, `nest` finds the blocks, `loops` gives each loop its
//! form, and `declare` moves declarations to where their variables are first set.

mod conditions;
mod declare;
mod loops;
mod nest;

use rayon::prelude::*;

use crate::c::ast::{Function, Program, Stmt};
use crate::passes::toolkit::c_tree::function::drop_idle_labels;

pub fn run(program: &mut Program) {
    program.functions.par_iter_mut().for_each(structure);
}

fn structure(function: &mut Function) {
    // A function that jumps by a table can go anywhere, and has no structure to find.
    if function
        .body
        .iter()
        .any(|(_, stmt)| matches!(stmt, Stmt::Switch(..)))
    {
        return;
    }
    conditions::join_tests(&mut function.body);
    let mut body = nest::nest(std::mem::take(&mut function.body));
    let has_gotos = drop_idle_labels(&mut body);
    let is_support = function.job.is_some();
    loops::choose_forms(&mut body, !is_support);
    // A jump could pass a declaration, and leave its variable without a value.
    if !has_gotos {
        declare::at_first_use(&mut body);
    }
    function.body = body;
}
