use proptest::prelude::*;

use super::*;
use crate::formats::{typed_weights, write::json::instance as instance_json};

fn read(text: &str) -> Result<Parsed, String> {
    read_with(text, "").map_err(|error| error.to_string())
}

fn json(items: &str) -> String {
    format!(
        "{{\"capacity\": 10, \"binCost\": 1, \"classes\": [{{\"setupWeight\": 3, \"setupCost\": 0}}],\n\"items\": [{items}]}}"
    )
}

#[track_caller]
fn assert_refused(text: &str, parts: &[&str]) {
    let message = read(text).unwrap_err();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn json_round_trips(instance in instances(30, 5), name in any::<String>()) {
        let instance = instance.with_item_names([(1, name.clone())].into()).named(name);
        prop_assert_eq!(read(&instance_json(&instance)).unwrap().instance, instance);
    }
}

#[test]
fn counts_expand_in_place() {
    let parsed =
        read(&json(r#"{"class": 0, "weight": 3, "count": 2, "name": "Lid"}, {"class": 0, "weight": 5}"#))
            .unwrap();
    let names = [(0, "Lid".into()), (1, "Lid".into())].into();
    assert_eq!(parsed.instance, instance(10, 1, &[(3, 0)], &[(1, 3), (1, 3), (1, 5)]).with_item_names(names));
}

#[test]
fn decimals_are_scaled_exactly_with_a_notice() {
    let parsed = read("7 1 1 1\n0 0 7\n0.2 0.5 0.4 0.7 0.1 0.3 0.8").unwrap();
    assert!(parsed.instance.has_numbers_of(&classical(10, &[2, 5, 4, 7, 1, 3, 8])));
    assert!(parsed.notices[0].contains("multiplied by 10 "));
    assert_eq!(["nf", "ff", "ffd"].map(|id| cost(&parsed.instance, id)), [5, 4, 3]);
    let hundredths = read(&json(r#"{"class": 0, "weight": 0.29}"#)).unwrap().instance;
    assert!(hundredths.has_numbers_of(&instance(1000, 1, &[(300, 0)], &[(1, 29)])));
}

#[test]
fn a_misspelt_field_gets_a_notice() {
    assert!(read(&json(r#"{"class": 0, "weight": 3, "cuont": 2}"#)).unwrap().notices[0].contains("“cuont”"));
}

#[test]
fn short_json_needs_only_a_capacity_and_weights() {
    assert_read(&[
        (r#"{"capacity": 10, "items": [6, 2.5]}"#, "", "6, 2.5 of 10"),
        (r#"{"capacity": 10, "items": [{"size": 6, "quantity": 2}]}"#, "", "6, 6 of 10"),
        (r#"{"sizes": [6, 4], "demands": [1, 2]}"#, "capacity 9", "6, 4, 4 of 9"),
        (r#"{"capacity": 10, "weights": [6, 4], "counts": [1]}"#, "", "2 weights, but 1 counts"),
        (r#"{"capacity": 10, "things": [6]}"#, "", "neither “items” nor “weights”"),
    ]);
}

#[test]
fn bad_json_names_the_cause_and_the_place() {
    assert_refused(&json(r#"{"class": 0, "weight": 8}"#), &["items[0]", "8 + 3 > 10"]);
    assert_refused(&json(r#"{"class": 0, "weight": -8}"#), &["items[0]", "more than 0"]);
    assert_refused(&json(r#"{"class": 0}"#), &["Line 2", "weight"]);
    assert_refused(&json(r#"{"class": 0, "weight": "8"}"#), &["Line 2", "expected a number"]);
    assert_refused(&json(r#"{"class": 0, "weight": 1},"#), &["Line 2", "not valid JSON"]);
    assert_refused(&json(r#"{"class": 0, "weight": 1, "count": 1e15}"#), &["items[0]", "limit of 1,000,000"]);
    assert_refused(r#"{"version": 2, "bins": 4}"#, &["version 2"]);
}

#[test]
fn the_authors_format_is_read_and_its_faults_are_placed() {
    assert_eq!(
        read("3\t2\t6\t10\t\n-2\t1\t2\t\n0\t2\t1\n3\n3\n1\n").unwrap().instance,
        instance(6, 10, &[(1, 2), (2, 0)], &[(1, 3), (1, 3), (2, 1)])
    );
    assert_refused("3 1 6 10\n-2 1 2\n3\n3\n1", &["Line 1", "3 items", "add up to 2"]);
    assert_refused("3 1 6 10\n-2 1 3\n3\n3", &["Line 4", "3 weights but has 2"]);
    assert_refused("1 1 6 10\n-2 1 1\n3\n4", &["Line 4", "“4” follows"]);
    assert_refused("2 1 6 10\n-2 1 2\n3\n6", &["Line 4", "Item 2", "6 + 1 > 6"]);
    assert_refused("2 1 6 10\n-2 1 2\n3\nx", &["Line 4", "“x” is not a number"]);
    assert_refused("99999999999 1 6 10\n-2 1 2\n3", &["Line 1", "limit of 1,000,000"]);
}

#[test]
fn typed_weights_take_counts_and_any_separator() {
    let typed = |text| {
        typed_weights(text, 100)
            .map(|weights| weights.iter().map(|weight| weight.scaled_up(10)).collect::<Vec<_>>())
    };
    assert_eq!(typed("4, 7;2.5 2 × 6,1"), Ok(vec![40, 70, 25, 60, 60, 10]));
    assert_eq!(typed("28 1/2 3; 1/2 2x1/5"), Ok(vec![285, 30, 5, 2, 2]));
    assert!(typed("2,5").is_err());
    assert!(typed("1,500").unwrap_err().contains("one weight or several"));
    assert!(typed("4000000000x1").unwrap_err().contains("limit"));
    assert!(typed("4 five").unwrap_err().contains("“five”"));
}
