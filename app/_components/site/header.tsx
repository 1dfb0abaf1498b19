"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { findMarket } from "@/lib/catalog/market-names";
import { DEFAULT_MARKET } from "@/lib/catalog/markets";
import { href } from "@/lib/text/typed";
import { FindBox } from "./find-box";
import type { Age, SiteFreshness } from "./freshness";
import { useScope } from "./use-scope";

const PAGES = [
  ["/", "Today"],
  ["/curve", "Curve"],
  ["/history", "History"],
  ["/world", "World"],
  ["/calculators", "Calculators"],
] as const;

const MARKS: Readonly<Record<Age | "syncing", readonly [text: string, colour: string]>> = {
  current: ["Up to date", "text-(--real)"],
  syncing: ["Syncing", "text-accent"],
  overdue: ["Data overdue", "text-caution"],
  bundled: ["Bundled data", "text-caution"],
  none: ["No data yet", "text-caution"],
};

export function SiteHeader({ freshness }: { freshness: SiteFreshness }): ReactNode {
  const [section, scope] = [`/${usePathname().split("/")[1] ?? ""}`, useScope()];
  const [mark, colour] =
    MARKS[freshness.syncing ? "syncing" : freshness.markets[findMarket(scope.market ?? "") ?? DEFAULT_MARKET]];
  return (
    <header className="border-b border-rule bg-card print:hidden">
      <a
        href="#content"
        className="sr-only focus:not-sr-only focus:absolute focus:z-30 focus:m-2 focus:bg-card focus:p-2"
      >
        Skip to the content
      </a>
      <div className="mx-auto grid max-w-[76rem] grid-cols-[auto_1fr_auto] items-center gap-x-3 px-4 pt-2 lg:flex lg:gap-x-7 lg:pt-0">
        <a href={href("/", scope)} className="text-lg font-bold tracking-tight">
          risk<span className="text-accent">free</span>
        </a>
        <nav
          aria-label="Pages"
          className="order-last col-span-3 flex justify-between gap-x-3 text-sm sm:justify-start sm:gap-x-6 lg:order-none lg:grow"
        >
          {PAGES.map(([path, name]) => (
            <a
              key={path}
              href={href(path, scope)}
              aria-current={path === section ? "page" : undefined}
              className="border-b-2 border-transparent py-2 text-soft hover:text-ink aria-[current]:border-accent aria-[current]:font-semibold aria-[current]:text-ink lg:py-4"
            >
              {name}
            </a>
          ))}
        </nav>
        <FindBox scope={scope} />
        <a
          href="/status"
          data-freshness
          className={`flex min-h-6 items-center justify-end gap-1.5 text-xs whitespace-nowrap sm:text-sm lg:w-28 ${colour}`}
        >
          <span className="size-2 shrink-0 rounded-full bg-current" />
          {mark}
        </a>
      </div>
    </header>
  );
}
