//! What a row of the table holds, and which rows make up a route.

use super::forms::Form;
use super::navi_to_tac::RunsOn;
use super::target::{Feature, Target};
use super::toolkit::Placement;
use super::toolkit::link::Runtime;
use super::{TABLE, compound};
use crate::options::RootChoice;
use crate::program::Ir;
use crate::source::Diagnostic;
use crate::{Dialect, Options, Stage, c, nac, nas, navi, tac, verilog};

/// Two stages, and the options that matter on the way from one to the other.
#[derive(Clone)]
pub struct Route {
    pub from: Stage,
    pub to: Stage,
    pub target: Target,
    pub root: RootChoice,
    pub optimize: bool,
    pub unroll: bool,
    pub strict: bool,
    pub settings: Settings,
}

/// All that a pass is told. It never learns which route it is on.
#[derive(Clone, Copy)]
pub struct Settings {
    pub runs_on: RunsOn,
    pub read_any: bool,
    /// Whether the printer shows the inferred type of each constant.
    pub shows_types: bool,
    pub placement: Placement,
    pub dialect: Dialect,
    pub has_header: bool,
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
    Unrolling,
    Optimizing,
    /// A module is called again and again, so what holds for a single run does not hold for it.
    OptimizingSoftware,
    PastNac,
    /// The route goes past NAC, to a target that has this or lacks it.
    Has(Feature),
    Lacks(Feature),
    For(Target),
    OptimizingFor(Target),
    /// The result is C without a `main`.
    Library,
    /// The C is irx's own.
    IntoC,
}

pub type Outcome<T> = Result<T, Diagnostic>;

#[derive(Clone, Copy)]
pub enum Action {
    NaviToTac(fn(&navi::Program, Settings) -> tac::Program),
    InTac(fn(&mut tac::Program) -> Outcome<()>),
    TacToNac(fn(&tac::Program, Settings) -> nac::Program),
    InNac(fn(&mut nac::Program)),
    InNacWith(fn(&mut nac::Program, Settings) -> Outcome<()>),
    /// A pass within NAC that refuses some programs.
    Refusing(fn(&mut nac::Program) -> Outcome<()>),
    /// A pass within NAC that calls routines of the runtime.
    Linking(fn(&mut nac::Program, Runtime)),
    NacToNas(fn(&nac::Program, Dialect, Placement) -> Outcome<nas::Program>),
    InNas(fn(&mut nas::Program)),
    NasToC(fn(&nas::Program) -> c::Program),
    NacToC(fn(nac::Program, Settings) -> c::Program),
    InC(fn(&mut c::Program)),
    NacToV(fn(&nac::Program) -> Outcome<verilog::Module>),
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
        let is_direct = options.direct && from <= Stage::Nac && to == Stage::C;
        let mut root = options.root_choice();
        // A library stays one on the way to NAC, since it may be lowered further from there.
        root.is_library &= is_direct || to == Stage::Nac;
        let settings = Settings {
            runs_on: if options.strict && to == Stage::Tac {
                RunsOn::Taci
            } else {
                RunsOn::Irx
            },
            read_any: options.read_any,
            shows_types: from == Stage::Nac && to == Stage::Nac,
            // In line, a wrap costs no call, and later passes can see what a check has shown.
            placement: if options.optimize {
                Placement::InLine
            } else {
                Placement::InRoutines
            },
            dialect: options.dialect,
            has_header: options.header,
        };
        Self {
            from,
            to,
            target: match to {
                Stage::V => Target::Verilog,
                _ if is_direct => Target::C,
                _ => Target::Nas,
            },
            root,
            optimize: options.optimize,
            unroll: options.unroll,
            strict: options.strict,
            settings,
        }
    }

    /// The forms that a program has after one of the passes. NAC keeps each form that it has been given.
    pub fn forms_after(&self, pass: &Pass) -> Vec<Form> {
        let earlier = self
            .passes()
            .into_iter()
            .take_while(|&own| !std::ptr::eq(own, pass));
        let mut forms: Vec<Form> = earlier.map(|own| own.gives).collect();
        forms.retain(|form| form.stage() == Stage::Nac && pass.gives.stage() == Stage::Nac);
        forms.push(pass.gives);
        forms.dedup();
        forms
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
                    && self.target != Target::Verilog
            }
            When::ChosenRoot => {
                self.root.entry.is_some() && self.from == Stage::Nac && self.to == Stage::Nac
            }
            When::StrictNac => self.strict && self.to == Stage::Nac,
            When::Unrolling => self.unroll,
            When::Optimizing => self.optimize,
            When::OptimizingSoftware => self.optimize && self.target != Target::Verilog,
            When::PastNac => crosses_nac,
            When::Has(feature) => crosses_nac && self.target.has(feature),
            When::Lacks(feature) => crosses_nac && !self.target.has(feature),
            When::For(target) => self.to > Stage::Nac && self.target == target,
            When::OptimizingFor(target) => crosses_nac && self.target == target && self.optimize,
            When::Library => crosses_nac && self.root.is_library,
            When::IntoC => self.from < Stage::C && self.to == Stage::C,
        };
        is_wanted && self.from <= pass.needs.stage() && pass.gives.stage() <= self.to
    }
}

