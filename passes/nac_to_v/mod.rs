//! Makes a state machine with a datapath of a root that calls nothing.
//!
//! The states are `IDLE` and the head of each loop. A `cycle` follows every path from a state to the
//! next one. Each instruction on the way becomes a net, and where two paths meet, each variable becomes
//! a choice between two nets. At the end of a path, the variables are written to their registers:
//!
//! ```text
//! L: i <= add i, 1;                wire [3:0] i_2 = i + 4'd1;
//!    M <= jmplt x, 9;              wire [7:0] x_2 = x < 8'd9 ? x : x - 8'd9;
//!    x <= sub x, 9;        =>      L: begin  i <= i_2;  x <= x_2;
//! M: L <= jmplt i, 8;                 if (i_2 >= 4'd8) state <= IDLE;  end
//! ```
//!
//! Each value comes with its range. That makes nets narrow, and settles tests and bounds checks. The
//! ranges at a state depend on the cycles that lead there, so `facts` repeats the work until they hold.
//! `results` then decides what drives each port, and `assemble` keeps only what is read.

mod arithmetic;
mod arrays;
mod assemble;
pub mod check;
mod compute;
mod cycle;
mod design;
mod facts;
mod kernel;
mod netlist;
mod path;
mod results;

use crate::nac;
use crate::source::Diagnostic;
use crate::verilog::{Interface, Module};

pub fn run(program: &nac::Program) -> Result<Module, Diagnostic> {
    let interface = Interface::of(program)?;
    let kernel = kernel::Kernel::new(program, program.required_root()?);
    let Some(mut design) = facts::settled_design(&kernel) else {
        let error = Diagnostic::error(interface.span, "this root is too large for one module");
        return Err(error.help("give it fewer loops, smaller arrays, or less to unroll"));
    };
    let results = results::connect(&mut design);
    Ok(assemble::module(design, interface, results))
}
