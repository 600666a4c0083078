//! Numbered cells that are cheap to copy when a path forks.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use super::Merge;
use crate::prove::term::{Term, Terms};

/// A cell that has not been set holds `V::default()`.
#[derive(Clone, Default, PartialEq)]
pub struct Memory<V>(Rc<BTreeMap<i64, V>>);

impl<V: Copy + Default + Merge> Memory<V> {
    pub fn get(&self, address: i64) -> V {
        self.0.get(&address).copied().unwrap_or_default()
    }

    pub fn set(&mut self, address: i64, value: V) {
        Rc::make_mut(&mut self.0).insert(address, value);
    }

    pub fn clear_from(&mut self, address: i64) {
        Rc::make_mut(&mut self.0).split_off(&address);
    }

    /// Takes out all the cells that have been set.
    pub fn take(&mut self) -> BTreeMap<i64, V> {
        Rc::unwrap_or_clone(std::mem::take(&mut self.0))
    }

    /// Makes the cells from `to` on the same as some cells of another memory.
    pub fn copy(&mut self, to: i64, other: &Self, from: Range<i64>) {
        let replaced = to..to + (from.end - from.start);
        let cells = Rc::make_mut(&mut self.0);
        cells.retain(|address, _| !replaced.contains(address));
        for (address, &value) in other.0.range(from.clone()) {
            cells.insert(address - from.start + to, value);
        }
    }

    /// Reads at an address that is one of `cells`. Their values must be able to merge.
    pub fn load(&self, terms: &mut Terms, address: Term, cells: &[i64]) -> V {
        let mut value = self.get(cells[0]);
        for &cell in &cells[1..] {
            let is_here = terms.equal(address, cell.into());
            let is_elsewhere = terms.not(is_here);
            value.merge(terms, is_elsewhere, &self.get(cell));
        }
        value
    }

    pub fn store(&mut self, terms: &mut Terms, address: Term, cells: &[i64], value: V) {
        if let [only] = *cells {
            return self.set(only, value);
        }
        for &cell in cells {
            let is_here = terms.equal(address, cell.into());
            let mut new = value;
            new.merge(terms, is_here, &self.get(cell));
            self.set(cell, new);
        }
    }

    fn addresses<'m>(&'m self, other: &'m Self) -> impl Iterator<Item = i64> {
        let only_theirs = other
            .0
            .keys()
            .filter(|address| !self.0.contains_key(address));
        self.0.keys().chain(only_theirs).copied()
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }
}

impl<V: Copy + Default + Merge> Merge for Memory<V> {
    fn can_merge(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
            || self
                .addresses(other)
                .all(|address| self.get(address).can_merge(&other.get(address)))
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        if Rc::ptr_eq(&self.0, &other.0) {
            return;
        }
        for address in self.addresses(other).collect::<Vec<i64>>() {
            let mut value = self.get(address);
            value.merge(terms, condition, &other.get(address));
            self.set(address, value);
        }
    }
}

impl Default for Term {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Merge for Term {
    fn can_merge(&self, _: &Self) -> bool {
        true
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        *self = terms.choice(condition, *self, *other);
    }
}

impl<V: Merge> Merge for Vec<V> {
    fn can_merge(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self
                .iter()
                .zip(other)
                .all(|(ours, theirs)| ours.can_merge(theirs))
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        for (ours, theirs) in self.iter_mut().zip(other) {
            ours.merge(terms, condition, theirs);
        }
    }
}
