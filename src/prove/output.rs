//! What a path has printed, and when two paths have printed the same.

use std::collections::VecDeque;
use std::rc::Rc;

use super::term::{Term, Terms};
use crate::nac::ast::Type;
use crate::nac::syntax::number::Value;
use crate::nas::syntax::format::Conversion;

const ROOM_AFTER_A_FORK: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Piece {
    Byte(Term),
    /// A number in decimal. Only the kind of its type and its fraction matter.
    Number(Term, Type),
    /// A float, or bits in hexadecimal. It is known to be the same text only as another of its type.
    Opaque(Term, Type),
    /// A number as `printf` spells it, if that is not plain decimal.
    Formatted(Term, Conversion),
    /// A word of input that was no integer.
    Echo(Term),
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Output(Rc<Vec<Piece>>);

impl Piece {
    pub fn integer(value: Term) -> Self {
        Self::Number(value, Type::S64)
    }

    pub fn formatted(terms: &mut Terms, value: Term, conversion: Conversion) -> Self {
        let is_plain = conversion.flags().is_empty()
            && conversion.width == 0
            && conversion.precision.is_none();
        let bits = match conversion.letter {
            'c' => 8,
            _ if conversion.long => 64,
            _ => 32,
        };
        let value = terms.wrap(conversion.is_signed(), bits, value);
        match conversion.letter {
            'c' if is_plain => Self::Byte(value),
            'd' | 'i' | 'u' if is_plain => Self::integer(value),
            _ => Self::Formatted(value, conversion),
        }
    }

    pub fn bytes(bytes: &[u8]) -> impl Iterator<Item = Self> {
        bytes.iter().map(|&byte| Self::Byte(i64::from(byte).into()))
    }

    pub fn term(self) -> Term {
        let (Self::Byte(term)
        | Self::Number(term, _)
        | Self::Opaque(term, _)
        | Self::Formatted(term, _)
        | Self::Echo(term)) = self;
        term
    }

    fn is_number(self) -> bool {
        !matches!(self, Self::Byte(_) | Self::Echo(_))
    }

    fn is_known_float(self) -> bool {
        matches!(self, Self::Opaque(Term::Small(_), ty) if ty.is_float())
    }

    /// Whether both are spelt by the same rule, so that they are the same text if their terms are equal.
    fn is_like(self, other: Self) -> bool {
        match (self, other) {
            (Self::Number(_, a), Self::Number(_, b)) => {
                a.is_int() == b.is_int() && a.fraction() == b.fraction()
            }
            (Self::Opaque(_, a), Self::Opaque(_, b)) => a == b,
            (Self::Formatted(_, a), Self::Formatted(_, b)) => a == b,
            (Self::Byte(_), Self::Byte(_)) | (Self::Echo(_), Self::Echo(_)) => true,
            _ => false,
        }
    }
}

impl Output {
    pub fn pieces(&self) -> &[Piece] {
        &self.0
    }

    /// Returns how many pieces it wrote: the first one after a fork copies all those before it.
    pub fn push(&mut self, piece: Piece) -> usize {
        let copied = if Rc::strong_count(&self.0) > 1 {
            self.0.len()
        } else {
            0
        };
        let pieces = Rc::make_mut(&mut self.0);
        if copied > 0 {
            // Each trap that may happen takes a copy, so a copy must not double in size.
            pieces.reserve_exact(ROOM_AFTER_A_FORK);
        }
        pieces.push(piece);
        1 + copied
    }

    /// Different texts stay apart: merged, they could not be matched with a number any more.
    pub fn can_merge(&self, other: &Self) -> bool {
        let can_merge = |(&a, &b): (&Piece, &Piece)| {
            a == b || (a.is_like(b) && a.is_number() && !(a.is_known_float() && b.is_known_float()))
        };
        Rc::ptr_eq(&self.0, &other.0)
            || (self.0.len() == other.0.len() && self.0.iter().zip(&*other.0).all(can_merge))
    }

    /// Keeps this output where the condition holds, and takes the other one elsewhere.
    pub fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        if Rc::ptr_eq(&self.0, &other.0) {
            return;
        }
        for (ours, theirs) in Rc::make_mut(&mut self.0).iter_mut().zip(&*other.0) {
            if let Piece::Number(value, _) | Piece::Opaque(value, _) | Piece::Formatted(value, _) =
                ours
            {
                *value = terms.choice(condition, *value, theirs.term());
            }
        }
    }

    /// A condition under which both are sure to be the same bytes. They may also be where it fails, as
    /// with `1` and `23` against `12` and `3`.
    pub fn matches(&self, terms: &mut Terms, other: &Self) -> Term {
        let mut ours: VecDeque<Piece> = self.0.iter().copied().collect();
        let mut theirs: VecDeque<Piece> = other.0.iter().copied().collect();
        let mut all = Term::TRUE;
        while let (Some(&a), Some(&b)) = (ours.front(), theirs.front()) {
            // Two floats may be the same text, as two kinds of NaN are.
            if a.is_like(b) && !(a.is_known_float() && b.is_known_float()) {
                let is_same = terms.equal(a.term(), b.term());
                all = terms.and(all, is_same);
                ours.pop_front();
                theirs.pop_front();
            } else if !(spell(terms, &mut ours)
                || spell(terms, &mut theirs)
                || gather(terms, &mut ours, b)
                || gather(terms, &mut theirs, a))
            {
                return Term::FALSE;
            }
        }
        if ours.is_empty() && theirs.is_empty() {
            all
        } else {
            Term::FALSE
        }
    }
}

