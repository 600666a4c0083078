//! The C for each NAC instruction that is left: integers up to 64 bits, singles and doubles.

use super::{Writer, c_type};
use crate::base::relation::Relation;
use crate::c::ast::{Expr, Stmt};
use crate::flow::interval::Interval;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::nac::syntax::number::Value;
use crate::passes::toolkit::c_tree::emit::{Emitter, Width};
use crate::passes::toolkit::c_tree::function::ROOM;
use crate::passes::toolkit::c_tree::{Node, Operator, Symbol, Tree};
use crate::passes::toolkit::ranges::type_range;

pub fn constant(operand: &Operand, ty: Type) -> Expr {
    match operand.value(ty) {
        Value::Float(value) => {
            // C has no literal for infinity.
            let size = match ty {
                _ if value.is_infinite() => Expr::Number("1e308".to_owned())
                    .binary("*", Expr::int(10))
                    .cast(c_type(ty)),
                Type::SINGLE => Expr::Number(format!("{:?}f", value.abs() as f32)),
                _ => Expr::Number(format!("{:?}", value.abs())),
            };
            if value.is_sign_negative() {
                size.unary("-")
            } else {
                size
            }
        }
        raw if ty == Type::U64 => Expr::Number(format!("{}u", raw.low_bits() as u64)),
        raw => Expr::int(raw.low_bits()),
    }
}

/// An input, by its type.
enum Input {
    Int(Tree, Type),
    Float(Expr),
}

impl Emitter for Writer<'_> {
    fn variable(&self, symbol: Symbol) -> (String, Width) {
        let var = VarId::new(symbol.index());
        let ty = self.program.vars[var].ty;
        let width = match (ty.signed(), ty.bits()) {
            (_, ..=16) | (true, ..=32) => Width::I32,
            (false, ..=32) => Width::U32,
            (true, _) => Width::I64,
            (false, _) => Width::U64,
        };
        (self.name(var).to_owned(), width)
    }
}

