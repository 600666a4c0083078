//! Fills in all cells, on all cores.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;

use super::rules::Rules;
use super::worker::Job;
use super::{Arguments, shown};
use crate::cli::progress::Progress;
use crate::cli::{input, terminal};
use crate::grade::{self, Compiler, Exercise, Finding, Mark, Status, Student};
use crate::run::cleanup::Scratch;
use crate::{Error, Stage};

pub struct Grader<'g> {
    arguments: &'g Arguments,
    exercises: &'g [(Exercise, Rules)],
    /// Held while the compiler runs, since it may write a file of a fixed name in the current folder.
    folder: Mutex<()>,
}

/// Where the translations of one row come from.
enum Submission<'s> {
    Folder(Student),
    Compiler(&'s Compiler, Stage),
}

impl<'g> Grader<'g> {
    pub fn new(arguments: &'g Arguments, exercises: &'g [(Exercise, Rules)]) -> Self {
        Self {
            arguments,
            exercises,
            folder: Mutex::new(()),
        }
    }

    /// The cells of the first submission, then those of the second, and so on.
    pub fn grade_all(&self) -> Result<Vec<Mark>, Error> {
        let submissions = self.submissions()?;
        let mut work = Vec::new();
        for submission in &submissions {
            for (exercise, rules) in self.exercises {
                work.push((submission, exercise, rules));
            }
        }
        let bar = Progress::new();
        let done = AtomicU64::new(0);
        let all = work.len() as u64;
        bar.show("grading", 0, all);
        work.into_par_iter()
            // One cell can take a thousand times as long as another.
            .with_max_len(1)
            .map(|(submission, exercise, rules)| {
                let cell = self.grade(submission, exercise, rules);
                bar.show("grading", done.fetch_add(1, Ordering::Relaxed) + 1, all);
                cell
            })
            .collect()
    }

    fn submissions(&self) -> Result<Vec<Submission<'g>>, Error> {
        let arguments = self.arguments;
        let mut submissions = Vec::new();
        if let Some(folder) = &arguments.submissions {
            let students = grade::students(folder, &arguments.sources)?;
            submissions.extend(students.into_iter().map(Submission::Folder));
        }
        if let (Some(compiler), Some(to)) = (&arguments.compiler, arguments.to) {
            submissions.push(Submission::Compiler(compiler, to));
        }
        Ok(submissions)
    }

    fn grade(
        &self,
        submission: &Submission,
        exercise: &Exercise,
        rules: &Rules,
    ) -> Result<Mark, Error> {
        let (name, finding) = match submission {
            Submission::Folder(student) => (
                student.name.as_str(),
                self.of_student(student, exercise, rules)?,
            ),
            Submission::Compiler(compiler, to) => (
                compiler.program(),
                self.of_compiler(compiler, *to, exercise, rules)?,
            ),
        };
        Ok(Mark::new(name, &exercise.name, finding))
    }

    /// If a student has handed in several translations of one source, the worst one counts.
    fn of_student(
        &self,
        student: &Student,
        exercise: &Exercise,
        rules: &Rules,
    ) -> Result<Finding, Error> {
        let files = match &student.files {
            Ok(files) => files,
            Err(error) => {
                return Ok(Finding::new(
                    Status::Rejected,
                    format!("The folder cannot be read: {error}."),
                ));
            }
        };
        let mut findings = Vec::new();
        for file in exercise.translations(files, self.arguments.to) {
            if self.arguments.to.is_none() && Stage::of_path(file) == Some(exercise.stage) {
                let name = shown(file);
                terminal::warn(&format!(
                    "{name} is in the language of its source; `--to` names the one that counts"
                ));
            }
            findings.push(self.of_file(exercise, rules, file, &shown(file), "")?);
        }
        let worst = findings.into_iter().max_by_key(|finding| finding.status);
        Ok(worst.unwrap_or_else(|| self.missing(exercise, files)))
    }

    fn missing(&self, exercise: &Exercise, files: &[PathBuf]) -> Finding {
        let name = &exercise.name;
        let detail = match self.arguments.to {
            Some(to) => format!("There is no {name}.{to}."),
            None => format!("There is no translation named {name}."),
        };
        let lines = [vec![detail], exercise.near_misses(files)].concat();
        Finding::new(Status::Missing, lines.join("\n"))
    }

    fn of_compiler(
        &self,
        compiler: &Compiler,
        to: Stage,
        exercise: &Exercise,
        rules: &Rules,
    ) -> Result<Finding, Error> {
        let command = compiler.command_line(&exercise.source);
        let held = self.folder.lock();
        let translation = compiler.translate(&exercise.source, rules.timeout);
        drop(held);
        let text = match translation? {
            Ok(text) => text,
            Err(finding) => return Ok(with_command(finding, command)),
        };
        let scratch = Scratch::new().map_err(no_room)?;
        let file = scratch.path().join(format!("translation.{to}"));
        fs::write(&file, text).map_err(no_room)?;
        // The command that repeats a finding writes this file, which must not be one that the user has.
        let name = format!("{}.graded.{to}", exercise.name);
        let first_step = match (command, shlex::try_quote(&name)) {
            (Some(command), Ok(name)) => format!("{command} > {name} && "),
            _ => String::new(),
        };
        self.of_file(exercise, rules, &file, &name, &first_step)
    }

    /// `name` is what the user knows the file by, and `first_step` a command that makes it.
    fn of_file(
        &self,
        exercise: &Exercise,
        rules: &Rules,
        file: &Path,
        name: &str,
        first_step: &str,
    ) -> Result<Finding, Error> {
        let arguments = self.arguments;
        if !file.is_file() {
            return Ok(Finding::new(
                Status::Rejected,
                format!("{name} is not a regular file."),
            ));
        }
        if let Some(stage) = Stage::of_path(file)
            && stage.is_foreign()
            && !arguments.allow_c
        {
            let detail = format!(
                "{name} was not run. {} runs unconfined, so it needs `--allow-c`.",
                stage.title()
            );
            return Ok(Finding::new(Status::Rejected, detail));
        }
        let finding = Job {
            exercise,
            file,
            name,
            rules,
            counts_steps: arguments.steps,
        }
        .run()?;

        let mut words = ["irx", "verify", &shown(&exercise.source), "--against", name]
            .map(str::to_owned)
            .to_vec();
        words.extend(rules.flags.options().flags());
        let command = if let Some(input) = &finding.input {
            input::command_line(words, input)
        } else {
            words.extend(rules.domain_words());
            shlex::try_join(words.iter().map(String::as_str)).ok()
        };
        Ok(with_command(
            finding,
            command.map(|command| format!("{first_step}{command}")),
        ))
    }
}

fn with_command(mut finding: Finding, command: Option<String>) -> Finding {
    if let Some(command) = command {
        finding.detail += &format!("\nTo repeat it: {command}");
    }
    finding
}

pub fn no_room(error: std::io::Error) -> Error {
    Error::other(format!("cannot write to the temporary folder: {error}"))
}
