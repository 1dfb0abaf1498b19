import { splitTenor } from "@/lib/catalog/tenors";
import { groupBy, itemAt, unique } from "@/lib/core/arrays";
import type { SheetCell } from "@/lib/files/workbook/sheet-plan";
import { tenorOf } from "@/lib/finance/terms";
import type { Evidence } from "@/lib/series/evidence";
import { formatInstant } from "@/lib/text/format";
import { describeWarning } from "@/lib/warnings/warning";
import { evidenceWarnings } from "../day/warnings";

/** A row for each curve of each day, with a column for each term that was used. */
export function figureRows(evidence: readonly Evidence[]): SheetCell[][] {
  const series = new Map(unique(evidence.map((each) => each.series)).map((id) => [id, splitTenor(id)]));
  const yearsOf = ({ series: id }: Evidence): number => series.get(id)?.years ?? 0;
  const curveOf = ({ series: id }: Evidence): string => series.get(id)?.family ?? id;
  const terms = unique(evidence.map(yearsOf)).sort((a, b) => a - b);
  const curves = groupBy(evidence, (each) => [each.date, curveOf(each), each.origin, each.retrievedAt].join());
  const rows = [...curves]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, figures]): SheetCell[] => {
      const first = itemAt(figures, 0);
      return [
        { day: first.date },
        curveOf(first),
        ...terms.map((years) => figures.find((each) => yearsOf(each) === years)?.value),
        first.publisher,
        first.origin,
        first.retrievedAt && formatInstant(first.retrievedAt),
        evidenceWarnings(figures).map(describeWarning).join(" "),
        first.page,
      ];
    });
  const headings = terms.map((years) => (years === 0 ? "Overnight" : tenorOf(years)));
  return [
    ["Published for", "Series", ...headings, "Publisher", "Came from", "Retrieved", "Revisions", "Publisher's page"],
    ...rows,
  ];
}
