//! The C for each instruction in the exact tier.
//!
//! Between two labels, `sp` itself stays put and each cell is named by its distance from it. So a
//! cell is checked only the first time, and a C compiler can keep its value at hand.
//!
//! ```text
//! push 2; mul; pop sb[4]     =>     irx_check(sp);  irx_stack[sp] = 2;
//!                                   irx_check_pop(sp - 1);
//!                                   irx_stack[sp - 1] = irx_mul(irx_stack[sp - 1], irx_stack[sp]);
//!                                   irx_stack[4] = irx_stack[sp - 1];
//! ```

use compact_str::CompactString;

use crate::machine::TrapKind;
use std::ops::Range;

use super::super::console;
use super::{ADDRESS, RETURNED, binary, label};
use crate::base::limits;
use crate::c::ast::{Expr, Stmt};
use crate::nas::ast::*;
use crate::passes::toolkit::c_tree::Width;

pub struct Writer<'p> {
    program: &'p Program,
    pub stmts: Vec<Stmt>,
    /// How far NAS's `sp` is above C's.
    height: i64,
    /// The distances from `sp` of the cells that are known to exist.
    checked: Range<i64>,
    moves_sb: bool,
}

pub fn register(register: Register) -> Expr {
    Expr::name(register.name())
}

fn plus(base: Expr, offset: i64) -> Expr {
    match offset {
        0 => base,
        i64::MIN | 1.. => base.binary("+", Expr::int(offset)),
        _ => base.binary("-", Expr::int(-offset)),
    }
}

fn cell(address: Expr) -> Expr {
    Expr::Index("irx_stack".into(), Box::new(address))
}

impl<'p> Writer<'p> {
    pub fn new(program: &'p Program) -> Self {
        let sets_sb = |instr: &Instr| instr.op == Op::Pop(Place::Register(Register::Sb));
        Self {
            program,
            stmts: Vec::new(),
            height: 0,
            checked: 0..0,
            moves_sb: program.code.iter().any(sets_sb),
        }
    }

    pub fn label(&mut self, at: usize) {
        self.settle();
        self.checked = 0..0;
        self.stmts.push(Stmt::Label(label(at)));
    }

