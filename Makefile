.PHONY: serve dev dist test bench bench-exact bench-worst lint setup-build setup-test

# Tests on the public benchmark files run when BPPS_DATA names their folder.
WITH_DATA = $(if $(BPPS_DATA),-- --include-ignored)
WASM = --lib --target wasm32-unknown-unknown --no-default-features

serve: dist
	@node scripts/serve.mjs

dev: setup-build
	@node scripts/dev.mjs

dist: setup-build
	@node scripts/build/main.mjs

# The tests follow the links that they copy, so those must lead to their own server.
test: export BPPS_URL =
test: dist lint
	@echo "==> Rust tests"
	cargo test --locked $(WITH_DATA)
	@echo "==> Package and browser tests"
	npx playwright test

# The type checker reads the bindings that dist generates.
lint: dist setup-test
	@echo "==> Linters and the type checker"
	cargo fmt --check
	cargo clippy --locked --all-targets --all-features -- -D warnings
	scripts/wasm-env.sh cargo clippy --locked $(WASM) --features ui,api,solver -- -D warnings
	npx eslint --max-warnings 0 .
	npx tsc && npx tsc -p www/offline
	npx action-validator .github/workflows/publish.yml
	if command -v shellcheck >/dev/null; then shellcheck -x scripts/*.sh .ci/run; else echo "==> Skipped: shellcheck"; fi

bench: dist setup-test
	@node benches/libraries.mjs
	@node benches/page.mjs

bench-exact: dist
	@node benches/exact.mjs

bench-worst:
	@node benches/worst.mjs

setup-build: node_modules/.package-lock.json
	@scripts/setup-wasm.sh

setup-test:
	@scripts/setup-test.sh

node_modules/.package-lock.json: package-lock.json
	@echo "==> Installing the Node packages"
	npm ci --ignore-scripts --no-audit --no-fund
