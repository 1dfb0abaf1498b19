import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import typescript from "typescript-eslint";
import { noImportCycles } from "./scripts/no-import-cycles.js";

const GROUND = ["core", "finance", "runtime", "text"];
const BASICS = [...GROUND, "catalog", "charts", "parameters", "warnings"];
const STORED = [...BASICS, "files", "publishers", "settings", "store"];
const READING = [...STORED, "series", "rates"];
const ANSWERING = [...READING, "calculators", "operations", "api"];

/** The layers that each layer may import. See docs/architecture.md. */
const LAYERS = {
  "lib/core": [],
  "lib/finance": ["core"],
  "lib/runtime": ["core", "finance"],
  "lib/text": ["core", "finance"],
  "lib/charts": GROUND,
  "lib/catalog": GROUND,
  "lib/parameters": [...GROUND, "catalog"],
  "lib/warnings": [...GROUND, "catalog"],
  "lib/files": BASICS,
  "lib/publishers": [...BASICS, "files"],
  "lib/settings": ["core", "publishers"],
  "lib/store": BASICS,
  "lib/series": STORED,
  "lib/rates": READING,
  "lib/calculators": READING,
  "lib/operations": [...READING, "calculators"],
  "lib/api": ANSWERING,
  "lib/server": ANSWERING,
  jobs: [...STORED, "series"],
  app: ANSWERING,
  cli: [...ANSWERING, "server", "jobs"],
};

/** What must run in a browser may import only these, besides types. */
const FOR_BROWSERS = {
  files: ["lib/calculators/**", "lib/rates/day/**"],
  ignores: ["lib/calculators/{run,reply,market/reader}.ts", "lib/calculators/list/**"],
  rules: {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(?!\\.|@/lib/(core|finance|text|catalog|charts|parameters/text|warnings/warning|rates/day|series/history/gaps)\\b)|/(run|reply|reader|quotes|schemas)$(?<!finance/quotes)`,
            allowTypeImports: true,
            message: "A calculator runs in a browser: no store, no Node and no library.",
          },
        ],
      },
    ],
  },
};

const PURE_COMPUTE = {
  files: ["lib/calculators/*/compute.ts"],
  rules: {
    "no-restricted-syntax": [
      "error",
      {
        selector:
          "ImportDeclaration[source.value=/form|resolve|market.(day|rates)|runtime/]:not([source.value=/format$/])",
        message: "Compute is pure: it takes typed inputs, and knows no form and no market.",
      },
    ],
  },
};

const nameOf = (folder) => folder.replace("lib/", "");

function importRules([folder, allowed]) {
  const barred = Object.keys(LAYERS)
    .map(nameOf)
    .filter((name) => name !== nameOf(folder) && !allowed.includes(name));
  const patterns = [{ regex: `^(@/(lib/)?|(\\.\\./)+)(${barred.join("|")})/`, message: "Imports run one way." }];
  if (folder !== "lib/store")
    patterns.push({ regex: "^(libsql|@prisma/)|/store/generated/", message: "Only lib/store speaks to the database." });
  if (!["lib/store", "jobs"].includes(folder))
    patterns.push({ regex: "/store/(database|write-batch|sync-ledger)$", message: "Only jobs write." });
  if (folder !== "app") patterns.push({ regex: "^react", message: "React belongs in app." });
  if (folder === "lib/finance") patterns.push({ regex: "^node:", message: "The mathematics has no I/O." });
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  globalIgnores([".next", "dist", "bench/.built.js", "lib/store/generated", "next-env.d.ts", "test-results"]),
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { "no-undef": "off", eqeqeq: "error" } },
  {
    files: ["{app,bench,cli,jobs,lib}/**/*.{ts,tsx}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "no-import-cycles": noImportCycles } } },
    rules: {
      "local/no-import-cycles": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": [
        "error",
        { fixStyle: "inline-type-imports", disallowTypeAnnotations: false },
      ],
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/no-confusing-void-expression": "off",
      // It takes numbers that carry a unit for something other than numbers.
      "@typescript-eslint/no-unsafe-unary-minus": "off",
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowNumber: true, allowNullish: true, allowAny: false },
      ],
    },
  },
  { files: ["app/**"], extends: [reactHooks.configs.flat.recommended] },
  ...Object.entries(LAYERS).map(importRules),
  FOR_BROWSERS,
  PURE_COMPUTE,
);
