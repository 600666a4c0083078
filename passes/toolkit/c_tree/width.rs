//! C's integer types.

use crate::flow::interval::Interval;

/// The types that C computes in. Anything narrower becomes an `int` first, and two operands take the
/// later of their types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    I32,
    U32,
    I64,
    U64,
}

impl Width {
    /// The type in which C computes with a variable of the type [`small_type`].
    pub fn of(signed: bool, bits: u32) -> Self {
        match (signed, bits) {
            (_, ..=16) | (true, ..=32) => Self::I32,
            (false, ..=32) => Self::U32,
            (true, _) => Self::I64,
            (false, _) => Self::U64,
        }
    }

    pub fn holding(range: Interval) -> Self {
        [Self::I32, Self::U32]
            .into_iter()
            .find(|width| width.range().contains(range))
            .unwrap_or(Self::I64)
    }

    pub fn signed_for(range: Interval) -> Self {
        if Interval::S32.contains(range) {
            Self::I32
        } else {
            Self::I64
        }
    }

    pub fn range(self) -> Interval {
        match self {
            Self::I32 => Interval::S32,
            Self::U32 => Interval::U32,
            Self::I64 | Self::U64 => Interval::ALL,
        }
    }

    pub fn is_signed(self) -> bool {
        matches!(self, Self::I32 | Self::I64)
    }

    pub fn bits(self) -> u32 {
        if self < Self::I64 { 32 } else { 64 }
    }

    pub fn name(self) -> &'static str {
        small_type(self.is_signed(), self.bits())
    }
}

/// The narrowest C type that holds an integer of up to 64 bits.
pub fn small_type(signed: bool, bits: u32) -> &'static str {
    match (signed, bits) {
        (true, ..=8) => "int8_t",
        (true, ..=16) => "int16_t",
        (true, ..=32) => "int32_t",
        (true, _) => "int64_t",
        (false, ..=8) => "uint8_t",
        (false, ..=16) => "uint16_t",
        (false, ..=32) => "uint32_t",
        (false, _) => "uint64_t",
    }
}
