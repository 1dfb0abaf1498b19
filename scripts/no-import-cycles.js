// An ESLint rule. The published ones pass over `import type`, and a cycle of types misleads a reader as much.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import ts from "typescript";

/** @type {Map<string, string[]>} */
const known = new Map();

/** @type {(specifier: string, file: string, root: string) => string | undefined} */
function resolve(specifier, file, root) {
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler, paths: { "@/*": [`${root}/*`] } };
  const found = /^(@\/|\.)/.test(specifier) && ts.resolveModuleName(specifier, file, options, ts.sys).resolvedModule;
  return found && !found.resolvedFileName.includes("/generated/") ? found.resolvedFileName : undefined;
}

/** @type {(file: string, root: string) => string[]} */
function importsOf(file, root) {
  const read = () => ts.preProcessFile(readFileSync(file, "utf8")).importedFiles;
  const files = known.get(file) ?? read().flatMap(({ fileName }) => resolve(fileName, file, root) ?? []);
  known.set(file, files);
  return files;
}

/** @type {import("eslint").Rule.RuleModule} */
export const noImportCycles = {
  create({ filename, cwd, sourceCode, report }) {
    const self = filename.replaceAll("\\", "/");
    for (const { fileName, pos } of ts.preProcessFile(sourceCode.text).importedFiles) {
      const first = resolve(fileName, self, cwd);
      // Breadth first, since a Map's iterator also visits what is added on the way.
      const paths = new Map(first ? [[first, [first]]] : []);
      for (const [file, path] of paths)
        for (const next of importsOf(file, cwd)) if (!paths.has(next)) paths.set(next, [...path, next]);
      const cycle = paths.get(self)?.map((file) => relative(cwd, file));
      if (cycle) report({ loc: sourceCode.getLocFromIndex(pos), message: `Import cycle: ${cycle.join(" → ")}` });
    }
    return {};
  },
};
