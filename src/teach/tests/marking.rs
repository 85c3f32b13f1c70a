use std::path::Path;

use super::homework::{every_task, full_marks, right_guesses};
use crate::model::Random;
use crate::state::{Answer, Deck, HomeworkTask, Moves, TaskKind};
use crate::teach::homework::{Marks, Work};

const SITE: &str = "https://example.org/bpps/";

/// The cells under these headings, row by row.
fn marked(homework: &Deck, text: &[u8], headings: &[&str]) -> Vec<String> {
    let mut marks = Marks::new(homework.clone(), &[]).unwrap();
    marks.add("", text).unwrap();
    let table = marks.table();
    let column = |heading: &&str| table[0].iter().position(|other| other == heading).unwrap();
    let cells = |row: &Vec<String>| {
        headings.iter().map(|heading| row[column(heading)].as_str()).collect::<Vec<_>>().join("|")
    };
    table[1..].iter().map(cells).collect()
}

fn link(name: &str) -> String {
    format!("{SITE}{}", full_marks(&Deck::homework(), name).encode())
}

/// An answer with some tasks left out, fumbled or guessed wrongly, and the points that this must leave.
fn imperfect(name: &str, random: &mut Random) -> (Answer, u32) {
    let mut answer = full_marks(&every_task(), name);
    let mut points = 0;
    for (number, Work { task, .. }) in Work::all(&answer).unwrap().into_iter().enumerate() {
        let HomeworkTask::Drawn(task_kind) = answer.tasks[number].0 else { unreachable!() };
        let mut moves = answer.tasks[number].1.numbers();
        match (random.below(4), task_kind) {
            (0, _) => moves.clear(),
            (1, TaskKind::Pack | TaskKind::Merge) => moves = (1..=moves.len() as u32).collect(),
            (1, TaskKind::SpoilNextFit | TaskKind::SpoilFirstFit) => moves.sort(),
            (1, _) => {
                let (all, wrong) = (right_guesses(&task).len(), 1 + random.below(4));
                moves[1..=wrong].iter_mut().for_each(|bin| *bin += 1);
                points += (10 * (all - wrong) / all) as u32;
            }
            _ => points += 10,
        }
        answer.tasks[number].1 = Moves::from_numbers(&task_kind.into(), moves);
    }
    (answer, points)
}

/// A course site's table, and each row's points and flag.
fn class_of(count: usize) -> (String, Vec<String>) {
    let mut random = Random::new(14);
    let (mut table, mut expected) = ("First name,Last name,ID number,Response 1\n".to_owned(), Vec::new());
    let mut last_marked = (String::new(), String::new());
    for student in 0..count {
        let mut sender = format!("Student,Number{student},{}", 240_000 + student);
        let name = if student % 2 == 0 {
            format!("student number{student}")
        } else {
            (240_000 + student).to_string()
        };
        let (answer, points) = imperfect(&name, &mut random);
        let mut link = answer.encode();
        let flag = match random.below(if student == 0 { 1 } else { 30 }) {
            1 => (link.truncate(9 + random.below(link.len() - 9)), "damaged").1,
            2 => (link.insert(20 + random.below(40), 'x'), "damaged").1,
            3 => ((sender, link) = last_marked.clone(), "repeated").1,
            4 => (link = last_marked.1.clone(), "other-name").1,
            5 => (link = Answer { title: "Last week".into(), ..answer }.encode(), "other-homework").1,
            6 => (link.clear(), "missing").1,
            _ => (last_marked = (sender.clone(), link.clone()), "").1,
        };
        table += &format!("{sender},{}{link}\n", if link.is_empty() { "-" } else { SITE });
        expected.push(if flag.is_empty() { format!("{points}|") } else { format!("|{flag}") });
    }
    (table, expected)
}

#[test]
fn five_hundred_answers_get_the_marks_and_flags_that_were_built_into_them() {
    let (table, expected) = class_of(500);
    assert_eq!(marked(&every_task(), table.as_bytes(), &["points", "flag"]), expected);
    for flag in ["damaged", "repeated", "other-name", "other-homework", "missing"] {
        assert!(expected.iter().any(|row| row.ends_with(flag)), "{flag}");
    }
}

