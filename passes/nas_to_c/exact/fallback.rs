//! Lets the exact tier follow a return to a place that no call comes before.
//!
//! Only a program that changes its return addresses gets there. It then goes through a table of its
//! instructions, one at a time, until its next return. `irx_stray` in the support code takes care
//! of control, and a generated function of everything else.

use compact_str::{CompactString, format_compact};

use crate::passes::toolkit::c_tree::Width;
use rustc_hash::FxHashMap;

use super::super::console;
use super::{binary, local};
use crate::c::ast::{self as c, Declaration, Expr, Global, Stmt};
use crate::nas::ast::*;
use crate::passes::toolkit::c_tree::function::finish;
use crate::source::Span;

const TABLE: &str = "instructions";
const PERFORM: &str = "perform";

// What an instruction does. `irx_stray` knows the same letters.
const EFFECT: char = 'e';
const JUMP: char = 'j';
const JUMP_IF: char = '?';
const CALL_NAS: char = 'c';
const CALL_NAS2: char = 'C';
const VAR: char = 'v';
const RETURN: char = 'r';

/// Runs from an address, and gives the address of the next return. `frame` is as for `irx_return`.
pub fn run_from(address: Expr, frame: [Expr; 2]) -> Expr {
    let [links, size] = frame;
    Expr::call(
        "irx_stray",
        [Expr::name(TABLE), Expr::name(PERFORM), address, links, size],
    )
}

/// The table, with a letter and two numbers for each instruction, and the function for the effects.
pub fn support(program: &Program) -> (Global, c::Function) {
    let mut effects = Effects::default();
    let mut values = Vec::new();
    for instr in &program.code {
        let target = |label: LabelId| program.target(label) as i64;
        let (letter, first, second) = match instr.op {
            Op::Jump(label) => (JUMP, target(label), 0),
            Op::End(None) => (JUMP, program.code.len() as i64, 0),
            Op::JumpIf(when, label) => (JUMP_IF, target(label), when.into()),
            Op::Call(label, Some(count)) => (CALL_NAS, target(label), count.into()),
            Op::Call(label, None) => (CALL_NAS2, target(label), 0),
            Op::Var { params, locals } => (VAR, params.into(), locals.into()),
            Op::Return => (RETURN, 0, 0),
            op => (EFFECT, effects.number(program, op), operand(op)),
        };
        values.extend([
            Expr::Number(format_compact!("'{letter}'")),
            Expr::int(first),
            Expr::int(second),
        ]);
    }
    let declaration = Declaration {
        head: format!("static const int64_t {TABLE}[]"),
        values,
        is_array: true,
    };
    (
        Global {
            name: TABLE.into(),
            span: Span::NONE,
            declaration,
        },
        effects.function(),
    )
}

/// The literal or the offset of an instruction, or 0 if it has neither.
fn operand(op: Op) -> i64 {
    match op {
        Op::Push(Place::Cell(_, offset)) | Op::Pop(Place::Cell(_, offset)) => offset,
        _ => op.literal().unwrap_or(0),
    }
}

/// The different things that a program's instructions do, whatever their numbers are.
#[derive(Default)]
struct Effects {
    numbers: FxHashMap<String, usize>,
    bodies: Vec<Vec<Stmt>>,
}

impl Effects {
    fn number(&mut self, program: &Program, op: Op) -> i64 {
        let body = effect(program, op);
        let text: String = body.iter().map(Stmt::to_string).collect();
        let number = *self.numbers.entry(text).or_insert(self.bodies.len());
        if number == self.bodies.len() {
            self.bodies.push(body);
        }
        number as i64
    }

    fn function(self) -> c::Function {
        let label = |number: usize| format_compact!("effect{number}");
        let cases = (0..self.bodies.len())
            .map(|number| (number, label(number)))
            .collect();
        let mut body = vec![Stmt::Switch(Expr::name("effect"), cases)];
        for (number, stmts) in self.bodies.into_iter().enumerate() {
            body.push(Stmt::Label(label(number)));
            body.extend(stmts);
            body.push(Stmt::Return(None));
        }
        let names = ["effect", "number"].map(CompactString::new);
        let body = body.into_iter().map(|stmt| (Span::NONE, stmt)).collect();
        c::Function {
            head: format!("static void {PERFORM}"),
            params: names.iter().map(|name| format!("int64_t {name}")).collect(),
            span: Span::NONE,
            body: finish(
                Span::NONE,
                vec![local("int64_t", "a"), local("int64_t", "b")],
                body,
            ),
            job: Some(
                "Does what an instruction of the table does, unless that is to jump.".to_owned(),
            ),
        }
    }
}

/// The C for an instruction that does not jump. Its literal or its offset is in `number`.
fn effect(program: &Program, op: Op) -> Vec<Stmt> {
    let a = || Expr::name("a");
    let b = || Expr::name("b");
    let push = |value: Expr| Stmt::call("irx_push", [value]);
    let pop = || Expr::call("irx_pop", []);
    match op {
        Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) => vec![push(Expr::name("number"))],
        Op::Push(from) => vec![push(place(from))],
        Op::Pop(to) => vec![Stmt::Set(a(), pop()), Stmt::Set(place(to), a())],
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

/// A register of the support code.
pub fn register(register: Register) -> Expr {
    Expr::name(format!("irx_{}", register.name()))
}

fn place(place: Place) -> Expr {
    let cell =
        |base: Register, offset: Expr| Expr::call("irx_cell", [register(base), offset]).unary("*");
    match place {
        Place::Register(own) => register(own),
        Place::Cell(base, _) => cell(base, Expr::name("number")),
        Place::Indexed(base, index) => cell(base, register(index)),
    }
}
