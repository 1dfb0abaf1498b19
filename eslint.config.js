import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import typescript from "typescript-eslint";

const BASICS = ["finance", "catalog", "text", "charts"];
const STORED = [...BASICS, "files", "publishers", "store"];
const READING = [...STORED, "series", "rates"];

/** The layers that each layer may import. See docs/architecture.md. */
const LAYERS = {
  "lib/finance": [],
  "lib/text": ["finance"],
  "lib/charts": ["finance", "text"],
  "lib/catalog": ["finance", "text"],
  "lib/files": BASICS,
  "lib/publishers": [...BASICS, "files"],
  "lib/store": BASICS,
  "lib/series": STORED,
  "lib/rates": READING,
  "lib/calculators": READING,
  "lib/api": [...READING, "calculators"],
  "lib/server": [...READING, "api"],
  jobs: [...STORED, "series"],
  app: [...READING, "calculators", "api"],
  cli: [...READING, "calculators", "server", "jobs"],
};

/** What must run in a browser may import only these, besides types. */
const FOR_BROWSERS = {
  files: ["lib/calculators/**", "lib/rates/day/**"],
  ignores: ["lib/calculators/{run,reply,market/reader}.ts"],
  rules: {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(?!\\.|@/lib/(${BASICS.join("|")}|core|parameters/text|warnings/warning|rates/day|series/history/gaps)\\b)|/(run|reply|reader|quotes|schemas)$(?<!finance/quotes)`,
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
  if (folder === "lib/finance")
    patterns.push({ regex: "^node:|/clock$", message: "The mathematics has no I/O and no clock." });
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
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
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
