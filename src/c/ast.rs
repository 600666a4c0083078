//! As much of C's syntax as irx writes.

use compact_str::{CompactString, ToCompactString};
use smallvec::{SmallVec, smallvec};

use crate::source::Span;

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub globals: Vec<Global>,
    pub functions: Vec<Function>,

    /// The sizes in bits of the wide integer types that it uses.
    pub wide_sizes: Vec<u32>,
    /// For a library, what its header says.
    pub exports: Vec<Export>,
    /// If NAS has had to keep its stack: the source that forced that, and how.
    pub exact_because: Option<(Span, &'static str)>,
}

/// A public function, which returns nothing.
#[derive(Clone, Debug)]
pub struct Export {
    pub name: String,
    /// Each declaration, with the NAC argument that it stands for.
    pub params: Vec<(String, String)>,
}

#[derive(Clone, Debug)]
pub struct Global {
    pub name: CompactString,
    pub span: Span,
    pub declaration: Declaration,
}

pub type Block = Vec<(Span, Stmt)>;

#[derive(Clone, Debug)]
pub struct Declaration {
    /// The type and the declarator, such as `static int8_t table[4]`.
    pub head: String,
    pub values: Vec<Expr>,
    pub is_array: bool,
}

#[derive(Clone, Debug)]
pub struct Function {
    /// All that comes before the parameters, such as `static void step`.
    pub head: String,
    pub params: Vec<String>,
    pub span: Span,
    pub body: Block,
    /// For a support routine, one line on what it does.
    pub job: Option<String>,
}

#[derive(Clone, Debug)]
pub enum Stmt {
    Declare(Declaration),
    Do(Expr),
    Set(Expr, Expr),
    /// An `if` that takes one line.
    If(Expr, Vec<Stmt>),
    /// An `if` with a block for when it holds, and one for when it does not.
    Choice(Expr, Block, Block),
    Loop(Test, Block),
    Break,
    Continue,
    /// Jumps to the label that goes with a value, if there is one.
    Switch(Expr, Vec<(usize, CompactString)>),
    Label(CompactString),
    Goto(CompactString),
    Return(Option<Expr>),
}

