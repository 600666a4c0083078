//! Proves that two programs behave the same on every input, or finds an input on which they do not.
//!
//! `symbolic` runs both programs on unknown inputs, and gives each one's behaviour as a `term` over
//! them. `compare` asks the `solver` for an input that tells the two apart. Any such input is run on
//! the real interpreters before it counts, so a fault in here can hide a difference but not make one up.

mod brute;
mod cases;
mod compare;
mod inputs;
mod output;
mod session;
mod smt;
mod solver;
mod sweep;
mod symbolic;
mod term;

use std::fmt;
use std::time::Instant;

use crate::Program;
use crate::machine::NumberRange;
use brute::BruteForce;
use compare::{Comparison, Findings, Paths, Stop};
use inputs::Inputs;
use session::Session;
use symbolic::Plan;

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

/// The bounds on loop turns and calls that are tried, one after the other.
const TURNS: [usize; 9] = [4, 8, 16, 32, 64, 128, 256, 512, 1024];
/// Up to this bound, the next one is always tried. Past it, only while most of the budget is left.
const USUAL_TURNS: usize = 8;
/// One path may take this part of the budget in steps.
const STEP_SHARE: u64 = 32;

/// How much the prover may spend.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Allowance {
    Brief,
    Quick,
    Thorough,
}

pub struct Settings<'s> {
    pub allowance: Allowance,
    pub range: Option<&'s NumberRange>,
    /// Whether input that is no integer counts, which only TAC accepts.
    pub has_other_input: bool,
    pub deadline: Option<Instant>,
    /// Is told how much work has been done, and of how much.
    pub progress: &'s dyn Fn(u64, u64),
}

/// An input to try on the real interpreters, and about how many steps the first program takes on it.
pub struct Witness {
    pub input: Vec<u8>,
    pub steps: u64,
}

/// Runs both programs on a witness, and says whether they differed or one did not finish.
pub type Replay<'r> = &'r mut dyn FnMut(Witness) -> bool;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Every path of both programs ended, and no input tells them apart.
    Proved,
    /// All of this many inputs were tried as compiled C.
    TriedAll(u64),
    /// No input tells them apart in a run of up to this many loop turns or calls.
    Bounded(usize),
    /// A replay has shown that they are not the same.
    Refuted,
    Open(Obstacle),
}

/// What stops a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Obstacle {
    Unsupported(&'static str),
    /// The solver's input showed no difference when it was run.
    Unconfirmed,
    Turns,
    Steps,
    /// A run ends in `trap[limit]`.
    Limit,
    NoInput,
    Budget,
    Size,
    Time,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Unsupported(what) => return write!(f, "the prover cannot follow {what}"),
            Self::Unconfirmed => {
                "the programs read or print in ways that the prover cannot match up"
            }
            Self::Turns => "no run is short enough for the prover to follow it to its end",
            Self::Steps => "some run is too long for the prover to follow",
            Self::Limit => "some run ends at a limit, which shows nothing",
            Self::NoInput => "the first program accepts no input",
            Self::Budget => "the prover's budget ran out",
            Self::Size => "the question is too large for the prover",
            Self::Time => "the time ran out",
        })
    }
}

pub struct Prover<'p> {
    programs: [&'p Program; 2],
    settings: &'p Settings<'p>,
    session: Session<'p>,
    /// The paths of both programs, from the latest bound at which all were found, with that bound.
    explored: Option<([Paths; 2], usize)>,
}

impl<'p> Prover<'p> {
    pub fn new(first: &'p Program, second: &'p Program, settings: &'p Settings) -> Self {
        let inputs = Inputs::new(settings.range.cloned(), settings.has_other_input);
        Self {
            programs: [first, second],
            settings,
            session: Session::new(inputs, settings),
            explored: None,
        }
    }

    pub fn run(&mut self, replay: Replay) -> Outcome {
        match self.settings.allowance {
            Allowance::Brief => self.deepen(&BRIEF, replay),
            Allowance::Quick => self.deepen(&QUICK, replay),
            Allowance::Thorough => self.by_all_means(replay),
        }
    }

