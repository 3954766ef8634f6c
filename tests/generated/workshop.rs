//! A folder in which lexers are generated and compiled.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub struct Workshop(PathBuf);

impl Workshop {
    pub fn new(name: &str) -> Workshop {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("generated").join(name);
        let _ = std::fs::remove_dir_all(&folder);
        std::fs::create_dir_all(&folder).unwrap();
        Workshop(folder)
    }

    pub fn write(&self, file: &str, text: &str) {
        std::fs::write(self.0.join(file), text).unwrap();
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).env("OUT_DIR", self.out_dir());
        command
    }

    pub fn lexgen(&self) -> Command {
        self.command(env!("CARGO_BIN_EXE_lexgen"))
    }

    /// Writes `NAME.l`, makes `NAME.rs` of it, and returns that.
    pub fn generate(&self, name: &str, spec: &str) -> String {
        let (input, output) = (format!("{name}.l"), format!("{name}.rs"));
        self.write(&input, spec);
        succeed(self.lexgen().args([&input, "-o", &output]));
        std::fs::read_to_string(self.0.join(output)).unwrap()
    }

    /// Writes `NAME.l` for each, and makes `out/NAME.rs` of it as a build script does.
    pub fn generate_in_script(&self, specs: &[(impl AsRef<str>, impl AsRef<str>)]) {
        let paths: Vec<_> = specs.iter().map(|(name, _)| format!("{}.l", name.as_ref())).collect();
        paths.iter().zip(specs).for_each(|(path, (_, spec))| self.write(path, spec.as_ref()));
        std::fs::create_dir_all(self.out_dir()).unwrap();
        let mut script = self.command(std::env::current_exe().unwrap());
        succeed(
            script.args(["--exact", "links::a_build_script"]).env("LEXGEN_SPECS", paths.join(" ")),
        );
    }

    pub fn out_dir(&self) -> PathBuf {
        self.0.join("out")
    }

    /// rustc, or clippy in its place, with warnings denied.
    pub fn compiler(&self, program: &str, edition: &str, file: &str) -> Command {
        let mut command = self.command(program);
        command.args(["--edition", edition, "-Dwarnings", "-Cdebuginfo=0", file]);
        command
    }

    /// Compiles `NAME.rs`, and returns the command that runs it.
    pub fn build(&self, name: &str, flags: &[&str]) -> Command {
        succeed(self.compiler("rustc", "2021", &format!("{name}.rs")).args(flags));
        self.command(self.0.join(name))
    }
}

pub fn succeed(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    let (stdout, stderr) = (String::from_utf8_lossy(&stdout), String::from_utf8_lossy(&stderr));
    assert!(status.success(), "{command:?} failed:\n{stdout}{stderr}");
    stdout.into_owned()
}

/// The stem and the text of each file with this extension in a folder of the project, in order.
pub fn files(folder: &str, extension: &str) -> Vec<(String, String)> {
    let entries = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).read_dir().unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort();
    let stem = |path: &Path| path.file_stem().unwrap().to_string_lossy().into_owned();
    paths.iter().map(|path| (stem(path), std::fs::read_to_string(path).unwrap())).collect()
}
