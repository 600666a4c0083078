//! Arithmetic on values: nets whose ranges are known.
//!
//! Each operation is given the type `to` that its result is wrapped to. If the exact result cannot
//! wrap, its net may be narrower than that.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

use super::netlist::Netlist;
use crate::base::range::Range;
use crate::base::relation::Relation;
use crate::nac::ast::Type;
use crate::verilog::ast::{Bit, Driver, NetId, Operator};

/// Verilator multiplies signed numbers of up to this many bits.
const WIDEST_SIGNED_PRODUCT: u32 = 512;
/// Tools take the amount of a shift as an `integer`.
const WIDEST_AMOUNT: u32 = 31;

/// The range holds on the path that has the value. On another, the same net may show anything.
#[derive(Clone, PartialEq)]
pub struct Value {
    pub net: NetId,
    pub range: Range,
}

pub fn range_of(ty: Type) -> Range {
    Range::of_bits(ty.signed(), ty.bits())
}

fn narrowest(range: &Range) -> Type {
    if range.is_natural() {
        Type::int(false, (range.width() - 1).max(1))
    } else {
        Type::int(true, range.width())
    }
}

/// The type for a range. For data, the user's own is easier to read, so it is kept unless a quarter of
/// it is waste. In a small counter, every bit tells.
pub fn type_for(range: &Range, declared: Type) -> Type {
    let narrow = narrowest(range);
    let is_little_waste = narrow.bits() >= declared.bits()
        || (declared.bits() > 8 && 4 * narrow.bits() > 3 * declared.bits());
    if is_little_waste && range_of(declared).contains(range) {
        declared
    } else {
        narrow
    }
}

impl Netlist {
    pub fn known(&mut self, number: BigInt, ty: Type) -> Value {
        let net = self.constant(number, ty);
        self.any_value(net)
    }

    /// A net of which nothing is known but its type, unless it is a constant.
    pub fn any_value(&self, net: NetId) -> Value {
        let range = self
            .as_constant(net)
            .cloned()
            .map_or_else(|| range_of(self.ty(net)), Range::point);
        Value { net, range }
    }

    /// An exact result in this range, wrapped to `to`. `make` gives its low bits, in the type that it is told.
    fn result(
        &mut self,
        range: Range,
        to: Type,
        make: impl FnOnce(&mut Self, Type) -> NetId,
    ) -> Value {
        if let Some(number) = range.only_value() {
            return self.known(number.clone(), to);
        }
        let wraps = !range_of(to).contains(&range);
        let net = make(self, if wraps { to } else { type_for(&range, to) });
        if wraps || self.as_constant(net).is_some() {
            self.any_value(net)
        } else {
            Value { net, range }
        }
    }

    pub fn wrapped(&mut self, a: &Value, to: Type) -> Value {
        if range_of(to).contains(&a.range) && self.ty(a.net).bits() <= to.bits() {
            return a.clone();
        }
        self.result(a.range.clone(), to, |nets, ty| nets.fit(a.net, ty))
    }

    pub fn negated(&mut self, a: &Value, to: Type) -> Value {
        self.result(a.range.negated(), to, |nets, ty| {
            let a = nets.fit(a.net, ty);
            nets.add(ty, Driver::Negate(a))
        })
    }

    pub fn absolute(&mut self, a: &Value, to: Type) -> Value {
        let zero = self.known(BigInt::ZERO, Type::U1);
        let is_negative = self.compare(a, Relation::Lt, &zero);
        let where_it_is = |relation: Relation| Value {
            net: a.net,
            range: a
                .range
                .refined(relation, &zero.range)
                .unwrap_or(a.range.clone()),
        };
        let negated = self.negated(&where_it_is(Relation::Lt), to);
        self.select(is_negative, &negated, &where_it_is(Relation::Ge), to)
    }

    pub fn sum(&mut self, a: &Value, b: &Value, to: Type) -> Value {
        for (a, b) in [(a, b), (b, a)] {
            if is_zero(b) {
                return self.wrapped(a, to);
            }
            if let Some(opposite) = self.opposite(b) {
                return self.difference(a, &opposite, to);
            }
        }
        self.result(a.range.plus(&b.range), to, |nets, ty| {
            nets.binary(Operator::Add, a.net, b.net, ty)
        })
    }

    pub fn difference(&mut self, a: &Value, b: &Value, to: Type) -> Value {
        if is_zero(b) {
            return self.wrapped(a, to);
        }
        if let Some(opposite) = self.opposite(b) {
            return self.sum(a, &opposite, to);
        }
        let range = a.range.plus(&b.range.negated());
        self.result(range, to, |nets, ty| {
            nets.binary(Operator::Subtract, a.net, b.net, ty)
        })
    }

    /// The value that this is the negation of, if that needs no gate to find.
    fn opposite(&self, value: &Value) -> Option<Value> {
        let Driver::Negate(net) = self.nets[value.net].driver else {
            return None;
        };
        let range = value.range.negated();
        range_of(self.ty(net))
            .contains(&range)
            .then_some(Value { net, range })
    }

