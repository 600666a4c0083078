//! NAC over random types, with every instruction, arrays, and procedures that recur.

use super::Writer;

#[derive(Clone, PartialEq)]
struct Var {
    name: String,
    ty: String,
    /// 0 for a scalar. An unsized argument has the least length that is passed for it.
    length: usize,
    is_readonly: bool,
}

impl Var {
    fn is_float(&self) -> bool {
        self.ty.starts_with('f')
    }

    fn bits(&self) -> usize {
        self.ty[1..]
            .trim_end_matches(['s', 'u'])
            .split('.')
            .filter_map(|part| part.parse::<usize>().ok())
            .sum()
    }
}

struct Generator<'w> {
    out: &'w mut Writer,
    types: Vec<String>,
    scope: Vec<Var>,
    /// The inputs and results of each procedure.
    procedures: Vec<(Vec<Var>, Vec<Var>)>,
}

const LENGTH: usize = 3;
const RELATIONS: &str = "eq ne lt le gt ge";

pub fn write(out: &mut Writer) {
    let (fixed, wide, float) = (out.chance(35), out.chance(15), out.chance(10));
    let mut types = vec![out.word("s32 u8 s16 u32").to_owned()];
    for _ in 0..out.random.usize(2..5) {
        let bits = if wide && out.chance(40) {
            out.pick(&[65, 89, 90, 91, 120, 128, 200])
        } else if out.chance(50) {
            out.pick(&[1, 2, 8, 16, 31, 32, 33, 62, 63, 64, 64])
        } else {
            out.random.usize(1..40)
        };
        let (sign, fraction) = (out.word("s u"), out.random.usize(..=bits.min(24)));
        types.push(if fixed && out.chance(50) {
            format!("q{}.{fraction}{sign}", bits - fraction)
        } else {
            format!("{sign}{bits}")
        });
    }
    types.extend(
        (0..2)
            .filter(|_| float)
            .map(|_| out.word("f1.8.23 f1.11.52 f1.5.10 f0.4.3 f1.2.1 f1.8.23").to_owned()),
    );
    if out.chance(10) {
        out.flags += "--stream ";
    }
    Generator { out, types, scope: Vec::new(), procedures: Vec::new() }.program();
}

