//! The six comparisons. Every language has them; each spells them in its own way.

use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Relation {
    // One bit for each ordering that satisfies the relation: less, equal, greater.
    Lt = 0b001,
    Eq = 0b010,
    Le = 0b011,
    Gt = 0b100,
    Ne = 0b101,
    Ge = 0b110,
}

impl Relation {
    pub const ALL: [Self; 6] = [Self::Lt, Self::Eq, Self::Le, Self::Gt, Self::Ne, Self::Ge];

    /// Whether the relation holds between two values.
    #[inline(always)]
    pub fn holds<T: Ord>(self, left: T, right: T) -> bool {
        self.accepts(left.cmp(&right))
    }

    #[inline(always)]
    pub fn accepts(self, order: Ordering) -> bool {
        (self as u8 >> (order as i8 + 1)) & 1 == 1
    }

    /// As [`Self::accepts`], where `None` is a comparison with NaN: only `!=` holds.
    pub fn accepts_partial(self, order: Option<Ordering>) -> bool {
        order.map_or(self == Self::Ne, |order| self.accepts(order))
    }

    /// The relation that holds exactly when this one fails, NaN aside.
    pub fn negated(self) -> Self {
        match self {
            Self::Eq => Self::Ne,
            Self::Ne => Self::Eq,
            Self::Lt => Self::Ge,
            Self::Le => Self::Gt,
            Self::Gt => Self::Le,
            Self::Ge => Self::Lt,
        }
    }

    /// The relation that holds when this one comes out as `outcome`.
    pub fn or_negated(self, outcome: bool) -> Self {
        if outcome { self } else { self.negated() }
    }

    /// The same test with its operands exchanged.
    pub fn swapped(self) -> Self {
        match self {
            Self::Lt => Self::Gt,
            Self::Le => Self::Ge,
            Self::Gt => Self::Lt,
            Self::Ge => Self::Le,
            same => same,
        }
    }

    pub fn is_equality(self) -> bool {
        matches!(self, Self::Eq | Self::Ne)
    }

    /// The spelling of C and TAC.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Eq => "==",
            Self::Ne => "!=",
            Self::Lt => "<",
            Self::Le => "<=",
            Self::Gt => ">",
            Self::Ge => ">=",
        }
    }
}
