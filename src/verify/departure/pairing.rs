//! Learns which instruction of a translation stands for each statement of its source, from runs of both.
//!
//! The events of two runs are aligned as `diff` aligns lines: a write with a write of the same value, a
//! branch with a branch, a print with a print. Each pair up to the first disagreement is a vote.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::trace::{Effect, Record, Trace};
use crate::source::Span;

/// The events of each run that are aligned. A translation has more, for its temporaries.
const SOURCE_EVENTS: usize = 250;
const TRANSLATION_EVENTS: usize = 1500;
/// What it is worth to align two events of one kind, if their values are the same and if not.
const WORTH_OF_THE_SAME: f64 = 4.0;
const WORTH_OF_THE_ALIKE: f64 = 1.0;
/// What follows a fault means little, so each event is worth this much of the one before it.
const DECAY: f64 = 0.99;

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
    /// For each variable of the source and of the translation, the statements whose code uses it.
    /// They are in order, so that [`Self::fit`] always adds up alike.
    uses: [BTreeMap<String, BTreeSet<Span>>; 2],
}

impl Pairing {
    /// From the runs of both programs on the same inputs.
    pub fn learn(sources: &[Trace], translations: &[Trace]) -> Self {
        let mut pairing = Self::default();
        for (source, translation) in sources.iter().zip(translations) {
            pairing.vote([source, translation], &aligned(source, translation));
        }
        let pairs = pairing
            .votes
            .keys()
            .filter(|&&(ours, theirs)| pairing.pairs(ours, theirs));
        pairing.paired = pairs.map(|pair| pair.1).collect();
        pairing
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

    /// How closely the translation follows: a point for each statement that has an instruction, and up to
    /// one for each variable, as far as one of the translation's is used by just the same statements.
    pub fn fit(&self) -> f64 {
        let mut fit = self.best.len() as f64;
        for ours in self.uses[0].values() {
            let likeness = |theirs: &BTreeSet<Span>| {
                ours.intersection(theirs).count() as f64 / ours.union(theirs).count() as f64
            };
            fit += self.uses[1].values().map(likeness).fold(0.0, f64::max);
        }
        fit
    }

    fn vote(&mut self, [source, translation]: [&Trace; 2], pairs: &[(usize, Option<usize>)]) {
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
        let mut starts = [0, 0];
        for pair in trusted {
            let (ours, Some(theirs)) = *pair else {
                continue;
            };
            let (statement, instr) = (&source.steps[ours], &translation.steps[theirs]);
            let code = [
                &source.steps[starts[0]..=ours],
                &translation.steps[starts[1]..=theirs],
            ];
            starts = [ours + 1, theirs + 1];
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
            for (side, steps) in code.into_iter().enumerate() {
                for name in steps.iter().flat_map(Record::variables) {
                    self.uses[side]
                        .entry(name.to_owned())
                        .or_default()
                        .insert(statement.span);
                }
            }
        }
    }
}

/// For each event of the source, the step of the translation that it is aligned with.
fn aligned(source: &Trace, translation: &Trace) -> Vec<(usize, Option<usize>)> {
    let ours: Vec<usize> = source.events().take(SOURCE_EVENTS).collect();
    let theirs: Vec<usize> = translation.events().take(TRANSLATION_EVENTS).collect();
    let worth = |ours: usize, theirs: usize| {
        if !source.steps[ours].is_like(&translation.steps[theirs]) {
            0.0
        } else if source.value(ours) == translation.value(theirs) {
            WORTH_OF_THE_SAME
        } else {
            WORTH_OF_THE_ALIKE
        }
    };
    let mut best = vec![vec![0.0f64; theirs.len() + 1]; ours.len() + 1];
    for i in (0..ours.len()).rev() {
        let weight = DECAY.powi(i as i32);
        for j in (0..theirs.len()).rev() {
            let worth = weight * worth(ours[i], theirs[j]);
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
