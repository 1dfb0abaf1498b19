import { listSchema } from "@/lib/files/list/answered";
import { describeReading } from "@/lib/files/list/describe";
import { readList } from "@/lib/files/list/reading";
import { answerRateList } from "@/lib/rates/list/answer";
import { previewOf } from "@/lib/rates/list/preview";
import { answerAsSheets } from "@/lib/rates/list/workbook";
import { listQuery } from "@/lib/rates/schemas";
import { listOperation } from "./list-operation";

export const RATE_LIST = listOperation(
  {
    name: "rate/list",
    summary: "A rate for each row of a CSV or xlsx file with a date and a term or an end date",
    example: { kind: "zero", format: "csv" },
    input: listQuery,
    output: listSchema,
  },
  (tables, choices) => {
    const reading = readList(tables(), choices);
    return {
      fileName: "rates",
      lines: describeReading(reading, choices),
      questions: reading.questions,
      preview: () => previewOf(reading),
      answer: (store, onProgress) => answerRateList(store, reading, choices, { onProgress }),
      answerAsSheets: (store, onProgress) => answerAsSheets(store, reading, choices, onProgress),
    };
  },
);
