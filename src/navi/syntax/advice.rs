//! Names the cure for the syntax errors that students make.

use logos::Logos;

use super::lexer::{ONE_COMPARISON, REMAINDER, Token};
use super::scan::{KEYWORDS, keyword_like};
use crate::source::syntax::{Advice, Mistake};
use crate::source::{Span, closest};

pub fn advice(mistake: &Mistake) -> Option<Advice> {
    let could_end_a_block = matches!(
        mistake.found,
        "" | "." | "procedure" | "int" | "const" | "snga'i"
    );
    if could_end_a_block
        && mistake.expects("fpe'")
        && let Some(opening) = unclosed_block(mistake.text)
    {
        return Some(Advice::unclosed(opening, "snga'i", "fpe'"));
    }
    help(mistake).map(Advice::new)
}

fn help(mistake: &Mistake) -> Option<String> {
    let last_word = mistake.last_word();
    let word_before = if last_word.is_empty() {
        None
    } else {
        mistake.words_before().nth(1)
    };
    let is_comparison = ["=", "!=", "<", "<=", ">", ">=", "odd"].contains(&mistake.found);
    let goes_on = ["+", "-", "*", "/", ",", "("].contains(&mistake.found);
    let help = match mistake.found {
        "mod" | "rem" if mistake.expects("/") => REMAINDER,
        "div" if mistake.expects("/") => "`/` divides, and cuts toward zero",
        "and" | "or" if mistake.expects("/") => ONE_COMPARISON,
        "*" if mistake.before.ends_with('*') => "NA'VI/PL has no powers; multiply, as in `a * a`",
        "+" | "-" | "*" | "/" if mistake.expects(":=") => {
            "write the assignment in full, as in `a := a + 1`"
        }
        "=" if mistake.expects(":=") => "`:=` assigns, and `=` compares",
        ":=" if mistake.expects("=") => "`=` compares and defines constants, and `:=` assigns",
        "-" | "+" if mistake.expects("a number") => {
            "a sign can only start an expression; put this one in parentheses"
        }
        "txokefyaw" if mistake.before.ends_with(';') => "remove the `;` before `txokefyaw`",
        "const" | "int" => "declarations come before a block's procedures and its statement",
        "si" if mistake.expects("tsakrr") => "write `tsakrr` after `txo`; `si` goes with `tengkrr`",
        "tsakrr" if mistake.expects("si") => "write `si` after `tengkrr`; `tsakrr` goes with `txo`",
        "(" if matches!(word_before, Some("syaw" | "procedure")) => {
            "a procedure has no parameters or arguments; pass values in the variables of an outer block"
        }
        _ if is_comparison && (mistake.expects(")") || mistake.before.ends_with('(')) => {
            "a condition has no parentheses around it; write it as in `txo a < b tsakrr`"
        }
        _ if mistake.expects(":=") => return Some(after_a_name(mistake)),
        _ if last_word == "wrrpa" || (goes_on && word_before == Some("wrrpa")) => {
            "`wrrpa` prints one variable or constant; assign the value to a variable first"
        }
        _ if last_word == "mi" || (goes_on && word_before == Some("mi")) => {
            "`mi` reads one variable, as in `mi a; mi b`"
        }
        _ if mistake.before.ends_with('.') => "the program ends at the `.`",
        "" if mistake.expects(".") => "a program ends with `.`",
        ";" if mistake.expects(".") => {
            "the program is one statement and a `.`; group several in `snga'i` and `fpe'`"
        }
        // A statement on a new line more likely lacks the `;` before it.
        found if found.len() > 3 && !KEYWORDS.iter().any(|entry| entry.0 == found) => {
            return misspelt_keyword(found);
        }
        _ => return None,
    };
    Some(help.to_owned())
}

/// For a statement that starts with a name and is no assignment.
fn after_a_name(mistake: &Mistake) -> String {
    let name = mistake.last_word();
    let words: Vec<&str> = mistake.words_before().collect();
    if words.windows(2).any(|pair| pair == [name, "procedure"]) {
        return format!("to call a procedure, write `syaw {name}`");
    }
    misspelt_keyword(name).unwrap_or(format!(
        "write `{name} := …` to assign, or `syaw {name}` to call"
    ))
}

fn misspelt_keyword(word: &str) -> Option<String> {
    let keyword = closest(word, KEYWORDS.iter().map(|entry| entry.0))?;
    Some(format!("did you mean `{keyword}`?"))
}

/// The `snga'i` that lacks its `fpe'`, if there are too few of those.
///
/// Each `fpe'` closes the nearest `snga'i`. One that is indented less than that was meant for another.
fn unclosed_block(text: &str) -> Option<Span> {
    let mut open: Vec<(Span, usize)> = Vec::new();
    let mut suspect = None;
    let mut line_start = 0;
    let mut scanned = 0;
    for (token, range) in Token::lexer(text).spanned() {
        if let Some(newline) = text[scanned..range.start].rfind('\n') {
            line_start = scanned + newline + 1;
        }
        scanned = range.start;
        let indent = || text[line_start..].len() - text[line_start..].trim_start().len();
        let token = match token {
            Ok(Token::Name) => keyword_like(&text[range.clone()]).map(|(_, meant)| meant),
            other => other.ok(),
        };
        if token == Some(Token::Begin) {
            open.push((Span::new(range.start, range.end), indent()));
        } else if token == Some(Token::End)
            && let Some((opening, opening_indent)) = open.pop()
            && indent() < opening_indent
        {
            suspect = suspect.or(Some(opening));
        }
    }
    let &(leftover, _) = open.last()?;
    Some(suspect.unwrap_or(leftover))
}
