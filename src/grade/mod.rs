//! Grades many translations of many sources.
//!
//! `folders` finds the exercises and what each student has handed in. One translation of one source
//! is a `cell`, whose status follows from a report of `verify`. `table` and `export` show all cells.

mod cell;
mod compiler;
pub mod export;
mod folders;
mod table;

pub use cell::{Finding, Mark, Status};
pub use compiler::Compiler;
pub use folders::{Exercise, Student, exercises, students};
pub use table::table;
