//! The numbers that a screen speaks of and that no block shows: costs, and setups yet to be paid.

use yew::prelude::*;

use crate::figure::Target;
use crate::figure::markup::equated;
use crate::model::{Class, Instance};
use crate::teach::course::Key;
use crate::ui::widgets::{colour_class, rich};

/// A link's own instance may have more classes than there is room for.
const MOST_CLASSES: usize = 12;

pub(in crate::ui) fn key(instance: &Instance, key: Key) -> Html {
    if key == Key::None || instance.classes().len() > MOST_CLASSES {
        return Html::default();
    }
    let entry = |(class, index): (&Class, u32)| {
        let weight = equated(&format!("s_{}", index + 1), instance.size(class.setup_weight));
        let cost = equated(&format!("f_{}", index + 1), instance.money(class.setup_cost));
        let text = match key {
            Key::None | Key::Setups => weight,
            Key::SetupCosts => cost,
            Key::SetupsAndCosts => format!("{weight}, {cost}"),
        };
        html! { <li class={colour_class(index)} data-points={Target::Setups(index).to_string()}>{ rich(&text) }</li> }
    };
    html! {
        <ul class="key" aria-label="Setups">
            { for instance.classes().iter().zip(0..).map(entry) }
            if key == Key::SetupsAndCosts {
                <li class="bin-cost">{ rich(&equated("r", instance.money(instance.bin_cost()))) }</li>
            }
        </ul>
    }
}
