//! `structure-c`: turns the jumps of C into choices and loops. Both roads to C end in it.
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
use rustc_hash::FxHashSet;

use crate::c::ast::{Block, Function, Program, Stmt, Use};
use conditions::Logic;

pub fn run(program: &mut Program) {
    let logic = Logic {
        has_floats: program.has_floats,
    };
    program
        .functions
        .par_iter_mut()
        .for_each(|function| structure(function, logic));
}

fn structure(function: &mut Function, logic: Logic) {
    // A function that jumps by a table can go anywhere, and has no structure to find.
    if function
        .body
        .iter()
        .any(|(_, stmt)| matches!(stmt, Stmt::Switch(..)))
    {
        return;
    }
    let flat = logic.join_tests(std::mem::take(&mut function.body));
    let mut body = nest::nest(flat, logic);
    let targets = targets_of_gotos(&body);
    drop_idle_labels(&mut body, &targets);
    loops::choose_forms(&mut body, logic);
    // A jump could pass a declaration, and leave its variable without a value.
    if targets.is_empty() {
        declare::at_first_use(&mut body);
    }
    function.body = body;
}

fn targets_of_gotos(block: &Block) -> FxHashSet<String> {
    let mut targets = FxHashSet::default();
    for (_, stmt) in block {
        stmt.names(&mut |name, how| {
            if how == Use::Jump {
                targets.insert(name.to_owned());
            }
        });
    }
    targets
}

fn drop_idle_labels(block: &mut Block, targets: &FxHashSet<String>) {
    block.retain(|(_, stmt)| !matches!(stmt, Stmt::Label(label) if !targets.contains(label)));
    for (_, stmt) in block {
        for inner in stmt.blocks_mut() {
            drop_idle_labels(inner, targets);
        }
    }
}
