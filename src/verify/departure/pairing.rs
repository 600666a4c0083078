//! Learns which instruction of a translation stands for each statement of its source, from runs of both.
//!
//! The events of two runs are aligned as `diff` aligns lines: a write with a write of the same value, a
//! branch with a branch, a print with a print. Each pair up to the first disagreement is a vote. A second
//! round favours the pairs that the first has found, which settles the runs in which all values are 0 or 1.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::trace::{Effect, Trace};
use crate::source::Span;

/// The events of each run that are aligned. A translation has more, for its temporaries.
const SOURCE_EVENTS: usize = 250;
const TRANSLATION_EVENTS: usize = 1500;
const ROUNDS: usize = 3;

#[derive(Default)]
pub struct Pairing {
    /// For a statement and an instruction: how often they were paired, and how often as branches that went the same way.
    votes: FxHashMap<(Span, Span), (usize, usize)>,
    /// For a statement, the votes of its best instruction.
    best: FxHashMap<Span, usize>,
    /// The instructions that stand for some statement.
    paired: BTreeSet<Span>,
    /// The statements that have run where the two programs agreed.
    has_passed: BTreeSet<Span>,
    /// The statements that use each variable, and those whose code uses each cell.
    uses: [BTreeMap<String, BTreeSet<Span>>; 2],
    /// For each variable and each cell, the share of the statements that use either which use both.
    likenesses: FxHashMap<String, FxHashMap<String, f64>>,
}

impl Pairing {
    pub fn learn(runs: &[[Trace; 2]]) -> Self {
        let mut known = Self::default();
        for _ in 0..ROUNDS {
            let mut next = Self::default();
            for run in runs {
                next.vote(run, &known.aligned(run));
            }
            next.paired = next
                .votes
                .keys()
                .filter(|&&(ours, theirs)| next.pairs(ours, theirs))
                .map(|pair| pair.1)
                .collect();
            next.compare_uses();
            known = next;
        }
        known
    }

    fn compare_uses(&mut self) {
        for (variable, ours) in &self.uses[0] {
            let cells = self.likenesses.entry(variable.clone()).or_default();
            for (cell, theirs) in &self.uses[1] {
                let both = ours.intersection(theirs).count();
                if both > 0 {
                    let either = ours.len() + theirs.len() - both;
                    cells.insert(cell.clone(), both as f64 / either as f64);
                }
            }
        }
    }

    /// A loop may be tested in two places, so a statement can have more than one instruction.
    pub fn pairs(&self, statement: Span, instr: Span) -> bool {
        const RAREST: usize = 8;
        self.votes
            .get(&(statement, instr))
            .is_some_and(|votes| votes.0 * RAREST >= self.best[&statement])
    }

    pub fn has_instr(&self, statement: Span) -> bool {
        self.best.contains_key(&statement)
    }

    pub fn has_statement(&self, instr: Span) -> bool {
        self.paired.contains(&instr)
    }

    pub fn has_passed(&self, statement: Span) -> bool {
        self.has_passed.contains(&statement)
    }

    /// Whether a paired branch is usually taken when that of the source is.
    pub fn has_same_sense(&self, statement: Span, instr: Span) -> bool {
        let (all, alike) = self.votes[&(statement, instr)];
        2 * alike > all
    }

    /// From 0 to 1, how far a cell is used where a variable is.
    pub fn likeness(&self, variable: &str, cell: &str) -> f64 {
        let cells = self.likenesses.get(variable);
        cells
            .and_then(|cells| cells.get(cell))
            .copied()
            .unwrap_or(0.0)
    }

    /// How closely the translation follows: a point for each statement that has an instruction, and up to one for each variable that has a cell.
    pub fn fit(&self) -> f64 {
        let mut fit = self.best.len() as f64;
        for variable in self.uses[0].keys() {
            fit += self.likenesses[variable]
                .values()
                .copied()
                .fold(0.0, f64::max);
        }
        fit
    }

