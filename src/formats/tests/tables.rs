//! What a table's headings, cells and labels are taken to mean.

use super::*;
use crate::formats::Question;

#[test]
fn cells_may_have_units_fractions_and_times() {
    assert_read(&[
        ("length\n1.8 m\n1200mm\n", "capacity 3 m", "1800, 1200 of 3000 mm"),
        ("length\n1 in\n1 cm\n", "capacity 1 m", "2.54, 1 of 100 cm"),
        ("weight (g),capacity (kg)\n400,5\n", "", "400 of 5000 g"),
        ("Name;Length;Qty\n;mm;pcs\nPost;1.800,5;2 pcs\n", "capacity 3000", "1800.5, 1800.5 of 3000 mm"),
        ("weight,unit\n2,kg\n500,g\n", "capacity 3kg", "2000, 500 of 3000 g"),
        ("Length in mm\n18\n", "capacity 30", "18 of 30 mm"),
        ("length\n5' 3 1/2\"\n2'-6\"\n4'\n28½ in\n", "capacity 8 ft", "63 1/2, 30, 48, 28 1/2 of 96 in"),
        ("duration\n1:30\n1h 15min\n0:00:30\n", "capacity 8h", "90, 75, 0.5 of 480 min"),
        ("size\n１８００\n", "capacity 3000", "1800 of 3000"),
        ("size\n$40\n\"$1,200.50\"\n", "capacity 2000", "40, 1200.50 of $2000"),
        ("length\n1 m\n2 kg\n", "capacity 9", "Line 3: There are two units"),
        ("length\n1 m\n20 cm\n3\n", "capacity 2 m", "Line 4: 3 has no unit"),
        ("length\n2' 6\"\n3'\n", "capacity 8", "the capacity needs its own"),
        ("| Length | Qty |\n|---|--:|\n| 18 | 2 |\n", "capacity 30", "18, 18 of 30"),
        ("length\n5k\n", "capacity 9", "“5k” is not a number"),
        ("length\nM8\n", "capacity 9", "“M8” is not a number"),
        ("length\n2026-03-01\n", "capacity 9", "is not a number"),
        ("weight\tcapacity\n1,000\t5000\n", "mark point", "1000 of 5000"),
        ("weight\tcapacity\n1,000\t5000\n", "mark comma", "1 of 5000"),
    ]);
}

#[test]
fn costs_keep_their_currency() {
    let instance = read_with("weight,setup cost,bin cost\n1,£2.50,£1200\n", "capacity 9").unwrap().instance;
    assert_eq!(instance.money(cost(&instance, "ff")).grouped(), "£1,202.50");
}

#[test]
fn a_doubtful_heading_is_asked_about_with_a_guess_that_settles_it() {
    for (text, guess) in [
        ("Nr;Breite;Länge\n1;5;20\n", "weight=Länge"),
        ("Pos,Cut size A\n1,20\n", "weight=2"),
        ("Width,Height,part length\n5,6,20\n", "weight=3"),
        ("Length,D\n20,8\n", "capacity=none"),
        ("weight,qty,count\n20,1,7\n", "quantity=qty"),
        ("Part,Length,Number\nA,20,1\nB,5,0\n", "quantity=Number"),
        ("Shelf\t20\t1\n", "weight=2; column quantity=3; column name=1"),
        ("w,d\n20,1\n5,0\n", "quantity=d"),
        ("w,d\n20,1\n", "quantity=d"),
    ] {
        let error = read_with(text, "capacity 30").unwrap_err();
        assert_eq!(
            error.question(),
            Some(&Question::Columns(guess.split("; column ").map(str::to_owned).collect())),
            "{text}"
        );
        assert_read(&[(text, &format!("capacity 30; column {guess}"), "20 of 30")]);
    }
}

#[test]
fn columns_can_be_named_by_heading_or_number_or_left_out() {
    const TABLE: &str = "Länge (mm),weight,qty\n20,3,2\n";
    assert_read(&[
        (TABLE, "capacity 30; column weight=länge", "20, 20 of 30 mm"),
        (TABLE, "capacity 30; column weight=1; column quantity=none", "20 of 30 mm"),
        (TABLE, "capacity 30; column weight=Breite", "There is no column “Breite”"),
        (TABLE, "capacity 30; column heft=1", "with one of: weight, quantity"),
    ]);
}

#[test]
fn labels_are_one_class_only_where_that_is_safe() {
    for (rows, classes, notice) in [
        ("Ａ１,1\nA1,1", 1, ""),
        ("red,1\nRED,", 1, "letter case"),
        ("red,1\nRED,2", 2, "two classes"),
        ("a,1\nA,1", 2, "two classes"),
        ("Oak,1\nOak.,1", 2, "two classes"),
    ] {
        let text = format!("weight,class,setup\n2,{}\n", rows.replace('\n', "\n3,"));
        let Parsed { instance, notices } = read_with(text, "capacity 9").unwrap();
        assert_eq!((instance.classes().len(), notices.is_empty()), (classes, notice.is_empty()), "{rows}");
        assert!(notices.concat().contains(notice));
    }
}

#[test]
fn a_table_without_items_is_no_success_unless_it_states_an_empty_instance() {
    assert_read(&[
        ("weight\n", "capacity 9", "no items were found"),
        ("weight,qty\n4,0\n", "capacity 9", "no items were found"),
        ("weight,capacity\n,9\n", "", " of 9"),
    ]);
}

#[test]
fn the_guess_for_rows_without_a_header_follows_their_cells() {
    for (text, guess) in [
        ("20 3\n5 1\n7 1\n", "weight=1 quantity=2"),
        ("20 1\n5 0\n7 0\n", "weight=1 class=2"),
        ("2 20\n1 5\n2 7\n1 9\n", "weight=2 class=1"),
        ("1 20 4\n2 5 9\n3 7 4\n", "weight=2 quantity=3 name=1"),
        ("4\n0,22\n1,9\n1,17\n0,13\n", "weight=2 class=1"),
        ("20 9 7\n30 8 6\n", ""),
        ("3\n20 4 1\n5 9 2\n7 4 1\n", "weight=1 quantity=2 class=3"),
    ] {
        let guess = Question::Columns(guess.split_whitespace().map(str::to_owned).collect());
        assert_eq!(read_with(text, "capacity 30").unwrap_err().advice(), [guess], "{text}");
    }
}

#[test]
fn a_column_that_is_not_used_is_named() {
    let late_note = format!("weight,,qty\n{}4,fragile,1\n", "3,,1\n".repeat(80));
    for (text, options, notice) in [
        ("w,d\n3,5\n4,5\n", "capacity 40", "The column “d” was not used. It gives the capacity 5, but 40"),
        ("weight,unit\n3,pallets\n", "capacity 9", "left out: “unit”."),
        ("weight,a,b,e,g,i,j,k,m,n,o\n3\n", "capacity 9", "“n”, “o”."),
        (&late_note, "capacity 9", "left out: 2."),
    ] {
        assert!(notices(text, options).contains(notice), "{text}");
    }
    assert_eq!(notices("w,d\n3,5\n4,5\n", "capacity 5"), "");
}
