//! The files that a command is to write, checked before any work is done.

use std::fs;
use std::path::{Path, PathBuf};

use cutplan_report::{Format, Rendered, write_atomically};

use crate::exit::Failure;
use crate::input::is_stdin;
use crate::terminal;

pub(crate) const EVERY_FORMAT: [Format; 6] =
    [Format::Text, Format::Json, Format::Csv, Format::Xlsx, Format::Html, Format::Pdf];

/// A file that can be written, and the format that its name asks for.
pub(crate) struct Destination {
    pub(crate) path: PathBuf,
    pub(crate) format: Format,
}

/// The files that a command already reads or writes, and what each is to it.
#[derive(Default)]
pub(crate) struct InUse(Vec<(PathBuf, &'static str)>);

impl InUse {
    pub(crate) fn reads(&mut self, path: Option<&Path>, role: &'static str) {
        // Where the system says so, this finds the file behind `- < order.csv`.
        let path = path.map(|path| if is_stdin(path) { Path::new("/dev/stdin") } else { path });
        self.0.extend(path.map(|path| (identity(path), role)));
    }

    /// Checks the file that `flag` names, and keeps later flags from naming it again.
    pub(crate) fn claim(
        &mut self,
        flag: &str,
        path: &Path,
        formats: &[Format],
    ) -> Result<Destination, Failure> {
        let refuse = |cause: String| Failure::input(format!("{flag} {}: {cause}", path.display()));
        let format = Format::from_path(path).ok().filter(|format| formats.contains(format));
        let format = format.ok_or_else(|| refuse(format!("end the name in {}", list(formats))))?;
        let file = identity(path);
        if let Some((_, role)) = self.0.iter().find(|(used, _)| *used == file) {
            return Err(refuse(format!("that would overwrite {role}; choose another name")));
        }
        check_writable(path, folder_of(&file)).map_err(refuse)?;
        self.0.push((file, "another output"));
        Ok(Destination { path: path.to_owned(), format })
    }
}

impl Destination {
    pub(crate) fn write(&self, rendered: &Rendered) -> Result<(), Failure> {
        let name = self.path.display();
        write_atomically(&self.path, &rendered.bytes)
            .map_err(|error| Failure::fault(format!("cannot write {name}: {error}")))?;
        terminal::note(format!("Wrote {name}"));
        rendered.warnings.iter().for_each(|text| terminal::warning(format!("{name}: {text}")));
        Ok(())
    }
}

/// One path for a file, however it is spelt or linked to, and whether or not it exists.
pub(crate) fn identity(path: &Path) -> PathBuf {
    let in_real_folder = || Some(folder_of(path).canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_real_folder).unwrap_or_else(|| path.to_owned())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn check_writable(path: &Path, folder: &Path) -> Result<(), String> {
    if !folder.is_dir() {
        return Err(format!("there is no folder {}", folder.display()));
    }
    let names_a_folder = path.to_string_lossy().ends_with(std::path::is_separator);
    if names_a_folder || path.is_dir() {
        return Err("that is a folder".into());
    }
    match fs::metadata(path) {
        Ok(pipe) if !pipe.is_file() => Ok(()),
        Ok(file) if file.permissions().readonly() => Err("the file is read-only".into()),
        Err(error) if error.kind() != std::io::ErrorKind::NotFound => Err(error.to_string()),
        _ => match tempfile::tempfile_in(folder) {
            Ok(_probe) => Ok(()),
            Err(error) => Err(format!("cannot write in {}: {}", folder.display(), error.kind())),
        },
    }
}

fn list(formats: &[Format]) -> String {
    let endings: Vec<_> = formats.iter().map(|format| format!(".{}", format.extension())).collect();
    match endings.split_last() {
        Some((last, others @ [_, ..])) => format!("{} or {last}", others.join(", ")),
        _ => endings.concat(),
    }
}
