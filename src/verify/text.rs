//! The report for people.

use anstyle::{AnsiColor, Style};

use super::report::{Difference, Input, Line, Part, Repeat, Report, Row, Status, Unfinished};
use super::results::{Evidence, Scope, Shortfall};
use super::verdict::{Claim, Doubt, Method, Verdict};
use crate::prove::{Induction, Obstacle, Outcome};
use crate::source::render::harmless;
use crate::source::{count, grouped, quote};

/// The column for a status: the longest one and a space.
const STATUS_WIDTH: usize = 11;
/// Bytes of output that are shown, and how many of them come before the first wrong one.
const SHOWN_BYTES: usize = 64;
const BYTES_BEFORE: usize = 40;
const SHOWN_INPUT_LINES: usize = 100;
/// The pairs of lines that are shown of a proof by induction, and the equal cells of each.
const SHOWN_INVARIANTS: usize = 8;
const SHOWN_CELLS: usize = 8;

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
        plain.extend(self.invariants());
        plain.extend(self.notes());
        plain.extend(self.assumes());
        plain.push(self.conclusion());
        plain.extend(self.findings(repeat));
        lines.extend(plain.iter().map(|line| harmless(line)));
        lines.join("\n") + "\n"
    }

    /// The conclusion, and what it rests on.
    pub fn summary(&self) -> String {
        let mut lines = vec![self.conclusion()];
        if self.differences.is_empty() && self.unfinished.is_empty() {
            lines.extend(self.notes());
            lines.extend(self.assumes());
        }
        lines.extend(self.findings(&|_, _| None));
        lines.extend(
            grouped(&self.warnings)
                .iter()
                .map(|warning| format!("warning: {warning}")),
        );
        lines.join("\n").replace("\n\n", "\n")
    }

    /// How far an agreement that is no proof goes, in a few words.
    pub fn extent(&self) -> Option<String> {
        let Verdict::Agree(claim) = self.verdict() else {
            return None;
        };
        let tried = format!(
            "on {} that ran to a normal end",
            count(self.results.normal, "input")
        );
        match claim {
            Claim::Tried => Some(format!("only {tried}")),
            Claim::FirstCall => Some("in the first call, on every input".to_owned()),
            Claim::Bounded(turns) => Some(format!(
                "{tried}, and on any other for up to {turns} loop turns or calls"
            )),
            Claim::Proved(_) => None,
        }
    }

    fn findings(&self, repeat: Repeat) -> Vec<String> {
        let mut lines = Vec::new();
        for difference in &self.differences {
            describe_difference(difference, &mut lines);
            lines.extend(repeat_line(repeat, difference.other, &difference.input));
        }
        for unfinished in &self.unfinished {
            describe_unfinished(unfinished, &mut lines);
            if let Some(departure) = &unfinished.departure {
                lines.extend(departure.described([&self.source_file, &unfinished.file]));
            }
            lines.extend(repeat_line(repeat, unfinished.other, &unfinished.input));
        }
        lines
    }

    fn tally(&self) -> String {
        let runs = &self.results;
        let mut tally = format!(
            "{} tried: {} ran to a normal end",
            count(runs.tried, "input"),
            runs.normal
        );
        if self.differences.is_empty() {
            tally += &format!(", {} to a trap", runs.tried - runs.normal - runs.undecided);
        }
        format!("{tally}, {} undecided.", runs.undecided)
    }

    /// What a reader must know to weigh the conclusion.
    pub(super) fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        if self.has_typed_reads() {
            notes.push("A translated `_read` refused input of another type, as it may; `--read any` takes every type.".to_owned());
        }
        if let Some(shortfall) = self.results.shortfall {
            notes.push(shortfall_note(shortfall));
        }
        if let Some(state) = &self.state {
            let (root, global) = (quote(&state.root), quote(&state.global));
            notes.push(format!("The root {root} keeps state in the global {global}, and only its first call was tested; `--repeat` tests later ones."));
        }
        if self.is_ticked {
            notes.push(
                "The root has no `in` arguments, so each number of an input stands for one call."
                    .to_owned(),
            );
        }
        if self.results.has_exempt_read {
            notes.push("The range has no number for the type of some read, so it does not limit that read.".to_owned());
        }
        for row in &self.rows {
            if let Some(evidence) = row.evidence()
                && let Some(Induction::Unrelated([ours, theirs])) = evidence.induction()
                && !evidence.verdict().is_proved()
            {
                let (first, name) = (&self.rows[0].name, &row.name);
                notes.push(format!("Induction could not relate what follows line {ours} of {first} and line {theirs} of {name}."));
            }
            notes.extend(
                row.evidence()
                    .and_then(|evidence| self.proof_note(&row.name, evidence)),
            );
            if let Some(pass) = &row.unproved_pass {
                notes.push(format!(
                    "On the way to {}, the first pass without a proof is {pass}.",
                    row.name
                ));
            }
        }
        notes
    }

    /// What induction has proved of the programs that the user wrote.
    fn invariants(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for row in &self.rows {
            let written = row.evidence().filter(|evidence| !evidence.kind.is_own);
            let Some(Induction::Proved { invariants, .. }) = written.and_then(Evidence::induction)
            else {
                continue;
            };
            if !invariants.is_empty() {
                lines.push(format!(
                    "By induction, {} ~ {}:",
                    self.rows[0].name, row.name
                ));
            }
            for related in invariants.iter().take(SHOWN_INVARIANTS) {
                let [ours, theirs] = related.lines;
                let mut equal: Vec<String> = related
                    .equal
                    .iter()
                    .map(|names| names.join(" = "))
                    .collect();
                if equal.len() > SHOWN_CELLS {
                    let more = equal.split_off(SHOWN_CELLS).len();
                    equal.push(format!("and {more} more"));
                }
                lines.push(format!(
                    "  line {ours} ~ line {theirs}: {}",
                    equal.join(", ")
                ));
            }
            if invariants.len() > SHOWN_INVARIANTS {
                lines.push("  `--json` has the other lines.".to_owned());
            }
        }
        lines
    }

    fn proof_note(&self, name: &str, evidence: &Evidence) -> Option<String> {
        let is_open = !evidence.has_finding() && evidence.verdict() <= Verdict::Agree(Claim::Tried);
        match evidence.outcome()? {
            Outcome::TriedAll(inputs) => Some(format!(
                "All {inputs} inputs of {name} were tried as native code."
            )),
            _ if !is_open => None,
            Outcome::Open(Obstacle::Budget) if !self.needs_proof => Some(format!(
                "There is no proof for {name}: {}; `--prove` spends more.",
                Obstacle::Budget
            )),
            Outcome::Open(obstacle) => Some(format!("There is no proof for {name}: {obstacle}.")),
            Outcome::Failed(reason) => Some(format!(
                "There is no proof for {name}: it is too hard for the solver, and trying all inputs failed: {reason}"
            )),
            Outcome::Proved | Outcome::Bounded(_) | Outcome::Refuted => None,
        }
    }

    fn has_typed_reads(&self) -> bool {
        self.evidence().any(|one| one.typed_reads > 0)
    }

    /// A sentence or two, which never claim more than was shown.
    pub fn conclusion(&self) -> String {
        let agreement = match self.verdict() {
            Verdict::Differ => return "The programs differ.".to_owned(),
            Verdict::Undecided(doubt) => return format!("Undecided: {}.", self.doubt(doubt)),
            Verdict::Agree(claim) => self.agreement(claim),
        };
        if let Some(skipped) = self.rows.iter().find(|row| row.status() == Status::Skipped) {
            let language = if skipped.name == "v" { "Verilog" } else { "C" };
            return format!("{agreement} {language} was not checked.");
        }
        let is_own_c = |row: &&Row| {
            row.evidence()
                .is_some_and(|one| one.kind.is_own && one.kind.is_compiled)
        };
        let own_c = self.rows.iter().filter(is_own_c);
        let weaker = own_c.clone().filter(|row| {
            row.verdict() < Some(self.verdict()) && !row.verdict().is_some_and(Verdict::is_proved)
        });
        match weaker.collect::<Vec<&Row>>()[..] {
            [] => agreement,
            [one] if own_c.count() > 1 => format!(
                "{agreement} That leaves out `{}`, which has no proof.",
                one.name
            ),
            _ => format!("{agreement} That leaves out C, which has no proof."),
        }
    }

    fn doubt(&self, doubt: Doubt) -> String {
        let first = &self.rows[0].name;
        let hit_limit = self.rows[0]
            .behaviour
            .as_ref()
            .is_none_or(|behaviour| behaviour.hit_limit());
        match doubt {
            Doubt::Unfinished => {
                let names: Vec<&str> = self
                    .unfinished
                    .iter()
                    .map(|one| one.name.as_str())
                    .collect();
                format!("{} did not finish where {first} did", names.join(", "))
            }
            Doubt::NoNormalEnd => format!(
                "{first} ended normally on no input that was compared, and traps alone show too little"
            ),
            Doubt::NothingCompared
                if self.results.undecided > self.results.refused && hit_limit =>
            {
                "every run hit a limit, which shows nothing either way".to_owned()
            }
            Doubt::NothingCompared => "there was nothing to compare".to_owned(),
        }
    }

    fn agreement(&self, claim: Claim) -> String {
        let first = &self.rows[0].name;
        match (claim, self.results.scope) {
            (Claim::Proved(Method::EveryRun), Scope::OnlyRun) => {
                "Proved. All agree. The program reads no input, so this run is its only one."
                    .to_owned()
            }
            (Claim::Proved(Method::EveryRun), Scope::EveryValue(inputs)) => {
                format!(
                    "Proved. All agree on all {}: this is exhaustive.",
                    count(inputs, "input")
                )
            }
            (Claim::Proved(_), _) => {
                format!("Proved: no input that {first} accepts tells the programs apart.")
            }
            (Claim::Bounded(turns), _) => format!(
                "Bounded: no input tells the programs apart in a run of up to {turns} loop turns or calls. Longer runs may differ."
            ),
            (Claim::FirstCall, _) => {
                "No input tells the first calls apart. Later calls may differ.".to_owned()
            }
            (Claim::Tried, _) => self.agreement_of_runs(),
        }
    }

    fn agreement_of_runs(&self) -> String {
        match self.results.scope {
            Scope::Sample | Scope::Extra => format!(
                "All agree on the decided inputs. They are a sample (seed {}); others may differ.",
                self.seed
            ),
            _ if self.results.undecided > 0 => {
                "All agree wherever a run was decided. The undecided inputs remain open.".to_owned()
            }
            _ if self.has_typed_reads() => "They differ only as a typed read allows.".to_owned(),
            Scope::Given if self.results.tried == 1 => "All agree on this input.".to_owned(),
            Scope::Given => format!("All agree on these {}.", count(self.results.tried, "input")),
            Scope::OnlyRun => "All agree on the one run, which reads no input.".to_owned(),
            Scope::EveryValue(inputs) => {
                format!(
                    "All agree on one spelling of each of the {}; others may differ.",
                    count(inputs, "input")
                )
            }
        }
    }
}

