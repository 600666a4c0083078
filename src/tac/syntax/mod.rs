//! From text to a list of instructions, and back.

pub mod ast;
pub mod build;
mod graph;
pub mod lexer;
pub mod print;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, clippy::too_many_lines, clippy::needless_for_each)]
    grammar,
    "/tac/syntax/grammar.rs"
);

pub use print::print;

use crate::source::{Log, Span, syntax};

pub fn parse(text: &str, log: &Log) -> Option<build::Parsed> {
    let mut builder = build::Builder::new(log);
    let tokens = lexer::tokens(text, log);
    if let Err(error) = grammar::ProgramParser::new().parse(text, log, &mut builder, tokens) {
        syntax::report(text, log, error, lexer::advice);
        return None;
    }
    Some(builder.parsed)
}

pub fn comments(text: &str) -> Vec<Span> {
    syntax::comments::<lexer::Token>(text)
}
