//! Logic gates, hashed so that equal ones are shared, and their clauses for the SAT solver.

use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, Var, lbool};
use rustc_hash::FxHashMap;

use crate::budget::Budget;

/// With more gates the solver would need over 300 MB, and be of no use anyway.
const MOST_GATES: usize = 600_000;
const WORK_OF_A_GATE: u64 = 8;

/// A wire, or its negation.
pub type Bit = Lit;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Gate {
    And(Bit, Bit),
    Xor(Bit, Bit),
    Majority(Bit, Bit, Bit),
    Select(Bit, Bit, Bit),
}

/// What sets a wire.
#[derive(Clone, Copy)]
pub enum Origin {
    One,
    /// The bit of an input that has the weight `2^place`.
    Input {
        place: usize,
    },
    Gate(Gate),
}

pub struct Gates {
    sat: batsat::Solver<Alarm>,
    /// One for each wire. The wires that go into a gate come before its own.
    origins: Vec<Origin>,
    required: Vec<Bit>,
    outputs: FxHashMap<Gate, Bit>,
    one: Bit,
    /// The SAT solver's propagations that have been paid for.
    propagations: u64,
    has_given_up: bool,
}

/// Stops the solver after some conflicts, or when its budget is spent.
#[derive(Default)]
struct Alarm {
    conflicts_left: u64,
    budget: Budget,
}

impl Callbacks for Alarm {
    fn on_new_clause(&mut self, literals: &[Lit], kind: ClauseKind) {
        if kind == ClauseKind::Learnt {
            self.budget.pay(literals.len() as u64);
            self.conflicts_left = if self.budget.is_exhausted() {
                0
            } else {
                self.conflicts_left.saturating_sub(1)
            };
        }
    }

    fn stop(&self) -> bool {
        self.conflicts_left == 0
    }
}

impl Gates {
    pub fn new() -> Self {
        let mut sat = batsat::Solver::new(SolverOpts::default(), Alarm::default());
        let one = Lit::new(sat.new_var_default(), true);
        let mut gates = Self {
            sat,
            origins: vec![Origin::One],
            required: Vec::new(),
            outputs: FxHashMap::default(),
            one,
            propagations: 0,
            has_given_up: false,
        };
        gates.require(one);
        gates
    }

    pub fn constant(&self, value: bool) -> Bit {
        if value { self.one } else { !self.one }
    }

    pub fn known(&self, bit: Bit) -> Option<bool> {
        (bit.var() == self.one.var()).then_some(bit == self.one)
    }

    pub fn wire(&mut self, origin: Origin) -> Bit {
        self.origins.push(origin);
        Lit::new(self.sat.new_var_default(), true)
    }

    pub fn origin(&self, wire: Var) -> Origin {
        self.origins[wire.idx() as usize]
    }

    /// The wires that some bits depend on, each after those that go into its gate.
    pub fn cone(&self, bits: &[Bit]) -> Vec<Var> {
        let index = |bit: Bit| bit.var().idx() as usize;
        let operands = |wire: usize| {
            let bits = match self.origins[wire] {
                Origin::One | Origin::Input { .. } => vec![],
                Origin::Gate(Gate::And(a, b) | Gate::Xor(a, b)) => vec![a, b],
                Origin::Gate(Gate::Majority(a, b, c) | Gate::Select(a, b, c)) => vec![a, b, c],
            };
            bits.into_iter().map(index)
        };
        let roots = bits.iter().copied().map(index);
        crate::flow::reachable(self.origins.len(), roots, operands)
            .ones()
            .map(|wire| Var::unsafe_from_idx(wire as u32))
            .collect()
    }

    /// Makes a bit true in every solution.
    pub fn require(&mut self, bit: Bit) {
        self.required.push(bit);
        self.sat.add_clause_reuse(&mut vec![bit]);
    }

    pub fn required(&self) -> &[Bit] {
        &self.required
    }

    /// It pays for all building and solving from now on.
    pub fn set_budget(&mut self, budget: &Budget) {
        self.sat.cb_mut().budget = budget.clone();
    }

    /// Pays for work on building, and gives up if the budget is spent.
    pub fn spend(&mut self, work: usize) {
        self.has_given_up |= self.sat.cb().budget.spend(work as u64).is_err();
    }

    /// Gives up unless this many more gates would fit.
    pub fn require_room(&mut self, gates: usize) {
        self.has_given_up |= self.outputs.len() + gates > MOST_GATES;
    }