    /// Takes turns between the solver and brute force, the cheaper tries first.
    fn by_all_means(&mut self, replay: Replay) -> Outcome {
        let mut outcome = self.deepen(&QUICK, replay);
        outcome = self.or_by_brute_force(outcome, &QUICK, replay);
        if let Outcome::Bounded(_)
        | Outcome::Open(Obstacle::Budget | Obstacle::Steps | Obstacle::Turns) = outcome
        {
            outcome = match (outcome, self.deepen(&THOROUGH, replay)) {
                (Outcome::Bounded(before), Outcome::Bounded(now)) => {
                    Outcome::Bounded(before.max(now))
                }
                (Outcome::Bounded(_), Outcome::Open(_)) => outcome,
                (_, now) => now,
            };
        }
        self.or_by_brute_force(outcome, &THOROUGH, replay)
    }

    /// Iterative deepening: doubles the bound on turns until no run needs more.
    fn deepen(&mut self, attempt: &Attempt, replay: Replay) -> Outcome {
        self.session.budget = attempt.budget;
        let mut bounded = None;
        let mut obstacle = Obstacle::Turns;
        for turns in TURNS {
            let findings = match self.round(turns, replay) {
                Ok(findings) => findings,
                Err(Stop::Refuted) => return Outcome::Refuted,
                Err(Stop::Blocked(stop)) => {
                    obstacle = if obstacle == Obstacle::Turns {
                        stop
                    } else {
                        obstacle
                    };
                    break;
                }
            };
            match (
                findings.obstacle,
                findings.needs_more_turns,
                findings.has_compared,
            ) {
                (Some(found), ..) => obstacle = found,
                (None, false, true) => return Outcome::Proved,
                (None, false, false) => obstacle = Obstacle::NoInput,
                (None, true, true) => bounded = Some(turns),
                (None, true, false) => {}
            }
            let is_worth_more = turns < USUAL_TURNS || self.session.spent() < attempt.budget / 8;
            if !findings.needs_more_turns || !is_worth_more {
                break;
            }
        }
        bounded.map_or(Outcome::Open(obstacle), Outcome::Bounded)
    }

    fn round(&mut self, turns: usize, replay: Replay) -> Result<Findings, Stop> {
        let steps = self.session.budget / STEP_SHARE;
        let mut explore = |program: &Program, is_first: bool| {
            let leaves = symbolic::run(
                program,
                &mut self.session,
                Plan {
                    is_first,
                    turns,
                    steps,
                },
            )?;
            Ok::<_, Obstacle>(Paths::new(&mut self.session.terms, leaves))
        };
        let paths = [
            explore(self.programs[0], true)?,
            explore(self.programs[1], false)?,
        ];
        let ([first, second], _) = self.explored.insert((paths, turns));
        Comparison {
            session: &mut self.session,
            replay,
            first,
            second,
        }
        .run()
    }

    fn or_by_brute_force(&self, outcome: Outcome, attempt: &Attempt, replay: Replay) -> Outcome {
        if let Outcome::Open(Obstacle::Budget | Obstacle::Size) = outcome
            && let Some(([first, second], _)) = &self.explored
            && let Some((first_steps, second_steps)) = first.longest_run().zip(second.longest_run())
            && let Some(brute) =
                BruteForce::new(self.programs[0], self.programs[1], &self.session.inputs)
            && brute.count * (first_steps + second_steps) <= attempt.brute_steps
        {
            return brute.run(self.settings, replay).unwrap_or(outcome);
        }
        outcome
    }

    /// The latest question in SMT-LIB, unless the paths could not even be found.
    pub fn smt(&mut self) -> Option<String> {
        let ([first, second], turns) = self.explored.as_ref()?;
        let question = compare::question(&mut self.session.terms, first, second);
        let mut text = String::from(
            "; sat: the programs may differ on that input. unsat: they do not, on the runs that irx followed.\n",
        );
        if first.longest_run().is_none() || second.longest_run().is_none() {
            text += &format!(
                "; Some runs may be left out, such as those of over {turns} loop turns or calls.\n"
            );
        }
        Some(text + &smt::script(&self.session.terms, question, &self.session.inputs.names()))
    }
}
