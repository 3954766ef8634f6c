//! From a spec to its lexer, for build scripts and other programs.

mod cargo;
pub(crate) mod driver;
mod error;
mod outputs;
mod watch;

use std::path::{Path, PathBuf};

pub use self::error::Error;

use self::driver::{Goal, Settings};
use crate::diagnostic::{Diagnostic, Level, Source};
use crate::emit::spec::Emitted;
use crate::{files, spec};

/// Generates a lexer from a `.l` spec, as `lexgen spec.l -o lexer.rs` does.
///
/// In `build.rs`:
///
/// ```no_run
/// fn main() -> Result<(), lexgen::Error> {
///     lexgen::Builder::new("src/calc.l").generate()?;
///     Ok(())
/// }
/// ```
///
/// The crate then takes the lexer in with `include!(concat!(env!("OUT_DIR"), "/calc.rs"));`.
#[derive(Clone, Debug)]
#[must_use = "nothing is generated until `generate` or `to_rust` is called"]
pub struct Builder {
    input: Input,
    output: Option<PathBuf>,
    settings: Settings,
    /// Options and warnings that were named wrongly.
    mistakes: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
enum Input {
    File(PathBuf),
    Text(Source),
}

/// A lexer's source, and the warnings about its spec.
#[derive(Clone, Debug)]
pub struct Generated {
    rust: String,
    warnings: Vec<String>,
}

impl Generated {
    /// The Rust source of the lexer.
    pub fn rust(&self) -> &str {
        &self.rust
    }

    /// Each warning and note, drawn with its source line.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

impl Builder {
    /// A builder for the spec in a file. In a build script the path starts at the package's root.
    pub fn new(spec: impl AsRef<Path>) -> Builder {
        Builder::of(Input::File(spec.as_ref().to_owned()))
    }

    /// A builder for the spec in `text`, which errors and comments will call `name`.
    ///
    /// ```
    /// let lexer = lexgen::Builder::from_text("digits.l", "%%\n[0-9]+ return 1;").to_rust()?;
    /// assert!(lexer.rust().contains("Lexer"));
    /// # Ok::<(), lexgen::Error>(())
    /// ```
    pub fn from_text(name: &str, text: &str) -> Builder {
        Builder::of(Input::Text(Source::new(name, text)))
    }

    fn of(input: Input) -> Builder {
        Builder { input, output: None, settings: Settings::default(), mistakes: Vec::new() }
    }

    /// Where [`generate`](Builder::generate) writes. The default is the spec's name with the
    /// extension `rs`, in cargo's `OUT_DIR`.
    ///
    /// A file that is named here stands alone. The default one includes others from `OUT_DIR`, through
    /// which rustc's errors and panics name their line and column in the spec.
    pub fn output(mut self, path: impl AsRef<Path>) -> Builder {
        self.output = Some(path.as_ref().to_owned());
        self
    }

    /// Sets an option that takes no value, such as `"caseless"` or `"debug"`, as if the spec began
    /// with that `%option`.
    pub fn option(mut self, name: &str) -> Builder {
        self.mistakes.extend(self.settings.options.set(name, None).err());
        self
    }

    /// Raises or lowers the limit on the automaton's size, which is 200,000 states.
    pub fn max_states(mut self, states: usize) -> Builder {
        self.settings.max_states = states;
        self
    }

    /// Silences the warning with this name. `"warnings"` stands for all.
    pub fn allow(self, warning: &str) -> Builder {
        self.level(warning, Level::Allow)
    }

    /// Asks for the warning with this name, such as `"unmatched-input"`.
    pub fn warn(self, warning: &str) -> Builder {
        self.level(warning, Level::Warn)
    }

    /// Makes the warning with this name an error. `"warnings"` stands for all.
    pub fn deny(self, warning: &str) -> Builder {
        self.level(warning, Level::Deny)
    }

    fn level(mut self, warning: &str, level: Level) -> Builder {
        match warning.parse() {
            Ok(group) => self.settings.levels.set(group, level),
            Err(message) => self.mistakes.push(Diagnostic::error(message)),
        }
        self
    }

