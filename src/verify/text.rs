//! The report for people.

use anstyle::{AnsiColor, Style};

use super::report::{
    Coverage, Difference, Input, Line, Repeat, Report, Row, Shortfall, Status, Unfinished, Verdict,
};
use crate::prove::{Obstacle, Outcome};
use crate::source::render::harmless;
use crate::source::{count, quote};

/// The column for a status: the longest one and a space.
const STATUS_WIDTH: usize = 11;
/// Bytes of output that are shown, and how many of them come before the first wrong one.
const SHOWN_BYTES: usize = 64;
const BYTES_BEFORE: usize = 40;
const SHOWN_INPUT_LINES: usize = 100;

impl Report {
    /// The whole report, with ANSI colours.
    pub fn text(&self, repeat: Repeat) -> String {
        let width = self
            .rows
            .iter()
            .map(|row| row.name.chars().count())
            .max()
            .unwrap_or(0);
        let mut lines: Vec<String> = self.rows.iter().map(|row| row_text(row, width)).collect();
        let mut plain = vec![String::new(), self.tally()];
        plain.extend(self.notes());
        plain.push(self.conclusion());
        plain.extend(self.findings(repeat));
        lines.extend(plain.iter().map(|line| harmless(line)));
        lines.join("\n") + "\n"
    }

    /// The conclusion, and what it rests on.
    pub fn summary(&self) -> String {
        let mut lines = vec![self.conclusion()];
        if !self.has_findings() {
            lines.extend(self.notes());
        }
        lines.extend(self.findings(&|_, _| None));
        lines.join("\n").replace("\n\n", "\n")
    }

    fn findings(&self, repeat: Repeat) -> Vec<String> {
        let mut lines = Vec::new();
        for difference in &self.differences {
            describe_difference(difference, &mut lines);
            lines.extend(repeat_line(repeat, difference.other, &difference.input));
        }
        for unfinished in &self.unfinished {
            describe_unfinished(unfinished, &mut lines);
            lines.extend(repeat_line(repeat, unfinished.other, &unfinished.input));
        }
        lines
    }

    fn tally(&self) -> String {
        let mut tally = format!(
            "{} tried: {} ran to a normal end",
            count(self.tried, "input"),
            self.normal
        );
        if self.differences.is_empty() {
            tally += &format!(", {} to a trap", self.tried - self.normal - self.undecided);
        }
        format!("{tally}, {} undecided.", self.undecided)
    }

