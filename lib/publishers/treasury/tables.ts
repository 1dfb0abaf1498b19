import { tenorSeries } from "@/lib/catalog/tenors";
import { isForeign, mentionsIn } from "@/lib/files/currencies";
import type { Column, ReadOptions, TableLayout } from "@/lib/files/reading";
import { HEADER_WITHIN, normalised, type Row, rowProblem, type Table } from "@/lib/files/table";
import { headingYears } from "@/lib/files/tenor-heading";
import { readWide } from "@/lib/files/wide-table";

const REAL_TENORS = [5, 7, 10, 20, 30];
/** The real curve began with three tenors, and gained the 20-year and then the 30-year. */
const MIN_REAL_TENORS = 3;

function billColumn(heading: string): Column {
  const [, weeks, basis] =
    /^([1-9]\d?)[ -]?(?:weeks?|wks?|w)[ -]?(bank ?discount|coupon ?equivalent)\b/.exec(normalised(heading)) ?? [];
  return basis && `us-bill-${weeks}w-${basis.startsWith("bank") ? "discount" : "yield"}`;
}

export const treasuryBillTable: TableLayout = {
  name: "Treasury bill rates",
  read: (table, options) => readWide(table, { columnOf: billColumn }, options),
};

/** The par and real files differ only by their columns, and by `Yr` against `YR`, which a spreadsheet may not keep. */
function curveOf(header: Row, asked: ReadOptions["as"]): NonNullable<ReadOptions["as"]> {
  const headings = header.cells.filter(headingYears);
  const tenors = headings.map(headingYears);
  const parOnly = headings.find((_, index) => !REAL_TENORS.includes(tenors[index] ?? 0));
  if (parOnly !== undefined) {
    if (asked === "real") throw rowProblem(header, `the real curve has no ${parOnly} column, so these are par yields`);
    return "par";
  }
  const hasRealColumns =
    tenors.length >= MIN_REAL_TENORS && REAL_TENORS.slice(0, tenors.length).every((years) => tenors.includes(years));
  const isSpeltAsReal = header.cells.includes("Date") && headings.every((heading) => heading.endsWith("YR"));
  if (asked === "par" && hasRealColumns && isSpeltAsReal)
    throw rowProblem(header, "these are the headings of the real curve, so it cannot be loaded as par");
  if (asked) return asked;
  if (isSpeltAsReal || (hasRealColumns && !headings.some((heading) => heading.endsWith("Yr")))) return "real";
  throw rowProblem(
    header,
    "these columns fit both the Treasury's par curve and its real curve. Say which with --as par or --as real",
  );
}

/** Any government's curve may have these headings, so a title, a note or a column that names another is believed. */
function checkNamesNoOtherMarket({ rows, sheet }: Table): void {
  const name = { line: rows[0]?.line, cells: [sheet?.name ?? ""] };
  for (const row of [name, ...rows.slice(0, HEADER_WITHIN), ...rows.slice(-HEADER_WITHIN)]) {
    const other = row.cells.flatMap(mentionsIn).find(({ currency }) => isForeign(currency, "us"));
    if (other)
      throw rowProblem(row, `the file points to ${other.name}, but these headings load only the US Treasury's curve`);
  }
}

export const treasuryCurveTable: TableLayout = {
  name: "Treasury yield curve",
  namesNoMarket: true,
  read(table, options) {
    const columnOf = (heading: string, header: Row): Column => {
      const years = headingYears(heading);
      // A title such as "10 years" stands alone on its row.
      const isHeader = years !== undefined && header.cells.filter(Boolean).length > 1;
      return isHeader ? tenorSeries(`us-${curveOf(header, options.as)}`, years) : undefined;
    };
    const reading = readWide(table, { columnOf }, options);
    if (reading) checkNamesNoOtherMarket(table);
    return reading;
  },
};
