//! Follows all the paths of a program, and merges them where they meet.
//!
//! The path that is furthest back in the text always goes next. So the two arms of a choice both get
//! to its end before either goes on, and become one path there: a loop with a choice in each of 64
//! turns has 2^64 ways through it, and never more than two paths.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::context::{Context, Trace};
use super::{Halt, Language, Leaf, Merge, Next, Plan};
use crate::prove::Obstacle;
use crate::prove::session::Session;
use crate::prove::term::{Term, Terms};

/// How often one step may split a path, to get concrete values.
const MOST_SPLITS: usize = 16;
const DEEPEST: usize = 5000;
const WORK_OF_A_STEP: usize = 2;

/// How far a path has come.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Position {
    /// The rank of each call that has not returned, then that of the current place.
    ranks: Vec<Rank>,
    at: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    place: usize,
    /// A path that jumps back first waits behind the loop's last jump, for the others in this turn.
    is_turning: bool,
}

#[derive(Clone)]
struct Path<S> {
    position: Position,
    state: S,
    trace: Trace,
    turns: usize,
    /// While this stays the same, the input has no say in how long a loop goes on.
    guard_at_last_turn: Term,
}

/// Only paths that agree in all of this can merge: the position, the reads and the length of the output.
type Meeting = (Position, usize, usize);

struct Explorer<'e, 's, L: Language> {
    language: &'e L,
    session: &'e mut Session<'s>,
    plan: Plan,
    /// For the head of each loop, the last place that jumps back to it.
    loop_ends: FxHashMap<usize, usize>,
    waiting: BTreeMap<Meeting, Vec<Path<L::State>>>,
    leaves: Vec<Leaf>,
}

pub fn all_paths<L: Language>(
    language: &L,
    session: &mut Session,
    plan: Plan,
) -> Result<Vec<Leaf>, Obstacle> {
    let mut loop_ends = FxHashMap::default();
    for (from, to) in language.jumps().into_iter().filter(|(from, to)| to <= from) {
        let end = loop_ends.entry(to).or_insert(from);
        *end = from.max(*end);
    }
    let (state, at) = language.start(&mut session.terms);
    let position = Position {
        ranks: vec![Rank::at(at)],
        at,
    };
    let mut explorer = Explorer {
        language,
        session,
        plan,
        loop_ends,
        waiting: BTreeMap::new(),
        leaves: Vec::new(),
    };
    explorer.queue(Path {
        position,
        state,
        trace: Trace::default(),
        turns: 0,
        guard_at_last_turn: Term::TRUE,
    })?;
    while let Some((_, paths)) = explorer.waiting.pop_first() {
        let paths = explorer.merge(paths)?;
        let is_alone = paths.len() == 1;
        for path in paths {
            explorer.follow(path, is_alone)?;
        }
    }
    Ok(explorer.leaves)
}

impl Rank {
    fn at(place: usize) -> Self {
        Self {
            place,
            is_turning: false,
        }
    }
}

impl<S: Merge> Path<S> {
    /// The number of choices that both paths made before they parted.
    fn closeness(&self, other: &Self) -> usize {
        self.trace.guard.common_length(&other.trace.guard)
    }

    fn can_merge(&self, other: &Self) -> bool {
        self.trace.output.can_merge(&other.trace.output) && self.state.can_merge(&other.state)
    }

    fn merge(&mut self, terms: &mut Terms, other: &Self) {
        let condition = self.trace.guard.merge(terms, &other.trace.guard);
        self.state.merge(terms, condition, &other.state);
        self.trace
            .output
            .merge(terms, condition, &other.trace.output);
        self.trace.steps = self.trace.steps.max(other.trace.steps);
        // No run is given up before it has really taken as many turns as the plan says.
        self.turns = self.turns.min(other.turns);
    }
}

impl Position {
    fn current(&mut self) -> &mut Rank {
        self.ranks.last_mut().expect("a path is always somewhere")
    }
}

impl<L: Language> Explorer<'_, '_, L> {
    fn queue(&mut self, path: Path<L::State>) -> Result<(), Obstacle> {
        self.session
            .spend(WORK_OF_A_STEP + path.position.ranks.len() / 4)?;
        let meeting = (
            path.position.clone(),
            path.trace.reads,
            path.trace.output.pieces().len(),
        );
        self.waiting.entry(meeting).or_default().push(path);
        Ok(())
    }

    /// Merges all that can be merged.
    fn merge(&mut self, mut paths: Vec<Path<L::State>>) -> Result<Vec<Path<L::State>>, Obstacle> {
        // The later two paths parted, the closer this brings them.
        paths.sort_by(|a, b| a.trace.guard.conditions().cmp(b.trace.guard.conditions()));
        let mut merged = Vec::new();
        while !paths.is_empty() {
            let first = paths.remove(0);
            self.session.spend(paths.len() * Self::size(&first))?;
            let (alike, others) = paths.into_iter().partition(|path| first.can_merge(path));
            paths = others;
            merged.extend(self.merge_neighbours(first, alike)?);
        }
        Ok(merged)
    }

