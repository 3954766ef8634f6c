//! Reads a `.l` file, through the generator's own front end.

use crate::diagnostic::{Diagnostic, Source};
use crate::workbench::error::Error;
use crate::workbench::model::spec::Spec;

pub fn read(source: &Source) -> Result<Spec, Error> {
    Err(Error::invalid(source, vec![Diagnostic::error("specs cannot be read yet")]))
}
