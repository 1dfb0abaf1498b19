import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import { FoldedCard } from "@/app/_components/fold";
import { UrlField } from "@/app/_components/url/url-field";
import { WithNote } from "@/app/_components/with-note";
import { percent } from "@/lib/calculators/form/fields";
import { RATING_TABLE } from "@/lib/catalog/ratings";
import { attempt, Refusal } from "@/lib/core/refusal";
import { roundTo } from "@/lib/finance/units";
import type { TextParameters } from "@/lib/parameters/text";
import { afterInflation } from "@/lib/rates/headline-rates";
import { formatPercent, orDash, writeDates, writePeriod } from "@/lib/text/format";
import type { WorldRow } from "./rows";

const { parse } = percent("");

function adjustedRow(row: WorldRow, state: TextParameters): ReactNode[] {
  const { market, inflation, defaultSpread, lessDefault, isOld } = row;
  const entry = (
    suffix: string,
    label: string,
    initial: number | undefined,
  ): { field: ReactNode; value: number | undefined } => {
    const name = market.id + suffix;
    const typed = state[name]?.trim() ? attempt(() => parse(state[name] ?? "")) : undefined;
    const shown = initial === undefined ? "" : String(roundTo(initial, 2));
    const field = (
      <UrlField
        name={name}
        control="number"
        label={`${label}, ${market.name}`}
        hidesLabel
        initial={shown}
        problem={typed instanceof Refusal ? { field: name, message: typed.message } : undefined}
        className="ml-auto w-20 whitespace-normal sm:w-28 [&_input]:text-right"
      />
    );
    return { field, value: typed instanceof Refusal ? undefined : (typed ?? initial) };
  };
  const expected = entry("Inflation", "Expected inflation", inflation?.value);
  const liquidity = entry("Liquidity", "Liquidity premium", 0);
  const nominal =
    lessDefault === undefined || liquidity.value === undefined ? undefined : lessDefault - liquidity.value;
  return [
    isOld ? (
      <WithNote key="name" note={`Old: ${writePeriod(row.nominal.date, market.frequency)}`}>
        {market.name}
      </WithNote>
    ) : (
      market.name
    ),
    market.rating,
    orDash(defaultSpread),
    orDash(lessDefault),
    expected.field,
    liquidity.field,
    <b key="real" data-result={market.id} className="font-semibold">
      {orDash(afterInflation(nominal, expected.value), formatPercent)}
    </b>,
  ];
}

export function Adjustments({ rows, state }: { rows: readonly WorldRow[]; state: TextParameters }): ReactNode {
  const rated = rows
    .filter(({ defaultSpread }) => defaultSpread !== undefined)
    .sort((a, b) => Number(a.isOld) - Number(b.isOld));
  if (rated.length === 0) return null;
  return (
    <FoldedCard
      title="Your own real rate"
      summary="Less default risk, and with the inflation that you expect"
      startsOpen={Object.keys(state).some((name) => /(Inflation|Liquidity)$/.test(name))}
    >
      <DataTable
        label="Adjusted real rates"
        className="[&_tbody_:is(th,td)]:align-middle"
        columns={[
          "Market",
          "Rating",
          "Default spread, %",
          "Yield less default spread, %",
          "Expected inflation, %",
          "Liquidity premium, %",
          "Adjusted real rate",
        ]}
        rows={rated.map((row) => adjustedRow(row, state))}
      />
      <p className="note">
        Fisher&apos;s relation on the yield less the default spread and your liquidity premium. Until you type an
        expectation, past inflation stands in for it. Ratings and default spreads are {RATING_TABLE.author}&apos;s, of{" "}
        {writeDates(RATING_TABLE.date)}. An unrated country&apos;s spread comes from a score of political risk.
      </p>
    </FoldedCard>
  );
}
