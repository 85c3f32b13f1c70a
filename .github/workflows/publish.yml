# Tests every push, and publishes the default branch to GitHub Pages.
name: Test and publish

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}

env:
  PUBLISHES: ${{ github.event_name != 'pull_request' && github.ref_name == github.event.repository.default_branch }}

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, since Ubuntu has Chromium and Firefox only as snaps.
    container:
      image: rust:1.95-bookworm
      options: --shm-size=2g
    timeout-minutes: 60
    permissions:
      contents: read
      pages: read
    outputs:
      publishes: ${{ env.PUBLISHES }}
      has-pages: ${{ steps.pages.outcome == 'success' }}
    steps:
      - uses: actions/checkout@v5
        with:
          # A test installs the crate from this repository, and cargo cannot fetch from a shallow one.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - name: Let git use a checkout that another user owns
        run: |
          git config --global --add safe.directory '*'
          # Firefox refuses to run as root in a home that is not root's.
          chown root "$HOME"
      - uses: actions/cache@v5
        with:
          path: ~/.cache/bpps
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/setup-*.sh') }}
      - run: make test
      - id: pages
        if: env.PUBLISHES == 'true'
        # This step fails while Pages is off, as it is in a new fork. The tests have still passed.
        continue-on-error: true
        uses: actions/configure-pages@v6
      - name: Build with the site's address
        if: steps.pages.outcome == 'success'
        run: make dist
        env:
          BPPS_URL: ${{ steps.pages.outputs.base_url }}/
      - if: steps.pages.outcome == 'success'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  pages-is-off:
    name: publish (Pages is off)
    needs: test
    if: needs.test.outputs.publishes == 'true' && needs.test.outputs.has-pages != 'true'
    runs-on: ubuntu-latest
    steps:
      - name: Say what to switch on
        run: |
          message='The site was not published, because GitHub Pages is off. Open Settings → Pages, and under Source choose "GitHub Actions". Then run this workflow again.'
          echo "::warning::$message"
          echo "$message" >> "$GITHUB_STEP_SUMMARY"

  publish:
    needs: test
    if: needs.test.outputs.has-pages == 'true'
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
