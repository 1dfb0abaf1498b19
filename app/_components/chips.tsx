"use client";

import { useRouter } from "next/navigation";
import type { MouseEvent, ReactNode } from "react";

export interface ChipLink {
  readonly label: string;
  readonly href: string;
  readonly current?: boolean;
}

interface StateLinkProps {
  href: string;
  current?: boolean;
  className?: string;
  children: ReactNode;
}

/** A link to another state of the same page, which keeps the reader's place. Next's own does far more, at a cost. */
export function StateLink({ href, current, className, children }: StateLinkProps): ReactNode {
  const router = useRouter();
  function follow(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    router.push(href, { scroll: false });
  }
  return (
    <a href={href} aria-current={current ? "true" : undefined} className={className} onClick={follow}>
      {children}
    </a>
  );
}

export function Chips({ label, links }: { label: string; links: readonly ChipLink[] }): ReactNode {
  return (
    <div role="group" aria-label={label} className="flex flex-wrap gap-1 sm:gap-1.5 print:hidden">
      {links.map(({ label: text, href, current }) => (
        <StateLink key={text} href={href} current={current} className="chip">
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
      {links.map(({ label: text, href, current }) => (
        <StateLink key={text} href={href} current={current}>
          {text}
        </StateLink>
      ))}
    </div>
  );
}
