//! A module: nets that compute, and states that say what changes at the next rising edge.
//!
//! Verilog widens and signs an operand by its context. Here nothing is left to that: an operand
//! already has the type that its operation needs, and every conversion is a [`Driver::Wiring`].

use compact_str::CompactString;
use num_bigint::BigInt;

use super::Interface;
use crate::base::ids::{IndexVec, id};
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::Type;
use crate::source::Span;

id!(NetId);
id!(MemoryId);
id!(StateId);

/// The state in which a module waits for a call.
pub const IDLE: StateId = StateId::from_raw_unchecked(0);

#[derive(Clone, Debug)]
pub struct Module {
    pub interface: Interface,
    /// A net comes after those that it reads. The printer leaves out those that nothing needs.
    pub nets: IndexVec<NetId, Net>,
    pub memories: IndexVec<MemoryId, Memory>,
    pub reset: Vec<Action>,
    pub states: IndexVec<StateId, State>,
    /// The nets that drive each result, one for each of its elements.
    pub results: Vec<Vec<NetId>>,
}

#[derive(Clone, Debug)]
pub struct Net {
    /// An integer type.
    pub ty: Type,
    pub driver: Driver,
    /// The user's name for it, which is only a wish.
    pub name: Option<CompactString>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Driver {
    Constant(BigInt),
    /// An argument by its place among the inputs, and one of its elements.
    Input(usize, u32),
    Register,
    /// Constants and bits of other nets, the lowest first: a slice, an extension or a constant shift.
    Wiring(Vec<Bit>),
    Not(NetId),
    Negate(NetId),
    /// The operands have the type of the result, except that a factor may be narrower and the amount
    /// of a shift is any unsigned net.
    Binary(Operator, NetId, NetId),
    Compare(Relation, NetId, NetId),
    Choice(NetId, NetId, NetId),
    Element(MemoryId, NetId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bit {
    Constant(bool),
    Of(NetId, u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
}

#[derive(Clone, Debug)]
pub struct Memory {
    pub name: CompactString,
    pub span: Span,
    pub ty: Type,
    pub length: u32,
    /// Its contents, if nothing writes it.
    pub table: Option<Vec<BigInt>>,
}

#[derive(Clone, Debug)]
pub struct State {
    pub name: CompactString,
    pub span: Span,
    pub actions: Vec<Action>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// A register, and its next value.
    Set(NetId, NetId),
    /// A memory, an index and a value.
    Store(MemoryId, NetId, NetId),
    /// Stores one value at each of these indexes.
    Fill(MemoryId, std::ops::Range<u32>, NetId),
    /// Takes the first arm whose condition holds, or else the last list.
    If(Vec<(NetId, Vec<Action>)>, Vec<Action>),
    Go(StateId),
    /// Ends the call, with its results or with a trap.
    Finish(Option<TrapKind>),
}

impl Driver {
    /// The nets that it reads. One may come more than once.
    pub fn operands(&self) -> Vec<NetId> {
        match *self {
            Self::Constant(_) | Self::Input(..) | Self::Register => Vec::new(),
            Self::Wiring(ref bits) => {
                let mut nets: Vec<NetId> = bits.iter().filter_map(|bit| bit.net()).collect();
                nets.dedup();
                nets
            }
            Self::Not(a) | Self::Negate(a) | Self::Element(_, a) => vec![a],
            Self::Binary(_, a, b) | Self::Compare(_, a, b) => vec![a, b],
            Self::Choice(condition, yes, no) => vec![condition, yes, no],
        }
    }
}

impl Bit {
    pub fn net(self) -> Option<NetId> {
        match self {
            Self::Constant(_) => None,
            Self::Of(net, _) => Some(net),
        }
    }
}

impl Memory {
    pub fn index_type(&self) -> Type {
        Type::int(false, bits_to_count(self.length as usize))
    }
}

/// The bits that tell this many things apart, and at least one.
pub fn bits_to_count(things: usize) -> u32 {
    things.next_power_of_two().ilog2().max(1)
}

impl Module {
    /// Every action, those inside an `If` included.
    pub fn actions(&self) -> Vec<&Action> {
        let in_states = self.states.iter().flat_map(|state| &state.actions);
        let mut all: Vec<&Action> = self.reset.iter().chain(in_states).collect();
        let mut next = 0;
        while let Some(&action) = all.get(next) {
            if let Action::If(arms, otherwise) = action {
                all.extend(arms.iter().flat_map(|(_, arm)| arm).chain(otherwise));
            }
            next += 1;
        }
        all
    }

    pub fn can_trap(&self) -> bool {
        let traps = |action: &&Action| matches!(action, Action::Finish(Some(_)));
        self.actions().iter().any(traps)
    }
}

impl Action {
    /// The nets that it reads itself.
    pub fn operands(&self) -> Vec<NetId> {
        match self {
            Self::Set(_, value) | Self::Fill(_, _, value) => vec![*value],
            Self::Store(_, index, value) => vec![*index, *value],
            Self::If(arms, _) => arms.iter().map(|&(condition, _)| condition).collect(),
            Self::Go(_) | Self::Finish(_) => Vec::new(),
        }
    }
}
