"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

const PAGES = [
  ["/", "Dashboard"],
  ["/rate", "Find a rate"],
  ["/curve", "Curve"],
  ["/history", "History"],
  ["/decades", "Decades"],
  ["/world", "World"],
  ["/calculators", "Calculators"],
  ["/guide", "Guide"],
  ["/developers", "API"],
  ["/status", "Status"],
] as const;

export function SiteNav(): ReactNode {
  const section = `/${usePathname().split("/")[1] ?? ""}`;
  return (
    <header className="border-b border-rule bg-card print:hidden">
      <a href="#content" className="sr-only focus:not-sr-only focus:absolute focus:m-2 focus:bg-card focus:p-2">
        Skip to the content
      </a>
      <div className="mx-auto flex max-w-6xl flex-wrap items-center gap-x-8 px-4 pt-2 lg:pt-0">
        <a href="/" className="text-lg font-semibold tracking-tight">
          risk<span className="text-accent">free</span>
        </a>
        <nav aria-label="Pages" className="flex flex-wrap gap-x-3 text-[0.8125rem] sm:gap-x-5 sm:text-sm">
          {PAGES.map(([path, name]) => (
            <a
              key={path}
              href={path}
              aria-current={path === section ? "page" : undefined}
              className="border-b-2 border-transparent py-1.5 text-soft hover:text-ink aria-[current]:border-accent aria-[current]:text-ink lg:py-3.5"
            >
              {name}
            </a>
          ))}
        </nav>
      </div>
    </header>
  );
}
