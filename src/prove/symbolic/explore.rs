//! Follows all the paths of a program, and merges them where they meet.
//!
//! The path that is furthest back always goes next. So the two arms of a choice both get to its end
//! before either goes on, and become one path there: a loop with a choice in each of 64 turns has
//! 2^64 ways through it, and never more than two paths.

use std::collections::{BTreeMap, BTreeSet};

use super::context::{Context, Trace};
use super::path::{Path, Point, Position, merge_all};
use super::{Halt, Language, Leaf, Next, Pause, Plan};
use crate::Ending;
use crate::base::ids::{IndexVec, table};
use crate::flow::loops::{LoopId, Loops};
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::term::Term;

/// How often one step may split a path, to get concrete values.
const MOST_SPLITS: usize = 16;
const DEEPEST: usize = 5000;
const WORK_OF_A_STEP: usize = 2;
/// The work of finding the loops, for each place.
pub const WORK_OF_A_PLACE: usize = 8;

/// Only paths that agree in all of this can merge: the position, the reads and the length of the output.
type Meeting = (Position, usize, usize);

/// The places at which a path pauses.
#[derive(Clone, Default, PartialEq)]
pub struct CutPoints {
    pub in_loops: BTreeSet<usize>,
    /// The entries of procedures, for a path that has just called one.
    pub callees: BTreeSet<usize>,
    /// For a path that would leave the procedure in which it started.
    pub returns: BTreeSet<usize>,
}

/// Every input that is accepted leads to exactly one leaf or paused path.
pub struct Explored<L: Language> {
    pub leaves: Vec<Leaf>,
    pub paused: Vec<(Pause, Path<L>)>,
    /// The loops in which a path was given up.
    pub long_loops: Vec<LoopId>,
}

struct Explorer<'e, 's, L: Language> {
    language: &'e L,
    session: &'e mut Session<'s>,
    plan: Plan,
    loops: &'e Loops,
    cut_points: &'e CutPoints,
    /// For each loop, whether some path has left it since it was last entered. Until then, all
    /// inputs take the same number of turns.
    was_left: IndexVec<LoopId, bool>,
    waiting: BTreeMap<Meeting, Vec<Path<L>>>,
    found: Explored<L>,
}

pub fn all_paths<L: Language>(
    language: &L,
    session: &mut Session,
    plan: Plan,
) -> Result<Vec<Leaf>, Obstacle> {
    let successors = language.successors();
    session.spend(WORK_OF_A_PLACE * successors.len())?;
    let loops = Loops::new(&successors);
    let (state, start) = language.start(&mut session.terms);
    let graph = (&loops, &CutPoints::default());
    Ok(paths_from(language, graph, (state, &[start]), session, plan)?.leaves)
}

/// `places` are those of the calls that have not returned, and then the current one.
pub fn paths_from<L: Language>(
    language: &L,
    (loops, cut_points): (&Loops, &CutPoints),
    (state, places): (L::State, &[usize]),
    session: &mut Session,
    plan: Plan,
) -> Result<Explored<L>, Obstacle> {
    let mut explorer = Explorer {
        language,
        session,
        plan,
        was_left: table(loops.loops.len(), false),
        loops,
        cut_points,
        waiting: BTreeMap::new(),
        found: Explored {
            leaves: Vec::new(),
            paused: Vec::new(),
            long_loops: Vec::new(),
        },
    };
    let position = Position(places.iter().map(|&place| explorer.point(place)).collect());
    explorer.queue(Path {
        position,
        state,
        trace: Trace::default(),
        turns: 0,
        checked_guard: Term::TRUE,
        checked_steps: 0,
        has_moved: false,
    })?;
    while let Some((_, paths)) = explorer.waiting.pop_first() {
        explorer
            .session
            .release(paths.iter().map(Path::bytes).sum());
        let paths = merge_all(explorer.session, paths)?;
        let is_alone = paths.len() == 1;
        for path in paths {
            explorer.follow(path, is_alone)?;
        }
    }
    Ok(explorer.found)
}

