//! The files in a folder.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::Failure;
use crate::input::tell;

/// Folders of benchmarks also hold notes, scripts and archives, which have these endings or begin with these words.
const OTHER_ENDINGS: [&str; 12] =
    ["md", "pdf", "html", "tex", "svg", "png", "py", "sh", "lp", "log", "zip", "gz"];
const OTHER_NAMES: [&str; 3] = ["readme", "license", "licence"];

/// Excel keeps a `~$` file beside a workbook that is open.
fn is_hidden(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    entry.depth() > 0 && (name.starts_with('.') || name.starts_with("~$") || name == "__MACOSX")
}

fn may_be_instance(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending);
    !OTHER_ENDINGS.contains(&ending) && !OTHER_NAMES.iter().any(|other| name.starts_with(other))
}

/// Those of the folders inside it too, sorted by name.
pub fn visible_files(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let mut files = Vec::new();
    let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
    for entry in walk.into_iter().filter_entry(|entry| !is_hidden(entry)) {
        let entry = entry?;
        if entry.file_type().is_file() {
            files.push(entry.into_path());
        }
    }
    Ok(files)
}

pub fn instance_files(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let (files, others): (Vec<_>, Vec<_>) =
        visible_files(folder)?.into_iter().partition(|path| may_be_instance(path));
    for path in others {
        tell(&path, "Ignored, because its name is not that of an instance file.");
    }
    if files.is_empty() { Err("The folder holds no instance file.".into()) } else { Ok(files) }
}
