import type { ReactNode } from "react";
import { colourOf } from "@/app/_components/chart/layout";
import { Sparkline } from "@/app/_components/sparkline";
import { formatPercent } from "@/lib/text/format";
import type { Headline, Headlines } from "./headlines";

interface HeadlineViewProps {
  headline: Headline;
  className?: string;
}

function HeadlineView({
  headline: { name, tone, value, decimals, link, notes, spark, sign },
  className = "",
}: HeadlineViewProps): ReactNode {
  return (
    <section aria-label={name} className={`relative min-w-0 ${className}`}>
      {sign && (
        <span aria-hidden className="absolute top-9 -left-8 text-2xl text-edge max-lg:hidden">
          {sign}
        </span>
      )}
      <h2 className="text-[0.8125rem] tracking-normal sm:text-sm" style={{ color: colourOf(tone) }}>
        {name}
      </h2>
      <div className="flex flex-wrap items-center gap-x-3">
        <a
          href={link}
          className="text-3xl/tight font-bold whitespace-nowrap tracking-tight text-ink no-underline hover:underline sm:text-[2.625rem]/tight"
        >
          {formatPercent(value, decimals)}
        </a>
        {spark && <Sparkline points={spark} tone={tone} className="h-8 w-24 sm:h-10 sm:w-28" />}
      </div>
      <p className="note whitespace-pre-line">{notes.filter(Boolean).join("\n")}</p>
    </section>
  );
}

export function HeadlineFigures({ parts, aside }: Pick<Headlines, "parts" | "aside">): ReactNode {
  if (parts.length === 0 && !aside) return null;
  return (
    <div className="grid grid-cols-2 gap-x-4 gap-y-3 lg:grid-cols-[1fr_1fr_1fr_auto] lg:gap-x-12 print:grid-cols-4">
      {parts.map((headline) => (
        <HeadlineView key={headline.name} headline={headline} />
      ))}
      {aside && (
        <HeadlineView
          headline={aside}
          className={parts.length > 1 ? "border-rule lg:col-start-4 lg:border-l lg:pl-5" : ""}
        />
      )}
    </div>
  );
}
