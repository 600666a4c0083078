//! Picks the parts of the support code that a program uses.
//!
//! `support.c` holds the plain parts. `wide.c` is a template, which is filled in for each size of wide integer.

use rustc_hash::FxHashSet;

use crate::source::words;

pub const PLAIN: &str = include_str!("support.c");
pub const WIDE: &str = include_str!("wide.c");

/// What a part of the template has between these lines is only for 128 bits.
const NATIVE_START: &str = "#ifdef __SIZEOF_INT128__\n";
const NATIVE_END: &str = "#endif\n";

#[derive(Default)]
pub struct Support {
    /// What must stand before the program: the variables that it uses, and a prototype of each function.
    pub declarations: Vec<String>,
    pub definitions: Vec<String>,
}

pub fn wide_types(sizes: &[u32]) -> String {
    let mut text = String::new();
    for bits in sizes {
        text += &format!(
            "typedef struct {{ uint64_t limb[{}]; }} irx_int{bits};\n",
            bits / 64
        );
    }
    text
}

fn wide_routines(bits: u32) -> String {
    let mut text = WIDE
        .replace("BITS", &bits.to_string())
        .replace("LIMBS", &(bits / 64).to_string());
    while bits != 128
        && let Some((before, rest)) = text.split_once(NATIVE_START)
        && let Some((_, after)) = rest.split_once(NATIVE_END)
    {
        text = format!("{before}{after}");
    }
    text
}

/// Blank lines divide the text. A part defines the first `irx_` name in it that is not the name of a
/// type, and uses only earlier parts.
///
/// The program's own functions stand above all parts, and linked routines below them.
pub fn needed(
    wide_sizes: &[u32],
    own_uses: impl Fn(&str) -> bool,
    linked_uses: impl Fn(&str) -> bool,
) -> Support {
    let mut text = PLAIN.to_owned();
    for &bits in wide_sizes {
        text += &format!("\n{}", wide_routines(bits));
    }
    let mut used_by_parts: FxHashSet<&str> = FxHashSet::default();
    let mut support = Support::default();
    for part in text.rsplit("\n\n").map(str::trim) {
        let mut names = names(part);
        let is_used =
            |name: &&str| own_uses(name) || linked_uses(name) || used_by_parts.contains(name);
        let Some(name) = names.next().filter(is_used) else {
            continue;
        };
        used_by_parts.extend(names);
        if !own_uses(name) {
            support.definitions.push(part.to_owned());
        } else if let Some(prototype) = prototype(part) {
            support.declarations.push(prototype);
            support.definitions.push(part.to_owned());
        } else {
            support.declarations.push(part.to_owned());
        }
    }
    support.declarations.reverse();
    support.definitions.reverse();
    support
}

fn names(part: &str) -> impl Iterator<Item = &str> {
    words(part).filter(|word| word.starts_with("irx_") && !word.starts_with("irx_int"))
}

/// The name that a text defines, if the text is a part of the support code, letter for letter.
pub fn recognise(text: &str) -> Option<&str> {
    let name = names(text).next()?;
    let is_in = |parts: &str| parts.split("\n\n").any(|part| part.trim() == text);
    let is_wide_part = || split_size(name).is_some_and(|(_, bits)| is_in(&wide_routines(bits)));
    (is_in(PLAIN) || is_wide_part()).then_some(name)
}

/// Takes the size of a wide integer off the end of a name, as in `irx_add128`.
pub fn split_size(name: &str) -> Option<(&str, u32)> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let bits: u16 = name[stem.len()..].parse().ok()?;
    (bits > 64).then_some((stem, bits.into()))
}

/// `None` for a part that defines no function.
fn prototype(part: &str) -> Option<String> {
    let (head, _) = part[part.find("static ")?..].split_once(") {")?;
    Some(format!("{head});"))
}
