//! Files of numbers: each layout is read as what it is, or asked about.

use proptest::prelude::*;

use super::*;
use crate::formats::{Layout, Question};

/// One class without a setup, as weights with their demands.
#[derive(Clone, Debug)]
struct Cutting {
    capacity: u32,
    rows: Vec<(u32, u32)>,
}

impl Cutting {
    fn weights(&self) -> Vec<u32> {
        self.rows.iter().flat_map(|&(weight, demand)| vec![weight; demand as usize]).collect()
    }

    fn wrapped(&self, width: usize) -> String {
        let weights = self.weights();
        let line = |row: &[u32]| row.iter().map(u32::to_string).collect::<Vec<_>>().join(" ") + "\n";
        weights.chunks(width).map(line).collect()
    }

    fn table(&self, separator: &str, unit: &str) -> String {
        self.rows.iter().map(|(weight, demand)| format!("{weight}{unit}{separator}{demand}\n")).collect()
    }

    /// The instance in each layout, with the options that answer a question about it. The capacity is given apart where the file lacks it.
    fn files(&self) -> Vec<(String, String, &'static str)> {
        let (capacity, count, types) = (self.capacity, self.weights().len(), self.rows.len());
        let (column, rows, list) = (self.wrapped(1), self.table(" ", ""), format!("{:?}", self.weights()));
        let with_capacity = [
            (format!("{count}\n{capacity}\n{column}"), "layout bpplib"),
            (format!("{count} {capacity}\n{column}"), "layout bpplib"),
            (format!("{count}\n{capacity}\n{}", self.wrapped(10)), "layout bpplib"),
            (format!("{types}\n{capacity}\n{rows}"), "layout bpplib"),
            (format!("{capacity} {count}\n{column}"), "layout capacity-count"),
            (format!("{capacity}\n{count}\n{column}"), "layout capacity-count"),
            (format!("{capacity} {types}\n{rows}"), "layout capacity-count"),
            (format!("{capacity}\n{rows}"), "layout capacity-first"),
            (format!("{capacity} {count} 2\n{column}"), "layout or-library"),
            (format!("{capacity}\n{count}\n2\n{column}"), "layout or-library"),
            (format!("name_01\n {capacity} {count} 2\n{column}"), "layout or-library"),
            (format!("1\n name_01\n {capacity} {count} 2\n{column}"), "layout or-library"),
            (format!("1\n{capacity}\n{types}\n{rows}"), "layout vbp"),
            (format!("{count} 1 {capacity} 1\n0 0 {count}\n{column}"), "layout benchmark"),
            (format!("capacity = {capacity}\nweights = {list}\n"), ""),
            (format!("{{\"capacity\": {capacity}, \"weights\": {list}}}"), ""),
        ];
        let without = [
            (column.clone(), "layout list"),
            (self.wrapped(usize::MAX), "layout list"),
            (format!("{count}\n{column}"), "layout count-first"),
            (format!("{count}\n{}", self.wrapped(usize::MAX)), "layout count-first"),
            (self.wrapped(3), "layout list"),
            (self.wrapped(7), "layout list"),
            (list.clone(), "layout list"),
            (format!("sizes: {list}"), ""),
            (rows.clone(), "column weight=1; column quantity=2"),
            (self.table(";", ""), "column weight=1; column quantity=2"),
            (format!("part_length,qty\n{}", self.table(",", "")), ""),
            (format!("Länge;Anzahl\n{}", self.table(";", " mm")), "column weight=Länge"),
        ];
        let stated = with_capacity.into_iter().map(|(text, answer)| (text, String::new(), answer));
        stated
            .chain(without.into_iter().map(|(text, answer)| (text, format!("capacity {capacity}"), answer)))
            .collect()
    }
}

fn cuttings() -> impl Strategy<Value = Cutting> {
    // Small capacities make counts and weights coincide often.
    prop_oneof![3..12_u32, 12..5000_u32].prop_flat_map(|capacity| {
        prop::collection::vec((1..=capacity, 1..4_u32), 3..12)
            .prop_map(move |rows| Cutting { capacity, rows })
    })
}

const WAYS_OF_SAVING: [fn(&str) -> Vec<u8>; 7] = [
    |text| text.into(),
    |text| text.replace('\n', "\r\n").into(),
    |text| format!("\u{feff}{text}").into(),
    |text| text.trim_end().into(),
    |text| text.replace('\n', " \n\n").into(),
    |text| text.replace('\n', "\r").into(),
    |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
];

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_layout_reads_back_the_same_or_is_asked_about(cutting in cuttings(), way in 0..WAYS_OF_SAVING.len()) {
        let expected = classical(cutting.capacity, &cutting.weights());
        for (text, options, answer) in cutting.files() {
            let bytes = WAYS_OF_SAVING[way](&text);
            let parsed = match read_with(&bytes, &options) {
                // A column that counts itself is a BPPLIB file, and the reader says how to have it otherwise.
                Ok(parsed) if parsed.notices.concat().contains("BPPLIB's count") => None,
                Ok(parsed) => Some(parsed),
                Err(error) => {
                    prop_assert!(error.question().is_some() && !answer.is_empty(), "{text}\n{error}");
                    None
                }
            };
            let parsed = parsed.map_or_else(|| read_with(&bytes, &format!("{options}; {answer}")), Ok);
            prop_assert!(parsed.as_ref().is_ok_and(|parsed| parsed.instance.has_numbers_of(&expected)), "{text}\n{parsed:?}");
        }
    }
}

