//! Decides what drives the port of each result.
//!
//! A result must stay as it is after the call has ended, so it may need a register of its own. But often
//! other registers hold all that it is made of by then: a filter keeps its last output as state, and
//! after a loop its variables are still there. The result is then computed from those.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::arithmetic::range_of;
use super::cycle::Edge;
use super::design::Design;
use super::kernel::{CellId, State};
use super::netlist::Netlist;
use crate::nac::ast::Role;
use crate::verilog::ast::*;

/// The operations that may stand between the registers and a port, one after another.
const DEEPEST: usize = 16;

/// The next value of some registers.
type Sets = BTreeMap<NetId, NetId>;

/// Gives the nets of each result, and has the edges that end a call write what those read.
pub fn connect(design: &mut Design) -> Vec<Vec<NetId>> {
    let kernel = design.kernel;
    let outs: Vec<_> = kernel.program.params(kernel.root, Role::Out).collect();
    let mut cells = Vec::new();
    for &var in outs
        .iter()
        .filter(|var| !design.assumed.memories.contains(var))
    {
        cells.extend((0..kernel.var(var).length()).map(|index| (var, index)));
    }
    let computed = design.computed_results(&cells);
    let mut results = Vec::new();
    for var in outs {
        let ty = kernel.var(var).ty;
        design.nets.span = kernel.var(var).span;
        let mut elements = Vec::new();
        for index in 0..kernel.var(var).length() {
            elements.push(if design.assumed.memories.contains(&var) {
                let memory = design.memory(var);
                let address = design
                    .nets
                    .constant(index, design.memories[memory].index_type());
                design.nets.add(ty, Driver::Element(memory, address))
            } else if let Some(&net) = computed.get(&(var, index)) {
                net
            } else {
                design.own_register((var, index))
            });
        }
        results.push(elements);
    }
    results
}

fn ends_call(edge: &Edge) -> bool {
    edge.to == State::Idle
}

impl Design<'_> {
    fn own_register(&mut self, cell: CellId) -> NetId {
        let ty = self.kernel.var(cell.0).ty;
        let mut edges = self.cycles.values().flat_map(|cycle| &cycle.edges);
        if !edges.any(ends_call) {
            return self.nets.constant(0, ty);
        }
        let register = self.register(cell, &range_of(ty));
        for edge in self.cycles.values_mut().flat_map(|cycle| &mut cycle.edges) {
            if ends_call(edge) {
                let value = edge.path.values[&cell.0][cell.1 as usize].net;
                edge.sets.insert(register, self.nets.fit(value, ty));
            }
        }
        register
    }

    /// The results that need no register of their own. The last state that ends a call decides, and the
    /// others must be able to leave their results in the same place.
    fn computed_results(&mut self, cells: &[CellId]) -> FxHashMap<CellId, NetId> {
        let mut ending = self
            .cycles
            .iter()
            .filter(|(_, cycle)| cycle.edges.iter().any(ends_call));
        let Some((&last, _)) = ending.next_back() else {
            return FxHashMap::default();
        };
        let mut computed = self.computed_in(last, cells);
        for (_, cycle) in self.cycles.range_mut(..last) {
            for edge in cycle.edges.iter_mut().filter(|edge| ends_call(edge)) {
                for &(var, index) in cells {
                    let Some(&net) = computed.get(&(var, index)) else {
                        continue;
                    };
                    let value = self.nets.fit(
                        edge.path.values[&var][index as usize].net,
                        self.nets.ty(net),
                    );
                    if self.nets.nets[net].driver != Driver::Register
                        || *edge.sets.entry(net).or_insert(value) != value
                    {
                        computed.remove(&(var, index));
                    }
                }
            }
        }
        computed
    }

    /// At the last edge of a loop, its registers can stay as they are or take one more step. The better is chosen.
    fn computed_in(&mut self, state: State, cells: &[CellId]) -> FxHashMap<CellId, NetId> {
        let cycle = self.cycles.get_mut(&state).expect("each state has a cycle");
        let mut needed: Vec<NetId> = cycle
            .traps
            .iter()
            .map(|&(condition, _)| condition)
            .collect();
        needed.extend(cycle.stores.iter().flat_map(|store| store.nets));
        for edge in &cycle.edges {
            needed.push(edge.condition);
            needed.extend(edge.sets.values());
        }
        let mut is_needed = FxHashSet::default();
        self.nets.mark(needed, &mut is_needed);

        let step = cycle
            .edges
            .iter()
            .find(|edge| edge.to == state && !ends_call(edge));
        let step = step.map(|edge| edge.sets.clone()).unwrap_or_default();
        let end = cycle
            .edges
            .iter_mut()
            .find(|edge| ends_call(edge))
            .expect("this state ends a call");
        let mut plans = [end.sets.clone(), end.sets.clone()];
        for (cell, &register) in &self.registers {
            if let Role::In | Role::Local = self.kernel.var(cell.0).role {
                plans[0].extend(step.get(&register).map(|&next| (register, next)));
                plans[1].insert(register, register);
            }
        }
        let mut best = (0, FxHashMap::default());
        for plan in plans {
            let mut after = After::new(&mut self.nets, &plan, &is_needed);
            let mut computed = FxHashMap::default();
            let mut saved_bits = 0;
            for &(var, index) in cells {
                let ty = self.kernel.var(var).ty;
                if let Some(net) = after.net(end.path.values[&var][index as usize].net, DEEPEST) {
                    computed.insert((var, index), after.nets.fit(net, ty));
                    saved_bits += ty.bits();
                }
            }
            if saved_bits > best.0 {
                best = (saved_bits, computed);
                end.sets = plan;
            }
        }
        best.1
    }
}

