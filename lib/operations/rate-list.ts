import { type ListReading, readList } from "@/lib/files/list/reading";
import { readUserTables } from "@/lib/files/user-file";
import { XLSX_TYPE } from "@/lib/files/workbook/write";
import { answerRateList, MAX_LIST_BYTES } from "@/lib/rates/list/answer";
import { previewOf } from "@/lib/rates/list/preview";
import { answerAsSheets } from "@/lib/rates/list/workbook";
import { type ListChoices, listQuery, listSchema, type RateList } from "@/lib/rates/schemas";
import type { Snapshot } from "@/lib/store/reader";
import { toCsv } from "@/lib/text/csv";
import { type CallContext, defineOperation } from "./operation";

function readingOf(choices: ListChoices, { file = new Uint8Array(), onReading }: CallContext): ListReading {
  const reading = readList(readUserTables(file, MAX_LIST_BYTES), choices);
  onReading?.(reading);
  return reading;
}

function answer(store: Snapshot, choices: ListChoices, context: CallContext): RateList {
  return answerRateList(store, readingOf(choices, context), choices, context);
}

export const RATE_LIST = defineOperation({
  name: "rate/list",
  summary: "A rate for each row of a CSV or xlsx file with a date and a term or an end date",
  example: { kind: "zero", format: "csv" },
  input: listQuery,
  takesFile: true,
  handler: answer,
  output: listSchema,
  formats: {
    csv: {
      type: "text/csv",
      handler(store, choices, context) {
        const { columns, rows } = answer(store, choices, context);
        return { text: toCsv([columns, ...rows]), fileName: "rates.csv" };
      },
    },
    xlsx: {
      type: XLSX_TYPE,
      handler(store, choices, context) {
        const sheets = answerAsSheets(store, readingOf(choices, context), choices, context);
        return { sheets, text: "", fileName: "rates.xlsx" };
      },
    },
    // How the file would be read, without answering it.
    reading: {
      type: "application/json",
      handler: (_store, choices, context) => ({ text: JSON.stringify(previewOf(readingOf(choices, context))) }),
    },
    // The last of its lines. The transport writes one before it for each report of progress.
    progress: {
      type: "application/x-ndjson",
      handler: (store, choices, context) => ({ text: `${JSON.stringify(answer(store, choices, context))}\n` }),
    },
  },
});
