//! Makes nets. An equal net is made only once, and what is mere wiring or a constant costs no gate.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use crate::base::ids::IndexVec;
use crate::nac::ast::Type;
use crate::source::Span;
use crate::verilog::ast::*;

pub struct Netlist {
    pub nets: IndexVec<NetId, Net>,
    made: FxHashMap<(Type, Driver), NetId>,
    /// The source that new nets stand for.
    pub span: Span,
    /// A measure of the time and the memory that have been spent.
    pub work: usize,
}

impl Netlist {
    pub fn new(span: Span) -> Self {
        Self {
            nets: IndexVec::new(),
            made: FxHashMap::default(),
            span,
            work: 0,
        }
    }

    pub fn add(&mut self, ty: Type, driver: Driver) -> NetId {
        self.work += 1 + ty.bits() as usize / 16;
        let entry = self.made.entry((ty, driver.clone()));
        *entry.or_insert_with(|| {
            self.nets.push(Net {
                ty,
                driver,
                name: None,
                span: self.span,
            })
        })
    }

    pub fn ty(&self, net: NetId) -> Type {
        self.nets[net].ty
    }

    pub fn constant(&mut self, value: impl Into<BigInt>, ty: Type) -> NetId {
        self.add(ty, Driver::Constant(ty.wrap(value.into())))
    }

    pub fn as_constant(&self, net: NetId) -> Option<&BigInt> {
        if let Driver::Constant(value) = &self.nets[net].driver {
            Some(value)
        } else {
            None
        }
    }

    /// Where a bit comes from. Below a net there are zeros, and above it copies of its sign.
    pub fn bit(&self, net: NetId, place: i64) -> Bit {
        let Net { ty, driver, .. } = &self.nets[net];
        let top = i64::from(ty.bits()) - 1;
        if place < 0 || (place > top && !ty.signed()) {
            return Bit::Constant(false);
        }
        let place = place.min(top) as u32;
        match driver {
            Driver::Constant(value) => Bit::Constant(value.bit(place.into())),
            Driver::Wiring(bits) => bits[place as usize],
            _ => Bit::Of(net, place),
        }
    }

    /// As many bits of a net as a type has, from the place `low` up.
    pub fn bits(&self, net: NetId, low: i64, ty: Type) -> Vec<Bit> {
        (0..ty.bits())
            .map(|place| self.bit(net, low + i64::from(place)))
            .collect()
    }

    pub fn wiring(&mut self, bits: Vec<Bit>, ty: Type) -> NetId {
        match bits.iter().find_map(|bit| bit.net()) {
            Some(net) if self.ty(net) == ty && self.bits(net, 0, ty) == bits => net,
            Some(_) => self.add(ty, Driver::Wiring(bits)),
            None => {
                let mut value = BigInt::ZERO;
                for (place, &bit) in (0..).zip(&bits) {
                    value.set_bit(place, bit == Bit::Constant(true));
                }
                self.constant(value, ty)
            }
        }
    }

    /// A net divided by two to the power `low`, rounded down and wrapped.
    pub fn field(&mut self, net: NetId, low: i64, ty: Type) -> NetId {
        if low == 0 && self.ty(net) == ty {
            return net;
        }
        self.wiring(self.bits(net, low, ty), ty)
    }

    pub fn fit(&mut self, net: NetId, ty: Type) -> NetId {
        self.field(net, 0, ty)
    }

    /// An operation on two nets, once both are wrapped or extended to its type.
    pub fn binary(&mut self, operator: Operator, a: NetId, b: NetId, ty: Type) -> NetId {
        let [a, b] = [a, b].map(|net| self.fit(net, ty));
        self.add(ty, Driver::Binary(operator, a, b))
    }

    /// `And`, `Or` or `Xor`. Masking bits, or joining fields that do not overlap, is only wiring.
    pub fn bitwise(&mut self, operator: Operator, a: NetId, b: NetId, ty: Type) -> NetId {
        let pairs = self.bits(a, 0, ty).into_iter().zip(self.bits(b, 0, ty));
        let without_gates = pairs
            .map(|(a, b)| bit_without_gate(operator, a, b).or(bit_without_gate(operator, b, a)));
        match without_gates.collect() {
            Some(bits) => self.wiring(bits, ty),
            None => self.binary(operator, a, b, ty),
        }
    }

    pub fn not(&mut self, net: NetId) -> NetId {
        let ty = self.ty(net);
        match self.nets[net].driver {
            Driver::Constant(ref value) => self.constant(!value.clone(), ty),
            Driver::Not(inner) => inner,
            Driver::Compare(relation, a, b) => {
                self.add(ty, Driver::Compare(relation.negated(), a, b))
            }
            _ => self.add(ty, Driver::Not(net)),
        }
    }

    pub fn choice(&mut self, condition: NetId, yes: NetId, no: NetId, ty: Type) -> NetId {
        let [yes, no] = [yes, no].map(|net| self.fit(net, ty));
        match (self.truth(condition), &self.nets[condition].driver) {
            _ if yes == no => yes,
            (Some(true), _) => yes,
            (Some(false), _) => no,
            _ if ty == Type::U1 && self.truth(yes) == Some(true) => self.either(condition, no),
            _ if ty == Type::U1 && self.truth(no) == Some(false) => self.all(&[condition, yes]),
            (None, &Driver::Not(inner)) => self.choice(inner, no, yes, ty),
            (None, _) => self.add(ty, Driver::Choice(condition, yes, no)),
        }
    }

    pub fn truth(&self, condition: NetId) -> Option<bool> {
        Some(self.as_constant(condition)?.bit(0))
    }

    /// Whether all of some conditions hold.
    pub fn all(&mut self, conditions: &[NetId]) -> NetId {
        let mut all = self.constant(1, Type::U1);
        for &condition in conditions {
            all = self.bitwise(Operator::And, all, condition, Type::U1);
        }
        all
    }

    pub fn either(&mut self, a: NetId, b: NetId) -> NetId {
        if self.not(a) == b {
            return self.constant(1, Type::U1);
        }
        self.bitwise(Operator::Or, a, b, Type::U1)
    }
}

fn bit_without_gate(operator: Operator, a: Bit, b: Bit) -> Option<Bit> {
    use Operator::{And, Or, Xor};
    match (operator, a) {
        (And, Bit::Constant(false)) | (Or, Bit::Constant(true)) => Some(a),
        (And, Bit::Constant(true)) | (Or | Xor, Bit::Constant(false)) => Some(b),
        (Xor, _) if a == b => Some(Bit::Constant(false)),
        _ if a == b => Some(a),
        _ => None,
    }
}
