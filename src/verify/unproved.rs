//! Proves a route pass by pass, to find the first whose result the prover cannot relate to the source.

use rustc_hash::FxHashMap;

use super::compare::Comparison;
use super::results::Results;
use super::subject::Linked;
use super::{Allowance, Effort, Request, Subject, plan};
use crate::budget::Budget;
use crate::prove::Outcome;
use crate::{Error, Options, Pipeline, Program};

/// For each of irx's own stages that the prover has left open, the first pass without a proof.
pub fn first_passes(
    comparison: &Comparison,
    results: &Results,
) -> Result<Vec<Option<String>>, Error> {
    let source = comparison.subjects[0];
    let request = Request {
        range: comparison.request.range.clone(),
        ignores_overflow: comparison.request.ignores_overflow,
        ..Request::new(
            comparison.request.options,
            Vec::new(),
            Effort::Proof(Allowance::Quick),
        )
    };
    // Whether each printed text is proved. The routes have many in common.
    let mut is_proved = FxHashMap::default();
    for (subject, evidence) in comparison.subjects.iter().zip(&results.evidence) {
        if evidence.proof.is_some() {
            is_proved.insert(subject.program.source.text.clone(), evidence.has_proof());
        }
    }
    let mut passes = Vec::new();
    for (subject, evidence) in comparison.subjects.iter().zip(&results.evidence) {
        let mut culprit = None;
        let lacks_proof = evidence.proof.is_some() && evidence.is_open() && !evidence.has_finding();
        if let Some(route) = &subject.route
            && lacks_proof
            && !comparison.budget.is_late()
        {
            (comparison.request.progress)("looking for the pass that has no proof", 0, 1);
            let pipeline = Pipeline::new(source.program.stage(), subject.program.stage(), route)?;
            let mut linked = Linked::default();
            pipeline.run(source.program.clone(), |pass, after| {
                linked.note(after);
                let prove_it = || {
                    let lowered = linked.subject(pass, after, route)?;
                    plan::prove([source, &lowered], &request, &comparison.budget)
                };
                if culprit.is_none() {
                    let known = is_proved.entry(after.text());
                    if !*known
                        .or_insert_with(|| prove_it().is_ok_and(|evidence| evidence.has_proof()))
                    {
                        culprit = Some(pass.to_owned());
                    }
                }
            })?;
        }
        passes.push(if comparison.budget.is_late() {
            None
        } else {
            culprit
        });
    }
    Ok(passes)
}

impl Pipeline {
    /// Proves the result of the last pass against the source, or says why it cannot. This is for irx's
    /// own fuzzer, and no part of the public API.
    #[doc(hidden)]
    pub fn prove(&self, source: &Program) -> Result<(), String> {
        let options = Options::default();
        let request = Request::new(&options, Vec::new(), Effort::Proof(Allowance::Quick));
        let evidence = Subject::lowered("", source, self, &options)
            .and_then(|lowered| {
                plan::prove(
                    [&Subject::written(source.clone()), &lowered],
                    &request,
                    &Budget::default(),
                )
            })
            .map_err(|error| error.to_string())?;
        match evidence.verdict() {
            verdict if verdict.is_proved() => Ok(()),
            verdict => Err(match evidence.outcome() {
                Some(Outcome::Open(obstacle)) => obstacle.to_string(),
                Some(Outcome::Bounded(_)) => "the proof is bounded".to_owned(),
                _ => format!("the verdict is `{}`", verdict.name()),
            }),
        }
    }
}
