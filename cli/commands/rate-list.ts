import { flagOf } from "@/lib/files/list/question";
import { describeReading, type ListReading, readList } from "@/lib/files/list/reading";
import { readUserTables } from "@/lib/files/user-file";
import { type SheetPlan, writeWorkbook } from "@/lib/files/workbook/write";
import { parseParameters } from "@/lib/parameters/schemas";
import { answerRateList, type ListChoices, listQuery, MAX_LIST_BYTES, type RateList } from "@/lib/rates/list/answer";
import { answerAsSheets } from "@/lib/rates/list/workbook";
import { invalid, Refusal } from "@/lib/core/refusal";
import { markedAsUtf8, toCsv } from "@/lib/text/csv";
import { formatCount, formatNumber } from "@/lib/text/format";
import type { Parameters } from "@/lib/parameters/text";
import { collectGarbageSooner } from "../process-limits";
import { aligned, EXIT, say } from "../output";
import { readUserBytes } from "../read-file";
import { saveFile } from "../save-file";
import { withStore } from "../with-store";

function isWorkbook({ output = "" }: Pick<ListOutput, "output">): boolean {
  return /\.xlsx$/i.test(output);
}

function showProgress(done: number, all: number): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${formatNumber(done, 0)} of ${formatNumber(all, 0)} rows`);
}

async function readAndSay(file: string, choices: ListChoices): Promise<ListReading> {
  const reading = readList(readUserTables(await readUserBytes(file, MAX_LIST_BYTES), MAX_LIST_BYTES), choices);
  say(aligned(describeReading(reading, choices).map(([label, text]) => [`${label}:`, text])));
  if (reading.questions.length > 0)
    throw invalid(
      reading.questions
        .map(
          ({ text, setting }) =>
            `${text} Say which with ${flagOf(setting)}${setting === "dateOrder" ? " dmy or --date-order mdy" : ""}.`,
        )
        .join("\n"),
    );
  return reading;
}

/** Only what is to be written outlives this, since writing a workbook needs the room. */
async function answer(file: string, choices: ListChoices, { json, output }: ListOutput): Promise<Answered> {
  const [reading, hooks] = [await readAndSay(file, choices), { onProgress: showProgress }];
  const { list, sheets } = await withStore("read", (reader) =>
    reader.read((store) =>
      isWorkbook({ output })
        ? answerAsSheets(store, reading, choices, hooks)
        : { list: answerRateList(store, reading, choices, hooks), sheets: undefined },
    ),
  );
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  const counts = { rows: list.rows.length, failed: list.failed, passed: list.passed };
  if (sheets || json) return { ...counts, content: sheets ?? `${JSON.stringify(list, null, 2)}\n` };
  const csv = toCsv([list.columns, ...list.rows]);
  return { ...counts, content: output ? markedAsUtf8(csv) : csv };
}

interface Answered extends Pick<RateList, "failed" | "passed"> {
  readonly rows: number;
  readonly content: string | SheetPlan[];
}

export interface ListOutput {
  readonly json: boolean;
  readonly output?: string;
}

export async function rateList(file: string, parameters: Parameters, output: ListOutput): Promise<void> {
  if (isWorkbook(output)) collectGarbageSooner();
  const choices = parseParameters(listQuery, parameters);
  try {
    const { rows, failed, passed, content } = await answer(file, choices, output);
    const written = typeof content === "string" ? content : await writeWorkbook(content);
    if (output.output) saveFile(output.output, written);
    else process.stdout.write(written);
    if (passed > 0) say(`${formatCount(passed, "row")} with no date or term, such as a total, kept with no rate.`);
    if (failed === 0) return;
    say(`${failed} of ${rows} rows have no rate. The last column says why.`);
    process.exitCode = EXIT.failure;
  } catch (error) {
    throw error instanceof Refusal
      ? new Error(`${file}: ${error.field ? `${flagOf(error.field)}: ` : ""}${error.message}`)
      : error;
  }
}
