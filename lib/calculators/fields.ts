import { MARKET_IDS, type MarketId, MARKETS } from "@/lib/catalog/markets";
import type { Day } from "@/lib/finance/days";
import type { Term } from "@/lib/finance/terms";
import { recordOf } from "@/lib/lists";
import { choiceSchema, daySchema, termSchema, type TextSchema, textSchema } from "@/lib/market/parameters";
import { invalid, quoted } from "@/lib/refusal";
import { capitalised, formatExact } from "@/lib/text/format";
import { parseAmount, parseDecimal } from "@/lib/text/numbers";

export interface Choice {
  readonly value: string;
  readonly label: string;
  /** Options with the same group stand under one heading. */
  readonly group?: string;
}

/** What a form needs in order to draw a field. Plain data, so that it can cross to the browser. */
export interface FieldView {
  readonly control: "number" | "text" | "date" | "choice" | "lines";
  readonly label: string;
  readonly suffix?: string;
  readonly help?: string;
  /** The value when none is given, as a user would type it. Without one, the calculator fills the field in or does without. */
  readonly initial?: string;
  /** We hold no data for it, so its initial value is shown as an assumption. */
  readonly assumed?: boolean;
  /** Fields with the same group stand under one heading. */
  readonly group?: string;
  /** A choice's options, or values that are one click away. */
  readonly choices?: readonly Choice[];
}

export interface Field<T> {
  readonly view: FieldView;
  readonly schema: TextSchema<T>;
}

type Extras = Partial<Omit<FieldView, "control" | "label">>;

interface Bounds {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

function bounded(
  parse: (text: string) => number | undefined,
  { min, max, whole }: Bounds,
  view: FieldView,
): Field<number> {
  const schema = textSchema((text) => {
    const value = parse(text);
    if (value === undefined) throw invalid(`${quoted(text)} is not a number.`);
    if (value < min || value > max) throw invalid(`It must be from ${formatExact(min)} to ${formatExact(max)}.`);
    if (whole && !Number.isInteger(value)) throw invalid("It must be a whole number.");
    return value;
  });
  return { view, schema: schema.describe(`From ${min} to ${max}.`) };
}

export function numberField(label: string, bounds: Bounds, extras: Extras = {}): Field<number> {
  return bounded(parseDecimal, bounds, { control: "number", label, ...extras });
}

export function percentField(
  label: string,
  { min = -50, max = 1000, ...extras }: Extras & Partial<Bounds> = {},
): Field<number> {
  return numberField(label, { min, max }, { suffix: "%", ...extras });
}

/** A tax rate or a weight. */
export function shareField(label: string, extras: Extras = {}): Field<number> {
  return percentField(label, { min: 0, max: 100, ...extras });
}

export function moneyField(label: string, { min = 0, ...extras }: Extras & { min?: number } = {}): Field<number> {
  return bounded(parseAmount, { min, max: 1e15 }, { control: "number", label, ...extras });
}

export function termField(label: string, initial: string, presets: readonly string[] = []): Field<Term> {
  const choices = presets.map((value) => ({ value, label: value }));
  return {
    schema: termSchema,
    view: { control: "text", label, initial, choices, help: "Such as 45d, 18m, 4.89 or a maturity date." },
  };
}

export function dateField(label: string, extras: Extras = {}): Field<Day> {
  return { schema: daySchema, view: { control: "date", label, ...extras } };
}

export function choiceField<const T extends string>(
  label: string,
  options: Readonly<Record<T, string>>,
  extras: Extras & { initial?: NoInfer<T> } = {},
): Field<T> {
  const values = Object.keys(options) as T[];
  return {
    schema: choiceSchema(values),
    view: { control: "choice", label, choices: values.map((value) => ({ value, label: options[value] })), ...extras },
  };
}

export function labelled<T extends string>(values: readonly T[]): Record<T, string> {
  return recordOf(values, capitalised);
}

export function marketField(label = "Currency and benchmark", initial: MarketId = "us"): Field<MarketId> {
  return choiceField(
    label,
    recordOf(MARKET_IDS, (id) => `${MARKETS[id].currency}: ${capitalised(MARKETS[id].benchmark)}`),
    { initial },
  );
}

export const curveDateField = dateField("Date", { help: "Empty means the newest curve." });
