//! NAS in both dialects, from what a compiler writes to code that moves registers and reads stale cells.

use super::Writer;

const GLOBALS: i64 = 12;

/// Ways to print the top of the stack.
const PRINTS: [&str; 10] = [
    "puti",
    "puti",
    "puti_",
    "putc",
    "dbi; pop in",
    r#"puti "%+08ld|""#,
    r#"puti "%#x%%\n""#,
    r#"puti "%-5.3d""#,
    r#"putc "%3c""#,
    r#"puti "none""#,
];
const STRING_STATEMENTS: [&str; 4] = [
    r#"push "a\tb??/"; puts"#,
    r#"push "%d"; puts "[%4.1s]""#,
    "gets; puts_",
    r#"push "x"; pop sb[3]; push sb[3]; puts"#,
];
const OPERATORS: &str = "add sub mul add sub mul and or compeq compne complt comple compgt compge";

struct Generator<'w> {
    out: &'w mut Writer,
    is_nas2: bool,
    /// The chance, in percent, of something that needs the stack to be plain memory.
    wild: u8,
    /// The number of parameters of each function.
    functions: Vec<i64>,
    /// The cells that the code being written may name.
    cells: Vec<String>,
}

pub fn write(out: &mut Writer) {
    let functions: Vec<i64> = (0..out.random.usize(..4))
        .map(|_| out.random.i64(0..3))
        .collect();
    out.labels = functions.len();
    out.numbers_as_input(40);
    let is_nas2 = out.chance(50);
    let wild = out.pick(&[0, 0, 0, 1, 4]);
    Generator {
        out,
        is_nas2,
        wild,
        functions,
        cells: Vec::new(),
    }
    .program();
}

