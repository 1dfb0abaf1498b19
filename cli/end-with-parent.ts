import { Worker } from "node:worker_threads";

const WATCH = `
  const parent = require("node:worker_threads").workerData;
  setInterval(() => process.ppid === parent || process.kill(process.pid, "SIGKILL"), 200);`;

/** Ends this process if the one that started it is killed. From a thread, since the main one may be busy for a minute. */
export function endWithParent(parent: number): void {
  new Worker(WATCH, { eval: true, workerData: parent }).unref();
}
