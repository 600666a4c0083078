//! Selects NAS instructions for NAC that the narrowing passes have left with nothing but `s64`.
//!
//! The root runs at the top level, so its variables are `sb` cells like the globals. A procedure
//! returns its first result on the stack and any others in global cells.
//!
//! ```text
//! _s32 <= sub n, 1;          push sb[1]; push 1; sub
//!                     =>     push 65536; mul; push 65536; mul; push 65536; div; push 65536; div
//! n <= mov _s32;             pop sb[1]
//! ```

use super::flow::blocks::Blocks;
use crate::limits;
use crate::nac::ast::{self as nac, Operand, ProcId, Role, Type, VarId};
use crate::nas::ast::*;
use crate::nas::format::Format;
use crate::relation::Relation;
use crate::source::{Diagnostic, Span};

pub fn run(source: &nac::Program, dialect: Dialect) -> Result<Program, Diagnostic> {
    let root = source.required_root()?;
    let mut selector = Selector {
        source,
        out: Program { dialect, ..Program::default() },
        places: vec![Place::Register(Register::In); source.vars.len()],
        targets: vec![0; source.labels.len() + source.procs.len()],
        extra: 0,
        span: source.procs[root].span,
        starts_line: true,
    };
    // Room for the usual case, since copying a growing list would take a third of the pass.
    selector
        .out
        .code
        .reserve(6 * source.procs.iter().map(|procedure| procedure.body.len()).sum::<usize>());
    selector.start_program(root)?;
    selector.body(root);
    selector.emit(Op::End(None));
    source.proc_ids().filter(|&id| id != root).for_each(|id| selector.procedure(id));
    number_labels(&mut selector.out, &selector.targets);
    Ok(selector.out)
}

/// Makes the labels of code whose jumps name places in `targets`: one for each instruction that
/// is jumped to, numbered from the top.
pub fn number_labels(program: &mut Program, targets: &[usize]) {
    let mut used: Vec<usize> = program
        .code
        .iter()
        .filter_map(|instr| instr.op.label())
        .map(|label| targets[label.index()])
        .collect();
    used.sort_unstable();
    used.dedup();
    for instr in &mut program.code {
        if let Op::Jump(label) | Op::JumpIf(_, label) | Op::Call(label, _) = &mut instr.op {
            *label = LabelId::new(used.partition_point(|&at| at < targets[label.index()]));
        }
    }
    let label = |(number, at): (u64, usize)| Label {
        number,
        at,
        span: program.code.get(at).map_or(Span::NONE, |instr| instr.span),
    };
    program.labels = (0..).zip(used).map(label).collect();
}

struct Selector<'p> {
    source: &'p nac::Program,
    out: Program,
    /// The cell of each scalar, and the first cell of each array.
    places: Vec<Place>,
    /// Where each of NAC's labels, and then each procedure, has been put.
    targets: Vec<usize>,
    /// The first of the cells for further results.
    extra: i64,
    span: Span,
    starts_line: bool,
}

