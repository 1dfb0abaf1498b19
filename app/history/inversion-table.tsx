import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { Section } from "@/app/_components/section";
import { Chips } from "@/app/_components/url/chips";
import { read } from "@/app/_server/store";
import type { Day } from "@/lib/finance/days";
import type { TextParameters } from "@/lib/parameters/text";
import { hasHistory, loadSeries, sliceByDate } from "@/lib/series/load";
import { formatBasisPoints, formatDay } from "@/lib/text/format";
import { EPISODE_BREAK_DAYS, findInversions, type Inversion, MIN_INVERTED_DAYS } from "./inversions";

const SPREADS = ["2y-10y", "3m-10y"];

export function InversionTable({ state, to }: { state: TextParameters; to?: Day }): ReactNode {
  const spread = SPREADS.find((name) => name === state.spread) ?? "2y-10y";
  const inversions = read((store) => {
    if (!hasHistory(store, "us-par-10y")) return undefined;
    const find = (): Inversion[] =>
      findInversions(sliceByDate(loadSeries(store, `us-spread-${spread}`), undefined, to));
    return to ? find() : store.cached(`inversions ${spread}`, find);
  });
  if (!inversions) return null;
  const rows = inversions
    .toReversed()
    .map(({ start, end, days, deepest, monthsToRecession }) => [
      formatDay(start),
      end ? formatDay(end) : "Still inverted",
      days,
      formatBasisPoints(deepest.value * 100),
      formatDay(deepest.date),
      monthsToRecession ?? "None since",
    ]);
  const links = SPREADS.map((name) => ({
    label: name,
    changes: { spread: name },
    current: name === spread,
  }));
  return (
    <Section title="US inversions" id="inversions" aside={<Chips label="Spread" links={links} />}>
      {rows.length > 0 ? (
        <DataTable
          label="Inversions"
          columns={["Start", "End", "Days inverted", "Depth", "Deepest on", "Months to the next recession"]}
          rows={rows}
        />
      ) : (
        <p className="text-soft">The stored history has no inversion of this spread.</p>
      )}
      <p className="note">
        The curve is inverted when the shorter yield is above the 10-year. Inverted days up to {EPISODE_BREAK_DAYS} days
        apart count as one episode, and episodes of under {MIN_INVERTED_DAYS} days are left out. Months run from the
        start to the NBER&apos;s next peak.
      </p>
    </Section>
  );
}
