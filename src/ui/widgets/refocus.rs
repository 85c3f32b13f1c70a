use yew::prelude::*;

use crate::ui::dom::focus_within;

/// Returns a callback that takes a selector. What matches it in `list` gets the focus once that is redrawn.
#[hook]
pub(in crate::ui) fn use_refocus(list: &NodeRef) -> Callback<String> {
    let wanted = use_mut_ref(|| None::<String>);
    let (list, pending) = (list.clone(), wanted.clone());
    use_effect(move || {
        if let Some(selector) = pending.take() {
            focus_within(&list, &selector);
        }
    });
    Callback::from(move |selector| *wanted.borrow_mut() = Some(selector))
}
