//! Decodes the syntax tree into the flat instructions that the interpreter runs.
//!
//! Every variable, constant and intermediate value has one numbered slot. A call sets its own
//! variables aside and restores them when it returns. With no procedure values, a name can only
//! mean the newest activation of its block, so that is all the scoping there is.

use rustc_hash::FxHashMap;

use super::ast::*;
use super::interp::{Code, Op, Routine, Slot};
use super::with_stack;
use crate::machine::Watch;
use crate::relation::Relation;
use crate::source::Span;

pub fn load(program: &Program, watch: Watch) -> Code<'_> {
    let slots = program.symbols.iter().map(|symbol| symbol.constant.unwrap_or(0)).collect();
    let code =
        Code { program, ops: Vec::new(), spans: Vec::new(), slots, routines: Vec::new(), entry: 0 };
    let mut decoder = Decoder { code, watch, numbers: FxHashMap::default(), scratch: Vec::new() };
    for block in &program.blocks {
        decoder.block(block);
    }
    let mut code = decoder.code;
    code.entry = code.routines[program.main().index()].entry;
    code
}

struct Decoder<'p> {
    code: Code<'p>,
    watch: Watch,
    numbers: FxHashMap<i32, Slot>,
    /// The slot for an intermediate value at each depth of an expression.
    scratch: Vec<Slot>,
}