    /// Writes the lexer to its file, which is replaced only on success and only if it differs.
    ///
    /// In a build script it also has cargo show the warnings, and run the script again when the
    /// spec or a file that it includes changes.
    ///
    /// # Errors
    ///
    /// As for [`to_rust`](Builder::to_rust), or if the file cannot be written, or if the lexer of
    /// another spec with the same file name is in its default place.
    pub fn generate(&self) -> Result<Generated, Error> {
        let cargo_folder = std::env::var_os("OUT_DIR").map(PathBuf::from);
        let own_folder = cargo_folder.as_deref().filter(|_| self.output.is_none());
        let prefix = own_folder.map(|_| outputs::next_prefix(self.spec_path()));
        let mut inputs = Vec::new();
        let result = self.run(&mut inputs, prefix);
        if let Some(folder) = &cargo_folder {
            print!("{}", watch::directives(&inputs, matches!(self.input, Input::Text(_)), folder));
        }
        let (Emitted { rust, linked }, warnings) = result?;
        let output = self.destination(cargo_folder.as_deref(), &inputs).map_err(Error::of)?;
        let (text, mirrors) =
            linked.as_ref().map_or((&rust, &[][..]), |(text, files)| (text, files));
        // Any other program may well write one file again and again.
        let is_build_script = cargo_folder.is_some() && std::env::var_os("NUM_JOBS").is_some();
        let mut replaced = None;
        if is_build_script || own_folder.is_some() {
            let lexer = outputs::Lexer { spec: self.spec_path(), rust: &rust, text };
            replaced = outputs::claim(&output, lexer, own_folder.is_some()).map_err(Error::of)?;
        }
        for (path, text) in mirrors {
            let path = output.with_file_name(path);
            let folder = std::fs::create_dir_all(path.parent().unwrap_or(&path));
            folder
                .and_then(|()| files::write(&path, text.as_bytes()))
                .map_err(cannot_write(&path))?;
        }
        files::write(&output, text.as_bytes()).map_err(cannot_write(&output))?;
        if cargo_folder.is_some() {
            let replaced = Diagnostic::render_all(replaced.as_slice(), None, false);
            warnings.iter().chain(&replaced).for_each(|it| print!("{}", cargo::warning(it)));
        }
        Ok(Generated { rust, warnings })
    }

    /// Generates the lexer, and neither writes nor prints anything.
    ///
    /// # Errors
    ///
    /// If the spec cannot be read or is faulty, or an option or a warning was named wrongly.
    pub fn to_rust(&self) -> Result<Generated, Error> {
        let (Emitted { rust, .. }, warnings) = self.run(&mut Vec::new(), None)?;
        Ok(Generated { rust, warnings })
    }

    /// The lexer and the warnings. It also lists the files that were read, whether or not it fails.
    fn run(
        &self,
        inputs: &mut Vec<PathBuf>,
        link_prefix: Option<String>,
    ) -> Result<(Emitted, Vec<String>), Error> {
        let source = match &self.input {
            Input::File(path) => {
                inputs.push(path.clone());
                files::read_source(path).map_err(Error::of)
            }
            Input::Text(source) => Ok(source.clone()),
        };
        if !self.mistakes.is_empty() {
            return Err(Error::new(None, &self.mistakes));
        }
        let source = &mut source?;
        let included = spec::include_files(source);
        inputs.extend(source.origins().files[1..].iter().map(|file| file.path.clone()));
        included.map_err(|errors| Error::new(Some(source), &errors))?;

        let settings = Settings { link_prefix, ..self.settings.clone() };
        let run = driver::run(source, &settings, Goal::Generate, &mut |_| {});
        let lexer = run.lexer.ok_or_else(|| Error::new(Some(source), &run.diagnostics))?;
        Ok((lexer, Diagnostic::render_all(&run.diagnostics, Some(source), false)))
    }

    fn spec_path(&self) -> &Path {
        match &self.input {
            Input::File(path) => path,
            Input::Text(source) => Path::new(source.name()),
        }
    }

    fn destination(
        &self,
        cargo_folder: Option<&Path>,
        inputs: &[PathBuf],
    ) -> Result<PathBuf, Diagnostic> {
        let default =
            || Some(cargo_folder?.join(self.spec_path().file_name()?).with_extension("rs"));
        let output = self.output.clone().or_else(default).ok_or_else(|| {
            Diagnostic::error("there is no place to write the lexer")
                .help("outside a build script, name one with `Builder::output`")
        })?;
        match inputs.iter().find(|input| files::is_same_file(input, &output)) {
            Some(spec) => Err(Diagnostic::error(format!(
                "refusing to write over the spec `{}`",
                spec.display()
            ))),
            None => Ok(output),
        }
    }
}

fn cannot_write(path: &Path) -> impl Fn(std::io::Error) -> Error + '_ {
    |error| Error::of(files::cannot_write(&path.display().to_string(), &error))
}
