//! Lowers NA'VI/PL to TAC.
//!
//! TAC has only globals. NA'VI/PL has no procedure values, so a name always means its newest
//! activation and one global per variable is enough. A procedure that can recur gets the old values
//! of its variables as parameters, and puts them back before it returns.
//!
//! ```text
//! tengkrr n > 1 si                 L1:
//!     f := f * (n - 1)      =>         if n <= 1 goto L2
//!                                      t1 = n - 1
//!                                      f = f * t1
//!                                      goto L1
//!                                  L2:
//! ```

use crate::graph::CallGraph;
use crate::limits;
use crate::navi::ast::{
    self as navi, BlockId, Condition, StmtId, StmtKind, SymbolId, Term, TermKind,
};
use crate::navi::with_stack;
use crate::relation::Relation;
use crate::source::{Namer, Span};
use crate::tac::ast::*;
use crate::tac::is_keyword;

pub fn run(source: &navi::Program) -> Program {
    let mut lowering = Lowering {
        source,
        graph: source.call_graph(),
        out: Program::default(),
        names: Namer::new(is_keyword),
        labels: Namer::new(|name| {
            is_keyword(name) || Library::ALL.iter().any(|routine| routine.name() == name)
        }),
        variables: vec![NameId(0); source.symbols.len()],
        procedures: vec![Procedure::default(); source.blocks.len()],
        value_stack: None,
        temps: Vec::new(),
        block: source.main(),
        span: Span::NONE,
    };
    lowering.out.code.reserve(3 * source.stmts.len());
    lowering.declare();
    (0..source.blocks.len()).for_each(|block| lowering.procedure(BlockId::new(block)));
    lowering.out
}

#[derive(Clone, Default)]
struct Procedure {
    entry: LabelId,
    /// Its variables, and then its `base` if it has one.
    owned: Vec<NameId>,
    /// The height of the value stack when the call began, if it uses that stack.
    base: Option<NameId>,
}

struct Lowering<'p> {
    source: &'p navi::Program,
    graph: CallGraph,
    out: Program,
    names: Namer,
    labels: Namer,
    variables: Vec<NameId>,
    procedures: Vec<Procedure>,
    /// The array and the height of the stack for bare `mi` and `wrrpa`.
    value_stack: Option<(NameId, NameId)>,
    temps: Vec<NameId>,
    block: BlockId,
    span: Span,
}

