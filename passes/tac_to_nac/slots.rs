//! The NAC variables behind each home: one for each type that it holds, and a tag if some use
//! cannot tell which is current.

use rustc_hash::{FxHashMap, FxHashSet};

use super::flow::Flow;
use super::graph::Texts;
use super::homes::Home;
use super::kinds::Kinds;
use crate::limits;
use crate::nac::ast::{self as nac, Operand, ProcId, Role, Shape, Var, VarId};
use crate::source::Span;
use crate::tac::ast::{NameId, Op, Type};

/// A pointer is an address in the flat memory, plus this many times the number of its array.
pub const REGION: i64 = limits::CELLS as i64 * 2;

pub fn representation(ty: Type) -> nac::Type {
    match ty {
        Type::Int | Type::Text => nac::Type::S32,
        Type::Float => nac::Type::DOUBLE,
        Type::Bool => nac::Type::U1,
        Type::Pointer => nac::Type::S64,
    }
}

/// A TAC value at one point of the NAC code.
#[derive(Clone)]
pub struct Value {
    pub kinds: Kinds,
    pub texts: Texts,
    /// Which of the kinds it is.
    pub tag: Operand,
    /// Its value if it is of each type, indexed by [`Type`].
    pub parts: [Operand; 5],
}

impl Value {
    pub fn absent(kind: Kinds) -> Self {
        Self {
            kinds: kind,
            texts: Texts::None,
            tag: kind.tag().into(),
            parts: [const { Operand::Int(0) }; 5],
        }
    }

    pub fn of(ty: Type, part: impl Into<Operand>) -> Self {
        let mut value = Self { texts: Texts::Many, ..Self::absent(Kinds::of(ty)) };
        value.parts[ty as usize] = part.into();
        value
    }

    pub fn part(&self, ty: Type) -> Operand {
        self.parts[ty as usize].clone()
    }

    pub fn mentions(&self, var: VarId) -> bool {
        self.parts.iter().chain([&self.tag]).any(|part| part.var() == Some(var))
    }
}

/// Scalars, or parallel arrays.
#[derive(Clone, Copy, Default)]
pub struct Slot {
    pub tag: Option<VarId>,
    pub parts: [Option<VarId>; 5],
}

impl Slot {
    pub fn vars(self) -> impl Iterator<Item = VarId> {
        self.parts.into_iter().chain([self.tag]).flatten()
    }

    /// A value as the arguments that fill this slot.
    pub fn arguments(self, value: &Value) -> impl Iterator<Item = Operand> {
        let parts = self.parts.into_iter().zip(&value.parts).chain([(self.tag, &value.tag)]);
        parts.filter(|(var, _)| var.is_some()).map(|(_, part)| part.clone())
    }
}

pub struct Slots {
    slots: FxHashMap<Home, Slot>,
    /// For each name in the flat memory, its number there and its first address.
    pub regions: FxHashMap<NameId, (i64, i64)>,
    /// The first address of each region, and the end of the last.
    pub bounds: Vec<Operand>,
}

impl Slots {
    /// Routine `n` must be procedure `n` of `out`.
    pub fn new(flow: &Flow, out: &mut nac::Program) -> Self {
        let (routines, names) = (flow.routines, &flow.routines.program.names);
        let mut this = Self {
            slots: FxHashMap::default(),
            regions: FxHashMap::default(),
            bounds: vec![0.into()],
        };
        let mut cells = 0;
        for name in (0..names.len()).map(NameId::new).filter(|name| flow.addressed.contains(name)) {
            this.regions.insert(name, (this.regions.len() as i64, cells));
            cells += i64::from(names[name].length.unwrap_or(1));
            this.bounds.push(cells.into());
        }
        let tagged: FxHashSet<Home> = flow
            .uses
            .iter()
            .filter_map(|(_, home, node)| flow.graph.kinds(node).is_mixed().then_some(home))
            .collect();
        let span_of =
            |routine: usize| routines.program.code[routines.routines[routine].instrs.start].span;
        let mut homes: Vec<(Home, Kinds)> =
            flow.contents.iter().map(|(&home, &node)| (home, flow.graph.kinds(node))).collect();
        // Arguments are declared in the order of their pushes, which is the deepest first.
        homes.sort_by_key(|&(home, _)| {
            if let Home::Argument(routine, depth) = home {
                Home::Argument(routine, !depth)
            } else {
                home
            }
        });
        for (home, kinds) in homes {
            let (name, shape, role, span, owner) = match home {
                Home::Name(name) if flow.addressed.contains(&name) => continue,
                Home::Name(name) => (
                    names[name].text.clone(),
                    names[name].length.map_or(Shape::Scalar, |length| Shape::Array(length.max(1))),
                    Role::Global,
                    names[name].span,
                    0,
                ),
                Home::Waiting(routine, height) => (
                    format!("_param{}", height + 1),
                    Shape::Scalar,
                    Role::Local,
                    span_of(routine),
                    routine,
                ),
                Home::Argument(routine, depth) => (
                    format!("arg{}", flow.params.arity[routine] + 1 - depth),
                    Shape::Scalar,
                    Role::In,
                    span_of(routine),
                    routine,
                ),
                Home::Result(routine)
                    if routines.routines[routine].calls.iter().all(|&call| {
                        matches!(routines.op(call), Op::Call { result: None, .. })
                    }) =>
                {
                    continue;
                }
                Home::Result(routine) => {
                    ("result".to_owned(), Shape::Scalar, Role::Out, span_of(routine), routine)
                }
                Home::Memory => (
                    "_memory".to_owned(),
                    Shape::Array(cells.max(1) as u32),
                    Role::Global,
                    Span::NONE,
                    0,
                ),
                Home::Stack => (
                    "_stack".to_owned(),
                    Shape::Array(limits::PARAMETER_CELLS),
                    Role::Global,
                    Span::NONE,
                    0,
                ),
            };
            let mut declare = |suffix: &str, ty: nac::Type| {
                let var = out.add_var(Var::new(format!("{name}{suffix}"), ty, shape, role, span));
                match role {
                    Role::Global => out.globals.push(var),
                    Role::Local => out.procs[ProcId::new(owner)].locals.push(var),
                    _ => out.procs[ProcId::new(owner)].params.push(var),
                }
                var
            };
            let mut slot = Slot::default();
            for ty in kinds.types() {
                let suffix = ["_int", "_float", "_bool", "_text", "_pointer"][ty as usize];
                slot.parts[ty as usize] = Some(declare(
                    if kinds.types().count() > 1 { suffix } else { "" },
                    representation(ty),
                ));
            }
            let is_tracked =
                shape == Shape::Scalar && matches!(home, Home::Name(_) | Home::Waiting(..));
            slot.tag = if is_tracked { tagged.contains(&home) } else { kinds.is_mixed() }
                .then(|| declare("_tag", nac::Type::U8));
            if let (Some(tag), Home::Name(_), true) = (slot.tag, home, is_tracked) {
                out.vars[tag].init = vec![Kinds::UNSET.tag().into()];
            }
            this.slots.insert(home, slot);
        }
        this
    }

    pub fn get(&self, home: Home) -> Slot {
        self.slots.get(&home).copied().unwrap_or_default()
    }
}
