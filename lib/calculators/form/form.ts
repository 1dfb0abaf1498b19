import { DEFAULT_MARKET, type MarketId, MARKETS } from "@/lib/catalog/markets";
import { recordOf } from "@/lib/core/arrays";
import { attempt, invalid, Refusal } from "@/lib/core/refusal";
import type { Day } from "@/lib/finance/days";
import { type Term, yearsOf } from "@/lib/finance/terms";
import type { TextParameters } from "@/lib/parameters/text";
import type { Evidence } from "@/lib/series/evidence";
import { type SentencesByCode, type Warning, warningsFrom } from "@/lib/warnings/warning";
import type { Choice, Field } from "./fields";

export type Fields = Readonly<Record<string, Field<unknown>>>;
type ValueOf<F> = F extends Field<infer T> ? T : never;

export const INPUT_ORIGINS = ["user", "market", "derived", "assumption", "default"] as const;

/** A field's value as it was used, and where it came from. */
export interface Input {
  readonly value: number | string;
  readonly origin: (typeof INPUT_ORIGINS)[number];
  readonly source?: string;
  readonly date?: Day;
  /** The page that shows how it was found. */
  readonly evidence?: string;
}

/** A value for a field that the user left out, and where it came from. */
export interface Sourced<T> extends Omit<Input, "value" | "origin"> {
  readonly value: T;
  /** `market` unless said. */
  readonly origin?: Input["origin"];
  /** The day of the curve that it was read from. */
  readonly curveDate?: string;
  readonly warnings?: readonly Warning[];
  /** The curve's figures that it rests on. */
  readonly published?: readonly Evidence[];
}

/** A parsed value as it is echoed: a term or a list of flows keeps the text that it came from. */
function echoed(value: unknown): Input["value"] {
  return typeof value === "number" || typeof value === "string" ? value : (value as { text: string }).text;
}

/**
 * A calculator's inputs. It remembers where each value came from as the calculator takes it.
 * A field with bad text counts as left out, so that the others are still filled in beside its message.
 */
export class Form<F extends Fields> {
  readonly inputs: Record<string, Input> = {};
  readonly suggestions: Record<string, Choice[]> = {};
  readonly hiddenChoices: Record<string, readonly string[]> = {};
  readonly problems: Refusal[] = [];
  readonly warnings: Warning[] = [];
  readonly published: Evidence[] = [];
  /** Days that a permalink must give, besides that of the market. */
  readonly pins: Record<string, string> = {};
  /** The fields that have been looked at. */
  readonly read = new Set<string>();
  curveDate: string | undefined;
  valuationDay?: string;
  private readonly typed = new Map<string, unknown>();

  constructor(
    private readonly fields: F,
    parameters: TextParameters,
  ) {
    for (const [name, field] of Object.entries(fields)) {
      const text = parameters[name];
      const value = text?.trim() ? attempt(() => field.parse(text)) : undefined;
      if (value instanceof Refusal) this.problems.push(invalid(value.message, name));
      else if (value !== undefined) this.typed.set(name, value);
    }
  }

  /** What the user gave, if anything. */
  given<Name extends keyof F & string>(name: Name): ValueOf<F[Name]> | undefined {
    this.read.add(name);
    const value = this.typed.get(name) as ValueOf<F[Name]> | undefined;
    if (value === undefined) return undefined;
    const isExample = this.fields[name]?.view.examples?.includes(String(echoed(value)));
    this.inputs[name] = { value: echoed(value), origin: isExample ? "assumption" : "user" };
    return value;
  }

  /** What the user gave, or else the field's initial value. */
  value<Name extends keyof F & string>(name: Name): ValueOf<F[Name]> {
    const { parse, view } = this.fields[name] as Field<ValueOf<F[Name]>>;
    return this.fill(name, () => ({
      value: parse(view.initial ?? ""),
      origin: view.assumed ? "assumption" : "default",
    }));
  }

  values<Name extends keyof F & string>(...names: Name[]): { [Each in Name]: ValueOf<F[Each]> } {
    return recordOf(names, (name) => this.value(name));
  }

  /** They chose the market's data, so they are inputs even where the sums never ask for them. */
  takeMarketAndDate(): void {
    if ("market" in this.fields) this.value("market");
    this.given("date");
    this.given("curveDate");
  }

  /** For a calculator whose market follows from another field. */
  useCurrencyOf(market: MarketId): void {
    this.typed.set("market", market);
  }

  currency(): string {
    return MARKETS[(this.typed.get("market") as MarketId | undefined) ?? DEFAULT_MARKET].currency;
  }

  /** Notes the day from which maturities are counted, so that a permalink can pin it. */
  setValuationDay(day: Day): Day {
    return (this.valuationDay = day);
  }

  pin(name: keyof F & string, day: string): void {
    this.pins[name] = day;
  }

  yearsOf(term: Term, { valuationDay }: { valuationDay: Day }): number {
    return "years" in term ? term.years : yearsOf(term, this.setValuationDay(valuationDay));
  }

  /** What the user gave, or else what `lookUp` finds. It runs only when needed, so typed values need no data. */
  fill<Name extends keyof F & string>(name: Name, lookUp: () => Sourced<ValueOf<F[Name]>>): ValueOf<F[Name]> {
    const given = this.given(name);
    if (given !== undefined) return given;
    const sourced = attempt(lookUp);
    if (sourced instanceof Refusal) {
      throw sourced.kind === "unavailable"
        ? new Refusal(sourced.kind, `${sourced.message} Or type a value.`, name)
        : sourced;
    }
    const { origin = "market", source, date, evidence } = sourced;
    this.inputs[name] = { value: echoed(sourced.value), origin, source, date, evidence };
    return this.use(sourced);
  }

  /** Takes market data that no field shows, such as a whole curve, and keeps its day and its warnings. */
  use<T>({ value, curveDate, warnings = [], published = [] }: Sourced<T>): T {
    this.curveDate ??= curveDate;
    this.warnings.push(...warnings);
    this.published.push(...published);
    return value;
  }

  warn(sentences: SentencesByCode): void {
    this.warnings.push(...warningsFrom(sentences));
  }

  /** Offers a value that is one click away. */
  suggest(name: keyof F & string, label: string, value: number | string): void {
    (this.suggestions[name] ??= []).push({ label, value: String(value) });
  }

  /** Takes choices that have no answer here off a field's menu. */
  hideChoices(name: keyof F & string, values: readonly string[]): void {
    this.hiddenChoices[name] = values;
  }

  /** Refuses two fields that say the same thing, when both are given. */
  eitherOr(first: keyof F & string, second: keyof F & string): void {
    if (this.typed.has(first) && this.typed.has(second)) throw invalid(`Give ${first} or ${second}, not both.`, second);
  }
}

export function derived<T>(value: T, source: string): Sourced<T> {
  return { value, origin: "derived", source };
}

export function assumed<T>(value: T, source: string): Sourced<T> {
  return { value, origin: "assumption", source };
}

export function byDefault<T>(value: T): Sourced<T> {
  return { value, origin: "default" };
}
