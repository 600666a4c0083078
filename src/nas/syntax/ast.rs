//! A NAS program: one list of instructions, with labels, strings and formats in tables beside it.

use compact_str::CompactString;

use super::format::Format;
use crate::base::ids::{IndexVec, id};
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::source::Span;

id!(LabelId);
id!(TextId);
id!(FormatId);

/// The address of the first string. Strings are opaque, so this only has to be no likely number.
const TEXT_BASE: i64 = 1 << 46;
/// The distance from one string's address to the next, which is more than any string is long.
const TEXT_SPACING: i64 = 1 << 32;

/// The address of a string. The program's own come first, and then the lines that it has read.
pub fn text_address(number: usize) -> i64 {
    TEXT_BASE + number as i64 * TEXT_SPACING
}

/// The number of the string that an address may point into, and how far into it.
pub fn text_at(address: i64) -> Option<(usize, usize)> {
    let distance = address
        .checked_sub(TEXT_BASE)
        .filter(|&distance| distance >= 0)?;
    Some((
        (distance / TEXT_SPACING) as usize,
        (distance % TEXT_SPACING) as usize,
    ))
}

/// The two calling conventions of NAS.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Dialect {
    /// The 2011 form: `call L, N`.
    Nas,
    /// `call L`, with `var P, K` at the label.
    #[default]
    Nas2,
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub code: Vec<Instr>,
    pub labels: IndexVec<LabelId, Label>,
    pub texts: IndexVec<TextId, Text>,
    pub formats: IndexVec<FormatId, Format>,
    pub dialect: Dialect,
    /// The names of routines and cells, in the order of the code. Comments carry them.
    pub headings: Vec<Heading>,
    /// Whether the printer writes comments. It does not for a parsed program, which has its own.
    pub is_lowered: bool,
}

#[derive(Clone, Debug)]
pub struct Label {
    pub number: u64,
    /// The index of the instruction it names; the length of the code if it stands last.
    pub at: usize,
    pub span: Span,
}

/// What the comment above a routine says, as in `// gcd: fp[0] a, fp[1] b`.
#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    /// The routine's first instruction.
    pub at: usize,
    pub name: String,
    /// For a support routine, one line on what it does.
    pub job: Option<String>,
    pub variables: Vec<Variable>,
}

/// A name for a cell, or for the cells of an array from that one up.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    pub base: Register,
    pub offset: i64,
    pub name: CompactString,
    pub length: Option<u32>,
}

/// A string literal as it is written between its quotes.
#[derive(Clone, Debug)]
pub struct Text(pub String);

impl Text {
    /// The original tools cut a string to this many bytes.
    pub const LONGEST: usize = 500;
}

#[derive(Clone, Copy, Debug)]
pub struct Instr {
    pub op: Op,
    pub span: Span,
    /// Whether it is printed first on a line.
    pub starts_line: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    PushNumber(i64),
    PushChar(u8),
    PushText(TextId),
    Push(Place),
    Pop(Place),
    Binary(Operator),
    Negate,
    Jump(LabelId),
    /// `j1` jumps on any non-zero value, `j0` on zero.
    JumpIf(bool, LabelId),
    /// The count of arguments belongs to the 2011 dialect.
    Call(LabelId, Option<u32>),
    Var {
        params: u32,
        locals: u32,
    },
    Return,
    End(Option<TrapKind>),
    Put(Kind, Style),
    Get(Kind),
    /// `dbi`: prints the top without popping it.
    Peek,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Register {
    Sb,
    Fp,
    In,
    Sp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Register(Register),
    /// `fp[3]`
    Cell(Register, i64),
    /// `sb[in]`
    Indexed(Register, Register),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Mod,
    And,
    Or,
    Compare(Relation),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Integer,
    Char,
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Line,
    Bare,
    Formatted(FormatId),
}

/// The instructions that are spelt as one word.
pub const WORDS: [(&str, Op); 26] = [
    ("add", Op::Binary(Operator::Add)),
    ("sub", Op::Binary(Operator::Sub)),
    ("mul", Op::Binary(Operator::Mul)),
    ("div", Op::Binary(Operator::Div)),
    ("mod", Op::Binary(Operator::Mod)),
    ("and", Op::Binary(Operator::And)),
    ("or", Op::Binary(Operator::Or)),
    ("compeq", Op::Binary(Operator::Compare(Relation::Eq))),
    ("compne", Op::Binary(Operator::Compare(Relation::Ne))),
    ("complt", Op::Binary(Operator::Compare(Relation::Lt))),
    ("comple", Op::Binary(Operator::Compare(Relation::Le))),
    ("compgt", Op::Binary(Operator::Compare(Relation::Gt))),
    ("compge", Op::Binary(Operator::Compare(Relation::Ge))),
    ("neg", Op::Negate),
    ("ret", Op::Return),
    ("end", Op::End(None)),
    ("puti", Op::Put(Kind::Integer, Style::Line)),
    ("putc", Op::Put(Kind::Char, Style::Line)),
    ("puts", Op::Put(Kind::Text, Style::Line)),
    ("puti_", Op::Put(Kind::Integer, Style::Bare)),
    ("putc_", Op::Put(Kind::Char, Style::Bare)),
    ("puts_", Op::Put(Kind::Text, Style::Bare)),
    ("geti", Op::Get(Kind::Integer)),
    ("getc", Op::Get(Kind::Char)),
    ("gets", Op::Get(Kind::Text)),
    ("dbi", Op::Peek),
];

impl Op {
    pub fn mnemonic(self) -> &'static str {
        match self {
            Self::PushNumber(_) | Self::PushChar(_) | Self::PushText(_) | Self::Push(_) => "push",
            Self::Pop(_) => "pop",
            Self::Jump(_) => "jmp",
            Self::JumpIf(true, _) => "j1",
            Self::JumpIf(false, _) => "j0",
            Self::Call(..) => "call",
            Self::Var { .. } => "var",
            Self::End(_) => "end",
            Self::Put(kind, Style::Formatted(_)) => Self::Put(kind, Style::Line).mnemonic(),
            _ => {
                WORDS
                    .iter()
                    .find(|word| word.1 == self)
                    .expect("all others are one word")
                    .0
            }
        }
    }

