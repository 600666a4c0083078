//! The NAC variables behind each location: one for each type that it holds, and a tag if some use
//! cannot tell which is current.

use rustc_hash::{FxHashMap, FxHashSet};

use super::flow::Flow;
use super::inference::Texts;
use super::kinds::Kinds;
use super::locations::{Location, Map};
use crate::base::limits;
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
pub struct Tagged {
    pub kinds: Kinds,
    pub texts: Texts,
    /// Which of the kinds it is.
    pub tag: Operand,
    /// Its value if it is of each type, indexed by [`Type`].
    pub parts: [Operand; 5],
}

impl Tagged {
    pub fn absent(kind: Kinds) -> Self {
        Self {
            kinds: kind,
            texts: Texts::None,
            tag: kind.tag().into(),
            parts: [const { Operand::Int(0) }; 5],
        }
    }

    pub fn of(ty: Type, part: impl Into<Operand>) -> Self {
        let mut value = Self {
            texts: Texts::Many,
            ..Self::absent(Kinds::of(ty))
        };
        value.parts[ty as usize] = part.into();
        value
    }

    pub fn part(&self, ty: Type) -> Operand {
        self.parts[ty as usize].clone()
    }

    pub fn mentions(&self, var: VarId) -> bool {
        self.parts
            .iter()
            .chain([&self.tag])
            .any(|part| part.var() == Some(var))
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
    pub fn arguments(self, value: &Tagged) -> impl Iterator<Item = Operand> {
        let parts = self
            .parts
            .into_iter()
            .zip(&value.parts)
            .chain([(self.tag, &value.tag)]);
        parts
            .filter(|(var, _)| var.is_some())
            .map(|(_, part)| part.clone())
    }
}

/// The cells of the flat memory that belong to one name.
#[derive(Clone, Copy)]
pub struct Region {
    pub number: i64,
    pub first: i64,
}

/// What the variables of one slot have in common. Each adds its own suffix and type.
struct Declaration {
    name: String,
    shape: Shape,
    role: Role,
    span: Span,
    owner: Option<ProcId>,
}

impl Declaration {
    fn add(&self, out: &mut nac::Program, suffix: &str, ty: nac::Type) -> VarId {
        let name = format!("{}{suffix}", self.name);
        match self.owner {
            Some(owner) => out.add_to(owner, Var::new(name, ty, self.shape, self.role, self.span)),
            None => out.add_global(name, ty, self.shape, self.span),
        }
    }
}

pub struct Slots {
    slots: Map<Slot>,
    pub regions: FxHashMap<NameId, Region>,
    /// The first address of each region, and the end of the last.
    pub bounds: Vec<Operand>,
}

impl Slots {
    pub fn new(flow: &Flow, out: &mut nac::Program) -> Self {
        let mut this = Self {
            slots: Map::new(flow.routines.program),
            regions: FxHashMap::default(),
            bounds: vec![0.into()],
        };
        let mut cells = 0;
        for (id, name) in flow.routines.program.names.iter_enumerated() {
            if flow.addressed.contains(&id) {
                this.regions.insert(
                    id,
                    Region {
                        number: this.regions.len() as i64,
                        first: cells,
                    },
                );
                cells += i64::from(name.length.unwrap_or(1));
                this.bounds.push(cells.into());
            }
        }
        let mut has_mixed_use = FxHashSet::default();
        for (_, location, node) in flow.uses.iter() {
            if flow.graph.kinds(node).is_mixed() {
                has_mixed_use.insert(location);
            }
        }
        let mut locations = flow.contents.entries();
        // Arguments are declared in the order of their pushes, which is the deepest first.
        locations.sort_by_key(|&(location, _)| match location {
            Location::Argument(routine, depth) => Location::Argument(routine, u32::MAX - depth),
            other => other,
        });
        for (location, contents) in locations {
            let Some(declaration) = declaration(flow, location, cells as u32) else {
                continue;
            };
            let kinds = flow.graph.kinds(contents);
            let mut slot = Slot::default();
            for ty in kinds.types() {
                let suffix = if kinds.types().count() > 1 {
                    suffix(ty)
                } else {
                    ""
                };
                slot.parts[ty as usize] = Some(declaration.add(out, suffix, representation(ty)));
            }
            // Each use of such a scalar knows its own kinds, so it may hold several without a tag.
            let is_tracked = declaration.shape == Shape::Scalar
                && matches!(location, Location::Name(_) | Location::Waiting(..));
            let needs_tag = if is_tracked {
                has_mixed_use.contains(&location)
            } else {
                kinds.is_mixed()
            };
            if needs_tag {
                let tag = declaration.add(out, "_tag", nac::Type::U8);
                if is_tracked && matches!(location, Location::Name(_)) {
                    out.vars[tag].init = vec![Kinds::UNSET.tag().into()];
                }
                slot.tag = Some(tag);
            }
            this.slots.entry(location, || slot);
        }
        this
    }

    pub fn get(&self, location: Location) -> Slot {
        self.slots.get(location).unwrap_or_default()
    }
}

fn suffix(ty: Type) -> &'static str {
    match ty {
        Type::Int => "_int",
        Type::Float => "_float",
        Type::Bool => "_bool",
        Type::Text => "_text",
        Type::Pointer => "_pointer",
    }
}

/// A name that lives in the flat memory needs no variables, and nor does a result that nobody takes.
fn declaration(flow: &Flow, location: Location, memory_cells: u32) -> Option<Declaration> {
    let routines = flow.routines;
    let global = |name: &str, shape: Shape, span: Span| {
        Some(Declaration {
            name: name.to_owned(),
            shape,
            role: Role::Global,
            span,
            owner: None,
        })
    };
    let scalar = |name: String, role: Role, routine: ProcId| {
        let span = routines.program.code[routines.routines[routine].instrs.start].span;
        Some(Declaration {
            name,
            shape: Shape::Scalar,
            role,
            span,
            owner: Some(routine),
        })
    };
    let drops_result = |&call: &usize| matches!(routines.op(call), Op::Call { result: None, .. });
    match location {
        Location::Name(name) if flow.addressed.contains(&name) => None,
        Location::Name(name) => {
            let name = &routines.program.names[name];
            global(
                &name.text,
                name.length
                    .map_or(Shape::Scalar, |length| Shape::Array(length.max(1))),
                name.span,
            )
        }
        Location::Waiting(routine, height) => {
            scalar(format!("_param{}", height + 1), Role::Local, routine)
        }
        Location::Argument(routine, depth) => scalar(
            format!("arg{}", flow.params.arity[routine] + 1 - depth),
            Role::In,
            routine,
        ),
        Location::Result(routine) if routines.routines[routine].calls.iter().all(drops_result) => {
            None
        }
        Location::Result(routine) => scalar("result".to_owned(), Role::Out, routine),
        Location::Memory => global("_memory", Shape::Array(memory_cells.max(1)), Span::NONE),
        Location::Stack => global("_stack", Shape::Array(limits::PARAMETER_CELLS), Span::NONE),
    }
}
