import { fork } from "node:child_process";
import { join } from "node:path";
import { PACKAGE_ROOT } from "@/lib/installation";
import { say } from "./output";

/** A process of its own keeps parsing away from the pages, gives its memory back, and cannot take the server down. */
export function syncInOwnProcess(sources: readonly string[], stop: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const child = fork(join(PACKAGE_ROOT, "bin", "riskfree.js"), ["sync", "--scheduled", ...sources], {
      signal: stop,
      execArgv: [],
    });
    child.on("error", (error) => {
      if (!stop.aborted) say(`The sync could not run: ${error.message}`);
      if (child.pid === undefined) resolve();
    });
    child.on("exit", () => resolve());
  });
}
