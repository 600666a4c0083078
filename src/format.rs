//! `irx fmt`: the printer's layout, with the source's comments and blank lines put back.

use crate::source::{Severity, Source, Span};
use crate::{Error, Program, Stage};

/// A comment that moves can land where it belongs to another line, but soon comes to rest.
const ROUNDS: usize = 4;

pub fn format(program: &Program) -> Result<String, Error> {
    let meaning = program.text();
    let unsure = || {
        Error::other(format!(
            "{} is left as it is: its comments cannot be moved without changing its meaning",
            program.source.name
        ))
    };
    let mut current = None;
    for _ in 0..ROUNDS {
        let latest: &Program = current.as_ref().unwrap_or(program);
        let text = lay_out(latest);
        if text == latest.source.text {
            return Ok(text);
        }
        let reread = program.replaced(text, Severity::Warning, false).map_err(|_| unsure())?;
        // In NAS, a comment that comes to stand after `end` could be taken for a trap marker.
        if program.stage() == Stage::Nas && reread.text() != meaning {
            return Err(unsure());
        }
        current = Some(reread);
    }
    Err(unsure())
}

#[derive(Clone, Default)]
struct Notes {
    before: Vec<Span>,
    after: Vec<Span>,
}

fn lay_out(program: &Program) -> String {
    let (source, listing) = (&*program.source, program.listing());
    let lines: Vec<(Span, &str)> = listing.lines().collect();
    let mut order: Vec<usize> =
        (0..lines.len()).filter(|&line| lines[line].0.is_source()).collect();
    order.sort_by_key(|&line| (lines[line].0.start, line));
    // The last entry is for comments that nothing follows.
    let mut notes = vec![Notes::default(); lines.len() + 1];
    let mut previous: Option<(Span, bool)> = None;
    for comment in program.ir.comments(&source.text) {
        let next = order.partition_point(|&line| lines[line].0.start < comment.start);
        let line_start = source.line_range(source.line_of(comment.start)).start;
        let follows_code = match previous.filter(|(earlier, _)| earlier.end as usize > line_start) {
            Some((earlier, trails)) => {
                trails
                    || !source.text[earlier.end as usize..comment.start as usize].trim().is_empty()
            }
            None => !source.text[line_start..comment.start as usize].trim().is_empty(),
        };
        let is_open = |&line: &usize| {
            notes[line].after.last().is_none_or(|last| !source.text[last.range()].starts_with("//"))
        };
        match next
            .checked_sub(1)
            .map(|place| order[place])
            .filter(|line| follows_code && is_open(line))
        {
            Some(line) => notes[line].after.push(comment),
            None => notes[order.get(next).copied().unwrap_or(lines.len())].before.push(comment),
        }
        previous = Some((comment, follows_code));
    }

    let mut out = String::new();
    let mut last_origin = Span::NONE;
    for (&(origin, text), Notes { before, after }) in
        lines.iter().chain([&(Span::NONE, "")]).zip(&notes)
    {
        let indent = &text[..text.len() - text.trim_start().len()];
        for &comment in before {
            space(&mut out, follows_blank(source, comment));
            // NAS indents everything but labels, so there a comment in the margin stays in it.
            let is_in_margin =
                program.stage() == Stage::Nas && source.position(comment.start).1 == 1;
            let indent = if is_in_margin { "" } else { indent };
            out += &format!("{indent}{}\n", source.text[comment.range()].trim_end());
        }
        space(
            &mut out,
            text.is_empty() || (origin != last_origin && follows_blank(source, origin)),
        );
        if !text.is_empty() {
            out += text;
            after.iter().for_each(|comment| {
                out += &format!("  {}", source.text[comment.range()].trim_end())
            });
            out.push('\n');
        }
        last_origin = origin;
    }
    out.truncate(out.trim_end_matches('\n').len() + usize::from(!out.is_empty()));
    out
}

fn space(out: &mut String, wanted: bool) {
    if wanted && !out.is_empty() && !out.ends_with("\n\n") {
        out.push('\n');
    }
}

/// Whether a span is among the first things on a line that has an empty one above it.
fn follows_blank(source: &Source, span: Span) -> bool {
    let Some(line) = source.line(span).filter(|&line| line > 0) else { return false };
    // A declaration's span starts after its keyword and type, which end no statement.
    let lead = source.text[source.line_range(line).start..span.start as usize].trim_start();
    let is_first = lead.is_empty()
        || ["int ", "const ", "procedure ", "localvar ", "globalvar "]
            .iter()
            .any(|word| lead.starts_with(word))
            && lead.len() < 40
            && !lead.contains([';', '{', ',']);
    is_first && source.line_text(line - 1).trim().is_empty()
}
