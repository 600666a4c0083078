//! Finds ranges that hold at each state, by abstract interpretation.
//!
//! A design is built on the ranges that are known so far, and shows which ranges its cycles lead to. Any
//! that has grown is *widened* to the next constant that its variable is compared with, so a counter
//! soon finds its bound. Once nothing grows, a few more rounds *narrow* what was widened too far.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::arithmetic::range_of;
use super::design::{Design, MOST_WORK};
use super::kernel::{CellId, Kernel, State};
use crate::base::range::Range;
use crate::nac::ast::*;

/// A range that has grown this often is taken to be that of its type.
const MOST_GROWTHS: usize = 10;
const NARROWINGS: usize = 3;
/// After this much work, every range that grows is that of its type at once.
const PATIENT_WORK: usize = MOST_WORK / 4;

#[derive(Clone, PartialEq)]
pub struct Facts {
    /// The states that are reached, and the range of each cell that is live there.
    pub ranges: BTreeMap<State, BTreeMap<CellId, Range>>,
    /// The arrays that are memories. The elements of any other are cells.
    pub memories: BTreeSet<VarId>,
}

/// `None` if it is too large.
pub fn settled_design<'k>(kernel: &'k Kernel) -> Option<Design<'k>> {
    let mut widener = Widener::new(kernel);
    let mut design = Design::new(kernel, Facts::after_reset(kernel, &BTreeSet::new()))?;
    while !design.assumed.covers(&design.found) {
        widener.work += design.nets.work;
        if widener.work > 2 * MOST_WORK {
            return None;
        }
        design = Design::new(kernel, widener.widened(design.assumed, design.found))?;
    }
    for _ in 0..NARROWINGS {
        if design.found == design.assumed {
            break;
        }
        match Design::new(kernel, design.found.clone()) {
            Some(narrower) if narrower.assumed.covers(&narrower.found) => design = narrower,
            _ => break,
        }
    }
    Some(design)
}

impl Facts {
    pub fn after_reset(kernel: &Kernel, memories: &BTreeSet<VarId>) -> Self {
        let mut globals = BTreeMap::new();
        for &var in &kernel.program.globals {
            if !memories.contains(&var) && !kernel.tables.contains(&var) {
                for index in 0..kernel.var(var).length() {
                    globals.insert((var, index), Range::point(kernel.first_value((var, index))));
                }
            }
        }
        Self {
            ranges: BTreeMap::from([(State::Idle, globals)]),
            memories: memories.clone(),
        }
    }

    pub fn add(&mut self, state: State, cell: CellId, range: &Range) {
        let cells = self.ranges.entry(state).or_default();
        cells
            .entry(cell)
            .and_modify(|known| *known = known.hull(range))
            .or_insert_with(|| range.clone());
    }

    pub fn range(&self, state: State, cell: CellId) -> Option<&Range> {
        self.ranges.get(&state)?.get(&cell)
    }

    fn covers(&self, other: &Self) -> bool {
        self.memories == other.memories
            && other.ranges.iter().all(|(&state, cells)| {
                let is_covered = |(&cell, range)| {
                    self.range(state, cell)
                        .is_some_and(|own| own.contains(range))
                };
                self.ranges.contains_key(&state) && cells.iter().all(is_covered)
            })
    }
}

struct Widener<'k> {
    kernel: &'k Kernel<'k>,
    /// The numbers near those that each variable is compared with, and all of them together.
    thresholds: FxHashMap<VarId, BTreeSet<BigInt>>,
    all_thresholds: BTreeSet<BigInt>,
    growths: FxHashMap<(State, CellId), usize>,
    work: usize,
}

impl<'k> Widener<'k> {
    fn new(kernel: &'k Kernel) -> Self {
        let mut thresholds: FxHashMap<VarId, BTreeSet<BigInt>> = FxHashMap::default();
        for instr in &kernel.procedure().body {
            if !matches!(instr.op, Op::Branch(..) | Op::Set(_) | Op::Mux(_)) {
                continue;
            }
            for (ours, theirs) in [(0, 1), (1, 0)] {
                let Operand::Var(var) = instr.ins[ours] else {
                    continue;
                };
                let bounds = instr.ins[theirs].whole().map_or_else(
                    || range_of(kernel.program.input_type(instr, theirs)),
                    Range::point,
                );
                for end in [bounds.low, bounds.high] {
                    thresholds
                        .entry(var)
                        .or_default()
                        .extend([&end - 1, &end + 1, end]);
                }
            }
        }
        Self {
            kernel,
            all_thresholds: thresholds.values().flatten().cloned().collect(),
            thresholds,
            growths: FxHashMap::default(),
            work: 0,
        }
    }

    fn widened(&mut self, mut known: Facts, found: Facts) -> Facts {
        for (state, cells) in found.ranges {
            let known = known.ranges.entry(state).or_default();
            for (cell, range) in cells {
                let old = known.entry(cell).or_insert_with(|| range.clone());
                if !old.contains(&range) {
                    *old = self.grown(state, cell, old, &range);
                }
            }
        }
        for cells in known.ranges.values_mut() {
            cells.retain(|(var, _), _| !found.memories.contains(var));
        }
        Facts {
            memories: found.memories,
            ..known
        }
    }

    fn grown(&mut self, state: State, cell: CellId, old: &Range, new: &Range) -> Range {
        let growths = self.growths.entry((state, cell)).or_default();
        *growths += 1;
        let limits = range_of(self.kernel.var(cell.0).ty);
        if *growths > MOST_GROWTHS || self.work > PATIENT_WORK {
            return limits;
        }
        let thresholds = self.thresholds.get(&cell.0).unwrap_or(&self.all_thresholds);
        let mut range = old.clone();
        if new.low < old.low {
            range.low = thresholds
                .range(&limits.low..=&new.low)
                .next_back()
                .unwrap_or(&limits.low)
                .clone();
        }
        if new.high > old.high {
            range.high = thresholds
                .range(&new.high..=&limits.high)
                .next()
                .unwrap_or(&limits.high)
                .clone();
        }
        range
    }
}
