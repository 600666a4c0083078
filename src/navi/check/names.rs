//! Resolves every name to its declaration and reads the numbers.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::ids::IndexVec;
use crate::base::stack::with_stack;
use crate::navi::ast::*;
use crate::navi::syntax::number;
use crate::source::{Diagnostic, Log, Span, quote};

pub fn resolve(program: &mut Program, text: &str, log: &Log) {
    let main = program.main();
    let Program {
        symbols,
        blocks,
        stmts,
    } = program;
    let mut resolver = Resolver {
        symbols,
        blocks,
        text,
        log,
        values: Scope::default(),
        procedures: Scope::default(),
    };
    resolver.block(main, &mut stmts.raw);
}

/// One name space. Each name has a stack of meanings, the innermost last.
#[derive(Default)]
struct Scope<'p, Id>(FxHashMap<&'p str, Vec<(BlockId, Id)>>);

impl<'p, Id: Copy> Scope<'p, Id> {
    /// Declares a name; returns its earlier meaning if that is from the same block.
    fn declare(&mut self, name: &'p str, block: BlockId, id: Id) -> Option<Id> {
        let meanings = self.0.entry(name).or_default();
        let clash = match meanings.last() {
            Some(&(owner, earlier)) if owner == block => Some(earlier),
            _ => None,
        };
        meanings.push((block, id));
        clash
    }

    fn forget(&mut self, name: &str) {
        self.0
            .get_mut(name)
            .expect("only a declared name is forgotten")
            .pop();
    }

    fn find(&self, name: &str) -> Option<Id> {
        self.0.get(name)?.last().map(|meaning| meaning.1)
    }

    fn visible(&self) -> impl Iterator<Item = &'p str> {
        self.0
            .iter()
            .filter(|(_, meanings)| !meanings.is_empty())
            .map(|(name, _)| *name)
    }
}

struct Resolver<'p> {
    symbols: &'p IndexVec<SymbolId, Symbol>,
    blocks: &'p IndexVec<BlockId, Block>,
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
                self.log.repeated(
                    symbol.span,
                    "the name",
                    &symbol.name,
                    self.symbols[first].span,
                );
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
        for symbol in block.symbols() {
            self.values.forget(&self.symbols[symbol].name);
        }
        for &child in &block.children {
            self.procedures.forget(&self.blocks[child].name);
        }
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
        let mut negative = FxHashSet::default();
        if expr.iter().any(|term| term.kind == TermKind::Negate) {
            negative = self.absorb_signs(expr);
        }
        for term in expr {
            match &mut term.kind {
                TermKind::Number(value) => {
                    *value = number(
                        self.text,
                        term.span,
                        negative.contains(&term.span),
                        self.log,
                    )
                }
                TermKind::Symbol(id) => *id = self.value(term.span).unwrap_or_default(),
                _ => {}
            }
        }
    }

    /// The most negative number has no positive twin, so a minus sign before 2147483648 is made
    /// part of that literal. Returns the literals that have taken a sign.
    fn absorb_signs(&self, expr: &mut Expr) -> FxHashSet<Span> {
        // Each such literal, by where it starts.
        let mut smallest: FxHashMap<u32, Span> = FxHashMap::default();
        for term in expr.iter() {
            if self.text[term.span.range()].trim_start_matches('0') == "2147483648" {
                smallest.insert(term.span.start, term.span);
            }
        }
        let mut negative = FxHashSet::default();
        expr.retain(|term| {
            if term.kind != TermKind::Negate {
                return true;
            }
            let operand = self.text[term.span.range()]["-".len()..].trim_start();
            let Some(&literal) = smallest.get(&(term.span.end - operand.len() as u32)) else {
                return true;
            };
            negative.insert(literal);
            false
        });
        negative
    }

    fn value(&self, span: Span) -> Option<SymbolId> {
        let name = &self.text[span.range()];
        let found = self.values.find(name);
        if found.is_none() && self.procedures.find(name).is_some() {
            let error =
                Diagnostic::error(span, format!("{} is a procedure, not a value", quote(name)));
            self.log.add(error.help("call it with `syaw`"));
        } else if found.is_none() {
            self.log
                .unknown(span, "variable or constant", name, self.values.visible());
        }
        found
    }

    fn variable(&self, target: &mut Use<SymbolId>) {
        let Some(id) = self.value(target.span) else {
            return;
        };
        target.id = id;
        let symbol = &self.symbols[id];
        if symbol.constant.is_some() {
            let message = format!(
                "{} is a constant and cannot be changed",
                quote(&symbol.name)
            );
            self.log
                .add(Diagnostic::error(target.span, message).related(symbol.span, "declared here"));
        }
    }

    fn procedure(&self, callee: &mut Use<BlockId>) {
        let name = &self.text[callee.span.range()];
        match self.procedures.find(name) {
            Some(id) => callee.id = id,
            None if self.values.find(name).is_some() => {
                self.log.error(
                    callee.span,
                    format!("{} is a value, not a procedure", quote(name)),
                );
            }
            None => self
                .log
                .unknown(callee.span, "procedure", name, self.procedures.visible()),
        }
    }
}
