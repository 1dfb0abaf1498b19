import { unique } from "@/lib/core/arrays";
import { addDays, addMonths, type Day } from "@/lib/finance/days";
import { type Announcement, iBondPeriodOf } from "@/lib/finance/i-bonds";
import type { Percent } from "@/lib/finance/units";
import { TIPS_SERIES } from "@/lib/publishers/fiscal-data";
import type { Snapshot } from "@/lib/store/reader";
import { creditOf } from "@/lib/text/workings";
import type { Warning } from "@/lib/warnings/warning";
import { evidenceOf } from "../evidence";
import { warningsOver } from "../quality/flagged";

export interface TipsIssue {
  readonly cusip: string;
  readonly dated: Day;
  readonly maturity: Day;
  readonly coupon: Percent;
  readonly baseCpi: number;
}

/** Every TIPS that has been issued, by maturity. */
export function tipsIssues(store: Snapshot): readonly TipsIssue[] {
  return store.cached("tips issues", () =>
    unique(store.seriesIds().flatMap((id) => TIPS_SERIES.exec(id)?.[1] ?? []))
      .flatMap((cusip) => {
        const [coupon, base, months] = ["coupon", "base", "months"].map((fact) =>
          store.observations(`us-tips-${cusip}-${fact}`).at(-1),
        );
        if (!coupon || !base || !months) return [];
        const dated = addDays(coupon.date, 14);
        const maturity = addMonths(dated, months.value);
        return { cusip: cusip.toUpperCase(), dated, maturity, coupon: coupon.value, baseCpi: base.value };
      })
      .sort((a, b) => a.maturity.localeCompare(b.maturity)),
  );
}

export interface StoredAnnouncement extends Announcement {
  /** Only where one of its rates is flagged as a lone jump. */
  readonly warnings?: readonly Warning[];
}

export interface IBondRates {
  /** By the month of the announcement. */
  readonly announced: Readonly<Record<Day, StoredAnnouncement | undefined>>;
  readonly credit: string;
}

export function iBondRates(store: Snapshot): IBondRates {
  return store.cached("i bond rates", () => {
    const fixed = store.storedValues("us-i-bond-fixed").map(evidenceOf);
    const inflation = new Map(store.observations("us-i-bond-inflation").map(({ date, value }) => [date, value]));
    const announced = fixed.flatMap(({ date, value }) => {
      const halfYear = inflation.get(date);
      if (halfYear === undefined) return [];
      const warnings = warningsOver(store, ["us-i-bond-fixed", "us-i-bond-inflation"], date, date);
      const rates = { fixed: value, inflation: halfYear, ...(warnings.length > 0 && { warnings }) };
      return [[iBondPeriodOf(date), rates] as const];
    });
    return { announced: Object.fromEntries(announced), credit: creditOf(fixed) };
  });
}
