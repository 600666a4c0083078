//! A student's compiler: makes exercises that loop and recurse, and translates them by habits of its own.
//!
//! It shares nothing with irx's lowerings. Every exercise reads two numbers, and is short for small ones.

mod exercise;
mod faults;
mod to_nas;
mod to_tac;

use fastrand::Rng;
use irx::Stage;

pub use exercise::Exercise;
use exercise::{Condition, Stmt};
pub use faults::FAULTS;

#[derive(Clone, Copy)]
enum Test {
    First,
    /// A jump leads to the test at the bottom.
    Last,
    Twice,
}

#[derive(Clone, Copy)]
pub struct Habits {
    pub stage: Stage,
    test: Test,
    /// In NAS, whether calls are those of 2011. In TAC, whether a condition is first put in a variable.
    is_old_fashioned: bool,
    /// Whether the operands of a sum or a product change places.
    swaps: bool,
    /// Whether the translation goes wrong in one late turn or call.
    pub slips: bool,
}

impl Habits {
    pub fn new(random: &mut Rng) -> Self {
        Self {
            stage: [Stage::Tac, Stage::Nas][random.usize(..2)],
            test: [Test::First, Test::Last, Test::Twice][random.usize(..3)],
            is_old_fashioned: random.bool(),
            swaps: random.bool(),
            slips: false,
        }
    }

    pub fn translate(self, exercise: &Exercise) -> String {
        match self.stage {
            Stage::Tac => to_tac::translate(exercise, self),
            _ => to_nas::translate(exercise, self),
        }
    }
}

/// What both back ends do in their own words, and the control flow that they share.
trait Writer {
    fn habits(&self) -> Habits;
    fn label(&mut self) -> String;
    fn place(&mut self, label: &str);
    fn jump(&mut self, label: &str);
    fn jump_if(&mut self, condition: &Condition, holds: bool, label: &str);
    /// An assignment, a print or a call.
    fn simple(&mut self, stmt: &Stmt);

    fn block(&mut self, stmts: &[Stmt]) {
        for stmt in stmts {
            match stmt {
                Stmt::If(condition, yes, no) => {
                    let (otherwise, end) = (self.label(), self.label());
                    self.jump_if(condition, false, &otherwise);
                    self.block(yes);
                    self.jump(&end);
                    self.place(&otherwise);
                    self.block(no);
                    self.place(&end);
                }
                Stmt::While(condition, body) => self.repeat(condition, body),
                Stmt::Slip(slip) if self.habits().slips => self.block(slip),
                Stmt::Slip(_) => {}
                Stmt::Assign(..) | Stmt::Print(_) | Stmt::Call => self.simple(stmt),
            }
        }
    }

    fn repeat(&mut self, condition: &Condition, body: &[Stmt]) {
        let (top, end) = (self.label(), self.label());
        match self.habits().test {
            Test::First => {
                self.place(&top);
                self.jump_if(condition, false, &end);
                self.block(body);
                self.jump(&top);
                self.place(&end);
            }
            Test::Last => {
                self.jump(&end);
                self.place(&top);
                self.block(body);
                self.place(&end);
                self.jump_if(condition, true, &top);
            }
            Test::Twice => {
                self.jump_if(condition, false, &end);
                self.place(&top);
                self.block(body);
                self.jump_if(condition, true, &top);
                self.place(&end);
            }
        }
    }
}
