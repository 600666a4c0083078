//! TAC from plain to wild: mixed types, pointers, shared code and a parameter stack with no fixed depth.

use super::Writer;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Int,
    Float,
    Bool,
    Text,
    Pointer,
}

struct Generator<'w> {
    out: &'w mut Writer,
    types: Vec<Type>,
    /// The chance, in percent, of something that may trap or that no compiler would write.
    wild: u8,
    reads_any: bool,
    /// The types of each routine's parameters, and of its result.
    routines: Vec<(Vec<Type>, Type)>,
    labels: Vec<usize>,
}

/// Lines of input for a `_read` that takes every type.
const ANY_INPUT: &str =
    "7|-0|2.50|1e3|TRUE|false|two words| x|-Infinity|1.2.3|+|00012|-2147483648|.5";

pub fn write(out: &mut Writer) {
    // Integers are listed twice, to be picked more often.
    let mut types = vec![Type::Int; 2];
    for (ty, percent) in [
        (Type::Float, 12),
        (Type::Bool, 40),
        (Type::Text, 35),
        (Type::Pointer, 35),
    ] {
        if out.chance(percent) {
            types.push(ty);
        }
    }
    let mut routines = Vec::new();
    for _ in 0..out.random.usize(..4) {
        let params = (0..out.random.usize(..3))
            .map(|_| out.pick(&types))
            .collect();
        routines.push((params, out.pick(&types)));
    }
    let wild = out.pick(&[0, 0, 1, 3, 8]);
    let reads_any = out.chance(8);
    out.numbers_as_input(30);
    if reads_any {
        let lines: Vec<&str> = ANY_INPUT.split('|').collect();
        out.flags += "--read any ";
        out.input = (0..30).map(|_| format!("{}\n", out.pick(&lines))).collect();
    }
    Generator {
        out,
        types,
        wild,
        reads_any,
        routines,
        labels: Vec::new(),
    }
    .program();
}

