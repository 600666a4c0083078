//! Constants that are written like `0xff` or `0b101`.
//!
//! Such a constant is a number like any other. Its spelling is kept aside, for `irx fmt`, `--strict` and C.

use std::collections::BTreeMap;

use num_bigint::BigInt;

use super::parsed::*;
use crate::source::Span;

/// Where in an instruction or a declaration a constant stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Position {
    Length,
    /// The number of an input, or of a first value.
    Value(usize),
}

/// Each such constant with its text, by the span of its instruction or its variable.
pub type Spellings = BTreeMap<(Span, Position), (Span, String)>;

/// The digits of each hexadecimal constant, by the span of its instruction or its variable and its value.
pub type HexDigits = BTreeMap<(Span, u64), String>;

/// Unlike a position, a value still finds its constant after the passes have moved it.
pub fn hex_digits(spellings: &Spellings) -> HexDigits {
    let mut found = HexDigits::new();
    for (&(owner, _), (_, text)) in spellings {
        if let Some((_, digits)) = text.replace('_', "").split_once(['x', 'X'])
            && let Ok(value) = u64::from_str_radix(digits, 16)
        {
            found.insert((owner, value), digits.to_owned());
        }
    }
    found
}

/// `None` for a decimal constant.
pub fn value(text: &str) -> Option<BigInt> {
    let radix = match text.get(..2)? {
        "0x" | "0X" => 16,
        "0b" | "0B" => 2,
        _ => return None,
    };
    BigInt::parse_bytes(text[2..].replace('_', "").as_bytes(), radix)
}

pub fn spellings(items: &[Item]) -> Spellings {
    let mut found = Spellings::new();
    for item in items {
        match item {
            Item::Globals(globals) => in_declarations(globals, &mut found),
            Item::Procedure(definition) => in_procedure(definition, &mut found),
        }
    }
    found
}

fn in_procedure(definition: &Definition, found: &mut Spellings) {
    for (_, param) in &definition.params {
        in_declarations(param, found);
    }
    for statement in &definition.body {
        match statement {
            Statement::Locals(locals) => in_declarations(locals, found),
            Statement::Operation(operation) => in_values(operation.span, &operation.ins, found),
            Statement::Label(_) | Statement::Broken => {}
        }
    }
}

fn in_declarations(declarations: &Declarations, found: &mut Spellings) {
    for item in &declarations.items {
        if let Brackets::Length(length) = &item.brackets {
            note((item.name.span, Position::Length), length, found);
        }
        in_values(item.name.span, &item.init, found);
    }
}

fn in_values(owner: Span, values: &[Argument], found: &mut Spellings) {
    for (place, value) in values.iter().enumerate() {
        note((owner, Position::Value(place)), value, found);
    }
}

fn note(key: (Span, Position), Argument { kind, word }: &Argument, found: &mut Spellings) {
    if let Kind::Number { negative } = *kind
        && word.text.contains(['x', 'X', 'b', 'B'])
    {
        let sign = if negative { "-" } else { "" };
        found.insert(key, (word.span, format!("{sign}{}", word.text)));
    }
}