impl Writer<'_> {
    /// `next` is the operation that follows.
    pub(super) fn instruction(&self, id: ProcId, instr: &Instr, next: Option<Op>) -> Vec<Stmt> {
        let goto = |label: LabelId| Stmt::Goto(self.names.labels[label].clone());
        match instr.op {
            Op::Nop => Vec::new(),
            Op::Label(label) => vec![Stmt::Label(self.names.labels[label].clone())],
            Op::Jump(label) => vec![goto(label)],
            Op::Branch(relation, yes, no) => {
                let no = no.expect("expanded NAC names both targets");
                if next == Some(Op::Label(yes)) {
                    vec![Stmt::If(self.test(instr, relation, false), vec![goto(no)])]
                } else {
                    vec![
                        Stmt::If(self.test(instr, relation, true), vec![goto(yes)]),
                        goto(no),
                    ]
                }
            }
            Op::Call(callee) => self.call(id, instr, callee),
            Op::Load | Op::Store => self.element(instr),
            Op::Print | Op::Println => vec![self.print(instr)],
            Op::Putc => vec![Stmt::call(
                "putchar",
                [self.convert(self.input(instr, 0), Type::U8)],
            )],
            Op::Exit => vec![Stmt::call("exit", [Expr::exit_code()])],
            Op::Trap(kind) => vec![Stmt::trap(kind.name())],
            _ => vec![Stmt::Set(
                Expr::name(self.name(instr.outs[0])),
                self.result(instr),
            )],
        }
    }

    /// What an instruction computes, in the type of its destination.
    fn result(&self, instr: &Instr) -> Expr {
        let ty = self.program.vars[instr.outs[0]].ty;
        let input = |place: usize| self.convert(self.input(instr, place), ty);
        let holds = |relation: Relation| self.test(instr, relation, true);
        // C would convert a signed arm to match an unsigned one, and compilers warn of that.
        let arm = |value: Expr| {
            if ty.is_int() {
                value.cast(c_type(ty))
            } else {
                value
            }
        };
        let choice = |condition: Expr, yes: Expr, no: Expr| {
            Expr::Choice(Box::new([condition, arm(yes), arm(no)]))
        };
        match instr.op {
            Op::Read => Expr::call("irx_read", []),
            Op::Getc => wrapped(Expr::call("irx_getc", []), ty),
            Op::Mov | Op::Ldc => input(0),
            Op::Set(relation) if ty == Type::int(true, 1) => holds(relation).unary("-"),
            Op::Set(relation) => holds(relation),
            Op::Mux(relation) => choice(holds(relation), input(2), input(3)),
            _ if ty.is_float() => self.float(instr),
            Op::Min => choice(holds(Relation::Lt), input(0), input(1)),
            Op::Max => choice(holds(Relation::Gt), input(0), input(1)),
            Op::Abs if self.program.input_type(instr, 0).signed() => {
                let is_negative = self.measured(
                    self.tree(instr, 0)
                        .binary(Operator::Compare(Relation::Lt), 0),
                );
                choice(
                    self.condition(&is_negative),
                    self.integer(Op::Neg, instr, ty),
                    input(0),
                )
            }
            Op::Abs => input(0),
            op => self.integer(op, instr, ty),
        }
    }

    fn input(&self, instr: &Instr, place: usize) -> Input {
        let (operand, ty) = (&instr.ins[place], self.program.input_type(instr, place));
        match operand.var() {
            Some(var) if ty.is_float() => Input::Float(Expr::name(self.name(var))),
            None if ty.is_float() => Input::Float(constant(operand, ty)),
            _ => Input::Int(self.tree(instr, place), ty),
        }
    }

    fn tree(&self, instr: &Instr, place: usize) -> Tree {
        match &instr.ins[place] {
            Operand::Var(var) => variable(*var),
            constant => constant
                .value(self.program.input_type(instr, place))
                .low_bits()
                .into(),
        }
    }

    fn measured(&self, mut tree: Tree) -> Tree {
        tree.measure(&|var| type_range(self.program.vars[var.index()].ty).unwrap_or(Interval::ALL));
        tree
    }

    /// Stores a value in a type.
    fn convert(&self, value: Input, to: Type) -> Expr {
        match (value, to.is_float()) {
            (Input::Float(value), true) => value,
            (Input::Float(value), false) => wrapped(Expr::call("irx_truncate", [value]), to),
            (Input::Int(tree, Type::U64), true) => self
                .value_as(&self.measured(tree), Width::U64)
                .cast(c_type(to)),
            (Input::Int(tree, _), true) => self.value(&self.measured(tree)).cast(c_type(to)),
            (Input::Int(tree, _), false) if to == Type::U64 => {
                self.value_as(&self.measured(tree), Width::U64)
            }
            (Input::Int(tree, _), false) => {
                self.value(&self.measured(tree.wrap(to.signed(), to.bits())))
            }
        }
    }

    fn is_unsigned(&self, instr: &Instr) -> bool {
        (0..instr.ins.len().min(2)).any(|place| {
            !instr.op.is_position(place) && self.program.input_type(instr, place) == Type::U64
        })
    }

    /// Whether the relation between the first two inputs comes out as `wanted`.
    fn test(&self, instr: &Instr, relation: Relation, wanted: bool) -> Expr {
        if let (Input::Float(a), Input::Float(b)) = (self.input(instr, 0), self.input(instr, 1)) {
            let holds = a.binary(relation.symbol(), b);
            return if wanted { holds } else { holds.unary("!") };
        }
        let relation = relation.or_negated(wanted);
        let operator = if self.is_unsigned(instr) {
            Operator::UnsignedCompare(relation)
        } else {
            Operator::Compare(relation)
        };
        self.value(&self.measured(self.tree(instr, 0).binary(operator, self.tree(instr, 1))))
    }

    fn integer(&self, op: Op, instr: &Instr, to: Type) -> Expr {
        let a = self.tree(instr, 0);
        let result = match op {
            Op::Neg => Tree::from(0).binary(Operator::Sub, a),
            Op::Not => Tree::from(-1).binary(Operator::Sub, a),
            _ => {
                let b = self.tree(instr, 1);
                match (operator(op, self.is_unsigned(instr)), b.constant()) {
                    (Operator::Mod, Some(modulus @ 2..)) if modulus.count_ones() == 1 => {
                        a.binary(Operator::And, modulus - 1)
                    }
                    (operator, _) => a.binary(operator, b),
                }
            }
        };
        self.convert(Input::Int(result, Type::S64), to)
    }

    fn float(&self, instr: &Instr) -> Expr {
        let input = |place: usize| self.convert(self.input(instr, place), Type::DOUBLE);
        match instr.op {
            Op::Neg => input(0).unary("-"),
            Op::Abs => Expr::call("irx_abs", [input(0)]),
            Op::Min | Op::Max => {
                Expr::call(format!("irx_{}", instr.op.mnemonic()), [input(0), input(1)])
            }
            Op::Add => input(0).binary("+", input(1)),
            Op::Sub => input(0).binary("-", input(1)),
            Op::Mul => input(0).binary("*", input(1)),
            Op::Div => input(0).binary("/", input(1)),
            other => unreachable!("there is no `{}` of floats", other.mnemonic()),
        }
    }

    fn length(&self, array: VarId) -> Tree {
        match self.companions.lengths.get(&array) {
            Some(&length) => variable(length),
            None => i64::from(self.program.vars[array].length()).into(),
        }
    }

    fn element(&self, instr: &Instr) -> Vec<Stmt> {
        let array = instr.array().expect("a load or a store has an array");
        let index = self.measured(self.tree(instr, 1));
        let trap = Stmt::trap(TrapKind::OutOfBounds.name());
        let outside = self.measured(
            index
                .clone()
                .binary(Operator::UnsignedCompare(Relation::Ge), self.length(array)),
        );
        let element = Expr::Index(self.name(array).to_owned(), Box::new(self.value(&index)));
        let access = match instr.op {
            Op::Load => Stmt::Set(Expr::name(self.name(instr.outs[0])), element),
            _ => Stmt::Set(
                element,
                self.convert(self.input(instr, 0), self.program.vars[array].ty),
            ),
        };
        let is_negative = index.constant().is_some_and(|index| index < 0);
        match outside.range.constant() {
            Some(0) => vec![access],
            None if !is_negative => vec![Stmt::If(self.value(&outside), vec![trap]), access],
            _ => vec![trap],
        }
    }

    fn call(&self, caller: ProcId, instr: &Instr, callee: ProcId) -> Vec<Stmt> {
        let mut stmts = Vec::new();
        let mut arguments = Vec::new();
        let worker = self.workers[callee].as_ref();
        if worker.is_some() {
            let has_room = self.workers[caller].is_some();
            arguments.push(if has_room {
                Expr::name(ROOM)
            } else {
                Expr::call("irx_stack_room", [])
            });
        }
        let mut ins = instr.ins.iter().cloned();
        let mut outs = instr.outs.iter().copied().map(Operand::Var);
        for &param in &self.program.procs[callee].params {
            let param = &self.program.vars[param];
            let given = if param.role == Role::In {
                ins.next()
            } else {
                outs.next()
            };
            let given = given.expect("a call has an operand for each parameter");
            let Operand::Var(var) = given else {
                arguments.push(constant(&given, param.ty));
                continue;
            };
            let name = Expr::name(self.name(var));
            let is_by_address = param.role == Role::Out && !param.is_array();
            arguments.push(if is_by_address { name.unary("&") } else { name });
            match (param.shape, self.program.vars[var].shape) {
                (Shape::Unsized, _) => arguments.push(self.value(&self.length(var))),
                (Shape::Array(wanted), Shape::Unsized) => {
                    let differs = self
                        .value(&self.length(var))
                        .binary("!=", Expr::int(wanted.into()));
                    stmts.push(Stmt::If(
                        differs,
                        vec![Stmt::trap(TrapKind::OutOfBounds.name())],
                    ));
                }
                _ => {}
            }
        }
        stmts.push(Stmt::call(
            worker.unwrap_or(&self.names.procs[callee]),
            arguments,
        ));
        stmts
    }

    fn print(&self, instr: &Instr) -> Stmt {
        let (conversion, value) = match instr.ins.first() {
            None => return Stmt::call("printf", [Expr::text("\n")]),
            Some(Operand::Text(text)) => ("%s", Expr::text(text.as_str())),
            Some(_) if self.is_unsigned(instr) => (
                "%llu",
                self.convert(self.input(instr, 0), Type::U64)
                    .cast("unsigned long long"),
            ),
            Some(_) => (
                "%lld",
                self.convert(self.input(instr, 0), Type::S64)
                    .cast("long long"),
            ),
        };
        let ending = if instr.op == Op::Println { "\n" } else { "" };
        Stmt::call(
            "printf",
            [Expr::text(format!("{conversion}{ending}")), value],
        )
    }
}

