use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib;
use proptest::prelude::*;
use proptest::sample::Index;

use super::homework::{every_task, full_marks};
use super::*;
use crate::export::deck_handout;
use crate::figure::markup::{Span, plain, spans};
use crate::figure::typed_math;
use crate::solver::Named;
use crate::state::{Content, Deck, OpenDeck, Page, SharedState, Slide, TaskKind};
use crate::teach::course::task_of;
use crate::teach::homework::Marks;
use crate::teach::normalised;

pub fn link_to(deck: &Deck) -> String {
    OpenDeck::at_cover(Rc::new(deck.clone())).encode()
}

fn decks() -> impl Strategy<Value = Deck> {
    let content = prop_oneof![
        instances(6, 3).prop_map(|instance| Content::View(SharedState::from(instance).encode())),
        prop::sample::select(TaskKind::choices()).prop_map(|(task_kind, _)| Content::Task(task_kind.into())),
    ];
    let slide = ("(?s).{0,30}", content).prop_map(|(caption, content)| Slide { caption, content });
    (".{0,20}", prop::collection::vec(slide, 0..5)).prop_map(|(title, slides)| Deck { title, slides })
}

fn edits() -> impl Strategy<Value = Vec<(Index, usize, Vec<u8>)>> {
    let inserted = prop_oneof![
        prop::collection::vec(prop_oneof![0..12_u8, any::<u8>()], 0..3),
        "[-,;\"\t\n#=&%<{}$\\\\ ]".prop_map(String::into_bytes),
    ];
    prop::collection::vec((any::<Index>(), 0..3_usize, inserted), 1..4)
}

fn edited(mut bytes: Vec<u8>, edits: &[(Index, usize, Vec<u8>)]) -> Vec<u8> {
    for (position, removed, inserted) in edits {
        let start = position.index(bytes.len() + 1);
        bytes.splice(start..bytes.len().min(start + removed), inserted.iter().copied());
    }
    bytes
}

/// Edits what a link's payload unpacks to, since its checksum would stop any edit of its text.
fn forged(link: &str, edits: &[(Index, usize, Vec<u8>)]) -> String {
    let (key, rest) = link.split_once('=').unwrap();
    let text = rest.strip_suffix("&v=1").unwrap().replace("Z2", "/").replace("Z1", "+").replace("Z0", "Z");
    let bytes = decompress_to_vec_zlib(&STANDARD_NO_PAD.decode(text).unwrap()).unwrap();
    let text = STANDARD_NO_PAD.encode(compress_to_vec_zlib(&edited(bytes, edits), 1));
    format!("{key}={}&v=1", text.replace('Z', "Z0").replace('+', "Z1").replace('/', "Z2"))
}

