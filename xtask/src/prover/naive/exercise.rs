//! Random exercises, and their text in NA'VI/PL.

use fastrand::Rng;

/// `a` and `b` are read, `c` and `d` are results, and the others count.
pub const GLOBALS: [&str; 7] = ["a", "b", "c", "d", "i", "j", "n"];
/// The one variable of the one procedure, which calls itself `n` times.
pub const LOCAL: &str = "k";

pub struct Exercise {
    pub procedure: Vec<Stmt>,
    pub main: Vec<Stmt>,
}

pub enum Stmt {
    Assign(&'static str, Expr),
    Print(&'static str),
    Call,
    If(Condition, Vec<Stmt>, Vec<Stmt>),
    While(Condition, Vec<Stmt>),
    /// What only a wrong translation does here.
    Slip(Vec<Stmt>),
}

pub struct Condition(pub Expr, pub &'static str, pub Expr);

pub enum Expr {
    Number(i32),
    Name(&'static str),
    Binary(Box<Expr>, char, Box<Expr>),
}

use Expr::{Name, Number};

fn with_number(name: &'static str, operator: char, number: i32) -> Expr {
    Expr::Binary(Box::new(Name(name)), operator, Box::new(Number(number)))
}

struct Generator {
    random: Rng,
    /// The variables that may be read here.
    names: Vec<&'static str>,
}

impl Generator {
    fn expression(&mut self, depth: u8) -> Expr {
        match self.random.u8(..if depth == 0 { 4 } else { 10 }) {
            0 => Number([1, 2, 3, 10, 65536][self.random.usize(..5)]),
            1..4 => Name(self.names[self.random.usize(..self.names.len())]),
            _ => {
                let operator = ['+', '+', '-', '*', '/'][self.random.usize(..5)];
                let left = self.expression(depth - 1);
                Expr::Binary(
                    Box::new(left),
                    operator,
                    Box::new(self.expression(depth - 1)),
                )
            }
        }
    }

    fn work(&mut self, may_choose: bool) -> Stmt {
        let result = ["c", "d"][self.random.usize(..2)];
        match self.random.u8(..6) {
            0 => Stmt::Print(result),
            1 | 2 if may_choose => {
                let relation = ["<", "<=", ">", ">=", "=", "!="][self.random.usize(..6)];
                let condition = Condition(self.expression(1), relation, self.expression(0));
                Stmt::If(condition, vec![self.work(false)], vec![self.work(false)])
            }
            _ => Stmt::Assign(result, self.expression(2)),
        }
    }

    fn slip(&mut self, counter: &'static str) -> Stmt {
        let is_late = Condition(Name(counter), "=", Number(self.random.i32(12..21)));
        let wrong = Stmt::Assign("c", with_number("c", '+', 1));
        Stmt::Slip(vec![Stmt::If(is_late, vec![wrong], Vec::new())])
    }

    fn inner_loop(&mut self) -> [Stmt; 2] {
        let body = vec![self.work(true), Stmt::Assign("j", with_number("j", '-', 2))];
        let goes_on = Condition(Name("j"), ">", Number(0));
        [Stmt::Assign("j", Name("a")), Stmt::While(goes_on, body)]
    }

    fn outer_loop(&mut self) -> [Stmt; 2] {
        let mut body = vec![self.work(true)];
        match self.random.u8(..4) {
            0 => body.extend(self.inner_loop()),
            1 => body.extend([Stmt::Assign("n", Name("a")), Stmt::Call]),
            _ => body.push(self.work(true)),
        }
        body.extend([self.slip("i"), Stmt::Assign("i", with_number("i", '+', 1))]);
        let goes_on = Condition(Name("i"), "<", with_number("b", '*', 4));
        [Stmt::Assign("i", Number(0)), Stmt::While(goes_on, body)]
    }

    fn procedure(&mut self) -> Vec<Stmt> {
        self.names.push(LOCAL);
        let mut body = vec![
            Stmt::Assign(LOCAL, Name("n")),
            Stmt::Assign("n", with_number("n", '-', 1)),
            self.work(true),
            Stmt::Call,
            self.slip(LOCAL),
            self.work(true),
        ];
        if self.random.u8(..4) == 0 {
            body.extend(self.inner_loop());
        }
        let goes_on = Condition(Name("n"), ">", Number(0));
        vec![Stmt::If(goes_on, body, Vec::new())]
    }
}

impl Exercise {
    pub fn new(seed: u64) -> Self {
        let mut generator = Generator {
            random: Rng::with_seed(seed),
            names: GLOBALS.to_vec(),
        };
        let mut main = vec![Stmt::Assign("d", Number(3))];
        for _ in 0..generator.random.u8(1..3) {
            if generator.random.u8(..3) == 0 {
                main.extend([Stmt::Assign("n", with_number("a", '*', 3)), Stmt::Call]);
            } else {
                main.extend(generator.outer_loop());
            }
        }
        main.extend([Stmt::Print("c"), Stmt::Print("d")]);
        Self {
            procedure: generator.procedure(),
            main,
        }
    }

    pub fn navi(&self) -> String {
        format!(
            "int {};\nprocedure down;\nint {LOCAL};\n{};\nsnga'i mi a; mi b;\n{}\nfpe'.\n",
            GLOBALS.join(", "),
            block(&self.procedure),
            block(&self.main)
        )
    }
}

fn block(stmts: &[Stmt]) -> String {
    let mut lines = Vec::new();
    for stmt in stmts {
        lines.push(match stmt {
            Stmt::Assign(name, value) => format!("{name} := {}", expression(value)),
            Stmt::Print(name) => format!("wrrpa {name}"),
            Stmt::Call => "syaw down".to_owned(),
            Stmt::If(test, yes, no) if no.is_empty() => {
                format!("txo {} tsakrr {}", condition(test), block(yes))
            }
            Stmt::If(test, yes, no) => {
                format!(
                    "txo {} tsakrr {} txokefyaw {}",
                    condition(test),
                    block(yes),
                    block(no)
                )
            }
            Stmt::While(test, body) => format!("tengkrr {} si {}", condition(test), block(body)),
            Stmt::Slip(_) => continue,
        });
    }
    format!("snga'i\n{}\nfpe'", lines.join(";\n"))
}

fn condition(Condition(left, relation, right): &Condition) -> String {
    format!("{} {relation} {}", expression(left), expression(right))
}

fn expression(expr: &Expr) -> String {
    match expr {
        Number(value) => value.to_string(),
        Name(name) => (*name).to_owned(),
        Expr::Binary(left, operator, right) => {
            format!("({} {operator} {})", expression(left), expression(right))
        }
    }
}
