//! irx lowers NA'VI/PL to TAC, TAC to NAC, NAC to NAS and NAS to C, and NAC to Verilog. Every stage can be
//! printed and run on its own, so that a translation can be checked and need not be trusted.
//!
//! ```
//! use irx::{Options, Program, Stage};
//!
//! let options = Options::default();
//! let source = "int n; snga'i mi n; n := n * n; wrrpa n fpe'.";
//! let square = Program::parse(Stage::Navi, "square.navi", source, &options)?;
//! let lowered = square.lower(Stage::Nas, &options)?;
//! assert_eq!(square.run(b"12\n", None)?.output, b"144\n");
//! assert_eq!(lowered.run(b"12\n", None)?, square.run(b"12\n", None)?);
//! # Ok::<(), irx::Error>(())
//! ```
//!
//! [`Pipeline`] shows the program after each pass, and takes passes of your own.

#![warn(missing_docs)]

mod base;
mod behaviour;
mod budget;
mod c;
mod cli;
mod debug;
mod diff;
mod domain;
mod error;
mod explore;
mod flow;
mod format;
mod grade;
mod lsp;
mod machine;
mod nac;
mod nas;
mod navi;
mod options;
#[path = "../passes/mod.rs"]
mod passes;
mod pipeline;
mod program;
mod prove;
mod report;
mod run;
mod source;
mod tac;
mod verify;
mod verilog;

pub use behaviour::{Behaviour, Ending};
#[doc(hidden)]
pub use cli::main;
pub use error::Error;
pub use machine::TrapKind;
pub use nas::Dialect;
pub use options::{Options, Stage};
pub use pipeline::Pipeline;
pub use program::Program;
