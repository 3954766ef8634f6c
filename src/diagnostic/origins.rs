//! Which file each line of a text came from, once several have been joined.

use std::path::PathBuf;

use crate::encoding::Encoding;

/// One of the files of a text.
#[derive(Clone, Debug)]
pub struct File {
    /// What messages call it.
    pub name: String,
    pub path: PathBuf,
    /// The same for all paths that lead to it.
    pub identity: PathBuf,
    pub encoding: Encoding,
    /// The file that includes it, by its place in the list, and the line there.
    pub parent: Option<(usize, usize)>,
}

/// Lines that follow each other both in the text and in one file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    /// The first of them in the text. Lines count from 1.
    pub first: usize,
    /// The file, by its place in the list, and the same line in it.
    pub file: usize,
    pub line: usize,
}

#[derive(Clone, Debug)]
pub struct Origins {
    pub files: Vec<File>,
    /// In the order of the text.
    pub runs: Vec<Run>,
}

impl Origins {
    pub fn of(file: File) -> Origins {
        Origins { files: vec![file], runs: vec![Run { first: 1, file: 0, line: 1 }] }
    }

    /// The run that holds a line of the text.
    pub fn run(&self, line: usize) -> Run {
        self.runs[self.runs.partition_point(|run| run.first <= line).saturating_sub(1)]
    }

    /// The place in the list of a line's file, and its line there.
    pub fn locate(&self, line: usize) -> (usize, usize) {
        let run = self.run(line);
        (run.file, run.line + line - run.first)
    }

    /// The file of a line of the text and its line there, and then the same for each `%include`
    /// that led to it.
    pub fn trail(&self, line: usize) -> impl Iterator<Item = (&File, usize)> {
        std::iter::successors(Some(self.locate(line)), |&(file, _)| self.files[file].parent)
            .map(|(file, line)| (&self.files[file], line))
    }

    /// The file that has been put in after this line of the text, and the line that follows it.
    pub fn included_at(&self, line: usize) -> Option<(&File, usize)> {
        let file = &self.files[self.run(line + 1).file];
        let later = &self.runs[self.runs.partition_point(|run| run.first <= line)..];
        let is_within =
            |run: &&Run| self.trail(run.first).any(|(outer, _)| std::ptr::eq(outer, file));
        let back = later.iter().find(|run| !is_within(run));
        (file.parent == Some(self.locate(line)))
            .then(|| (file, back.map_or(usize::MAX, |run| run.first)))
    }

    /// Makes room after a line of the text for the `length` lines of another file.
    pub fn insert(&mut self, after: usize, length: usize, file: File) {
        let (outer, line) = self.locate(after);
        let place = self.runs.partition_point(|run| run.first <= after);
        if self.runs.get(place).is_none_or(|next| next.first > after + 1) {
            self.runs.insert(place, Run { first: after + 1, file: outer, line: line + 1 });
        }
        self.runs[place..].iter_mut().for_each(|run| run.first += length);
        self.runs.insert(place, Run { first: after + 1, file: self.files.len(), line: 1 });
        self.files.push(file);
    }
}
