import type { MarketId } from "@/lib/catalog/markets";
import type { PriceIndex } from "@/lib/catalog/price-index";
import type { ChartSpec, Tone } from "@/lib/charts/chart-spec";
import type { OrMissing } from "@/lib/core/refusal";
import type { Day, DaySpan } from "@/lib/finance/days";
import type { Term } from "@/lib/finance/terms";
import type { BillQuotes } from "@/lib/rates/bills";
import type { AsOf } from "@/lib/rates/quotes";
import type { ExpectedInflation } from "@/lib/series/inflation/expected";
import type { IBondRates, TipsIssue } from "@/lib/series/inflation/linked-bonds";
import type { LatestValue } from "@/lib/series/latest";
import type { Observation } from "@/lib/store/records";
import { formatMoney, formatNumber } from "@/lib/text/format";
import type { Working } from "@/lib/text/workings";
import type { Sentence, Warning } from "@/lib/warnings/warning";
import type { DAY_FIELDS, MARKET_AND_DATE } from "./form/fields";
import type { Fields, Form, PresentContext } from "./form/form";
import type { PriceLevel } from "./market/price-levels";
import type { MarketDay } from "./market/rates";
import type { ResultTable } from "./table";

export interface ResultView {
  readonly label: string;
  readonly suffix?: string;
  readonly decimals?: number;
  readonly help?: string;
  /** An amount in the market's currency. */
  readonly money?: boolean;
  readonly tone?: Tone;
  /** For programs alone. */
  readonly isHidden?: boolean;
  /** Shown large. */
  readonly lead?: boolean;
}

export interface Computed<Result extends string = string> {
  /** A result that these inputs do not have is left out. */
  readonly results: Readonly<Record<Result, number | undefined>>;
}

export interface Presentation {
  readonly workings: readonly Working[];
  /** What the figures mean for the decision, in one sentence. */
  readonly verdict: string;
  /** The verdict leaves the made-up inputs out, or owns up to them. Any other is led by those on which the main results rest. */
  readonly statesAssumptions?: boolean;
  /** What else a reader should know, but need not be warned of. */
  readonly notes?: readonly Sentence[];
  /** By their codes. */
  readonly warnings?: Readonly<Record<string, Sentence | readonly Sentence[]>>;
  readonly charts?: readonly ChartSpec[];
  readonly tables?: readonly ResultTable[];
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
  foreignDay(market: MarketId, date: Day | undefined): MarketDay;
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

export interface Preset {
  readonly label: string;
  readonly values: Readonly<Record<string, string>>;
}

export interface SeeAlso<Result extends string> {
  readonly path: string;
  readonly text: string;
  /** Fields of that page which take a result of this one. The market, term and date go along anyway. */
  readonly carries?: Readonly<Record<string, Result>>;
}

export const AUDIENCES = ["Savers", "Valuation", "Accounting", "Markets"] as const;
export type Audience = (typeof AUDIENCES)[number];

/** All that a calculator is. Its page, API route, command and OpenAPI entry follow from this. */
export interface Calculator<
  F extends Fields = Fields,
  Result extends string = string,
  Data = unknown,
  Figures = Computed<Result>,
> {
  readonly name: string;
  readonly title: string;
  readonly question: string;
  readonly summary: string;
  readonly audience: Audience;
  /** Other words by which the header's box finds it. */
  readonly keywords?: readonly string[];
  readonly fields: F;
  readonly results: Readonly<Record<Result, ResultView>>;
  /** The results that an assumed field can move, where that is not all of them. */
  readonly affects?: Readonly<Partial<Record<NoInfer<keyof F & string>, readonly NoInfer<Result>[]>>>;
  readonly presets?: readonly Preset[];
  /** Other pages that its users may want next, or instead. */
  readonly seeAlso?: readonly SeeAlso<NoInfer<Result>>[];
  /** No typed figure can stand in for the curve, so only markets that have one are offered. */
  readonly needsCurve?: boolean;
  /** For one with no `term` field: what a term from another page, counted from a day, sets instead. */
  fromTerm?(term: Term, day: Day): Partial<Record<NoInfer<keyof F & string>, string>>;
  /** Asks the market. It runs on the server, and gives plain data that can be sent to a browser. */
  load(reader: MarketReader, form: Form<F>): NoInfer<Data>;
  /** Takes the inputs and does the sums. */
  compute(form: Form<F>, data: Data): Figures & Computed<NoInfer<Result>>;
  /** Puts the figures into sentences, workings, tables and charts. */
  present(figures: NoInfer<Figures>, taken: PresentContext): Presentation;
}

/** Checks a definition against its own fields and results, then forgets them so that all fit in one list. */
export function defineCalculator<F extends Fields, Result extends string, Data, Figures>(
  calculator: Calculator<F, Result, Data, Figures>,
): Calculator {
  return calculator as unknown as Calculator;
}

/** Ties a calculator's sums to its fields. The type of their figures follows from the sums themselves. */
export function computing<F extends Fields, Data, Figures extends Computed>(
  _fields: F,
  compute: (form: Form<F>, data: Data) => Figures,
): (form: Form<F>, data: Data) => Figures {
  return compute;
}

type DayForm = Pick<Form<typeof DAY_FIELDS>, "given">;

export function askedDays(form: DayForm): AsOf {
  return { date: form.given("date"), curveDate: form.given("curveDate") };
}

/** For a calculator whose own date may lie ahead, where the newest curve stands in. */
export function daysUpToToday({ today }: MarketReader, form: DayForm): AsOf {
  const { date, curveDate } = askedDays(form);
  return { date: date && date <= today ? date : undefined, curveDate };
}

/** The `fill` of a calculator that needs only the curves of its market and date. */
export function chosenDay(
  reader: MarketReader,
  form: Pick<Form<typeof MARKET_AND_DATE>, "value" | "given">,
): MarketDay {
  return reader.day(form.value("market"), askedDays(form));
}

export function percentResult(label: string, extras: Partial<ResultView> = {}): ResultView {
  return { label, suffix: "%", ...extras };
}

export function moneyResult(label: string, extras: Partial<ResultView> = {}): ResultView {
  return { label, money: true, ...extras };
}

export function formatResult({ decimals, suffix = "", money }: ResultView, value: number, currency: string): string {
  return money ? formatMoney(value, currency, decimals) : formatNumber(value, decimals) + suffix;
}
