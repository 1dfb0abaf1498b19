import type { LocatedValue } from "@/lib/files/reading";
import type { Day } from "@/lib/finance/days";
import type { SourceFailure } from "./failure";

export interface PublisherRequest {
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as a POST. Secrets go here, because addresses are stored and shown. */
  readonly json?: unknown;
}

export interface Reply {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  readonly bytes: Uint8Array;
}

/** Whole years, but ending no later than today. */
export interface Span {
  readonly from: Day;
  readonly to: Day;
}

/** What a reply says. */
export interface Answer {
  /** In the reply's own order. */
  readonly values: readonly LocatedValue[];
  /** The format proves that the reply is whole, as XML and JSON do and CSV does not. */
  readonly isKnownComplete: boolean;
  /** Why part of what was asked is missing. The values that did come are good. */
  readonly shortfall?: SourceFailure;
}

export interface Credentials {
  readonly blsKey: string | undefined;
}

/** One address, in two steps that need no network: what to ask, and what the answer means. */
export interface Download {
  request(span: Span, credentials: Credentials): PublisherRequest;
  parse(reply: Reply, span: Span): Answer;
}

/** A stretch over which the publisher is known to have a series without a break. */
export interface Coverage {
  readonly series: string;
  /** Where it is not known, it begins with the first value that arrived. */
  readonly from?: Day;
  readonly to?: Day;
}

export interface Feed extends Download {
  readonly id: string;
  /** Left out for a download that always holds everything, which each sync fetches once. */
  readonly years?: {
    readonly first: number;
    readonly last?: number;
    readonly perRequest: number;
    /** A year that no request reaches back across, because the request is another before it. */
    readonly breakYear?: number;
    /** So many of the newest years are asked for every time, because some series reach them weeks after others. */
    readonly everySync?: number;
  };
  readonly coverage: readonly Coverage[];
  /** It holds only the latest days, so it shrinks, and may be empty. */
  readonly rolling?: boolean;
  /** A large download of the past. It is fetched once, and again only while later days are missing, at most weekly. */
  readonly isArchive?: boolean;
  /** Another way to the same values, for when the first fails. */
  readonly fallback?: Download;
}

/** The coverage of series that are named `prefix` and a key, each from its day on. */
export function coverageFrom(prefix: string, firstDays: Readonly<Record<string, Day>>): Coverage[] {
  return Object.entries(firstDays).map(([key, from]) => ({ series: prefix + key, from }));
}
