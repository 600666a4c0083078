//! What a NAC program is made of, and its way from text and back: types, constants and instructions.

pub mod ast;
pub mod float;
mod graph;
pub mod hex;
pub mod lexer;
pub mod names;
pub mod number;
pub mod op;
pub mod parsed;
mod print;
pub mod radix;
mod types;
mod typing;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, clippy::too_many_lines, clippy::needless_for_each)]
    grammar,
    "/nac/syntax/grammar.rs"
);

pub use print::print;

use crate::source::{Log, Span, syntax};

pub fn parse<'s>(text: &'s str, log: &Log) -> Option<Vec<parsed::Item<'s>>> {
    warn_of_constant_lines(text, log);
    let tokens = syntax::tokens(text, log).map(Ok);
    match grammar::ProgramParser::new().parse(text, log, tokens) {
        Ok(items) => Some(items),
        Err(error) => {
            syntax::report(text, log, error, lexer::advice);
            None
        }
    }
}

fn warn_of_constant_lines(text: &str, log: &Log) {
    if !text.contains("constant") {
        return;
    }
    for span in comments(text) {
        if text[span.range()].starts_with("constant") {
            log.warning(
                span,
                "NAC no longer declares constants, so this line is ignored",
            );
        }
    }
}

pub fn comments(text: &str) -> Vec<Span> {
    syntax::comments::<lexer::Token>(text)
}
