//! Finds the exercises, and what each student has handed in.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::{Error, Stage};

/// How deep a student's folder is searched.
const DEEPEST: usize = 4;
const ARCHIVES: [&str; 7] = ["zip", "tar", "gz", "tgz", "xz", "7z", "rar"];

/// A source that is to be translated.
pub struct Exercise {
    /// The name of its file, without the extension.
    pub name: String,
    pub source: PathBuf,
    pub stage: Stage,
    /// The files of the inputs to try first.
    pub inputs: Vec<PathBuf>,
    /// The file of its own flags.
    pub flags: Option<PathBuf>,
}

pub struct Student {
    pub name: String,
    /// A folder that cannot be read is one student's trouble, and does not stop the others.
    pub files: io::Result<Vec<PathBuf>>,
}

/// Of two programs with one name, the one of the earlier stage is the source.
pub fn exercises(folder: &Path) -> Result<Vec<Exercise>, Error> {
    let files = entries(folder).map_err(|error| unreadable(folder, error))?;
    let mut exercises = Vec::new();
    for file in &files {
        if let Some(stage) = Stage::of_path(file)
            && stage < Stage::C
            && file.is_file()
        {
            let name = text(file.file_stem());
            let inputs = files
                .iter()
                .filter(|other| is_input_of(&name, other))
                .cloned()
                .collect();
            exercises.push(Exercise {
                name,
                source: file.clone(),
                stage,
                inputs,
                flags: files
                    .iter()
                    .find(|&other| *other == file.with_extension("flags"))
                    .cloned(),
            });
        }
    }
    exercises.sort_by_key(|exercise| (exercise.name.clone(), exercise.stage));
    exercises.dedup_by_key(|exercise| exercise.name.clone());
    if exercises.is_empty() {
        return Err(Error::other(format!(
            "{} holds no source: no file ends in .navi, .tac, .nac or .nas",
            folder.display()
        )));
    }
    Ok(exercises)
}

/// Whether a file is `NAME.in` or `NAME.WORD.in`.
fn is_input_of(name: &str, file: &Path) -> bool {
    let stem = Path::new(file.file_stem().unwrap_or_default());
    let is_named = text(stem.file_name()) == name || text(stem.file_stem()) == name;
    is_named && file.extension() == Some(OsStr::new("in")) && file.is_file()
}

/// The folder of the sources is no student, even if it lies among theirs.
pub fn students(folder: &Path, sources: &Path) -> Result<Vec<Student>, Error> {
    let mut students = Vec::new();
    for entry in entries(folder).map_err(|error| unreadable(folder, error))? {
        if entry.is_dir() && !same_file::is_same_file(&entry, sources).unwrap_or(false) {
            students.push(Student {
                name: text(entry.file_name()),
                files: all_entries(&entry, DEEPEST),
            });
        }
    }
    if students.is_empty() {
        return Err(Error::other(format!(
            "{} holds no submission: each student needs a folder in it",
            folder.display()
        )));
    }
    Ok(students)
}

impl Exercise {
    /// Its translations among some files: those in the language `to`, if that is given. If not,
    /// those of a later stage, or else a rewrite in its own language.
    pub fn translations<'f>(&self, files: &'f [PathBuf], to: Option<Stage>) -> Vec<&'f Path> {
        let written_in = |is_wanted: &dyn Fn(Stage) -> bool| -> Vec<&'f Path> {
            let mut found: Vec<&Path> = files
                .iter()
                .filter(|file| self.is_name_of(file))
                .filter(|file| Stage::of_path(file).is_some_and(is_wanted))
                .map(PathBuf::as_path)
                .collect();
            // A file with the very name hides the others, and so does one nearer to the top.
            let distance = |file: &Path| (text(file.file_stem()) != self.name, file.iter().count());
            let nearest = found.iter().map(|file| distance(file)).min();
            found.retain(|file| Some(distance(file)) == nearest);
            found
        };
        if let Some(to) = to {
            return written_in(&|stage| stage == to);
        }
        let later = written_in(&|stage| {
            stage > self.stage && (stage != Stage::V || self.stage == Stage::Nac)
        });
        // Nothing is translated into NA'VI/PL, so such a file is the student's copy of the source.
        if later.is_empty() && self.stage != Stage::Navi {
            return written_in(&|stage| stage == self.stage);
        }
        later
    }

    /// Whether a file is named after it, in any letter case.
    fn is_name_of(&self, file: &Path) -> bool {
        text(file.file_stem()).to_lowercase() == self.name.to_lowercase()
    }

    /// A sentence on each of these files that may have been meant as its translation.
    pub fn near_misses(&self, files: &[PathBuf]) -> Vec<String> {
        let mut sentences = Vec::new();
        for file in files {
            let inner = Path::new(file.file_stem().unwrap_or_default());
            if ARCHIVES.contains(&text(file.extension()).to_lowercase().as_str()) {
                sentences.push(format!("{} is an archive; unpack it.", file.display()));
            } else if self.is_name_of(inner) && Stage::of_path(inner).is_some() {
                sentences.push(format!(
                    "{} has a second extension; rename it to {}.",
                    file.display(),
                    inner.display()
                ));
            }
        }
        sentences
    }

    /// Files such as `fact.navi.flags`, which look like its own and are not read, each with its right name.
    pub fn misnamed(&self) -> Vec<(PathBuf, PathBuf)> {
        let mut found = Vec::new();
        for extension in ["flags", "flags.txt", "in.txt"] {
            let right = self
                .source
                .with_extension(extension.trim_end_matches(".txt"));
            for file in [
                self.source.with_added_extension(extension),
                self.source.with_extension(extension),
            ] {
                if file != right && file.is_file() {
                    found.push((file, right.clone()));
                }
            }
        }
        found
    }
}

/// What a folder and the folders in it hold. An inner one that cannot be read is passed over.
fn all_entries(folder: &Path, depth: usize) -> io::Result<Vec<PathBuf>> {
    let mut all = entries(folder)?;
    for entry in all.clone() {
        if depth > 1 && entry.is_dir() && !entry.is_symlink() {
            all.extend(all_entries(&entry, depth - 1).unwrap_or_default());
        }
    }
    Ok(all)
}

/// What a folder holds, in order, without what is hidden or what macOS adds to an archive.
fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = text(path.file_name());
        if !name.starts_with('.') && name != "__MACOSX" {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}

fn text(name: Option<&OsStr>) -> String {
    name.unwrap_or_default().to_string_lossy().into_owned()
}

fn unreadable(folder: &Path, error: io::Error) -> Error {
    Error::other(format!(
        "cannot read the folder {}: {error}",
        folder.display()
    ))
}