fn shortfall_note(shortfall: Shortfall) -> String {
    match shortfall {
        Shortfall::TooManyToTryAll(all) => {
            format!("Trying all {all} inputs would be too much work, so irx took a sample.")
        }
        Shortfall::NoOtherInputs => "irx found no other input to try.".to_owned(),
        Shortfall::SlowRuns => {
            "The runs are slow, so the sample is small; `--trials` sets its size.".to_owned()
        }
    }
}

fn detail(row: &Row) -> String {
    if let Some(behaviour) = &row.behaviour {
        return format!("{:8}  {}", behaviour.ending, excerpt(&behaviour.output, 0));
    }
    let evidence = match &row.part {
        Part::Reference => return String::new(),
        Part::Skipped(reason) => return harmless(reason),
        Part::Compared(evidence) => evidence,
    };
    let agreed = format!("on {}", count(evidence.agreed, "input"));
    match evidence.verdict() {
        Verdict::Undecided(Doubt::Unfinished) => {
            format!("unfinished on {}", count(evidence.stalls, "input"))
        }
        Verdict::Differ | Verdict::Undecided(_) => String::new(),
        Verdict::Agree(Claim::Bounded(turns)) => {
            format!("{agreed}, and up to {turns} turns on any")
        }
        Verdict::Agree(Claim::Proved(_)) if evidence.kind.is_own => format!("{agreed}, and proved"),
        Verdict::Agree(_) => agreed,
    }
}

fn row_text(row: &Row, width: usize) -> String {
    let status = row.status();
    let detail = detail(row);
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
    if let Some(mismatch) = &difference.mismatch {
        return lines.extend(mismatch.lines(difference.names()));
    }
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
    if let Some(departure) = &difference.departure {
        lines.extend(departure.described(difference.names()));
    }
    if let Some(line) = &difference.overflow {
        lines.push(format!(
            "Before that, 32-bit arithmetic wraps at {}",
            place(&difference.sides[0].name, line)
        ));
        lines.push("`--ignore-overflow` leaves out such inputs.".to_owned());
    }
    if let Some(pass) = &difference.pass {
        lines.push(format!(
            "The first pass that changed the behaviour is {pass}."
        ));
    }
}

fn describe_unfinished(unfinished: &Unfinished, lines: &mut Vec<String>) {
    lines.push(input_line(&unfinished.input));
    if let Some(mismatch) = &unfinished.mismatch {
        return lines.extend(mismatch.lines(["", &unfinished.name]));
    }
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
