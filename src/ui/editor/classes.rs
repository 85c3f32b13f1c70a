use yew::prelude::*;

use super::editing::EditingProps;
use super::reorder::use_reorder;
use crate::model::{Edit, Part};
use crate::ui::dom::focus_within;
use crate::ui::widgets::{Icon, Page, button, colour_class, icon, rich};

const CLASSES_PER_PAGE: usize = 12;

#[component]
pub(super) fn ClassList(props: &EditingProps) -> Html {
    let editing = &props.editing;
    let classes = editing.instance.classes();
    let card = use_node_ref();
    let position = use_state_eq(|| 0);
    // The class whose handle gets the focus once the list is redrawn.
    let follow = use_mut_ref(|| None::<usize>);
    let (node, followed) = (card.clone(), follow.clone());
    use_effect(move || {
        followed
            .take()
            .into_iter()
            .for_each(|class| focus_within(&node, &format!("[data-class='{class}'] .handle")))
    });
    let onpointerdown =
        use_reorder(editing, "data-class", |from, to| Edit::MoveClass { from, to }, Callback::noop());

    let count = classes.len();
    let edit_and_follow = {
        let (editing, position) = (editing.clone(), position.setter());
        Callback::from(move |(edit, class): (Edit, usize)| {
            *follow.borrow_mut() = Some(class);
            editing.apply(&edit, None);
            position.set(class);
        })
    };
    let row = |index: usize| {
        let (class, number, from) = (&classes[index], index + 1, index as u32);
        let shift = edit_and_follow.clone();
        let onkeydown = Callback::from(move |event: KeyboardEvent| {
            let to = match event.key().as_str() {
                "ArrowUp" => index.saturating_sub(1),
                "ArrowDown" => (count - 1).min(index + 1),
                _ => return,
            };
            event.prevent_default();
            shift.emit((Edit::MoveClass { from, to: to as u32 }, to));
        });
        let remove = edit_and_follow.reform(move |_| (Edit::RemoveClass(from), index.saturating_sub(1)));
        html! {
            <div class="class-row" data-class={index.to_string()}>
                <button
                    class={classes!("handle", colour_class(from))}
                    aria-label={format!("Move class {number} with the up and down arrows")}
                    title="Drag, or press ↑ and ↓, to reorder"
                    onpointerdown={onpointerdown.clone()}
                    {onkeydown}
                >{ number }</button>
                { editing.name(format!("Name of class {number}"), &class.name, format!("Class {number}"), move |name| Edit::RenameClass(index, name)) }
                { editing.number(format!("Setup weight of class {number}"), Part::SetupWeight(index), class.setup_weight) }
                { editing.number(format!("Setup cost of class {number}"), Part::SetupCost(index), class.setup_cost) }
                { button("quiet", icon(Icon::Close), Some(format!("Remove class {number} and its items").into()), true, remove) }
            </div>
        }
    };
    let page = Page::around(*position, CLASSES_PER_PAGE, count);
    html! {
        <section ref={card} class="card">
            <div class="class-row head">
                <h2>{ "Classes" }</h2>
                <span>{ rich("setup weight\u{a0}$s$") }</span>
                <span>{ rich("setup cost\u{a0}$f$") }</span>
            </div>
            { for page.range.clone().map(row) }
            { page.controls("classes", &Callback::from(move |class| position.set(class))) }
            { button("text-button", "+ Add class".into(), None, true, edit_and_follow.reform(move |_| (Edit::AddClass, count))) }
        </section>
    }
}
