//! Turns stack code into statements over variables, by running each block on a stack of trees.

use rustc_hash::FxHashMap;
use smallvec::smallvec;

use super::fold;
use super::frames::Frames;
use super::lifted::*;
use crate::nas::ast::*;
use crate::passes::c_tree::{self, Node, Tree};
use crate::passes::flow::interval::Interval;
use crate::source::Span;

/// Deeper trees are cut up, for the sake of irx's own stack and the C compiler's.
const DEEPEST: usize = 24;
/// Each block restates the values that wait across it, so very many are left to the exact tier.
const MOST_WAITING: i64 = 1000;

/// `operators` gives the operator that each function is known to compute, if any. Globals in
/// `indexed` are kept in memory.
pub fn lift(
    program: &Program,
    frames: &Frames,
    operators: &[Option<c_tree::Operator>],
    indexed: &[Interval],
) -> Option<Lifted> {
    let reads_in = |op: Op| match op {
        Op::Push(Place::Register(register))
        | Op::Push(Place::Cell(register, _))
        | Op::Pop(Place::Cell(register, _)) => register == Register::In,
        Op::Push(Place::Indexed(base, index)) | Op::Pop(Place::Indexed(base, index)) => {
            base == Register::In || index == Register::In
        }
        _ => false,
    };
    let follows_its_write = |at: usize| {
        at > 0
            && !frames.is_target[at]
            && program.code[at - 1].op == Op::Pop(Place::Register(Register::In))
    };
    let keeps_in =
        (0..program.code.len()).any(|at| reads_in(program.code[at].op) && !follows_its_write(at));
    let mut lifter = Lifter {
        program,
        frames,
        operators,
        indexed,
        keeps_in,
        out: Lifted::default(),
        numbers: FxHashMap::default(),
        function: 0,
        is_reentered: false,
        stmts: Vec::new(),
        stack: Vec::new(),
        settled: 0,
        depth: 0,
        address: None,
        span: Span::NONE,
    };
    lifter.variable(Cell::Memory);
    for (function, operator) in operators.iter().enumerate() {
        lifter.function = function;
        let lifted =
            if operator.is_some() { Function::default() } else { lifter.function(reads_in)? };
        (function == 0 || !reads_stale_cell(&lifted, &lifter.out.variables)).then_some(())?;
        lifter.out.functions.push(lifted);
    }
    Some(lifter.out)
}

struct Lifter<'p> {
    program: &'p Program,
    frames: &'p Frames,
    operators: &'p [Option<c_tree::Operator>],
    indexed: &'p [Interval],
    /// Whether `in` must be a variable. Usually each value put there is used at once or never.
    keeps_in: bool,
    out: Lifted,
    numbers: FxHashMap<Cell, u32>,
    function: usize,
    /// Whether the function jumps back to its own entry.
    is_reentered: bool,
    stmts: Vec<Stmt>,
    /// The values above the frame. The lowest `settled` are in their own variables.
    stack: Vec<Tree>,
    settled: usize,
    depth: i64,
    /// The value of `in`, on its way to the next instruction.
    address: Option<Tree>,
    span: Span,
}

