//! Guesses a relation, as Houdini does: claim all that holds at first, and drop what a step breaks.
//!
//! ```text
//!                       n   sum   sb[0]   sb[1]
//! first arrival         x    0      x       0       claims  a  0  a  0
//! after a turn from it  a-1  a      a-1     a       claims  a  b  a  b,  which the next turn keeps
//! ```

use std::collections::{BTreeMap, VecDeque};

use rustc_hash::FxHashMap;

use super::classes::representatives;
use super::product::{Arrival, Failure, Product};
use super::ranges::Thresholds;
use super::relation::{Invariant, Location, Moment, Pair, Relation, Valuation};
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::symbolic::SiteId;
use crate::prove::term::{Range, Term, Terms};

/// A stack that grows in a loop makes a new pair in each turn.
const MOST_PAIRS: usize = 96;
/// The most nodes in a claim that a cell keeps the value of an expression.
const LARGEST_EXPRESSION: usize = 12;

/// How hard to look for claims.
#[derive(Clone, Copy)]
pub struct Care<'t> {
    /// Without these, each cell has the range of its type.
    pub thresholds: Option<&'t Thresholds>,
    /// The work for the solver to tell two cells apart.
    pub work: u64,
}

pub fn relation(
    product: &mut Product,
    session: &mut Session,
    care: Care,
) -> Result<Relation, Failure> {
    let start = product.start(session)?;
    let first = Draft::new(product, care, &start).strongest(session)?;
    let mut relation = Relation::from([(start.pair, first)]);
    let mut waiting = VecDeque::from([start.pair]);
    while let Some(from) = waiting.pop_front() {
        let step = product.step(session, &relation, from)?;
        let mut parts = Term::FALSE;
        for divergence in step.divergences {
            parts = session.terms.or(parts, divergence);
        }
        if relation.len() > MOST_PAIRS || session.is_plainly_possible(parts)? == Some(true) {
            return Err(Failure::Unrelated(from.sites));
        }
        for arrival in step.arrivals {
            let draft = Draft::new(product, care, &arrival);
            let changed = match relation.get(&arrival.pair) {
                Some(invariant) => draft.weakened(session, invariant)?,
                None => Some(draft.strongest(session)?),
            };
            let Some(invariant) = changed else {
                continue;
            };
            let is_entry = arrival.pair.entry == Some(arrival.pair.sites) && !arrival.pair.is_exit;
            if is_entry {
                // The summaries were made for fewer calls. What they would give this one is misleading.
                relation.retain(|pair, _| pair.entry != arrival.pair.entry);
            }
            relation.insert(arrival.pair, invariant);
            waiting.retain(|pair| relation.contains_key(pair));
            // Any step may have used a summary.
            for &pair in relation.keys() {
                let is_affected =
                    pair == arrival.pair || arrival.pair.is_exit || (is_entry && pair == from);
                if is_affected && !pair.is_exit && !waiting.contains(&pair) {
                    waiting.push_back(pair);
                }
            }
            if is_entry {
                break;
            }
        }
    }
    Ok(relation)
}

/// The classes of equal cells, for an invariant that is to cover an arrival.
struct Draft<'d> {
    product: &'d Product<'d>,
    care: Care<'d>,
    arrival: &'d Arrival,
    symbols: Vec<Symbol>,
    /// The classes that have the value of a constant, or of an expression.
    expressions: Vec<(Term, Vec<Location>)>,
}

/// A class that may have any value of a range.
struct Symbol {
    /// The term by which the expressions know it.
    old: Option<Term>,
    cells: Vec<Location>,
    range: Range,
}

impl<'d> Draft<'d> {
    fn new(product: &'d Product, care: Care<'d>, arrival: &'d Arrival) -> Self {
        Self {
            product,
            care,
            arrival,
            symbols: Vec::new(),
            expressions: Vec::new(),
        }
    }

    /// All that can be claimed of the arrival.
    fn strongest(mut self, session: &mut Session) -> Result<Invariant, Obstacle> {
        let representative = representatives(session, self.arrival, self.care.work)?;
        let mut classes: BTreeMap<Term, Vec<Location>> = BTreeMap::new();
        for (&cell, term) in &self.arrival.values.0 {
            classes.entry(representative[term]).or_default().push(cell);
        }
        for (&term, cells) in &classes {
            session.spend(cells.len())?;
            let terms = &session.terms;
            let is_held = |term: Term| !terms.is_input(term) || classes.contains_key(&term);
            let cone = terms.cone(&[term]);
            let is_plain =
                cone.len() <= LARGEST_EXPRESSION && cone.into_iter().map(Term::Node).all(is_held);
            let old = terms.is_input(term).then_some(term);
            if is_plain && old.is_none() {
                self.expressions.push((term, cells.clone()));
            } else {
                let range = self.range(session, cells, term, None)?;
                self.symbols.push(Symbol {
                    old,
                    cells: cells.clone(),
                    range,
                });
            }
        }
        Ok(self.finish(&mut session.terms))
    }

