//! The passes of `-O`. A trap is behaviour, so none of them removes one that can happen.

pub mod clean_flow;
pub mod dead_code;
pub mod peephole;
pub mod ranges;
pub mod values;

use crate::nac::ast::*;
use crate::passes::flow::blocks::Blocks;
use crate::passes::flow::{from_entry, solve};

/// A forward analysis of NAC, and the improvement that its facts allow.
trait Forward {
    type Fact: Clone;

    fn entry(&mut self, program: &Program, procedure: &Procedure) -> Self::Fact;

    /// Moves a fact across an instruction.
    fn step(&self, program: &Program, fact: &mut Self::Fact, instr: &Instr);

    /// Adds what a conditional jump's outcome tells; false if it cannot come out that way.
    fn assume(&self, program: &Program, fact: &mut Self::Fact, jump: &Instr, holds: bool) -> bool;

    fn merge(&self, known: &mut Self::Fact, other: &Self::Fact, backward: bool) -> bool;

    /// A better instruction that does the same wherever the fact holds.
    fn improve(&self, program: &Program, fact: &Self::Fact, instr: &Instr) -> Option<Instr>;
}

/// Solves an analysis in every procedure, improves each instruction, and settles each conditional
/// jump that can go only one way.
fn optimize(program: &mut Program, mut analysis: impl Forward) {
    for id in program.proc_ids() {
        let entry = analysis.entry(program, &program.procs[id]);
        let blocks = Blocks::new(&program.procs[id].body);
        let flow = |block: usize, fact: &_, edges: &mut Vec<_>| {
            let (mut fact, instrs) = (Clone::clone(fact), blocks.instrs(block));
            instrs.iter().for_each(|instr| analysis.step(program, &mut fact, instr));
            match blocks.successors[block][..] {
                [yes, no] => {
                    for (next, holds, mut fact) in [(yes, true, fact.clone()), (no, false, fact)] {
                        let possible =
                            analysis.assume(program, &mut fact, &instrs[instrs.len() - 1], holds);
                        edges.extend(possible.then_some((next, fact)));
                    }
                }
                [next] => edges.push((next, fact)),
                _ => {}
            }
        };
        let facts = solve(from_entry(blocks.count(), entry), flow, |known, other, backward| {
            analysis.merge(known, other, backward)
        });

        let mut changes = Vec::new();
        for (block, mut fact) in
            facts.into_iter().enumerate().filter_map(|(block, fact)| Some((block, fact?)))
        {
            for (at, instr) in blocks.ranges[block].clone().zip(blocks.instrs(block)) {
                let mut better = analysis.improve(program, &fact, instr);
                if let Op::Branch(_, yes, Some(no)) = instr.op {
                    let possible = [true, false]
                        .map(|holds| analysis.assume(program, &mut fact.clone(), instr, holds));
                    if possible != [true, true] {
                        better = Some(Instr::new(
                            Op::Jump(if possible[0] { yes } else { no }),
                            &[],
                            &[],
                            instr.span,
                        ));
                    }
                }
                analysis.step(program, &mut fact, instr);
                changes.extend(better.map(|better| (at, better)));
            }
        }
        changes.into_iter().for_each(|(at, better)| program.procs[id].body[at] = better);
    }
}
