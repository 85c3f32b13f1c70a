use std::path::{Path, PathBuf};
use std::process::ExitCode;

use bpps::command_line::{Deck, Marks};

use crate::folder::visible_files;
use crate::input::{bytes, name, tell};
use crate::{Failure, print, say};

#[derive(clap::Args)]
#[command(
    after_help = "An answer that is damaged, repeated, for another homework or under another name is flagged on its row."
)]
pub struct Arguments {
    /// The homework: its link, its saved file, or a file that holds its link
    assignment: PathBuf,
    /// Links, text files with links, a course site's table as CSV or .xlsx, or a zip or folder of submissions; - for
    /// standard input
    #[arg(default_value = "-")]
    answers: Vec<PathBuf>,
    /// What a table's column holds: name, surname, id, key, answer or grade, as in name=Efternamn or id=3. name=none marks
    /// without senders
    #[arg(long = "column", value_name = "MEANING=HEADING")]
    columns: Vec<String>,
    /// Print the course site's own table, with the points in its Grade column or in a new last column
    #[arg(long)]
    fill: bool,
}

fn blank_marks(assignment: &Path, columns: &[String]) -> Result<Marks, Failure> {
    let deck = Deck::read(&bytes(assignment)?).ok_or("It is neither a homework's link nor its file.")??;
    Ok(Marks::new(deck, columns)?)
}

fn add_folder(marks: &mut Marks, folder: &Path) -> Result<(), Failure> {
    let mut unreadable = false;
    let read = |path: PathBuf| {
        let content = bytes(&path).inspect_err(|error| tell(&path, error));
        unreadable |= content.is_err();
        Some((name(&path), content.ok()?))
    };
    marks.add_folder(visible_files(folder)?.into_iter().filter_map(read))?;
    if unreadable { Err("Some of its files could not be read.".into()) } else { Ok(()) }
}

fn add(marks: &mut Marks, path: &Path) -> Result<(), Failure> {
    if path.is_dir() {
        return add_folder(marks, path);
    }
    match marks.add(&name(path), &bytes(path)?)? {
        Some(question) => Err(format!(
            "{question} Say so with --column name=HEADING or --column id=HEADING. To mark without senders, use --column name=none."
        )
        .into()),
        None => Ok(()),
    }
}

/// A file that cannot be read is reported, and the others are still marked.
pub fn run(Arguments { assignment, answers, columns, fill }: &Arguments) -> ExitCode {
    let mut marks = match blank_marks(assignment, columns) {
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
    let Some(table) = (if *fill { marks.filled_sheet() } else { Some(marks.csv()) }) else {
        say("--fill needs the answers in exactly one table, such as a course site's CSV or .xlsx file.");
        return ExitCode::FAILURE;
    };
    let status = print(&table);
    marks.notices().into_iter().for_each(say);
    if let [total, tasks @ ..] = &marks.means()[..] {
        say(format!("The class's mean is {total}. The means of the tasks are {}.", tasks.join(", ")));
    }
    say(marks.summary());
    if has_failed { ExitCode::FAILURE } else { status }
}
