//! What is claimed of two programs at each pair of cut points.
//!
//! An invariant is a term for each cell, over symbols that stand for any value of their range. Equal
//! cells have the very same symbol, so equal products and quotients of them are the very same term.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::prove::symbolic::{SiteId, Slot};
use crate::prove::term::{Term, Terms};

pub type Relation = BTreeMap<Pair, Invariant>;

/// Where both programs stand.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pair {
    /// In a pair of recursive procedures, where they were entered. Their callers are hidden then.
    pub entry: Option<[SiteId; 2]>,
    pub sites: [SiteId; 2],
    /// Whether they are about to return. The invariant then is their summary, for any caller to use.
    pub is_exit: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Location {
    pub moment: Moment,
    /// 0 for the first program, and 1 for the second.
    pub side: usize,
    pub slot: Slot,
}

/// A summary must be able to say that a cell is as it was, so a procedure remembers its first values.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Moment {
    Entry,
    Now,
}

/// The cells of both programs. One that is missing holds 0.
#[derive(Clone, Default)]
pub struct Valuation(pub BTreeMap<Location, Term>);

#[derive(Clone, Default)]
pub struct Invariant {
    pub values: Valuation,
    /// Each symbol, and a cell that gives it its value.
    pub symbols: Vec<(Term, Location)>,
}

impl Valuation {
    pub fn get(&self, cell: Location) -> Term {
        self.0.get(&cell).copied().unwrap_or(Term::ZERO)
    }

    pub fn terms(&self) -> Vec<Term> {
        self.0.values().copied().collect()
    }

    /// The cells that either has.
    pub fn cells_with(&self, other: &Self) -> Vec<Location> {
        let mut cells: Vec<Location> = self.0.keys().chain(other.0.keys()).copied().collect();
        cells.sort_unstable();
        cells.dedup();
        cells
    }

    pub fn substituted(&self, terms: &mut Terms, replacements: FxHashMap<Term, Term>) -> Self {
        let values = terms.substituted(&self.terms(), replacements);
        Self(self.0.keys().copied().zip(values).collect())
    }
}

impl Invariant {
    /// What all the cells must be, given the `actual` values of those that define the symbols.
    pub fn expected(&self, terms: &mut Terms, actual: &Valuation) -> Valuation {
        let value = |&(symbol, cell): &(Term, Location)| (symbol, actual.get(cell));
        self.values
            .substituted(terms, self.symbols.iter().map(value).collect())
    }

    /// Any state in which procedures may return, that were entered with these values.
    pub fn after_call(&self, terms: &mut Terms, at_entry: &Valuation) -> Valuation {
        let mut replacements = FxHashMap::default();
        for &(symbol, cell) in &self.symbols {
            let value = match cell.moment {
                Moment::Entry => at_entry.get(cell),
                Moment::Now => terms.input(terms.range(symbol)),
            };
            replacements.insert(symbol, value);
        }
        self.values.substituted(terms, replacements)
    }
}
