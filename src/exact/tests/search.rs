use proptest::prelude::*;

use super::*;
use crate::exact::count::Count;
use crate::exact::limits::{Limit, Limits};
use crate::exact::methods::finish;
use crate::exact::problem::Problem;
use crate::exact::search::{Room, Search, Workspace};
use crate::tests::{brute_force, seeded};

pub(super) fn whole(instance: &Instance) -> Search {
    let problem = Problem::new(instance);
    Search::new(problem.clone(), Limits::none(&problem), 0, Vec::new())
}

/// Searches below `optimum` + 1, without dives, so that cuts and branches must leave an optimum standing
/// all the way to a leaf. Returns whether it found one, and else its bound.
pub(super) fn hunt(instance: &Instance, mut search: Search, optimum: u64) -> Result<(), u64> {
    finished(instance, async |meter| {
        let mut workspace = Workspace::without_dives();
        while !search.is_exhausted() {
            if let Some(packing) = search.step(optimum + 1, &mut workspace, meter).await {
                assert_eq!(crate::check(instance, &packing), Ok(optimum));
                assert!(search.bound() <= optimum);
                return Ok(());
            }
        }
        Err(search.bound())
    })
}

/// Six classes that are nearly alike, so that the relaxation is far from whole.
fn branchy() -> (Instance, u64) {
    let items: Vec<_> =
        (1..=6).flat_map(|class| [23, 31, 37].map(|weight| (class, weight + class))).collect();
    let instance = instance(100, 10, &[(7, 2); 6], &items);
    let optimum = brute_force::optimum(&instance);
    (instance, optimum)
}

proptest! {
    #![proptest_config(seeded(700))]

    #[test]
    fn alone_it_proves_the_optimum((instance, optimum) in solved()) {
        let search = whole(&instance);
        let found = run(blank_meter(&instance), async |meter| finish(search, meter).await);
        prop_assert_eq!([found.lower_bound, found.cost], [optimum; 2]);
    }

    #[test]
    fn it_never_rules_out_a_withheld_optimum((instance, optimum) in solved()) {
        prop_assert_eq!(hunt(&instance, whole(&instance), optimum), Ok(()));
    }

    #[test]
    fn nor_does_it_depth_first((instance, optimum) in solved()) {
        let room = Room { depth_first_bytes: 0, ..Room::default() };
        prop_assert_eq!(hunt(&instance, whole(&instance).with_room(room), optimum), Ok(()));
    }

    #[test]
    fn splitting_on_any_count_first_loses_no_packing(instance in small(), seed: u64, at_most in 0..3_u64) {
        let (problem, optimum) = (Problem::new(&instance), brute_force::optimum(&instance));
        let count = std::iter::repeat_with({
            let (problem, mut random) = (problem.clone(), Random::new(seed));
            move || Count::any(&problem, &mut random)
        }).find(|count| !matches!(count, Count::Pairs(_) | Count::Lightness(_))).unwrap();
        let halves = [Limit { least: 0, most: at_most }, Limit { least: at_most + 1, ..Limit::NONE }];
        let has_optimum = |half: &Limit| {
            let mut limits = Limits::none(&problem);
            *limits.get_mut(&count) = *half;
            hunt(&instance, Search::new(problem.clone(), limits, 0, Vec::new()), optimum).is_ok()
        };
        prop_assert!(halves.iter().any(has_optimum));
    }
}

#[test]
fn with_no_room_it_sets_nodes_aside_and_ends_with_a_valid_bound() {
    let (instance, optimum) = branchy();
    let cramped = || whole(&instance).with_room(Room { depth_first_bytes: 0, most_bytes: 0 });
    let bound = hunt(&instance, cramped(), optimum).expect_err("it takes branching to reach a leaf");
    assert!((1..=optimum).contains(&bound));
    assert_eq!(hunt(&instance, whole(&instance), optimum), Ok(()));
}
