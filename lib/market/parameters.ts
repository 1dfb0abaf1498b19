import { z } from "zod";
import { MARKET_IDS } from "@/lib/catalog/markets";
import { COMPOUNDINGS } from "@/lib/finance/compounding";
import { METHODS } from "@/lib/finance/curves";
import { type Day, endOfMonth, isDay } from "@/lib/finance/days";
import { parseTerm, type Term } from "@/lib/finance/terms";
import { attempt, invalid, quoted, Refusal } from "@/lib/refusal";
import { formatList } from "@/lib/text/format";
import { halfWidth } from "@/lib/text/width";

/** Questions arrive as text, whether from a URL, a form or the command line. */
export type Parameters = Readonly<Record<string, string | undefined>>;

export type TextSchema<T> = z.ZodType<T, string>;

/** A parameter that `parse` reads, or refuses with its own message. */
export function textSchema<T>(parse: (text: string) => T, longest = 60): TextSchema<T> {
  return z
    .string("It is required.")
    .max(longest, `It is over the limit of ${longest} characters.`)
    .transform((text, context) => {
      const parsed = attempt(() => parse(halfWidth(text).trim()));
      if (!(parsed instanceof Refusal)) return parsed;
      context.addIssue(parsed.message);
      return z.NEVER;
    });
}

export function choiceSchema<const T extends string>(choices: readonly T[]): TextSchema<T> {
  return z.enum(choices, {
    error: ({ input }) => `${quoted(String(input))} is not one of ${formatList(choices, "or")}.`,
  });
}

export function parseDay(text: string): Day {
  const day = /^\d{4}-\d\d$/.test(text) ? `${text}-01` : text;
  if (!isDay(day)) throw invalid(`${quoted(text)} is not a date in the calendar. Write YYYY-MM-DD.`);
  return day;
}

export const daySchema = textSchema(parseDay);

/** As the end of a range, a month includes all its days. */
export const lastDaySchema = textSchema((text) => (text.length === 7 ? endOfMonth(parseDay(text)) : parseDay(text)));

export const termSchema = textSchema((text): Term => parseTerm(text));

export const KINDS = ["par", "real", "breakeven", "zero", "forward"] as const;
export type Kind = (typeof KINDS)[number];

/** What `rate` and `curve` both ask. */
export const curveChoices = {
  date: daySchema
    .optional()
    .describe("YYYY-MM-DD. The newest curve on or before it answers. Default: the newest curve."),
  market: choiceSchema(MARKET_IDS).default("us").describe("Whose government curve."),
  kind: choiceSchema(KINDS).default("par").describe("real and breakeven exist for the US alone."),
  compounding: choiceSchema(COMPOUNDINGS).optional().describe("Default: the market's own."),
  method: choiceSchema(METHODS).default("linear").describe("How terms between the published tenors are found."),
};

/** Refuses the first parameter that is wrong or unknown, by name. One left empty counts as left out. */
export function parseParameters<Schema extends z.ZodObject>(schema: Schema, parameters: Parameters): z.output<Schema> {
  const known = Object.keys(schema.shape);
  checkNames(parameters, known);
  const given = Object.entries(parameters).filter(([, text]) => text?.trim());
  const { data, error } = schema.safeParse(Object.fromEntries(given));
  const issue = error?.issues[0];
  if (issue) throw invalid(issue.message, String(issue.path[0]));
  return data as z.output<Schema>;
}

export function checkNames(parameters: Parameters, known: readonly string[]): void {
  const unknown = Object.keys(parameters).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw invalid(
    `${quoted(unknown)} is not a parameter here.${known.length > 0 ? ` Use ${formatList(known, "or")}.` : ""}`,
  );
}

/** Pages ignore parameters that are not theirs, such as those that mail programs add to links. */
export function pickParameters(parameters: Parameters, names: readonly string[]): Parameters {
  return Object.fromEntries(Object.entries(parameters).filter(([name]) => names.includes(name)));
}
