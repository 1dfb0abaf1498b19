import { DAYS_PER_YEAR } from "@/lib/finance/terms";

export const UNITS = ["years", "quarters", "months", "weeks", "days"] as const;
export type Unit = (typeof UNITS)[number];

const SPELLINGS: Readonly<Record<Unit, RegExp>> = {
  years: /^(y|yrs?|years?)$/,
  quarters: /^(q|qtrs?|quarters?)$/,
  months: /^(m|mos?|mn?ths?|mons?|months?)$/,
  weeks: /^(w|wks?|weeks?)$/,
  days: /^(d|days?)$/,
};

export const IN_A_YEAR: Readonly<Record<Unit, number>> = {
  years: 1,
  quarters: 4,
  months: 12,
  weeks: DAYS_PER_YEAR / 7,
  days: DAYS_PER_YEAR,
};

export function unitNamed(word: string): Unit | undefined {
  const plain = word
    .toLowerCase()
    .replace(/\(s\)$/, "s")
    .replace(/^\(?(in )?|[.)]+$/g, "");
  return UNITS.find((unit) => SPELLINGS[unit].test(plain));
}
