import { z } from "zod";
import { bytesWithin } from "@/lib/files/user-file";
import { MAX_LIST_BYTES } from "@/lib/rates/list/answer";
import { replyToList } from "@/lib/server/list-reply";
import { readSettings } from "@/lib/settings/environment";
import { openReader } from "@/lib/store/reader";
import { endWithParent } from "./end-with-parent";
import { collectGarbageSooner, lowerPriority } from "./process-limits";

// Started by the server for one list: its parameters and the server's id are the arguments, and its bytes the input.
// The output is a line with the status and the headers, and then the body.

endWithParent(Number(process.argv[3]));
lowerPriority();
const parameters = z.record(z.string(), z.string()).parse(JSON.parse(process.argv[2] ?? "{}"));
if (parameters.format === "xlsx") collectGarbageSooner();
const reader = openReader(readSettings().dataFolder);
await replyToList(reader, parameters, await bytesWithin(process.stdin, MAX_LIST_BYTES), {
  head: (status, headers) => process.stdout.write(`${JSON.stringify({ status, headers })}\n`),
  write: (piece) => process.stdout.write(piece),
});
reader.close();
