"use client";

import type { ReactNode } from "react";
import { href } from "@/lib/parameters/text";
import { useScope } from "./use-scope";

const MORE = [
  ["/rate", "Find a rate"],
  ["/rate/list", "Rates for a list"],
  ["/guide", "Guide"],
  ["/developers", "API"],
  ["/status", "Status and notices"],
] as const;

export function SiteFooter(): ReactNode {
  const scope = useScope();
  return (
    <footer className="note mx-auto flex max-w-[76rem] flex-wrap justify-between gap-x-8 gap-y-2 px-4 pt-1 pb-8 print:hidden">
      <nav aria-label="More pages" className="flex flex-wrap gap-x-5">
        {MORE.map(([path, name]) => (
          <a key={path} href={href(path, scope)} className="action">
            {name}
          </a>
        ))}
      </nav>
      <p className="self-center">Published figures only: a gap stays a gap. Not investment advice.</p>
    </footer>
  );
}
