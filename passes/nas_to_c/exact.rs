//! The tier that is right for any program: the stack is an array, and each instruction a few
//! statements in one function. A return goes through a `switch`, since its address is a plain cell.

use super::console;
use crate::c::ast::{self as c, Declaration, Expr, Stmt};
use crate::nas::ast::*;
use crate::passes::c_tree::function::{finish, used_globals};
use crate::source::Span;

const RETURN: &str = "returned";

pub fn translate(program: &Program) -> c::Program {
    let label = |at: usize| format!("at{at}");
    let mut body = Vec::new();
    for (at, instr) in program.code.iter().enumerate() {
        body.push((instr.span, Stmt::Label(label(at))));
        body.extend(instruction(program, at, label).into_iter().map(|stmt| (instr.span, stmt)));
    }
    let size = program.code.len();
    let mut ending = vec![Stmt::Label(label(size)), Stmt::Return(Some(Expr::int(0)))];
    if program.code.iter().any(|instr| instr.op == Op::Return) {
        let links = if program.dialect == Dialect::Nas { 3 } else { 2 };
        let address = Expr::call("irx_return", [Expr::int(links), Expr::int(size as i64)]);
        ending.extend([
            Stmt::Label(RETURN.to_owned()),
            Stmt::Switch(address, (0..=size).map(|at| (at, label(at))).collect()),
        ]);
    }
    body.extend(ending.into_iter().map(|stmt| (Span::NONE, stmt)));
    let locals = ["a", "b"]
        .map(|name| (name.to_owned(), Declaration::scalar(format!("int64_t {name}"), None)));
    let functions = vec![c::Function {
        head: "int main".to_owned(),
        params: Vec::new(),
        span: Span::NONE,
        body: finish(Span::NONE, &[], locals.into(), body),
    }];
    c::Program { globals: used_globals(vec![console::texts(program)], &functions), functions }
}

fn instruction(program: &Program, at: usize, label: impl Fn(usize) -> String) -> Vec<Stmt> {
    let (a, b) = (|| Expr::name("a"), || Expr::name("b"));
    let (push, pop) = (|value: Expr| Stmt::call("irx_push", [value]), || Expr::call("irx_pop", []));
    let goto = |target: LabelId| Stmt::Goto(label(program.target(target)));
    let op = program.code[at].op;
    match op {
        Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) => {
            vec![push(Expr::int(op.literal().unwrap_or(0)))]
        }
        Op::Push(from) => vec![push(place(from))],
        Op::Pop(to) => vec![Stmt::Set(a(), pop()), Stmt::Set(place(to), a())],
        Op::Binary(operator) => {
            vec![Stmt::Set(b(), pop()), Stmt::Set(a(), pop()), push(binary(operator, a(), b()))]
        }
        Op::Negate => vec![push(pop().cast("uint64_t").unary("-").cast("int64_t"))],
        Op::Jump(target) => vec![goto(target)],
        Op::JumpIf(when, target) => vec![Stmt::If(
            pop().binary(if when { "!=" } else { "==" }, Expr::int(0)),
            vec![goto(target)],
        )],
        Op::Call(target, count) => {
            let (helper, counts) = match (count, program.frame(target)) {
                (None, Some((params, locals))) => ("irx_call_nas2", vec![params, locals]),
                _ => ("irx_call_nas", vec![count.unwrap_or(0)]),
            };
            vec![
                Stmt::call(
                    helper,
                    counts
                        .into_iter()
                        .chain([at as u32 + 1])
                        .map(|number| Expr::int(number.into()))
                        .collect::<Vec<_>>(),
                ),
                goto(target),
            ]
        }
        Op::Var { .. } => Vec::new(),
        Op::Return => vec![Stmt::Goto(RETURN.to_owned())],
        Op::End(None) => vec![Stmt::Return(Some(Expr::int(0)))],
        Op::End(Some(kind)) => vec![Stmt::trap(kind.name())],
        Op::Put(kind, style) => console::put(program, kind, style, pop(), None),
        Op::Get(kind) => vec![push(console::get(program, kind))],
        Op::Peek => [
            vec![Stmt::Set(a(), pop()), push(a())],
            console::put(program, Kind::Integer, Style::Line, a(), None),
        ]
        .concat(),
    }
}

fn place(place: Place) -> Expr {
    let register = |register: Register| Expr::name(format!("irx_{}", register.name()));
    match place {
        Place::Register(own) => register(own),
        Place::Cell(base, offset) => {
            Expr::call("irx_cell", [register(base), Expr::int(offset)]).unary("*")
        }
        Place::Indexed(base, index) => {
            Expr::call("irx_cell", [register(base), register(index)]).unary("*")
        }
    }
}

fn binary(operator: Operator, a: Expr, b: Expr) -> Expr {
    let wrapping = |a: Expr, symbol: &'static str, b: Expr| {
        a.cast("uint64_t").binary(symbol, b.cast("uint64_t")).cast("int64_t")
    };
    match operator {
        Operator::Add => wrapping(a, "+", b),
        Operator::Sub => wrapping(a, "-", b),
        Operator::Mul => wrapping(a, "*", b),
        Operator::Div => Expr::call("irx_div", [a, b]),
        Operator::Mod => Expr::call("irx_rem", [a, b]),
        Operator::And => a.binary("&&", b),
        Operator::Or => a.binary("||", b),
        Operator::Compare(relation) => a.binary(relation.symbol(), b),
    }
}
