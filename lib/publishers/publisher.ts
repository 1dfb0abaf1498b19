import type { Family, MaxAge, SeriesTraits } from "@/lib/catalog/series-info";
import type { Layouts } from "@/lib/files/reading";
import type { Day } from "@/lib/finance/days";
import type { Feed } from "./feed";

/** What a sync fetches under one id, on one schedule. */
export interface Source {
  readonly id: string;
  readonly title: string;
  /** Where a person can see the figures. `{month}` stands for YYYYMM. */
  readonly page: string;
  /** Cron, in the publisher's time zone. Never from 01:00 to 03:00, which clock changes skip or repeat. */
  readonly schedule: string;
  /** Left out for a closed history, which is never overdue. */
  readonly maxAge?: MaxAge;
  /** The last day of a closed history. Up to it, this source stands in for its series' first provider. */
  readonly until?: Day;
  /** It estimates or rebases its past anew, so a reply that revises much of it is no fault. */
  readonly revisesHistory?: boolean;
  /** The schedule stops asking once the download has been missing on so many separate days. */
  readonly retiresAfterMissingDays?: number;
  /** Requests that the publisher allows in a day. Such a source makes one at a time. */
  dailyQuota?(settings: { readonly blsKey: string | undefined }): number;
}

export interface Formats {
  /** By source. */
  readonly feeds?: Readonly<Record<string, readonly Feed[]>>;
  /** Its downloads that can be imported. */
  readonly layouts: Layouts;
}

export interface Publisher {
  readonly id: string;
  readonly name: string;
  readonly timeZone?: string;
  /** Left out where we only read its files' layout. */
  readonly terms?: string;
  /** Wording that the publisher prescribes. */
  readonly notice?: string;
  /** For one without sources: where a person can see its figures. */
  readonly page?: string;
  readonly sources?: readonly Source[];
  readonly series?: Readonly<Record<string, SeriesTraits>>;
  readonly families?: Readonly<Record<string, Family>>;
  /** For series whose ids follow a pattern of its own. */
  seriesNamed?(id: string): SeriesTraits | undefined;
  /** Loaded on demand, so that answering a question never waits for a parser. */
  readonly formats?: () => Promise<Formats>;
}
