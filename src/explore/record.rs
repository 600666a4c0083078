//! Records a run for the page: how often each line ran, and a stretch of its steps in full.

use std::time::Duration;

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::Program;
use crate::machine::view::{Observer, Phase, Step, View};
use crate::machine::{Stop, Stream, Watch};
use crate::run::{Bounds, Run, interpret};
use crate::source::{Source, Span};

/// Steps that are counted.
pub const BOUNDS: Bounds = Bounds::new(20_000_000, Duration::ZERO);
/// Steps that can be stepped through.
const RECORDED_STEPS: usize = 4000;
/// Characters kept of one value.
const LONGEST_VALUE: usize = 400;
/// Variables shown at one step, besides those that it writes.
const MOST_VARIABLES: usize = 100;

#[derive(Serialize)]
pub struct Recording {
    /// How often each line ran.
    counts: Vec<u64>,
    /// The steps of the whole run, and those before the first recorded one.
    total: usize,
    skipped: usize,
    /// Whether the run was cut short.
    cut: bool,
    steps: Vec<Entry>,
    /// The number of recorded steps after which the page opens.
    start: usize,
}

#[derive(Serialize)]
struct Entry {
    line: usize,
    text: String,
    procedure: String,
    /// The bytes of output so far.
    printed: usize,
    effects: Vec<String>,
    /// How the variables in view differ from those of the step before. One that has left has no value.
    changes: Vec<(String, Option<String>)>,
    stack: Option<String>,
}

/// The steps up to the one that prints a byte, or up to the end.
pub fn steps_to_print(program: &Program, input: &[u8], byte: usize) -> usize {
    let mut finder = Finder { byte, steps: 0 };
    observe(program, input, &mut finder);
    finder.steps
}

/// Records the steps around the one of this number. `None` for C and Verilog, which have no steps.
pub fn record(program: &Program, input: &[u8], start: usize) -> Option<Recording> {
    let mut recorder = Recorder {
        source: &program.source,
        counts: FxHashMap::default(),
        total: 0,
        skipped: start.saturating_sub(RECORDED_STEPS * 3 / 4),
        steps: Vec::new(),
        variables: Vec::new(),
    };
    let run = observe(program, input, &mut recorder)?;
    // A line has run as often as the most frequent of its instructions.
    let mut counts = vec![0; program.source.text.lines().count() + 1];
    for (&span, &count) in &recorder.counts {
        if let Some(line) = program.source.line(span) {
            counts[line] = count.max(counts[line]);
        }
    }
    Some(Recording {
        counts,
        total: recorder.total,
        skipped: recorder.skipped,
        cut: run.behaviour.hit_limit(),
        steps: recorder.steps,
        start: start - recorder.skipped,
    })
}

fn observe(program: &Program, input: &[u8], observer: &mut dyn Observer) -> Option<Run> {
    let code = program.ir.load(Watch::Report).ok()??;
    Some(interpret(
        &*code,
        &mut Stream::new(input),
        BOUNDS.cutoff(),
        Some(observer),
    ))
}

fn is_shown(step: &Step) -> bool {
    step.phase != Phase::Before && step.span.is_source()
}

/// Counts the steps up to the one that prints a byte, or to the end if none does.
struct Finder {
    byte: usize,
    steps: usize,
}

impl Observer for Finder {
    fn step(&mut self, step: &Step, printed: usize, _: &dyn View) -> Result<(), Stop> {
        if is_shown(step) {
            self.steps += 1;
            if printed > self.byte {
                return Err(Stop::limit("the byte has been printed"));
            }
        }
        Ok(())
    }
}

struct Recorder<'s> {
    source: &'s Source,
    counts: FxHashMap<Span, u64>,
    total: usize,
    skipped: usize,
    steps: Vec<Entry>,
    /// The names and values that were in view at the last recorded step.
    variables: Vec<(String, String)>,
}

impl Observer for Recorder<'_> {
    fn step(&mut self, step: &Step, printed: usize, view: &dyn View) -> Result<(), Stop> {
        if step.phase == Phase::Before {
            *self.counts.entry(step.span).or_default() += 1;
        }
        if !is_shown(step) {
            return Ok(());
        }
        self.total += 1;
        if self.total > self.skipped && self.steps.len() < RECORDED_STEPS {
            let entry = Entry {
                line: self.source.line_of(step.span.start),
                text: shortened(&self.source.text[step.span.range()]),
                procedure: step.procedure.to_owned(),
                printed,
                effects: view
                    .effects()
                    .iter()
                    .map(|effect| shortened(effect))
                    .collect(),
                changes: self.changes(view),
                stack: view.stack(),
            };
            self.steps.push(entry);
        }
        Ok(())
    }
}

impl Recorder<'_> {
    fn changes(&mut self, view: &dyn View) -> Vec<(String, Option<String>)> {
        let before = std::mem::replace(&mut self.variables, variables(view));
        let mut changes = Vec::new();
        for (name, _) in &before {
            if self.variables.iter().all(|(own, _)| own != name) {
                changes.push((name.clone(), None));
            }
        }
        for variable in &self.variables {
            if !before.contains(variable) {
                changes.push((variable.0.clone(), Some(variable.1.clone())));
            }
        }
        changes
    }
}

fn variables(view: &dyn View) -> Vec<(String, String)> {
    let written = view.written();
    let mut variables = Vec::new();
    for name in view.visible_names() {
        let write = written.iter().find(|write| write.name == name);
        if (write.is_some() || variables.len() < MOST_VARIABLES)
            && let Some(value) = view.whole(&name, write.and_then(|write| write.index))
        {
            variables.push((name, shortened(&value)));
        }
    }
    variables
}

fn shortened(text: &str) -> String {
    text.chars().take(LONGEST_VALUE).collect()
}
