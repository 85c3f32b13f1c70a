#!/usr/bin/env bash
# Installs what the tests and linters need and is missing. Without apt, only Chromium is a must.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/common.sh
. scripts/common.sh

found() {
  node --input-type=module -e 'import { locate } from "./scripts/programs.mjs"; process.exit(locate(process.argv[1]) ? 0 : 1)' "$1"
}
# Debian packages TikZ apart from pdflatex.
lacks_tikz() { have kpsewhich && ! kpsewhich tikz.sty >/dev/null; }

extras=()
found firefox || extras+=(firefox-esr)
found webkit || extras+=(webkit2gtk-driver)
found xvfb || extras+=(xvfb)
if ! found pdflatex || lacks_tikz; then extras+=(texlive-latex-base texlive-pictures); fi
have shellcheck || extras+=(shellcheck)

found chromium || apt_install chromium
if [ ${#extras[@]} -gt 0 ] && ! { have apt-get && apt_install "${extras[@]}"; }; then
  if [ -n "${CI:-}" ]; then
    say "Under CI nothing is skipped, and these are missing: ${extras[*]}"
    exit 1
  fi
  say "The checks that need these will be skipped: ${extras[*]}"
fi

cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
