"use client";

import { type ReactNode, useEffect, useMemo, useState } from "react";
import { Notice } from "@/app/_components/notice";
import { Section } from "@/app/_components/section";
import type { Setting } from "@/lib/files/list/question";
import type { RateList } from "@/lib/rates/list/answer";
import type { ListPreview } from "@/lib/rates/list/preview";
import { messageOf } from "@/lib/refusal";
import { formatCount } from "@/lib/text/format";
import type { Parameters } from "@/lib/text/typed";
import { Answers } from "./answers";
import { askAnswers, askReading, post, type Progress } from "./ask";
import { ReadingView } from "./reading-view";

const EXAMPLE = "Lease,Currency,Start date,Term (months)\nDepot,USD,2026-10-16,60\nVan,USD,2026-10-19,36";
const TYPING_PAUSE_MS = 350;

/** What came back for one list with one set of parameters. */
interface Outcome {
  readonly of: object;
  readonly preview?: ListPreview;
  readonly progress?: Progress;
  readonly list?: RateList;
  readonly error?: string;
}

/** Reads the list again whenever it or a setting changes, and answers as soon as nothing is in doubt. */
function useOutcome(
  body: File | string,
  parameters: Parameters,
): (Omit<Outcome, "of"> & { isBusy: boolean }) | undefined {
  const question = useMemo(() => ({ body, parameters }), [body, parameters]);
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => {
    if (question.body === "") return;
    const stop = new AbortController();
    function show(parts: Omit<Outcome, "of">): void {
      if (!stop.signal.aborted) setOutcome({ of: question, ...parts });
    }
    async function ask(): Promise<void> {
      let preview: ListPreview | undefined;
      try {
        preview = await askReading(question.parameters, question.body, stop.signal);
        if (preview.questions.length > 0) return show({ preview });
        show({ preview, progress: { done: 0, all: preview.rowCount } });
        show({
          preview,
          list: await askAnswers(question.parameters, question.body, stop.signal, (progress) =>
            show({ preview, progress }),
          ),
        });
      } catch (error) {
        show({ preview, error: messageOf(error) });
      }
    }
    const timer = setTimeout(() => void ask(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [question]);
  if (body === "") return undefined;
  // Rates never outlive the reading that gave them.
  return outcome?.of === question ? { ...outcome, isBusy: false } : { preview: outcome?.preview, isBusy: true };
}

export function ListForm({ choices, children }: { choices: string; children: ReactNode }): ReactNode {
  const [body, setBody] = useState<File | string>("");
  const [settings, setSettings] = useState<Parameters>({});
  const parameters = useMemo(
    () => ({ ...Object.fromEntries(new URLSearchParams(choices)), ...settings }),
    [choices, settings],
  );
  const outcome = useOutcome(body, parameters);

  function take(list: File | string): void {
    const headerOf = (each: File | string): File | string =>
      typeof each === "string" ? (each.split("\n", 1)[0] ?? "") : each;
    if (headerOf(list) !== headerOf(body)) setSettings({});
    setBody(list);
  }
  function change(setting: Setting, value: string): void {
    // Places mean other columns on another sheet, and a unit belongs to its column.
    const kept = setting === "sheet" ? {} : setting === "headerRow" ? { sheet: settings.sheet } : settings;
    setSettings({
      ...kept,
      ...(setting === "termColumn" && { termUnit: undefined, endColumn: undefined }),
      [setting]: value,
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
        {children}
      </Section>
      {outcome && (
        <Section
          title="2. How it is read"
          detail={outcome.isBusy ? "Reading…" : outcome.preview && formatCount(outcome.preview.rowCount, "row")}
        >
          {outcome.preview && <ReadingView preview={outcome.preview} onChange={change} />}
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
          workbook={() => post({ ...parameters, format: "xlsx" }, body)}
        />
      )}
    </>
  );
}
