//! Small things that know nothing of programs.

pub mod ids;
pub mod limits;
pub mod range;
pub mod relation;
pub mod stack;
