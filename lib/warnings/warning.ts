import type { SeriesValue } from "@/lib/catalog/series-info";
import { firstOfEach } from "@/lib/core/arrays";
import { SENTENCES } from "./sentences";

type Sentences = typeof SENTENCES;

/** A code with its facts. One that only a single market, page or calculator gives carries its own sentence. */
export type Warning =
  | { [Code in keyof Sentences]: { readonly code: Code } & Parameters<Sentences[Code]>[0] }[keyof Sentences]
  | { readonly code: string; readonly message: string };

export function describeWarning(warning: Warning): string {
  return "message" in warning ? warning.message : (SENTENCES[warning.code] as (facts: Warning) => string)(warning);
}

/** Each once, and none of those that have been shown already. */
export function distinctWarnings(warnings: readonly Warning[], shown: readonly Warning[] = []): Warning[] {
  return firstOfEach([...shown, ...warnings], describeWarning).slice(firstOfEach(shown, describeWarning).length);
}

export function isLoneJump({ code }: Warning): boolean {
  return code === "lone-jump";
}

/** One for each of these figures that is flagged. */
export function jumpWarnings(figures: readonly (SeriesValue & { jumpedFrom?: number | null })[]): Warning[] {
  return figures.flatMap(({ series, date, value, jumpedFrom }) =>
    typeof jumpedFrom === "number" ? { code: "lone-jump", series, date, value, jumpedFrom } : [],
  );
}

/** False or undefined where its condition failed, and then left out. */
export type Sentence = string | false | undefined;
export type SentencesByCode = Readonly<Record<string, Sentence | readonly Sentence[]>>;

export function warningsFrom(sentences: SentencesByCode): Warning[] {
  return Object.entries(sentences).flatMap(([code, some]) =>
    some ? [some].flat().flatMap((message) => (message ? { code, message } : [])) : [],
  );
}
