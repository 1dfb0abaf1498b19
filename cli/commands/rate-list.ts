import { invalid, Refusal } from "@/lib/core/refusal";
import { describeReading, type ListReading } from "@/lib/files/list/reading";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { type CallContext, respond } from "@/lib/operations/operation";
import { RATE_LIST } from "@/lib/operations/rate-list";
import { parseParameters } from "@/lib/parameters/schemas";
import type { TextParameters } from "@/lib/parameters/text";
import { MAX_LIST_BYTES } from "@/lib/rates/list/answer";
import type { ListChoices } from "@/lib/rates/schemas";
import { markedAsUtf8 } from "@/lib/text/csv";
import { formatCount, formatNumber } from "@/lib/text/format";
import { flagAdvice, flagOf } from "../flags";
import { aligned, EXIT, say } from "../output";
import { collectGarbageSooner } from "../process-limits";
import { readUserBytes } from "../read-file";
import { saveFile } from "../save-file";
import { readStore } from "../with-store";

/** Only these outlive the answer's rows, since writing a workbook needs the room. */
type Counts = Record<"rowCount" | "failed" | "passed", number>;

function showProgress(done: number, all: number): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${formatNumber(done, 0)} of ${formatNumber(all, 0)} rows`);
}

function sayReading(reading: ListReading, choices: ListChoices): void {
  say(aligned(describeReading(reading, choices).map(([label, text]) => [`${label}:`, text])));
  const questions = reading.questions.map(({ text, setting }) => `${text} ${flagAdvice(setting)}`);
  if (questions.length > 0) throw invalid(questions.join("\n"));
}

function sayOutcome({ rowCount, failed, passed }: Counts): void {
  if (passed > 0) say(`${formatCount(passed, "row")} with no date or term, such as a total, kept with no rate.`);
  if (failed === 0) return;
  say(`${failed} of ${rowCount} rows have no rate. The last column says why.`);
  process.exitCode = EXIT.failure;
}

export async function rateList(
  path: string,
  parameters: TextParameters,
  json: boolean,
  output?: string,
): Promise<void> {
  const format = /\.xlsx$/i.test(output ?? "") ? "xlsx" : json ? "json" : "csv";
  if (format === "xlsx") collectGarbageSooner();
  // A wrong flag is refused before the file is read.
  const choices = parseParameters(RATE_LIST.input, parameters);
  try {
    let counts: Counts | undefined;
    const context: CallContext = {
      file: await readUserBytes(path, MAX_LIST_BYTES),
      onReading: (reading) => sayReading(reading, choices),
      onProgress: showProgress,
      onDone: ({ rows, failed, passed }) => (counts = { rowCount: rows.length, failed, passed }),
    };
    const { text, sheets } = await readStore((store) => respond(RATE_LIST, store, { ...parameters, format }, context));
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
    const written =
      format === "json" ? `${JSON.stringify(JSON.parse(text), null, 2)}\n` : output ? markedAsUtf8(text) : text;
    if (output) saveFile(output, sheets ? await writeWorkbook(sheets) : written);
    else process.stdout.write(written);
    if (counts) sayOutcome(counts);
  } catch (error) {
    throw error instanceof Refusal
      ? new Error(`${path}: ${error.field ? `${flagOf(error.field)}: ` : ""}${error.message}`)
      : error;
  }
}
