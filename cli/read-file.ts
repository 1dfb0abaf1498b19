import { createReadStream } from "node:fs";
import { invalid } from "@/lib/refusal";
import { overLimit } from "@/lib/tables/user-file";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "The file may not be read.",
};

/** A file, or standard input for `-`. It stops at the limit, so a huge or endless one costs no more than that. */
export async function readUserBytes(path: string, mostBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === "-" ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > mostBytes) throw overLimit(mostBytes);
      chunks.push(chunk);
    }
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""];
    throw reason ? invalid(reason) : error;
  }
  return Buffer.concat(chunks);
}
