"use client";

import { type ReactNode, useCallback, useMemo, useState } from "react";
import { Notice } from "@/app/_components/notice";
import { Section } from "@/app/_components/section";
import type { TextParameters } from "@/lib/parameters/text";
import { formatCount } from "@/lib/text/format";
import { Answers } from "./answers";
import { Preview } from "./preview";
import { FileChanged, post } from "./requests";
import { useOutcome } from "./use-outcome";

const EXAMPLE = "Lease,Currency,Start date,Term (months)\nDepot,USD,2026-10-16,60\nVan,USD,2026-10-19,36";

/** Answers outlast typing and added rows, but not a new heading or a paste over the old text. */
function isSameList(before: File | string, after: File | string): boolean {
  if (typeof before !== "string" || typeof after !== "string") return false;
  let alike = 0;
  while (alike < before.length && before[alike] === after[alike]) alike += 1;
  return before.slice(0, alike).includes("\n") && after.endsWith(before.slice(alike + 1));
}

export function ListForm({ choices, children }: { choices: string; children: ReactNode }): ReactNode {
  const [body, setBody] = useState<File | string>("");
  const [settings, setSettings] = useState<TextParameters>({});
  const parameters = useMemo(
    () => ({ ...Object.fromEntries(new URLSearchParams(choices)), ...settings }),
    [choices, settings],
  );
  const [changed, setChanged] = useState<string>();
  const askForFileAgain = useCallback((message: string) => {
    setBody("");
    setChanged(message);
  }, []);
  const outcome = useOutcome(body, parameters, askForFileAgain);

  function take(list: File | string): void {
    if (!isSameList(body, list)) setSettings({});
    setBody(list);
    setChanged(undefined);
  }
  function change(changes: TextParameters): void {
    // Column numbers mean other columns on another sheet, and a unit belongs to its column.
    const kept = "sheet" in changes ? {} : "headerRow" in changes ? { sheet: settings.sheet } : settings;
    setSettings({ ...kept, ...("termColumn" in changes && { termUnit: undefined, endColumn: undefined }), ...changes });
  }
  function fetchWorkbook(): Promise<Response> {
    return post({ ...parameters, format: "xlsx" }, body).catch((error: unknown) => {
      if (error instanceof FileChanged) askForFileAgain(error.message);
      throw error;
    });
  }

  return (
    <>
      <Section
        title="1. Your list"
        detail="Up to 100,000 rows, each with a date and a term or an end date. Nothing is stored."
      >
        <div className="grid gap-4 text-sm font-medium sm:grid-cols-[2fr_1fr]">
          <label>
            Paste rows
            <textarea
              className="control mt-1 font-mono font-normal sm:text-sm"
              rows={4}
              wrap="off"
              value={typeof body === "string" ? body : ""}
              placeholder={EXAMPLE}
              spellCheck={false}
              onChange={({ target }) => take(target.value)}
            />
          </label>
          <div className="flex min-w-0 flex-col items-start gap-2">
            <label className="w-full">
              Or choose a CSV or xlsx file
              <input
                key={typeof body === "string" ? body.length : "file"}
                type="file"
                className="control mt-1 font-normal file:mr-2 file:text-accent"
                hidden={typeof body !== "string"}
                onChange={({ target }) => take(target.files?.[0] ?? "")}
              />
            </label>
            {typeof body !== "string" && <p className="font-normal wrap-anywhere">{body.name}</p>}
            <button type="button" className="action font-normal" onClick={() => take(body === "" ? EXAMPLE : "")}>
              {body === "" ? "Try the example" : "Start again"}
            </button>
          </div>
        </div>
        {changed && <Notice>{changed}</Notice>}
        {children}
      </Section>
      {outcome && (
        <Section
          title="2. How it is read"
          detail={outcome.isBusy ? "Reading…" : outcome.preview && formatCount(outcome.preview.rowCount, "row")}
        >
          {outcome.preview && <Preview preview={outcome.preview} given={parameters} onChange={change} />}
          {outcome.error && <Notice>{outcome.error}</Notice>}
          {outcome.error && Object.keys(settings).length > 0 && (
            <button type="button" className="action self-start" onClick={() => setSettings({})}>
              Undo my changes
            </button>
          )}
          {outcome.progress && (
            <progress
              aria-label="Rows answered"
              className="meter w-full"
              value={outcome.progress.done}
              max={outcome.progress.all}
            />
          )}
        </Section>
      )}
      {outcome?.list && (
        <Answers
          list={outcome.list}
          fileName={typeof body === "string" ? "rates" : body.name.replace(/(\.\w+)?$/, " rates")}
          workbook={fetchWorkbook}
        />
      )}
    </>
  );
}
