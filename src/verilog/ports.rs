//! Finds a module in someone's Verilog, and checks the names and directions of its ports.
//!
//! Widths may be any constant expression, so the simulator is asked for those.

use logos::Logos;

use super::Interface;
use super::bench::Device;
use crate::source::{Diagnostic, Span, closest, quote};

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
#[logos(skip r"\s+|/\*([^*]|\*+[^*/])*\*+/")]
#[logos(skip r#""([^"\\\n]|\\.)*""#)]
enum Token {
    #[regex(r"[A-Za-z_][A-Za-z0-9_$]*")]
    Word,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,
}

/// The first lines of a module.
pub struct Heading<'t> {
    pub name: &'t str,
    span: Span,
    ports: Vec<Declared<'t>>,
    /// Whether a macro stands among the ports, so that the list may be another.
    has_macro: bool,
}

struct Declared<'t> {
    name: &'t str,
    span: Span,
    /// It is not known if the list has only names.
    direction: Option<&'t str>,
}

/// The module that has the root's name, or else the last one with a port `in_valid`, or else the last one.
pub fn heading<'t>(text: &'t str, interface: &Interface) -> Result<Heading<'t>, Diagnostic> {
    let tokens = Token::lexer(text).spanned().map(|(token, range)| {
        (
            token.ok(),
            text.get(range.clone()).unwrap_or_default(),
            Span::new(range.start, range.end),
        )
    });
    let mut tokens = tokens.peekable();
    let mut headings = Vec::new();
    while let Some((_, word, _)) = tokens.next() {
        if word == "module"
            && let Some((_, name, span)) = tokens.next_if(|&(token, ..)| token == Some(Token::Word))
        {
            let mut heading = Heading {
                name,
                span,
                ports: Vec::new(),
                has_macro: false,
            };
            heading.read_ports(tokens.by_ref().take_while(|&(_, word, _)| word != ";"));
            headings.push(heading);
        }
    }
    let fitness =
        |heading: &Heading| (heading.name == interface.name, heading.has_port("in_valid"));
    let missing = || {
        Diagnostic::error(
            Span::NONE,
            format!(
                "there is no module here; it should be named {}",
                quote(&interface.name)
            ),
        )
    };
    headings.into_iter().max_by_key(fitness).ok_or_else(missing)
}

impl<'t> Heading<'t> {
    /// A port is the last word before a comma, an `=` or the end of the last list in parentheses.
    fn read_ports(&mut self, tokens: impl Iterator<Item = (Option<Token>, &'t str, Span)>) {
        let mut depth = 0;
        let mut direction = None;
        let mut last = None;
        let mut is_in_value = false;
        for (token, word, span) in tokens {
            self.has_macro |= word == "`";
            match (token, depth) {
                (Some(Token::Open), 0) => self.ports.clear(),
                (Some(Token::Word), 1) if matches!(word, "input" | "output" | "inout") => {
                    direction = Some(word)
                }
                (Some(Token::Word), 1) if !is_in_value => {
                    last = Some(Declared {
                        name: word,
                        span,
                        direction,
                    })
                }
                (None, 1) if word == "=" => is_in_value = true,
                (Some(Token::Close) | None, 1) if word == ")" || word == "," => {
                    self.ports.extend(last.take());
                    is_in_value = false;
                }
                _ => {}
            }
            depth += i32::from(token == Some(Token::Open)) - i32::from(token == Some(Token::Close));
        }
    }

    pub fn has_port(&self, name: &str) -> bool {
        self.ports.iter().any(|port| port.name == name)
    }

    /// Where a port is declared.
    pub fn place(&self, name: &str) -> Span {
        let port = self.ports.iter().find(|port| port.name == name);
        port.map_or(self.span, |port| port.span)
    }

    /// An output too many does no harm.
    pub fn check(&self, device: &Device) -> Result<(), Diagnostic> {
        if self.has_macro {
            return Ok(());
        }
        let wanted: Vec<&str> = device.widths().into_iter().map(|(name, _)| name).collect();
        let others = self
            .ports
            .iter()
            .filter(|port| !wanted.contains(&port.name));
        for &name in &wanted {
            let is_result = device
                .interface
                .outputs
                .iter()
                .any(|port| port.name == name);
            let direction = if is_result || matches!(name, "in_ready" | "out_valid") {
                "output"
            } else {
                "input"
            };
            let Some(port) = self.ports.iter().find(|port| port.name == name) else {
                let guess = closest(name, others.map(|port| port.name));
                let place = guess.map_or(self.span, |guess| self.place(guess));
                let error = Diagnostic::error(
                    place,
                    format!(
                        "the module {} has no {direction} port {}",
                        quote(self.name),
                        quote(name)
                    ),
                );
                return Err(error.help(format!("it needs these ports: {}", wanted.join(", "))));
            };
            if port.direction.is_some_and(|own| own != direction) {
                return Err(Diagnostic::error(
                    port.span,
                    format!("the port {} must be an {direction}", quote(name)),
                ));
            }
        }
        match others
            .into_iter()
            .find(|port| port.direction == Some("input"))
        {
            Some(port) => Err(Diagnostic::error(
                port.span,
                format!(
                    "nothing drives the port {}: the root has no such argument",
                    quote(port.name)
                ),
            )),
            None => Ok(()),
        }
    }
}
