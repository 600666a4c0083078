//! Follows every path from one state to the next ones, and gives what happens at the clock's edge.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::arithmetic::Value;
use super::arrays::Store;
use super::design::{Design, MOST_WORK};
use super::kernel::State;
use super::path::Path;
use crate::flow::{BlockId, Graph};
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::verilog::ast::{Driver, MemoryId, NetId};

pub struct Cycle {
    /// In the order of the program. The first whose condition holds ends the call, and nothing else happens.
    pub traps: Vec<(NetId, TrapKind)>,
    /// It writes only the globals, with the values that they had at the start of the cycle.
    pub after_trap: Edge,
    pub stores: Vec<Store>,
    /// Without a trap, exactly one of these is taken. One that leads to `Idle` ends the call.
    pub edges: Vec<Edge>,
}

pub struct Edge {
    pub condition: NetId,
    pub to: State,
    /// The next value of each register that matters there.
    pub sets: BTreeMap<NetId, NetId>,
    /// The first contents of memories, as a call starts.
    pub fills: Vec<(MemoryId, Vec<NetId>)>,
    pub path: Path,
}

pub struct Walk<'w, 'k> {
    pub design: &'w mut Design<'k>,
    pub state: State,
    /// The path that is being followed.
    pub path: Path,
    pub traps: Vec<(NetId, TrapKind)>,
    pub stores: Vec<Store>,
    /// The paths that have come to a block, by its rank, and those that have come to a state.
    waiting: BTreeMap<(usize, BlockId), Vec<Path>>,
    ended: BTreeMap<State, Vec<Path>>,
}

/// The path that is being followed traps for certain.
pub struct Trapped;

impl<'w, 'k> Walk<'w, 'k> {
    /// `None` if the design has become too large.
    pub fn from(design: &'w mut Design<'k>, state: State) -> Option<Cycle> {
        let start = design.start(state)?;
        let mut walk = Self {
            design,
            state,
            path: start.clone(),
            traps: Vec::new(),
            stores: Vec::new(),
            waiting: BTreeMap::new(),
            ended: BTreeMap::new(),
        };
        match state {
            State::Idle => walk.go(Graph::ENTRY, start.clone()),
            State::Loop(head) => walk.block(head)?,
        }
        while let Some(((_, block), paths)) = walk.waiting.pop_first() {
            walk.path = walk.design.merged(paths);
            walk.block(block)?;
        }
        let Self {
            design,
            traps,
            stores,
            ended,
            ..
        } = walk;
        let mut edges = Vec::new();
        for (to, paths) in ended {
            let path = design.merged(paths);
            edges.push(design.edge(to, path));
        }
        let mut after_trap = Path::default();
        if !traps.is_empty() {
            after_trap = start;
            after_trap
                .values
                .retain(|&var, _| design.kernel.var(var).role == Role::Global);
        }
        let after_trap = design.edge(State::Idle, after_trap);
        Some(Cycle {
            traps,
            after_trap,
            stores,
            edges,
        })
    }

    fn block(&mut self, block: BlockId) -> Option<()> {
        let kernel = self.design.kernel;
        let instrs = kernel.procedure().instrs(&kernel.graph, block);
        for instr in instrs {
            self.design.nets.span = instr.span;
            self.design.nets.work += 1;
            if self.design.nets.work > MOST_WORK {
                return None;
            }
            if self.instr(instr).is_err() {
                return Some(());
            }
        }
        let test = instrs
            .last()
            .filter(|last| matches!(last.op, Op::Branch(..)));
        let operands = test.map(|test| [self.operand(test, 0), self.operand(test, 1)]);
        let mut path = std::mem::take(&mut self.path);
        self.design.nets.work += path.values.len() + path.guard.len();
        path.values.retain(|&var, _| kernel.is_live_out(block, var));
        let (Some(Op::Branch(relation, yes, Some(no))), Some([a, b])) =
            (test.map(|test| test.op), operands)
        else {
            self.go(kernel.graph[block].successors[0], path);
            return Some(());
        };
        let holds = self.design.nets.compare(&a, relation, &b);
        let fails = self.design.nets.not(holds);
        for (condition, relation, label) in
            [(holds, relation, yes), (fails, relation.negated(), no)]
        {
            let mut path = path.clone();
            match self.design.nets.truth(condition) {
                Some(false) => continue,
                Some(true) => {}
                None => path.guard.push(condition),
            }
            for (ours, relation, theirs) in [(&a, relation, &b), (&b, relation.swapped(), &a)] {
                if let Some(range) = ours.range.refined(relation, &theirs.range) {
                    path.learn(ours.net, &range);
                }
            }
            self.go(kernel.blocks[&label], path);
        }
        Some(())
    }

