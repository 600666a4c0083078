//! Prints a program with one statement to a line.

use super::ast::*;
use crate::base::relation::Relation;
use crate::base::stack::with_stack;
use crate::source::{Listing, Span};

pub fn print(program: &Program) -> Listing {
    let mut printer = Printer {
        program,
        out: Listing::default(),
    };
    printer.block(program.main(), 0, ".");
    printer.out
}

struct Printer<'p> {
    program: &'p Program,
    out: Listing,
}

const INDENT: usize = 4;
/// Indentation stops growing at this level, or deep nests would take quadratic space.
const DEEPEST_LEVEL: usize = 16;

fn indent(level: usize) -> usize {
    INDENT * level.min(DEEPEST_LEVEL)
}

impl Printer<'_> {
    fn block(&mut self, id: BlockId, level: usize, end: &str) {
        let program = self.program;
        let block = &program.blocks[id];
        for line in &block.lines {
            self.declarations(line, level);
        }
        for &id in &block.children {
            let child = &program.blocks[id];
            self.out.gap();
            self.line(
                child.span,
                level,
                vec![format!("procedure {};", child.name)],
                "",
            );
            with_stack(|| self.block(id, level + 1, ";"));
            self.out.gap();
        }
        self.statement(block.body(), level, Vec::new(), end);
    }

    fn declarations(&mut self, line: &[SymbolId], level: usize) {
        let symbols: Vec<&Symbol> = line.iter().map(|&id| &self.program.symbols[id]).collect();
        let item = |symbol: &&Symbol| match symbol.constant {
            Some(value) => format!("{} = {value}", symbol.name),
            None => symbol.name.clone(),
        };
        let head = if symbols[0].constant.is_some() {
            "const "
        } else {
            "int "
        };
        let span = symbols[0].span.to(symbols[symbols.len() - 1].span);
        self.out.list(
            span,
            indent(level),
            head,
            symbols.iter().map(item).collect(),
            ";",
        );
    }

    /// Prints `lead`, such as a loop's head, then the statement, then `end`.
    fn statement(&mut self, id: StmtId, level: usize, mut lead: Vec<String>, end: &str) {
        let program = self.program;
        let Stmt { kind, span } = &program.stmts[id];
        let name = |symbol: &Use<SymbolId>| program.symbols[symbol.id].name.clone();
        if !matches!(kind, StmtKind::Assign(..) | StmtKind::Empty) {
            lead.push(kind.keyword().to_owned());
        }
        match kind {
            StmtKind::Empty => {}
            StmtKind::Assign(target, value) => {
                lead.push(format!("{} :=", name(target)));
                lead.extend(self.expression(value));
            }
            StmtKind::Call(callee) => lead.push(program.blocks[callee.id].name.clone()),
            StmtKind::Read(symbol) | StmtKind::Write(symbol) => {
                lead.extend(symbol.as_ref().map(name))
            }
            StmtKind::Sequence { .. } => return self.sequence(id, *span, level, lead, end),
            StmtKind::If {
                condition,
                then,
                otherwise: None,
            } => {
                lead.extend(self.condition(condition, "tsakrr"));
                return self.nested(*then, *span, level, lead, end);
            }
            StmtKind::If {
                condition,
                then,
                otherwise: Some((word, otherwise)),
            } => {
                lead.extend(self.condition(condition, "tsakrr"));
                self.nested(*then, *span, level, lead, "");
                return self.else_part(*otherwise, *word, level, end);
            }
            StmtKind::While { condition, body } => {
                lead.extend(self.condition(condition, "si"));
                return self.nested(*body, *span, level, lead, end);
            }
        }
        self.line(*span, level, lead, end);
    }

    /// A chain of choices stays at one level, as `else if` does in other languages.
    fn else_part(&mut self, id: StmtId, word: Span, level: usize, end: &str) {
        let lead = vec!["txokefyaw".to_owned()];
        if let StmtKind::If { .. } = self.program.stmts[id].kind {
            with_stack(|| self.statement(id, level, lead, end));
        } else {
            self.nested(id, word, level, lead, end);
        }
    }

    /// Prints a head and the statement that it governs.
    fn nested(&mut self, id: StmtId, span: Span, level: usize, head: Vec<String>, end: &str) {
        with_stack(|| match self.program.stmts[id].kind {
            StmtKind::Sequence { .. } => self.sequence(
                id,
                span,
                level,
                [head, vec!["snga'i".to_owned()]].concat(),
                end,
            ),
            StmtKind::Empty => self.line(span, level, head, end),
            _ => {
                self.line(span, level, head, "");
                self.statement(id, level + 1, Vec::new(), end);
            }
        });
    }

    fn sequence(&mut self, id: StmtId, span: Span, level: usize, head: Vec<String>, end: &str) {
        let program = self.program;
        let StmtKind::Sequence {
            stmts,
            end: closing,
        } = &program.stmts[id].kind
        else {
            unreachable!("the caller has seen that it is a sequence")
        };
        self.line(span, level, head, "");
        let mut members = stmts
            .iter()
            .filter(|&&id| !matches!(program.stmts[id].kind, StmtKind::Empty))
            .peekable();
        while let Some(&member) = members.next() {
            let separator = if members.peek().is_some() { ";" } else { "" };
            with_stack(|| self.statement(member, level + 1, Vec::new(), separator));
        }
        self.line(*closing, level, vec!["fpe'".to_owned()], end);
    }

    fn line(&mut self, span: Span, level: usize, mut pieces: Vec<String>, end: &str) {
        match pieces.last_mut() {
            Some(last) => last.push_str(end),
            None => pieces.push(end.to_owned()),
        }
        self.out.fill(span, indent(level), &pieces);
    }

    fn condition(&self, condition: &Condition, closing: &str) -> Vec<String> {
        let word = |text: &str| vec![text.to_owned()];
        match condition {
            Condition::Odd(value) => [word("odd"), self.expression(value), word(closing)].concat(),
            Condition::Compare(left, relation, right) => {
                let symbol = if *relation == Relation::Eq {
                    "="
                } else {
                    relation.symbol()
                };
                [
                    self.expression(left),
                    word(symbol),
                    self.expression(right),
                    word(closing),
                ]
                .concat()
            }
        }
    }

    /// Turns postfix back into infix, as pieces between which a line may break.
    fn expression(&self, expr: &Expr) -> Vec<String> {
        let mut pieces: Vec<String> = Vec::new();
        // The first piece of each operand that no operator has taken yet.
        let mut operands: Vec<usize> = Vec::new();
        for term in expr {
            match term.kind {
                TermKind::Number(value) => {
                    operands.push(pieces.len());
                    pieces.push(value.to_string());
                }
                TermKind::Symbol(id) => {
                    operands.push(pieces.len());
                    pieces.push(self.program.symbols[id].name.clone());
                }
                TermKind::Binary(operator) => {
                    let right = operands.pop().expect(WELL_FORMED);
                    pieces[right].insert_str(0, &format!("{} ", operator.symbol()));
                }
                TermKind::Negate => pieces[*operands.last().expect(WELL_FORMED)].insert(0, '-'),
                TermKind::Group => {
                    pieces[*operands.last().expect(WELL_FORMED)].insert(0, '(');
                    pieces.last_mut().expect(WELL_FORMED).push(')');
                }
            }
        }
        pieces
    }
}
