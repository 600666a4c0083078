//! Names the nets of a module, and writes the expression of each.
//!
//! A net is a wire if it has a user's name, or if its expression would be long or repeated. Any other
//! is written where it is used. That is safe because its operands are as wide as it is, so its bits
//! are the same in any context. A net for which that is not so, such as a quotient, is always a wire.

use compact_str::{CompactString, format_compact};
use num_bigint::BigInt;
use num_traits::Signed;

use super::ast::*;
use super::names::respelled;
use crate::base::ids::{IndexVec, table};
use crate::nac::ast::Type;
use crate::source::Namer;

/// The characters that an expression inside another may have.
const LONGEST_INNER: usize = 48;

pub struct Expressions<'m> {
    module: &'m Module,
    /// How often each net is read.
    pub uses: IndexVec<NetId, usize>,
    /// The nets that have a name in the text. The caller names the ports and the registers.
    pub names: IndexVec<NetId, Option<CompactString>>,
    pub memories: IndexVec<MemoryId, CompactString>,
    definitions: IndexVec<NetId, Expression>,
}

#[derive(Clone, Default)]
struct Expression {
    text: String,
    /// Whether Verilog takes it as signed.
    is_signed: bool,
    binding: Binding,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Binding {
    #[default]
    Atom,
    Prefix,
    Infix(Operator),
    Comparison,
    Choice,
}

impl<'m> Expressions<'m> {
    pub fn new(module: &'m Module) -> Self {
        let mut uses = table(module.nets.len(), 0);
        let read_by_actions = module.actions().into_iter().flat_map(Action::operands);
        for net in read_by_actions.chain(module.results.concat()) {
            uses[net] += 1;
        }
        for (id, net) in module.nets.iter_enumerated().rev() {
            if uses[id] > 0 {
                for operand in net.driver.operands() {
                    uses[operand] += 1;
                }
            }
        }
        Self {
            module,
            uses,
            names: table(module.nets.len(), None),
            memories: table(module.memories.len(), CompactString::default()),
            definitions: table(module.nets.len(), Expression::default()),
        }
    }

    /// Writes the expression of each net that is read, and names those that are wires.
    pub fn define(&mut self, namer: &mut Namer) {
        let needs_name = self.nets_that_need_names();
        for (id, net) in self.module.nets.iter_enumerated() {
            if self.uses[id] == 0 || self.names[id].is_some() {
                continue;
            }
            self.definitions[id] = self.expression(net);
            let is_cheap = matches!(net.driver, Driver::Wiring(_) | Driver::Not(_));
            let is_inner = net.name.is_none()
                && !needs_name[id]
                && (self.uses[id] == 1 || is_cheap)
                && self.definitions[id].text.len() <= LONGEST_INNER;
            if !is_inner && !matches!(net.driver, Driver::Constant(_)) {
                self.names[id] = Some(namer.claim(&respelled(&self.wish(net))));
            }
        }
    }

    fn nets_that_need_names(&self) -> IndexVec<NetId, bool> {
        use Operator::*;
        let nets = &self.module.nets;
        let mut needs_name = table(nets.len(), false);
        for (id, net) in nets.iter_enumerated().filter(|&(id, _)| self.uses[id] > 0) {
            needs_name[id] |= match net.driver {
                Driver::Binary(Multiply | Divide | Remainder | ShiftRight, ..) => true,
                Driver::Element(_, index) => !matches!(nets[index].driver, Driver::Constant(_)),
                _ => false,
            };
            // Only a name can be sliced, and a product would widen the arithmetic inside its factors.
            if let Driver::Wiring(_) | Driver::Binary(Multiply, ..) = net.driver {
                for operand in net.driver.operands() {
                    needs_name[operand] |= !matches!(nets[operand].driver, Driver::Wiring(_));
                }
            }
        }
        needs_name
    }

    fn wish(&self, net: &Net) -> CompactString {
        if let Some(name) = &net.name {
            return name.clone();
        }
        CompactString::new(match net.driver {
            Driver::Input(port, element) => {
                return format_compact!("{}_{element}", self.module.interface.inputs[port].name);
            }
            Driver::Element(memory, _) => return format_compact!("{}_word", self.memories[memory]),
            _ if net.ty == Type::U1 => "test",
            Driver::Binary(Operator::Add, ..) => "sum",
            Driver::Binary(Operator::Subtract, ..) => "difference",
            Driver::Binary(Operator::Multiply, ..) => "product",
            Driver::Binary(Operator::Divide, ..) => "quotient",
            Driver::Binary(Operator::Remainder, ..) => "remainder",
            Driver::Binary(Operator::ShiftLeft | Operator::ShiftRight, ..) => "shifted",
            Driver::Negate(_) => "negated",
            Driver::Choice(..) => "chosen",
            _ => "bits",
        })
    }

