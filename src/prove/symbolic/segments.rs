//! Runs a program one segment at a time: from a cut point to the next, or to its end.
//!
//! A paused state is divided into its *cells*, about which induction reasons, and its *site*, which is
//! all the rest: the place, the calls that have not returned, the heights of the stacks. Two states
//! with the same site and the same cells are the same.

use std::collections::BTreeMap;

use super::cuts::{Cuts, Landmark, Layout};
use super::explore::{CutPoints, paths_from};
use super::{Language, Pause, Plan, nac, nas, navi, tac};
use crate::Ending;
use crate::base::ids::{IndexVec, id};
use crate::budget::Budget;
use crate::flow::loops::LoopId;
use crate::program::Ir;
use crate::prove::Obstacle;
use crate::prove::model::Model;
use crate::prove::output::Output;
use crate::prove::session::Session;
use crate::prove::term::{Range, Term, Terms};
use crate::source::Span;

/// The work of taking a cell out of a state or of putting it in, with the copies that induction makes of it.
const WORK_OF_A_CELL: usize = 2;

id!(SiteId);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Slot {
    Memory(i64),
    /// A value on a stack of values or parameters.
    Stack(usize),
    /// A variable of NA'VI/PL that a call has set aside.
    Saved(usize),
    /// Whether a name of TAC has no value yet.
    IsUnset(i64),
    /// NAS's `in`.
    Index,
}

/// A slot that is missing holds 0.
pub type Cells = BTreeMap<Slot, Term>;

#[derive(Clone)]
pub struct Snapshot {
    pub site: SiteId,
    pub cells: Cells,
}

pub struct Segment {
    /// The values of the cells and the input that lead this way.
    pub when: Term,
    pub reads: usize,
    pub output: Output,
    pub end: End,
}

pub enum End {
    Ended(Ending),
    Paused(Pause, Snapshot),
}

/// The ways on from a cut point. No two segments have an input in common.
pub struct Followed {
    pub segments: Vec<Segment>,
    /// When the program goes none of these ways, or its behaviour is undefined.
    pub given_up: Term,
}

/// What induction needs of a language, besides its steps.
pub(super) trait Divisible: Language<State: PartialEq> {
    /// Leaves only the site, which must have no symbolic part.
    fn take_cells(&self, state: &mut Self::State, terms: &mut Terms) -> Result<Cells, Obstacle>;

    fn put_cells(&self, state: &mut Self::State, cells: &Cells, terms: &mut Terms);

    /// What the program calls a slot, if anything, and the values that its type has.
    fn describe(&self, site: &Self::State, slot: Slot) -> (Option<String>, Range);

    /// Whether a slot is known to be an element of an array.
    fn is_element(&self, _site: &Self::State, _: Slot) -> bool {
        false
    }

    fn span(&self, at: usize) -> Span;

    /// The entry of the procedure that a place calls.
    fn callee(&self, at: usize) -> Option<usize>;

    fn is_return(&self, at: usize) -> bool;

    fn landmark(&self, at: usize) -> Landmark;

    /// Hides the callers from a procedure that the place `call` has just called. A run from this view
    /// must do what the real one does at any depth, or else be blocked.
    fn callee_view(
        &self,
        state: &Self::State,
        call: usize,
        budget: &Budget,
    ) -> Result<Self::State, Obstacle>;

    /// Puts a view that is about to return back under the callers that were hidden from it.
    fn resume(
        &self,
        called: &Self::State,
        call: usize,
        view: &Self::State,
        budget: &Budget,
    ) -> Result<Self::State, Obstacle>;
}

/// A program of any language, cut into segments.
pub trait Segments {
    fn start(&mut self, session: &mut Session) -> Result<Snapshot, Obstacle>;

    /// `is_in_view` tells whether the callers are hidden, so that a return must pause.
    fn follow(
        &mut self,
        from: &Snapshot,
        is_in_view: bool,
        session: &mut Session,
        plan: Plan,
    ) -> Result<Followed, Obstacle>;

    fn callee_view(
        &mut self,
        called: &Snapshot,
        session: &mut Session,
    ) -> Result<Snapshot, Obstacle>;

    fn resume(
        &mut self,
        called: &Snapshot,
        view: &Snapshot,
        session: &mut Session,
    ) -> Result<Snapshot, Obstacle>;

