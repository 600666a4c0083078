//! Proves that two programs behave the same on every input, or finds an input on which they do not.
//!
//! A `model` is a program as the prover follows it; that of `c` is read from its printed text.
//! `induction` comes first, for programs with long loops or recursion. In the `bounded` search,
//! `symbolic` runs both programs on unknown inputs, and gives each one's behaviour as a `term` over
//! them. `compare` asks the `solver` for an input that tells the two apart. Any such input is run on
//! the real interpreters before it counts, so a fault in here can hide a difference but not make one up.

mod bounded;
mod brute;
mod c;
mod cases;
mod compare;
mod congruence;
mod induction;
mod inputs;
mod model;
mod output;
mod session;
mod smt;
mod solver;
mod strategies;
mod sweep;
mod symbolic;
mod term;

use std::fmt;

use crate::budget::shares::{Allowance, SearchShare};
use crate::budget::{Budget, Exhausted};
use crate::domain::Domain;
use brute::BruteForce;
use compare::Paths;
pub use induction::Induction;
pub use model::{Model, Notes};
use session::Session;

pub struct Settings<'s> {
    pub domain: Domain,
    /// Whether no real run has ended normally yet, so that the bounded search should look for one.
    pub wants_normal_run: bool,
    /// Is told how much work has been done, and of how much.
    pub progress: &'s dyn Fn(u64, u64),
}

/// An input to try on the real interpreters, and about how many steps the first program takes on it.
pub struct Witness {
    pub input: Vec<u8>,
    pub steps: u64,
}

/// Runs both programs on a witness. Says whether they differed, or the second did not finish.
pub type Replay<'r> = &'r mut dyn FnMut(Witness) -> bool;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// No input tells them apart: by induction, or since every path of both programs ended.
    Proved,
    /// All of this many inputs were tried as compiled C.
    TriedAll(u64),
    /// No input tells them apart on which neither takes more than this many loop turns or recursive calls.
    Bounded(usize),
    /// A replay has shown that they are not the same.
    Refuted,
    Open(Obstacle),
    /// Brute force was the last resort, and it failed for this reason.
    Failed(String),
}

impl Outcome {
    /// Whether it shows that no input tells the programs apart.
    pub fn is_proof(&self) -> bool {
        matches!(self, Self::Proved | Self::TriedAll(_))
    }

    /// The one of two outcomes that says more. Of two that say as much, it is the later.
    pub fn or_better(self, later: Self) -> Self {
        let rank = |outcome: &Self| match *outcome {
            Self::Open(_) => (0, 0),
            Self::Failed(_) => (1, 0),
            Self::Bounded(turns) => (2, turns),
            Self::Proved | Self::TriedAll(_) => (3, 0),
            Self::Refuted => (4, 0),
        };
        if rank(&self) > rank(&later) {
            self
        } else {
            later
        }
    }

    /// Whether a larger budget could show more.
    fn may_improve(&self) -> bool {
        use Obstacle::*;
        matches!(
            self,
            Self::Bounded(_) | Self::Failed(_) | Self::Open(Budget | Size | Steps | Turns)
        )
    }
}

/// What stops a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Obstacle {
    Unsupported(&'static str),
    /// C that the prover does not understand, on a line that is counted from 1.
    UnknownC {
        line: u32,
    },
    /// C's behaviour may be undefined on this line.
    Undefined {
        line: u32,
    },
    /// The solver's input showed no difference when it was run.
    Unconfirmed,
    Turns,
    Steps,
    /// A run ends in `trap[limit]`.
    Limit,
    NoNormalEnd,
    Budget,
    Size,
    Time,
}

