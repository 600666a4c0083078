//! What the ways to decide have shown, of each program and of the inputs that they tried.

use rustc_hash::FxHashSet;

use super::compare::Comparison;
use super::kind::Kind;
use super::proof::Proof;
use super::report::Input;
use crate::Behaviour;
use crate::run::{Bounds, Run};

pub struct Results {
    pub scope: Scope,
    pub shortfall: Option<Shortfall>,
    pub tried: usize,
    /// Inputs on which every program was decided and the first ran to a normal end.
    pub normal: usize,
    pub undecided: usize,
    /// Inputs that the first program refused, whether they counted or not.
    pub refused: usize,
    /// Whether the first program has had a read for which the range has no number.
    pub has_exempt_read: bool,
    /// The bounds within which the first program gets to a read, if the usual ones are too small.
    pub bounds_to_read: Option<Bounds>,
    /// The inputs that samples have tried.
    pub sampled: FxHashSet<String>,
    pub warnings: Vec<String>,
    /// One for each program, the first included.
    pub evidence: Vec<Evidence>,
}

/// Which inputs they were.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Given,
    Sample,
    /// The first program reads nothing, so it has only one run.
    OnlyRun,
    /// One spelling of each list of values that the first program can read. There are this many.
    EveryValue(usize),
    /// Some more, such as the prover's. They leave the scope of the earlier ones as it is.
    Extra,
}

/// Why fewer inputs were tried than the user might expect.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shortfall {
    /// There are this many inputs in all.
    TooManyToTryAll(usize),
    NoOtherInputs,
    SlowRuns,
}

/// All that is known of one program beside the first.
pub struct Evidence {
    pub kind: &'static Kind,
    /// Whether it or the first is a root that keeps state, and a run calls that only once.
    pub keeps_state: bool,
    pub scope: Scope,
    /// The inputs on which it agreed, and those of them on which the first ended normally.
    pub agreed: usize,
    pub normal: usize,
    /// The inputs that a translated `_read` refused for their type.
    pub typed_reads: usize,
    /// Whether it read in a way that can tell two spellings of the first program's values apart.
    pub sees_spellings: bool,
    /// Whether one of the two has asked for more input than it was given.
    pub reads_on: bool,
    pub cover: Cover,
    /// What it did on the latest input.
    pub behaviour: Option<Behaviour>,
    pub difference: Option<Counterexample>,
    /// The inputs on which the first program ended and this one did not, and the first of them.
    pub stalls: usize,
    pub first_stall: Option<Counterexample>,
    /// Whether another of irx's own stages differs. They usually go wrong together, so one is enough.
    pub is_moot: bool,
    pub proof: Option<Proof>,
}

/// An input on which another program differs from the first, or does not finish.
pub struct Counterexample {
    pub input: Input,
    pub is_given: bool,
    /// Those of the first program.
    pub bounds: Bounds,
    pub first: Run,
    pub second: Run,
}

/// How much of the domain the runs of one program stand for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cover {
    Part,
    /// All of it, if the routines by which irx's own stages read are right.
    AllByOwnReaders,
    All,
}

impl Scope {
    pub fn has_every_value(self) -> bool {
        matches!(self, Self::OnlyRun | Self::EveryValue(_))
    }

    /// Whether the runs are all that there is to ask about, so that even a trap or a limit counts.
    pub fn is_fixed(self) -> bool {
        matches!(self, Self::Given | Self::OnlyRun)
    }

    fn followed_by(self, later: Self) -> Self {
        if later == Self::Extra { self } else { later }
    }

    /// The runs on every value repeat those of a sample, which are then not counted.
    fn is_repeated_by(self, later: Self) -> bool {
        self == Self::Sample && matches!(later, Self::EveryValue(_))
    }
}

impl Results {
    pub fn new(comparison: &Comparison, scope: Scope) -> Self {
        let first = &comparison.subjects[0];
        let mut evidence = Vec::new();
        for subject in &comparison.subjects {
            evidence.push(Evidence {
                kind: subject.kind,
                keeps_state: first.state.is_some() || subject.state.is_some(),
                scope,
                agreed: 0,
                normal: 0,
                typed_reads: 0,
                sees_spellings: false,
                reads_on: false,
                cover: Cover::Part,
                behaviour: None,
                difference: None,
                stalls: 0,
                first_stall: None,
                is_moot: false,
                proof: None,
            });
        }
        Self {
            scope,
            shortfall: None,
            tried: 0,
            normal: 0,
            undecided: 0,
            refused: 0,
            has_exempt_read: false,
            bounds_to_read: None,
            sampled: FxHashSet::default(),
            warnings: Vec::new(),
            evidence,
        }
    }

    /// Whether a lone input is all there is to show, so that the report gives each program's output.
    pub fn is_single(&self) -> bool {
        self.tried == 1 && self.scope.is_fixed()
    }

    pub fn has_finding(&self) -> bool {
        self.evidence.iter().any(Evidence::has_finding)
    }

    pub fn has_difference(&self) -> bool {
        self.evidence.iter().any(|one| one.difference.is_some())
    }

    /// Adds what a later way has found of the first program and of these others.
    pub fn add(&mut self, later: Self, others: &[usize]) {
        if self.scope.is_repeated_by(later.scope) {
            self.shortfall = None;
            (self.tried, self.normal, self.undecided, self.refused) = (0, 0, 0, 0);
        }
        self.scope = self.scope.followed_by(later.scope);
        self.shortfall = later.shortfall.or(self.shortfall);
        self.tried += later.tried;
        self.normal += later.normal;
        self.undecided += later.undecided;
        self.refused += later.refused;
        self.has_exempt_read |= later.has_exempt_read;
        self.bounds_to_read = later.bounds_to_read.or(self.bounds_to_read);
        self.sampled.extend(later.sampled);
        self.warnings.extend(later.warnings);
        for (place, more) in later.evidence.into_iter().enumerate() {
            if place == 0 || others.contains(&place) {
                self.evidence[place].add(more);
            }
        }
        let has_difference = self.has_difference();
        for evidence in &mut self.evidence {
            evidence.is_moot = evidence.kind.is_own && has_difference;
        }
    }
}

impl Evidence {
    /// Whether it has differed or stalled.
    pub fn has_finding(&self) -> bool {
        self.difference.is_some() || self.stalls > 0
    }

    fn add(&mut self, later: Self) {
        if self.scope.is_repeated_by(later.scope) {
            (self.agreed, self.normal, self.typed_reads) = (0, 0, 0);
        }
        self.scope = self.scope.followed_by(later.scope);
        self.agreed += later.agreed;
        self.normal += later.normal;
        self.typed_reads += later.typed_reads;
        self.sees_spellings |= later.sees_spellings;
        self.reads_on |= later.reads_on;
        self.cover = self.cover.max(later.cover);
        self.behaviour = later.behaviour.or(self.behaviour.take());
        self.difference = self.difference.take().or(later.difference);
        self.stalls += later.stalls;
        self.first_stall = self.first_stall.take().or(later.first_stall);
        self.proof = later.proof.or(self.proof.take());
    }
}
