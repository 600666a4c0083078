//! The interpreter. `eval` has the meaning of each computation, and `general` runs any instruction
//! by it. `fast` is a loop on machine words, which calls `wide` for integers that need several.
//! `select`, `floats` and `expand` decide which instructions can take that loop.

mod bits;
mod calls;
mod decode;
pub mod eval;
mod fast;
mod floats;
mod general;
mod limbs;
mod select;
mod view;
mod wide;
mod words;

pub use calls::load;
