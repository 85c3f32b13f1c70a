use yew::prelude::*;

use crate::figure::palette::Palette;
use crate::teach::Fraction;
use crate::teach::course::mathml;
use crate::teach::course::{Block, Question};
use crate::ui::widgets::rich;

/// Only for markup that this program wrote itself.
fn trusted(class: &str, markup: &str) -> Html {
    Html::from_html_unchecked(format!("<div class=\"{class}\">{markup}</div>").into())
}

/// `picked` and `on_pick` are for a question.
pub(super) fn block(block: Block, picked: Option<usize>, on_pick: &Callback<usize>) -> Html {
    match block {
        Block::Text(text) => html! { <p>{ rich(&text) }</p> },
        Block::Task(text) => html! { <p class="task">{ rich(&text) }</p> },
        Block::Aside(text) => html! { <p class="aside">{ rich(&text) }</p> },
        Block::Formula(formula) => trusted("formula", &formula.split('&').map(mathml).collect::<String>()),
        Block::Plot(plot) => trusted("plot", &plot.layout().svg(Palette::Colour)),
        Block::Question(question) => quiz(&question, picked, on_pick),
        Block::Chain(links, lit) => {
            let longest = links.iter().map(|(_, value)| value.hundredths()).max().unwrap_or(0).max(1);
            let percent =
                |value: Fraction| format!("{}%", 100 * u128::from(value.hundredths()) / u128::from(longest));
            let row = |(index, &(name, value)): (usize, &(&str, Fraction))| {
                let before = links[index.saturating_sub(1)].1;
                html! {
                    <li class={lit.contains(&index).then_some("lit")}>
                        <span>{ rich(name) }</span>
                        <svg aria-hidden="true"><rect class="slack" width={percent(value)} height="100%" /><rect width={percent(before)} height="100%" /></svg>
                        <span class="number">{ value.to_string() }</span>
                    </li>
                }
            };
            html! {
                <div class="chain">
                    <ol>{ for links.iter().enumerate().map(row) }</ol>
                    <p class="hint">{ "Each row bounds the one above. Its blue end is what that one step gives away." }</p>
                </div>
            }
        }
    }
}

fn quiz(question: &Question, picked: Option<usize>, on_pick: &Callback<usize>) -> Html {
    let choice = |(index, (text, _)): (usize, &(String, String))| {
        html! {
            <button class="button" aria-pressed={(picked == Some(index)).to_string()} onclick={on_pick.reform(move |_| index)}>{ rich(text) }</button>
        }
    };
    let reply = |index: usize| {
        let (class, word) =
            if index == question.right { ("right", "Right. ") } else { ("wrong", "Not quite. ") };
        html! { <><b {class}>{ word }</b>{ rich(&question.choices[index].1) }</> }
    };
    html! {
        <div class="task quiz">
            <p>{ rich(&question.text) }</p>
            <div class="row">{ for question.choices.iter().enumerate().map(choice) }</div>
            <p role="status">{ for picked.map(reply) }</p>
        </div>
    }
}
