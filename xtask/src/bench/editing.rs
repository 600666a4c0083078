//! How long the language server takes to answer, on a long file in each language.

use std::io::BufReader;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, bail};
use irx::{Options, Program, Stage};
use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use super::timing::median;
use super::{Bench, translating, verdict};

const LINES: usize = 2000;
const TARGET_MILLISECONDS: f64 = 100.0;
const REQUESTS: [&str; 7] = [
    "hover",
    "definition",
    "references",
    "rename",
    "documentSymbol",
    "formatting",
    "semanticTokens/full",
];

pub fn run(bench: &Bench) -> Result<()> {
    for (stage, word) in [
        (Stage::Navi, "a :="),
        (Stage::Tac, "a ="),
        (Stage::Nac, "a <="),
        (Stage::Nas, "L00"),
    ] {
        let text = long_text(stage)?;
        let (slowest, milliseconds) = slowest_answer(bench, stage, &text, word)?;
        println!(
            "{stage}, {} lines: {slowest} takes ms {}",
            text.lines().count(),
            verdict(milliseconds, TARGET_MILLISECONDS)
        );
    }
    Ok(())
}

/// The shortest of the large programs whose text at a stage is long enough.
fn long_text(stage: Stage) -> Result<String> {
    let options = Options::default();
    let mut lines = 0;
    loop {
        lines += 50;
        let mut text = translating::program(lines, false);
        if stage != Stage::Navi {
            text = Program::parse(Stage::Navi, "long", &text, &options)?
                .lower(stage, &options)?
                .text();
        }
        if text.lines().count() >= LINES {
            return Ok(text);
        }
    }
}

/// Each round gives the server the text anew, so no answer comes from an earlier round's work.
fn slowest_answer(
    bench: &Bench,
    stage: Stage,
    text: &str,
    word: &str,
) -> Result<(&'static str, f64)> {
    let mut server = Command::new(&bench.irx)
        .arg("lsp")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let mut questions = server.stdin.take().context("no pipe")?;
    let mut answers = BufReader::new(server.stdout.take().context("no pipe")?);
    let request = |method: &str, params: Value| {
        Message::from(Request::new(0.into(), method.to_owned(), params))
    };
    let news =
        |method: &str, params: Value| Message::from(Notification::new(method.to_owned(), params));
    request("initialize", json!({"capabilities": {}})).write(&mut questions)?;
    Message::read(&mut answers)?;
    news("initialized", json!({})).write(&mut questions)?;

    let file = json!({"uri": format!("file:///long.{stage}"), "languageId": "", "version": 1, "text": text});
    let (line, _) = text
        .lines()
        .enumerate()
        .find(|(_, line)| line.trim_start().starts_with(word))
        .context("no such word")?;
    let params = json!({
        "textDocument": {"uri": file["uri"]},
        "position": {"line": line, "character": text.lines().nth(line).and_then(|line| line.find(word))},
        "context": {"includeDeclaration": true},
        "newName": if stage == Stage::Nas { "L99999" } else { "renamed" },
    });
    let mut messages = vec![(
        "diagnostics",
        news("textDocument/didOpen", json!({"textDocument": file})),
    )];
    for name in REQUESTS {
        messages.push((
            name,
            request(&format!("textDocument/{name}"), params.clone()),
        ));
    }
    let mut times = vec![Vec::new(); messages.len()];
    for _ in 0..bench.rounds {
        for ((name, message), times) in messages.iter().zip(&mut times) {
            let start = Instant::now();
            message.write(&mut questions)?;
            match Message::read(&mut answers)? {
                Some(Message::Notification(_)) => {}
                Some(Message::Response(answer))
                    if answer
                        .response_result
                        .as_ref()
                        .is_ok_and(|value| !value.is_null()) => {}
                other => bail!("{name} in {stage} has no answer: {other:?}"),
            }
            times.push(1000.0 * start.elapsed().as_secs_f64());
        }
    }
    drop(questions);
    server.wait()?;
    let medians = messages
        .iter()
        .zip(times)
        .map(|((name, _), times)| (*name, median(times)));
    medians
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .context("nothing was asked")
}
