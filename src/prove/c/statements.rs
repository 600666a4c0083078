//! Statements become labels and jumps.

use lang_c::ast::{
    BinaryOperator, BinaryOperatorExpression, BlockItem, Declaration, Expression, ForInitializer,
    IfStatement, Label, Statement, UnaryOperator,
};
use lang_c::span::Node;

use super::body::Body;
use super::declarations::Declared;
use super::effects::Effects;
use super::{Read, UNKNOWN};
use crate::base::stack::with_stack;
use crate::nac::ast::{LabelId, Mov, Op, Role, Shape};

impl<'c> Body<'_, 'c> {
    pub fn statement(&mut self, statement: &'c Node<Statement>) -> Read {
        self.start(statement.span);
        match &statement.node {
            Statement::Compound(items) => with_stack(|| self.block(items))?,
            Statement::Expression(None) => {}
            Statement::Expression(Some(expression)) => self.for_effect(expression)?,
            Statement::If(choice) if self.is_check_of_stack(&choice.node) => {
                self.unit.meaning.assumes_stack = true;
            }
            Statement::If(choice) => with_stack(|| self.choice(&choice.node))?,
            Statement::While(node) => {
                self.repeat(Some(&node.node.expression), &node.node.statement, None)?
            }
            Statement::DoWhile(node) => {
                self.repeat(None, &node.node.statement, Some(&node.node.expression))?
            }
            Statement::For(node) => match (&node.node.initializer.node, &node.node.step) {
                (ForInitializer::Empty, None) => {
                    self.repeat(node.node.condition.as_deref(), &node.node.statement, None)?
                }
                _ => return Err(UNKNOWN),
            },
            Statement::Labeled(node) => {
                let Label::Identifier(name) = &node.node.label.node else {
                    return Err(UNKNOWN);
                };
                let label = self.named_label(&name.node.name);
                self.place(label);
                self.statement(&node.node.statement)?;
            }
            Statement::Goto(name) => {
                self.effects.add(Effects::ANY);
                let label = self.named_label(&name.node.name);
                self.jump(label);
            }
            Statement::Continue => self.jump(self.loops.last().ok_or(UNKNOWN)?.0),
            Statement::Break => self.jump(self.loops.last().ok_or(UNKNOWN)?.1),
            Statement::Return(value) => self.leave(value.as_deref())?,
            Statement::Switch(_) | Statement::Asm(_) => return Err(UNKNOWN),
        }
        Ok(())
    }

    fn block(&mut self, items: &'c [Node<BlockItem>]) -> Read {
        self.open_scope();
        for item in items {
            match &item.node {
                BlockItem::Statement(statement) => self.statement(statement)?,
                BlockItem::Declaration(declaration) => self.declaration(declaration)?,
                BlockItem::StaticAssert(_) => return Err(UNKNOWN),
            }
        }
        self.close_scope();
        Ok(())
    }

    fn declaration(&mut self, declaration: &'c Node<Declaration>) -> Read {
        for declared in Declared::all(&declaration.node) {
            self.start(declaration.span);
            let var = self.variable(declared, Role::Local)?;
            if declared.is_static() {
                let var = self.initialized(declared, Role::Global)?;
                self.declare(var);
            } else if var.is_array() {
                // NAC gives an array its values once, at the start of the call.
                let is_passed_once = self
                    .code
                    .iter()
                    .all(|instr| instr.op.label().is_none() && instr.op.targets().next().is_none());
                if !is_passed_once || declared.initializer().is_none() {
                    return Err(UNKNOWN);
                }
                let var = self.initialized(declared, Role::Local)?;
                self.declare(var);
            } else {
                let var = self.declare(var);
                // Here the variable loses any value that it had in an earlier turn.
                self.emit(Op::Nop, &[], &[]);
                if let Some(initializer) = declared.initializer() {
                    let value = self.first_value(initializer, self.var(var).ty)?;
                    self.emit(Mov, &[var], &[value.operand]);
                }
            }
        }
        Ok(())
    }

    fn choice(&mut self, choice: &'c IfStatement) -> Read {
        let otherwise = self.new_label();
        self.jump_if(&choice.condition, false, otherwise)?;
        self.statement(&choice.then_statement)?;
        let Some(else_statement) = &choice.else_statement else {
            self.place(otherwise);
            return Ok(());
        };
        let end = self.new_label();
        self.jump(end);
        self.place(otherwise);
        self.statement(else_statement)?;
        self.place(end);
        Ok(())
    }

    /// A loop that tests before its body, after it, or not at all.
    fn repeat(
        &mut self,
        before: Option<&'c Node<Expression>>,
        body: &'c Node<Statement>,
        after: Option<&'c Node<Expression>>,
    ) -> Read {
        self.effects.add(Effects::ANY);
        let [head, next, end] = [(); 3].map(|()| self.new_label());
        self.place(head);
        self.leave_unless(before, end)?;
        self.loops.push((next, end));
        with_stack(|| self.statement(body))?;
        self.loops.pop();
        self.place(next);
        self.leave_unless(after, end)?;
        self.jump(head);
        self.place(end);
        Ok(())
    }

    fn leave_unless(&mut self, condition: Option<&'c Node<Expression>>, end: LabelId) -> Read {
        let Some(condition) = condition else {
            return Ok(());
        };
        self.start(condition.span);
        self.jump_if(condition, false, end)
    }

    fn leave(&mut self, value: Option<&'c Node<Expression>>) -> Read {
        match (value, self.signature.result) {
            (Some(value), Some(result)) => {
                let value = self.value(value)?;
                let value = self.assigned(value, self.var(result).ty)?;
                self.emit(Mov, &[result], &[value.operand]);
            }
            (Some(exit_code), None) => self.require_success(exit_code)?,
            (None, _) => {}
        }
        self.jump_to_end();
        Ok(())
    }

    fn for_effect(&mut self, expression: &'c Node<Expression>) -> Read {
        match &expression.node {
            Expression::Call(call) => self.call_for_effect(&call.node),
            Expression::Cast(_) => self.discard(expression),
            Expression::BinaryOperator(assignment) => self.assignment(&assignment.node),
            _ => Err(UNKNOWN),
        }
    }

    fn assignment(&mut self, assignment: &'c BinaryOperatorExpression) -> Read {
        let (target, source) = (&*assignment.lhs, &*assignment.rhs);
        let operator = compounded(&assignment.operator.node)?;
        match &target.node {
            Expression::Identifier(name) => {
                let var = self.scalar(&name.node.name)?;
                let value = match operator {
                    Some(operator) => self.binary(&operator, target, source)?,
                    None => self.value(source)?,
                };
                let value = self.assigned(value, self.var(var).ty)?;
                if self.var(var).role == Role::Global {
                    self.effects.add(Effects::ANY);
                }
                self.emit(Mov, &[var], &[value.operand]);
            }
            Expression::BinaryOperator(element)
                if element.node.operator.node == BinaryOperator::Index =>
            {
                let array = self.array(&element.node.lhs)?;
                let (index, value) = match operator {
                    // The index is read twice. That makes no difference: it is not accepted if it acts.
                    Some(operator) => {
                        let [index, old, value] =
                            self.unsequenced([&element.node.rhs, target, source])?;
                        (index, self.operate(&operator, old, value)?)
                    }
                    None => self.unsequenced([&element.node.rhs, source])?.into(),
                };
                let value = self.assigned(value, self.var(array).ty)?;
                self.require_defined(index.clone(), &[array.into()]);
                self.effects.add(Effects::ANY);
                self.emit(Op::Store, &[array], &[value.operand, index.operand]);
            }
            Expression::UnaryOperator(pointer)
                if pointer.node.operator.node == UnaryOperator::Indirection
                    && operator.is_none()
                    && let Expression::Identifier(name) = &pointer.node.operand.node =>
            {
                let var = self.find(&name.node.name)?;
                let value = self.value(source)?;
                if self.var(var).role != Role::Out || self.var(var).shape != Shape::Scalar {
                    return Err(UNKNOWN);
                }
                let value = self.assigned(value, self.var(var).ty)?;
                self.effects.add(Effects::ANY);
                self.emit(Mov, &[var], &[value.operand]);
            }
            _ => return Err(UNKNOWN),
        }
        Ok(())
    }
}

/// The `+` of `+=`, and `None` for a plain `=`.
fn compounded(assignment: &BinaryOperator) -> Read<Option<BinaryOperator>> {
    use BinaryOperator::*;
    Ok(Some(match assignment {
        Assign => return Ok(None),
        AssignMultiply => Multiply,
        AssignDivide => Divide,
        AssignModulo => Modulo,
        AssignPlus => Plus,
        AssignMinus => Minus,
        AssignShiftLeft => ShiftLeft,
        AssignShiftRight => ShiftRight,
        AssignBitwiseAnd => BitwiseAnd,
        AssignBitwiseXor => BitwiseXor,
        AssignBitwiseOr => BitwiseOr,
        _ => return Err(UNKNOWN),
    }))
}
