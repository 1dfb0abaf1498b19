import { z } from "zod";
import { invalid, quoted } from "@/lib/core/refusal";
import { choiceSchema, daySchema, marketSchema, textSchema } from "@/lib/parameters/schemas";
import { notOneOf } from "@/lib/parameters/text";
import { DATE_ORDERS } from "@/lib/text/dates";
import { unitNamed, UNITS } from "./units";

const name = textSchema((text) => text);

/** What a user may say of a list. Whatever is left out is told from the list, or asked. */
export const listOptions = z.object({
  sheet: name.optional().describe("The workbook's sheet that holds the list."),
  headerRow: textSchema((text) => {
    if (!/^\d{1,7}$/.test(text)) throw invalid(`${quoted(text)} is not a row's number.`);
    return Number(text);
  })
    .optional()
    .describe("The row of headings; 0 if there is none."),
  dateColumn: name.optional().describe("The date of each rate, by heading or letter; none for one curve for all rows."),
  termColumn: name.optional().describe("Each row's term."),
  termUnit: textSchema((text) => {
    const unit = unitNamed(text);
    if (!unit) throw invalid(notOneOf(UNITS, text));
    return unit;
  })
    .optional()
    .describe(`The unit of terms that are bare numbers: ${UNITS.join(", ")}.`),
  endColumn: name.optional().describe("The date to which each term runs."),
  marketColumn: name.optional().describe("Each row's currency or market; none for one market in all rows."),
  dateOrder: choiceSchema(DATE_ORDERS)
    .optional()
    .describe("For a file whose dates read both day-first and month-first."),
  decimalMark: choiceSchema(["point", "comma"]).optional(),
  date: daySchema.optional().describe("For a list with no column of dates."),
  market: marketSchema.optional().describe("For a list with no column of markets."),
  defaultDate: daySchema.optional().describe("Like date, but it decides no doubt about the columns."),
  defaultMarket: marketSchema.optional().describe("Like market, but it decides no doubt about the columns."),
});

export type ListOptions = z.output<typeof listOptions>;
