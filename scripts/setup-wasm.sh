#!/usr/bin/env bash
# Installs what a WebAssembly build needs and is missing: the target, wasm-pack and wasm-bindgen.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/common.sh
. scripts/common.sh

# The last that compiles with the rust-version in Cargo.toml.
wasm_pack_version=0.14.0
target=wasm32-unknown-unknown
root="$cache/debian-rust"
# A server that cannot be reached may keep rustup waiting instead of refusing it.
rustup_seconds=90
# The exit status of `timeout`.
timed_out=124

has_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]; }

# For machines that reach package registries but not rustup's server: unpack Debian's recent
# compiler and build its standard library for WebAssembly.
build_debian_toolchain() {
  say "Building $target from Debian's Rust instead (about 2 minutes, once)"
  apt_install libgit2-1.5 libssh2-1
  local work library llvm host
  work=$(mktemp -d)
  library=$(apt-cache depends libstd-rust-web-dev | grep -o 'libstd-rust-web-[0-9.]\+' | head -n 1)
  llvm=$(apt-cache depends "$library" | grep -o 'libllvm[0-9]\+' | head -n 1)
  apt_install "$llvm" "lld-${llvm#libllvm}"
  (cd "$work" && apt-get download -qq rustc-web cargo-web rust-web-clippy rust-web-src libstd-rust-web-dev "$library" 2>/dev/null)
  rm -rf "$root"
  for package in "$work"/*.deb; do dpkg -x "$package" "$root"; done

  host=$(rustc --print host-tuple)
  mkdir -p "$root/usr/lib/rustlib/$host/bin" "$root/usr/lib/rustlib/$target/lib"
  ln -sf "$(command -v "lld-${llvm#libllvm}")" "$root/usr/lib/rustlib/$host/bin/rust-lld"
  cargo new --quiet --lib --vcs none "$work/empty"
  (
    cd "$work/empty"
    PATH="$root/usr/bin:$PATH" LD_LIBRARY_PATH="$root/usr/lib/$(uname -m)-linux-gnu" \
      RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
      cargo build --release --target-dir target --target "$target" -Zbuild-std=std,panic_abort,test
    find "target/$target/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
      -exec cp {} "$root/usr/lib/rustlib/$target/lib/" \;
  )
  rm -rf "$work"
  touch "$root/ready"
}

# Only some Debian releases package this compiler. Ubuntu and macOS do not.
has_debian_toolchain() {
  have apt-get && as_root apt-get update -qq && apt-cache show libstd-rust-web-dev >/dev/null 2>&1
}

# Says why, if it fails. rustup prints its own errors above that.
add_with_rustup() {
  if ! have rustup; then
    say "rustup is not installed. Get it from https://rustup.rs"
    return 1
  fi
  local limit=(env) status=0
  if have timeout; then limit=(timeout "$rustup_seconds"); fi
  "${limit[@]}" rustup target add "$target" || status=$?
  case $status in
    0) ;;
    "$timed_out") say "rustup did not finish in $rustup_seconds seconds" ;;
    *) say "rustup failed with the error above" ;;
  esac
  return $status
}

if ! has_target && [ ! -f "$root/ready" ]; then
  say "Adding the $target target"
  if ! add_with_rustup; then
    if ! has_debian_toolchain; then
      say "Run 'rustup target add $target' yourself, and then run this again"
      exit 1
    fi
    build_debian_toolchain
  fi
fi

scripts/setup-tool.sh wasm-pack "$wasm_pack_version"
# The tool must match the crate exactly.
scripts/setup-tool.sh wasm-bindgen "$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')"
