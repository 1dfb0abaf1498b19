import { readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"] as const;
/** SQLite keeps a journal beside the file that it writes. */
const PART_FILE = /^\.riskfree-(\d+)\.part(-journal)?$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Those of this process, and those that a killed one could not remove. */
function removePartFiles(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = Number(PART_FILE.exec(name)?.[1]);
      if (pid === process.pid || (pid > 0 && !isRunning(pid))) rmSync(join(folder, name), { force: true });
    }
  } catch {
    // The writing itself meets any fault of the folder that matters, and names it.
  }
}

/** The target appears whole or not at all. Ctrl-C and its like wait for the moment that this takes. */
export function writeWholeFile(target: string, write: (partFile: string) => void): void {
  const folder = dirname(target);
  const partFile = join(folder, `.riskfree-${process.pid}.part`);
  const hold = (): void => undefined;
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  try {
    removePartFiles(folder);
    write(partFile);
    renameSync(partFile, target);
  } finally {
    removePartFiles(folder);
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
  }
}
