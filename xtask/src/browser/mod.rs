//! Tests the explorer in headless Chromium, and takes its screenshots.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

#[derive(clap::Args)]
pub struct Arguments {
    /// Where to put the pages and their screenshots [default: target/browser]
    #[arg(long)]
    out: Option<PathBuf>,
}

/// Text that would run, or end an element, if the page took it for markup.
const HOSTILE: &str =
    "main:\n    param \"</script><img src=x onerror=window.ran=1><!--\"\n    call _println, 1\n";

const CELLS: &str =
    "main:\n    a .data 4\n    i = 2\n    a[i] = 7\n    param a[i]\n    call _println, 1\n";

/// A translation of `factors.navi` that only ever tries 2.
const WRONG: &str = "main:\n    s = 0\n    n = call _read, 0\nagain:\n    if n <= 1 goto over\n    \
    s = s + n\n    n = n - 1\n    goto again\nover:\n    param s\n    call _println, 1\n";

/// The page, the steps in `checks.js` to take on it, and whether the system's theme is dark.
const VISITS: [(&str, &str, bool); 12] = [
    ("fact", "pointing", false),
    ("fact", "keyboard", true),
    ("fact", "passes", false),
    ("factors", "graph", false),
    ("fact", "variables", false),
    ("fact", "stack", true),
    ("cordic", "folding", true),
    ("long", "long", false),
    ("hostile", "hostile", false),
    ("cells", "arrays", false),
    ("against", "against", false),
    ("fact#run/tac/9", "linked", false),
];

pub fn run(arguments: &Arguments) -> Result<()> {
    let irx = crate::build_irx()?;
    let out = std::path::absolute(
        arguments
            .out
            .clone()
            .unwrap_or_else(|| crate::root().join("target/browser")),
    )?;
    fs::create_dir_all(&out)?;
    write_pages(&irx, &out)?;
    for (address, steps, is_dark) in VISITS {
        let (page, place) = address.split_once('#').unwrap_or((address, ""));
        let script = format!(
            "<script>{}\ncheck({steps:?});</script></body>",
            include_str!("checks.js")
        );
        let driven = out.join(format!("{steps}-driven.html"));
        fs::write(
            &driven,
            fs::read_to_string(out.join(format!("{page}.html")))?.replace("</body>", &script),
        )?;
        let document = chromium(
            &format!("file://{}#{place}", driven.display()),
            &out.join(format!("{steps}.png")),
            is_dark,
        )?;
        let result = document
            .split_once("data-result=\"")
            .and_then(|(_, rest)| rest.split('"').next())
            .unwrap_or("the checks did not finish");
        println!("{steps}: {result}");
        ensure!(result == "passed", "the explorer failed a check");
    }
    println!("screenshots are in {}", out.display());
    Ok(())
}

fn write_pages(irx: &Path, out: &Path) -> Result<()> {
    let long: String = (0..2000)
        .map(|n| format!("txo a > {n} tsakrr a := a - {n};\n"))
        .collect();
    fs::write(
        out.join("long.navi"),
        format!("int a;\nsnga'i mi a;\n{long}wrrpa a fpe'.\n"),
    )?;
    for (name, text) in [
        ("hostile.tac", HOSTILE),
        ("cells.tac", CELLS),
        ("wrong.tac", WRONG),
    ] {
        fs::write(out.join(name), text)?;
    }
    let example = |name: &str| crate::root().join("examples").join(name);
    let pages: [(&str, PathBuf, &[&str]); 7] = [
        ("fact", example("fact.navi"), &["5"]),
        ("factors", example("factors.navi"), &["360"]),
        ("cordic", example("cordic.nac"), &["0.5"]),
        ("long", out.join("long.navi"), &["9000"]),
        ("hostile", out.join("hostile.tac"), &[]),
        ("cells", out.join("cells.tac"), &[]),
        (
            "against",
            example("sum.navi"),
            &["3", "--against", "wrong.tac"],
        ),
    ];
    for (page, source, arguments) in pages {
        let mut command = Command::new(irx);
        command
            .current_dir(out)
            .arg("explore")
            .arg(source)
            .args(arguments);
        ensure!(
            command
                .args(["-o", &format!("{page}.html")])
                .status()?
                .success(),
            "irx explore failed"
        );
    }
    Ok(())
}

/// Opens a page on a laptop's screen, and gives the document as its scripts leave it.
fn chromium(address: &str, screenshot: &Path, is_dark: bool) -> Result<String> {
    let profile = tempfile::tempdir()?;
    let mut command = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    command.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ]);
    command.args([
        "--window-size=1366,768",
        "--hide-scrollbars",
        "--virtual-time-budget=5000",
        "--dump-dom",
    ]);
    // Chromium's sandbox cannot be used by root, as in a container.
    let is_root = Command::new("id").arg("-u").output()?.stdout == b"0\n";
    if is_root {
        command.arg("--no-sandbox");
    }
    command.arg(format!(
        "--blink-settings=preferredColorScheme={}",
        u8::from(!is_dark)
    ));
    command
        .arg(format!("--user-data-dir={}", profile.path().display()))
        .arg(format!("--screenshot={}", screenshot.display()));
    let done = command
        .arg(address)
        .output()
        .context("cannot run Chromium; set CHROMIUM to its path")?;
    Ok(String::from_utf8_lossy(&done.stdout).into_owned())
}
