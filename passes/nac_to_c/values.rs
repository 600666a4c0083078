//! The C expression for what a NAC instruction computes: integers up to 64 bits, singles and doubles.

use compact_str::{CompactString, format_compact};

use super::statements::BodyWriter;
use super::{c_type, wide};
use crate::base::relation::Relation;
use crate::c::ast::Expr;
use crate::flow::interval::Interval;
use crate::nac::ast::*;
use crate::nac::syntax::number::Value;
use crate::passes::toolkit::c_tree::emit::{Emitter, Typed, choice};
use crate::passes::toolkit::c_tree::{Node, Operator, Symbol, Tree, Width};
use crate::passes::toolkit::ranges::type_range;

pub fn constant(operand: &Operand, ty: Type) -> Expr {
    match operand.value(ty) {
        Value::Float(value) => {
            // C has no literal for infinity.
            let size = match ty {
                _ if value.is_infinite() => Expr::Number("1e308".into())
                    .binary("*", Expr::int(10))
                    .cast(c_type(ty)),
                Type::SINGLE => Expr::Number(format_compact!("{:?}f", value.abs() as f32)),
                _ => Expr::Number(format_compact!("{:?}", value.abs())),
            };
            if value.is_sign_negative() {
                size.unary("-")
            } else {
                size
            }
        }
        _ if ty.is_wide() => wide::constant(operand, ty),
        raw if ty == Type::U64 => Expr::Number(format_compact!("{}u", raw.low_bits() as u64)),
        raw => Expr::int(raw.low_bits()),
    }
}

pub fn symbol(var: VarId) -> Symbol {
    Symbol::new(var.index())
}

pub fn variable(var: VarId) -> Tree {
    Node::Variable(symbol(var)).into()
}

/// Whether an instruction does nothing but compute an integer that a tree can stand for.
///
/// Floats are never nested, since a compiler may fuse the operations of one expression.
pub fn is_tree(program: &Program, instr: &Instr) -> bool {
    use Op::*;
    matches!(
        instr.op,
        Convert(Mov | Ldc)
            | Unary(Neg)
            | Arithmetic(Add | Sub | Mul | Div | Rem | Mod)
            | Shift(_)
            | Logic(_)
            | Set(_)
    ) && program.types(instr).all(|ty| ty.is_int() && !ty.is_wide())
}

impl Emitter for BodyWriter<'_> {
    fn variable(&self, symbol: Symbol) -> (CompactString, Width) {
        let var = VarId::new(symbol.index());
        let ty = self.program.vars[var].ty;
        let width = Width::of(ty.signed(), ty.bits());
        (self.writer.name(var).into(), width)
    }
}

