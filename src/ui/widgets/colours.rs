use crate::figure::Fill;
use crate::figure::palette::{CYCLE, Palette};

/// Hands the figure's palette to the style sheet, so that chips and blocks always match.
pub(in crate::ui) fn define_colours(root: &web_sys::HtmlElement) {
    for class in 0..CYCLE {
        for (name, fill) in [("setup", Fill::Setup(class)), ("item", Fill::Item(class))] {
            let colour = format!("#{:06x}", Palette::Colour.colour(fill).unwrap_or_default());
            root.style()
                .set_property(&format!("--{name}-{class}"), &colour)
                .expect("an element's style can be set");
        }
    }
}

/// The CSS class that colours an element like a class's blocks.
pub(in crate::ui) fn colour_class(class: u32) -> String {
    format!("hue-{}", class % CYCLE)
}
