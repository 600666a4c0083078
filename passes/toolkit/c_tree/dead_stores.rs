//! Drops each store to a local scalar that no later statement can read.
//!
//! ```text
//! int32_t x = 0;                int32_t x;
//! x = irx_read();        →      irx_read();
//! x = 5;                        x = 5;
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use super::effects::{effects, is_pure};
use crate::c::ast::*;
use crate::flow::liveness::{Access, Liveness};
use crate::flow::{Control, Graph};

/// All that a choice or a loop mentions counts as read, so this is best done while there are only jumps.
pub fn drop_dead_stores(body: &mut Block) {
    let dead = dead_stores(body);
    if dead.is_empty() {
        return;
    }
    for (at, (span, mut stmt)) in std::mem::take(body).into_iter().enumerate() {
        match &mut stmt {
            Stmt::Set(_, value) if dead.contains(&at) => {
                body.extend(effects(value).into_iter().map(|effect| (span, effect)));
                continue;
            }
            Stmt::Declare(declaration) if dead.contains(&at) => declaration.values.clear(),
            _ => {}
        }
        body.push((span, stmt));
    }
}

fn dead_stores(body: &Block) -> FxHashSet<usize> {
    let scalars = private_scalars(body);
    let graph = graph(body);
    let accesses = |at: usize, all: &mut Vec<Access<usize>>| {
        let mut read = |name: &str| all.extend(scalars.get(name).map(|&var| Access::Read(var)));
        let stmt = &body[at].1;
        match stmt {
            Stmt::Set(Expr::Name(_), value) => value.names(&mut read),
            // A store under a condition may not happen, so it counts as a read.
            _ => stmt.names(&mut |name, _| read(name)),
        }
        let target = stored_name(stmt).and_then(|name| scalars.get(name));
        all.extend(target.map(|&var| Access::Write(var)));
    };
    let liveness = Liveness::new(&graph, |block, all| {
        for at in graph[block].instrs.clone() {
            accesses(at, all);
        }
    });

    let mut dead = FxHashSet::default();
    let mut own = Vec::new();
    for block in graph.ids() {
        // For each variable that the rest of the block touches: whether it reads it first.
        let mut is_read_next: FxHashMap<usize, bool> = FxHashMap::default();
        for at in graph[block].instrs.clone().rev() {
            own.clear();
            accesses(at, &mut own);
            if let Some(&Access::Write(var)) = own.last() {
                own.pop();
                let is_live = is_read_next.insert(var, false);
                if !is_live.unwrap_or_else(|| liveness.is_live_out(block, var)) {
                    dead.insert(at);
                    if matches!(&body[at].1, Stmt::Set(_, value) if is_pure(value)) {
                        continue;
                    }
                }
            }
            for &(Access::Read(var) | Access::Write(var)) in &own {
                is_read_next.insert(var, true);
            }
        }
    }
    dead
}

fn stored_name(stmt: &Stmt) -> Option<&str> {
    match stmt {
        Stmt::Set(Expr::Name(name), _) => Some(name),
        Stmt::Declare(Declaration { head, values, .. }) => {
            matches!(&values[..], [value] if is_pure(value)).then(|| declared_name(head))
        }
        _ => None,
    }
}

/// Numbers the scalars that end with the call. A callee gets the address of one only for the time
/// of its call, which counts as a read.
fn private_scalars(body: &Block) -> FxHashMap<&str, usize> {
    let mut scalars = FxHashMap::default();
    for (at, (_, stmt)) in body.iter().enumerate() {
        if let Stmt::Declare(Declaration { head, .. }) = stmt
            && !head.starts_with("static")
            && !head.contains(['[', '*'])
        {
            scalars.insert(declared_name(head), at);
        }
    }
    scalars
}

fn graph(body: &Block) -> Graph {
    let mut labels = FxHashMap::default();
    for (at, (_, stmt)) in body.iter().enumerate() {
        if let Stmt::Label(label) = stmt {
            labels.insert(label, at);
        }
    }
    Graph::new(body.len(), [], |at| {
        let stmt = &body[at].1;
        let mut targets = smallvec::SmallVec::new();
        stmt.targets(&mut |label| targets.push(labels[label]));
        match stmt {
            Stmt::Goto(_) => {}
            Stmt::Return(_) => targets.push(body.len()),
            _ if targets.is_empty() => return Control::Next,
            _ => targets.push(at + 1),
        }
        Control::To(targets)
    })
}
