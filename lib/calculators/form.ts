import { z } from "zod";
import type { Parameters } from "@/lib/market/parameters";
import { attempt, invalid, Refusal } from "@/lib/refusal";
import type { Choice, Field } from "./fields";

export type Fields = Readonly<Record<string, Field<unknown>>>;
type ValueOf<F> = F extends Field<infer T> ? T : never;

export const inputReply = z.object({
  value: z.union([z.number(), z.string()]),
  origin: z
    .enum(["user", "market", "derived", "assumption", "default"])
    .describe("market: auto-filled from published data. derived: worked out from other fields."),
  source: z.string().optional(),
  date: z.string().optional(),
});
export type Input = z.infer<typeof inputReply>;

/** A value for a field that the user left out, and where it came from. */
export interface Filled<T> extends Omit<Input, "value" | "origin"> {
  readonly value: T;
  /** `market` unless said. */
  readonly origin?: Input["origin"];
  /** The day of the curve that it was read from. A permalink pins it. */
  readonly curveDate?: string;
  readonly warnings?: readonly string[];
}

/** A parsed value as it is echoed: a term or a list of flows keeps the text that it came from. */
function echoed(value: unknown): Input["value"] {
  return typeof value === "number" || typeof value === "string"
    ? value
    : z.object({ text: z.string() }).parse(value).text;
}

/**
 * A calculator's inputs. It remembers where each value came from as the calculator takes it.
 * A field with bad text counts as left out, so that the others are still filled in beside its message.
 */
export class Form<F extends Fields> {
  readonly inputs: Record<string, Input> = {};
  readonly suggestions: Record<string, Choice[]> = {};
  readonly problems: Refusal[] = [];
  readonly warnings: string[] = [];
  curveDate: string | undefined;
  valuationDay?: string;
  private readonly typed = new Map<string, unknown>();

  constructor(
    private readonly fields: F,
    parameters: Parameters,
  ) {
    for (const [name, { schema }] of Object.entries(fields)) {
      if (!parameters[name]?.trim()) continue;
      const { data, error } = schema.safeParse(parameters[name]);
      if (error) this.problems.push(invalid(error.issues[0]?.message ?? "It is not valid.", name));
      else this.typed.set(name, data);
    }
  }

  /** What the user gave, if anything. */
  given<Name extends keyof F & string>(name: Name): ValueOf<F[Name]> | undefined {
    const value = this.typed.get(name) as ValueOf<F[Name]> | undefined;
    if (value !== undefined) this.inputs[name] = { value: echoed(value), origin: "user" };
    return value;
  }

  /** What the user gave, or else the field's initial value. */
  value<Name extends keyof F & string>(name: Name): ValueOf<F[Name]> {
    const { schema, view } = this.fields[name] as Field<ValueOf<F[Name]>>;
    return this.fill(name, () => ({
      value: schema.parse(view.initial),
      origin: view.assumed ? "assumption" : "default",
    }));
  }

  /** What the user gave, or else what `lookUp` finds. It runs only when needed, so typed values need no data. */
  fill<Name extends keyof F & string>(name: Name, lookUp: () => Filled<ValueOf<F[Name]>>): ValueOf<F[Name]> {
    const given = this.given(name);
    if (given !== undefined) return given;
    const filled = attempt(lookUp);
    if (filled instanceof Refusal) {
      throw filled.kind === "unavailable"
        ? new Refusal(filled.kind, `${filled.message} Or type a value.`, name)
        : filled;
    }
    const { origin = "market", source, date } = filled;
    this.inputs[name] = { value: echoed(filled.value), origin, source, date };
    return this.use(filled);
  }

  /** Takes market data that no field shows, such as a whole curve, and keeps its day and its warnings. */
  use<T>({ value, curveDate, warnings = [] }: Filled<T>): T {
    this.curveDate ??= curveDate;
    this.warnings.push(...warnings);
    return value;
  }

  /** Offers a value that is one click away. */
  suggest(name: keyof F & string, label: string, value: number | string): void {
    (this.suggestions[name] ??= []).push({ label, value: String(value) });
  }

  /** Refuses two fields that say the same thing, when both are given. */
  eitherOr(first: keyof F & string, second: keyof F & string): void {
    if (this.typed.has(first) && this.typed.has(second)) throw invalid(`Give ${first} or ${second}, not both.`, second);
  }
}
