//! Advice that comes with an error must open the file.

use proptest::prelude::*;

use super::*;
use crate::formats::Question;

/// Rows of small numbers, so that counts and capacities often agree by chance.
fn files() -> impl Strategy<Value = String> {
    let number = (0..13_u32).prop_map(|number| number.to_string());
    let row = move |widths| prop::collection::vec(number.clone(), widths).prop_map(|row| row.join(" "));
    let head = prop::collection::vec(row(1..4), 0..3);
    let body = (1..5_usize, any::<bool>()).prop_flat_map(move |(width, is_even)| {
        prop::collection::vec(row(if is_even { width } else { 1 }..width + 1), 1..7)
    });
    let style = prop::sample::select(vec!["_", "_", "[_]", "w = [_]", "x _"]);
    (head, body, style).prop_map(|(head, body, style)| {
        let body = body.iter().map(|row| style.replace('_', row));
        head.into_iter().chain(body).collect::<Vec<_>>().join("\n")
    })
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn every_advised_option_opens_the_file(text in files(), capacity in 9..14_u32) {
        let given = format!("capacity {capacity}");
        let advice = read_with(&text, &given).err().map(|error| error.advice().to_vec()).unwrap_or_default();
        let answers = match &advice[..] {
            [] => Vec::new(),
            [Question::Layout(ids)] => ids.iter().map(|id| format!("layout {id}")).collect(),
            [Question::Columns(guess)] if guess.is_empty() => Vec::new(),
            [Question::Columns(guess)] => vec![format!("column {}", guess.join("; column "))],
            other => panic!("{text} gets {other:?}"),
        };
        for answer in answers {
            prop_assert!(read_with(&text, &format!("{given}; {answer}")).is_ok(), "{answer}");
        }
    }
}

#[test]
fn advice_covers_every_doubt_of_a_file() {
    let error = read_with("L,W,Number\n20,3,2\n9,3,5\n", "").unwrap_err();
    let columns = Question::Columns(vec!["weight=L".to_owned(), "quantity=Number".to_owned()]);
    assert_eq!(error.advice(), [columns, Question::Capacity]);
}

#[test]
fn a_file_that_no_option_opens_gets_its_cause_and_no_advice() {
    for (text, options, cause) in [
        ("4 0 5 6", "", "more than 0"),
        ("Nr;Länge\n1;2000\n", "capacity 9", "The likeliest choice of columns fails. Line 2"),
        ("100\n50 8\n35 12\n20 9\n", "capacity 30", "The likeliest layout fails. Line 2"),
        ("param n := 2;\nparam w := 1 22 2 9;\n", "capacity 40", "AMPL data"),
        ("[{\"size\": 23},\n {\"size\": 16}]", "capacity 40", "list of objects"),
        ("<items>\n<item>4</item>\n</items>", "capacity 9", "XML"),
        ("Minimize\n obj: y1 + y2\nSubject To\n c1: 4 x1 <= 9\nEnd\n", "capacity 9", "integer program"),
        ("22 (3) 16 (5)", "capacity 40", "not read"),
    ] {
        let error = read_with(text, options).unwrap_err();
        assert!(error.to_string().contains(cause) && error.advice().is_empty(), "{text}: {error:?}");
    }
}
