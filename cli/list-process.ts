import { z } from "zod";
import { contentHeaders, errorReply, type HttpReply } from "@/lib/api/http-reply";
import { bytesWithin } from "@/lib/files/user-file";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { type Operation, respond } from "@/lib/operations/operation";
import { RATE_LIST } from "@/lib/operations/rate-list";
import { MAX_LIST_BYTES } from "@/lib/files/list/answered";
import { readSettings } from "@/lib/settings/environment";
import { openReader } from "@/lib/store/reader";
import { endWithParent } from "./end-with-parent";
import { limitMemoryFor, lowerPriority } from "./process-limits";

// Started by the server for one list: its question and the server's id are the arguments, and its bytes the input.
// The output is a line with the status and the headers, and then the body.

let hasBegun = false;

function send(status: number, headers: HttpReply["headers"], piece: string | Uint8Array): void {
  const head = { status, headers: { "cache-control": "no-store", "x-accel-buffering": "no", ...headers } };
  if (!hasBegun) process.stdout.write(`${JSON.stringify(head)}\n`);
  hasBegun = true;
  process.stdout.write(piece);
}

function sendProgress(done: number, all: number): void {
  send(200, { "content-type": "application/x-ndjson" }, `${JSON.stringify({ done, all })}\n`);
}

endWithParent(Number(process.argv[3]));
lowerPriority();
const question = z.object({ operation: z.string(), parameters: z.record(z.string(), z.string()) });
const { operation: name, parameters } = question.parse(JSON.parse(process.argv[2] ?? "{}"));
const operation: Operation =
  name === RATE_LIST.name ? RATE_LIST : (await import("@/lib/operations/calculator-list")).CALCULATOR_OVER_LIST;
const reader = openReader(readSettings().dataFolder);
try {
  const file = await bytesWithin(process.stdin, MAX_LIST_BYTES);
  limitMemoryFor(file);
  const onProgress = parameters.format === "progress" ? sendProgress : undefined;
  const content = reader.read((store) => respond(operation, store, parameters, { file, onProgress }));
  send(200, contentHeaders(content), content.sheets ? await writeWorkbook(content.sheets) : content.text);
} catch (error) {
  const { status, headers, body = "" } = errorReply(error);
  send(status, headers, body);
}
reader.close();