impl Pass {
    pub fn named(name: &str) -> Option<&'static Self> {
        TABLE.iter().find(|pass| pass.name == name)
    }

    pub fn apply(&self, mut ir: Ir, settings: Settings) -> Outcome<Ir> {
        // A program that began as TAC has had a root so far, and needs it no longer.
        if self.when == When::Library
            && let Ir::Nac(program) = &mut ir
        {
            program.make_library();
        }
        match (self.action, &mut ir) {
            (Action::NaviToTac(run), Ir::Navi(program)) => {
                return Ok(Ir::Tac(run(program, settings)));
            }
            (Action::TacToNac(run), Ir::Tac(program)) => {
                return Ok(Ir::Nac(run(program, settings)));
            }
            (Action::NacToNas(run), Ir::Nac(program)) => {
                return Ok(Ir::Nas(run(program, settings.dialect, settings.placement)?));
            }
            (Action::NasToC(run), Ir::Nas(program)) => return Ok(Ir::C(run(program))),
            (Action::NacToC(run), Ir::Nac(program)) => {
                return Ok(Ir::C(run(std::mem::take(program), settings)));
            }
            (Action::NacToV(run), Ir::Nac(program)) => {
                return Ok(Ir::Verilog(Box::new(run(program)?)));
            }
            (Action::Refusing(run), Ir::Nac(program)) => run(program)?,
            (Action::InTac(run), Ir::Tac(program)) => run(program)?,
            (Action::InNac(run), Ir::Nac(program)) => run(program),
            (Action::InNacWith(run), Ir::Nac(program)) => run(program, settings)?,
            (Action::Linking(run), Ir::Nac(program)) => run(program, compound::RUNTIME),
            (Action::InNas(run), Ir::Nas(program)) => run(program),
            (Action::InC(run), Ir::C(program)) => run(program),
            // A user's pass has given text, and irx does not parse C.
            (Action::InC(_), Ir::Foreign(_)) => {}
            _ => unreachable!("a route gives each pass its own language"),
        }
        Ok(ir)
    }
}

impl When {
    /// The flag that a user needs to know of, if any.
    pub fn flag(self) -> &'static str {
        match self {
            Self::Optimizing | Self::OptimizingSoftware | Self::OptimizingFor(_) => "-O",
            Self::Unrolling => "--unroll",
            Self::StrictNac => "--strict",
            Self::For(Target::C) => "--direct",
            Self::For(Target::Verilog) => "to v",
            Self::Library => "--no-main",
            Self::ChosenRoot => "--entry",
            Self::Always
            | Self::FromTac
            | Self::Rooted
            | Self::PastNac
            | Self::Has(_)
            | Self::Lacks(_)
            | Self::For(Target::Nas)
            | Self::IntoC => "",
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
            for &to in Stage::ALL.iter().chain(&[Stage::V]) {
                let route = Route::new(Stage::Navi, to, &options);
                for pair in route.passes().windows(2) {
                    let forms = route.forms_after(pair[0]);
                    let is_given = forms.iter().any(|form| form.implies(pair[1].needs));
                    assert!(is_given, "before {}", pair[1].name);
                }
            }
        }
    }
}
