//! Picks from `support.c` the parts that a program uses.

use rustc_hash::FxHashSet;

use super::ast::Program;
use crate::source::words;

pub const TEXT: &str = include_str!("support.c");

#[derive(Default)]
pub struct Support {
    /// What must stand before the program: the variables that it uses, and a prototype of each function.
    pub declarations: Vec<String>,
    pub definitions: Vec<&'static str>,
}

/// Blank lines divide the file. A part defines the first `irx_` name in it, and uses only earlier parts.
pub fn needed(program: &Program) -> Support {
    let mut named: FxHashSet<&str> = FxHashSet::default();
    for (_, stmt) in program.functions.iter().flat_map(|function| &function.body) {
        stmt.names(&mut |name, _| {
            if name.starts_with("irx_") {
                named.insert(name);
            }
        });
    }
    let mut used = named.clone();
    let mut support = Support::default();
    for part in TEXT.rsplit("\n\n") {
        let mut names = words(part).filter(|word| word.starts_with("irx_"));
        let Some(name) = names.next().filter(|name| used.contains(name)) else {
            continue;
        };
        used.extend(names);
        if !named.contains(name) {
            support.definitions.push(part);
        } else if let Some(prototype) = prototype(part) {
            support.declarations.push(prototype);
            support.definitions.push(part);
        } else {
            support.declarations.push(part.to_owned());
        }
    }
    support.declarations.reverse();
    support.definitions.reverse();
    support
}

/// `None` for a part that defines no function.
fn prototype(part: &str) -> Option<String> {
    let (head, _) = part[part.find("static ")?..].split_once(") {")?;
    Some(format!("{head});"))
}