    /// For each event of the source, the step of the translation that it is aligned with.
    fn aligned(&self, run: &[Trace; 2]) -> Vec<(usize, Option<usize>)> {
        let ours: Vec<usize> = run[0].events().take(SOURCE_EVENTS).collect();
        let theirs: Vec<usize> = run[1].events().take(TRANSLATION_EVENTS).collect();
        let mut best = vec![vec![0.0f64; theirs.len() + 1]; ours.len() + 1];
        for i in (0..ours.len()).rev() {
            // What follows a fault means little, so an early pair is worth more than a late one.
            let weight = 0.99f64.powi(i as i32);
            for j in (0..theirs.len()).rev() {
                let worth = weight * self.worth(run, ours[i], theirs[j]);
                best[i][j] = best[i + 1][j]
                    .max(best[i][j + 1])
                    .max(worth + best[i + 1][j + 1]);
            }
        }
        let mut pairs = Vec::new();
        let mut j = 0;
        for (i, &event) in ours.iter().enumerate() {
            while j < theirs.len() && best[i][j] == best[i][j + 1] && best[i][j] > best[i + 1][j] {
                j += 1;
            }
            let is_paired = j < theirs.len() && best[i][j] > best[i + 1][j];
            pairs.push((event, is_paired.then(|| theirs[j])));
            j += usize::from(is_paired);
        }
        pairs
    }

    fn worth(&self, [source, translation]: &[Trace; 2], ours: usize, theirs: usize) -> f64 {
        let (statement, instr) = (&source.steps[ours], &translation.steps[theirs]);
        if !statement.is_like(instr) {
            return 0.0;
        }
        let mut worth = if source.value(ours) == translation.value(theirs) {
            4.0
        } else {
            1.0
        };
        if let Some(&(votes, _)) = self.votes.get(&(statement.span, instr.span)) {
            worth += 3.0 * votes as f64 / self.best[&statement.span] as f64;
        }
        if let (Some(variable), Some(cell)) = (statement.written(), instr.written()) {
            worth += 2.0 * self.likeness(&variable.name, &cell.name);
        }
        worth
    }

    fn vote(&mut self, run: &[Trace; 2], pairs: &[(usize, Option<usize>)]) {
        let [source, translation] = run;
        let agrees = |&(ours, theirs): &(usize, Option<usize>)| {
            theirs.is_some_and(|theirs| source.value(ours) == translation.value(theirs))
        };
        let is_branch = |&(ours, _): &(usize, Option<usize>)| {
            matches!(source.steps[ours].effect, Effect::Branch(_))
        };
        let mut trusted = pairs;
        if source.behaviour == translation.behaviour && !source.behaviour.hit_limit() {
            self.has_passed
                .extend(pairs.iter().map(|&(ours, _)| source.steps[ours].span));
        } else {
            // Only a later value shows that a branch went the right way.
            let agreeing = pairs.iter().take_while(|pair| agrees(pair)).count();
            let last = pairs[..agreeing].iter().rposition(|pair| !is_branch(pair));
            trusted = &pairs[..last.map_or(0, |last| last + 1)];
        }
        let mut start = 0;
        for pair in trusted {
            let (ours, Some(theirs)) = *pair else {
                continue;
            };
            let (statement, instr) = (&source.steps[ours], &translation.steps[theirs]);
            let code = translation.steps[start..=theirs]
                .iter()
                .flat_map(|step| step.values.iter().filter_map(|(_, cell)| cell.as_ref()));
            start = theirs + 1;
            if !agrees(pair) {
                continue;
            }
            let votes = self.votes.entry((statement.span, instr.span)).or_default();
            *votes = (
                votes.0 + 1,
                votes.1 + usize::from(statement.effect == instr.effect),
            );
            let best = self.best.entry(statement.span).or_default();
            *best = votes.0.max(*best);
            for (side, cell) in statement
                .cells()
                .map(|cell| (0, cell))
                .chain(code.chain(instr.written()).map(|cell| (1, cell)))
            {
                self.uses[side]
                    .entry(cell.name.clone())
                    .or_default()
                    .insert(statement.span);
            }
        }
    }
}
