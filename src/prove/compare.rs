//! Compares the ends of two programs' paths: is there an input on which both end, and differently?

use rustc_hash::FxHashMap;

use super::output::Output;
use super::session::Session;
use super::symbolic::Leaf;
use super::term::{Term, Terms, Values};
use super::{Obstacle, Replay, Witness};
use crate::Ending;

/// The paths of one program. Those that did the same have been joined.
pub struct Paths {
    ended: Vec<Leaf>,
    given_up: Vec<Leaf>,
}

impl Paths {
    pub fn new(terms: &mut Terms, leaves: Vec<Leaf>) -> Self {
        let mut joined: Vec<Leaf> = Vec::new();
        let mut places: FxHashMap<(usize, Result<Ending, Obstacle>, Output), usize> =
            FxHashMap::default();
        for leaf in leaves.into_iter().filter(|leaf| leaf.when != Term::FALSE) {
            let place = *places
                .entry((leaf.reads, leaf.ending, leaf.output.clone()))
                .or_insert(joined.len());
            match joined.get_mut(place) {
                Some(same) => {
                    same.when = terms.or(same.when, leaf.when);
                    same.steps = same.steps.max(leaf.steps);
                }
                None => joined.push(leaf),
            }
        }
        let (ended, given_up) = joined.into_iter().partition(|leaf| leaf.ending.is_ok());
        Self { ended, given_up }
    }

    /// The most steps that any run takes, if all of them end.
    pub fn longest_run(&self) -> Option<u64> {
        if self.given_up.is_empty() {
            self.ended.iter().map(|leaf| leaf.steps).max()
        } else {
            None
        }
    }
}

fn any_of<'l>(terms: &mut Terms, leaves: impl IntoIterator<Item = &'l Leaf>) -> Term {
    leaves
        .into_iter()
        .fold(Term::FALSE, |any, leaf| terms.or(any, leaf.when))
}

/// Holds for every input on which the two paths differ, and perhaps for some on which they do not.
fn may_differ(terms: &mut Terms, first: &Leaf, second: &Leaf) -> Term {
    // The input may end where the first program stops reading, and the second then traps.
    if first.ending != second.ending || second.reads > first.reads {
        return Term::TRUE;
    }
    let is_same = first.output.matches(terms, &second.output);
    terms.not(is_same)
}

/// The whole question as one term, for another solver.
pub fn question(terms: &mut Terms, first: &Paths, second: &Paths) -> Term {
    let mut any = Term::FALSE;
    for ours in &first.ended {
        for theirs in &second.ended {
            let both = terms.and(ours.when, theirs.when);
            let differs = may_differ(terms, ours, theirs);
            let shows = terms.and(both, differs);
            any = terms.or(any, shows);
        }
    }
    any
}

/// What one round of comparing has shown, short of a difference.
#[derive(Default)]
pub struct Findings {
    /// There is an input on which both programs end.
    pub has_compared: bool,
    /// Some run takes more turns than the plan allows.
    pub needs_more_turns: bool,
    /// Something else keeps some input from being decided.
    pub obstacle: Option<Obstacle>,
}

/// Why a round stops early.
pub enum Stop {
    Refuted,
    Blocked(Obstacle),
}

impl From<Obstacle> for Stop {
    fn from(obstacle: Obstacle) -> Self {
        Self::Blocked(obstacle)
    }
}

pub struct Comparison<'c, 's> {
    pub session: &'c mut Session<'s>,
    pub replay: Replay<'c>,
    pub first: &'c Paths,
    pub second: &'c Paths,
}

impl Comparison<'_, '_> {
    pub fn run(&mut self) -> Result<Findings, Stop> {
        let mut findings = Findings::default();
        self.compare_ended(&mut findings)?;
        self.look_at_given_up(&mut findings)?;
        Ok(findings)
    }

