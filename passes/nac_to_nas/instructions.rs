//! The NAS for each instruction of cells-only NAC: push the inputs, operate, pop the result.

#![warn(clippy::wildcard_enum_match_arm)]

use super::Selector;

use crate::nac::ast::{
    self as nac, Arithmetic::*, Conversion::*, Io::*, Op as Nac, Operand, ProcId, Unary::*,
};
use crate::nas::ast::*;
use crate::nas::syntax::format::Format;

impl Selector<'_> {
    /// `is_next` tells whether a label comes straight after the instruction.
    pub(super) fn instruction(
        &mut self,
        instr: &nac::Instr,
        is_next: impl Fn(nac::LabelId) -> bool,
    ) {
        let ins = &instr.ins;
        match instr.op {
            Nac::Nop => {}
            Nac::Label(label) => self.targets[label.index()] = self.out.code.len(),
            Nac::Jump(target) => self.jump(target, is_next),
            Nac::Branch(relation, yes, no) => {
                let no = no.expect("expanded NAC names both targets");
                self.operate(ins, Op::Binary(Operator::Compare(relation)));
                if is_next(yes) {
                    self.emit(Op::JumpIf(false, LabelId::new(no.index())));
                } else {
                    self.emit(Op::JumpIf(true, LabelId::new(yes.index())));
                    self.jump(no, is_next);
                }
            }
            Nac::Call(callee) => self.call(callee, instr),
            Nac::Exit => self.emit(Op::End(None)),
            Nac::Trap(kind) => self.emit(Op::End(Some(kind))),
            Nac::Load => {
                let place = self.element(instr.array().expect("a load has an array"), &ins[1]);
                self.emit(Op::Push(place));
            }
            Nac::Store => {
                self.push(&ins[0]);
                let place = self.element(instr.outs[0], &ins[1]);
                self.emit(Op::Pop(place));
            }
            Nac::Io(Read) => self.emit(Op::Get(Kind::Integer)),
            Nac::Io(Getc) => self.emit(Op::Get(Kind::Char)),
            Nac::Io(Print) => self.print(ins.first(), Style::Bare),
            Nac::Io(Println) => self.print(ins.first(), Style::Line),
            Nac::Io(Putc) => self.operate(ins, Op::Put(Kind::Char, Style::Bare)),
            Nac::Convert(Mov | Ldc) => self.push(&ins[0]),
            Nac::Unary(Neg) => self.operate(ins, Op::Negate),
            Nac::Arithmetic(Add) => self.operate(ins, Op::Binary(Operator::Add)),
            Nac::Arithmetic(Sub) => self.operate(ins, Op::Binary(Operator::Sub)),
            Nac::Arithmetic(Mul) => self.operate(ins, Op::Binary(Operator::Mul)),
            Nac::Arithmetic(Div) => self.operate(ins, Op::Binary(Operator::Div)),
            Nac::Arithmetic(Rem) => self.operate(ins, Op::Binary(Operator::Mod)),
            Nac::Arithmetic(Mod) => {
                self.push(&ins[0]);
                self.modulo(
                    ins[1]
                        .int()
                        .expect("the no-selects form has only constant moduli"),
                );
            }
            Nac::Set(relation) => self.operate(ins, Op::Binary(Operator::Compare(relation))),
            Nac::Unknown(_)
            | Nac::Io(HasInput)
            | Nac::DivRem
            | Nac::Convert(Trunc | ToFixed(_) | ToInt(_) | Round(_) | Resize)
            | Nac::Unary(Abs)
            | Nac::Arithmetic(Min | Max)
            | Nac::Shift(_)
            | Nac::Logic(_)
            | Nac::Bits(_)
            | Nac::Mux(_) => {
                unreachable!("the cells-only form has no `{}`", instr.op.mnemonic())
            }
        }
        // Any other result has been left on the stack.
        if let [result] = instr.outs[..]
            && !matches!(instr.op, Nac::Call(_) | Nac::Store)
        {
            self.pop(result);
        }
    }

    fn operate(&mut self, inputs: &[Operand], op: Op) {
        for input in inputs {
            self.push(input);
        }
        self.emit(op);
    }

    fn jump(&mut self, target: nac::LabelId, is_next: impl Fn(nac::LabelId) -> bool) {
        if !is_next(target) {
            self.emit(Op::Jump(LabelId::new(target.index())));
        }
    }

    fn call(&mut self, callee: ProcId, instr: &nac::Instr) {
        for input in &instr.ins {
            self.push(input);
        }
        self.call_label(self.entry(callee), instr.ins.len());
        let Some((&first, others)) = instr.outs.split_first() else {
            // Every function returns a value, and `in` is where an unwanted one goes.
            return self.emit(Op::Pop(Place::Register(Register::In)));
        };
        self.pop(first);
        for (cell, &out) in (self.extra..).zip(others) {
            self.line(instr.span);
            self.emit(Op::Push(Place::Cell(Register::Sb, cell)));
            self.pop(out);
        }
    }

    pub(super) fn call_label(&mut self, label: LabelId, arguments: usize) {
        let count = (self.out.dialect == Dialect::Nas).then_some(arguments as u32);
        self.emit(Op::Call(label, count));
    }

    fn print(&mut self, value: Option<&Operand>, style: Style) {
        match value {
            None => {
                self.emit(Op::PushChar(b'\n'));
                self.emit(Op::Put(Kind::Char, Style::Bare));
            }
            Some(Operand::Text(text)) => self.print_text(text, style),
            // The only scratch that is printed is a `u64`.
            Some(&Operand::Var(var)) if self.is_scratch(var) => {
                let written = if style == Style::Line {
                    r"%lu\n"
                } else {
                    "%lu"
                };
                let format = Format::parse(Text(written.to_owned()), Kind::Integer)
                    .expect("it is a good format");
                let format = self.out.formats.push(format);
                self.emit(Op::Put(Kind::Integer, Style::Formatted(format)));
            }
            Some(number) => {
                self.push(number);
                self.emit(Op::Put(Kind::Integer, style));
            }
        }
    }

    /// NAS has no way to spell a backslash that is sure not to start an escape, so each goes alone.
    fn print_text(&mut self, text: &str, style: Style) {
        let mut rest = text;
        while let Some((piece, after)) = rest.split_once('\\') {
            self.put_text(piece, Style::Bare);
            self.number(b'\\'.into());
            self.emit(Op::Put(Kind::Char, Style::Bare));
            rest = after;
        }
        self.put_text(rest, style);
    }

    fn put_text(&mut self, mut text: &str, style: Style) {
        while text.len() > Text::LONGEST {
            let (piece, rest) = text.split_at(text.floor_char_boundary(Text::LONGEST));
            self.put_text(piece, Style::Bare);
            text = rest;
        }
        let text = self.out.texts.push(Text(text.to_owned()));
        self.emit(Op::PushText(text));
        self.emit(Op::Put(Kind::Text, style));
    }
}
