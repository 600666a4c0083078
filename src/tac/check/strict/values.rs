//! What TACi cannot do with pointers and strings.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::source::{Diagnostic, Log};
use crate::tac::ast::*;

/// Somewhere that a value can be. The analysis does not tell one parameter, result or cell from another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    StringLiteral,
    /// A string literal with a character that TACi cannot join.
    Punctuation,
    Address,
    Input,
    Name(NameId),
    Cell,
    Parameter,
    Result,
}

pub fn check(program: &Program, log: &Log) {
    let flows = flows(program);
    let pointers = spread(&flows, Holder::Address, |to| matches!(to, Holder::Name(_)));
    let punctuated = spread(&flows, Holder::Punctuation, |_| true);
    let mut strings = spread(&flows, Holder::StringLiteral, |_| true);
    strings.extend(&punctuated);
    let numbers = used_as_numbers(program);
    let inputs = spread(&flows, Holder::Input, |to| !numbers.contains(&to));
    let is_in = |set: &FxHashSet<Holder>, operand: &Operand| {
        holder(operand).is_some_and(|own| set.contains(&own))
    };
    for Instr { op, span, .. } in &program.code {
        let escapes = match op {
            Op::Address(to, ..) => !matches!(to, Place::Name(_)),
            Op::Copy(_, value) | Op::Param(value) | Op::Return(Some(value)) => {
                is_in(&pointers, value)
            }
            _ => false,
        };
        if escapes {
            log.error(*span, "TACi cannot copy, store, pass or return a pointer");
        }
        if let Op::Binary(to, left, ..) = op
            && is_in(&pointers, left)
            && Some(place_holder(to)) != holder(left)
        {
            let error = Diagnostic::error(
                *span,
                "TACi moves a pointer only in place, and leaves this result unset",
            );
            log.add(error.help("take the address again with `&`, and then write `r = r + n`"));
        }
        if let Op::Binary(_, left, Operator::Add, right) = op
            && (is_in(&punctuated, left) || is_in(&punctuated, right))
        {
            log.warning(
                *span,
                "TACi crashes when it joins a string that holds `!`, `'` or `\\`",
            );
        }
        if let Op::Branch {
            left,
            test: Test::Compare(relation),
            right,
            ..
        } = op
            && relation.is_equality()
        {
            let string_meets = |one: &Operand, other: &Operand| {
                is_in(&strings, one) && (is_in(&strings, other) || is_in(&inputs, other))
            };
            if is_in(&pointers, left) && is_in(&pointers, right) {
                log.warning(*span, "in TACi, `==` and `!=` on pointers are always false");
            } else if string_meets(left, right) || string_meets(right, left) {
                log.warning(*span, "in TACi, `==` and `!=` on strings are always false");
            } else if is_in(&inputs, left) && is_in(&inputs, right) {
                log.warning(*span, "in TACi, `==` and `!=` are always false if the values that were read are strings");
            }
        }
    }
}

/// The names that are operands of what only numbers take.
fn used_as_numbers(program: &Program) -> FxHashSet<Holder> {
    let is_number = |operand: &Operand| {
        matches!(
            operand,
            Operand::Literal(Literal::Int(_) | Literal::Float(_))
        )
    };
    let mut numbers = FxHashSet::default();
    for instr in &program.code {
        let (left, right, takes_strings) = match &instr.op {
            Op::Binary(_, left, operator, right) => (left, right, *operator == Operator::Add),
            Op::Branch {
                left,
                test: Test::Compare(relation),
                right,
                ..
            } => (left, right, relation.is_equality()),
            _ => continue,
        };
        if !takes_strings || is_number(left) || is_number(right) {
            numbers.extend(
                [left, right]
                    .into_iter()
                    .filter_map(Operand::name)
                    .map(Holder::Name),
            );
        }
    }
    numbers
}

/// For each holder, those that its values are copied or added into.
fn flows(program: &Program) -> FxHashMap<Holder, Vec<Holder>> {
    let mut flows: FxHashMap<Holder, Vec<Holder>> = FxHashMap::default();
    for instr in &program.code {
        if let Op::Binary(to, _, Operator::Add, right) = &instr.op
            && let Some(from) = holder(right)
        {
            flows.entry(from).or_default().push(place_holder(to));
        }
        let (from, to) = match &instr.op {
            Op::Copy(to, value) | Op::Binary(to, value, Operator::Add | Operator::Subtract, _) => {
                (holder(value), place_holder(to))
            }
            Op::Address(to, ..) => (Some(Holder::Address), place_holder(to)),
            Op::Param(value) => (holder(value), Holder::Parameter),
            Op::GetParam(to, _) => (Some(Holder::Parameter), place_holder(to)),
            Op::Return(Some(value)) => (holder(value), Holder::Result),
            Op::Call {
                result: Some(to),
                callee: Callee::Label(_),
                ..
            } => (Some(Holder::Result), place_holder(to)),
            Op::Call {
                result: Some(to), ..
            } => (Some(Holder::Input), place_holder(to)),
            _ => continue,
        };
        if let Some(from) = from {
            flows.entry(from).or_default().push(to);
        }
    }
    flows
}

/// The holders that values from `source` can reach, by way of those that are `allowed`.
fn spread(
    flows: &FxHashMap<Holder, Vec<Holder>>,
    source: Holder,
    allowed: impl Fn(Holder) -> bool,
) -> FxHashSet<Holder> {
    let mut reached = FxHashSet::from_iter([source]);
    let mut worklist = vec![source];
    while let Some(from) = worklist.pop() {
        for &to in flows.get(&from).into_iter().flatten() {
            if allowed(to) && reached.insert(to) {
                worklist.push(to);
            }
        }
    }
    reached
}

fn holder(operand: &Operand) -> Option<Holder> {
    match operand {
        Operand::Literal(Literal::Text(text)) if text.contains(['!', '\'', '\\']) => {
            Some(Holder::Punctuation)
        }
        Operand::Literal(Literal::Text(_)) => Some(Holder::StringLiteral),
        Operand::Literal(_) => None,
        Operand::Place(place) => Some(place_holder(place)),
    }
}

fn place_holder(place: &Place) -> Holder {
    match place {
        Place::Name(name) => Holder::Name(*name),
        Place::Element(..) | Place::Target(_) => Holder::Cell,
    }
}
