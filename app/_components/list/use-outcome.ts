import { useEffect, useState } from "react";
import { messageOf } from "@/lib/core/refusal";
import type { AnsweredList } from "@/lib/files/list/answered";
import type { ListSample } from "@/lib/files/list/sample";

import { fetchAnswers, FileChanged, type ListRequest, post, type Progress } from "./requests";

const TYPING_PAUSE_MS = 350;

/** What came back for one list with one set of parameters. */
interface Outcome<Preview, List> {
  readonly preview?: Preview;
  readonly progress?: Progress;
  readonly list?: List;
  readonly error?: string;
  /** The parameter that the error is about. */
  readonly refused?: string;
}

/** Reads the list again whenever it or a setting changes, and answers as soon as nothing is ambiguous. */
export function useOutcome<Preview extends ListSample, List extends AnsweredList>(
  question: ListRequest,
  onFileChanged: (message: string) => void,
): (Outcome<Preview, List> & { isBusy: boolean }) | undefined {
  const [outcome, setOutcome] = useState<Outcome<Preview, List> & { of: ListRequest }>();
  useEffect(() => {
    if (question.body === "") return;
    const stop = new AbortController();
    function show(parts: Outcome<Preview, List>): void {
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
        const preview = (await (await post(question, "reading", stop.signal)).json()) as Preview;
        if (preview.questions.length > 0) return show({ preview });
        show({ preview, progress: { done: 0, all: preview.rowCount } });
        const list = await fetchAnswers<List>(question, stop.signal, (progress) => show({ progress }));
        show({ list });
      } catch (error) {
        if (error instanceof FileChanged && !stop.signal.aborted) onFileChanged(error.message);
        else
          show({
            error: messageOf(error),
            refused: error instanceof Error && typeof error.cause === "string" ? error.cause : undefined,
          });
      }
    }
    const timer = setTimeout(() => void ask(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [question, onFileChanged]);
  if (question.body === "") return undefined;
  // Answers never outlive the preview that gave them.
  return outcome?.of === question ? { ...outcome, isBusy: false } : { preview: outcome?.preview, isBusy: true };
}
