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
use super::relation::{Cell, Invariant, Moment, Pair, Relation, Valuation};
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::term::{Range, Term, Terms};

/// A stack that grows in a loop makes a new pair in each turn.
const MOST_PAIRS: usize = 96;
/// The most nodes in a claim that a cell keeps the value of an expression.
const LARGEST_EXPRESSION: usize = 12;

pub fn relation(product: &mut Product, session: &mut Session) -> Result<Relation, Failure> {
    let start = product.start(&mut session.terms)?;
    let mut relation = Relation::from([(start.pair, strongest(product, session, &start)?)]);
    let mut waiting = VecDeque::from([start.pair]);
    while let Some(from) = waiting.pop_front() {
        let step = product.step(session, &relation, from)?;
        if relation.len() > MOST_PAIRS {
            return Err(Failure::Unrelated(from.sites));
        }
        for arrival in step.arrivals {
            let changed = match relation.get(&arrival.pair) {
                Some(invariant) => weakened(product, session, invariant, &arrival)?,
                None => Some(strongest(product, session, &arrival)?),
            };
            let Some(invariant) = changed else {
                continue;
            };
            relation.insert(arrival.pair, invariant);
            // Any step may have used a summary.
            for &pair in relation.keys() {
                let is_affected = pair == arrival.pair || arrival.pair.is_exit;
                if is_affected && !pair.is_exit && !waiting.contains(&pair) {
                    waiting.push_back(pair);
                }
            }
        }
    }
    Ok(relation)
}

/// All that can be claimed of one arrival.
fn strongest(
    product: &Product,
    session: &mut Session,
    arrival: &Arrival,
) -> Result<Invariant, Obstacle> {
    let representative = representatives(session, arrival)?;
    let mut classes: BTreeMap<Term, Vec<Cell>> = BTreeMap::new();
    for (&cell, term) in &arrival.values.0 {
        classes.entry(representative[term]).or_default().push(cell);
    }
    let terms = &session.terms;
    let is_held = |term: Term| !terms.is_input(term) || classes.contains_key(&term);
    let mut draft = Draft::default();
    for (&term, cells) in &classes {
        let cone = terms.cone(&[term]);
        let is_plain =
            cone.len() <= LARGEST_EXPRESSION && cone.into_iter().map(Term::Node).all(is_held);
        if terms.is_input(term) {
            draft.symbols.push((Some(term), cells.clone()));
        } else if is_plain {
            draft.expressions.push((term, cells.clone()));
        } else {
            draft.symbols.push((None, cells.clone()));
        }
    }
    Ok(draft.finish(product, &mut session.terms, arrival.pair))
}

/// The invariant without the claims that an arrival breaks. `None` if it breaks none.
fn weakened(
    product: &Product,
    session: &mut Session,
    invariant: &Invariant,
    arrival: &Arrival,
) -> Result<Option<Invariant>, Obstacle> {
    let actual = &arrival.values;
    let expected = invariant.expected(&mut session.terms, actual);
    let cells = expected.cells_with(actual);
    session.spend(cells.len())?;
    if cells
        .iter()
        .all(|&cell| actual.get(cell) == expected.get(cell))
    {
        return Ok(None);
    }
    // Cells stay together if they were equal before, and are equal now.
    let representative = representatives(session, arrival)?;
    let mut classes: BTreeMap<(Term, Term), Vec<Cell>> = BTreeMap::new();
    for cell in cells {
        let key = (
            invariant.values.get(cell),
            representative[&actual.get(cell)],
        );
        classes.entry(key).or_default().push(cell);
    }
    let mut draft = Draft::default();
    let mut has_changed = false;
    for ((before, now), cells) in classes {
        let claimed = expected.get(cells[0]);
        let is_kept = now == claimed || cells.iter().any(|&cell| actual.get(cell) == claimed);
        if !is_kept {
            has_changed = true;
            draft.symbols.push((None, cells));
        } else if session.terms.is_input(before) {
            draft.symbols.push((Some(before), cells));
        } else {
            draft.expressions.push((before, cells));
        }
    }
    Ok(has_changed.then(|| draft.finish(product, &mut session.terms, arrival.pair)))
}

/// Classes of equal cells.
#[derive(Default)]
struct Draft {
    /// Those that may have any value, with the symbol by which the expressions know it.
    symbols: Vec<(Option<Term>, Vec<Cell>)>,
    /// Those that have the value of a constant, or of an expression.
    expressions: Vec<(Term, Vec<Cell>)>,
}

impl Draft {
    fn finish(self, product: &Product, terms: &mut Terms, pair: Pair) -> Invariant {
        let mut invariant = Invariant::default();
        let mut renamed = FxHashMap::default();
        for (old, cells) in &self.symbols {
            let symbol = add_symbol(&mut invariant, terms, range(product, pair, cells), cells);
            renamed.extend(old.map(|old| (old, symbol)));
        }
        let old: Vec<Term> = self.expressions.iter().map(|&(term, _)| term).collect();
        for (term, (_, cells)) in terms
            .substituted(&old, renamed)
            .into_iter()
            .zip(&self.expressions)
        {
            let range = range(product, pair, cells);
            if range.contains(&terms.range(term)) && !terms.is_input(term) {
                set_all(&mut invariant.values, cells, term);
            } else {
                add_symbol(&mut invariant, terms, range, cells);
            }
        }
        invariant
    }
}

fn add_symbol(invariant: &mut Invariant, terms: &mut Terms, range: Range, cells: &[Cell]) -> Term {
    let symbol = terms.input(range);
    // A range of one value gives a constant.
    if terms.is_input(symbol) {
        invariant.symbols.push((symbol, cells[0]));
    }
    set_all(&mut invariant.values, cells, symbol);
    symbol
}

fn set_all(values: &mut Valuation, cells: &[Cell], term: Term) {
    if term != Term::ZERO {
        values.0.extend(cells.iter().map(|&cell| (cell, term)));
    }
}

/// The values that the types of all these cells have. So a cell of NAS gets the 32 bits of its partner.
fn range(product: &Product, pair: Pair, cells: &[Cell]) -> Range {
    let of_cell = |cell: &Cell| {
        let sites = match (cell.moment, pair.entry) {
            (Moment::Entry, Some(sites)) => sites,
            _ => pair.sites,
        };
        product.sides[cell.side]
            .describe(sites[cell.side], cell.slot)
            .1
    };
    let common = |a: Range, b: Range| a.intersect(&b).expect("every type has 0");
    cells
        .iter()
        .map(of_cell)
        .reduce(common)
        .expect("no class is empty")
}
