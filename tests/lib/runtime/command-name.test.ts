import { expect, test } from "vitest";
import { commandName } from "@/lib/runtime/command-name";

test.each([
  ["/home/me/riskfree/bin/riskfree.js", "node bin/riskfree.js"],
  ["/usr/local/bin/riskfree", "riskfree"],
  ["C:\\npm\\node_modules\\riskfree\\bin\\riskfree.js", "riskfree"],
])("run as %s, the command is %s", (script, name) => {
  expect(commandName(script)).toBe(name);
});
