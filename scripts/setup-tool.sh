#!/usr/bin/env bash
# Puts one version of wasm-pack or wasm-bindgen in the tool cache: prebuilt if it can be had, else compiled.
# Usage: setup-tool.sh NAME VERSION
set -euo pipefail
# shellcheck source=scripts/common.sh
. "$(dirname "$0")/common.sh"

name=$1
version=$2
releases="${BPPS_RELEASES:-https://github.com/wasm-bindgen}"
# A blocked network may never answer, and compiling takes about a minute.
connect_seconds=5
download_seconds=60

is_wanted_version() { [ "$("$1" --version 2>/dev/null)" = "$name $version" ]; }

platform() {
  case "$(uname -s) $(uname -m)" in
    "Linux x86_64") echo x86_64-unknown-linux-musl ;;
    "Linux aarch64") echo aarch64-unknown-linux-musl ;;
    "Darwin x86_64") echo x86_64-apple-darwin ;;
    "Darwin arm64") echo aarch64-apple-darwin ;;
    *) return 1 ;;
  esac
}

# Prints the HTTP status, which is 000 if the server did not answer.
fetch() {
  curl --silent --location --connect-timeout "$connect_seconds" --max-time "$download_seconds" \
    --write-out '%{http_code}' --output "$2" "$1" || true
}

sha256_of() {
  if have sha256sum; then sha256sum "$1"; else shasum -a 256 "$1"; fi | cut -d ' ' -f 1
}

# wasm-bindgen publishes a checksum beside each archive. Only "not found" means that a release has none.
is_as_published() {
  local address=$1 archive=$2
  case "$(fetch "$address.sha256sum" "$work/checksum")" in
    200)
      [ "$(sha256_of "$archive")" = "$(cut -d ' ' -f 1 "$work/checksum")" ] && return
      say "The download of $name does not match its published checksum, so it is not used"
      return 1
      ;;
    404) say "$name $version has no published checksum, so its download is not checked" ;;
    *)
      say "The checksum of $name could not be fetched, so its download is not used"
      return 1
      ;;
  esac
}

download() {
  local tag=$version folder address archive="$work/archive.tar.gz"
  [ "$name" = wasm-pack ] && tag="v$version"
  folder="$name-$tag-$(platform)" || return 1
  address="$releases/$name/releases/download/$tag/$folder.tar.gz"
  [ "$(fetch "$address" "$archive")" = 200 ] &&
    is_as_published "$address" "$archive" &&
    tar -xzf "$archive" -C "$work" 2>/dev/null &&
    is_wanted_version "$work/$folder/$name" &&
    mv "$work/$folder/$name" "$tools/bin/"
}

# Unoptimised, since each runs for seconds and optimising it takes minutes.
compile() {
  local crate=(--locked wasm-pack)
  # Its default feature compiles a large TLS library, for a test runner that is not used here.
  [ "$name" = wasm-bindgen ] && crate=(--no-default-features --bin wasm-bindgen wasm-bindgen-cli)
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --force --root "$tools" --version "$version" "${crate[@]}"
}

if is_wanted_version "$name"; then exit; fi
mkdir -p "$tools/bin"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
if download; then
  say "Downloaded $name $version"
else
  say "No prebuilt $name $version could be had, so it is compiled (about a minute, once)"
  compile
fi
