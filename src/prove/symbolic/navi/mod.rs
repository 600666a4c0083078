//! The symbolic interpreter of NA'VI/PL. Its places are the statements, and the end of each block.

mod cells;

use super::context::{Context, trap};
use super::memory::Memory;
use super::{Halt, Language, Merge, Next, REACHES_CALLER};
use crate::base::ids::{IndexVec, table};
use crate::base::limits;
use crate::base::stack::with_stack;
use crate::machine::Want;
use crate::navi::ast::{
    self, BlockId, Condition, Operator, Program, StmtId, StmtKind, SymbolId, TermKind, WELL_FORMED,
};
use crate::prove::output::Piece;
use crate::prove::term::{Term, Terms};
use crate::{Ending, TrapKind};

pub struct Interpreter<'p> {
    program: &'p Program,
    places: Vec<Site>,
    place_of: IndexVec<StmtId, usize>,
    /// Where control goes when a statement is done.
    after: IndexVec<StmtId, usize>,
}

#[derive(Clone, Copy)]
enum Site {
    Statement(StmtId),
    EndOf(BlockId),
}

#[derive(Clone, Default, PartialEq)]
pub struct State {
    /// Each variable of the newest call of its block, by its symbol.
    variables: Memory<Term>,
    /// The variables that active calls have set aside.
    saved: Vec<Term>,
    values: Vec<Term>,
    frames: Vec<Frame>,
    /// Whether some callers are hidden, with the values that they have pushed.
    is_view: bool,
}

#[derive(Clone, PartialEq)]
struct Frame {
    resume: usize,
    /// The height of the value stack at the call.
    floor: usize,
}

impl<'p> Interpreter<'p> {
    pub fn new(program: &'p Program) -> Self {
        let blank = table(program.stmts.len(), 0);
        let mut this = Self {
            program,
            places: Vec::new(),
            place_of: blank.clone(),
            after: blank,
        };
        for (id, block) in program.blocks.iter_enumerated() {
            this.number(block.body());
            this.link(block.body(), this.places.len());
            this.places.push(Site::EndOf(id));
        }
        this
    }

    fn parts(&self, id: StmtId) -> Vec<StmtId> {
        match &self.program.stmts[id].kind {
            StmtKind::Sequence { stmts, .. } => stmts.clone(),
            StmtKind::If {
                then,
                otherwise: Some((_, otherwise)),
                ..
            } => vec![*then, *otherwise],
            StmtKind::If { then: body, .. } | StmtKind::While { body, .. } => vec![*body],
            _ => Vec::new(),
        }
    }

    fn number(&mut self, id: StmtId) {
        self.place_of[id] = self.places.len();
        self.places.push(Site::Statement(id));
        for part in self.parts(id) {
            with_stack(|| self.number(part));
        }
    }

    fn link(&mut self, id: StmtId, after: usize) {
        self.after[id] = after;
        let parts = self.parts(id);
        for (place, &part) in parts.iter().enumerate() {
            let next = match (&self.program.stmts[id].kind, parts.get(place + 1)) {
                (StmtKind::While { .. }, _) => self.place_of[id],
                (StmtKind::Sequence { .. }, Some(&next)) => self.place_of[next],
                _ => after,
            };
            with_stack(|| self.link(part, next));
        }
    }

