//! Picks from `support.c` the parts that a program uses.

use rustc_hash::FxHashSet;

use super::ast::Program;
use crate::source::words;

pub const TEXT: &str = include_str!("support.c");

/// Blank lines divide the file. A part defines the first `irx_` name in it, and uses only earlier parts.
pub fn needed(program: &Program) -> Vec<&'static str> {
    let mut used: FxHashSet<&str> = FxHashSet::default();
    for (_, stmt) in program.functions.iter().flat_map(|function| &function.body) {
        stmt.names(&mut |name, _| {
            if name.starts_with("irx_") {
                used.insert(name);
            }
        });
    }
    let mut parts = Vec::new();
    for part in TEXT.rsplit("\n\n") {
        let mut names = words(part).filter(|word| word.starts_with("irx_"));
        if names.next().is_some_and(|name| used.contains(name)) {
            used.extend(names);
            parts.push(part);
        }
    }
    parts.reverse();
    parts
}
