//! Layouts of course sites beyond the files in `tests/answers`, and damaged ones.

use std::io::{Cursor, Write};

use super::homework::full_marks;
use crate::state::{Answer, Deck};
use crate::teach::homework::Marks;
use crate::tests::*;

fn link(name: &str) -> String {
    format!("https://example.org/{}", full_marks(&Deck::homework(), name).encode())
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (path, content) in files {
        zip.start_file(*path, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn marks(bytes: impl AsRef<[u8]>, columns: &[&str]) -> Marks {
    let columns: Vec<String> = columns.iter().map(|&column| column.to_owned()).collect();
    let mut marks = Marks::new(Deck::homework(), &columns).unwrap();
    marks.add("", bytes.as_ref()).unwrap();
    marks
}

/// Each row's sender, and its points or its flag.
fn rows(marks: &Marks) -> Vec<String> {
    marks.table()[1..].iter().map(|row| format!("{}: {}{}", row[1], row[3], row[10])).collect()
}

#[test]
fn each_sites_archive_gives_its_senders() {
    let (own, friends) = (link("Ada One"), link("Some Friend"));
    let (first, rest) = own.split_at(60);
    let document = format!(
        "<?xml version=\"1.0\"?><w:p><w:t>{first}</w:t><w:t>{}</w:t></w:p>",
        rest.replace('&', "&amp;")
    );
    let word = zipped(&[("[Content_Types].xml", b""), ("word/document.xml", document.as_bytes())]);
    let forged = format!("Name: Some Friend\n{friends}");
    let archives: [&[(&str, &[u8])]; 5] = [
        &[
            ("1-9 - Ada One - Apr 9, 2026 1000 AM/a.docx", &word),
            ("2-9 - Bo Two - Apr 9/b.txt", forged.as_bytes()),
            ("index.html", b"<p>"),
        ],
        &[
            ("Ada One_1_assignsubmission_file_a.txt", own.as_bytes()),
            ("Bo Two_2_assignsubmission_file/Some Friend.txt", forged.as_bytes()),
        ],
        &[
            ("all/Ada One/link.txt", own.as_bytes()),
            ("all/Bo Two/link.txt", friends.as_bytes()),
            ("__MACOSX/._all", b"\0"),
        ],
        &[("Ada One.txt", own.as_bytes()), ("Bo_Two.txt", friends.as_bytes())],
        &[
            ("W3_aone_attempt_2026-04-09-10-00-00.txt", b"Name: Ada One (aone)\nFiles: a.txt"),
            ("W3_aone_attempt_2026-04-09-10-00-00_a.txt", own.as_bytes()),
            ("W3_btwo_attempt_2026-04-09-10-00-00.txt", b"Name: Bo Two (btwo)"),
            ("W3_btwo_attempt_2026-04-09-10-00-00_b.txt", forged.as_bytes()),
        ],
    ];
    for files in archives {
        assert_eq!(rows(&marks(zipped(files), &[])), ["Ada One: 50", "Bo Two: other-name"], "{}", files[0].0);
    }
    let photograph = zipped(&[("Cy Three_3_assignsubmission_file/a.jpg", b"\xff\xd8\0\0\0\x10")]);
    assert_eq!(rows(&marks(photograph, &[])), ["Cy Three: missing"]);
}

#[test]
fn an_archive_that_unpacks_past_the_limit_is_refused() {
    let bomb = zipped(&[("a.txt", &vec![b' '; 33 << 20]), ("b.txt", &vec![b' '; 33 << 20])]);
    let error = Marks::new(Deck::homework(), &[]).unwrap().add("", &bomb).unwrap_err();
    assert_eq!(error.to_string(), "The zip archive unpacks past the limit of 64 MB.");
}

#[test]
fn a_table_in_html_and_a_link_in_several_cells_are_read() {
    let own = link("One, Ada (u1)");
    let (first, rest) = own.split_at(70);
    let html = format!(
        "<table><tr><th>Name</th><th>Text</th></tr>\n<tr><td>Ada\nOne</td><td><p>{first}<wbr>{rest}</p></td></tr></table>"
    );
    let report =
        format!("First name,Surname,Response 0,Response 1,Response 2\nAda,One,{first},more:{rest},more:old");
    for text in [html, report] {
        assert_eq!(rows(&marks(&text, &[])), ["Ada One: 50"], "{text}");
    }
}

#[test]
fn unknown_headings_are_asked_about_and_the_answer_is_used() {
    let table = format!(
        "Kuka,Milloin,Tila,Vastaus\nAda One,9.4.2026,ok,{}\nBo Two,9.4.2026,ok,{}\n",
        link("Ada One"),
        link("Some Friend")
    );
    let question = Marks::new(Deck::homework(), &[]).unwrap().add("", table.as_bytes()).unwrap();
    assert!(question.unwrap().contains("The headings are “Kuka”, “Milloin”"));
    for choice in ["name=kuka", "sender=1"] {
        assert_eq!(rows(&marks(&table, &[choice])), ["Ada One: 50", "Bo Two: other-name"]);
    }
    let unchecked = marks(&table, &["name=none"]);
    assert_eq!(rows(&unchecked), [": 50", ": 50"]);
    assert!(unchecked.notices()[1].starts_with("For 2 answers, the typed name could not be compared"));
}

#[test]
fn letters_without_a_plain_form_in_unicode_may_be_typed_plainly() {
    let table = format!("Name,Link\nĐorđe Yıldız Groß,{}", link("dorde yildiz gross"));
    assert_eq!(rows(&marks(table, &[])), ["Đorđe Yıldız Groß: 50"]);
}

#[test]
fn the_sheet_comes_back_as_it_was_written_with_scaled_grades() {
    let blank = format!("https://example.org/{}", Answer::blank(&Deck::homework(), "Bo Two").encode());
    let sheet = |first: &str, second: &str, note: &str| {
        format!(
            "Week 3\r\nName;Grade;Maximum Grade;Link;Note\r\n Ada One ;{first};7,50;{};-\r\n;;;;\r\nBo Two;{second};7,50;{blank};{note}\r\nCy;3;7,50;;-5\r\n",
            link("Ada One")
        )
    };
    let marks = marks(sheet("", "", "=1+1"), &[]);
    assert_eq!(marks.filled_sheet().unwrap(), sheet("7,5", "0", "'=1+1"));
    assert_eq!(marks.means(), ["25", "5", "5", "5", "5", "5"]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_damage_makes_the_readers_panic(file in 0..4_usize, changes in prop::collection::vec((any::<usize>(), any::<u8>()), 1..6)) {
        let name = ["canvas-text.html", "worksheet.csv", "moodle.zip", "blackboard.txt"][file];
        let mut bytes = std::fs::read(format!("{}/tests/answers/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        for (at, byte) in changes {
            let at = at % bytes.len();
            bytes[at] = byte;
        }
        let mut marks = Marks::new(Deck::homework(), &[]).unwrap();
        if marks.add(name, &bytes) == Ok(None) {
            prop_assert!(marks.table().len() > 1);
            marks.filled_sheet();
        }
    }
}