/// Turns a constant number at the front into its bytes.
fn spell(terms: &Terms, pieces: &mut VecDeque<Piece>) -> bool {
    let Some(raw) = terms.value(pieces[0].term()) else {
        return false;
    };
    let value = Value::Raw(raw);
    let text = match pieces[0] {
        Piece::Number(_, ty) => value.text(ty).into_bytes(),
        Piece::Opaque(_, ty) if ty.is_float() => {
            Value::from_bits(value.low_bits(), ty).text(ty).into_bytes()
        }
        Piece::Formatted(_, conversion) => conversion.number(value.low_bits()),
        Piece::Byte(_) | Piece::Opaque(..) | Piece::Echo(_) => return false,
    };
    pieces.pop_front();
    let bytes: Vec<Piece> = Piece::bytes(&text).collect();
    for byte in bytes.into_iter().rev() {
        pieces.push_front(byte);
    }
    true
}

/// Turns constant bytes at the front into a number like `model`, if they are just how one is spelt.
fn gather(terms: &mut Terms, pieces: &mut VecDeque<Piece>, model: Piece) -> bool {
    let Piece::Number(_, ty) = model else {
        return false;
    };
    let character = |piece: &Piece| match *piece {
        Piece::Byte(Term::Small(byte)) => Some(char::from(byte as u8)),
        _ => None,
    };
    let is_in_number = |c: &char| c.is_ascii_digit() || *c == '-' || (*c == '.' && ty.is_fixed());
    let word: String = pieces
        .iter()
        .map_while(character)
        .take_while(is_in_number)
        .collect();
    let Some(value) = Value::parse(&word, ty).filter(|value| value.text(ty) == word) else {
        return false;
    };
    pieces.drain(..word.len());
    pieces.push_front(Piece::Number(terms.constant(value.raw()), ty));
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::prove::term::Range;

    #[test]
    fn a_number_matches_only_its_own_spelling() {
        let mut terms = Terms::default();
        let x = terms.input(Range::new(-99, 99));
        let text = |text: &str| Output(Rc::new(Piece::bytes(text.as_bytes()).collect()));
        let number = |term: Term| Output(Rc::new(vec![Piece::integer(term)]));
        assert_eq!(
            number(x).matches(&mut terms, &text("-12")),
            terms.equal(x, Term::Small(-12))
        );
        assert_eq!(
            text("42").matches(&mut terms, &number(42.into())),
            Term::TRUE
        );
        for other in ["012", "-0", "12\n", "", "1.0"] {
            assert_eq!(
                number(x).matches(&mut terms, &text(other)),
                Term::FALSE,
                "{other}"
            );
        }
        let fixed = Piece::Number(
            x,
            Type::Fixed {
                signed: true,
                bits: 8,
                fraction: 0,
            },
        );
        assert_eq!(
            number(x).matches(&mut terms, &Output(Rc::new(vec![fixed]))),
            Term::FALSE
        );
    }
}