    fn describe(&self, site: SiteId, slot: Slot) -> (Option<String>, Range);

    fn is_element(&self, site: SiteId, slot: Slot) -> bool;

    fn span(&self, site: SiteId) -> Span;

    /// The spans of all the places that lie in a loop.
    fn spans_in_loops(&self) -> Vec<Span>;

    /// The numbers that the program compares with.
    fn limits(&self) -> Vec<i64>;

    /// `is_written` tells whether a span comes from a loop of the user's.
    fn choose_cuts(&mut self, cuts: Cuts, is_written: &dyn Fn(Span) -> bool);

    /// Also cuts the loops in which a path has been given up. Says whether that changed anything.
    fn cut_long_loops(&mut self) -> bool;

    /// The places in loops at which it pauses.
    fn cut_places(&self) -> Vec<usize>;

    fn has_loops(&self) -> bool;

    fn recurs(&self) -> bool;
}

pub fn segments<'p>(
    model: &'p Model,
    session: &mut Session,
) -> Result<Box<dyn Segments + 'p>, Obstacle> {
    let routines = &model.routines;
    match &*model.ir {
        Ir::Navi(program) => Divided::boxed(navi::Interpreter::new(program), session),
        Ir::Tac(program) => Divided::boxed(tac::Interpreter::new(program), session),
        Ir::Nac(program) => Divided::boxed(nac::Interpreter::new(program, routines), session),
        Ir::Nas(program) => Divided::boxed(nas::Interpreter::new(program, routines), session),
        Ir::C(_) | Ir::Verilog(_) | Ir::Foreign(_) => unreachable!("the model of C is NAC"),
    }
}

struct Divided<L: Divisible> {
    language: L,
    layout: Layout,
    cuts: Cuts,
    cut_points: CutPoints,
    long_loops: Vec<LoopId>,
    sites: IndexVec<SiteId, Site<L::State>>,
}

#[derive(PartialEq)]
struct Site<State> {
    /// The calls that have not returned, and then the current place.
    places: Vec<usize>,
    state: State,
}

impl<L: Divisible> Divided<L> {
    fn boxed<'p>(language: L, session: &mut Session) -> Result<Box<dyn Segments + 'p>, Obstacle>
    where
        L: 'p,
    {
        Ok(Box::new(Self {
            layout: Layout::new(&language, session)?,
            language,
            cuts: Cuts::default(),
            cut_points: CutPoints::default(),
            long_loops: Vec::new(),
            sites: IndexVec::new(),
        }))
    }

    fn snapshot(
        &mut self,
        mut state: L::State,
        places: Vec<usize>,
        session: &mut Session,
    ) -> Result<Snapshot, Obstacle> {
        session.spend(WORK_OF_A_CELL * L::size(&state) + self.sites.len())?;
        let mut cells = self.language.take_cells(&mut state, &mut session.terms)?;
        cells.retain(|_, value| *value != Term::ZERO);
        let site = Site { places, state };
        let known = self.sites.position(|other| *other == site);
        let site = known.unwrap_or_else(|| self.sites.push(site));
        Ok(Snapshot { site, cells })
    }

    fn state(&self, snapshot: &Snapshot, session: &mut Session) -> Result<L::State, Obstacle> {
        let mut state = self.sites[snapshot.site].state.clone();
        self.language
            .put_cells(&mut state, &snapshot.cells, &mut session.terms);
        session.spend(WORK_OF_A_CELL * L::size(&state))?;
        Ok(state)
    }

    /// The place of the latest call, and the current one.
    fn call_and_entry(&self, called: &Snapshot) -> (usize, usize) {
        let [.., call, entry] = self.sites[called.site].places[..] else {
            unreachable!("a call has just been made");
        };
        (call, entry)
    }

    fn place(&self, site: SiteId) -> usize {
        *self.sites[site].places.last().expect("a site is somewhere")
    }
}

impl<L: Divisible> Segments for Divided<L> {
    fn start(&mut self, session: &mut Session) -> Result<Snapshot, Obstacle> {
        let (state, place) = self.language.start(&mut session.terms);
        self.snapshot(state, vec![place], session)
    }