    /// The label that this jumps to or calls.
    pub fn label(self) -> Option<LabelId> {
        match self {
            Self::Jump(label) | Self::JumpIf(_, label) | Self::Call(label, _) => Some(label),
            _ => None,
        }
    }

    /// Whether control can go on to the next instruction.
    pub fn continues(self) -> bool {
        !matches!(self, Self::Jump(_) | Self::Return | Self::End(_))
    }

    /// How many values this pops, and how many it then pushes. A call depends on its callee too.
    pub fn stack_effect(self) -> Option<(i64, i64)> {
        Some(match self {
            Self::PushNumber(_)
            | Self::PushChar(_)
            | Self::PushText(_)
            | Self::Push(_)
            | Self::Get(_) => (0, 1),
            Self::Pop(_) | Self::JumpIf(..) | Self::Put(..) | Self::Return => (1, 0),
            Self::Binary(_) => (2, 1),
            Self::Negate | Self::Peek => (1, 1),
            Self::Jump(_) | Self::Var { .. } | Self::End(_) => (0, 0),
            Self::Call(..) => return None,
        })
    }

    /// The number that this pushes, if it is a literal.
    pub fn literal(self) -> Option<i64> {
        match self {
            Self::PushNumber(value) => Some(value),
            Self::PushChar(byte) => Some(byte.into()),
            Self::PushText(text) => Some(text_address(text.index())),
            _ => None,
        }
    }
}

impl Operator {
    /// `None` is a division by zero.
    #[inline(always)]
    pub fn apply(self, a: i64, b: i64) -> Option<i64> {
        Some(match self {
            Self::Add => a.wrapping_add(b),
            Self::Sub => a.wrapping_sub(b),
            Self::Mul => a.wrapping_mul(b),
            Self::Div | Self::Mod if b == 0 => return None,
            Self::Div => a.wrapping_div(b),
            Self::Mod => a.wrapping_rem(b),
            Self::And => i64::from(a != 0 && b != 0),
            Self::Or => i64::from(a != 0 || b != 0),
            Self::Compare(relation) => i64::from(relation.holds(a, b)),
        })
    }
}

impl Dialect {
    /// The cells that a call pushes beside its arguments and locals.
    pub(crate) fn links(self) -> i64 {
        if self == Self::Nas { 3 } else { 2 }
    }

    /// The offset from `fp` of the first of a function's parameters.
    pub(crate) fn first_param(self, params: i64) -> i64 {
        if self == Self::Nas {
            -self.links() - params
        } else {
            0
        }
    }
}

impl Register {
    pub const ALL: [Self; 4] = [Self::Sb, Self::Fp, Self::In, Self::Sp];

    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl Text {
    /// The string's bytes. An unknown escape keeps its backslash.
    pub fn bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        let mut written = self.0.bytes();
        while let Some(byte) = written.next() {
            if byte != b'\\' {
                bytes.push(byte);
                continue;
            }
            match written.next() {
                Some(b'n') => bytes.push(b'\n'),
                Some(b't') => bytes.push(b'\t'),
                Some(b'"') => bytes.push(b'"'),
                Some(other) => bytes.extend([b'\\', other]),
                None => bytes.push(b'\\'),
            }
        }
        bytes
    }
}

impl Program {
    pub fn target(&self, label: LabelId) -> usize {
        self.labels[label].at
    }

    pub fn heading_at(&self, at: usize) -> Option<&Heading> {
        let place = self
            .headings
            .binary_search_by_key(&at, |heading| heading.at);
        Some(&self.headings[place.ok()?])
    }

    /// The name in a routine's heading, or else its label.
    pub fn routine_name(&self, label: LabelId) -> String {
        match self.heading_at(self.target(label)) {
            Some(heading) => heading.name.clone(),
            None => self.labels[label].to_string(),
        }
    }

    /// The counts in the `var` at a label, if there is one.
    pub fn frame(&self, label: LabelId) -> Option<(u32, u32)> {
        match self.code.get(self.target(label))?.op {
            Op::Var { params, locals } => Some((params, locals)),
            _ => None,
        }
    }

    /// The number of a call's arguments, and of the locals that it makes room for.
    pub fn call_counts(&self, label: LabelId, count: Option<u32>) -> (u32, u32) {
        match count {
            Some(count) => (count, 0),
            None => self.frame(label).expect("the checker has found the `var`"),
        }
    }
}

impl std::fmt::Display for Label {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "L{:03}", self.number)
    }
}
