//! What running the programs on some inputs has shown.

use crate::Behaviour;

#[derive(Clone)]
pub struct Runs {
    pub scope: Scope,
    pub tried: usize,
    /// Inputs on which every program was decided and the first ran to a normal end.
    pub normal: usize,
    pub undecided: usize,
    /// Inputs that the first program refused, whether they counted or not.
    pub refused: usize,
    /// One for each program, the first included.
    pub scores: Vec<Score>,
}

/// Which inputs they were.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Given,
    Sample(Option<Shortfall>),
    /// The first program reads nothing, so it has only one run.
    OnlyRun,
    /// One spelling of each list of values that the first program can read. There are this many.
    EveryValue(usize),
}

/// Why fewer inputs were tried than the user might expect.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shortfall {
    /// There are this many inputs in all.
    TooManyToTryAll(usize),
    NoOtherInputs,
    SlowRuns,
}

/// How one program fared beside the first.
#[derive(Clone, Default)]
pub struct Score {
    /// The inputs on which it agreed, and those of them on which the first ended normally.
    pub agreed: usize,
    pub normal: usize,
    /// The inputs that a translated `_read` refused for their type.
    pub typed_reads: usize,
    /// Whether it read in a way that can tell two spellings of the first program's values apart.
    pub sees_spellings: bool,
    pub cover: Cover,
    /// What it did on the latest input.
    pub behaviour: Option<Behaviour>,
}

/// How much of the domain the runs of one program stand for.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cover {
    #[default]
    Part,
    /// All of it, if the routines by which irx's own stages read are right.
    AllByOwnReaders,
    All,
}

impl Runs {
    pub fn new(scope: Scope, programs: usize) -> Self {
        Self {
            scope,
            tried: 0,
            normal: 0,
            undecided: 0,
            refused: 0,
            scores: vec![Score::default(); programs],
        }
    }

    /// Whether a lone input is all there is to show, so that the report gives each program's output.
    pub fn is_single(&self) -> bool {
        self.tried == 1 && matches!(self.scope, Scope::Given | Scope::OnlyRun)
    }

    /// Adds later runs, whose scope is the wider one.
    pub fn add(&mut self, later: Self) {
        self.scope = later.scope;
        self.add_counts(later);
    }

    /// Takes the runs on every input, which repeat the earlier ones.
    pub fn add_all_inputs(&mut self, mut all: Self) {
        for (score, earlier) in all.scores.iter_mut().zip(&self.scores) {
            score.cover = score.cover.max(earlier.cover);
        }
        *self = all;
    }

    pub fn add_counts(&mut self, later: Self) {
        self.tried += later.tried;
        self.normal += later.normal;
        self.undecided += later.undecided;
        self.refused += later.refused;
        for (score, more) in self.scores.iter_mut().zip(later.scores) {
            score.agreed += more.agreed;
            score.normal += more.normal;
            score.typed_reads += more.typed_reads;
            score.sees_spellings |= more.sees_spellings;
            score.cover = score.cover.max(more.cover);
            score.behaviour = more.behaviour.or(score.behaviour.take());
        }
    }
}
