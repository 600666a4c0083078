//! Finds the line that printed a byte, and the pass that changed a behaviour.

use crate::machine::view::{Observer, Step, View};
use crate::machine::{Stop, Stream, Watch};
use crate::run::probes::line_that_prints;
use crate::run::{Bounds, Run, Runner, interpret};
use crate::source::Span;
use crate::{Behaviour, Error, Options, Pipeline, Program, Stage};

/// The line, counted from 0, that printed a byte of a run; or where the run ended, if it never got
/// that far.
pub fn line(
    program: &Program,
    input: &[u8],
    run: &Run,
    byte: usize,
    bounds: Bounds,
) -> Option<usize> {
    let output = &run.behaviour.output;
    let span = if program.stage() == Stage::V {
        return None;
    } else if program.stage() == Stage::C {
        return line_that_prints(program, input, byte, bounds);
    } else if byte < output.len() {
        // A run that is expected to print only what comes before the byte stops right at it.
        let runner = Runner::new(program, Watch::Count).ok()?;
        runner
            .run(input, bounds.expecting(&output[..byte]))
            .ok()?
            .stopped_at
    } else {
        run.stopped_at.or_else(|| last_step(program, input, bounds))
    };
    // A run that the clock has stopped stands anywhere.
    if bounds.is_late() {
        return None;
    }
    program.source.line(span?)
}

struct LastStep(Option<Span>);

impl Observer for LastStep {
    fn step(&mut self, step: &Step, _: usize, _: &dyn View) -> Result<(), Stop> {
        self.0 = Some(step.span);
        Ok(())
    }
}

fn last_step(program: &Program, input: &[u8], bounds: Bounds) -> Option<Span> {
    let code = program.ir.load(Watch::Report).ok()??;
    let mut last = LastStep(None);
    interpret(
        &*code,
        &mut Stream::new(input),
        bounds.cutoff(),
        Some(&mut last),
    );
    last.0
}

/// The first pass on a route after which the printed program no longer behaves as `expected`.
pub fn pass(
    program: &Program,
    to: Stage,
    options: &Options,
    input: &[u8],
    expected: &Behaviour,
    bounds: Bounds,
) -> Option<String> {
    let behaviour = |after: &Program| -> Result<Behaviour, Error> {
        let reread = after.reread()?;
        Ok(Runner::ready_by(&reread, Watch::Count, bounds.deadline)?
            .run(input, bounds.cutoff())?
            .behaviour)
    };
    let is_wrong = |after: &Program| match behaviour(after) {
        Ok(behaviour) => behaviour.agrees_with(expected) == Some(false),
        Err(_) => true,
    };
    let mut culprit = None;
    let pipeline = Pipeline::new(program.stage(), to, options).ok()?;
    let check = |name: &str, after: &Program| {
        if culprit.is_none() && !bounds.is_late() && is_wrong(after) {
            culprit = Some(name.to_owned());
        }
    };
    pipeline.run(program.clone(), check).ok()?;
    if bounds.is_late() { None } else { culprit }
}
