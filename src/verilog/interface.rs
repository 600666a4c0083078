//! The ports that a NAC root has as a module, and the values that go through them.

use num_bigint::BigInt;

use super::names::{is_reserved, respelled};
use crate::machine::TrapKind;
use crate::nac::ast::{self as nac, Op, Role, Shape, Type, Var};
use crate::nac::syntax::hex::Notation;
use crate::nac::syntax::number::Value;
use crate::source::{Diagnostic, Namer, Span, quote};

/// Verilog promises vectors of this many bits, and no more.
const WIDEST_PORT: u64 = 1 << 16;
/// The argument by which a root that has none is called again. It is no port.
const TICK: &str = "irx_tick";

#[derive(Clone, Debug)]
pub struct Interface {
    pub name: String,
    pub span: Span,
    pub inputs: Vec<Port>,
    pub outputs: Vec<Port>,
    /// How values are written in a run's input and output.
    pub notation: Notation,
    /// Whether a run makes calls for as long as input remains.
    pub repeats: bool,
    /// Whether each number of the input only stands for a call, since the root has no `in` arguments.
    pub is_ticked: bool,
}

#[derive(Clone, Debug)]
pub struct Port {
    pub name: String,
    pub span: Span,
    /// The type that the user declared.
    pub ty: Type,
    /// An array is one vector, with element 0 in the lowest bits.
    pub length: Option<u32>,
}

/// The arguments of one call, arrays element by element.
pub type Call = Vec<Value>;

/// What the port `trap` shows for a class. It shows 0 after a call that ends normally.
pub fn trap_number(kind: TrapKind) -> usize {
    let place = TrapKind::ALL.iter().position(|&own| own == kind);
    place.expect("the list is complete") + 1
}

pub fn trap_class(number: usize) -> Option<TrapKind> {
    TrapKind::ALL.get(number.checked_sub(1)?).copied()
}

/// Has the root called again and again, as a module is. A run goes on while input remains, so a root
/// that takes no input, such as a counter, gets an argument that it ignores.
pub fn call_repeatedly(program: &mut nac::Program) {
    program.repeat = true;
    let Some(root) = program.root else {
        return;
    };
    if program.params(root, Role::In).next().is_some() {
        return;
    }
    let tick = Var::new(TICK, Type::U1, Shape::Scalar, Role::In, Span::RUNTIME);
    program.add_to(root, tick);
    for procedure in &mut program.procs {
        for instr in &mut procedure.body {
            if instr.op == Op::Call(root) {
                instr.ins.push(0.into());
            }
        }
    }
}

impl Interface {
    /// A root has one if its arguments are all that it reads and prints.
    pub fn of(program: &nac::Program) -> Result<Self, Diagnostic> {
        let root = program.required_root()?;
        refuse_console(program, root)?;
        let mut namer = Namer::new(is_reserved);
        let name = namer
            .claim(&respelled(&program.procs[root].name))
            .to_string();
        let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
        let mut is_ticked = false;
        for &param in &program.procs[root].params {
            let var = &program.vars[param];
            if var.name == TICK && !var.span.is_source() {
                is_ticked = true;
                continue;
            }
            let (ty, shape) = var.declared;
            if u64::from(ty.stored_bits()) * u64::from(var.length()) > WIDEST_PORT {
                let message = format!(
                    "{} is too large for a port, which has at most {WIDEST_PORT} bits",
                    quote(&var.name)
                );
                return Err(Diagnostic::error(var.span, message)
                    .help("pass it a part at a time, and keep it in a global"));
            }
            let ports = if var.role == Role::In {
                &mut inputs
            } else {
                &mut outputs
            };
            ports.push(Port {
                name: namer.claim(&respelled(&var.name)).to_string(),
                span: var.span,
                ty,
                length: (shape != Shape::Scalar).then_some(var.length()),
            });
        }
        Ok(Self {
            name,
            span: program.procs[root].span,
            inputs,
            outputs,
            notation: program.notation,
            repeats: program.repeats(root),
            is_ticked,
        })
    }

    /// The type of each value of a call.
    pub fn argument_types(&self) -> Vec<Type> {
        if self.is_ticked {
            vec![Type::U1]
        } else {
            types(&self.inputs)
        }
    }

    pub fn result_types(&self) -> Vec<Type> {
        types(&self.outputs)
    }

    /// The input of a run that makes these calls, with each on a line.
    pub fn text_of(&self, calls: &[Call]) -> String {
        let types = self.argument_types();
        let mut text = String::new();
        for call in calls {
            let words: Vec<String> = call
                .iter()
                .zip(&types)
                .map(|(value, &ty)| self.notation.text(value, ty))
                .collect();
            text += &words.join(" ");
            text.push('\n');
        }
        text
    }

    /// The calls that a run makes on an input, and whether it ends without meeting a bad or missing value.
    pub fn calls_of(&self, text: &str) -> (Vec<Call>, bool) {
        let types = self.argument_types();
        let mut words = text.split_ascii_whitespace().peekable();
        let mut calls = Vec::new();
        loop {
            let call: Option<Call> = types
                .iter()
                .map(|&ty| self.notation.parse(words.next()?, ty))
                .collect();
            let Some(call) = call else {
                return (calls, false);
            };
            calls.push(call);
            if !self.repeats || words.peek().is_none() {
                return (calls, true);
            }
        }
    }

    /// Values side by side in one vector, the first in the lowest bits.
    pub fn packed(values: &[Value], types: &[Type]) -> BigInt {
        let mut bits = BigInt::ZERO;
        for (value, &ty) in values.iter().zip(types).rev() {
            bits = (bits << ty.stored_bits()) | value.stored_bits(ty);
        }
        bits
    }
}

fn types(ports: &[Port]) -> Vec<Type> {
    let of_port = |port: &Port| std::iter::repeat_n(port.ty, port.elements() as usize);
    ports.iter().flat_map(of_port).collect()
}

impl Port {
    pub fn elements(&self) -> u32 {
        self.length.unwrap_or(1)
    }

    pub fn bits(&self) -> u32 {
        self.ty.stored_bits() * self.elements()
    }

    /// What the user calls one of its elements.
    pub fn element_name(&self, element: u32) -> String {
        match self.length {
            Some(_) => format!("{}[{element}]", self.name),
            None => self.name.clone(),
        }
    }
}

fn refuse_console(program: &nac::Program, root: nac::ProcId) -> Result<(), Diagnostic> {
    let is_console = |instr: &nac::Instr| matches!(instr.op, Op::Io(_) | Op::Exit);
    let calls = program.call_graph();
    let is_reached = calls.reachable([root]);
    let uses_console = calls.callers_of(|id| program.procs[id].body.iter().any(is_console));
    // A routine that irx has added has no line of its own, so its call is to blame.
    let is_hidden_use =
        |callee: nac::ProcId| program.procs[callee].is_support() && uses_console[callee];
    for (id, procedure) in program.procs.iter_enumerated() {
        if !is_reached[id] || procedure.is_support() {
            continue;
        }
        for instr in &procedure.body {
            if instr.op == Op::Exit {
                let error = Diagnostic::error(
                    instr.span,
                    "hardware cannot `exit`: a module answers every call",
                );
                return Err(error.help("jump to the end of the root instead"));
            }
            if is_console(instr) || instr.op.callee().is_some_and(is_hidden_use) {
                let error =
                    Diagnostic::error(instr.span, "hardware has no console to read or to print on");
                return Err(
                    error.help("pass the value as an argument of the root, which becomes a port")
                );
            }
        }
    }
    Ok(())
}
