//! Typed indexes, so that a label can never be used where a variable is meant.

pub use index_vec::{Idx, IndexVec};

/// Declares the index type of an [`IndexVec`].
macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        index_vec::define_index_type! {
            $(#[$doc])*
            pub struct $name = u32;
            DEFAULT = $name::new(0);
        }
    };
}

pub(crate) use id;

/// A table that starts with the same value for each of `count` ids.
pub fn table<I: Idx, T: Clone>(count: usize, value: T) -> IndexVec<I, T> {
    IndexVec::from_vec(vec![value; count])
}
