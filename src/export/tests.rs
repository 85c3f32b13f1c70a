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

fn exported(fields: &str, format: Format, look: Look) -> Result<String, String> {
    let shared = SharedState::open(&format!("#example={fields}&v=1")).unwrap();
    Ok(export(&shared, format, look, Duration::MAX)?.text)
}

#[test]
fn a_family_is_labelled_for_every_size_or_else_its_caption_states_the_size() {
    let general = Look { general_size: true, ..Look::default() };
    let [small, large] =
        [6, 600].map(|n| exported(&format!("proposition-2&size={n}"), Format::Tikz, general).unwrap());
    assert_eq!(small, large);
    for label in ["bin $n/3 + 2$", "bin $n/3$", "$n/3 + 2$ bins, ratio $n/9 + 2/3$"] {
        assert!(small.contains(label), "{label}");
    }
    for view in ["explore", "compare"] {
        let sized =
            exported(&format!("proposition-2&size=60&view={view}"), Format::Tikz, Look::default()).unwrap();
        assert!(sized.contains("First Fit, $n = 60$"));
    }
    assert!(
        exported("tight&algorithm=ff", Format::Svg, general)
            .unwrap_err()
            .contains("No formula is known for First Fit")
    );
    assert!(exported("random", Format::Svg, general).unwrap_err().contains("Only the worst cases"));
}

#[test]
fn tikz_fits_a_given_width() {
    let number_after = |text: &str, start: &str| -> f32 {
        text.split_once(start).unwrap().1.split(['p', ',']).next().unwrap().parse().unwrap()
    };
    for (width, points) in [("10.8cm", 307.3), ("4 cm", 113.9), ("4in", 289.1), ("12,5", 355.7)] {
        for fields in ["proposition-2&size=60&view=compare", "random&size=90", "tight&view=compare&plot=1"] {
            let look = Look { width: Some(width.parse().unwrap()), ..Look::default() };
            let tikz = exported(fields, Format::Tikz, look).unwrap();
            let drawn = number_after(&tikz, "[x=") * number_after(&tikz, "(0,0) rectangle (");
            assert!((0.85 * points..=points).contains(&drawn), "{fields} is {drawn} wide at {width}");
        }
    }
    for wrong in ["", "wide", "1mm", "NaN", "-5cm", "10px"] {
        assert!(wrong.parse::<crate::figure::PaperWidth>().is_err(), "{wrong}");
    }
}

#[test]
fn a_plot_s_csv_has_each_point_with_a_link_that_shows_it() {
    let csv = exported("proposition-1", Format::PlotCsv, Look::default()).unwrap();
    assert!(csv.starts_with("n,algorithm,merge,ratio,proved,link\n"));
    assert!(
        csv.contains("60,nf,,30.0000,true,#example=proposition-1&size=60&view=compare&algorithm=nf&v=1\n")
    );
    let random = exported("random&size=6&classes=2", Format::PlotCsv, Look::default()).unwrap();
    assert_eq!(random.lines().count(), 1 + 3 * 10);
    assert!(exported("proof", Format::PlotCsv, Look::default()).unwrap_err().contains("have a plot"));
}
