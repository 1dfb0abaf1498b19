import type { ChartSpec, Tone } from "@/lib/charts/chart-spec";
import type { Day } from "@/lib/finance/days";
import type { Term } from "@/lib/finance/terms";
import { decimalsToShow, formatMoney, formatNumber } from "@/lib/text/format";
import type { Sentence, SentencesByCode } from "@/lib/warnings/warning";
import type { Fields, Form, Input } from "./form/form";
import type { MarketReader } from "./market/day";
import type { ResultTable } from "./table";

export interface ResultView {
  readonly label: string;
  readonly suffix?: string;
  readonly decimals?: number;
  /** A small figure gets more decimals, until so many digits show. */
  readonly significant?: number;
  readonly help?: string;
  /** An amount in the market's currency. */
  readonly money?: boolean;
  readonly tone?: Tone;
  /** For programs alone. */
  readonly isHidden?: boolean;
  /** Shown large. */
  readonly lead?: boolean;
}

/** What `compute` gives. A result that only some inputs have is left out for the others. */
export interface Computed<Always extends string = never, Sometimes extends string = never> {
  readonly results: Readonly<Record<Always, number> & Partial<Record<Sometimes, number>>>;
}

/** Each step's formula by its label, in order. One whose condition failed is left out. */
export type Workings = Readonly<Record<string, Sentence>>;

export interface Presentation {
  readonly workings: Workings;
  /** What the figures mean for the decision, in one sentence. */
  readonly verdict: string;
  /** The verdict leaves the made-up inputs out, or owns up to them. Any other is led by those on which the main results rest. */
  readonly statesAssumptions?: boolean;
  /** What else a reader should know, but need not be warned of. */
  readonly notes?: readonly Sentence[];
  readonly charts?: readonly ChartSpec[];
  readonly tables?: readonly ResultTable[];
}

/** Where each field's value came from, and the day of the curve that was used. */
export type Provenance = Readonly<Pick<Form<Fields>, "inputs" | "curveDate">>;

export interface PresentContext extends Provenance {
  readonly currency: string;
  /** Writes an amount with its currency. */
  readonly money: (value: number, decimals?: number) => string;
  /** Those of an amount in that currency. */
  readonly decimals: number;
}

export interface Preset {
  readonly label: string;
  readonly values: Readonly<Record<string, string>>;
}

/** What the user gave for a field. An example is not carried, since on the next page it would pass for theirs. */
export type OwnValue<Name extends string> = (field: Name) => Input["value"] | undefined;

export interface SeeAlso<Figures, Name extends string> {
  readonly path: string;
  readonly text: string;
  /** The case, in that page's fields. The market, term and date go along anyway. */
  carries?(figures: Figures, own: OwnValue<Name>): Readonly<Record<string, Input["value"] | undefined>>;
  /** Says so, where the case has to be restated for that page. */
  remark?(figures: Figures): Sentence;
}

export const AUDIENCES = ["Savers", "Valuation", "Accounting", "Markets"] as const;
export type Audience = (typeof AUDIENCES)[number];

/** All that a calculator is. Its page, API route, command and OpenAPI entry follow from this. */
export interface Calculator<
  F extends Fields = Fields,
  Result extends string = string,
  Data = unknown,
  Inputs = object,
  Figures = Computed<never, Result>,
> {
  /** That of its folder too, by which its page loads it. */
  readonly name: string;
  readonly title: string;
  readonly question: string;
  readonly summary: string;
  readonly audience: Audience;
  /** Other words by which the header's box finds it. */
  readonly keywords?: readonly string[];
  readonly fields: F;
  readonly results: Readonly<Record<Result, ResultView>>;
  /** For an assumed field that moves only some results, those. Only they are marked as resting on it. */
  readonly affects?: Readonly<Partial<Record<NoInfer<keyof F & string>, readonly NoInfer<Result>[]>>>;
  readonly presets?: readonly Preset[];
  /** Other pages that its users may want next, or instead. */
  readonly seeAlso?: readonly SeeAlso<NoInfer<Inputs & Figures>, NoInfer<keyof F & string>>[];
  /** The result that is the market's own as it opens, and what that then is. The index shows it. */
  readonly marketFigure?: { readonly result: NoInfer<Result>; label(figures: NoInfer<Inputs & Figures>): string };
  /** Its workbook has formulas, from the `model.ts` in its folder. */
  readonly hasModel?: boolean;
  /** No typed figure can stand in for the curve, so only markets that have one are offered. */
  readonly needsCurve?: boolean;
  /** For one with no `term` field: what a term from another page, counted from a day, sets instead. */
  fromTerm?(term: Term, day: Day): Partial<Record<NoInfer<keyof F & string>, string>>;
  /** Fetches what `resolve` may need. It runs on the server, and gives plain data that can be sent to a browser. */
  load(reader: MarketReader, form: Form<F>): NoInfer<Data>;
  /** Takes each input from what was typed, or else from the data. The form records where it came from. */
  resolve(form: Form<F>, data: Data): NoInfer<Inputs>;
  /** A pure function, which a list or a workbook can call alone. */
  compute(inputs: Inputs): Figures & Computed<never, NoInfer<Result>>;
  /** What the figures call for a warning about. Apart from `present`, since a row of a list needs only this. */
  warn?(figures: NoInfer<Inputs & Figures>, provenance: Provenance): SentencesByCode;
  /** Makes the sentences, workings, tables and charts. */
  present(figures: NoInfer<Inputs & Figures>, context: PresentContext): Presentation;
}

/** Checks a definition against its own fields and results, then forgets them so that all fit in one list. */
export function defineCalculator<F extends Fields, Result extends string, Data, Inputs, Figures>(
  calculator: Calculator<F, Result, Data, Inputs, Figures>,
): Calculator {
  return calculator as unknown as Calculator;
}

export function percentResult(label: string, extras: Partial<ResultView> = {}): ResultView {
  return { label, suffix: "%", ...extras };
}

export function moneyResult(label: string, extras: Partial<ResultView> = {}): ResultView {
  return { label, money: true, ...extras };
}

export function formatResult(view: ResultView, value: number, currency: string): string {
  const { significant, suffix = "", money } = view;
  const decimals = significant ? decimalsToShow(value, significant, view.decimals) : view.decimals;
  return money ? formatMoney(value, currency, decimals) : formatNumber(value, decimals) + suffix;
}
