//! Says what a line of NAS does, by running it on a stack of expressions.
//!
//! ```text
//! push sb[1]; push 1; sub; call L005; pop sb[1]      // n = _wrap_s32 (n - 1)
//! ```

use std::collections::BTreeMap;

use super::ast::*;

/// What stands for a value that an earlier line has left on the stack.
const TOP: &str = "top";

/// How tightly an expression binds, from the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Test,
    Sum,
    Product,
    Atom,
}

#[derive(Clone)]
struct Expression {
    text: String,
    binding: Binding,
    constant: Option<i64>,
    /// The `i` and the constant of `i + 5`, which may turn out to be the address of an element.
    offset: Option<(String, i64)>,
}

impl Expression {
    fn new(text: impl Into<String>, binding: Binding) -> Self {
        Self {
            text: text.into(),
            binding,
            constant: None,
            offset: None,
        }
    }

    fn number(value: i64) -> Self {
        Self {
            constant: Some(value),
            ..Self::new(value.to_string(), Binding::Atom)
        }
    }

    fn in_parentheses_if(&self, needs_them: bool) -> String {
        if needs_them {
            format!("({})", self.text)
        } else {
            self.text.clone()
        }
    }
}

pub struct Explainer<'p> {
    program: &'p Program,
    globals: BTreeMap<i64, &'p Variable>,
    locals: BTreeMap<i64, &'p Variable>,
    stack: Vec<Expression>,
    /// What the line has put in `in` and not used yet.
    address: Option<Expression>,
    actions: Vec<String>,
    /// In the 2011 dialect, a routine starts by pushing its locals. This is the offset of the next.
    next_local: Option<i64>,
}

impl<'p> Explainer<'p> {
    pub fn new(program: &'p Program) -> Self {
        Self {
            program,
            globals: BTreeMap::new(),
            locals: BTreeMap::new(),
            stack: Vec::new(),
            address: None,
            actions: Vec::new(),
            next_local: None,
        }
    }

    /// Takes the names for the lines that follow.
    pub fn enter(&mut self, heading: &'p Heading) {
        self.locals.clear();
        self.next_local = (self.program.dialect == Dialect::Nas).then_some(0);
        for variable in &heading.variables {
            if variable.base == Register::Sb {
                self.globals.insert(variable.offset, variable);
            } else {
                self.locals.insert(variable.offset, variable);
            }
        }
    }

    pub fn explain(&mut self, line: &[Instr]) -> String {
        for instr in line {
            self.instruction(instr.op);
        }
        self.drop_address();
        for value in self.stack.drain(..) {
            self.actions.push(
                match self.next_local.and_then(|offset| self.locals.get(&offset)) {
                    Some(local) => format!("{} = {}", local.name, value.text),
                    None => format!("push {}", value.text),
                },
            );
            self.next_local = self.next_local.map(|offset| offset + 1);
        }
        std::mem::take(&mut self.actions).join("; ")
    }

    fn instruction(&mut self, op: Op) {
        let label = |id: LabelId| &self.program.labels[id];
        let action = match op {
            Op::PushNumber(value) => return self.stack.push(Expression::number(value)),
            Op::PushChar(b'\n') => return self.push("a newline"),
            Op::PushChar(byte) => return self.stack.push(Expression::number(byte.into())),
            Op::PushText(_) => return self.push("the text"),
            Op::Push(place) => {
                let name = self.name(place);
                return self.push(name);
            }
            Op::Get(Kind::Integer) => return self.push("the next number of the input"),
            Op::Get(Kind::Char) => return self.push("the next character of the input"),
            Op::Get(Kind::Text) => return self.push("the next line of the input"),
            Op::Binary(operator) => return self.binary(operator),
            Op::Negate => {
                let value = self.pop();
                let operand = value.in_parentheses_if(value.binding < Binding::Atom);
                return self.push(format!("-{operand}"));
            }
            Op::Call(target, count) => return self.call(target, count),
            Op::Pop(Place::Register(Register::In)) => {
                self.drop_address();
                self.address = Some(self.pop());
                return;
            }
            Op::Pop(Place::Register(Register::Sp)) => {
                format!("keep {} cells for the globals", self.pop().text)
            }
            Op::Pop(place) => format!("{} = {}", self.name(place), self.pop().text),
            Op::Jump(target) => format!("goto {}", label(target)),
            Op::JumpIf(true, target) => format!("if {} goto {}", self.pop().text, label(target)),
            Op::JumpIf(false, target) => {
                format!("unless {} goto {}", self.pop().text, label(target))
            }
            Op::Var { params, locals } => format!("arguments: {params}, locals: {locals}"),
            Op::Return => format!("return {}", self.pop().text),
            Op::End(_) => "stop".to_owned(),
            Op::Put(Kind::Char, _)
                if self.stack.last().is_some_and(|top| top.text != "a newline") =>
            {
                format!("print the character {}", self.pop().text)
            }
            Op::Put(..) => format!("print {}", self.pop().text),
            Op::Peek => format!("print {TOP}"),
        };
        self.actions.push(action);
    }

