"use client";

import { type ReactNode, useEffect, useState } from "react";
import { flushSync } from "react-dom";

interface FoldProps {
  title: string;
  /** What is inside, in a few words. */
  summary?: ReactNode;
  startsOpen?: boolean;
  /** It holds something that must be seen, such as an error. */
  isForced?: boolean;
  /** What it holds is costly, so it is drawn only once it is open. */
  isLazy?: boolean;
  children: ReactNode;
}

/** Detail that is folded until it is asked for, or printed. */
export function Fold({ title, summary, startsOpen = false, isForced, isLazy, children }: FoldProps): ReactNode {
  const [wasOpened, setWasOpened] = useState(startsOpen);
  const isOpen = wasOpened || isForced;
  useEffect(() => {
    const open = (): void => flushSync(() => setWasOpened(true));
    addEventListener("beforeprint", open);
    return () => removeEventListener("beforeprint", open);
  }, []);
  return (
    <details
      open={isOpen}
      onToggle={({ currentTarget }) => setWasOpened(currentTarget.open)}
      className="group border-t border-rule"
    >
      <summary className="flex min-h-10 list-none items-center gap-2 text-sm print:min-h-6">
        <span
          aria-hidden
          className="size-1.5 shrink-0 -rotate-45 border-r-2 border-b-2 border-soft group-open:rotate-45 print:hidden"
        />
        <span className="py-1 font-semibold">{title}</span>
        <span className="note min-w-12 flex-1 truncate pl-2 text-right group-open:invisible">{summary}</span>
      </summary>
      <div className="grid grid-cols-1 gap-3 pb-3">{(isOpen || !isLazy) && children}</div>
    </details>
  );
}

/** A fold that is a card of its own. */
export function FoldedCard(props: FoldProps): ReactNode {
  return (
    <div className="card py-1 sm:py-1 [&>details]:border-0">
      <Fold {...props} />
    </div>
  );
}
