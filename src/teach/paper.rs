//! The paper whose results the page teaches.

pub(crate) const AUTHORS: &str = "Baldacci, Ciccarelli, Dose, Coniglio and Furini";
pub(crate) const TITLE: &str = "A first approximation algorithm for the Bin Packing Problem with Setups";
pub(crate) const SHORT: &str = "Baldacci et al. (2025)";
pub(crate) const ARXIV: &str = "arXiv:2512.24785";
pub(crate) const URL: &str = "https://arxiv.org/abs/2512.24785";

pub(crate) const BIBTEX: &str = "@misc{baldacci2025bpps,
  author        = {Baldacci, Roberto and Ciccarelli, Fabio and Dose, Valerio and Coniglio, Stefano and Furini, Fabio},
  title         = {A first approximation algorithm for the {Bin Packing Problem with Setups}},
  year          = {2025},
  eprint        = {2512.24785},
  archivePrefix = {arXiv},
  url           = {https://arxiv.org/abs/2512.24785}
}
";

/// Whether some text names one of the paper's numbered results. The paper must then be named beside it.
pub(crate) fn is_cited_in(text: &str) -> bool {
    ["Proposition 1", "Proposition 2", "Theorem 1", "Corollary 1", "Corollary 2"]
        .iter()
        .any(|result| text.contains(result))
}
