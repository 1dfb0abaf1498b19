import { z } from "zod";
import { calculatorNamed } from "@/lib/calculators/registry";
import { calculationSchema } from "@/lib/calculators/reply";
import { invalid } from "@/lib/core/refusal";
import { parseParameters } from "@/lib/parameters/schemas";
import { checkNames, type TextParameters } from "@/lib/parameters/text";
import type { SeriesTable } from "@/lib/series/table/answer";
import type { Snapshot } from "@/lib/store/reader";
import { formatNumber, isByDay } from "@/lib/text/format";
import { CALCULATOR_LIST, calculatorOperation } from "./calculators";
import { type Operation, outputAsJson } from "./operation";
import { CURVE, MOVES, RATE } from "./rates";
import { SERIES } from "./series";
import { TABLE } from "./table";

/** An operation as an assistant calls it: with JSON arguments, where the API has text. */
export interface Tool {
  readonly description: string;
  /** It only describes. `call` checks the arguments, so that a refusal is in the API's words. */
  readonly input: z.ZodObject;
  readonly output?: z.ZodType;
  call(store: Snapshot, args: unknown): unknown;
}

/** More would fill an assistant's context. */
const MAX_ROWS = 2000;

const scalar = z.union([z.string(), z.number(), z.boolean()]);
/** An assistant may write a year as a number, or series as a list. */
const argument = z.union([scalar, z.array(scalar)]).nullish();

function asObject(args: unknown, name?: string): Record<string, unknown> {
  const { data } = z.record(z.string(), z.unknown()).safeParse(args ?? {});
  if (!data) throw invalid('It must be an object, such as {"term": "5y"}.', name);
  return data;
}

function asText(args: unknown): TextParameters {
  return Object.fromEntries(
    Object.entries(asObject(args)).map(([name, value]) => {
      const { success, data } = argument.safeParse(value);
      if (!success) throw invalid("It must be text or a number.", name);
      return [name, data?.toString()];
    }),
  );
}

function answer(operation: Operation, store: Snapshot, args: unknown): unknown {
  return outputAsJson(operation, operation.handler(store, parseParameters(operation.input, asText(args)), {}));
}

function toolOf(operation: Operation): Tool {
  const { summary, input, output } = operation;
  return { description: `${summary}.`, input, output, call: (store, args) => answer(operation, store, args) };
}

function withinLimit(table: SeriesTable): SeriesTable {
  const rows = table.grid.dates.length;
  if (rows <= MAX_ROWS) return table;
  const longer = table.series.some(({ frequency }) => isByDay(frequency)) ? "monthly or annual" : "annual";
  throw invalid(
    `The table has ${formatNumber(rows, 0)} rows, and the limit here is ${formatNumber(MAX_ROWS, 0)}. Set frequency to ${longer}, or narrow from and to.`,
  );
}

const calculateInput = z.object({
  name: z.string().describe("A calculator's name, from list_calculators."),
  fields: z
    .record(z.string(), z.union([z.string(), z.number()]))
    .optional()
    .describe("Its fields by name. Rates are in percent. One left out is filled in from the market, or assumed."),
});

const CALCULATE: Tool = {
  description:
    "Runs a calculator. Each input comes back with its origin, and assumed names the made-up inputs behind each result.",
  input: calculateInput,
  output: calculationSchema,
  call(store, args) {
    const { fields, ...others } = asObject(args);
    const named = asText(others);
    checkNames(named, Object.keys(calculateInput.shape));
    return answer(calculatorOperation(calculatorNamed(named.name ?? "")), store, asObject(fields, "fields"));
  },
};

export const TOOLS: Readonly<Record<string, Tool>> = {
  rate: toolOf(RATE),
  curve: toolOf(CURVE),
  moves: toolOf(MOVES),
  find_series: toolOf(SERIES),
  table: toolOf({
    ...TABLE,
    summary: `${TABLE.summary}, of at most ${MAX_ROWS} rows. find_series gives the ids`,
    handler: (store, query, context) => withinLimit(TABLE.handler(store, query, context)),
  } satisfies typeof TABLE),
  list_calculators: toolOf(CALCULATOR_LIST),
  calculate: CALCULATE,
};
