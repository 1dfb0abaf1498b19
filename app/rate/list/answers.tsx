import { type ReactNode, useState } from "react";
import { DataTable } from "@/app/_components/data-table";
import { downloadBlob, downloadCsv } from "@/app/_components/download";
import { Notice } from "@/app/_components/notice";
import { Section } from "@/app/_components/section";
import { roundTo } from "@/lib/finance/units";
import type { RateList } from "@/lib/rates/list/answer";
import { messageOf } from "@/lib/refusal";
import { type CsvCell, toCsv } from "@/lib/text/csv";
import { formatCount, formatNumber } from "@/lib/text/format";

const ROWS_SHOWN = 200;

function shownCell(cell: CsvCell): ReactNode {
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "number" ? String(roundTo(cell, 6)) : cell;
}

export function Answers({
  list: { columns, rows, failed, passed },
  workbook,
}: {
  list: RateList;
  workbook: () => Promise<Response>;
}): ReactNode {
  const [saving, setSaving] = useState<boolean | string>(false);
  // Rows that failed come first, so that none hides beyond the ones shown.
  const shown = rows.length > ROWS_SHOWN ? rows.toSorted((a, b) => Number(!a.at(-1)) - Number(!b.at(-1))) : rows;
  const warned = rows.filter((row) => row.at(-2)).length - passed;
  async function save(): Promise<void> {
    setSaving(true);
    try {
      downloadBlob(await (await workbook()).blob(), "rates.xlsx");
      setSaving(false);
    } catch (error) {
      setSaving(messageOf(error));
    }
  }
  const buttons = (
    <div className="flex gap-2">
      <button type="button" className="chip" disabled={saving === true} onClick={() => void save()}>
        {saving === true ? "Making the workbook…" : "Download workbook"}
      </button>
      <button type="button" className="chip" onClick={() => downloadCsv(toCsv([columns, ...rows]), "rates.csv")}>
        Download CSV
      </button>
    </div>
  );
  return (
    <Section title="3. The rates" aside={buttons}>
      <p role="status" className={failed > 0 ? "text-caution" : undefined}>
        {formatNumber(rows.length - failed - passed, 0)} of {formatCount(rows.length - passed, "row")} answered.
        {warned > 0 && ` ${formatCount(warned, "rate")} ${warned > 1 ? "come" : "comes"} with a warning.`}
        {failed > 0 && " The last column says why the others are not."}
        {rows.length > ROWS_SHOWN &&
          ` ${ROWS_SHOWN} are shown, failed ones first. The downloads have all, in your order.`}
      </p>
      {typeof saving === "string" && <Notice>{saving}</Notice>}
      <DataTable
        label="Answered rows"
        className="max-h-[30rem] [&_td.words:not(:empty)]:min-w-64"
        columns={columns.map((name) => name || "(no name)")}
        rows={shown.slice(0, ROWS_SHOWN).map((row) => row.map(shownCell))}
        words={[columns.length - 2, columns.length - 1]}
      />
    </Section>
  );
}
