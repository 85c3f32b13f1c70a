//! The priced items, and one bin for the learner to fill.

use std::rc::Rc;

use yew::prelude::*;

use crate::model::Instance;
use crate::teach::why::{BinGame, Offer, attempt_bars};
use crate::ui::drawing::BarsView;
use crate::ui::widgets::{button, colour_class, rich};

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub instance: Rc<Instance>,
    pub game: BinGame,
}

#[component]
pub(super) fn Game(Props { instance, game }: &Props) -> Html {
    let bin = use_state(Vec::<u32>::new);
    let fill = |items: Vec<u32>| {
        let bin = bin.setter();
        Callback::from(move |_| bin.set(items.clone()))
    };
    let offer = |offer: &Offer| {
        let item = instance.item(offer.items[0]);
        let (weight, class) = (instance.size(item.weight), instance.class_label(item.class));
        let (held, all) = (offer.items.iter().filter(|item| bin.contains(item)).count(), offer.items.len());
        let label = format!(
            "Weight {}, {class}, price {}: {held} of {all} in the bin",
            weight.with_unit(),
            offer.price
        );
        html! {
            <button class="offer" title={label.clone()} aria-label={label} aria-pressed={(held > 0).to_string()} onclick={fill(game.after_pressing(instance, &bin, offer))}>
                <span class={classes!("chip", colour_class(item.class))}>
                    { weight.to_string() }
                    if all > 1 {
                        <small>{ format!(" × {all}") }</small>
                    }
                </span>
                <b>{ offer.price }</b>
            </button>
        }
    };
    let verdict = game.verdict(instance, &bin);
    html! {
        <div class="game">
            <div class="offers" role="group" aria-label="Items and their prices">
                <span class="names" aria-hidden="true"><span>{ "Weight" }</span><b>{ "Price" }</b></span>
                { for game.offers.iter().map(offer) }
            </div>
            <BarsView bars={attempt_bars(instance, game, &bin)} />
            <p role="status" class={(verdict.right == Some(false)).then_some("wrong")}>{ rich(&verdict.text) }</p>
            <div class="row">
                { button("text-button", "Show the best attempt".into(), None, true, fill(game.best.clone())) }
                { button("text-button", "Empty the bin".into(), None, !bin.is_empty(), fill(Vec::new())) }
            </div>
        </div>
    }
}
