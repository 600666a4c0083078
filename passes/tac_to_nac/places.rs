//! Reads and writes TAC's places: names, elements, pointers' targets and parameters.

use super::Lowering;
use super::graph::{Fact, Texts};
use super::homes::Home;
use super::kinds::Kinds;
use super::params::Held;
use super::slots::{REGION, Slot, Value, representation};
use crate::limits;
use crate::machine::TrapKind;
use crate::nac::ast::{self as nac, Op, Shape, VarId};
use crate::passes::nac::build::Builder;
use crate::relation::Relation;
use crate::source::Span;
use crate::tac::ast::{Literal, NameId, Operand, Place, Type};

impl Lowering<'_> {
    /// Evaluates an operand, and traps if it is unset.
    pub(super) fn operand(&mut self, b: &mut Builder, operand: &Operand) -> Value {
        let value = match operand {
            Operand::Literal(Literal::Int(value)) => Value::of(Type::Int, i64::from(*value)),
            Operand::Literal(Literal::Bool(value)) => Value::of(Type::Bool, i64::from(*value)),
            Operand::Literal(Literal::Float(value)) => {
                Value::of(Type::Float, nac::Operand::from_double(*value))
            }
            Operand::Literal(Literal::Text(text)) => {
                let number = self.flow.literal_number(text);
                Value { texts: Texts::One(number), ..Value::of(Type::Text, i64::from(number)) }
            }
            Operand::Place(place) => {
                let (home, index) = self.locate(b, place);
                self.load(b, home, index)
            }
        };
        self.require(b, value, Kinds::PRESENT)
    }

    /// Traps unless a value is of one of these kinds.
    pub(super) fn require(&mut self, b: &mut Builder, mut value: Value, allowed: Kinds) -> Value {
        let (good, bad) = (value.kinds & allowed, value.kinds.without(allowed));
        let mut trap_if =
            |relation: Relation, kind: Kinds, trap: TrapKind| match value.kinds.is_mixed() {
                true => b.trap_if(value.tag.clone(), relation, kind.tag(), trap),
                false => b.trap(trap),
            };
        if bad.has(Kinds::MISSING) {
            trap_if(Relation::Eq, Kinds::MISSING, TrapKind::OutOfBounds);
        }
        match bad.without(Kinds::MISSING) {
            Kinds::NONE => {}
            _ if good == Kinds::NONE => b.trap(TrapKind::BadValue),
            bad if bad.is_mixed() => trap_if(Relation::Ne, good, TrapKind::BadValue),
            bad => trap_if(Relation::Eq, bad, TrapKind::BadValue),
        }
        value.kinds = good;
        if !good.is_mixed() {
            value.tag = good.tag().into();
        }
        value
    }

    /// Evaluates an operand that must have one type.
    pub(super) fn typed(&mut self, b: &mut Builder, operand: &Operand, ty: Type) -> nac::Operand {
        let value = self.operand(b, operand);
        self.require(b, value, Kinds::of(ty)).part(ty)
    }

    /// The home of a place, and its index if that is an array.
    pub(super) fn locate(
        &mut self,
        b: &mut Builder,
        place: &Place,
    ) -> (Home, Option<nac::Operand>) {
        match place {
            Place::Name(name) => (
                self.flow.home(*name),
                self.slots.regions.get(name).map(|&(_, first)| first.into()),
            ),
            Place::Element(name, index) => {
                let index = self.typed(b, index, Type::Int);
                let first = self.slots.regions.get(name).map(|&(_, first)| first);
                // NAC checks the bounds of an array of its own, but has no empty one.
                let is_exact =
                    first.is_none() && self.flow.routines.program.names[*name].length != Some(0);
                (
                    self.flow.home(*name),
                    Some(if is_exact {
                        index
                    } else {
                        self.element(b, *name, index, first.unwrap_or(0))
                    }),
                )
            }
            Place::Target(pointer) => {
                let pointer = self.typed(b, pointer, Type::Pointer);
                (Home::Memory, Some(b.binary(nac::Type::S64, Op::Rem, pointer, REGION).into()))
            }
        }
    }

    /// Checks an index into a name, and adds `base` to it.
    pub(super) fn element(
        &mut self,
        b: &mut Builder,
        name: NameId,
        index: nac::Operand,
        base: i64,
    ) -> nac::Operand {
        let length = self.flow.routines.program.names[name].length.unwrap_or(1);
        b.require_within(&index, 0, i64::from(length), TrapKind::OutOfBounds);
        match index.int() {
            Some(index) => (base + index).into(),
            None => b.binary(nac::Type::S64, Op::Add, index, base).into(),
        }
    }

    /// Adds to or subtracts from a pointer, which must stay in its array.
    pub(super) fn move_pointer(
        &mut self,
        b: &mut Builder,
        op: Op,
        pointer: nac::Operand,
        by: nac::Operand,
    ) -> VarId {
        let bounds = *self.bounds.get_or_insert_with(|| {
            let table = b.program.add_global(
                "_bounds",
                nac::Type::S32,
                Shape::Array(self.slots.bounds.len() as u32),
                Span::NONE,
            );
            b.program.vars[table].init = self.slots.bounds.clone();
            table
        });
        let region = b.binary(nac::Type::S64, Op::Div, pointer.clone(), REGION);
        let address = b.binary(nac::Type::S64, Op::Rem, pointer.clone(), REGION);
        b.set(address, op, address, by.clone());
        for outside in [Relation::Lt, Relation::Ge] {
            let bound = b.binary(nac::Type::S32, Op::Load, bounds, region);
            b.trap_if(address, outside, bound, TrapKind::OutOfBounds);
            b.set(region, Op::Add, region, 1);
        }
        b.binary(nac::Type::S64, op, pointer, by)
    }

    /// What the current instruction finds in a home.
    pub(super) fn load(
        &mut self,
        b: &mut Builder,
        home: Home,
        index: Option<nac::Operand>,
    ) -> Value {
        let node =
            self.flow.uses.get(self.at, home).or_else(|| self.flow.contents.get(&home).copied());
        let fact = node.map_or(Fact::default(), |node| self.flow.graph.nodes[node].fact);
        view(self.slots.get(home), fact, |var| {
            index.clone().map_or(var, |index| b.binary(b.ty(var), Op::Load, var, index))
        })
    }

    pub(super) fn store(
        &mut self,
        b: &mut Builder,
        home: Home,
        index: Option<nac::Operand>,
        value: &Value,
    ) {
        let slot = self.slots.get(home);
        let parts = value
            .kinds
            .types()
            .map(|ty| (slot.parts[ty as usize], value.part(ty), ty == Type::Text));
        for (var, mut part, is_text) in parts.chain([(slot.tag, value.tag.clone(), false)]) {
            let Some(var) = var else { continue };
            // A result needs no hold of its own: the caller stores it before anything is freed.
            if is_text && self.has_heap && !matches!(home, Home::Result(_)) {
                let old = index.clone().map_or(var, |index| {
                    b.binary(representation(Type::Text), Op::Load, var, index)
                });
                part = self.library.call(b, "_text_assign", &[old.into(), part])[0].into();
            }
            match index.clone() {
                Some(index) => b.set(var, Op::Store, part, index),
                None => b.mov(var, part),
            }
        }
    }

    pub(super) fn assign(&mut self, b: &mut Builder, place: &Place, value: &Value) {
        let (home, index) = self.locate(b, place);
        self.store(b, home, index, value);
    }

    /// The variable that takes a result of this type, if one can be written without more ado.
    pub(super) fn direct(&self, place: &Place, ty: Type) -> Option<VarId> {
        let Place::Name(name) = place else { return None };
        self.slots.get(Home::Name(*name)).parts[ty as usize]
            .filter(|_| ty != Type::Text || !self.has_heap)
    }

    /// The value `depth` places from the top of the parameter stack, which may be missing.
    pub(super) fn parameter(&mut self, b: &mut Builder, depth: u32) -> Value {
        match self.flow.params.held(self.flow.routines, self.at, depth) {
            Held::Waiting(height) => {
                match self.deferred.iter().find(|(deferred, _)| *deferred == height) {
                    Some((_, value)) => value.clone(),
                    None => self.load(b, Home::Waiting(self.routine, height), None),
                }
            }
            Held::Argument(depth) => self.load(b, Home::Argument(self.routine, depth), None),
            Held::Missing => Value::absent(Kinds::MISSING),
            Held::Stacked(depth) => {
                let height = self.stack_height(b);
                let index = b.binary(nac::Type::S64, Op::Sub, height, i64::from(depth));
                let existing = b.binary(nac::Type::S64, Op::Max, index, 0);
                let value = self.load(b, Home::Stack, Some(existing.into()));
                let tag = b.value(
                    nac::Type::U8,
                    Op::Mux(Relation::Lt),
                    &[index.into(), 0.into(), Kinds::MISSING.tag().into(), value.tag],
                );
                Value { kinds: value.kinds | Kinds::MISSING, tag: tag.into(), ..value }
            }
        }
    }

    /// Pushes on the real stack.
    pub(super) fn push(&mut self, b: &mut Builder, value: &Value) {
        let height = self.stack_height(b);
        b.trap_if(height, Relation::Ge, i64::from(limits::PARAMETER_CELLS), TrapKind::Limit);
        self.store(b, Home::Stack, Some(height.into()), value);
        b.set(height, Op::Add, height, 1);
    }

    pub(super) fn stack_height(&mut self, b: &mut Builder) -> VarId {
        *self.height.get_or_insert_with(|| {
            b.program.add_global("_stack_height", nac::Type::S32, Shape::Scalar, Span::NONE)
        })
    }
}

/// The value in a slot; `get` reads one of its variables.
pub fn view(slot: Slot, fact: Fact, mut get: impl FnMut(VarId) -> VarId) -> Value {
    let mut value = Value { texts: fact.texts, ..Value::absent(fact.kinds) };
    for (ty, var) in fact.kinds.types().filter_map(|ty| Some((ty, slot.parts[ty as usize]?))) {
        value.parts[ty as usize] = get(var).into();
    }
    if let Some(tag) = slot.tag.filter(|_| fact.kinds.is_mixed()) {
        value.tag = get(tag).into();
    }
    value
}
