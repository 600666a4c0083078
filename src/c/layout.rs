//! Lays a program out as one C11 file: the user's part first, and support code under a divider.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::ast::*;
use super::print::{declaration, definition, prototype};
use super::support;
use crate::source::{Listing, SUPPORT_DIVIDER, Span};

pub fn print(program: &Program) -> Listing {
    let (linked, own): (Vec<&Function>, Vec<&Function>) = program
        .functions
        .iter()
        .partition(|function| function.job.is_some());
    let (own_users, own_definitions) = rayon::join(|| first_users(&own), || definitions(&own));
    let linked_users = first_users(&linked);
    let is_own = |name: &str| own_users.contains_key(name);
    let support = support::needed(&program.wide_sizes, is_own, |name| {
        linked_users.contains_key(name)
    });

    let mut out = Listing::default();
    if let Some((span, _)) = program.exact_because {
        out.line(span, super::EXACT_TIER);
    }
    for header in ["stdint", "stdio", "stdlib", "string"] {
        out.line(Span::NONE, format_args!("#include <{header}.h>"));
    }
    support_text(&mut out, &support::wide_types(&program.wide_sizes));
    support_text(&mut out, &support.declarations.join("\n"));
    for function in linked.iter().filter(|function| is_own(function.name())) {
        prototype(&mut out, function, Span::RUNTIME);
    }
    globals(&mut out, program, is_own);
    out.gap();
    for (place, function) in own.iter().enumerate() {
        if own_users
            .get(function.name())
            .is_some_and(|&user| user < place)
        {
            prototype(&mut out, function, function.span);
        }
    }
    append(&mut out, own_definitions);

    if !linked.is_empty() || !support.definitions.is_empty() {
        support_text(&mut out, &format!("/* {SUPPORT_DIVIDER} */"));
    }
    for part in support.definitions {
        support_text(&mut out, &part);
    }
    globals(&mut out, program, |name| !is_own(name));
    out.gap();
    for function in linked.iter().filter(|function| !is_own(function.name())) {
        prototype(&mut out, function, function.span);
    }
    append(&mut out, definitions(&linked));
    out.trim_end();
    out
}

/// For each name, the place of the first function that uses it.
fn first_users<'f>(functions: &[&'f Function]) -> FxHashMap<&'f str, usize> {
    let mut users = FxHashMap::default();
    for (place, function) in functions.iter().enumerate() {
        for (_, stmt) in &function.body {
            stmt.names(&mut |name, _| _ = users.entry(name).or_insert(place));
        }
    }
    users
}

fn support_text(out: &mut Listing, text: &str) {
    out.gap();
    for line in text.lines() {
        out.line(Span::RUNTIME, line);
    }
}

fn globals(out: &mut Listing, program: &Program, is_wanted: impl Fn(&str) -> bool) {
    out.gap();
    for global in program
        .globals
        .iter()
        .filter(|global| is_wanted(&global.name))
    {
        declaration(out, global.span, 0, &global.declaration);
    }
}

fn definitions(functions: &[&Function]) -> Vec<Listing> {
    functions.par_iter().copied().map(definition).collect()
}

fn append(out: &mut Listing, definitions: Vec<Listing>) {
    for definition in definitions {
        out.gap();
        out.append(definition);
    }
}
