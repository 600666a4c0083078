//! The control-flow graph of each procedure, as blocks of lines, for TAC, NAC and NAS.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::flow::{Calls, Graph};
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
    next: Vec<usize>,
}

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
    let draw = |label: &tac::ast::Label| {
        drawing(source, &label.text, &whole.routine(label.at), |at| {
            tac.code[at].span
        })
    };
    entries.into_iter().map(draw).collect()
}

fn of_nac(source: &Source, nac: &nac::Program) -> Vec<Drawing> {
    let draw = |procedure: &nac::ast::Procedure| {
        let graph = procedure.graph(Calls::StayInside).routine(0);
        drawing(source, &procedure.name, &graph, |at| {
            procedure.body[at].span
        })
    };
    nac.procs.iter().map(draw).collect()
}

fn of_nas(source: &Source, nas: &nas::Program) -> Vec<Drawing> {
    let mut entries = BTreeMap::new();
    for instr in &nas.code {
        if let nas::ast::Op::Call(label, _) = instr.op {
            entries.insert(nas.target(label), nas.labels[label].to_string());
        }
    }
    entries.insert(0, "top level".to_owned());
    let whole = nas.graph();
    entries
        .iter()
        .map(|(&entry, name)| drawing(source, name, &whole.routine(entry), |at| nas.code[at].span))
        .collect()
}

/// The last block of a graph has no instructions, and is left out.
fn drawing(source: &Source, name: &str, graph: &Graph, span: impl Fn(usize) -> Span) -> Drawing {
    let mut blocks = Vec::new();
    for id in graph.ids() {
        let Some(last) = graph[id].last() else {
            continue;
        };
        let successors = graph[id]
            .successors
            .iter()
            .filter(|&&next| next != graph.exit());
        blocks.push(Block {
            first: source.line(span(graph[id].instrs.start)),
            last: source.line(span(last)),
            next: successors.map(|next| next.index()).collect(),
        });
    }
    Drawing {
        name: name.to_owned(),
        blocks,
    }
}
