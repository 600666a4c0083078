//! The tier that is right for any program: the stack is an array, and each instruction a few
//! statements in one function, whose variables are the registers.
//!
//! A return goes through a `switch`, since its address is a plain cell. The `switch` lists only the
//! places after calls: if every instruction were the target of a jump, a C compiler would take
//! minutes. A program that changes a return address to any other place is handled by `fallback`.

mod fallback;
mod instructions;

use compact_str::{CompactString, format_compact};
use instructions::{Writer, register};

use super::console;
use crate::c::ast::{self as c, Declaration, Expr, Stmt};
use crate::nas::ast::*;
use crate::passes::toolkit::c_tree::function::{Local, drop_unused, finish};
use crate::source::Span;

const RETURNED: &str = "returned";
const RESUME: &str = "resume";
/// The variable for a return address.
const ADDRESS: &str = "address";

pub fn translate(program: &Program) -> c::Program {
    let targets = program.targets();
    let mut writer = Writer::new(program);
    let mut body = Vec::new();
    for (at, instr) in program.code.iter().enumerate() {
        if targets[at] || follows_call(program, at) {
            writer.label(at);
        }
        writer.instruction(at);
        body.extend(writer.stmts.drain(..).map(|stmt| (instr.span, stmt)));
    }
    writer.label(program.code.len());
    let mut ending = std::mem::take(&mut writer.stmts);
    ending.push(Stmt::Return(Some(Expr::exit_code())));
    let mut globals = vec![console::texts(program)];
    let mut functions = Vec::new();
    if program.code.iter().any(|instr| instr.op == Op::Return) {
        writer.leave_frame();
        ending.extend(writer.stmts);
        ending.extend(return_switch(program));
        let (table, perform) = fallback::support(program);
        globals.push(table);
        functions.push(perform);
    }
    body.extend(ending.into_iter().map(|stmt| (Span::NONE, stmt)));
    // Without a sign, no sum with a register can overflow.
    let mut locals = Register::ALL
        .map(|register| local("uint64_t", register.name()))
        .to_vec();
    locals.extend([local("int64_t", "a"), local("uint64_t", ADDRESS)]);
    functions.push(c::Function {
        head: "int main".to_owned(),
        params: Vec::new(),
        span: Span::NONE,
        body: finish(Span::NONE, locals, body),
        job: None,
    });
    c::Program {
        globals: drop_unused(globals, &mut functions),
        functions,
        ..c::Program::default()
    }
}

fn local(ty: &str, name: &str) -> Local {
    Local {
        name: name.into(),
        declaration: Declaration::scalar(format!("{ty} {name}"), Expr::int(0)),
    }
}

fn label(at: usize) -> CompactString {
    format_compact!("at{at}")
}

fn follows_call(program: &Program, at: usize) -> bool {
    at > 0 && matches!(program.code[at - 1].op, Op::Call(..))
}

fn return_switch(program: &Program) -> Vec<Stmt> {
    let size = program.code.len();
    let places = (1..=size).filter(|&at| at == size || follows_call(program, at));
    let frame = [Expr::int(program.dialect.links()), Expr::int(size as i64)];
    let address = || Expr::name(ADDRESS);
    let mut stmts = vec![
        Stmt::Label(RESUME.into()),
        Stmt::Switch(address(), places.map(|at| (at, label(at))).collect()),
    ];
    // The support code has registers of its own.
    for own in Register::ALL {
        stmts.push(Stmt::Set(fallback::register(own), register(own)));
    }
    stmts.push(Stmt::Set(address(), fallback::run_from(address(), frame)));
    for own in Register::ALL {
        stmts.push(Stmt::Set(register(own), fallback::register(own)));
    }
    stmts.push(Stmt::Goto(RESUME.into()));
    stmts
}

fn binary(operator: Operator, a: Expr, b: Expr) -> Expr {
    match operator {
        Operator::Add => Expr::call("irx_add", [a, b]),
        Operator::Sub => Expr::call("irx_sub", [a, b]),
        Operator::Mul => Expr::call("irx_mul", [a, b]),
        Operator::Div => Expr::call("irx_div", [a, b]),
        Operator::Mod => Expr::call("irx_rem", [a, b]),
        Operator::And => a.binary("&&", b),
        Operator::Or => a.binary("||", b),
        Operator::Compare(relation) => a.binary(relation.symbol(), b),
    }
}
