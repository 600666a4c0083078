//! The expressions of `print`, `display` and `break … if`. They are C's, in every language, and `=` also compares.
//!
//! The parser climbs precedences: it reads an operand, and then each operator that binds tightly enough.

use std::iter::Peekable;

use logos::Logos;

use super::inspect::Variable;
use super::value::Value;
use crate::machine::view::View;
use crate::source::{quote, suggestion};

/// From the loosest to the tightest.
const LEVELS: [&[&str]; 10] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "=", "!="],
    &["<", "<=", ">", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];
/// It bounds the depth of the tree too.
const MOST_TOKENS: usize = 200;

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(skip r"\s+")]
enum Token {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[regex(r#"[0-9][0-9A-Za-z_.]*|"[^"]*""#)]
    #[token("true")]
    #[token("false")]
    Literal,
    #[regex(r"\|\||&&|==|!=|<=|>=|<<|>>|[|^&=<>+*/%!~()\[\]-]")]
    Symbol,
}

pub struct Expression {
    pub text: String,
    tree: Tree,
}

enum Tree {
    Literal(Value),
    Name(String),
    Element(String, Box<Tree>),
    Unary(String, Box<Tree>),
    Binary(Box<Tree>, String, Box<Tree>),
}

type Tokens<'t> = Peekable<std::vec::IntoIter<(Token, &'t str)>>;

impl Expression {
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut tokens = Vec::new();
        for (token, range) in Token::lexer(text).spanned() {
            let word = text.get(range).unwrap_or(text);
            tokens.push((
                token.map_err(|()| format!("{} has no meaning in an expression", quote(word)))?,
                word,
            ));
        }
        if tokens.len() > MOST_TOKENS {
            return Err("this expression is too long".to_owned());
        }
        let mut tokens = tokens.into_iter().peekable();
        let tree = binary(&mut tokens, 0)?;
        match tokens.next() {
            Some((_, word)) => Err(format!("expected an operator, found {}", quote(word))),
            None => Ok(Self {
                text: text.to_owned(),
                tree,
            }),
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        let tokens = Token::lexer(&self.text).spanned();
        tokens
            .filter(|(token, _)| *token == Ok(Token::Name))
            .map(|(_, range)| &self.text[range])
    }

    /// A variable or an element is shown as its language shows it, and may be a whole array.
    pub fn shown(&self, view: &dyn View) -> Result<String, String> {
        match &self.tree {
            Tree::Name(name) => whole(name, view),
            Tree::Element(name, index) => element(name, index, view),
            tree => Ok(evaluate(tree, view)?.to_string()),
        }
    }

    pub fn holds(&self, view: &dyn View) -> Result<bool, String> {
        evaluate(&self.tree, view)?.truth()
    }
}

fn binary(tokens: &mut Tokens, loosest: usize) -> Result<Tree, String> {
    let level_of = |word: &str| LEVELS.iter().position(|level| level.contains(&word));
    let mut left = operand(tokens)?;
    while let Some(&(_, symbol)) = tokens.peek()
        && let Some(level) = level_of(symbol)
        && level >= loosest
    {
        tokens.next();
        let right = binary(tokens, level + 1)?;
        left = Tree::Binary(Box::new(left), symbol.to_owned(), Box::new(right));
    }
    Ok(left)
}

fn operand(tokens: &mut Tokens) -> Result<Tree, String> {
    let closed_by = |closing: &str, tokens: &mut Tokens| {
        let inner = binary(tokens, 0)?;
        tokens
            .next_if(|&(_, word)| word == closing)
            .ok_or(format!("a `{closing}` is missing"))?;
        Ok::<Tree, String>(inner)
    };
    match tokens.next() {
        Some((Token::Literal, word)) => Value::parse(word)
            .map(Tree::Literal)
            .ok_or(format!("{} is not a number", quote(word))),
        Some((Token::Name, name)) if tokens.next_if(|&(_, word)| word == "[").is_some() => Ok(
            Tree::Element(name.to_owned(), Box::new(closed_by("]", tokens)?)),
        ),
        Some((Token::Name, name)) => Ok(Tree::Name(name.to_owned())),
        Some((_, "(")) => closed_by(")", tokens),
        Some((_, symbol @ ("-" | "!" | "~"))) => {
            Ok(Tree::Unary(symbol.to_owned(), Box::new(operand(tokens)?)))
        }
        Some((_, word)) => Err(format!("expected a value, found {}", quote(word))),
        None => Err("a value is missing at the end".to_owned()),
    }
}

fn evaluate(tree: &Tree, view: &dyn View) -> Result<Value, String> {
    let of_variable = |name: &str, text: String| {
        Value::parse(&text).ok_or(format!(
            "{} is {text}, which cannot be computed with",
            quote(name)
        ))
    };
    match tree {
        Tree::Literal(value) => Ok(value.clone()),
        Tree::Name(name) => of_variable(name, whole(name, view)?),
        Tree::Element(name, index) => of_variable(name, element(name, index, view)?),
        Tree::Unary(symbol, operand) => evaluate(operand, view)?.unary(symbol),
        Tree::Binary(left, symbol, right) if symbol == "&&" || symbol == "||" => {
            let left = evaluate(left, view)?.truth()?;
            let is_settled = left == (symbol == "||");
            Ok(Value::Truth(if is_settled {
                left
            } else {
                evaluate(right, view)?.truth()?
            }))
        }
        Tree::Binary(left, symbol, right) => {
            evaluate(left, view)?.binary(symbol, evaluate(right, view)?)
        }
    }
}

fn whole(name: &str, view: &dyn View) -> Result<String, String> {
    view.whole(name, None).ok_or_else(|| {
        let advice = suggestion(name, view.visible_names().iter().map(String::as_str));
        format!(
            "there is no {} here{}",
            quote(name),
            advice.unwrap_or_default()
        )
    })
}

fn element(name: &str, index: &Tree, view: &dyn View) -> Result<String, String> {
    let index = evaluate(index, view)?.to_string();
    Variable::parse(&format!("{name}[{index}]"), view)?.value(view)
}
