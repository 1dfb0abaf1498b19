"use client";

import { useQueryState } from "nuqs";
import { type ReactNode, useState } from "react";
import { SuggestBox } from "@/app/_components/suggest-box";
import { useFetched } from "@/app/_components/use-fetched";
import { MARKETS } from "@/lib/catalog/markets";
import { itemAt } from "@/lib/lists";
import { fredIdOf } from "@/lib/publishers/fred/ids";
import type { SeriesEntry } from "@/lib/series/list";

interface SeriesPickerProps {
  chosen: readonly Pick<SeriesEntry, "id" | "title">[];
  most: number;
}

const MOST_SUGGESTIONS = 8;

function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .split(/[^a-z\d€]+/)
    .filter(Boolean);
}

/** Each typed word must begin a word of the series, and a number must be whole: 1 does not find the 10-year. */
function search(options: readonly SeriesEntry[], text: string): SeriesEntry[] {
  const typed = wordsOf(text);
  return options.filter(({ id, title, group, market }) => {
    const own = wordsOf([id, title, group, MARKETS[market].name, MARKETS[market].currency, fredIdOf(id)].join(" "));
    return typed.every((word) => own.some((each) => (/^\d+$/.test(word) ? each === word : each.startsWith(word))));
  });
}

export function SeriesPicker({ chosen: series, most }: SeriesPickerProps): ReactNode {
  const [isWanted, setIsWanted] = useState(false);
  const list = useFetched<{ series: SeriesEntry[] }>(isWanted ? "/api/v1/series" : undefined);
  const [options, chosen] = [typeof list === "object" ? list.series : [], series.map(({ id }) => id)];
  const [, setInUrl] = useQueryState("series", { shallow: false, history: "push" });
  const [text, setText] = useState("");
  const isFull = chosen.length >= most;
  const found = isFull
    ? []
    : search(options, text)
        .filter(({ id }) => !chosen.includes(id))
        .slice(0, MOST_SUGGESTIONS);
  return (
    <div className="flex flex-wrap items-center gap-1.5 print:hidden">
      <SuggestBox
        label="Add a series"
        placeholder="Add a series, such as Japan 10y"
        className="w-full sm:w-72"
        text={text}
        onText={setText}
        onFocus={() => setIsWanted(true)}
        options={found.map(({ title }) => title)}
        nothing={
          isFull
            ? `${most} series fit on a chart. Remove one first.`
            : list === undefined
              ? "Looking…"
              : list === "failed"
                ? "The server did not answer."
                : "No other series matches."
        }
        onChoose={(index) => {
          void setInUrl([...chosen, itemAt(found, index).id].join());
          setText("");
        }}
      />
      {series.map(({ id, title }) => (
        <button
          key={id}
          type="button"
          className="chip gap-1.5 text-left text-[0.8125rem]"
          aria-label={`Remove ${title}`}
          disabled={chosen.length === 1}
          onClick={() => void setInUrl(chosen.filter((other) => other !== id).join())}
        >
          {title} <span className="text-soft">×</span>
        </button>
      ))}
    </div>
  );
}
