//! The JavaScript interface. `www/bpps.d.ts` gives its types, and `www/library.js` wraps it.

mod deck;
mod figure;
mod link;
mod page;
mod preview;
mod proof;
mod solve;
mod values;
