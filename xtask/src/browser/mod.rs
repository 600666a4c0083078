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

/// The page, the steps in `checks.js` to take on it, and whether the system's theme is dark.
const VISITS: [(&str, &str, bool); 9] = [
    ("fact", "pointing", false),
    ("fact", "keyboard", true),
    ("fact", "passes", false),
    ("factors", "graph", false),
    ("fact", "variables", false),
    ("fact", "stack", true),
    ("cordic", "folding", true),
    ("long", "long", false),
    ("hostile", "hostile", false),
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
    let long: String = (0..2000)
        .map(|n| format!("txo a > {n} tsakrr a := a - {n};\n"))
        .collect();
    fs::write(
        out.join("long.navi"),
        format!("int a;\nsnga'i mi a;\n{long}wrrpa a fpe'.\n"),
    )?;
    fs::write(out.join("hostile.tac"), HOSTILE)?;
    let example = |name: &str| crate::root().join("examples").join(name);
    let sources = [
        (example("fact.navi"), "5"),
        (example("factors.navi"), "360"),
        (example("cordic.nac"), "0.5"),
        (out.join("long.navi"), "9000"),
        (out.join("hostile.tac"), ""),
    ];
    for (source, input) in sources {
        let page = out
            .join(source.file_name().unwrap_or_default())
            .with_extension("html");
        let status = Command::new(&irx)
            .arg("explore")
            .arg(&source)
            .arg(input)
            .arg("-o")
            .arg(page)
            .status()?;
        ensure!(status.success(), "irx explore failed");
    }
    for (page, steps, is_dark) in VISITS {
        let script = format!(
            "<script>{}\ncheck({steps:?});</script></body>",
            include_str!("checks.js")
        );
        let driven = out.join(format!("{steps}-driven.html"));
        fs::write(
            &driven,
            fs::read_to_string(out.join(format!("{page}.html")))?.replace("</body>", &script),
        )?;
        let document = chromium(&driven, &out.join(format!("{steps}.png")), is_dark)?;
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

/// Opens a page on a laptop's screen, and gives the document as its scripts leave it.
fn chromium(page: &Path, screenshot: &Path, is_dark: bool) -> Result<String> {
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
        "--window-size=1440,860",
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
        .arg(format!("file://{}", page.display()))
        .output()
        .context("cannot run Chromium; set CHROMIUM to its path")?;
    Ok(String::from_utf8_lossy(&done.stdout).into_owned())
}
