//! Damaged input gives an instance or an error, never a panic.

use std::time::Duration;

use proptest::prelude::*;

use super::*;
use crate::export::{Format, Look, export};
use crate::formats::typed_weights;
use crate::state::SharedState;

fn samples() -> Vec<Vec<u8>> {
    let link = SharedState::from(sketch());
    let files = [Format::Json, Format::Csv, Format::Authors]
        .map(|format| export(&link, format, Look::default(), Duration::ZERO).unwrap().text);
    let others = [
        link.encode(),
        "#example=random&size=9&screen=reorder&v=1".into(),
        "2\n10\n4 1\n1.000,5 2\n".into(),
        "Title\nw;qty\n1 000,5;\"2\"\n".into(),
        "2\n a\n 10 2 1\n4\n5\n b\n 9 1 1\n3\n".into(),
        "C = 10; weights = [4, 1/2]\n".into(),
        "Name\tLength\n\tin\nLeg\t2' 4 1/2\"\nTop\t1:30\n".into(),
    ];
    files.into_iter().chain(others).map(String::into_bytes).collect()
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn readers_survive_random_edits(
        mut bytes in prop::sample::select(samples()),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..4_usize, prop_oneof!["[-,;.\"\t\n#=&0-9e ]{0,3}", "9{9,30}", "\\PC"]), 1..5),
    ) {
        for (position, removed, inserted) in edits {
            let start = position.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + removed), inserted.bytes());
        }
        let text = String::from_utf8_lossy(&bytes);
        let messages = [
            parse(&bytes, &ParseOptions::default()).err().map(|error| error.to_string()),
            SharedState::decode(&text, 1000).err().map(|error| error.to_string()),
            typed_weights(&text, 1000).err(),
        ];
        prop_assert!(messages.iter().flatten().all(|message| message.ends_with('.') && message.len() < 600), "{messages:?}");
    }
}
