import { existsSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { writeWholeFile } from "@/lib/store/whole-file";

/** Node's and SQLite's codes for a disk that takes no more. */
const NO_SPACE = /^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR)/;

export function cannotWrite(path: string, cause: unknown): Error {
  const { code = "" } = cause as NodeJS.ErrnoException;
  const remedy = NO_SPACE.test(code)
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