    fn go(&mut self, block: BlockId, path: Path) {
        let kernel = self.design.kernel;
        let paths = if block == kernel.graph.exit() {
            self.ended.entry(State::Idle).or_default()
        } else if kernel.heads.contains(&block) {
            self.ended.entry(State::Loop(block)).or_default()
        } else {
            self.waiting
                .entry((kernel.rank[block.index()], block))
                .or_default()
        };
        paths.push(path);
    }

    /// A trap comes before whatever follows it, so the path's guard need not say that there was none.
    pub fn trap_if(&mut self, condition: NetId, kind: TrapKind) -> Result<(), Trapped> {
        let nets = &mut self.design.nets;
        if nets.truth(condition) == Some(false) {
            return Ok(());
        }
        let is_taken = nets.all(&self.path.guard);
        let traps = nets.all(&[is_taken, condition]);
        match self.traps.last_mut() {
            Some((earlier, class)) if *class == kind => *earlier = nets.either(*earlier, traps),
            _ => self.traps.push((traps, kind)),
        }
        if nets.truth(condition) == Some(true) {
            Err(Trapped)
        } else {
            Ok(())
        }
    }
}

impl Design<'_> {
    /// The values at the start of a cycle: those in registers, and for a call its arguments and new locals.
    fn start(&mut self, state: State) -> Option<Path> {
        let kernel = self.kernel;
        let mut values: BTreeMap<VarId, Vec<Value>> = BTreeMap::new();
        self.nets.span = kernel.procedure().span;
        for (cell, range) in &self.assumed.ranges[&state] {
            values
                .entry(cell.0)
                .or_default()
                .push(match range.only_value() {
                    Some(number) => self.nets.known(number.clone(), kernel.var(cell.0).ty),
                    None => Value {
                        net: self.registers[cell],
                        range: range.clone(),
                    },
                });
            self.nets.work += 1;
        }
        if state == State::Idle {
            let inputs: Vec<VarId> = kernel.program.params(kernel.root, Role::In).collect();
            for id in kernel
                .procedure()
                .variables()
                .filter(|id| !kernel.tables.contains(id))
            {
                let var = kernel.var(id);
                let port = inputs.iter().position(|&input| input == id);
                self.nets.span = var.span;
                for index in 0..var.length() {
                    let driver = port.map_or_else(
                        || Driver::Constant(kernel.first_value((id, index))),
                        |port| Driver::Input(port, index),
                    );
                    let net = self.nets.add(var.ty, driver);
                    values.entry(id).or_default().push(self.nets.any_value(net));
                }
                if self.nets.work > MOST_WORK {
                    return None;
                }
            }
        }
        let values = values
            .into_iter()
            .map(|(var, values)| (var, Rc::new(values)));
        Some(Path {
            guard: Vec::new(),
            values: values.collect(),
        })
    }

    fn edge(&mut self, to: State, path: Path) -> Edge {
        let mut sets = BTreeMap::new();
        let mut fills = Vec::new();
        self.found.ranges.entry(to).or_default();
        for (&id, values) in &path.values {
            let var = self.kernel.var(id);
            self.nets.work += values.len();
            if self.assumed.memories.contains(&id) {
                if to != State::Idle || var.role == Role::Out {
                    let words = values
                        .iter()
                        .map(|value| self.nets.fit(value.net, var.ty))
                        .collect();
                    fills.push((self.memory(id), words));
                }
            } else if to != State::Idle || var.role == Role::Global {
                for (index, value) in (0..).zip(values.iter()) {
                    self.found.add(to, (id, index), &value.range);
                    let is_held = self
                        .assumed
                        .range(to, (id, index))
                        .is_some_and(|range| range.only_value().is_none());
                    if is_held {
                        let register = self.registers[&(id, index)];
                        sets.insert(register, self.nets.fit(value.net, self.nets.ty(register)));
                    }
                }
            }
        }
        Edge {
            condition: self.nets.all(&path.guard),
            to,
            sets,
            fills,
            path,
        }
    }
}
