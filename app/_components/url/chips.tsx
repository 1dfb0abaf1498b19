"use client";

import { usePathname, useSearchParams } from "next/navigation";
import type { MouseEvent, ReactNode } from "react";
import { recordOf } from "@/lib/lists";
import { href } from "@/lib/text/typed";
import { type Changes, useUrlState } from "./use-url-state";

export interface ChipLink {
  readonly label: string;
  readonly changes: Changes;
  readonly current?: boolean;
}

interface StateLinkProps extends Omit<ChipLink, "label"> {
  className?: string;
  children: ReactNode;
}

/** A link to another state of the same page. It changes the URL as it is now, which the server may not have seen yet. */
export function StateLink({ changes, current, className, children }: StateLinkProps): ReactNode {
  const [path, search] = [usePathname(), useSearchParams()];
  const [, change] = useUrlState(Object.keys(changes));
  const address = href(path, {
    ...Object.fromEntries(search),
    ...recordOf(Object.keys(changes), (name) => changes[name] ?? undefined),
  });
  function follow(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    change(changes);
  }
  return (
    <a href={address} aria-current={current ? "true" : undefined} className={className} onClick={follow}>
      {children}
    </a>
  );
}

export function Chips({ label, links }: { label: string; links: readonly ChipLink[] }): ReactNode {
  return (
    <div role="group" aria-label={label} className="flex flex-wrap gap-1 sm:gap-1.5 print:hidden">
      {links.map(({ label: text, changes, current }) => (
        <StateLink key={text} changes={changes} current={current} className="chip">
          {text}
        </StateLink>
      ))}
    </div>
  );
}

/** One choice among a few. */
export function Segments({ label, links }: { label: string; links: readonly ChipLink[] }): ReactNode {
  return (
    <div role="group" aria-label={label} className="segments min-h-8 print:hidden">
      {links.map(({ label: text, changes, current }) => (
        <StateLink key={text} changes={changes} current={current}>
          {text}
        </StateLink>
      ))}
    </div>
  );
}
