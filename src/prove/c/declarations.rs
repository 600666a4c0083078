//! Variables, their first values, and the parameters of functions.

use lang_c::ast::{
    ArraySize, Declaration, DeclarationSpecifier, Declarator, DeclaratorKind, DerivedDeclarator,
    Expression, FunctionDefinition, InitDeclarator, Initializer, InitializerListItem,
    ParameterDeclaration, StorageClassSpecifier,
};
use lang_c::span::Node;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::body::Body;
use super::effects::Effects;
use super::types::{self, Value};
use super::{Read, UNKNOWN};
use crate::c::ROOM;
use crate::nac::ast::*;
use crate::prove::Obstacle;
use crate::source::Span;

/// One variable of a declaration.
#[derive(Clone, Copy)]
pub struct Declared<'c> {
    specifiers: &'c [Node<DeclarationSpecifier>],
    declarator: &'c InitDeclarator,
}

#[derive(Clone)]
pub struct Signature {
    pub id: ProcId,
    pub params: Vec<Parameter>,
    /// The variable that a `return` sets.
    pub result: Option<VarId>,
    pub effects: Effects,
}

#[derive(Clone, Copy)]
pub enum Parameter {
    /// A number, or an array.
    In(VarId),
    /// A pointer to where a result goes.
    Out(VarId),
    /// The stack that is left. A proof assumes that there is enough, and so leaves it out.
    Room,
}

pub fn name(declarator: &Declarator) -> Read<&str> {
    match &declarator.kind.node {
        DeclaratorKind::Identifier(name) => Ok(&name.node.name),
        DeclaratorKind::Abstract | DeclaratorKind::Declarator(_) => Err(UNKNOWN),
    }
}

impl<'c> Declared<'c> {
    pub fn all(declaration: &'c Declaration) -> impl Iterator<Item = Self> {
        declaration.declarators.iter().map(|declarator| Self {
            specifiers: &declaration.specifiers,
            declarator: &declarator.node,
        })
    }

    pub fn name(self) -> Read<&'c str> {
        name(&self.declarator.declarator.node)
    }

    pub fn is_static(self) -> bool {
        self.specifiers.iter().any(|specifier| {
            matches!(&specifier.node, DeclarationSpecifier::StorageClass(class) if class.node == StorageClassSpecifier::Static)
        })
    }

    pub fn initializer(self) -> Option<&'c Initializer> {
        Some(&self.declarator.initializer.as_ref()?.node)
    }
}

impl Signature {
    pub fn read(program: &mut Program, id: ProcId, definition: &FunctionDefinition) -> Read<Self> {
        let [derived] = &definition.declarator.node.derived[..] else {
            return Err(UNKNOWN);
        };
        let DerivedDeclarator::Function(function) = &derived.node else {
            return Err(UNKNOWN);
        };
        let mut params = Vec::new();
        for declaration in &function.node.parameters {
            params.extend(parameter(program, id, &declaration.node)?);
        }
        // What `main` returns is no output.
        let mut result = None;
        if program.procs[id].name != "main"
            && let Some(ty) = types::of_declaration(&definition.specifiers)?
        {
            let var = Var::new("result", ty, Shape::Scalar, Role::Out, Span::NONE);
            result = Some(program.add_to(id, var));
        }
        Ok(Self {
            id,
            params,
            result,
            effects: Effects::ANY,
        })
    }
}

/// `None` for `void`.
fn parameter(
    program: &mut Program,
    id: ProcId,
    declaration: &ParameterDeclaration,
) -> Read<Option<Parameter>> {
    let Some(ty) = types::of_declaration(&declaration.specifiers)? else {
        return Ok(None);
    };
    let declarator = &declaration.declarator.as_ref().ok_or(UNKNOWN)?.node;
    let name = name(declarator)?;
    let mut add = |shape, role| program.add_to(id, Var::new(name, ty, shape, role, Span::NONE));
    let derived: Vec<&DerivedDeclarator> = declarator.derived.iter().map(|one| &one.node).collect();
    Ok(Some(match derived[..] {
        [] if name == ROOM => Parameter::Room,
        [] => Parameter::In(add(Shape::Scalar, Role::In)),
        // Whatever length it states, it is the caller's array.
        [DerivedDeclarator::Array(_)] => Parameter::In(add(Shape::Unsized, Role::In)),
        [DerivedDeclarator::Pointer(_)] => Parameter::Out(add(Shape::Scalar, Role::Out)),
        _ => return Err(UNKNOWN),
    }))
}

impl<'c> Body<'_, 'c> {
    /// A variable without a value yet.
    pub fn variable(&mut self, declared: Declared<'c>, role: Role) -> Read<Var> {
        let ty = types::of_declaration(declared.specifiers)?.ok_or(UNKNOWN)?;
        let shape = match &declared.declarator.declarator.node.derived[..] {
            [] => Shape::Scalar,
            [derived]
                if let DerivedDeclarator::Array(array) = &derived.node
                    && let ArraySize::VariableExpression(length) = &array.node.size =>
            {
                Shape::Array(self.constant(length)?.to_u32().ok_or(UNKNOWN)?)
            }
            _ => return Err(Obstacle::Unsupported("an array of C that is on the heap")),
        };
        Ok(Var::new(declared.name()?, ty, shape, role, Span::NONE))
    }

    /// A variable whose first values are constants. Those that it is not given are 0.
    pub fn initialized(&mut self, declared: Declared<'c>, role: Role) -> Read<Var> {
        let mut var = self.variable(declared, role)?;
        let values = match declared.initializer() {
            None => Vec::new(),
            Some(Initializer::List(items)) if var.is_array() => elements(items)?,
            Some(only) => vec![only],
        };
        if values.len() > var.length() as usize {
            return Err(UNKNOWN);
        }
        for value in values {
            let value = self.first_value(value, var.ty)?;
            var.init.push(value.operand.whole().ok_or(UNKNOWN)?.into());
        }
        Ok(var)
    }

    pub fn first_value(&mut self, initializer: &'c Initializer, ty: Type) -> Read<Value> {
        match initializer {
            Initializer::Expression(value) => {
                let value = self.value(value)?;
                self.assigned(value, ty)
            }
            Initializer::List(items) => self.wide_constant(items, ty),
        }
    }

    /// The limbs in `{{1, 2}}`.
    pub fn wide_constant(
        &mut self,
        items: &'c [Node<InitializerListItem>],
        ty: Type,
    ) -> Read<Value> {
        let [Initializer::List(limbs)] = elements(items)?[..] else {
            return Err(UNKNOWN);
        };
        if !ty.is_wide() || limbs.len() > ty.words() {
            return Err(UNKNOWN);
        }
        let mut value = BigInt::ZERO;
        for (place, limb) in elements(limbs)?.into_iter().enumerate() {
            let limb = self.first_value(limb, Type::U64)?;
            value += limb.operand.whole().ok_or(UNKNOWN)? << (64 * place);
        }
        Ok(Value::constant(value, ty))
    }

    pub fn constant(&mut self, expression: &'c Node<Expression>) -> Read<BigInt> {
        self.value(expression)?.operand.whole().ok_or(UNKNOWN)
    }
}

fn elements(items: &[Node<InitializerListItem>]) -> Read<Vec<&Initializer>> {
    if items.iter().any(|item| !item.node.designation.is_empty()) {
        return Err(UNKNOWN);
    }
    Ok(items
        .iter()
        .map(|item| &item.node.initializer.node)
        .collect())
}
