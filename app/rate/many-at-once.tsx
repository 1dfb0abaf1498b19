"use client";

import { type ReactNode, useState } from "react";
import { DataTable } from "@/app/_components/data-table";
import { downloadCsv } from "@/app/_components/download";
import { Notice } from "@/app/_components/notice";
import type { Problem } from "@/lib/api/operation";
import type { RateList } from "@/lib/rates/rate-list";
import { toCsv } from "@/lib/text/csv";

const ROWS_SHOWN = 200;
const EXAMPLE = "grant,date,term\nA-17,2024-10-11,4.89\nA-18,2025-03-03,6y";

/** The reply is our own route's, which has checked the list; the browser gets no validator for it. */
async function ask(address: string, body: BodyInit): Promise<RateList | string> {
  try {
    const response = await fetch(address, { method: "POST", body });
    if (response.ok) return (await response.json()) as RateList;
    return ((await response.json()) as Problem).detail.replace(/with --date-order.*/, "under “Dates are written”.");
  } catch {
    return "The server did not answer. Check that it is running, and that the file is under 5 MB.";
  }
}

function Answers({ list: { columns, rows, failed } }: { list: RateList }): ReactNode {
  // Rows that failed come first, so that none hides beyond the ones shown.
  const shown = (
    rows.length > ROWS_SHOWN ? rows.toSorted((a, b) => Number(!a.at(-1)) - Number(!b.at(-1))) : rows
  ).slice(0, ROWS_SHOWN);
  const cells = shown.map((row) =>
    row.map((cell) =>
      typeof cell === "number"
        ? String(Number(cell.toFixed(6)))
        : typeof cell === "boolean"
          ? cell
            ? "yes"
            : "no"
          : cell,
    ),
  );
  return (
    <>
      <div className="flex flex-wrap items-center gap-4">
        <p role="status">
          {rows.length - failed} of {rows.length} rows answered.
          {rows.length > ROWS_SHOWN && ` ${ROWS_SHOWN} are shown, failed ones first; the CSV has all, in your order.`}
        </p>
        <button type="button" className="chip" onClick={() => downloadCsv(toCsv([columns, ...rows]), "rates.csv")}>
          Download CSV
        </button>
      </div>
      <DataTable
        label="Answered rows"
        className="max-h-[30rem] [&_.words]:min-w-56"
        columns={columns.map((name) => name || "(no name)")}
        rows={cells}
        words={[columns.length - 2, columns.length - 1]}
      />
    </>
  );
}

export function ManyAtOnce({ address }: { address: string }): ReactNode {
  const [text, setText] = useState("");
  const [file, setFile] = useState<File>();
  const [dateOrder, setDateOrder] = useState("");
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<RateList | string>();

  async function submit(body: BodyInit): Promise<void> {
    setBusy(true);
    setOutcome(await ask(`${address}${address.includes("?") ? "&" : "?"}dateOrder=${dateOrder}`, body));
    setBusy(false);
  }

  return (
    <>
      <p className="max-w-3xl text-sm text-soft">
        Paste or upload up to 10,000 rows with a date and a term, such as a list of grants or leases. Other columns are
        kept. The market, kind, compounding and method chosen above apply to every row, and nothing is stored.
      </p>
      <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
        <label className="text-sm font-medium">
          Rows
          <textarea
            className="control mt-1 font-mono font-normal"
            rows={7}
            value={text}
            placeholder={EXAMPLE}
            spellCheck={false}
            onChange={({ target }) => {
              setText(target.value);
              setFile(undefined);
            }}
          />
        </label>
        <div className="flex min-w-0 flex-col gap-3 text-sm font-medium">
          <label>
            Or a CSV or xlsx file
            <input
              key={text}
              type="file"
              className="control mt-1 font-normal file:mr-2 file:text-accent"
              onChange={({ target }) => setFile(target.files?.[0])}
            />
          </label>
          <label>
            Dates are written
            <select
              className="control mt-1 font-normal"
              value={dateOrder}
              onChange={({ target }) => setDateOrder(target.value)}
            >
              <option value="">Tell from the list</option>
              <option value="mdy">Month first</option>
              <option value="dmy">Day first</option>
            </select>
          </label>
          <button
            type="button"
            className="chip min-h-10 justify-center"
            disabled={busy || (!file && !text.trim())}
            onClick={() => void submit(file ?? text)}
          >
            {busy ? "Working…" : "Get the rates"}
          </button>
        </div>
      </div>
      {typeof outcome === "string" ? <Notice>{outcome}</Notice> : outcome && <Answers list={outcome} />}
    </>
  );
}
