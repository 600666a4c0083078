//! Looks for small edits, each of which makes a translation agree with its source on all the inputs at hand.
//!
//! The line of such an edit is far more likely to be the fault than the place where the fault first shows.
//! The edits are the usual slips, undone: another operator, number, name or label, or a line more or less.

use std::collections::BTreeSet;

use crate::budget::{Budget, STEPS_IN_A_UNIT, shares};
use crate::machine::Watch;
use crate::run::{Run, Runner};
use crate::source::words;
use crate::verify::bounds::BRIEF;
use crate::{Program, Stage};

/// Words that are taken for each other.
const FAMILIES: [&str; 9] = [
    "+ - * /",
    "< <= > >= == !=",
    "if ifz",
    "add sub mul div mod",
    "complt comple compgt compge compeq compne",
    "j0 j1 jmp",
    "push pop",
    "_print _println",
    "jmplt jmple jmpgt jmpge jmpeq jmpne",
];
/// So many bytes of an edited text are read for a unit of work.
const BYTES_IN_A_UNIT: u64 = 3;
const MOST_REPAIRS: usize = 12;
/// So many suspects in a row count as equally likely.
const NEAR_LINES: usize = 60;

/// What could stand in the place of a line.
type Edits<'s> = fn(&Search<'s>, usize) -> Vec<String>;

pub struct Repair {
    pub program: Program,
    /// The line that has been changed, counted from 0. `None` if one has been added.
    pub line: Option<usize>,
}

struct Search<'s> {
    wrong: &'s Program,
    lines: Vec<&'s str>,
    /// Inputs, each with the source's run on it. The first shows the fault.
    cases: Vec<(&'s [u8], Run)>,
    labels: BTreeSet<&'s str>,
    /// The names and the cells of the translation, and the numbers of both programs.
    operands: BTreeSet<&'s str>,
    budget: Budget,
}

/// `suspects` are the lines to try, the likeliest first.
pub fn find(
    [source, wrong]: [&Program; 2],
    inputs: &[&[u8]],
    suspects: &[usize],
    budget: &Budget,
) -> Vec<Repair> {
    let Some(cases) = cases(source, inputs) else {
        return Vec::new();
    };
    let lines: Vec<&str> = wrong.source.text.lines().collect();
    let all: Vec<&str> = lines.iter().flat_map(|line| words_of(line)).collect();
    let is_assigned = |pair: &&[&str]| pair[1] == "=";
    let mut operands: BTreeSet<&str> = all
        .windows(2)
        .filter(is_assigned)
        .map(|pair| pair[0])
        .collect();
    operands.extend(
        all.iter().filter(|word| {
            word.contains('[') || is_temporary(word) || matches!(**word, "fp" | "in")
        }),
    );
    operands.extend(
        words(&source.source.text)
            .chain(["0", "1"])
            .filter(|word| word.parse::<i64>().is_ok()),
    );
    let labels = all
        .iter()
        .filter_map(|word| word.strip_suffix(':'))
        .collect();
    let mut search = Search {
        wrong,
        lines,
        cases,
        labels,
        operands,
        budget: budget.clone(),
    };
    // A name can often be mended in more than one line, and then the first of those is the likeliest.
    let mut in_order = suspects.to_vec();
    for near in in_order.chunks_mut(NEAR_LINES) {
        near.sort_unstable();
    }
    let rounds: [(Edits, &[usize]); 3] = [
        (Search::slightly_changed, suspects),
        (Search::with_other_operand, &in_order),
        (Search::with_one_more, suspects),
    ];
    let mut repairs = Vec::new();
    for (edits, lines) in rounds {
        for &line in lines {
            for text in edits(&search, line) {
                if search.budget.is_exhausted() || repairs.len() == MOST_REPAIRS {
                    return repairs;
                }
                if let Some(program) = search.mended_by(line, &text) {
                    let line = (!text.contains('\n')).then_some(line);
                    repairs.push(Repair { program, line });
                    search.budget = search.budget.share(shares::AFTER_A_REPAIR);
                }
            }
        }
    }
    repairs
}

fn cases<'i>(source: &Program, inputs: &[&'i [u8]]) -> Option<Vec<(&'i [u8], Run)>> {
    let runner = Runner::new(source, Watch::Count).ok()?;
    let with_run = |&input: &&'i [u8]| Some((input, runner.run(input, BRIEF.cutoff()).ok()?));
    inputs.iter().map(with_run).collect()
}

fn words_of(line: &str) -> impl Iterator<Item = &str> {
    let code = line.split("//").next().unwrap_or_default();
    code.split([' ', '\t', ';', ','])
        .filter(|word| !word.is_empty())
}