impl<'s, L: Language> Explorer<'_, 's, L> {
    fn queue(&mut self, path: Path<L>) -> Result<(), Obstacle> {
        self.session
            .spend(WORK_OF_A_STEP + path.position.0.len() / 4)?;
        self.session.hold(path.bytes())?;
        let meeting = (
            path.position.clone(),
            path.trace.reads,
            path.trace.output.pieces().len(),
        );
        self.waiting.entry(meeting).or_default().push(path);
        Ok(())
    }

    /// Takes steps until another path is further back.
    fn follow(&mut self, mut path: Path<L>, is_alone: bool) -> Result<(), Obstacle> {
        loop {
            let Some(next) = self.advance(path, 0)? else {
                return Ok(());
            };
            path = next;
            let is_furthest_back = self
                .waiting
                .first_key_value()
                .is_none_or(|((first, ..), _)| path.position < *first);
            if !is_alone || !is_furthest_back {
                return self.queue(path);
            }
        }
    }

    /// Takes one step. If the path forks, one side is queued and the other is returned.
    fn advance(&mut self, mut path: Path<L>, splits: usize) -> Result<Option<Path<L>>, Obstacle> {
        self.session.spend(WORK_OF_A_STEP)?;
        self.session.require_room(path.bytes())?;
        let ending = match self.step(&mut path) {
            Ok(()) => return Ok(Some(path)),
            Err(Halt::Pause(pause)) => {
                self.session.hold(path.bytes())?;
                self.found.paused.push((pause, path));
                return Ok(None);
            }
            Err(Halt::Impossible) => return Ok(None),
            Err(Halt::Split(condition)) if splits < MOST_SPLITS => {
                let other = self.fork(&mut path, condition)?;
                if let Some(path) = self.advance(path, splits + 1)? {
                    self.queue(path)?;
                }
                return self.advance(other, splits + 1);
            }
            Err(Halt::Split(_)) => Err(Obstacle::Unsupported(
                "a float, a string, a format or a frame that depends on the input",
            )),
            Err(Halt::End(ending)) => Ok(ending),
            Err(Halt::Blocked(obstacle @ (Obstacle::Budget | Obstacle::Time | Obstacle::Size))) => {
                return Err(obstacle);
            }
            Err(Halt::Blocked(obstacle)) => Err(obstacle),
        };
        if ending == Ok(Ending::Normal) {
            // A procedure that ends the run leaves the loops of its callers.
            for point in &path.position.0 {
                for id in self.loops.around(point.place) {
                    self.was_left[id] = true;
                }
            }
        }
        if let Err(Obstacle::Turns | Obstacle::Steps) = ending {
            let innermost = |point: &Point| self.loops.around(point.place).next();
            let around = path.position.0.iter().rev().find_map(innermost);
            self.found.long_loops.extend(around);
        }
        let when = path.trace.guard.all();
        self.context(&mut path.trace).add_leaf(when, ending)?;
        Ok(None)
    }

    fn context<'c>(&'c mut self, trace: &'c mut Trace) -> Context<'c, 's> {
        Context {
            session: self.session,
            trace,
            leaves: &mut self.found.leaves,
            plan: self.plan,
        }
    }

    /// Leaves `path` with the inputs for which the condition holds, and returns a path for the others.
    fn fork(&mut self, path: &mut Path<L>, condition: Term) -> Result<Path<L>, Obstacle> {
        self.session.spend(path.size())?;
        let mut other = path.clone();
        let terms = &mut self.session.terms;
        let opposite = terms.not(condition);
        path.trace.guard.add(terms, condition);
        other.trace.guard.add(terms, opposite);
        Ok(other)
    }

    fn step(&mut self, path: &mut Path<L>) -> Result<(), Halt> {
        let point = *path.position.current();
        let at = point.place;
        if point.waits_for > 0 {
            *path.position.current() = self.point(at);
            let has_varying_length = self.loops.headed_by(at).is_some_and(|id| self.was_left[id]);
            return self.turn(path, has_varying_length);
        }
        if path.has_moved && self.cut_points.in_loops.contains(&at) {
            return Err(Halt::Pause(Pause::InLoop));
        }
        if path.position.0.len() == 1 && self.cut_points.returns.contains(&at) {
            return Err(Halt::Pause(Pause::Returning));
        }
        path.trace.steps += 1;
        if path.trace.steps > self.plan.steps || path.position.0.len() > DEEPEST {
            return Err(Obstacle::Steps.into());
        }
        let language = self.language;
        let mut cx = self.context(&mut path.trace);
        let next = language.step(&mut path.state, at, &mut cx)?;
        path.has_moved = true;
        let mut cx = self.context(&mut path.trace);
        match next {
            Next::Go(to) => self.go(path, to),
            Next::Branch { condition, yes, no } => match cx.decide(condition) {
                Ok(holds) => self.go(path, if holds { yes } else { no }),
                Err(Halt::Split(_)) => {
                    let mut other = self.fork(path, condition)?;
                    self.go(path, yes);
                    self.go(&mut other, no);
                    self.queue(other)?;
                }
                Err(halt) => return Err(halt),
            },
            Next::Call(entry) => {
                let callers = &path.position.0[..path.position.0.len() - 1];
                let recurs =
                    path.trace.guard.all() != path.checked_guard && callers.contains(&point);
                path.position.0.push(self.enter(entry));
                if self.cut_points.callees.contains(&entry) {
                    return Err(Halt::Pause(Pause::Called));
                }
                if recurs {
                    self.turn(path, true)?;
                }
            }
            Next::Return(to) => {
                // NAS can return where it has not called. That counts as a jump.
                if path.position.0.len() > 1 {
                    path.position.0.pop();
                }
                self.go(path, to);
            }
        }
        Ok(())
    }

    fn point(&self, place: usize) -> Point {
        Point {
            rank: self.loops.rank[place],
            waits_for: 0,
            place,
        }
    }

    /// Comes to a place by anything but a back edge.
    fn enter(&mut self, place: usize) -> Point {
        if let Some(id) = self.loops.headed_by(place) {
            self.was_left[id] = false;
        }
        self.point(place)
    }

    fn go(&mut self, path: &mut Path<L>, to: usize) {
        let from = path.position.current().place;
        for id in self.loops.around(from) {
            if self.loops.holds(id, to) {
                break;
            }
            self.was_left[id] = true;
        }
        *path.position.current() = match self.loops.headed_by(to) {
            Some(id) if self.loops.holds(id, from) => {
                let ranks = &self.loops.loops[id].ranks;
                Point {
                    rank: ranks.end - 1,
                    waits_for: ranks.len(),
                    place: to,
                }
            }
            _ => self.enter(to),
        };
    }

    /// A turn counts only if the input had a say in it. This is also when a path that no input takes is dropped.
    fn turn(&mut self, path: &mut Path<L>, has_varying_length: bool) -> Result<(), Halt> {
        let guard = path.trace.guard.all();
        // A loop of constant length may be long, so it asks the solver ever more rarely.
        let is_due = has_varying_length || path.trace.steps > 2 * path.checked_steps;
        if guard == path.checked_guard || !is_due {
            return Ok(());
        }
        let is_possible = if self.plan.is_patient {
            self.session.is_possible(&[guard])?
        } else {
            self.session.is_plainly_possible(guard)? != Some(false)
        };
        if !is_possible {
            return Err(Halt::Impossible);
        }
        path.checked_guard = guard;
        path.checked_steps = path.trace.steps;
        path.turns += usize::from(has_varying_length);
        if path.turns > self.plan.turns {
            return Err(Obstacle::Turns.into());
        }
        Ok(())
    }
}
