//! The JavaScript that started the page, and the workers that it runs for it. See `www/host.js`.

use std::cell::OnceCell;

use js_sys::{Function, Object};
use wasm_bindgen::prelude::*;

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
    pub(super) fn work(
        this: &Host,
        worker: &str,
        request: &Object,
        on_reply: &Closure<dyn Fn(JsValue)>,
    ) -> Function;

    /// Has a worker ready for the next request.
    #[wasm_bindgen(method)]
    pub fn prepare(this: &Host, worker: &str);

    /// Only the whole page's host has this and `site`.
    #[wasm_bindgen(method, js_name = qrCode)]
    fn qr_code(this: &Host, text: &str) -> js_sys::Promise;

    #[wasm_bindgen(method, getter, js_name = place)]
    pub fn site(this: &Host) -> Site;

    /// Saves a SCORM package. It fails with a message.
    #[wasm_bindgen(method, js_name = savePackage)]
    pub fn save_package(this: &Host, name: &str, title: &str, link: &str) -> js_sys::Promise;

    /// Set in a package.
    #[wasm_bindgen(method, getter, js_name = packageLink)]
    pub fn package_link(this: &Host) -> Option<String>;

    /// Set if the package has found its course site.
    #[wasm_bindgen(method, getter, js_name = courseSite)]
    pub fn course_site(this: &Host) -> Option<CourseSite>;

    /// See `www/scorm/session.js`.
    pub type CourseSite;

    #[wasm_bindgen(method, getter, js_name = studentName)]
    pub fn student_name(this: &CourseSite) -> String;

    #[wasm_bindgen(method, getter, js_name = studentId)]
    pub fn student_id(this: &CourseSite) -> String;

    #[wasm_bindgen(method, getter)]
    pub fn kept(this: &CourseSite) -> String;

    #[wasm_bindgen(method)]
    pub fn report(this: &CourseSite, work: &str, points: u32, out_of: u32, is_complete: bool) -> bool;

    /// Where the page runs. See `www/place.js`.
    pub type Site;

    /// What stands before the `#` in links for others.
    #[wasm_bindgen(method, getter, js_name = sharedAddress)]
    pub fn shared_address(this: &Site) -> String;

    #[wasm_bindgen(method, getter, js_name = linksAreLocal)]
    pub fn links_are_local(this: &Site) -> bool;

    #[wasm_bindgen(method, getter, js_name = storageScope)]
    pub fn storage_scope(this: &Site) -> String;

    #[wasm_bindgen(method, getter, js_name = isSandboxed)]
    pub fn is_sandboxed(this: &Site) -> bool;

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
