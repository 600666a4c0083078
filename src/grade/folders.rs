//! Finds the exercises, and what each student has handed in.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::{Error, Stage};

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
                files: entries(&entry),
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
            files
                .iter()
                .filter(|file| text(file.file_stem()) == self.name)
                .filter(|file| Stage::of_path(file).is_some_and(is_wanted))
                .map(PathBuf::as_path)
                .collect()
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
}

/// What a folder holds, in order, without what is hidden.
fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if !text(path.file_name()).starts_with('.') {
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
