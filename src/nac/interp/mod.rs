//! The interpreter. `eval` has the meaning of each computation, and `general` runs any instruction
//! by it. `fast` is a loop on machine words, and `select` decides which instructions can take it.

mod calls;
mod decode;
pub mod eval;
mod fast;
mod general;
mod select;

pub use calls::load;
