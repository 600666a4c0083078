//! Prints a program in the manual's layout.

use super::ast::*;
use super::lexer::KEYWORDS;
use super::names::{Names, Rules};
use super::radix::Position;
use crate::source::{Listing, SUPPORT_DIVIDER, Span};

/// Where the comment with the types of an instruction's constants starts.
const NOTE_COLUMN: usize = 34;

pub fn print(program: &Program) -> Listing {
    let rules = Rules {
        is_reserved: |name| KEYWORDS.contains(&name),
        respell: |name| name.into(),
        has_one_space: false,
    };
    let mut printer = Printer {
        program,
        names: Names::new(program, &rules),
        out: Listing::default(),
    };
    let (own_globals, support_globals): (Vec<VarId>, Vec<VarId>) = program
        .globals
        .iter()
        .partition(|&&var| program.vars[var].span != Span::RUNTIME);
    let (support, own): (Vec<ProcId>, Vec<ProcId>) = program
        .proc_ids()
        .partition(|&id| program.procs[id].is_support());
    printer.part(&own_globals, &own);
    if !support.is_empty() || !support_globals.is_empty() {
        printer.out.gap();
        printer
            .out
            .line(Span::RUNTIME, format_args!("// {SUPPORT_DIVIDER}"));
        printer.out.gap();
        printer.part(&support_globals, &support);
    }
    printer.out
}

struct Printer<'p> {
    program: &'p Program,
    names: Names,
    out: Listing,
}

impl Printer<'_> {
    fn part(&mut self, globals: &[VarId], procedures: &[ProcId]) {
        self.declarations(globals, 0, "globalvar");
        for &id in procedures {
            self.procedure(id);
        }
    }

    fn procedure(&mut self, id: ProcId) {
        let program = self.program;
        let procedure = &program.procs[id];
        let params = procedure
            .params
            .iter()
            .map(|&param| self.param(param))
            .collect();
        self.out.gap();
        if let Some(job) = &procedure.job {
            self.out.line(procedure.span, format_args!("// {job}"));
        }
        self.out.list(
            procedure.span,
            0,
            &format!("procedure {} (", self.names.procs[id]),
            params,
            ")",
        );
        self.out.line(procedure.span, "{");
        let mut declared = procedure.locals.clone();
        declared.retain(|&var| program.vars[var].role == Role::Local);
        self.declarations(&declared, 2, "localvar");
        for instr in &procedure.body {
            self.statement(instr);
        }
        self.out.line(procedure.end, "}");
    }

    fn param(&self, param: VarId) -> String {
        let var = &self.program.vars[param];
        let direction = if var.role == Role::In { "in" } else { "out" };
        format!("{direction} {} {}", var.ty, self.declarator(param))
    }

    fn declarations(&mut self, vars: &[VarId], indent: usize, keyword: &str) {
        let program = self.program;
        for line in vars.chunk_by(|&a, &b| share_a_line(program, a, b, keyword)) {
            let first = &program.vars[line[0]];
            let head = format!("{keyword} {} ", first.ty);
            if first.init.is_empty() {
                let declarators = line.iter().map(|&var| self.declarator(var)).collect();
                self.out.list(first.span, indent, &head, declarators, ";");
                continue;
            }
            let (open, close) = if first.is_array() {
                ("{", "};")
            } else {
                ("", ";")
            };
            let head = format!("{head}{} = {open}", self.declarator(line[0]));
            let values = self.operands(first.span, &first.init);
            self.out.list(first.span, indent, &head, values, close);
        }
    }

    fn declarator(&self, var: VarId) -> String {
        let name = &self.names.vars[var];
        match self.program.vars[var].shape {
            Shape::Scalar => name.to_string(),
            Shape::Array(length) => {
                let written = self.spelling(self.program.vars[var].span, Position::Length);
                format!("{name}[{}]", written.unwrap_or_else(|| length.to_string()))
            }
            Shape::Unsized => format!("{name}[]"),
        }
    }

    fn spelling(&self, owner: Span, position: Position) -> Option<String> {
        Some(self.program.spellings.get(&(owner, position))?.1.clone())
    }

    fn operands(&self, owner: Span, operands: &[Operand]) -> Vec<String> {
        let mut texts = Vec::new();
        for (place, operand) in operands.iter().enumerate() {
            let written = self.spelling(owner, Position::Value(place));
            texts.push(written.unwrap_or_else(|| self.operand(operand)));
        }
        texts
    }

    fn operand(&self, operand: &Operand) -> String {
        match operand {
            Operand::Var(var) => self.names.vars[*var].to_string(),
            Operand::Int(value) => value.to_string(),
            Operand::Decimal(decimal) => decimal.to_string(),
            Operand::Text(text) => format!("\"{text}\""),
        }
    }

    fn statement(&mut self, instr: &Instr) {
        if let Op::Label(label) = instr.op {
            self.out
                .line(instr.span, format_args!("{}:", self.names.labels[label]));
            return;
        }
        let text = self.instruction(instr);
        let notes = if self.program.shows_types {
            self.constant_types(instr)
        } else {
            Vec::new()
        };
        if notes.is_empty() {
            self.out.line(instr.span, format_args!("  {text}"));
        } else {
            self.out.line(
                instr.span,
                format_args!("  {text:NOTE_COLUMN$}  // {}", notes.join(", ")),
            );
        }
    }

    fn instruction(&self, instr: &Instr) -> String {
        let mut outs: Vec<&str> = instr
            .op
            .targets()
            .map(|label| self.names.labels[label].as_str())
            .collect();
        outs.extend(instr.outs.iter().map(|&out| self.names.vars[out].as_str()));
        let outs = outs.join(", ");
        let ins = self.operands(instr.span, &instr.ins).join(", ");
        let mnemonic = match instr.op {
            Op::Trap(kind) => return format!("trap \"{}\";", kind.name()),
            Op::Call(callee) if outs.is_empty() && !ins.is_empty() => {
                return format!("{} ({ins});", self.names.procs[callee]);
            }
            Op::Call(callee) => {
                return format!("({outs}) <= {} ({ins});", self.names.procs[callee]);
            }
            Op::Unknown(index) => &self.program.unknown[index as usize],
            op => op.mnemonic(),
        };
        let arrow = if outs.is_empty() { "" } else { " <= " };
        let space = if ins.is_empty() { "" } else { " " };
        format!("{outs}{arrow}{mnemonic}{space}{ins};")
    }

    fn constant_types(&self, instr: &Instr) -> Vec<String> {
        let mut notes = Vec::new();
        for (place, input) in instr.ins.iter().enumerate() {
            if input.is_constant()
                && let Some(ty) = self.program.constant_type(instr, place)
            {
                notes.push(format!("{}: {ty}", self.operand(input)));
            }
        }
        notes
    }
}

/// Neighbours of one type share a line, unless they have initializers or came from different lines.
fn share_a_line(program: &Program, a: VarId, b: VarId, keyword: &str) -> bool {
    let (a, b) = (&program.vars[a], &program.vars[b]);
    // Names from different lines have at least the keyword between them.
    let were_neighbours = b.span.start.saturating_sub(a.span.end) < keyword.len() as u32;
    a.ty == b.ty
        && a.init.is_empty()
        && b.init.is_empty()
        && (program.is_typed || were_neighbours)
        && a.span.is_source() == b.span.is_source()
}
