"use client";

import { usePathname } from "next/navigation";
import type { MouseEvent, ReactNode } from "react";
import { type Changes, changeUrl, withChanges } from "./page-url";
import { useQuery } from "./use-url";

export interface ChipLink {
  readonly label: string;
  readonly changes: Changes;
  readonly current?: boolean;
  /** For one whose label changes when it is chosen, so that it keeps the keyboard's focus. */
  readonly id?: string;
}

interface StateLinkProps extends Omit<ChipLink, "label" | "id"> {
  className?: string;
  children: ReactNode;
}

/** A link to another state of the same page. It changes the URL as it is now, which the server may not have seen yet. */
export function StateLink({ changes, current, className, children }: StateLinkProps): ReactNode {
  const address = usePathname() + withChanges(useQuery(), changes);
  function follow(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    changeUrl(changes);
  }
  return (
    <a href={address} aria-current={current ? "true" : undefined} className={className} onClick={follow}>
      {children}
    </a>
  );
}

interface ChipsProps {
  label: string;
  links: readonly ChipLink[];
  /** They are one choice among a few, and stand in one bar. */
  isSegmented?: boolean;
  className?: string;
}

export function Chips({ label, links, isSegmented, className = "" }: ChipsProps): ReactNode {
  const layout = isSegmented ? "segments min-h-8" : "flex flex-wrap gap-1 sm:gap-1.5";
  return (
    <div role="group" aria-label={label} className={`${layout} print:hidden ${className}`}>
      {links.map(({ label: text, changes, current, id = text }) => (
        <StateLink key={id} changes={changes} current={current} className={isSegmented ? undefined : "chip"}>
          {text}
        </StateLink>
      ))}
    </div>
  );
}
