//! Finds the range of every value in a lifted program.
//!
//! Within a function, ranges follow the control flow. Across functions each variable has one range
//! for the whole run, which starts small and widens to the next C type until every write fits.

use super::lifted::*;
use crate::nas::ast::Kind;
use crate::passes::c_tree::{Node, Operator, Tree};
use crate::passes::flow::interval::{Interval, Ranges, Thresholds};
use crate::passes::flow::{from_entry, solve};
use crate::relation::Relation;

/// After this many rounds, every variable is taken to hold anything.
const ROUNDS: usize = 8;

const CLASSES: [Interval; 4] =
    [Interval::of_bits(false, 31), Interval::S32, Interval::U32, Interval::ALL];

pub fn measure(lifted: &mut Lifted) {
    let Lifted { functions, variables } = lifted;
    let signatures: Vec<(Vec<u32>, u32)> =
        functions.iter().map(|function| (function.params.clone(), function.result)).collect();
    let mut analysis = Analysis { variables, signatures, function: 0, widened: false };
    analysis.variables.iter_mut().for_each(|variable| variable.range = CLASSES[0]);
    // Most variables are written by a wrap, which tells their type at once and saves rounds.
    for stmt in
        functions.iter().flat_map(|function| &function.blocks).flat_map(|block| &block.stmts)
    {
        if let (Action::Set(var), Some(Node::Wrap { signed, bits, .. })) =
            (&stmt.action, stmt.operands.first().map(|value| &value.node))
        {
            analysis.widen(*var, Interval::of_bits(*signed, *bits));
        }
    }
    for round in 0.. {
        if round == ROUNDS {
            analysis.variables.iter_mut().for_each(|variable| variable.range = Interval::ALL);
        }
        analysis.widened = false;
        for (number, function) in functions.iter_mut().enumerate() {
            analysis.function = number;
            analysis.function(function);
        }
        if !analysis.widened {
            break;
        }
    }
}

/// The cells that an indexed access may touch, with those already `known`, sorted and disjoint.
pub fn indexed_cells(lifted: &Lifted, known: &[Interval]) -> Vec<Interval> {
    let mut cells = known.to_vec();
    for stmt in lifted
        .functions
        .iter()
        .flat_map(|function| &function.blocks)
        .filter(|block| block.is_reached)
        .flat_map(|block| &block.stmts)
    {
        cells.extend(matches!(stmt.action, Action::Store).then(|| stmt.operands[1].range));
        let mut visit = |tree: &Tree| {
            cells.extend(if let Node::Element(_, address) = &tree.node {
                Some(address.range)
            } else {
                None
            })
        };
        stmt.operands.iter().for_each(|operand| operand.walk(&mut visit));
    }
    cells.sort_unstable_by_key(|range| range.low);
    cells.dedup_by(|next, last| {
        let overlaps = next.low <= last.high;
        *last = if overlaps { last.hull(*next) } else { *last };
        overlaps
    });
    cells
}

struct Analysis<'l> {
    variables: &'l mut [Variable],
    /// The parameters and the result of each function.
    signatures: Vec<(Vec<u32>, u32)>,
    function: usize,
    widened: bool,
}

