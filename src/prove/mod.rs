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
use std::time::Instant;

use crate::domain::Domain;
use brute::BruteForce;
use compare::Paths;
pub use induction::Induction;
pub use model::{Hints, Model};
use session::Session;

/// One try at a proof.
struct Attempt {
    /// The work that may have gone into all tries, by its end.
    budget: u64,
    /// If the solver fails, brute force is used where it takes at most this many steps.
    brute_steps: u64,
}

/// Under a second for a graded cell, a few seconds otherwise, and with `--prove` half a minute more.
const BRIEF: Attempt = Attempt {
    budget: 5_000_000,
    brute_steps: 0,
};
const QUICK: Attempt = Attempt {
    budget: 20_000_000,
    brute_steps: 1 << 37,
};
const THOROUGH: Attempt = Attempt {
    budget: 300_000_000,
    brute_steps: 1 << 40,
};

/// How much the prover may spend.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Budget {
    Brief,
    Quick,
    /// Induction is thorough, and the bounded search is quick.
    Firm,
    Thorough,
}

pub struct Settings<'s> {
    pub budget: Budget,
    pub domain: Domain,
    /// Whether no real run has ended normally yet, so that the prover should look for one.
    pub wants_normal_run: bool,
    /// Whether [`Prover::smt`] will be called.
    pub wants_question: bool,
    pub deadline: Option<Instant>,
    /// Is told how much work has been done, and of how much.
    pub progress: &'s dyn Fn(u64, u64),
}

/// An input to try on the real interpreters, and about how many steps the first program takes on it.
pub struct Witness {
    pub input: Vec<u8>,
    pub steps: u64,
}

pub struct Replayed {
    /// Whether the programs differed, or the second did not finish.
    pub has_finding: bool,
    pub steps: u64,
}

/// Runs both programs on a witness.
pub type Replay<'r> = &'r mut dyn FnMut(Witness) -> Replayed;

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
    pub induction: Induction,
    /// The paths of both programs, from the latest round in which all were found.
    explored: Option<[Paths; 2]>,
    /// The bounds of that round.
    turns: usize,
    steps: u64,
}

impl<'p> Prover<'p> {
    pub fn new(models: [&'p Model; 2], settings: &'p Settings) -> Self {
        Self {
            models,
            settings,
            session: Session::new(settings),
            induction: Induction::Inapplicable,
            explored: None,
            turns: 0,
            steps: 0,
        }
    }

    pub fn run(&mut self, replay: Replay) -> Outcome {
        let budget = match self.settings.budget {
            Budget::Brief => BRIEF.budget,
            Budget::Quick => QUICK.budget,
            Budget::Firm | Budget::Thorough => 3 * QUICK.budget,
        };
        self.induction = induction::run(self.models, self.settings, budget);
        if let Induction::Proved { .. } = self.induction {
            // Only the bounded search finds an input, or a question for another solver.
            let wants_search = self.settings.wants_normal_run || self.settings.wants_question;
            if wants_search && self.search(BRIEF.budget, replay) == Outcome::Refuted {
                return Outcome::Refuted;
            }
            return Outcome::Proved;
        }
        match self.settings.budget {
            Budget::Brief => self.search(BRIEF.budget, replay),
            Budget::Quick | Budget::Firm => self.search(QUICK.budget, replay),
            Budget::Thorough => self.by_all_means(replay),
        }
    }

    /// Takes turns between the solver and brute force, the cheaper tries first.
    fn by_all_means(&mut self, replay: Replay) -> Outcome {
        let quick = self.search(QUICK.budget, replay);
        let tried = self.or_by_brute_force(quick.clone(), &QUICK, replay);
        let has_failed = matches!(tried, Outcome::Failed(_));
        let thorough = match tried.clone() {
            Outcome::Bounded(_)
            | Outcome::Failed(_)
            | Outcome::Open(Obstacle::Budget | Obstacle::Steps | Obstacle::Turns) => {
                self.search(THOROUGH.budget, replay)
            }
            outcome @ Outcome::Open(_) => outcome,
            decided => return decided,
        };
        match (quick, thorough) {
            (Outcome::Bounded(before), Outcome::Bounded(now)) => Outcome::Bounded(before.max(now)),
            (Outcome::Bounded(before), Outcome::Open(_)) => Outcome::Bounded(before),
            (_, Outcome::Open(Obstacle::Time)) if has_failed => tried,
            (_, now) => self.or_by_brute_force(now, &THOROUGH, replay),
        }
    }

    fn or_by_brute_force(&self, outcome: Outcome, attempt: &Attempt, replay: Replay) -> Outcome {
        if let Outcome::Open(Obstacle::Budget | Obstacle::Size) = outcome
            && let Some([first, second]) = &self.explored
            && let Some((first_steps, second_steps)) = first.longest_run().zip(second.longest_run())
            && let Some(brute) = BruteForce::new(
                self.models.map(|model| model.program),
                &self.settings.domain,
            )
            && brute.count * (first_steps + second_steps) <= attempt.brute_steps
        {
            return match brute.run(self.settings, replay) {
                Ok(decided) => decided.unwrap_or(outcome),
                Err(error) => Outcome::Failed(error.to_string()),
            };
        }
        outcome
    }

    /// The question in SMT-LIB, with the bound on turns that the proof has come to.
    pub fn smt(
        &self,
        terms: Simplification,
        deadline: Option<Instant>,
    ) -> Result<String, Obstacle> {
        if self.explored.is_none() {
            return Err(Obstacle::Budget);
        }
        let settings = Settings {
            deadline,
            domain: self.settings.domain.clone(),
            ..*self.settings
        };
        let mut session = Session::new(&settings);
        session.budget = self.session.budget;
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
            budget: Budget::Quick,
            domain: Domain::default(),
            wants_normal_run: false,
            wants_question: false,
            deadline: None,
            progress: &|_, _| {},
        }
    }
}
