//! The interpreter. `decode` flattens the tree into instructions, and `execute` runs them.

mod decode;
mod execute;
mod view;

pub use decode::load;