impl From<Exhausted> for Obstacle {
    fn from(exhausted: Exhausted) -> Self {
        match exhausted {
            Exhausted::Work => Self::Budget,
            Exhausted::Time => Self::Time,
        }
    }
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Unsupported(what) => return write!(f, "the prover cannot follow {what}"),
            Self::UnknownC { line } => {
                return write!(f, "the prover cannot follow the C at line {line}");
            }
            Self::Undefined { line } => {
                return write!(f, "its behaviour may be undefined at line {line}");
            }
            Self::Unconfirmed => {
                "the programs read or print in ways that the prover cannot match up"
            }
            Self::Turns => "no run is short enough for the prover to follow it to its end",
            Self::Steps => "some run is too long for the prover to follow",
            Self::Limit => "some run ends at a limit, which shows nothing",
            Self::NoNormalEnd => {
                "the first program ends normally on no input that the prover followed"
            }
            Self::Budget => "the prover's budget ran out",
            Self::Size => "the question is too large for the prover",
            Self::Time => "the time ran out",
        })
    }
}

pub struct Prover<'p> {
    models: [&'p Model<'p>; 2],
    settings: &'p Settings<'p>,
    session: Session<'p>,
    /// The paths of both programs, from the latest round in which all were found.
    explored: Option<[Paths; 2]>,
    /// The bounds of that round.
    turns: usize,
    steps: u64,
}

impl<'p> Prover<'p> {
    /// `budget` is for one of [`Self::by_induction`] and [`Self::by_search`].
    pub fn new(models: [&'p Model; 2], settings: &'p Settings, budget: &Budget) -> Self {
        Self {
            models,
            settings,
            session: Session::new(settings, budget.clone()),
            explored: None,
            turns: 0,
            steps: 0,
        }
    }

    /// With `smt`, a proof comes with its questions.
    pub fn by_induction(&mut self, allowance: Allowance, smt: Option<Simplification>) -> Induction {
        let budget = self.session.budget.share(allowance.for_induction());
        induction::run(self.models, &mut self.session, &budget, smt)
    }

    /// The bounded search, and brute force where that is too hard for the solver.
    pub fn by_search(&mut self, allowance: Allowance, replay: Replay) -> Outcome {
        let budget = self.session.budget.clone();
        let mut best = Outcome::Open(Obstacle::Budget);
        for share in allowance.for_search() {
            self.session.budget = budget.share(share.solver);
            let searched = self.search(replay);
            best = best.or_better(self.or_by_brute_force(searched, share, replay));
            if !best.may_improve() {
                break;
            }
        }
        best
    }

    fn or_by_brute_force(&self, outcome: Outcome, share: &SearchShare, replay: Replay) -> Outcome {
        if let Outcome::Open(Obstacle::Budget | Obstacle::Size) = outcome
            && let Some([first, second]) = &self.explored
            && let Some((first_steps, second_steps)) = first.longest_run().zip(second.longest_run())
            && let Some(brute) = BruteForce::new(
                self.models.map(|model| model.program),
                &self.settings.domain,
            )
            && brute.count * (first_steps + second_steps) <= share.native_steps
        {
            return match brute.run(self.settings, &self.session.budget, replay) {
                Ok(decided) => decided.unwrap_or(outcome),
                Err(error) => Outcome::Failed(error.to_string()),
            };
        }
        outcome
    }

    /// The question of the search in SMT-LIB, with the bound on turns that it has come to.
    pub fn smt(&self, terms: Simplification, budget: &Budget) -> Result<String, Obstacle> {
        if self.explored.is_none() {
            return Err(Obstacle::Budget);
        }
        let mut session = Session::new(self.settings, budget.share(self.session.budget.size()));
        session.terms.is_unsimplified = terms == Simplification::Off;
        let [first, second] = bounded::explore(self.models, &mut session, self.turns, self.steps)?;
        let question = compare::question(&mut session, &first, &second)?;
        let mut text = String::from(
            "; sat: the programs may differ on that input. unsat: they do not, on the runs that irx followed.\n",
        );
        if first.longest_run().is_none() || second.longest_run().is_none() {
            let turns = self.turns;
            text += &format!(
                "; Some runs may be left out, such as those of over {turns} loop turns or calls.\n"
            );
        }
        Ok(text + &smt::script(&session.terms, question, &session.inputs.names()))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Simplification {
    On,
    Off,
}

#[cfg(test)]
impl Settings<'static> {
    fn for_tests() -> Self {
        Self {
            domain: Domain::default(),
            wants_normal_run: false,
            progress: &|_, _| {},
        }
    }
}
