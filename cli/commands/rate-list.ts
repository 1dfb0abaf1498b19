import { invalid, Refusal } from "@/lib/core/refusal";
import { flagOf } from "@/lib/files/list/question";
import { describeReading, type ListReading } from "@/lib/files/list/reading";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { type CallContext, respond } from "@/lib/operations/operation";
import { RATE_LIST } from "@/lib/operations/rate-list";
import { parseParameters } from "@/lib/parameters/schemas";
import type { TextParameters } from "@/lib/parameters/text";
import { MAX_LIST_BYTES } from "@/lib/rates/list/answer";
import type { ListChoices, RateList } from "@/lib/rates/schemas";
import { markedAsUtf8 } from "@/lib/text/csv";
import { formatCount, formatNumber } from "@/lib/text/format";
import { aligned, EXIT, say } from "../output";
import { collectGarbageSooner } from "../process-limits";
import { readUserBytes } from "../read-file";
import { saveFile } from "../save-file";
import { readStore } from "../with-store";

export interface ListOutput {
  readonly json: boolean;
  readonly output?: string;
}

function showProgress(done: number, all: number): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${formatNumber(done, 0)} of ${formatNumber(all, 0)} rows`);
}

function sayReading(reading: ListReading, choices: ListChoices): void {
  say(aligned(describeReading(reading, choices).map(([label, text]) => [`${label}:`, text])));
  const questions = reading.questions.map(
    ({ text, setting }) =>
      `${text} Say which with ${flagOf(setting)}${setting === "dateOrder" ? " dmy or --date-order mdy" : ""}.`,
  );
  if (questions.length > 0) throw invalid(questions.join("\n"));
}

function sayOutcome({ rows, failed, passed }: RateList): void {
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  if (passed > 0) say(`${formatCount(passed, "row")} with no date or term, such as a total, kept with no rate.`);
  if (failed === 0) return;
  say(`${failed} of ${rows.length} rows have no rate. The last column says why.`);
  process.exitCode = EXIT.failure;
}

export async function rateList(path: string, parameters: TextParameters, { json, output }: ListOutput): Promise<void> {
  const format = /\.xlsx$/i.test(output ?? "") ? "xlsx" : json ? "json" : "csv";
  if (format === "xlsx") collectGarbageSooner();
  const choices = parseParameters(RATE_LIST.input, parameters);
  try {
    const context: CallContext = {
      file: await readUserBytes(path, MAX_LIST_BYTES),
      onReading: (reading) => sayReading(reading, choices),
      onProgress: showProgress,
      onDone: sayOutcome,
    };
    const { text, sheets } = await readStore((store) => respond(RATE_LIST, store, { ...parameters, format }, context));
    const written =
      format === "json" ? `${JSON.stringify(JSON.parse(text), null, 2)}\n` : output ? markedAsUtf8(text) : text;
    if (output) saveFile(output, sheets ? await writeWorkbook(sheets) : written);
    else process.stdout.write(written);
  } catch (error) {
    throw error instanceof Refusal
      ? new Error(`${path}: ${error.field ? `${flagOf(error.field)}: ` : ""}${error.message}`)
      : error;
  }
}
