import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { z } from "zod";
import { PACKAGE_ROOT } from "@/lib/runtime/installation";
import { say } from "./output";

/** The server sends a source's id, and gets this back when its sync has ended. Without a source, it speaks for all. */
const syncReport = z.object({ source: z.string().optional(), crash: z.string().optional() });
export type SyncReport = z.infer<typeof syncReport>;

type Waiting = Map<string, (crash: string | undefined) => void>;

/**
 * Syncs in a process of its own, which keeps parsing away from the pages and cannot take the server down. Sources join
 * it as they fall due. When the last has ended it is let go, and gives its memory back.
 */
export function syncingInOwnProcess(stop: AbortSignal): (source: string) => Promise<void> {
  let current: { child: ChildProcess; waiting: Waiting } | undefined;

  function start(): NonNullable<typeof current> {
    const waiting: Waiting = new Map();
    const child = fork(join(PACKAGE_ROOT, "bin", "riskfree.js"), ["sync-for-server"], { signal: stop, execArgv: [] });
    function end({ source, crash }: SyncReport): void {
      for (const [id, resolve] of waiting) {
        if (id !== (source ?? id)) continue;
        waiting.delete(id);
        resolve(crash);
      }
      if (waiting.size > 0) return;
      if (current?.child === child) current = undefined;
      if (child.connected) child.disconnect();
    }
    child.on("message", (message) => end(syncReport.parse(message)));
    child.on("error", ({ code }: NodeJS.ErrnoException) => {
      if (child.pid === undefined) end({ crash: `The sync could not be started (${code}).` });
    });
    child.on("exit", (status, signal) => {
      const how = signal ? `was killed by ${signal}, perhaps for want of memory` : `ended with status ${status}`;
      if (waiting.size > 0 && !stop.aborted) say(`The sync ${how}.`);
      end({ crash: `The sync ${how}.` });
    });
    return { child, waiting };
  }

  return (source) =>
    new Promise((resolve, reject) => {
      current ??= start();
      current.waiting.set(source, (crash) => (crash === undefined ? resolve() : reject(new Error(crash))));
      if (current.child.connected) current.child.send(source);
    });
}
