import { z } from "zod";
import { attempt, invalid, Refusal } from "@/lib/core/refusal";
import { checkNames, type Parameters } from "@/lib/parameters/text";
import { workingReply } from "@/lib/rates/schemas";
import type { Snapshot } from "@/lib/store/reader";
import { warningFields, type WithWarnings } from "@/lib/warnings/reply";
import type { Calculator } from "./calculator";
import { evaluate, type MarketData } from "./evaluate";
import { Form } from "./form/form";
import { marketReader } from "./market/reader";

export const inputReply = z.object({
  value: z.union([z.number(), z.string()]),
  origin: z
    .enum(["user", "market", "derived", "assumption", "default"])
    .describe("market: auto-filled from published data. derived: worked out from other fields."),
  source: z.string().optional(),
  date: z.string().optional(),
  evidence: z.string().optional().describe("The page that shows how an auto-filled figure was found."),
});

export type Input = z.infer<typeof inputReply>;

export const calculationReply = z.object({
  name: z.string(),
  inputs: z.record(z.string(), inputReply),
  results: z.record(z.string(), z.number()),
  assumed: z
    .record(z.string(), z.array(z.string()))
    .describe("For each result that rests on made-up inputs, those fields. Type them to replace them."),
  curveDate: z.string().optional().describe("The day of the curve that was used, if one was."),
  valuationDate: z.string().optional().describe("The day from which maturities were counted, if any were."),
  currency: z.string().describe("Of any amounts."),
  verdict: z.string().describe("What the answer means, in a sentence."),
  notes: z.array(z.string()),
  workings: z.array(workingReply).readonly(),
  tables: z
    .array(
      z.object({
        title: z.string(),
        columns: z.array(z.string()).readonly(),
        rows: z.array(z.array(z.string()).readonly()).readonly(),
        opening: z.array(z.string()).readonly().optional().describe("The balances before the first row."),
        total: z.array(z.string()).readonly().optional(),
      }),
    )
    .readonly(),
  ...warningFields,
});

export type Calculation = WithWarnings<z.infer<typeof calculationReply>>;

/** The first step, and the only one that needs the store. */
export function loadMarketData(store: Snapshot, calculator: Calculator, parameters: Parameters): MarketData {
  const form = new Form(calculator.fields, parameters);
  let day: MarketData["day"];
  const reader = marketReader(store, ({ valuationDay, curveDate }) => (day = { valuationDay, curveDate }));
  const data = attempt(() => calculator.load(reader, form));
  const asked = Object.fromEntries([...form.read].map((name) => [name, parameters[name] ?? ""]));
  return data instanceof Refusal
    ? { asked, refusal: { kind: data.kind, message: data.message, field: data.field } }
    : { asked, day, data };
}

/** For the API and the command line, which stop at the first problem. */
export function calculate(calculator: Calculator, store: Snapshot, parameters: Parameters): Calculation {
  checkNames(parameters, Object.keys(calculator.fields));
  const { calculation, problems } = evaluate(calculator, loadMarketData(store, calculator, parameters), parameters);
  if (!calculation) throw problems[0] ?? invalid("These inputs give no result.");
  return calculation;
}
