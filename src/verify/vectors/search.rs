//! Builds a stream of calls: it tries more calls at its end, and keeps those that reach a new corner.

use num_bigint::BigInt;

use super::Coverage;
use crate::budget::{Budget, STEPS_IN_A_UNIT};
use crate::machine::Supply;
use crate::nac::syntax::hex::Notation;
use crate::nac::syntax::number::Value;
use crate::passes::corners::{Corner, MARK};
use crate::run::{Bounds, Run, Runner};
use crate::verify::bounds;
use crate::verify::sampler::Sampler;
use crate::verilog::{Call, Interface};
use crate::{Ending, Error};

/// The inputs that the sampler is asked for, and how many of the first are kept even if they reach nothing new.
const ROUNDS: usize = 600;
const KEPT_ROUNDS: usize = 30;
/// A stream that is shorter than this after those rounds is filled up with random calls.
const FEWEST_CALLS: usize = 200;
/// The calls in an input that is not a wave.
const CALLS: usize = 4;
/// The steps that new calls may take, and those of all calls that are kept for no corner.
const STEPS_OF_NEW_CALLS: u64 = 100_000;
const KEPT_STEPS: u64 = 200_000;
/// The halvings in the search for the edge of a corner.
const HALVINGS: usize = 64;

pub struct Search<'s> {
    pub interface: Interface,
    /// Runs the copy that prints its corners.
    runner: Runner<'s>,
    corners: &'s [Corner],
    pub coverage: Vec<Coverage>,
    pub stream: Vec<Call>,
    steps_of_stream: u64,
    pub apart: Vec<Vec<Call>>,
    /// For [`Self::sample`]. Calls that are offered afterwards only pay.
    budget: Budget,
}

/// What some calls have done.
struct Trace {
    /// Each corner that they reached, and the place of the first call that did.
    hits: Vec<(usize, usize)>,
    /// The calls that ended normally.
    ended: usize,
    run: Run,
}

impl<'s> Search<'s> {
    pub fn new(
        interface: Interface,
        runner: Runner<'s>,
        corners: &'s [Corner],
        budget: Budget,
    ) -> Self {
        Self {
            interface,
            runner,
            corners,
            coverage: vec![Coverage::Missed; corners.len()],
            stream: Vec::new(),
            steps_of_stream: 0,
            apart: Vec::new(),
            budget,
        }
    }

    pub fn sample(&mut self, mut sampler: Sampler) -> Result<(), Error> {
        for round in 0..ROUNDS {
            let is_filling = round >= KEPT_ROUNDS && self.stream.len() < FEWEST_CALLS;
            let is_wanted =
                (round < KEPT_ROUNDS || is_filling) && self.steps_of_stream < KEPT_STEPS;
            let is_done = !is_wanted
                && self
                    .coverage
                    .iter()
                    .all(|&level| level == Coverage::Reached);
            let has_no_arguments = self.interface.argument_types().is_empty();
            if is_done || (round > 0 && (has_no_arguments || self.budget.is_exhausted())) {
                break;
            }
            // The sampler turns to uniform numbers when it is told that its others repeat.
            let repeats = if is_wanted && is_filling {
                usize::MAX
            } else {
                0
            };
            let calls = self.made_up(&mut sampler, round, repeats);
            self.offer_edge(&calls)?;
            self.offer(&calls, is_wanted)?;
        }
        Ok(())
    }

    fn made_up(&self, sampler: &mut Sampler, round: usize, repeats: usize) -> Vec<Call> {
        sampler.start(round, repeats);
        let mut calls = Vec::new();
        while calls.is_empty()
            || (self.interface.repeats && (calls.len() < CALLS || sampler.is_in_wave()))
        {
            let mut call = Vec::new();
            for ty in self.interface.argument_types() {
                let mut word = Vec::new();
                while !sampler.refill(&mut word, Notation::Decimal.want(ty)) {
                    sampler.start(round, repeats);
                }
                let value = Notation::Decimal.parse(String::from_utf8_lossy(&word).trim(), ty);
                // The sampler's floats can be too large for a narrow type.
                call.push(value.unwrap_or_else(|| Value::from_stored_bits(BigInt::ZERO, ty)));
            }
            calls.push(call);
        }
        calls
    }

    /// The calls that come before new ones in a run, and their steps.
    fn before(&self) -> (&[Call], u64) {
        if self.interface.repeats {
            (&self.stream, self.steps_of_stream)
        } else {
            (&[], 0)
        }
    }

