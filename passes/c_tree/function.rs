//! Finishes C functions so that they compile without warnings and never overflow the stack.

use rustc_hash::FxHashSet;

use crate::c::ast::*;
use crate::graph::CallGraph;
use crate::source::Span;

pub use crate::c::ROOM;

/// A generous guess at the size of a frame.
pub fn frame_bytes(variables: usize) -> usize {
    (128 + 8 * variables).max(256)
}

/// Marks the functions from which a recursion can be reached. They take [`ROOM`].
pub fn needs_room(graph: &CallGraph) -> Vec<bool> {
    let mut needs = vec![false; graph.callees.len()];
    for &function in graph.groups.iter().flatten() {
        needs[function] =
            graph.recurs(function) || graph.callees[function].iter().any(|&callee| needs[callee]);
    }
    needs
}

/// Takes a frame's bytes from the room, and traps if they are not there.
pub fn take_room(bytes: usize, returns_value: bool) -> Stmt {
    let left = Expr::name(ROOM).binary("-=", Expr::int(bytes as i64));
    Stmt::If(
        Expr::call("irx_too_deep", [left]),
        vec![Stmt::Return(returns_value.then(|| Expr::int(0)))],
    )
}

/// Puts the `locals` that a body uses in front of it, marks unread variables as meant to be so, and
/// drops what cannot run or does nothing.
pub fn finish(
    span: Span,
    params: &[String],
    locals: Vec<(String, Declaration)>,
    body: Vec<(Span, Stmt)>,
) -> Vec<(Span, Stmt)> {
    let mut kept: Vec<(Span, Stmt)> = Vec::with_capacity(body.len());
    for (span, stmt) in body {
        match (&stmt, kept.last()) {
            (Stmt::Label(label), Some((_, Stmt::Goto(target)))) if label == target => {
                drop(kept.pop())
            }
            (Stmt::Set(place, value), _) if place == value => continue,
            _ => {}
        }
        kept.push((span, stmt));
    }
    let mut uses: FxHashSet<(&str, u8)> = FxHashSet::default();
    kept.iter()
        .for_each(|(_, stmt)| stmt.names(&mut |name, how| _ = uses.insert((name, how as u8))));
    let has = |name: &str, how: Use| uses.contains(&(name, how as u8));
    let locals: Vec<_> = locals
        .into_iter()
        .filter(|(name, _)| has(name, Use::Read) || has(name, Use::Write))
        .collect();
    let unread = params
        .iter()
        .chain(locals.iter().map(|(name, _)| name))
        .filter(|name| !has(name, Use::Read));
    let marks: Vec<Stmt> = unread.map(|name| Stmt::Do(Expr::name(name).cast("void"))).collect();
    let is_needed: Vec<bool> = kept
        .iter()
        .map(|(_, stmt)| !matches!(stmt, Stmt::Label(label) if !has(label, Use::Jump)))
        .collect();
    let opening = locals
        .into_iter()
        .map(|(_, declaration)| Stmt::Declare(declaration))
        .chain(marks)
        .map(|stmt| (span, stmt));
    opening
        .chain(
            kept.into_iter()
                .zip(is_needed)
                .filter_map(|(stmt, is_needed)| is_needed.then_some(stmt)),
        )
        .collect()
}

/// Drops the globals that no function mentions.
pub fn used_globals(
    globals: Vec<(String, Span, Declaration)>,
    functions: &[Function],
) -> Vec<(Span, Declaration)> {
    let mut used: FxHashSet<&str> = FxHashSet::default();
    functions
        .iter()
        .flat_map(|function| &function.body)
        .for_each(|(_, stmt)| stmt.names(&mut |name, _| _ = used.insert(name)));
    globals
        .into_iter()
        .filter(|(name, ..)| used.contains(name.as_str()))
        .map(|(_, span, declaration)| (span, declaration))
        .collect()
}
