//! Finishes C functions so that they compile without warnings and never overflow the stack.

use compact_str::{CompactString, format_compact};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::unread;
use crate::base::ids::{Idx, IndexVec};
use crate::c::ast::*;
use crate::flow::CallGraph;
use crate::source::Span;

pub use crate::c::ROOM;

/// A variable that is declared only if the code turns out to use it.
#[derive(Clone)]
pub struct Local {
    pub name: CompactString,
    pub declaration: Declaration,
}

/// C keeps names with a leading underscore for itself, and a label of NAC may be a number.
pub fn respell(name: &str) -> CompactString {
    let rest = name.trim_start_matches('_');
    if rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
        rest.into()
    } else if name.starts_with('_') {
        "v".into()
    } else {
        format_compact!("L{}", name.replace('.', "_"))
    }
}

/// A generous guess at the size of a frame: a word for each variable, and room for saved registers.
pub fn frame_bytes(variables: usize) -> usize {
    (128 + 8 * variables).max(256)
}

/// Marks the functions from which a recursion can be reached. They take [`ROOM`].
pub fn needs_room<F: Idx>(graph: &CallGraph<F>) -> IndexVec<F, bool> {
    graph.callers_of(|function| graph.recurs(function))
}

/// Takes a frame's bytes from the room, and traps if they are not there.
pub fn take_room(bytes: usize, returns_value: bool) -> Stmt {
    let left = Expr::name(ROOM).binary("-=", Expr::int(bytes as i64));
    Stmt::If(
        Expr::call("irx_too_deep", [left]),
        vec![Stmt::Return(returns_value.then(|| Expr::int(0)))],
    )
}

/// Puts the `locals` that a body uses in front of it, and drops what does nothing.
pub fn finish(span: Span, mut locals: Vec<Local>, mut body: Block) -> Block {
    drop_idle_statements(&mut body);
    let mut used = FxHashSet::default();
    for (_, stmt) in &body {
        stmt.names(&mut |name, _| _ = used.insert(name));
    }
    locals.retain(|local| used.contains(local.name.as_str()));
    drop_idle_labels(&mut body);
    let declare = |local: Local| (span, Stmt::Declare(local.declaration));
    body.splice(0..0, locals.into_iter().map(declare));
    body
}

/// Drops the labels that nothing jumps to, and says whether any is left.
pub fn drop_idle_labels(body: &mut Block) -> bool {
    let mut targets = FxHashSet::default();
    for (_, stmt) in body.iter() {
        stmt.targets(&mut |label| _ = targets.insert(label.clone()));
    }
    keep_labels(body, &targets);
    !targets.is_empty()
}

fn keep_labels(block: &mut Block, targets: &FxHashSet<CompactString>) {
    block.retain(|(_, stmt)| !matches!(stmt, Stmt::Label(label) if !targets.contains(label)));
    for (_, stmt) in block {
        for inner in stmt.blocks_mut() {
            keep_labels(inner, targets);
        }
    }
}

/// Drops each jump to the next statement, and each assignment of a variable to itself.
fn drop_idle_statements(body: &mut Block) {
    // The statements that stay are gathered at the front.
    let mut kept = 0;
    for at in 0..body.len() {
        match (&body[at].1, body[..kept].last()) {
            (Stmt::Label(label), Some((_, Stmt::Goto(target)))) if label == target => kept -= 1,
            (Stmt::Set(place, value), _) if place == value => continue,
            _ => {}
        }
        body.swap(kept, at);
        kept += 1;
    }
    body.truncate(kept);
}

/// Drops what the functions never read, and then the globals that they no longer mention.
pub fn drop_unused(mut globals: Vec<Global>, functions: &mut [Function]) -> Vec<Global> {
    unread::drop_all(functions);
    let all: FxHashSet<&str> = globals.iter().map(|global| global.name.as_str()).collect();
    let used_by = |function| globals_in(function, &all);
    let used: FxHashSet<&str> = functions.par_iter().flat_map_iter(used_by).collect();
    globals.retain(|global| used.contains(global.name.as_str()));
    globals
}

fn globals_in<'f>(function: &'f Function, globals: &FxHashSet<&str>) -> FxHashSet<&'f str> {
    let mut used = FxHashSet::default();
    for (_, stmt) in &function.body {
        stmt.names(&mut |name, _| {
            if globals.contains(name) {
                used.insert(name);
            }
        });
    }
    used
}