    /// What a wire is driven by.
    pub fn definition(&self, net: NetId) -> &str {
        &self.definitions[net].text
    }

    /// A net where it is read.
    pub fn text(&self, net: NetId) -> String {
        self.read(net).text
    }

    fn read(&self, net: NetId) -> Expression {
        match &self.names[net] {
            Some(name) => atom(name.to_string(), self.module.nets[net].ty.signed()),
            None => self.definitions[net].clone(),
        }
    }

    /// A net where its sign matters, or helps synthesis to see which bits are only copies of a sign.
    fn typed(&self, net: NetId) -> Expression {
        let read = self.read(net);
        match (self.module.nets[net].ty.signed(), read.is_signed) {
            (true, false) => atom(format!("$signed({})", read.text), true),
            (false, true) => atom(format!("$unsigned({})", read.text), false),
            _ => read,
        }
    }

    /// A net among bits, where a constant is best read in hexadecimal.
    fn raw(&self, net: NetId) -> Expression {
        let Net { ty, driver, .. } = &self.module.nets[net];
        match driver {
            Driver::Constant(value) => atom(pattern(value, ty.bits()), false),
            _ => self.read(net),
        }
    }

    fn expression(&self, net: &Net) -> Expression {
        let compound = |text: String, is_signed: bool, binding: Binding| Expression {
            text,
            is_signed,
            binding,
        };
        match net.driver {
            Driver::Constant(ref value) => {
                let text = constant(value, net.ty);
                let binding = if text.starts_with('-') {
                    Binding::Prefix
                } else {
                    Binding::Atom
                };
                compound(text, net.ty.signed(), binding)
            }
            Driver::Input(port, element) => {
                let bits = net.ty.bits();
                let port = &self.module.interface.inputs[port];
                atom(
                    slice(
                        &port.name,
                        port.bits(),
                        element * bits..(element + 1) * bits,
                    ),
                    false,
                )
            }
            Driver::Register => unreachable!("a register has a name"),
            Driver::Wiring(ref bits) => self.wiring(bits),
            Driver::Not(a) | Driver::Negate(a) => {
                let symbol = match net.driver {
                    Driver::Negate(_) => '-',
                    _ if net.ty == Type::U1 => '!',
                    _ => '~',
                };
                let a = self.read(a);
                let is_signed = a.is_signed && symbol != '!';
                compound(
                    format!("{symbol}{}", a.within(&[])),
                    is_signed,
                    Binding::Prefix,
                )
            }
            Driver::Binary(operator, a, b) => self.binary(operator, a, b, net.ty),
            Driver::Compare(relation, a, b) => {
                let [a, b] = [a, b].map(|operand| self.typed(operand).within(&[Binding::Prefix]));
                compound(
                    format!("{a} {} {b}", relation.symbol()),
                    false,
                    Binding::Comparison,
                )
            }
            Driver::Choice(condition, yes, no) => {
                let [condition, yes, no] = [condition, yes, no].map(|operand| self.read(operand));
                let is_signed = yes.is_signed && no.is_signed;
                let [condition, yes] = [condition, yes].map(Expression::outside_choice);
                compound(
                    format!("{condition} ? {yes} : {}", no.text),
                    is_signed,
                    Binding::Choice,
                )
            }
            Driver::Element(memory, index) => {
                let (name, index) = (&self.memories[memory], self.index(index));
                let is_table = self.module.memories[memory].table.is_some();
                let text = if is_table {
                    format!("{name}({index})")
                } else {
                    format!("{name}[{index}]")
                };
                atom(text, net.ty.signed())
            }
        }
    }

    /// Some tools widen the arithmetic inside an index, unless it stands in braces.
    pub fn index(&self, net: NetId) -> String {
        let index = self.typed(net);
        if index.binding == Binding::Atom {
            index.text
        } else {
            format!("{{{}}}", index.text)
        }
    }

