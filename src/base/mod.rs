//! Small things that know nothing of programs.

pub mod ids;
pub mod limits;
pub mod relation;
pub mod stack;