/// `part` is a slice of `text`.
fn start_of(part: &str, text: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

fn replaced(text: &str, part: &str, other: &str) -> String {
    let start = start_of(part, text);
    format!("{}{other}{}", &text[..start], &text[start + part.len()..])
}

/// Such as `t4`. With a slip in the line that sets it, nothing else shows it to be a name.
fn is_temporary(word: &str) -> bool {
    let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
    stem != word && matches!(stem, "t" | "_t" | "tmp" | "temp")
}

impl Search<'_> {
    /// A line with another operator or label, with a number that is off by one, with two operands changed round, or left out.
    fn slightly_changed(&self, line: usize) -> Vec<String> {
        let text = self.lines[line];
        let own: Vec<&str> = words_of(text).collect();
        let mut all = Vec::new();
        for word in &own {
            all.extend(
                self.near_words(word)
                    .iter()
                    .filter(|other| other != word)
                    .map(|other| replaced(text, word, other)),
            );
        }
        for three in own.windows(3).filter(|three| matches!(three[1], "-" | "/")) {
            let all_three =
                &text[start_of(three[0], text)..start_of(three[2], text) + three[2].len()];
            all.push(replaced(
                text,
                all_three,
                &format!("{} {} {}", three[2], three[1], three[0]),
            ));
        }
        all.push(String::new());
        all
    }

    fn near_words(&self, word: &str) -> Vec<String> {
        if let Some(family) = FAMILIES
            .iter()
            .find(|family| family.split(' ').any(|own| own.eq_ignore_ascii_case(word)))
        {
            return family.split(' ').map(str::to_owned).collect();
        }
        if self.labels.contains(word) {
            return self.labels.iter().map(|&label| label.to_owned()).collect();
        }
        let (before, digits, after) =
            match word.strip_suffix(']').and_then(|cell| cell.split_once('[')) {
                Some((base, offset)) => (format!("{base}["), offset, "]"),
                None => (String::new(), word, ""),
            };
        match digits.parse::<i32>().map(i64::from) {
            Ok(number) => Vec::from(
                [number - 1, number + 1, -number].map(|near| format!("{before}{near}{after}")),
            ),
            Err(_) => Vec::new(),
        }
    }

    fn with_other_operand(&self, line: usize) -> Vec<String> {
        let text = self.lines[line];
        let mut all = Vec::new();
        for word in words_of(text)
            .filter(|word| self.operands.contains(word) || word.parse::<i64>().is_ok())
        {
            all.extend(
                self.operands
                    .iter()
                    .filter(|&&other| other != word)
                    .map(|other| replaced(text, word, other)),
            );
        }
        all
    }

    /// A line beside one that may have been lost: a jump, or one like another of the program.
    fn with_one_more(&self, line: usize) -> Vec<String> {
        let is_nas = self.wrong.stage() == Stage::Nas;
        let jump = if is_nas { "jmp" } else { "goto" };
        let mut lost: BTreeSet<String> = self
            .labels
            .iter()
            .map(|label| format!("{jump} {label}"))
            .collect();
        lost.extend(
            self.lines
                .iter()
                .filter(|other| !other.contains(':'))
                .map(|other| other.trim().to_owned()),
        );
        if is_nas {
            lost.extend(["add", "sub", "mul", "div", "neg", "pop in", "puti"].map(str::to_owned));
            lost.extend(
                self.operands
                    .iter()
                    .flat_map(|operand| [format!("push {operand}"), format!("pop {operand}")]),
            );
        }
        let text = self.lines[line];
        let mut all: Vec<String> = lost.iter().map(|lost| format!("{lost}\n{text}")).collect();
        // A label does not run, so it gets no turn of its own.
        if self
            .lines
            .get(line + 1)
            .is_none_or(|next| next.contains(':'))
        {
            all.extend(lost.iter().map(|lost| format!("{text}\n{lost}")));
        }
        all
    }

    fn mended_by(&self, line: usize, edited: &str) -> Option<Program> {
        let text = [
            &self.lines[..line],
            &[edited],
            &self.lines[line + 1..],
            &[""],
        ]
        .concat()
        .join("\n");
        self.budget.pay(text.len() as u64 / BYTES_IN_A_UNIT);
        let program = self.wrong.replaced(text, &self.wrong.own_reading()).ok()?;
        let runner = Runner::new(&program, Watch::Count).ok()?;
        for (input, expected) in &self.cases {
            // A translation takes some tens of steps for each of its source.
            let bounds = BRIEF.with_steps(1000 + 100 * expected.steps);
            let run = runner
                .run(input, bounds.expecting(&expected.behaviour.output))
                .ok()?;
            self.budget.pay(run.steps / STEPS_IN_A_UNIT);
            if run.behaviour != expected.behaviour {
                return None;
            }
        }
        drop(runner);
        Some(program)
    }
}
