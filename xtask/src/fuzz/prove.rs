//! Proves each stage of a generated program, and keeps count of how often that succeeds.

use std::collections::BTreeMap;

use anyhow::Result;
use irx::{Options, Pipeline, Program, Stage};

use super::Case;
use super::plants::Plant;
use crate::flags;

/// The hardest kind of value that a program has.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Integers,
    FixedPoint,
    Other,
}

/// The first stage of a program that has no proof.
pub struct Unproved {
    pub stage: String,
    pub reason: String,
}

#[derive(Default)]
pub struct Shares {
    /// The programs that were proved, and all that were tried.
    counts: BTreeMap<(Kind, Stage), (u64, u64)>,
    reasons: BTreeMap<(String, String), u64>,
}

fn parse(case: &Case) -> Result<(Program, Options)> {
    let mut options = flags::parse(&case.flags)?;
    options.strict = false;
    options.direct = false;
    options.no_main = false;
    let source = Program::parse(case.stage, "source", &case.text, &options)?;
    Ok((source, options))
}

pub fn kind(case: &Case) -> Result<Kind> {
    let (source, options) = parse(case)?;
    if case.stage == Stage::Nas {
        let has_strings = case.text.contains("gets") || case.text.contains("\"; pop ");
        return Ok(if has_strings {
            Kind::Other
        } else {
            Kind::Integers
        });
    }
    let nac = source.lower(Stage::Nac, &options)?.text();
    let words: Vec<&str> = nac.split(|c: char| c.is_whitespace() || c == '(').collect();
    let mut hardest = Kind::Integers;
    for pair in words.windows(2) {
        if let ["localvar" | "globalvar" | "in" | "out", ty] = pair {
            hardest = hardest.max(kind_of_type(ty));
        }
    }
    let has_strings = nac.contains("_text_");
    Ok(if has_strings { Kind::Other } else { hardest })
}

fn kind_of_type(ty: &str) -> Kind {
    let numbers = ty.split(|c: char| !c.is_ascii_digit());
    let bits: u32 = numbers
        .filter_map(|number| number.parse::<u32>().ok())
        .sum();
    match ty.bytes().next() {
        _ if bits == 0 => Kind::Integers,
        Some(b's' | b'u') if bits <= 64 => Kind::Integers,
        Some(b'q') if bits <= 64 => Kind::FixedPoint,
        _ => Kind::Other,
    }
}

/// The stages that `irx verify` has, each with its name.
fn routes(source: Stage, options: &Options) -> Result<Vec<(String, Pipeline)>> {
    let mut routes = Vec::new();
    for &stage in Stage::ALL {
        if stage > source || (stage == Stage::Nac && stage == source && options.optimize) {
            routes.push((stage.to_string(), Pipeline::new(source, stage, options)?));
        }
    }
    if source <= Stage::Nac {
        let mut direct = options.clone();
        direct.direct = true;
        routes.push((
            "c --direct".to_owned(),
            Pipeline::new(source, Stage::C, &direct)?,
        ));
    }
    Ok(routes)
}

pub fn first_unproved(case: &Case) -> Result<Option<Unproved>> {
    let (source, options) = parse(case)?;
    for (stage, pipeline) in routes(case.stage, &options)? {
        if let Err(reason) = pipeline.prove(&source) {
            return Ok(Some(Unproved { stage, reason }));
        }
    }
    Ok(None)
}

pub fn proved_stages(case: &Case) -> Result<Vec<String>> {
    let (source, options) = parse(case)?;
    let mut routes = routes(case.stage, &options)?;
    routes.retain(|(_, pipeline)| pipeline.prove(&source).is_ok());
    Ok(routes.into_iter().map(|(stage, _)| stage).collect())
}

/// Whether the stage that a plant belongs to is proved, with that plant or without it.
pub fn is_proved(case: &Case, stage: Stage, plant: Option<&'static Plant>) -> Result<bool> {
    let (source, options) = parse(case)?;
    let mut pipeline = Pipeline::new(case.stage, stage, &options)?;
    if let Some(plant) = plant {
        pipeline.insert_after(plant.after, plant.name, |text| plant.apply(text))?;
    }
    Ok(pipeline.prove(&source).is_ok())
}

impl Shares {
    pub fn count(&mut self, kind: Kind, source: Stage, unproved: Option<Unproved>) {
        let (proved, tried) = self.counts.entry((kind, source)).or_default();
        *tried += 1;
        match unproved {
            None => *proved += 1,
            Some(Unproved { stage, reason }) if kind == Kind::Integers => {
                let reason = reason.trim_end_matches(|c: char| c.is_ascii_digit());
                *self.reasons.entry((stage, reason.to_owned())).or_default() += 1;
            }
            Some(_) => {}
        }
    }

    pub fn print(&self) {
        for (kind, name) in [
            (Kind::Integers, "integers of up to 64 bits"),
            (Kind::FixedPoint, "fixed point of up to 64 bits"),
            (Kind::Other, "wider numbers, floats or strings"),
        ] {
            let (mut all_proved, mut all_tried) = (0, 0);
            let mut parts = Vec::new();
            for (&(own, source), (proved, tried)) in &self.counts {
                if own == kind {
                    all_proved += proved;
                    all_tried += tried;
                    parts.push(format!("{source} {proved} of {tried}"));
                }
            }
            let percent = 100.0 * all_proved as f64 / all_tried.max(1) as f64;
            println!(
                "{name}: {percent:.1}% proved at every stage ({})",
                parts.join(", ")
            );
        }
        println!("Why a program with only such integers was not:");
        for ((stage, reason), count) in &self.reasons {
            println!("{count:6}  {stage}: {reason}");
        }
    }
}
