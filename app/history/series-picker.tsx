"use client";

import { type ReactNode, useState } from "react";
import { Swatch } from "@/app/_components/chart/legend";
import { SuggestBox } from "@/app/_components/suggest-box";
import { changeUrl } from "@/app/_components/url/page-url";
import { useUrl } from "@/app/_components/url/use-url";
import { useFetched } from "@/app/_components/use-fetched";
import type { MarketId } from "@/lib/catalog/markets";
import type { Tone } from "@/lib/charts/chart-spec";
import { itemAt } from "@/lib/core/arrays";
import type { SeriesEntry } from "@/lib/series/available";
import { searchSeries } from "@/lib/series/search";
import type { DifferenceOffer } from "./difference-offer";

interface SeriesPickerProps {
  /** They are the legend too, so each that has a line has its colour. */
  chosen: readonly (Pick<SeriesEntry, "id" | "title"> & { readonly tone?: Tone })[];
  /** The `series` of the URL for which the page was drawn. */
  drawnFor?: string;
  maxSeries: number;
  /** Its series come first. */
  market: MarketId;
  difference?: DifferenceOffer;
}

const MAX_SUGGESTIONS = 8;

export function SeriesPicker({
  chosen: series,
  drawnFor,
  maxSeries,
  market,
  difference,
}: SeriesPickerProps): ReactNode {
  const [isWanted, setIsWanted] = useState(false);
  const list = useFetched<{ series: SeriesEntry[] }>(isWanted ? "/api/v1/series" : undefined);
  const options = typeof list === "object" ? list.series : [];
  // A choice that is still on its way must outlast the next one.
  const asked = useUrl().series;
  const drawn = series.map(({ id }) => id);
  const chosen = asked && asked !== drawnFor ? asked.split(",") : drawn;
  const [text, setText] = useState("");
  const isFull = chosen.length >= maxSeries;
  const found = isFull
    ? []
    : searchSeries(options, text, market)
        .filter(({ id }) => !chosen.includes(id))
        .slice(0, MAX_SUGGESTIONS);
  return (
    <div className="flex flex-wrap items-center gap-1.5 print:hidden">
      {series.map(({ id, title, tone }) => (
        <button
          key={id}
          type="button"
          className="chip gap-1.5 text-left text-[0.8125rem]"
          aria-label={`Remove ${title}`}
          disabled={chosen.length === 1}
          onClick={() => changeUrl({ series: chosen.filter((other) => other !== id).join() })}
        >
          {tone && <Swatch line={{ tone }} />}
          {title} <span className="text-soft">×</span>
        </button>
      ))}
      {difference && (
        <button
          type="button"
          className="chip border-dashed text-[0.8125rem] text-accent"
          // It is for the series that are drawn, and would undo a choice that is still on its way.
          onClick={() => chosen.join() === drawn.join() && changeUrl({ series: difference.series })}
        >
          {difference.label}
        </button>
      )}
      <SuggestBox
        label="Add a series"
        placeholder="Add a series, such as Japan 10y"
        className="w-full sm:w-64"
        text={text}
        onText={setText}
        onFocus={() => setIsWanted(true)}
        options={found.map(({ title }) => title)}
        emptyMessage={
          isFull
            ? `${maxSeries} series fit on a chart. Remove one first.`
            : list === undefined
              ? "Looking…"
              : list === "failed"
                ? "The server did not answer."
                : "No other series matches."
        }
        onChoose={(index) => {
          changeUrl({ series: [...chosen, itemAt(found, index).id].join() });
          setText("");
        }}
      />
    </div>
  );
}
