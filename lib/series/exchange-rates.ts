import { EURO_RATE_SPANS, euroRateSeries } from "@/lib/catalog/exchange-rates";
import { unavailable } from "@/lib/core/refusal";
import { type Day, daysBetween } from "@/lib/finance/days";
import type { Snapshot } from "@/lib/store/reader";
import { formatList } from "@/lib/text/format";
import { type Evidence, evidenceOf } from "./evidence";
import { AFTER_ALL_DAYS, commonDayOnOrBefore } from "./stored-days";

/** As for a curve. */
const MAX_AGE_IN_DAYS = 10;

/** Units per euro, all of one day, so that they can be crossed. */
export interface EuroRates {
  readonly date: Day;
  /** By currency. The euro itself has none. */
  readonly perEuro: Readonly<Partial<Record<string, Evidence>>>;
}

/** Those of a day or just before it, or else the newest. */
export function euroRatesOn(store: Snapshot, currencies: readonly string[], asked?: Day): EuroRates {
  const quoted = currencies.filter((currency) => currency !== "EUR");
  const lacking = quoted.filter((currency) => !(currency in EURO_RATE_SPANS));
  if (lacking.length > 0) throw unavailable(`The ECB gives no reference rate for ${formatList(lacking, "or")}.`);
  // Without a day, a rate that the ECB has since given up must not pass for the newest.
  const latest = asked ?? store.dayOnOrBefore(Object.keys(EURO_RATE_SPANS).map(euroRateSeries), AFTER_ALL_DAYS);
  const groups = quoted.map((currency) => [euroRateSeries(currency)]);
  const date = latest && commonDayOnOrBefore(store, groups, latest);
  if (!date || daysBetween(date, latest) > MAX_AGE_IN_DAYS) {
    const when = latest ? `within ${MAX_AGE_IN_DAYS} days before ${latest}` : "yet";
    const earlier = date ? ` The nearest earlier one is of ${date}.` : "";
    throw unavailable(`The store has no ECB reference rate for ${formatList(quoted)} ${when}.${earlier}`);
  }
  const evidence = store.valuesOn(groups.flat(), date).map(evidenceOf);
  const entries = quoted.map((each) => [each, evidence.find(({ series }) => series === euroRateSeries(each))] as const);
  return { date, perEuro: Object.fromEntries(entries) };
}
