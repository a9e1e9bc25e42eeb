import js from "@eslint/js";
import globals from "globals";

const message = "Names come from users and must stay text; build elements with el().";
const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message }));

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  {
    files: ["bundles/{views,web}/src/main/resources/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "max-lines": ["error", 400],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-restricted-properties": ["error", ...markup],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
