//! `%include`: the lines of a file are put in after the line that names it.

use super::layout;
use super::limits::{MAX_INCLUDED_FILES, MAX_INCLUDE_DEPTH, MAX_SPEC_BYTES};
use super::options::Options;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::files;

/// Adds to `source` all that it includes. Errors point into `source` as it is left.
///
/// Only a reading of the spec tells a directive from a line of code or of a comment, so each level
/// of files takes one.
pub fn include_files(source: &mut Source) -> Result<(), Vec<Diagnostic>> {
    while source.text().contains(layout::INCLUDE) {
        let wanted = layout::read(source, &Options::default()).0.includes;
        if wanted.is_empty() {
            break;
        }
        let (mut found, mut errors, mut size) = (Vec::new(), Vec::new(), source.text().len());
        for path in wanted {
            let count = source.origins().files.len() + found.len() + errors.len();
            if count > MAX_INCLUDED_FILES {
                let error =
                    format!("more files are included than the limit of {MAX_INCLUDED_FILES}");
                return Err(vec![Diagnostic::error(error).at(path)]);
            }
            match read(source, path) {
                Ok(file) => {
                    size += file.text().len();
                    found.push((source.line(path.start), file));
                }
                Err(error) => errors.push(error.at(path)),
            }
            if size > MAX_SPEC_BYTES {
                let limit = MAX_SPEC_BYTES >> 20;
                let error =
                    format!("with this file the spec is larger than the limit of {limit} MiB");
                return Err(vec![Diagnostic::error(error).at(path)]);
            }
        }
        if !errors.is_empty() {
            return Err(errors);
        }
        source.include(found);
    }
    Ok(())
}

/// The file whose path stands at `written`.
fn read(source: &Source, written: Span) -> Result<Source, Diagnostic> {
    let trail = source.origins().trail(source.line(written.start));
    let open: Vec<_> = trail.map(|(file, _)| file).collect();
    let path = open[0].path.parent().unwrap_or("".as_ref()).join(&source[written]);
    let name = path.display();
    if let Some(again) = open.iter().position(|file| files::is_same_file(&file.path, &path)) {
        let circle: Vec<_> = open[..=again].iter().rev().map(|file| file.name.as_str()).collect();
        return Err(Diagnostic::error(format!("`{}` includes itself", circle[0])).note(format!(
            "the circle is {} → {}",
            circle.join(" → "),
            circle[0]
        )));
    }
    if open.len() > MAX_INCLUDE_DEPTH {
        let message = format!("included files nest deeper than the limit of {MAX_INCLUDE_DEPTH}");
        return Err(Diagnostic::error(message));
    }
    // Opening a FIFO or a terminal could wait for ever.
    if path.exists() && !path.is_file() {
        return Err(Diagnostic::error(format!("cannot include `{name}`: it is no regular file")));
    }
    files::read_source(&path)
        .map_err(|error| error.note("the path starts at the folder of the file that includes it"))
}