fn is_clear(error: &ParseError) -> bool {
    let message = error.to_string();
    message.ends_with('.') && message.len() < 600
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_deck_comes_back_whole_from_its_link_and_its_file(deck in decks(), page in any::<Index>()) {
        let pages: Vec<Page> = (0..deck.slides.len()).map(Page::Slide).chain([Page::Cover, Page::Edit, Page::Marks]).collect();
        let open = OpenDeck { deck: Rc::new(deck.clone()), page: page.get(&pages).clone() };
        let link = open.encode();
        prop_assert!(link[1..].chars().all(|c| c.is_ascii_alphanumeric() || "=&".contains(c)), "{link}");
        prop_assert_eq!(OpenDeck::decode(&format!("https://example.org/?x=1{link}")), Ok(open));
        prop_assert!((0..link.len()).all(|end| OpenDeck::decode(&link[..end]).is_err()));
        prop_assert_eq!(Deck::read(deck.to_json().as_bytes()), Some(Ok(deck)));
    }

    #[test]
    fn a_caption_never_points_and_is_plain_text_without_dollars(text in "[a-c1 $\\\\{}_^⟦⟧|<*]{0,24}|(\\\\frac|\\\\text|[${}_x]){0,40}") {
        prop_assert!(spans(&typed_math(&text)).iter().all(|span| span.points_at.is_empty()));
        let text = text.replace('$', "");
        prop_assert_eq!(plain(&typed_math(&text)), text);
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_decoders_of_decks_survive_random_edits(edits in edits()) {
        let mut deck = Deck::homework();
        deck.slides.extend(Deck::lecture().slides.split_off(15));
        let link = forged(&link_to(&deck), &edits);
        for bytes in [link.into_bytes(), edited(deck.to_json().into_bytes(), &edits)] {
            match Deck::read(&bytes) {
                Some(Ok(deck)) => prop_assert_eq!(Deck::read(link_to(&deck).as_bytes()), Some(Ok(deck))),
                Some(Err(error)) => prop_assert!(is_clear(&error), "{error}"),
                None => {}
            }
        }
    }

    #[test]
    fn marking_survives_forged_answers_and_damaged_tables(edits in edits()) {
        static LINK: std::sync::LazyLock<String> = std::sync::LazyLock::new(|| full_marks(&every_task(), "Åsa").encode());
        let table = format!("Name;ID;Link\n\"Åsa\";1234;https://example.org/{}\n", *LINK);
        let mut marks = Marks::new(every_task(), &[]).unwrap();
        marks.add("", forged(&LINK, &edits).as_bytes()).unwrap();
        if let Err(error) = marks.add("", &edited(table.into_bytes(), &edits)) {
            prop_assert!(is_clear(&error), "{error}");
        }
        prop_assert!(marks.table()[1..].iter().all(|row| row[3].is_empty() || row[3].parse::<u32>().unwrap() <= 80));
    }
}

#[test]
fn captions_show_the_mathematics_that_lecturers_type() {
    let styled = |Span { text, italic, subscript, superscript, .. }: Span| {
        let text = if italic { format!("/{text}/") } else { text };
        if superscript {
            format!("^({text})")
        } else if subscript {
            format!("_({text})")
        } else {
            text
        }
    };
    for (typed, shown) in [
        (r"$s_c\le d/2$", "/s/_(/c/) ≤ /d//2"),
        (r"at most $2\alpha z^*$.", "at most 2/α/ /z/^(*)."),
        (r"$w_{12}-x^{n+1}$", "/w/_(12)−/x/^(/n/)^(+1)"),
        (r"$\frac{n+2}{3}$ and $\lceil\frac12\rceil$", "(/n/+2)/3 and ⌈1/2⌉"),
        (r"$\text{cost}(B)$, $\max$", "cost(/B/), max"),
        (r"$\{1\}$ $\vec{x}$", r"{1} \vec{/x/}"),
        (r"$\bar\psi(\mathcal{B}_1)$ in $\mathbb Z$", "/ψ\u{304}/(ℬ_(1)) in ℤ"),
        ("It costs $5, or $10 with setups", "It costs $5, or $10 with setups"),
        (r"\$x\$ <b>*y*</b> a_b ⟦i1|z⟧", "$x$ <b>*y*</b> a_b ⟦i1|z⟧"),
        ("箱の容量は $d$ です", "箱の容量は /d/ です"),
    ] {
        assert_eq!(spans(&typed_math(typed)).into_iter().map(styled).collect::<String>(), shown);
    }
    assert!(plain(&typed_math(&format!("${}x$", "{".repeat(499)))).ends_with('x'));
}

#[test]
fn a_deck_that_cannot_be_read_is_refused_with_the_cause_and_the_place() {
    let many = format!("{{\"slides\": [{}]}}", vec!["{\"task\": \"pack\"}"; 101].join(","));
    let long = format!("{{\"slides\": [{{\"task\": \"pack\", \"caption\": \"{}\"}}]}}", "é".repeat(501));
    for (text, cause) in [
        ("{\"slides\": [\n{\"task\": \"pack\"},\n]}", "Line 3: The deck is not valid: trailing comma."),
        ("{\"slides\": [{\"task\": \"pack\", \"captoin\": \"\"}]}", "unknown field `captoin`"),
        ("{\"slides\": [{\"task\": \"pack\"}, {}]}", "Slide 2: It needs either"),
        ("{\"slides\": [{\"task\": \"sort\"}]}", "Slide 1: Unknown task “sort”. Choose one of: predict-nf"),
        ("{\"version\": 2, \"slides\": [], \"theme\": 1}", "later version"),
        (&many, "limit of 100 slides"),
        (&long, "The caption of slide 1 is past the limit of 500 characters."),
        ("#deck=lecture&page=99&v=1", "The deck has no page “99”."),
    ] {
        let error = Deck::read(text.as_bytes()).unwrap().unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    assert_eq!(Deck::read(br#"{"name": "slides", "capacity": 4, "weights": [1]}"#), None);
}

#[test]
fn each_slide_of_the_lecture_opens_as_it_is_written() {
    for slide in Deck::lecture().slides {
        let Content::View(link) = slide.content else { panic!("the lecture is no homework") };
        let shared = normalised(SharedState::open(&link).unwrap());
        assert!(task_of(&shared).is_some() || shared.encode() == link, "{link}");
    }
}

#[test]
fn a_handout_has_every_slide_and_keeps_captions_as_text() {
    let mut deck = Deck { title: "<i>Week 3</i>".into(), ..every_task() };
    let view = Content::View("#example=greedy-miss&view=compare&algorithm=ffd&v=1&\"><script>".into());
    deck.slides.push(Slide { caption: "<script>alert(1)</script> $w_1$".into(), content: view });
    let handout = deck_handout(&deck, "").unwrap();
    assert_eq!(handout.matches("</h2><svg").count(), deck.slides.len());
    for part in
        ["&lt;i&gt;Week 3", "&lt;script&gt;", "<i>w</i><sub>1</sub>", "(a) Optimum", "Items in arrival order"]
    {
        assert!(handout.contains(part), "{part}");
    }
    assert!(!handout.contains("<script") && !handout.contains("tap") && !handout.contains("Drag"));
}

#[test]
fn the_lecture_s_handout_has_each_slide_s_data_result_and_link_and_asks_for_no_gesture() {
    let handout = deck_handout(&Deck::lecture(), "https://example.org/").unwrap();
    let slides: Vec<&str> = handout.split("<figure>").skip(1).collect();
    assert_eq!(slides.len(), Deck::lecture().slides.len());
    for slide in &slides {
        assert!(slide.contains("<figcaption><p dir") && slide.contains(">https://example.org/#"), "{slide}");
        assert!(
            slide.contains("Items in arrival order") || slide.contains("20 instances a point"),
            "{slide}"
        );
    }
    assert!(
        slides[3].contains("First Fit uses 6 bins, so its ratio is 2.")
            && handout.contains("arXiv:2512.24785")
    );
    let mut words = handout.split(|c: char| !c.is_alphabetic()).map(str::to_lowercase);
    assert_eq!(words.find(|word| ["tap", "drag", "press", "scan"].contains(&word.as_str())), None);
}

#[test]
fn a_shipped_deck_keeps_its_short_name_until_it_is_changed() {
    for link in ["#deck=lecture&v=1", "#deck=homework&page=2&v=1"] {
        let open = OpenDeck::decode(link).unwrap();
        assert_eq!(open.encode(), link);
        let changed = Deck { title: "Week 3".to_owned(), ..(*open.deck).clone() };
        for (deck, link) in [(&changed, link_to(&changed)), (&open.deck, open.deck.stored_link())] {
            assert!(link.len() > 100);
            assert_eq!(&*OpenDeck::decode(&link).unwrap().deck, deck);
        }
    }
}
