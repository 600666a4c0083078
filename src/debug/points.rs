//! Breakpoints and watchpoints.

use std::collections::BTreeSet;
use std::fmt;

use super::Debuggee;
use super::expression::Expression;
use super::watch::Watch;
use crate::machine::view::{Step, View};
use crate::source::{quote, suggestion};

pub enum Point {
    /// A line of the user's file, counted from 0.
    FileLine(usize),
    LoweredLine(usize),
    Procedure(String),
    Watch(Watch),
}

/// A point, and the condition under which it stops a run.
pub struct Trigger {
    pub point: Point,
    pub condition: Option<Expression>,
}

impl Trigger {
    /// What to say now that its point is reached, unless its condition fails. As in gdb, one that has no value stops the run.
    pub fn reason(&self, reason: String, view: &dyn View) -> Option<String> {
        match self
            .condition
            .as_ref()
            .map(|condition| condition.holds(view))
        {
            None | Some(Ok(true)) => Some(reason),
            Some(Ok(false)) => None,
            Some(Err(error)) => Some(format!("{reason}; its condition has no value: {error}")),
        }
    }
}

/// What a step is the first of.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub file_line: Option<usize>,
    pub lowered_line: Option<usize>,
    pub starts_call: bool,
}

impl Point {
    /// A breakpoint on a line with nothing to run moves down to the next line that has.
    pub fn at(place: &str, debuggee: &Debuggee) -> Result<Self, String> {
        let lines = debuggee.step_lines();
        if let Ok(number) = place.parse() {
            let file_lines = lines
                .into_iter()
                .filter_map(|line| debuggee.file_line(line));
            return first_from(&file_lines.collect(), number).map(Self::FileLine);
        }
        if let Some((stage, number)) = place.split_once(':')
            && stage == debuggee.program.stage().name()
            && let Ok(number) = number.parse()
        {
            return first_from(&lines, number).map(Self::LoweredLine);
        }
        let procedures = debuggee.procedures();
        if let Some((_, name)) = procedures.iter().find(|(word, _)| word == place) {
            return Ok(Self::Procedure(name.clone()));
        }
        let advice = suggestion(place, procedures.iter().map(|(word, _)| word.as_str()));
        Err(format!(
            "there is no procedure named {}{}",
            quote(place),
            advice.unwrap_or_default()
        ))
    }

    pub fn is_reached(&self, arrival: Arrival, step: &Step) -> bool {
        match self {
            Self::FileLine(line) => arrival.file_line == Some(*line),
            Self::LoweredLine(line) => arrival.lowered_line == Some(*line),
            Self::Procedure(name) => arrival.starts_call && step.procedure == name,
            Self::Watch(..) => false,
        }
    }

    pub fn kind(&self) -> &'static str {
        if let Self::Watch(..) = self {
            "watchpoint"
        } else {
            "breakpoint"
        }
    }
}

fn first_from(lines: &BTreeSet<usize>, number: usize) -> Result<usize, String> {
    let first = lines.range(number.saturating_sub(1)..).next();
    first
        .copied()
        .ok_or_else(|| format!("there is nothing to run at line {number} or after it"))
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::FileLine(line) => write!(f, "at line {}", line + 1),
            Self::LoweredLine(line) => write!(f, "at lowered line {}", line + 1),
            Self::Procedure(name) => write!(f, "at the start of {name}"),
            Self::Watch(watch) => write!(f, "on {}", watch.variable),
        }
    }
}

/// Follows a run from line to line, in each active call.
#[derive(Default)]
pub struct Trail(Vec<Option<Visit>>);

#[derive(Clone, Copy)]
struct Visit {
    start: u32,
    line: usize,
    file_line: Option<usize>,
    /// Whether this step began its line of the file.
    was_arrival: bool,
}

impl Trail {
    /// A step arrives at a line if the one before it in its call was on another, or a loop has turned.
    pub fn advance(&mut self, step: &Step, line: usize, file_line: Option<usize>) -> Arrival {
        self.0.resize(step.depth + 1, None);
        let mut arrival = Arrival {
            file_line,
            lowered_line: Some(line),
            starts_call: true,
        };
        let start = step.span.start;
        if let Some(last) = self.0[step.depth] {
            arrival.starts_call = false;
            if last.line == line && last.start < start {
                arrival.lowered_line = None;
            }
            // A lowered loop jumps back from the line of its test to that test, which is one arrival.
            let has_turned = start == last.start || (start < last.start && !last.was_arrival);
            if last.file_line == file_line && !has_turned {
                arrival.file_line = None;
            }
        }
        self.0[step.depth] = Some(Visit {
            start,
            line,
            file_line,
            was_arrival: arrival.file_line.is_some(),
        });
        arrival
    }
}
