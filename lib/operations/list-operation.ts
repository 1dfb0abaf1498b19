import type { z } from "zod";
import { type AnsweredList, MAX_LIST_BYTES, type OnProgress } from "@/lib/files/list/answered";
import type { ReadingLine } from "@/lib/files/list/describe";
import type { ListQuestion } from "@/lib/files/list/question";
import type { Table } from "@/lib/files/table";
import { readUserTables } from "@/lib/files/user-file";
import type { SheetPlan } from "@/lib/files/workbook/sheet-plan";
import { XLSX_TYPE } from "@/lib/files/workbook/write";
import type { Snapshot } from "@/lib/store/reader";
import { toCsv } from "@/lib/text/csv";
import type { CallContext, Operation } from "./operation";

/** A file that has been read, and the ways to answer it. */
export interface ReadList<List> {
  /** For its downloads, without an extension. */
  readonly fileName: string;
  readonly lines: readonly ReadingLine[];
  readonly questions: readonly ListQuestion[];
  preview(): object;
  answer(store: Snapshot, onProgress?: OnProgress): List;
  answerAsSheets(store: Snapshot, onProgress?: OnProgress): { list: List; sheets: SheetPlan[] };
}

/** Every list has the same formats. */
export function listOperation<Input extends z.ZodObject, List extends AnsweredList>(
  about: Pick<Operation<Input>, "name" | "summary" | "example" | "input" | "output">,
  read: (tables: () => Table[], input: z.output<Input>) => ReadList<List>,
): Operation<Input, List> {
  function open(input: z.output<Input>, { file = new Uint8Array(), onReading }: CallContext): ReadList<List> {
    const opened = read(() => readUserTables(file, MAX_LIST_BYTES), input);
    onReading?.(opened.lines, opened.questions);
    return opened;
  }
  function answer(store: Snapshot, opened: ReadList<List>, { onProgress, onDone }: CallContext): List {
    const list = opened.answer(store, onProgress);
    onDone?.(list);
    return list;
  }
  return {
    ...about,
    takesFile: true,
    handler: (store, input, context) => answer(store, open(input, context), context),
    formats: {
      csv: {
        type: "text/csv",
        handler(store, input, context) {
          const opened = open(input, context);
          const { columns, rows } = answer(store, opened, context);
          return { text: toCsv([columns, ...rows]), fileName: `${opened.fileName}.csv` };
        },
      },
      xlsx: {
        type: XLSX_TYPE,
        handler(store, input, context) {
          const opened = open(input, context);
          const { list, sheets } = opened.answerAsSheets(store, context.onProgress);
          context.onDone?.(list);
          return { sheets, text: "", fileName: `${opened.fileName}.xlsx` };
        },
      },
      // How the file would be read, without answering it.
      reading: {
        type: "application/json",
        handler: (_store, input, context) => ({ text: JSON.stringify(open(input, context).preview()) }),
      },
      // The last of its lines. The transport writes one before it for each report of progress.
      progress: {
        type: "application/x-ndjson",
        handler: (store, input, context) => ({
          text: `${JSON.stringify(answer(store, open(input, context), context))}\n`,
        }),
      },
    },
  };
}
