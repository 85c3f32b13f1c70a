use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::values::{self, choice};
use crate::examples::Example;
use crate::formats::InstanceIn;
use crate::formats::write::json::InstanceOut;
use crate::model::{MAX_ITEMS, Placement};
use crate::solver::Named;
use crate::state::{SharedState, View};

/// A link as JavaScript sees it.
#[derive(Deserialize, Serialize)]
#[serde(expecting = "an object with an instance or an example", rename_all = "camelCase")]
struct State<Instance> {
    instance: Option<Instance>,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<ExampleState>,
    view: Option<String>,
    algorithm: Option<String>,
    merge: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<u32>,
    labels: Option<String>,
    against: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    against_merge: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    compare_step: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    plot: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    grow: Option<bool>,
    mode: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    packing: Option<Vec<Option<u32>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    screen: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    draw: Option<u32>,
    present: Option<bool>,
}

#[derive(Deserialize, Serialize)]
struct ExampleState {
    name: String,
    size: Option<u32>,
    classes: Option<u32>,
    seed: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    setups: Option<u32>,
}

pub(super) fn read_link(state: JsValue) -> Result<SharedState, JsError> {
    let state: State<InstanceIn> = values::read(state, "state")?;
    let example = state.example.map(|ExampleState { name, size, classes, seed, setups }| {
        let example = Example::with(Named::from_id(&name)?, size, classes, seed);
        Example { setups: setups.unwrap_or(example.setups), ..example }
            .validate(MAX_ITEMS)
            .map_err(|error| JsError::new(&error))
    });
    let instance = state.instance.map(InstanceIn::finish).transpose()?.map(|parsed| parsed.instance);
    let base = match (example.transpose()?.map(SharedState::from), instance) {
        // A decoded state has both, and the instance counts if it was changed since.
        (Some(link), instance) if instance.as_ref().is_none_or(|instance| *instance == *link.instance) => {
            link
        }
        (_, Some(instance)) => instance.into(),
        (_, None) => return Err(JsError::new("The state needs an instance or an example.")),
    };
    let placement = state.packing.map(|bins| {
        Placement::new(&base.instance, bins)
            .ok_or_else(|| JsError::new("The packing needs an entry for each item, and no overfull bin."))
    });
    Ok(SharedState {
        mode: choice(state.mode.as_deref())?.unwrap_or_default(),
        placement: placement.transpose()?.unwrap_or_default(),
        screen: state.screen.as_deref().map(SharedState::screen_id).transpose()?,
        draw: state.draw.unwrap_or(0),
        presenting: state.present.unwrap_or(false),
        view: choice(state.view.as_deref())?.unwrap_or(match (&state.screen, &state.against) {
            (Some(_), _) => View::Lessons,
            (None, Some(_)) => View::Compare,
            (None, None) if state.plot == Some(true) => View::Compare,
            (None, None) => View::Explore,
        }),
        algorithm: choice(state.algorithm.as_deref())?.unwrap_or(base.algorithm),
        merge: choice(state.merge.as_deref())?.unwrap_or_default(),
        step: state.step.map(|step| step as usize),
        labels: choice(state.labels.as_deref())?.unwrap_or_default(),
        against: choice(state.against.as_deref())?.unwrap_or(base.against),
        against_merge: choice(state.against_merge.as_deref())?,
        compare_step: state.compare_step.map(|step| step as usize),
        shows_plot: state.plot.unwrap_or(false),
        grows: state.grow.unwrap_or(false),
        ..base
    })
}

#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(state: JsValue) -> Result<String, JsError> {
    Ok(read_link(state)?.encode())
}

#[wasm_bindgen(js_name = decodeLink)]
pub fn decode_link(address: &str) -> Result<JsValue, JsError> {
    let link = crate::teach::normalised(SharedState::open(address)?);
    values::write(&State {
        instance: Some(InstanceOut::from(&*link.instance)),
        example: link.example.map(|Example { kind, size, classes, seed, setups }| ExampleState {
            name: kind.id(),
            size: Some(size),
            classes: Some(classes),
            seed: Some(seed),
            setups: (setups != Example::from(kind).setups).then_some(setups),
        }),
        view: Some(link.view.id()),
        algorithm: Some(link.algorithm.id()),
        merge: Some(link.merge.id()),
        step: link.step.map(|step| step as u32),
        labels: Some(link.labels.id()),
        against: Some(link.against.id()),
        against_merge: link.against_merge.map(Named::id),
        compare_step: link.compare_step.map(|step| step as u32),
        plot: link.shows_plot.then_some(true),
        grow: link.grows.then_some(true),
        mode: Some(link.mode.id()),
        packing: (!link.placement.is_blank()).then(|| link.placement.entries().collect()),
        screen: link.screen.as_deref().map(str::to_owned),
        draw: (link.draw != 0).then_some(link.draw),
        present: Some(link.presenting),
    })
}