#[test]
fn answers_are_found_however_they_were_handed_in() {
    let (one, two) = (link("Student Óne"), link("2400017"));
    let escaped = one.replace('&', "&amp;");
    let scanned = one
        .replace(':', "%3A")
        .replace('/', "%2F")
        .replace('#', "%23")
        .replace('=', "%3D")
        .replace('&', "%26");
    for text in [
        format!("{one}\n\n{two}"),
        format!("{one} {two}"),
        format!("1. {one}.\r\n2) <{two}>\r\n"),
        format!("Hello, my name is below.\nHere is my homework: {one}\nThanks\n[20/12/2026 10:31] {two}"),
        format!("One, Student\t{one}\nStudent Two;{two}"),
        format!(
            "<p><a href=\"{escaped}\">{}…</a></p>\nhttps://scanner.example/?url={}&data=05",
            &escaped[..50],
            two.replace('#', "%23")
        ),
        format!("https://scanner.example/?url={scanned}&data=05\n{two}"),
        format!(
            "\u{feff}Nachname;Vorname;Matrikelnummer;Antwort 1\nOne;Student;2400016;{one}\nTwo;Student;02400017;{two}"
        ),
        format!(
            "Week 3\n\nname,id,section_id,\"1: Paste your link\"\n\"ONE, S.\",11,5555,\"Hi,\n{one}\"\nStudent Two,12,5555,{two}"
        ),
        format!(
            "Timestamp,Email Address,Link\n2026/12/20,sto23@example.org,{one}\n2026/12/21,2400017@example.org,{two}"
        ),
    ] {
        assert_eq!(
            marked(&Deck::homework(), text.as_bytes(), &["name", "points", "note"]),
            ["Student Óne|50|", "2400017|50|"],
            "{text}"
        );
    }
}

#[test]
fn each_doubtful_answer_is_flagged_on_its_own_row() {
    let (homework, one) = (Deck::homework(), link("Student One"));
    let second_try = Answer::blank(&homework, "one student").encode();
    let renamed = Answer { name: "Student Five".into(), ..full_marks(&homework, "Student One") }.encode();
    let text = format!(
        "Student Two: {one}\nStudent One: {one}\n{one}\n{second_try}\n{renamed}\nStudent Six {SITE}#ans\n{SITE}#deck=homework&v=1"
    );
    assert_eq!(
        marked(&homework, text.as_bytes(), &["student", "points", "flag", "note"]),
        [
            "Student Two||other-name|It was done as “Student One”. It would earn 50.",
            "Student One|50||",
            "||repeated|It is the same answer as on line 2. It would earn 50.",
            "||repeated|This name has another answer on line 2. It would earn 0.",
            "||damaged|Its moves cannot be made in the tasks of its name.",
            "Student Six||damaged|The link is cut short, or is not an answer's.",
            "||missing|This is the homework's own link, not an answer.",
        ]
    );
}

#[test]
fn a_mended_caption_keeps_a_homework_and_a_changed_task_does_not() {
    let (mut mended, mut changed) = (Deck::homework(), Deck::homework());
    mended.slides[0].caption.clear();
    mended.slides.insert(1, Deck::lecture().slides.remove(0));
    changed.slides.swap(0, 1);
    let flags = [mended, changed]
        .map(|homework| marked(&homework, link("a").as_bytes(), &["points", "flag"]).concat());
    assert_eq!(flags, ["50|", "|other-homework"]);
}

#[test]
fn names_stay_text_in_the_csv() {
    let mut marks = Marks::new(Deck::homework(), &[]).unwrap();
    marks.add("=a.csv", format!("Name,Link\n@x,{}", link("=X(\"1\",2)")).as_bytes()).unwrap();
    let csv = marks.csv();
    assert!(csv.contains("\n\"'=X(\"\"1\"\",2)\",'@x,") && csv.contains(",'=a.csv line 2,"), "{csv}");
}

#[test]
fn the_frozen_answers_keep_their_marks() {
    let read = |name| {
        std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/decks-v1").join(name))
            .unwrap()
    };
    let homework = Deck::read(&read("homework.json")).unwrap().unwrap();
    let tasks = (1..=homework.slides.len()).map(|number| format!("task_{number}")).collect::<Vec<_>>();
    let headings: Vec<&str> =
        ["name", "points", "flag"].into_iter().chain(tasks.iter().map(String::as_str)).collect();
    let frozen = String::from_utf8(read("marks.txt")).unwrap();
    assert_eq!(marked(&homework, &read("answers.csv"), &headings), frozen.lines().collect::<Vec<_>>());
}
