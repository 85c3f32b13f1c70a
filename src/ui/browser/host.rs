//! The JavaScript that started the page, and the workers that it runs for it. See `www/host.js`.

use std::cell::OnceCell;

use js_sys::{Function, Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::ui::dom::object;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method)]
    fn crashed(this: &Host, reason: &str);

    #[wasm_bindgen(method)]
    pub fn fullscreen(this: &Host, wanted: bool);

    #[wasm_bindgen(method)]
    pub fn save(this: &Host, name: &str, text: &str) -> js_sys::Promise;

    #[wasm_bindgen(method)]
    fn work(this: &Host, worker: &str, request: &Object, on_reply: &Closure<dyn Fn(JsValue)>) -> Function;

    /// Has a worker ready for the next request.
    #[wasm_bindgen(method)]
    pub fn prepare(this: &Host, worker: &str);

    /// Only the whole page's host has this and `place`.
    #[wasm_bindgen(method, js_name = qrCode)]
    fn qr_code(this: &Host, text: &str) -> js_sys::Promise;

    #[wasm_bindgen(method, getter)]
    pub fn place(this: &Host) -> Place;

    /// Where the page runs. See `www/place.js`.
    pub type Place;

    /// What stands before the `#` in links for others.
    #[wasm_bindgen(method, getter, js_name = sharedAddress)]
    pub fn shared_address(this: &Place) -> String;

    #[wasm_bindgen(method, getter, js_name = linksAreLocal)]
    pub fn links_are_local(this: &Place) -> bool;

    #[wasm_bindgen(method, getter, js_name = storageScope)]
    pub fn storage_scope(this: &Place) -> String;

    #[wasm_bindgen(method, getter, js_name = isSandboxed)]
    pub fn is_sandboxed(this: &Place) -> bool;

    /// See `www/qr.js`.
    pub type QrCode;

    #[wasm_bindgen(method, getter)]
    pub fn size(this: &QrCode) -> u32;

    #[wasm_bindgen(method, getter)]
    pub fn path(this: &QrCode) -> String;
}

thread_local! {
    static HOST: OnceCell<Host> = const { OnceCell::new() };
}

pub(super) fn host() -> Host {
    HOST.with(|host| host.get().cloned()).expect("the page was started with a host")
}

pub(in crate::ui) fn adopt(new: Host) {
    HOST.with(|host| {
        host.get_or_init(|| new);
    });
    yew::set_custom_panic_hook(Box::new(|panic| host().crashed(&panic.to_string())));
}

/// `None` if its library could not be loaded.
pub(in crate::ui) async fn qr_code(text: &str) -> Option<QrCode> {
    wasm_bindgen_futures::JsFuture::from(host().qr_code(text)).await.ok().map(JsCast::unchecked_into)
}

/// A message from a worker. If the worker itself fails, its last has an `error`.
pub(in crate::ui) struct Reply(JsValue);

impl Reply {
    pub(in crate::ui) fn get(&self, field: &str) -> JsValue {
        Reflect::get(&self.0, &field.into()).unwrap_or_default()
    }

    pub(super) fn text(&self) -> Result<String, String> {
        self.get("text").as_string().ok_or_else(|| self.get("error").as_string().unwrap_or_default())
    }

    pub(super) fn notices(&self) -> Option<String> {
        self.get("notices").as_string().filter(|notices| !notices.is_empty())
    }
}

/// A request to a worker. Dropping it stops the worker, and no reply comes after that.
pub(in crate::ui) struct Job {
    cancel: Function,
    _on_reply: Closure<dyn Fn(JsValue)>,
}

impl Job {
    pub(in crate::ui) fn start(
        worker: &str,
        request: &[(&str, JsValue)],
        on_reply: impl Fn(Reply) + 'static,
    ) -> Self {
        let on_reply = Closure::<dyn Fn(JsValue)>::new(move |reply| on_reply(Reply(reply)));
        Self { cancel: host().work(worker, &object(request), &on_reply), _on_reply: on_reply }
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.cancel.call0(&JsValue::NULL).expect("cancelling does not throw");
    }
}
