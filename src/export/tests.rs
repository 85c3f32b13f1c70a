use std::time::Duration;

use proptest::prelude::*;

use crate::examples::{Example, Kind};
use crate::export::{Format, Look, export};
use crate::formats::write::Written;
use crate::model::Edit;
use crate::state::{SharedState, View};
use crate::tests::*;

fn written(link: impl Into<SharedState>, format: Format) -> Written {
    export(&link.into(), format, Look::default(), Duration::MAX).unwrap()
}

fn read_back(instance: &Instance, format: Format) -> Instance {
    parse(written(instance.clone(), format).text.as_bytes(), &ParseOptions::default()).unwrap().instance
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn csv_round_trips(instance in instances(12, 5), names in prop::collection::vec("([!-~é世]([ -~\n]{0,8}[!-~])?)?|Total|weight", 2)) {
        let instance = instance.edited(&Edit::RenameClass(0, names[0].clone())).unwrap().with_item_names([(0, names[1].clone())].into());
        prop_assert_eq!(read_back(&instance, Format::Csv), instance);
    }

    #[test]
    fn the_authors_format_round_trips_all_but_the_order_and_says_when_that_is_lost(instance in instances(12, 4)) {
        let by_class = instance.edited(&Edit::Arrange(instance.items_by_class().iter().flatten().copied().collect())).unwrap();
        prop_assert_eq!(&read_back(&instance, Format::Authors), &by_class);
        prop_assert_eq!(written(instance.clone(), Format::Authors).warnings.is_empty(), by_class == instance);
    }
}

#[test]
fn an_instance_without_classes_round_trips() {
    for format in [Format::Json, Format::Csv, Format::Authors] {
        assert_eq!(read_back(&instance(7, 2, &[], &[]), format), instance(7, 2, &[], &[]));
    }
}

#[test]
fn names_stay_text() {
    let [odd, formula] = AWKWARD_NAMES
        .map(|name| SharedState { labels: crate::figure::Labels::Names, ..awkwardly_named(name).into() });
    for format in [Format::Csv, Format::PackingCsv] {
        assert_eq!(written(formula.clone(), format).text.matches(",'=1+1,").count(), 2);
    }
    assert!(!written(formula.clone(), Format::Lp).text.contains("=1+1"));
    assert!(written(odd.clone(), Format::Tikz).text.contains(r"A (red) $<$b$>$"));
    assert!(!written(odd, Format::Handout).text.contains("<b>&"));
    assert_eq!(read_back(&formula.instance, Format::Csv).class(0).name, "=1+1");
    let foreign = SharedState { labels: crate::figure::Labels::Names, ..awkwardly_named("箱").into() };
    assert_eq!(written(foreign, Format::Tikz).warnings.len(), 1);
}

#[test]
fn tikz_keeps_the_letters_that_pdflatex_can_set() {
    let tikz = |name| {
        written(
            SharedState { labels: crate::figure::Labels::Names, ..awkwardly_named(name).into() },
            Format::Tikz,
        )
    };
    for (name, set) in [
        ("Łódź €", "Łódź €"),
        ("Čő Œş°µ", "Čő Œş°µ"),
        ("e\u{301}", "é"),
        ("Ω≤β", r"$\mathrm{\Omega}$$\le $$\beta$"),
    ] {
        let Written { text, warnings } = tikz(name);
        assert!(text.contains(set) && warnings.is_empty(), "{name}");
    }
}

#[test]
fn an_integer_program_warns_when_tolerances_can_hide_a_unit_of_load() {
    let Written { text, warnings } = written(classical(10_000_000, &[5_000_001; 4]), Format::Lp);
    assert!(warnings[0].contains("tolerances") && text.contains(&format!("\\ {}\nMinimize", warnings[0])));
    assert!(written(classical(10_000, &[5_001; 4]), Format::Lp).warnings.is_empty());
}

#[test]
fn black_and_white_has_only_greys() {
    let link = SharedState { view: View::Compare, ..Example::from(Kind::Tight).into() };
    let svg = export(&link, Format::Svg, Look { black_and_white: true, ..Look::default() }, Duration::MAX)
        .unwrap()
        .text;
    let colours: Vec<&str> = svg
        .split("\"#")
        .skip(1)
        .filter_map(|rest| rest.split('"').next())
        .filter(|colour| colour.len() == 6)
        .collect();
    assert!(
        colours.len() > 20
            && colours.iter().all(|colour| colour[..2] == colour[2..4] && colour[..2] == colour[4..])
    );
}

#[test]
fn an_export_gives_every_size_beside_a_huge_item() {
    let text = written(classical(1000, &[990, 1, 1, 1]), Format::Tikz).text;
    assert!(["w_{1} = 990", "w_{2} = 1", "w_{4} = 1"].iter().all(|size| text.contains(size)));
}

#[test]
fn a_handout_has_every_step_and_a_limit() {
    assert_eq!(written(Example::default(), Format::Handout).text.matches("<figure>").count(), 11);
    let large = SharedState::from(Example::with(Kind::NextFitWorst, Some(2000), None, None));
    assert!(
        export(&large, Format::Handout, Look::default(), Duration::MAX).unwrap_err().contains("limit of 300")
    );
    assert!(
        export(
            &Example::with(Kind::Random, Some(5000), None, None).into(),
            Format::Lp,
            Look::default(),
            Duration::MAX
        )
        .unwrap_err()
        .contains("limit")
    );
}

#[test]
fn tikz_warns_when_pdflatex_may_run_out_of_memory() {
    let warnings = |bins: usize| {
        let shared = SharedState {
            view: crate::state::View::Compare,
            ..instance(100, 1, &[(3, 1)], &vec![(1, 80); bins]).into()
        };
        let look = Look { every_bin: true, ..Look::default() };
        export(&shared, Format::Tikz, look, std::time::Duration::ZERO).unwrap().warnings.concat()
    };
    assert_eq!(warnings(300), "");
    assert!(warnings(900).contains("out of memory"));
}
