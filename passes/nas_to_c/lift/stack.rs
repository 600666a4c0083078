//! The stack of trees, and the variables that stand for cells.

use smallvec::smallvec;

use super::super::frames::TOP_LEVEL;
use super::super::lifted::*;
use super::Lifter;
use crate::flow::interval::Interval;
use crate::passes::toolkit::c_tree::{Node, Symbol, Tree};

/// Deeper trees are cut up, for the sake of irx's own stack and the C compiler's.
const DEEPEST: usize = 24;

impl Lifter<'_> {
    pub(super) fn push(&mut self, value: Tree) {
        if self.depth < self.frame().size {
            let cell = self.cell(self.depth);
            self.assign(cell, value);
        } else {
            let is_deep = value.depth() > DEEPEST;
            self.stack.push(value);
            if is_deep {
                self.spill();
            }
        }
        self.depth += 1;
    }

    pub(super) fn pop(&mut self) -> Tree {
        self.depth -= 1;
        let top = self.stack.pop().unwrap_or_else(|| self.cell(self.depth));
        self.spilled = self.spilled.min(self.stack.len());
        top
    }

    pub(super) fn set_depth(&mut self, depth: i64) {
        self.spill();
        self.depth = depth;
        self.stack
            .truncate((depth - self.frame().size).max(0) as usize);
        self.spilled = self.stack.len();
    }

    /// Puts each waiting value in its own variable, before something can change what it reads.
    pub(super) fn spill(&mut self) {
        for height in self.spilled..self.stack.len() {
            let var = self.variable(Storage::Waiting(self.function, height));
            let value = std::mem::replace(&mut self.stack[height], Node::Variable(var).into());
            if value.node != Node::Variable(var) {
                self.stmts.push(Stmt {
                    action: Action::Set(var),
                    operands: smallvec![value],
                    span: self.span,
                });
            }
        }
        self.spilled = self.stack.len();
    }

    pub(super) fn emit(&mut self, action: Action, operands: impl IntoIterator<Item = Tree>) {
        self.spill();
        self.stmts.push(Stmt {
            action,
            operands: operands.into_iter().collect(),
            span: self.span,
        });
    }

    /// Pops the operand of an action.
    pub(super) fn consume(&mut self, action: Action) {
        let operand = self.pop();
        self.emit(action, [operand]);
    }

    /// Pushes what a call or a read gives.
    pub(super) fn receive(&mut self, action: impl Fn(Symbol) -> Action, operands: Vec<Tree>) {
        let var = self.variable(Storage::Waiting(self.function, self.stack.len()));
        self.emit(action(var), operands);
        self.push(Node::Variable(var).into());
    }

    pub(super) fn assign(&mut self, place: Tree, value: Tree) {
        match (place.node, self.producer(&value)) {
            (Node::Variable(var), Some(Action::Call(_, Some(to)) | Action::Get(_, to))) => {
                *to = var
            }
            (Node::Variable(var), _) => self.emit(Action::Set(var), [value]),
            (Node::Element(_, address), _) => self.emit(Action::Store, [value, *address]),
            _ => unreachable!("a program that sets any other register is not lifted"),
        }
    }

    pub(super) fn discard(&mut self, value: Tree) {
        if let Some(Action::Call(_, to)) = self.producer(&value) {
            *to = None;
        } else if value.may_trap() {
            self.emit(Action::Discard, [value]);
        }
    }

    /// The call or read that has just put this value in a waiting variable.
    fn producer(&mut self, value: &Tree) -> Option<&mut Action> {
        let Node::Variable(var) = value.node else {
            return None;
        };
        let is_fresh = matches!(self.out.variables[var].cell, Storage::Waiting(..))
            && self.spilled == self.stack.len();
        let action = &mut self.stmts.last_mut()?.action;
        (is_fresh && action.written() == Some(var)).then_some(action)
    }

    pub(super) fn global(&mut self, cell: i64) -> Tree {
        if covers(self.indexed, cell) {
            Node::Element(MEMORY, Box::new(cell.into())).into()
        } else {
            self.read(Storage::Global(cell))
        }
    }

    /// The cell at an offset from `fp`.
    pub(super) fn cell(&mut self, cell: i64) -> Tree {
        if self.function == TOP_LEVEL {
            self.global(cell)
        } else {
            self.read(Storage::Frame(self.function, cell))
        }
    }

    pub(super) fn read(&mut self, cell: Storage) -> Tree {
        Node::Variable(self.variable(cell)).into()
    }

    pub(super) fn variable(&mut self, cell: Storage) -> Symbol {
        let is_global = matches!(cell, Storage::Memory | Storage::In | Storage::Global(_));
        let symbols = if is_global {
            &mut self.globals
        } else {
            &mut self.locals
        };
        let variables = &mut self.out.variables;
        let new = Variable {
            cell,
            owner: Some(self.function),
            range: Interval::point(0),
        };
        let var = *symbols.entry(cell).or_insert_with(|| variables.push(new));
        let outlives_call = is_global && self.function != TOP_LEVEL;
        if cell == Storage::Memory || outlives_call {
            variables[var].owner = None;
        }
        var
    }
}
