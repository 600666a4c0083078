//! Picks from `support.c` the parts that a program uses.

use rustc_hash::FxHashSet;

use crate::source::words;

pub const TEXT: &str = include_str!("support.c");

#[derive(Default)]
pub struct Support {
    /// What must stand before the program: the variables that it uses, and a prototype of each function.
    pub declarations: Vec<String>,
    pub definitions: Vec<&'static str>,
}

/// Blank lines divide the file. A part defines the first `irx_` name in it, and uses only earlier parts.
///
/// The program's own functions stand above all parts, and linked routines below them.
pub fn needed(own_uses: impl Fn(&str) -> bool, linked_uses: impl Fn(&str) -> bool) -> Support {
    let mut used_by_parts: FxHashSet<&str> = FxHashSet::default();
    let mut support = Support::default();
    for part in TEXT.rsplit("\n\n").map(str::trim_end) {
        let mut names = words(part).filter(|word| word.starts_with("irx_"));
        let is_used =
            |name: &&str| own_uses(name) || linked_uses(name) || used_by_parts.contains(name);
        let Some(name) = names.next().filter(is_used) else {
            continue;
        };
        used_by_parts.extend(names);
        if !own_uses(name) {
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
