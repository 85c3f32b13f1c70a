use super::Written;
use crate::model::{Instance, Scales};

pub(crate) fn instance(instance: &Instance) -> Written {
    let (by_class, classes) = (instance.items_by_class(), instance.classes());
    let mut text = format!(
        "{}\t{}\t{}\t{}\n",
        instance.items().len(),
        classes.len(),
        instance.capacity(),
        instance.bin_cost()
    );
    text.extend(classes.iter().zip(by_class.iter()).map(|(class, items)| {
        format!("{}\t{}\t{}\n", -i64::from(class.setup_cost), class.setup_weight, items.len())
    }));
    text.extend(by_class.iter().flatten().map(|&item| format!("{}\n", instance.item(item).weight)));
    let losses = [
        (
            !instance.items().is_sorted_by_key(|item| item.class),
            "This format lists the items class by class, so the arrival order is lost. Algorithms that do not pack by class may give other results.",
        ),
        (
            !instance.item_names().is_empty() || classes.iter().any(|class| !class.name.is_empty()),
            "This format has no names, so they are lost.",
        ),
    ];
    let mut warnings = instance.scales().notices(Scales::default());
    warnings.extend(losses.into_iter().filter(|loss| loss.0).map(|loss| loss.1.to_owned()));
    Written { text, warnings }
}
