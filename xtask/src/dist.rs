//! Makes an archive that needs nothing installed: a statically linked irx, its manual pages and its completions.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Where each shell looks, under `share`.
const COMPLETIONS: [(&str, &str); 3] = [
    ("bash", "bash-completion/completions/irx"),
    ("zsh", "zsh/site-functions/_irx"),
    ("fish", "fish/vendor_completions.d/irx.fish"),
];

/// Prints the path of the archive.
pub fn run() -> Result<()> {
    ensure!(
        cfg!(target_os = "linux"),
        "the archive is for Linux, and is built there"
    );
    // Only the last step links, so only it needs the flags, and the usual build's libraries serve.
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "rustc",
        "--release",
        "--locked",
        "--quiet",
        "--package",
        "irx",
        "--bin",
        "irx",
        "--",
    ]);
    cargo.args(["-C", "target-feature=+crt-static", "-C", "strip=symbols"]);
    ensure!(
        cargo.current_dir(crate::root()).status()?.success(),
        "irx does not build"
    );

    let built = crate::target().join("release/irx");
    let version = String::from_utf8(output(Command::new(&built).arg("--version"))?)?;
    let name = format!(
        "{}-{}-linux",
        version.trim().replace(' ', "-"),
        std::env::consts::ARCH
    );
    let staging = tempfile::tempdir()?;
    let top = staging.path().join(&name);
    let pages = top.join("share/man/man1");
    fs::create_dir_all(&pages)?;
    fs::create_dir(top.join("bin"))?;
    fs::copy(&built, top.join("bin/irx"))?;
    output(Command::new(&built).arg("__manual").arg(pages))?;
    for (shell, place) in COMPLETIONS {
        let path = top.join("share").join(place);
        fs::create_dir_all(path.parent().unwrap_or(Path::new(".")))?;
        fs::write(
            path,
            output(Command::new(&built).args(["completions", shell]))?,
        )?;
    }

    let folder = crate::target().join("dist");
    fs::create_dir_all(&folder)?;
    let archive = folder.join(format!("{name}.tar.gz"));
    output(
        Command::new("tar")
            .args(["--owner=0", "--group=0", "-czf"])
            .arg(&archive)
            .arg("-C")
            .arg(staging.path())
            .arg(&name),
    )?;
    println!("{}", archive.display());
    Ok(())
}

fn output(command: &mut Command) -> Result<Vec<u8>> {
    let done = command
        .output()
        .with_context(|| format!("cannot run {command:?}"))?;
    ensure!(
        done.status.success(),
        "{command:?} failed: {}",
        String::from_utf8_lossy(&done.stderr)
    );
    Ok(done.stdout)
}
