import { type ReactNode, useCallback, useMemo, useState } from "react";
import { Notice } from "@/app/_components/notice";
import { Section } from "@/app/_components/section";
import type { AnsweredList } from "@/lib/files/list/answered";
import type { ListSample } from "@/lib/files/list/sample";
import { pickParameters, type TextParameters } from "@/lib/parameters/text";
import { formatCount } from "@/lib/text/format";
import type { DownloadsProps } from "./downloads";
import type { ReadingProps } from "./reading";
import { FileChanged, post } from "./requests";
import { useOutcome } from "./use-outcome";

/** Answers outlast typing and added rows, but not a new heading or a paste over the old text. */
function isSameList(before: File | string, after: File | string): boolean {
  if (typeof before !== "string" || typeof after !== "string") return false;
  let alike = 0;
  while (alike < before.length && before[alike] === after[alike]) alike += 1;
  return before.slice(0, alike).includes("\n") && after.endsWith(before.slice(alike + 1));
}

interface ListFormProps<Preview extends ListSample, List extends AnsweredList> {
  /** The route that answers it. */
  path: string;
  /** What the page's URL adds, as a query. */
  choices: string;
  /** What each row needs. */
  detail: string;
  example: string;
  /** For the downloads. */
  name: string;
  /** The settings that are not about one file, and so outlast it. */
  lasting?: readonly string[];
  aside?: ReactNode;
  drawReading: (props: ReadingProps<Preview>) => ReactNode;
  drawAnswers: (props: DownloadsProps<List>, preview: Preview) => ReactNode;
  children?: ReactNode;
}

/** Takes a list, shows how it is read, and then its answers. */
export function ListForm<Preview extends ListSample, List extends AnsweredList>(
  props: ListFormProps<Preview, List>,
): ReactNode {
  const { path, choices, detail, example, name, lasting = [], aside, drawReading, drawAnswers, children } = props;
  const [body, setBody] = useState<File | string>("");
  const [settings, setSettings] = useState<TextParameters>({});
  const request = useMemo(
    () => ({ path, body, parameters: { ...Object.fromEntries(new URLSearchParams(choices)), ...settings } }),
    [path, body, choices, settings],
  );
  const [changed, setChanged] = useState<string>();
  const askForFileAgain = useCallback((message: string) => {
    setBody("");
    setChanged(message);
  }, []);
  const outcome = useOutcome<Preview, List>(request, askForFileAgain);

  function take(list: File | string): void {
    if (!isSameList(body, list)) setSettings(list === "" ? {} : pickParameters(settings, lasting));
    setBody(list);
    setChanged(undefined);
  }
  function change(changes: TextParameters): void {
    // Column numbers mean other columns on another sheet, and a unit belongs to its column.
    const isOtherTable = "sheet" in changes || "headerRow" in changes;
    const kept = isOtherTable ? pickParameters(settings, [...lasting, "sheet"]) : settings;
    setSettings({ ...kept, ...("termColumn" in changes && { termUnit: undefined, endColumn: undefined }), ...changes });
  }
  function fetchWorkbook(): Promise<Response> {
    return post(request, "xlsx").catch((error: unknown) => {
      if (error instanceof FileChanged) askForFileAgain(error.message);
      throw error;
    });
  }

  return (
    <>
      <Section title="1. Your list" detail={`Up to 100,000 rows, ${detail}. Nothing is stored.`} aside={aside}>
        <div className="grid gap-4 text-sm font-medium sm:grid-cols-[2fr_1fr]">
          <label>
            Paste rows
            <textarea
              className="control mt-1 font-mono font-normal sm:text-sm"
              rows={4}
              wrap="off"
              value={typeof body === "string" ? body : ""}
              placeholder={example}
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
            <button type="button" className="action font-normal" onClick={() => take(body === "" ? example : "")}>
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
          {outcome.preview &&
            drawReading({
              preview: outcome.preview,
              given: request.parameters,
              refused: outcome.refused,
              onChange: change,
            })}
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
      {outcome?.list &&
        outcome.preview &&
        drawAnswers(
          {
            list: outcome.list,
            fileName: typeof body === "string" ? name : body.name.replace(/(\.\w+)?$/, ` ${name}`),
            workbook: fetchWorkbook,
          },
          outcome.preview,
        )}
    </>
  );
}
