//! `--trace` and `--stats`.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use rustc_hash::FxHashMap;

use super::terminal;
use crate::machine::{Effects, Observer, Step};
use crate::source::Source;
use crate::source::render::harmless;

const STATEMENT_WIDTH: usize = 34;
const DEEPEST_INDENT: usize = 8;

pub struct Tracer<'s> {
    source: &'s Source,
    shows_steps: bool,
    operations: FxHashMap<String, u64>,
    procedures: FxHashMap<String, u64>,
}

impl<'s> Tracer<'s> {
    pub fn new(source: &'s Source, shows_steps: bool) -> Self {
        Self {
            source,
            shows_steps,
            operations: FxHashMap::default(),
            procedures: FxHashMap::default(),
        }
    }

    pub fn statistics(&self) -> String {
        let total: u64 = self.operations.values().sum();
        let mut out = format!("{total} steps\n");
        for (title, counts) in [("instruction", &self.operations), ("procedure", &self.procedures)]
        {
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
    fn step(&mut self, step: &Step, _: usize, effects: &dyn Fn() -> Effects) {
        for (counts, name) in
            [(&mut self.operations, step.operation), (&mut self.procedures, step.procedure)]
                .into_iter()
                .filter(|_| !step.resumed)
        {
            match counts.get_mut(name) {
                Some(count) => *count += 1,
                None => drop(counts.insert(name.to_owned(), 1)),
            }
        }
        let Some(line) = self.source.line(step.span).filter(|_| self.shows_steps) else { return };
        let Effects { changes, stack } = effects();
        let words = self.source.text[step.span.range()]
            .split_whitespace()
            .take(24)
            .collect::<Vec<_>>()
            .join(" ");
        let statement = format!(
            "{:indent$}{}{words}",
            "",
            if step.resumed { "(returned) " } else { "" },
            indent = step.depth.min(DEEPEST_INDENT)
        );
        let width = if stack.is_some() { STATEMENT_WIDTH / 2 } else { STATEMENT_WIDTH };
        let changes = changes.iter().map(|(name, value)| format!("{name} = {value}"));
        let effects = harmless(&stack.into_iter().chain(changes).collect::<Vec<_>>().join("  "));
        let (dim, changed) = (Style::new().dimmed(), AnsiColor::Cyan.on_default());
        let (width, gap) = if effects.is_empty() { (0, "") } else { (width, "  ") };
        // If nobody reads the trace any more, a program that never ends would run unseen.
        if !terminal::try_tell(&format!(
            "{dim}{:>5}{dim:#}  {:width$}{gap}{changed}{effects}{changed:#}\n",
            line + 1,
            harmless(&statement)
        )) {
            std::process::exit(0);
        }
    }
}
