//! What the parts of C's support code mean. A part counts only if `text` has recognised it letter for
//! letter, and a proof names each one that it has trusted.

use lang_c::ast::{BinaryOperator, Expression, IfStatement};
use lang_c::span::Node;
use num_traits::{ToPrimitive, Zero};

use super::body::Body;
use super::calls::{callee, is_name};
use super::effects::Effects;
use super::expressions::owner_of_limbs;
use super::print::{STRINGS, string};
use super::types::{FLOATS, INT, Value};
use super::{Read, UNKNOWN};
use crate::TrapKind;
use crate::base::relation::Relation;
use crate::c::ROOM;
use crate::c::support::split_size;
use crate::nac::ast::*;

/// Whether the prover follows a part like any other function, and so need not trust it.
pub fn is_followed(name: &str) -> bool {
    let stem = name.strip_suffix("32").unwrap_or(name);
    matches!(
        stem,
        "irx_add" | "irx_sub" | "irx_mul" | "irx_neg" | "irx_signed" | "irx_divisor"
    )
}

impl<'c> Body<'_, 'c> {
    /// `if (irx_too_deep(irx_room -= 256)) return;`
    pub fn is_check_of_stack(&self, choice: &IfStatement) -> bool {
        if let Expression::Call(call) = &choice.condition.node
            && callee(&call.node) == Ok("irx_too_deep")
            && let [argument] = &call.node.arguments[..]
            && let Expression::BinaryOperator(taking) = &argument.node
        {
            return self.unit.support.contains(&"irx_too_deep")
                && choice.else_statement.is_none()
                && taking.node.operator.node == BinaryOperator::AssignMinus
                && is_name(&taking.node.lhs, ROOM)
                && matches!(taking.node.rhs.node, Expression::Constant(_));
        }
        false
    }

    /// The argument for the stack that is left must be just that.
    pub fn require_room(&self, argument: &Node<Expression>) -> Read {
        match &argument.node {
            Expression::Call(call) if callee(&call.node) == Ok("irx_stack_room") => Ok(()),
            _ if is_name(argument, ROOM) => Ok(()),
            _ => Err(UNKNOWN),
        }
    }

    pub fn call_support(
        &mut self,
        name: &'c str,
        arguments: &'c [Node<Expression>],
    ) -> Read<Option<Value>> {
        // It makes no code at all.
        if name == "irx_may_hang" {
            return Ok(None);
        }
        self.unit.meaning.trusted.insert(name.to_owned());
        if let Some((stem, bits)) = split_size(name) {
            return self.wide(stem, bits, arguments).map(Some);
        }
        Ok(Some(match (name, arguments) {
            ("irx_trap", [class]) => {
                let class = String::from_utf8(string(class)?).map_err(|_| UNKNOWN)?;
                let kind = TrapKind::named(&class).ok_or(UNKNOWN)?;
                self.effects.add(Effects::trap(kind));
                self.emit(Op::Trap(kind), &[], &[]);
                return Ok(None);
            }
            ("irx_finish", []) => Value::constant(0, INT),
            ("irx_getc", []) => self.input(Getc, INT),
            ("irx_read", []) => self.input(Io::Read, Type::S64),
            ("irx_div32", _) => self.instruction(Div, INT, arguments)?,
            ("irx_rem32", _) => self.instruction(Rem, INT, arguments)?,
            ("irx_div", _) => self.instruction(Div, Type::S64, arguments)?,
            ("irx_rem", _) => self.instruction(Rem, Type::S64, arguments)?,
            ("irx_mod", _) => self.instruction(Mod, Type::S64, arguments)?,
            ("irx_shl", _) => self.instruction(Shl, Type::U64, arguments)?,
            ("irx_shr", _) => self.instruction(Shr, Type::S64, arguments)?,
            ("irx_shr_unsigned", _) => self.instruction(Shr, Type::U64, arguments)?,
            ("irx_text" | "irx_gets", _) => {
                return Err(STRINGS);
            }
            ("irx_bits_of" | "irx_double_of" | "irx_round" | "irx_truncate", _) => {
                return Err(FLOATS);
            }
            _ => return Err(UNKNOWN),
        }))
    }

    fn input(&mut self, op: Io, ty: Type) -> Value {
        self.effects.add(Effects::ANY);
        self.compute(ty, op, &[])
    }

    /// One instruction of NAC, on the arguments in this type. The amount of a shift is a `uint64_t`.
    fn instruction(
        &mut self,
        op: impl Into<Op>,
        ty: Type,
        arguments: &'c [Node<Expression>],
    ) -> Read<Value> {
        let op = op.into();
        let count = if let Op::Unary(_) | Op::Logic(Not) = op {
            1
        } else {
            2
        };
        if arguments.len() != count {
            return Err(UNKNOWN);
        }
        let operands = self.operands(arguments, |place| match op {
            Op::Shift(_) if place == 1 => Type::U64,
            _ => ty,
        })?;
        if let Op::Arithmetic(Div | Rem | Mod) = op {
            self.effects.add(Effects::trap(TrapKind::DivisionByZero));
        }
        Ok(self.compute(ty, op, &operands))
    }

    fn operands(
        &mut self,
        arguments: impl IntoIterator<Item = &'c Node<Expression>>,
        type_at: impl Fn(usize) -> Type,
    ) -> Read<Vec<Operand>> {
        let mut operands = Vec::new();
        for (place, value) in self.unsequenced_list(arguments)?.into_iter().enumerate() {
            let value = self.converted(value, type_at(place));
            operands.push(self.in_variable(value));
        }
        Ok(operands)
    }

    /// The routines for wide integers. Those for which the sign matters are told it last.
    fn wide(&mut self, stem: &str, bits: u32, arguments: &'c [Node<Expression>]) -> Read<Value> {
        let ty = Type::int(true, bits);
        let value = match (stem, arguments) {
            ("irx_add", _) => self.instruction(Add, ty, arguments)?,
            ("irx_sub", _) => self.instruction(Sub, ty, arguments)?,
            ("irx_mul", _) => self.instruction(Mul, ty, arguments)?,
            ("irx_neg", _) => self.instruction(Neg, ty, arguments)?,
            ("irx_not", _) => self.instruction(Not, ty, arguments)?,
            ("irx_and", _) => self.instruction(And, ty, arguments)?,
            ("irx_ior", _) => self.instruction(Ior, ty, arguments)?,
            ("irx_xor", _) => self.instruction(Xor, ty, arguments)?,
            ("irx_shl", _) => self.instruction(Shl, ty, arguments)?,
            ("irx_from_signed", [word]) => self.value_in(word, Type::S64)?,
            ("irx_from_unsigned", [word]) => self.value_in(word, Type::U64)?,
            ("irx_product", [_, _]) => {
                let factors = self.operands(arguments, |_| Type::S64)?;
                self.compute(ty, Mul, &factors)
            }
            ("irx_wrap", [value, kept, sign]) => {
                let kept = self
                    .constant(kept)?
                    .to_u32()
                    .filter(|kept| (bits - 63..=bits).contains(kept));
                let kept = self.with_sign(sign, kept.ok_or(UNKNOWN)?)?;
                self.value_in(value, kept)?
            }
            ("irx_resize", [limbs, count, sign]) => {
                let value = self.value(owner_of_limbs(limbs).ok_or(UNKNOWN)?)?;
                if self.constant(count)? != value.ty.words().into() {
                    return Err(UNKNOWN);
                }
                let own = self.with_sign(sign, value.ty.bits())?;
                self.converted(value, own)
            }
            (_, [operands @ .., sign]) if operands.len() == 2 => {
                let ty = self.with_sign(sign, bits)?;
                match stem {
                    "irx_shr" => self.instruction(Shr, ty, operands)?,
                    "irx_div" => self.instruction(Div, ty, operands)?,
                    "irx_rem" => self.instruction(Rem, ty, operands)?,
                    "irx_mod" => self.instruction(Mod, ty, operands)?,
                    "irx_compare" => return self.order(ty, operands),
                    _ => return Err(UNKNOWN),
                }
            }
            _ => return Err(UNKNOWN),
        };
        Ok(self.converted(value, ty))
    }

    fn value_in(&mut self, expression: &'c Node<Expression>, ty: Type) -> Read<Value> {
        let value = self.value(expression)?;
        Ok(self.converted(value, ty))
    }

    fn with_sign(&mut self, sign: &'c Node<Expression>, bits: u32) -> Read<Type> {
        Ok(Type::int(!self.constant(sign)?.is_zero(), bits))
    }

    /// -1, 0 or 1.
    fn order(&mut self, ty: Type, arguments: &'c [Node<Expression>]) -> Read<Value> {
        let operands = self.operands(arguments, |_| ty)?;
        let is_above = self.compute(INT, Op::Set(Relation::Gt), &operands);
        let is_below = self.compute(INT, Op::Set(Relation::Lt), &operands);
        Ok(self.compute(INT, Sub, &[is_above.operand, is_below.operand]))
    }
}