impl Generator<'_> {
    fn program(&mut self) {
        self.out.line("globalvar s32 fuel = 30;");
        (0..self.out.random.usize(..3)).for_each(|_| _ = self.declare("globalvar", None));
        let count = self.out.random.usize(1..4);
        self.procedures = (0..count).map(|_| (self.params(true), self.params(false))).collect();
        let globals = self.scope.len();
        for (number, (ins, outs)) in self.procedures.clone().into_iter().enumerate() {
            let param = |role: &str, var: &Var, is_sized: bool| {
                format!(
                    "{role} {} {}{}",
                    var.ty,
                    var.name,
                    if var.length == 0 {
                        String::new()
                    } else if is_sized {
                        format!("[{LENGTH}]")
                    } else {
                        "[]".to_owned()
                    }
                )
            };
            let params: Vec<String> = ins
                .iter()
                .map(|var| ("in", var))
                .chain(outs.iter().map(|var| ("out", var)))
                .map(|(role, var)| param(role, var, number == 0 || self.out.chance(50)))
                .collect();
            self.out.line(format!("procedure {} ({}) {{", name(number), params.join(", ")));
            self.scope.truncate(globals);
            self.scope.extend(ins.into_iter().chain(outs));
            let locals: Vec<Var> = self
                .types
                .clone()
                .into_iter()
                .map(Some)
                .chain([None, None])
                .map(|ty| self.declare("localvar", ty))
                .collect();
            (0..2).for_each(|_| self.statements(0));
            locals
                .iter()
                .filter(|var| var.length == 0 && (number == 0 || !var.is_float()))
                .for_each(|var| self.out.line(format!("println {};", var.name)));
            self.out.line("}");
        }
        for var in self.procedures[0].0.clone() {
            (0..var.length.max(1)).for_each(|_| {
                let word = self.constant(&var, true);
                self.out.input += &format!("{word}\n");
            });
        }
        self.out.input += "0\n1\n0\n0\n";
    }

    fn fresh(&mut self, ty: Option<String>) -> Var {
        let length = if ty.is_none() && self.out.chance(35) { LENGTH } else { 0 };
        Var {
            name: format!("v{}", self.out.label()),
            ty: ty.unwrap_or_else(|| self.out.pick(&self.types)),
            length,
            is_readonly: false,
        }
    }

    fn params(&mut self, is_in: bool) -> Vec<Var> {
        (0..self.out.random.usize(..4))
            .map(|_| self.fresh(None))
            .map(|var| Var { is_readonly: is_in && var.length > 0, ..var })
            .collect()
    }

    /// Declares a scalar of the given type, or else anything.
    fn declare(&mut self, keyword: &str, ty: Option<String>) -> Var {
        let var = self.fresh(ty);
        let (a, b) = (self.constant(&var, false), self.constant(&var, false));
        let rest = match (var.length, self.out.chance(70)) {
            (0, true) => format!(" = {a}"),
            (0, false) => String::new(),
            (length, true) => format!("[{length}] = {{{a}, {b}}}"),
            (length, false) => format!("[{}]", if self.out.chance(20) { 70 } else { length }),
        };
        self.out.line(format!("{keyword} {} {}{rest};", var.ty, var.name));
        let var = Var { length: if rest == "[70]" { 70 } else { var.length }, ..var };
        self.scope.push(var.clone());
        var
    }

    /// With `fits`, a value that can be read as input.
    fn constant(&mut self, like: &Var, fits: bool) -> String {
        let (bits, random) = (like.bits().min(126) as u32, &mut self.out.random);
        let signed =
            like.ty.starts_with('s') || like.ty.ends_with('s') || like.ty.starts_with("f1");
        if like.is_float() {
            return format!(
                "{}{}",
                if signed && random.bool() { "-" } else { "" },
                self.out.word(if fits {
                    "0.0 1.5 0.1 2.75 1e-3"
                } else {
                    "0.0 1.0 0.1 2.5 100.75 0.001 12345.678"
                })
            );
        }
        let edge = (1i128 << random.u32(..=bits)) + random.i128(-1..=0);
        let raw = [
            edge,
            -edge,
            random.i128(-3..10),
            random.i128(..),
            random.i128(..) >> random.u32(..127),
        ][random.usize(..5)]
            << (128 - bits);
        let raw = if signed { raw >> (128 - bits) } else { (raw as u128 >> (128 - bits)) as i128 };
        match like
            .ty
            .split_once('.')
            .and_then(|(_, rest)| rest.trim_end_matches(['s', 'u']).parse::<u32>().ok())
        {
            Some(fraction) if fits && like.bits() < 12 => {
                format!("{}", raw as f64 / f64::from(1 << fraction))
            }
            Some(fraction) => format!(
                "{}{}.{}",
                if raw < 0 { "-" } else { "" },
                raw.unsigned_abs() >> fraction >> u32::from(fits),
                self.out.word(if fits { "0 25 1 3333" } else { "0 5 5 5 25 1 999" })
            ),
            None => raw.to_string(),
        }
    }

    fn find(&mut self, wanted: impl Fn(&Var) -> bool) -> Option<Var> {
        self.out
            .random
            .choice(self.scope.iter().filter(|var| wanted(var)).collect::<Vec<_>>())
            .cloned()
    }

    /// Every type has a scalar in every procedure.
    fn scalar(&mut self, wanted: impl Fn(&Var) -> bool) -> Var {
        self.find(|var| var.length == 0 && wanted(var)).unwrap_or_else(|| Var {
            name: "fuel".to_owned(),
            ty: "s32".to_owned(),
            length: 0,
            is_readonly: false,
        })
    }

    /// A variable or constant that can stand beside `first`.
    fn beside(&mut self, first: &Var) -> String {
        if self.out.chance(35) {
            self.constant(first, false)
        } else {
            self.scalar(|var| if first.is_float() { var.ty == first.ty } else { !var.is_float() })
                .name
        }
    }

    /// An index, amount or position, nearly always below `end` if it is `checked`.
    fn position(&mut self, end: usize, checked: bool) -> String {
        let (var, other) = (
            self.scalar(|var| var.ty.starts_with(['s', 'u']) && var.bits() > 9),
            self.scalar(|var| var.ty.starts_with(['s', 'u'])),
        );
        match self.out.random.u8(..100) {
            ..50 => self.out.random.usize(..end).to_string(),
            _ if var.name == "fuel" => "0".to_owned(),
            98.. => other.name,
            80.. if !checked => other.name,
            _ => {
                self.out.line(format!("{} <= mod {}, {end};", var.name, var.name));
                var.name
            }
        }
    }

    fn statements(&mut self, depth: usize) {
        for _ in 0..self.out.random.usize(1..7 - 2 * depth) {
            let (a, label, relation) =
                (self.scalar(|_| true), self.out.label(), self.out.word(RELATIONS));
            let b = self.beside(&a);
            let text = match self.out.random.u8(..24) {
                0..=1 if depth < 2 => {
                    self.out.line(format!("S_{label} <= jmp{relation} {}, {b};", a.name));
                    self.statements(depth + 1);
                    format!("S_{label}:")
                }
                2 if depth < 2 => {
                    self.out.line(format!("S_{label}:"));
                    self.statements(depth + 1);
                    format!(
                        "fuel <= sub fuel, 6;\nS_{label}, T_{label} <= jmpgt fuel, 10;\nT_{label}:"
                    )
                }
                3..=4 => self.call(label).unwrap_or_default(),
                5..=7 => self.element(&a, label).unwrap_or_default(),
                8 if !a.is_float() => format!("println {};", a.name),
                9 if self.out.chance(30) => format!(
                    "{} <= {};",
                    a.name,
                    if a.ty.starts_with(['s', 'u']) { self.out.word("read getc") } else { "read" }
                ),
                _ => self.computation(&a, &b),
            };
            self.out.line(text);
        }
    }

    fn call(&mut self, label: usize) -> Option<String> {
        let number = self.out.random.usize(..self.procedures.len());
        let (ins, outs) = self.procedures[number].clone();
        let mut pass = |param: &Var, is_in: bool| match param.length {
            0 if is_in && self.out.chance(30) => Some(self.constant(param, false)),
            0 => Some(
                self.scalar(|var| var.ty == param.ty || !(var.is_float() || param.is_float())).name,
            ),
            _ => self
                .find(|var| {
                    var.length == LENGTH && var.ty == param.ty && (is_in || !var.is_readonly)
                })
                .map(|var| var.name),
        };
        let ins = ins.iter().map(|param| pass(param, true)).collect::<Option<Vec<_>>>()?.join(", ");
        let outs =
            outs.iter().map(|param| pass(param, false)).collect::<Option<Vec<_>>>()?.join(", ");
        Some(format!(
            "fuel <= sub fuel, 5;\nS_{label} <= jmplt fuel, 0;\n({outs}) <= {} ({ins});\nS_{label}:",
            name(number)
        ))
    }

    fn element(&mut self, scalar: &Var, label: usize) -> Option<String> {
        let array = self.find(|var| var.length > 0 && (!scalar.is_float() || var.is_float()))?;
        let access = |index: &str, loads: bool| {
            if loads || array.is_readonly {
                format!("{} <= load {}, {index};", scalar.name, array.name)
            } else {
                format!("{} <= store {}, {index};", array.name, scalar.name)
            }
        };
        let loads = self.out.chance(50);
        if self.out.chance(25) {
            let (counter, end) =
                (format!("i{label}"), array.length + usize::from(self.out.chance(5)));
            return Some(format!(
                "localvar s32 {counter};\n{counter} <= ldc 0;\nS_{label}:\n{}\n{counter} <= add {counter}, 1;\nS_{label} <= jmplt {counter}, {end};",
                access(&counter, loads)
            ));
        }
        Some(access(&self.position(array.length, true), loads))
    }

    fn computation(&mut self, first: &Var, b: &str) -> String {
        let (a, relation) = (&first.name, self.out.word(RELATIONS));
        let any = self.scalar(|_| true);
        let to =
            self.scalar(|var| if first.is_float() { var.ty == first.ty } else { !var.is_float() });
        let (is_fixed, to_fixed) = (first.ty.starts_with('q'), to.ty.starts_with('q'));
        let operation = match self.out.random.u8(..20) {
            0..=1 => return format!("{} <= mov {a};", any.name),
            2 => format!("ldc {}", self.constant(&to, false)),
            3 if !any.is_float() => return format!("{} <= set{relation} {a}, {b};", any.name),
            4 => format!("mux{relation} {a}, {b}, {}, {}", self.beside(first), self.beside(first)),
            5 => format!("{} {a}", self.out.word("neg abs")),
            _ if first.is_float() => {
                format!("{} {a}, {b}", self.out.word("add sub mul div min max"))
            }
            6..=7 => {
                let (label, op) = (self.out.label(), self.out.word("div rem mod divrem"));
                let outs = if op == "divrem" {
                    format!("{}, {}", to.name, self.scalar(|var| !var.is_float()).name)
                } else {
                    to.name
                };
                let zero = if self.out.chance(97) { "0" } else { "1" };
                return format!(
                    "S_{label} <= jmpeq {b}, {zero};\n{outs} <= {op} {a}, {b};\nS_{label}:"
                );
            }
            8..=9 => format!(
                "{} {a}, {}",
                self.out.word("shl shr rotl rotr"),
                self.position(first.bits() + 3, false)
            ),
            10 => format!("{} {a}", self.out.word("not zxt sxt trunc")),
            11 => {
                let (op, within) = if self.out.chance(50) {
                    ("bitext", first.bits())
                } else {
                    ("bitins", to.bits())
                };
                let high = self.position(within, true);
                format!(
                    "{op} {a}, {high}, {}",
                    high.parse::<usize>().map_or(0, |high| self.out.random.usize(..=high))
                )
            }
            12..=13 => format!("{} {a}, {b}", self.out.word("and ior xor nand nor xnor")),
            14..=15 if is_fixed => {
                format!("{} {a}", self.out.word("ceil fix floor round nearest convergent"))
            }
            16 if is_fixed && to_fixed => {
                format!("resize {a}, {}, {}", self.out.random.i8(0..9), self.out.random.i8(-9..=0))
            }
            16 if is_fixed => format!("{}fx2i {a}", &first.ty[first.ty.len() - 1..]),
            16 if to_fixed => format!("i2{}fx {a}", &to.ty[to.ty.len() - 1..]),
            _ if self.out.chance(10) => {
                format!("{} {b}, {a}", self.out.word("add sub mul min max"))
            }
            _ => format!("{} {a}, {b}", self.out.word("add sub mul min max")),
        };
        // Many results are overwritten before the end, so some are shown at once.
        let shown = if !to.is_float() && self.out.chance(50) {
            format!("\nprintln {};", to.name)
        } else {
            String::new()
        };
        format!("{} <= {operation};{shown}", to.name)
    }
}

fn name(procedure: usize) -> &'static str {
    ["main", "printf", "step"][procedure]
}
