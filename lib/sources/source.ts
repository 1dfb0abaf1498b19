import type { FailureKind, SourceId } from "../catalog/sources";
import type { Day } from "../finance/days";
import type { Settings } from "../settings";

import type { LocatedValue } from "./reading";

export interface PublisherRequest {
  readonly url: string;
  /** Sent as a POST. Secrets go here, because addresses are stored and shown. */
  readonly json?: unknown;
}

export interface Reply {
  /** 200, or a 404 with a JSON body, which some publishers use for "no data". */
  readonly status: number;
  readonly bytes: Uint8Array;
}

/** Whole years, but ending no later than today. */
export interface Span {
  readonly from: Day;
  readonly to: Day;
}

/** One address of a publisher, in two steps that need no network: what to ask, and what the answer means. */
export interface Feed {
  readonly id: string;
  /** Left out for a download that always holds everything, which each sync fetches once. */
  readonly years?: {
    readonly first: number;
    readonly last?: number;
    readonly perRequest: number;
    /** Every past year has values, so an empty one is a failure. */
    readonly unbroken?: boolean;
  };
  /** It holds only the latest days, so it shrinks, and may be empty. */
  readonly rolling?: boolean;
  request(span: Span, settings: Pick<Settings, "blsKey">): PublisherRequest;
  parse(reply: Reply, span: Span): readonly LocatedValue[];
}

export interface Source {
  readonly id: SourceId;
  readonly feeds: readonly Feed[];
  /** Requests that the publisher allows in a day. Such a source makes one at a time. */
  dailyQuota?(settings: Pick<Settings, "blsKey">): number;
}

/** A request that brought nothing usable. The message is shown on the status page. */
export class SourceFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
  }
}
