//! The control-flow graph of each procedure, as blocks of lines, for TAC, NAC and NAS.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use crate::ir::Ir;
use crate::source::{Source, Span};
use crate::{Program, nac, nas};

/// One instruction: where it stands, and those that can come next within its procedure.
struct Node {
    span: Span,
    next: Vec<usize>,
}

pub fn graphs(program: &Program) -> Vec<Value> {
    let source = &program.source;
    match &program.ir {
        Ir::Tac(tac) => {
            let node = |at: usize| {
                let op = &tac.code.get(at)?.op;
                Some(Node {
                    span: tac.code[at].span,
                    next: op
                        .target()
                        .map(|label| tac.labels[label].at)
                        .into_iter()
                        .chain(op.continues().then_some(at + 1))
                        .collect(),
                })
            };
            let called = tac.code.iter().filter_map(|instr| instr.op.callee()).chain([tac.main]);
            let entries: BTreeMap<usize, &str> = called
                .map(|label| (tac.labels[label].at, tac.labels[label].text.as_str()))
                .collect();
            entries.into_iter().map(|(entry, name)| graph(source, name, entry, node)).collect()
        }
        Ir::Nac(nac) => nac.procs.iter().map(|procedure| nac_graph(source, procedure)).collect(),
        Ir::Nas(nas) => {
            let is_call = |at: usize| matches!(nas.code[at].op, nas::ast::Op::Call(..));
            let node = |at: usize| {
                Some(Node {
                    span: nas.code.get(at)?.span,
                    next: if is_call(at) { vec![at + 1] } else { nas.successors(at).collect() },
                })
            };
            let called = (0..nas.code.len())
                .filter(|&at| is_call(at))
                .filter_map(|at| nas.code[at].op.label());
            let entries: BTreeMap<usize, String> = called
                .map(|label| (nas.target(label), nas.labels[label].to_string()))
                .chain([(0, "top level".to_owned())])
                .collect();
            entries.into_iter().map(|(entry, name)| graph(source, &name, entry, node)).collect()
        }
        _ => Vec::new(),
    }
}

fn nac_graph(source: &Source, procedure: &nac::ast::Procedure) -> Value {
    let place = |(at, instr): (usize, &nac::ast::Instr)| {
        if let nac::ast::Op::Label(label) = instr.op { Some((label, at)) } else { None }
    };
    let labels: FxHashMap<_, usize> = procedure.body.iter().enumerate().filter_map(place).collect();
    graph(source, &procedure.name, 0, |at| {
        let instr = procedure.body.get(at)?;
        Some(Node {
            span: instr.span,
            next: instr
                .op
                .targets()
                .map(|label| labels[&label])
                .chain(instr.op.continues().then_some(at + 1))
                .collect(),
        })
    })
}

/// Each block has its first and last line, and the blocks that it leads to.
fn graph(source: &Source, name: &str, entry: usize, node: impl Fn(usize) -> Option<Node>) -> Value {
    let (mut nodes, mut leaders) = (BTreeMap::new(), BTreeSet::from([entry]));
    let mut pending = vec![entry];
    while let Some(at) = pending.pop() {
        if let Some(node) = node(at).filter(|_| !nodes.contains_key(&at)) {
            leaders.extend(node.next.iter().filter(|_| node.next != [at + 1]));
            pending.extend(&node.next);
            nodes.insert(at, node);
        }
    }
    let starts: Vec<usize> = leaders.into_iter().filter(|at| nodes.contains_key(at)).collect();
    let block = |(place, &start): (usize, &usize)| {
        let last = nodes
            .range(start..starts.get(place + 1).copied().unwrap_or(usize::MAX))
            .next_back()
            .map_or(&nodes[&start], |(_, node)| node);
        let next: Vec<usize> =
            last.next.iter().filter_map(|at| starts.binary_search(at).ok()).collect();
        json!({ "first": source.line(nodes[&start].span), "last": source.line(last.span), "next": next })
    };
    json!({ "name": name, "blocks": starts.iter().enumerate().map(block).collect::<Vec<_>>() })
}
