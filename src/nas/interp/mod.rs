//! The interpreter. `execute` says what each instruction does. `fuse` joins common runs of them into
//! single operations, and `fast` is the loop that runs those.

mod execute;
mod fast;
mod fuse;
mod view;

pub use execute::load;
