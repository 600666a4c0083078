//! From text to a syntax tree, and back.

mod advice;
pub mod ast;
pub mod lexer;
mod print;
mod scan;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, clippy::too_many_lines, clippy::needless_for_each)]
    grammar,
    "/navi/syntax/grammar.rs"
);

pub use print::print;

use crate::source::{Diagnostic, Log, Span, syntax};

/// The tree, with its names not yet resolved.
pub fn parse(text: &str, log: &Log) -> Option<ast::Program> {
    let mut program = ast::Program::default();
    let tokens = scan::tokens(text, log);
    let parser = grammar::ProgramParser::new();
    if let Err(error) = parser.parse(text, log, &mut program, &mut Vec::new(), tokens) {
        syntax::report(text, log, error, advice::advice);
        return None;
    }
    Some(program)
}

pub fn comments(text: &str) -> Vec<Span> {
    syntax::comments::<lexer::Token>(text)
}

/// The value of a literal, with its sign.
pub fn number(text: &str, digits: Span, negative: bool, log: &Log) -> i32 {
    syntax::signed_i32(&text[digits.range()], negative).unwrap_or_else(|| {
        let error = Diagnostic::error(digits, "this number does not fit in 32 bits");
        log.add(error.help("values run from -2147483648 to 2147483647"));
        0
    })
}
