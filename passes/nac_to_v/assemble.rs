//! Writes each cycle as the actions of a state. A register or a memory is written only if it will be read.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::cycle::{Cycle, Edge};
use super::design::Design;
use super::kernel::State;
use super::netlist::Netlist;
use crate::nac::ast::Role;
use crate::verilog::Interface;
use crate::verilog::ast::{self as verilog, *};

/// Fewer equal words than this are stored one by one.
const SHORTEST_FILL: usize = 3;

/// Liveness, of nets.
struct Needs {
    in_state: BTreeMap<State, FxHashSet<NetId>>,
    for_results: FxHashSet<NetId>,
    memories: FxHashSet<MemoryId>,
}

struct Assembler<'k> {
    design: Design<'k>,
    needs: Needs,
    states: Vec<State>,
}

pub fn module(mut design: Design, interface: Interface, results: Vec<Vec<NetId>>) -> Module {
    let needs = Needs::new(&design, &results);
    let cycles = std::mem::take(&mut design.cycles);
    let states = cycles.keys().copied().collect();
    let mut assembler = Assembler {
        design,
        needs,
        states,
    };
    let reset = assembler.reset();
    let states = cycles
        .iter()
        .map(|(&state, cycle)| assembler.state(state, cycle))
        .collect();
    let Design { nets, memories, .. } = assembler.design;
    Module {
        interface,
        nets: nets.nets,
        memories,
        reset,
        states,
        results,
    }
}

impl Netlist {
    /// Adds some nets to a set, with all that they read.
    pub fn mark(&self, mut nets: Vec<NetId>, marked: &mut FxHashSet<NetId>) {
        while let Some(net) = nets.pop() {
            if marked.insert(net) {
                nets.extend(self.nets[net].driver.operands());
            }
        }
    }
}

impl Needs {
    fn new(design: &Design, results: &[Vec<NetId>]) -> Self {
        let mut needs = Self {
            in_state: design
                .cycles
                .keys()
                .map(|&state| (state, FxHashSet::default()))
                .collect(),
            for_results: FxHashSet::default(),
            memories: FxHashSet::default(),
        };
        design.nets.mark(results.concat(), &mut needs.for_results);
        loop {
            let before = needs.count();
            for &net in needs.in_state.values().flatten().chain(&needs.for_results) {
                if let Driver::Element(memory, _) = design.nets.nets[net].driver {
                    needs.memories.insert(memory);
                }
            }
            for (state, cycle) in design.cycles.iter().rev() {
                let read = needs.read_by(cycle);
                design
                    .nets
                    .mark(read, needs.in_state.entry(*state).or_default());
            }
            if needs.count() == before {
                return needs;
            }
        }
    }

    fn count(&self) -> usize {
        self.in_state.values().map(FxHashSet::len).sum::<usize>() + self.memories.len()
    }

    fn read_by(&self, cycle: &Cycle) -> Vec<NetId> {
        let mut read: Vec<NetId> = cycle
            .traps
            .iter()
            .map(|&(condition, _)| condition)
            .collect();
        for store in cycle
            .stores
            .iter()
            .filter(|store| self.memories.contains(&store.memory))
        {
            read.extend(store.nets);
        }
        read.extend(
            in_order(&cycle.edges)
                .iter()
                .rev()
                .skip(1)
                .map(|edge| edge.condition),
        );
        for edge in cycle.edges.iter().chain([&cycle.after_trap]) {
            read.extend(self.sets(edge).map(|(_, next)| next));
            for (_, words) in edge
                .fills
                .iter()
                .filter(|(memory, _)| self.memories.contains(memory))
            {
                read.extend(words);
            }
        }
        read
    }

    fn sets(&self, edge: &Edge) -> impl Iterator<Item = (NetId, NetId)> {
        let is_read = |register: &NetId| {
            self.in_state[&edge.to].contains(register)
                || (edge.to == State::Idle && self.for_results.contains(register))
        };
        let sets = edge.sets.iter().map(|(&register, &next)| (register, next));
        sets.filter(move |(register, _)| is_read(register))
    }
}

/// The edge with the longest guard comes last, where it needs no condition.
fn in_order(edges: &[Edge]) -> Vec<&Edge> {
    let mut edges: Vec<&Edge> = edges.iter().collect();
    edges.sort_by_key(|edge| edge.path.guard.len());
    edges
}

