//! `--trace` and `--stats`.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use rustc_hash::FxHashMap;

use super::terminal;
use crate::Stage;
use crate::machine::Stop;
use crate::machine::view::{Observer, Phase, Step, View};
use crate::source::Source;
use crate::source::render::harmless;

const STATEMENT_WIDTH: usize = 34;
const DEEPEST_INDENT: usize = 8;
/// A longer statement is cut off.
const MOST_WORDS: usize = 24;

pub struct Tracer<'s> {
    source: &'s Source,
    stage: Stage,
    shows_steps: bool,
    operations: FxHashMap<String, u64>,
    procedures: FxHashMap<String, u64>,
}

impl<'s> Tracer<'s> {
    pub fn new(source: &'s Source, stage: Stage, shows_steps: bool) -> Self {
        Self {
            source,
            stage,
            shows_steps,
            operations: FxHashMap::default(),
            procedures: FxHashMap::default(),
        }
    }

    pub fn statistics(&self) -> String {
        let total: u64 = self.operations.values().sum();
        let mut out = format!("{total} steps\n");
        for (title, counts) in [
            ("instruction", &self.operations),
            ("procedure", &self.procedures),
        ] {
            let mut counts: Vec<(&String, &u64)> = counts.iter().collect();
            counts.sort_by_key(|&(name, &steps)| (std::cmp::Reverse(steps), name));
            let _ = writeln!(out, "by {title}:");
            for (name, &steps) in counts {
                let _ = writeln!(
                    out,
                    "  {name:<16} {steps:>12} {:>6.1}%",
                    100.0 * steps as f64 / total as f64
                );
            }
        }
        out
    }
}

impl Observer for Tracer<'_> {
    fn step(&mut self, step: &Step, _: usize, view: &dyn View) -> Result<(), Stop> {
        if step.phase == Phase::Done {
            count(&mut self.operations, step.operation);
            count(&mut self.procedures, step.procedure);
        }
        if self.shows_steps
            && step.phase != Phase::Before
            && let Some(line) = self.source.line(step.span)
        {
            let is_read = terminal::try_tell(&row(self.source, self.stage, line, step, view));
            // If nobody reads the trace any more, a program that never ends would run unseen.
            if !is_read {
                std::process::exit(0);
            }
        }
        Ok(())
    }
}

fn count(counts: &mut FxHashMap<String, u64>, name: &str) {
    // Looking first saves making a string at every step.
    if let Some(count) = counts.get_mut(name) {
        *count += 1;
    } else {
        counts.insert(name.to_owned(), 1);
    }
}

/// A line of the trace: the line number, the statement, and what it did.
fn row(source: &Source, stage: Stage, line: usize, step: &Step, view: &dyn View) -> String {
    let words: Vec<&str> = source.text[step.span.range()]
        .split_whitespace()
        .take(MOST_WORDS)
        .collect();
    let indent = " ".repeat(step.depth.min(DEEPEST_INDENT));
    let note = match step.phase {
        Phase::Entered => "(entered) ",
        // The results of a NAC root are printed once it has returned.
        Phase::Returned if step.procedure.is_empty() => "(printed) ",
        Phase::Returned => "(returned) ",
        Phase::Before | Phase::Done => "",
    };
    let statement = harmless(&format!("{indent}{note}{}", words.join(" ")));
    let mut effects = view.effects();
    let mut width = STATEMENT_WIDTH;
    if stage == Stage::Nas {
        // An instruction is short, and the stack is the main thing to see.
        width /= 2;
        effects.splice(0..0, view.stack());
    } else {
        effects.extend(view.stack());
    }
    let effects = harmless(&effects.join("  "));

    let dim = Style::new().dimmed();
    let changed = AnsiColor::Cyan.on_default();
    let number = format!("{dim}{:>5}{dim:#}", line + 1);
    if effects.is_empty() {
        format!("{number}  {statement}\n")
    } else {
        format!("{number}  {statement:width$}  {changed}{effects}{changed:#}\n")
    }
}