#[test]
fn lists_are_read_however_they_are_written() {
    assert_read(&[
        ("4 5 6 7 8\n1 2 3 4 5\n9\n", "capacity 9", "4, 5, 6, 7, 8, 1, 2, 3, 4, 5, 9 of 9"),
        (
            "1 2 3 4 5 6\n10 11 12 13\n14 15 16 17 1\n9\n",
            "capacity 20",
            "1, 2, 3, 4, 5, 6, 10, 11, 12, 13, 14, 15, 16, 17, 1, 9 of 20",
        ),
        ("1 200\n800\n", "capacity 2000; column weight=1", "1200, 800 of 2000"),
        ("{4, 5, 6}", "capacity 9", "4, 5, 6 of 9"),
        ("1/2 1/3 1/6", "capacity 1", "1/2, 1/3, 1/6 of 1"),
        ("28 1/2\n19 3/8\n", "capacity 96", "28 1/2, 19 3/8 of 96"),
        ("1.5 kg, 200 g", "capacity 2 kg", "1500, 200 of 2000 g"),
        ("４０，５５，３", "capacity １００", "40, 55, 3 of 100"),
        ("weight\n4 5 6\n", "capacity 9", "4, 5, 6 of 9"),
        ("n = 3;\nC = 10;\nw = [4,5,\n 6];\n", "", "4, 5, 6 of 10"),
        ("data['weights'] = [48, 30]\ndata['bin_capacity'] = 100\n", "", "48, 30 of 100"),
        ("int[] weight = {2, 5};\nint c = 10;\n", "", "2, 5 of 10"),
        ("L = (6, 4, 7)", "capacity 9", "6, 4, 7 of 9"),
        ("Capacity: 10\n6\n4\n", "", "6, 4 of 10"),
        ("data = [4,5]", "capacity 9", "4, 5 of 9"),
        ("Bin capacity: 10\nItem sizes: 2,5 4,5\n", "", "2.5, 4.5 of 10"),
        ("Length,40,50,60\nQty,1,2,1\n", "capacity 99", "40, 50, 50, 60 of 99"),
    ]);
}

#[test]
fn what_only_looks_like_a_list_is_not_read_as_one() {
    assert_read(&[
        ("2\n10 10\n2\n4 5 1\n6 2 3\n", "capacity 10", "another problem"),
        ("100\n5\n40 50 60 70\n", "capacity 90", "confirm no known layout"),
        ("5 3\n100\n40\n50\n", "capacity 100", "confirm no known layout"),
        ("120\n150\n40\n50\n60\n", "capacity 150", "announces 120 weights but has 3"),
        ("100\n3\n40\n50\n60\n", "capacity 120", "This could be a list of weights, or"),
        ("1 1800 90 4\n2 1200 45 6\n3 900 45 2\n", "capacity 3000", "no header"),
        ("Post,1800,4\nRail,1200,6\n", "capacity 3000", "no header"),
        ("1800,90,45,4\n1200,90,45,6\n", "capacity 3000", "no header"),
        ("[[50, 8], [35, 12]]", "capacity 100", "no header"),
        ("28 1/2 19 3/8", "capacity 96", "ambiguous"),
        ("weights = [4, 5]\nvalues = [7, 1]\n", "capacity 9", "“values” is a second list"),
        ("4\n#N/A\n5\n", "capacity 9", "Cell A2 holds the error #N/A"),
        ("[]", "capacity 9", "empty"),
    ]);
}

#[test]
fn a_file_of_many_is_picked_from_and_held_to_its_count() {
    const MANY: &str = "2\nfirst\n10 1 1\n4\nsecond\n9 2 1\n3\n5\n";
    assert_eq!(read_with(MANY, "").unwrap_err().question(), Some(&Question::Pick));
    assert_read(&[
        (MANY, "pick 2", "3, 5 of 9"),
        (MANY, "pick First", "4 of 10"),
        (MANY, "pick 3", "Its 2 begin with “first”, “second”"),
        (&MANY.replacen('2', "3", 1), "", "announces 3 instances but has 2"),
        (&MANY.replace("9 2", "9 3"), "pick 2", "announces 3 weights but has 2"),
        ("1\n10\n4\n", "pick 2", "holds only one"),
    ]);
}

#[test]
fn the_docs_list_every_layout() {
    let page = include_str!("../../../docs/formats.md");
    assert!(Layout::ALL.iter().all(|layout| page.contains(&format!("| `{}` |", layout.id()))));
}

#[test]
fn a_column_that_confirms_two_layouts_names_the_one_not_taken() {
    let parsed = read_with(b"5\n4\n2\n1\n1\n1\n1\n", "").unwrap();
    assert!(parsed.notices.concat().contains("If 5 is the capacity, choose the layout “or-library”"));
    assert!(read_with(b"3\n3\n2\n1\n1\n", "").unwrap().notices.is_empty());
}

#[test]
fn every_example_in_the_docs_is_the_same_instance() {
    let blocks = include_str!("../../../docs/formats.md").split("```").skip(1).step_by(2);
    let examples: Vec<&str> = blocks.filter_map(|block| Some(block.split_once(" example\n")?.1)).collect();
    assert!(examples.len() > 10);
    for example in examples {
        assert_read(&[(example, "capacity 10", "6, 4, 4 of 10")]);
    }
}
