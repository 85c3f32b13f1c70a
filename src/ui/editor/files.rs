use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::app::{Listed, Output, WorkspaceAction};
use crate::ui::browser;
use crate::ui::dispatch::{Dispatch, on_click};
use crate::ui::import;
use crate::ui::widgets::{FileButton, Menu, button};

const TEMPLATE: &str = "weight,class,name,quantity,setup_weight,setup_cost,capacity,bin_cost
6,Blue,Crate,1,2,3,12,10
4,Blue,Box,2,,,,
5,Amber,Drum,1,1,1,,
3,Amber,Tin,3,,,,
";

/// More would push the rest of the menu out of sight. Older ones show once these are brought back.
const MOST_DELETED_SHOWN: usize = 8;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    /// The field for its name, if the instance on show is the user's own.
    pub name: Option<Html>,
    pub deleted: Vec<Listed>,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn Files(Props { name, deleted, dispatch }: &Props) -> Html {
    let pasted = use_node_ref();
    let saver = dispatch.clone();
    let save_template = Callback::from(move |_| browser::save_text("template.csv", TEMPLATE, &saver));
    let (area, opener) = (pasted.clone(), dispatch.clone());
    let open_text = Callback::from(move |_| {
        if let Some(area) = area.cast::<HtmlTextAreaElement>() {
            import::open_text(&area.value(), &opener);
        }
    });
    let opener = dispatch.clone();
    let bring_back = |listed: &Listed| {
        let label = format!("Bring back {}", listed.name).into();
        button(
            "button",
            listed.name.clone().into(),
            Some(label),
            true,
            on_click(dispatch, WorkspaceAction::BringBack(listed.id)),
        )
    };
    html! {
        <Menu label="File">
            if let Some(name) = name {
                <h2>{ "Name of this instance" }</h2>
                <div class="row naming-instance">
                    { name.clone() }
                    { button("button", "Delete".into(), Some("Delete this instance".into()), true, on_click(dispatch, WorkspaceAction::Delete)) }
                </div>
            }
            <div class="row">
                <FileButton label="Open file" on_files={move |files| import::open_first(files, &opener)} />
                { button("button", "Save JSON".into(), None, true, on_click(dispatch, Output::Json)) }
            </div>
            <h2>{ "Paste a table" }</h2>
            <p class="hint">{ "Cells from a spreadsheet, a list of weights, or a link." }</p>
            <textarea ref={pasted} class="own-undo paste" aria-label="Text to open" rows="5" wrap="off" />
            <div class="row">
                { button("button", "Open text".into(), None, true, open_text) }
                { button("text-button", "Get a template".into(), None, true, save_template) }
            </div>
            if !deleted.is_empty() {
                <h2>{ "Bring back a deleted instance" }</h2>
                <div class="row documents">{ for deleted.iter().take(MOST_DELETED_SHOWN).map(bring_back) }</div>
            }
        </Menu>
    }
}
