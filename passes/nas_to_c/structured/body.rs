//! The C for each statement of a lifted function.

use compact_str::CompactString;

use super::super::console;
use super::super::frames::{FunctionId, TOP_LEVEL};
use super::super::lifted::*;
use super::Writer;
use super::diamond::Diamond;
use crate::base::ids::{IndexVec, table};
use crate::base::relation::Relation;
use crate::c::ast::{self as c, Expr};
use crate::flow::BlockId;
use crate::flow::interval::Interval;
use crate::passes::toolkit::c_tree::effects::effects;
use crate::passes::toolkit::c_tree::emit::{Emitter, Typed, choice};
use crate::passes::toolkit::c_tree::function::ROOM;
use crate::passes::toolkit::c_tree::{Node, Operator, Symbol, Tree};
use crate::source::Span;

impl Writer<'_> {
    /// Writes the blocks that can be reached, in the order of the code.
    pub(super) fn write_body(&self, id: FunctionId, body: &mut Vec<(Span, c::Stmt)>) {
        let function = &self.lifted.functions[id];
        let diamonds: IndexVec<BlockId, Option<Diamond>> = function
            .graph
            .ids()
            .map(|block| Diamond::at(function, block))
            .collect();
        let mut is_written: IndexVec<BlockId, bool> = function
            .blocks
            .iter()
            .map(|block| block.is_reached)
            .collect();
        for arm in diamonds.iter().flatten().flat_map(|diamond| diamond.arms) {
            is_written[arm] = false;
        }
        let written: Vec<BlockId> = function
            .graph
            .ids()
            .filter(|&block| is_written[block])
            .collect();
        // A block needs no label if only the one above leads to it.
        let mut needs_label: IndexVec<BlockId, bool> = table(function.blocks.len(), false);
        for (place, &block) in written.iter().enumerate() {
            let last = diamonds[block]
                .as_ref()
                .map_or(block, |diamond| diamond.arms[0]);
            for &successor in &function.graph[last].successors {
                needs_label[successor] |= written.get(place + 1) != Some(&successor);
            }
        }
        for (place, &block) in written.iter().enumerate() {
            let next = written.get(place + 1).copied();
            let mut writer = BlockWriter {
                writer: self,
                id,
                function,
                block,
                next,
                span: Span::NONE,
                body,
            };
            let stmts = &function.blocks[block].stmts;
            if needs_label[block] {
                writer
                    .body
                    .push((stmts[0].span, c::Stmt::Label(writer.label(block))));
            }
            for stmt in stmts {
                writer.span = stmt.span;
                match (&stmt.action, &diamonds[block]) {
                    (Action::JumpIf(_), Some(diamond)) => writer.diamond(diamond),
                    _ => writer.statement(stmt),
                }
            }
        }
    }
}

struct BlockWriter<'w> {
    writer: &'w Writer<'w>,
    id: FunctionId,
    function: &'w Function,
    block: BlockId,
    /// The block that is written after this one.
    next: Option<BlockId>,
    span: Span,
    body: &'w mut Vec<(Span, c::Stmt)>,
}

