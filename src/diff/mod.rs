//! Shows what a lowering or an edit did: as a unified diff within a language, and as columns
//! across two. Both are built as rows first, which the terminal and the explorer each draw.

pub mod columns;
pub mod renumber;
pub mod unified;

use std::time::Duration;

use crate::source::{Listing, Span, count};
use crate::{Error, Pipeline, Program};

/// After this long, the search for a short diff settles for a longer one that is just as true.
const PATIENCE: Duration = Duration::from_secs(2);

pub enum Change {
    Unified(Vec<unified::Row>),
    Columns(Vec<columns::Row>),
}

impl Change {
    /// Runs some passes, and compares the program before and after. The result goes with it.
    ///
    /// Across languages the earlier program is read back first, so that the later one's spans are
    /// in its text and not in that of the first source.
    pub fn across(
        before: &Program,
        is_source: bool,
        pipeline: &Pipeline,
        passes: std::ops::Range<usize>,
    ) -> Result<(Self, Program), Error> {
        let after = pipeline.run_part(before.clone(), passes.clone(), |_, _| {})?;
        let listing = before.listing();
        let change = if after.stage() == before.stage() {
            let last_pass = pipeline.names().take(passes.end).skip(passes.start).last();
            let result = after.listing_after(last_pass.unwrap_or_default());
            Self::Unified(unified::rows(&folded(&listing), &folded(&result)))
        } else if is_source {
            Self::Columns(columns::rows(&before.source, &[], &after.listing()))
        } else {
            let reread = before.reread()?;
            let lowered = pipeline.run_part(reread.clone(), passes, |_, _| {})?;
            Self::Columns(columns::rows(
                &reread.source,
                &listing.origins,
                &lowered.listing(),
            ))
        };
        Ok((change, after))
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Unified(rows) if rows.is_empty())
    }
}

/// A listing's text, with each run of linked routines as one line.
pub fn folded(listing: &Listing) -> String {
    let mut text = String::new();
    let mut hidden = 0;
    for (origin, line) in listing.lines() {
        if origin == Span::RUNTIME || (hidden > 0 && origin == Span::NONE && line.is_empty()) {
            hidden += 1;
            continue;
        }
        if hidden > 0 {
            text += &format!("{}\n", runtime_note(hidden));
            hidden = 0;
        }
        text += line;
        text.push('\n');
    }
    if hidden > 0 {
        text += &format!("{}\n", runtime_note(hidden));
    }
    text
}

fn runtime_note(lines: usize) -> String {
    format!("({} of linked runtime)", count(lines, "line"))
}
