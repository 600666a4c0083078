//! From text to a list of instructions, and back.

mod advice;
pub mod ast;
pub mod build;
mod explain;
pub mod format;
mod graph;
mod headings;
pub mod lexer;
mod print;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, clippy::too_many_lines, clippy::needless_for_each)]
    grammar,
    "/nas/syntax/grammar.rs"
);

pub use print::print;

use crate::source::{Log, syntax};

/// The program, with its labels and its calls not yet checked.
pub fn parse(text: &str, log: &Log) -> Option<ast::Program> {
    let mut builder = build::Builder::new(text, log);
    let tokens = lexer::tokens(text, log);
    if let Err(error) = grammar::ProgramParser::new().parse(text, log, &mut builder, tokens) {
        syntax::report(text, log, error, advice::advice);
        return None;
    }
    let mut program = builder.program;
    program.headings = headings::read(text, &program.code);
    Some(program)
}