    fn binary(&self, operator: Operator, a: NetId, b: NetId, ty: Type) -> Expression {
        use Operator::*;
        let is_logical = ty == Type::U1 && matches!(operator, And | Or);
        let symbol = match operator {
            Add => "+",
            Subtract => "-",
            Multiply => "*",
            Divide => "/",
            Remainder => "%",
            And if is_logical => "&&",
            Or if is_logical => "||",
            And => "&",
            Or => "|",
            Xor => "^",
            ShiftLeft => "<<",
            ShiftRight if ty.signed() => ">>>",
            ShiftRight => ">>",
        };
        let [a, b] = [a, b].map(|net| {
            if let And | Or | Xor = operator {
                self.raw(net)
            } else {
                self.typed(net)
            }
        });
        let is_signed = match operator {
            ShiftLeft | ShiftRight => a.is_signed,
            _ => a.is_signed && b.is_signed && !is_logical,
        };
        let mut bare = vec![Binding::Prefix];
        if is_logical {
            bare.push(Binding::Comparison);
        }
        let right = b.within(&bare);
        match operator {
            Add | Subtract => bare.extend([Binding::Infix(Add), Binding::Infix(Subtract)]),
            And | Or | Xor => bare.push(Binding::Infix(operator)),
            _ => {}
        }
        Expression {
            text: format!("{} {symbol} {right}", a.within(&bare)),
            is_signed,
            binding: Binding::Infix(operator),
        }
    }

    /// Gathers the bits into constants, slices and repeats, and joins those.
    fn wiring(&self, bits: &[Bit]) -> Expression {
        let mut parts = Vec::new();
        let mut rest = bits;
        while let Some(&first) = rest.first() {
            let run = |belongs: &dyn Fn(u32, Bit) -> bool| {
                (0..)
                    .zip(rest)
                    .take_while(|&(at, &bit)| belongs(at, bit))
                    .count()
            };
            let length;
            if let Bit::Of(net, low) = first {
                let name = self.names[net].as_ref().expect("what is sliced has a name");
                let ty = self.module.nets[net].ty;
                let in_order = run(&|at, bit| bit == Bit::Of(net, low + at));
                let repeated = run(&|_, bit| bit == first);
                length = in_order.max(repeated);
                let text = slice(name, ty.bits(), low..low + in_order as u32);
                parts.push(if repeated > 1 {
                    atom(format!("{{{repeated}{{{text}}}}}"), false)
                } else {
                    atom(text, ty.signed() && length == ty.bits() as usize)
                });
            } else {
                length = run(&|_, bit| bit.net().is_none());
                let mut value = BigInt::ZERO;
                for (at, &bit) in (0..).zip(&rest[..length]) {
                    value.set_bit(at, bit == Bit::Constant(true));
                }
                parts.push(atom(pattern(&value, length as u32), false));
            }
            rest = &rest[length..];
        }
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let texts: Vec<String> = parts.into_iter().rev().map(|part| part.text).collect();
        atom(format!("{{{}}}", texts.join(", ")), false)
    }
}

impl Expression {
    /// Its text, in parentheses unless it is an atom or binds in one of these ways.
    fn within(&self, bare: &[Binding]) -> String {
        if self.binding == Binding::Atom || bare.contains(&self.binding) {
            self.text.clone()
        } else {
            format!("({})", self.text)
        }
    }

    fn outside_choice(self) -> String {
        if self.binding == Binding::Choice {
            self.within(&[])
        } else {
            self.text
        }
    }
}

fn atom(text: String, is_signed: bool) -> Expression {
    Expression {
        text,
        is_signed,
        binding: Binding::Atom,
    }
}

/// Some bits of a vector that has `width` in all.
pub fn slice(name: &str, width: u32, bits: std::ops::Range<u32>) -> String {
    match bits.end - bits.start {
        length if length == width => name.to_owned(),
        1 => format!("{name}[{}]", bits.start),
        _ => format!("{name}[{}:{}]", bits.end - 1, bits.start),
    }
}

/// A number, in decimal if it is short.
pub fn constant(value: &BigInt, ty: Type) -> String {
    const DECIMAL_BITS: u64 = 31;
    let sign = if value.is_negative() { "-" } else { "" };
    let (bits, signed, size) = (
        ty.bits(),
        if ty.signed() { "s" } else { "" },
        value.magnitude(),
    );
    match size.bits() {
        _ if ty == Type::U1 => format!("1'b{size}"),
        ..=DECIMAL_BITS => format!("{sign}{bits}'{signed}d{size}"),
        _ => format!("{sign}{bits}'{signed}h{size:x}"),
    }
}

/// The low bits of a number.
pub fn pattern(value: &BigInt, bits: u32) -> String {
    let low: BigInt = value & ((BigInt::from(1) << bits) - 1);
    if low.bits() <= 1 {
        format!("{bits}'b{low}")
    } else {
        format!("{bits}'h{low:x}")
    }
}
