//! Loads and stores. An array is one of three things:
//!
//! - a table, if nothing writes it;
//! - a memory, if it outlives a cycle and a variable indexes it;
//! - or else a row of cells, each of which is like a scalar.
//!
//! A local array is a row in the cycle that starts a call, and fills its memory at the end of that.

use std::rc::Rc;

use num_traits::ToPrimitive;

use super::arithmetic::Value;
use super::cycle::{Trapped, Walk};
use super::kernel::State;
use super::path::shared_length;
use crate::base::range::Range;
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::verilog::ast::{Bit, Driver, MemoryId, NetId};

/// A store to a memory, which takes effect at the end of the cycle.
pub struct Store {
    pub memory: MemoryId,
    guard: Vec<NetId>,
    index: Value,
    value: Value,
    /// The nets for its condition, its index and its value.
    pub nets: [NetId; 3],
}

impl Walk<'_, '_> {
    /// The index of a load or a store, once it has been checked.
    pub fn index(&mut self, array: VarId, instr: &Instr) -> Result<Value, Trapped> {
        let index = self.operand(instr, 1);
        let inside = Range::new(0, self.design.kernel.var(array).length() - 1);
        for (relation, end) in [(Relation::Lt, &inside.low), (Relation::Gt, &inside.high)] {
            let end = self.design.nets.known(end.clone(), Type::S64);
            let is_outside = self.design.nets.compare(&index, relation, &end);
            self.trap_if(is_outside, TrapKind::OutOfBounds)?;
        }
        let range = index.range.intersect(&inside).ok_or(Trapped)?;
        self.path.learn(index.net, &range);
        Ok(Value {
            net: index.net,
            range,
        })
    }

    pub fn load(&mut self, array: VarId, index: &Value) -> Value {
        let kernel = self.design.kernel;
        let ty = kernel.var(array).ty;
        let [first, last] = ends(index);
        if let Some(row) = self.path.values.get(&array).cloned() {
            if first == last {
                return row[first].clone();
            }
            if self.becomes_memory(array) {
                let net = self.design.nets.fit(row[first].net, ty);
                return self.design.nets.any_value(net);
            }
            return self.chosen(&row, first..last + 1, index, ty);
        }
        if kernel.tables.contains(&array) && first == last {
            return self
                .design
                .nets
                .known(kernel.first_value((array, first as u32)), ty);
        }
        let memory = self.design.memory(array);
        let address = self.address(memory, index);
        let nets = &mut self.design.nets;
        let net = nets.add(ty, Driver::Element(memory, address));
        let mut element = nets.any_value(net);
        if let Some(table) = &self.design.memories[memory].table {
            nets.work += (last - first) / 16;
            let words = table[first..=last].iter();
            element.range = Range::new(
                words.clone().min().expect("there is a word").clone(),
                words.max().expect("there is a word").clone(),
            );
        }
        // The memory does not yet show what this cycle has stored.
        nets.work += self.stores.len();
        for store in self.stores.iter().filter(|store| store.memory == memory) {
            let shared = shared_length(&store.guard, &self.path.guard);
            let mut conditions = store.guard[shared..].to_vec();
            if let (Some(&theirs), Some(&ours)) = (conditions.first(), self.path.guard.get(shared))
                && nets.not(theirs) == ours
            {
                continue;
            }
            conditions.push(nets.compare(&store.index, Relation::Eq, index));
            let is_stored = nets.all(&conditions);
            element = nets.select(is_stored, &store.value, &element, ty);
        }
        element
    }

    /// A tree of choices among some elements of a row, by the bits of an index.
    fn chosen(
        &mut self,
        row: &[Value],
        places: std::ops::Range<usize>,
        index: &Value,
        ty: Type,
    ) -> Value {
        let last = places.end - 1;
        let Some(bit) = (places.start ^ last).checked_ilog2() else {
            return row[last].clone();
        };
        let middle = last >> bit << bit;
        let low = self.chosen(row, places.start..middle, index, ty);
        let high = self.chosen(row, middle..places.end, index, ty);
        let nets = &mut self.design.nets;
        let bit: Bit = nets.bit(index.net, bit.into());
        let is_high = nets.wiring(vec![bit], Type::U1);
        nets.select(is_high, &high, &low, ty)
    }

    pub fn store(&mut self, array: VarId, index: Value, value: Value) {
        let ty = self.design.kernel.var(array).ty;
        let value = self.design.nets.wrapped(&value, ty);
        let [first, last] = ends(&index);
        if !self.path.values.contains_key(&array) {
            let memory = self.design.memory(array);
            let address = self.address(memory, &index);
            let guard = self.path.guard.clone();
            let nets = [
                self.design.nets.all(&guard),
                address,
                self.design.nets.fit(value.net, ty),
            ];
            self.stores.push(Store {
                memory,
                guard,
                index,
                value,
                nets,
            });
        } else if first == last || !self.becomes_memory(array) {
            let row = self.path.values.get_mut(&array).expect("it is a row");
            let row = Rc::make_mut(row);
            for (place, element) in row.iter_mut().enumerate().take(last + 1).skip(first) {
                let nets = &mut self.design.nets;
                let here = nets.known(place.into(), Type::S64);
                let is_here = nets.compare(&index, Relation::Eq, &here);
                *element = nets.select(is_here, &value, element, ty);
                self.design.name(element.net, (array, place as u32));
            }
        }
    }

    /// Is asked when a variable indexes a row. If so, this design is dropped, and its values do not matter.
    fn becomes_memory(&mut self, array: VarId) -> bool {
        let outlives_cycle =
            self.state != State::Idle || self.design.kernel.var(array).role == Role::Global;
        if outlives_cycle {
            self.design.found.memories.insert(array);
        }
        outlives_cycle
    }

    fn address(&mut self, memory: MemoryId, index: &Value) -> NetId {
        let ty = self.design.memories[memory].index_type();
        match index.range.only_value() {
            Some(place) => self.design.nets.constant(place.clone(), ty),
            None => self.design.nets.fit(index.net, ty),
        }
    }
}

/// The first and the last element that a checked index can name.
fn ends(index: &Value) -> [usize; 2] {
    [&index.range.low, &index.range.high].map(|end| end.to_usize().expect("it is within its array"))
}