    fn follow(
        &mut self,
        from: &Snapshot,
        is_in_view: bool,
        session: &mut Session,
        plan: Plan,
    ) -> Result<Followed, Obstacle> {
        let mut cut_points = self.cut_points.clone();
        if is_in_view {
            cut_points.returns.clone_from(&self.layout.returns);
        }
        let start = (
            self.state(from, session)?,
            &self.sites[from.site].places[..],
        );
        let graph = (&self.layout.loops, &cut_points);
        let found = paths_from(&self.language, graph, start, session, plan)?;
        self.long_loops.extend(found.long_loops);
        let mut segments = Vec::new();
        let mut given_up = Term::FALSE;
        for leaf in found.leaves {
            match leaf.ending {
                Ok(ending) => segments.push(Segment {
                    when: leaf.when,
                    reads: leaf.reads,
                    output: leaf.output,
                    end: End::Ended(ending),
                }),
                Err(_) => given_up = session.terms.or(given_up, leaf.when),
            }
        }
        for (pause, path) in found.paused {
            session.check()?;
            let places = path.position.0.iter().map(|point| point.place).collect();
            let when = path.trace.guard.all();
            match self.snapshot(path.state, places, session) {
                Ok(snapshot) => segments.push(Segment {
                    when,
                    reads: path.trace.reads,
                    output: path.trace.output,
                    end: End::Paused(pause, snapshot),
                }),
                Err(_) => given_up = session.terms.or(given_up, when),
            }
        }
        Ok(Followed { segments, given_up })
    }

    fn callee_view(
        &mut self,
        called: &Snapshot,
        session: &mut Session,
    ) -> Result<Snapshot, Obstacle> {
        let (call, entry) = self.call_and_entry(called);
        let state = self.state(called, session)?;
        let view = self.language.callee_view(&state, call, &session.budget)?;
        self.snapshot(view, vec![entry], session)
    }

    fn resume(
        &mut self,
        called: &Snapshot,
        view: &Snapshot,
        session: &mut Session,
    ) -> Result<Snapshot, Obstacle> {
        let (call, _) = self.call_and_entry(called);
        let (outer, inner) = (self.state(called, session)?, self.state(view, session)?);
        let state = self
            .language
            .resume(&outer, call, &inner, &session.budget)?;
        let mut places = self.sites[called.site].places.clone();
        places.pop();
        places.push(self.place(view.site));
        self.snapshot(state, places, session)
    }

    fn describe(&self, site: SiteId, slot: Slot) -> (Option<String>, Range) {
        self.language.describe(&self.sites[site].state, slot)
    }

    fn is_element(&self, site: SiteId, slot: Slot) -> bool {
        self.language.is_element(&self.sites[site].state, slot)
    }

    fn span(&self, site: SiteId) -> Span {
        self.language.span(self.place(site))
    }

    fn spans_in_loops(&self) -> Vec<Span> {
        let loops = &self.layout.loops;
        let in_loops = (0..loops.rank.len()).filter(|&at| loops.around(at).next().is_some());
        in_loops.map(|at| self.language.span(at)).collect()
    }

    fn limits(&self) -> Vec<i64> {
        let mut limits = Vec::new();
        for &landmark in &self.layout.landmarks {
            if let Landmark::Limit(limit) = landmark {
                limits.push(limit);
            }
        }
        limits
    }

    fn choose_cuts(&mut self, cuts: Cuts, is_written: &dyn Fn(Span) -> bool) {
        self.cuts = cuts;
        self.cut_points = self
            .layout
            .cut_points(cuts, |at| is_written(self.language.span(at)));
        self.long_loops.clear();
    }

    fn cut_long_loops(&mut self) -> bool {
        let mut has_changed = false;
        for id in self.long_loops.drain(..) {
            let place = self.layout.place_to_cut(id, self.cuts.at);
            has_changed |= self.cut_points.in_loops.insert(place);
        }
        has_changed
    }

    fn cut_places(&self) -> Vec<usize> {
        self.cut_points.in_loops.iter().copied().collect()
    }

    fn has_loops(&self) -> bool {
        !self.layout.loops.loops.is_empty()
    }

    fn recurs(&self) -> bool {
        !self.layout.recursive.is_empty()
    }
}