    /// What a reader must know to weigh the conclusion.
    pub(super) fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if self.has_typed_reads() {
            notes.push("A translated `_read` refused input of another type, as it may; `--read any` takes every type.".to_owned());
        }
        match self.shortfall {
            Some(Shortfall::TooManyToTryAll(all)) => {
                notes.push(format!(
                    "Trying all {all} inputs would be too much work, so irx took a sample."
                ));
            }
            Some(Shortfall::NoOtherInputs) => {
                notes.push("irx found no other input to try.".to_owned())
            }
            Some(Shortfall::SlowRuns) => {
                notes.push(
                    "The runs are slow, so the sample is small; `--trials` sets its size."
                        .to_owned(),
                );
            }
            None => {}
        }
        if let Some(lasting) = &self.lasting {
            let (root, global) = (quote(&lasting.root), quote(&lasting.global));
            notes.push(format!("The root {root} keeps state in the global {global}, and only its first call was tested; `--repeat` tests later ones."));
        }
        if let Some(range) = &self.range
            && self.coverage != Coverage::Given
        {
            notes.push(format!("Only numbers in the range {range} count."));
        }
        notes.extend(self.rows.iter().filter_map(|row| self.proof_note(row)));
        notes
    }

    fn proof_note(&self, row: &Row) -> Option<String> {
        let name = &row.name;
        match row.proof? {
            Outcome::TriedAll(inputs) => Some(format!(
                "All {inputs} inputs of {name} were tried as native code. That trusts irx's direct C and the C compiler."
            )),
            // The conclusion says that of irx's own C.
            Outcome::Open(_) if row.is_own_stage && row.is_c => None,
            Outcome::Open(Obstacle::Budget) if !self.needs_proof => Some(format!(
                "There is no proof for {name}: {}; `--prove` spends more.",
                Obstacle::Budget
            )),
            Outcome::Open(obstacle) => Some(format!("There is no proof for {name}: {obstacle}.")),
            Outcome::Proved | Outcome::Bounded(_) | Outcome::Refuted => None,
        }
    }

    fn has_typed_reads(&self) -> bool {
        self.rows.iter().any(|row| row.typed_reads > 0)
    }

    /// A sentence or two, which never claim more than was shown.
    pub fn conclusion(&self) -> String {
        match self.verdict() {
            Verdict::Differ => "The programs differ.".to_owned(),
            Verdict::Undecided => self.doubt(),
            Verdict::Agree if self.rows.iter().any(|row| row.skipped.is_some()) => {
                format!("{} C was not checked.", self.agreement())
            }
            Verdict::Agree
                if self
                    .rows
                    .iter()
                    .any(|row| row.is_own_stage && row.is_c && row.proof.is_some())
                    && !self.is_exhaustive() =>
            {
                format!("{} C is only sampled.", self.agreement())
            }
            Verdict::Agree => self.agreement(),
        }
    }

    fn doubt(&self) -> String {
        if !self.unfinished.is_empty() {
            let names: Vec<&str> = self
                .unfinished
                .iter()
                .map(|one| one.name.as_str())
                .collect();
            format!(
                "Undecided: {} did not finish where {} did.",
                names.join(", "),
                self.rows[0].name
            )
        } else if self.undecided == 0 {
            "Undecided: there was nothing to compare.".to_owned()
        } else {
            "Undecided: every run hit a limit, which shows nothing either way.".to_owned()
        }
    }

    fn agreement(&self) -> String {
        let inputs = if self.is_for_integers {
            "input of integers"
        } else {
            "input"
        };
        let first = &self.rows[0].name;
        if self.is_exhaustive() && self.is_proved() {
            format!("Proved. {}", self.agreement_of_runs())
        } else if self.is_proved() {
            format!("Proved: no {inputs} that {first} accepts tells the programs apart.")
        } else if self.is_one_run_proved() && self.coverage == Coverage::Sample {
            "No input tells the first calls apart. Later calls may differ.".to_owned()
        } else if let Some(turns) = self.bound() {
            format!(
                "Bounded: no {inputs} tells the programs apart in a run of up to {turns} loop turns or calls. Longer runs may differ."
            )
        } else {
            self.agreement_of_runs()
        }
    }

    fn agreement_of_runs(&self) -> String {
        let inputs = count(self.tried, "input");
        match self.coverage {
            Coverage::Sample => format!(
                "All agree on the decided inputs. They are a sample (seed {}); others may differ.",
                self.seed
            ),
            _ if self.undecided > 0 => {
                "All agree wherever a run was decided. The undecided inputs remain open.".to_owned()
            }
            Coverage::Given if self.has_typed_reads() => {
                "They differ only as a typed read allows.".to_owned()
            }
            Coverage::Given if self.tried == 1 => "All agree on this input.".to_owned(),
            Coverage::Given => format!("All agree on these {inputs}."),
            Coverage::NoInput if self.lasting.is_some() => {
                "All agree on the first call, which reads no input.".to_owned()
            }
            Coverage::NoInput => {
                "All agree. The program reads no input, so this run is its only one.".to_owned()
            }
            Coverage::Exhaustive { inputs, .. }
                if self.range.is_some() && self.lasting.is_none() =>
            {
                format!(
                    "All agree on all {} in the range: this is exhaustive.",
                    count(inputs, "input")
                )
            }
            Coverage::Exhaustive { inputs, bits, .. } if self.lasting.is_some() => {
                let inputs = count(inputs, "input");
                format!(
                    "All agree on the first call, for all {inputs} of {bits} bits. Later calls may differ."
                )
            }
            Coverage::Exhaustive { inputs, bits, .. } => {
                let inputs = count(inputs, "input");
                format!("All agree on all {inputs} of {bits} bits: this is exhaustive.")
            }
        }
    }
}

