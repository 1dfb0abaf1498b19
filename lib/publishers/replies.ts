import { invalid, truncated } from "@/lib/core/refusal";
import { decodeText, isWebPage } from "@/lib/files/decode";
import { parseTable } from "@/lib/files/delimited";
import { parseJson } from "@/lib/files/json";
import type { JsonLayout, Layout, LocatedValue, TableLayout, XmlLayout } from "@/lib/files/reading";
import { yearOf } from "@/lib/finance/days";
import type { DateOrder } from "@/lib/text/dates";
import { SourceFailure } from "./failure";
import type { Answer, Feed, Reply, Span } from "./feed";

/** A publisher that asks for a longer wait is left until its next release time. */
const MAX_WAIT_MS = 60_000;

export const NOTHING: Answer = { values: [], isKnownComplete: false };

/** A 200 with no body. It is a fault, unless the period asked for may well have no data yet. */
export class EmptyReply extends SourceFailure {
  constructor() {
    super("failed", "wait or narrow", "The reply was empty.");
  }
}

function retryAfterMs({ headers }: Reply): number {
  const header = headers.get("retry-after") ?? "";
  return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}

function statusFailure(reply: Reply): SourceFailure {
  const failure = (remedy: SourceFailure["remedy"], what: string): SourceFailure =>
    new SourceFailure("failed", remedy, `${what} (HTTP ${reply.status}).`, { waitMs: retryAfterMs(reply) });
  if (reply.status === 404 || reply.status === 410)
    return new SourceFailure("missing", "skip", `The address was not found (HTTP ${reply.status}).`);
  if (retryAfterMs(reply) > MAX_WAIT_MS) {
    const minutes = Math.ceil(retryAfterMs(reply) / 60_000);
    return new SourceFailure(
      "quota",
      "stop",
      `The server asked to be left alone for ${minutes} minutes (HTTP ${reply.status}).`,
    );
  }
  if (reply.status === 429) return failure("wait", "The server asked for fewer requests");
  if (reply.status >= 500 || reply.status === 408) return failure("wait or narrow", "The server reported an error");
  return failure([406, 413].includes(reply.status) ? "narrow" : "skip", "The request was refused");
}

/** The body of a reply that holds data, or the failure that the reply stands for. */
export function replyBytes(reply: Reply): Uint8Array {
  if (reply.status !== 200) throw statusFailure(reply);
  const start = new TextDecoder().decode(reply.bytes.subarray(0, 2000));
  if (start.trim() === "" && reply.bytes.length < 2000) throw new EmptyReply();
  // An overloaded server answers so too, not only one whose address has moved.
  if (isWebPage(start)) throw new SourceFailure("missing", "wait or narrow", "The reply was a web page, not data.");
  return reply.bytes;
}

export function replyText(reply: Reply): string {
  return decodeText(replyBytes(reply));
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
  /** Takes out lines of no use before parsing: a parsed line takes ten times its size. */
  readonly shorten?: (text: string) => string;
}

export function tableReply(
  layout: TableLayout,
  { ending = /\n$/, dateOrder, shorten }: TableReplyOptions = {},
): Feed["parse"] {
  return (reply, span) => {
    const text = replyText(reply);
    if (!ending.test(text.slice(-200))) throw truncated("The reply was cut short in the middle of a line.");
    return {
      values: valuesOf(layout, parseTable(shorten?.(text) ?? text), span, dateOrder),
      isKnownComplete: false,
    };
  };
}

export function jsonReply(layout: JsonLayout): Feed["parse"] {
  return (reply, span) => ({ values: valuesOf(layout, parseJson(replyText(reply)), span), isKnownComplete: true });
}

export function xmlReply(layout: XmlLayout): Feed["parse"] {
  return (reply, span) => ({ values: valuesOf(layout, replyText(reply), span), isKnownComplete: true });
}

/** For a table that lists one series after another, where a cut at a line end shows only in what is missing. */
export function wholeIf(isWhole: (values: readonly LocatedValue[]) => boolean, parse: Feed["parse"]): Feed["parse"] {
  return (reply, span) => {
    const answer = parse(reply, span);
    if (!isWhole(answer.values)) throw truncated("The reply was cut short before the end of its last series.");
    return answer;
  };
}

export function isJson404({ status, headers }: Reply): boolean {
  return status === 404 && (headers.get("content-type")?.includes("json") ?? false);
}

/** For a publisher with its own way to say that a period has no data. The sync judges whether nothing is credible. */
export function nothingIf(saysNoData: (reply: Reply) => boolean, parse: Feed["parse"]): Feed["parse"] {
  return (reply, span) => (saysNoData(reply) ? NOTHING : parse(reply, span));
}
