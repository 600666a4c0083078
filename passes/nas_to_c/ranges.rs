//! Finds the range of every value in a lifted program.
//!
//! Within a function, ranges follow the control flow. Across functions each variable has one range
//! for the whole run, which starts small and widens to the next C type until every write fits.

use std::cell;

use super::frames::{FunctionId, TOP_LEVEL};
use super::lifted::*;
use crate::base::ids::{IndexVec, table};
use crate::base::relation::Relation;
use crate::flow::interval::Interval;
use crate::flow::ranges::{self, Ranges, Thresholds};
use crate::flow::solver::{Analysis, solve};
use crate::flow::{BlockId, Graph, facts};
use crate::nas::ast::Kind;
use crate::passes::toolkit::c_tree::{Node, Operator, Symbol, Tree};
use crate::source::Span;

/// After this many rounds, every variable is taken to hold anything.
const ROUNDS: usize = 8;

/// The globals that are known to start as zero. `drop-checks` knows of fewer, so what it has proved
/// can be proved here too; the rest of the room is for what the first block learns.
const MOST_ZEROES: usize = facts::CAPACITY - 4;

/// The ranges that a variable can have for the whole run, from the narrowest.
const CLASSES: [Interval; 4] = [
    Interval::of_bits(false, 31),
    Interval::S32,
    Interval::U32,
    Interval::ALL,
];

pub fn measure(lifted: &mut Lifted) {
    let Lifted {
        functions,
        variables,
    } = lifted;
    for variable in variables.iter_mut() {
        variable.range = CLASSES[0];
    }
    let signature = |function: &Function| Signature {
        params: function.params.clone(),
        result: function.result,
    };
    let mut whole_run = WholeRun {
        is_relied_on: table(variables.len(), cell::Cell::new(false)),
        variables,
        signatures: functions.iter().map(signature).collect(),
        is_outdated: false,
    };
    // Most variables are written by a wrap, which tells their type at once and saves rounds.
    for stmt in functions
        .iter()
        .flat_map(|function| &function.blocks)
        .flat_map(|block| &block.stmts)
    {
        if let Action::Set(var) = stmt.action
            && let Node::Wrap { signed, bits, .. } = stmt.operands[0].node
        {
            whole_run.include(var, Interval::of_bits(signed, bits));
        }
    }
    for round in 0.. {
        if round == ROUNDS {
            for variable in whole_run.variables.iter_mut() {
                variable.range = Interval::ALL;
            }
        }
        whole_run.is_relied_on.raw.fill(cell::Cell::new(false));
        whole_run.is_outdated = false;
        for (id, function) in functions
            .iter_mut_enumerated()
            .filter(|(_, function)| !function.blocks.is_empty())
        {
            measure_function(id, function, &mut whole_run);
        }
        if !whole_run.is_outdated {
            break;
        }
    }
}

/// An indexed access, and the cells that it may touch.
pub struct Access {
    cells: Interval,
    pub span: Span,
}

impl Access {
    /// How far it may be from the first cell.
    pub fn reach(&self) -> (bool, i64) {
        (self.cells.low < 0, self.cells.high)
    }
}

pub fn accesses(lifted: &Lifted) -> Vec<Access> {
    let mut accesses = Vec::new();
    for stmt in lifted.functions.iter().flat_map(Function::reached_stmts) {
        let mut add = |address: &Tree| {
            accesses.push(Access {
                cells: address.range,
                span: stmt.span,
            });
        };
        if let Action::Store = stmt.action {
            add(&stmt.operands[1]);
        }
        stmt.walk(&mut |tree| {
            if let Node::Element(_, address) = &tree.node {
                add(address);
            }
        });
    }
    accesses
}

/// The cells that the accesses may touch, with those already `known`, sorted and disjoint.
pub fn indexed_cells(accesses: &[Access], known: &[Interval]) -> Vec<Interval> {
    let mut cells = known.to_vec();
    cells.extend(accesses.iter().map(|access| access.cells));
    cells.sort_unstable_by_key(|range| range.low);
    let mut disjoint: Vec<Interval> = Vec::new();
    for range in cells {
        match disjoint.last_mut() {
            Some(last) if range.low <= last.high => *last = last.hull(range),
            _ => disjoint.push(range),
        }
    }
    disjoint
}

struct Signature {
    params: Vec<Symbol>,
    result: Symbol,
}

/// What holds for the whole run.
struct WholeRun<'l> {
    variables: &'l mut IndexVec<Symbol, Variable>,
    signatures: IndexVec<FunctionId, Signature>,
    /// Whether this round has asked for a variable's range yet.
    is_relied_on: IndexVec<Symbol, cell::Cell<bool>>,
    /// Whether a range has grown after that, so that another round is needed.
    is_outdated: bool,
}