impl Lifter<'_> {
    fn function(&mut self, reads_in: impl Fn(Op) -> bool) -> Option<Function> {
        let (program, frame) = (self.program, &self.frames.functions[self.function]);
        let ends_block = |at: usize| {
            matches!(program.code[at].op, Op::JumpIf(..)) || !program.code[at].op.continues()
        };
        let leads =
            |&at: &usize| at != frame.entry && (self.frames.is_target[at] || ends_block(at - 1));
        // The last block stands for running off the end of the code.
        let starts: Vec<usize> = [frame.entry]
            .into_iter()
            .chain(frame.instrs().filter(leads))
            .chain([program.code.len()])
            .collect();
        let number = |start: usize| {
            if start == frame.entry {
                Some(0)
            } else {
                starts[1..].binary_search(&start).ok().map(|place| place + 1)
            }
        };
        let jumps = frame.instrs().filter(|&at| !matches!(program.code[at].op, Op::Call(..)));
        self.is_reentered = jumps
            .filter_map(|at| program.code[at].op.label())
            .any(|label| program.target(label) == frame.entry);
        let first_param = if program.dialect == Dialect::Nas { -3 - frame.params } else { 0 };
        let params = (0..frame.params)
            .map(|param| self.variable(Cell::Frame(self.function, first_param + param)))
            .collect();
        let mut function = Function {
            blocks: Vec::new(),
            params,
            result: self.variable(Cell::Result(self.function)),
        };
        for &start in &starts {
            self.depth = if start < program.code.len() { self.frames.depth(start) } else { 0 };
            (self.depth - frame.size <= MOST_WAITING).then_some(())?;
            self.stack = (0..(self.depth - frame.size).max(0) as usize)
                .map(|height| self.read(Cell::Waiting(self.function, height)))
                .collect();
            self.settled = self.stack.len();
            for at in start.. {
                let Some(instr) = program.code.get(at) else {
                    self.emit(Action::End(None), []);
                    break;
                };
                self.span = instr.span;
                let next_reads_in = program.code.get(at + 1).is_some_and(|next| reads_in(next.op));
                if !self.only_moves_top(at) {
                    self.instruction(at, next_reads_in, |target| number(target).unwrap_or(0))?;
                }
                if ends_block(at) {
                    break;
                }
                if let Some(next) = (self.frames.is_target[at + 1] || at + 1 == program.code.len())
                    .then(|| number(at + 1))
                    .flatten()
                {
                    self.emit(Action::Jump(next), []);
                    break;
                }
            }
            function.blocks.push(Block {
                start,
                stmts: self.stmts.drain(..).collect(),
                is_reached: false,
            });
        }
        Some(function)
    }

    /// Whether an instruction is part of the sum in `push sp; push N; add; pop sp`, inside a
    /// function and at a place where nothing can see the two cells that the sum passes through.
    fn only_moves_top(&self, at: usize) -> bool {
        let (code, frame) = (&self.program.code, &self.frames.functions[self.function]);
        let is_sum = |&start: &usize| {
            code[start].op == Op::Push(Place::Register(Register::Sp))
                && code
                    .get(start + 3)
                    .is_some_and(|last| last.op == Op::Pop(Place::Register(Register::Sp)))
        };
        let is_opening = |start: usize| {
            start == frame.entry + usize::from(self.program.dialect == Dialect::Nas2)
                && (start == frame.entry || !self.frames.is_target[start])
                && !self.is_reentered
        };
        self.function > 0
            && (at.saturating_sub(2)..=at)
                .find(is_sum)
                .is_some_and(|start| is_opening(start) || self.frames.depth(start) >= frame.size)
    }

    fn instruction(
        &mut self,
        at: usize,
        next_reads_in: bool,
        block: impl Fn(usize) -> usize,
    ) -> Option<()> {
        let (program, op) = (self.program, self.program.code[at].op);
        match op {
            Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) => {
                self.push(op.literal()?.into())
            }
            Op::Push(place) => {
                let value = self.place(place)?;
                self.push(value);
            }
            Op::Pop(Place::Register(Register::Sp)) => {
                self.settle();
                self.depth = self.frames.depth(at + 1);
                self.stack.truncate((self.depth - self.size()).max(0) as usize);
                self.settled = self.stack.len();
            }
            Op::Pop(Place::Register(Register::In)) if !self.keeps_in => {
                let value = self.pop();
                if next_reads_in { self.address = Some(value) } else { self.discard(value) }
            }
            Op::Pop(place) => {
                let value = self.pop();
                let place = self.place(place)?;
                self.assign(place, value);
            }
            Op::Binary(operator) => {
                let (b, a) = (self.pop(), self.pop());
                self.push(fold::binary(operator, a, b));
            }
            Op::Negate => {
                let value = self.pop();
                self.push(fold::binary(Operator::Sub, 0.into(), value));
            }
            Op::Jump(label) => self.emit(Action::Jump(block(program.target(label))), []),
            Op::JumpIf(when, label) => {
                let (condition, taken, next) =
                    (self.pop(), block(program.target(label)), block(at + 1));
                self.emit(
                    if when { Action::Branch(taken, next) } else { Action::Branch(next, taken) },
                    [condition],
                );
            }
            Op::Call(label, _) => self.call(self.frames.by_entry[&program.target(label)])?,
            Op::Var { .. } => {}
            Op::Return => {
                let result = self.pop();
                self.emit(Action::Return, [result]);
            }
            Op::End(kind) => self.emit(Action::End(kind), []),
            Op::Put(kind, style) => {
                let value = self.pop();
                self.emit(Action::Put(kind, style), [value]);
            }
            Op::Get(kind) => self.receive(|var| Action::Get(kind, var), Vec::new()),
            Op::Peek => {
                self.settle();
                let top = self.pop();
                self.emit(Action::Put(Kind::Integer, Style::Line), [top.clone()]);
                self.push(top);
            }
        }
        Some(())
    }

    fn call(&mut self, callee: usize) -> Option<()> {
        // The callee's frame must lie above all of this function's variables.
        let count = self.frames.functions[callee].params;
        (self.depth - count >= self.size()).then_some(())?;
        let mut arguments: Vec<Tree> = (0..count).map(|_| self.pop()).collect();
        arguments.reverse();
        match self.operators[callee] {
            Some(operator) => {
                self.push(Node::Binary(operator, Box::new(arguments.try_into().ok()?)).into())
            }
            None => self.receive(|var| Action::Call(callee, Some(var)), arguments),
        }
        Some(())
    }

    /// What a place holds, as a tree that can also be assigned to.
    fn place(&mut self, place: Place) -> Option<Tree> {
        let (function, params) = (self.function, self.frames.functions[self.function].params);
        let is_param =
            |cell: i64| self.program.dialect == Dialect::Nas && (-3 - params..-3).contains(&cell);
        let address = match place {
            Place::Register(register) => return self.register(register),
            Place::Cell(Register::Fp, cell) if function > 0 => {
                return (cell >= 0 || is_param(cell)).then(|| self.cell(cell));
            }
            Place::Cell(Register::Sp, offset) if function > 0 => {
                return (self.depth + offset >= 0).then(|| self.cell(self.depth + offset));
            }
            Place::Cell(base, offset) => {
                fold::binary(Operator::Add, self.register(base)?, offset.into())
            }
            Place::Indexed(Register::Sb, index) => self.register(index)?,
            Place::Indexed(base, index) => {
                fold::binary(Operator::Add, self.register(base)?, self.register(index)?)
            }
        };
        match (place, address.constant()) {
            (Place::Cell(Register::Sb | Register::Fp | Register::Sp, _), Some(cell)) => {
                (cell >= 0).then(|| self.global(cell))
            }
            _ => Some(Node::Element(MEMORY, Box::new(address)).into()),
        }
    }

    /// A register's value. Inside a function, `fp` and `sp` have none that C could give.
    fn register(&mut self, register: Register) -> Option<Tree> {
        match register {
            Register::In if self.keeps_in => Some(self.read(Cell::In)),
            Register::In => self.address.take(),
            Register::Sb => Some(0.into()),
            Register::Fp => (self.function == 0).then(|| 0.into()),
            Register::Sp => (self.function == 0).then(|| self.depth.into()),
        }
    }

    fn size(&self) -> i64 {
        self.frames.functions[self.function].size
    }

    fn global(&mut self, cell: i64) -> Tree {
        if covers(self.indexed, cell) {
            Node::Element(MEMORY, Box::new(cell.into())).into()
        } else {
            self.read(Cell::Global(cell))
        }
    }

    /// The cell at an offset from `fp`.
    fn cell(&mut self, cell: i64) -> Tree {
        if self.function == 0 {
            self.global(cell)
        } else {
            self.read(Cell::Frame(self.function, cell))
        }
    }

    fn push(&mut self, value: Tree) {
        if self.depth < self.size() {
            let cell = self.cell(self.depth);
            self.assign(cell, value);
        } else {
            let is_deep = value.depth() > DEEPEST;
            self.stack.push(value);
            if is_deep {
                self.settle();
            }
        }
        self.depth += 1;
    }

    fn pop(&mut self) -> Tree {
        self.depth -= 1;
        self.settled = self.settled.min(self.stack.len().saturating_sub(1));
        self.stack.pop().unwrap_or_else(|| self.cell(self.depth))
    }

    /// Pushes what a call or a read gives.
    fn receive(&mut self, action: impl Fn(u32) -> Action, operands: Vec<Tree>) {
        let var = self.variable(Cell::Waiting(self.function, self.stack.len()));
        self.emit(action(var), operands);
        self.push(Node::Variable(var).into());
    }

    /// The call or read that has just put this value in a waiting variable.
    fn producer(&mut self, value: &Tree) -> Option<&mut Action> {
        let Node::Variable(var) = value.node else { return None };
        let is_fresh = matches!(self.out.variables[var as usize].cell, Cell::Waiting(..))
            && self.settled == self.stack.len();
        self.stmts
            .last_mut()
            .map(|stmt| &mut stmt.action)
            .filter(|action| is_fresh && action.written() == Some(var))
    }

    fn assign(&mut self, place: Tree, value: Tree) {
        match (place.node, self.producer(&value)) {
            (Node::Variable(var), Some(Action::Call(_, Some(to)) | Action::Get(_, to))) => {
                *to = var
            }
            (Node::Variable(var), _) => self.emit(Action::Set(var), [value]),
            (Node::Element(_, address), _) => self.emit(Action::Store, [value, *address]),
            _ => {}
        }
    }

    fn discard(&mut self, value: Tree) {
        match self.producer(&value) {
            Some(Action::Call(_, to)) => *to = None,
            _ if value.may_trap() => self.emit(Action::Discard, [value]),
            _ => {}
        }
    }

    /// Puts each waiting value in its own variable, before something can change what it reads.
    fn settle(&mut self) {
        for height in std::mem::replace(&mut self.settled, self.stack.len())..self.stack.len() {
            let var = self.variable(Cell::Waiting(self.function, height));
            let value = std::mem::replace(&mut self.stack[height], Node::Variable(var).into());
            if value.node != Node::Variable(var) {
                self.stmts.push(Stmt {
                    action: Action::Set(var),
                    operands: smallvec![value],
                    span: self.span,
                });
            }
        }
    }

    fn emit(&mut self, action: Action, operands: impl IntoIterator<Item = Tree>) {
        self.settle();
        self.stmts.push(Stmt { action, operands: operands.into_iter().collect(), span: self.span });
    }

    fn read(&mut self, cell: Cell) -> Tree {
        Node::Variable(self.variable(cell)).into()
    }

    fn variable(&mut self, cell: Cell) -> u32 {
        let variables = &mut self.out.variables;
        let var = *self.numbers.entry(cell).or_insert_with(|| {
            variables.push(Variable {
                cell,
                owner: Some(self.function),
                range: Interval::point(0),
            });
            variables.len() as u32 - 1
        });
        if cell == Cell::Memory || (self.function > 0 && matches!(cell, Cell::In | Cell::Global(_)))
        {
            variables[var as usize].owner = None;
        }
        var
    }
}
