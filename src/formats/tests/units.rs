//! People read the numbers that they gave, and whatever is saved keeps them.

use std::time::Duration;

use super::*;
use crate::export::{Format, Look, export};
use crate::model::{Edit, Part};
use crate::state::{SharedState, View};

/// Scaled, nearly all its sizes pass 1,800, which is the most that two bins can hold.
const TABLE: &str = "weight,class,setup_weight,setup_cost,capacity,bin_cost
250.5 mm,A,100.5,$102.5,900,$110
400,A,,,,
300.5,A,,,,
120,B,110,101,,
";

fn measured() -> Instance {
    read_with(TABLE, "").unwrap().instance
}

fn text(link: SharedState, format: Format) -> String {
    export(&link, format, Look::default(), Duration::MAX).unwrap().text
}

#[test]
fn links_and_files_keep_the_scales() {
    for instance in [measured(), read_with("length\n28 1/2\"\n1/3\n", "capacity 96").unwrap().instance] {
        assert_eq!(
            *SharedState::open(&SharedState::from(instance.clone()).encode()).unwrap().instance,
            instance
        );
        for format in [Format::Json, Format::Csv] {
            let parsed = read_with(text(instance.clone().into(), format), "").unwrap();
            assert_eq!((&parsed.instance, parsed.notices.len()), (&instance, 0));
        }
    }
    let link = SharedState::from(measured()).encode();
    assert!(link.contains("&sizes=10-mm&costs=10-dollar&"), "{link}");
}

#[test]
fn machine_readable_output_keeps_its_whole_numbers_and_gains_the_scale() {
    let json = text(measured().into(), Format::Json);
    assert!(
        json.contains("\"capacity\": 9000,") && json.contains("\"sizeScale\": 10,\n  \"sizeUnit\": \"mm\"")
    );
    assert_eq!(
        sizes(&read_with(json, "capacity 1 m").unwrap().instance),
        "250.5, 400, 300.5, 120 of 1000 mm"
    );
    assert!(
        text(measured().into(), Format::PackingCsv)
            .contains("bin_load,size_scale,size_unit\n1,2,,4000,1,A,8010,10,mm\n")
    );
    let warnings = export(&measured().into(), Format::Lp, Look::default(), Duration::MAX).unwrap().warnings;
    assert!(warnings[0].contains("multiplied by 10"));
}

#[test]
fn nothing_that_a_person_reads_has_the_scaled_numbers() {
    let base = SharedState::from(measured());
    let mut pages = vec![text(SharedState { view: View::Compare, ..base.clone() }, Format::Svg)];
    for algorithm in Algorithm::heuristics() {
        pages.push(text(SharedState { algorithm, ..base.clone() }, Format::Handout));
    }
    assert!(pages[1].contains("900 mm") && pages[1].contains("$110") && pages[1].contains("250.5"));
    for page in pages {
        let between_tags = page
            .split("</style>")
            .last()
            .unwrap()
            .split('<')
            .filter_map(|part| Some(part.split_once('>')?.1));
        let mut numbers = between_tags.flat_map(|text| text.split(|c: char| !c.is_ascii_digit() && c != ','));
        assert_eq!(
            numbers.find(|number| number.replace(',', "").parse::<u32>().is_ok_and(|number| number > 1800)),
            None
        );
    }
}

#[test]
fn a_typed_decimal_refines_the_scale_for_as_long_as_it_is_there() {
    let set =
        |instance: &Instance, text: &str| instance.edited(&Edit::Set(Part::Weight(0), text.parse().unwrap()));
    let plain = classical(10, &[4, 3]);
    let fine = set(&plain, "2.25").unwrap();
    assert_eq!((sizes(&fine), fine.capacity()), ("2.25, 3 of 10".into(), 1000));
    assert_eq!(sizes(&set(&fine, "2.5").unwrap()), "2.5, 3 of 10");
    assert_eq!(sizes(&set(&plain, "2 1/3").unwrap()), "2 1/3, 3 of 10");
    assert_eq!(set(&fine, "4").unwrap(), plain);
    assert!(set(&fine, "10.5").unwrap_err().to_string().contains("10.5 > 10"));
}

#[test]
fn thirds_are_exact_and_long_decimals_are_rounded_the_safe_way() {
    assert_eq!(cost(&read_with("1/3 1/3 1/3", "capacity 1").unwrap().instance, "ff"), 1);
    assert_read(&[("0.123456789012 0.5", "capacity 99.99999999", "0.1234568, 0.5 of 99.9999999")]);
}

#[test]
fn tikz_keeps_the_space_in_a_mixed_fraction() {
    assert!(
        text(read_with("28 1/2\n", "capacity 30").unwrap().instance.into(), Format::Tikz)
            .contains(r"28\,1/2")
    );
}