impl Lowering<'_> {
    /// Outer blocks choose their names first, and all of the user's names come before irx's own.
    fn declare(&mut self) {
        let source = self.source;
        for (id, block) in source.blocks.iter().enumerate().rev() {
            self.procedures[id].entry =
                self.label(if block.name.is_empty() { "main" } else { &block.name });
            for symbol in source.variables(block) {
                self.span = source.symbols[symbol].span;
                let name = self.name(&source.symbols[symbol].name);
                self.variables[symbol.index()] = name;
                self.procedures[id].owned.push(name);
            }
        }
        self.out.main = self.procedures[source.main().index()].entry;
        for (id, block) in source.blocks.iter().enumerate() {
            let is_bare = |stmt: &&navi::Stmt| {
                matches!(stmt.kind, StmtKind::Read(None) | StmtKind::Write(None))
            };
            let Some(first) = source.statements(block).iter().find(is_bare) else { continue };
            self.span = first.span;
            if self.value_stack.is_none() {
                let (stack, top) = (self.name("stack"), self.name("top"));
                self.out.names[stack].length = Some(limits::VALUE_STACK as u32);
                self.emit(Op::Data(stack));
                self.value_stack = Some((stack, top));
            }
            let base = self.name("base");
            self.procedures[id].owned.push(base);
            self.procedures[id].base = Some(base);
        }
    }

    fn procedure(&mut self, id: BlockId) {
        let source = self.source;
        let (block, Procedure { entry, owned, base }) =
            (&source.blocks[id], self.procedures[id.index()].clone());
        let is_main = id == source.main();
        (self.block, self.span) =
            (id, if is_main { source.stmts[block.body()].span } else { block.span });
        self.place(entry);
        let cleared = if is_main { self.shared_names() } else { Vec::new() };
        for name in source
            .variables(block)
            .map(|symbol| self.variables[symbol.index()])
            .chain(cleared)
            .collect::<Vec<_>>()
        {
            self.span = self.out.names[name].span;
            self.emit(Op::Copy(Place::Name(name), 0.into()));
        }
        let frame = base.zip(self.value_stack);
        frame
            .into_iter()
            .for_each(|(base, (_, top))| self.emit(Op::Copy(Place::Name(base), top.into())));
        self.statement(block.body());
        self.span = block.end;
        frame
            .into_iter()
            .for_each(|(base, (_, top))| self.emit(Op::Copy(Place::Name(top), base.into())));
        if self.graph.recurs(id.index()) {
            for (&name, depth) in owned.iter().zip((1..=owned.len() as u32).rev()) {
                self.emit(Op::GetParam(Place::Name(name), depth));
            }
        }
        self.emit(Op::Return(None));
    }

    /// The names that a procedure other than their owner touches. Setting them at the start of
    /// `main` makes it plain to any reader of the TAC that they are never unset.
    fn shared_names(&self) -> Vec<NameId> {
        let source = self.source;
        let mut owners = vec![0; source.symbols.len()];
        source
            .blocks
            .iter()
            .enumerate()
            .for_each(|(id, block)| block.symbols().for_each(|symbol| owners[symbol.index()] = id));
        let mut shared: Vec<NameId> = self.value_stack.map(|(_, top)| top).into_iter().collect();
        for (id, block) in source.blocks.iter().enumerate() {
            if self.graph.group(id).len() > 1 {
                shared.extend(&self.procedures[id].owned);
            }
            for stmt in source.statements(block) {
                let written = if let StmtKind::Write(Some(symbol)) = stmt.kind {
                    Some(symbol.id)
                } else {
                    None
                };
                let terms = stmt.kind.terms().filter_map(|term| {
                    if let TermKind::Symbol(symbol) = term.kind { Some(symbol) } else { None }
                });
                let is_shared = |symbol: &SymbolId| {
                    ![id, source.main().index()].contains(&owners[symbol.index()])
                        && source.symbols[*symbol].constant.is_none()
                };
                shared.extend(
                    terms
                        .chain(written)
                        .filter(is_shared)
                        .map(|symbol| self.variables[symbol.index()]),
                );
            }
        }
        shared.sort_unstable();
        shared.dedup();
        shared
    }

    fn statement(&mut self, id: StmtId) {
        let stmt = &self.source.stmts[id];
        self.span = stmt.span;
        match &stmt.kind {
            StmtKind::Empty => {}
            StmtKind::Assign(target, value) => {
                let to = self.variables[target.id.index()];
                let value = self.expression(value, 0, Some(to));
                if value.name() != Some(to) {
                    self.emit(Op::Copy(Place::Name(to), value));
                }
            }
            StmtKind::Call(callee) => self.call(callee.id.index()),
            StmtKind::Read(target) => {
                self.read(target.map(|target| self.variables[target.id.index()]))
            }
            StmtKind::Write(symbol) => {
                let value = match symbol {
                    Some(symbol) => self.symbol(symbol.id, 0),
                    None => self.pop(),
                };
                self.emit(Op::Param(value));
                self.emit(Op::Call {
                    result: None,
                    callee: Callee::Library(Library::Println),
                    count: 1,
                });
            }
            StmtKind::Sequence { stmts, .. } => {
                stmts.iter().for_each(|&inner| with_stack(|| self.statement(inner)))
            }
            StmtKind::If { condition, then, otherwise } => {
                let mut after = self.fresh_label();
                self.unless(condition, after);
                with_stack(|| self.statement(*then));
                if let Some((word, otherwise)) = otherwise {
                    self.span = *word;
                    let second = std::mem::replace(&mut after, self.fresh_label());
                    self.emit(Op::Goto(after));
                    self.place(second);
                    with_stack(|| self.statement(*otherwise));
                }
                self.span = self.closing(id);
                self.place(after);
            }
            StmtKind::While { condition, body } => {
                let (again, after) = (self.fresh_label(), self.fresh_label());
                self.place(again);
                self.unless(condition, after);
                with_stack(|| self.statement(*body));
                self.span = self.closing(id);
                self.emit(Op::Goto(again));
                self.place(after);
            }
        }
    }

    /// What stands for the end of a loop or a choice: its `fpe'` if it has one, or else its head.
    fn closing(&self, id: StmtId) -> Span {
        let stmts = &self.source.stmts;
        let last = match stmts[id].kind {
            StmtKind::If { then, otherwise, .. } => {
                otherwise.map_or(then, |(_, otherwise)| otherwise)
            }
            StmtKind::While { body, .. } => body,
            _ => id,
        };
        if let StmtKind::Sequence { end, .. } = stmts[last].kind { end } else { stmts[id].span }
    }

    fn call(&mut self, callee: usize) {
        let Procedure { entry, owned, .. } = self.procedures[callee].clone();
        let saved = if self.graph.recurs(callee) { &owned[..] } else { &[] };
        // From outside the callee's circle, no call of it is active and there is nothing to keep.
        let is_inside = self.graph.rank[callee] == self.graph.rank[self.block.index()];
        saved
            .iter()
            .for_each(|&name| self.emit(Op::Param(if is_inside { name.into() } else { 0.into() })));
        self.emit(Op::Call {
            result: None,
            callee: Callee::Label(entry),
            count: saved.len() as u32,
        });
    }

    /// `_read` takes any type, and adding 0 traps unless it was an integer.
    fn read(&mut self, target: Option<NameId>) {
        let name = target.unwrap_or_else(|| self.temp(0));
        self.emit(Op::Call {
            result: Some(Place::Name(name)),
            callee: Callee::Library(Library::Read),
            count: 0,
        });
        match self.value_stack.filter(|_| target.is_none()) {
            None => self.compute(name, name.into(), Operator::Add, 0.into()),
            Some((stack, top)) => {
                self.emit(Op::Binary(
                    Place::Element(stack, Box::new(top.into())),
                    name.into(),
                    Operator::Add,
                    0.into(),
                ));
                self.compute(top, top.into(), Operator::Add, 1.into());
            }
        }
    }

    /// A call with nothing of its own to pop reads element -1, which is out of bounds.
    fn pop(&mut self) -> Operand {
        let (Some((stack, top)), Some(base)) =
            (self.value_stack, self.procedures[self.block.index()].base)
        else {
            return 0.into();
        };
        let (target, value) = (self.fresh_label(), self.temp(0));
        self.emit(Op::Branch {
            when: true,
            left: top.into(),
            test: Test::Compare(Relation::Gt),
            right: base.into(),
            target,
        });
        self.emit(Op::Copy(Place::Name(top), 0.into()));
        self.place(target);
        self.compute(top, top.into(), Operator::Subtract, 1.into());
        self.emit(Op::Copy(
            Place::Name(value),
            Operand::Place(Place::Element(stack, Box::new(top.into()))),
        ));
        value.into()
    }

    /// Jumps unless the condition holds.
    fn unless(&mut self, condition: &Condition, target: LabelId) {
        let (left, relation, right) = match condition {
            Condition::Compare(left, relation, right) => {
                let left = self.expression(left, 0, None);
                let right = self.expression(right, usize::from(self.is_temp(&left)), None);
                (left, relation.negated(), right)
            }
            Condition::Odd(value) => {
                let value = self.expression(value, 0, None);
                let even = self.temp(usize::from(self.is_temp(&value)));
                self.compute(even, value.clone(), Operator::Divide, 2.into());
                self.compute(even, even.into(), Operator::Multiply, 2.into());
                (even.into(), Relation::Eq, value)
            }
        };
        self.emit(Op::Branch { when: true, left, test: Test::Compare(relation), right, target });
    }

    /// Evaluates with the temporaries from number `held` up. The last operation writes `into`.
    fn expression(&mut self, terms: &[Term], mut held: usize, into: Option<NameId>) -> Operand {
        let last = terms.iter().rposition(|term| term.kind != TermKind::Group);
        let mut values: Vec<Operand> = Vec::new();
        for (at, term) in terms.iter().enumerate() {
            let mut take = |this: &Self| {
                let value = values.pop().unwrap_or(0.into());
                held -= usize::from(this.is_temp(&value));
                value
            };
            let value = match term.kind {
                TermKind::Group => continue,
                TermKind::Number(value) => self.number(value, held),
                TermKind::Symbol(symbol) => self.symbol(symbol, held),
                kind => {
                    let right = take(self);
                    let (left, operator) = if let TermKind::Binary(operator) = kind {
                        (take(self), translate(operator))
                    } else {
                        (0.into(), Operator::Subtract)
                    };
                    let to = into.filter(|_| Some(at) == last).unwrap_or_else(|| self.temp(held));
                    self.compute(to, left, operator, right);
                    to.into()
                }
            };
            held += usize::from(self.is_temp(&value));
            values.push(value);
        }
        values.pop().unwrap_or(0.into())
    }

    fn symbol(&mut self, symbol: SymbolId, held: usize) -> Operand {
        match self.source.symbols[symbol].constant {
            Some(value) => self.number(value, held),
            None => self.variables[symbol.index()].into(),
        }
    }

    /// TACi has no negative literals.
    fn number(&mut self, value: i32, held: usize) -> Operand {
        if value >= 0 {
            return value.into();
        }
        let to = self.temp(held);
        self.compute(to, 0.into(), Operator::Subtract, value.saturating_neg().into());
        if value == i32::MIN {
            self.compute(to, to.into(), Operator::Subtract, 1.into());
        }
        to.into()
    }

    fn temp(&mut self, number: usize) -> NameId {
        while self.temps.len() <= number {
            let name = self.name(&format!("t{}", self.temps.len() + 1));
            self.temps.push(name);
        }
        self.temps[number]
    }

    /// Temporaries are the last names to be made.
    fn is_temp(&self, operand: &Operand) -> bool {
        operand.name().zip(self.temps.first()).is_some_and(|(name, &first)| name >= first)
    }

    fn name(&mut self, wanted: &str) -> NameId {
        self.out.names.push(Name { text: self.names.claim(wanted), span: self.span, length: None });
        NameId::new(self.out.names.len() - 1)
    }

    fn label(&mut self, wanted: &str) -> LabelId {
        self.out.labels.push(Label { text: self.labels.claim(wanted), at: 0 });
        LabelId::new(self.out.labels.len() - 1)
    }

    fn fresh_label(&mut self) -> LabelId {
        self.label(&format!("L{}", self.out.labels.len() + 1 - self.procedures.len()))
    }

    fn place(&mut self, label: LabelId) {
        self.out.labels[label].at = self.out.code.len();
        self.emit(Op::Label(label));
    }

    fn compute(&mut self, to: NameId, left: Operand, operator: Operator, right: Operand) {
        self.emit(Op::Binary(Place::Name(to), left, operator, right));
    }

    fn emit(&mut self, op: Op) {
        self.out.code.push(Instr { op, span: self.span });
    }
}

fn translate(operator: navi::Operator) -> Operator {
    match operator {
        navi::Operator::Add => Operator::Add,
        navi::Operator::Subtract => Operator::Subtract,
        navi::Operator::Multiply => Operator::Multiply,
        navi::Operator::Divide => Operator::Divide,
    }
}
