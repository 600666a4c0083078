//! Puts a relation in the programs' own lines and names.

use std::collections::BTreeMap;

use super::product::Product;
use super::relation::{Invariant, Moment, Pair, Relation};
use crate::Program;
use crate::prove::symbolic::SiteId;
use crate::prove::term::Term;

/// Two lines, and the cells that are equal whenever the programs come to them.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Related {
    pub lines: [usize; 2],
    pub equal: Vec<[String; 2]>,
}

pub fn lines(programs: [&Program; 2], product: &Product, sites: [SiteId; 2]) -> Option<[usize; 2]> {
    let line = |side: usize| {
        let span = product.sides[side].span(sites[side]);
        Some(programs[side].source.line(span)? + 1)
    };
    Some([line(0)?, line(1)?])
}

/// One for each pair of lines that has something to show. Lines that are reached in several ways get
/// what holds in all of them.
pub fn invariants(programs: [&Program; 2], product: &Product, relation: &Relation) -> Vec<Related> {
    let mut by_lines: BTreeMap<[usize; 2], Vec<[String; 2]>> = BTreeMap::new();
    for (&pair, invariant) in relation {
        if let Some(lines) = lines(programs, product, pair.sites) {
            let equal = equal_names(product, pair, invariant);
            let known = by_lines.entry(lines).or_insert_with(|| equal.clone());
            known.retain(|names| equal.contains(names));
        }
    }
    by_lines.retain(|_, equal| !equal.is_empty());
    let related = |(lines, equal)| Related { lines, equal };
    by_lines.into_iter().map(related).collect()
}

/// For each value that varies and that both programs have, the first name that each has for it.
fn equal_names(product: &Product, pair: Pair, invariant: &Invariant) -> Vec<[String; 2]> {
    let mut ours = Vec::new();
    let mut theirs = BTreeMap::new();
    for (cell, &term) in &invariant.values.0 {
        if cell.moment == Moment::Now
            && matches!(term, Term::Node(_))
            && let (Some(name), _) =
                product.sides[cell.side].describe(pair.sites[cell.side], cell.slot)
        {
            if cell.side == 0 {
                ours.push((term, name));
            } else {
                theirs.entry(term).or_insert(name);
            }
        }
    }
    let with_partner = |(term, name)| Some([name, theirs.remove(&term)?]);
    ours.into_iter().filter_map(with_partner).collect()
}
