import { yearOf } from "../finance/days";
import { sum } from "../lists";
import { invalid } from "../refusal";
import type { DateOrder } from "../tables/dates";
import { decodeText } from "../tables/decode";
import { parseTable } from "../tables/table";
import { formatNumber } from "../text/format";
import { occurrences } from "../text/occurrences";
import type { JsonLayout, Layout, LocatedValue, TableLayout, XmlLayout } from "./reading";
import { type Feed, type Reply, SourceFailure, type Span } from "./source";

export function isWebPage(text: string): boolean {
  return /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)/i.test(text.slice(0, 500));
}

export function replyText({ status, bytes }: Reply): string {
  if (status === 404) throw new SourceFailure("missing", "The address was not found (HTTP 404).");
  const text = decodeText(bytes);
  if (text.trim() === "") throw invalid("The reply was empty.");
  if (isWebPage(text)) throw new SourceFailure("missing", "The reply was a web page, not data.");
  return text;
}

/** Parsed, a few bytes of JSON can take a hundred. A publisher's whole history needs about a third of this. */
const MOST_JSON_ITEMS = 300_000;

export function parseJson(text: string): unknown {
  if (sum([",", "[", "{"].map((mark) => occurrences(text, mark, MOST_JSON_ITEMS))) >= MOST_JSON_ITEMS)
    throw invalid(`The JSON is over the limit of ${formatNumber(MOST_JSON_ITEMS, 0)} items. Split it.`);
  try {
    return JSON.parse(text);
  } catch {
    throw invalid("The JSON is cut short or malformed.");
  }
}

function valuesOf<Content>(
  layout: Layout<Content>,
  content: Content,
  span: Span,
  dateOrder?: DateOrder,
): LocatedValue[] {
  const reading = layout.read(content, { latestYear: yearOf(span.to), dateOrder });
  if (!reading) throw invalid(`The reply is not laid out as expected (${layout.name}).`);
  return reading.values;
}

export interface TableReplyOptions {
  /** How a whole reply ends. Most publishers end with a line break, so a reply without one was cut. */
  readonly ending?: RegExp;
  readonly dateOrder?: DateOrder;
}

export function tableReply(layout: TableLayout, { ending = /\n$/, dateOrder }: TableReplyOptions = {}): Feed["parse"] {
  return (reply, span) => {
    const text = replyText(reply);
    if (!ending.test(text.slice(-200))) throw invalid("The reply was cut short in the middle of a line.");
    return valuesOf(layout, parseTable(text), span, dateOrder);
  };
}

export function jsonReply(layout: JsonLayout): Feed["parse"] {
  return (reply, span) => valuesOf(layout, parseJson(replyText(reply)), span);
}

export function xmlReply(layout: XmlLayout): Feed["parse"] {
  return (reply, span) => valuesOf(layout, replyText(reply), span);
}

/** For a table that lists one series after another, where a cut at a line end shows only in what is missing. */
export function wholeIf(isWhole: (values: readonly LocatedValue[]) => boolean, parse: Feed["parse"]): Feed["parse"] {
  return (reply, span) => {
    const values = parse(reply, span);
    if (!isWhole(values)) throw invalid("The reply was cut short before the end of its last series.");
    return values;
  };
}

/** For publishers that answer a period without data with a JSON 404. The sync judges whether nothing is credible. */
export function nothingOn404(parse: Feed["parse"]): Feed["parse"] {
  return (reply, span) => (reply.status === 404 ? [] : parse(reply, span));
}
