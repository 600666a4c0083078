//! Prints a program in the manual's layout.

use super::ast::*;
use super::lexer::KEYWORDS;
use super::names::Names;
use crate::source::Listing;

const NOTE_COLUMN: usize = 34;

pub fn print(program: &Program) -> Listing {
    let names = Names::new(program, |name| KEYWORDS.contains(&name), str::to_owned, false);
    let mut printer = Printer { program, names, out: Listing::default() };
    printer.declarations(&program.globals, 0, "globalvar");
    program.proc_ids().for_each(|id| printer.procedure(id));
    printer.out
}

struct Printer<'p> {
    program: &'p Program,
    names: Names,
    out: Listing,
}

impl Printer<'_> {
    fn procedure(&mut self, id: ProcId) {
        let program = self.program;
        let procedure = &program.procs[id];
        let param = |&param: &VarId| {
            let var = &program.vars[param];
            format!(
                "{} {} {}",
                if var.role == Role::In { "in" } else { "out" },
                var.ty,
                self.declarator(param)
            )
        };
        let params = procedure.params.iter().map(param).collect();
        self.out.gap();
        self.out.list(
            procedure.span,
            0,
            &format!("procedure {} (", self.names.procs[id.index()]),
            params,
            ")",
        );
        self.out.line(procedure.span, "{");
        let declared: Vec<VarId> = procedure
            .locals
            .iter()
            .copied()
            .filter(|&var| program.vars[var].role == Role::Local)
            .collect();
        self.declarations(&declared, 2, "localvar");
        procedure.body.iter().for_each(|instr| self.instruction(instr));
        self.out.line(procedure.end, "}");
    }

    /// Neighbours of one type share a line, unless they have initializers or came from different lines.
    fn declarations(&mut self, vars: &[VarId], indent: usize, keyword: &str) {
        let table = &self.program.vars;
        let together = |&a: &VarId, &b: &VarId| {
            let (a, b) = (&table[a], &table[b]);
            let near = self.program.annotated
                || b.span.start.saturating_sub(a.span.end) < keyword.len() as u32;
            a.ty == b.ty
                && a.init.is_empty()
                && b.init.is_empty()
                && near
                && a.span.is_source() == b.span.is_source()
        };
        for group in vars.chunk_by(together).collect::<Vec<_>>() {
            let first = &table[group[0]];
            let head = format!("{keyword} {} ", first.ty);
            let values = || first.init.iter().map(|value| self.operand(value)).collect();
            let (head, items, tail) = match (first.init.is_empty(), first.is_array()) {
                (true, _) => (head, group.iter().map(|&var| self.declarator(var)).collect(), ";"),
                (false, true) => {
                    (format!("{head}{} = {{", self.declarator(group[0])), values(), "};")
                }
                (false, false) => {
                    (format!("{head}{} = ", self.declarator(group[0])), values(), ";")
                }
            };
            self.out.list(first.span, indent, &head, items, tail);
        }
    }

    fn declarator(&self, var: VarId) -> String {
        let name = &self.names.vars[var.index()];
        match self.program.vars[var].shape {
            Shape::Scalar => name.clone(),
            Shape::Array(length) => format!("{name}[{length}]"),
            Shape::Unsized => format!("{name}[]"),
        }
    }

    fn operand(&self, operand: &Operand) -> String {
        match operand {
            Operand::Var(var) => self.names.vars[var.index()].clone(),
            Operand::Int(value) => value.to_string(),
            Operand::Decimal(decimal) => decimal.to_string(),
            Operand::Text(text) => format!("\"{text}\""),
        }
    }

    fn instruction(&mut self, instr: &Instr) {
        let names = &self.names;
        let labels = instr.op.targets().map(|label| names.labels[label.index()].as_str());
        let outs = labels
            .chain(instr.outs.iter().map(|out| names.vars[out.index()].as_str()))
            .collect::<Vec<_>>()
            .join(", ");
        let ins = instr.ins.iter().map(|input| self.operand(input)).collect::<Vec<_>>().join(", ");
        let mnemonic = if let Op::Unknown(index) = instr.op {
            &self.program.unknown[index as usize]
        } else {
            instr.op.mnemonic()
        };
        let text = match instr.op {
            Op::Label(label) => {
                return self.out.line(instr.span, format_args!("{}:", names.labels[label.index()]));
            }
            Op::Trap(kind) => format!("trap \"{}\";", kind.name()),
            Op::Call(callee) if outs.is_empty() && !ins.is_empty() => {
                format!("{} ({ins});", names.procs[callee.index()])
            }
            Op::Call(callee) => format!("({outs}) <= {} ({ins});", names.procs[callee.index()]),
            _ => format!(
                "{outs}{}{mnemonic}{}{ins};",
                if outs.is_empty() { "" } else { " <= " },
                if ins.is_empty() { "" } else { " " }
            ),
        };
        let typed = |(place, input): (usize, &Operand)| {
            let ty = self.program.constant_type(instr, place).filter(|_| input.is_constant())?;
            Some(format!("{}: {ty}", self.operand(input)))
        };
        let notes: Vec<String> = instr
            .ins
            .iter()
            .enumerate()
            .filter(|_| self.program.annotated)
            .filter_map(typed)
            .collect();
        match notes.is_empty() {
            true => self.out.line(instr.span, format_args!("  {text}")),
            false => self
                .out
                .line(instr.span, format_args!("  {text:NOTE_COLUMN$}  // {}", notes.join(", "))),
        }
    }
}