impl Generator<'_> {
    /// Cell 0 is the fuel, cells 1 to 3 are variables, and the rest are an array.
    fn program(&mut self) {
        let globals: Vec<String> = (1..4).map(|cell| format!("sb[{cell}]")).collect();
        let opening = if self.out.chance(50) {
            format!("push {GLOBALS}; pop sp")
        } else {
            format!("push sp; push {GLOBALS}; add; pop sp")
        };
        self.out.line(format!("{opening}; push 40; pop sb[0]"));
        self.cells = globals.clone();
        self.statements(0);
        self.statements(0);
        for cell in &globals {
            self.out.line(format!("push {cell}; puti"));
        }
        self.out.line("end");
        for (number, params) in self.functions.clone().into_iter().enumerate() {
            let locals = self.out.random.i64(0..3);
            let (first_param, first_local) = if self.is_nas2 {
                (0, params)
            } else {
                (-3 - params, 0)
            };
            self.out.line(if self.is_nas2 {
                format!("L{number}: var {params}, {locals}")
            } else {
                format!("L{number}: push sp; push {locals}; add; pop sp")
            });
            self.cells = (first_param..first_param + params)
                .chain(first_local..first_local + locals)
                .map(|cell| format!("fp[{cell}]"))
                .chain(globals.clone())
                .collect();
            for local in first_local..first_local + locals {
                if !self.out.chance(5 * self.wild + 2) {
                    self.out.line(format!("push {local}; pop fp[{local}]"));
                }
            }
            self.statements(0);
            let result = self.expression(0);
            self.out.line(format!("{result}; ret"));
        }
    }

    fn statements(&mut self, depth: usize) {
        for _ in 0..self.out.random.usize(1..7 - 2 * depth) {
            let value = self.expression(0);
            let cell = self.out.pick(&self.cells);
            let label = self.out.label();
            let text = match self.out.random.u8(..16) {
                _ if self.out.chance(self.wild) => self.wild_statement(&value, label),
                0..=1 if depth < 2 => {
                    let jump = self.out.word("j0 j1");
                    self.out.line(format!("{value}; {jump} L{label}"));
                    self.statements(depth + 1);
                    format!("L{label}:")
                }
                2 if depth < 2 => {
                    self.out.line(format!("L{label}:"));
                    self.statements(depth + 1);
                    format!(
                        "push sb[0]; push 6; sub; pop sb[0]; push sb[0]; push 10; compgt; j1 L{label}"
                    )
                }
                3..=4 => format!("{value}; {}", self.out.pick(&PRINTS)),
                5 => format!("{value}; {}; pop sb[in]", self.index(1)),
                6 if self.out.chance(50) => self.out.pick(&STRING_STATEMENTS).to_owned(),
                7 => format!("push {cell}; {value}; pop {cell}; push {cell}; sub; puti"),
                _ => format!("{value}; pop {cell}"),
            };
            self.out.line(text);
        }
    }

    fn wild_statement(&mut self, value: &str, label: usize) -> String {
        match self.out.random.u8(..9) {
            0 => value.to_owned(),
            1 => format!("{value}; j0 L{label}; push 5; L{label}:"),
            2 => {
                format!(
                    "push {}[{}]; puti",
                    self.out.word("fp sp sb"),
                    self.out.random.i8(-3..20)
                )
            }
            3 => format!(
                "{value}; pop {}[{}]",
                self.out.word("sp sb"),
                self.out.random.i8(1..30)
            ),
            4 => format!("push {}; puti", self.out.word("sp fp sb in")),
            5 => format!(
                "push sp; push {}; {}; pop sp",
                self.out.random.u8(..3),
                self.out.word("add sub")
            ),
            6 => "push sb; push 1; add; pop sb; push sb[1]; puti; push 0; pop sb".to_owned(),
            7 => "push 1; pop in; push fp[in]; puti".to_owned(),
            _ => format!("{value}; j1 L{label}; end //! trap bad-value\nL{label}:"),
        }
    }

    /// Puts the address of an element in `in`.
    fn index(&mut self, depth: usize) -> String {
        format!(
            "{}; push 8; mod; push 8; add; push 8; mod; push {}; add; pop in",
            self.expression(depth + 1),
            if self.out.chance(10) { 3 } else { 4 }
        )
    }

    fn expression(&mut self, depth: usize) -> String {
        // The first eight choices are leaves.
        let choices = if depth < 3 { 22 } else { 8 };
        match self.out.random.u8(..choices) {
            0..=2 if self.out.chance(8) => format!(
                "push {}",
                self.out
                    .pick(&[i64::MIN, i64::MAX, 1 << 32, u32::MAX.into()])
            ),
            0..=2 => format!("push {}", self.out.number()),
            3..=7 => format!("push {}", self.out.pick(&self.cells)),
            8 => format!("{}; neg", self.expression(depth + 1)),
            9 if self.out.chance(50) => self.out.word("geti geti geti getc").to_owned(),
            10 => format!("{}; push sb[in]", self.index(depth)),
            11 => self.signed_wrap(depth),
            12 => {
                let m = self.out.pick(&[2, 256, 10, 1i64 << 32]);
                format!(
                    "{}; push {m}; mod; push {m}; add; push {m}; mod",
                    self.expression(depth + 1)
                )
            }
            13..=14 if !self.functions.is_empty() => self.call(depth),
            15 => {
                let divisor = if self.out.chance(15) {
                    self.expression(depth + 1)
                } else {
                    format!("push {}", self.out.word("2 3 -1 16 -7"))
                };
                format!(
                    "{}; {divisor}; {}",
                    self.expression(depth + 1),
                    self.out.word("div mod")
                )
            }
            _ => format!(
                "{}; {}; {}",
                self.expression(depth + 1),
                self.expression(depth + 1),
                self.out.word(OPERATORS)
            ),
        }
    }

    /// The idiom by which irx's own NAS wraps to a signed type.
    fn signed_wrap(&mut self, depth: usize) -> String {
        let mut a = 1 << self.out.random.u8(1..31);
        let mut b = 1 << self.out.random.u8(1..31);
        if self.out.chance(50) {
            a = 65536;
            b = 65536;
        }
        format!(
            "{}; push {a}; mul; push {b}; mul; push {b}; div; push {a}; div",
            self.expression(depth + 1)
        )
    }

    /// A call while there is fuel, and 0 after that.
    fn call(&mut self, depth: usize) -> String {
        let number = self.out.random.usize(..self.functions.len());
        let skip = self.out.label();
        let after = self.out.label();
        let count = self.functions[number];
        let arguments: String = (0..count)
            .map(|_| self.expression(depth + 2) + "; ")
            .collect();
        let call = if self.is_nas2 {
            format!("call L{number}")
        } else {
            format!("call L{number}, {count}")
        };
        let spend = "push sb[0]; push 4; sub; pop sb[0]; push sb[0]; push 0; complt";
        format!(
            "{spend}; j1 L{skip}; {arguments}{call}; jmp L{after}; L{skip}: push 0; L{after}: push 1; mul"
        )
    }
}
