//! A deck as one HTML file, for printing. Paper cannot be stepped or pressed, so each slide shows its result.

use std::time::Duration;

use super::handout::{html, numbers, page};
use super::investigate;
use crate::figure::markup::{counted, literal, measured};
use crate::figure::palette::Palette;
use crate::figure::svg::Escaped;
use crate::figure::{Figure, Plot, Point, Viewpoint, typed_math};
use crate::formats::ParseError;
use crate::model::{Instance, Item};
use crate::state::{Content, Deck, HomeworkTask, Mode, SharedState, Slide, View};
use crate::teach::course::{Block, Ladder, Row, Screen, ScreenIndex, task_of};
use crate::teach::{
    Comparison, Expected, Facts, Goal, KnownOptima, describe_view, illustration, normalised, paper,
    ratio_plot, sample_task,
};

/// For each slide's optimum. One that is not proved by then says so in its figure.
const TIME_LIMIT: Duration = Duration::from_millis(500);
/// More would not be packed with a pencil.
const MOST_ITEMS_LISTED: usize = 40;
/// Nobody would type a longer address. It is still a link in the file.
const LONGEST_PRINTED_LINK: usize = 200;
/// Two fit across a page.
const FIGURE_SIZE: Point = (400.0, 250.0);
const PLOT_SIZE: Point = (400.0, 190.0);

/// What is printed of one slide. The texts are markup.
#[derive(Default)]
struct Printed {
    /// As SVG.
    pictures: Vec<String>,
    words: Vec<String>,
    data: Option<String>,
}

fn figure_svg(figure: &Figure) -> String {
    figure.on_screen(FIGURE_SIZE, Viewpoint::default()).svg(Palette::Colour)
}

fn plot_svg(plot: &Plot) -> String {
    plot.layout(PLOT_SIZE).scene.svg(Palette::Colour)
}

fn data(instance: &Instance) -> String {
    if instance.items().len() > MOST_ITEMS_LISTED {
        let size = [counted(instance.items().len(), "item"), counted(instance.classes().len(), "class")];
        return format!("The instance has {}. The link has them all.", size.join(" in "));
    }
    let item =
        |item: &Item| format!("{}\u{a0}($c_{{{}}}$)", measured(instance.size(item.weight)), item.class + 1);
    let items: Vec<String> = instance.items().iter().map(item).collect();
    format!("{}.\nItems in arrival order, each with its class: {}.", numbers(instance), items.join(", "))
}

/// A homework's task, in words for someone with a pencil.
fn task(task: &HomeworkTask) -> Result<Printed, ParseError> {
    let task = sample_task(task).map_err(ParseError::new)?;
    let (start, name) = (&task.start, task.start.algorithm.name());
    let ask = match task.goal {
        Goal::Predict { .. } if start.algorithm.two_phase => {
            format!("Run {name}. Write down the bin of each item, and then the two bins of each merge.")
        }
        Goal::Predict { .. } => format!("Run {name}. Write down the bin of each item."),
        Goal::Merge { bins: Some(bins) } => format!("Merge these bins, so that {bins} are left."),
        Goal::Spoil { bins, .. } => format!("Find an arrival order in which {name} uses {bins} bins."),
        _ => task.ask.clone(),
    };
    let figure = illustration(start, &investigate(start, TIME_LIMIT));
    Ok(Printed { pictures: vec![figure_svg(&figure)], words: vec![ask], data: Some(data(&start.instance)) })
}

fn with_facts<T>(shared: &SharedState, use_them: impl FnOnce(&Facts) -> T) -> T {
    let known = investigate(shared, TIME_LIMIT);
    let replay_step = known.replay(shared.algorithm, shared.merge).at(shared.step);
    use_them(&Facts { shared, replay_step: &replay_step, known: &known })
}

/// A line for each bar.
fn chain(ladder: &Ladder) -> String {
    let line = |Row { number, words, name, value, .. }: Row| match (number, value.unwrap_or_default()) {
        ("", value) => format!("{name} = {value}"),
        (_, value) => format!("≤ {name} = {value}, by {number}: {words}"),
    };
    ladder.rows().into_iter().map(line).collect::<Vec<_>>().join("\n")
}

