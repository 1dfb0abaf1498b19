import { type ReactNode, useState } from "react";
import { DataTable, type DataTableProps } from "@/app/_components/data-table";
import { downloadBlob, downloadCsv } from "@/app/_components/download";
import { Notices } from "@/app/_components/notice";
import { Section } from "@/app/_components/section";
import { range, unique } from "@/lib/core/arrays";
import { messageOf } from "@/lib/core/refusal";
import type { AnsweredList } from "@/lib/files/list/answered";
import { roundTo } from "@/lib/finance/units";

import { type CsvCell, toCsv } from "@/lib/text/csv";
import { formatNumber, NO_VALUE, writeDates } from "@/lib/text/format";
import { columnIndex, summaryOf } from "./summary";

const ROWS_SHOWN = 200;

function shownCell(cell: CsvCell): ReactNode {
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "number" ? String(roundTo(cell, 6)) : cell;
}

/** The rate and its message stand beside the row's name, where a narrow screen still shows them. Failed rows lead. */
function tableOf(list: AnsweredList): Pick<DataTableProps, "columns" | "rows"> {
  const [rate, warning, error] = [columnIndex(list, "rate"), columnIndex(list, "warning"), columnIndex(list, "error")];
  const dateUsed = columnIndex(list, "date_used");
  const market = [columnIndex(list, "market_used")].filter((at) => at >= 0);
  const others = unique([...market, ...range(1, list.columns.length - 1)]).filter(
    (at) => ![rate, warning, error].includes(at),
  );
  const rows =
    list.rows.length > ROWS_SHOWN ? list.rows.toSorted((a, b) => Number(!a[error]) - Number(!b[error])) : list.rows;
  const nameOf = (at: number): string => list.columns[at] || "(no name)";
  return {
    columns: [nameOf(0), "Rate, %", "Note", ...others.map(nameOf)],
    rows: rows.slice(0, ROWS_SHOWN).map((row) => [
      shownCell(row[0]),
      typeof row[rate] === "number" ? <b key="rate">{formatNumber(row[rate], 6)}</b> : NO_VALUE,
      row[error] ? (
        <span key="error" className="font-medium text-caution">
          {writeDates(String(row[error]))}
        </span>
      ) : (
        writeDates(String(row[warning] ?? ""))
      ),
      ...others.map((at) => (at === dateUsed ? writeDates(String(row[at] ?? "")) : shownCell(row[at]))),
    ]),
  };
}

interface AnswersProps {
  list: AnsweredList;
  /** For the downloads, without its extension. */
  fileName: string;
  workbook: () => Promise<Response>;
}

export function Answers({ list, fileName, workbook }: AnswersProps): ReactNode {
  const { columns, rows } = list;
  const [saving, setSaving] = useState<boolean | string>(false);
  const { outcome, cautions } = summaryOf(list);
  async function save(): Promise<void> {
    setSaving(true);
    try {
      downloadBlob(await (await workbook()).blob(), `${fileName}.xlsx`);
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
      <button type="button" className="chip" onClick={() => downloadCsv(toCsv([columns, ...rows]), `${fileName}.csv`)}>
        Download CSV
      </button>
    </div>
  );
  return (
    <Section title="3. The rates" aside={buttons}>
      <p role="status">
        {outcome}
        {rows.length > ROWS_SHOWN &&
          ` ${ROWS_SHOWN} are shown, failed ones first. The downloads have all, in your order.`}
      </p>
      <Notices texts={[cautions.join(" "), typeof saving === "string" ? saving : ""].filter(Boolean)} />
      <DataTable
        label="Answered rows"
        className="max-h-[30rem] [&_td.words]:text-xs [&_td.words:not(:empty)]:min-w-44 sm:[&_td.words:not(:empty)]:min-w-96"
        {...tableOf(list)}
        words={[2]}
      />
    </Section>
  );
}
