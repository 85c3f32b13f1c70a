//! Lists that are wrapped unevenly, that have labels, or that stand beside other lists.

use super::*;
use crate::model::Random;

fn wrapped(weights: &[u32], widths: impl Iterator<Item = usize>) -> String {
    let mut text = String::new();
    let mut weights = weights.iter().map(u32::to_string);
    for width in widths.take(weights.len()) {
        text += &(weights.by_ref().take(width).collect::<Vec<_>>().join(" ") + "\n");
    }
    text
}

#[test]
fn a_list_is_read_however_unevenly_it_is_wrapped() {
    let mut random = Random::new(1);
    for _ in 0..500 {
        // No weight counts the others or equals the capacity, so nothing suggests a header.
        let weights: Vec<u32> = (0..random.between(9, 30)).map(|_| random.between(40, 99)).collect();
        let widths: Vec<usize> = (0..3).map(|step| 1 + 2 * step + random.below(2)).collect();
        let start = random.below(3);
        let text = wrapped(&weights, widths.into_iter().cycle().skip(start));
        let parsed = read_with(&text, "capacity 100");
        assert!(
            parsed.as_ref().is_ok_and(|parsed| parsed.instance == classical(100, &weights)),
            "{text}{parsed:?}"
        );
    }
    assert_read(&[
        ("9 8 7 6\n5 4 3\n2 1\n", "capacity 10", "9, 8, 7, 6, 5, 4, 3, 2, 1 of 10"),
        ("10 8 7\n6 5 4\n3 2 1 5\n", "capacity 10", "10, 8, 7, 6, 5, 4, 3, 2, 1, 5 of 10"),
        ("9 5 7\n6 5 4\n3 2\n", "capacity 10", "9, 5, 7, 6, 5, 4, 3, 2 of 10"),
        ("[9, 8, 7,\n 6, 5, 4]", "capacity 10", "9, 8, 7, 6, 5, 4 of 10"),
        ("[9, 8, 7]\n[6, 5]", "capacity 10", "9, 8, 7, 6, 5 of 10"),
        ("9 8 7\n6 5 4\n3 2 1 5\n", "", "The capacity is missing"),
    ]);
}

#[test]
fn a_doubt_about_the_first_numbers_is_told_however_the_list_is_wrapped() {
    for weights in [&[40, 22, 9, 17, 13, 25, 6, 11, 14][..], &[6, 30, 9, 17, 13, 25, 6, 11, 14]] {
        let [column, line, rows] =
            [1, 99, 5].map(|width| notices(&wrapped(weights, [width].into_iter().cycle()), "capacity 40"));
        assert!(!column.is_empty());
        assert_eq!([&line, &rows], [&column; 2]);
    }
    assert!(notices("3 40 22 9 17", "capacity 40").contains("“bpplib”"));
    assert!(notices("3 22 9 17", "capacity 40").contains("“count-first”"));
    assert_eq!(notices("22 9 17 13", "capacity 40"), "");
}

#[test]
fn a_label_may_stand_on_the_line_before_its_value() {
    for text in [
        "Capacity:\n40\n\nItem weights:\n22 9 17\n",
        "Number of items\n3\nBin capacity\n40\nItems\n22\n9\n17\n",
        "Weights\n22\n9\n17\nCapacity\n40\n",
        "Capacity\n40\nWeights\n22\n9\n17\n",
        "Capacity\n40\n22\n9\n17\n",
        "Capacity,\n40,\nweight,name\n22,a\n9,b\n17,c\n",
    ] {
        assert_read(&[(text, "", "22, 9, 17 of 40")]);
        assert_eq!(notices(text, ""), "", "{text}");
    }
    assert_read(&[
        ("Widths\n22\n9\nDemands\n1\n2\n", "capacity 40", "22, 9, 9 of 40"),
        ("Capacity\n40\nWeights\n22\nnine\n17\n", "", "Line 5: The weight “nine” is not a number"),
    ]);
}

#[test]
fn demands_under_their_weights_are_not_packed_as_weights() {
    const READ: &str = "23, 16, 16, 11, 7 of 40";
    assert_read(&[
        ("40\n23 16 11 7\n1 2 1 1\n", "capacity 40", READ),
        ("4\n40\n23 16 11 7\n1 2 1 1\n", "", READ),
        ("40\n[23,16,11,7]\n[1,2,1,1]\n", "layout capacity-first", READ),
        ("40\n[23, 16, 11, 7]\n[1, 2, 1, 1]\n[0, 1, 0, 1]\n", "column weight=1; column quantity=2", READ),
        ("[[23, 16, 11, 7], [1, 2, 1, 1]]", "capacity 40; column weight=1; column quantity=2", READ),
        ("[(23, 1), (16, 2), (11, 1), (7, 1)]", "capacity 40; column weight=1; column quantity=2", READ),
        ("C = 40\nb = [1, 2, 1, 1]\nw = [23, 16, 11, 7]\n", "column quantity=b", READ),
        ("40\n22 9 17 13\n25 6 11 14\n", "capacity 40", "22, 9, 17, 13, 25, 6, 11, 14 of 40"),
        ("w = [4, 5, 6]\nf = [1, 2]\n", "capacity 9", "it has 2 numbers and not 3"),
    ]);
    assert!(notices("23 16 11 7\n1 2 1 1\n", "capacity 40").contains("demands"));
    assert!(notices("w = [4, 5]\nv = [7, 1]\n", "capacity 9; column weight=w").contains("left out: “v”"));
    assert_eq!(read_with("w = [4, 5]\nclass = [2, 1]\n", "capacity 9").unwrap().instance.classes().len(), 2);
}