/// Finds the net that shows, after an edge, what another showed before it.
struct After<'a> {
    nets: &'a mut Netlist,
    /// The bit of a register that each bit is written to.
    kept_bits: FxHashMap<Bit, Bit>,
    /// The nets that stay whatever the results do. To build one again would cost more than a register.
    is_needed: &'a FxHashSet<NetId>,
    found: FxHashMap<NetId, Option<NetId>>,
}

impl<'a> After<'a> {
    fn new(nets: &'a mut Netlist, sets: &Sets, is_needed: &'a FxHashSet<NetId>) -> Self {
        let mut kept_bits = FxHashMap::default();
        for (&register, &next) in sets {
            for place in 0..nets.ty(register).bits() {
                kept_bits
                    .entry(nets.bit(next, place.into()))
                    .or_insert(Bit::Of(register, place));
            }
        }
        Self {
            nets,
            kept_bits,
            is_needed,
            found: FxHashMap::default(),
        }
    }

    fn net(&mut self, net: NetId, depth: usize) -> Option<NetId> {
        if let Some(&found) = self.found.get(&net) {
            return found;
        }
        let ty = self.nets.ty(net);
        let bits = self
            .nets
            .bits(net, 0, ty)
            .into_iter()
            .map(|bit| self.bit(bit, depth));
        let found = bits
            .collect::<Option<Vec<Bit>>>()
            .map(|bits| self.nets.wiring(bits, ty));
        self.found.insert(net, found);
        found
    }

    fn bit(&mut self, bit: Bit, depth: usize) -> Option<Bit> {
        let Bit::Of(net, place) = bit else {
            return Some(bit);
        };
        if let Some(&kept) = self.kept_bits.get(&bit) {
            return Some(kept);
        }
        let depth = depth.checked_sub(1)?;
        let Net {
            ty,
            driver,
            name,
            span,
        } = self.nets.nets[net].clone();
        let driver = match driver {
            Driver::Not(a) => Driver::Not(self.net(a, depth)?),
            Driver::Negate(a) => Driver::Negate(self.net(a, depth)?),
            Driver::Binary(operator, a, b) => {
                Driver::Binary(operator, self.net(a, depth)?, self.net(b, depth)?)
            }
            Driver::Compare(relation, a, b) => {
                Driver::Compare(relation, self.net(a, depth)?, self.net(b, depth)?)
            }
            Driver::Choice(condition, yes, no) => Driver::Choice(
                self.net(condition, depth)?,
                self.net(yes, depth)?,
                self.net(no, depth)?,
            ),
            _ => return None,
        };
        self.nets.span = span;
        let again = self.nets.add(ty, driver);
        if again != net && self.is_needed.contains(&net) {
            return None;
        }
        self.nets.nets[again].name = self.nets.nets[again].name.take().or(name);
        Some(Bit::Of(again, place))
    }
}
