//! Random NAC statements over the variables in scope.

use super::types::{Type, Use};
use super::{Generator, LENGTH, PROCEDURES, Signature, Var};

const RELATIONS: &str = "eq ne lt le gt ge";
const ARITHMETIC: &str = "add sub mul min max";

impl Generator<'_> {
    pub(super) fn statements(&mut self, depth: usize) {
        for _ in 0..self.out.random.usize(1..7 - 2 * depth) {
            let text = self.statement(depth);
            self.out.line(text);
        }
    }

    /// Writes all but the last lines of a statement, and gives those. It may come to nothing.
    fn statement(&mut self, depth: usize) -> String {
        let a = self.scalar(|_| true);
        let label = self.out.label();
        let relation = self.out.word(RELATIONS);
        let b = self.beside(a.ty);
        match self.out.random.u8(..24) {
            0..=1 if depth < 2 => {
                self.out
                    .line(format!("S_{label} <= jmp{relation} {}, {b};", a.name));
                self.statements(depth + 1);
                format!("S_{label}:")
            }
            2 if depth < 2 => {
                self.out.line(format!("S_{label}:"));
                self.statements(depth + 1);
                format!("fuel <= sub fuel, 6;\nS_{label}, T_{label} <= jmpgt fuel, 10;\nT_{label}:")
            }
            3..=4 => self.call(label).unwrap_or_default(),
            5..=7 => self.element(&a, label).unwrap_or_default(),
            8 if !a.ty.is_float() => self.show(&a.name),
            9 if self.is_hardware() && depth < 2 => self.counted_loop(label, depth),
            9 if !self.is_hardware() && self.out.chance(30) => {
                let op = if a.ty.is_int() {
                    self.out.word("read getc")
                } else {
                    "read"
                };
                format!("{} <= {op};", a.name)
            }
            _ => self.computation(&a, &b),
        }
    }

    /// A loop that tests at its top. It counts up or down, and a jump may lead out of it or into its middle.
    fn counted_loop(&mut self, label: usize, depth: usize) -> String {
        let (i, ty) = (format!("i{label}"), self.out.word("u2 s4 u8 s32"));
        let (start, step, test) = self.out.pick(&[
            (0, "add", "jmpge"),
            (0, "add", "jmpeq"),
            (3, "sub", "jmple"),
        ]);
        let [into, out_of] = [(); 2].map(|()| {
            let var = self.scalar(|_| true);
            format!(
                "jmp{} {}, {}",
                self.out.word(RELATIONS),
                var.name,
                self.beside(var.ty)
            )
        });
        self.out
            .line(format!("localvar {ty} {i};\n{i} <= ldc {start};"));
        if self.out.chance(15) {
            self.out.line(format!("M_{label} <= {into};"));
        }
        self.out.line(format!(
            "S_{label}:\nT_{label} <= {test} {i}, {};",
            3 - start
        ));
        self.statements(depth + 1);
        if self.out.chance(30) {
            self.out.line(format!("T_{label} <= {out_of};"));
        }
        let array = self.find(|var| var.length.is_some());
        let scalar = self.scalar(|_| true).name;
        let access = array
            .map(|array| format!("{scalar} <= load {}, {i};", array.name))
            .unwrap_or_default();
        let body = if start == 0 {
            format!("{access}\n{i} <= {step} {i}, 1;")
        } else {
            format!("{i} <= {step} {i}, 1;\n{access}")
        };
        format!("M_{label}:\n{body}\nS_{label} <= jmpun;\nT_{label}:")
    }

    /// `None` if there is no array to pass, or if hardware would have to recur.
    fn call(&mut self, label: usize) -> Option<String> {
        let number = self.out.random.usize(..self.procedures.len());
        if self.is_hardware() && number <= self.current {
            return None;
        }
        let Signature { ins, outs } = self.procedures[number].clone();
        let ins: Vec<String> = ins
            .iter()
            .map(|param| self.argument(param, true))
            .collect::<Option<_>>()?;
        let outs: Vec<String> = outs
            .iter()
            .map(|param| self.argument(param, false))
            .collect::<Option<_>>()?;
        let call = format!(
            "({}) <= {} ({});",
            outs.join(", "),
            PROCEDURES[number],
            ins.join(", ")
        );
        Some(format!(
            "fuel <= sub fuel, 5;\nS_{label} <= jmplt fuel, 0;\n{call}\nS_{label}:"
        ))
    }

    fn argument(&mut self, param: &Var, is_in: bool) -> Option<String> {
        if param.length.is_some() {
            let suits = |var: &Var| {
                var.length == Some(LENGTH) && var.ty == param.ty && (is_in || !var.is_readonly)
            };
            Some(self.find(suits)?.name)
        } else if is_in && self.out.chance(30) {
            Some(param.ty.constant(self.out, Use::Text))
        } else {
            Some(self.scalar(|ty| ty.mixes_with(param.ty)).name)
        }
    }

    /// A load or a store, or a loop of them that now and then goes one too far.
    fn element(&mut self, scalar: &Var, label: usize) -> Option<String> {
        let array =
            self.find(|var| var.length.is_some() && (!scalar.ty.is_float() || var.ty.is_float()))?;
        let length = array.length?;
        let loads = self.out.chance(50) || array.is_readonly;
        let access = |index: &str| {
            if loads {
                format!("{} <= load {}, {index};", scalar.name, array.name)
            } else {
                format!("{} <= store {}, {index};", array.name, scalar.name)
            }
        };
        if !self.out.chance(25) {
            return Some(access(&self.position(length, true)));
        }
        let i = format!("i{label}");
        let end = length + usize::from(self.out.chance(5));
        self.out.line(format!(
            "localvar {} {i};\n{i} <= ldc 0;\nS_{label}:",
            Type::S32
        ));
        self.out.line(access(&i));
        Some(format!(
            "{i} <= add {i}, 1;\nS_{label} <= jmplt {i}, {end};"
        ))
    }

    fn computation(&mut self, first: &Var, b: &str) -> String {
        let a = &first.name;
        let relation = self.out.word(RELATIONS);
        let any = self.scalar(|_| true);
        let to = self.scalar(|ty| ty.mixes_with(first.ty));
        let operation = match self.out.random.u8(..20) {
            0..=1 => return format!("{} <= mov {a};", any.name),
            2 => format!("ldc {}", to.ty.constant(self.out, Use::Text)),
            3 if !any.ty.is_float() => return format!("{} <= set{relation} {a}, {b};", any.name),
            4 => format!(
                "mux{relation} {a}, {b}, {}, {}",
                self.beside(first.ty),
                self.beside(first.ty)
            ),
            5 => format!("{} {a}", self.out.word("neg abs")),
            _ if first.ty.is_float() => {
                format!("{} {a}, {b}", self.out.word("add sub mul div min max"))
            }
            6..=7 => return self.division(&to, a, b),
            8..=9 => format!(
                "{} {a}, {}",
                self.out.word("shl shr rotl rotr"),
                self.position(first.ty.bits + 3, false)
            ),
            10 => format!("{} {a}", self.out.word("not zxt sxt trunc popcount")),
            11 => self.bit_field(&to, first),
            12..=13 => format!("{} {a}, {b}", self.out.word("and ior xor nand nor xnor")),
            14..=15 if first.ty.is_fixed() => format!(
                "{} {a}",
                self.out.word("ceil fix floor round nearest convergent")
            ),
            16 if first.ty.is_fixed() && to.ty.is_fixed() => {
                format!(
                    "resize {a}, {}, {}",
                    self.out.random.i8(0..9),
                    self.out.random.i8(-9..=0)
                )
            }
            16 if first.ty.is_fixed() => format!("{}fx2i {a}", first.ty.sign()),
            16 if to.ty.is_fixed() => format!("i2{}fx {a}", to.ty.sign()),
            _ if self.out.chance(10) => format!("{} {b}, {a}", self.out.word(ARITHMETIC)),
            _ => format!("{} {a}, {b}", self.out.word(ARITHMETIC)),
        };
        let mut text = format!("{} <= {operation};", to.name);
        // Many results are overwritten before the end, so some are shown at once.
        if !to.ty.is_float() && self.out.chance(50) {
            text += &format!("\n{}", self.show(&to.name));
        }
        text
    }

    /// It is nearly always skipped if the divisor is zero.
    fn division(&mut self, to: &Var, a: &str, b: &str) -> String {
        let label = self.out.label();
        let op = self.out.word("div rem mod divrem");
        let mut outs = to.name.clone();
        if op == "divrem" {
            outs += &format!(", {}", self.scalar(|ty| !ty.is_float()).name);
        }
        let skipped = if self.out.chance(97) { 0 } else { 1 };
        format!("S_{label} <= jmpeq {b}, {skipped};\n{outs} <= {op} {a}, {b};\nS_{label}:")
    }

    fn bit_field(&mut self, to: &Var, from: &Var) -> String {
        let (op, within) = if self.out.chance(50) {
            ("bitext", from.ty)
        } else {
            ("bitins", to.ty)
        };
        let high = self.position(within.bits, true);
        let low = match high.parse::<usize>() {
            Ok(high) => self.out.random.usize(..=high),
            Err(_) => 0,
        };
        format!("{op} {}, {high}, {low}", from.name)
    }
}
