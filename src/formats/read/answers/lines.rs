//! Answers in plain text. The sender stands beside a link, or on a line “Name:” above it.

use super::links::{answer_links, is_address, unescaped};
use super::sender::{SHORTEST_ID, Sender, is_number, reads_like_a_message};
use super::{Answers, MOST_ANSWERS, Submission, submissions};

/// What stands beside a link says who handed it in, unless it reads like a message.
pub(super) fn sender_beside_link(text: &str) -> Sender {
    // Proofpoint's scanner ends an address with "__;" and a code. That semicolon separates nothing.
    let text = &text.replace("__;", "__");
    let pieces =
        text.split(|c: char| c.is_whitespace() || ",;\"".contains(c)).filter(|piece| !is_address(piece));
    let pieces = pieces
        .map(|piece| piece.trim_matches(|c: char| !c.is_alphanumeric()))
        .filter(|piece| !piece.is_empty());
    let (ids, others): (Vec<&str>, Vec<&str>) =
        pieces.partition(|piece| piece.contains('@') || (is_number(piece) && piece.len() >= SHORTEST_ID));
    // Dates, times and a list's numbers come before the name.
    let names: Vec<&str> =
        others.into_iter().skip_while(|piece| !piece.contains(char::is_alphabetic)).collect();
    let name = names.join(" ");
    if reads_like_a_message(&name) || answer_links(text).len() > 1 {
        return Sender::default();
    }
    Sender { name, ids: ids.into_iter().map(str::to_owned).collect(), site_keys: Vec::new() }
}

pub(super) fn read(text: &str) -> Answers {
    let (mut found, mut named) = (Vec::<Submission>::new(), None);
    for (line, number) in text.lines().zip(1..) {
        let line = unescaped(line);
        if let Some(sender) = Sender::in_name_line(&line) {
            // This row stands for the sender, unless a link follows.
            found.extend(submissions(&sender, Some(number), ""));
            named = Some(sender);
        } else if is_address(&line) {
            let sender = named.clone().unwrap_or_else(|| sender_beside_link(&line));
            found.extend(submissions(&sender, Some(number), &line));
        }
        if found.len() > MOST_ANSWERS {
            break;
        }
    }
    let origin = match named {
        Some(_) => Some("the line “Name:” above each link"),
        None => found.iter().any(|found| !found.sender.is_unknown()).then_some("the words beside each link"),
    };
    let notices = Vec::from_iter(origin.map(|origin| format!("The sender is taken from {origin}.")));
    Answers { submissions: found, notices, sheet: None }
}
