import type { z } from "zod";
import { memoize } from "@/lib/core/memoize";
import type { AnsweredList, OnProgress } from "@/lib/files/list/answered";
import type { ReadingLine } from "@/lib/files/list/describe";
import type { ListQuestion } from "@/lib/files/list/question";
import type { SheetPlan } from "@/lib/files/workbook/sheet-plan";
import { choiceSchema, parseParameters } from "@/lib/parameters/schemas";
import type { TextParameters } from "@/lib/parameters/text";
import type { Snapshot } from "@/lib/store/reader";
import type { Warning } from "@/lib/warnings/warning";

export interface Content {
  readonly type: string;
  readonly text: string;
  readonly fileName?: string;
  /** For a format that has no place for them. They go in a header. */
  readonly warnings?: readonly Warning[];
  /** It is a workbook of these sheets. `text` then only tells one such from another. */
  readonly sheets?: readonly SheetPlan[];
}

/** What a transport has besides parameters. */
export interface CallContext {
  /** For an operation that takes a file. */
  readonly file?: Uint8Array;
  readonly onReading?: (lines: readonly ReadingLine[], questions: readonly ListQuestion[]) => void;
  readonly onProgress?: OnProgress;
  readonly onDone?: (list: AnsweredList) => void;
  /** The address that was asked for, for a format with links. */
  readonly address?: URL;
}

interface Handler<Input extends z.ZodObject, Output> {
  handler(store: Snapshot, input: z.output<Input>, context: CallContext): Output;
}

/** One thing that riskfree can be asked. HTTP, OpenAPI and the commands are all made from these. */
export interface Operation<Input extends z.ZodObject = z.ZodObject, Output = unknown> extends Handler<Input, Output> {
  readonly name: string;
  readonly summary: string;
  /** Parameters that work on any store with the starter. */
  readonly example?: TextParameters;
  /** Of text parameters, without `format`. */
  readonly input: Input;
  readonly takesFile?: boolean;
  /** The shape of its JSON. Left out where it gives none. */
  readonly output?: z.ZodType;
  /** Where the JSON is not the handler's own output. */
  toJson?(output: Output): unknown;
  /** Its other formats, by the value of `format`. */
  readonly formats?: Readonly<
    Record<string, Handler<NoInfer<Input>, Omit<Content, "type">> & { readonly type: string }>
  >;
}

/** Checks the parts of an operation against each other. */
export function defineOperation<Input extends z.ZodObject, Output>(
  operation: Operation<Input, Output>,
): Operation<Input, Output> {
  return operation;
}

export function jsonContent(value: unknown): Content {
  return { type: "application/json", text: JSON.stringify(value) };
}

export function outputAsJson<Output>(operation: Operation<z.ZodObject, Output>, output: Output): unknown {
  return operation.toJson ? operation.toJson(output) : output;
}

/** Its input, with `format` where it has a choice of them. */
export const parameterSchema = memoize(({ input, output, formats }: Operation): z.ZodObject =>
  output && formats ? input.extend({ format: choiceSchema(["json", ...Object.keys(formats)]).default("json") }) : input,
);

/** Checks the parameters and answers in the format that they ask for, or throws the refusal that explains why not. */
export function respond(
  operation: Operation,
  store: Snapshot,
  parameters: TextParameters,
  context: CallContext,
): Content {
  const { format: name, ...input } = parseParameters(parameterSchema(operation), parameters);
  const format = operation.output ? operation.formats?.[String(name)] : Object.values(operation.formats ?? {})[0];
  if (!format) return jsonContent(outputAsJson(operation, operation.handler(store, input, context)));
  const charset = /^text\/|\+xml$/.test(format.type) ? "; charset=utf-8" : "";
  return { ...format.handler(store, input, context), type: format.type + charset };
}
