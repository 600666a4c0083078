//! What TACi, the original interpreter, would refuse or get wrong.

mod arrays;
mod leaks;
mod spelling;
mod values;

pub use spelling::without_leading_zeros;

use crate::source::Log;
use crate::tac::Program;

pub fn check_strict(program: &Program, text: &str, log: &Log) {
    spelling::check(program, text, log);
    arrays::check(program, log);
    values::check(program, log);
    leaks::check(program, log);
}
