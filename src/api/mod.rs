//! The JavaScript interface. `www/bpps.d.ts` gives its types, and `www/library.js` wraps it.

mod link;
mod reader;
mod solve;
mod values;
