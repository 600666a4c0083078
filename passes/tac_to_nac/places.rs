//! Reads and writes TAC's places: names, elements, pointers' targets and parameters.

use super::Lowering;
use super::inference::{Fact, Texts};
use super::kinds::Kinds;
use super::locations::Location;
use super::params::Held;
use super::slots::{REGION, Slot, Tagged, representation};
use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::{self as nac, Op, Shape, VarId};
use crate::nac::ast::{Add, Div, Max, Rem, Sub};
use crate::passes::toolkit::build::Builder;
use crate::source::Span;
use crate::tac::ast::{Literal, NameId, Operand, Place, Type};

impl Lowering<'_> {
    /// Evaluates an operand, and traps if it is unset.
    pub(super) fn operand(&mut self, b: &mut Builder, operand: &Operand) -> Tagged {
        let value = match operand {
            Operand::Literal(Literal::Int(value)) => Tagged::of(Type::Int, i64::from(*value)),
            Operand::Literal(Literal::Bool(value)) => Tagged::of(Type::Bool, i64::from(*value)),
            Operand::Literal(Literal::Float(value)) => {
                Tagged::of(Type::Float, nac::Operand::from_double(*value))
            }
            Operand::Literal(Literal::Text(text)) => {
                let number = self.flow.literals.number(text);
                Tagged {
                    texts: Texts::One(number),
                    ..Tagged::of(Type::Text, i64::from(number))
                }
            }
            Operand::Place(place) => {
                let (location, index) = self.locate(b, place);
                self.load(b, location, index)
            }
        };
        require(b, value, Kinds::PRESENT)
    }

    /// Evaluates an operand that must have one type.
    pub(super) fn typed(&mut self, b: &mut Builder, operand: &Operand, ty: Type) -> nac::Operand {
        let value = self.operand(b, operand);
        require(b, value, Kinds::of(ty)).part(ty)
    }

    /// The location of a place, and its index if that is an array.
    pub(super) fn locate(
        &mut self,
        b: &mut Builder,
        place: &Place,
    ) -> (Location, Option<nac::Operand>) {
        match place {
            Place::Name(name) => {
                let address = self
                    .slots
                    .regions
                    .get(name)
                    .map(|region| region.first.into());
                (self.flow.location(*name), address)
            }
            Place::Element(name, index) => {
                let index = self.typed(b, index, Type::Int);
                let is_empty = self.flow.routines.program.names[*name].length == Some(0);
                let index = match self.slots.regions.get(name) {
                    Some(region) => self.element(b, *name, index, region.first),
                    // NAC checks the bounds of an array of its own, but has no empty one.
                    None if is_empty => self.element(b, *name, index, 0),
                    None => index,
                };
                (self.flow.location(*name), Some(index))
            }
            Place::Target(pointer) => {
                let pointer = self.typed(b, pointer, Type::Pointer);
                (
                    Location::Memory,
                    Some(b.binary(nac::Type::S64, Rem, pointer, REGION).into()),
                )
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
            None if base == 0 => b.cast(index, nac::Type::S64).into(),
            None => b.binary(nac::Type::S64, Add, index, base).into(),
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
        let region = b.binary(nac::Type::S64, Div, pointer.clone(), REGION);
        let address = b.binary(nac::Type::S64, Rem, pointer.clone(), REGION);
        b.set(address, op, address, by.clone());
        for outside in [Relation::Lt, Relation::Ge] {
            let bound = b.binary(nac::Type::S32, Op::Load, bounds, region);
            b.trap_if(address, outside, bound, TrapKind::OutOfBounds);
            b.set(region, Add, region, 1);
        }
        b.binary(nac::Type::S64, op, pointer, by)
    }

    /// What the current instruction finds in a location.
    pub(super) fn load(
        &mut self,
        b: &mut Builder,
        location: Location,
        index: Option<nac::Operand>,
    ) -> Tagged {
        let node = self
            .flow
            .uses
            .get(self.at, location)
            .or_else(|| self.flow.contents.get(location));
        let fact = node.map_or(Fact::default(), |node| self.flow.graph.facts[node]);
        view(self.slots.get(location), fact, |var| {
            fetch(b, var, index.as_ref())
        })
    }

    pub(super) fn store(
        &mut self,
        b: &mut Builder,
        location: Location,
        index: Option<nac::Operand>,
        value: &Tagged,
    ) {
        let slot = self.slots.get(location);
        for ty in value.kinds.types() {
            let Some(var) = slot.parts[ty as usize] else {
                continue;
            };
            let mut part = value.part(ty);
            // A result needs no hold of its own: the caller stores it before anything is freed.
            if ty == Type::Text && self.has_heap && !matches!(location, Location::Result(_)) {
                let old = fetch(b, var, index.as_ref());
                part = self.library.call(b, "_text_assign", &[old.into(), part])[0].into();
            }
            put(b, var, index.clone(), part);
        }
        if let Some(tag) = slot.tag {
            put(b, tag, index, value.tag.clone());
        }
    }

    pub(super) fn assign(&mut self, b: &mut Builder, place: &Place, value: &Tagged) {
        let (location, index) = self.locate(b, place);
        self.store(b, location, index, value);
    }

    /// The variable to compute a result into: the destination's own if that is a plain name, or a temporary.
    pub(super) fn receiver(&self, b: &mut Builder, to: Option<&Place>, ty: Type) -> VarId {
        let is_counted_string = ty == Type::Text && self.has_heap;
        if let Some(&Place::Name(name)) = to
            && let Some(own) = self.slots.get(Location::Name(name)).parts[ty as usize]
            && !is_counted_string
        {
            return own;
        }
        b.temp(representation(ty))
    }

    /// The value `depth` places from the top of the parameter stack, which may be missing.
    pub(super) fn parameter(&mut self, b: &mut Builder, depth: u32) -> Tagged {
        match self.flow.params.held(self.flow.routines, self.at, depth) {
            Held::Waiting(height) => {
                match self
                    .deferred
                    .iter()
                    .find(|(deferred, _)| *deferred == height)
                {
                    Some((_, value)) => value.clone(),
                    None => self.load(b, Location::Waiting(self.routine, height), None),
                }
            }
            Held::Argument(depth) => self.load(b, Location::Argument(self.routine, depth), None),
            Held::Missing => Tagged::absent(Kinds::MISSING),
            Held::Stacked(depth) => {
                let height = self.stack_height(b);
                let index = b.binary(nac::Type::S64, Sub, height, i64::from(depth));
                let existing = b.binary(nac::Type::S64, Max, index, 0);
                let value = self.load(b, Location::Stack, Some(existing.into()));
                let tag = b.value(
                    nac::Type::U8,
                    Op::Mux(Relation::Lt),
                    &[
                        index.into(),
                        0.into(),
                        Kinds::MISSING.tag().into(),
                        value.tag,
                    ],
                );
                Tagged {
                    kinds: value.kinds | Kinds::MISSING,
                    tag: tag.into(),
                    ..value
                }
            }
        }
    }

    /// Pushes on the real stack.
    pub(super) fn push(&mut self, b: &mut Builder, value: &Tagged) {
        let height = self.stack_height(b);
        b.trap_if(
            height,
            Relation::Ge,
            i64::from(limits::PARAMETER_CELLS),
            TrapKind::Limit,
        );
        self.store(b, Location::Stack, Some(height.into()), value);
        b.set(height, Add, height, 1);
    }

    pub(super) fn stack_height(&mut self, b: &mut Builder) -> VarId {
        *self.height.get_or_insert_with(|| {
            b.program
                .add_global("_stack_height", nac::Type::S32, Shape::Scalar, Span::NONE)
        })
    }
}

/// The value in a slot; `get` reads one of its variables.
pub fn view(slot: Slot, fact: Fact, mut get: impl FnMut(VarId) -> VarId) -> Tagged {
    let mut value = Tagged {
        texts: fact.texts,
        ..Tagged::absent(fact.kinds)
    };
    for ty in fact.kinds.types() {
        if let Some(var) = slot.parts[ty as usize] {
            value.parts[ty as usize] = get(var).into();
        }
    }
    if fact.kinds.is_mixed()
        && let Some(tag) = slot.tag
    {
        value.tag = get(tag).into();
    }
    value
}

/// Reads a scalar, or an element if there is an index.
fn fetch(b: &mut Builder, var: VarId, index: Option<&nac::Operand>) -> VarId {
    match index {
        Some(index) => b.binary(b.ty(var), Op::Load, var, index.clone()),
        None => var,
    }
}

fn put(b: &mut Builder, var: VarId, index: Option<nac::Operand>, value: nac::Operand) {
    match index {
        Some(index) => b.set(var, Op::Store, value, index),
        None => b.mov(var, value),
    }
}

/// Traps unless a value is of one of these kinds.
pub fn require(b: &mut Builder, mut value: Tagged, allowed: Kinds) -> Tagged {
    let good = value.kinds & allowed;
    let bad = value.kinds - allowed;
    if value.kinds == Kinds::MISSING && bad == Kinds::MISSING {
        b.trap(TrapKind::OutOfBounds);
    } else if bad.has(Kinds::MISSING) {
        b.trap_if(
            value.tag.clone(),
            Relation::Eq,
            Kinds::MISSING.tag(),
            TrapKind::OutOfBounds,
        );
    }
    match bad - Kinds::MISSING {
        Kinds::NONE => {}
        _ if good.is_empty() => b.trap(TrapKind::BadValue),
        // Either one kind is allowed, or one is not.
        bad if bad.is_mixed() => b.trap_if(
            value.tag.clone(),
            Relation::Ne,
            good.tag(),
            TrapKind::BadValue,
        ),
        bad => b.trap_if(
            value.tag.clone(),
            Relation::Eq,
            bad.tag(),
            TrapKind::BadValue,
        ),
    }
    value.kinds = good;
    if !good.is_mixed() {
        value.tag = good.tag().into();
    }
    value
}
