//! Keeps the list of the stages of the golden cases that are proved.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use irx::Stage;
use rayon::prelude::*;

use crate::fuzz::{Case, prove};

/// Each line has a case and then its stages, with tabs between them.
const LIST: &str = "proved.tsv";

/// Fails if a stage in the folder's list gets no proof. With `bless`, it rewrites the list instead.
pub fn check(folder: &Path, sources: &[PathBuf], bless: bool) -> Result<()> {
    let mut listed: BTreeMap<String, Vec<String>> = BTreeMap::new();
    let list = folder.join(LIST);
    let text = match fs::read_to_string(&list) {
        Err(_) if bless && !list.exists() => String::new(),
        text => {
            text.with_context(|| format!("cannot read {}; --bless writes it", list.display()))?
        }
    };
    for line in text.lines() {
        let mut fields = line.split('\t').map(str::to_owned);
        listed.insert(fields.next().unwrap_or_default(), fields.collect());
    }
    let found: Vec<Vec<String>> = sources
        .par_iter()
        .map(|source| proved_stages(source))
        .collect::<Result<_>>()?;
    let mut lost = 0;
    for (source, now) in sources.iter().zip(&found) {
        let name = source
            .parent()
            .unwrap_or(source)
            .strip_prefix(folder)?
            .display()
            .to_string();
        let before = listed.insert(name.clone(), now.clone()).unwrap_or_default();
        for stage in before.iter().filter(|stage| !now.contains(stage)) {
            println!("{name}: {stage} is no longer proved");
            lost += 1;
        }
        if !bless && now.iter().any(|stage| !before.contains(stage)) {
            println!("{name}: more is proved than {LIST} says; --bless adds it");
        }
    }
    println!(
        "{} stages of {} cases are proved",
        found.concat().len(),
        sources.len()
    );
    if bless {
        let mut text = String::new();
        for (name, stages) in listed.iter().filter(|(_, stages)| !stages.is_empty()) {
            text += &format!("{name}\t{}\n", stages.join("\t"));
        }
        return Ok(fs::write(list, text)?);
    }
    ensure!(lost == 0, "some proofs are lost");
    Ok(())
}

fn proved_stages(source: &Path) -> Result<Vec<String>> {
    if source.with_file_name(crate::golden::DIAGNOSTICS).exists() {
        return Ok(Vec::new());
    }
    let case = Case {
        stage: Stage::of_path(source).context("the source has no known extension")?,
        text: crate::golden::read(source)?,
        input: String::new(),
        flags: crate::golden::read(&source.with_file_name("flags"))?,
    };
    prove::proved_stages(&case).with_context(|| source.display().to_string())
}
