use yew::prelude::*;

use crate::ui::dom::{focus_within, window};

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    /// It tells one page from the next.
    pub page: AttrValue,
    pub children: Html,
}

/// Holds one page of the course or of a deck. A new page starts at its heading, for the eye and for a screen reader.
#[component]
pub(in crate::ui) fn Pages(Props { page, children }: &Props) -> Html {
    let node = use_node_ref();
    let holder = node.clone();
    use_effect_with(page.clone(), move |_| {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        focus_within(&holder, "h2");
    });
    html! { <div ref={node} class="lessons">{ children.clone() }</div> }
}
