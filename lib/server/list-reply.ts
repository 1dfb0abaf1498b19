import { errorReply } from "@/lib/api/http-reply";
import { type ListReading, readList } from "@/lib/files/list/reading";
import { readUserTables } from "@/lib/files/user-file";
import { writeWorkbook, XLSX_TYPE } from "@/lib/files/workbook/write";
import { choiceSchema, parseParameters } from "@/lib/parameters/schemas";
import { answerRateList, listQuery, MAX_LIST_BYTES } from "@/lib/rates/list/answer";
import { previewOf } from "@/lib/rates/list/preview";
import { answerAsSheets } from "@/lib/rates/list/workbook";
import type { Reader } from "@/lib/store/reader";
import { toCsv } from "@/lib/text/csv";
import type { Parameters } from "@/lib/parameters/text";

const listRequest = listQuery.extend({
  format: choiceSchema(["json", "csv", "xlsx", "reading", "progress"]).default("json"),
});

/** Where a reply goes, in the order of an HTTP response. */
export interface ReplyWriter {
  head(status: number, headers: Readonly<Record<string, string>>): void;
  write(piece: string | Uint8Array): void;
}

const download = (type: string, name: string): Record<string, string> => ({
  "content-type": type,
  "content-disposition": `attachment; filename="${name}"`,
});

/** `progress` is lines of JSON: counts while it works, and the answered list last. */
export async function replyToList(
  reader: Reader,
  parameters: Parameters,
  bytes: Uint8Array,
  out: ReplyWriter,
): Promise<void> {
  let hasBegun = false;
  function send(headers: Readonly<Record<string, string>>, piece: string | Uint8Array, status = 200): void {
    if (!hasBegun) out.head(status, { "cache-control": "no-store", "x-accel-buffering": "no", ...headers });
    hasBegun = true;
    out.write(piece);
  }
  const sendJson = (value: unknown, type = "application/json"): void =>
    send({ "content-type": type }, `${JSON.stringify(value)}\n`);
  const sendLine = (value: unknown): void => sendJson(value, "application/x-ndjson");
  try {
    const { format, ...choices } = parseParameters(listRequest, parameters);
    const read = (): ListReading => readList(readUserTables(bytes, MAX_LIST_BYTES), choices);
    if (format === "reading") return sendJson(previewOf(read()));
    if (format === "xlsx") {
      // The reading is let go first, since writing a workbook needs the room.
      const sheets = reader.read((store) => answerAsSheets(store, read(), choices).sheets);
      return send(download(XLSX_TYPE, "rates.xlsx"), await writeWorkbook(sheets));
    }
    const onProgress = format === "progress" ? (done: number, all: number): void => sendLine({ done, all }) : undefined;
    const list = reader.read((store) => answerRateList(store, read(), choices, { onProgress }));
    if (format === "csv") send(download("text/csv; charset=utf-8", "rates.csv"), toCsv([list.columns, ...list.rows]));
    else (format === "json" ? sendJson : sendLine)(list);
  } catch (error) {
    const { status, headers, body = "" } = errorReply(error);
    send(headers, body, status);
  }
}
