//! Verilog: a netlist with a state machine, its printer, and the test bench that drives any module.
//!
//! A simulator runs Verilog, so there is no interpreter here. Of a module that someone else wrote,
//! irx reads only the list of ports.

pub mod ast;
pub mod bench;
mod expression;
mod interface;
mod names;
pub mod ports;
mod print;

pub use ast::Module;
pub use interface::{Call, Interface, Port, call_repeatedly, trap_class, trap_number};
pub use print::print;
