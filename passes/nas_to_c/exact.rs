//! The tier that is right for any program: the stack is an array, and each instruction a few
//! statements in one function.
//!
//! A return goes through a `switch`, since its address is a plain cell. The `switch` lists only the
//! places after calls: if every instruction were the target of a jump, a C compiler would take
//! minutes. A program that changes a return address to any other place is handled by `stray`.

use super::{console, stray};
use crate::c::ast::{self as c, Declaration, Expr, Stmt};
use crate::nas::ast::*;
use crate::passes::toolkit::c_tree::Width;
use crate::passes::toolkit::c_tree::function::{Local, finish, used_globals};
use crate::source::Span;

const RETURNED: &str = "returned";
const RESUME: &str = "resume";

pub fn translate(program: &Program) -> c::Program {
    let mut body = Vec::new();
    for (at, instr) in program.code.iter().enumerate() {
        body.push((instr.span, Stmt::Label(label(at))));
        for stmt in instruction(program, at) {
            body.push((instr.span, stmt));
        }
    }
    let mut ending = vec![
        Stmt::Label(label(program.code.len())),
        Stmt::Return(Some(Expr::exit_code())),
    ];
    let mut globals = vec![console::texts(program)];
    let mut functions = Vec::new();
    if program.code.iter().any(|instr| instr.op == Op::Return) {
        ending.extend(return_switch(program));
        let (table, perform) = stray::support(program);
        globals.push(table);
        functions.push(perform);
    }
    body.extend(ending.into_iter().map(|stmt| (Span::NONE, stmt)));
    functions.push(c::Function {
        head: "int main".to_owned(),
        params: Vec::new(),
        span: Span::NONE,
        body: finish(Span::NONE, &[], scratch_variables(), body),
        job: None,
    });
    c::Program {
        globals: used_globals(globals, &functions),
        functions,
        ..c::Program::default()
    }
}

/// The two variables that hold an instruction's operands.
pub fn scratch_variables() -> Vec<Local> {
    let declare = |name: &str| Local {
        name: name.to_owned(),
        declaration: Declaration::scalar(format!("int64_t {name}"), None),
    };
    vec![declare("a"), declare("b")]
}

fn label(at: usize) -> String {
    format!("at{at}")
}

fn return_switch(program: &Program) -> Vec<Stmt> {
    let size = program.code.len();
    let follows_call = |at: usize| matches!(program.code[at - 1].op, Op::Call(..));
    let places = (1..=size).filter(|&at| at == size || follows_call(at));
    let frame = [Expr::int(program.dialect.links()), Expr::int(size as i64)];
    let address = || Expr::name("a");
    vec![
        Stmt::Label(RETURNED.to_owned()),
        Stmt::Set(address(), Expr::call("irx_return", frame.clone())),
        Stmt::Label(RESUME.to_owned()),
        Stmt::Switch(address(), places.map(|at| (at, label(at))).collect()),
        Stmt::Set(address(), stray::run_from(address(), frame)),
        Stmt::Goto(RESUME.to_owned()),
    ]
}

fn instruction(program: &Program, at: usize) -> Vec<Stmt> {
    let goto = |target: LabelId| Stmt::Goto(label(program.target(target)));
    let return_address = Expr::int(at as i64 + 1);
    match program.code[at].op {
        Op::Jump(target) => vec![goto(target)],
        Op::JumpIf(when, target) => {
            let condition = pop().binary(if when { "!=" } else { "==" }, Expr::int(0));
            vec![Stmt::If(condition, vec![goto(target)])]
        }
        Op::Call(target, Some(count)) => {
            vec![
                Stmt::call("irx_call_nas", [Expr::int(count.into()), return_address]),
                goto(target),
            ]
        }
        Op::Call(target, None) => {
            let (params, locals) = program.call_counts(target, None);
            let arguments = [
                Expr::int(params.into()),
                Expr::int(locals.into()),
                return_address,
            ];
            vec![Stmt::call("irx_call_nas2", arguments), goto(target)]
        }
        Op::Var { .. } => Vec::new(),
        Op::Return => vec![Stmt::Goto(RETURNED.to_owned())],
        Op::End(None) => vec![Stmt::Return(Some(Expr::exit_code()))],
        op => effect(program, op, Expr::int),
    }
}

/// The C for an instruction that does not jump. `number` spells its literal or its offset.
pub fn effect(program: &Program, op: Op, number: fn(i64) -> Expr) -> Vec<Stmt> {
    let a = || Expr::name("a");
    let b = || Expr::name("b");
    if let Some(literal) = op.literal() {
        return vec![push(number(literal))];
    }
    match op {
        Op::Push(from) => vec![push(place(from, number))],
        Op::Pop(to) => vec![Stmt::Set(a(), pop()), Stmt::Set(place(to, number), a())],
        Op::Binary(operator) => {
            vec![
                Stmt::Set(b(), pop()),
                Stmt::Set(a(), pop()),
                push(binary(operator, a(), b())),
            ]
        }
        Op::Negate => vec![push(Expr::call("irx_neg", [pop()]))],
        Op::End(Some(kind)) => vec![Stmt::trap(kind.name())],
        Op::Put(kind, style) => console::put(program, kind, style, (pop(), Width::I64), None),
        Op::Get(kind) => vec![push(console::get(program, kind))],
        Op::Peek => {
            let mut stmts = vec![Stmt::Set(a(), pop()), push(a())];
            stmts.extend(console::put(
                program,
                Kind::Integer,
                Style::Line,
                (a(), Width::I64),
                None,
            ));
            stmts
        }
        _ => unreachable!("`{}` has to do with control", op.mnemonic()),
    }
}

fn push(value: Expr) -> Stmt {
    Stmt::call("irx_push", [value])
}

fn pop() -> Expr {
    Expr::call("irx_pop", [])
}

fn place(place: Place, number: fn(i64) -> Expr) -> Expr {
    let register = |register: Register| Expr::name(format!("irx_{}", register.name()));
    match place {
        Place::Register(own) => register(own),
        Place::Cell(base, offset) => {
            Expr::call("irx_cell", [register(base), number(offset)]).unary("*")
        }
        Place::Indexed(base, index) => {
            Expr::call("irx_cell", [register(base), register(index)]).unary("*")
        }
    }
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
