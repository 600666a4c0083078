//! What the optimizations that look forward have in common: solve a dataflow problem in each
//! procedure, then walk each block once more and improve its instructions with the facts at hand.

use fixedbitset::FixedBitSet;

use crate::flow::solver::{Analysis, solve};
use crate::flow::{BlockId, Calls, Graph};
use crate::nac::ast::*;
use crate::passes::toolkit::prune;

/// A forward analysis of single NAC instructions, and the improvement that its facts allow.
pub trait Optimization {
    type Fact: Clone;

    /// What holds when a procedure is entered.
    fn enter(&mut self, program: &Program, procedure: &Procedure) -> Self::Fact;

    /// The transfer function: moves a fact across an instruction.
    fn transfer(&self, program: &Program, fact: &mut Self::Fact, instr: &Instr);

    /// Adds what is learnt when a conditional jump is `taken` or not. False if it cannot go that way.
    fn refine(&self, program: &Program, fact: &mut Self::Fact, jump: &Instr, taken: bool) -> bool;

    fn join(&self, known: &mut Self::Fact, other: &Self::Fact) -> bool;

    fn widen(&self, known: &mut Self::Fact, other: &Self::Fact) -> bool {
        self.join(known, other)
    }

    /// Something better than an instruction, which does the same wherever the fact holds.
    fn improve(&self, program: &Program, fact: &Self::Fact, instr: &Instr) -> Option<Improvement>;
}

pub enum Improvement {
    Replace(Instr),
    /// The instruction copies the result of the one before it, which can write there directly.
    Coalesce,
}

pub fn optimize(program: &mut Program, mut optimization: impl Optimization) {
    for id in program.proc_ids() {
        let procedure = &program.procs[id];
        let graph = procedure.graph(Calls::EndBlocks);
        let at_entry = optimization.enter(program, procedure);
        let mut problem = Problem {
            program,
            procedure,
            graph: &graph,
            optimization: &optimization,
        };
        let solution = solve(&graph, &mut problem, [Graph::ENTRY], at_entry);

        let mut improvements = Vec::new();
        for (block, fact) in solution.into_iter_enumerated() {
            let Some(mut fact) = fact else { continue };
            for at in graph[block].instrs.clone() {
                if let Some(improvement) = problem.improve(&fact, &procedure.body[at]) {
                    improvements.push((at, improvement));
                }
                optimization.transfer(program, &mut fact, &procedure.body[at]);
            }
        }
        apply(&mut program.procs[id].body, improvements);
    }
}

fn apply(body: &mut Vec<Instr>, improvements: Vec<(usize, Improvement)>) {
    let mut coalesced = FixedBitSet::with_capacity(body.len());
    for (at, improvement) in improvements {
        match improvement {
            Improvement::Replace(better) => body[at] = better,
            Improvement::Coalesce => {
                body[at - 1].outs[0] = body[at].outs[0];
                coalesced.insert(at);
            }
        }
    }
    prune::instructions(body, |at| !coalesced[at]);
}

/// An optimization in one procedure, as the solver sees it.
struct Problem<'p, O> {
    program: &'p Program,
    procedure: &'p Procedure,
    graph: &'p Graph,
    optimization: &'p O,
}

impl<O: Optimization> Problem<'_, O> {
    /// Any optimization settles a conditional jump that can go only one way.
    fn improve(&self, fact: &O::Fact, instr: &Instr) -> Option<Improvement> {
        let Op::Branch(_, yes, Some(no)) = instr.op else {
            return self.optimization.improve(self.program, fact, instr);
        };
        let can_go = |taken: bool| {
            self.optimization
                .refine(self.program, &mut fact.clone(), instr, taken)
        };
        let target = match (can_go(true), can_go(false)) {
            (true, true) => return self.optimization.improve(self.program, fact, instr),
            (true, false) => yes,
            (false, _) => no,
        };
        Some(Improvement::Replace(Instr::new(
            Op::Jump(target),
            &[],
            &[],
            instr.span,
        )))
    }
}

impl<O: Optimization> Analysis for Problem<'_, O> {
    type Fact = O::Fact;

    fn transfer(&mut self, block: BlockId, fact: &mut O::Fact) {
        for instr in self.procedure.instrs(self.graph, block) {
            self.optimization.transfer(self.program, fact, instr);
        }
    }

    fn refine(&self, block: BlockId, taken: bool, fact: &mut O::Fact) -> bool {
        let jump = self.graph[block]
            .last()
            .expect("a block with two successors ends with a jump");
        self.optimization
            .refine(self.program, fact, &self.procedure.body[jump], taken)
    }

    fn join(&self, known: &mut O::Fact, other: &O::Fact) -> bool {
        self.optimization.join(known, other)
    }

    fn widen(&self, known: &mut O::Fact, other: &O::Fact) -> bool {
        self.optimization.widen(known, other)
    }
}
