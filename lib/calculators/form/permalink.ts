import type { TextParameters } from "@/lib/parameters/text";
import type { MarketDay } from "../market/day";
import type { Fields, Form } from "./form";

/** The question as it was typed, and the days that make a later sync leave its answer alone. Nothing that was filled in. */
export function pinnedParameters(
  form: Form<Fields>,
  day: Pick<MarketDay, "valuationDay" | "curveDate"> | undefined,
  given: TextParameters,
): TextParameters {
  const usesMarket =
    form.curveDate !== undefined || Object.values(form.inputs).some(({ origin }) => origin === "market");
  const date = day && (given.date?.trim() || (form.valuationDay ?? (usesMarket ? day.valuationDay : undefined)));
  // A date of the calculator's own, such as a lease's start, may lie after the day of its curve.
  const isAhead = day && String(form.inputs.date?.value ?? date) > day.valuationDay;
  const curveDate = form.curveDate && day && (day.curveDate ?? (isAhead ? day.valuationDay : undefined));
  return { ...given, ...form.pins, ...(date && { date }), ...(curveDate && { curveDate }) };
}
