//! The control-flow graph of each procedure, as blocks of lines, for TAC, NAC and NAS.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::flow::{Calls, Cutter, Graph};
use crate::program::Ir;
use crate::source::{Source, Span};
use crate::{Program, nac, nas, tac};

#[derive(Serialize)]
pub struct Drawing {
    name: String,
    /// The first is the entry.
    blocks: Vec<Block>,
}

#[derive(Serialize)]
struct Block {
    /// Its first and last line.
    first: Option<usize>,
    last: Option<usize>,
    next: Vec<Edge>,
}

#[derive(Serialize)]
struct Edge {
    to: usize,
    /// For a branch, what its condition is when control goes this way.
    when: Option<bool>,
}

/// An instruction's place and, for a branch, what its condition is when it goes to its first successor.
type Description = (Span, Option<bool>);

pub fn drawings(program: &Program) -> Vec<Drawing> {
    match &program.ir {
        Ir::Tac(tac) => of_tac(&program.source, tac),
        Ir::Nac(nac) => of_nac(&program.source, nac),
        Ir::Nas(nas) => of_nas(&program.source, nas),
        _ => Vec::new(),
    }
}

fn of_tac(source: &Source, tac: &tac::Program) -> Vec<Drawing> {
    let whole = tac.graph(Calls::StayInside);
    let mut entries: Vec<&tac::ast::Label> = tac
        .entries()
        .ones()
        .map(|label| &tac.labels[label])
        .collect();
    entries.sort_by_key(|label| label.at);
    let describe = |at: usize| match tac.code[at].op {
        tac::ast::Op::Branch { when, .. } => (tac.code[at].span, Some(when)),
        _ => (tac.code[at].span, None),
    };
    let mut cutter = Cutter::new(&whole);
    let draw =
        |label: &tac::ast::Label| drawing(source, &label.text, &cutter.routine(label.at), describe);
    entries.into_iter().map(draw).collect()
}

fn of_nac(source: &Source, nac: &nac::Program) -> Vec<Drawing> {
    let draw = |procedure: &nac::ast::Procedure| {
        let graph = Cutter::new(&procedure.graph(Calls::StayInside)).routine(0);
        drawing(source, &procedure.name, &graph, |at| {
            let instr = &procedure.body[at];
            (
                instr.span,
                matches!(instr.op, nac::ast::Op::Branch(..)).then_some(true),
            )
        })
    };
    nac.procs.iter().map(draw).collect()
}

fn of_nas(source: &Source, nas: &nas::Program) -> Vec<Drawing> {
    let mut entries = BTreeMap::new();
    for instr in &nas.code {
        if let nas::ast::Op::Call(label, _) = instr.op {
            entries.insert(nas.target(label), nas.routine_name(label));
        }
    }
    entries.insert(0, "top level".to_owned());
    let whole = nas.graph();
    let mut cutter = Cutter::new(&whole);
    let describe = |at: usize| match nas.code[at].op {
        nas::ast::Op::JumpIf(when, _) => (nas.code[at].span, Some(when)),
        _ => (nas.code[at].span, None),
    };
    entries
        .iter()
        .map(|(&entry, name)| drawing(source, name, &cutter.routine(entry), describe))
        .collect()
}

/// The last block of a graph has no instructions, and is left out.
fn drawing(
    source: &Source,
    name: &str,
    graph: &Graph,
    describe: impl Fn(usize) -> Description,
) -> Drawing {
    let mut blocks = Vec::new();
    for id in graph.ids() {
        let Some(last) = graph[id].last() else {
            continue;
        };
        let (first_span, _) = describe(graph[id].instrs.start);
        let (last_span, mut when) = describe(last);
        let mut next = Vec::new();
        for &successor in &graph[id].successors {
            if successor != graph.exit() {
                next.push(Edge {
                    to: successor.index(),
                    when,
                });
            }
            when = when.map(|holds| !holds);
        }
        blocks.push(Block {
            first: source.line(first_span),
            last: source.line(last_span),
            next,
        });
    }
    Drawing {
        name: name.to_owned(),
        blocks,
    }
}
