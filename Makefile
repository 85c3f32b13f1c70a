.PHONY: serve dev dist check test pictures help bench bench-exact bench-worst lint setup-build setup-test

# Tests on the public benchmark files run when BPPS_DATA names their folder.
WITH_DATA = $(if $(BPPS_DATA),-- --include-ignored)
WASM = --lib --target wasm32-unknown-unknown --no-default-features

serve: dist ## Builds the page and prints its address
	@node scripts/serve.mjs

dev: setup-build ## Serves a quick build, and builds it again at each reload
	@node scripts/dev.mjs

dist: setup-build ## Writes the site to dist/ and the JavaScript package to pkg/
	@node scripts/build/main.mjs

check: ## Runs rustfmt, clippy and the Rust tests, with no browser
	cargo fmt --check
	cargo clippy --locked --all-targets --all-features -- -D warnings
	cargo test --locked --quiet $(WITH_DATA)

# The tests follow the links that they copy, so those must lead to their own server.
test: export BPPS_URL =
test: dist lint ## Runs the linters and every test
	@echo "==> Rust tests"
	cargo test --locked $(WITH_DATA)
	@echo "==> Package and browser tests"
	npx playwright test

# The type checker reads the bindings that dist generates.
lint: dist setup-test ## Runs the linters and the type checker
	@echo "==> Linters and the type checker"
	cargo fmt --check
	cargo clippy --locked --all-targets --all-features -- -D warnings
	scripts/wasm-env.sh cargo clippy --locked $(WASM) --features ui,api,solver -- -D warnings
	npx eslint --max-warnings 0 .
	npx tsc && npx tsc -p www/offline
	npx action-validator .github/workflows/publish.yml
	if command -v shellcheck >/dev/null; then shellcheck -x scripts/*.sh .ci/run; else echo "==> Skipped: shellcheck"; fi

pictures: dist setup-test ## Renews the pictures in docs/
	@node scripts/pictures.mjs

bench: dist setup-test ## Times the page and the heuristics
	@node benches/libraries.mjs
	@node benches/page.mjs

bench-exact: dist ## Measures the exact solver and its proofs
	@node benches/exact.mjs
	@node benches/proofs.mjs

bench-worst: ## Searches for each algorithm's worst cases
	@node benches/worst.mjs

help: ## Prints this list
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-12s %s\n", $$1, $$2 }' Makefile

setup-build: node_modules/.package-lock.json
	@scripts/setup-wasm.sh

setup-test:
	@scripts/setup-test.sh

node_modules/.package-lock.json: package-lock.json
	@echo "==> Installing the Node packages"
	npm ci --ignore-scripts --no-audit --no-fund
