//! Proves a route pass by pass, to find the first whose result the prover cannot relate to the source.

use std::time::Instant;

use rustc_hash::FxHashMap;

use super::subject::Linked;
use super::typed_reads::Translations;
use crate::budget::{Budget, shares::Allowance};
use crate::domain::Domain;
use crate::prove::{Model, Obstacle, Outcome, Prover, Settings};
use crate::{Error, Pipeline, Program, Stage};

/// For each printed text that has been tried, whether it is proved. The routes have many in common.
pub type Tried = FxHashMap<String, bool>;

pub fn first_pass(
    source: &Program,
    pipeline: &Pipeline,
    (domain, deadline): (&Domain, Option<Instant>),
    tried: &mut Tried,
) -> Result<Option<String>, Error> {
    let mut linked = Linked::default();
    let mut culprit = None;
    pipeline.run(source.clone(), |pass, after| {
        linked.note(after);
        if culprit.is_some() {
            return;
        }
        let is_proved = tried
            .entry(after.text())
            .or_insert_with(|| prove(source, (after, &linked), domain, deadline).is_ok());
        if !*is_proved {
            culprit = Some(pass.to_owned());
        }
    })?;
    let is_late = deadline.is_some_and(|deadline| Instant::now() > deadline);
    Ok(if is_late { None } else { culprit })
}

/// Nothing is run, so a difference shows only as the lack of a proof. It is enough that all runs trap alike.
fn prove(
    source: &Program,
    (lowered, linked): (&Program, &Linked),
    domain: &Domain,
    deadline: Option<Instant>,
) -> Result<(), String> {
    let (program, hints) = linked.reread(lowered).map_err(|error| error.to_string())?;
    let reason = |obstacle: Obstacle| obstacle.to_string();
    let first = Model::new(source, None).map_err(reason)?;
    let second = Model::new(&program, Some(&hints)).map_err(reason)?;
    let settings = Settings {
        domain: domain.clone(),
        wants_normal_run: false,
        progress: &|_, _| {},
    };
    let mut prover = Prover::new([&first, &second], &settings, &Budget::until(deadline));
    match prover.run(Allowance::Quick, false, &mut |_| false).1 {
        Outcome::Proved | Outcome::TriedAll(_) | Outcome::Open(Obstacle::NoNormalEnd) => Ok(()),
        Outcome::Open(obstacle) => Err(reason(obstacle)),
        Outcome::Bounded(_) | Outcome::Refuted | Outcome::Failed(_) => {
            Err("the proof is bounded".to_owned())
        }
    }
}

impl Pipeline {
    /// Proves the result of the last pass against the source, or says why it cannot. This is for irx's
    /// own fuzzer, and no part of the public API.
    #[doc(hidden)]
    pub fn prove(&self, source: &Program) -> Result<(), String> {
        let mut linked = Linked::default();
        let lowered = self.run(source.clone(), |_, after| linked.note(after));
        let lowered = lowered.map_err(|error| error.to_string())?;
        let mut domain = Domain::default();
        if source.stage() == Stage::Tac
            && Translations::of(source).is_some_and(|both| both.read_only_integers())
        {
            domain = domain.of_whole_numbers();
        }
        prove(source, (&lowered, &linked), &domain, None)
    }
}