impl Assembler<'_> {
    fn reset(&mut self) -> Vec<Action> {
        let design = &mut self.design;
        let kernel = design.kernel;
        let mut actions = Vec::new();
        design.nets.span = kernel.procedure().span;
        for (&cell, &register) in &design.registers {
            if kernel.var(cell.0).role == Role::Global
                && self.needs.in_state[&State::Idle].contains(&register)
            {
                let first = design
                    .nets
                    .constant(kernel.first_value(cell), design.nets.ty(register));
                actions.push(Action::Set(register, first));
            }
        }
        for array in design.assumed.memories.clone() {
            let var = kernel.var(array);
            if var.role == Role::Global {
                let first = |index: u32| {
                    self.design
                        .nets
                        .constant(kernel.first_value((array, index)), var.ty)
                };
                let words: Vec<NetId> = (0..var.length()).map(first).collect();
                let memory = self.design.memory(array);
                actions.extend(self.fill(memory, &words));
            }
        }
        actions
    }

    fn fill(&mut self, memory: MemoryId, words: &[NetId]) -> Vec<Action> {
        let mut actions = Vec::new();
        if !self.needs.memories.contains(&memory) {
            return actions;
        }
        let index_type = self.design.memories[memory].index_type();
        let mut start = 0;
        for run in words.chunk_by(|a, b| a == b) {
            let indexes = start..start + run.len() as u32;
            start = indexes.end;
            if run.len() >= SHORTEST_FILL {
                actions.push(Action::Fill(memory, indexes, run[0]));
                continue;
            }
            for index in indexes {
                actions.push(Action::Store(
                    memory,
                    self.design.nets.constant(index, index_type),
                    run[0],
                ));
            }
        }
        actions
    }

    fn state(&mut self, state: State, cycle: &Cycle) -> verilog::State {
        let mut actions = self.stores(cycle);
        actions.extend(self.edges(state, cycle));
        let mut arms = Vec::new();
        for &(condition, kind) in &cycle.traps {
            let mut arm = self.edge(state, &cycle.after_trap);
            arm.push(Action::Finish(Some(kind)));
            if self.design.nets.truth(condition) == Some(true) {
                actions = arm;
                break;
            }
            arms.push((condition, arm));
        }
        let kernel = self.design.kernel;
        let (name, span) = match state {
            State::Idle => ("IDLE".into(), kernel.procedure().span),
            State::Loop(head) => {
                let first = &kernel.procedure().instrs(&kernel.graph, head)[0];
                let label = first.op.label().expect("only a jump enters a loop's head");
                (kernel.program.labels[label].name.clone(), first.span)
            }
        };
        verilog::State {
            name,
            span,
            actions: choice(arms, actions),
        }
    }

    fn stores(&self, cycle: &Cycle) -> Vec<Action> {
        let mut actions = Vec::new();
        for store in cycle
            .stores
            .iter()
            .filter(|store| self.needs.memories.contains(&store.memory))
        {
            let [condition, index, value] = store.nets;
            let action = Action::Store(store.memory, index, value);
            actions.push(match self.design.nets.truth(condition) {
                Some(true) => action,
                _ => Action::If(vec![(condition, vec![action])], Vec::new()),
            });
        }
        actions
    }

    /// A register that no two edges need different values in is written before the choice between them.
    fn edges(&mut self, state: State, cycle: &Cycle) -> Vec<Action> {
        let mut agreed: BTreeMap<NetId, Option<NetId>> = BTreeMap::new();
        for (register, next) in cycle.edges.iter().flat_map(|edge| self.needs.sets(edge)) {
            let known = agreed.entry(register).or_insert(Some(next));
            if *known != Some(next) || next == register {
                *known = None;
            }
        }
        let mut common: Vec<Action> = agreed
            .iter()
            .filter_map(|(&register, &next)| Some(Action::Set(register, next?)))
            .collect();
        let mut arms = Vec::new();
        for edge in in_order(&cycle.edges) {
            let mut arm = self.edge(state, edge);
            arm.retain(
                |action| !matches!(action, Action::Set(register, _) if agreed[register].is_some()),
            );
            if edge.to == State::Idle {
                arm.push(Action::Finish(None));
            }
            arms.push((edge.condition, arm));
        }
        let Some((_, mut last)) = arms.pop() else {
            return Vec::new();
        };
        if let [(condition, arm)] = &mut arms[..]
            && arm.is_empty()
        {
            *condition = self.design.nets.not(*condition);
            std::mem::swap(arm, &mut last);
        }
        common.extend(choice(arms, last));
        common
    }

    fn edge(&mut self, from: State, edge: &Edge) -> Vec<Action> {
        let changes = self
            .needs
            .sets(edge)
            .filter(|(register, next)| register != next);
        let mut actions: Vec<Action> = changes
            .map(|(register, next)| Action::Set(register, next))
            .collect();
        for (memory, words) in &edge.fills {
            actions.extend(self.fill(*memory, words));
        }
        if edge.to != from {
            let place = self
                .states
                .binary_search(&edge.to)
                .expect("an edge leads to a state");
            actions.push(Action::Go(StateId::new(place)));
        }
        actions
    }
}

fn choice(arms: Vec<(NetId, Vec<Action>)>, otherwise: Vec<Action>) -> Vec<Action> {
    if arms.is_empty() {
        otherwise
    } else {
        vec![Action::If(arms, otherwise)]
    }
}