impl Analysis<'_> {
    fn function(&mut self, function: &mut Function) {
        let mut thresholds = Thresholds::default();
        for stmt in function
            .blocks
            .iter()
            .filter_map(|block| block.stmts.last())
            .filter(|stmt| matches!(stmt.action, Action::Branch(..)))
        {
            let (a, _, b) = comparison(&stmt.operands[0]);
            if let (&Node::Variable(var), &Node::Constant(constant))
            | (&Node::Constant(constant), &Node::Variable(var)) = (&a.node, &b.node)
            {
                thresholds.note(var, constant);
            }
        }
        let mut entry = Ranges::default();
        if self.function == 0 {
            let own = |(var, variable): (u32, &Variable)| {
                if let (Cell::Global(cell), Some(_)) = (variable.cell, variable.owner) {
                    Some((cell, var))
                } else {
                    None
                }
            };
            let mut zeros: Vec<(i64, u32)> =
                (0..).zip(self.variables.iter()).filter_map(own).collect();
            zeros.sort_unstable();
            zeros
                .into_iter()
                .take(20)
                .for_each(|(_, var)| entry.set(var, Some(Interval::point(0))));
        }
        // The last visit to a block leaves its trees measured with the final facts.
        let count = function.blocks.len();
        let flow = |number: usize, known: &Ranges, edges: &mut Vec<(usize, Ranges)>| {
            let (block, mut known) = (&mut function.blocks[number], known.clone());
            block.stmts.iter_mut().for_each(|stmt| self.step(stmt, &mut known));
            match block.stmts.last() {
                Some(Stmt { action: Action::Branch(yes, no), operands, .. }) => {
                    let sides = [(*yes, true, known.clone()), (*no, false, known)];
                    edges.extend(sides.into_iter().filter_map(|(next, holds, known)| {
                        Some((next, assume(&operands[0], holds, known)?))
                    }));
                }
                Some(Stmt { action: Action::Jump(next), .. }) => edges.push((*next, known)),
                _ => {}
            }
        };
        let facts = solve(from_entry(count, entry), flow, |known, other, backward| {
            thresholds.merge(known, other, backward)
        });
        function
            .blocks
            .iter_mut()
            .zip(facts)
            .for_each(|(block, fact)| block.is_reached = fact.is_some());
    }

    fn step(&mut self, stmt: &mut Stmt, known: &mut Ranges) {
        let range = |var: u32| {
            let whole = self.variables[var as usize].range;
            known.get(&var).and_then(|known| known.intersect(whole)).unwrap_or(whole)
        };
        stmt.operands.iter_mut().for_each(|operand| _ = operand.measure(&range));
        let value = match stmt.action {
            Action::Set(_) => stmt.operands[0].range,
            Action::Get(Kind::Char, _) => Interval::CHARACTER,
            Action::Get(..) => Interval::ALL,
            Action::Store => return self.widen(MEMORY, stmt.operands[0].range),
            Action::Return => {
                return self.widen(self.signatures[self.function].1, stmt.operands[0].range);
            }
            Action::Call(callee, _) => {
                stmt.operands.iter().enumerate().for_each(|(place, argument)| {
                    self.widen(self.signatures[callee].0[place], argument.range)
                });
                known.retain(|&var, _| self.variables[var as usize].owner.is_some());
                self.variables[self.signatures[callee].1 as usize].range
            }
            _ => return,
        };
        if let Some(var) = stmt.action.written() {
            self.widen(var, value);
            known
                .set(var, Some(value).filter(|&value| value != self.variables[var as usize].range));
        }
    }

    fn widen(&mut self, var: u32, value: Interval) {
        let range = &mut self.variables[var as usize].range;
        if !range.contains(value) {
            *range = CLASSES
                .into_iter()
                .find(|class| class.contains(range.hull(value)))
                .unwrap_or(Interval::ALL);
            self.widened = true;
        }
    }
}

fn comparison(condition: &Tree) -> (&Tree, Relation, &Tree) {
    static ZERO: Tree = Tree { node: Node::Constant(0), range: Interval::point(0) };
    match &condition.node {
        Node::Binary(Operator::Compare(relation), sides) => (&sides[0], *relation, &sides[1]),
        _ => (condition, Relation::Ne, &ZERO),
    }
}

/// What is known once a measured condition has come out one way; `None` if it cannot.
fn assume(condition: &Tree, holds: bool, mut known: Ranges) -> Option<Ranges> {
    let (a, relation, b) = comparison(condition);
    let relation = if holds { relation } else { relation.negated() };
    for (this, relation, other) in [(a, relation, b), (b, relation.swapped(), a)] {
        let refined = this.range.refined(relation, other.range)?;
        if let Node::Variable(var) = this.node {
            known.set(var, Some(refined));
        }
    }
    Some(known)
}
