import { z } from "zod";
import { choiceSchema, daySchema, marketSchema, textSchema } from "@/lib/parameters/schemas";
import { invalid, quoted } from "@/lib/core/refusal";
import { DATE_ORDERS } from "@/lib/text/dates";
import { notOneOf } from "@/lib/parameters/text";
import { unitNamed, UNITS } from "./units";

const name = textSchema((text) => text);

/** What a user may say of a list. Whatever is left out is told from the list, or asked. */
export const listOptions = z.object({
  sheet: name.optional(),
  headerRow: textSchema((text) => {
    if (!/^\d{1,7}$/.test(text)) throw invalid(`${quoted(text)} is not a row's number.`);
    return Number(text);
  }).optional(),
  dateColumn: name.optional(),
  termColumn: name.optional(),
  termUnit: textSchema((text) => {
    const unit = unitNamed(text);
    if (!unit) throw invalid(notOneOf(UNITS, text));
    return unit;
  }).optional(),
  endColumn: name.optional(),
  marketColumn: name.optional(),
  dateOrder: choiceSchema(DATE_ORDERS).optional(),
  decimalMark: choiceSchema(["point", "comma"]).optional(),
  /** These two serve a list that has no column for them. */
  date: daySchema.optional(),
  market: marketSchema.optional(),
  /** The same, as a link brings them along: they settle no question. */
  defaultDate: daySchema.optional(),
  defaultMarket: marketSchema.optional(),
});

export type ListOptions = z.output<typeof listOptions>;
