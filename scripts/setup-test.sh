#!/usr/bin/env bash
# Installs what the tests and linters need and is missing.
set -euo pipefail
# shellcheck source=scripts/common.sh
. "$(dirname "$0")/common.sh"

missing=()
[ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome || missing+=(chromium)
have pdflatex && kpsewhich tikz.sty >/dev/null || missing+=(texlive-latex-base texlive-pictures)
have firefox-esr || have firefox || missing+=(firefox-esr)
have shellcheck || missing+=(shellcheck)
[ ${#missing[@]} -eq 0 ] || apt_install "${missing[@]}"

cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
