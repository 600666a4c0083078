//! Gives every name in the parsed text its meaning, and has each instruction checked.

use rustc_hash::FxHashMap;

use super::ast::*;
use super::check::{self, Culprit};
use super::number::Decimal;
use super::op::MNEMONICS;
use super::syntax::*;
use crate::limits;
use crate::machine::TrapKind;
use crate::machine::numeral::Numeral;
use crate::source::syntax::Word;
use crate::source::{Diagnostic, Log, Severity, Span, closest, count, quote};

type Scope<'s, T> = FxHashMap<&'s str, T>;

pub fn resolve(items: Vec<Item>, log: &Log, unknown: Severity) -> Program {
    let (globals, procs, locals, labels) = Default::default();
    let mut resolver = Resolver {
        program: Program::default(),
        log,
        unknown,
        globals,
        procs,
        locals,
        labels,
        cells: 0,
        broken: false,
    };
    // Headings come first, so that a body may use what is defined after it.
    let mut bodies = Vec::new();
    for item in items {
        match item {
            Item::Globals(declarations) => {
                let mut scope = std::mem::take(&mut resolver.globals);
                let vars = resolver.declare(&declarations, Role::Global, &mut scope);
                resolver.globals = scope;
                resolver.program.globals.extend(vars);
            }
            Item::Procedure(definition) => {
                bodies.push((resolver.heading(&definition), definition.body))
            }
        }
    }
    if bodies.is_empty() && !log.has_errors() {
        log.error(Span::new(0, 0), "the program has no procedure");
    }
    for (id, (scope, body)) in bodies.into_iter().enumerate() {
        resolver.locals = scope;
        resolver.body(ProcId::new(id), &body);
    }
    resolver.program
}

struct Resolver<'s, 'l> {
    program: Program,
    log: &'l Log,
    unknown: Severity,
    globals: Scope<'s, VarId>,
    procs: Scope<'s, ProcId>,
    locals: Scope<'s, VarId>,
    labels: Scope<'s, (LabelId, Span)>,
    /// Cells in the arrays so far.
    cells: u64,
    /// A statement here has a syntax error, and may have declared what seems to be missing.
    broken: bool,
}

