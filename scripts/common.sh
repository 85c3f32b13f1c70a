# shellcheck shell=bash
# Shared by the set-up scripts. Tools are cached outside the checkout, so a fresh clone reuses them.

cache="${XDG_CACHE_HOME:-$HOME/.cache}/bpps"
tools="$cache/tools"
mkdir -p "$cache"
export PATH="$tools/bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  if ! have apt-get; then
    say "Please install these with your package manager, then run this again: $*"
    return 1
  fi
  say "Installing with apt: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}