/// The condition on which a loop goes on, and when it is tested.
#[derive(Clone, Debug)]
pub enum Test {
    None,
    Before(Expr),
    After(Expr),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Name(CompactString),
    /// Spelt out, with any suffix.
    Number(CompactString),
    Text(Vec<u8>),
    Unary(&'static str, Box<Expr>),
    Cast(&'static str, Box<Expr>),
    Binary(Box<Expr>, &'static str, Box<Expr>),
    /// A comparison by order of two floats. With a NaN, no other comparison is its opposite.
    Unordered(Box<Expr>),
    Choice(Box<[Expr; 3]>),
    Index(CompactString, Box<Expr>),
    /// A part of a wide integer, such as `limb[0]`.
    Member(Box<Expr>, &'static str),
    Call(CompactString, Vec<Expr>),
}

impl Function {
    pub fn name(&self) -> &str {
        self.head.rsplit(' ').next().unwrap_or_default()
    }
}

/// The name in a declarator such as `const int8_t *table[4]`.
pub fn declared_name(head: &str) -> &str {
    let before_length = head.split('[').next().unwrap_or_default();
    before_length.rsplit([' ', '*']).next().unwrap_or_default()
}

impl Declaration {
    pub fn scalar(head: String, value: impl Into<Option<Expr>>) -> Self {
        Self {
            head,
            values: value.into().into_iter().collect(),
            is_array: false,
        }
    }
}

impl Expr {
    pub fn name(name: impl Into<CompactString>) -> Self {
        Self::Name(name.into())
    }

    pub fn text(text: impl Into<Vec<u8>>) -> Self {
        Self::Text(text.into())
    }

    /// The most negative number of a type has no literal.
    pub fn int(value: i64) -> Self {
        match value {
            0.. => Self::Number(value.to_compact_string()),
            i64::MIN => Self::name("INT64_MIN"),
            -0x8000_0000 => Self::name("INT32_MIN"),
            _ => Self::int(-value).unary("-"),
        }
    }

    pub fn call(function: impl Into<CompactString>, arguments: impl Into<Vec<Self>>) -> Self {
        Self::Call(function.into(), arguments.into())
    }

    /// The exit code of a normal end. It is 0 only if all of the output could be written.
    pub fn exit_code() -> Self {
        Self::call("irx_finish", [])
    }

    pub fn unary(self, operator: &'static str) -> Self {
        Self::Unary(operator, Box::new(self))
    }

    pub fn cast(self, ty: &'static str) -> Self {
        if matches!(self, Self::Cast(own, _) if own == ty) {
            self
        } else {
            Self::Cast(ty, Box::new(self))
        }
    }

    pub fn binary(self, operator: &'static str, right: Self) -> Self {
        Self::Binary(Box::new(self), operator, Box::new(right))
    }

    /// The expressions directly inside this one.
    pub fn parts(&self) -> SmallVec<[&Self; 3]> {
        match self {
            Self::Name(_) | Self::Number(_) | Self::Text(_) => smallvec![],
            Self::Unary(_, inner)
            | Self::Cast(_, inner)
            | Self::Index(_, inner)
            | Self::Member(inner, _)
            | Self::Unordered(inner) => smallvec![&**inner],
            Self::Binary(left, _, right) => smallvec![&**left, &**right],
            Self::Choice(parts) => parts.iter().collect(),
            Self::Call(_, arguments) => arguments.iter().collect(),
        }
    }

    /// Lets `change` at this expression, and then at each one inside it.
    pub fn rewrite(&mut self, change: &mut impl FnMut(&mut Self)) {
        change(self);
        match self {
            Self::Name(_) | Self::Number(_) | Self::Text(_) => {}
            Self::Unary(_, inner)
            | Self::Cast(_, inner)
            | Self::Index(_, inner)
            | Self::Member(inner, _)
            | Self::Unordered(inner) => inner.rewrite(change),
            Self::Binary(left, _, right) => {
                left.rewrite(change);
                right.rewrite(change);
            }
            Self::Choice(parts) => {
                for part in parts.iter_mut() {
                    part.rewrite(change);
                }
            }
            Self::Call(_, arguments) => {
                for argument in arguments {
                    argument.rewrite(change);
                }
            }
        }
    }

    /// Shows `visit` every name that this uses.
    pub fn names<'e>(&'e self, visit: &mut impl FnMut(&'e str)) {
        if let Self::Name(name) | Self::Index(name, _) | Self::Call(name, _) = self {
            visit(name);
        }
        for part in self.parts() {
            part.names(visit);
        }
    }
}

/// How a statement uses a name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Use {
    Read,
    Write,
}

impl Stmt {
    pub fn call(function: impl Into<CompactString>, arguments: impl Into<Vec<Expr>>) -> Self {
        Self::Do(Expr::call(function, arguments))
    }

    pub fn trap(class: &str) -> Self {
        Self::call("irx_trap", [Expr::text(class)])
    }

    /// The condition, if any, and the label of a statement that does nothing but jump.
    pub fn as_jump(&self) -> Option<(Option<&Expr>, &str)> {
        match self {
            Self::Goto(label) => Some((None, label)),
            Self::If(condition, body) => match &body[..] {
                [Self::Goto(label)] => Some((Some(condition), label)),
                _ => None,
            },
            _ => None,
        }
    }

    /// The variable, the operator and the other operand of an assignment such as `x += y`.
    pub fn as_compound(&self) -> Option<(&str, &'static str, &Expr)> {
        const OPERATORS: [&str; 10] = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"];
        match self {
            Self::Set(place @ Expr::Name(name), Expr::Binary(left, operator, right))
                // clang takes `x |= x` for a slip.
                if **left == *place && **right != *place && OPERATORS.contains(operator) =>
            {
                Some((name, operator, right))
            }
            _ => None,
        }
    }

    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        let (first, second) = match self {
            Self::Choice(_, yes, no) => (Some(yes), Some(no)),
            Self::Loop(_, body) => (Some(body), None),
            _ => (None, None),
        };
        first.into_iter().chain(second)
    }

    pub fn blocks_mut(&mut self) -> impl Iterator<Item = &mut Block> {
        let (first, second) = match self {
            Self::Choice(_, yes, no) => (Some(yes), Some(no)),
            Self::Loop(_, body) => (Some(body), None),
            _ => (None, None),
        };
        first.into_iter().chain(second)
    }

    /// Lets `change` at every expression in this statement, and at each one inside those.
    pub fn rewrite(&mut self, change: &mut impl FnMut(&mut Expr)) {
        match self {
            Self::Declare(declaration) => {
                for value in &mut declaration.values {
                    value.rewrite(change);
                }
            }
            Self::Set(place, value) => {
                place.rewrite(change);
                value.rewrite(change);
            }
            Self::If(condition, body) => {
                condition.rewrite(change);
                for stmt in body {
                    stmt.rewrite(change);
                }
            }
            Self::Do(expr)
            | Self::Return(Some(expr))
            | Self::Switch(expr, _)
            | Self::Choice(expr, ..)
            | Self::Loop(Test::Before(expr) | Test::After(expr), _) => expr.rewrite(change),
            Self::Loop(Test::None, _)
            | Self::Break
            | Self::Continue
            | Self::Label(_)
            | Self::Goto(_)
            | Self::Return(None) => {}
        }
        for (_, stmt) in self.blocks_mut().flatten() {
            stmt.rewrite(change);
        }
    }

    /// Shows `visit` every label that this may jump to.
    pub fn targets<'s>(&'s self, visit: &mut impl FnMut(&'s CompactString)) {
        match self {
            Self::Goto(label) => visit(label),
            Self::Switch(_, cases) => {
                for (_, label) in cases {
                    visit(label);
                }
            }
            Self::If(_, body) => {
                for stmt in body {
                    stmt.targets(visit);
                }
            }
            _ => {}
        }
        for block in self.blocks() {
            for (_, stmt) in block {
                stmt.targets(visit);
            }
        }
    }

    /// Shows `visit` every name that this uses, and how.
    pub fn names<'s>(&'s self, visit: &mut impl FnMut(&'s str, Use)) {
        let mut read = |expr: &'s Expr| expr.names(&mut |name| visit(name, Use::Read));
        match self {
            Self::Declare(declaration) => {
                for value in &declaration.values {
                    read(value);
                }
            }
            Self::Do(expr) | Self::Return(Some(expr)) => read(expr),
            Self::Set(place, value) => {
                // To a compiler that looks for unused variables, `x += y` does not read `x`.
                read(self.as_compound().map_or(value, |(_, _, operand)| operand));
                let name = match place {
                    Expr::Name(name) => name,
                    Expr::Index(name, index) => {
                        read(index);
                        name
                    }
                    other => return read(other),
                };
                visit(name, Use::Write);
            }
            Self::If(condition, body) => {
                read(condition);
                for stmt in body {
                    stmt.names(visit);
                }
            }
            Self::Switch(condition, _)
            | Self::Choice(condition, ..)
            | Self::Loop(Test::Before(condition) | Test::After(condition), _) => read(condition),
            Self::Loop(Test::None, _)
            | Self::Break
            | Self::Continue
            | Self::Label(_)
            | Self::Goto(_)
            | Self::Return(None) => {}
        }
        for block in self.blocks() {
            for (_, stmt) in block {
                stmt.names(visit);
            }
        }
    }
}
