//! Who handed an answer in, as a course site writes it in a path, a title or a line.

use std::collections::HashMap;

use super::Submission;
use super::columns::is_name_heading;

/// Longer text is a message, or a question.
pub(super) const MOST_WORDS: usize = 5;
/// A shorter number counts rows or attempts.
pub(super) const SHORTEST_ID: usize = 4;
const MESSAGE_WORDS: &str = "answer answers link homework here my hi hello dear href re";
/// Folders and files are often named with these, and students are not.
const FILING_WORDS: &str =
    "submission submissions group week sheet class section late online text untitled document new copy";

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Sender {
    pub name: String,
    /// Student numbers, user names and addresses. The student may have typed one of them as their name.
    pub ids: Vec<String>,
    /// The course site's own keys. They tell senders apart, but no student knows them.
    pub site_keys: Vec<String>,
}

pub(super) fn words(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

pub(super) fn has_any(words: &[String], list: &str) -> bool {
    list.split(' ').any(|listed| words.iter().any(|word| word == listed))
}

pub(super) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn reads_like_a_message(text: &str) -> bool {
    text.split_whitespace().count() > MOST_WORDS || has_any(&words(text), MESSAGE_WORDS)
}

fn reads_like_a_name(text: &str) -> bool {
    let words = words(text);
    let has_enough = words.len() > 1 || !text.is_ascii();
    has_enough
        && !text.contains(|c: char| c.is_ascii_digit())
        && !reads_like_a_message(text)
        && !has_any(&words, FILING_WORDS)
}

impl Sender {
    fn named(name: &str) -> Self {
        Self { name: name.trim().to_owned(), ..Self::default() }
    }

    fn with_key(name: &str, key: &str) -> Self {
        Self { site_keys: vec![key.to_owned()], ..Self::named(name) }
    }

    pub(crate) fn is_unknown(&self) -> bool {
        *self == Self::default()
    }

    /// `Tove Halbrin_410_assignsubmission_onlinetext`
    fn of_moodle(part: &str) -> Option<Self> {
        let (name, key) = part.split_once("_assignsubmission_")?.0.rsplit_once('_')?;
        // Marking that is blind has no names.
        let name = if name.ends_with("Participant") { "" } else { name };
        is_number(key).then(|| Self::with_key(name, key))
    }

    /// `12345-67890 - Tove Halbrin - Apr 9, 2026 1000 AM`
    fn of_brightspace(part: &str) -> Option<Self> {
        let mut pieces = part.split(" - ");
        let (key, assignment) = pieces.next()?.split_once('-')?;
        (is_number(key) && is_number(assignment)).then_some(Self::with_key(pieces.next()?, key))
    }

    /// `Sheet 2_thalbrin_attempt_2026-04-09-10-00-00.txt`
    fn of_blackboard(part: &str) -> Option<Self> {
        let (start, time) = part.rsplit_once("_attempt_")?;
        let user = start.rsplit_once('_')?.1;
        is_number(time.get(..4)?).then(|| Self { ids: vec![user.to_owned()], ..Self::default() })
    }

    /// `halbrintove_66_text.html`, or `halbrintove_LATE_66_4711_file.txt`
    fn of_canvas(file: &str) -> Option<Self> {
        let pieces: Vec<&str> = file.split('_').filter(|&piece| piece != "LATE").collect();
        let [name, key, next, rest @ ..] = &pieces[..] else { return None };
        let is_submission =
            ["text.html", "link.html"].contains(next) || (is_number(next) && !rest.is_empty());
        let is_name = !name.is_empty() && name.chars().all(|c| c.is_alphabetic() && !c.is_uppercase());
        let is_filed = has_any(&words(name), MESSAGE_WORDS) || has_any(&words(name), FILING_WORDS);
        (is_name && !is_filed && is_number(key) && is_submission).then(|| Self::with_key(name, key))
    }

    /// The sender in a path that a course site has made. The outermost part counts, since students name their own files.
    pub(super) fn in_site_path(path: &str) -> Option<Self> {
        let in_part = |part| {
            Self::of_moodle(part).or_else(|| Self::of_brightspace(part)).or_else(|| Self::of_blackboard(part))
        };
        path.split(['/', '\\'])
            .find_map(in_part)
            .or_else(|| Self::of_canvas(path.rsplit(['/', '\\']).next()?))
    }

    /// A folder or a file that is named after a student, or their number.
    pub(super) fn in_plain_path(path: &str) -> Option<Self> {
        let without_ending = path.rsplit_once('.').map_or(path, |(start, _)| start);
        let mut parts: Vec<&str> = without_ending.rsplit(['/', '\\']).take(2).collect();
        parts.reverse();
        parts.into_iter().find_map(|part| match part {
            number if is_number(number) && number.len() > SHORTEST_ID => {
                Some(Self { ids: vec![number.to_owned()], ..Self::default() })
            }
            name => reads_like_a_name(name).then(|| Self::named(&name.replace('_', " "))),
        })
    }

    /// `Sheet 2: Tove Halbrin`
    pub(super) fn in_title(title: &str) -> Option<Self> {
        let (_, name) = title.rsplit_once(':').filter(|(_, name)| name.starts_with(char::is_whitespace))?;
        reads_like_a_name(name).then(|| Self::named(name))
    }

    /// `Name: Tove Halbrin (6204417)`
    pub(super) fn in_name_line(line: &str) -> Option<Self> {
        let (label, rest) = line.split_once(':')?;
        if !is_name_heading(label) || label.contains([',', ';', '\t']) || rest.contains(['\t', '#', '/']) {
            return None;
        }
        let (name, id) = rest.split_once('(').unwrap_or((rest, ""));
        let id = id.trim().trim_end_matches(')');
        let sender =
            Self { ids: Vec::from_iter((!id.is_empty()).then(|| id.to_owned())), ..Self::named(name) };
        (!sender.is_unknown()).then_some(sender)
    }

    /// Takes the name that is written in the file, where that only spells out what the path says.
    pub(super) fn completed_by(self, written: Option<Self>) -> Self {
        let Some(written) = written else { return self };
        let letters = |name: &str| {
            let mut letters: Vec<char> = words(name).concat().chars().collect();
            letters.sort_unstable();
            letters
        };
        let is_same_user = !self.ids.is_empty() && self.ids == written.ids;
        if is_same_user || letters(&self.name) == letters(&written.name) {
            Self { name: written.name, ..self }
        } else {
            self
        }
    }
}

/// Blackboard names a student only in its receipt, and not in the files that they attached.
pub(super) fn share_names(submissions: &mut [Submission]) {
    let senders = submissions.iter().map(|submission| &submission.sender);
    let named = senders.filter(|sender| !sender.name.is_empty() && !sender.ids.is_empty());
    let names: HashMap<Vec<String>, String> =
        named.map(|sender| (sender.ids.clone(), sender.name.clone())).collect();
    for Submission { sender, .. } in submissions {
        if let (true, Some(name)) = (sender.name.is_empty(), names.get(&sender.ids)) {
            sender.name = name.clone();
        }
    }
}
