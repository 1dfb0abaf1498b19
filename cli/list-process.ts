import { writeSync } from "node:fs";
import { constants, setPriority } from "node:os";
import { z } from "zod";
import { bytesWithin } from "@/lib/files/user-file";
import { MOST_LIST_BYTES } from "@/lib/rates/list/answer";
import { replyToList } from "@/lib/server/list-reply";
import { readSettings } from "@/lib/settings";
import { openReader } from "@/lib/store/reader";

// Started by the server for one list: its parameters are the argument, and its bytes the input.
// The output is a line with the status and the headers, and then the body.

/** At once, since the work does not pause for a queue to drain. */
function write(piece: string | Uint8Array): void {
  const bytes = Buffer.from(piece);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(1, bytes, sent);
}

setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
const parameters = z.record(z.string(), z.string()).parse(JSON.parse(process.argv[2] ?? "{}"));
const reader = openReader(readSettings().dataFolder);
await replyToList(reader, parameters, await bytesWithin(process.stdin, MOST_LIST_BYTES), {
  head: (status, headers) => write(`${JSON.stringify({ status, headers })}\n`),
  write,
});
reader.close();
