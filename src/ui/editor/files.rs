use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::editing::{Editing, EditingProps};
use crate::ui::widgets::{FileButton, Menu, button};
use crate::ui::{browser, import};

const TEMPLATE: &str = "weight,class,name,quantity,setup_weight,setup_cost,capacity,bin_cost
6,Blue,Crate,1,2,3,12,10
4,Blue,Box,2,,,,
5,Amber,Drum,1,1,1,,
3,Amber,Tin,3,,,,
";

#[component]
pub(super) fn Files(props: &EditingProps) -> Html {
    let Editing { instance, dispatch, .. } = &props.editing;
    let (pasted, opener) = (use_node_ref(), dispatch.clone());
    let (instance, saver) = (instance.clone(), dispatch.clone());
    let save = Callback::from(move |_| drop(browser::save_json(&instance, &saver)));
    let saver = dispatch.clone();
    let save_template = Callback::from(move |_| browser::save_text("template.csv", TEMPLATE, &saver));
    let (node, dispatch) = (pasted.clone(), dispatch.clone());
    let open = Callback::from(move |_| {
        node.cast::<HtmlTextAreaElement>()
            .into_iter()
            .for_each(|area| import::open_text(&area.value(), &dispatch))
    });
    html! {
        <Menu label="File">
            <div class="row">
                <FileButton label="Open file" on_files={move |files| import::open_first(files, &opener)} />
                { button("button", "Save JSON".into(), None, true, save) }
            </div>
            <h2>{ "Paste a table" }</h2>
            <p class="hint">{ "Cells from a spreadsheet, a list of weights, or a link." }</p>
            <textarea ref={pasted} class="own-undo paste" aria-label="Text to open" rows="5" wrap="off" />
            <div class="row">
                { button("button", "Open text".into(), None, true, open) }
                { button("text-button", "Get a template".into(), None, true, save_template) }
            </div>
        </Menu>
    }
}
