import { spawn } from "node:child_process";
import { once } from "node:events";

import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../../bin/riskfree.js", import.meta.url));

/** A launcher for tests of permissions. Root may write anywhere, unless it gives up that right. */
export const AS_PLAIN_USER = [
  ...(process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : []),
  process.execPath,
  COMMAND,
];

/** A launcher under which no file grows past so many blocks. Writes then fail as on a full disk, with no privilege. */
export const onFullDisk = (blocks) => ["sh", "-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, COMMAND];

/** A privileged port of this machine that no test opens, so that nothing can reach a real publisher. */
const NO_NETWORK = "http://127.0.0.1:2";

export function environment(folder, variables = {}) {
  const { PATH, TZ, SystemRoot } = process.env;
  return { PATH, TZ, SystemRoot, RISKFREE_DATA: folder, RISKFREE_MIRROR: NO_NETWORK, ...variables };
}

/** Starts the real command. `done` gives its exit status and all that it printed. A null `input` leaves that open. */
export function start(folder, words, { env = {}, input = "", launcher = [process.execPath, COMMAND] } = {}) {
  const child = spawn(launcher[0], [...launcher.slice(1), ...words], { env: environment(folder, env), cwd: folder });
  child.stdin.on("error", () => {});
  if (input !== null) child.stdin.end(input);
  const printed = { stdout: "", stderr: "" };
  for (const name of Object.keys(printed))
    child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
  const done = once(child, "close").then(([status]) => ({ status, ...printed }));
  return { child, done };
}

export function riskfree(folder, words, options = {}) {
  return start(folder, words, options).done;
}

export async function serve(folder, { sync = false, ...options } = {}) {
  const { child, done } = start(folder, ["serve", "--port", "0", ...(sync ? [] : ["--no-sync"])], options);
  const address = await new Promise((resolve, reject) => {
    child.stdout.on("data", (chunk) => resolve(/http:\S+/.exec(chunk)?.[0]));
    done.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)));
  });
  return {
    address,
    child,
    done,
    get: async (path) => (await fetch(address + path)).json(),
    page: async (path) => (await fetch(address + path)).text(),
    stop() {
      child.kill("SIGTERM");
      return done;
    },
  };
}
