//! What a row of the table holds, and which rows make up a route.

use super::forms::Form;
use super::toolkit::Placement;
use super::toolkit::link::Runtime;
use super::{TABLE, compound};
use crate::options::RootChoice;
use crate::program::Ir;
use crate::source::Diagnostic;
use crate::{Dialect, Options, Stage, c, nac, nas, navi, tac};

/// Two stages, and the options that matter on the way from one to the other.
#[derive(Clone)]
pub struct Route {
    pub from: Stage,
    pub to: Stage,
    pub root: RootChoice,
    pub optimize: bool,
    pub read_any: bool,
    pub dialect: Dialect,
    pub direct: bool,
    pub strict: bool,
    pub header: bool,
}

pub struct Pass {
    pub name: &'static str,
    pub when: When,
    pub needs: Form,
    pub gives: Form,
    action: Action,
    pub summary: &'static str,
}

/// The routes that a pass is part of, among those that cross its languages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum When {
    Always,
    FromTac,
    /// The root's arguments must become input and output.
    Rooted,
    /// The result is NAC, whose root was chosen by name.
    ChosenRoot,
    StrictNac,
    Optimizing,
    PastNac,
    ToNas,
    OptimizingToNas,
    NotDirect,
    Direct,
    /// The result is C without a `main`.
    Library,
    /// The C is irx's own.
    IntoC,
}

pub type Outcome<T> = Result<T, Diagnostic>;

#[derive(Clone, Copy)]
pub enum Action {
    NaviToTac(fn(&navi::Program, &Route) -> tac::Program),
    InTac(fn(&mut tac::Program) -> Outcome<()>),
    TacToNac(fn(&tac::Program, &Route) -> nac::Program),
    InNac(fn(&mut nac::Program)),
    InNacWith(fn(&mut nac::Program, &Route) -> Outcome<()>),
    /// A pass within NAC that calls routines of the runtime.
    Linking(fn(&mut nac::Program, Runtime)),
    NacToNas(fn(&nac::Program, Dialect, Placement) -> Outcome<nas::Program>),
    InNas(fn(&mut nas::Program)),
    NasToC(fn(&nas::Program) -> c::Program),
    NacToC(fn(nac::Program, &Route) -> c::Program),
    InC(fn(&mut c::Program)),
}

pub const fn pass(
    name: &'static str,
    when: When,
    needs: Form,
    gives: Form,
    action: Action,
    summary: &'static str,
) -> Pass {
    Pass {
        name,
        when,
        needs,
        gives,
        action,
        summary,
    }
}

impl Route {
    pub fn new(from: Stage, to: Stage, options: &Options) -> Self {
        let direct = options.direct && from <= Stage::Nac && to == Stage::C;
        let mut root = options.root_choice();
        // A library stays one on the way to NAC, since it may be lowered further from there.
        root.is_library &= direct || to == Stage::Nac;
        let Options {
            optimize,
            read_any,
            dialect,
            strict,
            header,
            ..
        } = *options;
        Self {
            from,
            to,
            root,
            optimize,
            read_any,
            dialect,
            direct,
            strict,
            header,
        }
    }

    /// In line, a wrap costs no call, and later passes can see what a check has shown.
    pub fn placement(&self) -> Placement {
        if self.optimize {
            Placement::InLine
        } else {
            Placement::InRoutines
        }
    }

    /// Its passes, in order.
    pub fn passes(&self) -> Vec<&'static Pass> {
        TABLE.iter().filter(|pass| self.has(pass)).collect()
    }

    pub fn has(&self, pass: &Pass) -> bool {
        let crosses_nac = self.from <= Stage::Nac && self.to > Stage::Nac;
        let is_wanted = match pass.when {
            When::Always => true,
            When::FromTac => self.from <= Stage::Tac && self.to > Stage::Tac,
            When::Rooted => {
                (crosses_nac || self.root.stream || self.root.repeat || self.root.hex)
                    && !self.root.is_library
            }
            When::ChosenRoot => {
                self.root.entry.is_some() && self.from == Stage::Nac && self.to == Stage::Nac
            }
            When::StrictNac => self.strict && self.to == Stage::Nac,
            When::Optimizing => self.optimize,
            When::PastNac => crosses_nac,
            When::ToNas => crosses_nac && !self.direct,
            When::OptimizingToNas => crosses_nac && !self.direct && self.optimize,
            When::NotDirect => !self.direct,
            When::Direct => self.direct,
            When::Library => self.direct && self.root.is_library,
            When::IntoC => self.from < Stage::C,
        };
        is_wanted && self.from <= pass.needs.stage() && pass.gives.stage() <= self.to
    }
}

impl Pass {
    pub fn named(name: &str) -> Option<&'static Self> {
        TABLE.iter().find(|pass| pass.name == name)
    }

    pub fn apply(&self, mut ir: Ir, route: &Route) -> Outcome<Ir> {
        // A program that began as TAC has had a root so far, and needs it no longer.
        if self.when == When::Library
            && let Ir::Nac(program) = &mut ir
        {
            program.make_library();
        }
        match (self.action, &mut ir) {
            (Action::NaviToTac(run), Ir::Navi(program)) => return Ok(Ir::Tac(run(program, route))),
            (Action::TacToNac(run), Ir::Tac(program)) => return Ok(Ir::Nac(run(program, route))),
            (Action::NacToNas(run), Ir::Nac(program)) => {
                return Ok(Ir::Nas(run(program, route.dialect, route.placement())?));
            }
            (Action::NasToC(run), Ir::Nas(program)) => return Ok(Ir::C(run(program))),
            (Action::NacToC(run), Ir::Nac(program)) => {
                return Ok(Ir::C(run(std::mem::take(program), route)));
            }
            (Action::InTac(run), Ir::Tac(program)) => run(program)?,
            (Action::InNac(run), Ir::Nac(program)) => run(program),
            (Action::InNacWith(run), Ir::Nac(program)) => run(program, route)?,
            (Action::Linking(run), Ir::Nac(program)) => run(program, compound::RUNTIME),
            (Action::InNas(run), Ir::Nas(program)) => run(program),
            (Action::InC(run), Ir::C(program)) => run(program),
            // A user's pass has given text, and irx does not parse C.
            (Action::InC(_), Ir::Foreign) => {}
            _ => unreachable!("a route gives each pass its own language"),
        }
        Ok(ir)
    }
}

impl When {
    /// The flag that a user needs to know of, if any.
    pub fn flag(self) -> &'static str {
        match self {
            Self::Optimizing | Self::OptimizingToNas => "-O",
            Self::StrictNac => "--strict",
            Self::Direct => "--direct",
            Self::Library => "--no-main",
            Self::ChosenRoot => "--entry",
            Self::Always
            | Self::FromTac
            | Self::Rooted
            | Self::PastNac
            | Self::ToNas
            | Self::IntoC
            | Self::NotDirect => "",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn on_every_route_each_pass_gets_the_form_that_it_needs() {
        for flags in 0..1 << 5 {
            let is_set = |bit: u32| flags >> bit & 1 == 1;
            let options = Options {
                optimize: is_set(0),
                direct: is_set(1),
                strict: is_set(2),
                stream: is_set(3),
                no_main: is_set(4),
                ..Options::default()
            };
            for &to in Stage::ALL {
                for pair in Route::new(Stage::Navi, to, &options).passes().windows(2) {
                    let (gives, needs) = (pair[0].gives, pair[1].needs);
                    assert!(
                        gives.stage() == needs.stage() && gives >= needs,
                        "before {}",
                        pair[1].name
                    );
                }
            }
        }
    }
}