    /// From then on, new gates are wrong, and nothing more is solved.
    pub fn has_given_up(&self) -> bool {
        self.has_given_up
    }

    pub fn and(&mut self, a: Bit, b: Bit) -> Bit {
        let (a, b) = (a.min(b), a.max(b));
        match self.known(a) {
            Some(true) => b,
            Some(false) => a,
            None if a == b => a,
            None if a == !b => self.constant(false),
            None => self.output(Gate::And(a, b)),
        }
    }

    pub fn or(&mut self, a: Bit, b: Bit) -> Bit {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Bit, b: Bit) -> Bit {
        // Negations move to the output, so that all four forms share one gate.
        let is_negated = a.sign() != b.sign();
        let [a, b] = [a.min(b), a.max(b)].map(|bit| Lit::new(bit.var(), true));
        let plain = if a == b {
            self.constant(false)
        } else if a == self.one {
            !b
        } else {
            self.output(Gate::Xor(a, b))
        };
        if is_negated { !plain } else { plain }
    }

    /// Whether at least two of three bits are set: the carry of a full adder.
    pub fn majority(&mut self, a: Bit, b: Bit, c: Bit) -> Bit {
        let mut bits = [a, b, c];
        bits.sort_unstable();
        let [a, b, c] = bits;
        match self.known(a) {
            Some(true) => self.or(b, c),
            Some(false) => self.and(b, c),
            None if a == b || b == c => b,
            None if a == !b => c,
            None if b == !c => a,
            None if a.sign() => self.output(Gate::Majority(a, b, c)),
            None => !self.output(Gate::Majority(!a, !b, !c)),
        }
    }

    pub fn select(&mut self, condition: Bit, yes: Bit, no: Bit) -> Bit {
        match (self.known(condition), self.known(yes), self.known(no)) {
            (Some(true), ..) => yes,
            (Some(false), ..) => no,
            _ if yes == no => yes,
            _ if yes == !no => self.xor(condition, no),
            (_, Some(true), _) => self.or(condition, no),
            (_, Some(false), _) => self.and(!condition, no),
            (.., Some(true)) => self.or(!condition, yes),
            (.., Some(false)) => self.and(condition, yes),
            _ if condition.sign() => self.output(Gate::Select(condition, yes, no)),
            _ => self.output(Gate::Select(!condition, no, yes)),
        }
    }

    /// The Tseitin encoding: a wire for the gate's output, and clauses that tie it to the inputs.
    fn output(&mut self, gate: Gate) -> Bit {
        self.spend(1);
        if let Some(&known) = self.outputs.get(&gate) {
            return known;
        }
        self.require_room(1);
        if self.has_given_up {
            return self.one;
        }
        self.sat.cb().budget.pay(WORK_OF_A_GATE);
        let out = self.wire(Origin::Gate(gate));
        #[rustfmt::skip]
        let clauses: &[&[Bit]] = match gate {
            Gate::And(a, b) => &[&[!out, a], &[!out, b], &[out, !a, !b]],
            Gate::Xor(a, b) => &[&[!out, a, b], &[!out, !a, !b], &[out, !a, b], &[out, a, !b]],
            Gate::Majority(a, b, c) => &[
                &[!out, a, b], &[!out, a, c], &[!out, b, c],
                &[out, !a, !b], &[out, !a, !c], &[out, !b, !c],
            ],
            Gate::Select(condition, yes, no) => &[
                &[!out, !condition, yes], &[!out, condition, no], &[!out, yes, no],
                &[out, !condition, !yes], &[out, condition, !no], &[out, !yes, !no],
            ],
        };
        for clause in clauses {
            self.sat.add_clause_reuse(&mut clause.to_vec());
        }
        self.outputs.insert(gate, out);
        out
    }

    /// Whether all these bits can be set at once. `None` if the solver had to stop first.
    pub fn solve(&mut self, bits: &[Bit], conflicts: u64) -> Option<bool> {
        if self.has_given_up {
            return None;
        }
        self.sat.cb_mut().conflicts_left = conflicts;
        let answer = self.sat.solve_limited(bits);
        let before = std::mem::replace(&mut self.propagations, self.sat.num_propagations());
        self.sat.cb().budget.pay(self.propagations - before);
        (answer != lbool::UNDEF).then_some(answer == lbool::TRUE)
    }

    /// A bit in the latest solution.
    pub fn value(&self, bit: Bit) -> bool {
        self.sat.value_lit(bit) == lbool::TRUE
    }
}
