use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

use super::button;

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub label: &'static str,
    #[prop_or_default]
    pub multiple: bool,
    pub on_files: Callback<Vec<File>>,
}

pub(in crate::ui) fn files_of(list: Option<FileList>) -> Vec<File> {
    list.map(|list| (0..list.length()).filter_map(|index| list.get(index)).collect()).unwrap_or_default()
}

#[component]
pub(in crate::ui) fn FileButton(Props { label, multiple, on_files }: &Props) -> Html {
    let picker = use_node_ref();
    let node = picker.clone();
    let pick = Callback::from(move |_| {
        node.cast::<HtmlInputElement>().into_iter().for_each(|picker| picker.click())
    });
    let onchange = on_files.reform(|event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        let files = files_of(input.files());
        // Otherwise picking the same file again would change nothing.
        input.set_value("");
        files
    });
    html! {
        <>
            { button("button", (*label).into(), None, true, pick) }
            <input ref={picker} type="file" hidden=true multiple={*multiple} {onchange} />
        </>
    }
}