impl Decoder<'_> {
    fn block(&mut self, block: &Block) {
        let program = self.code.program;
        let variables = program.variables(block).map(|id| id.0).collect();
        self.code.routines.push(Routine { entry: self.here(), variables });
        self.statement(block.body());
        self.emit(Op::Return, block.end);
    }

    fn statement(&mut self, id: StmtId) {
        let Stmt { kind, span } = &self.code.program.stmts[id];
        let op = match kind {
            StmtKind::Empty => return,
            StmtKind::Sequence { stmts, .. } => {
                return stmts.iter().for_each(|&stmt| with_stack(|| self.statement(stmt)));
            }
            StmtKind::If { condition, then, otherwise } => {
                let mut skip = self.branch(id, condition, false);
                with_stack(|| self.statement(*then));
                if let Some((_, otherwise)) = otherwise {
                    let leave = self.emit(Op::Jump(0), *span);
                    self.aim(std::mem::replace(&mut skip, leave), self.here());
                    with_stack(|| self.statement(*otherwise));
                }
                return self.aim(skip, self.here());
            }
            StmtKind::While { condition, body } => {
                // The test is repeated at the bottom, which saves a jump on every turn.
                let skip = self.branch(id, condition, false);
                let top = self.here();
                with_stack(|| self.statement(*body));
                let repeat = self.branch(id, condition, true);
                self.aim(repeat, top);
                return self.aim(skip, self.here());
            }
            StmtKind::Assign(target, value) => {
                self.count(*span);
                let result = self.expression(value, 0, Some(target.id.0));
                if result != target.id.0 {
                    self.emit(Op::Copy(target.id.0, result), *span);
                }
                return self.report(id);
            }
            StmtKind::Call(callee) => {
                self.count(*span);
                self.report(id);
                self.emit(Op::Call(callee.id), *span);
                return;
            }
            StmtKind::Read(target) => {
                target.map_or(Op::ReadAndPush, |target| Op::Read(target.id.0))
            }
            StmtKind::Write(value) => value.map_or(Op::PopAndWrite, |value| Op::Write(value.id.0)),
        };
        self.count(*span);
        self.emit(op, *span);
        self.report(id);
    }

    /// Emits a jump, to be aimed later, that is taken when the condition comes out as `when`.
    fn branch(&mut self, id: StmtId, condition: &Condition, when: bool) -> usize {
        let span = self.code.program.stmts[id].span;
        self.count(span);
        let op = match condition {
            Condition::Odd(value) => {
                Op::JumpParity(self.expression(value, 0, None), i32::from(when), 0)
            }
            Condition::Compare(left, relation, right) => {
                let (a, b) = (self.expression(left, 0, None), self.expression(right, 1, None));
                match if when { *relation } else { relation.negated() } {
                    Relation::Eq => Op::JumpEqual(a, b, 0),
                    Relation::Ne => Op::JumpUnequal(a, b, 0),
                    Relation::Lt => Op::JumpLess(a, b, 0),
                    Relation::Le => Op::JumpLessOrEqual(a, b, 0),
                    Relation::Gt => Op::JumpLess(b, a, 0),
                    Relation::Ge => Op::JumpLessOrEqual(b, a, 0),
                }
            }
        };
        self.report(id);
        self.emit(op, span)
    }

    /// Evaluates with scratch slots from `depth` up; the last operation writes to `target`.
    fn expression(&mut self, expr: &Expr, depth: usize, target: Option<Slot>) -> Slot {
        let last = expr.iter().rposition(|term| term.kind != TermKind::Group);
        let mut values: Vec<Slot> = Vec::new();
        for (place, term) in expr.iter().enumerate() {
            let (operator, right, left) = match term.kind {
                TermKind::Group => continue,
                TermKind::Number(value) => {
                    values.push(self.number(value));
                    continue;
                }
                TermKind::Symbol(id) => {
                    let constant = self.code.program.symbols[id].constant;
                    values.push(constant.map_or(id.0, |value| self.number(value)));
                    continue;
                }
                TermKind::Negate => (Operator::Subtract, values.pop(), Some(self.number(0))),
                TermKind::Binary(operator) => (operator, values.pop(), values.pop()),
            };
            let (a, b) = (left.unwrap_or(0), right.unwrap_or(0));
            let to = target
                .filter(|_| Some(place) == last)
                .unwrap_or_else(|| self.scratch(depth + values.len()));
            let divisor = self.code.slots[b as usize];
            let is_constant = self.numbers.get(&divisor) == Some(&b);
            let op = match operator {
                Operator::Add => Op::Add(to, a, b),
                Operator::Subtract => Op::Subtract(to, a, b),
                Operator::Multiply => Op::Multiply(to, a, b),
                Operator::Divide if is_constant && divisor > 0 && divisor.count_ones() == 1 => {
                    Op::Halve(to, a, divisor.trailing_zeros())
                }
                Operator::Divide => Op::Divide(to, a, b),
            };
            self.emit(op, term.span);
            values.push(to);
        }
        values.pop().unwrap_or(0)
    }

    fn number(&mut self, value: i32) -> Slot {
        let slots = &mut self.code.slots;
        *self.numbers.entry(value).or_insert_with(|| {
            slots.push(value);
            slots.len() as Slot - 1
        })
    }

    fn scratch(&mut self, depth: usize) -> Slot {
        while self.scratch.len() <= depth {
            self.scratch.push(self.code.slots.len() as Slot);
            self.code.slots.push(0);
        }
        self.scratch[depth]
    }

    fn count(&mut self, span: Span) {
        if self.watch >= Watch::Count {
            self.emit(Op::Count, span);
        }
    }

    fn report(&mut self, id: StmtId) {
        if self.watch == Watch::Report {
            self.emit(Op::Report(id, BlockId::new(self.code.routines.len() - 1)), Span::NONE);
        }
    }

    fn here(&self) -> u32 {
        self.code.ops.len() as u32
    }

    fn emit(&mut self, op: Op, span: Span) -> usize {
        self.code.ops.push(op);
        self.code.spans.push(span);
        self.code.ops.len() - 1
    }

    fn aim(&mut self, jump: usize, at: u32) {
        if let Op::Jump(target)
        | Op::JumpParity(_, _, target)
        | Op::JumpEqual(_, _, target)
        | Op::JumpUnequal(_, _, target)
        | Op::JumpLess(_, _, target)
        | Op::JumpLessOrEqual(_, _, target) = &mut self.code.ops[jump]
        {
            *target = at;
        }
    }
}
