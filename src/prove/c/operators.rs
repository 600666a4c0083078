//! C's operators on values, each with the cases in which it is undefined.

use lang_c::ast::{BinaryOperator, UnaryOperator};

use super::body::Body;
use super::types::{self, INT, Value};
use super::{Read, UNKNOWN};
use crate::base::relation::Relation;
use crate::nac::ast::*;

pub fn relation(operator: &BinaryOperator) -> Option<Relation> {
    Some(match operator {
        BinaryOperator::Less => Relation::Lt,
        BinaryOperator::LessOrEqual => Relation::Le,
        BinaryOperator::Greater => Relation::Gt,
        BinaryOperator::GreaterOrEqual => Relation::Ge,
        BinaryOperator::Equals => Relation::Eq,
        BinaryOperator::NotEquals => Relation::Ne,
        _ => return None,
    })
}

impl Body<'_, '_> {
    pub fn unary(&mut self, operator: &UnaryOperator, operand: Value) -> Read<Value> {
        let ty = types::promoted(operand.ty)?;
        let operand = self.converted(operand, ty);
        match operator {
            UnaryOperator::Minus => match operand.operand.whole() {
                Some(constant) if constant != ty.limits().0 => Ok(Value::constant(-constant, ty)),
                _ => self.operate(&BinaryOperator::Minus, Value::constant(0, ty), operand),
            },
            UnaryOperator::Complement => {
                let operand = self.in_variable(operand);
                Ok(self.compute(ty, Not, &[operand]))
            }
            UnaryOperator::Negate => {
                self.operate(&BinaryOperator::Equals, operand, Value::constant(0, INT))
            }
            _ => Err(UNKNOWN),
        }
    }

    pub fn operate(&mut self, operator: &BinaryOperator, left: Value, right: Value) -> Read<Value> {
        let op: Op = match operator {
            BinaryOperator::ShiftLeft => return self.shift(Shl, left, right),
            BinaryOperator::ShiftRight => return self.shift(Shr, left, right),
            BinaryOperator::Plus => Add.into(),
            BinaryOperator::Minus => Sub.into(),
            BinaryOperator::Multiply => Mul.into(),
            BinaryOperator::Divide => Div.into(),
            BinaryOperator::Modulo => Rem.into(),
            BinaryOperator::BitwiseAnd => And.into(),
            BinaryOperator::BitwiseOr => Ior.into(),
            BinaryOperator::BitwiseXor => Xor.into(),
            _ => Op::Set(relation(operator).ok_or(UNKNOWN)?),
        };
        let (operands, ty) = self.balanced(left, right)?;
        Ok(match op {
            Op::Set(_) => self.compute(INT, op, &operands),
            Op::Arithmetic(Div | Rem) => {
                self.require_divisible(&operands, ty);
                self.compute(ty, op, &operands)
            }
            Op::Arithmetic(_) if ty.signed() => self.without_overflow(op, &operands, ty),
            _ => self.compute(ty, op, &operands),
        })
    }

    /// Both operands in their common type, and that type.
    pub fn balanced(&mut self, left: Value, right: Value) -> Read<([Operand; 2], Type)> {
        let ty = types::common(left.ty, right.ty)?;
        let left = self.converted(left, ty);
        let right = self.converted(right, ty);
        Ok(([self.in_variable(left), right.operand], ty))
    }

    fn without_overflow(&mut self, op: Op, operands: &[Operand], ty: Type) -> Value {
        let exact = self.compute(Type::int(true, 2 * ty.bits()), op, operands);
        let (least, most) = ty.limits();
        self.require_defined(exact.clone(), &[least.into(), most.into()]);
        self.converted(exact, ty)
    }

    /// The divisor must not be 0, and the quotient must fit, even for a remainder.
    fn require_divisible(&mut self, [dividend, divisor]: &[Operand; 2], ty: Type) {
        let divisor = self.in_variable(Value {
            operand: divisor.clone(),
            ty,
        });
        let holds = [1.into(), 1.into()];
        let differs = Op::Set(Relation::Ne);
        let is_not_zero = self.compute(Type::U1, differs, &[divisor.clone(), 0.into()]);
        self.require_defined(is_not_zero, &holds);
        if ty.signed() {
            let is_not_least =
                self.compute(Type::U1, differs, &[dividend.clone(), ty.limits().0.into()]);
            let is_not_minus_one = self.compute(Type::U1, differs, &[divisor, (-1).into()]);
            let fits = self.compute(
                Type::U1,
                Ior,
                &[is_not_least.operand, is_not_minus_one.operand],
            );
            self.require_defined(fits, &holds);
        }
    }

    /// A shift to the right keeps the sign, as it does in every compiler for two's complement.
    fn shift(&mut self, op: Shift, value: Value, amount: Value) -> Read<Value> {
        let ty = types::promoted(value.ty)?;
        let value = self.converted(value, ty);
        self.require_defined(amount.clone(), &[0.into(), i64::from(ty.bits() - 1).into()]);
        let operands = [self.in_variable(value.clone()), amount.operand];
        if op == Shl && ty.signed() {
            self.require_defined(value, &[0.into(), ty.limits().1.into()]);
            return Ok(self.without_overflow(op.into(), &operands, ty));
        }
        Ok(self.compute(ty, op, &operands))
    }
}
