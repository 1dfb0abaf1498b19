import { invalid, Refusal } from "@/lib/core/refusal";
import { type AnsweredList, MAX_LIST_BYTES } from "@/lib/files/list/answered";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { type CallContext, type Operation, respond } from "@/lib/operations/operation";
import type { TextParameters } from "@/lib/parameters/text";
import { markedAsUtf8 } from "@/lib/text/csv";
import { formatCount, formatNumber } from "@/lib/text/format";
import { aligned, EXIT, say } from "./output";
import { limitMemoryFor } from "./process-limits";
import { readUserBytes } from "./read-file";
import { saveFile } from "./save-file";
import { readStore } from "./with-store";

export interface ListCommand {
  readonly operation: Operation;
  readonly parameters: TextParameters;
  /** What a row gets, such as a rate. */
  readonly answer: string;
  /** How a parameter is written on the command line, and how to answer a question with it. */
  readonly flagOf: (parameter: string) => string;
  readonly adviceOn: (parameter: string) => string;
  readonly summaryOf?: (list: AnsweredList) => string;
}

function showProgress(done: number, all: number): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${formatNumber(done, 0)} of ${formatNumber(all, 0)} rows`);
}

function outcomeOf(list: AnsweredList, { answer, summaryOf }: ListCommand): string {
  const { rows, failed, passed } = list;
  const lines = [
    summaryOf?.(list),
    passed > 0 && `${formatCount(passed, "row")} with no date or term, such as a total, kept with no ${answer}.`,
    failed > 0 && `${failed} of ${rows.length} rows have no ${answer}. The last column says why.`,
  ];
  return lines.filter(Boolean).join("\n");
}

export async function answerList(
  command: ListCommand,
  path: string,
  { json, output }: { json?: boolean; output?: string },
): Promise<void> {
  const { operation, parameters, flagOf, adviceOn } = command;
  const format = /\.xlsx$/i.test(output ?? "") ? "xlsx" : json ? "json" : "csv";
  try {
    const file = await readUserBytes(path, MAX_LIST_BYTES);
    limitMemoryFor(file);
    // Only these outlive the answer's rows, since writing a workbook needs the room.
    let [outcome, failed] = ["", 0];
    const context: CallContext = {
      file,
      onReading(lines, questions) {
        say(aligned(lines.map(([label, text]) => [`${label}:`, text])));
        if (questions.length > 0)
          throw invalid(questions.map(({ text, setting }) => `${text} ${adviceOn(setting)}`).join("\n"));
      },
      onProgress: showProgress,
      onDone: (list) => ([outcome, failed] = [outcomeOf(list, command), list.failed]),
    };
    const { text, sheets } = await readStore((store) => respond(operation, store, { ...parameters, format }, context));
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
    const written =
      format === "json" ? `${JSON.stringify(JSON.parse(text), null, 2)}\n` : output ? markedAsUtf8(text) : text;
    if (output) saveFile(output, sheets ? await writeWorkbook(sheets) : written);
    else process.stdout.write(written);
    if (outcome) say(outcome);
    if (failed > 0) process.exitCode = EXIT.failure;
  } catch (error) {
    throw error instanceof Refusal
      ? new Error(`${path}: ${error.field ? `${flagOf(error.field)}: ` : ""}${error.message}`)
      : error;
  }
}