    /// Narrow corners lie at the edge of wide ones: a number that rounds up past the top is just below those
    /// that saturate. So if a call reaches a corner, and another of that instruction is missed, this halves
    /// the way from that call to zero until it stands just outside the corner.
    fn offer_edge(&mut self, calls: &[Call]) -> Result<(), Error> {
        let (before, steps) = self.before();
        let (start, steps) = (before.len(), steps + STEPS_OF_NEW_CALLS);
        let mut all = [before, calls].concat();
        let hits = self.trace(&all, steps)?.hits;
        let is_open = |corner: usize| {
            self.coverage[corner] == Coverage::Missed && hits.iter().all(|hit| hit.0 != corner)
        };
        let has_open_neighbour = |corner: usize| {
            (0..self.corners.len()).any(|other| {
                self.corners[other].span == self.corners[corner].span && is_open(other)
            })
        };
        let mut wanted = hits.clone();
        wanted.retain(|&(corner, call)| {
            self.coverage[corner] == Coverage::Missed && call >= start && has_open_neighbour(corner)
        });
        let Some((corner, call)) = wanted.pop() else {
            return Ok(());
        };
        all.truncate(call + 1);
        let mut inside = all[call].clone();
        let mut outside: Call = inside.iter().map(zero_like).collect();
        for _ in 0..HALVINGS {
            all[call] = inside
                .iter()
                .zip(&outside)
                .map(|(a, b)| middle(a, b))
                .collect();
            if all[call] == inside || all[call] == outside {
                break;
            }
            let is_inside = self.trace(&all, steps)?.hits.contains(&(corner, call));
            if is_inside {
                inside = all[call].clone();
            } else {
                outside = all[call].clone();
            }
        }
        all[call] = outside;
        self.offer(&all[start..], false)
    }

    fn trace(&mut self, calls: &[Call], steps: u64) -> Result<Trace, Error> {
        let bounds = Bounds {
            steps,
            ..bounds::BRIEF
        };
        let input = self.interface.text_of(calls);
        let run = self.runner.run(input.as_bytes(), bounds.cutoff())?;
        // Reading wide arguments can be far more work than the steps that use them.
        self.budget
            .pay((run.steps + input.len() as u64) / STEPS_IN_A_UNIT);
        let values_in_a_call = self.interface.result_types().len().max(1);
        let mut values = 0;
        let mut hits = Vec::new();
        for line in String::from_utf8_lossy(&run.behaviour.output).lines() {
            match line
                .strip_prefix(MARK)
                .and_then(|number| number.parse().ok())
            {
                Some(corner) => hits.push((corner, values / values_in_a_call)),
                None => values += 1,
            }
        }
        let ended = if run.behaviour.ending == Ending::Normal {
            calls.len()
        } else {
            values / values_in_a_call
        };
        Ok(Trace { hits, ended, run })
    }

    /// Adds calls to the stream, as far as they reach something new, or all that end if they are `wanted`.
    pub fn offer(&mut self, calls: &[Call], is_wanted: bool) -> Result<(), Error> {
        let (before, steps) = self.before();
        let start = before.len();
        let all = [before, calls].concat();
        let trace = self.trace(&all, steps + STEPS_OF_NEW_CALLS)?;
        let is_repeat = !self.interface.repeats && self.stream.contains(&all[0]);
        let mut end = if is_wanted && !is_repeat {
            trace.ended
        } else {
            0
        };
        for &(corner, call) in &trace.hits {
            if call < trace.ended && self.coverage[corner] != Coverage::Reached {
                self.coverage[corner] = Coverage::Reached;
                end = end.max(call + 1);
            }
        }
        if end > start {
            self.stream.extend_from_slice(&all[start..end]);
            self.steps_of_stream = if self.interface.repeats {
                self.trace(&all[..end], u64::MAX)?.run.steps
            } else {
                self.steps_of_stream + trace.run.steps
            };
        }
        if trace.ended < all.len()
            && trace
                .hits
                .iter()
                .any(|&(corner, _)| self.coverage[corner] == Coverage::Missed)
        {
            self.offer_apart(&all[trace.ended..=trace.ended])?;
            self.offer_apart(&all[..=trace.ended])?;
        }
        Ok(())
    }

    /// Keeps calls as a sequence of their own, if they reach something new from a reset.
    pub fn offer_apart(&mut self, calls: &[Call]) -> Result<(), Error> {
        let trace = self.trace(calls, self.before().1 + STEPS_OF_NEW_CALLS)?;
        let is_new = trace
            .hits
            .iter()
            .any(|&(corner, _)| self.coverage[corner] == Coverage::Missed);
        if is_new && !trace.run.behaviour.hit_limit() {
            self.apart
                .push(calls[..calls.len().min(trace.ended + 1)].to_vec());
            let level = if self.interface.repeats {
                Coverage::Apart
            } else {
                Coverage::Reached
            };
            for (corner, _) in trace.hits {
                self.coverage[corner] = self.coverage[corner].max(level);
            }
        }
        Ok(())
    }
}

/// A float stays as it is.
fn zero_like(value: &Value) -> Value {
    match value {
        Value::Raw(_) => Value::Raw(0.into()),
        Value::Float(_) => value.clone(),
    }
}

fn middle(a: &Value, b: &Value) -> Value {
    match (a, b) {
        (Value::Raw(a), Value::Raw(b)) => Value::Raw((a + b) >> 1),
        _ => a.clone(),
    }
}