/// A screen of the course, with its model answer and its conclusion.
fn solved_screen(start: &SharedState, screen: &Screen) -> Printed {
    let solved = match task_of(start) {
        Some(task) => with_facts(start, |facts| task.model_answer(facts)),
        None => start.clone(),
    };
    with_facts(&solved, |facts| {
        let figure = illustration(&solved, facts.known);
        let mut printed = Printed {
            pictures: vec![figure_svg(&figure)],
            words: Vec::new(),
            data: Some(data(&solved.instance)),
        };
        if let Some(Goal::Quiz(questions)) = task_of(start).map(|task| task.goal) {
            let numbers = questions(facts)
                .into_iter()
                .filter(|question| matches!(question.expected, Expected::Number { .. }));
            printed.words.extend(numbers.map(|question| format!("{} {}", question.ask, question.reply)));
        }
        printed.words.extend(screen.ladder.map(|ladder| chain(&ladder(facts))));
        for block in (screen.conclusion)(facts) {
            match block {
                Block::Text(text) => printed.words.push(text.replace('*', "")),
                Block::Aside(text) => printed.words.push(literal(&text)),
                Block::Legend(text) => printed.words.push(text.to_owned()),
                Block::Formula { rule, here } => printed.words.push(format!("{rule}\nHere {here}")),
                Block::Plot(plot) => printed.pictures.push(plot_svg(&plot)),
                Block::Challenge => {}
            }
        }
        printed
    })
}

fn plot(shared: &SharedState, known: &KnownOptima) -> Printed {
    match ratio_plot(shared, known) {
        Ok(plot) => {
            Printed { pictures: vec![plot_svg(&plot)], words: vec![literal(&plot.description)], data: None }
        }
        Err(reason) => Printed { words: vec![literal(&reason)], ..Printed::default() },
    }
}

/// A run or a comparison, at its end. In the other modes the slide is an exercise, and keeps its answer to itself.
fn view(start: &SharedState) -> Printed {
    if start.shows_plot {
        return plot(start, &investigate(start, TIME_LIMIT));
    }
    let is_run = start.view == View::Compare || start.mode == Mode::Watch;
    let mut shown = start.clone();
    if is_run {
        shown.set_position(None);
    }
    let as_comparison = SharedState { view: View::Compare, ..shown.clone() };
    let known = investigate(if is_run { &as_comparison } else { &shown }, TIME_LIMIT);
    let mut pictures = vec![figure_svg(&illustration(&shown, &known))];
    if shown.grows {
        pictures.extend(plot(&shown, &known).pictures);
    }
    let size =
        shown.worst_case().map(|family| format!("Here {}. ", family.size_equation())).unwrap_or_default();
    let result = is_run.then(|| size + &Comparison::new(&shown, &known).result(&known));
    Printed { pictures, words: Vec::from_iter(result), data: Some(data(&shown.instance)) }
}

fn link_to(address: &str) -> String {
    let text = if address.len() <= LONGEST_PRINTED_LINK { address } else { "Open this slide" };
    format!("<p class=\"link\"><a href=\"{}\">{}</a></p>", Escaped(address), Escaped(text))
}

fn figure(slide: &Slide, number: usize, site: &str) -> Result<String, ParseError> {
    let (title, printed, link) = match &slide.content {
        Content::View(link) => {
            let shared = normalised(SharedState::open(link)?).unpresented();
            let printed = match ScreenIndex::of(&shared) {
                Some(index) => solved_screen(&shared, index.screen()),
                None => view(&shared),
            };
            (describe_view(&shared), printed, link_to(&format!("{site}{link}")))
        }
        Content::Task(asked) => (asked.title().to_owned(), task(asked)?, String::new()),
    };
    let Printed { pictures, mut words, data } = printed;
    // As on the screen, a view's caption is its one heading. A task's caption is a remark.
    let caption = typed_math(slide.caption.trim());
    let heading = if caption.is_empty() || slide.task().is_some() {
        words.insert(0, caption);
        literal(&title)
    } else {
        caption
    };
    let paragraph = |text: &String| format!("<p dir=\"auto\">{}</p>", html(text));
    let words: String = words.iter().filter(|text| !text.is_empty()).map(paragraph).collect();
    let data = data.map(|data| format!("<p class=\"data\">{}</p>", html(&data))).unwrap_or_default();
    Ok(format!(
        "<figure><h2 dir=\"auto\">{number}. {}</h2>{}<figcaption>{words}{data}{link}</figcaption></figure>\n",
        html(&heading),
        pictures.concat()
    ))
}

/// `site` is the address of the page, which each slide's link begins with.
pub(crate) fn deck_handout(deck: &Deck, site: &str) -> Result<String, ParseError> {
    let figures = deck.slides.iter().zip(1..).map(|(slide, number)| figure(slide, number, site));
    let figures = figures.collect::<Result<String, _>>()?;
    let mut preface = String::new();
    if deck.tasks().any(|task| matches!(task, HomeworkTask::Drawn(_))) {
        preface += "<p>These tasks are examples. Each student gets other numbers.</p>";
    }
    if paper::is_cited_in(&figures) {
        preface += &format!(
            "<p>The numbered results are from {}: <i>{}</i>, {}.</p>",
            paper::AUTHORS,
            paper::TITLE,
            paper::ARXIV
        );
    }
    Ok(page(&Escaped(deck.name()).to_string(), &preface, &figures))
}
