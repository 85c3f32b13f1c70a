#!/usr/bin/env bash
# Runs a command with the WebAssembly toolchain that setup-wasm.sh prepared.
set -euo pipefail
# shellcheck source=scripts/common.sh
. "$(dirname "$0")/common.sh"

root="$cache/debian-rust"
if [ ! -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ]; then
  PATH="$root/usr/bin:$PATH"
  LD_LIBRARY_PATH="$root/usr/lib/$(uname -m)-linux-gnu${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
  export LD_LIBRARY_PATH
fi
# Two compilers that share a target folder rebuild each other's work.
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-target}/wasm"
exec "$@"
