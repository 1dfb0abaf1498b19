import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "@/lib/core/refusal";
import { storeFile } from "@/lib/store/connection";
import { inspectStore } from "@/lib/store/migrate";
import { explainStoreError, unwritableFolder } from "@/lib/store/store-error";

/** One line of the doctor's report. */
export interface Finding {
  readonly subject: string;
  readonly ok: boolean;
  readonly text: string;
}

const OLDEST_NODE = [20, 19] as const;

export function checkNode(version = process.versions.node): Finding {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const ok = major > OLDEST_NODE[0] || (major === OLDEST_NODE[0] && minor >= OLDEST_NODE[1]);
  const text = ok
    ? `${version} on ${process.platform}`
    : `${version} is too old. Install ${OLDEST_NODE.join(".")} or later.`;
  return { subject: "Node", ok, text };
}

function finding(subject: string, folder: string, describe: () => string): Finding {
  try {
    return { subject, ok: true, text: describe() };
  } catch (error) {
    return { subject, ok: false, text: messageOf(explainStoreError(error, folder)) };
  }
}

function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

/** It creates and migrates nothing. */
export function checkStore(folder: string): Finding[] {
  return [
    finding("Data folder", folder, () => {
      const nearest = nearestExisting(folder);
      if (!statSync(nearest).isDirectory()) throw unwritableFolder(folder);
      accessSync(nearest, constants.W_OK);
      return nearest === folder ? folder : `${folder}, not created yet`;
    }),
    finding("Store", folder, () => {
      if (!existsSync(storeFile(folder))) return "none yet; the first command creates it";
      accessSync(storeFile(folder), constants.W_OK);
      const { format, current } = inspectStore(folder);
      return `format ${format}, undamaged${format < current ? `; the next command migrates it to format ${current}` : ""}`;
    }),
  ];
}
