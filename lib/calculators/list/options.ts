import { z } from "zod";
import { recordOf } from "@/lib/core/arrays";
import { invalid, quoted } from "@/lib/core/refusal";
import { listOptions, type ListOptions } from "@/lib/files/list/options";
import { choiceSchema, parseParameters, textSchema } from "@/lib/parameters/schemas";
import { pickParameters, type TextParameters } from "@/lib/parameters/text";
import { formatList } from "@/lib/text/format";
import type { Calculator } from "../calculator";
import { Form } from "../form/form";
import { unitsOf } from "./units";

/** Those that every calculator's list takes. */
export const commonOptions = listOptions.pick({
  sheet: true,
  headerRow: true,
  dateOrder: true,
  decimalMark: true,
  defaultMarket: true,
});

/** What a user may say of a calculator's list. */
export interface CalculatorListOptions {
  /** Those that a list of rates has too. */
  readonly shared: ListOptions;
  /** `FIELD=VALUE`, for all rows. */
  readonly values: TextParameters;
  /** `FIELDColumn`, by field. A term may have an `end` instead. */
  readonly columns: TextParameters;
  /** `FIELDUnit`, by field. */
  readonly units: TextParameters;
}

export function parseListOptions(
  { name: calculator, fields }: Calculator,
  given: TextParameters,
): CalculatorListOptions {
  const names = Object.keys(fields);
  const withColumns = fields.term ? [...names, "end"] : names;
  const [heading, common] = [textSchema((text) => text).optional(), Object.keys(commonOptions.shape)];
  const own = z.object({
    ...recordOf(
      withColumns.map((name) => `${name}Column`),
      () => heading,
    ),
    ...Object.fromEntries(
      Object.entries(fields).flatMap(([name, field]) => {
        const units = unitsOf(name, field);
        return units ? [[`${name}Unit`, choiceSchema(units).optional()]] : [];
      }),
    ),
  });
  const unknown = Object.keys(given).find((key) => ![...names, ...common, ...Object.keys(own.shape)].includes(key));
  if (unknown !== undefined) {
    const field = unknown.replace(/(Column|Unit)$/, "");
    if (names.includes(field)) throw invalid("This field has only one unit.", unknown);
    throw invalid(`${quoted(field)} is not a field of ${calculator}. Use ${formatList(names, "or")}.`);
  }
  const settings = parseParameters(own, pickParameters(given, Object.keys(own.shape)));
  const values = Object.fromEntries(Object.entries(pickParameters(given, names)).filter(([, text]) => text?.trim()));
  const [problem] = new Form(fields, values).problems;
  if (problem) throw problem;
  const forRates = pickParameters(given, [...common, "date", "market", "dateColumn", "marketColumn"]);
  return {
    shared: parseParameters(listOptions, forRates),
    values,
    columns: recordOf(withColumns, (name) => settings[`${name}Column`]),
    units: recordOf(names, (name) => settings[`${name}Unit`]),
  };
}
