import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { FoldedCard } from "@/app/_components/fold";
import { JumpNotices } from "@/app/_components/jump-notices";
import { type ChipLink, Chips } from "@/app/_components/url/chips";
import type { Changes } from "@/app/_components/url/page-url";
import { WithNote } from "@/app/_components/with-note";
import { read } from "@/app/_server/store";
import { MARKETS } from "@/lib/catalog/markets";
import { type Day, dayOf } from "@/lib/finance/days";
import type { TextParameters } from "@/lib/parameters/text";
import { formatList, formatNumber, orDash, writeDates } from "@/lib/text/format";
import { worldYears, YEAR_MARKETS, YEAR_SERIES, type YearCell } from "./years";

function cellOf(cell: YearCell | undefined): ReactNode {
  return cell?.partOf ? (
    <WithNote note={writeDates(cell.partOf)}>{formatNumber(cell.value)}</WithNote>
  ) : (
    orDash(cell?.value)
  );
}

export function YearTableView({ state, date }: { state: TextParameters; date?: Day }): ReactNode {
  const [isEnd, asQuoted] = [state.aggregate === "last", state.basis !== "annual"];
  const years = read((store) =>
    store.cached(`world years ${isEnd} ${asQuoted}`, () =>
      worldYears(store, { aggregate: isEnd ? "last" : "mean", asQuoted }),
    ),
  ).filter(({ year }) => !date || dayOf(year, 12, 31) <= date);
  if (years.length === 0) return null;
  const link = (label: string, changes: Changes, current: boolean): ChipLink => ({ label, changes, current });
  const choices = (
    <div className="flex flex-wrap gap-x-4 gap-y-1.5">
      <Chips
        label="Figure"
        links={[link("Mean", { aggregate: null }, !isEnd), link("Year end", { aggregate: "last" }, isEnd)]}
      />
      <Chips
        label="Basis"
        links={[
          link("As quoted", { basis: null }, asQuoted),
          link("Compounded annually", { basis: "annual" }, !asQuoted),
        ]}
      />
    </div>
  );
  return (
    <FoldedCard
      title="The 10-year yield by year"
      summary={`${formatList(YEAR_MARKETS.map((id) => MARKETS[id].name))}, since ${years.at(-1)?.year ?? ""}`}
      startsOpen={Boolean(state.aggregate ?? state.basis)}
      isLazy
    >
      {choices}
      <DataTable
        label="Ten-year yields by year"
        className="max-h-[32rem] print:max-h-none"
        columns={["Year", ...YEAR_MARKETS.map((id) => MARKETS[id].name), "US inflation", "US, after that inflation"]}
        rows={years.map(({ year, yields, inflation, real }) => [
          year,
          ...yields.map(cellOf),
          cellOf(inflation),
          orDash(real),
        ])}
      />
      <JumpNotices series={YEAR_SERIES} to={date} />
      <p className="note">
        Percent,{" "}
        {asQuoted ? "as each market quotes it: annual for Germany, semiannual for the others" : "compounded annually"}.
        A figure from part of a year says beneath it what it rests on. Where the store has no daily yields, monthly
        means are used, and the year end is December&apos;s.
      </p>
    </FoldedCard>
  );
}
