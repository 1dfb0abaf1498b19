import type { MissingSpanRecord } from "@/lib/store/records";
import { formatList } from "@/lib/text/format";

const MAX_NAMED = 3;

export function nameSeries(series: readonly string[]): string {
  const more = series.length - (MAX_NAMED - 1);
  return formatList(series.length > MAX_NAMED ? [...series.slice(0, MAX_NAMED - 1), `${more} more series`] : series);
}

export type SourceMissingSpan = Omit<MissingSpanRecord, "source">;

/** "us-core-cpi from 1957-01-01 to 2023-12-31". */
export function describeMissingSpan({ series, from, to }: SourceMissingSpan): string {
  return `${nameSeries(series)} from ${from} to ${to}`;
}

/** A source's missing spans in two sentences, or nothing if it has none. */
export function describeMissingSpans(spans: readonly SourceMissingSpan[]): string {
  const [first, ...more] = spans;
  if (!first) return "";
  const others = more.length > 0 ? `, and ${more.length} more ${more.length > 1 ? "spans" : "span"}` : "";
  const when = spans.every(({ confirmed }) => confirmed) ? "at least weekly" : "by the next sync";
  return `The publisher sent nothing for ${describeMissingSpan(first)}${others}. ${more.length > 0 ? "They are" : "It is"} asked for again ${when}.`;
}