impl BlockWriter<'_> {
    fn statement(&mut self, stmt: &Stmt) {
        let writer = self.writer;
        let operand = |place: usize| writer.value(&stmt.operands[place]);
        match stmt.action {
            Action::Set(var) => self.set(var, self.assigned(var, &stmt.operands[0]).0),
            Action::Store => {
                let cell = writer.element(MEMORY, &stmt.operands[1]);
                self.add(c::Stmt::Set(cell, operand(0)));
            }
            Action::Get(kind, var) => self.set(var, console::get(writer.program, kind)),
            Action::Put(kind, style) => {
                for written in console::put(
                    writer.program,
                    kind,
                    style,
                    writer.typed(&stmt.operands[0]),
                    stmt.operands[0].constant(),
                ) {
                    self.add(written);
                }
            }
            Action::Spoil(_) => {}
            Action::Discard => self.evaluate_for_traps(&stmt.operands[0]),
            Action::Call(callee, result) => self.call(callee, &stmt.operands, result),
            Action::Jump => self.goto(self.function.graph[self.block].successors[0]),
            Action::JumpIf(when) => self.branch(&stmt.operands[0], when),
            Action::Return if writer.has_result[self.id] => {
                self.add(c::Stmt::Return(Some(operand(0))))
            }
            Action::Return => {
                self.evaluate_for_traps(&stmt.operands[0]);
                if self.next.is_some() {
                    self.add(c::Stmt::Return(None));
                }
            }
            Action::End(Some(kind)) => self.add(c::Stmt::trap(kind.name())),
            Action::End(None) if self.id == TOP_LEVEL => {
                self.add(c::Stmt::Return(Some(Expr::exit_code())))
            }
            Action::End(None) => self.add(c::Stmt::call("exit", [Expr::exit_code()])),
        }
    }

    fn call(&mut self, callee: FunctionId, operands: &[Tree], result: Option<Symbol>) {
        let mut arguments = Vec::new();
        if self.writer.needs_room[callee] {
            arguments.push(if self.id == TOP_LEVEL {
                Expr::call("irx_stack_room", [])
            } else {
                Expr::name(ROOM)
            });
        }
        arguments.extend(operands.iter().map(|operand| self.writer.value(operand)));
        let call = Expr::call(self.writer.names.functions[callee].as_str(), arguments);
        match result {
            Some(var) => self.set(var, call),
            None => self.add(c::Stmt::Do(call)),
        }
    }

    fn diamond(&mut self, diamond: &Diamond) {
        let [yes, no] = diamond
            .values
            .map(|value| self.assigned(diamond.var, value));
        let condition = self.writer.condition(diamond.condition);
        let c_type = self.writer.width(diamond.var).name();
        self.set(diamond.var, choice(condition, yes, no, c_type));
        self.goto(self.function.graph[diamond.arms[0]].successors[0]);
    }

    fn assigned(&self, var: Symbol, value: &Tree) -> Typed {
        self.writer.assigned(value, self.writer.width(var).name())
    }

    fn branch(&mut self, condition: &Tree, when: bool) {
        let successors = &self.function.graph[self.block].successors;
        let (yes, no) = if when {
            (successors[0], successors[1])
        } else {
            (successors[1], successors[0])
        };
        let is_reached = |block: BlockId| self.function.blocks[block].is_reached;
        let settled = condition.range.decides(Relation::Ne, Interval::point(0));
        let can_hold = is_reached(yes) && settled != Some(false);
        let can_fail = is_reached(no) && settled != Some(true) && yes != no;
        if !can_hold || !can_fail {
            let only_way = if can_hold { yes } else { no };
            let is_any_way = is_reached(only_way);
            self.evaluate_for_traps(condition);
            if is_any_way {
                self.goto(only_way);
            }
        } else if self.next == Some(yes) {
            self.goto_if(&negated(condition), no);
        } else {
            self.goto_if(condition, yes);
            self.goto(no);
        }
    }

    fn goto_if(&mut self, condition: &Tree, target: BlockId) {
        self.add(c::Stmt::If(
            self.writer.condition(condition),
            vec![c::Stmt::Goto(self.label(target))],
        ));
    }

    fn goto(&mut self, target: BlockId) {
        if self.next != Some(target) {
            self.add(c::Stmt::Goto(self.label(target)));
        }
    }

    fn evaluate_for_traps(&mut self, tree: &Tree) {
        for stmt in effects(&self.writer.value(tree)) {
            self.add(stmt);
        }
    }

    fn set(&mut self, var: Symbol, value: Expr) {
        self.add(c::Stmt::Set(
            Expr::name(self.writer.names.variables[var].as_str()),
            value,
        ));
    }

    fn label(&self, block: BlockId) -> CompactString {
        self.writer
            .labels
            .at(self.function.graph[block].instrs.start)
    }

    fn add(&mut self, stmt: c::Stmt) {
        self.body.push((self.span, stmt));
    }
}

/// The opposite of a condition that can go either way.
fn negated(condition: &Tree) -> Tree {
    match &condition.node {
        Node::Binary(Operator::Compare(relation), sides) => {
            Node::Binary(Operator::Compare(relation.negated()), sides.clone()).into()
        }
        _ => condition.clone().binary(Operator::Compare(Relation::Eq), 0),
    }
}
