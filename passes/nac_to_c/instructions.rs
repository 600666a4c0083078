//! The C for each NAC instruction that is left: integers up to 64 bits, singles and doubles.

use super::{Writer, c_type};
use crate::c::ast::{Expr, Stmt};
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::nac::number::Value;
use crate::passes::c_tree::emit::{Emitter, Width};
use crate::passes::c_tree::function::ROOM;
use crate::passes::c_tree::{Node, Operator, Tree};
use crate::passes::flow::interval::Interval;
use crate::passes::opt::ranges::bounds;
use crate::relation::Relation;

pub fn constant(operand: &Operand, ty: Type) -> Expr {
    match operand.value(ty) {
        Value::Float(value) => {
            // C has no literal for infinity.
            let size = match ty {
                _ if value.is_infinite() => {
                    Expr::Number("1e308".to_owned()).binary("*", Expr::int(10)).cast(c_type(ty))
                }
                Type::SINGLE => Expr::Number(format!("{:?}f", value.abs() as f32)),
                _ => Expr::Number(format!("{:?}", value.abs())),
            };
            if value.is_sign_negative() { size.unary("-") } else { size }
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
    fn variable(&self, var: u32) -> (String, Width) {
        let ty = self.program.vars[VarId(var)].ty;
        let width = match (ty.signed(), ty.bits()) {
            (_, ..=16) | (true, ..=32) => Width::I32,
            (false, ..=32) => Width::U32,
            (true, _) => Width::I64,
            (false, _) => Width::U64,
        };
        (self.name(VarId(var)).to_owned(), width)
    }
}

impl Writer<'_> {
    /// `next` is the operation that follows.
    pub(super) fn instruction(&self, id: ProcId, instr: &Instr, next: Option<Op>) -> Vec<Stmt> {
        let goto = |label: LabelId| Stmt::Goto(self.names.labels[label.index()].clone());
        let set = |value: Expr| Stmt::Set(Expr::name(self.name(instr.outs[0])), value);
        let ty = instr.outs.first().map_or(Type::S64, |&out| self.program.vars[out].ty);
        let input = |place: usize| self.convert(self.input(instr, place), ty);
        // C would convert a signed arm to match an unsigned one, and compilers warn of that.
        let arm = |value: Expr| if ty.is_int() { value.cast(c_type(ty)) } else { value };
        let choice = |condition: Expr, yes: Expr, no: Expr| {
            set(Expr::Choice(Box::new([condition, arm(yes), arm(no)])))
        };
        vec![match instr.op {
            Op::Label(label) => Stmt::Label(self.names.labels[label.index()].clone()),
            Op::Jump(label) => goto(label),
            Op::Branch(relation, yes, Some(no)) if next == Some(Op::Label(yes)) => {
                Stmt::If(self.test(instr, relation, false), vec![goto(no)])
            }
            Op::Branch(relation, yes, no) => {
                return [Stmt::If(self.test(instr, relation, true), vec![goto(yes)])]
                    .into_iter()
                    .chain(no.map(goto))
                    .collect();
            }
            Op::Call(callee) => return self.call(id, instr, callee),
            Op::Load | Op::Store => return self.element(instr),
            Op::Print | Op::Println => self.print(instr),
            Op::Putc => Stmt::call("putchar", [self.convert(self.input(instr, 0), Type::U8)]),
            Op::Read => set(Expr::call("irx_read", [])),
            Op::Getc => set(wrapped(Expr::call("irx_getc", []), ty)),
            Op::Exit => Stmt::call("exit", [Expr::exit_code()]),
            Op::Trap(kind) => Stmt::trap(kind.name()),
            Op::Nop => return Vec::new(),
            Op::Mov | Op::Ldc => set(input(0)),
            Op::Set(relation) if ty == Type::int(true, 1) => {
                set(self.test(instr, relation, true).unary("-"))
            }
            Op::Set(relation) => set(self.test(instr, relation, true)),
            Op::Mux(relation) => choice(self.test(instr, relation, true), input(2), input(3)),
            _ if ty.is_float() => set(self.float(instr)),
            Op::Min | Op::Max => choice(
                self.test(
                    instr,
                    if instr.op == Op::Min { Relation::Lt } else { Relation::Gt },
                    true,
                ),
                input(0),
                input(1),
            ),
            Op::Abs if self.program.input_type(instr, 0).signed() => {
                let is_negative =
                    self.measured(self.tree(instr, 0).binary(Operator::Compare(Relation::Lt), 0));
                choice(self.condition(&is_negative), self.integer(Op::Neg, instr, ty), input(0))
            }
            Op::Abs => set(input(0)),
            op => set(self.integer(op, instr, ty)),
        }]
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
            Operand::Var(var) => Node::Variable(var.0).into(),
            constant => constant.value(self.program.input_type(instr, place)).low_bits().into(),
        }
    }

    fn measured(&self, mut tree: Tree) -> Tree {
        tree.measure(&|var| bounds(self.program.vars[VarId(var)].ty).unwrap_or(Interval::ALL));
        tree
    }

    /// Stores a value in a type.
    fn convert(&self, value: Input, to: Type) -> Expr {
        match (value, to.is_float()) {
            (Input::Float(value), true) => value,
            (Input::Float(value), false) => wrapped(Expr::call("irx_truncate", [value]), to),
            (Input::Int(tree, Type::U64), true) => {
                self.value_as(&self.measured(tree), Width::U64).cast(c_type(to))
            }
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
        let relation = if wanted { relation } else { relation.negated() };
        let operator = if self.is_unsigned(instr) {
            Operator::UnsignedCompare(relation)
        } else {
            Operator::Compare(relation)
        };
        self.value(&self.measured(self.tree(instr, 0).binary(operator, self.tree(instr, 1))))
    }

    fn integer(&self, op: Op, instr: &Instr, to: Type) -> Expr {
        let a = self.tree(instr, 0);
        let operator = match (op, self.is_unsigned(instr)) {
            (Op::Neg, _) => {
                return self
                    .convert(Input::Int(Tree::from(0).binary(Operator::Sub, a), Type::S64), to);
            }
            (Op::Not, _) => {
                return self
                    .convert(Input::Int(Tree::from(-1).binary(Operator::Sub, a), Type::S64), to);
            }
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
            _ => unreachable!("the narrowing passes leave no `{}`", op.mnemonic()),
        };
        let result = match (operator, self.tree(instr, 1)) {
            (Operator::Mod, b) if b.constant().is_some_and(|b| b > 1 && b.count_ones() == 1) => {
                a.binary(Operator::And, b.range.low - 1)
            }
            (_, b) => a.binary(operator, b),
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
            _ => input(0).binary("/", input(1)),
        }
    }

    fn length(&self, array: VarId) -> Tree {
        self.companions.get(&array).map_or_else(
            || i64::from(self.program.vars[array].length()).into(),
            |length| Node::Variable(length.0).into(),
        )
    }

    fn element(&self, instr: &Instr) -> Vec<Stmt> {
        let Some(array) = instr.mentions().find(|&var| self.program.vars[var].is_array()) else {
            return Vec::new();
        };
        let (index, trap) =
            (self.measured(self.tree(instr, 1)), Stmt::trap(TrapKind::OutOfBounds.name()));
        let outside = self.measured(
            index.clone().binary(Operator::UnsignedCompare(Relation::Ge), self.length(array)),
        );
        let element = Expr::Index(self.name(array).to_owned(), Box::new(self.value(&index)));
        let access = match instr.op {
            Op::Load => Stmt::Set(Expr::name(self.name(instr.outs[0])), element),
            _ => {
                Stmt::Set(element, self.convert(self.input(instr, 0), self.program.vars[array].ty))
            }
        };
        match outside.range.constant().or(index.constant().filter(|&index| index < 0).map(|_| 1)) {
            Some(0) => vec![access],
            Some(_) => vec![trap],
            None => vec![Stmt::If(self.value(&outside), vec![trap]), access],
        }
    }

    fn call(&self, caller: ProcId, instr: &Instr, callee: ProcId) -> Vec<Stmt> {
        let worker = self.workers[callee.index()].as_ref();
        let room = || {
            if self.workers[caller.index()].is_some() {
                Expr::name(ROOM)
            } else {
                Expr::call("irx_stack_room", [])
            }
        };
        let (mut arguments, mut stmts): (Vec<Expr>, Vec<Stmt>) =
            (worker.map(|_| room()).into_iter().collect(), Vec::new());
        let (mut ins, mut outs) =
            (instr.ins.iter().cloned(), instr.outs.iter().copied().map(Operand::Var));
        for param in
            self.program.procs[callee].params.iter().map(|&param| &self.program.vars[param])
        {
            let Some(given) = (if param.role == Role::In { ins.next() } else { outs.next() })
            else {
                continue;
            };
            let Operand::Var(var) = given else {
                arguments.push(constant(&given, param.ty));
                continue;
            };
            let name = Expr::name(self.name(var));
            arguments.push(if param.role == Role::Out && !param.is_array() {
                name.unary("&")
            } else {
                name
            });
            match (param.shape, self.program.vars[var].shape) {
                (Shape::Unsized, _) => arguments.push(self.value(&self.length(var))),
                (Shape::Array(wanted), Shape::Unsized) => {
                    let differs =
                        self.value(&self.length(var)).binary("!=", Expr::int(wanted.into()));
                    stmts.push(Stmt::If(differs, vec![Stmt::trap(TrapKind::OutOfBounds.name())]));
                }
                _ => {}
            }
        }
        stmts.push(Stmt::call(worker.unwrap_or(&self.names.procs[callee.index()]), arguments));
        stmts
    }

    fn print(&self, instr: &Instr) -> Stmt {
        let (conversion, value) = match instr.ins.first() {
            None => return Stmt::call("printf", [Expr::text("\n")]),
            Some(Operand::Text(text)) => ("%s", Expr::text(text.as_str())),
            Some(_) if self.is_unsigned(instr) => {
                ("%llu", self.convert(self.input(instr, 0), Type::U64).cast("unsigned long long"))
            }
            Some(_) => ("%lld", self.convert(self.input(instr, 0), Type::S64).cast("long long")),
        };
        Stmt::call(
            "printf",
            [
                Expr::text(format!(
                    "{conversion}{}",
                    if instr.op == Op::Println { "\n" } else { "" }
                )),
                value,
            ],
        )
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
