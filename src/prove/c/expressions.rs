//! Expressions: their operands, conversions and conditions.

use lang_c::ast::{
    BinaryOperator, ConditionalExpression, Expression, MemberOperator, UnaryOperator,
};
use lang_c::span::Node;

use super::body::Body;
use super::effects::Effects;
use super::operators::relation;
use super::print::STRINGS;
use super::types::{self, INT, Value};
use super::{Read, UNKNOWN};
use crate::base::relation::Relation;
use crate::base::stack::with_stack;
use crate::nac::ast::*;

impl<'c> Body<'_, 'c> {
    pub fn value(&mut self, expression: &'c Node<Expression>) -> Read<Value> {
        with_stack(|| match &expression.node {
            Expression::Constant(constant) => types::literal(&constant.node),
            Expression::Identifier(name) => self.name(&name.node.name),
            Expression::Call(call) => self.call(&call.node)?.ok_or(UNKNOWN),
            Expression::Cast(cast) => {
                let ty = types::of_cast(&cast.node.type_name.node)?.ok_or(UNKNOWN)?;
                let value = self.value(&cast.node.expression)?;
                self.assigned(value, ty)
            }
            Expression::CompoundLiteral(literal) => {
                let ty = types::of_cast(&literal.node.type_name.node)?.ok_or(UNKNOWN)?;
                self.wide_constant(&literal.node.initializer_list, ty)
            }
            Expression::UnaryOperator(unary) => {
                let operand = self.value(&unary.node.operand)?;
                self.unary(&unary.node.operator.node, operand)
            }
            Expression::BinaryOperator(binary) => match &binary.node.operator.node {
                BinaryOperator::LogicalAnd | BinaryOperator::LogicalOr => self.truth(expression),
                BinaryOperator::Index => self.element(&binary.node.lhs, &binary.node.rhs),
                operator => self.binary(operator, &binary.node.lhs, &binary.node.rhs),
            },
            Expression::Conditional(choice) => self.conditional(&choice.node),
            Expression::Comma(parts) if let [first, last] = &parts[..] => {
                self.discard(first)?;
                self.value(last)
            }
            Expression::StringLiteral(_) => Err(STRINGS),
            _ => Err(UNKNOWN),
        })
    }

    /// Evaluates an expression only for its traps and its calls.
    pub fn discard(&mut self, expression: &'c Node<Expression>) -> Read {
        match &expression.node {
            Expression::Cast(cast) if types::of_cast(&cast.node.type_name.node)?.is_none() => {
                self.discard(&cast.node.expression)
            }
            // `(void)x` only quiets a warning.
            Expression::Identifier(_) => Ok(()),
            _ => self.value(expression).map(drop),
        }
    }

    pub fn binary(
        &mut self,
        operator: &BinaryOperator,
        left: &'c Node<Expression>,
        right: &'c Node<Expression>,
    ) -> Read<Value> {
        let [left, right] = self.unsequenced([left, right])?;
        self.operate(operator, left, right)
    }

    pub fn unsequenced<const N: usize>(
        &mut self,
        operands: [&'c Node<Expression>; N],
    ) -> Read<[Value; N]> {
        let values = self.unsequenced_list(operands)?;
        values.try_into().map_err(|_| UNKNOWN)
    }

    /// The values of operands that C may evaluate in any order.
    pub fn unsequenced_list(
        &mut self,
        operands: impl IntoIterator<Item = &'c Node<Expression>>,
    ) -> Read<Vec<Value>> {
        let before = std::mem::take(&mut self.effects);
        let mut all = Effects::NONE;
        let mut values = Vec::new();
        for operand in operands {
            values.push(self.value(operand)?);
            all.add_unsequenced(std::mem::take(&mut self.effects))?;
        }
        self.effects = before;
        self.effects.add(all);
        Ok(values)
    }

    fn name(&mut self, name: &'c str) -> Read<Value> {
        if let Some(limit) = types::limit(name) {
            return Ok(limit);
        }
        let var = self.scalar(name)?;
        if self.var(var).role == Role::Global {
            self.effects.add(Effects::LOOKS);
        }
        Ok(Value {
            operand: var.into(),
            ty: self.var(var).ty,
        })
    }

    /// A variable that is neither an array nor a pointer.
    pub fn scalar(&mut self, name: &'c str) -> Read<VarId> {
        let var = self.find(name)?;
        if self.var(var).is_array() || self.var(var).role == Role::Out {
            return Err(UNKNOWN);
        }
        Ok(var)
    }

    pub fn array(&mut self, expression: &'c Node<Expression>) -> Read<VarId> {
        let Expression::Identifier(name) = &expression.node else {
            return Err(UNKNOWN);
        };
        let var = self.find(&name.node.name)?;
        if !self.var(var).is_array() {
            return Err(UNKNOWN);
        }
        Ok(var)
    }

    fn element(&mut self, array: &'c Node<Expression>, index: &'c Node<Expression>) -> Read<Value> {
        if let Some(wide) = owner_of_limbs(array) {
            if self.constant(index)? != 0.into() {
                return Err(UNKNOWN);
            }
            let wide = self.value(wide)?;
            return Ok(self.converted(wide, Type::U64));
        }
        let array = self.array(array)?;
        let index = self.value(index)?;
        self.require_defined(index.clone(), &[array.into()]);
        self.effects.add(Effects::LOOKS);
        Ok(self.compute(self.var(array).ty, Op::Load, &[array.into(), index.operand]))
    }

    /// Keeps the low bits, as every compiler for two's complement does.
    pub fn converted(&mut self, value: Value, ty: Type) -> Value {
        match value.operand.whole() {
            Some(constant) => Value::constant(constant, ty),
            None if value.ty == ty => value,
            None => self.compute(ty, Mov, &[value.operand]),
        }
    }

    /// The conversion of an assignment or a cast. There is none for a wide integer, which is a structure.
    pub fn assigned(&mut self, value: Value, ty: Type) -> Read<Value> {
        if value.ty != ty && (value.ty.is_wide() || ty.is_wide()) {
            return Err(UNKNOWN);
        }
        Ok(self.converted(value, ty))
    }

    /// The type of `c ? a : b` depends on both arms, so each first goes into a variable that holds any value.
    fn conditional(&mut self, choice: &'c ConditionalExpression) -> Read<Value> {
        let [otherwise, end] = [(); 2].map(|()| self.new_label());
        self.jump_if(&choice.condition, false, otherwise)?;
        let yes = self.value(&choice.then_expression)?;
        let either = self.temporary(Type::int(true, yes.ty.bits().max(65)));
        self.emit(Mov, &[either], &[yes.operand]);
        self.jump(end);
        self.place(otherwise);
        let no = self.value(&choice.else_expression)?;
        self.emit(Mov, &[either], &[no.operand]);
        self.place(end);
        let ty = if yes.ty.is_wide() && yes.ty == no.ty {
            yes.ty
        } else {
            types::common(yes.ty, no.ty)?
        };
        Ok(self.compute(ty, Mov, &[either.into()]))
    }

    /// 1 if a condition holds, and 0 if not.
    fn truth(&mut self, condition: &'c Node<Expression>) -> Read<Value> {
        let end = self.new_label();
        let result = self.temporary(INT);
        self.emit(Ldc, &[result], &[0.into()]);
        self.jump_if(condition, false, end)?;
        self.emit(Ldc, &[result], &[1.into()]);
        self.place(end);
        Ok(Value {
            operand: result.into(),
            ty: INT,
        })
    }

    /// Jumps if the condition has this truth value, and otherwise goes on.
    pub fn jump_if(
        &mut self,
        condition: &'c Node<Expression>,
        wanted: bool,
        target: LabelId,
    ) -> Read {
        let (left, holds, right) = match &condition.node {
            Expression::UnaryOperator(not) if not.node.operator.node == UnaryOperator::Negate => {
                return self.jump_if(&not.node.operand, !wanted, target);
            }
            Expression::BinaryOperator(binary)
                if let operator @ (BinaryOperator::LogicalAnd | BinaryOperator::LogicalOr) =
                    &binary.node.operator.node =>
            {
                // The value of the left side that settles the whole.
                let settles = *operator == BinaryOperator::LogicalOr;
                let after = self.new_label();
                let if_settled = if settles == wanted { target } else { after };
                with_stack(|| self.jump_if(&binary.node.lhs, settles, if_settled))?;
                with_stack(|| self.jump_if(&binary.node.rhs, wanted, target))?;
                self.place(after);
                return Ok(());
            }
            Expression::BinaryOperator(binary)
                if let Some(holds) = relation(&binary.node.operator.node) =>
            {
                let [left, right] = self.unsequenced([&binary.node.lhs, &binary.node.rhs])?;
                (left, holds, right)
            }
            _ => (
                self.value(condition)?,
                Relation::Ne,
                Value::constant(0, INT),
            ),
        };
        let relation = if wanted { holds } else { holds.negated() };
        // What `if (0)` guards is never reached, and may use a variable that is never set.
        let ty = types::common(left.ty, right.ty)?;
        if let Some((a, b)) = left.operand.whole().zip(right.operand.whole()) {
            if relation.accepts(ty.wrap(a).cmp(&ty.wrap(b))) {
                self.jump(target);
            }
            return Ok(());
        }
        let (operands, _) = self.balanced(left, right)?;
        self.emit(Op::Branch(relation, target, None), &[], &operands);
        Ok(())
    }
}

/// The `x` of `x.limb`.
pub fn owner_of_limbs(expression: &Node<Expression>) -> Option<&Node<Expression>> {
    let Expression::Member(member) = &expression.node else {
        return None;
    };
    let is_limbs = member.node.operator.node == MemberOperator::Direct
        && member.node.identifier.node.name == "limb";
    is_limbs.then_some(&member.node.expression)
}