    /// Most pairs of paths have no input in common. So the solver is asked for an input that no pair
    /// so far covers, and the pair that this input takes is compared next.
    fn compare_ended(&mut self, findings: &mut Findings) -> Result<(), Stop> {
        let terms = &mut self.session.terms;
        let first_ends = any_of(terms, &self.first.ended);
        let second_ends = any_of(terms, &self.second.ended);
        let both_end = terms.and(first_ends, second_ends);
        findings.has_compared = self.session.is_possible(&[both_end])?;

        let mut covered = Term::FALSE;
        // Two paths with the very same condition are a pair, which needs no solver to be found.
        let by_condition: FxHashMap<Term, &Leaf> = self
            .second
            .ended
            .iter()
            .map(|leaf| (leaf.when, leaf))
            .collect();
        for ours in &self.first.ended {
            if let Some(theirs) = by_condition.get(&ours.when) {
                self.compare_pair(ours, theirs, findings)?;
                covered = self.session.terms.or(covered, ours.when);
            }
        }
        let conditions: Vec<Term> = self
            .first
            .ended
            .iter()
            .chain(&self.second.ended)
            .map(|leaf| leaf.when)
            .collect();
        loop {
            let is_new = self.session.terms.not(covered);
            if covered == first_ends || !self.session.is_possible(&[both_end, is_new])? {
                return Ok(());
            }
            let values = self.session.values(&conditions);
            let ours = taken(&self.first.ended, &values);
            let theirs = taken(&self.second.ended, &values);
            self.compare_pair(ours, theirs, findings)?;
            let both = self.session.terms.and(ours.when, theirs.when);
            covered = self.session.terms.or(covered, both);
        }
    }

    fn compare_pair(
        &mut self,
        ours: &Leaf,
        theirs: &Leaf,
        findings: &mut Findings,
    ) -> Result<(), Stop> {
        self.session
            .spend(ours.output.pieces().len() + theirs.output.pieces().len())?;
        let differs = may_differ(&mut self.session.terms, ours, theirs);
        if self
            .session
            .is_possible(&[ours.when, theirs.when, differs])?
        {
            self.try_witness(ours, theirs)?;
            findings.obstacle.get_or_insert(Obstacle::Unconfirmed);
        }
        Ok(())
    }

    /// A path that was given up matters only if some input takes it. That input is worth a real run.
    fn look_at_given_up(&mut self, findings: &mut Findings) -> Result<(), Stop> {
        let first_ends = any_of(&mut self.session.terms, &self.first.ended);
        for (paths, is_second) in [(self.second, true), (self.first, false)] {
            let mut obstacles: Vec<Obstacle> = paths
                .given_up
                .iter()
                .filter_map(|leaf| leaf.ending.err())
                .collect();
            obstacles.sort_unstable();
            obstacles.dedup();
            for obstacle in obstacles {
                let leaves: Vec<Leaf> = paths
                    .given_up
                    .iter()
                    .filter(|leaf| leaf.ending == Err(obstacle))
                    .cloned()
                    .collect();
                let is_taken = any_of(&mut self.session.terms, &leaves);
                if !self
                    .session
                    .is_possible(&[is_taken, if is_second { first_ends } else { Term::TRUE }])?
                {
                    continue;
                }
                if is_second {
                    let conditions: Vec<Term> = self
                        .first
                        .ended
                        .iter()
                        .chain(&leaves)
                        .map(|leaf| leaf.when)
                        .collect();
                    let values = self.session.values(&conditions);
                    self.try_witness(taken(&self.first.ended, &values), taken(&leaves, &values))?;
                }
                if obstacle == Obstacle::Turns {
                    findings.needs_more_turns = true;
                } else {
                    findings.obstacle.get_or_insert(obstacle);
                }
            }
        }
        Ok(())
    }

    /// Runs the real interpreters on the input that the solver has just found.
    fn try_witness(&mut self, ours: &Leaf, theirs: &Leaf) -> Result<(), Stop> {
        let inputs: Vec<Term> = self
            .session
            .inputs
            .names()
            .into_iter()
            .map(|(input, _)| input)
            .collect();
        let values = self.session.values(&inputs);
        let mut lengths = vec![ours.reads.max(theirs.reads), ours.reads];
        lengths.dedup();
        for length in lengths {
            let witness = Witness {
                input: self.session.inputs.text(&values, length),
                steps: ours.steps,
            };
            if (self.replay)(witness) {
                return Err(Stop::Refuted);
            }
        }
        Ok(())
    }
}

fn taken<'l>(leaves: &'l [Leaf], values: &Values) -> &'l Leaf {
    leaves
        .iter()
        .find(|leaf| values.holds(leaf.when))
        .expect("circuits and terms have the same values")
}
