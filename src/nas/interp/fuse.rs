//! Fuses common runs of instructions into single operations for `fast`.
//!
//! `push fp[0]; push 1; sub; pop fp[1]` is four dispatches as it stands, and one when fused.

use crate::base::relation::Relation;
use crate::nas::ast::{Dialect, Op, Operator, Place, Program, Register};

/// `sb[offset]` or `fp[offset]`. The address is `(fp & mask) + offset`, which takes no branch.
#[derive(Clone, Copy)]
pub struct Address {
    pub mask: i32,
    pub offset: i32,
}

/// A jump's last field is the index of a fused operation.
#[derive(Clone, Copy)]
pub enum Fast {
    /// Not fused: the reference interpreter takes over.
    Slow,
    /// Counts this many steps.
    Count(u32),
    PushNumber(i64),
    Push(Address),
    /// `push sb[in]`
    PushIndexed,
    Pop(Address),
    PopIn,
    /// `pop sb[in]`
    PopIndexed,
    /// `push fp[in]` and `pop fp[in]`
    PushLocalIndexed,
    PopLocalIndexed,
    /// `push sp; push n; add; pop sp`, or `sub` with the amount negated; the pushed `n` comes last.
    MoveTop(i32, i32),
    PushFp,
    Negate,
    Binary(Operator),
    /// `push n; op`
    WithNumber(Operator, i64),
    /// `push a; op`
    WithCell(Operator, Address),
    /// `push a; pop to`
    Move(Address, Address),
    /// `push a; push n; add`, or `sub` with the amount negated; the pushed `n` comes last.
    Offset(Address, i64, i32),
    /// `push a; push n; add; pop to`
    OffsetTo(Address, i32, Address),
    /// `push a; push b; add; pop to`
    SumTo(Address, Address, Address),
    /// `push a; push n; add; pop in; push sb[in]`
    LoadElement(Address, i32),
    /// `push a; push n; add; pop in; push b; pop sb[in]`
    StoreElement(Address, i32, Address),
    Jump(u32),
    JumpIf(bool, u32),
    /// `push a; push n; compXX; j0` or `j1`
    TestNumber(Address, i32, Relation, bool, u32),
    /// A `jmp` to a `TestNumber` that makes the test itself, and goes past it unless it would jump.
    LoopNumber(Address, i32, Relation, bool, u32),
    /// `push a; compXX; j0` or `j1`, against the top of the stack
    TestCell(Address, Relation, bool, u32),
    /// `push a; j0` or `j1`
    TestZero(Address, bool, u32),
    /// A call, a return and `push n; ret` in the 2011 dialect.
    CallOver {
        count: u32,
        resume: u32,
        target: u32,
    },
    ReturnOver,
    ReturnNumberOver(i64),
    /// A nas2 call.
    Call {
        params: u32,
        locals: u32,
        resume: u32,
        target: u32,
    },
    Return,
    /// `push n; ret`
    ReturnNumber(i64),
}

pub struct Fused {
    pub ops: Vec<Fast>,
    /// The first instruction of each operation.
    pub origins: Vec<u32>,
    /// The operation that starts at each instruction, or [`INSIDE`].
    pub entries: Vec<u32>,
}

pub const INSIDE: u32 = u32::MAX;

/// The instructions in the longest run that `pattern` knows.
const LONGEST_PATTERN: usize = 6;

/// Fuses a program, unless it moves `sb`, which the operations take to be zero.
pub fn fuse(program: &Program, counted: bool) -> Option<Fused> {
    let ops: Vec<Op> = program.code.iter().map(|instr| instr.op).collect();
    if ops.contains(&Op::Pop(Place::Register(Register::Sb))) {
        return None;
    }
    let is_target = program.targets();
    let mut fused = Fused {
        ops: Vec::new(),
        origins: Vec::new(),
        entries: vec![INSIDE; ops.len() + 1],
    };
    let mut at = 0;
    while at <= ops.len() {
        // Nothing may jump into the middle of an operation.
        let furthest = ops.len().min(at + LONGEST_PATTERN);
        let end = (at + 1..furthest)
            .find(|&next| is_target[next])
            .unwrap_or(furthest);
        let longest = (at + 1..=end)
            .rev()
            .find_map(|end| Some((pattern(program, &ops[at..end], at)?, end - at)));
        let (op, length) = longest.unwrap_or((Fast::Slow, 1));
        fused.entries[at] = fused.ops.len() as u32;
        if counted && !matches!(op, Fast::Slow) {
            fused.ops.push(Fast::Count(length as u32));
        }
        // `var` does nothing, so unless steps are counted it needs no operation.
        if counted || !matches!(op, Fast::Count(_)) {
            fused.ops.push(op);
        }
        fused.origins.resize(fused.ops.len(), at as u32);
        at += length;
    }
    fused.resolve_jumps();
    fused.invert_loops();
    Some(fused)
}

impl Fused {
    /// Makes each jump name an operation in place of an instruction.
    fn resolve_jumps(&mut self) {
        for op in &mut self.ops {
            if let Fast::Jump(target)
            | Fast::JumpIf(_, target)
            | Fast::TestNumber(.., target)
            | Fast::TestCell(.., target)
            | Fast::TestZero(.., target)
            | Fast::CallOver { target, .. }
            | Fast::Call { target, .. } = op
            {
                *target = self.entries[*target as usize];
            }
        }
    }

