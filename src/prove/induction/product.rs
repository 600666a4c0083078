//! Runs both programs from one pair of cut points to the next.

use super::relation::{Location, Moment, Pair, Relation, Valuation};
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::solver::Solver;
use crate::prove::symbolic::{
    Cells, End, Followed, Pause, Plan, Segment, Segments, SiteId, Snapshot,
};
use crate::prove::term::Term;

/// The steps that one segment may take.
const STEPS: u64 = 1 << 16;

pub struct Product<'p> {
    pub sides: [Box<dyn Segments + 'p>; 2],
    /// The turns that a loop without a cut may take, as far as the input decides them.
    pub turns: usize,
    pub ignores_overflow: bool,
}

/// Both programs come to a pair, with these values, if a condition holds.
pub struct Arrival {
    pub when: Term,
    pub pair: Pair,
    pub values: Valuation,
}

#[derive(Default)]
pub struct Transition {
    pub arrivals: Vec<Arrival>,
    /// For each way that the step can go: its condition, and that both programs print the same.
    pub outputs: Vec<(Term, Term)>,
    /// The conditions under which the programs go different ways. None of them may be possible.
    pub divergences: Vec<Term>,
}

pub enum Failure {
    /// The programs may go different ways from here.
    Unrelated([SiteId; 2]),
    /// Something else has stopped this try, such as the budget.
    Blocked(Obstacle),
}

impl From<Obstacle> for Failure {
    fn from(obstacle: Obstacle) -> Self {
        Self::Blocked(obstacle)
    }
}

