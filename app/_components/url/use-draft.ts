import { type ComponentProps, useEffect, useLayoutEffect, useRef, useState } from "react";

interface DraftOptions {
  /** What the field shows while nobody is typing in it. */
  readonly shown: string;
  /** Other text is on its way to a value, and is passed on only by Enter or by leaving the field. */
  readonly isWhole: (text: string) => boolean;
  readonly onText: (text: string, isFirstOfEdit: boolean) => void;
}

interface Draft {
  readonly input: ComponentProps<"input"> & { value: string; "data-draft"?: true };
  /** Ends the edit with this text in place of what was typed. */
  readonly finish: (text: string) => void;
}

/** Keeps a field's text as it is typed, whatever the URL and the server make of it meanwhile. */
export function useDraft({ shown, isWhole, onText }: DraftOptions): Draft {
  const [draft, setDraft] = useState<string>();
  const wasPassedOn = useRef(false);
  const unsent = draft !== undefined && !isWhole(draft) ? draft : undefined;

  useEffect(() => {
    const drop = (): void => {
      wasPassedOn.current = false;
      setDraft(undefined);
    };
    addEventListener("popstate", drop);
    return () => removeEventListener("popstate", drop);
  }, []);

  // A reply that refills a field drops its selection, and the next key would be added to the market's figure.
  const field = useRef<HTMLInputElement>(null);
  const shownBefore = useRef(shown);
  useLayoutEffect(() => {
    const isRefilled = shown !== shownBefore.current && draft === undefined;
    if (isRefilled && field.current === document.activeElement) field.current?.select();
    shownBefore.current = shown;
  }, [shown, draft]);

  function finish(text = unsent): void {
    if (text !== undefined) onText(text, !wasPassedOn.current);
    wasPassedOn.current = false;
    setDraft(undefined);
  }

  return {
    finish,
    input: {
      ref: field,
      value: draft ?? shown,
      "data-draft": unsent === undefined ? undefined : true,
      autoComplete: "off",
      spellCheck: false,
      // React drops a change to the same text, but an assumed 5 that is typed again becomes the user's own.
      onInput({ currentTarget: { value } }) {
        setDraft(value);
        if (!isWhole(value)) return;
        onText(value, !wasPassedOn.current);
        wasPassedOn.current = true;
      },
      onBlur: () => finish(),
      onKeyDown({ key }) {
        if (key === "Enter") finish();
      },
    },
  };
}
