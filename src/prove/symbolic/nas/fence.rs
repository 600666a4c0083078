//! Keeps a recursive procedure of NAS from relying on anything that its proof does not know.
//!
//! Its body is followed once, with its frame at [`FRAME`], and that run stands for every depth. This is
//! right only if the procedure leaves its callers' frames and its links alone, makes no number of an
//! address, and uses no cell that an earlier call has left behind. Each cell has a tag for that, and a
//! step that breaks a rule is blocked. The last rule also holds for the main program afterwards.

use std::collections::BTreeMap;

use super::super::REACHES_CALLER;
use super::State;
use crate::nas::ast::*;
use crate::prove::Obstacle;
use crate::prove::term::Term;

pub const FRAME: i64 = super::CELLS / 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tag {
    /// The value is the real one.
    Known,
    /// The value is off by as much as the frame is.
    Address,
    /// Only `ret` may touch it.
    Link,
    /// The value means nothing. It can be copied, but not used.
    Unknown,
}

#[derive(Clone, PartialEq)]
pub struct Fence {
    /// While the frame is not at its real place: the cells below this are the globals.
    pub globals_end: Option<i64>,
    /// A cell without an entry in `tags` is known below this address, and unknown from it on.
    pub known_end: i64,
    pub tags: BTreeMap<i64, Tag>,
}

type Checked<T = ()> = Result<T, Obstacle>;

fn require(holds: bool) -> Checked {
    if holds { Ok(()) } else { Err(REACHES_CALLER) }
}

pub fn concrete(term: Term) -> Checked<i64> {
    match term {
        // The margin keeps sums of addresses from wrapping.
        Term::Small(value) if value.unsigned_abs() < 1 << 40 => Ok(value),
        _ => Err(REACHES_CALLER),
    }
}

impl Fence {
    pub fn bounds(&self) -> (Option<i64>, i64) {
        (self.globals_end, self.known_end)
    }

    pub fn tag(&self, address: i64) -> Tag {
        let tag = self.tags.get(&address).copied();
        tag.unwrap_or(self.usual_tag(address))
    }

    fn usual_tag(&self, address: i64) -> Tag {
        if address < self.known_end {
            Tag::Known
        } else {
            Tag::Unknown
        }
    }

    pub fn set(&mut self, address: i64, tag: Tag) {
        if tag == self.usual_tag(address) {
            self.tags.remove(&address);
        } else {
            self.tags.insert(address, tag);
        }
    }

    pub fn merge(&mut self, other: &Self) {
        let addresses: Vec<i64> = self.tags.keys().chain(other.tags.keys()).copied().collect();
        for address in addresses {
            if self.tag(address) != other.tag(address) {
                self.set(address, Tag::Unknown);
            }
        }
    }

    /// The tag that stands for `tag` while the frame is moved. At its real place, all is as it seems.
    pub fn if_moved(&self, tag: Tag) -> Tag {
        if self.globals_end.is_some() {
            tag
        } else {
            Tag::Known
        }
    }

    /// Follows the tags through a step that is about to be taken.
    pub fn check_step(&mut self, program: &Program, op: Op, state: &State) -> Checked {
        self.step(state)?.run(program, op)
    }

    /// The same for the call of a linked routine, which only takes its arguments and gives a result.
    pub fn check_routine(&mut self, params: u32, state: &State) -> Checked {
        let mut step = self.step(state)?;
        for _ in 0..params {
            step.pop_known()?;
        }
        step.push(Tag::Known)
    }

    fn step<'s>(&'s mut self, state: &'s State) -> Checked<Step<'s>> {
        Ok(Step {
            fence: self,
            state,
            sp: concrete(state.registers[Register::Sp as usize])?,
        })
    }
}

struct Step<'s> {
    fence: &'s mut Fence,
    state: &'s State,
    sp: i64,
}

