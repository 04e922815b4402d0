import js from "@eslint/js";
import globals from "globals";

// ESLint runs from the top of the project, and these paths start there.
export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error", "no-shadow": "error" } },
  { files: ["resources/web/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["tests/web/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
