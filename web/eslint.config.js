// Paths are from the project's root, where `npm run lint` starts the linter.

import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  js.configs.recommended,
  ...typescript.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["src/view/report/**", "web/page/**/*.ts"].map((files) => [files, "**/*.{js,ts}"]),
    languageOptions: { globals: globals.browser },
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "The user's text must stay text.",
        })),
      ],
    },
  },
  {
    files: ["web/*.js", "web/tests/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
