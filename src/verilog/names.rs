//! The names that Verilog allows.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

/// The ports that every module has.
pub const CONTROL_PORTS: [&str; 6] = [
    "clk",
    "rst",
    "in_valid",
    "in_ready",
    "out_valid",
    "out_ready",
];

/// Tools need not take a longer name.
const LONGEST: usize = 1000;

/// Whether a name is a keyword, or that of a port that is no argument.
pub fn is_reserved(name: &str) -> bool {
    static WORDS: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
        let lines = include_str!("reserved.txt").lines();
        lines
            .filter(|line| !line.starts_with('#'))
            .flat_map(str::split_whitespace)
            .collect()
    });
    WORDS.contains(name) || CONTROL_PORTS.contains(&name) || name == "trap"
}

/// A label of NAC may be a number.
pub fn respelled(name: &str) -> String {
    let name: String = name.chars().take(LONGEST).collect();
    if name.starts_with(|c: char| c.is_ascii_digit()) {
        format!("S_{name}")
    } else {
        name
    }
}
