import { columnIndex } from "@/app/_components/list/column-index";
import { unique } from "@/lib/core/arrays";

import type { AnsweredList } from "@/lib/files/list/answered";
import { formatCount, formatList, formatNumber } from "@/lib/text/format";

/** How the list fared, with what needs a second look told apart from what does not. */
export function summaryOf(list: AnsweredList): { outcome: string; cautions: string[] } {
  const { rows, failed, passed } = list;
  const [rate, extrapolated] = [columnIndex(list, "rate"), columnIndex(list, "extrapolated")];
  const [compounding, warning] = [columnIndex(list, "compounding"), columnIndex(list, "warning")];
  const answered = rows.filter((row) => typeof row[rate] === "number");
  const estimated = answered.filter((row) => row[extrapolated] === true).length;
  const noted = answered.filter((row) => row[extrapolated] !== true && row[warning]).length;
  const compoundings = unique(answered.map((row) => String(row[compounding])));
  const cautions = [
    failed > 0 && `${formatCount(failed, "row")} got no rate. Each says why.`,
    estimated > 0 && `${formatCount(estimated, "rate")} had to be extrapolated beyond the published terms.`,
    compoundings.length > 1 &&
      `Each rate compounds as its market quotes it: ${formatList(compoundings, "or")}. To put all on one basis, choose a compounding above.`,
    compoundings.length > 1 &&
      compoundings.includes("continuous") &&
      "The lease calculator restates a continuous rate as an annual one, which is a little higher.",
  ];
  const notes =
    noted > 0 ? ` ${formatNumber(noted, 0)} with a note, such as that the date had no curve of its own.` : "";
  return {
    outcome: `${formatNumber(answered.length, 0)} of ${formatCount(rows.length - passed, "row")} answered.${notes}`,
    cautions: cautions.filter((text) => text !== false),
  };
}
