//! Checks that every label is defined, and that arrays and scalars are used as what they are.

use strum::VariantNames;

use crate::source::{Diagnostic, Log, quote};
use crate::tac::ast::*;
use crate::tac::syntax::build::{Parsed, UNDEFINED};

pub fn check_labels(parsed: &Parsed, log: &Log) {
    let labels = &parsed.program.labels;
    for (id, label) in labels.iter_enumerated() {
        if label.at == UNDEFINED {
            let defined = labels.iter().filter(|other| other.at != UNDEFINED);
            let known = defined
                .map(|other| other.text.as_str())
                .chain(Library::VARIANTS.iter().copied());
            log.unknown(parsed.first_mentions[id], "label", &label.text, known);
        }
    }
}

pub fn check_arrays(parsed: &Parsed, log: &Log) {
    let names = &parsed.program.names;
    for (name, uses) in names.iter().zip(&parsed.first_uses) {
        match (name.length, uses.as_scalar, uses.as_array) {
            (Some(_), Some(span), _) => {
                let message = format!("{} is an array and needs an index", quote(&name.text));
                let error = Diagnostic::error(span, message).related(name.span, "declared here");
                log.add(error.help("its address is written with `&`"));
            }
            (None, Some(_), Some(span)) => {
                let error =
                    Diagnostic::error(span, format!("{} is not an array", quote(&name.text)));
                log.add(error.help("an array is declared with `.data` and its length"));
            }
            (None, None, Some(span)) => {
                let arrays = names.iter().filter(|other| other.length.is_some());
                log.unknown(
                    span,
                    "`.data` array",
                    &name.text,
                    arrays.map(|array| array.text.as_str()),
                );
            }
            _ => {}
        }
    }
}
