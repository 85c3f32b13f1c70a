//! Lets the user say what a file means, and shows what comes of it.

use yew::prelude::*;

use super::preview::{Answers, Preview, lists_of_texts};
use super::sample::{choose_id, sample};
use super::{WAITING, open_previewed, read};
use crate::app::Action;
use crate::ui::dispatch::{Dispatch, on};
use crate::ui::dom::{focus_within, input_value};
use crate::ui::widgets::{Dialog, button, submit_button};

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub dispatch: Dispatch,
}

#[component]
pub(in crate::ui) fn ImportDialog(Props { dispatch }: &Props) -> Html {
    let import = use_memo((), |()| WAITING.take().expect("a file waits when its dialog opens"));
    let answers = use_state_eq(Answers::default);
    // The latest preview, and the answers that it was made with.
    let shown = use_state(|| (import.first_preview.clone(), Answers::default()));
    // Open may be pressed while the worker is still reading.
    let is_wanted = use_state_eq(|| false);
    let (preview, previewed) = &*shown;

    let (chosen, sender, show, is_current) =
        (import.chosen.clone(), dispatch.clone(), shown.setter(), *previewed == *answers);
    use_effect_with((*answers).clone(), move |answers| {
        let asked = answers.clone();
        let job = (!is_current)
            .then(|| read(&chosen, answers, &sender, move |preview| show.set((preview, asked.clone()))));
        move || drop(job)
    });
    let (chosen, sender, latest, wanted) =
        (import.chosen.clone(), dispatch.clone(), preview.clone(), is_wanted.setter());
    use_effect_with(*is_wanted && is_current, move |&is_due| {
        if is_due {
            wanted.set(false);
            if latest.link().is_some() {
                open_previewed(&chosen, &latest, &sender);
            }
        }
    });
    let form = use_node_ref();
    let (node, first) = (form.clone(), if preview.lacks_capacity() { "input" } else { ".primary" });
    use_effect_with((), move |()| focus_within(&node, first));

    let close = on(dispatch, |()| Action::ShowDialog(None));
    html! {
        <Dialog title={import.chosen.file.name()} on_close={close.clone()}>
            <form ref={form} class="import">
                if let Some(question) = preview.question() {
                    <p class="question">{ question }</p>
                }
                { sample(&preview.sample(), &answer(&answers, |answers, columns| answers.columns = columns)) }
                <div class="reading-options">{ fields(preview, &answers) }</div>
                { verdict(preview) }
                { for import.chosen.remark().map(|remark| html! { <p class="hint">{ remark }</p> }) }
                <div class="row">
                    { button("button", "Cancel".into(), None, true, close.reform(drop)) }
                    { submit_button("button primary", "Open", Callback::from(move |()| is_wanted.set(true))) }
                </div>
            </form>
        </Dialog>
    }
}

fn answer<T: 'static>(answers: &UseStateHandle<Answers>, change: fn(&mut Answers, T)) -> Callback<T> {
    let answers = answers.clone();
    Callback::from(move |value| {
        let mut next = (*answers).clone();
        change(&mut next, value);
        answers.set(next);
    })
}

fn fields(preview: &Preview, answers: &UseStateHandle<Answers>) -> Html {
    let list = |label: &'static str, none, choices: &[Vec<String>], current: &str, change| {
        html! { <label>{ label }{ choose_id(label.to_owned(), none, choices, current, answer(answers, change)) }</label> }
    };
    let (instances, layouts) =
        (lists_of_texts(&preview.instance_choices()), lists_of_texts(&preview.layout_choices()));
    let marks = [["point", "a point: 1,234.5"], ["comma", "a comma: 1.234,5"]]
        .map(|mark| mark.map(str::to_owned).to_vec());
    let oninput = answer(answers, |answers, text| answers.capacity = text)
        .reform(|event: InputEvent| input_value(&event));
    html! {
        <>
            // Another sheet or layout has other columns.
            if !instances.is_empty() {
                { list("Instance", None, &instances, &preview.chosen_instance(), |answers, pick| {
                    answers.pick = pick;
                    answers.columns.clear();
                }) }
            }
            if !layouts.is_empty() && instances.is_empty() {
                { list("Read as", Some("automatic"), &layouts, &answers.layout, |answers, layout| {
                    answers.layout = layout;
                    answers.columns.clear();
                }) }
            }
            if preview.asks_decimal_mark() || !answers.decimal_mark.is_empty() {
                { list("Decimal mark", Some("choose"), &marks, &answers.decimal_mark, |answers, mark| answers.decimal_mark = mark) }
            }
            <label>
                { "Capacity of a bin" }
                <input inputmode="decimal" autocomplete="off" placeholder={preview.capacity()} value={answers.capacity.clone()} {oninput} />
            </label>
        </>
    }
}

fn verdict(preview: &Preview) -> Html {
    html! {
        <div class="verdict" aria-live="polite">
            if let Some(error) = preview.error() {
                <p class={(!preview.lacks_capacity()).then_some("wrong")} role="alert">{ error }</p>
            } else {
                <p><b>{ preview.summary() }{ "." }</b></p>
                <p class="hint">{ preview.notices() }</p>
            }
        </div>
    }
}