impl BodyWriter<'_> {
    /// What an instruction computes, to be assigned to its destination.
    pub(super) fn result(&self, instr: &Instr) -> Expr {
        let ty = self.program.vars[instr.outs[0]].ty;
        if is_tree(self.program, instr) {
            return self.stored(self.operation(instr), ty).0;
        }
        if self.program.types(instr).any(Type::is_wide) {
            return self.wide_result(instr);
        }
        let input = |place: usize| self.input(instr, place, ty);
        let holds = |relation: Relation| self.test(instr, relation, true);
        let either =
            |condition: Expr, yes: Typed, no: Typed| choice(condition, yes, no, c_type(ty));
        match instr.op {
            Op::Io(Read) => Expr::call("irx_read", []),
            Op::Io(Getc) => wrapped(Expr::call("irx_getc", []), ty),
            Op::Convert(Mov | Ldc) => input(0).0,
            Op::Set(relation) if ty == Type::int(true, 1) => holds(relation).unary("-"),
            Op::Set(relation) => holds(relation),
            Op::Mux(relation) => either(holds(relation), input(2), input(3)),
            _ if ty.is_float() => self.float(instr),
            Op::Arithmetic(Min) => either(holds(Relation::Lt), input(0), input(1)),
            Op::Arithmetic(Max) => either(holds(Relation::Gt), input(0), input(1)),
            Op::Unary(Abs) if self.program.input_type(instr, 0).signed() => {
                let value = self.tree(instr, 0);
                let is_negative = value.clone().binary(Operator::Compare(Relation::Lt), 0);
                let negated = Tree::from(0).binary(Operator::Sub, value);
                let condition = self.condition(&self.measured(is_negative));
                either(condition, self.stored(negated, ty), input(0))
            }
            Op::Unary(Abs) => input(0).0,
            Op::Unary(Neg)
            | Op::Arithmetic(Add | Sub | Mul | Div | Rem | Mod)
            | Op::Shift(_)
            | Op::Logic(_) => unreachable!("on integers, these are trees"),
            control_flow!()
            | Op::Load
            | Op::Store
            | Op::Io(HasInput | Print | Println | Putc)
            | Op::DivRem
            | Op::Bits(_)
            | Op::Convert(Trunc | ToFixed(_) | ToInt(_) | Round(_) | Resize) => {
                unreachable!("`{}` has no value in C", instr.op.mnemonic())
            }
        }
    }

    /// The value of an integer instruction, before it is wrapped to its destination.
    pub(super) fn operation(&self, instr: &Instr) -> Tree {
        let a = self.tree(instr, 0);
        match instr.op {
            Op::Convert(Mov | Ldc) => a,
            Op::Unary(Neg) => Tree::from(0).binary(Operator::Sub, a),
            Op::Logic(Not) => Tree::from(-1).binary(Operator::Sub, a),
            op => {
                let b = self.tree(instr, 1);
                match (operator(op, self.is_unsigned(instr)), b.constant()) {
                    (Operator::Mod, Some(modulus @ 2..)) if modulus.count_ones() == 1 => {
                        a.binary(Operator::And, modulus - 1)
                    }
                    (operator, _) => a.binary(operator, b),
                }
            }
        }
    }

    /// An integer input.
    pub(super) fn tree(&self, instr: &Instr, place: usize) -> Tree {
        match &instr.ins[place] {
            Operand::Var(var) => self.nested.get(var).cloned().unwrap_or(variable(*var)),
            constant => constant
                .value(self.program.input_type(instr, place))
                .low_bits()
                .into(),
        }
    }

    pub(super) fn measured(&self, mut tree: Tree) -> Tree {
        tree.measure(&|var| type_range(self.program.vars[var.index()].ty).unwrap_or(Interval::ALL));
        tree
    }

    /// An integer, to be assigned to a variable of an integer type.
    pub(super) fn stored(&self, tree: Tree, to: Type) -> Typed {
        self.assigned(
            &self.measured(tree.wrap(to.signed(), to.bits())),
            c_type(to),
        )
    }

    /// Any input, to be assigned to a variable of any type. The width of a float means nothing.
    pub(super) fn input(&self, instr: &Instr, place: usize, to: Type) -> Typed {
        let from = self.program.input_type(instr, place);
        let integer = || self.measured(self.tree(instr, place));
        let value = match (from.is_float(), to.is_float()) {
            _ if to.is_wide() => self.wide_input(instr, place, to),
            (false, false) => return self.stored(self.tree(instr, place), to),
            (false, true) if from == Type::U64 => self.unsigned(&integer()).cast(c_type(to)),
            (false, true) => self.value(&integer()).cast(c_type(to)),
            (true, true) => self.float_input(instr, place),
            (true, false) => {
                let whole = Expr::call("irx_truncate", [self.float_input(instr, place)]);
                let width = Width::of(to.signed(), to.bits());
                return (wrapped(whole, to).cast(c_type(to)), width);
            }
        };
        (value, Width::I64)
    }

    fn float_input(&self, instr: &Instr, place: usize) -> Expr {
        match &instr.ins[place] {
            Operand::Var(var) => Expr::name(self.writer.name(*var)),
            operand => constant(operand, self.program.input_type(instr, place)),
        }
    }

    pub(super) fn is_unsigned(&self, instr: &Instr) -> bool {
        (0..instr.ins.len().min(2)).any(|place| {
            !instr.op.is_position(place) && self.program.input_type(instr, place) == Type::U64
        })
    }

    /// Whether the relation between the first two inputs comes out as `wanted`.
    pub(super) fn test(&self, instr: &Instr, relation: Relation, wanted: bool) -> Expr {
        if self.program.input_type(instr, 0).is_float() {
            let [a, b] = [0, 1].map(|place| self.float_input(instr, place));
            if relation.is_equality() {
                return a.binary(relation.or_negated(wanted).symbol(), b);
            }
            let holds = Expr::Unordered(Box::new(a.binary(relation.symbol(), b)));
            return if wanted { holds } else { holds.unary("!") };
        }
        if self.program.input_type(instr, 0).is_wide() {
            return self.wide_test(instr, relation.or_negated(wanted));
        }
        let operator = operator(
            Op::Set(relation.or_negated(wanted)),
            self.is_unsigned(instr),
        );
        self.value(&self.measured(self.tree(instr, 0).binary(operator, self.tree(instr, 1))))
    }

    fn float(&self, instr: &Instr) -> Expr {
        let input = |place: usize| self.input(instr, place, Type::DOUBLE).0;
        match instr.op {
            Op::Unary(Neg) => input(0).unary("-"),
            Op::Unary(Abs) => Expr::call("irx_abs", [input(0)]),
            Op::Arithmetic(Min | Max) => {
                Expr::call(format!("irx_{}", instr.op.mnemonic()), [input(0), input(1)])
            }
            Op::Arithmetic(Add) => input(0).binary("+", input(1)),
            Op::Arithmetic(Sub) => input(0).binary("-", input(1)),
            Op::Arithmetic(Mul) => input(0).binary("*", input(1)),
            Op::Arithmetic(Div) => input(0).binary("/", input(1)),
            other => unreachable!("there is no `{}` of floats", other.mnemonic()),
        }
    }
}

