//! Names the cure for the syntax errors that students make.

use super::ast::{Op, WORDS};
use super::lexer::{KEYWORDS, Token, classify};
use crate::source::syntax::{Advice, Mistake};
use crate::source::{Span, closest, quote};

/// What other assembly languages call an instruction, and what NAS does.
const FOREIGN_WORDS: [(&[&str], &str); 14] = [
    (&["jz", "jf", "jzero", "brz", "beqz", "ifz"], "j0"),
    (&["jnz", "jt", "brnz", "bnez"], "j1"),
    (&["jump", "goto", "br", "j"], "jmp"),
    (&["halt", "hlt", "exit", "stop"], "end"),
    (&["return"], "ret"),
    (&["print", "write", "out"], "puti"),
    (&["read", "input"], "geti"),
    (&["load", "ld"], "push"),
    (&["store", "st"], "pop"),
    (&["rem"], "mod"),
    (&["eq", "cmpeq"], "compeq"),
    (&["ne", "cmpne"], "compne"),
    (&["lt", "cmplt"], "complt"),
    (&["gt", "cmpgt"], "compgt"),
];

pub fn advice(mistake: &Mistake) -> Option<Advice> {
    let last_word = mistake.last_word();
    let last = classify(last_word);
    let is_word = mistake
        .found
        .starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
    let found = classify(mistake.found);
    let after_found = &mistake.text[mistake.before.len()..].trim_start()[mistake.found.len()..];
    let is_operand = matches!(found, Some(Token::Register(_))) || !is_word;
    let starts_next = found.is_some_and(|found| !matches!(found, Token::Register(_)))
        || mistake.found.is_empty()
        || after_found.starts_with(':');
    if starts_next && let Some(help) = last.and_then(missing_operand) {
        let end = mistake.before.len();
        let message = format!("{} lacks its operand", quote(last_word));
        return Some(Advice::new(help).at(Span::new(end - last_word.len(), end), message));
    }
    let help = match last {
        _ if after_found.starts_with(':') || mistake.found == ":" => LABELS.to_owned(),
        Some(Token::Jump | Token::JumpIf(_) | Token::Call) => LABELS.to_owned(),
        Some(Token::Pop) if !is_word => "`pop` takes a place, such as `fp[0]` or `in`".to_owned(),
        Some(Token::Push | Token::Pop) if is_word => {
            "NAS has no variables; use a cell, such as `sb[0]` or `fp[0]`".to_owned()
        }
        Some(Token::Plain(Op::Binary(_) | Op::Negate | Op::Return) | Token::Put(_))
            if is_operand =>
        {
            let operand = if is_word { "…" } else { mistake.found };
            format!(
                "`{last_word}` takes its operands from the stack; write `push {operand}; {last_word}`"
            )
        }
        _ if is_word && found.is_none() && mistake.expects("push") => {
            let message = format!("there is no instruction named {}", quote(mistake.found));
            return Some(Advice::new(instead_of(mistake, after_found)).at(mistake.span(), message));
        }
        _ if is_word && found.is_none() => format!("did you mean `{}`?", meant(mistake.found)?),
        _ => return None,
    };
    Some(Advice::new(help))
}

/// For a word that is no instruction. `rest` is the text after it.
fn instead_of(mistake: &Mistake, rest: &str) -> String {
    let recipe = match mistake.found.to_ascii_lowercase().as_str() {
        "dup" | "copy" => "pop in; push in; push in",
        "drop" | "discard" => "pop in",
        "not" => "push 0; compeq",
        "inc" => "push 1; add",
        "dec" => "push 1; sub",
        "swap" | "swp" | "xchg" | "over" | "rot" => {
            return "pop the values into cells, and push them in the order that you want"
                .to_owned();
        }
        _ => "",
    };
    let mut later_words = rest.lines().next().unwrap_or_default().split_whitespace();
    let is_prose = later_words.any(|word| {
        word.bytes().all(|byte| byte.is_ascii_alphabetic()) && classify(word).is_none()
    });
    match meant(mistake.found) {
        _ if !recipe.is_empty() => format!("write `{recipe}`"),
        _ if is_prose && mistake.before.ends_with(';') => {
            "`;` only separates instructions; a comment starts with `//`".to_owned()
        }
        Some(word) => format!("did you mean `{word}`?"),
        None => "an instruction is a word such as `push`, `pop`, `add`, `complt`, `j0` or `puti`"
            .to_owned(),
    }
}

const LABELS: &str = "a label is `L` and digits, such as `L007`";

fn missing_operand(instruction: Token) -> Option<&'static str> {
    match instruction {
        Token::Pop => Some("say where the value goes, as in `pop fp[0]`; `pop in` throws it away"),
        Token::Push => Some("say what to push, as in `push 1` or `push fp[0]`"),
        Token::Jump | Token::JumpIf(_) | Token::Call => Some("give it a label, such as `L007`"),
        _ => None,
    }
}

fn meant(word: &str) -> Option<&'static str> {
    let lower = word.to_ascii_lowercase();
    if let Some((_, own)) = FOREIGN_WORDS
        .iter()
        .find(|(others, _)| others.contains(&lower.as_str()))
    {
        return Some(own);
    }
    let keywords = KEYWORDS.iter().map(|entry| entry.0);
    closest(word, keywords.chain(WORDS.iter().map(|entry| entry.0)))
}