    pub fn product(&mut self, a: &Value, b: &Value, to: Type) -> Value {
        for (factor, other) in [(a, b), (b, a)] {
            if let Some(exponent) = exponent_of(factor) {
                return self.scaled(other, exponent, to);
            }
            // A negative constant is mostly ones, and each would cost an adder. The next sum takes the sign in.
            if let Some(number) = factor.range.only_value()
                && number.is_negative()
                && to.signed()
            {
                let size = self.known(-number, narrowest(&factor.range.negated()));
                let product = self.product(other, &size, to);
                return self.negated(&product, to);
            }
        }
        self.result(a.range.times(&b.range), to, |nets, ty| {
            if ty.bits() > WIDEST_SIGNED_PRODUCT {
                let product = nets.binary(
                    Operator::Multiply,
                    a.net,
                    b.net,
                    Type::int(false, ty.bits()),
                );
                return nets.fit(product, ty);
            }
            // Narrow factors make a small multiplier. They must agree in their sign.
            let is_signed = !a.range.is_natural() || !b.range.is_natural();
            let [a, b] = [a, b].map(|factor| {
                let needed = factor.range.width() - u32::from(!is_signed);
                let bits = if nets.as_constant(factor.net).is_some() {
                    ty.bits()
                } else {
                    needed.clamp(1, ty.bits())
                };
                nets.fit(factor.net, Type::int(is_signed, bits))
            });
            nets.add(ty, Driver::Binary(Operator::Multiply, a, b))
        })
    }

    /// The divisor is not 0.
    pub fn quotient(&mut self, a: &Value, b: &Value, to: Type) -> Value {
        if a.range.is_natural()
            && let Some(exponent) = exponent_of(b)
        {
            return self.scaled(a, -exponent, to);
        }
        // Fixed point has shifted both sides, which would only make the divider wider.
        let zeros = |value: &Value| {
            (0..value.range.width().into())
                .take_while(|&place| self.bit(value.net, place) == Bit::Constant(false))
                .count()
        };
        let common = zeros(a).min(zeros(b)) as i64;
        let [a, b] = [a, b].map(|value| self.scaled(value, -common, narrowest(&value.range)));
        self.division(Operator::Divide, &a, &b, a.range.quotient(&b.range), to)
    }

    pub fn remainder(&mut self, a: &Value, b: &Value, to: Type) -> Value {
        match (a.range.only_value(), b.range.only_value()) {
            (Some(a), Some(b)) => self.known(a % b, to),
            _ if a.range.is_natural() && exponent_of(b).is_some() => self.modulo(a, b, to),
            _ => {
                // No divisor that is used is 0, so the remainder is smaller than the largest.
                let largest = Range::point(b.range.largest_size());
                self.division(Operator::Remainder, a, b, a.range.remainder(&largest), to)
            }
        }
    }

    /// High bits of the operands matter, so it is done in a type that holds them and the quotient.
    fn division(
        &mut self,
        operator: Operator,
        a: &Value,
        b: &Value,
        range: Range,
        to: Type,
    ) -> Value {
        let all = a.range.hull(&b.range).hull(&a.range.quotient(&b.range));
        self.result(range, to, |nets, ty| {
            let exact = nets.binary(operator, a.net, b.net, narrowest(&all));
            nets.fit(exact, ty)
        })
    }

    /// The remainder that has the divisor's sign.
    pub fn modulo(&mut self, a: &Value, b: &Value, to: Type) -> Value {
        let zero = self.known(BigInt::ZERO, Type::U1);
        if exponent_of(b).is_some() {
            let mask = self.known(&b.range.low - 1, narrowest(&b.range));
            return self.logic(Operator::And, a, &mask, to);
        }
        let wide = narrowest(&a.range.hull(&b.range));
        let remainder = self.remainder(a, b, wide);
        let mut is_opposite = self.constant(0, Type::U1);
        for relation in [Relation::Lt, Relation::Gt] {
            let signs = [
                self.compare(&remainder, relation, &zero),
                self.compare(b, relation.swapped(), &zero),
            ];
            let both = self.all(&signs);
            is_opposite = self.either(is_opposite, both);
        }
        let toward_divisor = Range::around([&b.range.low + 1, &b.range.high - 1, BigInt::ZERO]);
        let range = if self.truth(is_opposite) == Some(false) {
            remainder.range.clone()
        } else {
            toward_divisor
        };
        self.result(range, to, |nets, ty| {
            let moved = nets.binary(Operator::Add, remainder.net, b.net, ty);
            nets.choice(is_opposite, moved, remainder.net, ty)
        })
    }

    /// Multiplies by a power of two, and rounds down.
    pub fn scaled(&mut self, a: &Value, exponent: i64, to: Type) -> Value {
        let scale = |end: &BigInt| {
            if exponent < 0 {
                end >> -exponent
            } else {
                end << exponent
            }
        };
        let range = Range::new(scale(&a.range.low), scale(&a.range.high));
        self.result(range, to, |nets, ty| nets.field(a.net, -exponent, ty))
    }

