//! C's integer types as NAC's, and its rules for them. An `int` has 32 bits, and a `long` has 64.

use lang_c::ast::{
    Constant, DeclarationSpecifier, Expression, Integer, IntegerBase, IntegerSize,
    SpecifierQualifier, TypeName, TypeSpecifier,
};
use lang_c::span::Node;
use num_bigint::BigInt;

use super::{Read, UNKNOWN, text};
use crate::c::support::split_size;
use crate::nac::ast::{Operand, Type};
use crate::prove::Obstacle;

pub const INT: Type = Type::S32;
const UNSIGNED: Type = Type::int(false, 32);
pub const FLOATS: Obstacle = Obstacle::Unsupported("floats in C");

/// A constant, or a variable that holds a value, and its type in C.
#[derive(Clone)]
pub struct Value {
    pub operand: Operand,
    pub ty: Type,
}

impl Value {
    pub fn constant(value: impl Into<BigInt>, ty: Type) -> Self {
        let operand = Operand::from(ty.wrap(value.into()));
        Self { operand, ty }
    }
}

/// `None` for `void`.
pub fn of_declaration(specifiers: &[Node<DeclarationSpecifier>]) -> Read<Option<Type>> {
    let mut words = Vec::new();
    for specifier in specifiers {
        if let DeclarationSpecifier::TypeSpecifier(word) = &specifier.node {
            words.push(&word.node);
        }
    }
    named(&words)
}

pub fn of_cast(name: &TypeName) -> Read<Option<Type>> {
    let mut words = Vec::new();
    for specifier in &name.specifiers {
        match &specifier.node {
            SpecifierQualifier::TypeSpecifier(word) if name.declarator.is_none() => {
                words.push(&word.node)
            }
            _ => return Err(UNKNOWN),
        }
    }
    named(&words)
}

fn named(words: &[&TypeSpecifier]) -> Read<Option<Type>> {
    use TypeSpecifier::*;
    Ok(Some(match words {
        [Void] => return Ok(None),
        [Int] => INT,
        [Unsigned] => UNSIGNED,
        [Unsigned, Char] => Type::U8,
        [Long, Long] => Type::S64,
        [Unsigned, Long, Long] => Type::U64,
        [TypedefName(name)] => defined_name(&name.node.name).ok_or(UNKNOWN)?,
        [Float | Double] => return Err(FLOATS),
        _ => return Err(UNKNOWN),
    }))
}

/// A wide integer is a structure of limbs, and is taken for a signed number of all their bits.
fn defined_name(name: &str) -> Option<Type> {
    if let Some(("irx_int", bits)) = split_size(name) {
        return Some(Type::int(true, bits));
    }
    let (sign, bits) = name.strip_suffix("_t")?.split_once("int")?;
    Some(Type::int(sign.is_empty(), bits.parse().ok()?))
}

/// The integer promotions.
pub fn promoted(ty: Type) -> Read<Type> {
    match ty.bits() {
        ..32 => Ok(INT),
        32..=64 => Ok(ty),
        _ => Err(UNKNOWN),
    }
}

/// The usual arithmetic conversions.
pub fn common(a: Type, b: Type) -> Read<Type> {
    let (a, b) = (promoted(a)?, promoted(b)?);
    Ok(if a.bits() == b.bits() {
        Type::int(a.signed() && b.signed(), a.bits())
    } else if a.bits() > b.bits() {
        a
    } else {
        b
    })
}

pub fn literal(constant: &Constant) -> Read<Value> {
    match constant {
        Constant::Integer(integer) => number(integer),
        Constant::Character(quoted) => match text::unquoted(quoted)?[..] {
            [byte] if byte.is_ascii() => Ok(Value::constant(byte, INT)),
            _ => Err(UNKNOWN),
        },
        Constant::Float(_) => Err(FLOATS),
    }
}

/// A number has the first type that holds it, of those that its base and its suffix allow.
fn number(integer: &Integer) -> Read<Value> {
    let value = digits(integer)?;
    for ty in [INT, UNSIGNED, Type::S64, Type::U64] {
        let has_sign_allowed = if integer.suffix.unsigned {
            !ty.signed()
        } else {
            ty.signed() || integer.base != IntegerBase::Decimal
        };
        let has_size_allowed = ty.bits() == 64 || integer.suffix.size == IntegerSize::Int;
        if has_sign_allowed && has_size_allowed && value <= ty.limits().1 {
            return Ok(Value::constant(value, ty));
        }
    }
    Err(UNKNOWN)
}

fn digits(integer: &Integer) -> Read<BigInt> {
    let radix = match integer.base {
        IntegerBase::Decimal => 10,
        IntegerBase::Octal => 8,
        IntegerBase::Hexadecimal => 16,
        IntegerBase::Binary => return Err(UNKNOWN),
    };
    BigInt::parse_bytes(integer.number.as_bytes(), radix).ok_or(UNKNOWN)
}

/// The number in `UINT64_C(5)`, which gives it the suffix of a type.
pub fn with_suffix(number: &Node<Expression>, ty: Type) -> Read<Value> {
    if let Expression::Constant(constant) = &number.node
        && let Constant::Integer(integer) = &constant.node
        && digits(integer)? <= ty.limits().1
    {
        return Ok(Value::constant(digits(integer)?, ty));
    }
    Err(UNKNOWN)
}

/// The macros of `stdint.h` that irx writes.
pub fn limit(name: &str) -> Option<Value> {
    match name {
        "INT32_MIN" => Some(Value::constant(i32::MIN, INT)),
        "INT64_MIN" => Some(Value::constant(i64::MIN, Type::S64)),
        _ => None,
    }
}
