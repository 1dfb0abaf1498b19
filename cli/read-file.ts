import { createReadStream } from "node:fs";
import { invalid } from "@/lib/core/refusal";
import { bytesWithin } from "@/lib/files/user-file";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "The file may not be read.",
  EPERM: "The file may not be read.",
  EBUSY: "Another program has the file open. Close it there first.",
};

/** A file, or standard input for `-`. */
export async function readUserBytes(path: string, maxBytes: number): Promise<Uint8Array> {
  try {
    return await bytesWithin(path === "-" ? process.stdin : createReadStream(path), maxBytes);
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""];
    throw reason ? invalid(reason) : error;
  }
}