    /// The invariant without the claims that the arrival breaks. `None` if it breaks none.
    fn weakened(
        mut self,
        session: &mut Session,
        invariant: &Invariant,
    ) -> Result<Option<Invariant>, Obstacle> {
        let actual = &self.arrival.values;
        let expected = invariant.expected(&mut session.terms, actual);
        let cells = expected.cells_with(actual);
        session.spend(cells.len())?;
        let is_as_expected = |&cell: &Location| actual.get(cell) == expected.get(cell);
        let is_in_range = |&(symbol, cell): &(Term, Location)| {
            let terms = &session.terms;
            self.care.thresholds.is_none()
                || terms.range(symbol).contains(&terms.range(actual.get(cell)))
        };
        if cells.iter().all(is_as_expected) && invariant.symbols.iter().all(is_in_range) {
            return Ok(None);
        }
        // Cells stay together if they were equal before, and are equal now.
        let representative = representatives(session, self.arrival, self.care.work)?;
        let mut classes: BTreeMap<(Term, Term), Vec<Location>> = BTreeMap::new();
        for cell in cells {
            let key = (
                invariant.values.get(cell),
                representative[&actual.get(cell)],
            );
            classes.entry(key).or_default().push(cell);
        }
        let mut has_changed = false;
        for ((before, now), cells) in classes {
            session.spend(cells.len())?;
            let claimed = expected.get(cells[0]);
            let is_kept = now == claimed || cells.iter().any(|&cell| actual.get(cell) == claimed);
            if is_kept && !session.terms.is_input(before) {
                self.expressions.push((before, cells));
                continue;
            }
            let known = session.terms.range(before);
            let range = self.range(session, &cells, now, Some(&known))?;
            // The arrival may be impossible, and a constant then stays what it was.
            let is_kept = is_kept || range.only_value().is_some();
            has_changed |= !is_kept || !known.contains(&range);
            let old = is_kept.then_some(before);
            self.symbols.push(Symbol { old, cells, range });
        }
        Ok(has_changed.then(|| self.finish(&mut session.terms)))
    }

    /// The range for a class that now has this value.
    fn range(
        &self,
        session: &mut Session,
        cells: &[Location],
        value: Term,
        known: Option<&Range>,
    ) -> Result<Range, Obstacle> {
        let of_type = range_of_types(self.product, self.arrival.pair, cells);
        // Narrowing takes many steps, so it is spent only on the variables that both programs have.
        let is_shared = [0, 1]
            .iter()
            .all(|&side| cells.iter().any(|cell| cell.side == side));
        let is_element = |cell: &Location| {
            self.product.sides[cell.side].is_element(site(self.arrival.pair, cell), cell.slot)
        };
        match self.care.thresholds {
            Some(thresholds) if is_shared && !cells.iter().any(is_element) => {
                thresholds.cover(session, (self.arrival.when, value), known, &of_type)
            }
            _ => Ok(of_type),
        }
    }

    fn finish(self, terms: &mut Terms) -> Invariant {
        let mut invariant = Invariant::default();
        let mut renamed = FxHashMap::default();
        for Symbol { old, cells, range } in self.symbols {
            let symbol = add_symbol(&mut invariant, terms, range, &cells);
            renamed.extend(old.map(|old| (old, symbol)));
        }
        let old: Vec<Term> = self.expressions.iter().map(|&(term, _)| term).collect();
        for (term, (_, cells)) in terms
            .substituted(&old, renamed)
            .into_iter()
            .zip(&self.expressions)
        {
            let range = range_of_types(self.product, self.arrival.pair, cells);
            if range.contains(&terms.range(term)) && !terms.is_input(term) {
                set_all(&mut invariant.values, cells, term);
            } else {
                add_symbol(&mut invariant, terms, range, cells);
            }
        }
        invariant
    }
}

fn add_symbol(
    invariant: &mut Invariant,
    terms: &mut Terms,
    range: Range,
    cells: &[Location],
) -> Term {
    let symbol = terms.input(range);
    // A range of one value gives a constant.
    if terms.is_input(symbol) {
        invariant.symbols.push((symbol, cells[0]));
    }
    set_all(&mut invariant.values, cells, symbol);
    symbol
}

fn set_all(values: &mut Valuation, cells: &[Location], term: Term) {
    if term != Term::ZERO {
        values.0.extend(cells.iter().map(|&cell| (cell, term)));
    }
}

/// Where the program stands, or stood, when a cell has its value.
fn site(pair: Pair, cell: &Location) -> SiteId {
    match (cell.moment, pair.entry) {
        (Moment::Entry, Some(sites)) => sites[cell.side],
        _ => pair.sites[cell.side],
    }
}

/// The values that the types of all these cells have. So a cell of NAS gets the 32 bits of its partner.
fn range_of_types(product: &Product, pair: Pair, cells: &[Location]) -> Range {
    let of_cell = |cell: &Location| {
        product.sides[cell.side]
            .describe(site(pair, cell), cell.slot)
            .1
    };
    let common = |a: Range, b: Range| a.intersect(&b).expect("every type has 0");
    cells
        .iter()
        .map(of_cell)
        .reduce(common)
        .expect("no class is empty")
}
