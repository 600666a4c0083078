//! Records a run for the page: how often each line ran, and its first steps in full.

use std::collections::BTreeMap;
use std::time::Duration;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use crate::Program;
use crate::machine::{Effects, Observer, Step, Stream, Watch};
use crate::program::Ir;
use crate::run::{Bounds, interpret};
use crate::source::{Source, Span};

/// Steps that are counted.
pub const BOUNDS: Bounds = Bounds {
    steps: 20_000_000,
    time: Duration::ZERO,
};
/// Steps that can be stepped through.
const RECORDED_STEPS: usize = 4000;
/// Characters kept of one value.
const LONGEST_VALUE: usize = 200;

struct Recorder<'s> {
    source: &'s Source,
    counts: FxHashMap<Span, u64>,
    steps: Vec<Value>,
}

impl Observer for Recorder<'_> {
    fn step(&mut self, step: &Step, printed: usize, effects: &dyn Fn() -> Effects) {
        *self.counts.entry(step.span).or_default() += u64::from(!step.resumed);
        if self.steps.len() < RECORDED_STEPS
            && let Some(line) = self.source.line(step.span)
        {
            let Effects { changes, stack } = effects();
            let changes: Vec<(String, String)> = changes
                .into_iter()
                .map(|(name, value)| (name, value.chars().take(LONGEST_VALUE).collect()))
                .collect();
            let text: String = self.source.text[step.span.range()]
                .chars()
                .take(LONGEST_VALUE)
                .collect();
            self.steps.push(json!([
                line,
                text,
                step.procedure,
                step.depth,
                printed,
                changes,
                stack
            ]));
        }
    }
}

/// `None` for C, which has no steps.
pub fn record(program: &Program, input: &[u8]) -> Option<Value> {
    let code = program.ir.load(Watch::Report).ok()??;
    let mut recorder = Recorder {
        source: &program.source,
        counts: FxHashMap::default(),
        steps: Vec::new(),
    };
    let run = interpret(
        &*code,
        &mut Stream::new(input),
        BOUNDS.cutoff(),
        Some(&mut recorder),
    );
    // A line has run as often as the most frequent of its instructions.
    let mut counts = vec![0; program.source.text.lines().count() + 1];
    for (&span, &count) in &recorder.counts {
        if let Some(line) = program.source.line(span) {
            counts[line] = count.max(counts[line]);
        }
    }
    let total: u64 = recorder.counts.values().sum();
    Some(json!({
        "counts": counts,
        "total": total,
        "cut": run.behaviour.hit_limit(),
        "partial": recorder.steps.len() == RECORDED_STEPS,
        "steps": recorder.steps,
        "locals": locals(program),
    }))
}

/// For each procedure, the names that every call of it has its own copy of.
fn locals(program: &Program) -> BTreeMap<&str, Vec<&str>> {
    let mut locals = BTreeMap::new();
    if let Ir::Navi(navi) = &program.ir {
        for block in navi.blocks.iter().filter(|block| !block.name.is_empty()) {
            let names = navi
                .variables(block)
                .map(|symbol| navi.symbols[symbol].name.as_str());
            locals.insert(block.name.as_str(), names.collect());
        }
    } else if let Ir::Nac(nac) = &program.ir {
        for procedure in &nac.procs {
            let names = procedure.variables().map(|var| nac.vars[var].name.as_str());
            locals.insert(procedure.name.as_str(), names.collect());
        }
    }
    locals
}
