//! Numbers names and labels while the parser runs, and checks their use once all are known.

use rustc_hash::FxHashMap;

use super::ast::*;
use crate::limits;
use crate::source::syntax::Word;
use crate::source::{Diagnostic, Log, Span, quote};

const UNDEFINED: usize = usize::MAX;

pub struct Resolver<'s, 'l> {
    log: &'l Log,
    program: Program,
    names: FxHashMap<&'s str, NameId>,
    labels: FxHashMap<&'s str, LabelId>,
    /// For each name, its first use as a scalar and as an array. `.data` may come after either.
    uses: Vec<[Option<Span>; 2]>,
    /// The first mention of each label.
    mentions: Vec<Span>,
    cells: usize,
}

impl<'s, 'l> Resolver<'s, 'l> {
    pub fn new(log: &'l Log) -> Self {
        let (names, labels) = Default::default();
        Self {
            log,
            program: Program::default(),
            names,
            labels,
            uses: Vec::new(),
            mentions: Vec::new(),
            cells: 0,
        }
    }

    pub fn add(&mut self, op: Op, span: Span) {
        self.program.code.push(Instr { op, span });
    }

    pub fn name(&mut self, word: Word<'s>) -> NameId {
        *self.names.entry(word.text).or_insert_with(|| {
            self.program.names.push(Name {
                text: word.text.to_owned(),
                span: word.span,
                length: None,
            });
            self.uses.push([None; 2]);
            NameId::new(self.uses.len() - 1)
        })
    }

    pub fn scalar(&mut self, word: Word<'s>) -> NameId {
        let id = self.name(word);
        self.uses[id.index()][0].get_or_insert(word.span);
        id
    }

    pub fn array(&mut self, word: Word<'s>) -> NameId {
        let id = self.name(word);
        self.uses[id.index()][1].get_or_insert(word.span);
        id
    }

    pub fn declare_array(&mut self, word: Word<'s>, digits: Word) -> Op {
        let id = self.name(word);
        let mut length = digits.text.parse().unwrap_or(usize::MAX);
        if length > limits::CELLS - self.cells {
            let message =
                format!("this array is too large: the limit is {} cells in all", limits::CELLS);
            self.log.error(digits.span, message);
            length = 0;
        }
        self.cells += length;
        let name = &mut self.program.names[id];
        if name.length.replace(length as u32).is_some() {
            self.log.repeated(word.span, "the array", word.text, name.span);
        }
        name.span = word.span;
        Op::Data(id)
    }

    pub fn label(&mut self, word: Word<'s>) -> LabelId {
        *self.labels.entry(word.text).or_insert_with(|| {
            self.program.labels.push(Label { text: word.text.to_owned(), at: UNDEFINED });
            self.mentions.push(word.span);
            LabelId::new(self.mentions.len() - 1)
        })
    }

    pub fn define_label(&mut self, word: Word<'s>) {
        let id = self.label(word);
        if let Some(first) = self.program.code.get(self.program.labels[id].at) {
            return self.log.repeated(word.span, "the label", word.text, first.span);
        }
        if library(word.text).is_some() {
            self.log.error(
                word.span,
                format!("`{}` is a library routine and cannot be a label", word.text),
            );
        }
        self.program.labels[id].at = self.program.code.len();
        self.add(Op::Label(id), word.span);
    }

    pub fn callee(&mut self, word: Word<'s>) -> Callee {
        library(word.text).map_or_else(|| Callee::Label(self.label(word)), Callee::Library)
    }

    pub fn integer(&self, digits: Word, negative: bool) -> i32 {
        let size = digits.text.parse::<i64>().ok();
        size.and_then(|size| i32::try_from(if negative { -size } else { size }).ok())
            .unwrap_or_else(|| {
                self.log.error(digits.span, "this integer does not fit in 32 bits");
                0
            })
    }

    pub fn count(&self, digits: Word) -> u32 {
        self.integer(digits, false) as u32
    }

    pub fn float(&self, digits: Word, negative: bool) -> f64 {
        let size = digits.text.parse().unwrap_or(f64::INFINITY);
        if size.is_infinite() {
            self.log.error(digits.span, "this number is too large for a float");
        }
        if negative { -size } else { size }
    }

    pub fn finish(mut self) -> Program {
        let (program, log) = (&self.program, self.log);
        let defined = || {
            program
                .labels
                .iter()
                .filter(|label| label.at != UNDEFINED)
                .map(|label| label.text.as_str())
        };
        for (label, &span) in
            program.labels.iter().zip(&self.mentions).filter(|(label, _)| label.at == UNDEFINED)
        {
            log.unknown(
                span,
                "label",
                &label.text,
                defined().chain(Library::ALL.map(Library::name)),
            );
        }
        for (name, [as_scalar, as_array]) in program.names.iter().zip(&self.uses) {
            match (name.length, *as_scalar, *as_array) {
                (Some(_), Some(span), _) => {
                    let error = Diagnostic::error(
                        span,
                        format!("{} is an array and needs an index", quote(&name.text)),
                    );
                    log.add(
                        error
                            .related(name.span, "declared here")
                            .help("its address is written with `&`"),
                    );
                }
                (None, Some(_), Some(span)) => {
                    let error =
                        Diagnostic::error(span, format!("{} is not an array", quote(&name.text)));
                    log.add(error.help("an array is declared with `.data` and its length"));
                }
                (None, None, Some(span)) => {
                    let arrays = program.names.iter().filter(|other| other.length.is_some());
                    log.unknown(
                        span,
                        "`.data` array",
                        &name.text,
                        arrays.map(|array| array.text.as_str()),
                    );
                }
                _ => {}
            }
        }
        unlike_comparisons(program, log);
        match self.labels.get("main") {
            Some(&main) => self.program.main = main,
            None if log.has_errors() => {}
            None => log.error(Span::new(0, 0), "the program has no `main:` label to start at"),
        }
        self.program
    }
}

fn library(name: &str) -> Option<Library> {
    Library::ALL.into_iter().find(|routine| routine.name() == name)
}

/// Warns of a condition whose operands are sure to differ in type, since it is always false.
fn unlike_comparisons(program: &Program, log: &Log) {
    // For each name: never assigned, always given this one type, or anything.
    let mut held: Vec<Option<Option<Type>>> = vec![None; program.names.len()];
    for instr in &program.code {
        let ty = match &instr.op {
            Op::Copy(_, Operand::Literal(literal)) => Some(literal.ty()),
            Op::Not(..) | Op::Binary(_, _, Operator::And | Operator::Or, _) => Some(Type::Bool),
            Op::Address(_, exposed, _) => {
                held[exposed.index()] = Some(None);
                Some(Type::Pointer)
            }
            _ => None,
        };
        if let Some(Place::Name(name)) = instr.op.destination() {
            let known = &mut held[name.index()];
            *known = Some(ty.filter(|_| known.is_none_or(|before| before == ty)));
        }
    }
    let certain = |operand: &Operand| match operand {
        Operand::Literal(literal) => Some(literal.ty()),
        Operand::Place(Place::Name(name)) => held[name.index()].flatten(),
        Operand::Place(_) => None,
    };
    for instr in &program.code {
        if let Op::Branch { left, right, .. } = &instr.op
            && let (Some(a), Some(b)) = (certain(left), certain(right))
            && a != b
        {
            let message = format!(
                "this condition is always false: it compares {} with {}",
                a.described(),
                b.described()
            );
            log.warning(instr.span, message);
        }
    }
}
