//! The ways in which a run can stop early.

use std::{fmt, io};

use crate::base::limits;
use crate::source::{Source, Span, render};

/// The class of a trap. Two programs behave the same only if they trap in the same class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum TrapKind {
    /// An integer or fixed-point division or remainder by zero.
    DivisionByZero,
    /// An index, pointer, parameter, bit position or stack cell that does not exist.
    OutOfBounds,
    /// Missing or malformed input, operands of the wrong type, or an unset name.
    BadValue,
    /// Call depth, memory or steps ran out. Stages may differ here.
    Limit,
}

impl TrapKind {
    pub(crate) const ALL: [Self; 4] = [
        Self::DivisionByZero,
        Self::OutOfBounds,
        Self::BadValue,
        Self::Limit,
    ];

    /// The name that is printed in `trap[...]`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The class with this [name](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }
}

impl fmt::Display for TrapKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "trap[{}]", self.name())
    }
}

#[derive(Debug)]
pub struct Trap {
    pub kind: TrapKind,
    pub message: String,
    pub span: Span,
    /// The innermost calls: each procedure's name and the place it was called from.
    calls: Vec<(String, Span)>,
    more_calls: usize,
}

impl Trap {
    pub fn render(&self, source: &Source) -> String {
        self.render_as(&format!("trap[{}]", self.kind.name()), source)
    }

    pub fn render_as(&self, heading: &str, source: &Source) -> String {
        let call = |(name, from): &(String, Span)| {
            format!("in {name}, called from {}", source.place(*from))
        };
        let mut notes: Vec<String> = self.calls.iter().map(call).collect();
        if self.more_calls > 0 {
            notes.push(format!("and {} calls further out", self.more_calls));
        }
        render::trap(source, heading, &self.message, self.span, notes)
    }
}

/// Why a run did not reach a normal end. It is boxed to keep the interpreters' results small.
#[derive(Debug)]
pub enum Stop {
    Trap(Box<Trap>),
    /// The program's output could not be written.
    Output(io::Error),
}

impl Stop {
    #[cold]
    pub fn trap(kind: TrapKind, message: impl Into<String>) -> Self {
        let message = message.into();
        Self::Trap(Box::new(Trap {
            kind,
            message,
            span: Span::NONE,
            calls: Vec::new(),
            more_calls: 0,
        }))
    }

    #[cold]
    pub fn division_by_zero() -> Self {
        Self::trap(TrapKind::DivisionByZero, "the divisor is zero")
    }

    #[cold]
    pub fn bad_value(message: impl Into<String>) -> Self {
        Self::trap(TrapKind::BadValue, message)
    }

    #[cold]
    pub fn out_of_bounds(message: impl Into<String>) -> Self {
        Self::trap(TrapKind::OutOfBounds, message)
    }

    #[cold]
    pub fn bad_index(index: impl fmt::Display, length: impl fmt::Display) -> Self {
        Self::out_of_bounds(format!(
            "index {index} is outside an array of length {length}"
        ))
    }

    #[cold]
    pub fn limit(message: impl Into<String>) -> Self {
        Self::trap(TrapKind::Limit, message)
    }

    #[cold]
    pub fn too_deep() -> Self {
        Self::limit(format!(
            "calls nest deeper than memory allows ({} at most)",
            limits::CALL_DEPTH
        ))
    }

    #[cold]
    pub(super) fn out_of_steps(most: u64) -> Self {
        Self::limit(format!("the run takes more than {most} steps"))
    }

    #[cold]
    pub fn interrupted() -> Self {
        Self::limit("the program was here")
    }

    /// A trap that the program raised itself.
    #[cold]
    pub fn raised(kind: TrapKind) -> Self {
        Self::trap(kind, "the program stops with a trap here")
    }

    /// Adds the place of a trap and the calls that led to it, innermost first.
    #[cold]
    pub fn at(mut self, span: Span, mut calls: impl Iterator<Item = (String, Span)>) -> Self {
        const SHOWN: usize = 8;
        if let Self::Trap(trap) = &mut self {
            trap.calls = calls.by_ref().take(SHOWN).collect();
            trap.more_calls = calls.count();
            // Linked routines have no source, so the user's call stands for them.
            let places = std::iter::once(span).chain(trap.calls.iter().map(|call| call.1));
            trap.span = places
                .into_iter()
                .find(|place| place.is_source())
                .unwrap_or(span);
        }
        self
    }
}
