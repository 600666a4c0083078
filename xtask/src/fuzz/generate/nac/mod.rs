//! NAC over random types, with every instruction, arrays, and procedures that recur.

mod statements;
mod types;

use super::Writer;
use types::{Type, Use};

/// The length of most arrays, and of one that is too large for C's stack.
const LENGTH: usize = 3;
const LONG: usize = 70;
/// The calls that a module is given.
const CALLS: usize = 12;
/// One is a name of C's library.
const PROCEDURES: [&str; 3] = ["main", "printf", "step"];

#[derive(Clone, PartialEq)]
struct Var {
    name: String,
    ty: Type,
    /// `None` for a scalar. An unsized argument has the length that is passed for it.
    length: Option<usize>,
    is_readonly: bool,
}

#[derive(Clone)]
struct Signature {
    ins: Vec<Var>,
    outs: Vec<Var>,
}

struct Generator<'w> {
    out: &'w mut Writer,
    types: Vec<Type>,
    scope: Vec<Var>,
    procedures: Vec<Signature>,
    /// The one that is being written.
    current: usize,
    shows: Showing,
}

/// How a value that is no result comes to be seen.
#[derive(Clone, Copy, PartialEq)]
enum Showing {
    Printed,
    /// Hardware has no console, so it is mixed into a checksum, or not seen at all.
    Summed,
    Hidden,
}

pub fn write(out: &mut Writer) {
    let types = types::choose(out);
    if out.chance(10) {
        out.flags += "--stream ";
    }
    Generator::new(out, types, Showing::Printed).program();
}

/// It has no floats, no console and no recursion.
pub fn write_hardware(out: &mut Writer) {
    let mut types = types::choose(out);
    types.retain(|ty| !ty.is_float());
    let shows = out.pick(&[Showing::Summed, Showing::Summed, Showing::Hidden]);
    Generator::new(out, types, shows).program();
}

impl<'w> Generator<'w> {
    fn new(out: &'w mut Writer, types: Vec<Type>, shows: Showing) -> Self {
        Self {
            out,
            types,
            scope: Vec::new(),
            procedures: Vec::new(),
            current: 0,
            shows,
        }
    }

    fn is_hardware(&self) -> bool {
        self.shows != Showing::Printed
    }

    fn show(&self, name: &str) -> String {
        match self.shows {
            Showing::Printed => format!("println {name};"),
            Showing::Summed => {
                format!("checksum <= xor checksum, {name}; checksum <= rotl checksum, 7;")
            }
            Showing::Hidden => "nop;".to_owned(),
        }
    }

    fn program(&mut self) {
        self.out.line("globalvar s32 fuel = 30;");
        if self.shows == Showing::Summed {
            self.out.line("globalvar u211 checksum;");
        }
        for _ in 0..self.out.random.usize(..3) {
            let global = self.any_variable();
            self.declare("globalvar", global);
        }
        for _ in 0..self.out.random.usize(1..=PROCEDURES.len()) {
            let mut ins = self.params();
            if self.is_hardware() {
                ins.push(self.any_variable());
            }
            for var in &mut ins {
                var.is_readonly = var.length.is_some();
            }
            let mut outs = self.params();
            if self.shows == Showing::Hidden {
                outs.push(self.any_variable());
            }
            self.procedures.push(Signature { ins, outs });
        }
        let globals = self.scope.len();
        for number in 0..self.procedures.len() {
            self.scope.truncate(globals);
            self.procedure(number);
        }
        for _ in 0..if self.is_hardware() { CALLS } else { 1 } {
            self.arguments_as_input();
        }
        if !self.is_hardware() {
            self.out.input += "0\n1\n0\n0\n";
        }
    }

    fn arguments_as_input(&mut self) {
        for var in self.procedures[0].ins.clone() {
            for _ in 0..var.length.unwrap_or(1) {
                let word = var.ty.constant(self.out, Use::Input);
                self.out.input += &format!("{word}\n");
            }
        }
    }

