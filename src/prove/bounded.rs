//! The bounded search: follows both programs for some loop turns, compares them, and doubles the bound.
//!
//! A loop whose length is not input takes no turns of that bound, and may never end. So the steps of
//! a path have a bound too, which grows only when the turns do not. A loop that sticks on some
//! inputs then costs little until the others have been compared.

use super::compare::{Comparison, Findings, Paths, Stop};
use super::model::Model;
use super::session::Session;
use super::symbolic::{self, Plan};
use super::{Obstacle, Outcome, Prover, Replay};

const FIRST_TURNS: usize = 4;
const MOST_TURNS: usize = 1024;
/// Up to this bound, the next one is always tried. Past it, only while most of the budget is left.
const USUAL_TURNS: usize = 8;
const FIRST_STEPS: u64 = 1 << 13;
const GROWTH_OF_STEPS: u64 = 16;

/// The steps that one path may take at most: all that the budget could pay for in both programs.
fn most_steps(budget: u64) -> u64 {
    budget / 8
}

pub fn explore(
    models: [&Model; 2],
    session: &mut Session,
    turns: usize,
    steps: u64,
) -> Result<[Paths; 2], Obstacle> {
    session.release_all_paths();
    let mut paths_of = |model: &Model, is_first: bool| {
        let ignores_overflow = is_first && session.inputs.domain.ignores_overflow;
        let leaves = symbolic::run(
            model,
            session,
            Plan {
                is_first,
                ignores_overflow,
                turns,
                steps,
                is_patient: true,
            },
        )?;
        Paths::new(session, leaves)
    };
    Ok([paths_of(models[0], true)?, paths_of(models[1], false)?])
}

impl Prover<'_> {
    pub(super) fn search(&mut self, replay: Replay) -> Outcome {
        let budget = self.session.budget.size();
        let mut turns = FIRST_TURNS;
        let mut steps = FIRST_STEPS;
        let mut bound = None;
        let mut obstacle = None;
        loop {
            let findings = match self.round(turns, steps, replay) {
                Ok(findings) => findings,
                Err(Stop::Refuted) => return Outcome::Refuted,
                Err(Stop::Blocked(stop)) => {
                    obstacle.get_or_insert(stop);
                    break;
                }
            };
            obstacle = findings.obstacle.or(obstacle);
            let is_decided = findings.obstacle.is_none() && !findings.needs_more_steps;
            if is_decided && findings.has_normal_end {
                if !findings.needs_more_turns {
                    return Outcome::Proved;
                }
                bound = Some(turns);
            }
            let is_cheap = turns < USUAL_TURNS || self.session.budget.spent() < budget / 8;
            if findings.needs_more_turns && turns < MOST_TURNS && is_cheap {
                turns *= 2;
            } else if findings.needs_more_steps && steps < most_steps(budget) {
                steps = (steps * GROWTH_OF_STEPS).min(most_steps(budget));
                turns = bound.map_or(FIRST_TURNS, |reached| MOST_TURNS.min(2 * reached));
            } else {
                obstacle.get_or_insert(findings.shortfall());
                break;
            }
        }
        match bound {
            Some(turns) => Outcome::Bounded(turns),
            None => Outcome::Open(obstacle.expect("the loop ends with one")),
        }
    }

    fn round(&mut self, turns: usize, steps: u64, replay: Replay) -> Result<Findings, Stop> {
        let paths = explore(self.models, &mut self.session, turns, steps)?;
        let [first, second] = self.explored.insert(paths);
        self.turns = turns;
        self.steps = steps;
        let mut comparison = Comparison {
            session: &mut self.session,
            replay,
            first,
            second,
            wants_normal_run: self.settings.wants_normal_run,
        };
        comparison.run()
    }
}

impl Findings {
    /// Why a round that met no other obstacle has shown nothing.
    fn shortfall(&self) -> Obstacle {
        if self.needs_more_steps {
            Obstacle::Steps
        } else if self.needs_more_turns {
            Obstacle::Turns
        } else {
            Obstacle::NoNormalEnd
        }
    }
}
