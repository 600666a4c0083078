//! The interpreter. `value` has the rules of the operators, and `execute` those of the instructions.
//! `fast` is a loop for plain integers, which leaves all else to them.

mod debug;
mod decode;
mod execute;
mod fast;
mod slots;
mod value;
mod view;

pub use debug::debug;
pub use decode::load;
