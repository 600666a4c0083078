//! Shows the state of a run.

use super::execute::{Code, Op, Stacks};
use crate::machine::view::{Identity, Operand, Phase, Step, View, Written, stack_text};
use crate::machine::{Machine, Stop};
use crate::navi::ast::{BlockId, Operator, StmtId, StmtKind, SymbolId, TermKind, WELL_FORMED};
use crate::source::Span;

pub struct Snapshot<'a> {
    pub code: &'a Code<'a>,
    pub slots: &'a [i32],
    pub stacks: &'a Stacks,
    pub stmt: StmtId,
    /// The operation that comes next. After a condition, that is its jump.
    pub next: usize,
}

impl Snapshot<'_> {
    pub fn report(&self, phase: Phase, machine: &mut Machine) -> Result<(), Stop> {
        let program = self.code.program;
        let stmt = &program.stmts[self.stmt];
        let name = &program.blocks[self.block()].name;
        let step = Step {
            phase,
            span: stmt.span,
            operation: stmt.kind.keyword(),
            procedure: if name.is_empty() { "(main)" } else { name },
            depth: self.stacks.frames.len(),
        };
        machine.report(&step, self)
    }

    fn block(&self) -> BlockId {
        let innermost = self.stacks.frames.last();
        innermost.map_or(self.code.program.main(), |frame| frame.callee)
    }

    fn find(&self, name: &str) -> Option<SymbolId> {
        self.symbols()
            .find(|&id| self.code.program.symbols[id].name == name)
    }

    /// The symbols in scope, from the innermost block out.
    fn symbols(&self) -> impl Iterator<Item = SymbolId> {
        let blocks = &self.code.program.blocks;
        let scopes = std::iter::successors(Some(self.block()), |&inner| self.code.parents[inner]);
        scopes.flat_map(|block| blocks[block].symbols())
    }
}

impl View for Snapshot<'_> {
    fn names(&self) -> Vec<String> {
        let symbols = self.symbols().map(|id| &self.code.program.symbols[id]);
        symbols
            .filter(|symbol| symbol.constant.is_none())
            .map(|symbol| symbol.name.clone())
            .collect()
    }

    fn identity(&self, name: &str) -> Option<Identity> {
        let symbol = self.find(name)?;
        let declares_it = |block: BlockId| {
            self.code.program.blocks[block]
                .symbols()
                .any(|own| own == symbol)
        };
        let mut call = None;
        if !declares_it(self.code.program.main()) {
            call = self
                .stacks
                .frames
                .iter()
                .rposition(|frame| declares_it(frame.callee));
        }
        Some(Identity {
            declaration: symbol.index(),
            depth: call.map_or(0, |call| call + 1),
            address: None,
        })
    }

    fn value(&self, name: &str, index: Option<usize>) -> Option<String> {
        let symbol = self.find(name)?;
        index
            .is_none()
            .then(|| self.slots[symbol.index()].to_string())
    }

    fn calls(&self) -> Vec<(String, Span)> {
        self.code.calls(self.stacks).collect()
    }

    fn stack(&self) -> Option<String> {
        let values = &self.stacks.values;
        let pops = matches!(
            self.code.program.stmts[self.stmt].kind,
            StmtKind::Write(None)
        );
        (pops || !values.is_empty())
            .then(|| stack_text("stack", values.len(), |at| values[at].to_string()))
    }

    fn operands(&self, phase: Phase) -> Vec<Operand> {
        let program = self.code.program;
        let kind = &program.stmts[self.stmt].kind;
        let name_of = |id: SymbolId| {
            let symbol = &program.symbols[id];
            symbol.constant.is_none().then(|| symbol.name.clone())
        };
        let value_of = |id: SymbolId| {
            program.symbols[id]
                .constant
                .unwrap_or(self.slots[id.index()])
        };
        let mut operands = Vec::new();
        if phase != Phase::Before {
            return operands;
        }
        if let StmtKind::Write(Some(printed)) = kind {
            operands.push(Operand::new(
                value_of(printed.id).to_string(),
                name_of(printed.id),
            ));
        }
        let mut stack: Vec<i32> = Vec::new();
        for term in kind.terms() {
            let mut pop = || stack.pop().expect(WELL_FORMED);
            let (value, name) = match term.kind {
                TermKind::Number(value) => (value, None),
                TermKind::Symbol(id) => (value_of(id), name_of(id)),
                TermKind::Group => continue,
                TermKind::Negate => (pop().wrapping_neg(), None),
                TermKind::Binary(operator) => match (pop(), operator, pop()) {
                    (right, Operator::Add, left) => (left.wrapping_add(right), None),
                    (right, Operator::Subtract, left) => (left.wrapping_sub(right), None),
                    (right, Operator::Multiply, left) => (left.wrapping_mul(right), None),
                    (0, Operator::Divide, _) => break,
                    (right, Operator::Divide, left) => (left.wrapping_div(right), None),
                },
            };
            stack.push(value);
            operands.push(Operand {
                value: value.to_string(),
                name,
                span: Some(term.span),
            });
        }
        operands
    }

    fn written(&self) -> Vec<Written> {
        let program = self.code.program;
        let (StmtKind::Assign(target, _) | StmtKind::Read(Some(target))) =
            &program.stmts[self.stmt].kind
        else {
            return Vec::new();
        };
        let name = program.symbols[target.id].name.clone();
        vec![Written { name, index: None }]
    }

    /// A choice or a loop is taken if its condition holds.
    fn is_taken(&self) -> Option<bool> {
        let kind = &self.code.program.stmts[self.stmt].kind;
        if !matches!(kind, StmtKind::If { .. } | StmtKind::While { .. }) {
            return None;
        }
        let slot = |slot: u32| self.slots[slot as usize];
        let (jumps, target) = match self.code.ops[self.next] {
            Op::JumpParity(a, bit, target) => (slot(a) & 1 == bit, target),
            Op::JumpEqual(a, b, target) => (slot(a) == slot(b), target),
            Op::JumpUnequal(a, b, target) => (slot(a) != slot(b), target),
            Op::JumpLess(a, b, target) => (slot(a) < slot(b), target),
            Op::JumpLessOrEqual(a, b, target) => (slot(a) <= slot(b), target),
            _ => return None,
        };
        // Only the test at the foot of a loop jumps when its condition holds, and it jumps back.
        Some(jumps == (target as usize <= self.next))
    }
}
