use std::path::{Path, PathBuf};
use std::process::ExitCode;

use bpps::command_line::{Deck, Marks};

use crate::input::{bytes, name, tell};
use crate::{Failure, print, say};

#[derive(clap::Args)]
#[command(
    after_help = "An answer that is damaged, repeated, for another homework or under another name is flagged on its row."
)]
pub struct Arguments {
    /// The homework: its link, its saved file, or a file that holds its link
    assignment: PathBuf,
    /// Links, text files with links, or a course site's table as CSV or .xlsx; - for standard input
    #[arg(default_value = "-")]
    answers: Vec<PathBuf>,
}

fn blank_marks(assignment: &Path) -> Result<Marks, Failure> {
    let deck = Deck::read(&bytes(assignment)?).ok_or("It is neither a homework's link nor its file.")??;
    Ok(Marks::new(deck)?)
}

fn add(marks: &mut Marks, path: &Path) -> Result<(), Failure> {
    Ok(marks.add(&name(path), &bytes(path)?)?)
}

/// A file that cannot be read is reported, and the others are still marked.
pub fn run(Arguments { assignment, answers }: &Arguments) -> ExitCode {
    let mut marks = match blank_marks(assignment) {
        Ok(marks) => marks,
        Err(error) => {
            tell(assignment, error);
            return ExitCode::FAILURE;
        }
    };
    let mut has_failed = false;
    for path in answers {
        if let Err(error) = add(&mut marks, path) {
            tell(path, error);
            has_failed = true;
        }
    }
    let status = print(&marks.csv());
    say(marks.summary());
    if has_failed { ExitCode::FAILURE } else { status }
}
