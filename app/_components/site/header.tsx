"use client";

import { usePathname } from "next/navigation";
import { type ReactNode, useState } from "react";
import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { href } from "@/lib/parameters/text";
import { FindBox } from "./find-box";
import type { Freshness, SiteFreshness } from "./freshness";
import { useScope } from "./use-scope";

const PAGES = [
  ["/", "Today"],
  ["/curve", "Curve"],
  ["/history", "History"],
  ["/decades", "Decades"],
  ["/world", "World"],
  ["/calculators", "Calculators"],
] as const;

const MARKS: Readonly<Record<Freshness | "syncing", readonly [text: string, colour: string]>> = {
  current: ["Up to date", "text-(--real)"],
  syncing: ["Syncing", "text-accent"],
  overdue: ["Data overdue", "text-caution"],
  bundled: ["Bundled data", "text-caution"],
  none: ["No data yet", "text-caution"],
};

export function SiteHeader({ freshness }: { freshness: SiteFreshness }): ReactNode {
  const [section, scope] = [`/${usePathname().split("/")[1] ?? ""}`, useScope()];
  const [isMenuOpen, setIsMenuOpen] = useState(false);
  const [mark, colour] =
    MARKS[freshness.syncing ? "syncing" : freshness.markets[findMarket(scope.market ?? "") ?? DEFAULT_MARKET]];
  return (
    <header className="relative border-b border-rule bg-card print:hidden">
      <a
        href="#content"
        className="sr-only focus:not-sr-only focus:absolute focus:z-30 focus:m-2 focus:bg-card focus:p-2"
      >
        Skip to the content
      </a>
      <div className="mx-auto flex max-w-[76rem] items-center gap-x-3 px-4 max-md:py-1.5 lg:gap-x-7">
        <a href={href("/", scope)} className="text-lg font-bold tracking-tight">
          risk<span className="text-accent">free</span>
        </a>
        <nav
          id="pages"
          aria-label="Pages"
          className={`flex text-sm md:grow md:gap-x-4 lg:gap-x-6 max-md:absolute max-md:inset-x-0 max-md:top-full max-md:z-30 max-md:flex-col max-md:border-y max-md:border-rule max-md:bg-card max-md:px-4 max-md:shadow-lg ${isMenuOpen ? "" : "max-md:hidden"}`}
        >
          {PAGES.map(([path, name]) => (
            <a
              key={path}
              href={href(path, scope)}
              aria-current={path === section ? "page" : undefined}
              className="border-transparent py-3 text-soft hover:text-ink aria-[current]:border-accent aria-[current]:font-semibold aria-[current]:text-ink md:border-b-2 md:py-4"
            >
              {name}
            </a>
          ))}
        </nav>
        <FindBox scope={scope} />
        <a
          href="/status"
          data-freshness
          title={mark}
          className={`flex min-h-6 min-w-6 shrink-0 items-center justify-center gap-1.5 text-sm whitespace-nowrap max-sm:-mx-2 lg:w-28 lg:justify-end ${colour}`}
        >
          <span className="size-2 shrink-0 rounded-full bg-current" />
          <span className="max-sm:sr-only">{mark}</span>
        </a>
        <button
          type="button"
          aria-expanded={isMenuOpen}
          aria-controls="pages"
          className="chip shrink-0 md:hidden"
          onClick={() => setIsMenuOpen(!isMenuOpen)}
          onKeyDown={({ key }) => key === "Escape" && setIsMenuOpen(false)}
        >
          Menu
        </button>
      </div>
    </header>
  );
}
