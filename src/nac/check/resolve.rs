//! Builds the symbol tables from the declarations, and then has each instruction resolved.

use crate::nac::syntax::radix;
use rustc_hash::FxHashMap;

use super::operands;
use crate::base::limits;
use crate::machine::numeral::Numeral;
use crate::nac::ast::*;
use crate::nac::syntax::number::Decimal;
use crate::nac::syntax::parsed::*;
use crate::source::syntax::Word;
use crate::source::{Diagnostic, Log, Severity, Span, closest, count, quote};

/// Looking for a similar name is slow, so in a generated procedure with very many it is cut short.
const MOST_LOCALS_TO_WARN_IN: usize = 10_000;
const MOST_SIMILAR_NAMES: usize = 1000;

type Scope<'s, T> = FxHashMap<&'s str, T>;

pub fn resolve(items: Vec<Item>, log: &Log, unknown: Severity) -> Program {
    let mut resolver = Resolver {
        program: Program::default(),
        log,
        unknown,
        globals: Scope::default(),
        procs: Scope::default(),
        locals: Scope::default(),
        labels: Scope::default(),
        cells: 0,
        has_broken_statement: false,
    };
    resolver.program.spellings = radix::spellings(&items);
    resolver.program.hex_digits = radix::hex_digits(&resolver.program.spellings);
    // Headings come first, so that a body may use what is defined after it.
    let mut bodies = Vec::new();
    for item in items {
        match item {
            Item::Globals(declarations) => {
                let vars = resolver.declare(&declarations, Role::Global);
                resolver.program.globals.extend(vars);
            }
            Item::Procedure(definition) => {
                let id = resolver.heading(&definition);
                bodies.push((id, std::mem::take(&mut resolver.locals), definition.body));
            }
        }
    }
    if bodies.is_empty() && !log.has_errors() {
        log.error(Span::new(0, 0), "the program has no procedure");
    }
    for (id, params, body) in bodies {
        resolver.locals = params;
        resolver.body(id, &body);
    }
    resolver.program
}

pub(super) struct Resolver<'s, 'l> {
    pub program: Program,
    pub log: &'l Log,
    /// How serious a mnemonic with no meaning is.
    pub unknown: Severity,
    pub globals: Scope<'s, VarId>,
    pub procs: Scope<'s, ProcId>,
    pub locals: Scope<'s, VarId>,
    pub labels: Scope<'s, (LabelId, Span)>,
    /// Cells in the arrays so far.
    cells: u64,
    /// A statement here has a syntax error, and may have declared what seems to be missing.
    pub has_broken_statement: bool,
}

