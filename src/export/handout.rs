//! Every step as one HTML file, for printing.

use crate::figure::Viewpoint;
use crate::figure::markup::{self, counted};
use crate::figure::palette::Palette;
use crate::figure::svg::Escaped;
use crate::model::Instance;
use crate::state::SharedState;
use crate::teach::{KnownOptima, Wording};

const MOST_STEPS: usize = 300;
/// Two fit across a page.
const FIGURE_SIZE: (f32, f32) = (400.0, 210.0);

const STYLE: &str = "@page { margin: 15mm }
body { max-width: 180mm; margin: 0 auto; color: #000; background: #fff; font: 10.5pt/1.3 'STIX Two Text', 'Times New Roman', serif }
h1 { margin: 0.5em 0 0.2em; font-size: 16pt }
header p { margin: 0.2em 0 }
main { display: grid; grid-template-columns: 1fr 1fr; gap: 0 8mm; margin-top: 3mm }
figure { margin: 0; padding: 0 0 3mm; border-top: 0.5pt solid #999; break-inside: avoid; overflow-wrap: anywhere }
svg { display: block; overflow: visible; max-width: 100%; height: auto; margin: auto }
sub, sup { line-height: 0 }
span { white-space: nowrap; direction: ltr; unicode-bidi: isolate }
figcaption { margin-top: 1.5mm }
figcaption p { margin: 0.3em 0; white-space: pre-line }
figcaption :is(.data, .link) { font-size: 9pt }
h2 { margin: 1.5mm 0; font-size: 11pt }
a { color: inherit }";

pub(super) fn html(text: &str) -> String {
    let styled = |span: &markup::Span| {
        let text = if span.italic {
            format!("<i>{}</i>", Escaped(&span.text))
        } else {
            Escaped(&span.text).to_string()
        };
        match (span.superscript, span.subscript) {
            (true, _) => format!("<sup>{text}</sup>"),
            (_, true) => format!("<sub>{text}</sub>"),
            _ => text,
        }
    };
    let stretch = |run: &[markup::Span]| {
        let parts: String = run.iter().map(styled).collect();
        if run[0].math { format!("<span>{parts}</span>") } else { parts }
    };
    markup::spans(text).chunk_by(|one, next| one.math == next.math).map(stretch).collect()
}

/// The capacity, the costs and the setups, as markup.
pub(super) fn numbers(instance: &Instance) -> String {
    let used = instance.classes_of(&(0..instance.items().len() as u32).collect::<Vec<_>>());
    let setup = |&class: &u32| {
        let (label, setup) = (markup::literal(&instance.class_label(class)), instance.class(class));
        format!(
            "{label}: $s_{{{0}}} = {1}$, $f_{{{0}}} = {2}$",
            class + 1,
            instance.size(setup.setup_weight),
            instance.money(setup.setup_cost)
        )
    };
    let setups = used.iter().map(setup).collect::<Vec<_>>().join("; ");
    format!(
        "Capacity {}, bin cost {}. {setups}",
        markup::equated("d", instance.size(instance.capacity())),
        markup::equated("r", instance.money(instance.bin_cost()))
    )
}

/// All three parts are HTML.
pub(super) fn page(title: &str, preface: &str, figures: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>{STYLE}</style>\n\
         <header><h1>{title}</h1>{preface}</header>\n<main>\n{figures}</main>\n</html>\n"
    )
}

pub(super) fn handout(shared: &SharedState, known: &KnownOptima, palette: Palette) -> Result<String, String> {
    let (instance, replay) = (&shared.instance, known.replay(shared.algorithm, shared.merge));
    if replay.last_step() > MOST_STEPS {
        return Err(format!(
            "A handout of {} is past the limit of {MOST_STEPS}.",
            counted(replay.last_step(), "step")
        ));
    }
    let name = Some(instance.name())
        .filter(|name| !name.is_empty())
        .map(|name| format!(": {}", Escaped(name)))
        .unwrap_or_default();
    let title = format!("{}, step by step{name}", known.title(shared.algorithm));
    let step = |step: usize| {
        let replay_step = replay.at(Some(step));
        let figure = replay_step
            .figure(&shared.unpresented())
            .on_screen(FIGURE_SIZE, Viewpoint::default())
            .svg(palette);
        let words = html(
            &[Some(replay_step.narration(Wording::Symbols)), replay_step.outlook(Wording::Symbols)]
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .join(" "),
        );
        format!(
            "<figure>{figure}<figcaption><b>Step {step}, cost {}.</b> {words}</figcaption></figure>\n",
            instance.money(replay_step.cost.total).with_unit()
        )
    };
    let steps: String = (1..=replay.last_step()).map(step).collect();
    let [numbers, opening] =
        [numbers(instance), replay.at(Some(0)).narration(Wording::Symbols)].map(|text| html(&text));
    Ok(page(&title, &format!("<p>{numbers}</p><p>{opening}</p>"), &steps))
}
