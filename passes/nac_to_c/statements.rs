//! The C statements for the instructions of one procedure.

use rustc_hash::FxHashMap;

use super::Writer;
use super::values::{constant, is_tree, symbol, variable};
use crate::base::relation::Relation;
use crate::c::ast::{Block, Expr, Stmt};
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::toolkit::c_tree::emit::Emitter;
use crate::passes::toolkit::c_tree::function::ROOM;
use crate::passes::toolkit::c_tree::nesting::nested;
use crate::passes::toolkit::c_tree::{Operator, Tree, Width, print};
use crate::passes::toolkit::temporaries::{Usage, is_temporary, only_readers};

pub struct BodyWriter<'w> {
    pub writer: &'w Writer<'w>,
    pub program: &'w Program,
    id: ProcId,
    /// The values of temporaries that are on their way to the one instruction that reads them.
    pub nested: FxHashMap<VarId, Tree>,
}

pub fn write(writer: &Writer, id: ProcId, body: &mut Block) {
    let program = writer.program;
    let instrs = &program.procs[id].body;
    let mut body_writer = BodyWriter {
        writer,
        program,
        id,
        nested: FxHashMap::default(),
    };
    body.reserve(instrs.len());
    for (at, is_nested) in nested_instrs(program, instrs).into_iter().enumerate() {
        let instr = &instrs[at];
        let mut tree = None;
        if is_nested {
            let ty = program.vars[instr.outs[0]].ty;
            tree = Some(body_writer.operation(instr).wrap(ty.signed(), ty.bits()));
        } else {
            let next = instrs.get(at + 1).map(|next| next.op);
            for stmt in body_writer.instruction(instr, next) {
                body.push((instr.span, stmt));
            }
        }
        for input in instr.inputs() {
            body_writer.nested.remove(&input);
        }
        if let Some(tree) = tree {
            body_writer.nested.insert(instr.outs[0], tree);
        }
    }
}

fn nested_instrs(program: &Program, instrs: &[Instr]) -> Vec<bool> {
    let is_temporary = |id: VarId| {
        let var = &program.vars[id];
        var.role == Role::Local && is_temporary(&var.name)
    };
    let usages: Vec<Usage<VarId>> = instrs
        .iter()
        .map(|instr| Usage::of(instr, is_temporary))
        .collect();
    nested(&only_readers(&usages), |from, to| {
        let reader = &instrs[to];
        let takes_trees = match reader.op {
            _ if program.types(reader).any(Type::is_wide) => false,
            Op::Branch(..) | Op::Io(Print | Println | Putc) => true,
            // The length of an array may have to be checked first.
            Op::Call(_) => !reader.mentions().any(|var| program.vars[var].is_array()),
            _ => is_tree(program, reader),
        };
        takes_trees && is_tree(program, &instrs[from])
    })
}