impl<'s> Resolver<'s, '_> {
    fn heading(&mut self, definition: &Definition<'s>) -> ProcId {
        let Word { text: name, span } = definition.name;
        let mut procedure = Procedure {
            end: definition.end,
            ..Procedure::new(name, span)
        };
        for (role, declaration) in &definition.params {
            procedure.params.extend(self.declare(declaration, *role));
        }
        let id = self.program.add_procedure(procedure);
        if let Some(first) = self.procs.insert(name, id) {
            self.log
                .repeated(span, "the procedure", name, self.program.procs[first].span);
        }
        id
    }

    fn body(&mut self, id: ProcId, body: &[Statement<'s>]) {
        self.labels = Scope::default();
        self.has_broken_statement = false;
        for statement in body {
            match statement {
                Statement::Locals(declarations) => {
                    let vars = self.declare(declarations, Role::Local);
                    self.program.procs[id].locals.extend(vars);
                }
                Statement::Label(word) => self.declare_label(*word),
                Statement::Operation(_) => {}
                Statement::Broken => self.has_broken_statement = true,
            }
        }
        // A result may take its type from another undeclared one that is written further down.
        let mut waiting: Vec<&Operation<'s>> = Vec::new();
        for statement in body {
            if let Statement::Operation(operation) = statement
                && !self.declare_results(id, operation, false)
            {
                waiting.push(operation);
            }
        }
        for is_last_round in [false, true] {
            waiting.retain(|operation| !self.declare_results(id, operation, is_last_round));
        }
        let mut instrs = Vec::with_capacity(body.len());
        for statement in body {
            match statement {
                Statement::Label(word) => {
                    let (label, _) = self.labels[word.text];
                    instrs.push(Instr::new(Op::Label(label), &[], &[], word.span));
                }
                Statement::Operation(operation) => instrs.extend(self.instruction(operation)),
                Statement::Locals(_) | Statement::Broken => {}
            }
        }
        self.program.procs[id].body = instrs;
    }

    fn declare_label(&mut self, word: Word<'s>) {
        let label = self.program.add_label(word.text);
        if let Some((_, first)) = self.labels.insert(word.text, (label, word.span)) {
            self.log.repeated(word.span, "the label", word.text, first);
        }
    }

    fn declare(&mut self, declarations: &Declarations<'s>, role: Role) -> Vec<VarId> {
        let is_scratch = declarations
            .items
            .iter()
            .all(|item| item.name.text.starts_with("__"));
        let widest = if is_scratch {
            limits::SCRATCH_WIDTH
        } else {
            limits::WIDTH
        };
        let ty = Type::parse(declarations.ty.text, widest).unwrap_or_else(|message| {
            self.log.error(declarations.ty.span, message);
            Type::S64
        });
        declarations
            .items
            .iter()
            .map(|item| self.declare_one(item, ty, role))
            .collect()
    }

    fn declare_one(&mut self, item: &Declaration<'s>, ty: Type, role: Role) -> VarId {
        let Word { text: name, span } = item.name;
        let mut var = Var::new(name, ty, self.shape(item, ty, role), role, span);
        let length = var.length() as usize;
        if let Some(extra) = item.init.get(length) {
            self.log.error(
                extra.word.span,
                format!(
                    "too many values for an array of {}",
                    count(length, "element")
                ),
            );
        }
        for written in &item.init {
            let value = self.constant(written);
            operands::constant(&value, ty, written.word.span, self.log);
            var.init.push(value);
        }
        let id = self.program.add_var(var);
        let scope = if role == Role::Global {
            &mut self.globals
        } else {
            &mut self.locals
        };
        if let Some(first) = scope.insert(name, id) {
            self.log
                .repeated(span, "the variable", name, self.program.vars[first].span);
        }
        id
    }

    fn shape(&mut self, item: &Declaration, ty: Type, role: Role) -> Shape {
        // After an error, this length keeps every initializer and index from causing another.
        const AFTER_ERROR: Shape = Shape::Array(u32::MAX);
        let (length, span) = match item.brackets {
            Brackets::None => return Shape::Scalar,
            Brackets::Empty if matches!(role, Role::In | Role::Out) => return Shape::Unsized,
            Brackets::Empty => (item.init.len() as u64, item.name.span),
            Brackets::Length(Argument { kind, word }) => {
                let is_whole = kind == Kind::Number { negative: false } && !word.text.contains('.');
                (
                    if is_whole {
                        let whole = radix::value(word.text).or_else(|| word.text.parse().ok());
                        whole
                            .and_then(|whole| whole.try_into().ok())
                            .unwrap_or(u64::MAX)
                    } else {
                        0
                    },
                    word.span,
                )
            }
        };
        if length == 0 {
            self.log.error(
                span,
                "this array needs a length: a whole number of at least 1",
            );
            return AFTER_ERROR;
        }
        let cells = length.saturating_mul(ty.cells().into());
        if cells > limits::NAC_CELLS - self.cells {
            self.log.error(
                span,
                format!(
                    "this array is too large: the limit is {} cells in all",
                    limits::NAC_CELLS
                ),
            );
            return AFTER_ERROR;
        }
        self.cells += cells;
        Shape::Array(length as u32)
    }

    pub fn constant(&self, argument: &Argument) -> Operand {
        let Word { text, span } = argument.word;
        let negative = argument.kind == Kind::Number { negative: true };
        if let Ok(size) = text.parse::<i64>() {
            return Operand::Int(if negative { -size } else { size });
        }
        if text.len() > limits::CONSTANT_DIGITS {
            self.log.error(
                span,
                format!("a constant has at most {} digits", limits::CONSTANT_DIGITS),
            );
            return Operand::Int(0);
        }
        if let Some(size) = radix::value(text) {
            return Operand::from(if negative { -size } else { size });
        }
        let numeral = Numeral::parse(text).expect("the lexer takes only numerals");
        let decimal = Decimal::from_numeral(&Numeral {
            negative,
            ..numeral
        })
        .expect("it is short enough");
        match decimal.whole() {
            Some(whole) if decimal.scale == 0 => whole.into(),
            _ => Operand::Decimal(decimal.into()),
        }
    }

    pub fn find(&self, name: &str) -> Option<VarId> {
        self.locals
            .get(name)
            .or_else(|| self.globals.get(name))
            .copied()
    }

    /// Declares each scalar that is written without a declaration. Returns false if one must wait
    /// for the type of an input.
    fn declare_results(
        &mut self,
        id: ProcId,
        operation: &Operation<'s>,
        is_last_round: bool,
    ) -> bool {
        let mut is_done = true;
        for (place, &Argument { kind, word }) in operation.outs.iter().enumerate() {
            if kind != Kind::Name
                || self.find(word.text).is_some()
                || self.labels.contains_key(word.text)
            {
                continue;
            }
            let first_input = operation.ins.iter().find(|input| input.kind == Kind::Name);
            // The variable whose type it takes.
            let model = match self.meaning(operation).map(|meaning| meaning.op) {
                Some(Op::Jump(_) | Op::Branch(..) | Op::Store) => continue,
                Some(Op::Call(callee)) => self.program.params(callee, Role::Out).nth(place),
                _ => {
                    let model = first_input.and_then(|input| self.find(input.word.text));
                    if first_input.is_some() && model.is_none() && !is_last_round {
                        is_done = false;
                        continue;
                    }
                    model
                }
            };
            let ty = model.map_or(Type::S64, |var| self.program.vars[var].ty);
            self.warn_of_undeclared(id, word, ty);
            let var = self.program.add_to(
                id,
                Var::new(word.text, ty, Shape::Scalar, Role::Undeclared, word.span),
            );
            self.locals.insert(word.text, var);
        }
        is_done
    }

    fn warn_of_undeclared(&self, id: ProcId, word: Word, ty: Type) {
        if self.has_broken_statement
            || self.log.has_errors()
            || self.program.procs[id].locals.len() >= MOST_LOCALS_TO_WARN_IN
        {
            return;
        }
        let message = format!("{} is not declared; it is taken as {ty}", quote(word.text));
        let guess = closest(
            word.text,
            self.locals.keys().copied().take(MOST_SIMILAR_NAMES),
        );
        self.log
            .add(Diagnostic::warning(word.span, message).suggest(guess));
    }
}
