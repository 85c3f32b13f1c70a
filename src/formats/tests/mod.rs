mod advice;
mod comments;
mod layouts;
mod links;
mod lists;
mod mutations;
mod reading;
mod saved_files;
mod tables;
mod units;

use crate::tests::*;

/// The weights and the capacity as a person reads them: "4, 2.5 of 10 mm".
fn sizes(instance: &Instance) -> String {
    let weights: Vec<String> =
        instance.items().iter().map(|item| instance.size(item.weight).to_string()).collect();
    format!("{} of {}", weights.join(", "), instance.size(instance.capacity()).with_unit())
}

/// Each case is a file, its options, and its [`sizes`] or a part of its error.
#[track_caller]
fn assert_read(cases: &[(&str, &str, &str)]) {
    let wrong = cases.iter().filter_map(|&(text, options, expected)| match read_with(text, options) {
        Ok(parsed) if sizes(&parsed.instance) == expected => None,
        Err(error) if error.to_string().contains(expected) => None,
        result => {
            Some(format!("{text:?} with {options:?}: {:?}", result.map(|parsed| sizes(&parsed.instance))))
        }
    });
    assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
}

/// The notices of a file that must be read, as one text.
#[track_caller]
fn notices(text: &str, options: &str) -> String {
    read_with(text, options).unwrap().notices.join(" ")
}