impl BodyWriter<'_> {
    /// `next` is the operation that follows.
    fn instruction(&self, instr: &Instr, next: Option<Op>) -> Vec<Stmt> {
        let labels = &self.writer.names.labels;
        let goto = |label: LabelId| Stmt::Goto(labels[label].clone());
        match instr.op {
            Op::Nop => Vec::new(),
            Op::Label(label) => vec![Stmt::Label(labels[label].clone())],
            Op::Jump(label) => vec![goto(label)],
            Op::Branch(relation, yes, no) => {
                let no = no.expect("expanded NAC names both targets");
                if next == Some(Op::Label(yes)) {
                    vec![Stmt::If(self.test(instr, relation, false), vec![goto(no)])]
                } else {
                    vec![
                        Stmt::If(self.test(instr, relation, true), vec![goto(yes)]),
                        goto(no),
                    ]
                }
            }
            Op::Call(callee) => self.call(instr, callee),
            Op::Load | Op::Store => self.access(instr),
            Op::Io(Print | Println) => vec![self.print(instr)],
            Op::Io(Putc) => {
                let byte = self.measured(self.tree(instr, 0).wrap(false, 8));
                vec![print::character(self.typed(&byte), false)]
            }
            Op::Exit => vec![Stmt::call("exit", [Expr::exit_code()])],
            Op::Trap(kind) => vec![Stmt::trap(kind.name())],
            _ => vec![Stmt::Set(self.name(instr.outs[0]), self.result(instr))],
        }
    }

    pub(super) fn name(&self, var: VarId) -> Expr {
        Expr::name(self.writer.name(var))
    }

    fn length(&self, array: VarId) -> Tree {
        match self.writer.companions.lengths.get(&array) {
            Some(&length) => variable(length),
            None => i64::from(self.program.vars[array].length()).into(),
        }
    }

    fn access(&self, instr: &Instr) -> Vec<Stmt> {
        let array = instr.array().expect("a load or a store has an array");
        let index = self.measured(self.tree(instr, 1));
        let trap = Stmt::trap(TrapKind::OutOfBounds.name());
        let outside = self.measured(
            index
                .clone()
                .binary(Operator::UnsignedCompare(Relation::Ge), self.length(array)),
        );
        let element = self.element(symbol(array), &index);
        let access = match instr.op {
            Op::Load => Stmt::Set(self.name(instr.outs[0]), element),
            _ => Stmt::Set(element, self.input(instr, 0, self.program.vars[array].ty).0),
        };
        let is_negative = index.constant().is_some_and(|index| index < 0);
        match outside.range.constant() {
            Some(0) => vec![access],
            None if !is_negative => vec![Stmt::If(self.value(&outside), vec![trap]), access],
            _ => vec![trap],
        }
    }

    fn call(&self, instr: &Instr, callee: ProcId) -> Vec<Stmt> {
        let writer = self.writer;
        let mut stmts = Vec::new();
        let mut arguments = Vec::new();
        if writer.needs_room[callee] {
            arguments.push(if writer.needs_room[self.id] {
                Expr::name(ROOM)
            } else {
                writer.first_room()
            });
        }
        let mut ins = instr.ins.iter().cloned();
        let mut outs = instr.outs.iter().copied().map(Operand::Var);
        let mut receiver = None;
        for &id in &self.program.procs[callee].params {
            let param = &self.program.vars[id];
            let given = if param.role == Role::In {
                ins.next()
            } else {
                outs.next()
            };
            let given = given.expect("a call has an operand for each parameter");
            let Operand::Var(var) = given else {
                arguments.push(constant(&given, param.ty));
                continue;
            };
            if param.role == Role::In
                && let Some(tree) = self.nested.get(&var)
            {
                arguments.push(self.stored(tree.clone(), param.ty).0);
                continue;
            }
            if writer.results[callee] == Some(id) {
                receiver = Some(self.name(var));
                continue;
            }
            let is_by_address = param.role == Role::Out && !param.is_array();
            arguments.push(if is_by_address {
                self.name(var).unary("&")
            } else {
                self.name(var)
            });
            match (param.shape, self.program.vars[var].shape) {
                (Shape::Unsized, _) => arguments.push(self.value(&self.length(var))),
                (Shape::Array(wanted), Shape::Unsized) => {
                    let length = self.value(&self.length(var));
                    let differs = length.binary("!=", Expr::int(wanted.into()));
                    stmts.push(Stmt::If(
                        differs,
                        vec![Stmt::trap(TrapKind::OutOfBounds.name())],
                    ));
                }
                _ => {}
            }
        }
        let call = Expr::call(writer.function_name(callee), arguments);
        stmts.push(match receiver {
            Some(receiver) => Stmt::Set(receiver, call),
            None => Stmt::Do(call),
        });
        stmts
    }

    fn print(&self, instr: &Instr) -> Stmt {
        let ends_line = instr.op == Op::Io(Println);
        match instr.ins.first() {
            None => print::character((Expr::int(b'\n'.into()), Width::I32), false),
            Some(Operand::Text(text)) => print::text(Expr::text(text.as_str()), ends_line),
            Some(_) => {
                let value = self.measured(self.tree(instr, 0));
                if self.is_unsigned(instr) {
                    print::number((self.unsigned(&value), Width::U64), ends_line)
                } else {
                    print::number(self.typed(&value), ends_line)
                }
            }
        }
    }
}
