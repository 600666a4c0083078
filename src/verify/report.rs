//! What a comparison found, for people and as JSON.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use serde_json::{Value, json};

use crate::Behaviour;
use crate::source::count;
use crate::source::render::harmless;

#[derive(Default)]
pub struct Report {
    pub rows: Vec<Row>,
    pub coverage: Coverage,
    pub seed: u64,
    pub tried: usize,
    /// Inputs on which every program was decided and the first ran to a normal end.
    pub normal: usize,
    pub undecided: usize,
    /// Runs in which a translated `_read` refused input of another type.
    pub typed_reads: usize,
    pub missing_compiler: Option<String>,
    pub difference: Option<Difference>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Coverage {
    #[default]
    Given,
    NoInput,
    Sample,
    /// All inputs of this many bits.
    Exhaustive(u32),
}

pub struct Row {
    pub name: String,
    pub status: Status,
    /// The inputs on which it agreed with the first.
    pub agreed: usize,
    /// Kept if there was only one input.
    pub behaviour: Option<Behaviour>,
}

/// Over several inputs, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Undecided,
    TypedRead,
    Agrees,
    Differs,
    Skipped,
    Reference,
}

pub struct Difference {
    pub input: String,
    pub sides: [Side; 2],
    /// The first byte of output that differs, counted from 0.
    pub byte: usize,
    pub pass: Option<String>,
}

pub struct Side {
    pub name: String,
    pub behaviour: Behaviour,
    /// The number and the text of the line that printed that byte, or at which the run ended.
    pub line: Option<(usize, String)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Agree,
    Differ,
    Undecided,
}

impl Status {
    fn name(self) -> &'static str {
        ["undecided", "typed-read", "agrees", "differs", "skipped", "reference"][self as usize]
    }

    fn style(self) -> Style {
        match self {
            Self::Agrees => AnsiColor::Green.on_default(),
            Self::Differs => AnsiColor::Red.on_default().bold(),
            Self::Reference => Style::new(),
            _ => AnsiColor::Yellow.on_default(),
        }
    }
}

impl Verdict {
    pub fn name(self) -> &'static str {
        ["agree", "differ", "undecided"][self as usize]
    }
}

/// Some output around a byte, as a quoted string.
fn excerpt(output: &[u8], around: usize) -> String {
    let start = around.saturating_sub(40).min(output.len());
    let end = output.len().min(start + 64);
    format!(
        "{}{:?}{}",
        if start > 0 { "…" } else { "" },
        String::from_utf8_lossy(&output[start..end]),
        if end < output.len() { "…" } else { "" }
    )
}

impl Report {
    pub fn verdict(&self) -> Verdict {
        let compared = self.rows.iter().skip(1).any(|row| row.status != Status::Skipped);
        match self.difference {
            Some(_) => Verdict::Differ,
            None if self.undecided == self.tried || !compared => Verdict::Undecided,
            None => Verdict::Agree,
        }
    }

    /// One sentence, which never claims more than was shown.
    pub fn conclusion(&self) -> String {
        let inputs = count(self.tried, "input");
        match (self.verdict(), self.coverage) {
            (Verdict::Differ, _) => "The programs differ.".to_owned(),
            (Verdict::Undecided, _) if self.undecided == 0 => {
                "Undecided: there was nothing to compare.".to_owned()
            }
            (Verdict::Undecided, _) => {
                "Undecided: every run hit a limit, which shows nothing either way.".to_owned()
            }
            (_, Coverage::Given) if self.typed_reads > 0 => {
                "They differ only as a typed read allows.".to_owned()
            }
            (_, Coverage::Given) => "All agree on this input.".to_owned(),
            (_, Coverage::NoInput) => {
                "All agree. The program reads no input, so this run is its only one.".to_owned()
            }
            (_, Coverage::Exhaustive(bits)) if self.undecided == 0 => {
                format!("All agree on all {inputs} of {bits} bits: this is exhaustive.")
            }
            (_, Coverage::Exhaustive(_)) => {
                "All agree wherever a run was decided. The undecided inputs remain open.".to_owned()
            }
            (_, Coverage::Sample) => format!(
                "All agree on the decided inputs. They are a sample (seed {}); others may differ.",
                self.seed
            ),
        }
    }

