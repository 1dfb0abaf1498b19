import { type Market, type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { PriceIndex } from "@/lib/catalog/price-index";
import type { OrMissing } from "@/lib/core/refusal";
import type { Day, DaySpan } from "@/lib/finance/days";
import type { BillQuotes } from "@/lib/rates/bills";
import type { MarketQuotes } from "@/lib/rates/day/curve-day";
import type { AsOf } from "@/lib/rates/quotes";
import type { EuroRates } from "@/lib/series/exchange-rates";
import type { ExpectedInflation } from "@/lib/series/inflation/expected";
import type { IBondRates, TipsIssue } from "@/lib/series/inflation/linked-bonds";
import type { LatestValue } from "@/lib/series/latest";
import type { Observation } from "@/lib/store/records";
import type { Warning } from "@/lib/warnings/warning";
import type { DATES, MARKET_AND_DATES } from "../form/fields";
import type { Form } from "../form/form";
import type { PriceLevel } from "./price-levels";

export interface MarketDay {
  readonly quotes: MarketQuotes;
  /** The day from which maturities count: the one asked for, else the newest curve's, else today. */
  readonly valuationDay: Day;
  /** No day was asked for, so the newest curve's was taken. It is then answered just as if it had been. */
  readonly isNewest: boolean;
  /** The latest day whose curve may be used: the one asked for, or that of a curve which a sync could yet replace. */
  readonly curveDate?: Day;
  /** That the newest curve is overdue, if it is. */
  readonly warnings: readonly Warning[];
}

export interface PastInflation extends LatestValue {
  /** It is not the one that was known on the curve's day, so a link to that day must name its month. */
  readonly isAfterDay?: boolean;
}

/** What a calculator may ask of the store. Every answer is plain data. */
export interface MarketReader {
  readonly today: Day;
  /** The day of the calculation. A permalink pins the last one that is asked for. */
  day(market: MarketId, days: AsOf): MarketDay;
  /** A day that it only consults: another market's, or a later one. */
  otherDay(market: MarketId, date: Day | undefined): MarketDay;
  euroRates(currencies: readonly string[], date: Day | undefined): OrMissing<EuroRates>;
  bills(day: MarketDay): OrMissing<BillQuotes>;
  inflation(day: MarketDay, month?: string): OrMissing<PastInflation>;
  expectedInflation(day: MarketDay): OrMissing<ExpectedInflation>;
  /** The first and last day of a stored series. */
  extent(series: string): DaySpan | undefined;
  values(series: string, span: DaySpan): { values: readonly Observation[]; credit: string; warnings: Warning[] };
  tipsIssues(): readonly TipsIssue[];
  iBondRates(): IBondRates;
  priceLevels(index: PriceIndex): readonly PriceLevel[];
}

export function marketOf({ quotes }: MarketDay): Market {
  return MARKETS[quotes.market];
}

/** With no date asked for, a trade that settled in the past is filled in from its own day. */
export function dayOfTrade(reader: MarketReader, day: MarketDay, traded: Day | undefined): MarketDay {
  return traded && day.isNewest && traded < day.valuationDay ? reader.day(day.quotes.market, { date: traded }) : day;
}

type DayForm = Pick<Form<typeof DATES>, "given">;

export function askedDays(form: DayForm): AsOf {
  return { date: form.given("date"), curveDate: form.given("curveDate") };
}

/** For a calculator whose own date may lie ahead, where the newest curve stands in. */
export function daysUpToToday({ today }: MarketReader, form: DayForm): AsOf {
  const { date, curveDate } = askedDays(form);
  return { date: date && date <= today ? date : undefined, curveDate };
}

/** The `load` of a calculator that needs only the curves of its market and date. */
export function chosenDay(
  reader: MarketReader,
  form: Pick<Form<typeof MARKET_AND_DATES>, "value" | "given">,
): MarketDay {
  return reader.day(form.value("market"), askedDays(form));
}