    fn invert_loops(&mut self) {
        for at in 0..self.ops.len() {
            if let Fast::Jump(head) = self.ops[at]
                && let Fast::TestNumber(a, number, relation, when, _) = self.ops[head as usize]
            {
                self.ops[at] = Fast::LoopNumber(a, number, relation, when, head);
            }
        }
    }
}

fn cell(place: Place) -> Option<Address> {
    match place {
        Place::Cell(Register::Sb, offset) => Some(Address {
            mask: 0,
            offset: small(offset)?,
        }),
        Place::Cell(Register::Fp, offset) => Some(Address {
            mask: -1,
            offset: small(offset)?,
        }),
        _ => None,
    }
}

fn small(number: i64) -> Option<i32> {
    number.try_into().ok()
}

/// The operation that does just what `ops` do. They start at the instruction `at`.
fn pattern(program: &Program, ops: &[Op], at: usize) -> Option<Fast> {
    use Op::{Binary, JumpIf, Pop, Push, PushNumber};
    use Operator::{Add, Compare, Sub};
    const IN: Place = Place::Register(Register::In);
    const SP: Place = Place::Register(Register::Sp);
    const LOCAL_ELEMENT: Place = Place::Indexed(Register::Fp, Register::In);
    const ELEMENT: Place = Place::Indexed(Register::Sb, Register::In);

    let target = |label| program.target(label) as u32;
    Some(match *ops {
        [Push(SP), PushNumber(n), Binary(Add), Pop(SP)] => Fast::MoveTop(small(n)?, small(n)?),
        [Push(SP), PushNumber(n), Binary(Sub), Pop(SP)] => {
            Fast::MoveTop(small(n.wrapping_neg())?, small(n)?)
        }
        [
            Push(a),
            PushNumber(n),
            Binary(Add),
            Pop(IN),
            Push(b),
            Pop(ELEMENT),
        ] => Fast::StoreElement(cell(a)?, small(n)?, cell(b)?),
        [Push(a), PushNumber(n), Binary(Add), Pop(IN), Push(ELEMENT)] => {
            Fast::LoadElement(cell(a)?, small(n)?)
        }
        [Push(a), PushNumber(n), Binary(Add), Pop(to)] => {
            Fast::OffsetTo(cell(a)?, small(n)?, cell(to)?)
        }
        [Push(a), Push(b), Binary(Add), Pop(to)] => Fast::SumTo(cell(a)?, cell(b)?, cell(to)?),
        [
            Push(a),
            PushNumber(n),
            Binary(Compare(relation)),
            JumpIf(when, label),
        ] => Fast::TestNumber(cell(a)?, small(n)?, relation, when, target(label)),
        [Push(a), Binary(Compare(relation)), JumpIf(when, label)] => {
            Fast::TestCell(cell(a)?, relation, when, target(label))
        }
        [Push(a), PushNumber(n), Binary(Add)] => Fast::Offset(cell(a)?, n, small(n)?),
        [Push(a), PushNumber(n), Binary(Sub)] => {
            Fast::Offset(cell(a)?, n.wrapping_neg(), small(n)?)
        }
        [Push(a), Pop(to)] => Fast::Move(cell(a)?, cell(to)?),
        [Push(a), Binary(operator)] => Fast::WithCell(operator, cell(a)?),
        [PushNumber(n), Binary(operator)] => Fast::WithNumber(operator, n),
        [Push(a), JumpIf(when, label)] => Fast::TestZero(cell(a)?, when, target(label)),
        [Push(ELEMENT)] => Fast::PushIndexed,
        [Push(LOCAL_ELEMENT)] => Fast::PushLocalIndexed,
        [Pop(LOCAL_ELEMENT)] => Fast::PopLocalIndexed,
        [Push(Place::Register(Register::Fp))] => Fast::PushFp,
        [Op::Negate] => Fast::Negate,
        [Push(a)] => Fast::Push(cell(a)?),
        [Pop(IN)] => Fast::PopIn,
        [Pop(ELEMENT)] => Fast::PopIndexed,
        [Pop(to)] => Fast::Pop(cell(to)?),
        [Binary(operator)] => Fast::Binary(operator),
        [Op::Jump(label)] => Fast::Jump(target(label)),
        [JumpIf(when, label)] => Fast::JumpIf(when, target(label)),
        [other] if let Some(literal) = other.literal() => Fast::PushNumber(literal),
        _ => return call_pattern(program, ops, at),
    })
}

fn call_pattern(program: &Program, ops: &[Op], at: usize) -> Option<Fast> {
    let is_nas2 = program.dialect == Dialect::Nas2;
    let resume = at as u32 + 1;
    Some(match *ops {
        [Op::Call(label, count)] => {
            let (params, locals) = program.call_counts(label, count);
            let target = program.target(label) as u32;
            match count {
                Some(count) => Fast::CallOver {
                    count,
                    resume,
                    target,
                },
                None => Fast::Call {
                    params,
                    locals,
                    resume,
                    target,
                },
            }
        }
        [Op::Var { .. }] => Fast::Count(0),
        [Op::Return] if is_nas2 => Fast::Return,
        [Op::Return] => Fast::ReturnOver,
        [Op::PushNumber(n), Op::Return] if is_nas2 => Fast::ReturnNumber(n),
        [Op::PushNumber(n), Op::Return] => Fast::ReturnNumberOver(n),
        _ => return None,
    })
}