    /// With ANSI colours. `command` repeats the difference, if there is one.
    pub fn text(&self, command: Option<&str>) -> String {
        let mut out = String::new();
        let width = self.rows.iter().map(|row| row.name.chars().count()).max().unwrap_or(0);
        for Row { name, status, agreed, behaviour } in &self.rows {
            let detail = match (behaviour, status) {
                (Some(Behaviour { output, ending }), _) => {
                    format!("{ending:8}  {}", excerpt(output, 0))
                }
                (None, Status::Agrees) => format!("on {}", count(*agreed, "input")),
                (None, Status::Skipped) => format!(
                    "there is no C compiler `{}`",
                    self.missing_compiler.as_deref().unwrap_or("cc")
                ),
                (None, _) => String::new(),
            };
            let (style, status) = (status.style(), status.name());
            let _ = writeln!(
                out,
                "{}",
                format!(
                    "{:width$}  {style}{status}{style:#}{:pad$}{detail}",
                    harmless(name),
                    "",
                    pad = 11 - status.len()
                )
                .trim_end()
            );
        }
        let trapped = self.tried - self.normal - self.undecided;
        let _ = write!(
            out,
            "\n{} tried: {} ran to a normal end",
            count(self.tried, "input"),
            self.normal
        );
        let _ = writeln!(
            out,
            "{}, {} undecided.",
            if self.difference.is_none() {
                format!(", {trapped} to a trap")
            } else {
                String::new()
            },
            self.undecided
        );
        if self.typed_reads > 0 {
            let _ = writeln!(
                out,
                "A translated `_read` refused input of another type, as it may; `--read any` takes every type."
            );
        }
        let _ = writeln!(out, "{}", self.conclusion());
        if let Some(Difference { input, sides, byte, pass }) = &self.difference {
            let _ = writeln!(
                out,
                "\ninput: {}",
                if input.is_empty() {
                    "(none)".to_owned()
                } else {
                    harmless(&input.lines().take(100).collect::<Vec<_>>().join(" "))
                }
            );
            for Side { name, behaviour, line } in sides {
                let _ = writeln!(
                    out,
                    "{}\n  output: {}\n  ending: {}",
                    harmless(name),
                    excerpt(&behaviour.output, *byte),
                    behaviour.ending
                );
                let what = if *byte < behaviour.output.len() {
                    format!("byte {} is printed by", byte + 1)
                } else {
                    "it ends at".to_owned()
                };
                line.iter().for_each(|(number, text)| {
                    _ = writeln!(out, "  {what} {}:{number}: {}", harmless(name), harmless(text))
                });
            }
            pass.iter().for_each(|pass| {
                _ = writeln!(out, "The first pass that changed the behaviour is {pass}.")
            });
            command
                .iter()
                .for_each(|command| _ = writeln!(out, "To repeat it: {}", harmless(command)));
        }
        out
    }

    pub fn json(&self, command: Option<&str>) -> Value {
        let output =
            |behaviour: &Behaviour| String::from_utf8_lossy(&behaviour.output).into_owned();
        let row = |row: &Row| {
            json!({
                "name": row.name,
                "status": row.status.name(),
                "output": row.behaviour.as_ref().map(output),
                "ending": row.behaviour.as_ref().map(|behaviour| behaviour.ending.to_string()),
            })
        };
        let side = |side: &Side| {
            json!({
                "name": side.name,
                "output": output(&side.behaviour),
                "ending": side.behaviour.ending.to_string(),
                "line": side.line.as_ref().map(|line| line.0),
                "text": side.line.as_ref().map(|line| &line.1),
            })
        };
        let difference = |found: &Difference| {
            json!({
                "input": found.input,
                "byte": found.byte,
                "pass": found.pass,
                "command": command,
                "programs": found.sides.iter().map(side).collect::<Vec<_>>(),
            })
        };
        let is_exhaustive = matches!(self.coverage, Coverage::Exhaustive(_) | Coverage::NoInput)
            && self.undecided == 0
            && self.verdict() == Verdict::Agree;
        json!({
            "verdict": self.verdict().name(),
            "tried": self.tried,
            "normal": self.normal,
            "undecided": self.undecided,
            "exhaustive": is_exhaustive,
            "seed": self.seed,
            "programs": self.rows.iter().map(row).collect::<Vec<_>>(),
            "difference": self.difference.as_ref().map(difference),
        })
    }
}
