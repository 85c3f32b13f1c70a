//! The current link as a QR code, for a room to scan.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::{Action, Destination};
use crate::model::grouped;
use crate::ui::browser::{self, LOCAL_LINK, QrCode};
use crate::ui::dispatch::{Dispatch, on};
use crate::ui::widgets::Dialog;

/// The most bytes that any QR code holds.
const LONGEST_ADDRESS: usize = 2953;
/// Modules across. A lesson's link takes about half as many, so these are half the size.
const DENSE_FROM: u32 = 80;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub destination: Destination,
    pub dispatch: Dispatch,
}

#[component]
pub(super) fn QrDialog(Props { destination, dispatch }: &Props) -> Html {
    let drawn = use_state(|| None::<Result<QrCode, String>>);
    let setter = drawn.setter();
    use_effect_with(destination.clone(), move |destination| {
        let address = browser::shared_address(&destination.encode());
        spawn_local(async move { setter.set(Some(draw(&address).await)) });
    });
    let content = match &*drawn {
        None => html! { <p class="hint">{ "Drawing…" }</p> },
        Some(Err(error)) => html! { <p role="alert">{ error.clone() }</p> },
        Some(Ok(code)) => picture(code),
    };
    html! {
        <Dialog title="Scan to open this" on_close={on(dispatch, |()| Action::ShowDialog(None))}>
            <div class="qr">{ content }</div>
        </Dialog>
    }
}

async fn draw(address: &str) -> Result<QrCode, String> {
    if address.len() > LONGEST_ADDRESS {
        return Err(format!(
            "This link has {} characters, and a QR code holds {}. Use Copy link instead.",
            grouped(address.len() as u64),
            grouped(LONGEST_ADDRESS as u64)
        ));
    }
    let failure = "The QR code could not be loaded. Check the connection, and reload the page.";
    browser::qr_code(address).await.ok_or_else(|| failure.to_owned())
}

fn picture(code: &QrCode) -> Html {
    let size = code.size();
    let remark = if browser::links_are_local() {
        Some(LOCAL_LINK)
    } else {
        (size >= DENSE_FROM).then_some("A large instance makes a dense code, so hold the phone close to it.")
    };
    html! {
        <>
            <svg role="img" aria-label="QR code of the link" viewBox={format!("0 0 {size} {size}")} shape-rendering="crispEdges">
                <path d={code.path()} />
            </svg>
            if let Some(remark) = remark {
                <p class="hint">{ remark }</p>
            }
        </>
    }
}