    fn procedure(&mut self, number: usize) {
        let is_root = number == 0;
        self.current = number;
        let Signature { ins, outs } = self.procedures[number].clone();
        let mut params = Vec::new();
        for (role, vars) in [("in", ins), ("out", outs)] {
            for var in vars {
                let is_sized = is_root || self.out.chance(50);
                let brackets = match var.length {
                    None => String::new(),
                    Some(length) if is_sized => format!("[{length}]"),
                    Some(_) => "[]".to_owned(),
                };
                params.push(format!("{role} {} {}{brackets}", var.ty, var.name));
                self.scope.push(var);
            }
        }
        if is_root && self.shows == Showing::Summed {
            params.push("out u211 seen".to_owned());
        }
        self.out.line(format!(
            "procedure {} ({}) {{",
            PROCEDURES[number],
            params.join(", ")
        ));
        let first_local = self.scope.len();
        for ty in self.types.clone() {
            let scalar = Var {
                name: self.fresh_name(),
                ty,
                length: None,
                is_readonly: false,
            };
            self.declare("localvar", scalar);
        }
        for _ in 0..2 {
            let local = self.any_variable();
            self.declare("localvar", local);
        }
        if is_root && self.is_hardware() {
            self.out.line("fuel <= ldc 30;");
        }
        self.statements(0);
        self.statements(0);
        // Printing a float takes many steps once it is lowered, so only the root does that.
        for var in &self.scope[first_local..] {
            if var.length.is_none() && (is_root || !var.ty.is_float()) {
                self.out.line(self.show(&var.name));
            }
        }
        if is_root && self.shows == Showing::Summed {
            self.out.line("seen <= mov checksum;");
        }
        self.out.line("}");
    }

    fn fresh_name(&mut self) -> String {
        format!("v{}", self.out.label())
    }

    fn any_variable(&mut self) -> Var {
        let length = self.out.chance(35).then_some(LENGTH);
        Var {
            name: self.fresh_name(),
            ty: self.out.pick(&self.types),
            length,
            is_readonly: false,
        }
    }

    fn params(&mut self) -> Vec<Var> {
        (0..self.out.random.usize(..4))
            .map(|_| self.any_variable())
            .collect()
    }

    fn declare(&mut self, keyword: &str, mut var: Var) {
        let a = var.ty.constant(self.out, Use::Text);
        let b = var.ty.constant(self.out, Use::Text);
        let has_initializer = self.out.chance(70);
        if var.length.is_some() && !has_initializer && self.out.chance(20) {
            var.length = Some(LONG);
        }
        let rest = match (var.length, has_initializer) {
            (None, true) => format!(" = {a}"),
            (None, false) => String::new(),
            (Some(length), true) => format!("[{length}] = {{{a}, {b}}}"),
            (Some(length), false) => format!("[{length}]"),
        };
        self.out
            .line(format!("{keyword} {} {}{rest};", var.ty, var.name));
        self.scope.push(var);
    }

    fn find(&mut self, wanted: impl Fn(&Var) -> bool) -> Option<Var> {
        let candidates: Vec<&Var> = self.scope.iter().filter(|var| wanted(var)).collect();
        self.out.random.choice(candidates).cloned()
    }

    /// Every type of the program has a scalar in every procedure.
    fn scalar(&mut self, wanted: impl Fn(Type) -> bool) -> Var {
        self.find(|var| var.length.is_none() && wanted(var.ty))
            .expect("some type of the program is wanted")
    }

    /// A variable or constant that can stand beside one of this type.
    fn beside(&mut self, ty: Type) -> String {
        if self.out.chance(35) {
            ty.constant(self.out, Use::Text)
        } else {
            self.scalar(|other| ty.mixes_with(other)).name
        }
    }

    /// An index, amount or position. If a larger one would trap, it is nearly always below `end`.
    fn position(&mut self, end: usize, larger_traps: bool) -> String {
        let roomy = self.find(|var| var.length.is_none() && var.ty.is_int() && var.ty.bits > 9);
        let any = self.scalar(Type::is_int);
        match (self.out.random.u8(..100), roomy) {
            (..50, _) => self.out.random.usize(..end).to_string(),
            (_, None) => "0".to_owned(),
            (98.., _) => any.name,
            (80.., _) if !larger_traps => any.name,
            (_, Some(Var { name, .. })) => {
                self.out.line(format!("{name} <= mod {name}, {end};"));
                name
            }
        }
    }
}