impl Generator<'_> {
    fn program(&mut self) {
        self.out.line("cells .data 4\nmixed .data 3");
        for (number, (params, result)) in self.routines.clone().into_iter().enumerate() {
            self.out.line(format!("r{number}:"));
            for (ty, depth) in params.iter().zip((1..=params.len()).rev()) {
                let name = self.name(*ty);
                self.out.line(format!("{name} = getparam {depth}"));
            }
            self.statements(0);
            let value = self.operand(result);
            // Falling into `main` would start all over, with fresh fuel.
            let endings = if number + 1 == self.routines.len() {
                &["return"][..]
            } else {
                &["return", "", ""]
            };
            let ending = if self.out.chance(3 * self.wild) {
                self.out.pick(endings).to_owned()
            } else {
                format!("return {value}")
            };
            self.out.line(ending);
        }
        self.out.line("main:");
        self.out.line("fuel = 40");
        let names: Vec<(Type, usize)> = self.types[1..]
            .iter()
            .flat_map(|&ty| (0..3).map(move |number| (ty, number)))
            .collect();
        for &(ty, number) in &names {
            let value = if ty == Type::Pointer {
                format!("&cells[{number}]")
            } else {
                self.literal(ty)
            };
            if !self.is_wild() {
                self.out.line(format!("{}{number} = {value}", prefix(ty)));
            }
        }
        self.out.line("m = 0");
        self.statements(0);
        self.statements(0);
        for &(ty, number) in &names {
            let star = if ty == Type::Pointer { "*" } else { "" };
            self.out.line(format!(
                "param {star}{}{number}\ncall _println, 1",
                prefix(ty)
            ));
        }
        self.out.line("param cells[1]\ncall _println, 1");
    }

    fn is_wild(&mut self) -> bool {
        self.out.chance(self.wild)
    }

    fn name(&mut self, ty: Type) -> String {
        if self.is_wild() {
            "m".to_owned()
        } else {
            format!("{}{}", prefix(ty), self.out.random.u8(..3))
        }
    }

    fn literal(&mut self, ty: Type) -> String {
        match ty {
            Type::Int => self.out.number().to_string(),
            Type::Float => self
                .out
                .word("0.0 1.5 -2.25 0.1 3.0 1000000.5 -0.0")
                .to_owned(),
            Type::Bool => self.out.word("true false").to_owned(),
            Type::Text => self
                .out
                .word(r#""" "a" "ab" "b" "\n" "%s??/" "é\""#)
                .to_owned(),
            Type::Pointer => self.name(ty),
        }
    }

    fn place(&mut self, ty: Type) -> String {
        match self.out.random.u8(..12) {
            0..=1 if ty == Type::Int => format!(
                "cells[{}]",
                if self.is_wild() {
                    self.name(ty)
                } else {
                    self.out.random.u8(..4).to_string()
                }
            ),
            2..=3 if ty == Type::Int && self.types.contains(&Type::Pointer) => {
                format!("*{}", self.name(Type::Pointer))
            }
            _ => self.name(ty),
        }
    }

    fn operand(&mut self, ty: Type) -> String {
        let ty = if self.is_wild() {
            self.out.pick(&self.types)
        } else {
            ty
        };
        if self.out.chance(30) {
            self.literal(ty)
        } else {
            self.place(ty)
        }
    }

    fn statements(&mut self, depth: usize) {
        for _ in 0..self.out.random.usize(1..8 - 2 * depth) {
            self.statement(depth);
        }
    }

    fn statement(&mut self, depth: usize) {
        let ty = self.out.pick(&self.types);
        let to = self.place(ty);
        let a = self.operand(ty);
        let b = self.operand(ty);
        let label = self.out.label();
        let cell = self.out.random.u8(..3);
        let test = self.out.word(match ty {
            Type::Int | Type::Float => "== != < <= > >=",
            Type::Bool => "== != && ||",
            _ => "== !=",
        });
        let branch = self.out.word("if ifz");
        let text = match self.out.random.u8(..24) {
            _ if self.is_wild() => self.wild_statement(&to, &a, label),
            0..=2 if depth < 2 => {
                self.out
                    .line(format!("{branch} {a} {test} {b} goto l{label}"));
                self.statements(depth + 1);
                format!("l{label}:")
            }
            3 if depth < 2 => {
                self.out.line(format!("l{label}:"));
                self.labels.push(label);
                self.statements(depth + 1);
                format!(
                    "fuel = fuel - 5\nif fuel > {} goto l{label}",
                    self.out.random.u8(..35)
                )
            }
            4..=7 if !self.routines.is_empty() => self.call(label, depth),
            8..=10 if ty != Type::Pointer => {
                format!("param {a}\ncall {}, 1", self.out.word("_println _print"))
            }
            11 if self.reads_any => "m = call _read, 0\nparam m\ncall _println, 1".to_owned(),
            11 => format!(
                "input = call _read, 0\n{} = input + 0",
                self.place(Type::Int)
            ),
            12 => format!("mixed[{cell}] = {a}\n{to} = mixed[{cell}]"),
            13 => format!(
                "m = {a}\n{branch} m == {} goto l{label}\nm = {b}\nl{label}:\n{to} = m",
                self.literal(Type::Int)
            ),
            14..=15 => format!("{to} = {a}"),
            _ => self.computation(ty, &to, [&a, &b], cell),
        };
        self.out.line(text);
    }

    fn computation(&mut self, ty: Type, to: &str, [a, b]: [&str; 2], cell: u8) -> String {
        match ty {
            Type::Int if self.out.chance(15) => {
                let divisor = if self.is_wild() {
                    b
                } else {
                    self.out.word("2 3 -1 7 16")
                };
                format!("{to} = {a} / {divisor}")
            }
            Type::Int => format!("{to} = {a} {} {b}", self.out.word("+ - *")),
            Type::Float => format!("{to} = {a} {} {b}", self.out.word("+ - * /")),
            Type::Bool if self.out.chance(30) => format!("{to} = !{a}"),
            Type::Bool => format!("{to} = {a} {} {b}", self.out.word("&& ||")),
            Type::Text => {
                // Mostly a literal is added, so that a loop does not double a string again and again.
                let left = if self.out.chance(50) { to } else { a };
                let right = if self.out.chance(25) {
                    b.to_owned()
                } else {
                    self.literal(ty)
                };
                format!("{to} = {left} + {right}")
            }
            Type::Pointer if self.out.chance(50) => {
                format!("{to} = &cells[{cell}]\n{to} = {to} + 1")
            }
            Type::Pointer => format!("{to} = &{}", self.name(Type::Int)),
        }
    }

    fn call(&mut self, label: usize, depth: usize) -> String {
        let number = self.out.random.usize(..self.routines.len());
        let (params, result) = self.routines[number].clone();
        self.out
            .line(format!("fuel = fuel - 2\nif fuel < 0 goto l{label}"));
        for &ty in &params {
            let value = self.operand(ty);
            self.out.line(format!("param {value}"));
            if depth < 2 && self.out.chance(20) {
                self.statement(depth + 1);
            }
        }
        let to = if self.out.chance(70) {
            format!("{} = ", self.place(result))
        } else {
            String::new()
        };
        format!(
            "{to}call r{number}, {}\nl{label}:",
            if self.is_wild() {
                self.out.random.usize(..3)
            } else {
                params.len()
            }
        )
    }

    fn wild_statement(&mut self, to: &str, value: &str, label: usize) -> String {
        match self.out.random.u8(..10) {
            0..=2 => format!("param {value}"),
            3 => format!("l{label}:\nparam {value}\nfuel = fuel - 9\nif fuel > 10 goto l{label}"),
            4..=5 => format!("{to} = getparam {}", self.out.random.u8(1..3)),
            6 => format!("call _println, {}", self.out.random.u8(..3)),
            7 if !self.labels.is_empty() => {
                format!(
                    "fuel = fuel - 6\nif fuel > 0 goto l{}",
                    self.out.pick(&self.labels)
                )
            }
            8 if !self.labels.is_empty() => format!(
                "fuel = fuel - 6\nif fuel < 0 goto l{label}\ncall l{}, 0\nl{label}:",
                self.out.pick(&self.labels)
            ),
            _ => format!(
                "if fuel > 20 goto l{label}\n{}\nl{label}:",
                self.out.pick(&["call _exit, 0", "return", "return 1"])
            ),
        }
    }
}

fn prefix(ty: Type) -> &'static str {
    ["i", "f", "b", "s", "p"][ty as usize]
}
