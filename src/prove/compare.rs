//! Compares the ends of two programs' paths: is there an input on which both end, and differently?

use rustc_hash::FxHashMap;

use super::output::Output;
use super::session::Session;
use super::symbolic::Leaf;
use super::term::{Term, Terms};
use super::{Obstacle, Replay, Witness};
use crate::Ending;

/// The paths of one program. Those that did the same have been joined.
pub struct Paths {
    ended: Vec<Leaf>,
    given_up: Vec<Leaf>,
}

impl Paths {
    pub fn new(session: &mut Session, leaves: Vec<Leaf>) -> Result<Self, Obstacle> {
        let mut joined: Vec<Leaf> = Vec::new();
        let mut places: FxHashMap<(usize, Result<Ending, Obstacle>, Output), usize> =
            FxHashMap::default();
        for leaf in leaves.into_iter().filter(|leaf| leaf.when != Term::FALSE) {
            session.spend(leaf.output.pieces().len() / 8)?;
            let place = *places
                .entry((leaf.reads, leaf.ending, leaf.output.clone()))
                .or_insert(joined.len());
            match joined.get_mut(place) {
                Some(same) => {
                    same.when = session.terms.or(same.when, leaf.when);
                    same.steps = same.steps.max(leaf.steps);
                }
                None => joined.push(leaf),
            }
        }
        let (ended, given_up) = joined.into_iter().partition(|leaf| leaf.ending.is_ok());
        Ok(Self { ended, given_up })
    }

    fn by_condition(&self) -> FxHashMap<Term, &Leaf> {
        self.ended.iter().map(|leaf| (leaf.when, leaf)).collect()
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
fn may_differ(session: &mut Session, first: &Leaf, second: &Leaf) -> Result<Term, Obstacle> {
    session.spend(1 + first.output.pieces().len() + second.output.pieces().len())?;
    // The input may end where the first program stops reading, and the second then traps.
    if first.ending != second.ending || second.reads > first.reads {
        return Ok(Term::TRUE);
    }
    let is_same = first.output.matches(&mut session.terms, &second.output);
    Ok(session.terms.not(is_same))
}

/// The whole question as one term, for another solver.
pub fn question(session: &mut Session, first: &Paths, second: &Paths) -> Result<Term, Obstacle> {
    let mut any = Term::FALSE;
    let by_condition = second.by_condition();
    for ours in &first.ended {
        // A path with the very same condition leaves no input for any other.
        let partners = match by_condition.get(&ours.when) {
            Some(only) => std::slice::from_ref(*only),
            None => &second.ended,
        };
        for theirs in partners {
            let differs = may_differ(session, ours, theirs)?;
            let both = session.terms.and(ours.when, theirs.when);
            let shows = session.terms.and(both, differs);
            any = session.terms.or(any, shows);
        }
    }
    Ok(any)
}

/// What one round of comparing has shown, short of a difference.
#[derive(Default)]
pub struct Findings {
    /// There is an input on which the first program ends normally, and the second ends too.
    pub has_normal_end: bool,
    /// Some run takes more turns than the plan allows, or more steps.
    pub needs_more_turns: bool,
    pub needs_more_steps: bool,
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
    pub wants_normal_run: bool,
}

impl Comparison<'_, '_> {
    pub fn run(&mut self) -> Result<Findings, Stop> {
        let mut findings = Findings::default();
        self.compare_ended(&mut findings)?;
        findings.has_normal_end = self.find_normal_end()?;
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
        let mut covered = Term::FALSE;
        // Two paths with the very same condition are a pair, which needs no solver to be found.
        let by_condition = self.second.by_condition();
        for ours in &self.first.ended {
            if let Some(theirs) = by_condition.get(&ours.when) {
                self.compare_pair(ours, theirs, findings)?;
                covered = self.session.terms.or(covered, ours.when);
            }
        }
        loop {
            let is_new = self.session.terms.not(covered);
            if covered == first_ends || !self.session.is_possible(&[both_end, is_new])? {
                return Ok(());
            }
            let (ours, theirs) = taken(self.session, &self.first.ended, &self.second.ended);
            self.compare_pair(ours, theirs, findings)?;
            let both = self.session.terms.and(ours.when, theirs.when);
            covered = self.session.terms.or(covered, both);
        }
    }

    fn find_normal_end(&mut self) -> Result<bool, Stop> {
        let normal = self
            .first
            .ended
            .iter()
            .filter(|leaf| leaf.ending == Ok(Ending::Normal));
        let is_normal = any_of(&mut self.session.terms, normal);
        let second_ends = any_of(&mut self.session.terms, &self.second.ended);
        if !self.session.is_possible(&[is_normal, second_ends])? {
            return Ok(false);
        }
        if self.wants_normal_run {
            let (ours, theirs) = taken(self.session, &self.first.ended, &self.second.ended);
            self.try_witness(ours, theirs)?;
        }
        Ok(true)
    }

    fn compare_pair(
        &mut self,
        ours: &Leaf,
        theirs: &Leaf,
        findings: &mut Findings,
    ) -> Result<(), Stop> {
        let differs = may_differ(self.session, ours, theirs)?;
        if self
            .session
            .is_possible(&[ours.when, theirs.when, differs])?
        {
            self.try_witness(ours, theirs)?;
            let obstacle = if self.session.terms.has_functions() {
                Obstacle::Unsupported("floats that the programs compute in different ways")
            } else {
                Obstacle::Unconfirmed
            };
            findings.obstacle.get_or_insert(obstacle);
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
                    let (ours, theirs) = taken(self.session, &self.first.ended, &leaves);
                    self.try_witness(ours, theirs)?;
                }
                match obstacle {
                    Obstacle::Turns => findings.needs_more_turns = true,
                    Obstacle::Steps => findings.needs_more_steps = true,
                    // Whatever else goes wrong may only follow from this.
                    Obstacle::Undefined { .. } => findings.obstacle = Some(obstacle),
                    _ => findings.obstacle = findings.obstacle.or(Some(obstacle)),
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
            self.session.check()?;
        }
        Ok(())
    }
}

/// The two paths that the solver's latest input takes.
fn taken<'l>(session: &mut Session, ours: &'l [Leaf], theirs: &'l [Leaf]) -> (&'l Leaf, &'l Leaf) {
    let conditions: Vec<Term> = ours.iter().chain(theirs).map(|leaf| leaf.when).collect();
    let values = session.values(&conditions);
    let among = |leaves: &'l [Leaf]| {
        let found = leaves.iter().find(|leaf| values.holds(leaf.when));
        found.expect("circuits and terms have the same values")
    };
    (among(ours), among(theirs))
}
