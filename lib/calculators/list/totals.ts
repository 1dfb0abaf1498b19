import { recordOf } from "@/lib/core/arrays";
import { roundTo } from "@/lib/finance/units";
import { decimalsOf } from "@/lib/text/currency-signs";
import { formatCount } from "@/lib/text/format";
import type { Sentence } from "@/lib/warnings/warning";
import type { Calculator, Provenance } from "../calculator";
import type { Solution } from "../solve";
import { column, type ResultTable } from "../table";
import type { Summary } from "./list-rules";
import { rulesOf } from "./rules";

export const TOTALS = "Totals";

export interface CurrencyTotals {
  readonly currency: string;
  /** The rows that are in the totals. */
  readonly rows: number;
  /** Those that are not. One whose currency is not known counts in each. */
  readonly failed: number;
  /** Sums and weighted means, by the name of their result. */
  readonly figures: Readonly<Record<string, number>>;
  readonly details?: object;
  /** By section: "Totals", and then any summary's. Each title says how many rows it lacks. */
  readonly sections: ReadonlyMap<string, readonly ResultTable[]>;
}

export interface ListTotals {
  readonly byCurrency: readonly CurrencyTotals[];
  readonly notes: readonly string[];
}

/** One currency's rows so far. */
interface Tally {
  rows: number;
  failed: number;
  readonly sums: Map<string, { count: number; sum: number }>;
  readonly parts: unknown[];
}

/** Gathers a list's rows by currency. Each amount is rounded before it is added, as it is when it is booked. */
export class Totals {
  private readonly tallies = new Map<string, Tally>();
  private failedInAny = 0;

  constructor(private readonly calculator: Calculator) {}

  add(currency: string, { results, figures }: Solution, provenance: Provenance): void {
    const [{ totals = [], summary }, tally, decimals] = [
      rulesOf(this.calculator),
      this.tallyOf(currency),
      decimalsOf(currency),
    ];
    tally.rows += 1;
    for (const name of totals) {
      const [value, { count, sum: before } = { count: 0, sum: 0 }] = [results[name], tally.sums.get(name)];
      if (value !== undefined)
        tally.sums.set(name, { count: count + 1, sum: roundTo(before + roundTo(value, decimals), decimals) });
    }
    if (summary) tally.parts.push(summary.partOf(figures as never, provenance));
  }

  fail(currency: string | undefined): void {
    if (currency) this.tallyOf(currency).failed += 1;
    else this.failedInAny += 1;
  }

  result(ofList: Sentence): ListTotals {
    const { summary } = rulesOf(this.calculator);
    const parts = [...this.tallies.values()].flatMap((tally) => tally.parts);
    const hasSummary = parts.length > 0 && summary?.appliesTo(parts) === true;
    const byCurrency = [...this.tallies]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([currency, tally]) =>
        this.totalsOf(
          currency,
          tally,
          hasSummary && tally.rows > 0 ? summary.of(tally.parts, decimalsOf(currency)) : undefined,
        ),
      );
    const notes = parts.length > 0 ? (summary?.notes(parts) ?? []) : [];
    return { byCurrency, notes: [ofList, ...notes].flatMap((note) => note || []) };
  }

  private tallyOf(currency: string): Tally {
    const tally = this.tallies.get(currency) ?? { rows: 0, failed: 0, sums: new Map(), parts: [] };
    this.tallies.set(currency, tally);
    return tally;
  }

  /** A result that some row lacks has no total. */
  private totalsOf(currency: string, { rows, sums, ...tally }: Tally, summary: Summary | undefined): CurrencyTotals {
    const [{ results }, rules] = [this.calculator, rulesOf(this.calculator)];
    const failed = tally.failed + this.failedInAny;
    const summed = (rules.totals ?? []).filter(
      (name) => sums.get(name)?.count === rows && (summary !== undefined || !rules.summaryTotals?.includes(name)),
    );
    const means = Object.entries(summary?.weighted ?? {}).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, value] as const],
    );
    const figures = { ...recordOf(summed, (name) => sums.get(name)?.sum ?? 0), ...Object.fromEntries(means) };
    const totals: ResultTable = {
      title: `Totals of ${formatCount(rows, "row")}`,
      columns: [column("text", "Result"), column("money", currency)],
      rows: Object.entries(figures).map(([name, value]) => [rules.labels?.[name] ?? results[name]?.label, value]),
    };
    const lacks = failed > 0 ? `, without ${formatCount(failed, "row")} that failed` : "";
    const sections = Object.entries({
      [TOTALS]: totals.rows.length > 0 ? [totals] : [],
      [rules.summary?.title ?? ""]: summary?.tables ?? [],
    });
    return {
      currency,
      rows,
      failed,
      figures,
      details: summary?.details,
      sections: new Map(
        sections
          .filter(([, { length }]) => length > 0)
          .map(([name, tables]) => [name, tables.map((table) => ({ ...table, title: table.title + lacks }))]),
      ),
    };
  }
}
