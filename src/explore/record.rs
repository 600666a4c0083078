//! Records a run for the page: how often each line ran, and its first steps in full.

use std::collections::BTreeMap;
use std::time::Duration;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use crate::Program;
use crate::ir::Ir;
use crate::machine::{Effects, Observer, Step, Stream, Watch};
use crate::run::{Bounds, interpret};
use crate::source::{Source, Span};

/// Steps that are counted.
pub const BOUNDS: Bounds = Bounds { steps: 20_000_000, time: Duration::ZERO };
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
        if let Some(line) =
            (self.steps.len() < RECORDED_STEPS).then(|| self.source.line(step.span)).flatten()
        {
            let Effects { changes, stack } = effects();
            let changes: Vec<(String, String)> = changes
                .into_iter()
                .map(|(name, value)| (name, value.chars().take(LONGEST_VALUE).collect()))
                .collect();
            let text: String =
                self.source.text[step.span.range()].chars().take(LONGEST_VALUE).collect();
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
    let mut recorder =
        Recorder { source: &program.source, counts: FxHashMap::default(), steps: Vec::new() };
    let run = interpret(&*code, &mut Stream::new(input), BOUNDS.cutoff(), Some(&mut recorder));
    // A line has run as often as the most frequent of its instructions.
    let mut counts = vec![0; program.source.text.lines().count() + 1];
    for (&span, &count) in &recorder.counts {
        program
            .source
            .line(span)
            .into_iter()
            .for_each(|line| counts[line] = count.max(counts[line]));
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
    match &program.ir {
        Ir::Navi(navi) => navi
            .blocks
            .iter()
            .filter(|block| !block.name.is_empty())
            .map(|block| {
                (
                    block.name.as_str(),
                    navi.variables(block)
                        .map(|symbol| navi.symbols[symbol].name.as_str())
                        .collect(),
                )
            })
            .collect(),
        Ir::Nac(nac) => nac
            .procs
            .iter()
            .map(|procedure| {
                (
                    procedure.name.as_str(),
                    procedure.variables().map(|var| nac.vars[var].name.as_str()).collect(),
                )
            })
            .collect(),
        _ => BTreeMap::new(),
    }
}
