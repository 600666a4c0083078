//! Resolves every name to its declaration and reads the numbers.

use rustc_hash::FxHashMap;

use super::ast::*;
use super::with_stack;
use crate::source::{Diagnostic, Log, Span, quote};

pub fn resolve(program: &mut Program, text: &str, log: &Log) {
    let main = program.main();
    let Program { symbols, blocks, stmts } = program;
    let (values, procedures) = (Scope::default(), Scope::default());
    Resolver { symbols, blocks, text, log, values, procedures }.block(main, stmts);
}

/// The value of a literal, with its sign.
pub fn number(text: &str, digits: Span, negative: bool, log: &Log) -> i32 {
    let size = text[digits.range()].parse::<i64>().ok();
    let value = size.and_then(|size| i32::try_from(if negative { -size } else { size }).ok());
    value.unwrap_or_else(|| {
        let error = Diagnostic::error(digits, "this number does not fit in 32 bits");
        log.add(error.help("values run from -2147483648 to 2147483647"));
        0
    })
}

/// One name space. Each name has a stack of meanings, the innermost last.
#[derive(Default)]
struct Scope<'p, Id>(FxHashMap<&'p str, Vec<(BlockId, Id)>>);

impl<'p, Id: Copy> Scope<'p, Id> {
    /// Declares a name; returns its earlier meaning if that is from the same block.
    fn declare(&mut self, name: &'p str, block: BlockId, id: Id) -> Option<Id> {
        let meanings = self.0.entry(name).or_default();
        let clash = meanings.last().filter(|meaning| meaning.0 == block).map(|meaning| meaning.1);
        meanings.push((block, id));
        clash
    }

    fn forget(&mut self, name: &str) {
        self.0.get_mut(name).and_then(Vec::pop);
    }

    fn find(&self, name: &str) -> Option<Id> {
        self.0.get(name)?.last().map(|meaning| meaning.1)
    }

    fn visible(&self) -> impl Iterator<Item = &'p str> {
        self.0.iter().filter(|(_, meanings)| !meanings.is_empty()).map(|(name, _)| *name)
    }
}

struct Resolver<'p> {
    symbols: &'p Vec<Symbol>,
    blocks: &'p Vec<Block>,
    text: &'p str,
    log: &'p Log,
    values: Scope<'p, SymbolId>,
    procedures: Scope<'p, BlockId>,
}

impl Resolver<'_> {
    fn block(&mut self, id: BlockId, stmts: &mut [Stmt]) {
        let block = &self.blocks[id];
        for declared in block.symbols() {
            let symbol = &self.symbols[declared];
            if let Some(first) = self.values.declare(&symbol.name, id, declared) {
                self.log.repeated(symbol.span, "the name", &symbol.name, self.symbols[first].span);
            }
        }
        // All of a block's procedures are declared before any is checked, so they can call ahead.
        for &declared in &block.children {
            let child = &self.blocks[declared];
            if let Some(first) = self.procedures.declare(&child.name, id, declared) {
                self.log.repeated(
                    child.span,
                    "the procedure",
                    &child.name,
                    self.blocks[first].span,
                );
            }
        }
        for &child in &block.children {
            with_stack(|| self.block(child, stmts));
        }
        for stmt in &mut stmts[block.stmts.clone()] {
            self.statement(&mut stmt.kind);
        }
        block.symbols().for_each(|symbol| self.values.forget(&self.symbols[symbol].name));
        block.children.iter().for_each(|&child| self.procedures.forget(&self.blocks[child].name));
    }

    fn statement(&self, kind: &mut StmtKind) {
        match kind {
            StmtKind::Assign(target, value) => {
                self.variable(target);
                self.expression(value);
            }
            StmtKind::Read(Some(target)) => self.variable(target),
            StmtKind::Write(Some(value)) => value.id = self.value(value.span).unwrap_or_default(),
            StmtKind::Call(callee) => self.procedure(callee),
            StmtKind::If { condition, .. } | StmtKind::While { condition, .. } => match condition {
                Condition::Odd(value) => self.expression(value),
                Condition::Compare(left, _, right) => {
                    self.expression(left);
                    self.expression(right);
                }
            },
            _ => {}
        }
    }

    fn expression(&self, expr: &mut Expr) {
        const SMALLEST: &str = "2147483648";
        // The most negative number has no positive twin, so its sign is made part of the literal.
        let is_smallest =
            |term: &Term| self.text[term.span.range()].trim_start_matches('0') == SMALLEST;
        let mut signed = Vec::new();
        if expr.iter().any(is_smallest) {
            let smallest: Vec<Span> =
                expr.iter().filter(|term| is_smallest(term)).map(|term| term.span).collect();
            expr.retain(|term| {
                let operand =
                    self.text[term.span.range()].get(1..).map_or(0, |rest| rest.trim_start().len());
                let first = smallest
                    .binary_search_by_key(&(term.span.end - operand as u32), |span| span.start);
                let absorbed = first.ok().filter(|_| term.kind == TermKind::Negate);
                signed.extend(absorbed.map(|place| smallest[place]));
                absorbed.is_none()
            });
            signed.sort_unstable();
        }
        for term in expr {
            match &mut term.kind {
                TermKind::Number(value) => {
                    *value = number(
                        self.text,
                        term.span,
                        signed.binary_search(&term.span).is_ok(),
                        self.log,
                    );
                }
                TermKind::Symbol(id) => *id = self.value(term.span).unwrap_or_default(),
                _ => {}
            }
        }
    }

    fn value(&self, span: Span) -> Option<SymbolId> {
        let name = &self.text[span.range()];
        let found = self.values.find(name);
        if found.is_none() && self.procedures.find(name).is_some() {
            let error =
                Diagnostic::error(span, format!("{} is a procedure, not a value", quote(name)));
            self.log.add(error.help("call it with `syaw`"));
        } else if found.is_none() {
            self.log.unknown(span, "variable or constant", name, self.values.visible());
        }
        found
    }

    fn variable(&self, target: &mut Use<SymbolId>) {
        let Some(id) = self.value(target.span) else { return };
        target.id = id;
        let symbol = &self.symbols[id];
        if symbol.constant.is_some() {
            let message = format!("{} is a constant and cannot be changed", quote(&symbol.name));
            self.log
                .add(Diagnostic::error(target.span, message).related(symbol.span, "declared here"));
        }
    }

    fn procedure(&self, callee: &mut Use<BlockId>) {
        let name = &self.text[callee.span.range()];
        match self.procedures.find(name) {
            Some(id) => callee.id = id,
            None if self.values.find(name).is_some() => {
                self.log.error(callee.span, format!("{} is a value, not a procedure", quote(name)));
            }
            None => self.log.unknown(callee.span, "procedure", name, self.procedures.visible()),
        }
    }
}
