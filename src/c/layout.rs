//! Lays a program out as one C11 file: the user's part first, and support code under a divider.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::ast::*;
use super::print::{declaration, definition, prototype};
use super::support;
use crate::source::{Listing, SUPPORT_DIVIDER, Span};

/// C11 6.8.5 allows that assumption, and a program that hangs must hang in C too. gcc does not make it.
const LOOP_GUARD: &str = r#"#ifdef __clang__ /* It would assume that a loop without input or output ends. */
#pragma clang diagnostic ignored "-Wkeyword-macro"
#define while(test) while (__extension__({ __asm__ volatile(""); test; }))
#endif"#;

pub fn print(program: &Program) -> Listing {
    let (linked, own): (Vec<&Function>, Vec<&Function>) = program
        .functions
        .iter()
        .partition(|function| function.job.is_some());
    let own_uses: Vec<FxHashSet<&str>> = own.par_iter().copied().map(uses).collect();
    let used_by_own: FxHashSet<&str> = own_uses.iter().flatten().copied().collect();
    let used_by_linked: FxHashSet<&str> = linked.iter().copied().flat_map(uses).collect();
    let is_own = |name: &str| used_by_own.contains(name);
    let support = support::needed(&program.wide_sizes, is_own, |name| {
        used_by_linked.contains(name)
    });

    let mut out = Listing::default();
    if let Some((span, _)) = program.exact_because {
        out.line(
            span,
            "/* The exact tier: this program keeps NAS's stack in an array. */",
        );
    }
    for header in ["stdint", "stdio", "stdlib", "string"] {
        out.line(Span::NONE, format_args!("#include <{header}.h>"));
    }
    if program.has_silent_loops {
        support_text(&mut out, LOOP_GUARD);
    }
    support_text(&mut out, &support::wide_types(&program.wide_sizes));
    support_text(&mut out, &support.declarations.join("\n"));
    for function in linked.iter().filter(|function| is_own(function.name())) {
        prototype(&mut out, function, Span::RUNTIME);
    }
    globals(&mut out, program, is_own);
    out.gap();
    for function in called_early(&own, &own_uses) {
        prototype(&mut out, function, function.span);
    }
    definitions(&mut out, &own);

    if !linked.is_empty() || !support.definitions.is_empty() {
        support_text(&mut out, &format!("/* {SUPPORT_DIVIDER} */"));
    }
    if program.has_silent_loops {
        support_text(&mut out, "#undef while");
    }
    for part in support.definitions {
        support_text(&mut out, &part);
    }
    globals(&mut out, program, |name| !is_own(name));
    out.gap();
    for function in linked.iter().filter(|function| !is_own(function.name())) {
        prototype(&mut out, function, function.span);
    }
    definitions(&mut out, &linked);
    out.trim_end();
    out
}

fn uses(function: &Function) -> FxHashSet<&str> {
    let mut names = FxHashSet::default();
    for (_, stmt) in &function.body {
        stmt.names(&mut |name, _| _ = names.insert(name));
    }
    names
}

/// The functions that are used above their definitions, and so need a prototype.
fn called_early<'f>(functions: &[&'f Function], uses: &[FxHashSet<&str>]) -> Vec<&'f Function> {
    let mut used_so_far: FxHashSet<&str> = FxHashSet::default();
    let mut early = Vec::new();
    for (&function, own_uses) in functions.iter().zip(uses) {
        if used_so_far.contains(function.name()) {
            early.push(function);
        }
        used_so_far.extend(own_uses);
    }
    early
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

fn definitions(out: &mut Listing, functions: &[&Function]) {
    let listings: Vec<Listing> = functions.par_iter().copied().map(definition).collect();
    for listing in listings {
        out.gap();
        out.append(listing);
    }
}
