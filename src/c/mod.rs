//! C: a small syntax tree, its printer, and the support code that is printed with it.
//!
//! The system's compiler runs C, so there is no interpreter here. The prover reads it, in `prove::c`.

pub mod ast;
mod header;
mod layout;
mod print;
pub mod support;

use std::sync::LazyLock;

pub use ast::Program;
pub use header::header;
pub use layout::print;
use rustc_hash::FxHashSet;

use crate::source::words;

/// The first line of a program in the exact tier.
pub const EXACT_TIER: &str = "/* The exact tier: this program keeps NAS's stack in an array. */";

/// The parameter that counts down the bytes of stack that are left.
pub const ROOM: &str = "irx_room";

/// Whether a name means something already, in C, in its library or in irx's support code.
pub fn is_reserved(name: &str) -> bool {
    static WORDS: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
        let listed = include_str!("reserved.txt")
            .lines()
            .filter(|line| !line.starts_with('#'))
            .flat_map(str::split_whitespace);
        let own = words(support::PLAIN)
            .chain(words(support::WIDE))
            .filter(|word| word.starts_with("irx_"));
        listed.chain(own).chain([ROOM]).collect()
    });
    let is_for_a_size = || {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        name.starts_with("irx_") && stem != name && WORDS.contains(format!("{stem}BITS").as_str())
    };
    WORDS.contains(name) || name.ends_with("_t") || is_for_a_size()
}
