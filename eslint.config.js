import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import folders from "./scripts/lint-folders.js";

const TESTS = ["**/*.test.ts", "test/**", "e2e/**"];

/** Imports point only towards the engine: a layer may not import the folders and packages listed for it. */
function layer(files, forbidden, packages = []) {
  const patterns = [
    { regex: `^(\\.\\./)+(src/)?(${forbidden.join("|")})/`, message: "Imports point only towards the engine." },
    ...packages.map((name) => ({ regex: `^${name}`, message: "This layer runs without it." })),
  ];
  return { files: [files], ignores: TESTS, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  globalIgnores(["dist", "build", "src/engine/kernels/compiled", "test-results", "playwright-report"]),
  js.configs.recommended,
  typescript.configs.strict,
  // In a test, a value that is missing should fail it.
  { files: TESTS, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "max-lines": ["error", { max: 400 }],
      eqeqeq: "error",
    },
  },
  {
    files: ["src/{charts,shell,study,views}/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["{src,workers,bench}/**/*.{ts,tsx}"],
    ignores: TESTS,
    plugins: { spillscope: { rules: { folders } } },
    rules: { "spillscope/folders": "error" },
  },
  layer(
    "src/engine/**",
    ["workers", "study", "charts", "exports", "shell", "views", "cli"],
    ["react", "zustand", "node:", "d3"],
  ),
  layer("workers/**", ["study", "charts", "shell", "views", "cli"], ["react", "node:"]),
  layer("src/study/**", ["charts", "shell", "views", "cli"]),
  layer("src/charts/**", ["workers", "study", "shell", "views", "cli"]),
  layer("src/exports/**", ["workers", "study", "shell", "views", "cli"], ["react"]),
  layer("src/shell/**", ["views", "cli"]),
  layer("src/library/**", ["workers", "study", "charts", "exports", "shell", "views", "cli"], ["react", "node:"]),
  layer("src/cli/**", ["charts", "shell", "views"], ["react"]),
);
