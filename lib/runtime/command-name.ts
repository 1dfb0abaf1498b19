/** How this installation is run from a terminal. A checkout has no `riskfree` on its path. */
export function commandName(script = process.argv[1] ?? ""): string {
  return script.endsWith("riskfree.js") && !script.includes("node_modules") ? "node bin/riskfree.js" : "riskfree";
}
