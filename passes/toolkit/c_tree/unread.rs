//! Drops the variables and parameters that nothing reads, of which compilers would warn.

use compact_str::CompactString;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::dead_stores::drop_dead_stores;
use super::effects::{effects, is_pure};
use crate::c::ast::*;

/// What one round drops may leave more unread. The bound keeps the time linear.
const ROUNDS: usize = 8;

type Names = FxHashSet<CompactString>;

pub fn drop_all(functions: &mut [Function]) {
    let mut has_changed = vec![true; functions.len()];
    for _ in 0..ROUNDS {
        let changed = functions
            .par_iter_mut()
            .zip(&has_changed)
            .filter(|&(_, &has_changed)| has_changed);
        changed.for_each(|(function, _)| drop_locals(function));
        has_changed = drop_parameters(functions);
        if !has_changed.contains(&true) {
            break;
        }
    }
    functions.par_iter_mut().for_each(mark_the_rest);
}

/// The locals and parameters of a function that it never reads.
fn unread(function: &Function) -> Names {
    let mut unread: FxHashSet<&str> = FxHashSet::default();
    let mut pointers = FxHashSet::default();
    for param in &function.params {
        unread.insert(declared_name(param));
        if param.contains(['[', '*']) {
            pointers.insert(declared_name(param));
        }
    }
    for (_, stmt) in &function.body {
        if let Stmt::Declare(Declaration { head, .. }) = stmt {
            unread.insert(declared_name(head));
        }
    }
    for (_, stmt) in &function.body {
        stmt.names(&mut |name, how| {
            // To store through an argument is to use it.
            if how == Use::Read || pointers.contains(name) {
                unread.remove(name);
            }
        });
    }
    unread.into_iter().map(CompactString::new).collect()
}

fn drop_locals(function: &mut Function) {
    for _ in 0..ROUNDS {
        drop_dead_stores(&mut function.body);
        let unread = unread(function);
        let mut has_changed = false;
        for (span, stmt) in std::mem::take(&mut function.body) {
            match without_stores(&stmt, &unread) {
                Some(rest) => {
                    has_changed = true;
                    function
                        .body
                        .extend(rest.into_iter().map(|stmt| (span, stmt)));
                }
                None => function.body.push((span, stmt)),
            }
        }
        if !has_changed {
            break;
        }
    }
}

/// What must stay of a statement that declares or sets one of these names. `None` for any other.
fn without_stores(stmt: &Stmt, unread: &Names) -> Option<Vec<Stmt>> {
    match stmt {
        Stmt::Declare(local) if unread.contains(declared_name(&local.head)) => {
            Some(local.values.iter().flat_map(effects).collect())
        }
        Stmt::Set(place @ (Expr::Name(name) | Expr::Index(name, _)), value)
            if unread.contains(name) =>
        {
            Some([effects(place), effects(value)].concat())
        }
        Stmt::If(condition, body) => {
            let rests: Vec<_> = body
                .iter()
                .map(|inner| without_stores(inner, unread))
                .collect();
            if rests.iter().all(Option::is_none) {
                return None;
            }
            let mut kept = Vec::new();
            for (inner, rest) in body.iter().zip(rests) {
                kept.extend(rest.unwrap_or_else(|| vec![inner.clone()]));
            }
            if kept.is_empty() {
                Some(effects(condition))
            } else {
                Some(vec![Stmt::If(condition.clone(), kept)])
            }
        }
        _ => None,
    }
}

/// Takes the unread parameters from private functions, and from their calls. Says of each function whether a call in it has changed.
fn drop_parameters(functions: &mut [Function]) -> Vec<bool> {
    let mut unwanted: FxHashMap<CompactString, Vec<bool>> =
        functions.par_iter().filter_map(unread_parameters).collect();
    if unwanted.is_empty() {
        return Vec::new();
    }
    rewrite_all(functions, &mut |expr| match expr {
        // A function that is passed by name must keep its type.
        Expr::Name(name) => _ = unwanted.remove(name),
        Expr::Call(name, arguments) => {
            for (goes, argument) in unwanted.get_mut(name).into_iter().flatten().zip(arguments) {
                *goes &= is_pure(argument);
            }
        }
        _ => {}
    });
    let mut changes = Vec::new();
    for function in functions {
        let mut has_changed = false;
        rewrite_all(std::slice::from_mut(function), &mut |expr| {
            if let Expr::Call(name, arguments) = expr
                && let Some(goes) = unwanted.get(name)
            {
                has_changed |= goes.contains(&true);
                remove_marked(arguments, goes);
            }
        });
        if let Some(goes) = unwanted.get(function.name()) {
            remove_marked(&mut function.params, goes);
        }
        changes.push(has_changed);
    }
    changes
}

/// The name of a private function that has parameters it never mentions, and which they are.
fn unread_parameters(function: &Function) -> Option<(CompactString, Vec<bool>)> {
    let mut goes = vec![true; function.params.len()];
    let places: FxHashMap<&str, usize> = function
        .params
        .iter()
        .map(|param| declared_name(param))
        .zip(0..)
        .collect();
    if places.is_empty() || !function.head.starts_with("static") {
        return None;
    }
    for (_, stmt) in &function.body {
        stmt.names(&mut |name, _| {
            if let Some(&place) = places.get(name) {
                goes[place] = false;
            }
        });
    }
    goes.contains(&true).then(|| (function.name().into(), goes))
}

fn rewrite_all(functions: &mut [Function], change: &mut impl FnMut(&mut Expr)) {
    for function in functions {
        for (_, stmt) in &mut function.body {
            stmt.rewrite(change);
        }
    }
}

fn remove_marked<T>(items: &mut Vec<T>, goes: &[bool]) {
    let mut goes = goes.iter();
    items.retain(|_| goes.next() != Some(&true));
}

/// A public function's signature is a promise, so it says `(void)x` of a parameter that it ignores.
fn mark_the_rest(function: &mut Function) {
    let mut unread: Vec<CompactString> = unread(function).into_iter().collect();
    unread.sort();
    let last_declaration = function
        .body
        .iter()
        .rposition(|(_, stmt)| matches!(stmt, Stmt::Declare(_)));
    let at = last_declaration.map_or(0, |last| last + 1);
    let mark = |name| (function.span, Stmt::Do(Expr::Name(name).cast("void")));
    function.body.splice(at..at, unread.into_iter().map(mark));
}
