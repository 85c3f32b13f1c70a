use super::error::quoted;
use crate::model::{InstanceError, Number};

/// One number as typed into a field. Some phones offer only a comma, so that is a decimal mark too, unless it may separate thousands.
pub(crate) fn typed_number(text: &str) -> Result<Number, String> {
    match text.trim().split_once(',') {
        _ if text.trim().is_empty() => Err("Type a number.".into()),
        Some((whole, decimals)) if decimals.len() == 3 && whole != "0" => {
            Err(format!("{} could be thousands or decimals. Write it as 1500 or 1.5.", quoted(text.trim())))
        }
        Some((whole, decimals)) => format!("{whole}.{decimals}").parse(),
        None => text.trim().parse(),
    }
}

/// Split at spaces and semicolons, except that `28 1/2` is one word.
fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    for part in text.split(';') {
        let mut after_whole_number = false;
        for word in part.split_whitespace() {
            let is_lone_fraction = word.contains('/') && !word.contains('x');
            match words.last_mut() {
                Some(whole) if after_whole_number && is_lone_fraction => *whole += &format!(" {word}"),
                _ => words.push(word.to_owned()),
            }
            after_whole_number = word.ends_with(|c: char| c.is_ascii_digit()) && !word.contains(['/', '.']);
        }
    }
    words
}

/// Weights as typed into the editor: `4 7, 2.5; 3×6`, where `3×6` is three items of weight 6.
pub(crate) fn typed_weights(text: &str, max_items: usize) -> Result<Vec<Number>, String> {
    let text = text.replace(['×', '*', 'X'], "x").replace(" x", "x").replace("x ", "x");
    let mut weights = Vec::new();
    for word in words(&text) {
        let word = word.as_str();
        let mut groups = word.trim_matches(',').split(',');
        let could_be_one_number =
            groups.next().is_some_and(|first| first.len() <= 3) && groups.all(|group| group.len() == 3);
        let commas = word.trim_matches(',').matches(',').count();
        if (could_be_one_number && commas > 0) || (commas == 1 && !word.contains('x')) {
            return Err(format!(
                "{} could be one weight or several. Write 1500 or 2.5 for one, and put a space between several.",
                quoted(word)
            ));
        }
        for entry in word.split(',').filter(|entry| !entry.is_empty()) {
            let (count, weight) = entry.split_once('x').unwrap_or(("1", entry));
            let count = count.parse::<u32>().ok().filter(|&count| count > 0 && !weight.is_empty());
            let count = count.ok_or_else(|| {
                format!("{} is neither a weight nor a count and a weight, such as 3×6.", quoted(entry))
            })?;
            InstanceError::check_count("items", weights.len() as u64 + u64::from(count), max_items)
                .map_err(|error| error.to_string())?;
            weights.resize(weights.len() + count as usize, weight.parse()?);
        }
    }
    Ok(weights)
}
