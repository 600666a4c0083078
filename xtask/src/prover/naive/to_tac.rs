//! The student's TAC. A caller keeps its local on the parameter stack.

use super::exercise::{Condition, Exercise, Expr, GLOBALS, LOCAL, Stmt};
use super::{Habits, Writer};

struct Tac {
    habits: Habits,
    lines: Vec<String>,
    /// How many labels and temporaries there are.
    made: usize,
}

pub fn translate(exercise: &Exercise, habits: Habits) -> String {
    let mut tac = Tac {
        habits,
        lines: vec!["drop:\nreturn\ndown:".to_owned()],
        made: 0,
    };
    tac.block(&exercise.procedure);
    tac.lines.push("return\nmain:".to_owned());
    for name in GLOBALS.into_iter().chain([LOCAL]) {
        tac.lines.push(format!("v_{name} = 0"));
    }
    tac.lines
        .push("v_a = call _read, 0\nv_b = call _read, 0".to_owned());
    tac.block(&exercise.main);
    tac.lines.join("\n") + "\ncall _exit, 0\n"
}

impl Tac {
    fn temporary(&mut self) -> String {
        self.made += 1;
        format!("t{}", self.made)
    }

    fn operand(&mut self, expr: &Expr) -> String {
        match expr {
            Expr::Number(value) => value.to_string(),
            Expr::Name(name) => format!("v_{name}"),
            Expr::Binary(left, operator, right) => {
                let mut sides = [self.operand(left), self.operand(right)];
                if self.habits.swaps && "+*".contains(*operator) {
                    sides.reverse();
                }
                let result = self.temporary();
                let [left, right] = sides;
                self.lines
                    .push(format!("{result} = {left} {operator} {right}"));
                result
            }
        }
    }
}

impl Writer for Tac {
    fn habits(&self) -> Habits {
        self.habits
    }

    fn label(&mut self) -> String {
        self.made += 1;
        format!("L{}", self.made)
    }

    fn place(&mut self, label: &str) {
        self.lines.push(format!("{label}:"));
    }

    fn jump(&mut self, label: &str) {
        self.lines.push(format!("goto {label}"));
    }

    fn jump_if(&mut self, Condition(left, relation, right): &Condition, holds: bool, label: &str) {
        let relation = if *relation == "=" { "==" } else { relation };
        let mut test = format!("{} {relation} {}", self.operand(left), self.operand(right));
        if self.habits.is_old_fashioned {
            let (truth, known) = (self.temporary(), self.label());
            self.lines.push(format!(
                "{truth} = 1\nif {test} goto {known}\n{truth} = 0\n{known}:"
            ));
            test = format!("{truth} == 1");
        }
        let branch = if holds { "if" } else { "ifz" };
        self.lines.push(format!("{branch} {test} goto {label}"));
    }

    fn simple(&mut self, stmt: &Stmt) {
        let lines = match stmt {
            Stmt::Assign(name, value) => format!("v_{name} = {}", self.operand(value)),
            Stmt::Print(name) => format!("param v_{name}\ncall _println, 1"),
            _ => format!("param v_{LOCAL}\ncall down, 0\nv_{LOCAL} = getparam 1\ncall drop, 1"),
        };
        self.lines.push(lines);
    }
}