impl WholeRun<'_> {
    fn range(&self, var: Symbol) -> Interval {
        self.is_relied_on[var].set(true);
        self.variables[var].range
    }

    /// Widens a variable's range until it holds these values.
    fn include(&mut self, var: Symbol, values: Interval) {
        let range = &mut self.variables[var].range;
        if !range.contains(values) {
            let needed = range.hull(values);
            *range = CLASSES
                .into_iter()
                .find(|class| class.contains(needed))
                .expect("the last class holds all");
            self.is_outdated |= self.is_relied_on[var].get();
        }
    }

    /// The top level's own globals start as zero.
    fn at_start(&self) -> Ranges<Symbol> {
        let mut globals = Vec::new();
        for (var, variable) in self.variables.iter_enumerated() {
            if let (Storage::Global(cell), Some(_)) = (variable.cell, variable.owner) {
                globals.push((cell, var));
            }
        }
        globals.sort_unstable();
        let mut ranges = Ranges::default();
        for (_, var) in globals.into_iter().take(MOST_ZEROES) {
            ranges.set(var, Interval::point(0));
        }
        ranges
    }
}

/// The last visit to a block leaves its trees measured with the final facts.
fn measure_function(id: FunctionId, function: &mut Function, whole_run: &mut WholeRun) {
    let mut thresholds = Thresholds::new();
    for (condition, _) in function.blocks.iter().filter_map(condition) {
        let (a, _, b) = comparison(condition);
        if let (&Node::Variable(var), &Node::Constant(constant))
        | (&Node::Constant(constant), &Node::Variable(var)) = (&a.node, &b.node)
        {
            thresholds.add(var, constant);
        }
    }
    let at_entry = if id == TOP_LEVEL {
        whole_run.at_start()
    } else {
        Ranges::default()
    };
    let mut analysis = RangeAnalysis {
        whole_run,
        function: id,
        blocks: &mut function.blocks,
        thresholds,
    };
    let solution = solve(&function.graph, &mut analysis, [Graph::ENTRY], at_entry);
    for (block, fact) in function.blocks.iter_mut().zip(solution) {
        block.is_reached = fact.is_some();
    }
}

struct RangeAnalysis<'f, 'l> {
    whole_run: &'f mut WholeRun<'l>,
    function: FunctionId,
    blocks: &'f mut IndexVec<BlockId, Block>,
    thresholds: Thresholds<Symbol>,
}

impl Analysis for RangeAnalysis<'_, '_> {
    type Fact = Ranges<Symbol>;

    fn transfer(&mut self, block: BlockId, known: &mut Ranges<Symbol>) {
        for stmt in &mut self.blocks[block].stmts {
            transfer(self.whole_run, self.function, stmt, known);
        }
    }

    fn refine(&self, block: BlockId, taken: bool, known: &mut Ranges<Symbol>) -> bool {
        let (condition, when) =
            condition(&self.blocks[block]).expect("a block with two successors has a condition");
        let (a, relation, b) = comparison(condition);
        let relation = relation.or_negated(taken == when);
        for (this, relation, other) in [(a, relation, b), (b, relation.swapped(), a)] {
            let Some(refined) = this.range.refined(relation, other.range) else {
                return false;
            };
            if let Node::Variable(var) = this.node {
                known.set(var, refined);
            }
        }
        true
    }

    fn join(&self, known: &mut Ranges<Symbol>, other: &Ranges<Symbol>) -> bool {
        ranges::join(known, other)
    }

    fn widen(&self, known: &mut Ranges<Symbol>, other: &Ranges<Symbol>) -> bool {
        self.thresholds.widen(known, other)
    }
}

fn transfer(
    whole_run: &mut WholeRun,
    function: FunctionId,
    stmt: &mut Stmt,
    known: &mut Ranges<Symbol>,
) {
    let range_of = |var: Symbol| {
        let ever = whole_run.range(var);
        known
            .get(&var)
            .and_then(|known| known.intersect(ever))
            .unwrap_or(ever)
    };
    for operand in &mut stmt.operands {
        operand.measure(&range_of);
    }
    let value = match stmt.action {
        Action::Set(_) => stmt.operands[0].range,
        Action::Get(Kind::Char, _) => Interval::CHARACTER,
        Action::Get(..) => Interval::ALL,
        Action::Call(callee, _) => {
            for (place, argument) in stmt.operands.iter().enumerate() {
                whole_run.include(whole_run.signatures[callee].params[place], argument.range);
            }
            known.retain(|&var, _| whole_run.variables[var].owner.is_some());
            whole_run.range(whole_run.signatures[callee].result)
        }
        Action::Store => return whole_run.include(MEMORY, stmt.operands[0].range),
        Action::Return => {
            return whole_run.include(
                whole_run.signatures[function].result,
                stmt.operands[0].range,
            );
        }
        _ => return,
    };
    let Some(var) = stmt.action.written() else {
        return;
    };
    whole_run.include(var, value);
    if value == whole_run.variables[var].range {
        whole_run.is_relied_on[var].set(true);
        known.forget(&var);
    } else {
        known.set(var, value);
    }
}

/// The condition that ends a block, and the truth for which it jumps.
fn condition(block: &Block) -> Option<(&Tree, bool)> {
    let last = block.stmts.last()?;
    if let Action::JumpIf(when) = last.action {
        Some((&last.operands[0], when))
    } else {
        None
    }
}

fn comparison(condition: &Tree) -> (&Tree, Relation, &Tree) {
    static ZERO: Tree = Tree {
        node: Node::Constant(0),
        range: Interval::point(0),
    };
    match &condition.node {
        Node::Binary(Operator::Compare(relation), sides) => (&sides[0], *relation, &sides[1]),
        _ => (condition, Relation::Ne, &ZERO),
    }
}
