//! What the grammar cannot check: names, operands, the root, likely mistakes, and the manual's limits.

mod instruction;
mod lint;
mod operands;
mod resolve;
mod root;
mod strict;
mod verify;

pub use lint::lint;
pub use resolve::resolve;
pub use strict::check_strict;
pub use verify::verify;