    /// The amount is not negative.
    pub fn shifted(&mut self, operator: Operator, a: &Value, amount: &Value, to: Type) -> Value {
        // A longer shift gives the same.
        let furthest = i64::from(to.bits().max(a.range.width()));
        let [least, most] = [&amount.range.low, &amount.range.high]
            .map(|end| end.to_i64().map_or(furthest, |end| end.min(furthest)));
        let is_left = operator == Operator::ShiftLeft;
        if least == most {
            return self.scaled(a, if is_left { least } else { -least }, to);
        }
        let mut amount = amount.clone();
        if narrowest(&amount.range).bits() > WIDEST_AMOUNT {
            let furthest = self.known(furthest.into(), Type::U64);
            amount = self.extreme(Relation::Lt, &amount, &furthest, Type::U64);
        }
        let amount = self.fit(amount.net, narrowest(&amount.range));
        let Range { low, high } = &a.range;
        let range = if is_left {
            Range::around([low << least, low << most, high << least, high << most])
        } else {
            Range::around([low >> least, low >> most, high >> least, high >> most])
        };
        self.result(range, to, |nets, ty| {
            let wide = if is_left {
                ty
            } else {
                type_for(&a.range, nets.ty(a.net))
            };
            let a = nets.fit(a.net, wide);
            let shifted = nets.add(wide, Driver::Binary(operator, a, amount));
            nets.fit(shifted, ty)
        })
    }

    pub fn inverted(&mut self, a: &Value, to: Type) -> Value {
        self.result(Range::new(!&a.range.high, !&a.range.low), to, |nets, ty| {
            let a = nets.fit(a.net, ty);
            nets.not(a)
        })
    }

    pub fn logic(&mut self, operator: Operator, a: &Value, b: &Value, to: Type) -> Value {
        let range = if operator == Operator::And {
            a.range.and(&b.range)
        } else {
            a.range.mixed(&b.range)
        };
        self.result(range, to, |nets, ty| {
            nets.bitwise(operator, a.net, b.net, ty)
        })
    }

    pub fn compare(&mut self, a: &Value, relation: Relation, b: &Value) -> NetId {
        for outcome in [true, false] {
            if a.range
                .refined(relation.or_negated(!outcome), &b.range)
                .is_none()
            {
                return self.constant(u8::from(outcome), Type::U1);
            }
        }
        let variable = if self.as_constant(a.net).is_some() {
            b
        } else {
            a
        };
        let ty = type_for(&a.range.hull(&b.range), self.ty(variable.net));
        let [a, b] = [a, b].map(|value| self.fit(value.net, ty));
        if a == b {
            return self.constant(u8::from(relation.holds(0, 0)), Type::U1);
        }
        if ty == Type::U1
            && let Some(constant) = self.truth(b)
        {
            // A test of one bit is that bit, or its opposite.
            return if relation.holds(true, constant) {
                a
            } else {
                self.not(a)
            };
        }
        self.add(Type::U1, Driver::Compare(relation, a, b))
    }

    pub fn select(&mut self, condition: NetId, yes: &Value, no: &Value, to: Type) -> Value {
        let range = yes.range.hull(&no.range);
        match self.truth(condition) {
            Some(true) => self.wrapped(yes, to),
            Some(false) => self.wrapped(no, to),
            None if yes.net == no.net => self.wrapped(
                &Value {
                    net: yes.net,
                    range,
                },
                to,
            ),
            None => self.result(range, to, |nets, ty| {
                nets.choice(condition, yes.net, no.net, ty)
            }),
        }
    }

    /// The smaller of two values for `Lt`, and the larger for `Gt`. Both use the same comparison.
    pub fn extreme(&mut self, relation: Relation, a: &Value, b: &Value, to: Type) -> Value {
        let is_smaller = relation == Relation::Lt;
        let pick = |a: &BigInt, b: &BigInt| {
            if is_smaller {
                a.min(b).clone()
            } else {
                a.max(b).clone()
            }
        };
        let range = Range::new(
            pick(&a.range.low, &b.range.low),
            pick(&a.range.high, &b.range.high),
        );
        let is_greater = self.compare(a, Relation::Gt, b);
        let (yes, no) = if is_smaller { (b, a) } else { (a, b) };
        self.result(range, to, |nets, ty| {
            nets.choice(is_greater, yes.net, no.net, ty)
        })
    }
}

fn is_zero(value: &Value) -> bool {
    value.range.only_value().is_some_and(BigInt::is_zero)
}

/// Of a constant power of two.
fn exponent_of(value: &Value) -> Option<i64> {
    let number = value.range.only_value()?;
    (number.is_positive() && number.magnitude().count_ones() == 1).then(|| number.bits() as i64 - 1)
}