    fn push(&mut self, text: impl Into<String>) {
        self.stack.push(Expression::new(text, Binding::Atom));
    }

    fn pop(&mut self) -> Expression {
        self.stack
            .pop()
            .unwrap_or_else(|| Expression::new(TOP, Binding::Atom))
    }

    /// An unwanted result also goes to `in`. Then it was only the call that mattered.
    fn drop_address(&mut self) {
        if let Some(value) = self.address.take() {
            self.actions.push(value.text);
        }
    }

    fn binary(&mut self, operator: Operator) {
        let right = self.pop();
        let left = self.pop();
        // A long constant is built from parts.
        if let (Some(a), Some(b)) = (left.constant, right.constant)
            && let Some(value) = operator.apply(a, b)
            && i32::try_from(value).is_err()
        {
            return self.stack.push(Expression::number(value));
        }
        let (symbol, binding) = match operator {
            Operator::Add => ("+", Binding::Sum),
            Operator::Sub => ("-", Binding::Sum),
            Operator::Mul => ("*", Binding::Product),
            Operator::Div => ("/", Binding::Product),
            Operator::Mod => ("%", Binding::Product),
            Operator::And => ("and", Binding::Test),
            Operator::Or => ("or", Binding::Test),
            Operator::Compare(relation) => (relation.symbol(), Binding::Test),
        };
        let before =
            left.in_parentheses_if(left.binding < binding || left.binding == Binding::Test);
        let after = right.in_parentheses_if(right.binding <= binding);
        let mut value = Expression::new(format!("{before} {symbol} {after}"), binding);
        if operator == Operator::Add {
            value.offset = right.constant.map(|constant| (left.text, constant));
        }
        self.stack.push(value);
    }

    fn call(&mut self, target: LabelId, count: Option<u32>) {
        let (params, _) = self.program.call_counts(target, count);
        let mut arguments: Vec<String> = (0..params).map(|_| self.pop().text).collect();
        arguments.reverse();
        let callee = self.program.routine_name(target);
        self.push(format!("{callee} ({})", arguments.join(", ")));
    }

    fn name(&mut self, place: Place) -> String {
        let variable = match place {
            Place::Cell(Register::Sb, offset) => self.globals.get(&offset),
            Place::Cell(Register::Fp, offset) => self.locals.get(&offset),
            Place::Indexed(Register::Sb, Register::In) if self.address.is_some() => {
                let address = self.address.take().expect("it was just seen");
                return self
                    .element(&address)
                    .unwrap_or(format!("sb[{}]", address.text));
            }
            _ => None,
        };
        variable.map_or_else(|| place.to_string(), |variable| variable.name.to_string())
    }

    fn element(&self, address: &Expression) -> Option<String> {
        if let Some((index, first)) = &address.offset {
            let array = self
                .globals
                .get(first)
                .filter(|array| array.length.is_some())?;
            return Some(format!("{}[{index}]", array.name));
        }
        let cell = address.constant?;
        let (first, array) = self.globals.range(..=cell).next_back()?;
        let index = cell - first;
        (index < array.length?.into()).then(|| format!("{}[{index}]", array.name))
    }
}