fn operator(op: Op, is_unsigned: bool) -> Operator {
    match (op, is_unsigned) {
        (Op::Arithmetic(Add), _) => Operator::Add,
        (Op::Arithmetic(Sub), _) => Operator::Sub,
        (Op::Arithmetic(Mul), _) => Operator::Mul,
        (Op::Logic(And), _) => Operator::And,
        (Op::Logic(Ior), _) => Operator::Or,
        (Op::Logic(Xor), _) => Operator::Xor,
        (Op::Shift(Shl), _) => Operator::Shl,
        (Op::Shift(Shr), false) => Operator::Shr,
        (Op::Shift(Shr), true) => Operator::UnsignedShr,
        (Op::Arithmetic(Div), false) => Operator::Div,
        (Op::Arithmetic(Div), true) => Operator::UnsignedDiv,
        (Op::Arithmetic(Rem), false) => Operator::Rem,
        (Op::Arithmetic(Mod), false) => Operator::Mod,
        (Op::Arithmetic(Rem | Mod), true) => Operator::UnsignedRem,
        (Op::Set(relation), false) => Operator::Compare(relation),
        (Op::Set(relation), true) => Operator::UnsignedCompare(relation),
        (
            control_flow!()
            | Op::Load
            | Op::Store
            | Op::Io(_)
            | Op::DivRem
            | Op::Convert(_)
            | Op::Unary(Neg | Abs)
            | Op::Arithmetic(Min | Max)
            | Op::Logic(Not)
            | Op::Bits(_)
            | Op::Mux(_),
            _,
        ) => {
            unreachable!("`{}` is no operator of two words", op.mnemonic())
        }
    }
}

/// The low bits of a C value, in an integer type.
pub fn wrapped(value: Expr, to: Type) -> Expr {
    match (to.signed(), to.bits()) {
        (_, 8 | 16 | 32 | 64) => value.cast(c_type(to)),
        (true, bits) => Expr::call("irx_signed", [value, Expr::int(bits.into())]),
        (false, bits) => value.binary("&", Expr::int(i64::MAX >> (63 - bits))),
    }
}
