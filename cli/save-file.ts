import { existsSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { messageOf } from "@/lib/core/refusal";
import { writeWholeFile } from "@/lib/store/whole-file";

export function cannotWrite(path: string, cause: unknown): Error {
  const remedy = /full|I\/O|ENOSPC|EDQUOT|EFBIG/.test(messageOf(cause))
    ? "free some space on its disk"
    : `make ${dirname(resolve(path))} a writable folder`;
  return new Error(`Cannot write ${path}: ${remedy}.`, { cause });
}

/** Never over a file that is there. */
export function saveFile(path: string, content: string | Uint8Array): void {
  if (existsSync(path)) throw new Error(`${path}: It exists already, and is left as it is. Choose another name.`);
  try {
    writeWholeFile(path, (partFile) => writeFileSync(partFile, content, { flush: true }));
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
