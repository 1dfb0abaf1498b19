import { z } from "zod";
import { parseMarket } from "@/lib/catalog/market-names";
import { MARKET_IDS } from "@/lib/catalog/markets";
import { attempt, invalid, Refusal } from "@/lib/core/refusal";
import { dayOf } from "@/lib/finance/days";
import type { Term } from "@/lib/finance/terms";
import { isYearAlone, parseDay, parseLastDay, parseTypedTerm } from "@/lib/text/dates";
import { checkNames, cleaned, MAX_TEXT_LENGTH, notOneOf, type TextParameters } from "./text";

export type TextSchema<T> = z.ZodType<T, string>;

/** A parameter that `parse` reads, or refuses with its own message. */
export function textSchema<T>(parse: (text: string) => T, longest = MAX_TEXT_LENGTH): TextSchema<T> {
  return z
    .string("It is required.")
    .max(longest, `It is over the limit of ${longest} characters.`)
    .transform((text, context) => {
      const parsed = attempt(() => parse(cleaned(text, longest)));
      if (!(parsed instanceof Refusal)) return parsed;
      context.addIssue(parsed.message);
      return z.NEVER;
    });
}

export function choiceSchema<const T extends string>(choices: readonly T[]): TextSchema<T> {
  return z.enum(choices, { error: ({ input }) => notOneOf(choices, String(input)) });
}

export const daySchema = textSchema(parseDay);

export const firstDaySchema = textSchema((text) => (isYearAlone(text) ? dayOf(Number(text)) : parseDay(text)));
/** As the end of a range, a month or a year includes all its days. */
export const lastDaySchema = textSchema((text) =>
  isYearAlone(text) ? dayOf(Number(text), 12, 31) : parseLastDay(text),
);

export const termSchema = textSchema((text): Term => parseTypedTerm(text));

/** Refuses the first parameter that is wrong or unknown, by name. One left empty counts as left out. */
export function parseParameters<Schema extends z.ZodObject>(
  schema: Schema,
  parameters: TextParameters,
): z.output<Schema> {
  if (!schema.def.catchall) checkNames(parameters, Object.keys(schema.shape));
  const given = Object.entries(parameters).filter(([, text]) => text?.trim());
  const { data, error } = schema.safeParse(Object.fromEntries(given));
  const issue = error?.issues[0];
  if (issue) throw invalid(issue.message, String(issue.path[0]));
  return data as z.output<Schema>;
}

export const marketSchema = textSchema(parseMarket).meta({ enum: MARKET_IDS });

/** A parameter's help, from its JSON Schema. */
export function describeParameter({
  description,
  enum: choices,
  default: usual,
}: z.core.JSONSchema.BaseSchema): string {
  const words = [
    description,
    choices && `One of ${choices.join(", ")}.`,
    typeof usual === "string" && `Default: ${usual}.`,
  ];
  return words.filter(Boolean).join(" ");
}
