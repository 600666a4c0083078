//! Decodes the syntax tree into the flat instructions that the interpreter runs.
//!
//! Every variable, constant and intermediate value has one numbered slot. A call sets its own
//! variables aside and restores them when it returns. With no procedure values, a name can only
//! mean the newest activation of its block, so that is all the scoping there is.

use crate::base::ids::{IndexVec, table};
use crate::machine::view::Phase;
use rustc_hash::FxHashMap;

use super::execute::{Code, Op, Routine, Slot};
use crate::base::relation::Relation;
use crate::base::stack::with_stack;
use crate::machine::Watch;
use crate::navi::ast::*;
use crate::source::Span;

/// The target of a jump until it is backpatched.
const UNPATCHED: u32 = u32::MAX;

pub fn load(program: &Program, watch: Watch) -> Code<'_> {
    let slots = program
        .symbols
        .iter()
        .map(|symbol| symbol.constant.unwrap_or(0))
        .collect();
    let mut parents = table(program.blocks.len(), None);
    for (id, block) in program.blocks.iter_enumerated() {
        for &child in &block.children {
            parents[child] = Some(id);
        }
    }
    let code = Code {
        parents,
        program,
        ops: Vec::new(),
        spans: Vec::new(),
        slots,
        routines: IndexVec::new(),
        entry: 0,
    };
    let mut decoder = Decoder {
        code,
        watch,
        numbers: FxHashMap::default(),
        scratch: Vec::new(),
    };
    for block in &program.blocks {
        decoder.block(block);
    }
    let mut code = decoder.code;
    code.entry = code.routines[program.main()].entry;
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
        let variables = program.variables(block).map(SymbolId::raw).collect();
        self.code.routines.push(Routine {
            entry: self.here(),
            variables,
        });
        self.statement(block.body());
        self.emit(Op::Return, block.end);
    }

    fn statement(&mut self, id: StmtId) {
        let Stmt { kind, span } = &self.code.program.stmts[id];
        match kind {
            StmtKind::Empty => {}
            StmtKind::Sequence { stmts, .. } => {
                for &stmt in stmts {
                    self.nested(stmt);
                }
            }
            StmtKind::If {
                condition,
                then,
                otherwise: None,
            } => {
                let skip = self.branch(id, condition, false);
                self.nested(*then);
                self.backpatch(skip, self.here());
            }
            StmtKind::If {
                condition,
                then,
                otherwise: Some((_, otherwise)),
            } => {
                let skip = self.branch(id, condition, false);
                self.nested(*then);
                let leave = self.emit(Op::Jump(UNPATCHED), *span);
                self.backpatch(skip, self.here());
                self.nested(*otherwise);
                self.backpatch(leave, self.here());
            }
            // Loop inversion: the test is repeated at the bottom, which saves a jump on every turn.
            StmtKind::While { condition, body } => {
                let skip = self.branch(id, condition, false);
                let top = self.here();
                self.nested(*body);
                let repeat = self.branch(id, condition, true);
                self.backpatch(repeat, top);
                self.backpatch(skip, self.here());
            }
            StmtKind::Assign(target, value) => {
                self.begin(id);
                let to = target.id.raw();
                let result = self.expression(value, 0, Some(to));
                if result != to {
                    self.emit(Op::Copy(to, result), *span);
                }
                self.report(id, Phase::Done);
            }
            StmtKind::Call(callee) => {
                self.begin(id);
                self.report(id, Phase::Done);
                self.emit(Op::Call(callee.id), *span);
            }
            StmtKind::Read(Some(target)) => self.simple(id, Op::Read(target.id.raw())),
            StmtKind::Read(None) => self.simple(id, Op::ReadAndPush),
            StmtKind::Write(Some(value)) => self.simple(id, Op::Write(value.id.raw())),
            StmtKind::Write(None) => self.simple(id, Op::PopAndWrite),
        }
    }

    fn nested(&mut self, id: StmtId) {
        with_stack(|| self.statement(id));
    }

    /// A statement that is one operation.
    fn simple(&mut self, id: StmtId, op: Op) {
        let span = self.code.program.stmts[id].span;
        self.begin(id);
        self.emit(op, span);
        self.report(id, Phase::Done);
    }

    /// Emits a jump, to be backpatched, that is taken when the condition comes out as `when`.
    fn branch(&mut self, id: StmtId, condition: &Condition, when: bool) -> usize {
        let span = self.code.program.stmts[id].span;
        self.begin(id);
        let op = match condition {
            Condition::Odd(value) => {
                Op::JumpParity(self.expression(value, 0, None), i32::from(when), UNPATCHED)
            }
            Condition::Compare(left, relation, right) => {
                let a = self.expression(left, 0, None);
                let b = self.expression(right, 1, None);
                match relation.or_negated(when) {
                    Relation::Eq => Op::JumpEqual(a, b, UNPATCHED),
                    Relation::Ne => Op::JumpUnequal(a, b, UNPATCHED),
                    Relation::Lt => Op::JumpLess(a, b, UNPATCHED),
                    Relation::Le => Op::JumpLessOrEqual(a, b, UNPATCHED),
                    Relation::Gt => Op::JumpLess(b, a, UNPATCHED),
                    Relation::Ge => Op::JumpLessOrEqual(b, a, UNPATCHED),
                }
            }
        };
        self.report(id, Phase::Done);
        self.emit(op, span)
    }

    /// Evaluates with scratch slots from `depth` up; the last operation writes to `target`.
    fn expression(&mut self, expr: &Expr, depth: usize, target: Option<Slot>) -> Slot {
        let last = expr.iter().rposition(|term| term.kind != TermKind::Group);
        let mut operands: Vec<Slot> = Vec::new();
        for (place, term) in expr.iter().enumerate() {
            let value = match term.kind {
                TermKind::Group => continue,
                TermKind::Number(value) => self.number(value),
                TermKind::Symbol(id) => match self.code.program.symbols[id].constant {
                    Some(value) => self.number(value),
                    None => id.raw(),
                },
                TermKind::Negate | TermKind::Binary(_) => {
                    let right = operands.pop().expect(WELL_FORMED);
                    let (left, operator) = match term.kind {
                        TermKind::Binary(operator) => {
                            (operands.pop().expect(WELL_FORMED), operator)
                        }
                        _ => (self.number(0), Operator::Subtract),
                    };
                    let to = match target {
                        Some(to) if Some(place) == last => to,
                        _ => self.scratch(depth + operands.len()),
                    };
                    if self.watch == Watch::Overflow {
                        self.emit(Op::CheckOverflow(left, operator, right), term.span);
                    }
                    self.emit(self.arithmetic(to, left, operator, right), term.span);
                    to
                }
            };
            operands.push(value);
        }
        operands.pop().expect(WELL_FORMED)
    }

    fn arithmetic(&self, to: Slot, a: Slot, operator: Operator, b: Slot) -> Op {
        let divisor = self.code.slots[b as usize];
        let is_constant = self.numbers.get(&divisor) == Some(&b);
        match operator {
            Operator::Add => Op::Add(to, a, b),
            Operator::Subtract => Op::Subtract(to, a, b),
            Operator::Multiply => Op::Multiply(to, a, b),
            Operator::Divide if is_constant && divisor > 0 && divisor.count_ones() == 1 => {
                Op::Halve(to, a, divisor.trailing_zeros())
            }
            Operator::Divide => Op::Divide(to, a, b),
        }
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

    fn begin(&mut self, id: StmtId) {
        if self.watch >= Watch::Count {
            self.emit(Op::Count, self.code.program.stmts[id].span);
        }
        self.report(id, Phase::Before);
    }

    fn report(&mut self, id: StmtId, phase: Phase) {
        if self.watch == Watch::Report {
            self.emit(Op::Report(id, phase), self.code.program.stmts[id].span);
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

    /// Fills in the target of a jump that was emitted before its target was known.
    fn backpatch(&mut self, jump: usize, at: u32) {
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
