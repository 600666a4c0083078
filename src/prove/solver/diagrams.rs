//! Decides a question with binary decision diagrams.
//!
//! A diagram is a normal form for a function of bits, so a question with no solution comes out as the
//! diagram for "false". Counting and parity have small diagrams and are hard for a SAT solver. For
//! products it is the other way round, so the attempt stops as soon as the diagrams grow.

use batsat::Var;
use biodivine_lib_bdd::{Bdd, BddVariable, BddVariableSet, op_function};
use rustc_hash::FxHashMap;

use super::gates::{Bit, Gate, Gates, Origin};
use crate::budget::Budget;

const MOST_INPUT_BITS: usize = 1024;
/// The nodes of all diagrams together. They take some 200 MB.
const MOST_NODES: usize = 16_000_000;
/// One operation may take this part of all the work. A diagram that outgrows that goes on growing.
const SHARE_OF_ONE: usize = 100;

type Operation = fn(Option<bool>, Option<bool>) -> Option<bool>;

pub enum Answer {
    Impossible,
    /// The bits of the input that are set in one solution.
    Solution(Vec<Bit>),
}

pub struct Diagrams {
    budget: Budget,
    nodes: usize,
    of_wires: FxHashMap<Var, Bdd>,
}

impl Diagrams {
    pub fn new(budget: &Budget) -> Self {
        Self {
            budget: budget.clone(),
            nodes: 0,
            of_wires: FxHashMap::default(),
        }
    }

    /// Whether all these bits can be set at once. `None` if the diagrams grow too large.
    pub fn solve(&mut self, gates: &Gates, bits: &[Bit]) -> Option<Answer> {
        let bits = [bits, gates.required()].concat();
        let wires = gates.cone(&bits);
        let inputs = ordered_inputs(gates, &wires);
        if inputs.len() > MOST_INPUT_BITS {
            return None;
        }
        let variables = BddVariableSet::new_anonymous(inputs.len() as u16);
        for (index, &wire) in inputs.iter().enumerate() {
            let variable = BddVariable::from_index(index);
            self.of_wires.insert(wire, variables.mk_var(variable));
        }
        for wire in wires {
            let diagram = match gates.origin(wire) {
                Origin::Input { .. } => continue,
                Origin::One => variables.mk_true(),
                Origin::Gate(gate) => self.of_gate(gate)?,
            };
            self.nodes += diagram.size();
            self.of_wires.insert(wire, diagram);
        }
        let mut all = variables.mk_true();
        for bit in bits {
            all = self.apply(op_function::and, &all, &self.of_bit(bit))?;
        }
        let Some(values) = all.most_negative_valuation() else {
            return Some(Answer::Impossible);
        };
        let mut solution = Vec::new();
        for (index, &wire) in inputs.iter().enumerate() {
            solution.push(Bit::new(wire, values[BddVariable::from_index(index)]));
        }
        Some(Answer::Solution(solution))
    }

    fn of_bit(&self, bit: Bit) -> Bdd {
        let diagram = &self.of_wires[&bit.var()];
        if bit.sign() {
            diagram.clone()
        } else {
            diagram.not()
        }
    }

    fn of_gate(&mut self, gate: Gate) -> Option<Bdd> {
        match gate {
            Gate::And(a, b) => self.of_pair(op_function::and, a, b),
            Gate::Xor(a, b) => self.of_pair(op_function::xor, a, b),
            Gate::Majority(a, b, c) => {
                let both = self.of_pair(op_function::and, a, b)?;
                let either = self.of_pair(op_function::or, a, b)?;
                let with_third = self.apply(op_function::and, &either, &self.of_bit(c))?;
                self.apply(op_function::or, &both, &with_third)
            }
            Gate::Select(condition, yes, no) => {
                let by_yes = self.of_pair(op_function::and, condition, yes)?;
                let by_no = self.of_pair(op_function::and, !condition, no)?;
                self.apply(op_function::or, &by_yes, &by_no)
            }
        }
    }

    fn of_pair(&mut self, operation: Operation, a: Bit, b: Bit) -> Option<Bdd> {
        self.apply(operation, &self.of_bit(a), &self.of_bit(b))
    }

    /// A dry run comes first, since it can be stopped after some work.
    fn apply(&mut self, operation: Operation, a: &Bdd, b: &Bdd) -> Option<Bdd> {
        let most_work = self.budget.size() as usize / SHARE_OF_ONE;
        let (_, work) = Bdd::check_binary_op(most_work, a, b, operation)?;
        self.budget
            .spend((work + a.size() + b.size()) as u64)
            .ok()?;
        if self.nodes > MOST_NODES {
            return None;
        }
        Some(Bdd::binary_op(a, b, operation))
    }
}

/// Bits of the same weight stand together, which keeps the diagrams of sums and comparisons small.
fn ordered_inputs(gates: &Gates, wires: &[Var]) -> Vec<Var> {
    let mut inputs = Vec::new();
    for &wire in wires {
        if let Origin::Input { place } = gates.origin(wire) {
            inputs.push((place, wire));
        }
    }
    inputs.sort_unstable();
    inputs.into_iter().rev().map(|(_, wire)| wire).collect()
}
