//! Hands out names that are free in one name space, staying close to the name asked for.

use compact_str::{CompactString, format_compact};
use rustc_hash::FxHashMap;

#[derive(Clone)]
pub struct Namer {
    reserved: fn(&str) -> bool,
    /// Each name in use, with the last suffix tried for it.
    taken: FxHashMap<CompactString, u32>,
}

impl Namer {
    pub fn new(reserved: fn(&str) -> bool) -> Self {
        Self {
            reserved,
            taken: FxHashMap::default(),
        }
    }

    /// `wanted` if it is free, else the first free one of `wanted_2`, `wanted_3` and so on.
    pub fn claim(&mut self, wanted: &str) -> CompactString {
        self.claim_avoiding(wanted, |_| false)
    }

    /// As [`Self::claim`], also keeping clear of names in an enclosing name space.
    pub fn claim_avoiding(&mut self, wanted: &str, avoid: impl Fn(&str) -> bool) -> CompactString {
        let mut name = CompactString::new(wanted);
        let mut suffix = self.taken.get(wanted).copied().unwrap_or(1);
        while (self.reserved)(&name) || self.has(&name) || avoid(&name) {
            suffix += 1;
            name = format_compact!("{wanted}_{suffix}");
        }
        if let Some(last) = self.taken.get_mut(wanted) {
            *last = suffix;
        }
        self.taken.insert(name.clone(), 1);
        name
    }

    pub fn has(&self, name: &str) -> bool {
        self.taken.contains_key(name)
    }
}