    pub fn instruction(&mut self, at: usize) {
        let program = self.program;
        match program.code[at].op {
            op @ (Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_)) => {
                self.push(Expr::int(op.literal().expect("these are the literals")));
            }
            Op::Push(from) => self.push(self.place(from)),
            Op::Pop(Place::Register(Register::Sp)) => {
                let value = self.pop();
                self.stmts.push(Stmt::Set(register(Register::Sp), value));
                self.height = 0;
                self.checked = 0..0;
            }
            Op::Pop(to) => {
                let value = self.pop();
                self.stmts.push(Stmt::Set(self.place(to), value));
            }
            Op::Binary(operator) => {
                let right = self.pop();
                let left = self.pop();
                self.push(binary(operator, left, right));
            }
            Op::Negate => {
                let value = self.pop();
                self.push(Expr::call("irx_neg", [value]));
            }
            Op::Jump(target) => self.goto(label(program.target(target))),
            Op::JumpIf(when, target) => {
                self.pop();
                self.settle();
                let condition =
                    cell(self.top()).binary(if when { "!=" } else { "==" }, Expr::int(0));
                let jump = Stmt::Goto(label(program.target(target)));
                self.stmts.push(Stmt::If(condition, vec![jump]));
            }
            Op::Call(target, count) => self.call(target, count, Expr::int(at as i64 + 1)),
            Op::Var { .. } => {}
            Op::Return => self.goto(RETURNED.into()),
            Op::End(None) => self.stmts.push(Stmt::Return(Some(Expr::exit_code()))),
            Op::End(Some(kind)) => self.stmts.push(Stmt::trap(kind.name())),
            Op::Put(kind, style) => self.put(kind, style),
            Op::Get(kind) => self.push(console::get(program, kind)),
            Op::Peek => {
                self.put(Kind::Integer, Style::Line);
                self.height += 1;
            }
        }
    }

    fn put(&mut self, kind: Kind, style: Style) {
        let value = (self.pop(), Width::I64);
        self.stmts
            .extend(console::put(self.program, kind, style, value, None));
    }

    fn call(&mut self, target: LabelId, count: Option<u32>, address: Expr) {
        let (params, locals) = self.program.call_counts(target, count);
        let fp = || register(Register::Fp);
        if self.program.dialect == Dialect::Nas {
            self.push(plus(self.top(), -i64::from(params)));
            self.push(fp());
            self.push(address);
            self.stmts.push(Stmt::Set(fp(), self.top()));
        } else {
            let arguments = [self.top(), Expr::int(params.into()), fp(), address];
            self.stmts
                .push(Stmt::Set(fp(), Expr::call("irx_open_frame", arguments)));
            self.height += 2 + i64::from(locals);
        }
        self.goto(label(self.program.target(target)));
    }

    /// The code that every `ret` goes to, as far as finding the return address.
    pub fn leave_frame(&mut self) {
        let fp = |offset: i64| plus(register(Register::Fp), offset);
        let trap_if =
            |condition: Expr| Stmt::If(condition, vec![Stmt::trap(TrapKind::OutOfBounds.name())]);
        let dialect = self.program.dialect;
        let code_size = Expr::int(self.program.code.len() as i64);
        self.stmts.push(Stmt::Label(RETURNED.into()));
        let result = self.pop();
        self.stmts.extend([
            Stmt::Set(Expr::name("a"), result),
            trap_if(
                fp(0)
                    .cast("int64_t")
                    .binary("<", Expr::int(dialect.links())),
            ),
            Stmt::Set(Expr::name(ADDRESS), cell(Expr::call("irx_check", [fp(-1)]))),
            trap_if(Expr::name(ADDRESS).binary(">", code_size)),
            Stmt::Set(
                register(Register::Sp),
                if dialect == Dialect::Nas {
                    cell(fp(-3))
                } else {
                    fp(-2)
                },
            ),
            Stmt::Set(fp(0), cell(fp(-2))),
        ]);
        self.height = 0;
        self.checked = 0..0;
        self.push(Expr::name("a"));
        self.settle();
    }

    fn goto(&mut self, label: CompactString) {
        self.settle();
        self.checked = 0..0;
        self.stmts.push(Stmt::Goto(label));
    }

    /// Moves C's `sp` to where NAS's is.
    fn settle(&mut self) {
        if self.height != 0 {
            self.stmts
                .push(Stmt::Set(register(Register::Sp), self.top()));
            self.checked = self.checked.start - self.height..self.checked.end - self.height;
            self.height = 0;
        }
    }

    /// The value of NAS's `sp`.
    fn top(&self) -> Expr {
        plus(register(Register::Sp), self.height)
    }

    fn push(&mut self, mut value: Expr) {
        if !self.checked.contains(&self.height) {
            // Whatever may trap in the value comes first.
            let mut may_trap = false;
            value.names(&mut |name| may_trap |= name.starts_with("irx_") && name != "irx_stack");
            if may_trap {
                self.stmts.push(Stmt::Set(Expr::name("a"), value));
                value = Expr::name("a");
            }
            self.check("irx_check");
        }
        self.stmts.push(Stmt::Set(cell(self.top()), value));
        self.height += 1;
    }

    /// Gives the cell that was the top.
    fn pop(&mut self) -> Expr {
        self.height -= 1;
        if !self.checked.contains(&self.height) {
            self.check("irx_check_pop");
        }
        cell(self.top())
    }

    /// Pushes and pops move by one cell, so those that have been checked lie side by side.
    fn check(&mut self, routine: &str) {
        self.stmts.push(Stmt::call(routine, [self.top()]));
        self.checked = if self.checked.is_empty() {
            self.height..self.height + 1
        } else {
            self.checked.start.min(self.height)..self.checked.end.max(self.height + 1)
        };
    }

    fn value_of(&self, own: Register) -> Expr {
        if own == Register::Sp {
            self.top()
        } else {
            register(own)
        }
    }

    fn place(&self, place: Place) -> Expr {
        let checked = |address: Expr| cell(Expr::call("irx_check", [address]));
        let exists = |offset: i64| (0..limits::CELLS as i64).contains(&offset);
        match place {
            Place::Register(own) => self.value_of(own),
            Place::Cell(Register::Sb, offset) if !self.moves_sb && exists(offset) => {
                cell(Expr::int(offset))
            }
            Place::Cell(base, offset) => checked(plus(self.value_of(base), offset)),
            Place::Indexed(Register::Sb, index) if !self.moves_sb => checked(self.value_of(index)),
            Place::Indexed(base, index) => {
                checked(self.value_of(base).binary("+", self.value_of(index)))
            }
        }
    }
}
