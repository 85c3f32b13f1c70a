//! What the columns of a course site's table mean, by their headings or by the lecturer's word.

use super::sender::{MOST_WORDS, has_any, words};
use crate::formats::{ParseError, quoted};

const NAME_WORDS: &str = "name names surname firstname lastname fullname forename student participant learner \
    nom prénom nombre apellido apellidos nome sobrenome apelido cognome cognoms imię nazwisko jméno příjmení meno priezvisko \
    ime prezime nume prenume adı soyadı ad soyad имя фамилия прізвище όνομα επώνυμο 姓名 氏名 名字 姓氏 姓 名 이름 성 성명";
/// As in Nachname, achternaam, efternamn, etternavn, sukunimi and vezetéknév.
const NAME_ENDINGS: [&str; 6] = ["name", "naam", "namn", "navn", "nimi", "név"];
const ID_WORDS: &str = "id identifier number no email mail courriel correo postadress postadresse sähköpostiosoite \
    username user login benutzername anmeldename gebruikersnaam användarnamn brukernavn brugernavn \
    matrikelnummer studentnummer matricule matricola matrícula 学号";
/// As in "Course name" and "section_id".
const OTHER_SUBJECTS: &str = "course section group file filename dateiname quiz assignment attempt question";
/// Moodle's grading worksheet, in a few languages.
const GRADE_HEADINGS: [&str; 7] =
    ["grade", "bewertung", "betyg", "calificación", "cijfer", "valutazione", "karakter"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning {
    Name,
    /// A second part of the name. It is read as a name is.
    Surname,
    Id,
    /// The site's own number for a student, which tells two students of one name apart.
    SiteKey,
    Answer,
    Grade,
}

impl Meaning {
    /// Each meaning, with its words in `--column` and its text in the page.
    pub(crate) const OFFERED: [(Self, &str, &str); 6] = [
        (Self::Name, "name sender student", "name"),
        (Self::Surname, "surname", "surname"),
        (Self::Id, "id email", "ID or email"),
        (Self::SiteKey, "key", "site’s key"),
        (Self::Answer, "answer link", "answer"),
        (Self::Grade, "grade", "grade"),
    ];

    pub(crate) fn id(self) -> &'static str {
        let offered = Self::OFFERED.into_iter().find(|&(meaning, ..)| meaning == self);
        offered.and_then(|(_, ids, _)| ids.split(' ').next()).unwrap_or_default()
    }
}

fn by_heading(heading: &str) -> Option<Meaning> {
    let words = words(heading);
    let ends_like_a_name = |word: &String| NAME_ENDINGS.iter().any(|ending| word.ends_with(ending));
    if words.len() > MOST_WORDS || has_any(&words, OTHER_SUBJECTS) {
        None
    } else if has_any(&words, ID_WORDS) && !has_any(&words, "or") {
        Some(Meaning::Id)
    } else if has_any(&words, NAME_WORDS) || words.iter().any(ends_like_a_name) {
        Some(Meaning::Name)
    } else {
        GRADE_HEADINGS.contains(&heading.trim().to_lowercase().as_str()).then_some(Meaning::Grade)
    }
}

pub(super) fn is_name_heading(heading: &str) -> bool {
    by_heading(heading) == Some(Meaning::Name)
}

/// Canvas heads its own key "id", and Moodle "Identifier". Elsewhere a bare "ID" is the student's number.
pub(super) fn by_headings(headings: &[String]) -> Vec<Option<Meaning>> {
    let has = |wanted: &str| headings.iter().any(|heading| heading.trim().eq_ignore_ascii_case(wanted));
    let is_of_canvas = ["section_id", "sis_id", "SIS User ID"].into_iter().any(has);
    let mut has_name = false;
    let meaning = |heading: &String| match (by_heading(heading), heading.trim().to_lowercase().as_str()) {
        (_, "id") if is_of_canvas => Some(Meaning::SiteKey),
        (_, "identifier") if has("Full name") => Some(Meaning::SiteKey),
        (Some(Meaning::Name), _) if std::mem::replace(&mut has_name, true) => Some(Meaning::Surname),
        (meaning, _) => meaning,
    };
    headings.iter().map(meaning).collect()
}

/// What the lecturer has said of the columns. Each is a meaning, and a heading, a number from 1, or "none".
#[derive(Clone, Debug, Default)]
pub(crate) struct ChosenColumns(Vec<(Meaning, String)>);

impl ChosenColumns {
    pub(crate) fn parse(choices: &[String]) -> Result<Self, ParseError> {
        let parse = |choice: &String| {
            let (id, column) = choice.split_once('=')?;
            let is_its = |(_, ids, _): &(Meaning, &str, &str)| has_any(&words(id), ids);
            Some((Meaning::OFFERED.into_iter().find(is_its)?.0, column.trim().to_owned()))
        };
        let explained = |choice| {
            parse(choice).ok_or_else(|| {
                ParseError::new(format!(
                    "{} is not a choice of a column. Write name, surname, id, key, answer or grade, then =, and then a heading or a number.",
                    quoted(choice)
                ))
            })
        };
        Ok(Self(choices.iter().map(explained).collect::<Result<_, _>>()?))
    }

    pub(super) fn speaks_of_sender(&self) -> bool {
        self.0.iter().any(|(meaning, _)| matches!(meaning, Meaning::Name | Meaning::Surname | Meaning::Id))
    }

    /// Whether a row has one of the headings that were named.
    pub(super) fn is_in(&self, headings: &[String]) -> bool {
        self.0.iter().any(|(_, column)| headings.iter().any(|heading| heading.trim() == column))
    }

    /// A meaning that is chosen replaces what the headings said of it.
    pub(super) fn apply(
        &self,
        headings: &[String],
        meanings: &mut [Option<Meaning>],
    ) -> Result<(), ParseError> {
        let is_chosen = |meaning: Meaning| {
            self.0.iter().any(|&(chosen, _)| {
                chosen == meaning || (chosen, meaning) == (Meaning::Name, Meaning::Surname)
            })
        };
        meanings.iter_mut().for_each(|meaning| _ = meaning.take_if(|&mut meaning| is_chosen(meaning)));
        for (meaning, column) in self.0.iter().filter(|(_, column)| column != "none") {
            let by_number =
                || column.parse::<usize>().ok()?.checked_sub(1).filter(|&position| position < meanings.len());
            let position =
                headings.iter().position(|heading| heading.trim().to_lowercase() == column.to_lowercase());
            let missing = || ParseError::new(format!("The table has no column {}.", quoted(column)));
            meanings[position.or_else(by_number).ok_or_else(missing)?] = Some(*meaning);
        }
        Ok(())
    }
}