fn variable(var: VarId) -> Tree {
    Node::Variable(Symbol::new(var.index())).into()
}

fn operator(op: Op, is_unsigned: bool) -> Operator {
    match (op, is_unsigned) {
        (Op::Add, _) => Operator::Add,
        (Op::Sub, _) => Operator::Sub,
        (Op::Mul, _) => Operator::Mul,
        (Op::And, _) => Operator::And,
        (Op::Ior, _) => Operator::Or,
        (Op::Xor, _) => Operator::Xor,
        (Op::Shl, _) => Operator::Shl,
        (Op::Shr, false) => Operator::Shr,
        (Op::Shr, true) => Operator::UnsignedShr,
        (Op::Div, false) => Operator::Div,
        (Op::Div, true) => Operator::UnsignedDiv,
        (Op::Rem, false) => Operator::Rem,
        (Op::Mod, false) => Operator::Mod,
        (Op::Rem | Op::Mod, true) => Operator::UnsignedRem,
        _ => unreachable!("the words-only form has no `{}`", op.mnemonic()),
    }
}

/// The low bits of a C value, in an integer type.
fn wrapped(value: Expr, to: Type) -> Expr {
    match (to.signed(), to.bits()) {
        (_, 8 | 16 | 32 | 64) => value.cast(c_type(to)),
        (true, bits) => Expr::call("irx_signed", [value, Expr::int(bits.into())]),
        (false, bits) => value.binary("&", Expr::int(i64::MAX >> (63 - bits))),
    }
}
