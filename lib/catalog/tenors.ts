import { lengthInYears, MAX_TERM, tenorOf } from "@/lib/finance/terms";

export interface Tenor {
  readonly family: string;
  readonly tenor: string;
  readonly years: number;
}

export function tenorSeries(family: string, years: number): string {
  return `${family}-${tenorOf(years)}`;
}

/** `us-par-10y` taken apart; nothing for an id that does not end in a tenor in its one spelling. */
export function splitTenor(id: string): Tenor | undefined {
  const [, family, tenor = ""] = /^([a-z]{2}-(?:[a-z]+|expected-inflation))-([\d.]{1,8}[my])$/.exec(id) ?? [];
  const years = lengthInYears(tenor);
  return family && years && years <= MAX_TERM && tenorOf(years) === tenor ? { family, tenor, years } : undefined;
}

/** The curve on which a series has neighbours, and its term there. Bills make one curve for each way of quoting them. */
export function placeOnCurve(id: string): Pick<Tenor, "family" | "years"> | undefined {
  const [, bills, weeks, basis] = /^([a-z]{2}-bill)-(\d+)w-([a-z]+)$/.exec(id) ?? [];
  return weeks ? { family: `${bills}-${basis}`, years: Number(weeks) / 52 } : splitTenor(id);
}
