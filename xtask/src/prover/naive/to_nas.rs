//! The student's NAS. It passes a static link that it never uses, and wraps after every operation.

use super::exercise::{Condition, Exercise, Expr, GLOBALS, Stmt};
use super::{Habits, Writer};

const WRAP: &str = "push 65536; mul; push 65536; mul; push 65536; div; push 65536; div";

struct Nas {
    habits: Habits,
    lines: Vec<String>,
    labels: usize,
}

pub fn translate(exercise: &Exercise, habits: Habits) -> String {
    let mut nas = Nas {
        habits,
        lines: vec![format!("push {}; pop sp; push 0; pop sb[0]", GLOBALS.len())],
        labels: 0,
    };
    for name in ["a", "b"] {
        nas.lines.push(format!("geti; pop {}", nas.cell(name)));
    }
    nas.block(&exercise.main);
    nas.lines.push(if habits.is_old_fashioned {
        "end\nL000: push 1; push sp; add; pop sp".to_owned()
    } else {
        "end\nL000: var 1, 1".to_owned()
    });
    nas.block(&exercise.procedure);
    nas.lines.join("\n") + "\npush 0; ret\n"
}

impl Nas {
    fn cell(&self, name: &str) -> String {
        match GLOBALS.iter().rev().position(|global| *global == name) {
            Some(place) => format!("sb[{place}]"),
            None if self.habits.is_old_fashioned => "fp[0]".to_owned(),
            None => "fp[1]".to_owned(),
        }
    }

    fn value(&self, expr: &Expr) -> String {
        match expr {
            Expr::Number(value) => format!("push {value}"),
            Expr::Name(name) => format!("push {}", self.cell(name)),
            Expr::Binary(left, operator, right) => {
                let mut sides = [self.value(left), self.value(right)];
                if self.habits.swaps && "+*".contains(*operator) {
                    sides.reverse();
                }
                let mnemonic = match operator {
                    '+' => "add",
                    '-' => "sub",
                    '*' => "mul",
                    _ => "div",
                };
                format!("{}; {mnemonic}; {WRAP}", sides.join("; "))
            }
        }
    }
}

impl Writer for Nas {
    fn habits(&self) -> Habits {
        self.habits
    }

    fn label(&mut self) -> String {
        self.labels += 1;
        format!("L{:03}", self.labels)
    }

    fn place(&mut self, label: &str) {
        self.lines.push(format!("{label}:"));
    }

    fn jump(&mut self, label: &str) {
        self.lines.push(format!("jmp {label}"));
    }

    fn jump_if(&mut self, Condition(left, relation, right): &Condition, holds: bool, label: &str) {
        let mnemonic = match *relation {
            "<" => "compLT",
            "<=" => "compLE",
            ">" => "compGT",
            ">=" => "compGE",
            "=" => "compEQ",
            _ => "compNE",
        };
        let (left, right) = (self.value(left), self.value(right));
        self.lines.push(format!(
            "{left}; {right}; {mnemonic}; j{} {label}",
            u8::from(holds)
        ));
    }

    fn simple(&mut self, stmt: &Stmt) {
        self.lines.push(match stmt {
            Stmt::Assign(name, value) => format!("{}; pop {}", self.value(value), self.cell(name)),
            Stmt::Print(name) => format!("push {}; puti", self.cell(name)),
            _ if self.habits.is_old_fashioned => "push fp; call L000, 1; pop in".to_owned(),
            _ => "push fp; call L000; pop in".to_owned(),
        });
    }
}
