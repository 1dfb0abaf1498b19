import { realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { noImportCycles } from "@/scripts/no-import-cycles.js";
import { newFolder } from "@/tests/support/scratch";

function messagesFor(last) {
  const cwd = realpathSync(newFolder());
  const files = { "a.ts": 'import { b } from "./b";', "b.ts": 'import { c } from "@/c";', "c.ts": last };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const config = {
    files: ["*.ts"],
    languageOptions: { parser: typescript.parser },
    plugins: { local: { rules: { cycles: noImportCycles } } },
    rules: { "local/cycles": "error" },
  };
  return new Linter({ cwd }).verify(files["a.ts"], config, join(cwd, "a.ts")).map(({ message }) => message);
}

test.each(['import { a } from "./a";', 'import type { A } from "./a";', 'export const a = () => import("./a");'])(
  "a cycle that closes with %s is refused",
  (last) => expect(messagesFor(last)).toEqual(["Import cycle: b.ts → c.ts → a.ts"]),
);

test("a chain is no cycle", () => expect(messagesFor("export const c = 1;")).toEqual([]));