    /// Merges the paths that parted last first, so that their guards become simple again.
    fn merge_neighbours(
        &mut self,
        first: Path<L::State>,
        others: Vec<Path<L::State>>,
    ) -> Result<Vec<Path<L::State>>, Obstacle> {
        let mut stack = vec![first];
        for next in others {
            self.merge_top(&mut stack, Some(&next))?;
            stack.push(next);
        }
        self.merge_top(&mut stack, None)?;
        Ok(stack)
    }

    /// Merges the top two paths of a stack, for as long as the top one is no closer to the next path.
    fn merge_top(
        &mut self,
        stack: &mut Vec<Path<L::State>>,
        next: Option<&Path<L::State>>,
    ) -> Result<(), Obstacle> {
        while let [.., below, top] = &mut stack[..]
            && next.is_none_or(|next| top.closeness(below) >= top.closeness(next))
            && below.can_merge(top)
        {
            self.session.spend(Self::size(top))?;
            below.merge(&mut self.session.terms, top);
            stack.pop();
        }
        Ok(())
    }

    fn size(path: &Path<L::State>) -> usize {
        1 + L::size(&path.state) + path.trace.guard.conditions().len() / 8
    }

    /// Takes steps until another path is further back.
    fn follow(&mut self, mut path: Path<L::State>, is_alone: bool) -> Result<(), Obstacle> {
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
    fn advance(
        &mut self,
        mut path: Path<L::State>,
        splits: usize,
    ) -> Result<Option<Path<L::State>>, Obstacle> {
        self.session.spend(WORK_OF_A_STEP)?;
        let ending = match self.step(&mut path) {
            Ok(()) => return Ok(Some(path)),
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
        self.leaves
            .push(path.trace.leaf(path.trace.guard.all(), ending));
        Ok(None)
    }

    /// Leaves `path` with the inputs for which the condition holds, and returns a path for the others.
    fn fork(
        &mut self,
        path: &mut Path<L::State>,
        condition: Term,
    ) -> Result<Path<L::State>, Obstacle> {
        self.session.spend(Self::size(path))?;
        let mut other = path.clone();
        let terms = &mut self.session.terms;
        let opposite = terms.not(condition);
        path.trace.guard.add(terms, condition);
        other.trace.guard.add(terms, opposite);
        Ok(other)
    }

    fn step(&mut self, path: &mut Path<L::State>) -> Result<(), Halt> {
        let at = path.position.at;
        if path.position.current().is_turning {
            *path.position.current() = Rank::at(at);
            return self.count_turn(path);
        }
        path.trace.steps += 1;
        if path.trace.steps > self.plan.steps || path.position.ranks.len() > DEEPEST {
            return Err(Obstacle::Steps.into());
        }
        let mut cx = Context {
            session: self.session,
            trace: &mut path.trace,
            leaves: &mut self.leaves,
            is_first: self.plan.is_first,
        };
        match self.language.step(&mut path.state, at, &mut cx)? {
            Next::Go(to) => self.go(path, to),
            Next::Branch { condition, yes, no } => match cx.decide(condition) {
                Ok(holds) => self.go(path, if holds { yes } else { no }),
                Err(_) => {
                    let mut other = self.fork(path, condition)?;
                    self.go(path, yes);
                    self.go(&mut other, no);
                    self.queue(other)?;
                }
            },
            Next::Call(entry) => {
                let (_, callers) = path
                    .position
                    .ranks
                    .split_last()
                    .expect("a path is always somewhere");
                let may_count = path.trace.guard.all() != path.guard_at_last_turn;
                let recurs = may_count && callers.contains(&Rank::at(at));
                path.position.ranks.push(Rank::at(entry));
                path.position.at = entry;
                if recurs {
                    self.count_turn(path)?;
                }
            }
            Next::Return(to) => {
                // NAS can return where it has not called. That counts as a jump.
                if path.position.ranks.len() > 1 {
                    path.position.ranks.pop();
                    path.position.at = path.position.current().place;
                }
                self.go(path, to);
            }
        }
        Ok(())
    }

    fn go(&self, path: &mut Path<L::State>, to: usize) {
        let from = path.position.at;
        path.position.at = to;
        *path.position.current() = if to > from {
            Rank::at(to)
        } else {
            Rank {
                place: self.loop_ends.get(&to).copied().unwrap_or(from),
                is_turning: true,
            }
        };
    }

    /// A turn counts only if the input had a say in it. This is also when a path that no input takes is dropped.
    fn count_turn(&mut self, path: &mut Path<L::State>) -> Result<(), Halt> {
        let guard = path.trace.guard.all();
        if guard == path.guard_at_last_turn {
            return Ok(());
        }
        if !self.session.is_possible(&[guard])? {
            return Err(Halt::Impossible);
        }
        path.guard_at_last_turn = guard;
        path.turns += 1;
        if path.turns > self.plan.turns {
            Err(Obstacle::Turns.into())
        } else {
            Ok(())
        }
    }
}
