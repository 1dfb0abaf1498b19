import { useEffect, useMemo, useState } from "react";
import { messageOf } from "@/lib/core/refusal";
import type { AnsweredList } from "@/lib/files/list/answered";
import type { TextParameters } from "@/lib/parameters/text";
import type { ListPreview } from "@/lib/rates/list/preview";

import { fetchPreview, fetchRates, FileChanged, type Progress } from "./requests";

const TYPING_PAUSE_MS = 350;

/** What came back for one list with one set of parameters. */
interface Outcome {
  readonly of: { readonly body: File | string };
  readonly preview?: ListPreview;
  readonly progress?: Progress;
  readonly list?: AnsweredList;
  readonly error?: string;
}

/** Reads the list again whenever it or a setting changes, and answers as soon as nothing is ambiguous. */
export function useOutcome(
  body: File | string,
  parameters: TextParameters,
  onFileChanged: (message: string) => void,
): (Omit<Outcome, "of"> & { isBusy: boolean }) | undefined {
  const question = useMemo(() => ({ body, parameters }), [body, parameters]);
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => {
    if (question.body === "") return;
    const stop = new AbortController();
    function show(parts: Omit<Outcome, "of">): void {
      if (stop.signal.aborted) return;
      // A list's last preview stays until its next, so that a setting that is refused can be changed back.
      setOutcome((last) => ({
        of: question,
        ...parts,
        preview: parts.preview ?? (last?.of.body === question.body ? last.preview : undefined),
      }));
    }
    async function ask(): Promise<void> {
      try {
        const preview = await fetchPreview(question.parameters, question.body, stop.signal);
        if (preview.questions.length > 0) return show({ preview });
        show({ preview, progress: { done: 0, all: preview.rowCount } });
        const list = await fetchRates(question.parameters, question.body, stop.signal, (progress) =>
          show({ progress }),
        );
        show({ list });
      } catch (error) {
        if (error instanceof FileChanged && !stop.signal.aborted) onFileChanged(error.message);
        else show({ error: messageOf(error) });
      }
    }
    const timer = setTimeout(() => void ask(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [question, onFileChanged]);
  if (body === "") return undefined;
  // Rates never outlive the preview that gave them.
  return outcome?.of === question ? { ...outcome, isBusy: false } : { preview: outcome?.preview, isBusy: true };
}
