//! The one view of a running program that the trace, the explorer and the debugger share.

use rustc_hash::FxHashSet;

use super::Stop;
use crate::source::Span;

/// The most cells of an array, or values of a stack, that are shown at once.
pub const SHOWN_CELLS: usize = 32;

pub struct Step<'a> {
    pub phase: Phase,
    pub span: Span,
    pub operation: &'a str,
    pub procedure: &'a str,
    /// Calls that have not yet returned.
    pub depth: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    /// The step is about to start.
    Before,
    /// It has been done. One that calls or jumps has not yet gone there.
    Done,
    /// No step of its own: a procedure has been given its arguments.
    Entered,
    /// No step of its own: an earlier call has delivered its results.
    Returned,
}

/// A variable that a step has written, and which element of it.
pub struct Written {
    pub name: String,
    pub index: Option<usize>,
}

/// A value that a step reads, or computes on its way.
pub struct Operand {
    pub value: String,
    /// The variable that it is read from.
    pub name: Option<String>,
    /// The part of the statement that gives it.
    pub span: Option<Span>,
}

impl Operand {
    pub fn new(value: String, name: Option<String>) -> Self {
        Self {
            value,
            name,
            span: None,
        }
    }
}

/// The variable that a name stands for at some step.
#[derive(Clone, Copy)]
pub struct Identity {
    /// Tells it from other variables of that name.
    pub declaration: usize,
    /// The depth of the call that it belongs to. A global has 0.
    pub depth: usize,
    /// Where it is kept, if another procedure can reach it by another name.
    pub address: Option<i64>,
}

/// What an interpreter shows of its state. Nothing is worked out until it is asked for.
pub trait View {
    /// The variables that the current procedure can see, its own first.
    fn names(&self) -> Vec<String>;

    fn identity(&self, name: &str) -> Option<Identity>;

    /// A name by which the current procedure reaches an [address](Identity::address).
    fn name_at(&self, _address: i64) -> Option<String> {
        None
    }

    /// The number of an array's elements. `None` for any other name.
    fn length(&self, _name: &str) -> Option<usize> {
        None
    }

    /// The text of a scalar, or of an element within an array.
    fn value(&self, name: &str, index: Option<usize>) -> Option<String>;

    /// The active calls, innermost first: whom each called, and where it stands.
    fn calls(&self) -> Vec<(String, Span)>;

    /// The values that wait on the language's stack, if it has one and that is of interest.
    fn stack(&self) -> Option<String>;

    /// What the step reads and computes, in order. Each value is given in one of its phases.
    fn operands(&self, phase: Phase) -> Vec<Operand>;

    /// What the step has written.
    fn written(&self) -> Vec<Written>;

    /// Whether the step is a branch that is taken.
    fn is_taken(&self) -> Option<bool>;
}

pub trait Observer {
    /// `printed` counts the bytes of output so far.
    fn step(&mut self, step: &Step, printed: usize, view: &dyn View) -> Result<(), Stop>;
}

impl dyn View + '_ {
    /// The names in view, without those that an inner one hides.
    pub fn visible_names(&self) -> Vec<String> {
        let mut seen = FxHashSet::default();
        let mut names = self.names();
        names.retain(|name| seen.insert(name.clone()));
        names
    }
    /// A whole variable, such as `7` or `[0, 0, <2>, 0]`. Of a long array, the cells around the marked one.
    pub fn whole(&self, name: &str, marked: Option<usize>) -> Option<String> {
        let Some(length) = self.length(name) else {
            return self.value(name, None);
        };
        let first = marked
            .unwrap_or(0)
            .saturating_sub(SHOWN_CELLS / 2)
            .min(length.saturating_sub(SHOWN_CELLS));
        let end = length.min(first + SHOWN_CELLS);
        let mut cells = Vec::new();
        if first > 0 {
            cells.push(format!("… {first} more"));
        }
        for index in first..end {
            let value = self.value(name, Some(index))?;
            cells.push(if marked == Some(index) {
                format!("<{value}>")
            } else {
                value
            });
        }
        if end < length {
            cells.push(format!("… {} more", length - end));
        }
        Some(format!("[{}]", cells.join(", ")))
    }

    /// What the step has done, in words such as `a[2] = 2`, `a = [0, 0, <2>]` and `taken`.
    pub fn effects(&self) -> Vec<String> {
        let mut effects = Vec::new();
        for Written { name, index } in self.written() {
            if let Some(index) = index {
                effects.extend(
                    self.value(&name, Some(index))
                        .map(|value| format!("{name}[{index}] = {value}")),
                );
            }
            effects.extend(
                self.whole(&name, index)
                    .map(|value| format!("{name} = {value}")),
            );
        }
        match self.is_taken() {
            Some(true) => effects.push("taken".to_owned()),
            Some(false) => effects.push("not taken".to_owned()),
            None => {}
        }
        effects
    }
}

/// The top of a stack of this height, such as `params: [3, 5]`.
pub fn stack_text(title: &str, height: usize, value: impl Fn(usize) -> String) -> String {
    let first = height.saturating_sub(SHOWN_CELLS);
    let values: Vec<String> = (first..height).map(value).collect();
    let more = if first > 0 {
        format!("… {first} more, ")
    } else {
        String::new()
    };
    format!("{title}: [{more}{}]", values.join(", "))
}
