//! `printf` and its strings. Its conversions mean what they do in NAS.

use lang_c::ast::Expression;
use lang_c::span::Node;

use super::body::Body;
use super::{Read, UNKNOWN, text, types};
use crate::nac::ast::{Print, Putc, Type};
use crate::nas::ast::Kind;
use crate::nas::syntax::format::Conversion;
use crate::prove::Obstacle;

pub const STRINGS: Obstacle = Obstacle::Unsupported("strings that are values in C");

/// The bytes of a string literal, up to its first zero.
pub fn string(expression: &Node<Expression>) -> Read<Vec<u8>> {
    let Expression::StringLiteral(parts) = &expression.node else {
        return Err(STRINGS);
    };
    let mut bytes = Vec::new();
    for part in &parts.node {
        bytes.extend(text::unquoted(part)?);
    }
    Ok(bytes.into_iter().take_while(|&byte| byte != 0).collect())
}

impl<'c> Body<'_, 'c> {
    pub fn print_bytes(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.emit(Putc, &[], &[i64::from(byte).into()]);
        }
    }

    /// irx gives a format at most one argument.
    pub fn print_formatted(
        &mut self,
        mut format: &[u8],
        arguments: &'c [Node<Expression>],
    ) -> Read {
        let mut before = Vec::new();
        let mut unused = arguments;
        loop {
            match (format, unused) {
                ([], []) => break,
                ([b'%', b'%', rest @ ..], _) => {
                    before.push(b'%');
                    format = rest;
                }
                ([b'%', rest @ ..], [argument]) => {
                    let letter = rest
                        .iter()
                        .position(|&byte| byte.is_ascii_alphabetic() && byte != b'l');
                    let (spelt, after) = rest.split_at(letter.ok_or(UNKNOWN)? + 1);
                    let spelt = String::from_utf8_lossy(spelt).replace("ll", "l");
                    self.print_argument(&std::mem::take(&mut before), &spelt, argument)?;
                    format = after;
                    unused = &[];
                }
                ([b'%', ..] | [], _) => return Err(UNKNOWN),
                ([byte, rest @ ..], _) => {
                    before.push(*byte);
                    format = rest;
                }
            }
        }
        self.print_bytes(&before);
        Ok(())
    }

    /// The argument is evaluated before anything is printed.
    fn print_argument(
        &mut self,
        before: &[u8],
        spelt: &str,
        argument: &'c Node<Expression>,
    ) -> Read {
        let kind = if spelt.ends_with('s') {
            Kind::Text
        } else {
            Kind::Integer
        };
        let conversion = Conversion::parse(&mut spelt.as_bytes(), kind).map_err(|_| UNKNOWN)?;
        if kind == Kind::Text {
            self.print_bytes(before);
            self.print_bytes(&conversion.text(&string(argument)?));
            return Ok(());
        }
        let is_signed = conversion.is_signed() || conversion.letter == 'c';
        let ty = Type::int(is_signed, if conversion.long { 64 } else { 32 });
        let value = self.value(argument)?;
        if types::promoted(value.ty)?.bits() != ty.bits() {
            return Err(UNKNOWN);
        }
        // It may have the other sign, if its value is one of both types.
        let (least, most) = ty.limits();
        self.require_defined(value.clone(), &[least.into(), most.into()]);
        self.print_bytes(before);
        let operand = self.in_variable(value);
        self.emit(Print, &[], &[operand, spelt.into()]);
        Ok(())
    }
}