impl Selector<'_> {
    fn start_program(&mut self, root: ProcId) -> Result<(), Diagnostic> {
        let source = self.source;
        let mut globals: Vec<VarId> = source.procs[root]
            .variables()
            .chain(source.globals.iter().copied())
            .filter(|&var| !self.is_scratch(var))
            .collect();
        globals.sort_by_key(|&var| source.vars[var].is_array());
        // Cell 0 is left out, because setting `sp` passes through it.
        let mut next = 1;
        for &var in &globals {
            self.places[var.index()] = Place::Cell(Register::Sb, next);
            next += i64::from(source.vars[var].length());
        }
        let results =
            source.proc_ids().map(|id| source.params(id, Role::Out).count()).max().unwrap_or(0);
        let needs_spare = source.vars.iter().any(|var| var.ty == Type::int(false, 63));
        self.extra = next;
        next += results.saturating_sub(1).max(needs_spare.into()) as i64;
        if let Some(&largest) = globals
            .iter()
            .max_by_key(|&&var| source.vars[var].length())
            .filter(|_| next >= limits::CELLS as i64)
        {
            let message =
                format!("the program's arrays need {next} cells, and NAS has {}", limits::CELLS);
            return Err(Diagnostic::error(source.vars[largest].span, message));
        }
        self.heading(root, &globals);
        if next > 1 {
            self.number(next);
            self.emit(Op::Pop(Place::Register(Register::Sp)));
        }
        for &var in &globals {
            for (index, value) in
                (0..).zip(&source.vars[var].init).filter(|(_, value)| value.int() != Some(0))
            {
                self.line(source.vars[var].span);
                self.push(value);
                let place = if source.vars[var].is_array() {
                    self.element(var, &Operand::Int(index))
                } else {
                    self.places[var.index()]
                };
                self.emit(Op::Pop(place));
            }
        }
        Ok(())
    }

    /// A comment that says which cell holds which variable.
    fn heading(&mut self, id: ProcId, vars: &[VarId]) {
        let name = &self.source.procs[id].name;
        let entries: Vec<String> = vars
            .iter()
            .map(|&var| format!("{} {}", self.places[var.index()], self.source.vars[var].name))
            .collect();
        let lines = entries
            .chunks(6)
            .map(|line| format!("{name}: {}", line.join(", ")))
            .chain(entries.is_empty().then(|| name.clone()));
        self.out.notes.extend(lines.map(|text| Note { at: self.out.code.len(), text }));
    }

    fn procedure(&mut self, id: ProcId) {
        let source = self.source;
        let ins: Vec<VarId> = source.params(id, Role::In).collect();
        let outs: Vec<VarId> = source.params(id, Role::Out).collect();
        let locals: Vec<VarId> = outs
            .iter()
            .chain(&source.procs[id].locals)
            .copied()
            .filter(|&var| !self.is_scratch(var))
            .collect();
        let is_nas2 = self.out.dialect == Dialect::Nas2;
        let (first_in, first_local) =
            if is_nas2 { (0, ins.len() as i64) } else { (-3 - ins.len() as i64, 0) };
        (first_in..)
            .zip(&ins)
            .chain((first_local..).zip(&locals))
            .for_each(|(cell, var)| self.places[var.index()] = Place::Cell(Register::Fp, cell));
        self.heading(id, &[&ins[..], &locals].concat());
        self.targets[source.labels.len() + id.index()] = self.out.code.len();
        self.line(source.procs[id].span);
        if is_nas2 {
            self.emit(Op::Var { params: ins.len() as u32, locals: locals.len() as u32 });
        }
        // `var` leaves stale values in the new cells, so those that are read first must be set.
        let liveness = Blocks::new(&source.procs[id].body)
            .liveness(source, id, |var| source.vars[var].role != Role::Global);
        for &var in locals.iter().filter(|var| !is_nas2 || liveness.is_live_at_entry(var.0)) {
            self.line(source.vars[var].span);
            self.push(source.vars[var].init.first().unwrap_or(&0.into()));
            if is_nas2 {
                self.pop(var);
            }
        }
        self.body(id);
        for (cell, &out) in (self.extra..).zip(outs.iter().skip(1)) {
            self.push(&out.into());
            self.emit(Op::Pop(Place::Cell(Register::Sb, cell)));
        }
        self.push(&outs.first().map_or(0.into(), |&out| out.into()));
        self.emit(Op::Return);
    }

    fn body(&mut self, id: ProcId) {
        let procedure = &self.source.procs[id];
        for (at, instr) in procedure.body.iter().enumerate() {
            let labels = procedure.body[at + 1..].iter().take(4).map_while(|next| {
                if let nac::Op::Label(label) = next.op { Some(label) } else { None }
            });
            self.line(instr.span);
            self.instruction(instr, |target| labels.clone().any(|label| label == target));
        }
        self.line(procedure.end);
    }

    /// `is_next` tells whether a label comes straight after the instruction.
    fn instruction(&mut self, instr: &nac::Instr, is_next: impl Fn(nac::LabelId) -> bool) {
        let (ins, outs) = (&instr.ins, &instr.outs);
        match instr.op {
            nac::Op::Label(label) => return self.targets[label.index()] = self.out.code.len(),
            nac::Op::Print | nac::Op::Println => {
                return self.print(ins.first(), instr.op == nac::Op::Println);
            }
            nac::Op::Load => {
                let place = ins[0].var().map(|array| self.element(array, &ins[1]));
                place.into_iter().for_each(|place| self.emit(Op::Push(place)));
            }
            nac::Op::Store => {
                self.push(&ins[0]);
                let place = self.element(outs[0], &ins[1]);
                return self.emit(Op::Pop(place));
            }
            nac::Op::Mod => {
                self.push(&ins[0]);
                self.modulo(ins[1].int().unwrap_or(1));
            }
            _ => ins.iter().for_each(|input| self.push(input)),
        }
        match instr.op {
            nac::Op::Jump(target) if !is_next(target) => self.emit(Op::Jump(LabelId(target.0))),
            nac::Op::Branch(relation, yes, no) => {
                self.binary(Operator::Compare(relation));
                let (when, target, other) = if let Some(no) = no.filter(|_| is_next(yes)) {
                    (false, no, None)
                } else {
                    (true, yes, no)
                };
                self.emit(Op::JumpIf(when, LabelId(target.0)));
                other
                    .filter(|&other| !is_next(other))
                    .into_iter()
                    .for_each(|other| self.emit(Op::Jump(LabelId(other.0))));
            }
            nac::Op::Call(callee) => {
                let count = (self.out.dialect == Dialect::Nas).then_some(ins.len() as u32);
                self.emit(Op::Call(LabelId::new(self.source.labels.len() + callee.index()), count));
                if outs.is_empty() {
                    self.emit(Op::Pop(Place::Register(Register::In)));
                }
            }
            nac::Op::Add => self.binary(Operator::Add),
            nac::Op::Sub => self.binary(Operator::Sub),
            nac::Op::Mul => self.binary(Operator::Mul),
            nac::Op::Div => self.binary(Operator::Div),
            nac::Op::Rem => self.binary(Operator::Mod),
            nac::Op::Set(relation) => self.binary(Operator::Compare(relation)),
            nac::Op::Neg => self.emit(Op::Negate),
            nac::Op::Read => self.emit(Op::Get(Kind::Integer)),
            nac::Op::Getc => self.emit(Op::Get(Kind::Char)),
            nac::Op::Putc => self.emit(Op::Put(Kind::Char, Style::Bare)),
            nac::Op::Exit => self.emit(Op::End(None)),
            nac::Op::Trap(kind) => self.emit(Op::End(Some(kind))),
            nac::Op::Jump(_)
            | nac::Op::Nop
            | nac::Op::Mov
            | nac::Op::Ldc
            | nac::Op::Load
            | nac::Op::Mod => {}
            other => unreachable!("the narrowing passes leave no `{}`", other.mnemonic()),
        }
        outs.first().into_iter().for_each(|&out| self.pop(out));
        for (cell, &out) in (self.extra..).zip(outs.iter().skip(1)) {
            self.emit(Op::Push(Place::Cell(Register::Sb, cell)));
            self.pop(out);
        }
    }

    fn print(&mut self, value: Option<&Operand>, newline: bool) {
        let style = |is_last: bool| if newline && is_last { Style::Line } else { Style::Bare };
        match value {
            None => [Op::PushChar(b'\n'), Op::Put(Kind::Char, Style::Bare)]
                .into_iter()
                .for_each(|op| self.emit(op)),
            // NAS has no way to spell a backslash that is sure not to start an escape.
            Some(Operand::Text(text)) => {
                let mut pieces = text.split('\\').peekable();
                while let Some(piece) = pieces.next() {
                    self.out.texts.push(Text(piece.to_owned()));
                    self.emit(Op::PushText(TextId::new(self.out.texts.len() - 1)));
                    self.emit(Op::Put(Kind::Text, style(pieces.peek().is_none())));
                    if pieces.peek().is_some() {
                        self.number(b'\\'.into());
                        self.emit(Op::Put(Kind::Char, Style::Bare));
                    }
                }
            }
            Some(Operand::Var(var)) if self.is_scratch(*var) => {
                self.out.formats.extend(Format::parse(
                    Text(if newline { r"%lu\n" } else { "%lu" }.to_owned()),
                    Kind::Integer,
                ));
                self.emit(Op::Put(
                    Kind::Integer,
                    Style::Formatted(FormatId::new(self.out.formats.len() - 1)),
                ));
            }
            Some(number) => {
                self.push(number);
                self.emit(Op::Put(Kind::Integer, style(true)));
            }
        }
    }

    /// Puts an element's address in `in`.
    fn element(&mut self, array: VarId, index: &Operand) -> Place {
        let Place::Cell(_, first) = self.places[array.index()] else {
            unreachable!("an array is global by now")
        };
        if let Some(index) = index.int() {
            self.number(first.wrapping_add(index));
        } else {
            self.push(index);
            self.apply(Operator::Add, first);
        }
        self.emit(Op::Pop(Place::Register(Register::In)));
        Place::Indexed(Register::Sb, Register::In)
    }

    /// A narrow variable only passes a value to the next instruction, so it stays on the stack.
    fn is_scratch(&self, var: VarId) -> bool {
        self.source.vars[var].ty != Type::S64
    }

    fn push(&mut self, operand: &Operand) {
        match operand {
            Operand::Var(var) if self.is_scratch(*var) => {}
            Operand::Var(var) => self.emit(Op::Push(self.places[var.index()])),
            constant => self.number(constant.int().unwrap_or(0)),
        }
    }

    fn pop(&mut self, var: VarId) {
        let ty = self.source.vars[var].ty;
        match (ty.signed(), ty.bits()) {
            (true, 64) => self.emit(Op::Pop(self.places[var.index()])),
            (false, 64) => {}
            // Multiplying pushes the unwanted bits out of the cell, and dividing brings the sign back.
            (true, bits) => {
                self.starts_line = true;
                let (shift, steps) = (64 - bits, (64 - bits).div_ceil(30));
                let factors = (0..steps).map(|step| 1 << ((shift + step) / steps));
                factors.clone().for_each(|factor| self.apply(Operator::Mul, factor));
                factors.rev().for_each(|factor| self.apply(Operator::Div, factor));
            }
            // 2^63 is no modulus, so it is added to a negative value instead.
            (false, 63) => {
                let spare = Place::Cell(Register::Sb, self.extra);
                [Op::Pop(spare), Op::Push(spare), Op::Push(spare)]
                    .into_iter()
                    .for_each(|op| self.emit(op));
                self.apply(Operator::Compare(Relation::Lt), 0);
                self.apply(Operator::Mul, i64::MIN);
                self.binary(Operator::Add);
            }
            (false, bits) => {
                self.starts_line = true;
                self.modulo(1 << bits);
            }
        }
    }

    /// NAS's `mod` keeps the dividend's sign, so it takes two to get a result from 0 up.
    fn modulo(&mut self, modulus: i64) {
        [Operator::Mod, Operator::Add, Operator::Mod]
            .into_iter()
            .for_each(|operator| self.apply(operator, modulus));
    }

    /// The original tools read 32-bit literals, so a larger number is built 16 bits at a time.
    fn number(&mut self, value: i64) {
        if i32::try_from(value).is_ok() {
            return self.emit(Op::PushNumber(value));
        }
        self.number(value >> 16);
        self.apply(Operator::Mul, 1 << 16);
        if value & 0xFFFF != 0 {
            self.apply(Operator::Add, value & 0xFFFF);
        }
    }

    fn apply(&mut self, operator: Operator, constant: i64) {
        self.number(constant);
        self.binary(operator);
    }

    fn binary(&mut self, operator: Operator) {
        self.emit(Op::Binary(operator));
    }

    fn line(&mut self, span: Span) {
        (self.span, self.starts_line) = (span, true);
    }

    fn emit(&mut self, op: Op) {
        self.out.code.push(Instr {
            op,
            span: self.span,
            starts_line: std::mem::take(&mut self.starts_line),
        });
    }
}
