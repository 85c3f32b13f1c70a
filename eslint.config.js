import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "dist/", "pkg/", "test-results/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["www/**"], languageOptions: { globals: { ...globals.browser, BUILD: "readonly", LIBRARY: "readonly", MOUNTING: "readonly", OFFLINE: "readonly" } } },
  { files: ["scripts/**", "*.config.js"], languageOptions: { globals: globals.node } },
  // These run in Node and hand functions to the browser.
  { files: ["tests/**", "benches/**", "scripts/pictures.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
