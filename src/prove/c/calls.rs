//! Calls of the program's own functions, and of those of C's library.

use lang_c::ast::{CallExpression, Expression, UnaryOperator};
use lang_c::span::Node;

use super::body::Body;
use super::declarations::Parameter;
use super::effects::Effects;
use super::print::string;
use super::types::{self, Value};
use super::{Read, UNKNOWN};
use crate::nac::ast::*;
use crate::prove::Obstacle;

/// `memset` becomes a store for each element, up to this many.
const MOST_CLEARED: u32 = 4096;

pub fn callee(call: &CallExpression) -> Read<&str> {
    match &call.callee.node {
        Expression::Identifier(name) => Ok(&name.node.name),
        _ => Err(UNKNOWN),
    }
}

pub fn is_name(expression: &Node<Expression>, wanted: &str) -> bool {
    matches!(&expression.node, Expression::Identifier(name) if name.node.name == wanted)
}

impl<'c> Body<'_, 'c> {
    /// A call that is a statement of its own.
    pub fn call_for_effect(&mut self, call: &'c CallExpression) -> Read {
        match (callee(call)?, &call.arguments[..]) {
            ("printf", [format, arguments @ ..]) => {
                self.print_formatted(&string(format)?, arguments)?
            }
            ("puts", [text]) => {
                self.print_bytes(&string(text)?);
                self.print_bytes(b"\n");
            }
            ("fputs", [text, file]) if is_name(file, "stdout") => self.print_bytes(&string(text)?),
            ("putchar", character @ [_]) => self.print_formatted(b"%c", character)?,
            ("memset", [array, byte, size]) => self.clear(array, byte, size)?,
            ("exit", [exit_code]) => {
                self.require_success(exit_code)?;
                self.emit(Op::Exit, &[], &[]);
            }
            _ => return self.call(call).map(drop),
        }
        self.effects.add(Effects::ANY);
        Ok(())
    }

    /// `None` if the function gives no value.
    pub fn call(&mut self, call: &'c CallExpression) -> Read<Option<Value>> {
        let name = callee(call)?;
        if let ("INT64_C" | "UINT64_C", [number]) = (name, &call.arguments[..]) {
            let ty = Type::int(name == "INT64_C", 64);
            return types::with_suffix(number, ty).map(Some);
        }
        if self.unit.support.contains(&name) {
            return self.call_support(name, &call.arguments);
        }
        let signature = self.unit.function(name)?;
        if signature.params.len() != call.arguments.len() {
            return Err(UNKNOWN);
        }
        let pairs = || signature.params.iter().copied().zip(&call.arguments);
        let mut scalars = Vec::new();
        for (param, argument) in pairs() {
            if matches!(param, Parameter::In(param) if !self.var(param).is_array()) {
                scalars.push(argument);
            }
        }
        let mut values = self.unsequenced_list(scalars)?.into_iter();
        let mut ins = Vec::new();
        let mut outs = Vec::new();
        for (param, argument) in pairs() {
            match param {
                Parameter::Room => self.require_room(argument)?,
                Parameter::Out(param) => outs.push(self.address(argument, param)?),
                Parameter::In(param) if self.var(param).is_array() => {
                    let array = self.array(argument)?;
                    self.require_same_type(array, param)?;
                    ins.push(array.into());
                }
                Parameter::In(param) => {
                    let value = values.next().expect("each scalar has a value");
                    ins.push(self.assigned(value, self.var(param).ty)?.operand);
                }
            }
        }
        let result = match signature.result {
            // Within an expression, it could change a local that another operand uses.
            Some(_) if !outs.is_empty() => return Err(UNKNOWN),
            Some(result) => Some(self.temporary(self.var(result).ty)),
            None => None,
        };
        outs.extend(result);
        self.effects.add(signature.effects);
        self.emit(Op::Call(signature.id), &outs, &ins);
        Ok(result.map(|result| Value {
            operand: result.into(),
            ty: self.var(result).ty,
        }))
    }

    /// The `x` of `&x`.
    fn address(&mut self, argument: &'c Node<Expression>, param: VarId) -> Read<VarId> {
        if let Expression::UnaryOperator(address) = &argument.node
            && address.node.operator.node == UnaryOperator::Address
            && let Expression::Identifier(name) = &address.node.operand.node
        {
            let var = self.scalar(&name.node.name)?;
            self.require_same_type(var, param)?;
            return Ok(var);
        }
        Err(UNKNOWN)
    }

    fn require_same_type(&self, a: VarId, b: VarId) -> Read {
        if self.var(a).ty != self.var(b).ty {
            return Err(UNKNOWN);
        }
        Ok(())
    }

    /// Any other exit code would be no ending that the other languages have.
    pub fn require_success(&mut self, exit_code: &'c Node<Expression>) -> Read {
        if self.constant(exit_code)? != 0.into() {
            return Err(UNKNOWN);
        }
        Ok(())
    }

    /// `memset` of a whole array, to 0.
    fn clear(
        &mut self,
        array: &'c Node<Expression>,
        byte: &'c Node<Expression>,
        size: &'c Node<Expression>,
    ) -> Read {
        let array = self.array(array)?;
        let length = self.var(array).length();
        if length > MOST_CLEARED {
            return Err(Obstacle::Size);
        }
        let bytes = length * self.var(array).ty.bits() / 8;
        if length == 0 || self.constant(byte)? != 0.into() || self.constant(size)? != bytes.into() {
            return Err(UNKNOWN);
        }
        for index in 0..i64::from(length) {
            self.emit(Op::Store, &[array], &[0.into(), index.into()]);
        }
        Ok(())
    }
}
