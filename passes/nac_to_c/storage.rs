//! Declares variables, and finds a place for the local arrays that are too large for C's stack.

use compact_str::CompactString;

use super::hex;
use super::values::constant;
use super::{Writer, type_name, wide};
use crate::c::ast::{Declaration, Expr, Stmt};
use crate::nac::ast::*;
use crate::passes::toolkit::c_tree::function::Local;

/// A local array of more bytes than this is kept off the C stack.
const STACK_ARRAY_BYTES: usize = 256;
/// The words that a compiler or a sanitizer may put around an array on the stack.
const ARRAY_PADDING: usize = 8;

/// A function's local variables.
#[derive(Default)]
pub struct Locals {
    pub locals: Vec<Local>,
    /// How many 8-byte words of stack they take, at most.
    pub words: usize,
    /// What must be done for them on entry, and before the return.
    pub opening: Vec<Stmt>,
    pub closing: Vec<Stmt>,
}

impl Writer<'_> {
    pub(super) fn frame(&self, id: ProcId) -> Locals {
        let procedure = &self.program.procs[id];
        let mut frame = Locals::default();
        let locals = procedure.locals.iter().copied();
        let locals = locals.filter(|&local| !self.program.vars[local].is_param());
        for local in self.results[id].into_iter().chain(locals) {
            let var = &self.program.vars[local];
            let is_written = || {
                procedure
                    .body
                    .iter()
                    .any(|instr| instr.outs.contains(&local))
            };
            let declaration = if bytes(var) <= STACK_ARRAY_BYTES || !var.is_array() {
                frame.words +=
                    bytes(var).div_ceil(8) + if var.is_array() { ARRAY_PADDING } else { 0 };
                self.automatic_declaration(local)
            } else if self.program.root == Some(id) || !is_written() {
                self.static_declaration(local)
            } else {
                self.fresh_array(&mut frame, local, self.graph.recurs(id))
            };
            frame.locals.push(Local {
                name: self.name(local).into(),
                declaration,
            });
        }
        // A compiler may make a copy of each wide operand and result, and another in the routine.
        for ty in procedure
            .body
            .iter()
            .flat_map(|instr| self.program.types(instr))
        {
            if ty.is_wide() {
                frame.words += 2 * ty.words() + ARRAY_PADDING;
            }
        }
        frame
    }

    /// A large array that each call starts afresh. It is on the heap if calls can overlap.
    fn fresh_array(&self, frame: &mut Locals, local: VarId, recurs: bool) -> Declaration {
        let var = &self.program.vars[local];
        let name = self.name(local);
        let size = Expr::int(bytes(var) as i64);
        let head = if recurs {
            frame.opening.push(Stmt::Set(
                Expr::name(name),
                Expr::call("irx_allocate", [size.clone()]),
            ));
            frame
                .closing
                .push(Stmt::call("irx_release", [Expr::name(name), size]));
            format!("{} *{name}", type_name(var.ty))
        } else {
            frame
                .opening
                .push(Stmt::call("memset", [Expr::name(name), Expr::int(0), size]));
            self.static_declaration(local).head
        };
        for (index, value) in (0..).zip(&var.init) {
            let element = Expr::Index(name.into(), Box::new(Expr::int(index)));
            frame
                .opening
                .push(Stmt::Set(element, constant(value, var.ty)));
        }
        Declaration::scalar(head, None)
    }

    /// The statements that give a global its first value again.
    pub(super) fn restore(&self, global: VarId, scratch_name: CompactString) -> Vec<Stmt> {
        let var = &self.program.vars[global];
        let name = Expr::name(self.name(global));
        let size = Expr::int(bytes(var) as i64);
        if !var.is_array() {
            return vec![Stmt::Set(
                name,
                constant(var.init.first().unwrap_or(&0.into()), var.ty),
            )];
        }
        let mut stmts = vec![Stmt::call("memset", [name.clone(), Expr::int(0), size])];
        if !var.init.is_empty() {
            stmts.push(Stmt::Declare(Declaration {
                head: format!("static const {} {scratch_name}[]", type_name(var.ty)),
                ..self.declaration(global)
            }));
            let first = Expr::Name(scratch_name);
            stmts.push(Stmt::call(
                "memcpy",
                [name, first.clone(), first.unary("sizeof ")],
            ));
        }
        stmts
    }

    pub(super) fn static_declaration(&self, var: VarId) -> Declaration {
        let declaration = self.declaration(var);
        Declaration {
            head: format!("static {}", declaration.head),
            ..declaration
        }
    }

    /// A variable on the stack has no value unless it is given one.
    fn automatic_declaration(&self, var: VarId) -> Declaration {
        let mut declaration = self.declaration(var);
        if declaration.values.is_empty() {
            declaration
                .values
                .push(initializer(&0.into(), self.program.vars[var].ty));
        }
        declaration
    }

    fn declaration(&self, id: VarId) -> Declaration {
        let var = &self.program.vars[id];
        let length = if var.is_array() {
            format!("[{}]", var.length())
        } else {
            String::new()
        };
        let mut values = Vec::new();
        for value in &var.init {
            let mut value = initializer(value, var.ty);
            hex::respell(
                &mut value,
                hex::Usage::FirstValue,
                var.span,
                &self.program.hex_digits,
            );
            values.push(value);
        }
        Declaration {
            head: format!("{} {}{length}", type_name(var.ty), self.name(id)),
            values,
            is_array: var.is_array(),
        }
    }

    pub(super) fn parameter(&self, param: VarId) -> String {
        let var = &self.program.vars[param];
        let name = self.name(param);
        let ty = type_name(var.ty);
        let qualifier = if var.role == Role::In { "const " } else { "" };
        match (var.shape, var.role) {
            (Shape::Scalar, Role::In) => format!("{ty} {name}"),
            (Shape::Scalar, _) => format!("{ty} *{name}"),
            (Shape::Array(length), _) => format!("{qualifier}{ty} {name}[{length}]"),
            (Shape::Unsized, _) => format!("{qualifier}{ty} {name}[]"),
        }
    }
}

fn initializer(value: &Operand, ty: Type) -> Expr {
    if ty.is_wide() {
        wide::initializer(value, ty)
    } else if ty.is_float() && *value == 0.into() {
        Expr::int(0)
    } else {
        constant(value, ty)
    }
}

fn bytes(var: &Var) -> usize {
    let element = if var.ty == Type::SINGLE {
        4
    } else if var.ty.is_wide() {
        wide::size(var.ty) / 8
    } else {
        var.ty.bits().max(8).next_power_of_two() / 8
    };
    var.length() as usize * element as usize
}