impl<'s> Resolver<'s, '_> {
    fn heading(&mut self, definition: &Definition<'s>) -> Scope<'s, VarId> {
        let Word { text: name, span } = definition.name;
        let mut procedure = Procedure { end: definition.end, ..Procedure::new(name, span) };
        let mut scope = Scope::default();
        for (role, declaration) in &definition.params {
            procedure.params.extend(self.declare(declaration, *role, &mut scope));
        }
        if let Some(first) = self.procs.insert(name, self.program.add_procedure(procedure)) {
            self.log.repeated(span, "the procedure", name, self.program.procs[first].span);
        }
        scope
    }

    fn declare(
        &mut self,
        declarations: &Declarations<'s>,
        role: Role,
        scope: &mut Scope<'s, VarId>,
    ) -> Vec<VarId> {
        let is_scratch = declarations.items.iter().all(|item| item.name.text.starts_with("__"));
        let ty = Type::parse(
            declarations.ty.text,
            if is_scratch { limits::SCRATCH_WIDTH } else { limits::WIDTH },
        );
        let ty = ty.unwrap_or_else(|message| {
            self.log.error(declarations.ty.span, message);
            Type::S64
        });
        let mut declare = |item: &Declaration<'s>| {
            let mut var =
                Var::new(item.name.text, ty, self.shape(item, ty, role), role, item.name.span);
            if let Some(extra) = item.init.get(var.length() as usize) {
                self.log.error(
                    extra.word.span,
                    format!(
                        "too many values for an array of {}",
                        count(var.length() as usize, "element")
                    ),
                );
            }
            for value in &item.init {
                var.init.push(self.constant(value));
                check::constant(&var.init[var.init.len() - 1], ty, value.word.span, self.log);
            }
            let id = self.program.add_var(var);
            if let Some(first) = scope.insert(item.name.text, id) {
                self.log.repeated(
                    item.name.span,
                    "the variable",
                    item.name.text,
                    self.program.vars[first].span,
                );
            }
            id
        };
        declarations.items.iter().map(&mut declare).collect()
    }

    fn shape(&mut self, item: &Declaration, ty: Type, role: Role) -> Shape {
        let (length, span) = match item.brackets {
            None => return Shape::Scalar,
            Some(None) if matches!(role, Role::In | Role::Out) => return Shape::Unsized,
            Some(None) => (item.init.len() as u64, item.name.span),
            Some(Some(Argument { kind: Kind::Number { negative: false }, word }))
                if !word.text.contains('.') =>
            {
                (word.text.parse().unwrap_or(u64::MAX), word.span)
            }
            Some(Some(other)) => (0, other.word.span),
        };
        let cells =
            length.saturating_mul(if ty.is_wide() { u64::from(ty.bits() / 30 + 1) } else { 1 });
        if length == 0 {
            self.log.error(span, "this array needs a length: a whole number of at least 1");
        } else if cells > limits::NAC_CELLS - self.cells {
            self.log.error(
                span,
                format!("this array is too large: the limit is {} cells in all", limits::NAC_CELLS),
            );
        } else {
            self.cells += cells;
            return Shape::Array(length as u32);
        }
        Shape::Array(u32::MAX)
    }

    fn constant(&self, argument: &Argument) -> Operand {
        let (text, negative) =
            (argument.word.text, argument.kind == Kind::Number { negative: true });
        if let Ok(size) = text.parse::<i64>() {
            return Operand::Int(if negative { -size } else { size });
        }
        let numeral = Numeral::parse(text).filter(|_| text.len() <= limits::CONSTANT_DIGITS);
        match numeral.and_then(|numeral| Decimal::from_numeral(&Numeral { negative, ..numeral })) {
            Some(decimal) if decimal.scale == 0 => decimal.whole().unwrap_or_default().into(),
            Some(decimal) => Operand::Decimal(decimal.into()),
            None => {
                self.log.error(
                    argument.word.span,
                    format!("a constant has at most {} digits", limits::CONSTANT_DIGITS),
                );
                Operand::Int(0)
            }
        }
    }

    fn body(&mut self, id: ProcId, body: &[Statement<'s>]) {
        let mut scope = std::mem::take(&mut self.locals);
        (self.labels, self.broken) = (Scope::default(), false);
        for statement in body {
            match statement {
                Statement::Locals(declarations) => {
                    let vars = self.declare(declarations, Role::Local, &mut scope);
                    self.program.procs[id].locals.extend(vars);
                }
                Statement::Label(word) => {
                    if let Some((_, first)) = self
                        .labels
                        .insert(word.text, (self.program.add_label(word.text), word.span))
                    {
                        self.log.repeated(word.span, "the label", word.text, first);
                    }
                }
                Statement::Operation(_) => {}
                Statement::Broken => self.broken = true,
            }
        }
        self.locals = scope;
        let operations = || {
            body.iter().filter_map(|statement| {
                if let Statement::Operation(operation) = statement { Some(operation) } else { None }
            })
        };
        // A result may take its type from another undeclared one that is written further down.
        for last_round in [false, false, true] {
            operations().for_each(|operation| self.declare_results(id, operation, last_round));
        }
        let instrs = body.iter().filter_map(|statement| match statement {
            Statement::Label(word) => {
                Some(Instr::new(Op::Label(self.labels[word.text].0), &[], &[], word.span))
            }
            Statement::Operation(operation) => self.instruction(operation),
            _ => None,
        });
        self.program.procs[id].body = instrs.collect();
    }

    fn find(&self, name: &str) -> Option<VarId> {
        self.locals.get(name).or_else(|| self.globals.get(name)).copied()
    }

    fn meaning(&self, operation: &Operation) -> Option<(Op, usize, usize)> {
        let name = operation.mnemonic.text;
        let builtin = MNEMONICS
            .iter()
            .find(|entry| entry.0 == name && !operation.is_call)
            .map(|entry| (entry.1, entry.2, entry.3));
        builtin.or_else(|| {
            let callee = *self.procs.get(name)?;
            let count = |role| self.program.params(callee, role).count();
            Some((Op::Call(callee), count(Role::Out), count(Role::In)))
        })
    }

    /// Declares each scalar that is written without a declaration.
    fn declare_results(&mut self, id: ProcId, operation: &Operation<'s>, last_round: bool) {
        for (place, &Argument { kind, word }) in operation.outs.iter().enumerate() {
            if kind != Kind::Name
                || self.labels.contains_key(word.text)
                || self.find(word.text).is_some()
            {
                continue;
            }
            let mut names = operation.ins.iter().filter(|input| input.kind == Kind::Name);
            let source = match self.meaning(operation).map(|meaning| meaning.0) {
                Some(Op::Jump(_) | Op::Branch(..) | Op::Store) => continue,
                Some(Op::Call(callee)) => self.program.params(callee, Role::Out).nth(place),
                _ => match names.next().map(|input| self.find(input.word.text)) {
                    Some(None) if !last_round => continue,
                    first => first.flatten(),
                },
            };
            let ty = source.map_or(Type::S64, |var| self.program.vars[var].ty);
            if !self.broken
                && !self.log.has_errors()
                && self.program.procs[id].locals.len() < 10_000
            {
                let mut warning = Diagnostic::warning(
                    word.span,
                    format!("{} is not declared; it is taken as {ty}", quote(word.text)),
                );
                warning.help = closest(word.text, self.locals.keys().copied().take(1000))
                    .map(|guess| format!("did you mean {}?", quote(guess)));
                self.log.add(warning);
            }
            let var = self.program.add_var(Var::new(
                word.text,
                ty,
                Shape::Scalar,
                Role::Undeclared,
                word.span,
            ));
            self.locals.insert(word.text, var);
            self.program.procs[id].locals.push(var);
        }
    }

    fn instruction(&mut self, operation: &Operation) -> Option<Instr> {
        let Operation { outs, ins, span, .. } = operation;
        let (op, results, inputs) =
            self.meaning(operation).or_else(|| self.unknown_mnemonic(operation))?;
        let short_branch = matches!(op, Op::Branch(..)) && outs.len() == 1;
        let bare_println = op == Op::Println && ins.is_empty();
        let noun = if op.targets().next().is_some() { "label" } else { "result" };
        self.count(operation, outs, if short_branch { 1 } else { results }, noun)?;
        self.count(operation, ins, if bare_println { 0 } else { inputs }, "input")?;

        let mut instr = Instr::new(op, &[], &[], *span);
        if let Op::Trap(_) = op {
            let kind = TrapKind::named(ins[0].word.text).filter(|_| ins[0].kind == Kind::Text);
            if kind.is_none() {
                let classes = TrapKind::ALL.map(|kind| format!("\"{}\"", kind.name())).join(", ");
                self.log.error(ins[0].word.span, format!("`trap` takes one of {classes}"));
            }
            return Some(Instr { op: Op::Trap(kind?), ..instr });
        }
        instr.ins.extend(ins.iter().filter_map(|input| self.operand(input)));
        if noun == "label" {
            let labels: Vec<LabelId> = outs.iter().filter_map(|label| self.label(label)).collect();
            let first = *labels.first().filter(|_| labels.len() == outs.len())?;
            instr.op = if let Op::Branch(relation, ..) = op {
                Op::Branch(relation, first, labels.get(1).copied())
            } else {
                Op::Jump(first)
            };
        } else {
            for out in outs {
                let var = self.operand(out)?.var();
                if var.is_none() {
                    self.log.error(out.word.span, "a result must be a variable, not a constant");
                }
                instr.outs.push(var?);
            }
        }
        if instr.ins.len() < ins.len() {
            return None;
        }
        if let Err((culprit, message)) = check::instruction(&self.program, &instr) {
            let (Culprit::Input(place) | Culprit::Result(place)) = culprit;
            self.log.error(
                if culprit == Culprit::Input(place) { ins } else { outs }[place].word.span,
                message,
            );
            return None;
        }
        for (place, operand) in
            instr.ins.iter().enumerate().filter(|(_, operand)| operand.is_constant())
        {
            if let Some(ty) = self.program.constant_type(&instr, place) {
                check::constant(operand, ty, ins[place].word.span, self.log);
            }
        }
        Some(instr)
    }

    fn unknown_mnemonic(&mut self, operation: &Operation) -> Option<(Op, usize, usize)> {
        let Word { text: name, span } = operation.mnemonic;
        let mnemonics = MNEMONICS.iter().map(|entry| entry.0).filter(|_| !operation.is_call);
        let what = if operation.is_call { "procedure" } else { "instruction or procedure" };
        let jumps = operation.outs.iter().any(|out| self.labels.contains_key(out.word.text));
        if self.unknown == Severity::Warning && !operation.is_call && !jumps {
            self.log.warning(
                span,
                format!("there is no {what} named {}, so this cannot run", quote(name)),
            );
            self.program.unknown.push(name.to_owned());
            return Some((
                Op::Unknown(self.program.unknown.len() as u32 - 1),
                operation.outs.len(),
                operation.ins.len(),
            ));
        }
        if self.find(name).is_some() && !operation.is_call {
            let error = Diagnostic::error(
                span,
                format!("expected a mnemonic, found the variable {}", quote(name)),
            );
            self.log.add(error.help("a value is copied with `mov`"));
        } else if name == "or" {
            self.log.add(
                Diagnostic::error(span, "there is no instruction named `or`")
                    .help("did you mean `ior`?"),
            );
        } else {
            self.log.unknown(span, what, name, mnemonics.chain(self.procs.keys().copied()));
        }
        None
    }

    fn count(
        &self,
        operation: &Operation,
        given: &[Argument],
        wanted: usize,
        noun: &str,
    ) -> Option<()> {
        if given.len() == wanted {
            return Some(());
        }
        let message = format!(
            "{} takes {}, but has {}",
            quote(operation.mnemonic.text),
            count(wanted, noun),
            given.len()
        );
        self.log.error(
            given.get(wanted).map_or(operation.mnemonic.span, |extra| extra.word.span),
            message,
        );
        None
    }

    fn operand(&self, argument: &Argument) -> Option<Operand> {
        let Word { text, span } = argument.word;
        match argument.kind {
            Kind::Text => Some(text.into()),
            Kind::Number { .. } => Some(self.constant(argument)),
            Kind::Name => {
                let var = self.find(text);
                if var.is_none() && self.labels.contains_key(text) {
                    self.log.error(span, format!("{} is a label, not a variable", quote(text)));
                } else if var.is_none() && !self.broken {
                    self.log.unknown(
                        span,
                        "variable",
                        text,
                        self.locals.keys().chain(self.globals.keys()).copied(),
                    );
                }
                var.map(Operand::Var)
            }
        }
    }

    fn label(&self, argument: &Argument) -> Option<LabelId> {
        let Word { text, span } = argument.word;
        if argument.kind == (Kind::Number { negative: true }) {
            self.log.error(span, "a label has no sign");
            return None;
        }
        let label = self.labels.get(text);
        if label.is_none() && !self.broken {
            self.log.unknown(span, "label", text, self.labels.keys().copied());
        }
        label.map(|label| label.0)
    }
}
