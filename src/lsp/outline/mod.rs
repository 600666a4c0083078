//! What each word of a text is, and which definition each name refers to.
//!
//! A text that is being typed is seldom a program, so this is read off the tokens, not the syntax tree.

mod nac;
mod nas;
mod navi;
mod tac;

use rustc_hash::FxHashMap;

use crate::Stage;
use crate::source::Span;
use crate::source::syntax::Lexeme;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Keyword,
    Number,
    Text,
    Comment,
    Type,
    Variable,
    Parameter,
    Constant,
    Procedure,
    Label,
}

/// Names in different spaces never clash.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Space {
    Values,
    Procedures,
    Labels,
}

pub struct Word {
    pub span: Span,
    pub role: Role,
    pub symbol: Option<usize>,
}

pub struct Symbol {
    pub name: String,
    pub role: Role,
    /// Such as `in u8 x`.
    pub declaration: String,
    /// The name in its definition.
    pub span: Span,
    /// For a procedure, this goes on to its last word.
    pub extent: Span,
    /// The procedure that it belongs to, and how many stand around it.
    pub owner: Option<usize>,
    pub depth: usize,
}

pub struct Outline {
    /// In the order of the text.
    pub words: Vec<Word>,
    pub symbols: Vec<Symbol>,
}

impl Outline {
    pub fn new(stage: Stage, text: &str) -> Self {
        let mut builder = Builder {
            text,
            ..Builder::default()
        };
        match stage {
            Stage::Navi => navi::read(&mut builder),
            Stage::Tac => tac::read(&mut builder),
            Stage::Nac => nac::read(&mut builder),
            Stage::Nas => nas::read(&mut builder),
            Stage::C | Stage::V => {}
        }
        builder.finish()
    }

    /// The name that a cursor is in, or just behind, and its symbol.
    pub fn mention_at(&self, offset: u32) -> Option<(Span, usize)> {
        let first = self.words.partition_point(|word| word.span.end < offset);
        let mut touched = self.words[first..]
            .iter()
            .take_while(|word| word.span.start <= offset);
        touched.find_map(|word| Some((word.span, word.symbol?)))
    }

    pub fn mentions(&self, symbol: usize) -> impl Iterator<Item = Span> {
        self.words
            .iter()
            .filter(move |word| word.symbol == Some(symbol))
            .map(|word| word.span)
    }
}

/// A name as it is looked up: in a procedure or outside all, in a space, by its spelling.
type Key<'s> = (Option<usize>, Space, &'s str);

#[derive(Default)]
struct Builder<'s> {
    text: &'s str,
    words: Vec<Word>,
    symbols: Vec<Symbol>,
    /// The procedure that is being read.
    scope: Option<usize>,
    defined: FxHashMap<Key<'s>, usize>,
    /// Words to look up at the end, since a name may be used before it is defined.
    uses: Vec<(usize, Key<'s>)>,
}

impl<'s> Builder<'s> {
    /// The tokens of the text. Comments are marked here, and unexpected characters dropped.
    fn tokens<T: Lexeme<'s>>(&mut self) -> Vec<(T, Span)> {
        let mut tokens = Vec::new();
        for (token, range) in T::lexer(self.text).spanned() {
            let span = Span::new(range.start, range.end);
            match token {
                Ok(token) if token.is_comment() => self.mark(span, Role::Comment),
                Ok(token) => tokens.push((token, span)),
                Err(_) => {}
            }
        }
        tokens
    }

    fn mark(&mut self, span: Span, role: Role) {
        self.words.push(Word {
            span,
            role,
            symbol: None,
        });
        if let Some(procedure) = self.scope {
            self.symbols[procedure].extent.end = span.end;
        }
    }

    fn is_defined(&self, space: Space, name: &'s str) -> bool {
        self.defined.contains_key(&(self.scope, space, name))
    }

    /// `spelling` is what the name is looked up by. Of two definitions, the first counts.
    fn define(
        &mut self,
        span: Span,
        role: Role,
        (space, spelling): (Space, &'s str),
        declaration: String,
    ) -> usize {
        let symbol = self.symbols.len();
        self.symbols.push(Symbol {
            name: self.text[span.range()].to_owned(),
            role,
            declaration,
            span,
            extent: span,
            owner: self.scope,
            depth: self.scope.map_or(0, |owner| self.symbols[owner].depth + 1),
        });
        self.defined
            .entry((self.scope, space, spelling))
            .or_insert(symbol);
        self.refer(span, role, (space, spelling));
        symbol
    }

    /// `role` is what the word is taken for if nothing defines it.
    fn refer(&mut self, span: Span, role: Role, (space, spelling): (Space, &'s str)) {
        self.uses
            .push((self.words.len(), (self.scope, space, spelling)));
        self.mark(span, role);
    }

    fn leave_procedure(&mut self) {
        self.scope = self
            .scope
            .and_then(|procedure| self.symbols[procedure].owner);
    }

    fn look_up(&self, (mut scope, space, spelling): Key<'s>) -> Option<usize> {
        loop {
            if let Some(&symbol) = self.defined.get(&(scope, space, spelling)) {
                return Some(symbol);
            }
            scope = self.symbols[scope?].owner;
        }
    }

    fn finish(mut self) -> Outline {
        for (word, key) in std::mem::take(&mut self.uses) {
            if let Some(symbol) = self.look_up(key) {
                self.words[word].symbol = Some(symbol);
                self.words[word].role = self.symbols[symbol].role;
            }
        }
        for symbol in (0..self.symbols.len()).rev() {
            if let Some(owner) = self.symbols[symbol].owner {
                let end = self.symbols[symbol].extent.end;
                let extent = &mut self.symbols[owner].extent;
                extent.end = extent.end.max(end);
            }
        }
        self.words.sort_by_key(|word| word.span.start);
        Outline {
            words: self.words,
            symbols: self.symbols,
        }
    }
}