impl<'p> Product<'p> {
    pub fn new(sides: [Box<dyn Segments + 'p>; 2]) -> Self {
        Self {
            sides,
            turns: 0,
            ignores_overflow: false,
        }
    }

    pub fn cut_places(&self) -> [Vec<usize>; 2] {
        self.sides.each_ref().map(|side| side.cut_places())
    }

    pub fn has_cuts(&self) -> bool {
        self.sides
            .iter()
            .any(|side| side.recurs() || !side.cut_places().is_empty())
    }

    pub fn cut_long_loops(&mut self) -> bool {
        let changes = self.sides.each_mut().map(|side| side.cut_long_loops());
        changes.contains(&true)
    }

    /// The base case.
    pub fn start(&mut self, session: &mut Session) -> Result<Arrival, Obstacle> {
        let snapshots = [self.sides[0].start(session)?, self.sides[1].start(session)?];
        Ok(arrival(
            Term::TRUE,
            None,
            &Valuation::default(),
            snapshots.each_ref(),
        ))
    }

    /// Starts from any state that has the pair's invariant. Calls use the summaries in the relation.
    pub fn step(
        &mut self,
        session: &mut Session,
        relation: &Relation,
        from: Pair,
    ) -> Result<Transition, Obstacle> {
        session.inputs.forget_items();
        session.release_all_paths();
        session.swap_solver(Solver::new());
        let values = &relation[&from].values;
        let ours = self.follow(session, 0, from, values)?;
        let theirs = self.follow(session, 1, from, values)?;
        let mut step = Transition::default();
        step.divergences.push(ours.given_up);
        for first in &ours.segments {
            // A segment with the very same condition leaves no input for any other.
            let twin = theirs
                .segments
                .iter()
                .find(|second| second.when == first.when);
            let mut elsewhere = theirs.given_up;
            for second in twin.map_or(&theirs.segments[..], std::slice::from_ref) {
                if contradict(session, first.when, second.when)? {
                    continue;
                }
                if goes_along(first, second) {
                    self.join(session, (relation, from), [first, second], &mut step)?;
                } else {
                    elsewhere = session.terms.or(elsewhere, second.when);
                }
            }
            step.divergences
                .push(session.terms.and(first.when, elsewhere));
        }
        Ok(step)
    }

    /// Adds what follows if the programs take two segments that go along with each other.
    fn join(
        &mut self,
        session: &mut Session,
        (relation, from): (&Relation, Pair),
        [first, second]: [&Segment; 2],
        step: &mut Transition,
    ) -> Result<(), Obstacle> {
        let when = session.terms.and(first.when, second.when);
        if let (End::Paused(pause, a), End::Paused(_, b)) = (&first.end, &second.end) {
            if session.is_plainly_possible(when)? == Some(false) {
                return Ok(());
            }
            let mut next = arrival(when, from.entry, &relation[&from].values, [a, b]);
            next.pair.is_exit = *pause == Pause::Returning;
            if *pause != Pause::Called {
                step.arrivals.push(next);
            } else if let Ok(arrivals) = self.call(session, relation, &next, [a, b]) {
                step.arrivals.extend(arrivals);
            } else {
                step.divergences.push(when);
            }
        }
        session.spend(first.output.pieces().len() + second.output.pieces().len())?;
        let prints_the_same = first.output.matches(&mut session.terms, &second.output);
        step.outputs.push((when, prints_the_same));
        Ok(())
    }

    fn follow(
        &mut self,
        session: &mut Session,
        side: usize,
        from: Pair,
        values: &Valuation,
    ) -> Result<Followed, Obstacle> {
        let plan = Plan {
            is_first: side == 0,
            ignores_overflow: side == 0 && self.ignores_overflow,
            turns: self.turns,
            steps: STEPS,
            is_patient: false,
        };
        self.sides[side].follow(
            &snapshot(from, values, side),
            from.entry.is_some(),
            session,
            plan,
        )
    }

    /// A pair of calls arrives at the callees' entry, and comes back from each of their exits.
    fn call(
        &mut self,
        session: &mut Session,
        relation: &Relation,
        caller: &Arrival,
        called: [&Snapshot; 2],
    ) -> Result<Vec<Arrival>, Obstacle> {
        let [ours, theirs] = &mut self.sides;
        let views = [
            ours.callee_view(called[0], session)?,
            theirs.callee_view(called[1], session)?,
        ];
        let entry = Some([views[0].site, views[1].site]);
        let mut at_entry = Valuation::default();
        add_cells(&mut at_entry, Moment::Entry, views.each_ref());
        let mut arrivals = vec![arrival(caller.when, entry, &at_entry, views.each_ref())];
        for (&exit, summary) in relation {
            if exit.is_exit && exit.entry == entry {
                let values = summary.after_call(&mut session.terms, &at_entry);
                let resumed = [
                    ours.resume(called[0], &snapshot(exit, &values, 0), session)?,
                    theirs.resume(called[1], &snapshot(exit, &values, 1), session)?,
                ];
                arrivals.push(arrival(
                    caller.when,
                    caller.pair.entry,
                    &caller.values,
                    resumed.each_ref(),
                ));
            }
        }
        Ok(arrivals)
    }
}

/// The values at the entry are kept from `before`.
fn arrival(
    when: Term,
    entry: Option<[SiteId; 2]>,
    before: &Valuation,
    snapshots: [&Snapshot; 2],
) -> Arrival {
    let mut values = before.clone();
    values.0.retain(|cell, _| cell.moment == Moment::Entry);
    add_cells(&mut values, Moment::Now, snapshots);
    let sites = snapshots.map(|snapshot| snapshot.site);
    let pair = Pair {
        entry,
        sites,
        is_exit: false,
    };
    Arrival { when, pair, values }
}

fn add_cells(values: &mut Valuation, moment: Moment, snapshots: [&Snapshot; 2]) {
    for (side, snapshot) in snapshots.into_iter().enumerate() {
        for (&slot, &value) in &snapshot.cells {
            values.0.insert(Location { moment, side, slot }, value);
        }
    }
}

fn snapshot(pair: Pair, values: &Valuation, side: usize) -> Snapshot {
    let mut cells = Cells::new();
    for (cell, &value) in &values.0 {
        if cell.moment == Moment::Now && cell.side == side {
            cells.insert(cell.slot, value);
        }
    }
    Snapshot {
        site: pair.sites[side],
        cells,
    }
}

/// Whether both end alike, or pause alike.
fn goes_along(first: &Segment, second: &Segment) -> bool {
    match (&first.end, &second.end) {
        (End::Ended(ours), End::Ended(theirs)) => ours == theirs && second.reads <= first.reads,
        (End::Paused(ours, _), End::Paused(theirs, _)) => {
            ours == theirs && second.reads == first.reads
        }
        _ => false,
    }
}

/// Whether one condition has a part whose opposite the other has.
fn contradict(session: &mut Session, ours: Term, theirs: Term) -> Result<bool, Obstacle> {
    let parts = session.terms.conjuncts(&[ours, theirs]);
    session.check()?;
    Ok(parts
        .iter()
        .any(|&part| parts.contains(&session.terms.not(part))))
}
