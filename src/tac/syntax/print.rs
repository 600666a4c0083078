//! Prints a program in TACi's syntax.

use std::fmt::{self, Display};

use super::ast::*;
use crate::source::Listing;

pub fn print(program: &Program) -> Listing {
    let is_entry = program.entries();
    let mut out = Listing::default();
    let mut reasons = program.reasons.iter().peekable();
    for (at, Instr { op, span }) in program.code.iter().enumerate() {
        if matches!(op, Op::Label(label) if is_entry[label.index()]) {
            out.gap();
        }
        let indent = if matches!(op, Op::Label(_) | Op::Data(_)) {
            ""
        } else {
            "    "
        };
        // TACi takes a comment only on a line of its own.
        if let Some((_, reason)) = reasons.next_if(|(place, _)| *place == at) {
            out.line(*span, format_args!("{indent}// {reason}"));
        }
        out.line(*span, format_args!("{indent}{}", Shown(program, op)));
    }
    out
}

/// A part of a program, with the tables that name its numbers.
pub struct Shown<'p, T>(pub &'p Program, pub &'p T);

impl Display for Shown<'_, Op> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Shown(program, op) = *self;
        let label = |id: &LabelId| &program.labels[*id].text;
        let operand = |operand| Shown::<Operand>(program, operand);
        if let Some(place) = op.destination() {
            write!(f, "{} = ", Shown(program, place))?;
        }
        match op {
            Op::Label(id) => write!(f, "{}:", label(id)),
            Op::Data(id) => {
                let Name { text, length, .. } = &program.names[*id];
                write!(
                    f,
                    "{text} .data {}",
                    length.expect("`.data` makes a name an array")
                )
            }
            Op::Copy(_, value) => operand(value).fmt(f),
            Op::Binary(_, left, operator, right) => {
                write!(
                    f,
                    "{} {} {}",
                    operand(left),
                    operator.symbol(),
                    operand(right)
                )
            }
            Op::Not(_, value) => write!(f, "!{}", operand(value)),
            Op::Address(_, name, None) => write!(f, "&{}", program.names[*name].text),
            Op::Address(_, name, Some(index)) => {
                write!(f, "&{}[{}]", program.names[*name].text, operand(index))
            }
            Op::Goto(target) => write!(f, "goto {}", label(target)),
            Op::Branch {
                left,
                test,
                right,
                target,
                ..
            } => {
                write!(
                    f,
                    "{} {} {} {} goto {}",
                    op.keyword(),
                    operand(left),
                    test.symbol(),
                    operand(right),
                    label(target)
                )
            }
            Op::Param(value) => write!(f, "param {}", operand(value)),
            Op::GetParam(_, place) => write!(f, "getparam {place}"),
            Op::Call {
                callee: Callee::Label(id),
                count,
                ..
            } => {
                write!(f, "call {}, {count}", label(id))
            }
            Op::Call {
                callee: Callee::Library(routine),
                count,
                ..
            } => {
                write!(f, "call {}, {count}", routine.name())
            }
            Op::Return(None) => f.write_str("return"),
            Op::Return(Some(value)) => write!(f, "return {}", operand(value)),
        }
    }
}

impl Display for Shown<'_, Place> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.1 {
            Place::Name(name) => f.write_str(&self.0.names[*name].text),
            Place::Element(name, index) => {
                write!(
                    f,
                    "{}[{}]",
                    self.0.names[*name].text,
                    Shown(self.0, &**index)
                )
            }
            Place::Target(pointer) => write!(f, "*{}", Shown(self.0, &**pointer)),
        }
    }
}

impl Display for Shown<'_, Operand> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.1 {
            Operand::Place(place) => Shown(self.0, place).fmt(f),
            Operand::Literal(Literal::Int(value)) => value.fmt(f),
            Operand::Literal(Literal::Float(value)) if value.fract() == 0.0 => {
                write!(f, "{value}.0")
            }
            Operand::Literal(Literal::Float(value)) => value.fmt(f),
            Operand::Literal(Literal::Bool(value)) => value.fmt(f),
            Operand::Literal(Literal::Text(text)) => write!(f, "\"{text}\""),
        }
    }
}