fn row_text(row: &Row, width: usize) -> String {
    let status = row.status();
    let detail = if let Some(behaviour) = &row.behaviour {
        format!("{:8}  {}", behaviour.ending, excerpt(&behaviour.output, 0))
    } else if let Some(reason) = &row.skipped {
        harmless(reason)
    } else if status == Status::Agrees {
        let proof = match row.bound() {
            Some(turns) => format!(", and up to {turns} turns on any"),
            None if row.is_proved() && row.is_own_stage => ", and proved".to_owned(),
            None => String::new(),
        };
        format!("on {}{proof}", count(row.agreed, "input"))
    } else if status == Status::Undecided && row.stalls > 0 {
        format!("unfinished on {}", count(row.stalls, "input"))
    } else {
        String::new()
    };
    let style = match status {
        Status::Agrees => AnsiColor::Green.on_default(),
        Status::Differs => AnsiColor::Red.on_default().bold(),
        Status::Reference => Style::new(),
        _ => AnsiColor::Yellow.on_default(),
    };
    let padding = " ".repeat(STATUS_WIDTH - status.name().len());
    let text = format!(
        "{:width$}  {style}{}{style:#}{padding}{detail}",
        harmless(&row.name),
        status.name()
    );
    text.trim_end().to_owned()
}

fn describe_difference(difference: &Difference, lines: &mut Vec<String>) {
    let byte = difference.byte;
    lines.push(input_line(&difference.input));
    for side in &difference.sides {
        lines.push(side.name.clone());
        lines.push(format!(
            "  output: {}",
            excerpt(&side.behaviour.output, byte)
        ));
        let is_printed = byte < side.behaviour.output.len();
        if side.behaviour.hit_limit() && is_printed {
            lines.push(format!(
                "  ending: {}: it was stopped",
                side.behaviour.ending
            ));
        } else {
            lines.push(format!("  ending: {}", side.behaviour.ending));
        }
        match &side.line {
            Some(line) if is_printed => lines.push(format!(
                "  byte {} is printed by {}",
                byte + 1,
                place(&side.name, line)
            )),
            Some(line) => lines.push(format!("  it ends at {}", place(&side.name, line))),
            None => {}
        }
    }
    if let Some(pass) = &difference.pass {
        lines.push(format!(
            "The first pass that changed the behaviour is {pass}."
        ));
    }
}

fn describe_unfinished(unfinished: &Unfinished, lines: &mut Vec<String>) {
    lines.push(input_line(&unfinished.input));
    lines.push(match unfinished.steps {
        Some(steps) => {
            format!(
                "{} hit a limit after {}",
                unfinished.name,
                count(steps as usize, "step")
            )
        }
        None => format!("{} ran out of time or memory", unfinished.name),
    });
    if let Some(line) = &unfinished.line {
        lines.push(format!(
            "  it was stopped at {}",
            place(&unfinished.file, line)
        ));
    }
}

fn input_line(input: &Input) -> String {
    if input.bytes.is_empty() {
        return "\ninput: (none)".to_owned();
    }
    let text = input.text();
    let shown: Vec<&str> = text.lines().take(SHOWN_INPUT_LINES).collect();
    format!("\ninput: {}", shown.join(" "))
}

fn repeat_line(repeat: Repeat, other: usize, input: &Input) -> Option<String> {
    Some(format!("To repeat it: {}", repeat(other, input)?))
}

fn place(file: &str, line: &Line) -> String {
    format!("{file}:{}: {}", line.number, line.text)
}

/// Some output around a byte, as a quoted string.
fn excerpt(output: &[u8], around: usize) -> String {
    let start = around.saturating_sub(BYTES_BEFORE).min(output.len());
    let end = output.len().min(start + SHOWN_BYTES);
    let before = if start > 0 { "…" } else { "" };
    let after = if end < output.len() { "…" } else { "" };
    format!(
        "{before}{:?}{after}",
        String::from_utf8_lossy(&output[start..end])
    )
}
