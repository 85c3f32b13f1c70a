use crate::model::{Edit, Part};
use crate::tests::*;
use crate::{Class, Infeasible, Item, Packing, check};

fn error(capacity: u32, setup: u32, item: Item) -> String {
    Instance::new(capacity, 1, vec![Class::new(setup, 0)], vec![Item { class: 0, weight: 1 }, item])
        .unwrap_err()
        .to_string()
}

#[test]
fn errors_name_the_item_and_the_numbers() {
    let message = error(10, 3, Item { class: 0, weight: 8 });
    assert!(message.starts_with("Item 2 ") && message.contains("8 + 3 > 10"), "{message}");
    assert_eq!(
        error(10, 0, Item { class: 0, weight: 0 }),
        "The weight of item 2 is 0, but must be more than 0."
    );
    assert_eq!(
        error(10, 0, Item { class: 1, weight: 1 }),
        "Item 2 has class index 1, but class indexes run from 0 to 0."
    );
    assert!(error(1_000_000_001, 0, Item { class: 0, weight: 1 }).contains("limit of 1,000,000,000"));
}

#[test]
fn the_checker_refuses_each_kind_of_fault() {
    let instance = instance(10, 5, &[(2, 1), (1, 3)], &[(1, 4), (1, 4), (2, 3)]);
    let verdict = |bins: &[&[u32]]| check(&instance, &bins.iter().collect::<Packing>());
    assert_eq!(verdict(&[&[0, 1], &[2]]), Ok(14));
    assert_eq!(verdict(&[&[0, 2], &[1]]), Ok(15));
    assert_eq!(verdict(&[&[0, 1, 2]]), Err(Infeasible::Overfull { bin: 0, load: 14 }));
    assert_eq!(verdict(&[&[0, 1]]), Err(Infeasible::Unpacked { item: 2 }));
    assert_eq!(verdict(&[&[0, 1], &[2, 0]]), Err(Infeasible::PackedTwice { item: 0 }));
    assert_eq!(verdict(&[&[0, 1], &[], &[2]]), Err(Infeasible::EmptyBin { bin: 1 }));
    assert_eq!(verdict(&[&[0, 1], &[2, 3]]), Err(Infeasible::UnknownItem { item: 3 }));
}

#[test]
fn names_and_classes_follow_their_items_through_edits() {
    let start = instance(10, 1, &[(1, 0), (2, 0), (3, 0)], &[(1, 4), (2, 5), (3, 6)]);
    let edits = [
        Edit::RenameItem(2, "Lid".into()),
        Edit::MoveItem { from: 2, to: 0 },
        Edit::MoveClass { from: 2, to: 1 },
        Edit::RemoveClass(0),
    ];
    let end = edits.iter().fold(start, |instance, edit| instance.edited(edit).unwrap());
    assert_eq!(
        end,
        instance(10, 1, &[(3, 0), (2, 0)], &[(1, 6), (2, 5)]).with_item_names([(0, "Lid".into())].into())
    );
}

#[test]
fn an_edit_that_breaks_the_instance_is_refused() {
    assert!(
        sketch().edited(&Edit::Set(Part::Capacity, 7.into())).unwrap_err().to_string().contains("6 + 2 > 7")
    );
    assert!(
        sketch()
            .edited(&Edit::Set(Part::Weight(0), "1.000000001".parse().unwrap()))
            .unwrap_err()
            .to_string()
            .contains("limit")
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_stepped_size_is_valid_and_one_past_its_range_is_not(instance in instances(8, 3), steps in prop_oneof![-20..20_i64, any::<i64>()]) {
        use crate::model::Part;
        let weights = (0..instance.items().len()).map(Part::Weight);
        for part in weights.chain(instance.items().iter().map(|item| Part::SetupWeight(item.class as usize))).chain([Part::Capacity]) {
            let is_valid = |value| instance.edited(&instance.setting(part, value)).is_ok();
            let range = instance.valid_range(part);
            prop_assert!(is_valid(instance.stepped(part, steps)));
            prop_assert!(!is_valid(range.end() + 1) && !range.start().checked_sub(1).is_some_and(is_valid));
        }
    }
}