    fn statement(&self, state: &mut State, id: StmtId, cx: &mut Context) -> Result<Next, Halt> {
        let after = self.after[id];
        match &self.program.stmts[id].kind {
            StmtKind::Empty => {}
            StmtKind::Assign(target, value) => {
                let value = self.expression(state, value, cx)?;
                state.set(target.id, value);
            }
            StmtKind::Call(callee) => {
                let block = &self.program.blocks[callee.id];
                for variable in self.program.variables(block) {
                    cx.session.spend(1)?;
                    state.saved.push(state.get(variable));
                    state.set(variable, Term::ZERO);
                }
                state.frames.push(Frame {
                    resume: after,
                    floor: state.values.len(),
                });
                return Ok(Next::Call(self.place_of[block.body()]));
            }
            StmtKind::Read(Some(target)) => state.set(target.id, cx.read(Want::signed(32))?),
            StmtKind::Read(None) if state.is_view => return Err(REACHES_CALLER.into()),
            StmtKind::Read(None) => {
                state.values.push(cx.read(Want::signed(32))?);
                if state.values.len() > limits::VALUE_STACK {
                    return Err(trap(TrapKind::OutOfBounds));
                }
            }
            StmtKind::Write(symbol) => {
                let value = match symbol {
                    Some(symbol) => self.symbol(state, symbol.id),
                    None => state.pop()?,
                };
                cx.print([Piece::integer(value)])?;
                cx.end_line()?;
            }
            StmtKind::Sequence { stmts, .. } => {
                return Ok(Next::Go(
                    stmts.first().map_or(after, |&first| self.place_of[first]),
                ));
            }
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                let no = otherwise.map_or(after, |(_, otherwise)| self.place_of[otherwise]);
                return Ok(Next::Branch {
                    condition: self.condition(state, condition, cx)?,
                    yes: self.place_of[*then],
                    no,
                });
            }
            StmtKind::While { condition, body } => {
                return Ok(Next::Branch {
                    condition: self.condition(state, condition, cx)?,
                    yes: self.place_of[*body],
                    no: after,
                });
            }
        }
        Ok(Next::Go(after))
    }

    fn leave(&self, state: &mut State, block: BlockId) -> Result<Next, Halt> {
        let frame = state.frames.pop().ok_or(Halt::End(Ending::Normal))?;
        let variables: Vec<SymbolId> = self
            .program
            .variables(&self.program.blocks[block])
            .collect();
        let saved = state.saved.split_off(state.saved.len() - variables.len());
        for (variable, value) in variables.into_iter().zip(saved) {
            state.set(variable, value);
        }
        state.values.truncate(frame.floor);
        Ok(Next::Return(frame.resume))
    }

    fn condition(
        &self,
        state: &State,
        condition: &Condition,
        cx: &mut Context,
    ) -> Result<Term, Halt> {
        match condition {
            Condition::Odd(value) => {
                let value = self.expression(state, value, cx)?;
                Ok(cx.terms().wrap(false, 1, value))
            }
            Condition::Compare(left, relation, right) => {
                let left = self.expression(state, left, cx)?;
                let right = self.expression(state, right, cx)?;
                Ok(cx.terms().compare(left, *relation, right))
            }
        }
    }

    fn expression(
        &self,
        state: &State,
        postfix: &[ast::Term],
        cx: &mut Context,
    ) -> Result<Term, Halt> {
        let mut stack: Vec<Term> = Vec::new();
        for term in postfix {
            cx.session.spend(1)?;
            let exact = match term.kind {
                TermKind::Group => continue,
                TermKind::Number(value) => i64::from(value).into(),
                TermKind::Symbol(symbol) => self.symbol(state, symbol),
                TermKind::Negate => cx.terms().negate(stack.pop().expect(WELL_FORMED)),
                TermKind::Binary(operator) => {
                    let b = stack.pop().expect(WELL_FORMED);
                    let a = stack.pop().expect(WELL_FORMED);
                    match operator {
                        Operator::Add => cx.terms().add(a, b),
                        Operator::Subtract => cx.terms().subtract(a, b),
                        Operator::Multiply => cx.terms().multiply(a, b),
                        Operator::Divide => {
                            cx.require_divisor(b)?;
                            cx.terms().quotient(a, b)
                        }
                    }
                }
            };
            stack.push(cx.in_32_bits(exact)?);
        }
        Ok(stack.pop().expect(WELL_FORMED))
    }

    fn symbol(&self, state: &State, symbol: SymbolId) -> Term {
        match self.program.symbols[symbol].constant {
            Some(value) => i64::from(value).into(),
            None => state.get(symbol),
        }
    }
}

impl Language for Interpreter<'_> {
    type State = State;

    fn start(&self, _: &mut Terms) -> (State, usize) {
        (
            State::default(),
            self.place_of[self.program.blocks[self.program.main()].body()],
        )
    }

    fn successors(&self) -> Vec<Vec<usize>> {
        let successors = |place: &Site| {
            let Site::Statement(id) = *place else {
                return Vec::new();
            };
            let mut next: Vec<usize> = self
                .parts(id)
                .into_iter()
                .map(|part| self.place_of[part])
                .collect();
            match &self.program.stmts[id].kind {
                StmtKind::Sequence { .. } if !next.is_empty() => next.truncate(1),
                StmtKind::If {
                    otherwise: Some(_), ..
                } => {}
                _ => next.push(self.after[id]),
            }
            next
        };
        self.places.iter().map(successors).collect()
    }

    fn size(state: &State) -> usize {
        state.variables.len() + state.saved.len() + state.values.len() + state.frames.len()
    }

    fn step(&self, state: &mut State, at: usize, cx: &mut Context) -> Result<Next, Halt> {
        match self.places[at] {
            Site::Statement(id) => self.statement(state, id, cx),
            Site::EndOf(block) => self.leave(state, block),
        }
    }
}

impl State {
    fn get(&self, variable: SymbolId) -> Term {
        self.variables.get(variable.raw().into())
    }

    fn set(&mut self, variable: SymbolId, value: Term) {
        self.variables.set(variable.raw().into(), value);
    }

    /// A call can pop only what it has pushed itself.
    fn pop(&mut self) -> Result<Term, Halt> {
        let floor = self.frames.last().map_or(0, |frame| frame.floor);
        let has_own = self.values.len() > floor;
        self.values
            .pop_if(|_| has_own)
            .ok_or(trap(TrapKind::OutOfBounds))
    }
}

impl Merge for State {
    fn can_merge(&self, other: &Self) -> bool {
        self.frames == other.frames
            && self.saved.can_merge(&other.saved)
            && self.values.can_merge(&other.values)
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        self.variables.merge(terms, condition, &other.variables);
        self.saved.merge(terms, condition, &other.saved);
        self.values.merge(terms, condition, &other.values);
    }
}