impl Step<'_> {
    fn run(&mut self, program: &Program, op: Op) -> Checked {
        match op {
            Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) | Op::Get(_) => {
                self.push(Tag::Known)
            }
            Op::Push(Place::Register(Register::Sp | Register::Fp)) => {
                self.push(self.fence.if_moved(Tag::Address))
            }
            Op::Push(Place::Register(Register::Sb | Register::In)) => self.push(Tag::Known),
            Op::Push(Place::Cell(base, offset)) => self.push_cell(base, offset),
            Op::Push(Place::Indexed(base, index)) => self.push_cell(base, self.index(index)?),
            Op::Pop(Place::Register(Register::Sp)) => {
                require(self.pop()? == self.fence.if_moved(Tag::Address))
            }
            Op::Pop(Place::Register(Register::Sb | Register::Fp)) => Err(REACHES_CALLER),
            Op::Pop(Place::Register(Register::In)) | Op::JumpIf(..) | Op::Put(..) => {
                self.pop_known()
            }
            Op::Pop(Place::Cell(base, offset)) => self.pop_to(base, offset),
            Op::Pop(Place::Indexed(base, index)) => self.pop_to(base, self.index(index)?),
            Op::Binary(operator) => {
                let (right, left) = (self.pop()?, self.pop()?);
                match (left, operator, right) {
                    (Tag::Known, _, Tag::Known) => self.push(Tag::Known),
                    (Tag::Address, Operator::Add | Operator::Sub, Tag::Known)
                    | (Tag::Known, Operator::Add, Tag::Address) => self.push(Tag::Address),
                    _ => Err(REACHES_CALLER),
                }
            }
            Op::Negate | Op::Peek => {
                self.pop_known()?;
                self.push(Tag::Known)
            }
            Op::Call(label, count) => {
                self.call(program.dialect, program.call_counts(label, count).0)
            }
            Op::Return => self.leave(program.dialect),
            Op::Jump(_) | Op::Var { .. } | Op::End(_) => Ok(()),
        }
    }

    fn register(&self, register: Register) -> Checked<i64> {
        match register {
            Register::Sp => Ok(self.sp),
            _ => concrete(self.state.registers[register as usize]),
        }
    }

    fn index(&self, register: Register) -> Checked<i64> {
        require(register == Register::In)?;
        self.register(register)
    }

    /// The address of a cell that may be read or written.
    fn address(&self, base: Register, offset: i64) -> Checked<i64> {
        let address = self.register(base)? + concrete(offset.into())?;
        if let Some(globals_end) = self.fence.globals_end {
            let is_own = match base {
                Register::Fp | Register::Sp => address >= FRAME,
                Register::Sb | Register::In => address < globals_end,
            };
            require(is_own)?;
        }
        require(self.fence.tag(address) != Tag::Link)?;
        Ok(address)
    }

    fn push(&mut self, tag: Tag) -> Checked {
        let top = self.address(Register::Sp, 0)?;
        self.fence.set(top, tag);
        self.sp += 1;
        Ok(())
    }

    fn pop(&mut self) -> Checked<Tag> {
        self.sp -= 1;
        Ok(self.fence.tag(self.address(Register::Sp, 0)?))
    }

    fn pop_known(&mut self) -> Checked {
        require(self.pop()? == Tag::Known)
    }

    fn push_cell(&mut self, base: Register, offset: i64) -> Checked {
        self.push(self.fence.tag(self.address(base, offset)?))
    }

    fn pop_to(&mut self, base: Register, offset: i64) -> Checked {
        let tag = self.pop()?;
        let address = self.address(base, offset)?;
        self.fence.set(address, tag);
        Ok(())
    }

    fn call(&mut self, dialect: Dialect, params: u32) -> Checked {
        let mut arguments = Vec::new();
        if dialect != Dialect::Nas {
            for _ in 0..params {
                require(self.sp > 0)?;
                arguments.push(self.pop()?);
            }
        }
        for _ in 0..links(dialect) {
            self.push(self.fence.if_moved(Tag::Link))?;
        }
        for tag in arguments.into_iter().rev() {
            self.push(tag)?;
        }
        Ok(())
    }

    fn leave(&mut self, dialect: Dialect) -> Checked {
        let result = self.pop()?;
        let fp = self.register(Register::Fp)?;
        let first_link = fp - links(dialect);
        for address in first_link..fp {
            require(self.fence.tag(address) == self.fence.if_moved(Tag::Link))?;
            self.fence.set(address, self.fence.if_moved(Tag::Unknown));
        }
        self.sp = match dialect {
            Dialect::Nas => concrete(self.state.cells.get(first_link))?,
            _ => first_link,
        };
        self.push(result)
    }
}

/// How many links a call leaves under `fp`.
pub fn links(dialect: Dialect) -> i64 {
    if dialect == Dialect::Nas { 3 } else { 2 }
}
